"""W, the degrees of freedom less the restraints, by each of the counting formulas.

    Chebyshev's formula    W = 3D − 2H − C
    general formula        W = 3D − 3J − 2H − C
    truss formula          W = 2Y − C
    closed-loop formula    W = H − 3K + 3U

D counts rigid bodies, J rigid joints, H simple hinges, C single restraints, Y the joints of a truss, K closed loops
and U parts with no support. The formulas look at connections only, so they all agree, and none of them notices a
restraint that is badly placed.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from strmech.core.statics.layout import Array, Layout, M
from strmech.core.statics.linkage import connected_groups, hinged_ends, rigid_ends
from strmech.core.text import signed_sum

_COEFFICIENTS = {"D": 3, "J": -3, "H": -2, "C": -1, "Y": 2}

_CONTOUR_COEFFICIENTS = {"H": 1, "K": -3, "U": 3}
"""Here a hinge is cut into a rigid joint, and so adds a degree of freedom."""


@dataclass(frozen=True, repr=False)
class Count:
    """One formula with its numbers. `numbers` maps its symbols to their counts, and `note` says how they were taken."""

    name: str
    numbers: Mapping[str, int]
    note: str

    @property
    def _coefficients(self) -> dict[str, int]:
        return _CONTOUR_COEFFICIENTS if "K" in self.numbers else _COEFFICIENTS

    @property
    def W(self) -> int:
        """The value of the formula."""
        return sum(self._coefficients[symbol] * count for symbol, count in self.numbers.items())

    def __repr__(self) -> str:
        in_symbols = []
        in_numbers = []
        for symbol, count in self.numbers.items():
            coefficient = self._coefficients[symbol]
            if abs(coefficient) == 1:
                in_symbols.append((coefficient, symbol))
                in_numbers.append((coefficient, str(count)))
            else:
                in_symbols.append((coefficient, f"{abs(coefficient)}{symbol}"))
                in_numbers.append((coefficient, f"{abs(coefficient)}·{count}"))
        return f"W = {signed_sum(in_symbols)} = {signed_sum(in_numbers)} = {self.W}".replace("-", "−")


def counts(layout: Layout) -> dict[str, Count]:
    """Every formula that applies to the structure, by its key."""
    formulas = {
        "chebyshev": _chebyshev_formula(layout),
        "general": _general_formula(layout),
        "contour": _contour_formula(layout),
    }
    if hinged_ends(layout).all():
        formulas["truss"] = _truss_formula(layout)
    return formulas


def _truss_formula(layout: Layout) -> Count:
    numbers = {"Y": len(layout.xy), "C": len(layout.length) + len(layout.support_links)}
    return Count("Truss formula", numbers, "Y counts every joint, and C the bars and support restraints")


def _general_formula(layout: Layout) -> Count:
    numbers = _count_bodies_and_joints(layout, is_body=np.ones(len(layout.length), bool))
    return Count(
        "General formula",
        numbers,
        "every member is a rigid body; a joint or hinge that connects n bodies counts as n − 1",
    )


def _count_bodies_and_joints(layout: Layout, is_body: Array) -> dict[str, int]:
    """D, J, H and C, when the members marked in `is_body` are rigid bodies and the others are two-force links."""
    is_rigid = rigid_ends(layout)
    is_hinged = hinged_ends(layout)
    is_sliding = ~(is_rigid | is_hinged)
    rigid_at_node = _count_at_nodes(layout, is_rigid)
    hinged_at_node = _count_at_nodes(layout, is_hinged & is_body[:, None])

    # A node that holds nothing but sliders is a small body itself.
    is_slider_block = layout.has_rotation & (rigid_at_node == 0)
    bodies = is_body.sum() + is_slider_block.sum()

    rigid_joints = np.maximum(rigid_at_node - 1, 0).sum()
    # Each hinged end is one hinge to the node. If the node does not rotate, one of those bodies stands for it.
    hinges = np.where(layout.has_rotation, hinged_at_node, np.maximum(hinged_at_node - 1, 0)).sum()

    in_sliders = (~layout.released[is_sliding]).sum()
    two_force_links = (~is_body).sum()
    # At a node with no body, two of the links that meet there are used up in fixing the point itself.
    is_bare_point = ~layout.has_rotation & (hinged_at_node == 0)
    restraints = len(layout.support_links) + in_sliders + two_force_links - 2 * is_bare_point.sum()
    return {"D": int(bodies), "J": int(rigid_joints), "H": int(hinges), "C": int(restraints)}


def _count_at_nodes(layout: Layout, is_counted: Array) -> Array:
    """For each node, how many of the ends marked in `is_counted[member, end]` meet there."""
    return np.bincount(layout.ends[is_counted], minlength=len(layout.xy))


def _chebyshev_formula(layout: Layout) -> Count:
    is_link = _two_force_links(layout)
    numbers = _count_bodies_and_joints(layout, is_body=~is_link)

    # The formula has no J. Each rigid joint either merges two bodies into one, or closes a ring within one body.
    merges = len(layout.length) - _count_rigid_groups(layout)
    rings = numbers.pop("J") - merges
    numbers["D"] -= merges
    numbers["C"] += 3 * rings

    note = "rigidly joined members are one rigid body"
    if is_link.any():
        note += "; a bar or beam with a hinge at each end, between rigid bodies or to the ground, is one restraint"
    if rings:
        note += "; each closed loop is cut, and the cut counts as 3 restraints"
    return Count("Chebyshev's formula", numbers, note)


def _two_force_links(layout: Layout) -> Array:
    """For each member, whether it is a bar with each of its ends on a rigid body or on a pinned support."""
    is_bar = np.array([member.is_link for member in layout.structure.members.values()])
    force_reactions = [node for node, link in layout.support_links if link.kind != "m"]
    is_anchored = np.bincount(force_reactions, minlength=len(layout.xy)) >= 2
    is_anchored[layout.ends[~is_bar]] = True
    return is_bar & is_anchored[layout.ends].all(axis=1)


def _count_rigid_groups(layout: Layout) -> int:
    """The number of groups of rigidly joined members; a member with no rigid end is a group by itself."""
    member_count = len(layout.length)
    # The items of the graph are the members and then the nodes. Each rigid end joins a member to a node.
    member, end = np.nonzero(rigid_ends(layout))
    pairs = np.column_stack([member, member_count + layout.ends[member, end]])
    groups = connected_groups(member_count + len(layout.xy), pairs)
    return len(set(groups[:member_count].tolist()))


def _contour_formula(layout: Layout) -> Count:
    node_count = len(layout.xy)
    restraints = np.bincount([node for node, _ in layout.support_links], minlength=node_count)
    supported = np.flatnonzero(restraints)

    # A support is one element from its node to the ground, with a hinge for each degree of freedom that it leaves.
    # Any restraint beyond what the node can use, such as a spring beside a pin, is a further element.
    node_dofs = np.where(layout.has_rotation, 3, 2)
    further_elements = np.maximum(restraints - node_dofs, 0)
    support_hinges = (3 - restraints + 3 * further_elements)[supported].sum()
    # Where all n ends at a node are hinged, they make n − 1 hinges.
    member_hinges = layout.released.sum() - (~layout.has_rotation).sum()

    # With the ground as one more node, a graph has K = elements − nodes + connected parts.
    ground = node_count
    supports = np.column_stack([supported, np.full(len(supported), ground)])
    elements = np.concatenate([layout.ends, supports])
    unsupported_parts = int(connected_groups(node_count + 1, elements).max())
    contours = len(elements) + int(further_elements.sum()) - node_count + unsupported_parts

    numbers = {"H": int(member_hinges + support_hinges), "K": contours}
    note = "K counts closed loops, including those through the ground; a pin counts as 1 hinge and a roller as 2"
    if layout.released[:, :, :M].any():
        note += "; a sliding joint counts as a hinge"
    if unsupported_parts:
        numbers["U"] = unsupported_parts
        note += "; U counts unsupported parts"
    return Count("Closed-loop formula", numbers, note)
