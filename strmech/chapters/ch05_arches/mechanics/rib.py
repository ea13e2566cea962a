"""The rib of an arch or frame: its members in order from the left support to the right one, and sections of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import beams, fields
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Point
from strmech.core.statics.actions import load_between
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.result import Forces, Result
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import join_names


class ArchSection(NamedTuple):
    """A section, at the distance `at` from its member's first node. It lies just right of a force there, if `after`.

    `sense` is −1 if the member is drawn against the rib. `cos` and `sin` are those of the rib's slope φ.
    """

    member: str
    at: float
    after: bool
    sense: int
    x: float
    y: float
    cos: float
    sin: float

    def forces(self, result: Result) -> Forces:
        """The solver's forces here, with M positive when the underside is in tension."""
        diagrams = (result.diagram(quantity, self.member) for quantity in "NVM")
        N, V, M = (f(self.at) if self.after == (self.sense > 0) else f.before(self.at) for f in diagrams)
        return Forces(N, V, M * self.sense + 0.0)

    def beside(self, offset: float) -> Point:
        """The point of the section that lies this far above the axis."""
        return self.x - offset * self.sin, self.y + offset * self.cos


@dataclass(frozen=True)
class Rib:
    """`members[i]` joins `nodes[i]` to `nodes[i + 1]`. `tie` is the one other member, if there is one."""

    structure: Structure
    nodes: tuple[str, ...]
    members: tuple[str, ...]
    tie: str | None

    @cached_property
    def xs(self) -> list[float]:
        return [self.structure.nodes[node][0] for node in self.nodes]

    @property
    def span(self) -> float:
        return self.xs[-1] - self.xs[0]

    @property
    def slack(self) -> float:
        return tolerances.SAME_POINT * self.span

    @cached_property
    def roof(self) -> list[int]:
        """The indices of the members that are not upright. An x must belong to one point of these only."""
        for name, (left, right) in zip(self.members, pairwise(self.xs)):
            arc = self.structure.members[name].arc
            if right < left - self.slack or (arc and len(arc.turning_points["x"]) > 2):
                raise ModelError(
                    f"The arch: member {name} overhangs, so one x belongs to two points of the axis. "
                    "Use solve() or worked.section(), and name the member."
                )
        return [i for i, (left, right) in enumerate(pairwise(self.xs)) if right - left > self.slack]

    def sense(self, index: int) -> int:
        return 1 if self.structure.members[self.members[index]].start == self.nodes[index] else -1

    def cut_on(self, index: int, at: float, *, after: bool = True) -> ArchSection:
        """A section of one member. At either end it lies within that member."""
        name, sense = self.members[index], self.sense(index)
        if at in (0, self.structure.members[name].length):
            after = (at == 0) == (sense > 0)
        cos, sin = (sense * part + 0.0 for part in self.structure.direction(name, at))
        return ArchSection(name, at, after, sense, *self.structure.point(name, at), cos, sin)

    def distance(self, index: int, x: float) -> float:
        """How far from its member's first node this x lies."""
        sense = self.sense(index)
        start, end = sorted(sense * each for each in self.xs[index : index + 2])
        segment = beams.Segment(self.members[index], start, end)
        return beams.BeamAxis(self.structure, [segment], "The arch").distance(segment, min(max(sense * x, start), end))

    def cut(self, at: float, member: str | None = None, side: str = "right") -> ArchSection:
        """The section at an x, or at a distance along a named member, on one side of any force or corner there."""
        after = fields.choice(side, ("left", "right"), "The section", "side") == "right"
        if member is not None:
            member, at = self.structure.section(member, at)
            if member == self.tie:
                raise ModelError(
                    f"The section: {member} is the tie. Choose one of {join_names(self.members, last='or')}."
                )
            return self.cut_on(self.members.index(member), at, after=after)
        x = fields.number(at, "The section", "at")
        under = [i for i in self.roof if self.xs[i] - self.slack <= x <= self.xs[i + 1] + self.slack]
        if not under:
            raise ModelError(
                f"The section: x = {x:g} is off the arch; give an x from {self.xs[0]:g} to {self.xs[-1]:g}."
            )
        index = under[-1 if after else 0]
        return self.cut_on(index, self.distance(index, x), after=after)

    def load_points(self, index: int) -> list[float]:
        """The ends of a member and the places of the point loads on it, as distances in order along the rib."""
        name = self.members[index]
        loaded = (load.at for load in self.structure.loads if isinstance(load, PointLoad) and load.member == name)
        return sorted({0.0, self.structure.members[name].length, *loaded})[:: self.sense(index)]

    def stretches(self, steps: int) -> Iterator[list[ArchSection]]:
        """Evenly spaced sections along each segment between nodes and point loads."""
        for index in range(len(self.members)):
            for start, end in pairwise(self.load_points(index)):
                inner = [self.cut_on(index, start + (end - start) * i / steps) for i in range(steps)]
                yield [*inner, self.cut_on(index, end, after=False)]

    def loads_on(self, count: int) -> list[Load]:
        """The forces on the first `count` members, and on the node at which each begins."""
        return [
            load
            for load in self.structure.loads
            if (isinstance(load, NodeLoad) and load.node in self.nodes[:count])
            or (isinstance(load, PointLoad | DistributedLoad) and load.member in self.members[:count])
        ]

    def loads_before(self, cut: ArchSection) -> list[Load]:
        """The forces on the part of the rib from the left support to the section."""
        index, length = self.members.index(cut.member), self.structure.members[cut.member].length
        found: list[Load] = []
        for load in self.loads_on(index + 1):
            if isinstance(load, DistributedLoad) and load.member == cut.member:
                part = load_between(self.structure, load, *((0, cut.at) if cut.sense > 0 else (cut.at, length)))
                found += [part] if part else []
            elif isinstance(load, PointLoad) and load.member == cut.member:
                ahead = (load.at - cut.at) * cut.sense
                passed = cut.after if abs(ahead) <= tolerances.SAME_POINT * length else ahead < 0
                found += [load] if passed else []
            else:
                found.append(load)
        return found

    def diagram(self, result: Result, quantity: str) -> Piecewise:
        """N, V or M against x, without the upright members."""
        parts = [self._over_x(i, result.diagram(quantity, self.members[i])) for i in self.roof]
        signed = [part * (self.sense(i) if quantity == "M" else 1) for i, part in zip(self.roof, parts)]
        return Piecewise.joined(signed, [self.xs[i] for i in self.roof])

    def _over_x(self, index: int, function: Piecewise) -> Piecewise:
        inner = (self.structure.point(self.members[index], at)[0] for at in function.corners[1:-1])
        corners = distinct_positions([*self.xs[index : index + 2], *inner], self.slack)
        return Piecewise.fitted(lambda x: function(self.distance(index, x)), corners, function.noise)


