"""A number as a student gave it, and how well it fits the number that a mistake would give."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from typing import NamedTuple

from strmech.core.text import number
from strmech.kit.problems.marking import TOLERANCE

_DECIMALS = re.compile(r"(?<![\d.,])\d+[.,](\d+)(?![\d.,])")

_MOST_FIGURES = 6
"""Further digits are not compared, since few students keep more through every step."""

_SHARE_WITH_FIGURES = {1: 0.02, 2: 0.2}
"""How often students give so few figures, beside three or more."""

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

        >>> GivenNumber.of(12.5).last_digit, GivenNumber.of(12.5, "12.50 kN").last_digit
        (0.1, 0.01)
        """
        shortest = Decimal(f"{value:.{_MOST_FIGURES}g}").normalize()
        power = int(shortest.as_tuple().exponent)
        typed = _DECIMALS.search(text)
        if typed and float(typed[0].replace(",", ".")) == abs(value):
            power = max(-len(typed[1]), shortest.adjusted() - _MOST_FIGURES + 1)
        return cls(value, 10.0**power)

    def __str__(self) -> str:
        return number(self.value, _MOST_FIGURES)

    def passes_for(self, right: float) -> bool:
        """Whether it is the right answer: within the marking's tolerance, or rounded to two figures."""
        is_rounded = math.isclose(self.value, float(f"{right:.2g}"), rel_tol=1e-9)
        return is_rounded or abs(self.value - right) <= TOLERANCE * abs(right) * (1 + 1e-9)

    def likelihood(self, candidate: float, scale: float) -> float:
        """The probability density of writing this number, for a student whose working gives `candidate`.

        It is zero unless the digits agree. `scale` is the size of the right answer, against which a zero is judged.
        """
        error = abs(self.value - candidate)
        if self.value == 0:
            return 1 / (_ROUNDED_STEPS * scale) if error <= _ROUNDED_STEPS * scale / 2 else 0.0
        first_digit = 10.0 ** math.floor(math.log10(abs(self.value)) + 1e-12)
        figures = 1 + round(math.log10(first_digit / self.last_digit))
        # The number 12 may stand for 12.0 or 12.00, since closing zeros are often left off. The closest fit counts.
        for tried in range(max(figures, 4), figures - 1, -1):
            last_digit = first_digit / 10 ** (tried - 1)
            if error <= last_digit / 2 * (1 + 1e-9):
                return _SHARE_WITH_FIGURES.get(tried, 1.0) / last_digit
        careless = max(self.last_digit, _ROUNDED_STEPS * abs(self.value))
        return _CARELESS_SHARE / careless if figures > 2 and error < careless else 0.0
