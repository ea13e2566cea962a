"""Polynomials as tuples of coefficients, lowest power first. They are short, so plain Python beats arrays."""

from collections.abc import Sequence
from itertools import pairwise, zip_longest
from math import comb
from typing import Any

Polynomial = tuple[Any, ...]


def value(polynomial: Sequence[Any], t: Any) -> Any:
    total = 0.0
    for coefficient in reversed(polynomial):
        total = total * t + coefficient
    return total


def derivative(polynomial: Sequence[Any]) -> Polynomial:
    return tuple([k * c for k, c in enumerate(polynomial)][1:])


def antiderivative(polynomial: Polynomial, start: float) -> Polynomial:
    return (start, *[c / k for k, c in enumerate(polynomial, 1)])


def shift_origin(polynomial: Sequence[Any], by: Any) -> Polynomial:
    """The same function, with t counted from `by`."""
    if by == 0:
        return tuple(polynomial)
    powers = range(len(polynomial))
    return tuple(sum(comb(n, k) * polynomial[n] * by ** (n - k) for n in powers[k:]) for k in powers)


def add(first: Polynomial, second: Polynomial) -> Polynomial:
    return tuple([a + b for a, b in zip_longest(first, second, fillvalue=0.0)])


def multiply(first: Polynomial, second: Polynomial) -> Polynomial:
    product = [0.0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            product[i + j] += a * b
    return tuple(product)


def trim_leading_terms(polynomial: Polynomial, width: float, noise: float) -> Polynomial:
    """Without the leading terms that stay below `noise` from 0 to `width`."""
    size = len(polynomial)
    while size and abs(polynomial[size - 1]) * width ** (size - 1) <= noise:
        size -= 1
    return polynomial[:size]


def roots(polynomial: Polynomial, width: float, noise: float) -> list[float]:
    """The zeros strictly between 0 and `width`, a touching one given once. Values within `noise` count as zero.

    Between the zeros of its derivative a polynomial is monotonic, so each root is bracketed and none is missed.
    """
    polynomial = trim_leading_terms(polynomial, width, noise)
    if len(polynomial) < 2:
        return []
    slope = derivative(polynomial)
    points = [0.0, *roots(slope, width, noise / width), width]
    heights = [0.0 if abs(height := value(polynomial, t)) <= noise else height for t in points]
    found = []
    for (a, b), (at_a, at_b) in zip(pairwise(points), pairwise(heights)):
        if at_a == 0 and a > 0:
            found.append(a)
        elif at_a and at_b and (at_a < 0) != (at_b < 0):
            found.append(_bracketed(polynomial, slope, a, b, rising=at_a < 0))
    return found


def _bracketed(polynomial: Polynomial, slope: Polynomial, low: float, high: float, *, rising: bool) -> float:
    """Newton's method, with bisection wherever it would leave the bracket."""
    t = (low + high) / 2
    for _ in range(100):
        height, gradient = value(polynomial, t), value(slope, t)
        step = height / gradient if gradient else high - low
        if height == 0 or abs(step) <= 2e-16 * high:
            break
        low, high = (t, high) if (height < 0) == rising else (low, t)
        t = t - step if low < t - step < high else (low + high) / 2
    return t
