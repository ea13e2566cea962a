"""The warning for inextensible members that are almost in line.

Between fixed points they carry load as an arch, however flat, so the answer can hang on the last digit of a
coordinate. Real members would shorten and bend instead.
"""

from dataclasses import replace

import numpy as np

from strmech.core.errors import ModelError
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.system import Jammed, System

_KINK = 0.02
"""Directions that differ by less than this many radians are almost in line."""

_SLENDERNESS = 300
"""Length over radius of gyration, for a member more slender than any that is built."""


def flat_arch_warning(layout: Layout, system: System, forces: Array) -> str | None:
    """Text if giving the kinked members a small, real axial strain would more than halve a force in them.

    Members and links that are all level or upright make no slight kink.
    """
    if not (layout.axis[:, 0] * layout.axis[:, 1]).any() and all(x.kind != "R" for _, x in layout.support_links):
        return None
    kinked = _kinks(layout, system.rigid[: len(layout.length)])
    members = np.flatnonzero(system.rigid[: len(layout.length)] & np.isin(layout.ends, kinked).any(axis=1))
    if not len(members):
        return None
    radius = layout.length[members].sum() / _SLENDERNESS
    flexibility = system.flexibility.copy()
    flexibility[members, 0, 0] = layout.length[members] * radius**2 / np.array(layout.EI)[members]
    try:
        relieved = np.abs(replace(system, flexibility=flexibility).solve()[0][members, 0])
    except (ModelError, Jammed):
        return None
    axial = np.abs(forces[members, 0])
    suspects = members[(relieved < axial / 2) & (axial > 1e-4 * np.abs(forces).max())]
    if not len(suspects):
        return None
    node = next(node for node in layout.ends[suspects[0]] if node in kinked)
    return (
        f"The members or links at node {list(layout.node_index)[node]} are almost in line and have no EA, so they act "
        "as a very flat arch, with an axial force that real members would not have. If they should be exactly in "
        "line, give the coordinates and angles more digits; in any case give the members EA."
    )


def _kinks(layout: Layout, inextensible: Array) -> Array:
    """The nodes at which two inextensible members, or one and a roller's link, are almost but not quite in line."""
    held = [
        (node, *link.direction[:2]) for node, link in layout.support_links if link.kind != "m" and not link.stiffness
    ]
    table = np.array(held).reshape(-1, 3)
    nodes = np.concatenate([layout.ends[inextensible].ravel(), table[:, 0]])
    ways = np.concatenate([np.repeat(layout.axis[inextensible], 2, axis=0), table[:, 1:]])
    angles = np.arctan2(ways[:, 1], ways[:, 0]) % np.pi
    nodes, angles = np.tile(nodes, 2), np.concatenate([angles, angles + np.pi])
    order = np.lexsort((angles, nodes))
    gaps, nodes = np.diff(angles[order]), nodes[order]
    return nodes[1:][(nodes[1:] == nodes[:-1]) & (gaps > layout.rank_tolerance) & (gaps < _KINK)].astype(int)
