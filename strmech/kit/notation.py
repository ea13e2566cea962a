"""How a step writes and tests a value, which is a float or, in a solution in symbols, an exact number."""

from collections.abc import Iterable
from types import ModuleType
from typing import Any

from strmech.core import text
from strmech.core.rounding import is_exact


def _in_symbols() -> ModuleType:
    # SymPy is slow to import, and only a solution in symbols needs it.
    from strmech.exact import writing

    return writing


def number(value: Any) -> str:
    return _in_symbols().formula_text(value) if is_exact(value) else text.number(value)


def amount(value: Any, unit: str) -> str:
    return f"{number(value)} {unit}" if unit else number(value)


def name_text(value: Any) -> str:
    """The value as part of a name, which a user may have to type."""
    return repr(value) if is_exact(value) else text.number(value)


def factor(value: Any) -> str:
    """The value in a product: in brackets if it is negative or a sum."""
    return _in_symbols().factor(value) if is_exact(value) else text.factor(value)


def cube_text(value: Any) -> str:
    written = number(value)
    return text.power(f"({written})" if is_exact(value) and not written.isalnum() else written, 3)


def sign_and_rest(value: Any) -> tuple[float, str]:
    """The sign that the value is written with, and what follows that sign."""
    return _in_symbols().sign_and_rest(value) if is_exact(value) else (value, text.number(abs(value)))


def sum_text(values: Iterable[Any]) -> str:
    return text.signed_sum(sign_and_rest(value) for value in values if value)


def sign(value: Any) -> int | None:
    """None if it depends on the values of symbols."""
    return _in_symbols().sign(value) if is_exact(value) else int(value > 0) - int(value < 0)


def size_of(value: Any) -> float:
    """The size of a float, or of an exact number at the samples of its symbols."""
    return abs(float(value))


def negligible(value: Any, limit: float) -> bool:
    """Whether it is zero. Only a float is allowed a rounding error."""
    return not value if is_exact(value) else bool(abs(value) <= limit)
