"""Piecewise polynomials: diagrams and deflections as exact functions."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields, smooth
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics import polynomials
from strmech.core.statics.polynomials import Polynomial
from strmech.core.text import ascii_number, number, signed_sum, superscript

if TYPE_CHECKING:
    from strmech.core.showing import Scene


class Extreme(NamedTuple):
    """A value, and where it occurs; `member` is given when the search covered a structure."""

    value: float
    position: float
    member: str | None = None

    def __repr__(self) -> str:
        member = "" if self.member is None else f", member={self.member!r}"
        return f"Extreme(value={ascii_number(self.value)}, position={ascii_number(self.position)}{member})"


@dataclass(frozen=True, repr=False)
class Piecewise(Pictured):
    """A function that is one polynomial between each two `breaks`, and may jump at them.

    Each of `pieces` is in powers of the distance from its own left break. Values within `noise` are rounding error.
    On a curved member the pieces fit the true function to rounding error; `seams` are the breaks that serve only that.

    >>> f = Piecewise((0, 2, 6), ((0, 20), (40, -10)))
    >>> f(1), f.area(), f.extremes()[1]
    (20.0, 120.0, Extreme(value=40, position=2))
    """

    breaks: tuple[float, ...]
    pieces: tuple[Polynomial, ...]
    noise: float = 0.0
    seams: tuple[float, ...] = ()

    @classmethod
    def fitted(cls, function: Callable[[float], float], corners: Sequence[float], noise: float = 0.0) -> Piecewise:
        """A function that is smooth between its corners, fitted to about twelve figures."""
        sample = np.vectorize(function, otypes=[float])
        edges = smooth.refine_panels(sample, corners, 1e-11)
        pieces, breaks = list(smooth.powers(sample(smooth.positions(edges)), edges)), tuple(edges.tolist())
        for i, (start, end) in ((0, breaks[:2]), (-1, breaks[-2:])):
            # No polynomial follows an upright tangent, however short the piece. A chord at least ends on the function.
            if end - start < 1e-7 * (breaks[-1] - breaks[0]) and not {start, end} <= set(corners):
                pieces[i] = (function(start), (function(end) - function(start)) / (end - start))
        return cls(breaks, tuple(pieces), noise, tuple(x for x in breaks if x not in corners))

    @property
    def corners(self) -> tuple[float, ...]:
        """The ends, and the breaks at which the function may have a kink or a jump."""
        return tuple(x for x in self.breaks if x not in self.seams) if self.seams else self.breaks

    def simplified(self) -> Piecewise:
        """The same function, with every break at which it has neither a jump nor a kink taken as a seam."""
        slope, size = self.derivative(), max(abs(mark.value) for mark in self.landmarks())
        rate = size / (self.breaks[-1] - self.breaks[0])
        smooth_at = (
            x
            for x in self.corners[1:-1]
            if abs(self(x) - self.before(x)) <= 1e-7 * size and abs(slope(x) - slope.before(x)) <= 1e-6 * rate
        )
        return replace(self, seams=tuple(sorted((*self.seams, *smooth_at))))

    def mapped(self, start: float, end: float) -> Piecewise:
        """The same values with the positions moved and stretched to run from `start` to `end`, or backward."""
        first, rate = self.breaks[0], (end - start) / (self.breaks[-1] - self.breaks[0])
        new = {x: start + (x - first) * rate for x in self.breaks[:-1]} | {self.breaks[-1]: end}
        pieces = [
            tuple(c / rate**k for k, c in enumerate(polynomials.shift_origin(piece, (b - a) * (rate < 0))))
            for (a, b), piece in zip(pairwise(self.breaks), self.pieces)
        ]
        order = 1 if rate > 0 else -1
        seams = tuple(sorted(new[x] for x in self.seams))
        return Piecewise(tuple(new.values())[::order], tuple(pieces[::order]), self.noise, seams)

    @classmethod
    def joined(cls, functions: Sequence[Piecewise], starts: Sequence[float]) -> Piecewise:
        """Functions laid end to end, each moved to begin at its start."""
        moved = [f.mapped(start, start + f.breaks[-1] - f.breaks[0]) for f, start in zip(functions, starts)]
        breaks = (*(x for f in moved for x in f.breaks[:-1]), moved[-1].breaks[-1])
        pieces, seams = (tuple(each for f in moved for each in getattr(f, key)) for key in ("pieces", "seams"))
        return cls(breaks, pieces, max(f.noise for f in moved), seams)

    def __call__(self, x: Any) -> Any:
        """The value at x, or at each of an array of them: at a jump the one just after, at the far end just before."""
        return self._at(x, after=True)

    def before(self, x: Any) -> Any:
        """The value just before x."""
        return self._at(x, after=False)

    def _at(self, x: Any, *, after: bool) -> Any:
        if type(x) is float and x == self.breaks[-1]:
            return self._clean(polynomials.value(self.pieces[-1], x - self.breaks[-2]))
        if type(x) is not float or not self.breaks[0] <= x <= self.breaks[-1]:
            if np.ndim(x):
                return self._at_each(np.asarray(x, float), after=after)
            x = self._inside(x)
        i = bisect_right(self.breaks, x + self._slack) if after else bisect_left(self.breaks, x - self._slack)
        i = min(max(i - 1, 0), len(self.pieces) - 1)
        return self._clean(polynomials.value(self.pieces[i], x - self.breaks[i]))

    def _at_each(self, x: Any, *, after: bool) -> Any:
        for end in (x.min(), x.max()) if x.size else ():
            self._inside(end)
        breaks, size = np.array(self.breaks), max(map(len, self.pieces))
        x = np.clip(x, breaks[0], breaks[-1])
        found = np.searchsorted(breaks, x + self._slack, "right") if after else np.searchsorted(breaks, x - self._slack)
        i = np.clip(found - 1, 0, len(self.pieces) - 1)
        table, values = np.array([(*piece, *[0.0] * (size - len(piece))) for piece in self.pieces]), np.zeros(x.shape)
        local, rows = x - breaks[i], table[i]
        for power in reversed(range(size)):
            values = values * local + rows[..., power]
        return np.where(np.abs(values) <= self.noise, 0.0, values)

    @property
    def _slack(self) -> float:
        return tolerances.SAME_POINT * (self.breaks[-1] - self.breaks[0])

    def _inside(self, x: Any) -> float:
        x, first, last = fields.number(x, "The function", "the position"), self.breaks[0], self.breaks[-1]
        if not first - self._slack <= x <= last + tolerances.PAST_THE_END * (last - first):
            raise ModelError(f"The position {x:g} is off the diagram; give one from {first:g} to {last:.10g}.")
        return float(min(max(x, first), last))

    def _clean(self, value: float) -> float:
        return 0.0 if abs(value) <= self.noise else value

    def spans(self) -> Iterator[tuple[float, float, Polynomial]]:
        """Each piece with its two ends, and without the terms that are only rounding error."""
        for (a, b), piece in zip(pairwise(self.breaks), self.pieces):
            yield a, b, polynomials.trim_leading_terms(piece, b - a, self._noise_of(piece, b - a))

    def _noise_of(self, piece: Polynomial, width: float) -> float:
        return max(self.noise, tolerances.ROUNDING * polynomials.value([abs(c) for c in piece], width))

    def landmarks(self) -> list[Extreme]:
        """Both ends of every piece and each turning point between, in order: the ordinates that define the shape."""
        marks = []
        for a, b, piece in self.spans():
            turning = polynomials.roots(polynomials.derivative(piece), b - a, self._noise_of(piece, b - a) / (b - a))
            for t, x in ((0, a), *((t, a + t) for t in turning), (b - a, b)):
                marks.append(Extreme(self._clean(polynomials.value(piece, t)), float(x)))
        if not self.seams:
            return marks
        # A seam is a landmark only if the function happens to turn there.
        marks = [
            mark
            for mark, after in pairwise(marks)
            if mark.position != after.position or mark.position not in self.seams
        ] + marks[-1:]
        turns = [(b.value - a.value) * (c.value - b.value) < 0 for a, b, c in zip(marks, marks[1:], marks[2:])]
        return [mark for mark, turn in zip(marks, [True, *turns, True]) if turn or mark.position not in self.seams]

    def extremes(self) -> tuple[Extreme, Extreme]:
        """The lowest and the highest value, on either side of a jump; of equal ones, the first."""
        return lowest_and_highest(self.landmarks())

    def zeros(self) -> list[float]:
        """Where the function is zero or jumps through zero. A stretch that is zero throughout gives its two ends."""
        found: list[float] = []
        last, flat = None, False
        for a, b, piece in self.spans():
            noise = 10 * self._noise_of(piece, b - a)
            first, end = (0.0 if abs(h := polynomials.value(piece, t)) <= noise else h for t in (0, b - a))
            if flat and not piece:
                found.pop()
            elif last != 0 and (first == 0 or (last is not None and (last < 0) != (first < 0))):
                found.append(float(a))
            found += [a + t for t in polynomials.roots(piece, b - a, noise)]
            found += [float(b)] * (end == 0)
            last, flat = end, not piece
        return found

    def jumps(self) -> list[Extreme]:
        """Each jump: its size (after less before) and its position."""
        steps = (Extreme(self(x) - self.before(x), float(x)) for x in self.corners[1:-1])
        size = max(abs(mark.value) for mark in self.landmarks())
        return [step for step in steps if abs(step.value) > max(10 * self.noise, tolerances.NEGLIGIBLE * size)]

    def derivative(self) -> Piecewise:
        """The slope of each piece."""
        noise = self.noise / (self.breaks[-1] - self.breaks[0])
        return Piecewise(self.breaks, tuple(map(polynomials.derivative, self.pieces)), noise, self.seams)

    def integral(self, start: float = 0.0, steps: Sequence[float] = ()) -> Piecewise:
        """The running integral from the value `start`; `steps` are jumps to add at the left end of each piece."""
        pieces = []
        for i, ((a, b), piece) in enumerate(zip(pairwise(self.breaks), self.pieces)):
            pieces.append(polynomials.antiderivative(piece, start + steps[i] if steps else start))
            start = polynomials.value(pieces[-1], b - a)
        return Piecewise(self.breaks, tuple(pieces), self.noise * (self.breaks[-1] - self.breaks[0]), self.seams)

    def area(self, start: float | None = None, end: float | None = None) -> float:
        """The signed area under the function, over all of it or between two positions."""
        running = self.integral()
        return running(self.breaks[-1] if end is None else end) - running(self.breaks[0] if start is None else start)

    def _combined(self, other: Piecewise, combine: Callable[[Polynomial, Polynomial], Polynomial]) -> Piecewise:
        if other.breaks == self.breaks:
            pieces, seams = map(combine, self.pieces, other.pieces), [x for x in self.seams if x in other.seams]
            return Piecewise(self.breaks, tuple(pieces), self.noise + other.noise, tuple(seams))
        if max(abs(self.breaks[i] - other.breaks[i]) for i in (0, -1)) > self._slack:
            raise ModelError(
                f"One diagram runs from {self.breaks[0]:g} to {self.breaks[-1]:g} and the other from "
                f"{other.breaks[0]:g} to {other.breaks[-1]:g}; combine diagrams of the same member."
            )
        breaks = distinct_positions([*self.breaks, *other.breaks], self._slack)
        return self._cut_at(breaks)._combined(other._cut_at(breaks), combine)

    def _cut_at(self, breaks: tuple[float, ...]) -> Piecewise:
        owners = [bisect_right(self.breaks, (a + b) / 2) - 1 for a, b in pairwise(breaks)]
        pieces = (polynomials.shift_origin(self.pieces[i], a - self.breaks[i]) for i, a in zip(owners, breaks))
        corners = self.corners
        seams = (
            x
            for x in breaks
            if abs(corners[min(bisect_left(corners, x - self._slack), len(corners) - 1)] - x) > self._slack
        )
        return Piecewise(breaks, tuple(pieces), self.noise, tuple(seams))

    def __add__(self, other: Piecewise | float) -> Piecewise:
        if isinstance(other, Piecewise):
            return self._combined(other, polynomials.add)
        pieces = tuple([(piece[0] + other, *piece[1:]) if piece else (other + 0.0,) for piece in self.pieces])
        return Piecewise(self.breaks, pieces, self.noise, self.seams)

    def __mul__(self, other: Piecewise | float) -> Piecewise:
        if isinstance(other, Piecewise):
            return replace(self._combined(other, polynomials.multiply), noise=0.0)
        pieces = tuple([tuple([c * other for c in piece]) for piece in self.pieces])
        return Piecewise(self.breaks, pieces, self.noise * abs(other), self.seams)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Piecewise:
        return self * -1

    def __sub__(self, other: Piecewise | float) -> Piecewise:
        return self + other * -1

    def __truediv__(self, divisor: float) -> Piecewise:
        return self * (1 / divisor)

    def picture(self) -> Scene:
        """The graph, positive upward."""
        return picture_of(self)

    def formulas(self) -> list[tuple[str, str]]:
        """For each piece, its stretch and its polynomial in x, as text; for a fitted function, its landmarks."""
        if self.seams or max(map(len, self.pieces)) > 9:
            return list(dict.fromkeys((f"x = {number(x)}", number(value)) for value, x, _ in self.landmarks()))
        rows = []
        for a, b, piece in self.spans():
            whole = polynomials.shift_origin(piece, -a)
            reach = max(abs(a), abs(b))
            noise = 10 * self._noise_of(whole, reach)
            terms = [(c, _term(abs(c), k)) for k, c in enumerate(whole) if abs(c) * reach**k > noise]
            rows.append((f"{number(a)} ≤ x ≤ {number(b)}", signed_sum(terms)))
        return rows

    def __repr__(self) -> str:
        return "\n".join(f"{stretch}:  {formula}" for stretch, formula in self.formulas())


def _term(size: float, power: int) -> str:
    variable = "" if power == 0 else "x" if power == 1 else f"x{superscript(power)}"
    return variable if variable and number(size) == "1" else number(size) + variable


def distinct_positions(positions: Sequence[float], slack: float) -> tuple[float, ...]:
    """The positions in order, with those closer than `slack` made one."""
    ordered = sorted(set(positions))
    kept = [ordered[0]] + [b for a, b in pairwise(ordered) if b - a > slack]
    return (*kept[:-1], ordered[-1])


def lowest_and_highest(marks: Sequence[Extreme]) -> tuple[Extreme, Extreme]:
    """Of values that differ only by rounding, the first wins, so the answer is the same on every machine."""
    low, high = min(mark.value for mark in marks), max(mark.value for mark in marks)
    slack = 1e-10 * max(abs(low), abs(high))
    return next(m for m in marks if m.value <= low + slack), next(m for m in marks if m.value >= high - slack)
