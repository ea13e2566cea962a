"""The sections of a beam at which several independent live loads give the lowest and the highest moment.

At any one section the envelope is exact, so only the section has to be found. That is done by branch and bound.
Between two sections a and b, the live load's envelope cannot rise above its chord by more than the parabola
k·(x − a)·(b − x)/2, where k follows from the loads. A segment in which not even this bound reaches the best moment
so far is dropped, and any other is bisected. So no peak is missed, however narrow.
"""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product

from strmech.chapters.ch03_influence.mechanics.envelopes import Envelope
from strmech.core import tolerances
from strmech.core.model.moving_loads import MovingLoad, Train, UniformLoad
from strmech.core.statics.influence import Effect, influence_line
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.polynomials import Polynomial, add, derivative, multiply, roots, shift_origin, value

_ACCURACY = 1e-11
"""The search ends when no section can exceed the best by this share of the largest moment."""

_VERTEX_STEP = 2e-5
"""A smooth peak is located from the sections this share of the member's length to each side of it."""


@dataclass
class _Branch:
    """One branch of the envelope of M, over a segment of a member in which the dead load's moment is one polynomial.

    Moments are multiplied by `sign`, which is −1 for the lower branch, so that it is always a maximum that is sought.
    """

    envelope: Envelope
    member: str
    sign: int
    start: float
    end: float
    dead: Polynomial
    """In powers of the distance from `start`."""
    bound: _Bound
    live_moments: dict[float, float] = field(default_factory=dict)
    """At the sections tried so far."""

    def live(self, at: float) -> float:
        if at not in self.live_moments:
            lowest, highest = self.envelope.at(self.member, at)
            design = highest if self.sign > 0 else lowest
            self.live_moments[at] = self.sign * design.placement.value
        return self.live_moments[at]

    def moment(self, at: float) -> float:
        return self.sign * value(self.dead, at - self.start) + self.live(at)

    def upper_bound(self, a: float, b: float) -> float:
        """A moment that no section between a and b exceeds."""
        width = b - a
        k = self.bound.curvature(a, b)
        dead = multiply(shift_origin(self.dead, a - self.start), (self.sign,))
        chord = (self.live(a), (self.live(b) - self.live(a)) / width)
        parabola = (0.0, k * width / 2, -k / 2)
        total = add(dead, add(chord, parabola))
        turning_points = roots(derivative(total), width, 0.0)
        return max(value(total, t) for t in (0.0, *turning_points, width))

    def peaks_above(self, level: float) -> list[float]:
        """The sections tried whose moment reaches this level, and is no less than at their neighbours."""
        sections = sorted(self.live_moments)
        moments = [self.moment(at) for at in sections]
        peaks = []
        for i, at in enumerate(sections):
            neighbours = moments[max(i - 1, 0) : i + 2]
            if moments[i] >= max(level, *neighbours):
                peaks.append(self._vertex_near(at))
        return peaks

    def _vertex_near(self, at: float) -> float:
        """The moment hardly changes near a smooth peak, so a parabola through three sections locates that better."""
        step = _VERTEX_STEP * self.envelope.dead.structure.members[self.member].length
        if not self.start + step <= at <= self.end - step:
            return at
        left, middle, right = (self.moment(x) for x in (at - step, at, at + step))
        second_difference = left - 2 * middle + right
        if second_difference >= 0 or max(left, right) > middle:
            return at
        vertex = at + step * (left - right) / (2 * second_difference)
        is_no_worse = self.moment(vertex) >= middle - tolerances.ROUNDING * abs(middle)
        return vertex if is_no_worse else at


@dataclass(frozen=True)
class _Bound:
    """How far one branch of the live load's envelope can rise above a chord, within one member."""

    intensity: float
    """The sum of the uniform loads that bend a simply supported beam toward this branch."""
    force: float
    """The same for the axles."""
    of_trains: float
    """The greatest k of the trains, between two `corners`."""
    corners: Sequence[float]
    """The sections at which a train's envelope may have a sharp peak."""

    def corners_within(self, a: float, b: float) -> list[float]:
        return [x for x in self.corners if a < x < b]

    def curvature(self, a: float, b: float) -> float:
        """The k of the segment from a to b.

        Wherever the loads stand, M exceeds its chord by the moment of a simply supported beam from a to b. That is
        q·(x − a)·(b − x)/2 under a uniform load, and at most F·(x − a)·(b − x)/(b − a) under a force.
        """
        of_axles = 2 * self.force / (b - a)
        if not self.corners_within(a, b):
            of_axles = min(of_axles, self.of_trains)
        return self.intensity + of_axles

    def where_to_divide(self, a: float, b: float) -> float:
        middle = (a + b) / 2
        return min(self.corners_within(a, b), key=lambda x: abs(x - middle), default=middle)


