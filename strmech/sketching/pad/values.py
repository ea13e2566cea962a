"""The numbers of a drawing, any of which may be the text of a formula."""

import math
from collections.abc import Callable
from typing import Any

from strmech.core.model.expressions import FUNCTIONS, parse

Value = float | str


def tidy(number: float) -> float:
    """Without the dust of rounding, so that a saved file reads 0.3."""
    return float(f"{number:.14g}") + 0.0


def snap_value(number: float, step: float) -> float:
    return tidy(round(number / step) * step)


def round_size(least: float) -> float:
    """The first of 1, 2, 5, 10, 20... (or their tenths) that is no smaller.

    >>> round_size(0.43), round_size(2), round_size(600)
    (0.5, 2.0, 1000.0)
    """
    power = 10.0 ** math.floor(math.log10(least))
    return next(tidy(power * each) for each in (1, 2, 5, 10) if power * each >= least * (1 - 1e-9))


def calculate(rule: Callable[..., Any], *values: Value) -> Value:
    """Arithmetic that gives a formula if it is given any.

    >>> calculate(lambda a, b: a - b, "3*a/2", "a"), calculate(lambda a, b: a - b, 0.4, 0.1)
    ('a/2', 0.3)
    """
    if not any(isinstance(value, str) for value in values):
        return tidy(rule(*values))
    import sympy

    meanings = {name: getattr(sympy, name) for name in FUNCTIONS}
    meanings |= {"number": sympy.Rational, "symbol": sympy.Symbol, "pi": lambda _: sympy.pi}
    found = sympy.factor(rule(*(parse(str(value), "A formula").evaluate(meanings) for value in values)))
    return float(found) if found.is_Rational and 10**9 % found.q == 0 else str(found)


def between(first: Value, last: Value, share: Value) -> Value:
    return first if first == last else calculate(lambda a, b, t: a + (b - a) * t, first, last, share)


def difference(first: Value, second: Value) -> Value:
    return calculate(lambda a, b: a - b, first, second)


def total(first: Value, second: Value) -> Value:
    return calculate(lambda a, b: a + b, first, second)


def box_text(value: Any) -> str:
    """A value as it stands in a box of the panel; a pair is "0 to -5"."""
    if isinstance(value, list):
        return " to ".join(map(box_text, value))
    return "" if value is None else value if isinstance(value, str) else f"{value:.10g}"
