"""Places written as text, such as "B:uy" and "BC:M@2": a node or a member, a quantity, and a place on the member."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.parts import Member

if TYPE_CHECKING:
    from strmech.core.structure import Structure


def split_address(text: str, what: str, forms: str) -> tuple[str, str, str]:
    """The three parts of "place:kind@where"; the last may be empty. `what` opens the error, and `forms` ends it."""
    place, _, rest = text.rpartition(":")
    kind, _, where = rest.partition("@")
    if not place.strip() or not kind.strip():
        raise ModelError(f"{what} cannot be read from {fields.quote(text)}. {forms}")
    return place.strip(), kind.strip(), where.strip()


def named_distance(member: Member, where: str) -> Any:
    """The distance along a member that `where` names: its middle if empty, or an end by its node. Otherwise None.

    The member's length may be a float or an exact number, and the distance is of the same kind.
    """
    if not where:
        return member.length / 2
    if where == member.start:
        return 0 * member.length
    if where == member.end:
        return member.length
    return None


def distance_on_member(structure: Structure, name: str, where: str, label: str) -> float:
    """A place on a member: one of its nodes, a distance from the first, or, if not given, its middle."""
    member = structure.members[name]
    at = named_distance(member, where)
    if at is not None:
        return at
    try:
        at = float(where)
    except ValueError:
        raise ModelError(
            f"{label}: after @ comes a distance along {name}, or its node {member.start} or {member.end}."
        ) from None
    return fields.position(at, member.length, label, "the distance", name)
