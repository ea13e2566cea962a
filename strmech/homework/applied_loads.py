"""The loads as a student sees them in the picture, each with a name.

The model may hold one such load as several entries, one for each member under it. And one entry may be several loads
to a student, such as a force and a couple at one node.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from strmech.core.model.loads import NO_LOAD, DistributedLoad, Load, Misfit, NodeLoad, PointLoad, Temperature
from strmech.core.structure import Structure
from strmech.core.text import amount, join_names, number
from strmech.homework.wording import place_on_member

INTENSITIES = ("qx", "qy", "qt", "qn")

_PART_OF_A_LOAD = 0.4
"""A mistake with a part of a load is this much less likely than one with all of it."""

_SAME = 1e-6
"""Two intensities, slopes or directions are the same if they agree to this share."""


class AppliedLoad(NamedTuple):
    """`name` is as in "the 18 kN force at C". `share` scales the weight of every mistake made with it."""

    name: str
    pieces: tuple[Load, ...]
    share: float = 1.0


def applied_loads(structure: Structure) -> Iterator[AppliedLoad]:
    """Every load, and every part of one that a student may treat by itself."""
    distributed = [load for load in structure.loads if isinstance(load, DistributedLoad)]
    for pieces in _continuous_loads(structure, distributed):
        yield AppliedLoad(_distributed_name(structure, pieces), tuple(pieces))
        parts = [part for piece in pieces for part in _components(piece)]
        if len(parts) > 1:
            for part in parts:
                yield AppliedLoad(_distributed_name(structure, [part]), (part,), _PART_OF_A_LOAD)
    for load in structure.loads:
        if isinstance(load, NodeLoad | PointLoad):
            yield from _concentrated(structure, load)
        elif not isinstance(load, DistributedLoad):
            yield AppliedLoad(load_name(structure, load), (load,))


def load_name(structure: Structure, load: Load) -> str:
    """The name of one entry of the model."""
    if isinstance(load, DistributedLoad):
        return _distributed_name(structure, [load])
    if isinstance(load, NodeLoad | PointLoad):
        return _concentrated_name(structure, load)
    if isinstance(load, Temperature):
        return f"the change of temperature in {load.member}"
    if isinstance(load, Misfit):
        return f"the lack of fit of {load.member}"
    return f"the movement of support {getattr(load, 'support', '')}"


def _concentrated(structure: Structure, load: NodeLoad | PointLoad) -> Iterator[AppliedLoad]:
    if not (load.fx or load.fy or load.m):
        return
    has_both = bool(load.m and (load.fx or load.fy))
    yield AppliedLoad(_concentrated_name(structure, load), (load,), _PART_OF_A_LOAD if has_both else 1.0)
    if has_both:
        yield from _concentrated(structure, load._replace(m=0.0))
        yield from _concentrated(structure, load._replace(fx=0.0, fy=0.0))
    elif load.fx and load.fy:
        name = _concentrated_name(structure, load)
        yield AppliedLoad(f"the horizontal component of {name}", (load._replace(fy=0.0),), _PART_OF_A_LOAD)
        yield AppliedLoad(f"the vertical component of {name}", (load._replace(fx=0.0),), _PART_OF_A_LOAD)


def _concentrated_name(structure: Structure, load: NodeLoad | PointLoad) -> str:
    place = f"at {load.node}" if isinstance(load, NodeLoad) else place_on_member(structure, load.member, load.at)
    nouns = []
    if load.fx or load.fy:
        nouns.append(_sized("force", number(math.hypot(load.fx, load.fy)), structure.units.force))
    if load.m:
        nouns.append(_sized("couple", number(abs(load.m)), structure.units.moment))
    return f"the {' with the '.join(nouns) or 'load'} {place}"


def _sized(noun: str, size: str, unit: str) -> str:
    """As in "18 kN force", or "force of 18" where there are no units."""
    return f"{size} {unit} {noun}" if unit else f"{noun} of {size}"


def intensity_keys(load: DistributedLoad) -> list[str]:
    """The names of the intensities that are not zero."""
    return [key for key in INTENSITIES if any(getattr(load, key))]


def _components(load: DistributedLoad) -> Iterator[DistributedLoad]:
    """One load for each intensity that is not zero."""
    for key in intensity_keys(load):
        others: dict[str, Any] = {other: NO_LOAD for other in INTENSITIES if other != key}
        yield load._replace(**others)


def _distributed_name(structure: Structure, pieces: Sequence[DistributedLoad]) -> str:
    members = join_names(piece.member for piece in pieces)
    keys = intensity_keys(pieces[0])
    if len(keys) != 1:
        return f"the distributed load on {members}"
    first = getattr(pieces[0], keys[0])[0]
    last = getattr(pieces[-1], keys[0])[1]
    if math.isclose(first, last, rel_tol=_SAME):
        return f"the {_sized('uniform load', number(abs(first)), structure.units.intensity)} on {members}"
    shape = "trapezoidal" if first and last else "triangular"
    peak = amount(max(abs(first), abs(last)), structure.units.intensity)
    return f"the {shape} load of up to {peak} on {members}"


def loaded_length(structure: Structure, load: DistributedLoad) -> float:
    """The length by which the intensity is multiplied: that along the member, or that of its projection."""
    keys = intensity_keys(load)
    if not load.projected or keys[0] not in ("qx", "qy"):
        return load.end - load.start
    axis = 0 if keys[0] == "qy" else 1
    return abs(structure.point(load.member, load.end)[axis] - structure.point(load.member, load.start)[axis])


def _continuous_loads(structure: Structure, loads: Sequence[DistributedLoad]) -> list[list[DistributedLoad]]:
    """The entries, joined wherever one carries straight on from another over a node."""
    groups: list[list[DistributedLoad]] = []
    for load in loads:
        if not intensity_keys(load):
            continue
        continued = next((group for group in groups if _continues(structure, group[-1], load)), None)
        if continued is None:
            groups.append([load])
        else:
            continued.append(load)
    return groups


def _continues(structure: Structure, before: DistributedLoad, after: DistributedLoad) -> bool:
    first_member = structure.members[before.member]
    meet_at_a_node = first_member.end == structure.members[after.member].start
    keys = intensity_keys(before)
    if not (meet_at_a_node and before.end == first_member.length and after.start == 0):
        return False
    if len(keys) != 1 or keys != intensity_keys(after) or before.projected != after.projected:
        return False
    arriving = structure.direction(before.member, before.end)
    leaving = structure.direction(after.member, 0.0)
    if math.dist(arriving, leaving) > _SAME and not before.projected:
        return False
    q0, q1 = getattr(before, keys[0])
    q2, q3 = getattr(after, keys[0])
    slopes_times_lengths = (q1 - q0) * loaded_length(structure, after), (q3 - q2) * loaded_length(structure, before)
    return math.isclose(q1, q2, rel_tol=_SAME) and math.isclose(*slopes_times_lengths, rel_tol=_SAME)
