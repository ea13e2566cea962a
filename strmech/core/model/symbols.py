"""Formulas in a model, and what is known of their symbols.

Every formula is held as a float, so that a model in symbols is checked and drawn like any other. A symbol with no
value takes a sample one that keeps to the assumptions. Exact work reads the formulas; numeric work refuses samples.
"""

from __future__ import annotations

import math
import random
import re
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from types import MappingProxyType
from typing import Any, NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model.expressions import Expression, as_factor, parse

_USUAL = {"L": 6, "l": 6, "a": 2, "b": 3, "h": 4, "H": 4, "x": 1.3, "P": 10, "F": 10, "q": 3, "w": 3, "EA": 900}
_USUAL |= {"GA": 900, "A": 300, "alpha": 0.6, "α": 0.6}


class FormulaNumber(float):
    """A number that remembers how it was written. It is `sampled` if a symbol in it has no value."""

    expression: Expression
    sampled: bool
    typed: bool
    """False for a `Fraction` or a SymPy number, which `to_dict` gives back as a number and not as text."""

    def __new__(cls, value: float, expression: Expression, sampled: bool, typed: bool = True) -> FormulaNumber:
        made = super().__new__(cls, value)
        made.expression, made.sampled, made.typed = expression, sampled, typed
        return made

    def __reduce__(self) -> tuple[Any, ...]:
        return FormulaNumber, (float(self), self.expression, self.sampled, self.typed)


class Symbols(NamedTuple):
    """The `values` and `assume` of a model. `sample` has a number for each symbol in use, given or not."""

    values: Mapping[str, float] = MappingProxyType({})
    assume: tuple[str, ...] = ()
    sample: Mapping[str, float] = MappingProxyType({})
    formulas: bool = False
    """Whether any number was written as a formula, with symbols or without."""
    own: Mapping[str, Any] = MappingProxyType({})
    """The user's SymPy symbols that carry assumptions, by name. Answers must come back in these very ones."""


class _Text(str):
    own: dict[str, Any]


def text_with_symbols(text: str, own: Mapping[str, Any]) -> str:
    """The text of a formula, which brings these SymPy symbols along when a model is made from it."""
    if not own:
        return text
    made = _Text(text)
    made.own = dict(own)
    return made


NO_SYMBOLS = Symbols()


def text_of(value: float) -> str:
    return value.expression.text if isinstance(value, FormulaNumber) else repr(float(value)).removesuffix(".0")


def times(value: float, factor: float) -> float:
    """The product, which is a formula if either factor is."""
    formulas = [each for each in (value, factor) if isinstance(each, FormulaNumber)]
    if not formulas:
        return value * factor
    if any(each == 0 and not isinstance(each, FormulaNumber) for each in (value, factor)):
        return 0.0
    if factor == 1 and not isinstance(factor, FormulaNumber):
        return value
    text = f"{as_factor(text_of(factor))}*{as_factor(text_of(value))}"
    sampled, typed = any(each.sampled for each in formulas), any(each.typed for each in formulas)
    return FormulaNumber(value * factor, parse(text, "A factored load"), sampled, typed)


def leaves(parts: Iterable[Any], kind: type) -> list[Any]:
    """Every value of this kind in nested tuples and tables."""
    found, waiting = [], list(parts.values() if isinstance(parts, Mapping) else parts)
    while waiting:
        value = waiting.pop()
        if isinstance(value, kind):
            found.append(value)
        elif isinstance(value, tuple | list):
            waiting += value
        elif isinstance(value, dict | MappingProxyType):
            waiting += value.values()
    return found


def formulas_in(parts: Iterable[Any]) -> list[FormulaNumber]:
    """The different formulas in nested tuples and tables."""
    return list({formula.expression.text: formula for formula in leaves(parts, FormulaNumber)}.values())


def inequalities(text: Any) -> list[tuple[Expression, Expression]]:
    """Each pair (smaller, larger) of a chain such as "a < b < L"."""
    parts = re.split(r"([<>])=?", text.replace("≤", "<").replace("≥", ">")) if isinstance(text, str) else []
    if not 3 <= len(parts) <= 41:
        quoted = repr(text[:60]) if isinstance(text, str) else type(text).__name__
        raise ModelError(
            f'assume: each entry is an inequality such as "a < L", not {quoted}. '
            "For two things that are equal, use one symbol."
        )
    if re.search(r"[,;&]|\band\b", " ".join(parts[2:-1])):
        raise ModelError(f'assume: {text[:60]!r} holds several inequalities. List them, as in ["a < L", "b < L"].')
    sides = [parse(part, "assume: a side") for part in parts[::2]]
    return [(a, b) if sign == "<" else (b, a) for a, sign, b in zip(sides, parts[1::2], sides[1:])]


