"""Generalised displacements: the unit action that goes with each, and the work of loads on a solved structure."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import (
    ForceState,
    Product,
    WorkTerm,
    imposed_terms,
    products,
    spring_terms,
)
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Point, Support, Units
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, number

QUANTITIES = ("ux", "uy", "rz", "along", "distance", "kink", "area")
Where = str | float | tuple[str, float]
"""A node, an x on a beam or arch, or a member and a distance along it."""

_PLACE = "The displacement"
_SHARES = {"spring": "springs", "joint": "springs", "heat axial": "temperature", "heat bending": "temperature"}


class NodeOrSection(NamedTuple):
    """A node, or with `at` a section of the member `name`."""

    name: str
    at: float | None
    point: Point
    words: str

    def load(self, fx: float, fy: float, m: float) -> Load:
        return NodeLoad(self.name, fx, fy, m) if self.at is None else PointLoad(self.name, self.at, fx, fy, m)


class GeneralisedDisplacement(NamedTuple):
    """A displacement, defined by the unit `loads` that work on it. `action` and `sense` describe them."""

    quantity: str
    words: str
    action: str
    sense: tuple[str, str]
    """What a positive and a negative value mean."""
    loads: tuple[Load, ...]

    @property
    def angular(self) -> bool:
        return self.quantity in ("rz", "kink")

    def unit(self, structure: Structure) -> str:
        length = structure.units.length
        return "rad" if self.angular else length + "²" * bool(length and self.quantity == "area")

    def state(self, structure: Structure) -> Result:
        """The structure solved under the unit action alone."""
        return solve(replace(structure, loads=self.loads, title="", units=Units(length=structure.units.length)))


class Geometry:
    """Measures a structure in floats. A solution in symbols has its own kind."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure

    def section(self, member: str | None, at: float) -> tuple[str, float, str]:
        """The member, the distance along it, and the position as it was given."""
        name, distance = self.structure.section(member, at)
        return name, distance, number(float(at) if member is None else distance)

    def distance(self, first: Point, second: Point) -> float:
        return math.dist(first, second)

    def direction(self, angle: float | None) -> tuple[Point, tuple[str, str]]:
        """The unit vector at this angle, and the angles of it and its opposite."""
        degrees = fields.number(angle, _PLACE, "angle")
        return Support(angle=degrees - 90).normal, (f"{number(degrees % 360)}°", f"{number((degrees + 180) % 360)}°")


def _place(geometry: Geometry, node: str | None, member: str | None, at: float | None) -> NodeOrSection:
    structure = geometry.structure
    if (node is None) == (at is None):
        raise ModelError(
            f'{_PLACE} needs one place: node="B", or member="AB" with at=2.0, or on a beam at=2.0 alone. '
            'With node="B" and member="AB" it is that member\'s own end.'
        )
    if at is not None:
        name, distance, given = geometry.section(member, at)
        words = f"the section at {'x = ' * (given != 'x')}{given}" if member is None else f"{name} at {given}"
        return NodeOrSection(name, distance, structure.point(name, distance), words)
    node = fields.reference(node, structure.nodes, "node", _PLACE)
    if member is None:
        return NodeOrSection(node, None, structure.nodes[node], node)
    member = fields.reference(member, structure.members, "member", _PLACE)
    found = structure.members[member]
    if node not in found.nodes:
        raise ModelError(f"{_PLACE}: member {member} joins {found.start} and {found.end}, and has no end at {node}.")
    return NodeOrSection(
        member, found.length * (node == found.end), structure.nodes[node], f"the end {node} of {member}"
    )


def keywords(where: object) -> tuple[str | None, str | None, float | None]:
    """A `Where` as node, member and at."""
    if isinstance(where, str):
        return where, None, None
    pair = fields.sequence(where)
    if pair is None:
        return None, None, fields.number(where, _PLACE, "a place that is not a node's name")
    if len(pair) != 2:
        raise ModelError(f'{_PLACE}: a place is a node, an x, or a pair such as ("AB", 2), not {fields.quote(where)}.')
    return None, pair[0], pair[1]


def _require_one_rotation(structure: Structure, place: NodeOrSection) -> None:
    if place.at is not None or any(link.kind == "m" for link in structure.supports.get(place.name, Support()).links):
        return
    meeting = {name: m for name, m in structure.members.items() if place.name in m.nodes}
    if all("M" in m.releases[m.nodes.index(place.name)] for m in meeting.values()):
        raise ModelError(
            f"{_PLACE}: every member is hinged at {place.name}, so each has its own rotation there. "
            f'Name one, as in member="{next(iter(meeting))}", or ask for the "kink".'
        )


