"""Exact diagrams as formulas, with their zeros and extremes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import comb
from typing import Any, NamedTuple

import sympy

from strmech.core.errors import ModelError
from strmech.core.model.expressions import parse
from strmech.core.showing import Pictured
from strmech.core.statics import polynomials
from strmech.core.statics.piecewise import Extreme
from strmech.core.text import plain
from strmech.exact.algebra import Algebra
from strmech.exact.models import ExactModel
from strmech.exact.numbers import ONE, Number, slots_in, split
from strmech.exact.printing import source, typeset
from strmech.exact.signs import errors_name_place
from strmech.exact.spans import Pieces


class ExactExtreme(Extreme):
    def __repr__(self) -> str:
        member = "" if self.member is None else f", member={self.member!r}"
        return f"Extreme(value={source(self.value)}, position={source(self.position)}{member})"


class Mark(NamedTuple):
    value: Number
    position: Number
    member: str | None = None

    def shown(self) -> ExactExtreme:
        return ExactExtreme(self.value.formula, self.position.formula, self.member)


def coordinate(algebra: Algebra) -> Number:
    """The distance along a member: x, unless the model has a symbol of that name."""
    name = next(name for name in ("x", "s", "z", "x_", "x__") if name not in algebra.model_symbols)
    return algebra.evaluate(parse(name, "x"))


def roots(piece: Sequence[Number], width: Number) -> list[Number]:
    """The zeros of a polynomial strictly between 0 and `width`, in no order."""
    if len(piece) < 2 or _keeps_its_sign(piece, width):
        return []
    algebra = width.algebra
    t = algebra.evaluate(parse("t__", "t"))
    (slot,), found = slots_in(t.top), []
    for factor, _ in (algebra.zero + polynomials.value(piece, t)).top.factor()[1]:
        terms = {power: algebra.lowest(part, ONE, True) for (power,), part in split(factor, [slot]).items()}
        own = [terms.get(k, algebra.zero) for k in range(max(terms) + 1)]
        if len(own) > 1 and not _keeps_its_sign(own, width):
            found += _solved(own)
    return [x for x in found if 0 < x < width]


def _solved(piece: Sequence[Number]) -> list[Number]:
    if len(piece) == 2:
        return [-piece[0] / piece[1]]
    if len(piece) == 3:
        c, b, a = piece
        square = b * b - 4 * a * c
        return [] if square < 0 else [(way * a.algebra.sqrt(square) - b) / (2 * a) for way in (-1, 1)]
    # An even or odd shape is a quadratic in the square of the distance from its middle.
    middle = -piece[-2] / (piece[-1] * (len(piece) - 1))
    centred = polynomials.shift_origin(piece, middle)
    if len(piece) == 5 and not centred[1]:
        return [middle + way * x.algebra.sqrt(x) for x in _solved(centred[::2]) if x > 0 for way in (-1, 1)]
    raise NoFormula(len(piece) - 1)


class NoFormula(ModelError):
    def __init__(self, degree: int) -> None:
        super().__init__(
            f"The place sought is a root of an equation of degree {degree}, which has no formula in square roots. "
            "Give the symbols numbers with .subs(), and solve without `exact`."
        )


def _keeps_its_sign(piece: Sequence[Any], width: Number, halvings: int = 3) -> bool:
    """A polynomial lies among its Bernstein coefficients, so it has no zero inside if they share a sign."""
    n, scaled = len(piece) - 1, [c * width**k for k, c in enumerate(piece)]
    hull = (sum(scaled[k] * comb(i, k) / comb(n, k) for k in range(1, i + 1)) + scaled[0] for i in range(n + 1))
    signs = {width.algebra.signs.known(value) for value in hull} - {0}
    if len(signs) < 2 or None in signs or n < 3 or not halvings:
        return len(signs) < 2 and None not in signs
    later = polynomials.shift_origin(piece, width / 2)
    return bool(later[0]) and all(_keeps_its_sign(half, width / 2, halvings - 1) for half in (piece, later))


def landmarks(function: Pieces) -> Iterator[Mark]:
    """Both ends of every piece, and each turning point between."""
    for a, b, piece in function.spans():
        turning = roots(polynomials.derivative(piece), b - a)
        for t in (a - a, *sorted(turning), b - a):
            yield Mark(a.algebra.zero + polynomials.value(piece, t), a + t)


def lowest_and_highest(marks: Sequence[Mark]) -> tuple[ExactExtreme, ExactExtreme]:
    """The samples show which is the extreme, and every other is then proved not to pass it."""
    found = []
    for way in (-1, 1):
        best = max(marks, key=lambda mark: way * float(mark.value))
        for mark in marks:
            if way * (mark.value - best.value) > 0:
                best = mark
        found.append(next(mark for mark in marks if mark.value == best.value).shown())
    return found[0], found[1]


class Diagram(Pictured):
    """A function along a member, as one formula in the symbol `x` for each piece between its `breaks`."""

    def __init__(self, function: Pieces, model: ExactModel) -> None:
        self._function, self._model = function, model

    @property
    def x(self) -> Any:
        return coordinate(self._model.algebra).formula

    @property
    def breaks(self) -> tuple[Any, ...]:
        return tuple(x.formula for x in self._function.breaks)

    @property
    def pieces(self) -> tuple[Any, ...]:
        x = coordinate(self._model.algebra)
        return tuple((x - x + polynomials.value(piece, x - a)).formula for a, _, piece in self._function.spans())

    @property
    def expression(self) -> Any:
        """The whole function as one SymPy expression."""
        ends = [*(self.x < b for b in self.breaks[1:-1]), True]
        return sympy.Piecewise(*zip(self.pieces, ends))

    def _inside(self, x: Any) -> Number:
        return self._model.inside(x, self._function.breaks[0], self._function.breaks[-1], "The diagram", "x")

    def __call__(self, x: Any) -> Any:
        """The value at x: at a jump the one just after, at the far end just before."""
        with errors_name_place("The diagram"):
            return self._function(self._inside(x)).formula

    def before(self, x: Any) -> Any:
        with errors_name_place("The diagram"):
            return self._function(self._inside(x), after=False).formula

    def area(self, start: Any = None, end: Any = None) -> Any:
        running, (first, *_, last) = self._function.integral(), self._function.breaks
        with errors_name_place("The area"):
            first, last = first if start is None else self._inside(start), last if end is None else self._inside(end)
            return (running(last) - running(first)).formula

    def derivative(self) -> Diagram:
        return Diagram(self._function.derivative(), self._model)

    def extremes(self) -> tuple[ExactExtreme, ExactExtreme]:
        """The lowest and the highest value, on either side of a jump; of equal ones, the first."""
        with errors_name_place("The extremes"):
            return lowest_and_highest(list(landmarks(self._function)))

    def zeros(self) -> list[Any]:
        """Where the function is zero or jumps through zero. A segment that is zero throughout gives its two ends."""
        function, found = self._function, []
        with errors_name_place("The zeros"):
            for i, (a, b, piece) in enumerate(function.spans()):
                flat = i > 0 and not piece and not function.pieces[i - 1]
                found += [a] if not flat and function(a) * function(a, after=False) <= 0 else []
                found += [a + t for t in sorted(roots(piece, b - a))]
        return [x.formula for x in (*found, *[b] * (not function(b)))]

    def formulas(self) -> list[tuple[str, str]]:
        """For each piece, its range and its formula, as text."""
        ends, x = [typeset(b, stacked=False) for b in self.breaks], typeset(self.x)
        return [(f"{a} ≤ {x} ≤ {b}", typeset(f, stacked=False)) for a, b, f in zip(ends, ends[1:], self.pieces)]

    def __repr__(self) -> str:
        return "\n".join(plain(f"{stretch}:  {formula}") for stretch, formula in self.formulas())
