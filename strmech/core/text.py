"""Numbers, subscripts and lists as they are printed for people."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar

# Subscripts, powers, fractions and matrices are marked by private-use characters, which no name in a model may hold.
_OPEN, _CLOSE = "\ue000", "\ue001"
_SUBSCRIPT = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE}]*){_CLOSE}")
POWER = re.compile("\ue009([^\ue009\ue00a]*)\ue00a")
FRACTION = re.compile("\ue002([^\ue002-\ue004]*)\ue003([^\ue002-\ue004]*)\ue004")
MATRIX = re.compile("\ue005([^\ue005\ue008]*)\ue008")
NEXT_CELL, NEXT_ROW = "\ue006", "\ue007"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

SPELLING: ContextVar[Callable[[float], str] | None] = ContextVar("spelling", default=None)
"""While a picture in symbols is drawn, this gives the formula that each number stands for."""


def ascii_number(value: float, digits: int = 6) -> str:
    """The value to `digits` significant figures, as Python would read it.

    >>> ascii_number(29.999999999999996), ascii_number(-0.0), ascii_number(1.125, 3)
    ('30', '0', '1.13')
    """
    # The nudge rounds a tie away from zero whichever side of it the rounding error fell.
    return f"{value * (1 + 1e-11) + 0.0:.{digits}g}"


def number(value: float, digits: int = 4) -> str:
    """The value as a textbook prints it.

    >>> number(-1.66666), number(123456.7), number(0.000012)
    ('−1.667', '123457', '1.2×10⁻⁵')
    """
    if spell := SPELLING.get():
        return spell(value)
    if not math.isfinite(value):
        return "—" if math.isnan(value) else "∞" if value > 0 else "−∞"
    if 10**digits - 0.5 <= abs(value) < 999_999:
        digits = len(str(round(abs(value))))
    mantissa, _, exponent = ascii_number(value, digits).partition("e")
    power = f"×10{superscript(int(exponent))}" if exponent else ""
    return mantissa.replace("-", "−") + power


def factor(value: float) -> str:
    """The value as a factor in a product: in brackets when negative."""
    return f"({number(value)})" if value < 0 else number(value)


def superscript(power: int) -> str:
    """The integer as a superscript."""
    return str(power).translate(_RAISED)


def amount(value: float, unit: str) -> str:
    """The value with its unit, if there is one."""
    return f"{number(value)} {unit}" if unit else number(value)


def signed_sum(terms: Iterable[tuple[float, str]]) -> str:
    """The terms, each a sign and its unsigned text, written as one sum.

    >>> signed_sum([(-1, "a"), (1, "b"), (-1, "c")])
    '−a + b − c'
    """
    text = "".join(f" {'−' if sign < 0 else '+'} {term}" for sign, term in terms)
    return ("−" if text[1] == "−" else "") + text[3:] if text else "0"


def sub(symbol: str, index: object) -> str:
    """The symbol with a subscript, in the form that every renderer understands."""
    return f"{symbol}{_OPEN}{index}{_CLOSE}"


def power(base: str, exponent: object) -> str:
    """The base with a raised exponent."""
    return base + (superscript(exponent) if isinstance(exponent, int) else f"\ue009{exponent}\ue00a")


def frac(above: str, below: str) -> str:
    """A fraction, stacked where a formula is typeset.

    >>> plain(frac("a + b", "2") + " = " + frac(frac("1", "3"), "2·c"))
    '(a + b)/2 = (1/3)/(2·c)'
    """
    return f"\ue002{above}\ue003{below}\ue004"


def matrix(rows: Iterable[Iterable[str]]) -> str:
    """A matrix, set in brackets where a formula is typeset; a column is a matrix with one cell to a row."""
    return f"\ue005{NEXT_ROW.join(NEXT_CELL.join(row) for row in rows)}\ue008"


def _on_one_line(text: str) -> str:
    def slashed(found: re.Match[str]) -> str:
        above, below = found.groups()
        return "/".join(
            f"({part})" if re.search(signs, part) else part for part, signs in ((above, "[ /]"), (below, "[ /·]"))
        )

    count = 1
    while count:
        text, count = FRACTION.subn(slashed, text)
    text = MATRIX.sub(lambda found: f"[{found[1].replace(NEXT_CELL, ', ').replace(NEXT_ROW, '; ')}]", text)
    return POWER.sub(r"^\1", text)


def runs(text: str) -> Iterator[tuple[str, bool]]:
    """The stretches of the text, each with whether it is a subscript; control characters become spaces."""
    for i, run in enumerate(_SUBSCRIPT.split(text if text.isprintable() else _on_one_line(text))):
        if run:
            yield run if run.isprintable() else "".join(c if c.isprintable() else " " for c in run), i % 2 == 1


def plain(text: str) -> str:
    """The text for a terminal.

    >>> plain(sub("M", "A") + " = 0")
    'M_A = 0'
    """
    return "".join(f"_{run}" if lowered else run for run, lowered in runs(text))


def join_names(names: Iterable[str], most: int = 8, last: str = "and") -> str:
    """The names as a phrase, cut short after `most`.

    >>> join_names("ABC"), join_names("ABCDE", most=2)
    ('A, B and C', 'A, B and 3 more')
    """
    items = list(names)
    if len(items) > most + 1:
        items = [*items[:most], f"{len(items) - most} more"]
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def count_with_noun(count: int, noun: str) -> str:
    """The count with its noun, in the plural where needed."""
    return f"{count} {noun}{'' if count == 1 else 's'}"


def noun_with_names(noun: str, names: Iterable[str]) -> str:
    """The noun and its names: "node A", or "nodes A and B"."""
    items = list(names)
    return f"{noun}{'' if len(items) == 1 else 's'} {join_names(items)}"


def roman(count: int) -> str:
    """The Roman numeral by which a disc or a storey is known."""
    numeral = ""
    for size, sign in ((100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV")):
        times, count = divmod(count, size)
        numeral += sign * times
    return numeral + "I" * count
