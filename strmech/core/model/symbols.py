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

INEQUALITY_SLACK = 1e-12
"""An assumption still holds if its sides are in the wrong order by this share: they are equal up to rounding."""

_MAX_CHAINED_SIDES = 21

# Sample values that give a picture of ordinary proportions.
_TYPICAL_VALUES = {
    "L": 6, "l": 6, "a": 2, "b": 3, "h": 4, "H": 4, "x": 1.3, "P": 10, "F": 10, "q": 3, "w": 3,
    "EA": 900, "GA": 900, "A": 300, "alpha": 0.6, "α": 0.6,
}  # fmt: skip
_TYPICAL_ANGLE = 0.6
_TYPICAL_OTHER_VALUE = 3

_MARGINS = (0.12, 0.01, 1e-5)
"""The relative gaps sought between the sides of each inequality: one that shows in a picture, or else narrower ones."""

_NO_VALUE_PENALTY = 1e9
"""The shortfall of an inequality with a side that has no value: more than any real shortfall."""

Inequality = tuple[Expression, Expression]
"""The smaller side and the larger."""


class FormulaNumber(float):
    """A number that remembers how it was written. It is `sampled` if a symbol in it has no value."""

    expression: Expression
    sampled: bool
    typed: bool
    """False for a `Fraction` or a SymPy number, which `to_dict` gives back as a number and not as text."""

    def __new__(cls, value: float, expression: Expression, sampled: bool, typed: bool = True) -> FormulaNumber:
        number = super().__new__(cls, value)
        number.expression = expression
        number.sampled = sampled
        number.typed = typed
        return number

    def __reduce__(self) -> tuple[Any, ...]:
        """Keep the formula when the number is copied or pickled."""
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


NO_SYMBOLS = Symbols()


class _TextWithSymbols(str):
    own: dict[str, Any]
    """As in `Symbols`."""


def text_with_symbols(text: str, own: Mapping[str, Any]) -> str:
    """The text of a formula, which brings these SymPy symbols along when a model is made from it."""
    if not own:
        return text
    with_symbols = _TextWithSymbols(text)
    with_symbols.own = dict(own)
    return with_symbols


def text_of(value: float) -> str:
    """The formula of a number, or else its digits."""
    if isinstance(value, FormulaNumber):
        return value.expression.text
    return repr(float(value)).removesuffix(".0")


def times(value: float, factor: float) -> float:
    """The product, which is a formula if either factor is."""
    formulas = [number for number in (value, factor) if isinstance(number, FormulaNumber)]
    if not formulas:
        return value * factor
    # Only a plain 0 or 1 simplifies the product. A formula may equal them just for the present values of its symbols.
    if _is_plain(value, 0) or _is_plain(factor, 0):
        return 0.0
    if _is_plain(factor, 1):
        return value
    text = f"{as_factor(text_of(factor))}*{as_factor(text_of(value))}"
    sampled = any(formula.sampled for formula in formulas)
    typed = any(formula.typed for formula in formulas)
    return FormulaNumber(value * factor, parse(text, "A factored load"), sampled, typed)


def _is_plain(number: float, constant: float) -> bool:
    """Whether the number is this constant, and no formula."""
    return number == constant and not isinstance(number, FormulaNumber)


def nested_values(parts: Iterable[Any], kind: type) -> list[Any]:
    """Every value of this class in nested tuples, lists and tables."""
    matches = []
    to_visit = list(parts.values() if isinstance(parts, Mapping) else parts)
    while to_visit:
        value = to_visit.pop()
        if isinstance(value, kind):
            matches.append(value)
        elif isinstance(value, tuple | list):
            to_visit += value
        elif isinstance(value, dict | MappingProxyType):
            to_visit += value.values()
    return matches


def formulas_in(parts: Iterable[Any]) -> list[FormulaNumber]:
    """The different formulas in nested tuples, lists and tables."""
    by_text = {formula.expression.text: formula for formula in nested_values(parts, FormulaNumber)}
    return list(by_text.values())


def inequalities(text: Any) -> list[Inequality]:
    """Each pair (smaller, larger) of a chain such as "a < b < L". Whether an inequality is strict is not kept."""
    parts = []
    if isinstance(text, str):
        parts = re.split(r"([<>])=?", text.replace("≤", "<").replace("≥", ">"))
    side_texts = parts[0::2]
    signs = parts[1::2]
    if not 2 <= len(side_texts) <= _MAX_CHAINED_SIDES:
        quoted = repr(text[:60]) if isinstance(text, str) else type(text).__name__
        raise ModelError(
            f'assume: each entry is an inequality such as "a < L", not {quoted}. '
            "For two things that are equal, use one symbol."
        )
    inner_sides = side_texts[1:-1]
    if any(re.search(r"[,;&]|\band\b", side) for side in inner_sides):
        raise ModelError(f'assume: {text[:60]!r} holds several inequalities. List them, as in ["a < L", "b < L"].')

    sides = [parse(side, "assume: a side") for side in side_texts]
    pairs = []
    for left, sign, right in zip(sides, signs, sides[1:]):
        pairs.append((left, right) if sign == "<" else (right, left))
    return pairs


def _first_sample(name: str, *, is_angle: bool) -> float:
    """A value near the typical one for a symbol of this name, the same in every run."""
    if is_angle:
        typical = _TYPICAL_ANGLE
    else:
        stem = name.rstrip("0123456789_")
        typical = _TYPICAL_VALUES.get(stem, _TYPICAL_OTHER_VALUE)
    # No two samples are in a simple ratio, so a sample model has no special geometry of its own.
    # Names that share a typical value, such as a1 and a2, are spread widely enough to look different.
    spread = 0.02 if name in _TYPICAL_VALUES else 0.4
    scatter = zlib.crc32(name.encode()) / 2**32  # from 0 to 1
    return typical * (1 + spread * (scatter - 0.5))


