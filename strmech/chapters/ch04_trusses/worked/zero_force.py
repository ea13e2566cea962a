"""Zero-force members, by the rules of a single joint."""

from collections.abc import Mapping
from typing import NamedTuple

from strmech.chapters.ch04_trusses.figures.trusses import forces_picture
from strmech.chapters.ch04_trusses.mechanics.truss import Truss, parallel
from strmech.core.structure import Structure
from strmech.core.text import join_names, noun_with_names, sub
from strmech.kit.worked.steps import Step, Worked, figure, staged


class ZeroForce(NamedTuple):
    """Bars shown to carry nothing, the joint that shows it, and the rule: 1, 2 or 3."""

    bars: tuple[str, ...]
    joint: str
    rule: int
    reason: str


def zero_force_members(truss: Truss) -> list[ZeroForce]:
    """Apply the rules, leave out the bars found, and repeat. A reaction counts as a force on its joint."""
    forces = dict(truss.loads)
    for unknown, value in truss.reaction_values().items():
        place, action = unknown.unit_actions[0]
        forces[place.node] += value * complex(action.fx, action.fy)
    found: list[ZeroForce] = []
    gone: set[str] = set()
    while True:
        before = len(found)
        for node, bars in truss.bars_at.items():
            pulls = {bar: truss.pull(node, bar) for bar in bars if bar not in gone}
            force = complex(truss.tidy(forces[node].real), truss.tidy(forces[node].imag))
            if zero := _by_rule(node, pulls, force):
                found.append(zero)
                gone.update(zero.bars)
        if len(found) == before:
            return found


def _by_rule(node: str, pulls: Mapping[str, complex], force: complex) -> ZeroForce | None:
    if not force and len(pulls) == 1:
        return ZeroForce(tuple(pulls), node, 1, "has no net force on it, and only one bar")
    if not force and len(pulls) == 2 and not parallel(*pulls.values()):
        return ZeroForce(tuple(pulls), node, 1, "has no net force on it, and two bars that are not collinear")
    for bar, pull in pulls.items():
        others = [other for other in pulls if other != bar]
        line = [pulls[other] for other in others] + [force] * bool(force)
        if len(line) > 1 and all(parallel(line[0], way) for way in line) and not parallel(line[0], pull):
            if force:
                return ZeroForce((bar,), node, 3, f"has its external force along {join_names(others)}")
            return ZeroForce((bar,), node, 2, f"has no net force on it, and {join_names(others)} are collinear")
    return None


def zero_bars(structure: Structure) -> Worked:
    """The bars that carry nothing under these loads, each with its rule. The answers are those that a rule finds."""
    truss = Truss(structure, "The search for zero-force members")
    found = zero_force_members(truss)
    needs_reactions = any(zero.joint in structure.supports for zero in found)
    steps = staged("Reactions", truss.reaction_steps()) if needs_reactions else []
    rules = (
        "Look for a joint where all the forces but one lie on one line. The sum of the forces perpendicular to that "
        "line then shows that the remaining force is zero. Rule 1: two bars and no load. Rule 2: three bars, two of "
        "them collinear, and no load. Rule 3: two bars, and an external force along one of them."
    )
    steps.append(Step(rules, stage="The rules, joint by joint" if needs_reactions else ""))
    gone: list[str] = []
    for zero in found:
        struck = [bar for bar in truss.bars_at[zero.joint] if bar in gone]
        lead = f"With {join_names(struck)} left out, joint" if struck else "Joint"
        formula = " = ".join([*(sub("N", bar) for bar in zero.bars), "0"])
        steps.append(Step(f"{lead} {zero.joint} {zero.reason} (rule {zero.rule}).", (formula,)))
        gone += zero.bars
    ending = "No joint fits a rule any more." if found else "No joint fits a rule."
    if hidden := [bar for bar in truss.unknown if bar not in gone and not truss.tidy(truss.result.forces(bar, at=0).N)]:
        ending += f" The solver also finds no force in {noun_with_names('bar', hidden)}, which no single joint shows."
    forces = dict.fromkeys(gone, 0.0)
    steps.append(Step(ending, (), figure(forces_picture, truss.structure, forces)))
    return Worked("Zero-force members", tuple(steps), truss.compared(forces), truss.result.force_scale)
