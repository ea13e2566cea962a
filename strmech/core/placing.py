"""From the place of a load as a user gives it (a name, an x, or a formula) to the keys of a model file."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.exact_hooks import exact_point_keys, exact_spread_keys
from strmech.core.model import beams, fields
from strmech.core.model.symbols import formulas_in

if TYPE_CHECKING:
    from strmech.core.structure import Structure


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
        raise ModelError(f"{place} goes on a member, or on a stretch of x such as (0, 4), not {fields.quote(limits)}.")

    numbers = list(ends)
    for intensity in intensities.values():
        numbers += fields.sequence(intensity) or [intensity]
    has_formulas = structure.symbols.formulas or any(map(fields.is_formula, numbers))
    if has_formulas and not beams.has_curved_member(structure):
        return exact_spread_keys(structure, None if limits is None else ends, intensities, place)

    left, right = (fields.number(x, place, "x") for x in ends)
    pairs = {key: fields.intensity(value, place, key) for key, value in intensities.items()}
    return axis.spread_keys(left, right, pairs)
