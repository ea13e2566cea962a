"""The bending stiffness of a thin plate."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import number


def _poisson(nu: Any, place: str) -> float:
    nu = fields.number(nu, place, "nu")
    if not 0 <= nu <= 0.5:
        raise ModelError(f"{place}: Poisson's ratio nu must be from 0 to 0.5, not {nu:g}. Concrete has about 0.2.")
    return nu


@dataclass(frozen=True, repr=False)
class Rigidity:
    """Mx = −(Dx·w,xx + D1·w,yy), My = −(Dy·w,yy + D1·w,xx) and Mxy = −2·Dt·w,xy.

    >>> Rigidity.isotropic(E=30e6, h=0.1, nu=0.2)
    <Rigidity: D = 2604, ν = 0.2>
    """

    Dx: float
    Dy: float
    D1: float
    Dt: float

    def __post_init__(self) -> None:
        for key in ("Dx", "Dy", "D1", "Dt"):
            value = fields.positive(getattr(self, key), "Rigidity", key, or_zero=key in ("D1", "Dt"))
            object.__setattr__(self, key, value)
        if (limit := math.sqrt(self.Dx * self.Dy)) <= self.D1:
            raise ModelError(
                f"Rigidity: D1 = {self.D1:g} must be less than √(Dx·Dy) = {limit:g}, or bending the plate would "
                "release energy. In an isotropic plate D1 = nu·D."
            )

    @classmethod
    def isotropic(cls, E: float, h: float, nu: float) -> Rigidity:
        """A solid plate of thickness h: D = E·h³/(12(1 − ν²))."""
        E, h = fields.positive(E, "Rigidity", "E"), fields.positive(h, "Rigidity", "h")
        return cls.of(E * h**3 / (12 * (1 - _poisson(nu, "Rigidity") ** 2)), nu)

    @classmethod
    def of(cls, D: float, nu: float) -> Rigidity:
        """An isotropic plate whose rigidity D is known."""
        D, nu = fields.positive(D, "Rigidity", "D"), _poisson(nu, "Rigidity")
        return cls(D, D, nu * D, (1 - nu) * D / 2)

    @classmethod
    def orthotropic(cls, Dx: float, Dy: float, H: float | None = None, D1: float = 0.0) -> Rigidity:
        """A plate that is stiffer one way. H is √(Dx·Dy) unless given, the usual estimate for reinforced concrete."""
        bare = cls(Dx, Dy, D1, 0.0)
        H = math.sqrt(bare.Dx * bare.Dy) if H is None else fields.number(H, "Rigidity", "H")
        if H < bare.D1:
            raise ModelError(f"Rigidity: H = D1 + 2·Dt must be at least D1 = {bare.D1:g}, not {H:g}.")
        return cls(Dx, Dy, D1, (H - bare.D1) / 2)

    @property
    def H(self) -> float:
        """The effective twisting rigidity, D1 + 2·Dt."""
        return self.D1 + 2 * self.Dt

    @property
    def is_isotropic(self) -> bool:
        return math.isclose(self.Dx, self.Dy) and math.isclose(self.Dx, self.H)

    def turned(self) -> Rigidity:
        """The same plate with x and y exchanged."""
        return Rigidity(self.Dy, self.Dx, self.D1, self.Dt)

    def stiffness(self, alpha: Any, beta: Any) -> Any:
        """The pressure that holds the wave sin αx·sin βy at unit height."""
        return self.Dx * alpha**4 + 2 * self.H * alpha**2 * beta**2 + self.Dy * beta**4

    def __repr__(self) -> str:
        if self.is_isotropic:
            return f"<Rigidity: D = {number(self.Dx)}, ν = {number(self.D1 / self.Dx)}>"
        values = ", ".join(f"{key} = {number(getattr(self, key))}" for key in ("Dx", "Dy", "D1", "H"))
        return f"<Rigidity: {values}>"


def checked_rigidity(value: Any, place: str) -> Rigidity:
    if not isinstance(value, Rigidity):
        raise ModelError(
            f"{place}: the rigidity must be a Rigidity, such as Rigidity.isotropic(E=30e6, h=0.1, nu=0.2) or "
            f"Rigidity.of(D=2604, nu=0.2), not {fields.quote(value)}."
        )
    return value