def _largest(function: Piecewise) -> float:
    return max(abs(extreme.value) for extreme in function.extremes())


def _bound(found: Envelope, loads: Sequence[MovingLoad], member: str, origin: float, sign: int) -> _Bound:
    """The bound for a member that begins at `origin` on the path."""
    structure = found.dead.structure
    length = structure.members[member].length
    effects = [Effect("M", None, member, at) for at in (0.0, length / 2, length)]
    left, middle, right = (influence_line(structure, effect)[0].function for effect in effects)

    # In a cantilever that no downward force can make sag, the loads that would raise this branch keep off the beam.
    can_sag = any(line.extremes()[1].value > 0 for line in (left, middle, right))
    lanes = [load for load in loads if isinstance(load, UniformLoad)]
    intensity = sum(abs(lane.q) for lane in lanes if sign * lane.q > 0 and can_sag)
    trains = []
    for train in (load for load in loads if isinstance(load, Train)):
        raises_branch = [sign * force > 0 for force in train.loads]
        if any(raises_branch) and (can_sag or not all(raises_branch)):
            trains.append(train)
    forces = [force for train in trains for force in train.loads]

    # The ordinate s(x, z) is straight in x on each side of the force. As the section moves, a train follows it at
    # no greater speed, so the second derivative of an axle's ordinate is at most 2·|∂²s/∂x∂z| + |∂²s/∂z²|.
    mixed_derivative = (_largest((right - left).derivative()) + 1) / length
    second_derivative = max(_largest(line.derivative().derivative()) for line in (left, right))
    of_trains = sum(map(abs, forces)) * (2 * mixed_derivative + second_derivative)

    # That fails only where one axle is at the section just as another is on a node.
    distances = {first - second for train in trains for first, second in product(train.offsets, repeat=2)}
    sections = [node + distance - origin for node in found.path.stations for distance in distances]
    inside = [at for at in sections if 0 < at < length]
    corners = distinct_positions([0.0, *inside, length], tolerances.SAME_POINT * length)[1:-1]
    return _Bound(intensity, sum(abs(force) for force in forces if sign * force > 0), of_trains, corners)


def _branches(found: Envelope, loads: Sequence[MovingLoad], sign: int) -> list[_Branch]:
    branches = []
    for leg, origin in zip(found.path.legs, found.path.stations):
        member = leg.member or ""
        bound = _bound(found, loads, member, origin, sign)
        dead = found.dead.diagram("M", member)
        for (start, end), piece in zip(pairwise(dead.breaks), dead.pieces):
            branches.append(_Branch(found, member, sign, start, end, piece, bound))
    return branches


def _search(branches: Sequence[_Branch], tolerance: float) -> list[tuple[str, float]]:
    """The sections with the greatest moment. The segment with the highest bound is always divided first."""
    best = max(branch.moment(at) for branch in branches for at in (branch.start, branch.end))
    # A heap gives its least item first, so it holds the bounds with their signs changed.
    segments = [(-each.upper_bound(each.start, each.end), i, each.start, each.end) for i, each in enumerate(branches)]
    heapq.heapify(segments)
    while segments:
        negated_bound, i, a, b = heapq.heappop(segments)
        upper_bound = -negated_bound
        branch = branches[i]
        if upper_bound < best - tolerance:
            break
        is_settled = upper_bound <= max(branch.moment(a), branch.moment(b)) + tolerance
        if is_settled or b - a <= tolerances.SAME_POINT * branch.end:
            continue
        at = branch.bound.where_to_divide(a, b)
        best = max(best, branch.moment(at))
        for start, end in ((a, at), (at, b)):
            heapq.heappush(segments, (-branch.upper_bound(start, end), i, start, end))
    return [(branch.member, at) for branch in branches for at in branch.peaks_above(best - 2 * tolerance)]


def worst_sections(found: Envelope, loads: Sequence[MovingLoad]) -> list[tuple[str, float]]:
    """The members and sections at which the envelope of M under these loads is lowest and highest.

    The beam is level, and is drawn from left to right.
    """
    lower = _branches(found, loads, -1)
    upper = _branches(found, loads, 1)
    largest = 0.0
    for branch in (*lower, *upper):
        for at in (branch.start, (branch.start + branch.end) / 2, branch.end):
            largest = max(largest, abs(branch.moment(at)), abs(branch.live(at)))
    return [*_search(lower, _ACCURACY * largest), *_search(upper, _ACCURACY * largest)]
