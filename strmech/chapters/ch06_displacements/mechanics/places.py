"""The place at which a displacement is wanted: a node, the end of a member, or a section inside one."""

import math
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import Load, NodeLoad, PointLoad
from strmech.core.model.nodes_by_x import node_named
from strmech.core.model.parts import Point, Support
from strmech.core.structure import Structure
from strmech.core.text import number

Where = str | float | tuple[str, float]
"""A node, an x on a beam or arch, or a member and a distance along it."""

SUBJECT = "The displacement"
"""The words that open an error."""


class NodeOrSection(NamedTuple):
    """The node `name`, or with `at` a section of the member `name`. `words` name it in a sentence."""

    name: str
    at: float | None
    point: Point
    words: str

    @property
    def is_node(self) -> bool:
        """Whether it is a node, and not a section of a member."""
        return self.at is None

    def load(self, fx: float, fy: float, m: float) -> Load:
        """A force and a couple that act at this place."""
        if self.at is None:
            return NodeLoad(self.name, fx, fy, m)
        return PointLoad(self.name, self.at, fx, fy, m)


class Geometry:
    """Positions, distances and directions in a structure, in floats. Chapter 9 overrides them with exact numbers."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure

    def section(self, member: str | None, at: float) -> tuple[str, float, str]:
        """The member, the distance along it, and the position as text. With no `member`, `at` is an x."""
        name, distance = self.structure.section(member, at)
        position = float(at) if member is None else distance
        return name, distance, number(position)

    def distance(self, first: Point, second: Point) -> float:
        """The distance between two points."""
        return math.dist(first, second)

    def direction(self, angle: float | None) -> tuple[Point, tuple[str, str]]:
        """The unit vector at this angle to the x axis, in degrees; and as text, its angle and that of its opposite."""
        degrees = fields.number(angle, SUBJECT, "angle")
        # Unlike a plain cosine and sine, the normal of a support is exact at multiples of 90°.
        unit_vector = Support(angle=degrees - 90).normal
        forward = f"{number(degrees % 360)}°"
        backward = f"{number((degrees + 180) % 360)}°"
        return unit_vector, (forward, backward)


def place_arguments(where: object) -> tuple[str | None, str | None, float | None]:
    """A `Where` as the three arguments `node`, `member` and `at`."""
    if isinstance(where, str):
        return where, None, None
    pair = fields.sequence(where)
    if pair is None:
        x = fields.number(where, SUBJECT, "a place that is not a node's name")
        return None, None, x
    if len(pair) != 2:
        raise ModelError(f'{SUBJECT}: a place is a node, an x, or a pair such as ("AB", 2), not {fields.quote(where)}.')
    member, at = pair
    return None, member, at


def locate(geometry: Geometry, node: str | None, member: str | None, at: float | None) -> NodeOrSection:
    """The section at `at`; or the node; or, given a node and a member, that member's end at the node."""
    structure = geometry.structure
    if (node is None) == (at is None):
        raise ModelError(
            f'{SUBJECT} needs one place: node="B", or member="AB" with at=2.0, or on a beam at=2.0 alone. '
            'With node="B" and member="AB" it is that member\'s own end.'
        )
    if at is not None:
        return _inner_section(geometry, member, at)
    node = node_named(structure, node, SUBJECT)
    if member is None:
        return NodeOrSection(node, None, structure.nodes[node], node)
    member = fields.reference(member, structure.members, "member", SUBJECT)
    return member_end(structure, member, node)


def _inner_section(geometry: Geometry, member: str | None, at: float) -> NodeOrSection:
    name, distance, position = geometry.section(member, at)
    if member is not None:
        words = f"{name} at {position}"
    elif position == "x":
        # In a solution in symbols, the position may be the symbol x itself.
        words = "the section at x"
    else:
        words = f"the section at x = {position}"
    return NodeOrSection(name, distance, geometry.structure.point(name, distance), words)


def member_end(structure: Structure, name: str, node: str) -> NodeOrSection:
    """The end section of a member at one of its nodes. At a hinge it rotates separately from the node."""
    member = structure.members[name]
    if node not in member.nodes:
        raise ModelError(f"{SUBJECT}: member {name} joins {member.start} and {member.end}, and has no end at {node}.")
    # Multiplying by 0 gives a zero of the same kind as the length: a float, or an exact number.
    distance = member.length if node == member.end else member.length * 0
    return NodeOrSection(name, distance, structure.nodes[node], f"the end {node} of {name}")


def node_at_section(structure: Structure, section: NodeOrSection) -> NodeOrSection:
    """The node, if the section is at an end of its member; otherwise the section itself."""
    member = structure.members[section.name]
    for node, distance in zip(member.nodes, (0, member.length)):
        if section.at == distance:
            return NodeOrSection(node, None, structure.nodes[node], node)
    return section
