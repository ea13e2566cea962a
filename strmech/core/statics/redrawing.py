"""The same structure with its members drawn from left to right, so that a sagging moment is positive throughout."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from strmech.core.model.loads import DistributedLoad, Load, PointLoad, Temperature
from strmech.core.model.parts import Member

if TYPE_CHECKING:
    from strmech.core.structure import Structure


def rightward(structure: Structure) -> Structure:
    """With each straight member that runs leftward reversed. Names, reactions and displacements stay as they were."""
    nodes = structure.nodes
    turned = {
        name: _reversed(member)
        for name, member in structure.members.items()
        if not member.arc and nodes[member.start][0] > nodes[member.end][0]
    }
    if not turned:
        return structure
    loads = tuple(_from_other_end(load, turned) for load in structure.loads)
    return replace(structure, members={**structure.members, **turned}, loads=loads)


def _reversed(member: Member) -> Member:
    return member._replace(
        start=member.end,
        end=member.start,
        releases=member.releases[::-1],
        elastic_hinges=member.elastic_hinges[::-1],
        global_ends=member.global_ends[::-1],
    )


def _from_other_end(load: Load, turned: dict[str, Member]) -> Load:
    if not isinstance(load, PointLoad | DistributedLoad | Temperature) or load.member not in turned:
        return load
    length = turned[load.member].length
    if isinstance(load, PointLoad):
        return load._replace(at=length - load.at)
    if isinstance(load, Temperature):
        return load._replace(t_top=load.t_bottom, t_bottom=load.t_top)
    return load._replace(
        start=length - load.end,
        end=length - load.start,
        qx=load.qx[::-1],
        qy=load.qy[::-1],
        qt=(-load.qt[1], -load.qt[0]),
        qn=(-load.qn[1], -load.qn[0]),
    )
