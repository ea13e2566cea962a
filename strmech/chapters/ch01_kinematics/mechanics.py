"""The degree of static indeterminacy n, counted as unknown forces minus equations of equilibrium."""

from typing import NamedTuple

from strmech.core.structure import Structure
from strmech.core.text import number


class BodyCount(NamedTuple):
    """r reactions, b links, h simple hinges and m rigid bodies. A link and the pin under it are one link."""

    r: int
    b: int
    h: int
    m: int

    @property
    def n(self) -> int:
        return self.r + self.b + 2 * self.h - 3 * self.m

    @property
    def formula(self) -> str:
        """The count in symbols and in numbers."""
        return f"n = r + b + 2h − 3m = {self.r} + {self.b} + 2·{self.h} − 3·{self.m} = {number(self.n)}"


class TrussCount(NamedTuple):
    """b bars, r reactions and j joints."""

    b: int
    r: int
    j: int

    @property
    def n(self) -> int:
        return self.b + self.r - 2 * self.j

    @property
    def formula(self) -> str:
        """The count in symbols and in numbers."""
        return f"n = b + r − 2j = {self.b} + {self.r} − 2·{self.j} = {number(self.n)}"


def truss_count(truss: Structure) -> TrussCount:
    """The count for a structure whose joints are all hinges."""
    reactions = sum(len(support.links) for support in truss.supports.values())
    return TrussCount(len(truss.members), reactions, len(truss.nodes))


def body_count(structure: Structure) -> BodyCount:
    """The count for beams and frames with no closed loop. Each bar must end on a rigid body or on a pin.

    Members of the type "bar" are the links. All the others make up the rigid bodies.
    """
    members = [member for member in structure.members.values() if member.type != "bar"]
    links = len(structure.members) - len(members)
    reactions = hinges = rigid_connections = 0
    for node in structure.nodes:
        meeting = sum(node in member.nodes for member in members)
        if not meeting:
            continue
        if node in structure.supports:
            reactions += len(structure.supports[node].links)
        if node in structure.hinges:
            hinges += meeting - 1
        else:
            rigid_connections += meeting - 1
    # With no closed loop, each rigid connection of two members leaves one body fewer.
    return BodyCount(reactions, links, hinges, len(members) - rigid_connections)
