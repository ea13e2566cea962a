"""Places on a straight beam, given as x coordinates in the way a problem statement gives them."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, Any

from strmech import tolerances
from strmech.errors import ModelError
from strmech.model import fields

if TYPE_CHECKING:
    from strmech.model.structure import Structure


def spans(structure: Structure) -> list[tuple[str, float, float]]:
    """Each member with the x of its ends, if they make one horizontal line drawn left to right; otherwise none."""
    nodes, members = structure.nodes, structure.members
    if len({y for _, y in nodes.values()}) > 1:
        return []
    found = sorted(((name, nodes[m.start][0], nodes[m.end][0]) for name, m in members.items()), key=lambda s: s[1])
    joined = all(members[left[0]].end == members[right[0]].start for left, right in pairwise(found))
    return found if joined and all(start < end for _, start, end in found) else []


def beam_spans(structure: Structure, place: str) -> list[tuple[str, float, float]]:
    if found := spans(structure):
        return found
    raise ModelError(
        f"{place}: an x alone locates a point only on one horizontal beam drawn left to right. "
        "Name the node or the member."
    )


def locate(structure: Structure, x: Any, place: str) -> tuple[str, float]:
    """The member under this x and the distance along it; at a node, the member that starts there."""
    found = beam_spans(structure, place)
    x, left, right = fields.number(x, place, "x"), found[0][1], found[-1][2]
    slack = tolerances.SAME_POINT * (right - left)
    if not left - slack <= x <= right + slack:
        raise ModelError(f"{place}: x = {x:g} is off the beam; give an x from {left:g} to {right:g}.")
    name, start, end = next((span for span in found if x < span[2] - slack), found[-1])
    return name, 0.0 if x < start + slack else end - start if x > end - slack else x - start


def point_keys(structure: Structure, where: Any, at: float | None, place: str) -> dict[str, Any]:
    """The keys that put a load at a node, at a point of a member, or at an x on a beam."""
    if at is not None:
        return {"member": where, "at": at}
    if isinstance(where, str):
        on_member = where in structure.members and where not in structure.nodes
        return {"member" if on_member else "node": where}
    name, at = locate(structure, where, place)
    member = structure.members[name]
    if 0 < at < member.length:
        return {"member": name, "at": at}
    return {"node": member.end if at else member.start}


def spread(structure: Structure, stretch: Any, intensities: dict[str, Any]) -> list[dict[str, Any]]:
    """A distributed load over a stretch of x (None: the whole beam), as one load for each member under it."""
    place = "A distributed load"
    found = beam_spans(structure, place)
    ends = (found[0][1], found[-1][2]) if stretch is None else fields.sequence(stretch)
    if ends is None or len(ends) != 2:
        raise ModelError(f"{place} goes on a member, or on a stretch of x such as (0, 4), not {fields.shown(stretch)}.")
    left, right = (fields.number(x, place, "x") for x in ends)
    for x in (left, right):
        locate(structure, x, place)
    if left >= right:
        raise ModelError(f"{place}: the stretch ({left:g}, {right:g}) must run from left to right.")

    def value(key: str, x: float) -> float:
        first, last = fields.intensity(intensities[key], place, key)
        return first + (last - first) * (x - left) / (right - left)

    covered = [(name, start, max(start, left), min(end, right)) for name, start, end in found]
    return [
        {"member": name, "from": a - start, "to": b - start} | {q: [value(q, a), value(q, b)] for q in intensities}
        for name, start, a, b in covered
        if b - a > tolerances.SAME_POINT * (right - left)
    ]
