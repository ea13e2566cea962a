"""The worst positions of moving loads, found exactly.

As a train moves, its effect is a sum of shifted copies of the influence line. That is a piecewise polynomial again,
with a break wherever an axle meets a break of the line, so its extremes need no stepping.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import comb
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.moving_loads import MovingLoad, Train, UniformLoad
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.layout import Array
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.text import ascii_number

if TYPE_CHECKING:
    from strmech.core.statics.influence import InfluenceLine

_SAME_EFFECT = 1e-10
"""Placements whose effects differ by less than this share of the largest are equally bad, and the first is given."""

_CLEARANCE = 0.05
"""A train that is off the path is placed this share of the path's length short of it."""

_OFF_CENTRE = 0.382
"""A share of a segment's length that is not round, so that a function is unlikely to touch zero just there."""


class Axle(NamedTuple):
    """A force on the path. On a jump of the influence line, `before` says that it stands just before the jump."""

    force: float
    position: float
    before: bool = False


class Placement(NamedTuple):
    """A moving load where it stands, and the `value` of the effect.

    `position` is that of a train's first axle, or of the start of a uniform load. The other axles follow at greater
    positions, or with `reverse` at smaller ones. `axles` lists those that are on the path, and `stretches` each
    loaded segment as (q, start, end).
    """

    value: float
    position: float
    reverse: bool = False
    axles: tuple[Axle, ...] = ()
    stretches: tuple[tuple[float, float, float], ...] = ()

    def __repr__(self) -> str:
        parts = [f"value={ascii_number(self.value)}", f"position={ascii_number(self.position)}"]
        if self.reverse:
            parts.append("reverse=True")
        if self.stretches:
            segments = [f"({ascii_number(start)}, {ascii_number(end)})" for _, start, end in self.stretches]
            parts.append(f"covering [{', '.join(segments)}]")
        return f"Placement({', '.join(parts)})"


def combine_placements(placements: Sequence[Placement]) -> Placement:
    """Independent loads acting at once; the position is that of the first."""
    return placements[0]._replace(
        value=net_sum(placement.value for placement in placements),
        axles=tuple(axle for placement in placements for axle in placement.axles),
        stretches=tuple(segment for placement in placements for segment in placement.stretches),
    )


def history(line: InfluenceLine, load: MovingLoad, *, reverse: bool = False) -> Piecewise:
    """The effect against the position z of a train's first axle, or of the start of a load of fixed length."""
    if isinstance(load, Train):
        offsets = [-offset for offset in load.offsets] if reverse else load.offsets
        return _sum_of_shifted_copies(line.function, load.loads, offsets, beyond_end=0.0)
    if load.length is None:
        raise ModelError("A uniform load of free extent has no one position; give it a length.")
    if reverse:
        raise ModelError(
            "history: a uniform load is the same in both directions. Leave reverse out; it is for a train."
        )
    # With A(z) the area under the line up to z, the effect is q·A(z + length) − q·A(z).
    running_area = line.function.integral()
    return _sum_of_shifted_copies(running_area, (-load.q, load.q), (0.0, load.length), beyond_end=line.area())


def _sum_of_shifted_copies(
    function: Piecewise, weights: Sequence[float], offsets: Sequence[float], beyond_end: float
) -> Piecewise:
    """Σ weight·f(z + offset) against z, where f is 0 before its start and `beyond_end` past its end."""
    edges = np.array(function.breaks)
    shifted_edges = zero_if_noise(edges[:, None] - offsets, tolerances.ROUNDING * edges[-1]).ravel().tolist()
    breaks = np.array(distinct_positions(shifted_edges, tolerances.SAME_POINT * edges[-1]))
    middles = (breaks[:-1] + breaks[1:]) / 2

    # f is given two more pieces: 0 before its start, and a constant past its end.
    coefficients = _coefficient_table([(), *function.pieces, (beyond_end,)])
    piece_starts = np.concatenate([edges[:1], edges])
    nonzero_range = (edges[0], np.inf if beyond_end else edges[-1])

    term_count = coefficients.shape[1]
    total = np.zeros((len(middles), term_count))
    for weight, offset in zip(weights, offsets):
        # The intervals of z in which this copy is not zero, and the piece of f that each of them falls on.
        first, last = np.searchsorted(middles + offset, nonzero_range)
        piece = np.searchsorted(edges, middles[first:last] + offset)
        shift = np.where(piece < len(edges), breaks[first:last] + offset - piece_starts[piece], 0)

        # The binomial theorem writes Σ cₙ (t + shift)ⁿ in powers of t, the distance from the start of the interval.
        c = coefficients[piece]
        for power in range(term_count):
            terms = (comb(n, power) * c[:, n] * shift ** (n - power) for n in range(power, term_count))
            total[first:last, power] += weight * sum(terms)

    pieces = tuple(map(tuple, total.tolist()))
    noise = function.noise * sum(map(abs, weights))
    return Piecewise(tuple(breaks.tolist()), pieces, noise)


def _coefficient_table(polynomials: Sequence[Sequence[float]]) -> Array:
    """[polynomial, power], filled out with zeros."""
    term_count = max(map(len, polynomials))
    return np.array([[*terms] + [0.0] * (term_count - len(terms)) for terms in polynomials])


