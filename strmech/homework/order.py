"""What to ask of a structure, in the order of the hand solution: reactions, then bar forces, then ordinates."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

from strmech.core import tolerances
from strmech.core.model import beams
from strmech.homework.quantities import Quantity, is_two_force_member, reading_of, value_of
from strmech.homework.route import Route

_SAME_ORDINATE = 1e-9
"""Two ordinates are the same if they differ by less than this share of the forces at work."""


def usual_quantities(route: Route) -> list[Quantity]:
    """The reactions, the forces in the bars, and the ordinates from which the diagrams can be drawn."""
    structure = route.structure
    restraints = [(node, link.kind) for node, support in structure.supports.items() for link in support.links]
    reactions = [Quantity(kind, node=node) for node, kind in dict.fromkeys(restraints)]
    bars = [Quantity("N", member=name) for name in structure.members if is_two_force_member(structure, name)]
    quantities = [*_in_order_found(route, reactions), *_in_order_found(route, bars)]
    for name in structure.members:
        if not is_two_force_member(structure, name):
            quantities += _ordinates(route, name, quantities)
    return quantities


def _in_order_found(route: Route, quantities: list[Quantity]) -> list[Quantity]:
    """Those that equilibrium cannot give come first, since the others are found from them."""
    found = [unknown for group in route.groups for unknown in group.found]

    def position(quantity: Quantity) -> int:
        unknown = route.unknown_for(quantity)
        return found.index(unknown) if unknown in found else -1

    return sorted(quantities, key=position)


def _ordinates(route: Route, name: str, asked: list[Quantity]) -> list[Quantity]:
    """The characteristic ordinates of one member: those of N, of V and of M, each from its first node to its second."""
    if route.structure.members[name].arc:
        return list(_on_curved_member(route, name))
    ordinates: list[Quantity] = []
    for kind in "NVM":
        if any(extreme.value for extreme in route.result.diagram(kind, name).extremes()):
            ordinates += _of_diagram(route, name, kind, asked)
    return ordinates


def _corners(route: Route, name: str, kind: str) -> tuple[float, ...]:
    """The ends of the segments of one diagram: those of the member, and every point where the formula changes."""
    diagram = route.result.diagram(kind, name)
    return (diagram if route.structure.members[name].arc else diagram.simplified()).corners


def _of_diagram(route: Route, name: str, kind: str, asked: list[Quantity]) -> Iterator[Quantity]:
    """An ordinate at each end of each segment, unless it only repeats the one before. A peak of M comes between."""
    read = reading_of(route.result)
    length = route.structure.members[name].length
    noise = _SAME_ORDINATE * route.result.force_scale * (length if kind == "M" else 1)
    previous = _ordinate_before(route, name, kind, asked)
    for start, end in pairwise(_corners(route, name, kind)):
        first = Quantity(kind, member=name, at=start)
        last = Quantity(kind, member=name, at=end, just_before=end < length)
        if not abs(read(first) - previous) <= noise and not _is_plainly_zero(route, first):
            yield first
        peak = Quantity("M", member=name, segment=(start, end))
        if kind == "M" and not math.isnan(value_of(peak, read)):
            yield Quantity("x", member=name, segment=(start, end))
            yield peak
        middle = Quantity(kind, member=name, at=(start + end) / 2)
        is_constant = max(abs(read(last) - read(first)), abs(read(middle) - read(first))) <= noise
        if not is_constant and not _is_plainly_zero(route, last):
            jumps = abs(read(last) - read(Quantity(kind, member=name, at=end))) > noise
            yield last if jumps else Quantity(kind, member=name, at=end)
        previous = read(last)


def _ordinate_before(route: Route, name: str, kind: str, asked: list[Quantity]) -> float:
    """The last ordinate of a member that has been dealt with, and that this one continues in a straight line."""
    structure = route.structure
    start = structure.members[name].start
    for other in dict.fromkeys(quantity.member for quantity in asked if quantity.member):
        member = structure.members[other]
        is_in_line = math.dist(structure.direction(other), structure.direction(name)) < tolerances.PAST_THE_END
        if member.end == start and is_in_line and not member.arc:
            return getattr(route.result.forces(other, member.length), kind)
    return math.nan


def _is_plainly_zero(route: Route, section: Quantity) -> bool:
    """Whether it is a zero moment at an end of the member, as at a hinge, a pin or a free end."""
    is_at_an_end = section.at in (0, route.structure.members[section.member].length)
    return section.kind == "M" and is_at_an_end and reading_of(route.result)(section) == 0


def _on_curved_member(route: Route, name: str) -> Iterator[Quantity]:
    """M, V and N in the middle of each segment, and M under each concentrated load."""
    structure = route.structure
    arc = structure.members[name].arc
    assert arc is not None
    corners = _corners(route, name, "M")
    for start, end in pairwise(corners):
        middle = (start + end) / 2
        if beams.chain(structure):
            middle = arc.length_at_projection("x", (arc.travel("x", start) + arc.travel("x", end)) / 2)
        yield from (Quantity(kind, member=name, at=middle) for kind in "MVN")
        at_end = Quantity("M", member=name, at=end)
        if not _is_plainly_zero(route, at_end):
            yield at_end
