"""The warning for inextensible members that are almost in line.

Between fixed points they carry load as an arch, however flat, so the answer can hang on the last digit of a
coordinate. Real members would shorten and bend instead.
"""

from dataclasses import replace

import numpy as np

from strmech.core.errors import ModelError
from strmech.core.statics.layout import Array, Layout, N, X, Y
from strmech.core.statics.system import IncompatibleStrain, System

_ALMOST_IN_LINE = 0.02
"""Directions that differ by less than this many radians are almost in line."""

_SLENDERNESS = 300
"""Length over radius of gyration, for a member more slender than any that is built."""

_WORTH_A_WARNING = 1e-4
"""An axial force below this share of the largest force does no harm, even if it is wrong."""


def flat_arch_warning(layout: Layout, system: System, forces: Array) -> str | None:
    """A warning if giving members that are almost in line a real EA would more than halve an axial force in them.

    `forces[element, force]` is the solution of the system.
    """
    if _all_horizontal_or_vertical(layout):
        return None
    bends = np.array([EI is not None for EI in layout.EI])
    inextensible = system.inextensible[: len(layout.length)] & bends
    nodes = _nodes_almost_in_line(layout, inextensible)
    meets_such_a_node = np.isin(layout.ends, nodes).any(axis=1)
    members = np.flatnonzero(inextensible & meets_such_a_node)
    if not len(members):
        return None

    try:
        forces_with_EA, _ = _with_real_EA(layout, system, members).solve()
    except (ModelError, IncompatibleStrain):
        return None
    axial = np.abs(forces[members, N])
    axial_with_EA = np.abs(forces_with_EA[members, N])
    more_than_halved = axial_with_EA < axial / 2
    significant = axial > _WORTH_A_WARNING * np.abs(forces).max()
    arch_members = members[more_than_halved & significant]
    if not len(arch_members):
        return None

    node = next(node for node in layout.ends[arch_members[0]] if node in nodes)
    return (
        f"The members or restraints at node {list(layout.node_index)[node]} are almost in line and have no EA, "
        "so they act as a very flat arch, with an axial force that real members would not have. "
        "If they should be exactly in "
        "line, give the coordinates and angles more digits; in any case give the members EA."
    )


def _all_horizontal_or_vertical(layout: Layout) -> bool:
    """If so, no two members or restraints make a small angle, and the search can be skipped."""
    has_inclined_member = (layout.axis[:, X] * layout.axis[:, Y]).any()
    return not has_inclined_member and all(link.kind != "R" for _, link in layout.support_links)


def _with_real_EA(layout: Layout, system: System, members: Array) -> System:
    """The system with EA = EI/r² in these members, where r is the radius of gyration of a very slender one."""
    L = layout.length[members]
    EI = np.array([layout.EI[i] for i in members])
    r = L.sum() / _SLENDERNESS
    flexibility = system.flexibility.copy()
    flexibility[members, N, N] = L * r**2 / EI
    return replace(system, flexibility=flexibility)


def _nodes_almost_in_line(layout: Layout, inextensible: Array) -> Array:
    """The nodes at which two inextensible members, or one and a rigid restraint, are almost but not quite in line."""
    nodes, angles = _rigid_directions(layout, inextensible)
    # Each line is listed again half a turn on, so that 179° comes next to 1°, as 181°.
    nodes = np.concatenate([nodes, nodes])
    angles = np.concatenate([angles, angles + np.pi])

    # Sorted by node and then by angle, lines that are almost the same are neighbours.
    order = np.lexsort((angles, nodes))
    nodes = nodes[order]
    angle_between = np.diff(angles[order])
    same_node = nodes[1:] == nodes[:-1]
    small_angle = (angle_between > layout.rank_tolerance) & (angle_between < _ALMOST_IN_LINE)
    return nodes[1:][same_node & small_angle]


def _rigid_directions(layout: Layout, inextensible: Array) -> tuple[Array, Array]:
    """The node, and the angle from 0 to π, of each end of an inextensible member and of each rigid support link."""
    links = [(node, link) for node, link in layout.support_links if link.kind != "m" and not link.stiffness]
    link_nodes = np.array([node for node, _ in links], int)
    link_directions = np.array([link.direction[:2] for _, link in links]).reshape(-1, 2)
    end_nodes = layout.ends[inextensible].ravel()
    end_directions = np.repeat(layout.axis[inextensible], 2, axis=0)

    nodes = np.concatenate([end_nodes, link_nodes])
    directions = np.concatenate([end_directions, link_directions])
    return nodes, np.arctan2(directions[:, Y], directions[:, X]) % np.pi
