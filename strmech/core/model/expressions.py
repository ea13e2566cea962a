"""Arithmetic typed in a model, such as "3*a/2". It is read into a list of operations, and never run as code."""

from __future__ import annotations

import math
import operator
import re
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError

_TRIGONOMETRIC = ("sin", "cos", "tan")
FUNCTIONS = ("sqrt", *_TRIGONOMETRIC)
PI_NAMES = ("pi", "π")
_NOT_FINITE = ("nan", "inf", "infinity", "oo", "zoo")

NAME = re.compile(r"[^\W\d_⁰-⁹¹²³][^\W⁰-⁹¹²³]*")
"""A letter of any alphabet, and then letters, digits and underscores. A superscript is a power, so it ends the name."""

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE](?P<exponent>[-+]?[0-9]+))?")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|{NAME.pattern}|\*\*|\S")
_TO_PLAIN_SIGNS = str.maketrans({"−": "-", "–": "-", "·": "*", "×": "*", "^": "**", "²": "**2", "³": "**3", "⁴": "**4"})
_BINARY_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}

_MAX_NAME_LENGTH = 30
_MAX_NUMBER_LENGTH = 60
_MAX_POWER_OF_TEN = 60

_BITS_PER_DEGREE = 20
"""A long number is costly in exact arithmetic too: about six digits of it count as much as one symbol."""

_HUGE_EXPONENT = Fraction(10_000)
"""A larger exponent counts as this one in the degree, so that it cannot overflow a float."""

Operation = tuple[str, Any]
"""The name of an operation, and its argument or None: ("number", 3), ("symbol", "a"), ("*", None), ("power", 2)."""

_DEGREES_TO_RADIANS: list[Operation] = [("pi", None), ("*", None), ("number", Fraction(180)), ("/", None)]


class Expression(NamedTuple):
    """A formula that has been read.

    `program` has its operations in postfix order: "3*a/2" is 3, a, *, 2, /. `angles` are the symbols that stand alone
    in a sin, cos or tan.
    """

    text: str
    program: tuple[Operation, ...]
    symbols: tuple[str, ...]
    angles: frozenset[str]

    def evaluate(self, meanings: Mapping[str, Callable[..., Any]]) -> Any:
        """The value in any kind of number. `meanings` has "number", "symbol", "pi" and each of the functions."""
        return _run(self.program, meanings)

    def value(self, symbol: Callable[[str], float]) -> float:
        """The value as a float, or nan if it has none. `symbol` gives the value of each symbol from its name."""
        meanings = {name: getattr(math, name) for name in FUNCTIONS}
        meanings |= {"number": float, "symbol": symbol, "pi": lambda _: math.pi}
        try:
            return float(self.evaluate(meanings))
        except (ZeroDivisionError, ValueError, OverflowError):
            return math.nan

    def text_after_substituting(self, texts: Mapping[str, str]) -> str:
        """The text with each symbol in `texts` replaced by its formula, in brackets where they may be needed."""
        tokens = _split_into_tokens(self.text)
        if len(tokens) == 1:
            return texts.get(tokens[0], self.text)
        return "".join(as_factor(texts[token]) if token in texts else token for token in tokens)


def _run(program: Iterable[Operation], meanings: Mapping[str, Callable[..., Any]]) -> Any:
    """The value of a program. Each operation takes its operands from the top of a stack and leaves its result there."""
    stack: list[Any] = []
    for name, argument in program:
        if name in _BINARY_OPERATORS:
            right = stack.pop()
            left = stack.pop()
            result = _BINARY_OPERATORS[name](left, right)
        elif name == "negate":
            result = -stack.pop()
        elif name == "power":
            result = stack.pop() ** argument
        elif name in FUNCTIONS:
            result = meanings[name](stack.pop())
        else:  # a number, a symbol or pi
            result = meanings[name](argument)
        stack.append(result)
    return stack[0]


def as_factor(text: str) -> str:
    """The text, safe to stand as a factor or under a power."""
    if NAME.fullmatch(text) or _NUMBER.fullmatch(text):
        return text
    return f"({text})"


