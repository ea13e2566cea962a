"""The path of a moving load over a structure."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import beams, fields
from strmech.core.model.loads import Load, NodeLoad, PointLoad
from strmech.core.model.parts import Point
from strmech.core.statics.redrawing import rightward
from strmech.core.text import join_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure


_PLACE = "The path"


class Leg(NamedTuple):
    """From one node of a path to the next. With no `member`, a load reaches the two nodes by the lever rule."""

    start: str
    end: str
    member: str | None
    length: float


@dataclass(frozen=True)
class Path:
    """Positions are distances along the legs, or with `horizontal` the lengths of their projections on x."""

    structure: Structure
    legs: tuple[Leg, ...]
    horizontal: bool

    @property
    def nodes(self) -> tuple[str, ...]:
        return (self.legs[0].start, *(leg.end for leg in self.legs))

    @property
    def stations(self) -> tuple[float, ...]:
        """The position of each node."""
        return tuple(accumulate((leg.length for leg in self.legs), initial=0.0))

    def locate(self, position: float) -> tuple[Leg, float]:
        """The leg under a position, and the distance from the first node of its member; with no member, the share."""
        stations = self.stations
        i = min(max(bisect_right(stations, position + tolerances.SAME_POINT * stations[-1]) - 1, 0), len(self.legs) - 1)
        leg = self.legs[i]
        share = min(max((position - stations[i]) / leg.length, 0.0), 1.0)
        if leg.member is None:
            return leg, share
        member = self.structure.members[leg.member]
        share = share if member.start == leg.start else 1 - share
        on_arc = self.horizontal and member.arc and 0 < share < 1
        return leg, member.arc.reaching("x", share * leg.length) if on_arc and member.arc else share * member.length

    def point(self, position: float) -> Point:
        leg, at = self.locate(position)
        if leg.member is not None:
            return self.structure.point(leg.member, at)
        (x0, y0), (x1, y1) = self.structure.nodes[leg.start], self.structure.nodes[leg.end]
        return x0 + (x1 - x0) * at, y0 + (y1 - y0) * at

    def loads(self, force: float, position: float) -> list[Load]:
        """A downward force at this position, as loads of the model."""
        leg, at = self.locate(position)
        if leg.member is not None:
            return [PointLoad(leg.member, at, fy=-force)]
        return [NodeLoad(node, fy=-force * share) for node, share in ((leg.start, 1 - at), (leg.end, at)) if share]


def path_over(structure: Structure, path: Any, *, stringers: bool = False, horizontal: bool = False) -> Path:
    """The path through these nodes or along these members, over the "top" or "bottom" chord, or along a beam or arch.

    With `stringers`, the load rides on short simple beams from node to node, which need no member between them.
    """
    if path is None:
        redrawn = rightward(structure)
        if not (chain := beams.chain(redrawn)):
            raise ModelError('Say where the load moves: path=["A", "B", "C"], or "top" or "bottom" on a truss.')
        nodes, chosen = _along_members(redrawn, [name for name, _, _ in chain])
    elif isinstance(path, str) and path not in structure.members:
        nodes, chosen = _chord(structure, fields.choice(path, ("top", "bottom"), _PLACE, "a path named by a word")), {}
    else:
        items = [path] if isinstance(path, str) else fields.sequence(path)
        if not items:
            raise ModelError(f'{_PLACE} is a list of nodes, such as ["A", "B"], not {fields.quote(path)}.')
        names = [fields.name(item, _PLACE) for item in items]
        if all(name in structure.members for name in names) and not all(name in structure.nodes for name in names):
            nodes, chosen = _along_members(structure, names)
        else:
            nodes, chosen = [fields.reference(name, structure.nodes, "node", _PLACE) for name in names], {}
    if len(nodes) < 2:
        raise ModelError(f"{_PLACE} has only the node {nodes[0]}; it needs at least two.")
    between: dict[frozenset[str], list[str]] = {}
    for name, member in structure.members.items():
        between.setdefault(frozenset(member.nodes), []).append(name)
    legs = []
    for i, (start, end) in enumerate(pairwise(nodes)):
        options = [chosen[i]] if chosen else between.get(frozenset((start, end)), [])
        legs.append(_leg(structure, start, end, [] if stringers else _one(options, start, end), horizontal))
    return Path(structure, tuple(legs), horizontal)


def _one(options: list[str], start: str, end: str) -> list[str]:
    if not options:
        raise ModelError(
            f"{_PLACE} is broken: no member joins {start} and {end}. List every node on the way, "
            "or pass panel=True if the load rides on stringers between the nodes listed."
        )
    if len(options) > 1:
        raise ModelError(
            f"{_PLACE} is ambiguous: {join_names(options)} all join {start} and {end}. List members, not nodes."
        )
    return options


def _leg(structure: Structure, start: str, end: str, names: list[str], horizontal: bool) -> Leg:
    member, first, last = structure.members[names[0]] if names else None, structure.nodes[start], structure.nodes[end]
    length = abs(last[0] - first[0]) if horizontal else member.length if member else math.dist(first, last)
    turns_back = horizontal and member and member.arc and len(member.arc.turning_points["x"]) > 2
    if length <= tolerances.SAME_POINT * math.dist(first, last) or turns_back:
        fault = "does not advance steadily in x" if first != last else "has no length"
        fault += "; leave that part out, or use influence_line without horizontal=True" * (first != last)
        raise ModelError(f"{_PLACE} from {start} to {end} {fault}.")
    return Leg(start, end, names[0] if member and member.type != "bar" else None, length)


def _along_members(structure: Structure, names: Sequence[str]) -> tuple[list[str], dict[int, str]]:
    nodes = list(structure.members[names[0]].nodes)
    if names[1:] and nodes[1] not in structure.members[names[1]].nodes:
        nodes.reverse()
    for before, name in pairwise(names):
        start, end = structure.members[name].nodes
        if nodes[-1] not in (start, end):
            raise ModelError(f"{_PLACE} is broken: member {name} does not go on from the end of {before}.")
        nodes.append(end if start == nodes[-1] else start)
    return nodes, dict(enumerate(names))


def _chord(structure: Structure, side: str) -> list[str]:
    """From left to right, always along the member that keeps highest, or lowest."""
    sign, points = 1 if side == "top" else -1, structure.nodes
    onward: dict[str, list[str]] = {}
    for member in structure.members.values():
        left, right = sorted(member.nodes, key=points.__getitem__)
        if points[right][0] - points[left][0] > tolerances.SAME_POINT * member.length:
            onward.setdefault(left, []).append(right)
    if not onward:
        raise ModelError(f"{_PLACE}: the structure has no {side} chord, since every member is vertical.")
    nodes = [min(onward, key=lambda node: (points[node][0], -sign * points[node][1]))]
    while options := onward.get(nodes[-1]):
        x, y = points[nodes[-1]]
        slopes = {
            node: (round(sign * (points[node][1] - y) / (points[node][0] - x), 9), -points[node][0]) for node in options
        }
        nodes.append(max(options, key=slopes.__getitem__))
    return nodes
