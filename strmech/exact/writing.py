"""Exact numbers as they stand in a line of working."""

from functools import lru_cache
from typing import Any

from strmech.core.errors import ModelError
from strmech.exact.numbers import Number
from strmech.exact.printing import typeset

_MOST_TERMS, _LONGEST = 150, 700
_MOST_TO_PROVE = 30

_typeset = lru_cache(512)(typeset)


def _too_long() -> ModelError:
    return ModelError(
        "The formulas of this solution grow too long for a page. Put numbers or ratios for some symbols, as in "
        '.subs(h="L/2"), or take one load at a time. solve(exact=True) may still give the answers alone.'
    )


def terms_in(value: Number) -> int:
    return len(value.top) + len(value.bottom)


def _formula(value: Any) -> Any:
    if not isinstance(value, Number):
        return value
    if terms_in(value) > _MOST_TERMS:
        raise _too_long()
    return value.formula


def formula_text(value: Any) -> str:
    """A `Number` or a SymPy expression, typeset."""
    if len(line := _typeset(_formula(value))) > _LONGEST:
        raise _too_long()
    return line


def sign_and_rest(value: Any) -> tuple[int, str]:
    """The sign in front, and the rest as one factor."""
    formula = _formula(value)
    terms = formula.args if formula.is_Add else (formula,)
    way = -1 if all(term.could_extract_minus_sign() for term in terms) else 1
    rest = formula_text(-formula if way < 0 else formula)
    return way, f"({rest})" if formula.is_Add else rest


def factor(value: Any) -> str:
    way, rest = sign_and_rest(value)
    return rest if way > 0 else f"({formula_text(value)})"


def sign(value: Number) -> int | None:
    """The sign, if it is the same for all values of the symbols and that is quick to prove."""
    return value.algebra.signs.known(value) if terms_in(value) <= _MOST_TO_PROVE else None
