"""The axial redundants of a straight beam, which are zero if nothing acts along its axis.

A beam on two pins, or fixed at both ends, has more axial restraints than equilibrium needs. But bending does not change
the length of a straight axis, so with no axial action they carry no force, whatever the EA. Textbooks leave them out.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from strmech.chapters.ch07_indeterminate.mechanics.primary import DEPENDENT, Links, require_independent
from strmech.chapters.ch07_indeterminate.mechanics.primary_choice import first_independent, reactions_in_order
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, Load, Misfit, NodeLoad, PointLoad, SupportMovement, Temperature
from strmech.core.model.parts import Point, SupportLink
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun

SupportLinks = Mapping[str, Sequence[SupportLink]]


class Releases(NamedTuple):
    """The `redundants` to be solved for, and the axial ones that are zero.

    `numbers` gives each of the former its index as an X: its place in the list that was chosen, counted from 1.
    """

    redundants: tuple[Redundant, ...]
    zero_axial: tuple[Redundant, ...] = ()
    numbers: tuple[int, ...] | None = None


def is_beam_without_axial_action(structure: Structure, support_links: SupportLinks | None = None) -> bool:
    """Whether it is a straight beam, at any slope, that no load, support, heating or misfit pushes along its axis.

    The structure may be in exact numbers; `support_links` then gives the exact directions of its restraints.
    """
    if not _is_straight(structure):
        return False
    axis = _axis(structure)
    is_sloping = all(axis)
    # On a slope, an end that slides in global axes ties the axial force to the shear.
    if is_sloping and any(any(member.global_ends) for member in structure.members.values()):
        return False
    if support_links is None:
        support_links = {node: support.links for node, support in structure.supports.items()}
    if any(_is_tilted(links, axis) for links in support_links.values()):
        return False
    return not any(_acts_along_axis(structure, load, support_links) for load in structure.loads)


def _axis(structure: Structure) -> Point:
    """The direction of the first member."""
    return _direction(structure, next(iter(structure.members)))


def _direction(structure: Structure, name: str) -> Point:
    member = structure.members[name]
    x0, y0 = structure.nodes[member.start]
    x1, y1 = structure.nodes[member.end]
    return (x1 - x0) / member.length, (y1 - y0) / member.length


def _along(vector: Sequence[Any], axis: Point) -> Any:
    """The component of a vector along the axis."""
    return net_sum([vector[0] * axis[0], vector[1] * axis[1]])


def _across(vector: Sequence[Any], axis: Point) -> Any:
    """The component of a vector perpendicular to the axis."""
    return net_sum([vector[1] * axis[0], -vector[0] * axis[1]])


def _is_straight(structure: Structure) -> bool:
    if any(member.arc for member in structure.members.values()):
        return False
    axis = _axis(structure)
    x0, y0 = next(iter(structure.nodes.values()))
    return not any(_across((x - x0, y - y0), axis) for x, y in structure.nodes.values())


def _is_tilted(links: Sequence[SupportLink], axis: Point) -> bool:
    """Whether a support cannot resist a force across the beam without also pushing along it."""
    translations = [link for link in links if link.kind != "m"]
    is_pinned = sum(not link.stiffness for link in translations) == 2
    if is_pinned:
        return False
    return any(_along(link.direction, axis) and _across(link.direction, axis) for link in translations)


def _acts_along_axis(structure: Structure, load: Load, support_links: SupportLinks) -> bool:
    axis = _axis(structure)
    if isinstance(load, Temperature):
        return bool(load.strain)
    if isinstance(load, Misfit):
        return bool(load.misfit)
    if isinstance(load, SupportMovement):
        is_restrained_axially = any(_along(link.direction, axis) for link in support_links[load.support])
        return is_restrained_axially and bool(_along((load.ux, load.uy), axis))
    if isinstance(load, DistributedLoad):
        along, across = load.local(*_direction(structure, load.member))
        return any(zero_if_noise(p, tolerances.CANCELLED * abs(float(q))) for p, q in zip(along, across))
    if isinstance(load, NodeLoad | PointLoad):
        return bool(_along((load.fx, load.fy), axis))
    return True


def axial_redundants(links: Links, preferred: Sequence[Redundant] = ()) -> tuple[Redundant, ...]:
    """As many axial forces as equilibrium leaves open in a straight beam, taken from `preferred` if it has any."""
    structure = links.structure
    reactions = [redundant for group in reactions_in_order(structure) for redundant in group]
    in_members = [Redundant("N", name, 0.0) for name in structure.members]
    chosen: list[Redundant] = []
    for candidate in [*preferred, *reactions, *in_members]:
        if _is_axial(structure, candidate) and links.independence([*chosen, candidate]) > DEPENDENT:
            chosen.append(candidate)
    return tuple(chosen)


def zero_axial_redundants(structure: Structure) -> tuple[Redundant, ...]:
    """The axial redundants of a stable structure, if it is a straight beam with no axial action."""
    return axial_redundants(Links(structure)) if is_beam_without_axial_action(structure) else ()


def _is_axial(structure: Structure, redundant: Redundant) -> bool:
    if redundant.at is not None:
        return redundant.kind == "N"
    return not redundant.is_couple and not _across(redundant.link(structure).direction, _axis(structure))


def set_axial_aside(links: Links, chosen: Sequence[Redundant]) -> Releases:
    """The bending redundants among those chosen for a beam with no axial action, and its axial ones, chosen or not."""
    require_independent(links, chosen)
    axial = axial_redundants(links, chosen)
    if not axial:
        return Releases(tuple(chosen))
    bending = [redundant for redundant in chosen if redundant not in axial]
    if len(chosen) == links.degree < len(bending) + len(axial):
        # On a slope, a reaction fx or fy is partly axial. With N = 0, statics gives one of them from the other.
        couples_first = sorted(bending, key=lambda redundant: not redundant.is_couple)
        needed = first_independent(links, [[redundant] for redundant in couples_first], released=axial)
        bending = [redundant for redundant in bending if redundant in needed]
    elif links.independence([*bending, *axial]) <= DEPENDENT:
        return Releases(tuple(chosen))

    missing = links.degree - len(axial) - len(bending)
    if missing:
        raise ModelError(
            f"Too few redundants: no force acts along this beam, but bending alone leaves it with "
            f"{count_with_noun(links.degree - len(axial), 'redundant')}, and you name {len(bending)} of that kind. "
            f"Release {missing} more."
        )
    numbers = tuple(chosen.index(redundant) + 1 for redundant in bending)
    return Releases(tuple(bending), axial, numbers)
