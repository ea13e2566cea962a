"""What a student typed, as a number or an option. The text is parsed as arithmetic and never run as code."""

import ast
import math
import operator
import re
from collections.abc import Callable, Sequence

from strmech.core.text import join_names

LONGEST_ANSWER = 120
"""In characters. Longer text is not read as a number, and is cut short where it is shown."""

_MOST_OPTIONS_LISTED = 20

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_TYPESET_TO_PYTHON = str.maketrans({"−": "-", "–": "-", "·": "*", "×": "*", "^": "**", "\u00a0": " "})

_AMBIGUOUS_COMMA = re.compile(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)")
"""A number such as 1,250, whose comma may be a decimal comma or may separate thousands."""

_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")

_LEADING_ZEROS = re.compile(r"(?<![\d.])0+(?=\d)")
"""As in 007, which Python refuses to read."""

_ARITHMETIC = re.compile(r"(?:[-+*/(). \d]|sqrt|(?<=[\d.])[eE](?=[-+]?\d))+")
"""Text made only of operators, brackets, digits, the word sqrt, and the e of an exponent as in 2e-3."""


class Unreadable(ValueError):
    """The text is no number; the message says what would be."""


def read_number(text: str, unit: str = "") -> float:
    """The value of a number or a short arithmetic expression, with or without its unit.

    >>> read_number("−12,5 kN", "kN"), read_number("40/sqrt(16)")
    (-12.5, 10.0)
    """
    if len(text) > LONGEST_ANSWER:
        raise Unreadable("That is too long. Type the number itself.")
    expression = _in_python_notation(_without_unit(text.strip(), unit))
    try:
        value = _value_of_expression(expression)
    except (SyntaxError, KeyError, ValueError, ArithmeticError):
        value = math.nan
    if not math.isfinite(value):
        in_unit = f" in {unit}" if unit else ""
        raise Unreadable(f"Type a number{in_unit}, such as -12.5, or a sum such as 40/3.")
    return value


def _without_unit(text: str, unit: str) -> str:
    """The text with the unit taken off its end. The unit kN·m may also be typed as kNm, kN m, kN*m or kn.m."""
    if not unit:
        return text
    factors = [re.escape(factor) for factor in unit.split("·")]
    unit_pattern = r"[\s*·.]?".join(factors)
    return re.sub(rf"\s*{unit_pattern}$", "", text, flags=re.IGNORECASE)


def _in_python_notation(text: str) -> str:
    text = text.translate(_TYPESET_TO_PYTHON).strip()
    ambiguous = _AMBIGUOUS_COMMA.search(text)
    if ambiguous:
        typed = ambiguous[0]
        as_decimal = typed.replace(",", ".")
        as_thousands = typed.replace(",", "")
        raise Unreadable(f"Is {typed} meant as {as_decimal} or as {as_thousands}? Type it one of those ways.")
    text = _DECIMAL_COMMA.sub(".", text)
    return _LEADING_ZEROS.sub("", text)


def _value_of_expression(expression: str) -> float:
    if not _ARITHMETIC.fullmatch(expression):
        raise SyntaxError
    return _value_of_node(ast.parse(expression, mode="eval").body)


def _value_of_node(node: ast.expr) -> float:
    """The value of a branch of the syntax tree. Only numbers, `_OPERATORS` and sqrt are allowed in it."""
    match node:
        case ast.Constant(value=int(value) | float(value)):
            return float(value)
        case ast.UnaryOp(op, operand):
            operation = _OPERATORS[type(op)]
            return operation(_value_of_node(operand))
        case ast.BinOp(left, op, right):
            operation = _OPERATORS[type(op)]
            return operation(_value_of_node(left), _value_of_node(right))
        case ast.Call(ast.Name("sqrt"), [argument], []):
            return math.sqrt(_value_of_node(argument))
    raise SyntaxError


def read_option(text: str, options: Sequence[str]) -> str | None:
    """The option that the text names, in upper or lower case, or None if it names none."""
    typed = text.strip().casefold()
    for option in options:
        if option.casefold() == typed:
            return option
    return None


def options_text(options: Sequence[str]) -> str:
    """The options as they are typed in a cell.

    >>> print(options_text(["stable", "unstable"]))
    "stable" or "unstable"
    """
    quoted = [f'"{option}"' for option in options]
    return join_names(quoted, _MOST_OPTIONS_LISTED, "or")
