"""A strip of unit width cut into layers: neutral axis, rigidity and moment at any curvature. Units are kN and m.

Depths z run down from the top face. Tension, sagging moments and sagging curvatures are positive.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from scipy.optimize import brentq

from strmech.chapters.ch13_plates.mechanics.concrete.laws import Concrete
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import Pictured
from strmech.core.text import number

if TYPE_CHECKING:
    pass

KPA = "Stresses are in kPa: write 25e3 for 25 MPa."
METRES = "Lengths are in metres: write 0.1 for 100 mm."
AREA = "It is in m² per metre of width: write 251e-6 for 251 mm²/m."
MOST_LAYERS = 5000
_HALVINGS = 48


class Layered(NamedTuple):
    """The depth of the neutral axis below the first layer's face, and the plate rigidity about it."""

    z0: float
    D: float


def poisson(nu: Any, place: str) -> float:
    return arguments.number_between(nu, place, "nu", 0, 0.5)


def centres(h: float, layers: int) -> np.ndarray:
    return (np.arange(layers) + 0.5) * h / layers


def layered(moduli: Any, h: float, *, nu: float = 0.2) -> Layered:
    """z0 = ΣE·z/ΣE and D = ΣE·(Δh³/12 + Δh·(z − z0)²)/(1 − ν²), for equal layers with these moduli.

    >>> round(layered([30e6] * 4, 0.1).D, 3)
    2604.167
    """
    place = "The layers"
    given = arguments.finite_array(moduli, place, "moduli")
    if given.squeeze().ndim > 1:
        raise ModelError(f"{place}: moduli is one list, with a number for each layer. The layers are equally thick.")
    E = given.ravel()
    h = fields.positive(h, place, "h")
    if (E < 0).any() or not E.any():
        raise ModelError(f"{place}: no modulus may be negative, and at least one must be positive.")
    z, dh = centres(h, len(E)), h / len(E)
    z0 = E @ z / E.sum()
    return Layered(float(z0), float(E @ (dh**3 / 12 + dh * (z - z0) ** 2) / (1 - poisson(nu, place) ** 2)))


@dataclass(frozen=True)
class Bars:
    """A row of elastic-plastic reinforcement: `area` per unit width, at `depth` below the top face."""

    area: float
    depth: float
    _: KW_ONLY
    fy: float = 500e3
    E: float = 200e6

    def __post_init__(self) -> None:
        for key in ("area", "depth", "fy", "E"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "The reinforcement", key))
        arguments.array_between(self.fy / self.E, "The reinforcement", "the yield strain fy/E", 1e-4, 0.1, KPA)

    def secant(self, strain: Any) -> Any:
        return self.fy / np.maximum(np.abs(strain), self.fy / self.E)


