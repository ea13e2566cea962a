"""Places on a beam or an arch, given as x coordinates in the way a problem statement gives them."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.exact_hooks import exact_point_keys, exact_spread_keys
from strmech.core.model import fields
from strmech.core.model.symbols import formulas_in

if TYPE_CHECKING:
    from strmech.core.structure import Structure

Stretch = tuple[str, float, float]


def chain(structure: Structure) -> list[Stretch]:
    """Each member with the x of its ends, if they make one line that runs from left to right; otherwise none.

    Bars beside such a line of beams, such as ties and hangers, are left out.
    """
    nodes = structure.nodes
    members = {name: m for name, m in structure.members.items() if m.type != "bar"} or structure.members
    found = sorted(((name, nodes[m.start][0], nodes[m.end][0]) for name, m in members.items()), key=lambda s: s[1])
    joined = all(members[left[0]].end == members[right[0]].start for left, right in pairwise(found))
    overhanging = any(len(m.arc.turning_points["x"]) > 2 for m in members.values() if m.arc)
    return found if joined and not overhanging and all(start < end for _, start, end in found) else []


def spans(structure: Structure) -> list[Stretch]:
    """The `chain`, if the structure is nothing but a straight, level beam."""
    if len({y for _, y in structure.nodes.values()}) > 1 or any(member.arc for member in structure.members.values()):
        return []
    return found if len(found := chain(structure)) == len(structure.members) else []


def required_chain(structure: Structure, place: str) -> list[Stretch]:
    if found := chain(structure):
        return found
    raise ModelError(
        f"{place}: an x alone locates a point only on one beam or arch drawn from left to right. "
        "Name the node or the member."
    )


def distance(structure: Structure, stretch: Stretch, x: float) -> float:
    """How far along a member of the chain this x lies."""
    name, start, end = stretch
    member, slack = structure.members[name], tolerances.SAME_POINT * (end - start)
    if not start + slack < x < end - slack:
        return 0.0 if x < (start + end) / 2 else member.length
    return member.arc.reaching("x", x - start) if member.arc else (x - start) * (member.length / (end - start))


def locate(structure: Structure, x: Any, place: str) -> tuple[str, float]:
    """The member under this x and the distance along it; at a node, the member that starts there."""
    found = required_chain(structure, place)
    x, left, right = fields.number(x, place, "x"), found[0][1], found[-1][2]
    slack = tolerances.SAME_POINT * (right - left)
    if not left - slack <= x <= right + slack:
        raise ModelError(f"{place}: x = {x:g} is off the beam; give an x from {left:g} to {right:g}.")
    stretch = next((each for each in found if x < each[2] - slack), found[-1])
    return stretch[0], distance(structure, stretch, x)


def point_keys(structure: Structure, where: Any, at: float | None, place: str) -> dict[str, Any]:
    """The keys that put a load at a node, at a point of a member, or at an x on a beam."""
    if at is not None:
        return {"member": where, "at": at}
    if _is_position(structure, where):
        return exact_point_keys(structure, where, place)
    if isinstance(where, str):
        on_member = where in structure.members and where not in structure.nodes
        return {"member" if on_member else "node": where}
    name, at = locate(structure, where, place)
    member = structure.members[name]
    if 0 < at < member.length:
        return {"member": name, "at": at}
    return {"node": member.end if at else member.start}


def _is_position(structure: Structure, where: Any) -> bool:
    """Whether this is an x that must be placed exactly. Other text is taken for a name, right or wrong."""
    if any(member.arc for member in structure.members.values()):
        return False
    if not isinstance(where, str):
        return fields.is_formula(where) or (structure.symbols.formulas and bool(formulas_in(structure.nodes)))
    if where.strip() in structure.nodes or where.strip() in structure.members or not chain(structure):
        return False
    symbol = where in structure.symbols.sample or (bool(structure.symbols.sample) and where[:1].islower())
    return symbol or any(sign in where for sign in "+*/(") or ("-" in where and bool(structure.symbols.sample))


def spread(structure: Structure, stretch: Any, intensities: dict[str, Any]) -> list[dict[str, Any]]:
    """A distributed load over a stretch of x (None: the whole beam), as one load for each member under it."""
    place = "A distributed load"
    found = required_chain(structure, place)
    ends = (found[0][1], found[-1][2]) if stretch is None else fields.sequence(stretch)
    if ends is None or len(ends) != 2:
        raise ModelError(f"{place} goes on a member, or on a stretch of x such as (0, 4), not {fields.quote(stretch)}.")
    formulas = structure.symbols.formulas or any(map(fields.is_formula, _numbers(ends, *intensities.values())))
    if formulas and not any(member.arc for member in structure.members.values()):
        return exact_spread_keys(structure, None if stretch is None else ends, intensities, place)
    left, right = (fields.number(x, place, "x") for x in ends)
    for x in (left, right):
        locate(structure, x, place)
    if left >= right:
        raise ModelError(f"{place}: the stretch ({left:g}, {right:g}) must run from left to right.")

    def value(key: str, x: float) -> float:
        first, last = fields.intensity(intensities[key], place, key)
        return first + (last - first) * (x - left) / (right - left)

    loads = []
    for each in found:
        a, b = max(each[1], left), min(each[2], right)
        if b - a > tolerances.SAME_POINT * (right - left):
            places = {"member": each[0], "from": distance(structure, each, a), "to": distance(structure, each, b)}
            loads.append(places | {key: [value(key, a), value(key, b)] for key in intensities})
    return loads


def _numbers(*values: Any) -> list[Any]:
    return [each for value in values for each in fields.sequence(value) or [value]]
