"""Dynamic amplification factors in closed form. `ratio` is θ/ω, and `gamma` is twice the damping ratio."""

import math

from strmech.core.errors import ModelError
from strmech.core.model import fields

GRAVITY = 9.81
ZONE = (0.7, 1.3)
"""The ratios between which damping matters."""


def _terms(ratio: float, gamma: float) -> tuple[float, float]:
    ratio = fields.positive(ratio, "The steady state", "ratio", or_zero=True)
    gamma = fields.positive(gamma, "The steady state", "gamma", or_zero=True)
    elastic, viscous = 1 - ratio**2, gamma * ratio
    if math.hypot(elastic, viscous) < 1e-12:
        raise ModelError(
            "The steady state: at resonance with no damping there is none, as the amplitude grows without limit. "
            "Give gamma, change the frequency, or follow the growth with `harmonic`."
        )
    return elastic, viscous


def dynamic_factor(ratio: float, gamma: float = 0) -> float:
    """The steady amplitude over the static displacement; always positive.

    >>> dynamic_factor(1, gamma=0.4)
    2.5
    """
    return 1 / math.hypot(*_terms(ratio, gamma))


def phase_lag(ratio: float, gamma: float = 0) -> float:
    """The phase angle, from 0 to π, by which the steady motion lags behind the force."""
    elastic, viscous = _terms(ratio, gamma)
    return math.atan2(viscous, elastic)


def resonance_peak(gamma: float) -> tuple[float, float]:
    """The ratio at which the dynamic amplification factor is greatest, and that factor."""
    gamma = fields.positive(gamma, "The resonance peak", "gamma")
    ratio = math.sqrt(max(1 - gamma**2 / 2, 0))
    return ratio, dynamic_factor(ratio, gamma)


def impact_factor(drop: float, mass_ratio: float = 0) -> float:
    """The impact factor. `drop` is h over the static deflection; `mass_ratio` is the struck over the falling mass.

    >>> impact_factor(4)
    4.0
    """
    drop = fields.positive(drop, "The impact", "drop", or_zero=True)
    mass_ratio = fields.positive(mass_ratio, "The impact", "mass_ratio", or_zero=True)
    return 1 + math.sqrt(1 + 2 * drop / (1 + mass_ratio))
