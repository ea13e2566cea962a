"""What every solved plate can be asked, whichever series describes it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.showing import Pictured, picture_of
from strmech.core.text import number

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.plate import Plate
    from strmech.kit.drawing.scene import Scene

QUANTITIES = ("w", "Mx", "My", "Mxy")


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
        shown = [self.w, *(value * (abs(value) > noise) for value in self[1:])]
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
        plate, D = self.plate, self.plate.rigidity
        xs, ys = coordinates(x, plate.a, "x"), coordinates(y, plate.b, "y")
        try:
            xs, ys = np.broadcast_arrays(xs, ys)
        except ValueError:
            raise ModelError("Plate: x and y do not pair up. Give as many of each, or use numpy.meshgrid.") from None
        w, w_xx, w_yy, w_xy = self._derivatives(xs.ravel(), ys.ravel())
        share = self._share_of_rigidity(w_xx, w_yy)
        Mx = -share * (D.Dx * w_xx + D.D1 * w_yy) - plate.M_T
        My = -share * (D.Dy * w_yy + D.D1 * w_xx) - plate.M_T
        found = (w, Mx, My, -2 * share * D.Dt * w_xy)
        return Values(*(each.reshape(xs.shape) if xs.ndim else float(each[0]) for each in found))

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