def parse(text: str, place: str) -> Expression:
    """The expression in a text; `place` opens any error.

    >>> parse("3*a/2 + sqrt(16)", "x").value({"a": 2}.get)
    7.0
    """
    try:
        return _parse_text(text.strip())
    except _ParseError as error:
        shortened = text if len(text) <= 60 else text[:57] + "..."
        raise ModelError(f'{place} = {shortened!r} is not a number or a formula such as "3*a/2": {error}') from None


class _ParseError(Exception):
    """Why a text is no formula. `parse` adds where in the model it stands."""


def _split_into_tokens(text: str) -> list[str]:
    """The numbers, names and signs of a text, in order."""
    return [match[0] for match in _TOKEN.finditer(text.translate(_TO_PLAIN_SIGNS))]


# A model repeats its few formulas many times, and each step of a chained build reads them again.
@lru_cache(maxsize=4096)
def _parse_text(text: str) -> Expression:
    if len(text) > tolerances.MAX_FORMULA_LENGTH:
        raise _ParseError(f"it is longer than {tolerances.MAX_FORMULA_LENGTH:,} characters. Shorten it.")
    parser = _ExpressionParser(_split_into_tokens(text))
    parser.read_sum(depth=0)
    if parser.next_token:
        raise parser.unexpected_token_error()
    program = tuple(parser.program)

    symbols = [argument for name, argument in program if name == "symbol"]
    angles = set()
    for (name, argument), (next_name, _) in pairwise(program):
        if name == "symbol" and next_name in _TRIGONOMETRIC:
            angles.add(argument)
    return Expression(text, program, tuple(dict.fromkeys(symbols)), frozenset(angles))


