"""A number as a student gave it, and how well it fits the number that a mistake would give."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from strmech.core.text import number
from strmech.kit.problems.marking import TOLERANCE

_DECIMALS = re.compile(r"(?<![\d.,])\d+[.,](\d+)(?![\d.,])")

_MOST_FIGURES = 6
"""Further digits are not compared, since few students keep more through every step."""

_EXACT_FIGURES = 4
"""A short number that a mistake gives exactly, such as 12, counts as if it were written to this many figures."""

_CARELESS_SHARE = 0.1
"""The share of answers whose last digit is out, because it was cut off or because earlier steps were rounded."""

_ROUNDED_STEPS = 3e-4
"""The relative error that comes of keeping four figures in the steps between."""


class GivenNumber(NamedTuple):
    """A value, and the size of one unit in its last digit."""

    value: float
    last_digit: float

    @classmethod
    def of(cls, value: float, text: str = "") -> GivenNumber:
        """The digits are those of the value's shortest form, and any closing zeros of the text that it was read from.

        >>> GivenNumber.of(12.5), GivenNumber.of(1200.0), GivenNumber.of(12.5, "12.50 kN")
        (GivenNumber(value=12.5, last_digit=0.1), GivenNumber(value=1200.0, last_digit=1.0), GivenNumber(value=12.5, last_digit=0.01))
        """  # noqa: E501
        shortest = Decimal(f"{value:.{_MOST_FIGURES}g}").normalize()
        power = int(shortest.as_tuple().exponent)
        # The closing zeros of 1200 may be digits or padding. Those of 1200000 are padding.
        power = min(power, max(0, shortest.adjusted() - _EXACT_FIGURES + 1))
        typed = _DECIMALS.search(text)
        if typed and float(typed[0].replace(",", ".")) == abs(value):
            power = max(-len(typed[1]), shortest.adjusted() - _MOST_FIGURES + 1)
        return cls(value, 10.0**power)

    def __str__(self) -> str:
        return number(self.value, _MOST_FIGURES)

    def passes_for(self, right: float) -> bool:
        """Whether it is the right answer: within the marking's tolerance, or rounded to two figures or more."""
        error = abs(self.value - right)
        has_two_figures = abs(self.value) >= 10 * self.last_digit
        is_rounded = has_two_figures and error <= self.last_digit / 2 * (1 + 1e-9)
        return is_rounded or error <= TOLERANCE * abs(right) * (1 + 1e-9)

    def likelihood(self, candidate: float, scale: float) -> float:
        """The probability density of writing this number, for a student whose working gives `candidate`.

        It is zero unless the digits agree. `scale` is the size of the right answer, against which a zero is judged.
        """
        error = abs(self.value - candidate)
        size = abs(self.value) or scale
        finest = min(self.last_digit, size / 10 ** (_EXACT_FIGURES - 0.5))
        if error <= finest / 2:
            return 1 / finest
        if self.value == 0:
            return 0.0
        if error <= self.last_digit / 2 * (1 + 1e-9):
            return 1 / self.last_digit
        careless = max(self.last_digit, _ROUNDED_STEPS * size)
        return _CARELESS_SHARE / careless if error < careless else 0.0
