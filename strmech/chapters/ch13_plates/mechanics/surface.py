"""What every solved plate can be asked, whichever series describes it."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import Pictured, picture_of
from strmech.core.text import number

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.plate import Plate
    from strmech.kit.drawing.scene import Scene

QUANTITIES = ("w", "Mx", "My", "Mxy")

_SERIES_ROUNDING = 1e-10
"""A share of the largest value. Lévy's shapes are differences of nearly equal terms, and lose five figures."""

_SAMPLE_SHARES = np.array([0.13, 0.5, 0.79])
"""Shares of each side at which the size of a solution is judged. Few waves are zero at all three."""


class Values(NamedTuple):
    """The deflection and the moments per unit length. Mx bends the strips that run along x."""

    w: Any
    Mx: Any
    My: Any
    Mxy: Any

    def __repr__(self) -> str:
        if np.ndim(self.w):
            return f"<Values at {np.size(self.w)} points>"
        noise = 1e-8 * max(map(abs, self[1:]))
        shown = [self.w, *(zero_if_noise(value, noise) for value in self[1:])]
        return f"Values({', '.join(f'{key}={value + 0.0:.4g}' for key, value in zip(QUANTITIES, shown))})"


def coordinates(value: ArrayLike, length: float, key: str) -> np.ndarray:
    """The value as an array of distances from 0 to `length`."""
    try:
        at = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise ModelError(f"Plate: {key} must be a number or an array of them, not {fields.quote(value)}.") from None
    off = ~(np.abs(at - length / 2) <= length * (0.5 + tolerances.SAME_POINT))
    if off.any():
        raise ModelError(f"Plate: {key} = {at[off].flat[0]:g} is off the plate. Give {key} from 0 to {length:g}.")
    return np.clip(at, 0, length)


class Surface(Pictured):
    """A bent plate. Each function of position takes numbers, or arrays that broadcast together."""

    plate: Plate

    def _derivatives(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """w, w,xx, w,yy and w,xy at a list of points."""
        raise NotImplementedError

    def _share_of_rigidity(self, w_xx: np.ndarray, w_yy: np.ndarray) -> Any:
        return 1.0

    def at(self, x: ArrayLike, y: ArrayLike) -> Values:
        """The deflection and all three moments."""
        plate = self.plate
        xs, ys = coordinates(x, plate.a, "x"), coordinates(y, plate.b, "y")
        try:
            xs, ys = np.broadcast_arrays(xs, ys)
        except ValueError:
            raise ModelError("Plate: x and y do not pair up. Give as many of each, or use numpy.meshgrid.") from None
        found = [zero_if_noise(*pair) for pair in zip(self._unrounded(xs.ravel(), ys.ravel()), self._noise)]
        return Values(*(each.reshape(xs.shape) if xs.ndim else float(each[0]) for each in found))

    def _unrounded(self, x: np.ndarray, y: np.ndarray) -> Values:
        """The deflection and the moments at a list of points, as the series give them."""
        plate = self.plate
        D = plate.rigidity
        w, w_xx, w_yy, w_xy = self._derivatives(x, y)
        share = self._share_of_rigidity(w_xx, w_yy)
        Mx = -share * (D.Dx * w_xx + D.D1 * w_yy) - plate.M_T
        My = -share * (D.Dy * w_yy + D.D1 * w_xx) - plate.M_T
        Mxy = -2 * share * D.Dt * w_xy
        return Values(w, Mx, My, Mxy)

    @cached_property
    def _noise(self) -> Values:
        """The rounding error that the series leave where a value is zero, as on an edge or an axis of symmetry."""
        plate = self.plate
        x, y = np.meshgrid(_SAMPLE_SHARES * plate.a, _SAMPLE_SHARES * plate.b)
        w, *moments = self._unrounded(x.ravel(), y.ravel())
        # Clamped edges can cancel the whole effect of a thermal moment, so it counts by itself.
        free_thermal_w = abs(plate.M_T) * min(plate.a**2 / plate.rigidity.Dx, plate.b**2 / plate.rigidity.Dy)
        w_noise = _SERIES_ROUNDING * (np.abs(w).max() + free_thermal_w)
        moment_noise = _SERIES_ROUNDING * (np.abs(moments).max() + abs(plate.M_T))
        return Values(w_noise, moment_noise, moment_noise, moment_noise)

    def w(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The deflection."""
        return self.at(x, y).w

    def Mx(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The moment that bends the strips running along x."""
        return self.at(x, y).Mx

    def My(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The moment that bends the strips running along y."""
        return self.at(x, y).My

    def Mxy(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The twisting moment."""
        return self.at(x, y).Mxy

    @property
    def centre(self) -> Values:
        return self.at(self.plate.a / 2, self.plate.b / 2)

    def picture(self, *quantities: str) -> Scene:
        """Contours of "w", "Mx", "My" and "Mxy" (by default the first three), for a model in kN and m."""
        chosen = [fields.choice(each, QUANTITIES, "picture", "the quantity") for each in quantities]
        return picture_of(self, chosen or QUANTITIES[:3])

    def __repr__(self) -> str:
        w, Mx, My, _ = self.centre
        size = f"{number(self.plate.a)} × {number(self.plate.b)}"
        return f"<Plate {size}: at the centre w = {number(w)}, Mx = {number(Mx)}, My = {number(My)}>"
