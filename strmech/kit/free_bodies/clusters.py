"""The rigid bodies of a structure, including those that are made of hinged members, such as a truss."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from strmech.core.statics.layout import Layout
from strmech.core.statics.linkage import Linkage, connected_groups
from strmech.core.statics.motion import MechanismMotion
from strmech.core.statics.nullspace import null_space
from strmech.core.structure import Structure

_SAME_MOTION = 1e-7
"""Two members move as one if their motions differ by less than this share of the largest motion."""

_TRIAL_MOTIONS = 2
"""Members that can move apart do so in almost any random motion. A second one guards against a coincidence."""


def rigid_clusters(structure: Structure) -> list[list[str]]:
    """The largest groups of members that are rigid without the supports: those that share every free motion."""
    groups = _groups_that_move_as_one(structure)
    if len(groups) == 1:
        return groups
    # A group may move as one only because its neighbours guide it, so each is tried again by itself.
    clusters = []
    for group in groups:
        if len(group) == 1:
            clusters.append(group)
        else:
            clusters += rigid_clusters(_substructure(structure, group))
    return clusters


def _groups_that_move_as_one(structure: Structure) -> list[list[str]]:
    """The members, grouped by how they move once the supports are removed."""
    layout = Layout(replace(structure, supports={}))
    linkage = Linkage(layout)
    free_motions = null_space(linkage.matrix(), layout.rank_tolerance).basis
    # The seed is fixed, so that a structure always gives the same groups.
    weights = np.random.default_rng(0).standard_normal((free_motions.shape[1], _TRIAL_MOTIONS))
    trial_motions = free_motions @ weights

    # A row for each member: its translation and rotation as a rigid body, in one trial motion after the other.
    member_motions = np.hstack([MechanismMotion.of(linkage, motion).twists() for motion in trial_motions.T])
    differences = np.abs(member_motions[:, None] - member_motions).max(axis=2)
    move_as_one = differences < _SAME_MOTION * np.abs(member_motions).max()
    labels = connected_groups(len(member_motions), np.argwhere(move_as_one))

    groups: dict[int, list[str]] = {}
    for name, label in zip(structure.members, labels):
        groups.setdefault(label, []).append(name)
    return list(groups.values())


def _substructure(structure: Structure, names: Sequence[str]) -> Structure:
    """The structure cut down to these members and their nodes."""
    members = {name: structure.members[name] for name in names}
    nodes = {node: structure.nodes[node] for member in members.values() for node in member.nodes}
    return replace(structure, members=members, nodes=nodes)
