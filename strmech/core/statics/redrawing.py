"""The same structure with its members drawn from left to right, so that a sagging moment is positive throughout."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from strmech.core.model.loads import DistributedLoad, Load, PointLoad, Temperature
from strmech.core.model.parts import Member

if TYPE_CHECKING:
    from strmech.core.structure import Structure


def drawn_left_to_right(structure: Structure) -> Structure:
    """The structure with each straight member that runs leftward reversed.

    Names, reactions and displacements stay as they were.
    """
    reversed_members = {}
    for name, member in structure.members.items():
        x_start, _ = structure.nodes[member.start]
        x_end, _ = structure.nodes[member.end]
        if not member.arc and x_start > x_end:
            reversed_members[name] = _swap_ends(member)
    if not reversed_members:
        return structure
    members = {**structure.members, **reversed_members}
    loads = tuple(_measure_from_other_end(load, reversed_members) for load in structure.loads)
    return replace(structure, members=members, loads=loads)


def _swap_ends(member: Member) -> Member:
    return member._replace(
        start=member.end,
        end=member.start,
        releases=member.releases[::-1],
        elastic_hinges=member.elastic_hinges[::-1],
        global_ends=member.global_ends[::-1],
    )


def _measure_from_other_end(load: Load, reversed_members: dict[str, Member]) -> Load:
    """The same physical load, described from the new start of its member if that has been reversed."""
    if not isinstance(load, PointLoad | DistributedLoad | Temperature) or load.member not in reversed_members:
        return load
    length = reversed_members[load.member].length
    if isinstance(load, PointLoad):
        return load._replace(at=length - load.at)
    if isinstance(load, Temperature):
        # The "top" is the local +y face, which is the other one on the reversed member.
        return load._replace(t_top=load.t_bottom, t_bottom=load.t_top)
    # The first and last intensities change places. Those in local axes also change sign, as both axes are reversed.
    return load._replace(
        start=length - load.end,
        end=length - load.start,
        qx=load.qx[::-1],
        qy=load.qy[::-1],
        qt=(-load.qt[1], -load.qt[0]),
        qn=(-load.qn[1], -load.qn[0]),
    )
