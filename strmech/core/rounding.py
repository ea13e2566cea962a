"""Telling a true zero from rounding error.

A reaction that is zero on paper comes out of floating-point arithmetic as something like 3e-16. It must be shown as 0,
while a value that is truly small must be kept. Only the caller knows how large the rounding error can be: it is a
tolerance from `strmech.core.tolerances`, times the size of the numbers that went into the value.
"""

import math
from collections.abc import Iterable
from typing import Any, TypeVar

import numpy as np

from strmech.core import tolerances

Value = TypeVar("Value")


def is_exact(value: object) -> bool:
    """Whether the value is a number of the exact solver or a SymPy expression. Neither has any rounding error."""
    return hasattr(value, "algebra") or hasattr(value, "free_symbols")


def zero_if_noise(value: Value, noise: Any) -> Value:
    """The value, or 0 if its size is at most `noise`. In an array each entry is judged, and `noise` may be an array.

    >>> zero_if_noise(0.1 + 0.2 - 0.3, 1e-13), zero_if_noise(2e-9, 1e-13)
    (0.0, 2e-09)
    """
    number: Any = value
    if isinstance(number, np.ndarray):
        return np.where(np.abs(number) <= noise, 0.0, number)  # type: ignore[return-value]
    if not isinstance(number, float) and is_exact(number):
        return value
    return 0.0 if abs(number) <= noise else value  # type: ignore[return-value]


def net_sum(terms: Iterable[Any], tolerance: float = tolerances.CANCELLED) -> Any:
    """The sum of the terms, or 0 if they cancel and leave only rounding error.

    >>> net_sum([0.1, 0.2, -0.3]), net_sum([1e-20, 1e-20])
    (0.0, 2e-20)
    """
    listed = list(terms)
    if any(map(is_exact, listed)):
        return sum(listed)
    size = sum(map(abs, listed))
    return zero_if_noise(math.fsum(listed), tolerance * size)