def rib_of(structure: Structure) -> Rib:
    """The rib of a structure that is one line of members between two supports, with or without a tie."""
    checked_structure(structure, "An arch's analysis")
    ends = sorted(structure.supports, key=structure.nodes.__getitem__)
    if len(ends) != 2:
        raise ModelError(f"An arch stands on two supports, and this structure has {len(ends)}. Use solve() for it.")
    if structure.nodes[ends[0]][0] == structure.nodes[ends[1]][0]:
        raise ModelError(
            f"The arch: supports {join_names(ends)} are one above the other, so it has no span. Use solve()."
        )
    for tie in (None, *(name for name, member in structure.members.items() if member.is_link)):
        rib = _walk(structure, ends[0], tie)
        whole = len(rib.members) + bool(tie) == len(structure.members) and len(rib.nodes) == len(structure.nodes)
        if whole and rib.nodes[-1] == ends[1]:
            return rib
    raise ModelError(
        f"The arch: its members must make one line from {ends[0]} to {ends[1]}, with at most one tie, hinged at both "
        "ends. For overhangs, a broken tie, lattice halves or a deck, use worked.reactions() and worked.section()."
    )


def _walk(structure: Structure, start: str, tie: str | None) -> Rib:
    """From a node onward, for as long as there is just one way to go."""
    meeting: dict[str, list[str]] = {node: [] for node in structure.nodes}
    for name, member in structure.members.items():
        for node in member.nodes if name != tie else ():
            meeting[node].append(name)
    nodes, members = [start], list[str]()
    while len(onward := [name for name in meeting[nodes[-1]] if name not in members[-1:]]) == 1:
        member = structure.members[onward[0]]
        members.append(onward[0])
        nodes.append(member.end if member.start == nodes[-1] else member.start)
    return Rib(structure, tuple(nodes), tuple(members), tie)
