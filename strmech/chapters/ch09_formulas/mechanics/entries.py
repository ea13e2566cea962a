"""Whole and rational numbers, checked where they enter."""

import math
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model import fields

_MOST_FIGURES = 12
"""A decimal with more figures than this was rounded by a computer, not typed."""


def whole(value: Any, place: str, key: str, low: int, high: int) -> int:
    count = fields.number(value, place, key)
    if not count.is_integer() or not low <= count <= high:
        raise ModelError(f"{place}: {key} must be a whole number from {low} to {high}, not {fields.quote(value)}.")
    return int(count)


def rational(value: Any, place: str) -> Fraction:
    """The value as a fraction. A short decimal means what it says: 0.1 is 1/10."""
    if isinstance(value, Integral | Rational) and not isinstance(value, bool):
        return Fraction(int(value.numerator), int(value.denominator))
    if not isinstance(value, float) or not math.isfinite(value):
        raise ModelError(f"{place} must be a whole number or a Fraction, not {fields.quote(value)}.")
    written = Decimal(repr(float(value)))
    if len(written.normalize().as_tuple().digits) > _MOST_FIGURES:
        raise ModelError(
            f"{place} is {written}, which has been rounded, and induction needs exact numbers. "
            "Divide with Fraction(1, 3), not with 1/3 or a decimal."
        )
    return Fraction(written)