class _ExpressionParser:
    """A parser by recursive descent, with a method for each rule of this grammar:

        sum      product, then any number of (+ or -) product
        product  factor, then any number of (* or /) factor
        factor   (+ or -) factor; or an atom, then perhaps °, then perhaps ** factor
        atom     a number, a symbol, pi, a function of a sum, or a sum in brackets

    Each method adds the operations that it reads to `program`. It returns their degree as a polynomial, which bounds
    the work of expanding them. `depth` counts the brackets, signs and powers around the place being read.
    """

    def __init__(self, tokens: list[str]) -> None:
        self.unread = deque(tokens)
        self.program: list[Operation] = []

    @property
    def next_token(self) -> str:
        """The token that comes next, or "" at the end."""
        return self.unread[0] if self.unread else ""

    def take_token(self) -> str:
        return self.unread.popleft()

    def unexpected_token_error(self) -> _ParseError:
        token = self.next_token
        if not token:
            return _ParseError("it ends too soon. Finish it, and close every bracket.")
        if token == "(" or NAME.fullmatch(token) or _NUMBER.fullmatch(token):
            return _ParseError(f"write * before {token[:20]!r} for a product, and leave units out.")
        if token == "√":
            return _ParseError("write a root with sqrt, as in a*sqrt(2).")
        if token == ",":
            return _ParseError("it has a comma. Write a decimal point, and no thousands separator.")
        return _ParseError(f"{token!r} is out of place. Use numbers, symbols, + - * / **, brackets and sqrt.")

    def read_sum(self, depth: int) -> float:
        degree = self.read_product(depth)
        while self.next_token in ("+", "-"):
            sign = self.take_token()
            degree = max(degree, self.read_product(depth))
            self.program.append((sign, None))
        return degree

    def read_product(self, depth: int) -> float:
        degree = self.read_factor(depth)
        while self.next_token in ("*", "/"):
            sign = self.take_token()
            degree += self.read_factor(depth)
            _check_degree(degree)
            self.program.append((sign, None))
        return degree

    def read_factor(self, depth: int) -> float:
        if depth > tolerances.MAX_FORMULA_DEPTH:
            raise _ParseError(f"it is nested more than {tolerances.MAX_FORMULA_DEPTH} deep. Write it more simply.")
        if self.next_token in ("+", "-"):
            sign = self.take_token()
            degree = self.read_factor(depth + 1)
            if sign == "-":
                self.program.append(("negate", None))
            return degree

        degree = self.read_atom(depth)
        if self.next_token == "°":
            self.take_token()
            self.program += _DEGREES_TO_RADIANS
        if self.next_token == "**":
            self.take_token()
            exponent = self.read_exponent(depth + 1)
            degree *= float(min(abs(exponent), _HUGE_EXPONENT))
            _check_degree(degree)
            # x**(n/2) is sqrt(x)**n.
            if exponent.denominator == 2:
                self.program.append(("sqrt", None))
            self.program.append(("power", exponent.numerator))
        return degree

    def read_exponent(self, depth: int) -> Fraction:
        """The value of an exponent. It is worked out at once, and its operations are taken off the program."""
        start = len(self.program)
        self.read_factor(depth)
        operations = self.program[start:]
        del self.program[start:]
        try:
            # Only numbers are given a meaning, so a symbol, pi or a function raises KeyError.
            value = _run(operations, {"number": Fraction})
        except (KeyError, ZeroDivisionError):
            value = None
        if value is None or value.denominator > 2:
            raise _ParseError("a power must be a whole number or a half, such as 3, -1 or (3/2).")
        return value

    def read_atom(self, depth: int) -> float:
        token = self.next_token
        if token == "(":
            return self.read_brackets(depth)
        if number := _NUMBER.fullmatch(token):
            return self.read_number(power_of_ten=number["exponent"] or "0")
        if token in FUNCTIONS:
            return self.read_function(depth)
        if NAME.fullmatch(token):
            return self.read_symbol()
        raise self.unexpected_token_error()

    def read_brackets(self, depth: int) -> float:
        self.take_token()
        degree = self.read_sum(depth + 1)
        if self.next_token != ")":
            raise self.unexpected_token_error()
        self.take_token()
        return degree

    def read_number(self, power_of_ten: str) -> float:
        token = self.take_token()
        if len(token) > _MAX_NUMBER_LENGTH or abs(int(power_of_ten)) > _MAX_POWER_OF_TEN:
            raise _ParseError("a number in it is too long or too large. Keep within 1e-30 to 1e30.")
        value = Fraction(token)
        self.program.append(("number", value))
        bits = max(value.numerator * value.denominator, 1).bit_length()
        return bits / _BITS_PER_DEGREE

    def read_symbol(self) -> float:
        name = self.take_token()
        if self.next_token == "(":
            raise _ParseError(f"the only functions are sqrt, sin, cos and tan. For a product write {name[:20]}*(.")
        if name.casefold() in _NOT_FINITE or len(name) > _MAX_NAME_LENGTH:
            raise _ParseError(f"{name[:30]!r} cannot be a symbol. Give a finite number, or a shorter name.")
        if name in PI_NAMES:
            self.program.append(("pi", None))
        else:
            self.program.append(("symbol", name))
        return 1

    def read_function(self, depth: int) -> float:
        name = self.take_token()
        if self.next_token != "(":
            raise _ParseError(f"{name} needs brackets, as in {name}(a).")
        start = len(self.program)
        degree = self.read_brackets(depth + 1)
        # Whoever writes sin(30) means degrees.
        if name in _TRIGONOMETRIC and _is_nonzero_number(self.program[start:]):
            raise _ParseError(f"angles are in radians. For thirty degrees write {name}(pi/6) or {name}(30°).")
        self.program.append((name, None))
        return degree


def _is_nonzero_number(operations: list[Operation]) -> bool:
    if len(operations) != 1:
        return False
    name, argument = operations[0]
    return name == "number" and argument != 0


def _check_degree(degree: float) -> None:
    if degree > tolerances.MAX_FORMULA_DEGREE:
        raise _ParseError(f"its powers are too high. Keep the degree within {tolerances.MAX_FORMULA_DEGREE}.")
