"""The path of a moving load over a structure."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from numbers import Integral
from typing import TYPE_CHECKING, Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, beams, fields
from strmech.core.model.loads import Load, NodeLoad, PointLoad
from strmech.core.model.nodes_by_x import node_named, x_meant
from strmech.core.model.parts import Point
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
        """The nodes, in the order in which the load passes them."""
        return (self.legs[0].start, *(leg.end for leg in self.legs))

    @property
    def stations(self) -> tuple[float, ...]:
        """The position of each node."""
        return tuple(accumulate((leg.length for leg in self.legs), initial=0.0))

    def locate(self, position: float) -> tuple[Leg, float]:
        """The leg under a position, and the distance from the first node of its member.

        On a leg with no member, the second value is the share of the leg, from 0 to 1. A position at a node belongs
        to the leg that starts there, and one off the path to the nearer end.
        """
        stations = self.stations
        slack = tolerances.SAME_POINT * stations[-1]
        index = bisect_right(stations, position + slack) - 1
        index = min(max(index, 0), len(self.legs) - 1)
        leg = self.legs[index]
        share = (position - stations[index]) / leg.length
        share = min(max(share, 0.0), 1.0)
        if leg.member is None:
            return leg, share

        member = self.structure.members[leg.member]
        if member.start != leg.start:
            share = 1 - share
        # On a curve, the distance along the member is not proportional to x.
        if self.horizontal and member.arc and 0 < share < 1:
            return leg, member.arc.length_at_projection("x", share * leg.length)
        return leg, share * member.length

    def point(self, position: float) -> Point:
        """The (x, y) of a position."""
        leg, at = self.locate(position)
        if leg.member is not None:
            return self.structure.point(leg.member, at)
        x0, y0 = self.structure.nodes[leg.start]
        x1, y1 = self.structure.nodes[leg.end]
        return x0 + (x1 - x0) * at, y0 + (y1 - y0) * at

    def loads(self, force: float, position: float) -> list[Load]:
        """A downward force at this position, as loads of the model."""
        leg, at = self.locate(position)
        if leg.member is not None:
            return [PointLoad(leg.member, at, fy=-force)]
        lever_rule = [(leg.start, 1 - at), (leg.end, at)]
        return [NodeLoad(node, fy=-force * share) for node, share in lever_rule if share]


def along_leg(path: Path, member: str, at: float) -> float:
    """How far a point of a member lies from the start of the leg that runs along it."""
    structure = path.structure
    leg = next(leg for leg in path.legs if leg.member == member)
    if path.horizontal:
        return abs(structure.point(member, at)[0] - structure.nodes[leg.start][0])
    return at if structure.members[member].start == leg.start else leg.length - at


def path_over(structure: Structure, path: Any, *, stringers: bool = False, horizontal: bool = False) -> Path:
    """The path through these nodes or along these members, over the "top" or "bottom" chord, or along a beam or arch.

    On a beam or arch a node may be given by its x, and the nodes on the way to it need not be listed.
    With `stringers`, the load rides on simply supported beams from node to node, which need no member between them.
    """
    horizontal = arguments.flag(horizontal, _PLACE, "horizontal")
    nodes, named_members = _nodes_and_members(structure, path, stringers)
    if len(nodes) < 2:
        raise ModelError(f"{_PLACE} has only the node {nodes[0]}; it needs at least two.")

    members_between: dict[frozenset[str], list[str]] = {}
    for name, member in structure.members.items():
        members_between.setdefault(frozenset(member.nodes), []).append(name)

    legs = []
    for i, (start, end) in enumerate(pairwise(nodes)):
        if stringers:
            member_name = None
        elif named_members:
            member_name = named_members[i]
        else:
            candidates = members_between.get(frozenset((start, end)), [])
            member_name = _only_member(candidates, start, end)
        legs.append(_leg(structure, start, end, member_name, horizontal))
    return Path(structure, tuple(legs), horizontal)


def _nodes_and_members(structure: Structure, path: Any, stringers: bool) -> tuple[list[str], list[str]]:
    """The nodes of a path in any of its forms, and its members if that form says which they are."""
    if path is None:
        left_to_right = _with_ends_from_left_to_right(structure)
        chain = beams.chain(left_to_right)
        if not chain:
            raise ModelError('Say where the load moves: path=["A", "B", "C"], or "top" or "bottom" on a truss.')
        names = [name for name, _, _ in chain]
        return _nodes_along(left_to_right, names), names

    if isinstance(path, str) and path not in structure.members:
        side = fields.choice(path, ("top", "bottom"), _PLACE, "a path named by a word")
        return _nodes_of_chord(structure, side), []

    items = [path] if isinstance(path, str) else fields.sequence(path)
    if not items:
        raise ModelError(f'{_PLACE} is a list of nodes, such as ["A", "B"], not {fields.quote(path)}.')
    # A whole number may be a name; any other number can only be an x.
    if all(isinstance(item, str | Integral) for item in items):
        names = [fields.name(item, _PLACE) for item in items]
        if all(name in structure.nodes for name in names):
            return names, []
        if all(name in structure.members for name in names):
            return _nodes_along(structure, names), names

    beam = _with_ends_from_left_to_right(structure)
    nodes = [node_named(beam, item, _PLACE) for item in items]
    has_an_x = any(x_meant(beam, item, _PLACE) is not None for item in items)
    if has_an_x and not stringers:
        nodes = _with_nodes_between(beam, nodes)
    return nodes, []


def _with_ends_from_left_to_right(structure: Structure) -> Structure:
    """A copy in which each member, straight or curved, starts at its left node. It serves only to order the nodes."""
    members = {}
    for name, member in structure.members.items():
        left, right = sorted(member.nodes, key=lambda node: structure.nodes[node][0])
        members[name] = member._replace(start=left, end=right)
    return replace(structure, members=members, loads=())


def _with_nodes_between(beam: Structure, stops: Sequence[str]) -> list[str]:
    """These nodes of a beam or arch, and all those that a load passes on its way from each to the next."""
    in_order = _nodes_along(beam, [segment.member for segment in beams.chain(beam)])
    nodes = [stops[0]]
    for start, end in pairwise(stops):
        if start in in_order and end in in_order:
            first, last = in_order.index(start), in_order.index(end)
            step = 1 if first < last else -1
            nodes += [in_order[i] for i in range(first + step, last, step)]
        nodes.append(end)
    return nodes


def _only_member(candidates: list[str], start: str, end: str) -> str:
    if not candidates:
        raise ModelError(
            f"{_PLACE} is broken: no member joins {start} and {end}. List every node on the way, "
            "or pass panel=True if floor beams bring the load to the nodes listed."
        )
    if len(candidates) > 1:
        raise ModelError(
            f"{_PLACE} is ambiguous: {join_names(candidates)} all join {start} and {end}. List members, not nodes."
        )
    return candidates[0]


def _leg(structure: Structure, start: str, end: str, member_name: str | None, horizontal: bool) -> Leg:
    member = None if member_name is None else structure.members[member_name]
    start_point = structure.nodes[start]
    end_point = structure.nodes[end]
    if start_point == end_point:
        raise ModelError(f"{_PLACE} from {start} to {end} has no length.")

    chord = math.dist(start_point, end_point)
    if horizontal:
        length = abs(end_point[0] - start_point[0])
        is_vertical = length <= tolerances.SAME_POINT * chord
        # The two ends of an arc count among its turning points.
        doubles_back = member and member.arc and len(member.arc.turning_points["x"]) > 2
        if is_vertical or doubles_back:
            raise ModelError(
                f"{_PLACE} from {start} to {end} does not advance steadily in x; "
                "leave that part out, or use influence_line without horizontal=True."
            )
    else:
        length = member.length if member else chord

    # A bar takes loads only at its joints.
    if member and member.type == "bar":
        return Leg(start, end, None, length)
    return Leg(start, end, member_name, length)


def _nodes_along(structure: Structure, names: Sequence[str]) -> list[str]:
    """The nodes that a load passes on these members, whichever way each of them is drawn."""
    nodes = list(structure.members[names[0]].nodes)
    if len(names) > 1 and nodes[1] not in structure.members[names[1]].nodes:
        nodes.reverse()
    for previous, name in pairwise(names):
        start, end = structure.members[name].nodes
        if nodes[-1] == start:
            nodes.append(end)
        elif nodes[-1] == end:
            nodes.append(start)
        else:
            raise ModelError(f"{_PLACE} is broken: member {name} does not go on from the end of {previous}.")
    return nodes


def _nodes_of_chord(structure: Structure, side: str) -> list[str]:
    """From left to right, always along the member that keeps highest for the "top", or lowest for the "bottom"."""
    points = structure.nodes
    outward = 1 if side == "top" else -1

    nodes_to_right_of: dict[str, list[str]] = {}
    for member in structure.members.values():
        left, right = sorted(member.nodes, key=points.__getitem__)
        if points[right][0] - points[left][0] > tolerances.SAME_POINT * member.length:
            nodes_to_right_of.setdefault(left, []).append(right)
    if not nodes_to_right_of:
        raise ModelError(f"{_PLACE}: the structure has no {side} chord, since every member is vertical.")

    def leftmost_then_outermost(node: str) -> tuple[float, float]:
        x, y = points[node]
        return x, -outward * y

    nodes = [min(nodes_to_right_of, key=leftmost_then_outermost)]

    def steepest_then_nearest(node: str) -> tuple[float, float]:
        x0, y0 = points[nodes[-1]]
        x1, y1 = points[node]
        slope = outward * (y1 - y0) / (x1 - x0)
        # Rounded, so that members in line have equal slopes.
        return round(slope, 9), -x1

    while nodes[-1] in nodes_to_right_of:
        nodes.append(max(nodes_to_right_of[nodes[-1]], key=steepest_then_nearest))
    return nodes
