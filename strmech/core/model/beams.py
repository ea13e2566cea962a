"""Places on a beam or an arch, given as x coordinates in the way a problem statement gives them.

The model places everything by a member and a distance along it. `BeamAxis` is the one translation from an x to such a
place. The exact solver uses it too, with formulas in place of floats.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError

if TYPE_CHECKING:
    from strmech.core.structure import Structure


class Segment(NamedTuple):
    """A member of a beam or arch, with the x of its first and of its second node."""

    member: str
    start: float
    end: float


def chain(structure: Structure) -> list[Segment]:
    """The members from left to right, if they make one line that is drawn from left to right; otherwise none.

    Bars beside such a line of beams, such as ties and hangers, are left out.
    """
    beams = {name: member for name, member in structure.members.items() if member.type != "bar"}
    members = beams or structure.members
    nodes = structure.nodes
    segments = [Segment(name, nodes[member.start][0], nodes[member.end][0]) for name, member in members.items()]
    segments.sort(key=lambda segment: segment.start)

    joined = all(members[left.member].end == members[right.member].start for left, right in pairwise(segments))
    left_to_right = all(segment.start < segment.end for segment in segments)
    # The two ends of an arc count among its turning points. With a third, one x belongs to two points of the arc.
    doubles_back = any(len(member.arc.turning_points["x"]) > 2 for member in members.values() if member.arc)
    return segments if joined and left_to_right and not doubles_back else []


def spans(structure: Structure) -> list[Segment]:
    """The `chain`, if the structure is nothing but a straight, level beam; otherwise none."""
    levels = {y for _, y in structure.nodes.values()}
    if len(levels) > 1 or has_curved_member(structure):
        return []
    segments = chain(structure)
    return segments if len(segments) == len(structure.members) else []


def has_curved_member(structure: Structure) -> bool:
    """Whether any member follows a curve."""
    return any(member.arc for member in structure.members.values())


def required_chain(structure: Structure, place: str) -> list[Segment]:
    """The `chain`, or an error that opens with `place` if there is none."""
    segments = chain(structure)
    if not segments:
        raise ModelError(
            f"{place}: an x alone locates a point only on one beam or arch drawn from left to right. "
            "Name the node or the member."
        )
    return segments


class BeamAxis:
    """The axis of a beam or arch, on which places are found by their x. `place` opens each error."""

    def __init__(self, structure: Structure, segments: Sequence[Segment], place: str) -> None:
        self.structure = structure
        self.segments = segments
        self.place = place
        self.left = segments[0].start
        self.right = segments[-1].end

    # These three are all that differs between floats and exact numbers.

    def same(self, x: Any, other: Any) -> bool:
        """Whether two x are one point, up to rounding."""
        return abs(x - other) <= tolerances.SAME_POINT * (self.right - self.left)

    def quote(self, x: Any) -> str:
        """An x as an error writes it."""
        return f"{x:g}"

    def as_typed(self, number: Any) -> Any:
        """A number as it would stand in a model file."""
        return number

    def require_on(self, x: Any) -> None:
        """Refuse an x that is off the beam."""
        at_an_end = self.same(x, self.left) or self.same(x, self.right)
        if not at_an_end and not self.left <= x <= self.right:
            raise ModelError(
                f"{self.place}: x = {self.quote(x)} is off the beam; "
                f"give an x from {self.quote(self.left)} to {self.quote(self.right)}."
            )

    def segment_under(self, x: Any) -> Segment:
        """The segment that holds this x; at a node, the one that starts there."""
        for segment in self.segments:
            if self.same(x, segment.start):
                return segment
        for segment in self.segments[:-1]:
            if x < segment.end:
                return segment
        return self.segments[-1]

    def distance(self, segment: Segment, x: Any) -> Any:
        """How far this x lies along the segment's member, from its first node."""
        member = self.structure.members[segment.member]
        if self.same(x, segment.start):
            return 0 * member.length
        if self.same(x, segment.end):
            return member.length
        run = x - segment.start
        if member.arc:
            return member.arc.length_at_projection("x", run)
        return run * (member.length / (segment.end - segment.start))

    def locate(self, x: Any) -> tuple[str, Any]:
        """The member under an x that is on the beam, and the distance along that member."""
        segment = self.segment_under(x)
        return segment.member, self.distance(segment, x)

    def point_keys(self, x: Any) -> dict[str, Any]:
        """The keys of a model file that put a load at this x: on a node if one is there, and otherwise on a member."""
        self.require_on(x)
        name, at = self.locate(x)
        member = self.structure.members[name]
        if not at:
            return {"node": member.start}
        if at == member.length:
            return {"node": member.end}
        return {"member": name, "at": self.as_typed(at)}

    def spread_keys(self, left: Any, right: Any, intensities: Mapping[str, tuple[Any, Any]]) -> list[dict[str, Any]]:
        """A distributed load from x = `left` to `right`, as one entry of a model file for each member under it.

        Each intensity is a pair: its values at `left` and at `right`.
        """
        self.require_on(left)
        self.require_on(right)
        if left >= right or self.same(left, right):
            raise ModelError(
                f"{self.place}: the segment ({self.quote(left)}, {self.quote(right)}) must run from left to right."
            )
        entries = []
        for segment in self.segments:
            if segment.end <= left or segment.start >= right:
                continue
            start = max(segment.start, left)
            end = min(segment.end, right)
            if self.same(start, end):
                continue
            entry: dict[str, Any] = {"member": segment.member}
            if not self.same(start, segment.start):
                entry["from"] = self.as_typed(self.distance(segment, start))
            if not self.same(end, segment.end):
                entry["to"] = self.as_typed(self.distance(segment, end))
            for key, (first, last) in intensities.items():
                # The intensity varies linearly over the whole loaded length.
                ordinates = (first + (last - first) * (x - left) / (right - left) for x in (start, end))
                entry[key] = [self.as_typed(ordinate) for ordinate in ordinates]
            entries.append(entry)
        return entries


def axis_of(structure: Structure, place: str) -> BeamAxis:
    """The axis of a beam or arch, or an error that opens with `place` if the structure is neither."""
    return BeamAxis(structure, required_chain(structure, place), place)
