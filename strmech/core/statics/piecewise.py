"""Piecewise polynomials: diagrams and deflections as exact functions."""

from __future__ import annotations

import operator
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields, smooth
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics import polynomials
from strmech.core.statics.polynomial_text import polynomial_text
from strmech.core.statics.polynomials import Polynomial
from strmech.core.text import ascii_number, number

if TYPE_CHECKING:
    from strmech.core.showing import Scene

_FIT_TOLERANCE = 1e-11
"""The error of a fitted function, as a share of its largest value."""

_UNRESOLVED_WIDTH = 1e-7
"""A fit that needs a piece shorter than this share of the whole has met a vertical tangent."""

# The least jump in the value, and in the slope, that `simplified` keeps, as a share of the size of each.
_LEAST_JUMP = 1e-7
_LEAST_SLOPE_JUMP = 1e-6

_SAME_VALUE = 1e-10
"""Extremes that differ by less than this share of the largest are equal."""

_NOISE_MARGIN = 10
"""To count as a jump, a sign or a printed term, a value must be this many times its rounding error."""

_MOST_PRINTED_TERMS = 9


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

    def __post_init__(self) -> None:
        if not self.pieces or len(self.breaks) != len(self.pieces) + 1:
            raise ModelError(
                f"Piecewise: {len(self.breaks)} breaks do not go with {len(self.pieces)} pieces. Give both ends among "
                "the breaks, and one polynomial between each two, as in Piecewise((0, 2, 6), ((0, 20), (40, -10)))."
            )
        if any(map(operator.gt, self.breaks, self.breaks[1:])):
            raise ModelError(
                f"Piecewise: the breaks {fields.quote(self.breaks)} are out of order. List them in increasing order."
            )
        if self.seams and not set(self.seams) <= set(self.breaks):
            raise ModelError(f"Piecewise: the seams {fields.quote(self.seams)} must be among the breaks.")

    @property
    def corners(self) -> tuple[float, ...]:
        """The ends, and the breaks at which the function or its slope may jump."""
        if not self.seams:
            return self.breaks
        return tuple(x for x in self.breaks if x not in self.seams)

    @property
    def _length(self) -> float:
        return self.breaks[-1] - self.breaks[0]

    @property
    def _slack(self) -> float:
        """Positions closer than this are one."""
        return tolerances.SAME_POINT * (self.breaks[-1] - self.breaks[0])

    # Making one function from others

    @classmethod
    def fitted(cls, function: Callable[[float], float], corners: Sequence[float], noise: float = 0.0) -> Piecewise:
        """A function that is smooth between its corners, fitted to about twelve figures."""
        if len(corners) < 2 or any(a > b for a, b in pairwise(corners)):
            raise ModelError(
                f"fitted: give both ends and any corners between, in increasing order, not {fields.quote(corners)}."
            )
        sample = np.vectorize(function, otypes=[float])
        edges = smooth.refine_panels(sample, corners, _FIT_TOLERANCE)
        pieces = smooth.panel_polynomials(sample(smooth.sample_positions(edges)), edges)
        breaks = tuple(edges.tolist())
        # No polynomial follows a vertical tangent, however short the piece. A chord at least ends on the function.
        for i, (start, end) in ((0, breaks[:2]), (-1, breaks[-2:])):
            was_subdivided = start not in corners or end not in corners
            if was_subdivided and end - start < _UNRESOLVED_WIDTH * (breaks[-1] - breaks[0]):
                chord_slope = (function(end) - function(start)) / (end - start)
                pieces[i] = (function(start), chord_slope)
        seams = tuple(x for x in breaks if x not in corners)
        return cls(breaks, tuple(pieces), noise, seams)

    @classmethod
    def joined(cls, functions: Sequence[Piecewise], starts: Sequence[float]) -> Piecewise:
        """Functions laid end to end, each moved to begin at its start. The far end may follow the last start."""
        if not len(functions) or len(starts) - len(functions) not in (0, 1):
            raise ModelError(f"joined: give one start for each function, not {len(starts)} for {len(functions)}.")
        parts = [f.mapped(start, start + f.breaks[-1] - f.breaks[0]) for f, start in zip(functions, starts)]
        slack = tolerances.PAST_THE_END * sum(part._length for part in parts)
        for part, next_start in zip(parts, starts[1:]):
            if abs(next_start - part.breaks[-1]) > slack:
                raise ModelError(
                    f"joined: one function ends at {part.breaks[-1]:g}, and the next starts at "
                    f"{next_start:g}. Start each where the one before it ends."
                )
        breaks: list[float] = []
        pieces: list[Polynomial] = []
        seams: list[float] = []
        for part in parts:
            breaks += part.breaks[:-1]
            pieces += part.pieces
            seams += part.seams
        breaks.append(parts[-1].breaks[-1])
        return cls(tuple(breaks), tuple(pieces), max(part.noise for part in parts), tuple(seams))

    def mapped(self, start: float, end: float) -> Piecewise:
        """The same values with the positions moved and scaled to run from `start` to `end`, or backward."""
        if start == end:
            raise ModelError(f"mapped: start and end are both {start:g}. Give two different positions.")
        scale = (end - start) / self._length
        noise = tolerances.ROUNDING * abs(start)
        new_position = {x: zero_if_noise(start + (x - self.breaks[0]) * scale, noise) for x in self.breaks[:-1]}
        new_position[self.breaks[-1]] = end
        breaks = tuple(new_position.values())
        pieces = self.pieces
        if scale < 0:
            # The right end of each piece becomes its left end, from which its powers are counted.
            widths = [b - a for a, b in pairwise(self.breaks)]
            pieces = tuple(map(polynomials.shift_origin, pieces, widths))[::-1]
            breaks = breaks[::-1]
        pieces = tuple([polynomials.stretch(piece, scale) for piece in pieces])
        seams = tuple(sorted(new_position[x] for x in self.seams))
        return Piecewise(breaks, pieces, self.noise, seams)

    def simplified(self) -> Piecewise:
        """The same function, with every break at which neither it nor its slope jumps taken as a seam."""
        slope = self.derivative()
        size = self._largest_ordinate()
        slope_size = size / self._length
        seams = list(self.seams)
        for x in self.corners[1:-1]:
            continuous = abs(self._jump_at(x)) <= _LEAST_JUMP * size
            if continuous and abs(slope._jump_at(x)) <= _LEAST_SLOPE_JUMP * slope_size:
                seams.append(x)
        return replace(self, seams=tuple(sorted(seams)))

    # Values

    def __call__(self, x: Any) -> Any:
        """The value at x, or at each of an array of them: at a jump the one just after, at the far end just before."""
        return self._value_at(x, after=True)

    def before(self, x: Any) -> Any:
        """The value just before x."""
        return self._value_at(x, after=False)

    def _value_at(self, x: Any, *, after: bool) -> Any:
        breaks = self.breaks
        # Most calls give one float inside the range, and that needs none of the slower checks.
        if type(x) is not float or not breaks[0] <= x <= breaks[-1]:
            if np.ndim(x):
                return self._values_at(np.asarray(x, float), after=after)
            x = self._checked_position(x)
        elif x == breaks[-1]:
            return zero_if_noise(polynomials.value(self.pieces[-1], x - breaks[-2]), self.noise)
        breaks_passed = bisect_right(breaks, x + self._slack) if after else bisect_left(breaks, x - self._slack)
        i = min(max(breaks_passed - 1, 0), len(self.pieces) - 1)
        return zero_if_noise(polynomials.value(self.pieces[i], x - breaks[i]), self.noise)

    def _values_at(self, x: Any, *, after: bool) -> Any:
        if x.size:
            self._checked_position(x.min())
            self._checked_position(x.max())
        breaks = np.array(self.breaks)
        x = np.clip(x, breaks[0], breaks[-1])
        if after:
            breaks_passed = np.searchsorted(breaks, x + self._slack, "right")
        else:
            breaks_passed = np.searchsorted(breaks, x - self._slack, "left")
        i = np.clip(breaks_passed - 1, 0, len(self.pieces) - 1)

        term_count = max(map(len, self.pieces))
        padded_pieces = [list(piece) + [0.0] * (term_count - len(piece)) for piece in self.pieces]
        coefficients = np.array(padded_pieces)[i]  # [position, power]
        t = x - breaks[i]
        values = np.zeros(x.shape)
        for power in reversed(range(term_count)):
            values = values * t + coefficients[..., power]
        return zero_if_noise(values, self.noise)

    def _checked_position(self, x: Any) -> float:
        """x as a float within the range. One that misses an end by rounding is that end."""
        x = fields.number(x, "The function", "the position")
        first = self.breaks[0]
        last = self.breaks[-1]
        if not first - self._slack <= x <= last + tolerances.PAST_THE_END * (last - first):
            raise ModelError(f"The position {x:g} is off the diagram; give one from {first:g} to {last:.10g}.")
        return float(min(max(x, first), last))

    def spans(self) -> Iterator[tuple[float, float, Polynomial]]:
        """Each piece with its two ends, and without the terms that are only rounding error."""
        for (a, b), piece in zip(pairwise(self.breaks), self.pieces):
            width = b - a
            yield a, b, polynomials.trim_leading_terms(piece, width, self._noise_of(piece, width))

    def _noise_of(self, piece: Polynomial, width: float) -> float:
        """The rounding error of one piece. It exceeds `noise` if large terms cancel in it."""
        return max(self.noise, tolerances.ROUNDING * _size_of_piece(piece, width))

    # Extremes, zeros and jumps

    def landmarks(self) -> list[Extreme]:
        """Both ends of every piece and each turning point between, in order: the ordinates that define the shape."""
        marks = []
        for (a, b, piece), whole_piece in zip(self.spans(), self.pieces):
            width = b - a
            slope_noise = self._noise_of(piece, width) / width
            turning_points = polynomials.roots(polynomials.derivative(piece), width, slope_noise)
            # Each place is measured from the start of the piece as t, and along the whole function as x.
            places = [(0, a), *[(t, _position(a, t)) for t in turning_points], (width, b)]
            for t, x in places:
                # The terms that `spans` leaves out are each within the noise, but on a curve their sum may not be.
                ordinate = zero_if_noise(polynomials.value(whole_piece, t), self.noise)
                marks.append(Extreme(ordinate, float(x)))
        return _without_seams(marks, self.seams) if self.seams else marks

    def _largest_ordinate(self) -> float:
        return max(abs(mark.value) for mark in self.landmarks())

    def extremes(self) -> tuple[Extreme, Extreme]:
        """The lowest and the highest value, on either side of a jump; of equal ones, the first."""
        return lowest_and_highest(self.landmarks())

    def zeros(self) -> list[float]:
        """Where the function is zero or jumps through zero. A segment that is zero throughout gives its two ends."""
        zeros: list[float] = []
        before_a = None  # the value at the end of the previous piece
        previous_piece = None
        for a, b, piece in self.spans():
            width = b - a
            noise = _NOISE_MARGIN * self._noise_of(piece, width)
            at_a = zero_if_noise(polynomials.value(piece, 0), noise)
            at_b = zero_if_noise(polynomials.value(piece, width), noise)

            zero_segment_goes_on = not piece and previous_piece is not None and not previous_piece
            a_is_listed = before_a == 0
            changes_sign_at_a = before_a is not None and (before_a < 0) != (at_a < 0)
            if zero_segment_goes_on:
                zeros.pop()
            elif not a_is_listed and (at_a == 0 or changes_sign_at_a):
                zeros.append(float(a))
            zeros += [_position(a, t) for t in polynomials.roots(piece, width, noise)]
            if at_b == 0:
                zeros.append(float(b))
            before_a = at_b
            previous_piece = piece
        return zeros

    def jumps(self) -> list[Extreme]:
        """Each jump: its size (after less before) and its position."""
        least_jump = max(_NOISE_MARGIN * self.noise, tolerances.NEGLIGIBLE * self._largest_ordinate())
        jumps = [Extreme(self._jump_at(x), float(x)) for x in self.corners[1:-1]]
        return [jump for jump in jumps if abs(jump.value) > least_jump]

    def _jump_at(self, x: float) -> float:
        return self(x) - self.before(x)

    # Calculus and arithmetic

    def derivative(self) -> Piecewise:
        """The slope of each piece."""
        pieces = tuple(map(polynomials.derivative, self.pieces))
        return Piecewise(self.breaks, pieces, self.noise / self._length, self.seams)

    def integral(self, start: float = 0.0, steps: Sequence[float] = ()) -> Piecewise:
        """The running integral from the value `start`; `steps` are jumps to add at the left end of each piece."""
        if len(steps) and len(steps) != len(self.pieces):
            raise ModelError(f"integral: give one step for each of the {len(self.pieces)} pieces, not {len(steps)}.")
        pieces = []
        running_total = start
        for i, ((a, b), piece) in enumerate(zip(pairwise(self.breaks), self.pieces)):
            if len(steps):
                running_total = running_total + steps[i]
            integrated = polynomials.antiderivative(piece, running_total)
            pieces.append(integrated)
            running_total = polynomials.value(integrated, b - a)
        return Piecewise(self.breaks, tuple(pieces), self.noise * self._length, self.seams)

    def area(self, start: float | None = None, end: float | None = None) -> float:
        """The signed area under the function, over all of it or between two positions."""
        if start is None:
            start = self.breaks[0]
        if end is None:
            end = self.breaks[-1]
        integral = self.integral()
        at_end = integral(end)
        at_start = integral(start)
        return zero_if_noise(at_end - at_start, max(integral.noise, tolerances.ROUNDING * size_of_terms(integral)))

    def _combine(self, other: Piecewise, operation: Callable[[Polynomial, Polynomial], Polynomial]) -> Piecewise:
        """The operation applied piece by piece, once both functions have the same breaks."""
        if other.breaks == self.breaks:
            pieces = tuple(map(operation, self.pieces, other.pieces))
            seams = tuple([x for x in self.seams if x in other.seams])
            return Piecewise(self.breaks, pieces, self.noise + other.noise, seams)
        start_gap = abs(self.breaks[0] - other.breaks[0])
        end_gap = abs(self.breaks[-1] - other.breaks[-1])
        if max(start_gap, end_gap) > self._slack:
            raise ModelError(
                f"One diagram runs from {self.breaks[0]:g} to {self.breaks[-1]:g} and the other from "
                f"{other.breaks[0]:g} to {other.breaks[-1]:g}; combine diagrams of the same member."
            )
        breaks = distinct_positions([*self.breaks, *other.breaks], self._slack)
        return self._with_breaks(breaks)._combine(other._with_breaks(breaks), operation)

    def _with_breaks(self, breaks: tuple[float, ...]) -> Piecewise:
        """The same function cut at these breaks, which include its own. The new ones are seams."""
        pieces = []
        for a, b in pairwise(breaks):
            i = bisect_right(self.breaks, (a + b) / 2) - 1
            pieces.append(polynomials.shift_origin(self.pieces[i], a - self.breaks[i]))
        corners = self.corners
        slack = self._slack
        seams = []
        for x in breaks:
            next_corner = min(bisect_left(corners, x - slack), len(corners) - 1)
            if abs(corners[next_corner] - x) > slack:
                seams.append(x)
        return Piecewise(breaks, tuple(pieces), self.noise, tuple(seams))

    def __add__(self, other: Piecewise | float) -> Piecewise:
        if isinstance(other, Piecewise):
            return self._combine(other, polynomials.add)
        pieces = []
        for piece in self.pieces:
            constant_term = piece[0] if piece else 0.0
            pieces.append((constant_term + other, *piece[1:]))
        return Piecewise(self.breaks, tuple(pieces), self.noise, self.seams)

    def __mul__(self, other: Piecewise | float) -> Piecewise:
        if isinstance(other, Piecewise):
            # The factors may have different units, so the sum of their noises says nothing of the product.
            return replace(self._combine(other, polynomials.multiply), noise=0.0)
        pieces = []
        for piece in self.pieces:
            pieces.append(tuple([coefficient * other for coefficient in piece]))
        return Piecewise(self.breaks, tuple(pieces), self.noise * abs(other), self.seams)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Piecewise:
        return self * -1

    def __sub__(self, other: Piecewise | float) -> Piecewise:
        return self + other * -1

    def __truediv__(self, divisor: float) -> Piecewise:
        return self * (1 / divisor)

    # Showing

    def picture(self) -> Scene:
        """The graph, positive upward."""
        return picture_of(self)

    def formulas(self) -> list[tuple[str, str]]:
        """For each piece, its range and its polynomial in x, as text; for a fitted function, its landmarks."""
        if self.seams or max(map(len, self.pieces)) > _MOST_PRINTED_TERMS:
            ordinates = [(f"x = {number(mark.position)}", number(mark.value)) for mark in self.landmarks()]
            return list(dict.fromkeys(ordinates))  # without repeats, in order
        rows = []
        for a, b, piece in self.spans():
            in_x = polynomials.shift_origin(piece, -a)
            largest_x = max(abs(a), abs(b))
            noise = _NOISE_MARGIN * self._noise_of(in_x, largest_x)
            rows.append((f"{number(a)} ≤ x ≤ {number(b)}", polynomial_text(in_x, largest_x, noise)))
        return rows

    def __repr__(self) -> str:
        return "\n".join(f"{where}:  {formula}" for where, formula in self.formulas())