def _shortfall(pairs: list[Inequality], sample: Mapping[str, float], margin: float) -> float:
    """How far the inequalities are, in sum, from holding with this relative margin; 0 if they all hold."""
    shortfalls = []
    for smaller, larger in pairs:
        low = smaller.value(sample.__getitem__)
        high = larger.value(sample.__getitem__)
        size = abs(high) + abs(low)
        gap = (high - low) / size if size else 0.0
        if math.isnan(gap):
            shortfalls.append(_NO_VALUE_PENALTY)
        else:
            shortfalls.append(max(margin - gap, 0))
    return sum(shortfalls)


class Scope:
    """The symbols of the model that is being read. Its attributes are those of `Symbols`, and grow as it reads."""

    def __init__(self, values: Mapping[str, float], assume: tuple[str, ...]) -> None:
        self.values = values
        self.assume = assume
        self.formulas = bool(values or assume)
        self.sample = {name: float(value) for name, value in values.items()}
        self.own: dict[str, Any] = {}
        if assume:
            self._satisfy_assumptions()

    def formula(self, expression: Expression) -> FormulaNumber:
        """The expression as a number, with a sample for each symbol that has no value."""
        self.formulas = True
        self._add_samples(expression)
        value = expression.value(self.sample.__getitem__)
        sampled = any(name not in self.values for name in expression.symbols)
        return FormulaNumber(value, expression, sampled)

    def keep_sympy_symbols(self, value: Any, place: str) -> None:
        """Add to `own` the SymPy symbols that a value brings: a SymPy expression, or a `text_with_symbols`."""
        self.own |= getattr(value, "own", {})
        for symbol in getattr(value, "free_symbols", ()):
            if symbol.is_positive is False:
                raise ModelError(f"{place}: symbols are positive, so {symbol} cannot be declared otherwise.")
            # Every SymPy symbol has one assumption, that it commutes. Any others are the user's.
            if symbol.is_Symbol and len(symbol.assumptions0) > 1:
                self.own[symbol.name] = symbol

    def symbols(self) -> Symbols:
        """A frozen copy of what is known so far."""
        return Symbols(
            values=MappingProxyType(dict(self.values)),
            assume=self.assume,
            sample=MappingProxyType(dict(self.sample)),
            formulas=self.formulas,
            own=MappingProxyType(dict(self.own)),
        )

    def _add_samples(self, expression: Expression) -> None:
        for name in expression.symbols:
            if name not in self.sample:
                self.sample[name] = _first_sample(name, is_angle=name in expression.angles)

    def _satisfy_assumptions(self) -> None:
        """Choose samples for which every assumed inequality holds, with a margin if possible."""
        pairs = []
        for text in self.assume:
            pairs += inequalities(text)
        for smaller, larger in pairs:
            self._add_samples(smaller)
            self._add_samples(larger)

        # The seed is fixed, so that a model always has the same samples.
        rng = random.Random(1)
        for margin in _MARGINS:
            self._search_for_samples(pairs, margin, rng)
        if _shortfall(pairs, self.sample, -INEQUALITY_SLACK) > 0:
            cause = "with the values given" if self.values else "for positive symbols"
            raise ModelError(f"assume: {', '.join(self.assume)[:200]} cannot hold {cause}. Correct or remove it.")

    def _search_for_samples(self, pairs: list[Inequality], margin: float, rng: random.Random) -> None:
        """A random search: scale two samples at a time, and keep each trial that lessens the shortfall."""
        free_symbols = [name for name in self.sample if name not in self.values]
        if not free_symbols:
            return
        # A trial evaluates every inequality, so the more there are, the fewer trials are made.
        trials = 1500 // len(pairs) + 100
        least_shortfall = _shortfall(pairs, self.sample, margin)
        for _ in range(trials):
            if least_shortfall == 0:
                break
            # Steps of many sizes are tried, and finer ones for a narrow margin.
            step = 10 ** rng.uniform(-1.5, 0.3) * min(1, 100 * margin)
            trial = dict(self.sample)
            for name in rng.choices(free_symbols, k=2):
                trial[name] = self.sample[name] * math.exp(rng.gauss(0, step))
            shortfall = _shortfall(pairs, trial, margin)
            if shortfall < least_shortfall:
                self.sample = trial
                least_shortfall = shortfall


SCOPE: ContextVar[Scope | None] = ContextVar("scope", default=None)
"""The scope of the model that is being read, or None where only plain numbers are allowed."""


@contextmanager
def allow_formulas(values: Mapping[str, float], assume: tuple[str, ...]) -> Iterator[Scope]:
    """Within this, a number may be a formula in symbols."""
    scope = Scope(values, assume)
    token = SCOPE.set(scope)
    try:
        yield scope
    finally:
        SCOPE.reset(token)


def sample_advice() -> str:
    """What to add to an error whose numbers may be samples."""
    scope = SCOPE.get()
    if scope is None:
        return ""
    samples = [f"{name} = {value:.3g}" for name, value in scope.sample.items() if name not in scope.values]
    if not samples:
        return ""
    return (
        f" These numbers are samples, for {', '.join(samples[:8])}. "
        'If the symbols are in another order, say so, as in assume = ["a < L"].'
    )