def _kink(geometry: Geometry, place: NodeOrSection) -> GeneralisedDisplacement:
    structure, node = geometry.structure, place.name
    meeting = [name for name, member in structure.members.items() if node in member.nodes and place.at is None]
    if len(meeting) > 2:
        meeting = [name for name in meeting if structure.members[name].type != "bar"] or meeting
    if len(meeting) != 2:
        raise ModelError(
            f"{_PLACE}: a kink needs a node where two members meet, and {place.words} has "
            f"{count_with_noun(len(meeting), 'member')}. "
            'For any two sections ask for "rz" with relative_to=(member, at).'
        )
    meeting.sort(key=lambda name: [*map(float, structure.point(name, structure.members[name].length / 2))])
    left, right = (_place(geometry, node, name, None) for name in meeting)
    turn = f"{right.name} turns {{}} relative to {left.name}"
    return GeneralisedDisplacement(
        "kink",
        f"the kink at {node}",
        f"two opposed unit couples beside {node}, counter-clockwise on {right.name} and clockwise on {left.name}",
        (turn.format("counter-clockwise"), turn.format("clockwise")),
        (right.load(0, 0, 1), left.load(0, 0, -1)),
    )


def _distance(geometry: Geometry, place: NodeOrSection, other: NodeOrSection | None) -> GeneralisedDisplacement:
    if other is None or not (length := geometry.distance(place.point, other.point)):
        raise ModelError(f'{_PLACE}: a change of distance needs a second point, elsewhere: give relative_to="B".')
    cos, sin = ((a - b) / length for a, b in zip(place.point, other.point))
    return GeneralisedDisplacement(
        "distance",
        f"the change of distance between {place.words} and {other.words}",
        "two unit forces that pull these points apart, along the line that joins them",
        ("the points move apart", "the points approach"),
        (place.load(cos, sin, 0), other.load(-cos, -sin, 0)),
    )


def _area(structure: Structure, member: str | None) -> GeneralisedDisplacement:
    names = (
        list(structure.members) if member is None else [fields.reference(member, structure.members, "member", _PLACE)]
    )
    if bars := [name for name in names if structure.members[name].type == "bar"]:
        raise ModelError(
            f"{_PLACE}: the bar {bars[0]} cannot carry a unit uniform load. Name a beam with member=, "
            'or find "uy" at its joints.'
        )
    loads = tuple(
        DistributedLoad(name, 0.0, structure.members[name].length, qy=(1.0, 1.0), projected=True) for name in names
    )
    words = "the area under the deflection curve" + (f" of {member}" if member else "")
    return GeneralisedDisplacement(
        "area", words, "a uniform upward load of 1 per horizontal length", ("upward", "downward"), loads
    )


def _single(
    geometry: Geometry, quantity: str, angle: float | None
) -> tuple[str, tuple[str, str], tuple[float, float, float]]:
    """The name of a displacement, its two senses, and the components of its unit action."""
    if quantity == "rz":
        return "rotation", ("counter-clockwise", "clockwise"), (0, 0, 1)
    if quantity == "ux":
        return "horizontal displacement", ("to the right", "to the left"), (1, 0, 0)
    if quantity == "uy":
        return "vertical displacement", ("upward", "downward"), (0, 1, 0)
    way, (forward, back) = geometry.direction(angle)
    return "displacement", (f"at {forward} to the x axis", f"at {back} to the x axis"), (*way, 0)


def define_displacement(
    structure: Structure,
    quantity: str,
    node: str | None = None,
    member: str | None = None,
    at: float | None = None,
    angle: float | None = None,
    relative_to: Where | None = None,
    geometry: Geometry | None = None,
) -> GeneralisedDisplacement:
    """The displacement that these words ask for."""
    geometry = geometry or Geometry(structure)
    quantity = fields.choice(quantity, QUANTITIES, _PLACE, "the quantity")
    if (angle is None) == (quantity == "along"):
        raise ModelError(f'{_PLACE}: the quantity "along" and angle=30 (degrees from the x axis) go together.')
    if quantity == "area":
        if (node, at, relative_to) != (None, None, None):
            raise ModelError(f'{_PLACE}: an area has no place. Give member="AB" alone, or nothing for all the members.')
        return _area(structure, member)
    place = _place(geometry, node, member, at)
    other = None if relative_to is None else _place(geometry, *keywords(relative_to))
    if quantity == "distance":
        return _distance(geometry, place, other)
    if quantity == "kink":
        if other:
            raise ModelError(f'{_PLACE}: a kink is at one node. With relative_to, ask for "rz".')
        return _kink(geometry, place)
    noun, sense, (fx, fy, m) = _single(geometry, quantity, angle)
    for each in filter(None, (place, other)) if m else ():
        _require_one_rotation(structure, each)
    words, action = f"the {noun} of {place.words}", f"a unit {'couple' if m else 'force'} there, {sense[0]}"
    if other is None:
        return GeneralisedDisplacement(quantity, words, action, sense, (place.load(fx, fy, m),))
    loads = place.load(fx, fy, m), other.load(-fx, -fy, -m)
    action = f"a unit {'couple' if m else 'force'} on {place.words}, {sense[0]}, and an opposite one on {other.words}"
    return GeneralisedDisplacement(quantity, f"{words} relative to {other.words}", action, sense, loads)