def size_of_terms(function: Piecewise) -> float:
    """The size of the numbers that are added up to give the function's values. Its rounding error is in proportion."""
    widths = [b - a for a, b in pairwise(function.breaks)]
    return max(map(_size_of_piece, function.pieces, widths))


def _size_of_piece(piece: Polynomial, width: float) -> float:
    """The sum of the sizes of a polynomial's terms, at the far end of its piece."""
    return polynomials.value([abs(coefficient) for coefficient in piece], width)


def _position(start: float, distance: float) -> float:
    """The point at a distance from the start of a piece. It is exactly 0 if the two cancel."""
    return zero_if_noise(start + distance, tolerances.CANCELLED * abs(start))


def _without_seams(marks: list[Extreme], seams: tuple[float, ...]) -> list[Extreme]:
    """The landmarks, keeping one at a seam only if the function happens to turn there."""
    # A seam comes twice: as the end of one piece and the start of the next.
    single = []
    for mark, following in pairwise(marks):
        if mark.position != following.position or mark.position not in seams:
            single.append(mark)
    single.append(marks[-1])

    kept = [single[0]]
    for previous, mark, following in zip(single, single[1:], single[2:]):
        turns_here = (mark.value - previous.value) * (following.value - mark.value) < 0
        if turns_here or mark.position not in seams:
            kept.append(mark)
    kept.append(single[-1])
    return kept


def distinct_positions(positions: Sequence[float], slack: float) -> tuple[float, ...]:
    """The positions in order, with those closer than `slack` made one."""
    ordered = sorted(set(positions))
    kept = [ordered[0]]
    for previous, position in pairwise(ordered):
        if position - previous > slack:
            kept.append(position)
    # Each cluster is given by its first position, except the last: the range must keep its far end.
    kept[-1] = ordered[-1]
    return tuple(kept)


def lowest_and_highest(marks: Sequence[Extreme]) -> tuple[Extreme, Extreme]:
    """The two extremes. Of values that differ only by rounding the first is taken, so every machine agrees."""
    low = min(mark.value for mark in marks)
    high = max(mark.value for mark in marks)
    slack = _SAME_VALUE * max(abs(low), abs(high))
    lowest = next(mark for mark in marks if mark.value <= low + slack)
    highest = next(mark for mark in marks if mark.value >= high - slack)
    return lowest, highest
