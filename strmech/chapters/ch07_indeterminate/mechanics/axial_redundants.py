"""The axial redundants of a straight beam, which are zero if nothing acts along its axis.

A beam on two pins, or fixed at both ends, has more axial restraints than equilibrium needs. But bending does not change
the length of a straight axis, so with no axial action they carry no force, whatever the EA. Textbooks leave them out.
"""

from collections.abc import Sequence
from typing import NamedTuple

from strmech.chapters.ch07_indeterminate.mechanics.primary import DEPENDENT, Links, require_independent
from strmech.chapters.ch07_indeterminate.mechanics.primary_choice import first_independent, reactions_in_order
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.core.errors import ModelError
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun
from strmech.kit.free_bodies.axial import beam_axis, is_along, only_bends


class Releases(NamedTuple):
    """The `redundants` to be solved for, and the axial ones that are zero.

    `numbers` gives each of the former its index as an X: its place in the list that was chosen, counted from 1.
    """

    redundants: tuple[Redundant, ...]
    zero_axial: tuple[Redundant, ...] = ()
    numbers: tuple[int, ...] | None = None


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
    return axial_redundants(Links(structure)) if only_bends(structure) else ()


def _is_axial(structure: Structure, redundant: Redundant) -> bool:
    if redundant.at is not None:
        return redundant.kind == "N"
    return not redundant.is_couple and is_along(redundant.link(structure).direction[:2], beam_axis(structure))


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
