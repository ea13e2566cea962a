"""The absolute extremes of the bending moment in a beam: over all sections x and all positions z of a train.

While no axle crosses a node or a break of the dead load, and the section stays between the same two forces,
M = A(z) + B(z)·x + D(x) with polynomials A, B and D. Its extremes lie on the edge of that region, or where both
slopes vanish, so there are only a few points to try. For a uniform load, or several loads, `section_search` finds
the sections instead.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import combinations, pairwise
from typing import NamedTuple

from strmech.chapters.ch03_influence.mechanics.envelopes import Design, Envelope, envelope, outermost
from strmech.chapters.ch03_influence.mechanics.equivalent import RailwayLoad
from strmech.chapters.ch03_influence.mechanics.section_search import worst_sections
from strmech.chapters.ch03_influence.mechanics.triangles import axle_positions, axles_on
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, beams
from strmech.core.model.moving_loads import MovingLoad, Train
from strmech.core.statics.influence import Effect, as_moving_load, influence_line
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.polynomials import Polynomial, add, derivative, multiply, roots, shift_origin, value
from strmech.core.statics.redrawing import drawn_left_to_right
from strmech.core.statics.solver import solve
from strmech.core.statics.worst import directions, onto_path
from strmech.core.structure import Structure, checked_structure


class _Region(NamedTuple):
    """The train moves on by t, from 0 to `width`; the section lies between `left`(t) and `right`(t)."""

    A: Polynomial
    B: Polynomial
    D: Polynomial
    left: Polynomial
    right: Polynomial
    width: float

    def candidates(self) -> Iterator[tuple[float, float]]:
        """M and x at every point where M could be extreme."""
        for edge in (self.left, self.right):
            along = _sum(self.A, multiply(self.B, edge), shift_origin(self.D, edge[0]) if edge[1] else ())
            for t in _zeros(derivative(along), self.width):
                yield self._at(t, value(edge, t))
        for t in (0.0, self.width, *_zeros(self._stationary(), self.width)):
            first, last = value(self.left, t), value(self.right, t)
            shear = shift_origin(add((value(self.B, t),), derivative(self.D)), first)
            for x in (first, last, *(first + u for u in _zeros(shear, last - first))):
                yield self._at(t, x)

    def _at(self, t: float, x: float) -> tuple[float, float]:
        return value(self.A, t) + value(self.B, t) * x + value(self.D, x), x

    def _stationary(self) -> Polynomial:
        """∂M/∂z = 0 gives x = −A′/B′. This is ∂M/∂x there, times the power of B′ that clears the fractions."""
        shear = derivative(self.D)
        if len(shear) < 2:
            return ()
        top, bottom = multiply(derivative(self.A), (-1.0,)), derivative(self.B)
        terms = (add(self.B, shear[:1]), *((c,) for c in shear[1:]))
        degree = len(shear) - 1
        return _sum(*(reduce(multiply, [top] * k + [bottom] * (degree - k), term) for k, term in enumerate(terms)))


def _sum(*terms: Polynomial) -> Polynomial:
    return reduce(add, terms, ())


def _zeros(polynomial: Polynomial, width: float) -> list[float]:
    if width <= 0:
        return []
    return roots(polynomial, width, tolerances.ROUNDING * value([abs(c) for c in polynomial], width))


def _piece(function: Piecewise, inside: float, origin: float) -> Polynomial:
    """The polynomial that holds at `inside`, in powers of the distance from `origin`; nothing off the function."""
    if not function.breaks[0] < inside < function.breaks[-1]:
        return ()
    i = bisect_right(function.breaks, inside) - 1
    return shift_origin(function.pieces[i], origin - function.breaks[i])


def _regions(
    ends: Sequence[Piecewise], dead: Piecewise, start: float, forces: Sequence[float], offsets: Sequence[float]
) -> Iterator[_Region]:
    """For one member, which begins at `start` on the path. `ends` are the lines of its two end moments."""
    span = dead.breaks[-1]
    edges = [*ends[0].breaks, *ends[1].breaks, *(start + x for x in dead.breaks)]
    stops = distinct_positions(
        [edge - offset for edge in edges for offset in offsets], tolerances.SAME_POINT * max(edges)
    )
    for z, beyond in pairwise(stops):
        half = (beyond - z) / 2
        first, last = (
            _sum(*(multiply(_piece(line, z + offset + half, z + offset), (F,)) for F, offset in zip(forces, offsets)))
            for line in ends
        )
        on = [(z + offset - start, F) for F, offset in zip(forces, offsets) if 0 < z + offset + half - start < span]
        A = first
        B = _sum(
            multiply(last, (1 / span,)), multiply(first, (-1 / span,)), *((F - F * a / span, -F / span) for a, F in on)
        )
        # Going along the member, a wall is a break of the dead load, which stays, or an axle, which moves with t.
        walls = [((x, 0.0), 0.0) for x in dead.breaks] + [((a, 1.0), F) for a, F in on]
        for (left, F), (right, _) in pairwise(sorted(walls, key=lambda wall: value(wall[0], half))):
            A, B = add(A, multiply(left, (F,))), add(B, (-F,))
            middle = (value(left, half) + value(right, half)) / 2
            yield _Region(A, B, _piece(dead, middle, 0.0), left, right, 2 * half)


def _sections(found: Envelope, train: Train, name: str, start: float, ways_round: Sequence[bool]) -> list[float]:
    """Where in this member M is lowest and highest, for each direction of travel."""
    structure, dead = found.dead.structure, found.dead.diagram("M", name)
    span = structure.members[name].length
    ends = [influence_line(structure, Effect("M", None, name, at))[0].function for at in (0.0, span)]
    places = []
    for reverse in ways_round:
        regions = _regions(ends, dead, start, train.loads, axle_positions(train, 0.0, reverse=reverse))
        points = [point for region in regions for point in region.candidates()]
        low, high = min(points)[0], max(points)[0]
        slack = 1e-12 * max(-low, high)
        places += [min(x for M, x in points if abs(M - peak) <= slack) for peak in (low, high)]
    return [onto_path(at, span) for at in places]


def _bridging(found: Envelope, train: Train, ways_round: Sequence[bool]) -> Iterator[tuple[str, float]]:
    """The worst sections with axles on both tips at once: a position that no movement of the train leads up to."""
    length, structure = found.path.stations[-1], found.dead.structure
    for near, far in combinations(train.offsets, 2):
        if abs(far - near - length) <= tolerances.SAME_POINT * length:
            for reverse in ways_round:
                position = far if reverse else -near
                axles = axles_on(length, train, position, reverse=reverse)
                loads = (load for force, x, _ in axles for load in found.path.loads(force, x))
                for peak in solve(replace(structure, loads=(*structure.loads, *loads))).extremes("M"):
                    yield peak.member or "", peak.position


def _sections_under_train(found: Envelope, train: Train, ways_round: Sequence[bool]) -> list[tuple[str, float]]:
    """Every section at which one train could give the lowest or the highest moment."""
    sections = list(_bridging(found, train, ways_round))
    for leg, start in zip(found.path.legs, found.path.stations):
        name = leg.member or ""
        places = [*_sections(found, train, name, start, ways_round), *found.dead.diagram("M", name).breaks]
        sections += [(name, at) for at in places]
    return sections


def absolute_moments(
    structure: Structure, train: MovingLoad | float, *more: MovingLoad | float, reverse: bool = True
) -> tuple[Design, Design]:
    """The lowest and the highest M anywhere in a level beam, under its own loads and live loads.

    The live loads are trains, uniform loads and single forces, in any order, and each is placed where it does most.
    The answer is exact for one train, and otherwise right to ten figures. With `reverse=False` no train is reversed:
    its first axle stays on the left.

    However a member is drawn, sagging is positive and `at` is from its left end. Of equal extremes, the one furthest
    left is given.

    >>> import strmech as sm
    >>> highest = absolute_moments(sm.beam(10, pin=0, roller=10), sm.Train([100, 100], [2]))[1]
    >>> round(highest.value, 9), round(highest.x, 9)
    (405.0, 4.5)
    """
    structure = drawn_left_to_right(checked_structure(structure, "absolute_moments"))
    spans = beams.spans(structure)
    if not spans or any(member.type == "bar" for member in structure.members.values()):
        raise ModelError(
            "absolute_moments is for one straight, level beam. "
            'For this structure use sm.moving.envelope(s, "M", train, path=...).extremes().'
        )
    if any(isinstance(load, RailwayLoad) for load in (train, *more)):
        raise ModelError(
            "absolute_moments does not take the railway load, whose intensity changes with the section. "
            'Use sm.moving.envelope(s, "M", load, divisions=100).extremes().'
        )
    reverse = arguments.flag(reverse, "absolute_moments", "reverse")
    loads = [as_moving_load(load) for load in (train, *more)]
    found = envelope(structure, "M", *loads, reverse=reverse)
    if isinstance(loads[0], Train) and not more:
        sections = _sections_under_train(found, loads[0], directions(loads[0], reverse))
    else:
        sections = worst_sections(found, loads)
    sections = sorted(set(sections), key=lambda place: (structure.point(*place), place))
    return outermost([d for place in sections for before in (False, True) for d in found.at(*place, before=before)])