def extremes(line: InfluenceLine, load: MovingLoad, *, reverse: bool = True) -> tuple[Placement, Placement]:
    """The placements of one load that give the lowest and the highest effect. With `reverse`, a train may be turned."""
    if isinstance(load, Train):
        candidates = list(_train_candidates(line, load, directions(load, reverse)))
    elif load.length is None:
        candidates = [_cover_parts_of_one_sign(line, load.q, sign) for sign in (-1, 1)]
    else:
        peaks = history(line, load).extremes()
        candidates = [_place_uniform_load(line, load, peak.value, peak.position) for peak in peaks]

    low = min(candidate.value for candidate in candidates)
    high = max(candidate.value for candidate in candidates)
    slack = _SAME_EFFECT * max(-low, high)
    lowest = next(candidate for candidate in candidates if candidate.value <= low + slack)
    highest = next(candidate for candidate in candidates if candidate.value >= high - slack)
    return lowest, highest


def directions(train: Train, reverse: bool) -> tuple[bool, ...]:
    """The values of `Placement.reverse` to try: the train as listed and, if `reverse` allows it, turned round."""
    # A single axle is the same in both directions.
    return (False, True) if reverse and len(train.loads) > 1 else (False,)


def _train_candidates(line: InfluenceLine, train: Train, ways_round: Sequence[bool]) -> Iterator[Placement]:
    """The candidates for the worst: at a peak of the history, with an axle on an end of the path, and off it."""
    # Where the line is not zero at an end of the path, the effect jumps as an axle comes on or goes off.
    jumps_at_an_end = any(line.ends) or line(0) or line.before(line.length)
    for reverse in ways_round:
        for value, position, _ in history(line, train, reverse=reverse).extremes():
            yield _place_train_at_peak(line, train, position, reverse, value)
        if jumps_at_an_end:
            yield from _placements_on_ends(line, train, reverse)
    yield Placement(0.0, -train.offsets[-1] - _CLEARANCE * line.length)


def _place_train_at_peak(line: InfluenceLine, train: Train, position: float, reverse: bool, peak: float) -> Placement:
    """The history may jump at a peak. This is the train on the side of the jump that gives the peak's value."""
    just_after = _place_train(line, train, position, reverse, before=False, off_at=line.length)
    just_before = _place_train(line, train, position, reverse, before=True, off_at=0.0)

    def relative_error(placement: Placement) -> float:
        # Rounded, so that rounding error does not choose between two sides that are equal.
        return round(float(abs(placement.value - peak) / (abs(peak) or 1)), 9)

    return min(just_after, just_before, key=relative_error)


def _placements_on_ends(line: InfluenceLine, train: Train, reverse: bool) -> Iterator[Placement]:
    """Each axle in turn on each end of the path."""
    for end in (0.0, line.length):
        for offset in train.offsets:
            position = end + offset if reverse else end - offset
            yield _place_train(line, train, position, reverse, before=False)
            yield _place_train(line, train, position, reverse, before=True)


def _place_train(
    line: InfluenceLine, train: Train, position: float, reverse: bool, *, before: bool, off_at: float | None = None
) -> Placement:
    """The train with its first axle at this position. An axle at `off_at`, an end of the path, is just off it."""
    length = line.length
    slack = tolerances.SAME_POINT * length
    axles = []
    for force, offset in zip(train.loads, train.offsets):
        x = position - offset if reverse else position + offset
        is_just_off = off_at is not None and abs(x - off_at) <= slack
        if -slack <= x <= length + slack and not is_just_off:
            axles.append(Axle(force, onto_path(x, length), before))

    positions = [axle.position for axle in axles]
    ordinates = line.before(positions) if before else line(positions)
    value = float(net_sum(axle.force * ordinate for axle, ordinate in zip(axles, ordinates)))
    # Adding zero changes −0.0 to 0.0.
    return Placement(value + 0.0, position + 0.0, reverse, tuple(axles))


def onto_path(position: float, length: float) -> float:
    """The position, or the end of a path of this length if it misses that only by rounding."""
    return min(max(zero_if_noise(position, tolerances.ROUNDING * length), 0.0), length)


def signed_parts(function: Piecewise) -> list[tuple[float, float, float]]:
    """The segments on which the function keeps one sign: the start, the end and the area of each."""
    first = function.breaks[0]
    last = function.breaks[-1]
    limits = distinct_positions([first, *function.zeros(), last], tolerances.SAME_POINT * (last - first))
    running_area = function.integral()

    parts = []
    for start, end in pairwise(limits):
        area = running_area(end) - running_area(start)
        # Where the function itself is zero, any area is rounding error.
        samples = [start + (end - start) * _OFF_CENTRE, (start + end) / 2]
        if area and any(function(samples)):
            parts.append((start, end, area))
    return parts


def _cover_parts_of_one_sign(line: InfluenceLine, q: float, sign: int) -> Placement:
    """A uniform load of free extent, on every segment where its effect has this sign."""
    effects = []
    segments = []
    for start, end, area in signed_parts(line.function):
        if q * area * sign > 0:
            effects.append(q * area)
            segments.append((q, start, end))
    if not segments:
        return Placement(0.0, 0.0)
    _, first_start, _ = segments[0]
    return Placement(sum(effects), first_start, stretches=tuple(segments))


def _place_uniform_load(line: InfluenceLine, load: UniformLoad, value: float, position: float) -> Placement:
    """A uniform load of fixed length that starts at this position, cut to the part that is on the path."""
    start = max(position, 0.0)
    end = min(position + (load.length or 0.0), line.length)
    if end - start <= tolerances.SAME_POINT * line.length:
        return Placement(value, position)
    return Placement(value, position, stretches=((load.q, start, end),))
