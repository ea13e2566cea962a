"""The stress-strain law of concrete in compression."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.optimize import brentq

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.showing import Pictured

if TYPE_CHECKING:
    pass

SERVICE = 0.3
"""The share of the strength at which the modulus E0 is measured."""

_LARGEST_K = 50.0


def numbers(values: Any, place: str, key: str) -> np.ndarray:
    """A number, or an array of them, as finite floats."""
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        array = np.array(np.nan)
    if not np.isfinite(array).all():
        raise ModelError(f"{place}: {key} must be a finite number or a list of them, not {fields.quote(values)}.")
    return array


def within(values: Any, low: float, high: float, place: str, key: str, advice: str = "") -> np.ndarray:
    """The values, if all lie between two limits, up to rounding."""
    array, slack = numbers(values, place, key), 1e-9 * (high - low)
    outside = array[(array < low - slack) | (array > high + slack)]
    if outside.size:
        raise ModelError(f"{place}: {key} must be from {low:g} to {high:g}, not {outside[0]:g}. {advice}".strip())
    return np.clip(array, low, high)


def _slope(k: float, eta: Any) -> Any:
    return (1 - eta) * (k + (k - 2) * eta) / (1 + (k - 2) * eta) ** 2


def _service_strain(k: float) -> float:
    """The smaller root of (kη − η²)/(1 + (k − 2)η) = 0.3."""
    half = (k - SERVICE * (k - 2)) / 2
    return half - (half**2 - SERVICE) ** 0.5


@dataclass(frozen=True, repr=False)
class Concrete(Pictured):
    """σ = Rb·(kη − η²)/(1 + (k − 2)η) with η = ε/peak, up to the peak. Compression counts as positive here.

    Without `E0` this is the parabola, k = 2. With it, k is such that the slope at 0.3·Rb is `E0`.

    >>> round(Concrete(18.5).E, 2), round(Concrete(18.5, E0=30_000).k, 5)
    (16818.18, 5.67682)
    """

    Rb: float
    peak: float = field(default=2.2e-3, kw_only=True)
    E0: float | None = field(default=None, kw_only=True)
    k: float = field(default=2.0, init=False)

    def __post_init__(self) -> None:
        for key in ("Rb", "peak"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "The concrete", key))
        within(self.peak, 0, 0.1, "The concrete", "peak", "It is a plain strain: write 2.2e-3 for 2.2 ‰.")
        if self.E0 is not None:
            object.__setattr__(self, "E0", fields.positive(self.E0, "The concrete", "E0"))
            object.__setattr__(self, "k", self._fitted(self.E0))

    def _fitted(self, E0: float) -> float:
        def modulus(k: float) -> float:
            return self.Rb / self.peak * _slope(k, _service_strain(k))

        advice = "No curve of this family has that slope at 0.3·Rb and this peak. Give E0 and Rb in the same unit."
        wanted = within(E0, modulus(1.01), modulus(_LARGEST_K), "The concrete", "E0", advice)
        return float(brentq(lambda k: modulus(k) - wanted, 1.01, _LARGEST_K, xtol=1e-13))

    @property
    def E(self) -> float:
        """The slope at the origin."""
        return self.k * self.Rb / self.peak

    @property
    def service_strain(self) -> float:
        """The strain at a stress of 0.3·Rb."""
        return self.peak * _service_strain(self.k)

    def _eta(self, strain: Any) -> np.ndarray:
        advice = "Compression is positive, and the law ends at its peak, where the concrete crushes."
        return within(strain, 0, self.peak, "The concrete", "the strain", advice) / self.peak

    def secant(self, strain: Any) -> Any:
        """Stress over strain."""
        eta = self._eta(strain)
        return self.Rb / self.peak * (self.k - eta) / (1 + (self.k - 2) * eta)

    def stress(self, strain: Any) -> Any:
        return self.secant(strain) * self._eta(strain) * self.peak

    def slope(self, strain: Any) -> Any:
        """The tangent modulus."""
        return self.Rb / self.peak * _slope(self.k, self._eta(strain))

    def __repr__(self) -> str:
        return f"Concrete(Rb={self.Rb:g}, peak={self.peak:g}, k={self.k:.4g})"
