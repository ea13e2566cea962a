"""The structure that is left when redundants are released, as a model for kinematic analysis and for pictures."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.core.model.curves import arc_of
from strmech.core.model.parts import RIGID, Member, Support
from strmech.core.structure import Structure
from strmech.core.text import number

_SUPPORT_TYPES = {
    # (how many translations are restrained, whether the rotation is)
    (2, True): "fixed",
    (2, False): "pin",
    (1, True): "slider",
    (1, False): "roller",
    (0, True): "guide",
    (0, False): None,
}


def rigid_support(restraints: Collection[str]) -> Support:
    """The support with these rigid restraints, of "fx", "fy" and "m". For "R", the caller sets the angle."""
    translations = set(restraints) - {"m"}
    support_type = _SUPPORT_TYPES[len(translations), "m" in restraints]
    rolls_on_a_wall = translations == {"fx"}
    return Support(support_type, angle=90.0 if rolls_on_a_wall else 0.0)


def kept_supports(structure: Structure, redundants: Iterable[Redundant]) -> dict[str, Support]:
    """The supports with the released links taken out. One that loses every link is left out."""
    released = set(redundants)
    supports = {}
    for node, original in structure.supports.items():
        links = [link for link in original.links if Redundant.of_support(node, link) not in released]
        if not links:
            continue
        support = rigid_support([link.kind for link in links if not link.stiffness])
        if original.type in ("roller", "slider"):
            support = support._replace(angle=original.angle)
        springs = {link.kind: link.stiffness for link in links if link.stiffness}
        supports[node] = support._replace(
            kx=springs.get("fx", 0.0), ky=springs.get("fy", 0.0), kr=springs.get("m", 0.0)
        )
    return supports


def with_release(member: Member, end: int, force: str) -> Member:
    """The member with N, V or M released at its start (0) or its end (1). A hinge replaces any elastic hinge there."""
    releases = list(member.releases)
    releases[end] |= {force}
    springs = list(member.elastic_hinges)
    if force == "M":
        springs[end] = None
    return member._replace(releases=(releases[0], releases[1]), elastic_hinges=(springs[0], springs[1]))


def released_at_nodes(structure: Structure, redundants: Sequence[Redundant]) -> Structure:
    """The structure, with its loads, without those of the redundants that are at supports or at ends of members."""
    members = dict(structure.members)
    for redundant in redundants:
        if redundant.at is None:
            continue
        end = redundant.end(structure)
        if end is not None:
            members[redundant.place] = with_release(members[redundant.place], end, redundant.kind)
    return replace(structure, members=members, supports=kept_supports(structure, redundants))


def structure_without(structure: Structure, redundants: Sequence[Redundant]) -> Structure:
    """The unloaded structure without these links, for kinematic analysis. A release along a member gets a node."""
    released = released_at_nodes(structure, redundants)
    nodes = dict(structure.nodes)
    members = {}
    for name, remainder in released.members.items():
        for at, forces in _releases_inside(structure, name, redundants):
            node = f"{name}@{number(at)}"
            while node in nodes or node in structure.members:
                node += "′"
            nodes[node] = structure.point(name, at)
            members[node], remainder = _split_member(remainder, node, forces)
        members[name] = remainder

    # The parts of a split member still have the length and the arc of the whole.
    for name, member in members.items():
        start = complex(*nodes[member.start])
        end = complex(*nodes[member.end])
        arc = arc_of(member.arc.curve, start, end) if member.arc else None
        length = arc.length if arc else abs(end - start)
        members[name] = member._replace(length=length, arc=arc, elastic_hinges=(None, None))
    return replace(released, nodes=nodes, members=members, loads=())


def _releases_inside(
    structure: Structure, member: str, redundants: Iterable[Redundant]
) -> list[tuple[float, set[str]]]:
    """Each released section between the member's ends, in order along it: its distance, and the forces released."""
    forces_at: dict[float, set[str]] = {}
    for redundant in redundants:
        if redundant.at is not None and redundant.place == member and redundant.end(structure) is None:
            forces_at.setdefault(redundant.at, set()).add(redundant.kind)
    return sorted(forces_at.items())


def _split_member(member: Member, node: str, forces: Iterable[str]) -> tuple[Member, Member]:
    """The parts before and after a new node. The forces are released at the end of the first part."""
    start_releases, end_releases = member.releases
    start_is_global, end_is_global = member.global_ends
    before = member._replace(
        end=node, releases=(start_releases, frozenset(forces)), global_ends=(start_is_global, False)
    )
    after = member._replace(start=node, releases=(RIGID, end_releases), global_ends=(False, end_is_global))
    return before, after
