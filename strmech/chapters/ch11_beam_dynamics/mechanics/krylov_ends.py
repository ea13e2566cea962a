"""The frequency equations of one span, their roots, and the mode shapes."""

import math
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.optimize import brentq

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import sech
from strmech.core import tolerances
from strmech.core.model import arguments, fields
from strmech.core.rounding import zero_if_noise

ENDS = ("cantilever", "simple", "propped", "clamped")
"""The kinds of span. A cantilever and a propped cantilever have their fixed support on the left."""

_MOST = 10_000


def checked_mode_number(n: Any, place: str) -> int:
    """The value as a number of modes."""
    return arguments.whole_number(n, place, "the number of the mode", 1, _MOST)


def residual(ends: str, b: float, tension: float = 0.0) -> float:
    """The frequency equation's left side, scaled to stay near 1. `tension` is N l²/EI; without it, b is λ."""
    a = math.sqrt(max(b * b + tension, 0))
    cos, sin, ratio = math.cos(b), math.sin(b), math.tanh(a) / a if a else 1.0
    if ends == "simple":
        return sin
    if ends == "propped":
        return sin - b * ratio * cos
    if ends == "clamped":
        return cos - sech(a) - tension * ratio * sin / (2 * b)
    return cos + (2 * b * sech(a) + tension * ratio * sin) * a * a * b / (a**4 + b**4)


@lru_cache(1024)
def root(ends: str, k: int, tension: float = 0.0) -> float:
    """The k-th root of `residual`. One lies between each two multiples of π."""
    if ends == "simple":
        return k * math.pi
    first = k - 1 if ends == "cantilever" else k
    low = max(first * math.pi, 1, math.sqrt(max(-tension, 0)))
    return float(brentq(lambda b: residual(ends, b, tension), low, (first + 1) * math.pi, xtol=1e-14))


def roots_below(ends: str, lam: float) -> int:
    """How many roots of the frequency equation are less than λ."""
    return sum(root(ends, k) < lam for k in range(1, int(lam / math.pi) + 2))


def roots(ends: str, n: int = 4) -> tuple[float, ...]:
    """The lowest n values of λ = s l at which the span vibrates freely.

    >>> round(roots("cantilever")[0], 6)
    1.875104
    """
    ends = fields.choice(ends, ENDS, "roots", "ends")
    return tuple(root(ends, k + 1) for k in range(checked_mode_number(n, "roots")))


def frequencies(ends: str, n: int = 4, *, length: float, EI: float, mass: float) -> tuple[float, ...]:
    """The lowest n circular frequencies, ω = (λ/l)² √(EI/m)."""
    given = {"length": length, "EI": EI, "mass": mass}
    length, EI, mass = (fields.positive(value, "frequencies", key) for key, value in given.items())
    return tuple((lam / length) ** 2 * math.sqrt(EI / mass) for lam in roots(ends, n))


def trial_shape(ends: str, lam: float, share: Any) -> Any:
    """C − κD, twice over, with κ chosen to give the right end no deflection, or no moment if it is free."""
    z = lam * np.asarray(share, float)
    if ends == "simple":
        return np.sin(z) - math.sin(lam) * np.exp(z - lam) * np.expm1(-2 * z) / math.expm1(-2 * lam)
    # cosh z − κ sinh z is a small difference of large numbers, so 1 − κ is worked out by itself.
    sign, small = 1 if ends == "cantilever" else -1, math.exp(-lam)
    rising = (sign * (math.sin(lam) - math.cos(lam)) - small) / (1 - small**2 + 2 * sign * small * math.sin(lam))
    kappa = 1 - 2 * small * rising
    return rising * np.exp(z - lam) + (1 + kappa) / 2 * np.exp(-z) - np.cos(z) + kappa * np.sin(z)


def mode_shape(ends: str, k: int, share: Any) -> Any:
    """The k-th mode at x/l = `share`, a number or an array: sin(kπx/l), or 2(C − κD) from a fixed end."""
    ends = fields.choice(ends, ENDS, "mode_shape", "ends")
    lam = root(ends, checked_mode_number(k, "mode_shape"))
    return unit_shape_without_noise(trial_shape(ends, lam, checked_positions(share, "mode_shape")), lam)


def unit_shape_without_noise(shape: Any, largest_angle: float) -> Any:
    """A shape of size 1, with 0 at its supports and nodes. The error of a sine grows with its angle."""
    return zero_if_noise(np.asarray(shape), tolerances.ROUNDING * largest_angle)[()]


def checked_positions(share: Any, place: str) -> Any:
    """The value as an array of x/l."""
    return arguments.array_between(share, place, "the position x/l", 0, 1)