class Scope:
    """The symbols of the model that is being read."""

    def __init__(self, values: Mapping[str, float], assume: tuple[str, ...]) -> None:
        self.values, self.assume, self.formulas = values, assume, bool(values or assume)
        self.sample = {name: float(value) for name, value in values.items()}
        self.own: dict[str, Any] = {}
        if assume:
            self._meet([pair for text in assume for pair in inequalities(text)])

    def formula(self, expression: Expression) -> FormulaNumber:
        self.formulas = True
        self._add(expression)
        sampled = any(name not in self.values for name in expression.symbols)
        return FormulaNumber(expression.value(self.sample.__getitem__), expression, sampled)

    def adopt(self, given: Any, place: str) -> None:
        """Note the SymPy symbols of a value."""
        self.own |= getattr(given, "own", {})
        for symbol in getattr(given, "free_symbols", ()):
            if symbol.is_positive is False:
                raise ModelError(f"{place}: symbols are positive, so {symbol} cannot be declared otherwise.")
            if symbol.is_Symbol and len(symbol.assumptions0) > 1:
                self.own[symbol.name] = symbol

    def _add(self, expression: Expression) -> None:
        for name in expression.symbols:
            if name not in self.sample:
                # No two samples are in a simple ratio, so a sample model has no special geometry of its own.
                scatter = zlib.crc32(name.encode()) / 2**32
                usual = 0.6 if name in expression.angles else _USUAL.get(name.rstrip("0123456789_"))
                spread = 0.02 if name in _USUAL else 0.4
                self.sample[name] = (usual or 3) * (1 + spread * (scatter - 0.5))

    def _meet(self, pairs: list[tuple[Expression, Expression]]) -> None:
        """Move the samples at random until every inequality holds with room to spare."""
        for pair in pairs:
            for side in pair:
                self._add(side)
        free, rng = [name for name in self.sample if name not in self.values], random.Random(1)

        def shortfall(sample: Mapping[str, float], room: float) -> float:
            sides = ([side.value(sample.__getitem__) for side in pair] for pair in pairs)
            gaps = [(high - low) / (abs(high) + abs(low) or 1) for low, high in sides]
            return sum(1e9 if math.isnan(gap) else max(room - gap, 0) for gap in gaps)

        for room in (0.12, 0.01, 1e-5):
            least = shortfall(self.sample, room)
            for _ in range(1500 // len(pairs) + 100 if free else 0):
                if not least:
                    break
                step = 10 ** rng.uniform(-1.5, 0.3) * min(1, 100 * room)
                trial = self.sample | {x: self.sample[x] * math.exp(rng.gauss(0, step)) for x in rng.choices(free, k=2)}
                if (found := shortfall(trial, room)) < least:
                    self.sample, least = trial, found
        if shortfall(self.sample, -1e-12):
            cause = "with the values given" if self.values else "for positive symbols"
            raise ModelError(f"assume: {', '.join(self.assume)[:200]} cannot hold {cause}. Correct or remove it.")

    def symbols(self) -> Symbols:
        values, sample, own = (MappingProxyType(dict(each)) for each in (self.values, self.sample, self.own))
        return Symbols(values, self.assume, sample, self.formulas, own)


SCOPE: ContextVar[Scope | None] = ContextVar("scope", default=None)


@contextmanager
def allow_formulas(values: Mapping[str, float], assume: tuple[str, ...]) -> Iterator[Scope]:
    """Within this, a number may be a formula in symbols."""
    scope = Scope(values, assume)
    token = SCOPE.set(scope)
    try:
        yield scope
    finally:
        SCOPE.reset(token)


def advice() -> str:
    """What to add to an error whose numbers may be samples."""
    scope = SCOPE.get()
    samples = [f"{x} = {value:.3g}" for x, value in scope.sample.items() if x not in scope.values] if scope else []
    if not samples:
        return ""
    return (
        f" These numbers are samples, for {', '.join(samples[:8])}. "
        'If the symbols are in another order, say so, as in assume = ["a < L"].'
    )
