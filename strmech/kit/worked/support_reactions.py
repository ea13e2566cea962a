"""Reactions by equilibrium."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from strmech.core.errors import ModelError
from strmech.core.model.parts import Link, Support
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names, plain
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.free_bodies.assembly import Assembly, Body, Unknown, checked_for_hand_method
from strmech.kit.free_bodies.equations import Known
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

SIGNS = "Forces count positive to the right and upward, and moments counter-clockwise."


def reactions(structure: Structure) -> Worked:
    """The reactions, by equations with one unknown each wherever such can be found.

    H is a horizontal reaction, R a vertical one or that of a tilted roller, and M the couple at a fixed support.

    >>> import strmech as sm
    >>> reactions(sm.beam(6, pin=0, roller=6).force(2, fy=-30)).answers
    {'H_A': 0.0, 'R_A': 20.0, 'R_B': 10.0}
    """
    result = solve(checked_for_hand_method(structure, "A worked solution"))
    assembly = Assembly(structure)
    bodies = assembly.bodies()
    whole = bodies[0]

    wanted = [unknown for unknown in assembly.unknowns if unknown.is_reaction]
    groups = strategy.plan(bodies, wanted, {})
    known = strategy.values_from(groups)
    missing = [plain(unknown.symbol) for unknown in wanted if unknown not in known]
    if missing:
        raise indeterminate_error(result, join_names(missing))

    steps = [_free_body_step(whole, len(wanted))]
    steps += strategy.resultants_step(structure, whole.loads)
    steps += _equation_steps(whole, groups)
    check = strategy.check_line(whole, groups, known)
    if check:
        steps.append(Step("Check the whole structure with an equation that has not been used.", (check,)))
    comparison = compare_reactions(result, wanted, known)
    return Worked("Reactions by equilibrium", tuple(steps), comparison, result.force_scale)


def _free_body_step(whole: Body, reaction_count: int) -> Step:
    text = (
        f"Replace the supports by their {count_with_noun(reaction_count, 'reaction')}, each drawn in its positive "
        f"sense; a negative answer acts the other way. {SIGNS}"
    )
    if reaction_count > 3:
        text += " Three equations cannot give them all, so the structure is also taken apart."
    return Step(text, (), figure(free_bodies, [whole], {}))


def _equation_steps(whole: Body, groups: Sequence[strategy.EquationGroup]) -> list[Step]:
    steps = list(strategy.solution_steps(groups, {}))
    if all(equation.body is whole for equation in groups[0].equations):
        # The opening step has just shown this free-body diagram.
        steps[0] = replace(steps[0], picture=None)
    return steps


def indeterminate_error(result: Result, what: str) -> ModelError:
    """The error to raise when equilibrium cannot give `what`, because the structure is statically indeterminate."""
    return ModelError(
        f"Equilibrium alone cannot give {what}: the structure is statically indeterminate, with "
        f"{count_with_noun(result.kinematics.redundants, 'redundant link')}. Use solve(), or cut the spare links: "
        "kinematics().redundant_links lists them."
    )


def force_in(result: Result, link: Link) -> float:
    """The solver's force in one restraint: a member's axial force or end moment, or one reaction of a support."""
    if link.member is not None:
        at_start, at_end = result.end_forces(link.member)
        if link.kind == "N":
            return at_start.N
        if link.node == result.structure.members[link.member].start:
            return at_start.M
        return at_end.M
    node = link.node or ""
    fx, fy, m = result.reaction(node)
    if link.kind == "m":
        return m
    return _component_in_restraint(fx, fy, result.structure.supports[node], link.kind)


def _component_in_restraint(fx: float, fy: float, support: Support, kind: str) -> float:
    """The part of the reaction (fx, fy) that the restraint of this kind gives.

    A support's two restraints need not be perpendicular, as when a tilted roller has a spring. With their directions
    a and b, the reaction is R = A·a + B·b, and the cross product with b leaves A = (R × b) / (a × b).
    """
    directions = {restraint.kind: restraint.direction[:2] for restraint in support.links if restraint.kind != "m"}
    ax, ay = directions.pop(kind)
    other_directions = list(directions.values())
    bx, by = other_directions[0] if other_directions else (-ay, ax)
    # Adding zero turns −0.0 into 0.0.
    return (fx * by - fy * bx) / (ax * by - ay * bx) + 0.0


def compare_reactions(result: Result, reactions: Iterable[Unknown], known: Known) -> tuple[Comparison, ...]:
    """Each reaction found by hand, beside the force that the solver gives in the same restraint."""
    rows = []
    for reaction in reactions:
        if reaction.link is not None:
            by_solver = force_in(result, reaction.link)
            unit = strategy.unit_of(result.structure, reaction)
            rows.append(Comparison(reaction.symbol, known[reaction], by_solver, unit))
    return tuple(rows)
