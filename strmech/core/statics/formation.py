"""The formation of a structure: its rigid bodies merged, step by step, until they all belong to the ground.

The two-body rule: two bodies are one if three restraints join them that are neither concurrent nor parallel.
The three-body rule: three bodies are one if each pair is joined by a hinge, and the three hinges are not collinear.
Two links act as a virtual hinge, at the point where their axes meet.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.parts import Point
from strmech.core.statics.rigid_bodies import RANK_TOLERANCE, Connection, RigidBodies, RigidBody, forces_of
from strmech.core.text import count_with_noun, join_names, noun_with_names, number

if TYPE_CHECKING:
    from strmech.core.structure import Structure

_BODIES_SEARCHED = 12
"""The search for three collinear hinges tries every three bodies, and so keeps to the first few."""

_Hinge = list[Connection]
"""The connections between two bodies that together act as one hinge, real or virtual."""


class Merge(NamedTuple):
    """One step: the rule used, the sentence, the names of the bodies joined, and the number of redundants met.

    `rule` is "two discs" or "three discs" for the two- and three-body rules, "dyad" for a two-bar joint, or "triangle".
    `discs` holds the members of each body in `names`, and last the bars that served as links.
    """

    rule: str
    text: str
    names: tuple[str, ...]
    discs: tuple[frozenset[str], ...]
    surplus: int


@dataclass(frozen=True, repr=False)
class Formation:
    """The steps in words. `surplus` counts the redundants met.

    `complete` is true when the rules join everything to the ground, which proves the structure stable.
    """

    opening: str
    steps: tuple[Merge, ...]
    conclusion: str
    complete: bool
    surplus: int

    def __repr__(self) -> str:
        lines = [f"{i}. {step.text}" for i, step in enumerate(self.steps, 1)]
        return "\n".join([self.opening, *lines, self.conclusion])


def require_hand_size(structure: Structure, what: str) -> None:
    """Refuse a structure too large for a person to follow. `what` names the working, and opens the error."""
    if len(structure.members) > tolerances.MAX_HAND_MEMBERS:
        raise ModelError(
            f"{what} is written for up to {tolerances.MAX_HAND_MEMBERS} members, and this structure has "
            f"{len(structure.members):,}. Use solve() or the verdict of kinematics() for it."
        )


def rigid_groups(structure: Structure) -> list[list[str]]:
    """The members, grouped by their rigid joints, in the model's order."""
    group_of = {name: {name} for name in structure.members}
    first_member_at: dict[str, str] = {}
    for name, member in structure.members.items():
        for node, released in zip(member.nodes, member.releases):
            if released:
                continue
            group = group_of[first_member_at.setdefault(node, name)]
            for joined in group_of[name] - group:
                group.add(joined)
                group_of[joined] = group

    # The members of a group share one set, so its identity tells the groups apart.
    groups: dict[int, list[str]] = {}
    for name in structure.members:
        groups.setdefault(id(group_of[name]), []).append(name)
    return list(groups.values())


def formation(structure: Structure) -> Formation:
    """The rules applied for as long as one of them applies, with a sentence for each step."""
    require_hand_size(structure, "The step-by-step formation")
    system = RigidBodies(structure, rigid_groups(structure))
    opening = _describe_bodies(system)

    steps = []
    fault = ""
    while len(system.bodies) > 1:
        step = _apply_two_body_rule(system) or _apply_three_body_rule(system)
        if step:
            steps.append(step)
            fault = ""
            continue
        # A broken rule is plainest before any body is treated as a link.
        fault = fault or _describe_broken_rule(system)
        if not system.treat_two_hinged_bodies_as_links():
            break

    complete = len(system.bodies) == 1
    redundants = sum(body.redundants for body in system.bodies)
    conclusion = _describe_success(redundants) if complete else _describe_failure(system, fault)
    return Formation(opening, tuple(steps), conclusion, complete, redundants)


# The rules


def _precedence(body: RigidBody) -> tuple[int, int, str]:
    """A sorting key that gives the plainest steps first: the ground, then bodies by their numerals, then links."""
    if body.is_ground:
        return 0, 0, ""
    if body.is_link:
        return 2, 0, ""
    return 1, len(body.name), body.name


