"""What the force method needs to know about members with EI = "rigid".

Such a member adds no bending term to a coefficient. So a self-stress that bends only rigid members strains nothing, and
compatibility cannot say how much of it there is. As in the solver, we then give the rigid members one common EI, and
let it grow without bound. It cancels from Σ∫ m·M ds/EI = 0, taken over those members, with m of that self-stress.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.core.model.parts import Member
from strmech.core.structure import Structure

_AXIAL_FORCE = (1, 0, 0)
_START_MOMENT = (0, 1, 0)
_END_MOMENT = (0, 0, 1)
_SHEAR_FORCE = (0, -1, 1)


class RigidLimit(NamedTuple):
    """A combination of redundants that bends only rigid members, and the equation that decides its size.

    `equation` takes the place of the one numbered `pivot`. It holds the coefficients of Σ∫ m·M ds = 0, and last its
    load term.
    """

    combination: Any
    pivot: int
    equation: Any


def rigid_members(structure: Structure) -> list[str]:
    """The members that carry bending moments but do not bend."""
    return [name for name, member in structure.members.items() if member.EI is None and not member.is_link]


def with_common_EI(structure: Structure, EI: Any = 1.0, shares: Mapping[str, float] | None = None) -> Structure:
    """The structure with this EI in its rigid members, and with no other flexibility in any member.

    The members named in `shares` have only that share of it.
    """
    members = {}
    for name, member in structure.members.items():
        members[name] = member._replace(EI=None, EA=None, GA=None, elastic_hinges=(None, None))
    for name in rigid_members(structure):
        own_EI = EI * shares[name] if shares and name in shares else EI
        members[name] = members[name]._replace(EI=own_EI)
    return replace(structure, members=members)


def straining_forces(member: Member, *, rigid_bends: bool) -> list[tuple[int, int, int]]:
    """The combinations of the basic forces (N, M1, M2) that must all be zero if the member is not to be strained.

    With `rigid_bends`, a rigid member counts as one that bends.
    """
    if member.EI or rigid_bends:
        # A force along the chord bends a curved member.
        is_strained_by_N = member.EA or member.arc
        return [_AXIAL_FORCE, _START_MOMENT, _END_MOMENT] if is_strained_by_N else [_START_MOMENT, _END_MOMENT]
    forces = []
    # Along a curve the axis turns, so any force at all gives both N and V somewhere.
    if member.EA or (member.GA and member.arc):
        forces.append(_AXIAL_FORCE)
    if member.GA or (member.EA and member.arc):
        forces.append(_SHEAR_FORCE)
    for moment, stiffness in zip((_START_MOMENT, _END_MOMENT), member.elastic_hinges):
        if stiffness:
            forces.append(moment)
    return forces
