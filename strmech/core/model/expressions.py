"""Arithmetic typed in a model, such as "3*a/2". It is read into a list of operations, and never run as code."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError

FUNCTIONS = ("sqrt", "sin", "cos", "tan")

NAME = re.compile(r"[^\W\d_⁰-⁹¹²³][^\W⁰-⁹¹²³]*")
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE](?P<exponent>[-+]?[0-9]+))?")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|{NAME.pattern}|\*\*|\S")
_TYPESET = str.maketrans({"−": "-", "–": "-", "·": "*", "×": "*", "^": "**", "²": "**2", "³": "**3", "⁴": "**4"})
_BINARY = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}

Operation = tuple[str, Any]


class Expression(NamedTuple):
    """`program` is in postfix order. `angles` are the symbols that stand alone in a sin, cos or tan."""

    text: str
    program: tuple[Operation, ...]
    symbols: tuple[str, ...]
    angles: frozenset[str]

    def evaluate(self, meanings: Mapping[str, Callable[..., Any]]) -> Any:
        """The value in any kind of number. `meanings` has "number", "symbol", "pi" and each of the functions."""
        stack: list[Any] = []
        for name, argument in self.program:
            if name in _BINARY:
                stack[-2:] = [_BINARY[name](*stack[-2:])]
            elif name == "negate":
                stack[-1] = -stack[-1]
            elif name == "power":
                stack[-1] = stack[-1] ** argument
            elif name in FUNCTIONS:
                stack[-1] = meanings[name](stack[-1])
            else:
                stack.append(meanings[name](argument))
        return stack[0]

    def value(self, symbol: Callable[[str], float]) -> float:
        """The value as a float, or nan if it has none."""
        meanings = {name: getattr(math, name) for name in FUNCTIONS}
        try:
            return float(self.evaluate(meanings | {"number": float, "symbol": symbol, "pi": lambda _: math.pi}))
        except (ZeroDivisionError, ValueError, OverflowError):
            return math.nan

    def replaced(self, texts: Mapping[str, str]) -> str:
        """The text with these symbols replaced."""
        tokens = _tokens(self.text)
        if len(tokens) == 1:
            return texts.get(tokens[0], self.text)
        return "".join(as_factor(texts[token]) if token in texts else token for token in tokens)


def as_factor(text: str) -> str:
    """The text, safe to stand as a factor or under a power."""
    return text if NAME.fullmatch(text) or _NUMBER.fullmatch(text) else f"({text})"


def parse(text: str, place: str) -> Expression:
    """The expression in a text; `place` opens any error.

    >>> parse("3*a/2 + sqrt(16)", "x").value({"a": 2}.get)
    7.0
    """
    try:
        return _parsed(text.strip())
    except _Unreadable as error:
        quoted = repr(text if len(text) <= 60 else text[:57] + "...")
        raise ModelError(f'{place} = {quoted} is not a number or a formula such as "3*a/2": {error}') from None


class _Unreadable(Exception):
    pass


def _tokens(text: str) -> list[str]:
    return [found[0] for found in _TOKEN.finditer(text.translate(_TYPESET))]


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Expression:
    if len(text) > tolerances.MAX_FORMULA_LENGTH:
        raise _Unreadable(f"it is longer than {tolerances.MAX_FORMULA_LENGTH:,} characters. Shorten it.")
    reader = _ExpressionParser(_tokens(text))
    reader.sum(0)
    if reader.next:
        raise reader.unexpected()
    program = tuple(reader.program)
    symbols = tuple(dict.fromkeys(name for kind, name in program if kind == "symbol"))
    pairs = pairwise(program)
    angles = frozenset(name for (kind, name), (then, _) in pairs if kind == "symbol" and then in FUNCTIONS[1:])
    return Expression(text, program, symbols, angles)


class _ExpressionParser:
    """Recursive descent. Each rule returns the degree of what it read, which bounds the work of expanding it."""

    def __init__(self, tokens: list[str]) -> None:
        self.tokens, self.program = tokens[::-1], list[Operation]()

    @property
    def next(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def unexpected(self) -> _Unreadable:
        if not self.next:
            return _Unreadable("it ends too soon. Finish it, and close every bracket.")
        if self.next == "(" or NAME.fullmatch(self.next) or _NUMBER.fullmatch(self.next):
            return _Unreadable(f"write * before {self.next[:20]!r} for a product, and leave units out.")
        if self.next == "√":
            return _Unreadable("write a root with sqrt, as in a*sqrt(2).")
        if self.next == ",":
            return _Unreadable("it has a comma. Write a decimal point, and no thousands separator.")
        return _Unreadable(f"{self.next!r} is out of place. Use numbers, symbols, + - * / **, brackets and sqrt.")

    def sum(self, depth: int) -> float:
        degree = self.product(depth)
        while self.next in ("+", "-"):
            sign = self.tokens.pop()
            degree = max(degree, self.product(depth))
            self.program.append((sign, None))
        return degree

    def product(self, depth: int) -> float:
        degree = self.signed(depth)
        while self.next in ("*", "/"):
            sign = self.tokens.pop()
            degree = _bounded(degree + self.signed(depth))
            self.program.append((sign, None))
        return degree

    def signed(self, depth: int) -> float:
        if depth > tolerances.MAX_FORMULA_DEPTH:
            raise _Unreadable(f"it is nested more than {tolerances.MAX_FORMULA_DEPTH} deep. Write it more simply.")
        if self.next in ("+", "-"):
            sign, degree = self.tokens.pop(), self.signed(depth + 1)
            self.program += [("negate", None)] * (sign == "-")
            return degree
        degree = self.atom(depth)
        if self.next == "°":
            self.tokens.pop()
            self.program += [("pi", None), ("*", None), ("number", Fraction(180)), ("/", None)]
        if self.next != "**":
            return degree
        self.tokens.pop()
        exponent = self.exponent(depth + 1)
        degree = _bounded(degree * float(min(abs(exponent), Fraction(10_000))))
        self.program += [("sqrt", None)] * (exponent.denominator == 2) + [("power", exponent.numerator)]
        return degree

    def exponent(self, depth: int) -> Fraction:
        start = len(self.program)
        self.signed(depth)
        own, self.program[start:] = tuple(self.program[start:]), []
        try:
            value = Expression("", own, (), frozenset()).evaluate({"number": Fraction})
        except (KeyError, ZeroDivisionError):
            value = None
        if value is None or value.denominator > 2:
            raise _Unreadable("a power must be a whole number or a half, such as 3, -1 or (3/2).")
        return value

    def atom(self, depth: int) -> float:
        token = self.next
        if token == "(":
            self.tokens.pop()
            degree = self.sum(depth + 1)
            if self.next != ")":
                raise self.unexpected()
            self.tokens.pop()
            return degree
        if found := _NUMBER.fullmatch(token):
            if len(token) > 60 or abs(int(found["exponent"] or 0)) > 60:
                raise _Unreadable("a number in it is too long or too large. Keep within 1e-30 to 1e30.")
            value = Fraction(self.tokens.pop())
            self.program.append(("number", value))
            return (value.numerator * value.denominator or 1).bit_length() / 20
        if not NAME.fullmatch(token):
            raise self.unexpected()
        return self.named(self.tokens.pop(), depth)

    def named(self, name: str, depth: int) -> float:
        if name not in FUNCTIONS:
            if self.next == "(":
                raise _Unreadable(f"the only functions are sqrt, sin, cos and tan. For a product write {name[:20]}*(.")
            if name.casefold() in ("nan", "inf", "infinity", "oo", "zoo") or len(name) > 30:
                raise _Unreadable(f"{name[:30]!r} cannot be a symbol. Give a finite number, or a shorter name.")
            self.program.append(("pi", None) if name in ("pi", "π") else ("symbol", name))
            return 1
        if self.next != "(":
            raise _Unreadable(f"{name} needs brackets, as in {name}(a).")
        start, degree = len(self.program), self.atom(depth + 1)
        if name != "sqrt" and [kind for kind, _ in self.program[start:]] == ["number"] and self.program[-1][1]:
            raise _Unreadable(f"angles are in radians. For thirty degrees write {name}(pi/6) or {name}(30°).")
        self.program.append((name, None))
        return degree


def _bounded(degree: float) -> float:
    if degree > tolerances.MAX_FORMULA_DEGREE:
        raise _Unreadable(f"its powers are too high. Keep the degree within {tolerances.MAX_FORMULA_DEGREE}.")
    return degree
