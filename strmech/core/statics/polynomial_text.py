"""A polynomial written as a textbook prints it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strmech.core.statics.polynomials import Polynomial
from strmech.core.text import number, signed_sum, superscript

if TYPE_CHECKING:
    pass


def polynomial_text(polynomial: Polynomial, largest_x: float, noise: float) -> str:
    """Such as "40 − x + 2x²", without the terms that stay within `noise` up to `largest_x`."""
    terms = []
    for power, coefficient in enumerate(polynomial):
        if abs(coefficient) * largest_x**power > noise:
            terms.append((coefficient, _term_text(abs(coefficient), power)))
    return signed_sum(terms)


def _term_text(size: float, power: int) -> str:
    coefficient = number(size)
    if power == 0:
        return coefficient
    variable = "x" if power == 1 else f"x{superscript(power)}"
    return variable if coefficient == "1" else coefficient + variable
