"""Polynomials in t as tuples of coefficients, lowest power first: (5, 0, 2) is 5 + 2t², and () is zero.

They are short, so plain Python is quicker than arrays. The algebra, up to `multiply`, serves exact numbers too.
"""

from collections.abc import Sequence
from itertools import pairwise, zip_longest
from math import comb
from typing import Any

from strmech.core.rounding import zero_if_noise

Polynomial = tuple[Any, ...]

_MAX_NEWTON_STEPS = 100

_LAST_DIGIT = 2e-16
"""A step below this share of a float no longer changes it."""


def value(polynomial: Sequence[Any], t: Any) -> Any:
    """The value at t, by Horner's rule."""
    total = 0.0
    for coefficient in reversed(polynomial):
        total = total * t + coefficient
    return total


def derivative(polynomial: Sequence[Any]) -> Polynomial:
    """The derivative with respect to t."""
    terms = [power * coefficient for power, coefficient in enumerate(polynomial)]
    return tuple(terms[1:])


def antiderivative(polynomial: Polynomial, start: float) -> Polynomial:
    """The integral that has the value `start` at t = 0."""
    terms = [coefficient / new_power for new_power, coefficient in enumerate(polynomial, 1)]
    return (start, *terms)


def shift_origin(polynomial: Sequence[Any], by: Any) -> Polynomial:
    """The same function with t counted from `by`: p(t + by), multiplied out by the binomial theorem."""
    if by == 0:
        return tuple(polynomial)
    count = len(polynomial)
    shifted = []
    for k in range(count):
        shifted.append(sum(comb(n, k) * polynomial[n] * by ** (n - k) for n in range(k, count)))
    return tuple(shifted)


def add(first: Polynomial, second: Polynomial) -> Polynomial:
    """The sum of two polynomials of any degrees."""
    return tuple([a + b for a, b in zip_longest(first, second, fillvalue=0.0)])


def multiply(first: Polynomial, second: Polynomial) -> Polynomial:
    """The product of two polynomials."""
    product = [0.0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            product[i + j] += a * b
    return tuple(product)


def stretch(polynomial: Polynomial, factor: float) -> Polynomial:
    """p(t / factor): the same graph, `factor` times as wide."""
    return tuple([coefficient / factor**power for power, coefficient in enumerate(polynomial)])


def trim_leading_terms(polynomial: Polynomial, width: float, noise: float) -> Polynomial:
    """The polynomial without those of its highest terms that stay within `noise` from t = 0 to `width`."""
    degree = len(polynomial) - 1
    while degree >= 0 and abs(polynomial[degree]) * width**degree <= noise:
        degree -= 1
    return polynomial[: degree + 1]


def roots(polynomial: Polynomial, width: float, noise: float) -> list[float]:
    """The zeros strictly between 0 and `width`, a double one given once. Values within `noise` count as zero.

    Between the zeros of its derivative a polynomial is monotonic, so each root is bracketed and none is missed.
    """
    polynomial = trim_leading_terms(polynomial, width, noise)
    if len(polynomial) < 2:
        return []
    slope = derivative(polynomial)
    turning_points = roots(slope, width, noise / width)
    points = [0.0, *turning_points, width]
    values = [zero_if_noise(value(polynomial, t), noise) for t in points]

    zeros = []
    for (a, b), (at_a, at_b) in zip(pairwise(points), pairwise(values)):
        if at_a == 0 and a > 0:
            zeros.append(a)
        elif at_a < 0 < at_b or at_b < 0 < at_a:
            zeros.append(_root_between(polynomial, slope, a, b, rising=at_a < 0))
    return zeros


def _root_between(polynomial: Polynomial, slope: Polynomial, low: float, high: float, *, rising: bool) -> float:
    """Newton's method, with bisection wherever it would leave the bracket."""
    t = (low + high) / 2
    for _ in range(_MAX_NEWTON_STEPS):
        height = value(polynomial, t)
        gradient = value(slope, t)
        # A level tangent gets a step that leaves the bracket.
        step = height / gradient if gradient else high - low
        if height == 0 or abs(step) <= _LAST_DIGIT * high:
            break

        root_is_ahead = height < 0 if rising else height > 0
        if root_is_ahead:
            low = t
        else:
            high = t
        t -= step
        if not low < t < high:
            t = (low + high) / 2
    return t
