"""The redundants that a tutor would choose: the first that will serve, from a list in order of preference."""

from collections.abc import Iterable, Sequence

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.primary import DEPENDENT, Links
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant, rigid_ends, support_links
from strmech.core.model.parts import HINGED
from strmech.core.structure import Structure

Group = list[Redundant]
"""Links that are released together or not at all."""

WELL_INDEPENDENT = 0.05
FAIRLY_INDEPENDENT = 1e-3
BARELY_INDEPENDENT = 10 * DEPENDENT
"""Levels of `Links.independence`. The unit states hold forces of about one over it, so a higher level is better."""


def choose_redundants(links: Links) -> tuple[Redundant, ...]:
    """Hinges over the supports of a beam; extra bars, ties and thrusts; props of a frame, and cuts in its loops."""
    structure = links.structure
    fallback = reactions_in_order(structure) + _bars(structure) + _cuts(structure) + _single_releases(structure)
    return first_independent(links, _usual_choices(structure) + fallback)


def redundants_for_check(
    links: Links, used: Iterable[Redundant], zero_axial: Sequence[Redundant] = ()
) -> tuple[Redundant, ...]:
    """A choice that shares as little with the one used as it can, for an independent check.

    The redundants `zero_axial` are released already, and are not listed.
    """
    structure = links.structure
    used = set(used)
    hinges = _hinges(structure, structure.nodes)
    reactions = reactions_in_order(structure)
    used_hinges = any(redundant.kind == "M" for redundant in used)
    groups = reactions + hinges if used_hinges else hinges + reactions
    groups += _bars(structure) + _single_releases(structure)
    unused_first = sorted(groups, key=lambda group: group[0] in used)
    return first_independent(links, unused_first, released=zero_axial)


def _usual_choices(structure: Structure) -> list[Group]:
    """What textbooks release in a truss, an arch, a beam or a frame, the most usual first."""
    members = structure.members.values()
    reactions = reactions_in_order(structure)
    props = [group for group in reactions if not _restrains_rotation(structure, group[0].place)]
    fixing_moments = [group for group in reactions if group not in props and group[0].is_couple]

    is_truss = all(member.is_link for member in members)
    if is_truss:
        return reactions + _bars(structure)

    is_arch = any(member.arc for member in members)
    if is_arch:
        thrusts = [group for group in reactions if group[0].kind == "fx"]
        return _bars(structure) + thrusts + fixing_moments

    is_beam = len({y for _, y in structure.nodes.values()}) == 1
    if is_beam:
        is_propped_cantilever = len(structure.supports) == 2 and len(fixing_moments) == 1
        if is_propped_cantilever:
            return props
        return fixing_moments[::-1] + _hinges(structure, structure.supports)

    return _bars(structure) + props + _cuts(structure)


def first_independent(links: Links, groups: list[Group], released: Sequence[Redundant] = ()) -> tuple[Redundant, ...]:
    """Each group in turn that equilibrium does not fix, given those already chosen and those `released` beforehand.

    One that would leave the primary structure nearly unstable is passed over while there is a better one.
    """
    chosen: list[Redundant] = []
    # The states of self-stress that the releases so far still allow, one to a column.
    self_stress = links.self_stress
    for redundant in released:
        _, _, directions = np.linalg.svd([links.row(redundant) @ self_stress])
        self_stress = self_stress @ directions[1:].T
    for least in (WELL_INDEPENDENT, FAIRLY_INDEPENDENT, BARELY_INDEPENDENT):
        for group in groups:
            degree_left = self_stress.shape[1]
            if len(group) > degree_left:
                continue
            rows = np.array([links.row(redundant) for redundant in group])
            _, singular_values, directions = np.linalg.svd(rows @ self_stress)
            if singular_values.min() > least:
                chosen += group
                with_no_force_in_group = directions[len(group) :].T
                self_stress = self_stress @ with_no_force_in_group
    return tuple(chosen)


def _restrains_rotation(structure: Structure, node: str) -> bool:
    """Whether the node has a support with a rigid restraint against rotation."""
    if node not in structure.supports:
        return False
    return any(link.is_couple and not link.spring for link in support_links(structure, node))


def reactions_in_order(structure: Structure) -> list[Group]:
    """Springs, then the links of the supports that have the fewest; among equals, the last support first."""
    supports = [support_links(structure, node) for node in reversed(list(structure.supports))]
    supports.sort(key=len)
    links = [link for support in supports for link in support]
    springs = [[link] for link in links if link.spring]
    rigid_links = [[link] for link in links if not link.spring]
    return springs + rigid_links


def _bars(structure: Structure) -> list[Group]:
    """Sloping bars first, so that a truss loses its extra diagonals; among equals, the last bar first."""

    def is_level_or_upright(name: str) -> bool:
        cos, sin = structure.direction(name)
        return cos == 0 or sin == 0

    names = [name for name, member in structure.members.items() if member.is_link]
    names.reverse()
    names.sort(key=is_level_or_upright)
    return [[Redundant("N", name, structure.members[name].length / 2)] for name in names]


def _hinges(structure: Structure, nodes: Iterable[str]) -> list[Group]:
    return [[moment] for node in nodes for moment in rigid_ends(structure, node)]


def _cuts(structure: Structure) -> list[Group]:
    """Cuts through a hinge, then through the middle of a member clear of fixed supports: beams first, from the top."""

    def steepness_then_depth(name: str) -> tuple[float, float]:
        _, sin = structure.direction(name)
        _, height = structure.point(name, 0)
        # Rounded, so that parallel members count as equally steep.
        return round(abs(sin), 6), -height

    names = [name for name, member in structure.members.items() if not member.is_link]
    names.sort(key=steepness_then_depth)
    through_hinges = []
    through_middles = []
    for name in names:
        member = structure.members[name]
        for end in (0, 1):
            if member.releases[end] == HINGED and member.nodes[end] not in structure.supports:
                through_hinges.append([Redundant(force, name, member.length * end) for force in "NV"])
        if not any(_restrains_rotation(structure, node) for node in member.nodes):
            through_middles.append([Redundant(force, name, member.length / 2) for force in "NVM"])
    return through_hinges + through_middles


def _single_releases(structure: Structure) -> list[Group]:
    """Every hinge at a node, and N, M and V in the middle of every member: enough for any structure."""
    groups = _hinges(structure, structure.nodes)
    for force in "NMV":
        for name, member in structure.members.items():
            groups.append([Redundant(force, name, member.length / 2)])
    return groups
