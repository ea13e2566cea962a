"""From the place of a load as a user gives it (a name, an x, or a formula) to the keys of a model file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Set
from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.exact_hooks import exact_point_keys, exact_spread_keys
from strmech.core.model import beams, fields
from strmech.core.model.nodes_by_x import name_or_node_at
from strmech.core.model.symbols import formulas_in

if TYPE_CHECKING:
    from strmech.core.structure import Structure


REPEATED_RAMP = (
    "distributed: each of these members gets the whole varying load, from its first node to its second. For one load "
    "that varies over them all, give each member its own pair; on a beam, give the two x, as in (0, 6)."
)


def with_node_names(structure: Structure, entry: Any) -> Any:
    """The keys of a load, with any `node` or `support` that is given by its x named instead."""
    if not isinstance(entry, Mapping):
        raise ModelError(
            f"load takes the keys of a load in a model file, not {fields.quote(entry)}. Write, for example: "
            '.force(3, fy=-20), or .load(support="B", uy=-0.01)'
        )
    named = {key: name_or_node_at(structure, entry[key], "A load") for key in ("node", "support") if key in entry}
    return {**entry, **named}


def point_keys(structure: Structure, where: Any, at: float | None, place: str) -> dict[str, Any]:
    """The keys that put a load at a node, at a point of a member, or at an x on a beam."""
    if at is not None:
        return {"member": where, "at": at}
    if _needs_exact_placing(structure, where):
        return exact_point_keys(structure, where, place)
    if not isinstance(where, str):
        return beams.axis_of(structure, place).point_keys(fields.number(where, place, "x"))
    if where in structure.members and where not in structure.nodes:
        return {"member": where}
    return {"node": where}


def _needs_exact_placing(structure: Structure, where: Any) -> bool:
    """Whether this is an x that must be compared with formulas. Other text is taken for a name, right or wrong."""
    if beams.has_curved_member(structure):
        return False
    symbols = structure.symbols
    if not isinstance(where, str):
        nodes_are_formulas = symbols.formulas and bool(formulas_in(structure.nodes))
        return fields.is_formula(where) or nodes_are_formulas
    is_name = where.strip() in structure.nodes or where.strip() in structure.members
    if is_name or not beams.chain(structure):
        return False
    if any(operator in where for operator in "+*/("):
        return True
    # A dash may join the names of two nodes, and a small letter may be a mistyped name, unless the model has symbols.
    return bool(symbols.sample) and (where in symbols.sample or where[:1].islower() or "-" in where)


def members_listed(structure: Structure, where: Any) -> list[str] | None:
    """The members that a distributed load is put on by name; None if `where` is a range of x, or nothing."""
    if isinstance(where, str):
        is_one_name = where.strip() in structure.members or not where.strip(", ")
        names = [where] if is_one_name else where.replace(",", " ").split()
    else:
        names = list(where) if isinstance(where, Set) else list(fields.sequence(where) or ())
        # Two texts may also be formulas for x, so at least one must be a member.
        if not any(isinstance(name, str) and name in structure.members for name in names):
            return None
    if len(names) == 1:
        return names
    members = [fields.reference(name, structure.members, "member", "A distributed load") for name in names]
    for name, count in Counter(members).items():
        if count > 1:
            raise ModelError(f"A distributed load: member {name} is listed twice; remove one of them.")
    return members


def varies(intensities: Mapping[str, Any]) -> bool:
    """Whether any intensity is a pair of different values."""
    pairs = [fields.sequence(value) for value in intensities.values()]
    return any(pair and pair[0] != pair[-1] for pair in pairs)


def part_of_member_keys(member: str, between: Any) -> dict[str, Any]:
    """The keys that put a distributed load on a member: between two distances along it, or with None on all of it."""
    limits = () if between is None else fields.sequence(between)
    if limits is None or len(limits) not in (0, 2):
        raise ModelError(f"A distributed load: between is a pair such as (1, 4), not {fields.quote(between)}.")
    return {"member": member} | dict(zip(("from", "to"), limits))


def spread_keys(structure: Structure, limits: Any, intensities: Mapping[str, Any]) -> list[dict[str, Any]]:
    """A distributed load between two x (None: on the whole beam), as one load for each member under it."""
    place = "A distributed load"
    axis = beams.axis_of(structure, place)
    ends = (axis.left, axis.right) if limits is None else fields.sequence(limits)
    if ends is None or len(ends) != 2:
        raise ModelError(
            f"{place} goes on a member, or on a range of x such as (0, 4), not {fields.quote(limits)}. "
            'Write, for example: .distributed((0, 4), qy=-4), or .distributed("AB", qy=-4)'
        )

    # A node's name stands for its x, unless it is also a symbol of the model.
    node_names = structure.nodes.keys() - structure.symbols.sample.keys()
    ends = [structure.nodes[end][0] if isinstance(end, str) and end in node_names else end for end in ends]
    numbers = list(ends)
    for intensity in intensities.values():
        numbers += fields.sequence(intensity) or [intensity]
    has_formulas = structure.symbols.formulas or any(map(fields.is_formula, numbers))
    if has_formulas and not beams.has_curved_member(structure):
        return exact_spread_keys(structure, None if limits is None else ends, intensities, place)

    left, right = (fields.number(x, place, "x") for x in ends)
    pairs = {key: fields.intensity(value, place, key) for key, value in intensities.items()}
    return axis.spread_keys(left, right, pairs)
