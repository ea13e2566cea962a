"""Reactions by equilibrium."""

from collections.abc import Iterable
from dataclasses import replace

from strmech.core.errors import ModelError
from strmech.core.model.parts import Link
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names, plain
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.free_bodies.assembly import Assembly, Unknown, checked_for_hand_method
from strmech.kit.free_bodies.equations import Known
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

SIGNS = "Forces count positive to the right and upward, and moments counter-clockwise."


def reactions(structure: Structure) -> Worked:
    """The reactions, by equations with one unknown each wherever such can be found.

    H is a horizontal reaction, R a vertical one or that of a tilted roller, and M a clamp's couple.

    >>> import strmech as sm
    >>> reactions(sm.beam(6, pin=0, roller=6).force(2, fy=-30)).answers
    {'H_A': 0.0, 'R_A': 20.0, 'R_B': 10.0}
    """
    result = solve(checked_for_hand_method(structure, "A worked solution"))
    assembly = Assembly(structure)
    wanted = [unknown for unknown in assembly.unknowns if unknown.is_reaction]
    bodies = assembly.bodies()
    moves = strategy.plan(bodies, wanted, {})
    known = strategy.found_by(moves)
    if missing := [plain(unknown.symbol) for unknown in wanted if unknown not in known]:
        raise indeterminate(result, join_names(missing))
    more = " Three equations cannot give them all, so the structure is also taken apart." * (len(wanted) > 3)
    opening = (
        f"Replace the supports by their {count_with_noun(len(wanted), 'reaction')}, each drawn in its positive sense; "
        f"a negative answer acts the other way. {SIGNS}{more}"
    )
    first, *rest = strategy.solution_steps(moves, {})
    if all(equation.body is bodies[0] for equation in moves[0].equations):
        first = replace(first, picture=None)
    steps = [Step(opening, (), figure(free_bodies, bodies[:1], {}))]
    steps += [*strategy.resultants_step(structure, bodies[0].loads), first, *rest]
    if line := strategy.check(bodies[0], moves, known):
        steps.append(Step("Check the whole structure with an equation that has not been used.", (line,)))
    return Worked(
        "Reactions by equilibrium", tuple(steps), compare_reactions(result, wanted, known), result.force_scale
    )


def indeterminate(result: Result, what: str) -> ModelError:
    return ModelError(
        f"Equilibrium alone cannot give {what}: the structure is statically indeterminate, with "
        f"{count_with_noun(result.kinematics.redundants, 'redundant link')}. Use solve(), or cut the spare links: "
        "kinematics().redundant_links lists them."
    )


def force_in(result: Result, link: Link) -> float:
    """The solver's force in a link. A reaction is resolved between the links of its support, square or not."""
    structure = result.structure
    if link.member is not None:
        start, end = result.end_forces(link.member)
        return start.N if link.kind == "N" else (start if link.node == structure.members[link.member].start else end).M
    fx, fy, m = result.reaction(link.node or "")
    if link.kind == "m":
        return m
    ways = {held.kind: held.direction[:2] for held in structure.supports[link.node or ""].links if held.kind != "m"}
    own = ways.pop(link.kind)
    x, y = next(iter(ways.values()), (-own[1], own[0]))
    return (fx * y - fy * x) / (own[0] * y - own[1] * x) + 0.0


def compare_reactions(result: Result, reactions: Iterable[Unknown], known: Known) -> tuple[Comparison, ...]:
    """Each reaction found by hand, beside the force that the solver gives the same link."""
    return tuple(
        Comparison(u.symbol, known[u], force_in(result, u.link), strategy.unit_of(result.structure, u))
        for u in reactions
        if u.link
    )
