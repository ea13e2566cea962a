"""Hysteretic damping as a complex stiffness, and the viscous damper beside it."""

import cmath
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.damping_data import LOSS_FACTORS
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import ascii_number


class _Law:
    """A `ratio` is the forcing frequency over the undamped natural one."""

    def stiffness(self, ratio: float) -> complex:
        """The resisting force of a harmonic motion, over that of the bare spring."""
        raise NotImplementedError

    def _dynamic(self, ratio: float) -> complex:
        ratio = fields.positive(ratio, "Damping", "the frequency ratio", or_zero=True)
        return self.stiffness(ratio) - ratio**2

    def magnification(self, ratio: float) -> float:
        """The steady amplitude over the static displacement."""
        return 1 / abs(self._dynamic(ratio))

    def phase(self, ratio: float) -> float:
        """The phase angle by which the displacement lags behind the load, in radians."""
        return cmath.phase(self._dynamic(ratio))

    def transmission(self, ratio: float) -> float:
        """The force on the support over the load."""
        return self.magnification(ratio) * abs(self.stiffness(ratio))

    def loop(self, ratio: float = 1.0) -> tuple[np.ndarray, np.ndarray]:
        """The displacements and forces round one hysteresis loop, for unit amplitude and stiffness."""
        motion = np.exp(1j * np.linspace(0, 2 * math.pi, 121))
        ratio = fields.positive(ratio, "loop", "the frequency ratio", or_zero=True)
        return motion.real, (self.stiffness(ratio) * motion).real


@dataclass(frozen=True)
class Viscous(_Law):
    """A viscous damper with the damping ratio `zeta`."""

    zeta: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "zeta", fields.positive(self.zeta, "Viscous damping", "zeta"))

    def stiffness(self, ratio: float) -> complex:
        return complex(1, 2 * self.zeta * ratio)


@dataclass(frozen=True, repr=False)
class Sorokin(_Law):
    """Hysteretic damping with the loss factor `gamma`: every elastic force is multiplied by a + ib.

    >>> Sorokin(0.1)
    Sorokin(gamma=0.1): psi = 0.6283, delta = 0.3142, zeta = 0.04994
    """

    gamma: float

    def __post_init__(self) -> None:
        gamma = fields.positive(self.gamma, "Hysteretic damping", "gamma")
        if gamma > 2:
            raise ModelError(f"A loss factor of {gamma:g} is over 2, where nothing elastic is left. Write 5 % as 0.05.")
        object.__setattr__(self, "gamma", gamma)

    @property
    def psi(self) -> float:
        """The specific damping capacity."""
        return 2 * math.pi * self.gamma

    @property
    def delta(self) -> float:
        """The logarithmic decrement."""
        return math.pi * self.gamma

    @property
    def frequency_ratio(self) -> float:
        """The frequency of free vibration over the undamped one."""
        return 1 / math.hypot(1, self.gamma / 2)

    @property
    def zeta(self) -> float:
        """The viscous damping ratio that gives exactly the same free vibration."""
        return self.gamma / 2 * self.frequency_ratio

    @property
    def a(self) -> float:
        return (4 - self.gamma**2) / (4 + self.gamma**2)

    @property
    def b(self) -> float:
        return 4 * self.gamma / (4 + self.gamma**2)

    def stiffness(self, ratio: float = 1.0) -> complex:
        return complex(self.a, self.b)

    def free(self, t: Any, p0: float, z0: float, v0: float = 0.0) -> Any:
        """The displacement at the time or times `t` after a release from `z0` at the speed `v0`."""
        p = fields.positive(p0, "free", "p0") * self.frequency_ratio
        z0, v0, angle = fields.number(z0, "free", "z0"), fields.number(v0, "free", "v0"), p * np.asarray(t, float)
        sine = v0 / p + self.gamma * z0 / 2
        return np.exp(-self.gamma * angle / 2) * (z0 * np.cos(angle) + sine * np.sin(angle))

    def worst_ratio(self, ratio: float, band: float) -> float:
        """The ratio nearest the peak, if the natural frequency is known only within ± `band` of itself."""
        ratio = fields.positive(ratio, "worst_ratio", "ratio", or_zero=True)
        if (band := fields.positive(band, "worst_ratio", "band", or_zero=True)) >= 1:
            raise ModelError(f"worst_ratio: band must be less than 1, not {band:g}. Write 15 % as 0.15.")
        return min(max(math.sqrt(self.a), ratio / (1 + band)), ratio / (1 - band))

    def steady(self, K: Any, M: Any, Q: Any, omega: float) -> np.ndarray:
        """The complex amplitudes z of any linear system, from ((a + ib)K − ω²M) z = Q."""
        omega = fields.positive(omega, "steady", "omega", or_zero=True)
        if any(isinstance(matrix, np.ndarray) and np.iscomplexobj(matrix) and matrix.imag.any() for matrix in (K, M)):
            raise ModelError(
                "steady: K and M must be real. Give the elastic stiffness; it is multiplied by a + ib here."
            )
        try:
            K, M, Q = np.asarray(K, float), np.asarray(M, float), np.asarray(Q, complex)
            if K.shape != M.shape:
                raise ValueError
            return np.linalg.solve(self.stiffness() * K - omega**2 * M, Q)
        except (TypeError, ValueError):
            raise ModelError(
                "steady: K and M must be square matrices of one size, of a stable system, "
                "with a load in Q for each row."
            ) from None

    def __repr__(self) -> str:
        measures = ", ".join(f"{key} = {ascii_number(getattr(self, key), 4)}" for key in ("psi", "delta", "zeta"))
        return f"Sorokin(gamma={ascii_number(self.gamma, 4)}): {measures}"


def material(name: str) -> Sorokin:
    """The hysteretic damping of concrete, brickwork, timber or steel; for teaching, not for design."""
    return Sorokin(LOSS_FACTORS[fields.choice(name, LOSS_FACTORS, "material", "name")])


def convert(*, psi: float | None = None, delta: float | None = None, zeta: float | None = None) -> Sorokin:
    """The hysteretic damping that has this specific damping capacity, this decrement or this damping ratio."""
    given = {key: value for key, value in (("psi", psi), ("delta", delta), ("zeta", zeta)) if value is not None}
    if len(given) != 1:
        raise ModelError("convert takes exactly one of psi, delta and zeta, as in convert(delta=0.3).")
    [(key, value)] = given.items()
    value = fields.positive(value, "convert", key)
    if key != "zeta":
        return Sorokin(value / (2 * math.pi if key == "psi" else math.pi))
    if 2 * value**2 > 1:
        raise ModelError(f"convert: no hysteretic damping gives zeta = {value:g}, over 0.707. Write 5 % as 0.05.")
    return Sorokin(2 * value / math.sqrt(1 - value**2))
