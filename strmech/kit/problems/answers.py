"""What a student typed, as a number. The text is parsed as arithmetic and never run as code."""

import ast
import math
import operator
import re
from collections.abc import Callable

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_TYPESET = str.maketrans({"−": "-", "–": "-", "·": "*", "×": "*", "^": "**", "\u00a0": " "})
_LONGEST = 120


class Unreadable(ValueError):
    """The text is no number; the message says what would be."""


def read_number(text: str, unit: str = "") -> float:
    """The value of a number or a short sum, with or without its unit.

    >>> read_number("−12,5 kN", "kN"), read_number("40/sqrt(16)")
    (-12.5, 10.0)
    """
    if len(text) > _LONGEST:
        raise Unreadable("That is too long. Type the number itself.")
    text = text.strip()
    if unit:
        spelt = r"[\s*·.]?".join(map(re.escape, unit.split("·")))
        text = re.sub(rf"\s*{spelt}$", "", text, flags=re.IGNORECASE)
    text = text.translate(_TYPESET).strip()
    if found := re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", text):
        point, whole = found[0].replace(",", "."), found[0].replace(",", "")
        raise Unreadable(f"Is {found[0]} meant as {point} or as {whole}? Type it one of those ways.")
    text = re.sub(r"(?<![\d.])0+(?=\d)", "", re.sub(r"(?<=\d),(?=\d)", ".", text))
    try:
        if not re.fullmatch(r"(?:[-+*/(). \d]|sqrt|(?<=[\d.])[eE](?=[-+]?\d))+", text):
            raise SyntaxError
        value = _value(ast.parse(text, mode="eval").body)
    except (SyntaxError, KeyError, ValueError, ArithmeticError):
        value = math.nan
    if not math.isfinite(value):
        raise Unreadable(f"Type a number{f' in {unit}' if unit else ''}, such as -12.5, or a sum such as 40/3.")
    return value


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=int(value) | float(value)):
            return float(value)
        case ast.UnaryOp(op, operand):
            return _OPERATORS[type(op)](_value(operand))
        case ast.BinOp(left, op, right):
            return _OPERATORS[type(op)](_value(left), _value(right))
        case ast.Call(ast.Name("sqrt"), [argument], []):
            return math.sqrt(_value(argument))
    raise SyntaxError
