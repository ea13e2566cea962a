"""What a model must satisfy before it can be analysed for vibration."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING

from strmech.core.dynamics.assembly import nodes_with_rotation
from strmech.core.errors import ModelError
from strmech.core.model.parts import Member
from strmech.core.model.sampling import require_numbers
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Layout
from strmech.core.text import noun_with_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure

_USER_STACK_LEVEL = 5
"""A warning points at the user's own line: the one that calls `Structure.modes` or `Structure.harmonic`."""


def checked_kinematics(structure: Structure) -> Kinematics:
    """The kinematics of a structure, provided that it is stable, has mass, and is covered by the dynamic formulas."""
    members_with_mass = {name: member for name, member in structure.members.items() if member.mass}
    has_point_mass = any(mass.m or mass.J for mass in structure.masses.values())
    if not members_with_mass and not has_point_mass:
        raise ModelError(
            "The model has no mass, so it cannot vibrate. Give members a mass per length (mass = 0.3), or put point "
            "masses under [masses]. Loads are not masses."
        )
    _require_straight_without_shear(members_with_mass)
    _warn_of_bars_without_EI(members_with_mass)
    require_numbers(structure)

    kinematics = structure.kinematics()
    kinematics.require_rigid()
    _require_rotation_under_rotary_inertia(kinematics.layout)
    return kinematics


def _require_straight_without_shear(members_with_mass: dict[str, Member]) -> None:
    curved = [name for name, member in members_with_mass.items() if member.arc]
    if curved:
        raise ModelError(
            f"The dynamic formulas do not cover a curved member with mass: {noun_with_names('member', curved)}. "
            "Put the mass at nodes under [masses], or replace the curve by straight members."
        )
    with_shear = [name for name, member in members_with_mass.items() if member.GA]
    if with_shear:
        raise ModelError(
            f"The dynamic formulas do not cover a member with both mass and GA: {noun_with_names('member', with_shear)}"
            ". Leave GA out, or put the mass at nodes under [masses]."
        )


def _warn_of_bars_without_EI(members_with_mass: dict[str, Member]) -> None:
    # EI is 1 by default. If EA is 1 too, the model is taken to be in relative units, and the 1 to be meant.
    bars = [
        name for name, member in members_with_mass.items() if member.type == "bar" and member.EI == 1 and member.EA != 1
    ]
    if bars:
        warnings.warn(
            f"A bar with mass also bends between its hinges, and EI is left at 1 in {noun_with_names('bar', bars)}. "
            "Give the real EI, or put the mass at the nodes under [masses].",
            stacklevel=_USER_STACK_LEVEL,
        )


def _require_rotation_under_rotary_inertia(layout: Layout) -> None:
    has_rotation = nodes_with_rotation(layout)
    for node, mass in layout.structure.masses.items():
        if mass.J and not has_rotation[layout.node_index[node]]:
            raise ModelError(
                f"The mass at {node} has a rotary inertia J, but every member is hinged there, so nothing rotates it. "
                "Leave J out, or join one member rigidly to the node."
            )
