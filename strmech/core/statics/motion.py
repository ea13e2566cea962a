"""A motion of a structure that strains nothing, and its description in words."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from strmech.core import tolerances
from strmech.core.model import fields
from strmech.core.model.parts import Point
from strmech.core.statics.layout import Array, Layout, dot, perpendicular
from strmech.core.statics.linkage import Linkage
from strmech.core.text import join_names, noun_with_names, number


@dataclass(frozen=True, eq=False, repr=False)
class MechanismMotion:
    """The movements of the nodes, and of each member's two ends, which differ from them only at a slider."""

    layout: Layout
    nodes: Array
    ends: Array

    @classmethod
    def of(cls, linkage: Linkage, pose: Array, *, finite: bool = False) -> MechanismMotion:
        layout = linkage.layout
        nodes = linkage.movement(pose, linkage.node_disc, layout.xy, finite=finite)
        discs = np.where(linkage.is_bar[:, None], linkage.node_disc[layout.ends], linkage.member_disc[:, None])
        ends = linkage.movement(pose, discs.ravel(), layout.xy[layout.ends.ravel()], finite=finite)
        return cls(layout, nodes, ends.reshape(-1, 2, 2))

    def normalised(self) -> MechanismMotion:
        """Scaled so that the largest movement is 1, with the sign that makes its main component positive."""
        flat = self.ends.ravel()
        size = float(np.sqrt(dot(self.ends, self.ends).max()))
        if size < tolerances.NEGLIGIBLE * float(np.abs(self.nodes).max()):
            flat, size = self.nodes.ravel(), float(np.sqrt(dot(self.nodes, self.nodes).max()))
        if size == 0:
            return self
        size *= np.sign(flat[np.argmax(np.abs(flat) > 0.937 * np.abs(flat).max())])
        nodes, ends = (
            np.where(np.abs(a / size) > tolerances.NEGLIGIBLE, a / size, 0.0) for a in (self.nodes, self.ends)
        )
        return MechanismMotion(self.layout, nodes, ends)

    def __getitem__(self, node: str) -> Point:
        """The movement (ux, uy) of a node."""
        index = self.layout.node_index
        ux, uy = self.nodes[index[fields.reference(node, index, "node", "The motion")]].tolist()
        return ux, uy

    @property
    def moving_nodes(self) -> list[str]:
        return [name for name, moves in zip(self.layout.node_index, np.abs(self.nodes).sum(axis=1)) if moves]

    @property
    def moving_members(self) -> list[str]:
        return [name for name, moves in zip(self.layout.member_index, np.abs(self.ends).sum(axis=(1, 2))) if moves]

    def twists(self) -> Array:
        """For each member, its rigid motion: that of the structure's centre as a point of it, and its rotation."""
        layout = self.layout
        angle = dot(self.ends[:, 1] - self.ends[:, 0], perpendicular(layout.axis)) / layout.length
        arms = layout.xy.mean(axis=0) - layout.xy[layout.ends[:, 0]]
        return np.column_stack([self.ends[:, 0] + perpendicular(arms) * angle[:, None], angle * layout.unit])

    def __str__(self) -> str:
        members, nodes = self.moving_members, self.moving_nodes
        if not members:
            return (
                f"{noun_with_names('node', nodes)} can slide on the members' ends"
                if nodes
                else "a node can turn by itself"
            )
        twists = self.twists()[self.ends.any(axis=(1, 2))]
        whole = len(members) == len(self.layout.length)
        if np.ptp(twists, axis=0).max() < 1e-6 * np.abs(twists).max():
            return (
                f"{'the whole structure' if whole else noun_with_names('member', members)} can "
                f"{self._as_one(twists[0])}"
            )
        if not nodes:
            return f"{noun_with_names('member', members)} can slide between the nodes"
        if len(nodes) == 1:
            return f"node {nodes[0]} can move {_way(self[nodes[0]])}, turning {noun_with_names('member', members)}"
        return f"nodes {join_names(nodes)} can move" + self._by_discs(members, twists)

    def _by_discs(self, members: list[str], twists: Array) -> str:
        """How each rigid group of members moves; of many groups, the three largest."""
        if len(members) > tolerances.MAX_HAND_MEMBERS:
            return ""
        leaders = (np.abs(twists[:, None] - twists).max(axis=2) < 1e-6 * np.abs(twists).max()).argmax(axis=1).tolist()
        groups = {leader: [name for name, own in zip(members, leaders) if own == leader] for leader in leaders}
        shown = sorted(groups, key=lambda leader: -len(groups[leader]))[:3]
        parts = [f"{join_names(groups[leader], 6)} can {self._as_one(twists[leader])}" for leader in shown]
        return f" ({'; '.join(parts)}{'; the rest follow' * (len(groups) > 3)})"

    def _as_one(self, twist: Array) -> str:
        layout = self.layout
        if abs(twist[2]) < 1e-6 * np.abs(twist).max():
            return f"slide {_way((twist[0], twist[1]))}"
        centre = layout.xy.mean(axis=0) + perpendicular(twist[:2]) * layout.unit / twist[2]
        distance = np.abs(layout.xy - centre).max(axis=1)
        if distance.min() < 1e-6 * layout.unit:
            return f"turn about node {list(layout.node_index)[int(distance.argmin())]}"
        x, y = np.where(np.abs(centre) < 1e-6 * layout.unit, 0.0, centre)
        return f"turn about the point ({number(x)}, {number(y)})"

    def __repr__(self) -> str:
        return f"<Motion: {self}>"


def _way(movement: Point) -> str:
    angle = round(float(np.degrees(np.arctan2(movement[1], movement[0]))), 1) % 180
    return {0: "horizontally", 90: "vertically"}.get(angle, f"at {angle:g}° to the x axis")  # type: ignore[call-overload]
