"""Mistakes in reading the structure: its hinges, its supports and the stiffnesses of its members."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from strmech.core.model.parts import HINGED, RIGID, Member, Support
from strmech.core.structure import Structure
from strmech.core.text import join_names
from strmech.homework.mistakes import COMMON, RARE, USUAL, Mistake, Model, superposed
from strmech.homework.quantities import Quantity
from strmech.kit.worked.sections import connected_to

SUPPORT_NAMES = {
    "fixed": "fixed support",
    "pin": "pin",
    "roller": "roller",
    "slider": "guided support",
    "guide": "rotational restraint",
    None: "spring",
}
_SUPPORT_ADVICE = {
    "fixed": "A fixed support gives two forces and a moment.",
    "pin": "A pin gives two forces, and no moment.",
    "roller": "A roller gives one force, at right angles to the surface that it rolls on.",
    "slider": "A guided support gives one force and a moment.",
    "guide": "A rotational restraint gives a moment, and no force.",
    None: "A spring gives way, by its force divided by its stiffness.",
}
_MISTAKEN_FOR: dict[str | None, dict[str, float]] = {
    "fixed": {"pin": USUAL, "roller": RARE},
    "pin": {"roller": USUAL, "fixed": USUAL},
    "roller": {"pin": USUAL, "fixed": RARE},
    "slider": {"fixed": USUAL, "roller": USUAL, "pin": RARE},
    "guide": {"fixed": RARE},
    None: {},
}


def structure_mistakes(right: Model) -> Iterator[Mistake]:
    """All the mistakes that change the structure and leave its loads as they are."""
    structure = right.structure
    if not all(member.is_link for member in structure.members.values()):
        yield from _with_hinges(structure)
        yield from _with_secondary_parts(right)
        yield from _without_thrust(structure)
    yield from _with_supports(structure)
    yield from _with_stiffnesses(structure)


def _values_in(structure: Structure, **changes: Any) -> Callable[[Quantity], float]:
    return superposed((1, Model(replace(structure, **changes))))


def _with_ends(structure: Structure, node: str, names: Collection[str], release: frozenset[str]) -> Structure:
    """The structure with these members rigidly joined or hinged at the node."""
    members = dict(structure.members)
    for name in names:
        member = members[name]
        at_start = release if member.start == node else member.releases[0]
        at_end = release if member.end == node else member.releases[1]
        members[name] = member._replace(releases=(at_start, at_end))
    return replace(structure, members=members, hinges=tuple(other for other in structure.hinges if other != node))


def _beam_ends(structure: Structure, node: str) -> dict[str, frozenset[str]]:
    """The members other than bars that end at the node, each with the forces that are released there."""
    ends = {}
    for name, member in structure.members.items():
        if node in member.nodes and member.type != "bar":
            ends[name] = member.releases[member.nodes.index(node)]
    return ends


def _with_hinges(structure: Structure) -> Iterator[Mistake]:
    beam_ends = {node: _beam_ends(structure, node) for node in structure.nodes}
    hinged_at = {node: [name for name, released in ends.items() if released] for node, ends in beam_ends.items()}
    hinges = [node for node in structure.nodes if hinged_at[node]]
    advice = "A hinge carries no bending moment. That gives one more equation: ΣM = 0 about it, for one side alone."
    all_rigid = structure
    for node in hinges:
        rigid = _with_ends(structure, node, hinged_at[node], RIGID)
        all_rigid = _with_ends(all_rigid, node, hinged_at[node], RIGID)
        cause = f"the hinge at {node} is taken as a rigid joint"
        yield Mistake("hinge ignored", cause, advice, COMMON / 2, _values_in(rigid))
    if len(hinges) > 1:
        cause = f"the hinges at {join_names(hinges)} are taken as rigid joints"
        yield Mistake("hinge ignored", cause, advice, USUAL, _values_in(all_rigid))

    advice = "A member that runs on unbroken over a support, or round a rigid corner, carries a bending moment there."
    continuous = [node for node, ends in beam_ends.items() if list(ends.values()).count(RIGID) > 1]
    inner_supports = [node for node in continuous if node in structure.supports]
    all_hinged = structure
    for node in inner_supports:
        hinged = _with_ends(structure, node, beam_ends[node], HINGED)
        all_hinged = _with_ends(all_hinged, node, beam_ends[node], HINGED)
        yield Mistake("hinge added", f"a hinge is assumed over the support {node}", advice, USUAL, _values_in(hinged))
    if len(inner_supports) > 1:
        yield Mistake("hinge added", "each span is taken as simply supported", advice, USUAL, _values_in(all_hinged))
    for node in continuous:
        if hinged_at[node]:
            hinged = _with_ends(structure, node, beam_ends[node], HINGED)
            cause = f"every member is hinged at {node}, and not only {join_names(hinged_at[node])}"
            yield Mistake("hinge added", cause, advice, USUAL, _values_in(hinged))


def _with_secondary_parts(right: Model) -> Iterator[Mistake]:
    """The force that a secondary part passes through a hinge is left off the primary part, or is not reversed."""
    structure = right.structure
    for hinge in structure.nodes:
        ends = _beam_ends(structure, hinge)
        if len(ends) != 2 or HINGED not in ends.values():
            continue
        other_nodes = [node for node in structure.nodes if node != hinge]
        for name in ends:
            far_node = next(node for node in structure.members[name].nodes if node != hinge)
            members, nodes = connected_to(far_node, structure, structure.members, other_nodes)
            if not ends.keys() <= members:
                yield from _with_hinge_force(right, hinge, members, nodes)


def _with_hinge_force(right: Model, hinge: str, members: set[str], nodes: set[str]) -> Iterator[Mistake]:
    """`members` and `nodes` are those of the side of the hinge whose loads do not reach the other side rightly."""
    loads = right.structure.loads
    on_side = [load for load in loads if getattr(load, "member", "") in members or getattr(load, "node", "") in nodes]
    if not on_side or len(on_side) == len(loads) == 1:
        return
    passed = right.under(on_side)

    def beyond_the_hinge(factor: float) -> Callable[[Quantity], float]:
        value = superposed((1, right), (factor - 1, passed))
        return lambda quantity: (
            value(quantity) if not {quantity.member, quantity.node} & (members | nodes) else math.nan
        )

    advice = (
        "Solve the secondary part first. Then put its force at the hinge on the primary part, in the opposite sense."
    )
    cause = f"the force that passes through the hinge {hinge} is left off the primary part"
    yield Mistake("hinge force omitted", cause, advice, USUAL, beyond_the_hinge(0))
    cause = f"the force at the hinge {hinge} is passed to the primary part without being reversed"
    yield Mistake("hinge force not reversed", cause, advice, USUAL, beyond_the_hinge(-1))


def reference_beam_model(structure: Structure) -> tuple[Structure, str] | None:
    """For a three-hinged arch or frame: the same with a roller for one pin and with no hinge, and that hinge."""
    hinges = [node for node in structure.nodes if len(ends := _beam_ends(structure, node)) > 1 and any(ends.values())]
    types = [support.type for support in structure.supports.values()]
    if types != ["pin", "pin"] or len(hinges) != 1:
        return None
    unbroken = _with_ends(structure, hinges[0], _beam_ends(structure, hinges[0]), RIGID)
    last_support = list(structure.supports)[-1]
    return replace(unbroken, supports={**structure.supports, last_support: Support("roller")}), hinges[0]


def _without_thrust(structure: Structure) -> Iterator[Mistake]:
    reference = reference_beam_model(structure)
    if reference:
        cause = f"the horizontal reactions at {join_names(structure.supports)} are left out, as for a beam"
        advice = (
            "Both supports are pins, so there is a thrust. Find it from ΣM = 0 about the hinge, for one side alone."
        )
        yield Mistake("thrust omitted", cause, advice, COMMON / 2, _values_in(reference[0]))


def _with_supports(structure: Structure) -> Iterator[Mistake]:
    for node, support in structure.supports.items():
        name = f"the {SUPPORT_NAMES[support.type]} at {node}"
        advice = _SUPPORT_ADVICE[support.type]

        def with_support(other: Support, node: str = node) -> Callable[[Quantity], float]:
            return _values_in(structure, supports={**structure.supports, node: other})

        for other_type, weight in _MISTAKEN_FOR[support.type].items():
            cause = f"{name} is taken for a {SUPPORT_NAMES[other_type]}"
            angle = support.angle if other_type == "roller" else 0.0
            yield Mistake("support type", cause, advice, weight, with_support(Support(other_type, angle)))
        if support.angle % 180:
            level = support._replace(angle=0.0)
            yield Mistake("support type", f"{name} is taken to be level", advice, USUAL, with_support(level))
        if support.angle % 90:
            swapped = support._replace(angle=math.copysign(90, support.angle) - support.angle)
            cause = f"sine and cosine are swapped in resolving the reaction of {name}"
            yield Mistake("sine and cosine", cause, advice, USUAL, with_support(swapped))
        if support.kx or support.ky or support.kr:
            cause = f"the spring at {node} is taken as rigid"
            yield Mistake("support type", cause, _SUPPORT_ADVICE[None], USUAL, with_support(_made_rigid(support)))
        if len(structure.supports) > 1:
            others = {other: kept for other, kept in structure.supports.items() if other != node}
            yield Mistake("support type", f"{name} is left out", advice, RARE, _values_in(structure, supports=others))


def _made_rigid(support: Support) -> Support:
    """The support that restrains rigidly whatever this one restrains at all."""
    restrained = {restraint.kind for restraint in support.links}
    has_moment = "m" in restrained
    forces = restrained - {"m"}
    if len(forces) > 1:
        return Support("fixed" if has_moment else "pin")
    if not forces:
        return Support("guide")
    angle = {"fx": 90.0, "fy": 0.0}.get(forces.pop(), support.angle)
    return Support("slider" if has_moment else "roller", angle)


def _with_stiffnesses(structure: Structure) -> Iterator[Mistake]:
    bent = {name: member for name, member in structure.members.items() if member.type != "bar"}
    bars = {name: member for name, member in structure.members.items() if member.type == "bar"}
    yield from _with_one_stiffness(structure, bent, "EI")
    yield from _with_one_stiffness(structure, bars, "EA")
    for key, strain in (("EA", "axial"), ("GA", "shear")):
        names = [name for name, member in bent.items() if getattr(member, key)]
        if names:
            cause = f"the {strain} deformation of {join_names(names, 4)} is neglected"
            advice = f"{key} is given, so the {strain} force has a term of its own."
            yield Mistake("term omitted", cause, advice, USUAL, _with_values(structure, key, dict.fromkeys(names)))


def _with_values(structure: Structure, key: str, values: Mapping[str, float | None]) -> Callable[[Quantity], float]:
    members = dict(structure.members)
    for name, value in values.items():
        change: dict[str, Any] = {key: value}
        members[name] = members[name]._replace(**change)
    return _values_in(structure, members=members)


def _with_one_stiffness(structure: Structure, members: Mapping[str, Member], key: str) -> Iterator[Mistake]:
    """`key` is "EI" or "EA"."""
    given = {name: getattr(member, key) for name, member in members.items() if getattr(member, key)}
    distinct = list(dict.fromkeys(given.values()))
    if any(value != 1 for value in distinct):
        cause = f"the division by {key} is left out for {join_names(given, 4)}"
        advice = f"Divide each member's integral by its own {key}, in consistent units."
        yield Mistake(
            "stiffness omitted", cause, advice, USUAL, _with_values(structure, key, dict.fromkeys(given, 1.0))
        )
    if len(distinct) < 2:
        return

    advice = f"The members differ in {key}. Divide each member's term by its own {key}."
    mean = sum(given.values()) / len(given)
    # With many stiffnesses, the one that a student would take for all is the first, the least or the greatest.
    for value in dict.fromkeys((distinct[0], min(distinct), max(distinct), mean, *distinct[:4])):
        others = [name for name in given if given[name] != value]
        like = next((f"that of {name}" for name in given if given[name] == value), "the mean of all")
        cause = f"the {key} of {join_names(others, 4)} is taken equal to {like}"
        weight = RARE if value == mean else COMMON / 2
        yield Mistake(
            "stiffness ratio", cause, advice, weight, _with_values(structure, key, dict.fromkeys(given, value))
        )
    inverted = {name: min(distinct) * max(distinct) / value for name, value in given.items()}
    stiffest = max(given, key=given.__getitem__)
    cause = f"the ratios of {key} are inverted, so that {stiffest} is the least stiff member"
    yield Mistake("stiffness ratio", cause, advice, USUAL, _with_values(structure, key, inverted))
