"""A structure read as a continuous beam: its segments from left to right, its hinges, and its primary structure."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from strmech.chapters.ch07_indeterminate.mechanics.released_structure import with_release
from strmech.chapters.ch07_indeterminate.mechanics.simple_spans import LEFT_END, RIGHT_END, BeamSegment
from strmech.chapters.ch07_indeterminate.mechanics.symmetry import is_force
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import Temperature
from strmech.core.model.parts import HINGED, RIGID, Support
from strmech.core.structure import Structure

_INSTEAD = "Use worked.force_method.solve(structure), which takes any structure."

SpanSegments = tuple[BeamSegment, ...]
"""The segments between two neighbouring supports."""


class InnerHinge(NamedTuple):
    """A hinge that breaks the beam, at the left (0) or right (1) end of a segment. An elastic one has a stiffness."""

    segment: BeamSegment
    end: int
    stiffness: float | None

    @property
    def node(self) -> str:
        """The node at that end."""
        return self.segment.nodes[self.end]


def beam_segments(structure: Structure) -> list[BeamSegment]:
    """The members from left to right. They must make one straight, horizontal beam."""
    _, level = next(iter(structure.nodes.values()))
    heating = [load for load in structure.loads if isinstance(load, Temperature)]
    segments = []
    for name, member in structure.members.items():
        x0, y0 = structure.nodes[member.start]
        x1, y1 = structure.nodes[member.end]
        off_level = max(abs(y0 - level), abs(y1 - level))
        if member.arc or off_level > tolerances.ROUNDING * member.length:
            raise ModelError(f"Three moments: member {name} is not part of one straight, horizontal beam. {_INSTEAD}")
        sense = 1 if x1 > x0 else -1
        left, right = member.nodes[::sense]
        curvature = sense * sum(load.curvature for load in heating if load.member == name)
        segments.append(
            BeamSegment(name, left, right, min(x0, x1), max(x0, x1), sense, member.EI, member.GA, curvature)
        )
    segments.sort(key=lambda segment: segment.start)
    for one, other in pairwise(segments):
        if one.right != other.left:
            raise ModelError(f"Three moments: members {one.member} and {other.member} are not end to end. {_INSTEAD}")
    return segments


def require_beam_restraints(structure: Structure) -> None:
    """Refuse a support that does not hold the beam up vertically, and a member that slides on another."""
    for node, support in structure.supports.items():
        kinds = {link.kind for link in support.links}
        if "fy" not in kinds or "R" in kinds:
            raise ModelError(
                f"Three moments: the support at {node} is not a pin, horizontal roller, fixed support or vertical "
                f"spring. {_INSTEAD}"
            )
    for name, member in structure.members.items():
        for node, released in zip(member.nodes, member.releases):
            if released - HINGED:
                raise ModelError(f"Three moments: member {name} has a sliding release at {node}. {_INSTEAD}")


def restrains_rotation(structure: Structure, node: str) -> bool:
    """Whether a support, rigid or elastic, resists rotation there."""
    support = structure.supports.get(node, Support())
    return any(link.kind == "m" for link in support.links)


def inner_hinges(structure: Structure, spans: Sequence[SpanSegments]) -> list[InnerHinge]:
    """The hinges that break the beam, from left to right. Overhangs have none that matter."""
    segments = [segment for span in spans for segment in span]
    hinges = []
    # The beam already turns freely at its two ends, and at any node where a hinge has been found.
    turning_freely = {segments[0].left, segments[-1].right} if segments else set()
    for segment in segments:
        member = structure.members[segment.member]
        for end in (LEFT_END, RIGHT_END):
            node = segment.nodes[end]
            member_end = member.nodes.index(node)
            stiffness = member.elastic_hinges[member_end]
            is_hinged = "M" in member.releases[member_end]
            if stiffness:
                hinges.append(InnerHinge(segment, end, stiffness))
            elif is_hinged and (node not in turning_freely or restrains_rotation(structure, node)):
                turning_freely.add(node)
                hinges.append(InnerHinge(segment, end, None))
    return hinges


def row_of_simple_spans(structure: Structure, spans: Sequence[SpanSegments]) -> Structure:
    """The primary structure under the forces alone: on rigid supports, hinged over the inner ones and nowhere else."""
    members = dict(structure.members)
    for span in spans:
        for segment in span:
            name = segment.member
            members[name] = members[name]._replace(releases=(RIGID, RIGID), elastic_hinges=(None, None))
    for span in spans[:-1]:
        last = span[-1]
        member = members[last.member]
        members[last.member] = with_release(member, member.nodes.index(last.right), "M")
    supports = {spans[0][0].left: Support("pin")}
    for span in spans:
        supports[span[-1].right] = Support("roller")
    forces = tuple(filter(is_force, structure.loads))
    return replace(structure, members=members, supports=supports, loads=forces, title="")
