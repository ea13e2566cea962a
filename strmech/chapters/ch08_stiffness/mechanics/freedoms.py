"""Which displacements a structure's nodes have, and how they are numbered."""

from collections.abc import Sequence

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, Temperature
from strmech.core.structure import Structure
from strmech.core.text import noun_with_names

Numbering = str | Sequence[str] | None

KINDS = {"frame": (0, 1, 2), "truss": (0, 1), "beam": (1, 2)}
"""Which of u, v and φ each node keeps."""

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def with_index(symbol: str, index: int) -> str:
    """The symbol with a lowered number that leaves the rows of a matrix evenly spaced."""
    return symbol + str(index).translate(_LOWERED)


def node_order(structure: Structure, numbering: Numbering) -> tuple[str, ...]:
    """The nodes in the order of their numbers."""
    if numbering is None:
        return tuple(structure.nodes)
    given = numbering.replace(",", " ").split() if isinstance(numbering, str) else fields.sequence(numbering)
    if given is None:
        raise ModelError(f'numbering lists the nodes in order, such as "B A C", not {fields.quote(numbering)}.')
    order = tuple(fields.reference(node, structure.nodes, "node", "numbering") for node in given)
    if wrong := [node for node in structure.nodes if order.count(node) != 1]:
        raise ModelError(f"numbering must list every node exactly once; check {noun_with_names('node', wrong)}.")
    return order


def kind_of(structure: Structure) -> str:
    """A "truss" needs no rotations, and a level "beam" with nothing acting along it needs no u."""
    members, loads = structure.members, structure.loads
    links = {link.kind for support in structure.supports.values() for link in support.links}
    couples = any(isinstance(load, NodeLoad) and load.m for load in loads)
    if all(member.is_link for member in members.values()) and "m" not in links and not couples:
        return "truss"
    level = all(not member.arc and structure.direction(name)[1] == 0 for name, member in members.items())
    return "beam" if level and "R" not in links and not any(map(_acts_along_x, loads)) else "frame"


def _acts_along_x(load: Load) -> bool:
    if isinstance(load, DistributedLoad):
        return any(load.local(1, 0)[0])
    if isinstance(load, Temperature):
        return bool(load.strain)
    return any(getattr(load, key, 0) for key in ("fx", "ux", "misfit", "gap"))
