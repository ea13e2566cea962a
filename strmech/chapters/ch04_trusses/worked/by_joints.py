"""The method of joints."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from strmech.chapters.ch04_trusses.figures.trusses import forces_picture
from strmech.chapters.ch04_trusses.mechanics.cuts import cuts_for, describe_cut, equation_of
from strmech.chapters.ch04_trusses.mechanics.truss import TENSION, Truss, parallel
from strmech.core import tolerances
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names
from strmech.kit.free_bodies.assembly import Body, Unknown
from strmech.kit.free_bodies.equations import Equation, Known, candidate_equations, independent_equations
from strmech.kit.notation import negligible, number, sign, size_of
from strmech.kit.worked import strategy
from strmech.kit.worked.load_steps import loads_step
from strmech.kit.worked.solving import figure_for, finished
from strmech.kit.worked.steps import Step, Worked, staged
from strmech.kit.worked.strategy import EquationGroup

_MOST_STAGES_OF_JOINTS = 3


def _solved(truss: Truss, equation: Equation, unknown: Unknown, known: Known) -> EquationGroup:
    return EquationGroup((equation,), {unknown: truss.tidy(-equation.constant(known) / equation.coefficients[unknown])})


def at_joint(truss: Truss, joint: Body, known: Known) -> list[EquationGroup]:
    """All that one joint gives, by equations with one unknown each."""
    for equation in candidate_equations(joint, known):
        unknowns = [unknown for unknown in equation.coefficients if unknown not in known]
        if len(unknowns) == 1:
            move = _solved(truss, equation, unknowns[0], known)
            return [move, *at_joint(truss, joint, {**known, **move.found})]
    return []


def _next_joint(truss: Truss, known: Known) -> list[EquationGroup]:
    """A joint with at most two unknowns; failing that, one where all the unknowns but one are in line."""
    waiting = [(sum(u not in known for u in joint.unknowns), joint) for joint in truss.joints.values()]
    ordered = sorted((entry for entry in waiting if entry[0]), key=lambda entry: max(entry[0], 2))
    return next(filter(None, (at_joint(truss, joint, known) for _, joint in ordered)), [])


def _way_out(truss: Truss, known: Known) -> list[EquationGroup]:
    """When no joint gives anything: a section, or else several joints together."""
    found = truss.bar_values(known)
    waiting = [bar for bar in truss.unknown if bar not in found]
    for bar in waiting:
        for cut in cuts_for(truss, bar, found):
            equation = equation_of(truss, cut)
            equation = replace(equation, why=f"{describe_cut(cut)} {equation.why}")
            return [_solved(truss, equation, truss.unknown[bar], known)]
    return strategy.plan(list(truss.joints.values()), [truss.unknown[waiting[0]]], known)


def joint_order(truss: Truss) -> tuple[dict[Unknown, float], list[EquationGroup]]:
    """What is found beforehand, and the moves. A truss that grows from a wall needs no reactions beforehand."""
    for first in (False, True) if len(truss.reactions) > 3 else (True,):
        start = strategy.values_from(truss.reaction_moves) if first else {}
        known, moves = dict(start), []
        while len(known) < len(truss.assembly.unknowns):
            more = _next_joint(truss, known) or (_way_out(truss, known) if first else [])
            if not more:
                break
            moves += more
            known |= strategy.values_from(more)
        else:
            break
    return start, moves


def runs_of(moves: Sequence[EquationGroup]) -> list[list[EquationGroup]]:
    """The moves, grouped by the free bodies that they use."""
    return [list(run) for _, run in groupby(moves, key=lambda move: [equation.body for equation in move.equations])]


def run_step(run: Sequence[EquationGroup], known: Known) -> Step:
    """The step for one joint, or for what stands in when no joint will do."""
    lead = ""
    if len(run[0].equations) > 1:
        lead = "No single joint or cut gives a force. (By hand, worked.replacement is shorter.)"
    elif len(run[0].equations[0].body.nodes) > 1:
        lead = "Every joint that is left has three unknowns or more, so we use the method of sections."
    return next(strategy.solution_steps(run, known, lead=lead, pictures=len(run[0].equations) == 1))


def _spare(truss: Truss, moves: Sequence[EquationGroup]) -> Iterator[Equation]:
    """The equations of the joints that no move has used."""
    for joint in truss.joints.values():
        used = [complex(*e.along) for move in moves for e in move.equations if e.body is joint]
        if not used:
            yield from independent_equations(joint)
        elif len(used) == 1:
            yield next(e for e in independent_equations(joint) if not parallel(complex(*e.along), used[0]))


def _checks(truss: Truss, moves: Sequence[EquationGroup], known: Known) -> Step:
    spare = list(_spare(truss, moves))
    text = f"Check with the {count_with_noun(len(spare), 'equation')} left over."
    if not spare:
        spare, text = (
            independent_equations(truss.part(truss.points)),
            "The joints gave the reactions too. Check the equilibrium of the whole truss.",
        )
    size = max([truss.result.force_scale, *map(size_of, known.values())])
    lines = []
    for equation in spare:
        total = equation.constant(known)
        holds = negligible(total, 10 * tolerances.NEGLIGIBLE * size * equation.unit)
        verdict = "✓" if holds else f"✗ it is {number(total)}"
        lines.append(f"{equation.body.name}:  {equation.written(known).replace('= 0 = 0', '= 0')}  {verdict}")
    return Step(text, tuple(lines))


def joint_steps(runs: Sequence[Sequence[EquationGroup]], known: Known) -> tuple[list[Step], dict[Unknown, float]]:
    """A step for each of these joints in turn, and all that is known after them."""
    found = dict(known)
    steps = []
    for run in runs:
        steps.append(run_step(run, found))
        found |= strategy.values_from(run)
    return steps, found


def _stage_title(runs: Sequence[Sequence[EquationGroup]]) -> str:
    bodies = [equation.body for run in runs for group in run for equation in group.equations]
    names = list(dict.fromkeys(min(body.nodes) for body in bodies if len(body.nodes) == 1))
    if not names:
        return "A section"
    return f"Joint {names[0]}" if len(names) == 1 else f"Joints {join_names(names)}"


def whole_solution(truss: Truss) -> tuple[list[Step], dict[Unknown, float]]:
    """The reactions, if they are needed first, and every joint, in stages; and all the values found."""
    known, moves = joint_order(truss)
    if known:
        steps = staged("Reactions", truss.reaction_steps())
    else:
        no_reactions = Step("The joints can be solved in an order that needs no reactions beforehand.")
        steps = staged("Loads", [no_reactions, *loads_step(truss.result.structure, truss.assembly.loads)])
    runs = runs_of(moves)
    per_stage = max(3, math.ceil(len(runs) / _MOST_STAGES_OF_JOINTS))
    lead = [Step(f"Take the joints one at a time, each with at most two unknown forces if possible. {TENSION}")]
    for first in range(0, len(runs), per_stage):
        some = runs[first : first + per_stage]
        own_steps, known = joint_steps(some, known)
        steps += staged(_stage_title(some), lead + own_steps)
        lead = []
    return steps + staged("Check and results", [_checks(truss, moves, known)]), known


def joints(structure: Structure, *, exact: bool = False) -> Worked:
    """Every bar force, joint by joint, with the equations left over as a check.

    Where no joint can be solved, it says so, and goes on by a section or by simultaneous equations.
    With `exact`, and for a truss in symbols, the working is in formulas and the answers are SymPy expressions.
    """
    truss = Truss(structure, "The method of joints", exact=exact)
    structure = truss.result.structure
    steps, known = whole_solution(truss)
    forces = truss.bar_values(known)
    legend = "Bars in tension are drawn thin, bars in compression thick, and zero-force members dashed."
    if any(sign(force) is None for force in forces.values()):
        legend += " Where the sign of a force depends on the symbols, the picture shows it for typical values."
    steps.append(Step(legend, (), figure_for(structure, forces_picture, structure, forces)))
    return finished(truss.result, "The method of joints", steps, truss.compared(forces))
