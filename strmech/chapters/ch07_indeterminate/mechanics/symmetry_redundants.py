"""The redundants of a half model. All are at supports or at ends of members, so that each is named by a node."""

from collections.abc import Collection

from strmech.chapters.ch07_indeterminate.mechanics.primary import DEPENDENT, Links
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant, support_links
from strmech.chapters.ch07_indeterminate.mechanics.released_structure import released_at_nodes
from strmech.core.errors import ModelError
from strmech.core.structure import Structure


def half_model_redundants(links: Links, added_supports: Collection[str]) -> list[Redundant]:
    """Redundants that leave a stable, determinate primary structure; if possible, one that is far from unstable.

    `added_supports` are the nodes on the axis whose supports stand for the other half.
    """
    model = links.structure
    candidates = _in_order_of_preference(model, added_supports)
    redundants: list[Redundant] = []
    for accept_nearly_unstable in (False, True):
        for candidate in candidates:
            trial = [*redundants, candidate]
            if links.independence(trial) <= DEPENDENT:
                continue
            if accept_nearly_unstable or not released_at_nodes(model, trial).kinematics().warning:
                redundants.append(candidate)
    if len(redundants) < links.degree:
        raise ModelError("No primary structure was found for the half model. Use worked.force_method.solve(structure).")
    return redundants


def _in_order_of_preference(model: Structure, added_supports: Collection[str]) -> list[Redundant]:
    """Springs, the supports on the axis, couples of supports, hinges, other reactions, and last N and V in members."""
    reactions = [link for node in model.supports for link in support_links(model, node)]
    springs = [link for link in reactions if link.spring]
    on_axis = [link for link in reactions if link.place in added_supports]
    couples = [link for link in reactions if link.is_couple]
    hinges = _end_forces(model, "M")
    sliders = _end_forces(model, "N") + _end_forces(model, "V")
    # A link that is in two of the lists keeps its first place.
    return list(dict.fromkeys(springs + on_axis + couples + hinges + reactions + sliders))


def _end_forces(model: Structure, force: str) -> list[Redundant]:
    """N, V or M at every end of a member where it could be released."""
    candidates = []
    for name, member in model.members.items():
        for end, at in enumerate((0.0, member.length)):
            if force in member.releases[end]:
                continue
            # An end that slides in global axes cannot also slide in the member's own, unless the two are the same.
            axes_differ = member.global_ends[end] and model.direction(name, at) != (1, 0)
            if force == "M" or not axes_differ:
                candidates.append(Redundant(force, name, at))
    return candidates
