"""How a step writes and tests a value, which is a float or, in a solution in symbols, an exact number.

`strmech.exact.writing` loads SymPy, which is slow. So each function imports it only when it meets an exact number.
"""

import re
from collections.abc import Iterable
from typing import Any

from strmech.core import text
from strmech.core.rounding import is_exact, zero_if_noise


def number(value: Any) -> str:
    """The value as a textbook prints it: a float to four figures, an exact number as a formula."""
    if is_exact(value):
        from strmech.exact import writing

        return writing.formula_text(value)
    return text.number(value)


def amount(value: Any, unit: str) -> str:
    """The value with its unit, if there is one."""
    return f"{number(value)} {unit}" if unit else number(value)


def name_text(value: Any) -> str:
    """The value as part of a name, which a user may have to type."""
    return repr(value) if is_exact(value) else text.number(value)


def factor(value: Any) -> str:
    """The value in a product: in brackets if it is negative or a sum."""
    if is_exact(value):
        from strmech.exact import writing

        return writing.factor(value)
    return text.factor(value)


def cube_text(value: Any) -> str:
    """The value cubed. A formula goes in brackets, unless it is a single symbol or a whole number."""
    base = number(value)
    if is_exact(value) and not base.isalnum():
        base = f"({base})"
    return text.power(base, 3)


def sign_and_rest(value: Any) -> tuple[float, str]:
    """A number with the sign that the value is written with, and the text that follows that sign."""
    if is_exact(value):
        from strmech.exact import writing

        return writing.sign_and_rest(value)
    return value, text.number(abs(value))


def sum_text(values: Iterable[Any]) -> str:
    """The values written as one sum, with the zeros left out.

    >>> sum_text([4.0, 0.0, -1.5])
    '4 − 1.5'
    """
    return text.signed_sum(sign_and_rest(value) for value in values if value)


def sign(value: Any) -> int | None:
    """The sign as 1, 0 or −1, or None if it depends on the values of symbols."""
    if is_exact(value):
        from strmech.exact import writing

        return writing.sign(value)
    if value > 0:
        return 1
    if value < 0:
        return -1
    return 0


def size_of(value: Any) -> float:
    """The absolute value as a float. An exact number is taken at the sample values of its symbols."""
    return abs(float(value))


def with_sign_removed(value: Any) -> Any:
    """The value or its negative, whichever is positive: for an exact number, at the sample values of its symbols."""
    return -value if float(value) < 0 else value


def first_factor(unsigned_text: str, value: Any) -> str:
    """The text of a value as it opens a product: in brackets if it is a formula that is a product or a fraction."""
    is_compound = is_exact(value) and any(sign in text.plain(unsigned_text) for sign in "·/")
    if is_compound and not value.formula.is_Add:
        return f"({unsigned_text})"
    return unsigned_text


def negligible(value: Any, limit: float) -> bool:
    """Whether the value is zero. Only a float is allowed a rounding error, of up to `limit`."""
    return not zero_if_noise(value, limit)


def product_term(first: Any, second: Any) -> tuple[float, str]:
    """The sign and the unsigned text of a product, as a term for `signed_sum`."""
    first_sign, first_text = sign_and_rest(with_sign_removed(first))
    second_sign, second_text = sign_and_rest(with_sign_removed(second))
    sense = float(first) * float(second) * first_sign * second_sign
    return sense, f"{first_factor(first_text, first)}·{second_text}"


def equalities(*members: str) -> str:
    """The texts joined by equals signs, less any that is empty or only repeats the next, which may have a unit.

    >>> equalities("Q", "", "4·6", "24", "24 kN")
    'Q = 4·6 = 24 kN'
    """
    written = [member for member in members if member]
    kept = []
    for member, following in zip(written, [*written[1:], ""]):
        repeats = re.fullmatch(re.escape(text.plain(member)) + r"( [^\W\d]\S*)?", text.plain(following))
        if not repeats:
            kept.append(member)
    return " = ".join(kept)