def _apply_two_body_rule(system: RigidBodies) -> Merge | None:
    """Merge the first two bodies whose connections leave them no relative motion, if there are such."""
    for a in sorted(system.bodies, key=_precedence):
        connections_to = {b: system.connections(a, b) for b in system.neighbours(a)}
        # Bodies come before links, and few connections before many.
        for b in sorted(connections_to, key=lambda b: (b.is_link, len(connections_to[b]))):
            connections = connections_to[b]
            if system.rank(forces_of(connections)) == 3:
                merged, redundants = system.merge((a, b), connections)
                rule, text = _describe_two_bodies((a, b), connections, merged)
                return _step(rule, text, (a, b), merged, redundants)
    return None


def _apply_three_body_rule(system: RigidBodies) -> Merge | None:
    """Merge the first three bodies that are joined in pairs by hinges which are not collinear, if there are such."""
    for a in sorted(system.bodies, key=_precedence):
        neighbours = sorted(system.neighbours(a), key=_precedence)
        candidates = [b for b in neighbours if len(forces_of(system.connections(a, b))) >= 2]
        for b, c in combinations(candidates, 2):
            hinges = _three_hinges(system, a, b, c)
            if hinges and not _are_collinear(system, hinges):
                connections = [connection for hinge in hinges for connection in hinge]
                merged, redundants = system.merge((a, b, c), connections)
                text = _describe_three_bodies(system, (a, b, c), hinges, merged)
                return _step("three discs", text, (a, b, c), merged, redundants)
    return None


def _three_hinges(system: RigidBodies, a: RigidBody, b: RigidBody, c: RigidBody) -> list[_Hinge] | None:
    """The hinges ab, ac and bc, or None unless each pair is joined by a hinge, real or virtual."""
    hinges = []
    for first, second in ((a, b), (a, c), (b, c)):
        # None of the three can serve as a body and as a link at once.
        hinge = [connection for connection in system.connections(first, second) if connection.link not in (a, b, c)]
        forces = forces_of(hinge)
        if len(forces) < 2 or system.rank(forces) != 2:
            return None
        hinges.append(hinge)
    return hinges


def _are_collinear(system: RigidBodies, hinges: list[_Hinge]) -> bool:
    """Whether, with body a held, the hinges fail to remove all six degrees of freedom of b and c."""
    ab, ac, bc = (system.resultants(forces_of(hinge)) for hinge in hinges)
    compatibility = np.block(
        [
            [ab, np.zeros_like(ab)],
            [np.zeros_like(ac), ac],
            [-bc, bc],
        ]
    )
    return np.linalg.matrix_rank(compatibility, tol=RANK_TOLERANCE) < 6


def _step(rule: str, text: str, bodies: Sequence[RigidBody], merged: RigidBody, redundants: int) -> Merge:
    text = _capitalise(text)
    if redundants:
        text += f" This step has {count_with_noun(redundants, 'redundant restraint')}."
    names = tuple(body.name for body in bodies)
    members = [body.members for body in bodies]
    links = merged.members.difference(*members)
    return Merge(rule, text, names, (*members, links), redundants)


# The sentences


def _describe_bodies(system: RigidBodies) -> str:
    clauses = []
    for body in system.bodies:
        if body.is_link or not body.members:
            continue
        members = [name for name in system.structure.members if name in body.members]
        clause = f"{body.name} is {noun_with_names('member', members)}"
        if body.redundants:
            clause += f", with {count_with_noun(body.redundants, 'redundant restraint')} in its closed loops"
        clauses.append(clause)
    if any(body.is_link for body in system.bodies):
        clauses.append("each bar serves either as a rigid body or as a two-force link")
    return _capitalise("; ".join(clauses)) + "."


