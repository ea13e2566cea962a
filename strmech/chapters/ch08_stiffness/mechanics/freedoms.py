"""Which degrees of freedom a structure's nodes have, and how they are numbered."""

from collections.abc import Sequence

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, Load, Misfit, NodeLoad, PointLoad, SupportMovement, Temperature
from strmech.core.model.nodes_by_x import node_named
from strmech.core.structure import Structure
from strmech.core.text import noun_with_names

Numbering = str | Sequence[str] | None
"""The nodes in the order wanted, as "B A C" or as a list; None keeps the structure's own order."""

U, V, PHI = range(3)
"""The places of a node's two translations and its rotation, among the three that it has in a frame."""

AXES_BY_KIND = {"frame": (U, V, PHI), "truss": (U, V), "beam": (V, PHI)}
"""The degrees of freedom that each node keeps, in each kind of structure."""

_SUBSCRIPT_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def with_index(symbol: str, index: int) -> str:
    """The symbol with a subscript of plain characters, which leaves the rows of a matrix evenly spaced."""
    return symbol + str(index).translate(_SUBSCRIPT_DIGITS)


def node_order(structure: Structure, numbering: Numbering) -> tuple[str, ...]:
    """The nodes in the order of their numbers."""
    if numbering is None:
        return tuple(structure.nodes)
    if isinstance(numbering, str):
        numbering = numbering.replace(",", " ").split()
    names = fields.sequence(numbering)
    if names is None:
        raise ModelError(f'numbering lists the nodes in order, such as "B A C", not {fields.quote(numbering)}.')
    order = tuple(node_named(structure, name, "numbering") for name in names)
    missing_or_repeated = [node for node in structure.nodes if order.count(node) != 1]
    if missing_or_repeated:
        raise ModelError(
            f"numbering must list every node exactly once; check {noun_with_names('node', missing_or_repeated)}."
        )
    return order


def structure_kind(structure: Structure) -> str:
    """A "truss" needs no rotations, a horizontal "beam" with nothing acting along it needs no u; else a "frame"."""
    members = structure.members
    restraints: set[str] = set()
    for support in structure.supports.values():
        restraints.update(link.kind for link in support.links)

    only_two_force_members = all(member.is_link for member in members.values())
    has_rotational_restraint = "m" in restraints
    has_nodal_couple = any(isinstance(load, NodeLoad) and load.m for load in structure.loads)
    if only_two_force_members and not has_rotational_restraint and not has_nodal_couple:
        return "truss"

    all_horizontal = all(_is_horizontal(structure, name) for name in members)
    has_inclined_roller = "R" in restraints
    if all_horizontal and not has_inclined_roller and not any(map(_acts_along_x, structure.loads)):
        return "beam"
    return "frame"


def _is_horizontal(structure: Structure, name: str) -> bool:
    if structure.members[name].arc:
        return False
    _, sin = structure.direction(name)
    return sin == 0


def _acts_along_x(load: Load) -> bool:
    """Whether the load would push, move or lengthen a horizontal beam along its axis."""
    if isinstance(load, NodeLoad | PointLoad):
        return bool(load.fx)
    if isinstance(load, DistributedLoad):
        along, _ = load.local(cos=1, sin=0)
        return any(along)
    if isinstance(load, SupportMovement):
        return bool(load.ux)
    if isinstance(load, Temperature):
        return bool(load.strain)
    if isinstance(load, Misfit):
        return bool(load.misfit)
    return bool(load.gap)
