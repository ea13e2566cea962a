"""A motion of a structure that strains nothing, and its description in words."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from strmech.core import tolerances
from strmech.core.model import fields
from strmech.core.model.parts import Point
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.layout import Array, Layout, dot, perpendicular
from strmech.core.statics.linkage import Linkage
from strmech.core.text import join_names, noun_with_names, number

_SAME_MOTION = 1e-6
"""Motions that differ by less than this share of the largest are described as one, and so are points this close."""

_GROUPS_DESCRIBED = 3


def first_of_largest(values: Array, share: float = 0.937) -> int:
    """The index of the first value whose size is above this share of the largest.

    A plain argmax would let rounding error choose among equal values. The share is not round, since round shares tie
    with round sizes.
    """
    sizes = np.abs(values)
    return int(np.argmax(sizes > share * sizes.max()))


@dataclass(frozen=True, eq=False, repr=False)
class MechanismMotion:
    """The displacements (ux, uy) of `nodes[node]` and of `ends[member, end]`. They differ only at a slider."""

    layout: Layout
    nodes: Array
    ends: Array

    @classmethod
    def of(cls, linkage: Linkage, pose: Array, *, finite: bool = False) -> MechanismMotion:
        """The motion that a pose of the linkage gives: exact if `finite`, or else to first order."""
        layout = linkage.layout
        nodes = linkage.displacements(pose, linkage.node_body, layout.xy, finite=finite)

        # The ends of a bar move with its nodes, and those of any other member with its own body.
        end_bodies = np.where(linkage.is_bar[:, None], linkage.node_body[layout.ends], linkage.member_body[:, None])
        end_points = layout.xy[layout.ends.ravel()]
        ends = linkage.displacements(pose, end_bodies.ravel(), end_points, finite=finite)
        return cls(layout, nodes, ends.reshape(-1, 2, 2))

    def normalised(self) -> MechanismMotion:
        """Scaled so that the largest displacement is 1, with the sign that makes its main component positive."""
        reference = self.ends
        only_nodes_move = _largest_length(self.ends) < tolerances.NEGLIGIBLE * float(np.abs(self.nodes).max())
        if only_nodes_move:
            reference = self.nodes
        size = _largest_length(reference)
        if size == 0:
            return self

        components = reference.ravel()
        divisor = size * np.sign(components[first_of_largest(components)])
        nodes = zero_if_noise(self.nodes / divisor, tolerances.NEGLIGIBLE)
        ends = zero_if_noise(self.ends / divisor, tolerances.NEGLIGIBLE)
        return MechanismMotion(self.layout, nodes, ends)

    def __getitem__(self, node: str) -> Point:
        """The displacement (ux, uy) of a node."""
        index = self.layout.node_index
        node = fields.reference(node, index, "node", "The motion")
        ux, uy = self.nodes[index[node]].tolist()
        return ux, uy

    @property
    def moving_nodes(self) -> list[str]:
        """The names of the nodes that move."""
        return [name for name, moves in zip(self.layout.node_index, np.any(self.nodes, axis=1)) if moves]

    @property
    def moving_members(self) -> list[str]:
        """The names of the members that move."""
        return [name for name, moves in zip(self.layout.member_index, np.any(self.ends, axis=(1, 2))) if moves]

    def twists(self) -> Array:
        """[member, 3]: the rigid-body motion of each member, equal for members that move as one body.

        It is the (ux, uy) that the centre of the structure would have as a point of the member, and the member's
        rotation times the mean member length.
        """
        layout = self.layout
        start = self.ends[:, 0]
        end = self.ends[:, 1]
        rotation = dot(end - start, perpendicular(layout.axis)) / layout.length
        arms = layout.xy.mean(axis=0) - layout.xy[layout.ends[:, 0]]
        at_centre = start + perpendicular(arms) * rotation[:, None]
        return np.column_stack([at_centre, rotation * layout.unit])

    def __str__(self) -> str:
        members = self.moving_members
        nodes = self.moving_nodes
        if not members and not nodes:
            return "a node can rotate by itself"
        if not members:
            return f"{noun_with_names('node', nodes)} can slide on the members' ends"

        named_members = noun_with_names("member", members)
        twists = self.twists()[self.ends.any(axis=(1, 2))]
        move_as_one = np.ptp(twists, axis=0).max() < _SAME_MOTION * np.abs(twists).max()
        if move_as_one:
            subject = "the whole structure" if len(members) == len(self.layout.length) else named_members
            return f"{subject} can {self._describe_rigid_motion(twists[0])}"
        if not nodes:
            return f"{named_members} can slide between the nodes"
        if len(nodes) == 1:
            return f"node {nodes[0]} can move {_describe_direction(self[nodes[0]])}, rotating {named_members}"
        if len(members) > tolerances.MAX_HAND_MEMBERS:
            return f"nodes {join_names(nodes)} can move"
        return f"nodes {join_names(nodes)} can move ({self._describe_groups(members, twists)})"

    def _describe_groups(self, members: list[str], twists: Array) -> str:
        """How each group of members that moves as one body does so; of many groups, only the largest."""
        differences = np.abs(twists[:, None] - twists).max(axis=2)
        move_alike = differences < _SAME_MOTION * np.abs(twists).max()
        # A group is known by the index of its first member.
        groups: dict[int, list[str]] = {}
        for name, first in zip(members, move_alike.argmax(axis=1).tolist()):
            groups.setdefault(first, []).append(name)

        largest_first = sorted(groups, key=lambda first: -len(groups[first]))
        clauses = [
            f"{join_names(groups[first], 6)} can {self._describe_rigid_motion(twists[first])}"
            for first in largest_first[:_GROUPS_DESCRIBED]
        ]
        if len(groups) > _GROUPS_DESCRIBED:
            clauses.append("the rest follow")
        return "; ".join(clauses)

    def _describe_rigid_motion(self, twist: Array) -> str:
        """A translation, or else a rotation about the instantaneous centre."""
        layout = self.layout
        ux, uy, scaled_rotation = twist
        if abs(scaled_rotation) < _SAME_MOTION * np.abs(twist).max():
            return f"slide {_describe_direction((ux, uy))}"

        centre = layout.xy.mean(axis=0) + perpendicular(twist[:2]) * layout.unit / scaled_rotation
        noise = _SAME_MOTION * layout.unit
        distances = np.abs(layout.xy - centre).max(axis=1)
        if distances.min() < noise:
            node = list(layout.node_index)[int(distances.argmin())]
            return f"rotate about node {node}"
        x, y = zero_if_noise(centre, noise)
        return f"rotate about the point ({number(x)}, {number(y)})"

    def __repr__(self) -> str:
        return f"<Motion: {self}>"


def _largest_length(vectors: Array) -> float:
    return float(np.sqrt(dot(vectors, vectors).max()))


def _describe_direction(displacement: Point) -> str:
    ux, uy = displacement
    angle = round(float(np.degrees(np.arctan2(uy, ux))), 1) % 180
    if angle == 0:
        return "horizontally"
    if angle == 90:
        return "vertically"
    return f"at {angle:g}° to the x axis"