def _describe_two_bodies(
    bodies: Sequence[RigidBody], connections: list[Connection], merged: RigidBody
) -> tuple[str, str]:
    """The name of the rule and the sentence. A two-bar joint and a hinged triangle are special cases of the rule."""
    a, b = sorted(bodies, key=_precedence)
    restraint_counts = sorted(len(connection.forces) for connection in connections)
    new_nodes = b.nodes - a.nodes

    is_two_bar_joint = b.name.startswith("bar") and restraint_counts == [1, 2] and len(new_nodes) == 1
    if is_two_bar_joint:
        (joint,) = new_nodes
        link = min(connections, key=lambda connection: len(connection.forces))
        if a.name.startswith("bar"):
            text = f"{a.name}, {b.name} and {link.name} make a hinged triangle, which is one rigid body: {merged.name}."
            return "triangle", text
        text = (
            f"joint {joint} is a two-bar joint, fixed to {a.name} by {b.name} and {link.name}, which are not in line."
        )
        return "dyad", text

    has_hinge = any(len(connection.forces) == 2 and not _has_couple(connection) for connection in connections)
    if restraint_counts == [1, 2] and has_hinge:
        reason = "a hinge, and a restraint whose line of action does not pass through the hinge"
    elif restraint_counts == [1, 1, 1] and not any(map(_has_couple, connections)):
        reason = "three restraints whose lines of action neither meet at one point nor are all parallel"
    else:
        reason = f"{count_with_noun(sum(restraint_counts), 'restraint')}, which prevent all relative motion"
    outcome = f"It becomes part of {a.name}." if merged.name == a.name else f"Together they are {merged.name}."
    return "two discs", f"{b.name} is joined to {a.name} by {_names(connections)}: {reason}. {outcome}"


def _describe_three_bodies(
    system: RigidBodies, bodies: Sequence[RigidBody], hinges: list[_Hinge], merged: RigidBody
) -> str:
    names = join_names(body.name for body in bodies)
    outcome = f"part of {merged.name}" if merged.is_ground else merged.name
    return (
        f"{names} are joined in pairs by three hinges: {_describe_hinges(system, hinges)}. "
        f"The hinges are not on one line, so together the three bodies are {outcome}."
    )


def _describe_hinges(system: RigidBodies, hinges: list[_Hinge]) -> str:
    clauses = []
    for hinge in hinges:
        is_real = len(hinge) == 1 and not _has_couple(hinge[0])
        if is_real:
            clauses.append(hinge[0].name)
        else:
            centre = system.instantaneous_centre(forces_of(hinge))
            clauses.append(f"a virtual hinge {_describe_place(centre)}, made by {_names(hinge)}")
    return "; ".join(clauses)


def _describe_broken_rule(system: RigidBodies) -> str:
    """A sentence on the rule that is broken, or an empty one if none plainly is."""
    bodies = sorted(system.bodies, key=_precedence)
    if len(bodies) > 3:
        bodies = [body for body in bodies if not body.is_link]

    # No rule applies, so any three hinges that are found here are collinear, and any three restraints concurrent.
    for a, b, c in combinations(bodies[:_BODIES_SEARCHED], 3):
        hinges = _three_hinges(system, a, b, c)
        share_one_node = a.nodes & b.nodes & c.nodes
        if hinges and not share_one_node:
            listed = _describe_hinges(system, hinges)
            return f"The three hinges between {a.name}, {b.name} and {c.name} lie on one line: {listed}."

    for a, b in combinations(bodies, 2):
        connections = system.connections(a, b)
        forces = forces_of(connections)
        if len(forces) >= 3:
            centre = system.instantaneous_centre(forces) if system.rank(forces) == 2 else None
            fault = "are all parallel" if centre is None else f"all meet {_describe_place(centre)}"
            return f"The restraints that join {b.name} to {a.name} ({_names(connections)}) {fault}."
    return ""


def _describe_success(redundants: int) -> str:
    counted = count_with_noun(redundants, "redundant restraint") if redundants else "no redundant restraint"
    return f"Every part is now fixed to the ground: the structure is stable, with {counted}."


def _describe_failure(system: RigidBodies, fault: str) -> str:
    if not fault:
        remaining = join_names(body.name for body in system.bodies if not body.is_ground)
        fault = f"No rule joins {remaining} to the ground or to one another."
    return f"{fault} The rules go no further, so they do not prove the structure stable; the rank test must decide."


def _describe_place(point: Point | None) -> str:
    if point is None:
        return "at infinity"
    x, y = point
    return f"at ({number(x)}, {number(y)})"


def _has_couple(connection: Connection) -> bool:
    return any(force.m for force in connection.forces)


def _names(connections: list[Connection]) -> str:
    return join_names(connection.name for connection in connections)


def _capitalise(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the names of nodes and members as they are."""
    return text[0].upper() + text[1:]