@dataclass(frozen=True, repr=False)
class Section(Pictured):
    """Cracked layers carry nothing. With `cracks=False` the law of compression serves in tension too."""

    h: float
    concrete: Concrete
    bars: Sequence[Bars] = ()
    _: KW_ONLY
    nu: float = 0.2
    layers: int = 200
    cracks: bool = True

    def __post_init__(self) -> None:
        place = "The section"
        rows = tuple(self.bars) if isinstance(self.bars, list | tuple) else (self.bars,)
        checked = {"h": fields.positive(self.h, place, "h"), "nu": poisson(self.nu, place), "bars": rows}
        checked["cracks"] = arguments.flag(self.cracks, place, "cracks")
        for key, value in (
            checked | {"layers": arguments.whole_number(self.layers, place, "layers", 1, MOST_LAYERS)}
        ).items():
            object.__setattr__(self, key, value)
        if not isinstance(self.concrete, Concrete) or not all(isinstance(row, Bars) for row in rows):
            raise ModelError(f"{place} is given as Section(0.1, Concrete(18.5e3), [Bars(251e-6, 0.08)]).")
        if self.cracks and not rows:
            raise ModelError(
                f"{place} has no reinforcement, so once cracked it carries no moment. Add Bars, or cracks=False."
            )
        for row in rows:
            if row.depth >= self.h:
                raise ModelError(
                    f"{place}: the reinforcement at depth {row.depth:g} lies outside h = {self.h:g}. {METRES}"
                )
            arguments.array_between(row.area, place, "the area of the reinforcement", 0, self.h / 5, AREA)
            if self.h > 5 and row.area < 1e-5 * self.h:
                raise ModelError(
                    f"{place}: a reinforcement area of {row.area:g} is negligible for h = {self.h:g}. {METRES}"
                )
            arguments.array_between(
                row.E / self.concrete.E, place, "the modulus of the reinforcement over the concrete's", 0, 500, KPA
            )

    @cached_property
    def depths(self) -> np.ndarray:
        """Of the centre of each layer, and then of each row of reinforcement."""
        return np.append(centres(self.h, self.layers), [row.depth for row in self.bars])

    @cached_property
    def areas(self) -> np.ndarray:
        return np.append(np.full(self.layers, self.h / self.layers), [row.area for row in self.bars])

    def moduli(self, strains: np.ndarray) -> np.ndarray:
        """The secant modulus at each of `depths`. A trial strain past the peak is given the stress Rb."""
        layers, peak = strains[..., : self.layers], self.concrete.peak
        size = np.abs(layers)
        E = self.concrete.secant(np.minimum(size, peak)) * peak / np.maximum(size, peak)
        steel = [row.secant(strains[..., self.layers + i, None]) for i, row in enumerate(self.bars)]
        return np.concatenate([np.where(layers > 0, 0, E) if self.cracks else E, *steel], axis=-1)

    def stiffness(self, moduli: np.ndarray, z0: Any) -> Any:
        """EI of the strip about z0. Each layer adds its own Δh³/12."""
        own = moduli[..., : self.layers].sum(axis=-1) * (self.h / self.layers) ** 3 / 12
        return own + (moduli * (self.depths - z0) ** 2) @ self.areas

    def _force(self, curvature: Any, z0: Any) -> Any:
        strains = curvature * (self.depths - z0)
        return (self.moduli(strains) * strains) @ self.areas

    @cached_property
    def limits(self) -> tuple[float, float]:
        """The hogging and the sagging curvature at which a face reaches the peak strain."""

        def limit(sign: int) -> float:
            def curvature(z0: float) -> float:
                compressed = z0 if sign > 0 else self.h - z0
                return sign * self.concrete.peak / (compressed if self.cracks else max(z0, self.h - z0))

            ends = 1e-12 * self.h, (1 - 1e-12) * self.h
            return curvature(brentq(lambda z0: self._force(curvature(z0), z0), *ends, xtol=1e-15 * self.h))

        return limit(-1), limit(1)

    def _balanced(self, curvature: Any) -> tuple[np.ndarray, np.ndarray]:
        """The neutral axis that leaves no axial force, found by bisection, and the moduli that go with it."""
        advice = "Beyond that the concrete crushes."
        kappa = arguments.array_between(curvature, "The section", "the curvature", *self.limits, advice)[..., None]
        # With no curvature at all, answer for the first trace of sagging.
        kappa = np.where(kappa == 0, 1e-12 * self.limits[1], kappa)
        z0 = np.full(kappa.shape, self.h / 2)
        for halving in range(2, _HALVINGS):
            z0 += np.sign(self._force(kappa, z0)[..., None] * kappa) * self.h / 2**halving
        moduli = self.moduli(kappa * (self.depths - z0))
        if not moduli[..., : self.layers].any(axis=-1).all():
            raise ModelError(f"The section: none of its {self.layers} layers is in compression. Use more layers.")
        return z0, moduli

    def rigidity(self, curvature: Any) -> Any:
        """The secant plate rigidity D = EI/(1 − ν²)."""
        z0, moduli = self._balanced(curvature)
        return self.stiffness(moduli, z0) / (1 - self.nu**2)

    def moment(self, curvature: Any) -> Any:
        """M = EI·κ, in a strip whose sides are free."""
        return self.rigidity(curvature) * (1 - self.nu**2) * np.asarray(curvature, dtype=float)

    def bend(self, curvature: float) -> Bent:
        """The state at one curvature."""
        kappa = fields.number(curvature, "The section", "the curvature")
        z0, moduli = self._balanced(kappa)
        EI = float(self.stiffness(moduli, z0))
        return Bent(self, kappa, z0.item(), EI * kappa, EI / (1 - self.nu**2), moduli)

    @property
    def crushing(self) -> Bent:
        """The state in which sagging brings a face to the peak strain."""
        return self.bend(self.limits[1])

    def __repr__(self) -> str:
        last = self.crushing
        return f"Section: crushes at a curvature of {number(last.curvature)}, with M = {number(last.M)}"


@dataclass(frozen=True, repr=False, eq=False)
class Bent(Pictured):
    """A section at one curvature. Arrays hold the layers from the top down, and then the rows of reinforcement."""

    section: Section
    curvature: float
    z0: float
    M: float
    D: float
    moduli: np.ndarray

    @property
    def strains(self) -> np.ndarray:
        from_axis = zero_if_noise(self.section.depths - self.z0, tolerances.SOLVED * self.section.h)
        return self.curvature * from_axis

    @property
    def stresses(self) -> np.ndarray:
        return self.moduli * self.strains

    @property
    def yielded(self) -> bool:
        """Whether any reinforcement has yielded."""
        steel = self.strains[self.section.layers :]
        return any(abs(strain) * row.E >= row.fy for strain, row in zip(steel, self.section.bars))

    def __repr__(self) -> str:
        values = (number(value) for value in (self.curvature, self.z0, self.M, self.D))
        return "Bent to a curvature of {}: z0 = {}, M = {}, D = {}".format(*values)
