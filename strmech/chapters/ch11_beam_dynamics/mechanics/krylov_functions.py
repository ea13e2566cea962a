"""Krylov's functions and their combinations, in forms that keep their figures at any argument."""

import math
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import fields

_OVERFLOW = 700
_SERIES = [[1 / math.factorial(4 * j + order) for j in reversed(range(7))] for order in range(6)]


class Functions(NamedTuple):
    A: float
    B: float
    C: float
    D: float


class Determinants(NamedTuple):
    """B² − D², BC − AD and C² − BD: zero at the frequencies of a simply supported, a propped and a fixed-ended span."""

    d1: float
    d2: float
    d3: float


class UnitReactions(NamedTuple):
    """What becomes of the static 4, 2 and 3 (times EI/l), 6 (times EI/l²) and 12 (times EI/l³)."""

    near: float
    far: float
    propped: float
    sway_moment: float
    sway_force: float


def wave_number(theta: float, *, EI: float, mass: float) -> float:
    """s, from s⁴ = m θ²/EI."""
    theta = fields.positive(theta, "wave_number", "theta", or_zero=True)
    mass = fields.positive(mass, "wave_number", "mass", or_zero=True)
    return math.sqrt(theta * math.sqrt(mass / fields.positive(EI, "wave_number", "EI")))


def grown(order: int, s: float, x: float) -> float:
    """What xⁿ/n! of statics becomes: A, B/s, C/s², D/s³, (A − 1)/s⁴, (B − sx)/s⁵. Each is the next one's slope."""
    if order < 0:
        return s**4 * grown(order + 4, s, x)
    z = s * x
    if abs(z) < 2:
        total, fourth = 0.0, z**4
        for coefficient in _SERIES[order]:
            total = total * fourth + coefficient
        return x**order * total
    hyperbolic, circular = (math.sinh(z), math.sin(z)) if order % 2 else (math.cosh(z), math.cos(z))
    whole = (hyperbolic + (circular if order % 4 < 2 else -circular)) / 2
    return (whole - (z ** (order - 4) if order > 3 else 0)) / s**order


def _argument(z: float, place: str) -> float:
    z = fields.number(z, place, "the argument")
    if abs(z) > _OVERFLOW:
        raise ModelError(f"{place}: at {z:g} the values are too large for a float. Keep below {_OVERFLOW}.")
    return z


def functions(z: float) -> Functions:
    """A, B, C and D at z = s x.

    >>> round(functions(2).C, 6)
    2.089171
    """
    z = _argument(z, "Krylov's functions")
    return Functions(*(grown(order, 1.0, z) for order in range(4)))


def determinants(lam: float) -> Determinants:
    """d1, d2 and d3 at λ = s l."""
    lam = _argument(lam, "determinants")
    if abs(lam) < 2:
        A, B, C, D = functions(lam)
        return Determinants(B * B - D * D, B * C - A * D, C * C - B * D)
    cosh, sinh, cos, sin = math.cosh(lam), math.sinh(lam), math.cos(lam), math.sin(lam)
    return Determinants(sinh * sin, (cosh * sin - sinh * cos) / 2, (1 - cosh * cos) / 2)


def sech(z: float) -> float:
    """1/cosh z for z ≥ 0, without overflow."""
    return 2 * math.exp(-z) / (1 + math.exp(-2 * z))


def unit_reactions(lam: float) -> UnitReactions:
    """The end forces of a span, one end of which has a unit rotation or a unit displacement.

    >>> [round(value, 9) for value in unit_reactions(0)]
    [4.0, 2.0, 3.0, 6.0, 12.0]
    """
    lam = fields.positive(lam, "unit_reactions", "λ", or_zero=True)
    if lam < 2:
        # With the powers of λ divided out beforehand, nothing vanishes at λ = 0.
        A, B, C, D = (grown(order, lam, 1.0) for order in range(4))
        d1, d2, d3 = B * B - lam**4 * D * D, B * C - A * D, C * C - B * D
        return UnitReactions(d2 / d3, D / d3, d1 / d2, C / d3, (A * B - lam**4 * C * D) / d3)
    small, tanh, cos, sin = sech(lam), math.tanh(lam), math.cos(lam), math.sin(lam)
    d2, d3 = sin - tanh * cos, small - cos
    return UnitReactions(
        lam * d2 / d3,
        lam * (tanh - small * sin) / d3,
        2 * lam * tanh * sin / (d2 or math.ulp(1)),
        lam**2 * (1 - small * cos) / d3,
        lam**3 * (sin + tanh * cos) / d3,
    )
