"""The redundants that a tutor would choose: the first that will serve, from a list in order of preference."""

from collections.abc import Iterable, Iterator

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.primary import DEPENDENT, Links
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant, rigid_ends, support_links
from strmech.core.structure import Structure

Group = list[Redundant]
"""Links that are released together or not at all."""


def choose_redundants(links: Links) -> tuple[Redundant, ...]:
    """Hinges over the supports of a beam; spare bars, ties and thrusts; props of a frame, and cuts in its loops."""
    structure = links.structure
    members = structure.members.values()
    supports, bars = _supports(structure), _bars(structure)
    clamps = [group for group in supports if _clamped(structure, group[0].place)]
    props = [group for group in supports if group not in clamps]
    couples = [group for group in clamps if group[0].is_couple]
    if all(member.is_link for member in members):
        order = [*supports, *bars]
    elif len({y for _, y in structure.nodes.values()}) == 1 and not any(member.arc for member in members):
        propped = len(structure.supports) == 2 and len(couples) == 1
        over = [group for node in structure.supports for group in _hinges(structure, [node])]
        order = [*props] if propped else [*reversed(couples), *over]
    elif any(member.arc for member in members):
        order = [*bars, *(group for group in supports if group[0].kind == "fx"), *couples]
    else:
        order = [*bars, *props, *_cuts(structure)]
    return _first_that_serve(links, [*order, *supports, *bars, *_cuts(structure), *_others(structure)])


def another(links: Links, used: Iterable[Redundant]) -> tuple[Redundant, ...]:
    """A choice that shares as little with the one used as it can, for an independent check."""
    structure, used = links.structure, set(used)
    hinged = any(redundant.kind == "M" for redundant in used)
    hinges, supports = _hinges(structure, structure.nodes), _supports(structure)
    order = [*(supports + hinges if hinged else hinges + supports), *_bars(structure), *_others(structure)]
    return _first_that_serve(links, sorted(order, key=lambda group: group[0] in used))


def _first_that_serve(links: Links, groups: list[Group]) -> tuple[Redundant, ...]:
    """A link that would leave the system nearly changeable is passed over while there is a better one."""
    found: list[Redundant] = []
    free = links.self_stress
    for least in (0.05, 1e-3, 10 * DEPENDENT):
        for group in groups:
            if len(group) <= free.shape[1]:
                _, sizes, ways = np.linalg.svd(np.array([links.row(redundant) for redundant in group]) @ free)
                if sizes.min() > least:
                    found += group
                    free = free @ ways[len(group) :].T
    return tuple(found)


def _clamped(structure: Structure, node: str) -> bool:
    return any(link.is_couple and not link.spring for link in support_links(structure, node))


def _supports(structure: Structure) -> list[Group]:
    """Springs, then the links of the weakest supports, the last first."""
    nodes = list(structure.supports)[::-1]
    nodes.sort(key=lambda node: len(support_links(structure, node)))
    every = [link for node in nodes for link in support_links(structure, node)]
    return [[link] for link in sorted(every, key=lambda link: not link.spring)]


def _bars(structure: Structure) -> list[Group]:
    """Sloping bars first, so that a truss loses its spare diagonals."""
    names = [name for name, member in reversed(list(structure.members.items())) if member.is_link]
    names.sort(key=lambda name: 0 in structure.direction(name))
    return [[Redundant("N", name, structure.members[name].length / 2)] for name in names]


def _hinges(structure: Structure, nodes: Iterable[str]) -> list[Group]:
    return [[hinge] for node in nodes for hinge in rigid_ends(structure, node)]


def _cuts(structure: Structure) -> Iterator[Group]:
    """Cuts through a hinge, or through the middle of a member clear of the supports: girders first, from the top."""

    def preference(name: str) -> tuple[float, float]:
        return round(abs(structure.direction(name)[1]), 6), -structure.point(name, 0)[1]

    names = sorted((name for name, member in structure.members.items() if not member.is_link), key=preference)
    for name in names:
        member = structure.members[name]
        for end in (0, 1):
            if member.releases[end] == {"M"} and member.nodes[end] not in structure.supports:
                yield [Redundant(kind, name, member.length * end) for kind in "NV"]
    for name in sorted(names, key=lambda name: preference(name)[0]):
        member = structure.members[name]
        if not any(_clamped(structure, node) for node in member.nodes if node in structure.supports):
            yield [Redundant(kind, name, member.length / 2) for kind in "NVM"]


def _others(structure: Structure) -> list[Group]:
    """Single links enough for any structure."""
    inner = [[Redundant(kind, name, m.length / 2)] for kind in "NMV" for name, m in structure.members.items()]
    return [*_hinges(structure, structure.nodes), *inner]
