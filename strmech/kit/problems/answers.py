"""What a student typed, as a number or an option. The text is parsed as arithmetic and never run as code."""

import ast
import math
import operator
import re
from collections.abc import Callable, Sequence

from strmech.core.text import join_names
from strmech.kit.problems import typed_notation
from strmech.kit.problems.problem import first_wording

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

_WITH_FUNCTIONS = re.compile(r"(?:[-+*/(). \d]|sqrt|sin|cos|tan|ln|exp|deg|rad|pi|(?<=[\d.])[eE](?=[-+]?\d))+")

_FUNCTIONS: dict[str, Callable[[float], float]] = {"sqrt": math.sqrt, "ln": math.log, "exp": math.exp}
_TRIGONOMETRIC: dict[str, Callable[[float], float]] = {"sin": math.sin, "cos": math.cos, "tan": math.tan}
_TO_RADIANS: dict[str, Callable[[float], float]] = {"deg": math.radians, "rad": float}


class Unreadable(ValueError):
    """The text is no number; the message says what would be."""


def read_number(text: str, unit: str = "") -> float:
    """The value of a number or a short arithmetic expression, as a student writes it, with or without its unit.

    >>> read_number("−12,5 kN", "kN"), read_number("R_A = 40/√16"), read_number("96 kN-m", "kN·m"), read_number("2 %")
    (-12.5, 10.0, 96.0, 0.02)
    """
    _refuse_if_too_long(text)
    text = typed_notation.without_unit(typed_notation.without_name(text), unit)
    if text.endswith("%") and not unit:
        text = f"({text[:-1]})/100"
    return _checked_value(_in_python_notation(typed_notation.as_arithmetic(text)), unit, _WITH_FUNCTIONS)


def read_recorded_number(text: str, unit: str = "") -> float:
    """The value of text in an answer record. It knows only plain arithmetic and sqrt, and must never learn more.

    An answer sheet records a number for whatever it can read. So text in a record was unreadable when it was typed,
    and the student was told so. To read it after an upgrade would change the marks of work that was handed in.
    """
    _refuse_if_too_long(text)
    return _checked_value(_in_python_notation(_without_plain_unit(text.strip(), unit)), unit, _ARITHMETIC)


def _refuse_if_too_long(text: str) -> None:
    if len(text) > LONGEST_ANSWER:
        raise Unreadable("That is too long. Type the number itself.")


def _checked_value(expression: str, unit: str, allowed: re.Pattern[str]) -> float:
    try:
        value = _value_of_node(ast.parse(expression, mode="eval").body) if allowed.fullmatch(expression) else math.nan
    except Unreadable:
        raise
    except (SyntaxError, KeyError, ValueError, ArithmeticError):
        value = math.nan
    if not math.isfinite(value):
        in_unit = f" in {unit}" if unit else ""
        raise Unreadable(f"Type a number{in_unit}, such as -12.5, or an arithmetic expression such as 40/3.")
    return value


def _without_plain_unit(text: str, unit: str) -> str:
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


def _value_of_node(node: ast.expr, *, is_angle: bool = False) -> float:
    """The value of a branch of the syntax tree. Only numbers, π, `_OPERATORS` and the functions above are allowed."""
    match node:
        case ast.Constant(value=int(value) | float(value)):
            return float(value)
        case ast.Name("pi"):
            return math.pi
        case ast.UnaryOp(op, operand):
            return _OPERATORS[type(op)](_value_of_node(operand, is_angle=is_angle))
        case ast.BinOp(left, op, right):
            operands = _value_of_node(left, is_angle=is_angle), _value_of_node(right, is_angle=is_angle)
            return _OPERATORS[type(op)](*operands)
        case ast.Call(ast.Name(name), [angle], []) if name in _TRIGONOMETRIC:
            _require_unit_of_angle(name, angle)
            return _TRIGONOMETRIC[name](_value_of_node(angle, is_angle=True))
        case ast.Call(ast.Name(name), [argument], []) if name in _TO_RADIANS and is_angle:
            return _TO_RADIANS[name](_value_of_node(argument))
        case ast.Call(ast.Name(name), [argument], []):
            return _FUNCTIONS[name](_value_of_node(argument))
    raise SyntaxError


def _require_unit_of_angle(function: str, angle: ast.expr) -> None:
    """A calculator may be set to degrees or to radians, so a bare angle could mean either. One with π is in radians."""
    match angle:
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            _require_unit_of_angle(function, left)
            _require_unit_of_angle(function, right)
        case _ if not any(isinstance(node, ast.Name) and node.id in (*_TO_RADIANS, "pi") for node in ast.walk(angle)):
            typed = f"{_value_of_node(angle):g}"
            raise Unreadable(
                f"Is the angle {typed} in degrees? Then type {function}({typed}°) or {function}({typed} deg). "
                f"For radians, type {function}({typed} rad)."
            )


def read_option(text: str, options: Sequence[str]) -> str | None:
    """The option that the text names, in upper or lower case or in its former wording; or else None."""
    typed = text.strip().casefold()
    for option in options:
        if option.casefold() == typed:
            return option
    return next((option for option in options if first_wording(option).casefold() == typed), None)


def options_text(options: Sequence[str]) -> str:
    """The options as they are typed in a cell.

    >>> print(options_text(["stable", "unstable"]))
    "stable" or "unstable"
    """
    quoted = [f'"{option}"' for option in options]
    return join_names(quoted, _MOST_OPTIONS_LISTED, "or")