def gauss_points(stops: Iterable[float], count: int = 12) -> Iterator[tuple[float, float]]:
    """Positions and weights that integrate a function which is smooth between the stops."""
    points, weights = np.polynomial.legendre.leggauss(count)
    for a, b in pairwise(stops):
        yield from zip((a + (b - a) * (points + 1) / 2).tolist(), (weights * (b - a) / 2).tolist())


def _spread_work(load: DistributedLoad, result: Result) -> float:
    structure = result.structure
    arc, (ux, uy) = structure.members[load.member].arc, (result.diagram(key, load.member) for key in ("ux", "uy"))
    breaks = [*ux.breaks, *uy.breaks, *(s for turns in (arc.turning_points.values() if arc else ()) for s in turns)]
    total = 0.0
    for s, weight in gauss_points(sorted({load.start, load.end, *(s for s in breaks if load.start < s < load.end)})):
        cos, sin = structure.direction(load.member, s)
        on_x, on_y = (abs(sin), abs(cos)) if load.projected else (1, 1)
        ways = {"qx": (on_x, 0), "qy": (0, on_y), "qt": (cos, sin), "qn": (-sin, cos)}
        for key, (x, y) in ways.items():
            first, last = getattr(load, key)
            if first or last:
                total += weight * (first + (last - first) * load.share(key, s, arc)) * (x * ux(s) + y * uy(s))
    return total


def work(loads: Sequence[Load], result: Result) -> float:
    """The work of these forces and couples on the displacements that the general solver found."""
    total = 0.0
    for load in loads:
        if isinstance(load, DistributedLoad):
            total += _spread_work(load, result)
        elif isinstance(load, NodeLoad | PointLoad):
            moved = result.displacement(load.node) if isinstance(load, NodeLoad) else result.deflection(*load[:2])
            total += sum(force * way for force, way in zip((load.fx, load.fy, load.m), moved) if force)
    return total


def noise_floor(result: Result, *, angular: bool) -> float:
    """A size of displacement so small, beside the structure's others, that it may be compared with zero."""
    structure = result.structure
    length = max(member.length for member in structure.members.values())
    at_nodes = np.nan_to_num([result.displacement(node) for node in structure.nodes]) * (1, 1, length)
    between = [result.deflection(name, structure.members[name].length / 3)[:2] for name in result.member_loads]
    largest = max(np.abs(at_nodes).max(), np.abs(between).max(initial=0))
    return 1e-4 * float(largest) / (length if angular else 1)


@dataclass(frozen=True)
class Integral:
    """Mohr's integral for one displacement: the two states, and every term that is not zero."""

    real: Result
    unit: Result
    pieces: Sequence[Product]
    terms: Sequence[WorkTerm]

    @classmethod
    def of(cls, real: Result, unit: Result) -> Integral:
        structure, first, second = real.structure, ForceState.of(real), ForceState.of(unit)
        terms = spring_terms(structure, first, second) + imposed_terms(structure, second)
        return cls(real, unit, products(structure, first, second), terms)

    @property
    def parts(self) -> list[tuple[str, float]]:
        """Each term's cause, and its exact value."""
        every: list[Product | WorkTerm] = [*self.pieces, *self.terms]
        return [(cause(part), part.value) for part in every]


def cause(part: Product | WorkTerm) -> str:
    return _SHARES.get(part.kind, part.kind)


def net(values: Iterable[float]) -> float:
    """The sum, or 0 if the values cancel to rounding error. Exact numbers have none."""
    kept = list(values)
    if any(hasattr(value, "algebra") for value in kept):
        return sum(kept)
    total = math.fsum(kept)
    return total if abs(total) > 1e-12 * sum(map(abs, kept)) else 0.0


def by_cause(parts: Iterable[tuple[str, float]]) -> dict[str, float]:
    grouped = defaultdict(list)
    for name, value in parts:
        grouped[name].append(value)
    return {name: net(values) for name, values in grouped.items()}
