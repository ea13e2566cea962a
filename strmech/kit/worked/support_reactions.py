"""Reactions by equilibrium."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from strmech.core.errors import ModelError
from strmech.core.model.parts import Link, Support
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names, plain
from strmech.kit.free_bodies.assembly import Assembly, Body, Unknown
from strmech.kit.free_bodies.axial import zero_axial_redundants
from strmech.kit.free_bodies.equations import Known
from strmech.kit.notation import amount, equalities, factor
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import (
    USE_THE_FORCE_METHOD,
    assembly_without_zero_redundants,
    why_not_zero,
    zero_redundant_steps,
)
from strmech.kit.worked.load_steps import loads_step
from strmech.kit.worked.solving import finished, solver_result
from strmech.kit.worked.steps import Comparison, Step, Worked, staged

SIGNS = "In the sums, forces to the right, upward forces and counter-clockwise moments count as positive."

_MOST_STEPS_WITHOUT_STAGES = 5
_MOST_SUPPORTS_DESCRIBED = 6
_SUPPORT_NAMES = {"pin": "pin", "roller": "roller", "fixed": "fixed support", "slider": "guided support"}


def reactions(structure: Structure, *, exact: bool = False) -> Worked:
    """The reactions, by equations with one unknown each wherever such can be found.

    H is a horizontal reaction, R a vertical one or that of an inclined roller, and M the couple at a fixed support.
    With `exact`, and for a structure in symbols, the working is in formulas and the answers are SymPy expressions.

    >>> import strmech as sm
    >>> reactions(sm.beam(6, pin=0, roller=6).force(2, fy=-30)).answers
    {'H_A': 0.0, 'R_A': 20.0, 'R_B': 10.0}
    """
    result = solver_result(structure, "A worked solution", exact=exact)
    structure = result.structure
    assembly = assembly_without_zero_redundants(structure)
    bodies = assembly.bodies()
    whole = bodies[0]

    wanted = [unknown for unknown in assembly.unknowns if unknown.is_reaction]
    groups = strategy.plan(bodies, wanted, {})
    known = strategy.values_from(groups)
    missing = [plain(unknown.symbol) for unknown in wanted if unknown not in known]
    if missing:
        raise indeterminate_error(result, join_names(missing), loaded=structure)

    preparation = [*zero_redundant_steps(assembly), free_body_step(whole), *loads_step(structure, whole.loads)]
    equations = equation_steps(whole, groups)
    check = strategy.check_line(whole, groups, known)
    if check:
        equations.append(Step("Check the whole structure with an equation that has not been used.", (check,)))
    equations += component_steps(assembly, known)
    steps = preparation + equations
    if len(steps) > _MOST_STEPS_WITHOUT_STAGES:
        steps = staged("The free-body diagram and the loads", preparation) + staged("The equations", equations)
    comparison = compare_reactions(result, assembly.reactions, reaction_values(assembly, known))
    return finished(result, "Reactions by equilibrium", steps, comparison)


def free_body_step(whole: Body) -> Step:
    """The step that draws the free-body diagram of the whole structure, and says what each support exerts."""
    structure = whole.structure
    sentences = [
        "Draw the free-body diagram of the whole structure: remove the supports, and draw their reactions instead."
    ]
    at_support: dict[str, list[str]] = {}
    for unknown, place, _ in whole.links:
        at_support.setdefault(place.node, []).append(unknown.symbol)
    if len(at_support) <= _MOST_SUPPORTS_DESCRIBED:
        for node, symbols in at_support.items():
            support = _SUPPORT_NAMES.get(structure.supports[node].type or "", "support")
            sentences.append(f"The {support} at {node} gives {join_names(symbols)}.")
    sentences.append("Their directions are assumed: a negative result means that a reaction acts the other way.")
    sentences.append(SIGNS)
    if len(whole.links) > 3:
        sentences.append(
            f"One free body has three equations, too few for {len(whole.links)} reactions. "
            "So the free-body diagrams of parts of the structure are needed too."
        )
    return Step(" ".join(sentences), (), strategy.free_body_figure([whole], {}))


def equation_steps(whole: Body, groups: Sequence[strategy.EquationGroup]) -> list[Step]:
    """The steps that solve the equations, after a `free_body_step` and a `loads_step`."""
    steps = list(strategy.solution_steps(groups, {}, recall_loads=False))
    if groups and all(equation.body is whole for equation in groups[0].equations):
        # The opening step has just shown this free-body diagram.
        steps[0] = replace(steps[0], picture=None)
    return steps


def reaction_values(assembly: Assembly, known: Known) -> dict[Unknown, float]:
    """The reactions that follow from what is known, with those of the axial redundants that are zero."""
    values = {}
    for reaction in assembly.reactions:
        if reaction in known:
            values[reaction] = known[reaction]
        elif reaction.link in assembly.zero_redundants:
            values[reaction] = 0.0
        elif assembly.is_part_of_normal_reaction(reaction):
            normal_reaction, cosine = _normal_reaction_and_cosine(assembly, reaction)
            # Adding zero turns −0.0 into 0.0.
            values[reaction] = known[normal_reaction] * cosine + 0.0
    return values


def _normal_reaction_and_cosine(assembly: Assembly, component: Unknown) -> tuple[Unknown, float]:
    """The reaction at right angles to a sloping beam that H or R is a part of, and the cosine between the two."""
    place, axis = component.unit_actions[0]
    normal_reaction = next(unknown for unknown in assembly.unknowns if unknown.link == Link("R", node=place.node))
    _, normal = normal_reaction.unit_actions[0]
    return normal_reaction, normal.fx * axis.fx + normal.fy * axis.fy


def component_steps(assembly: Assembly, known: Known) -> list[Step]:
    """The step that resolves the reactions at right angles to a sloping beam, or no step if there are none."""
    values = reaction_values(assembly, known)
    lines = []
    for reaction in filter(assembly.is_part_of_normal_reaction, assembly.reactions):
        normal_reaction, cosine = _normal_reaction_and_cosine(assembly, reaction)
        in_names = f"{normal_reaction.symbol}·{factor(cosine)}"
        in_numbers = f"{factor(known[normal_reaction])}·{factor(cosine)}"
        value = amount(values[reaction], assembly.structure.units.force if values[reaction] else "")
        lines.append(equalities(reaction.symbol, in_names, in_numbers, value))
    if not lines:
        return []
    return [Step("Resolve each reaction along n into its horizontal and vertical components.", tuple(lines))]


def indeterminate_error(result: Result, what: str, *, loaded: Structure | None = None) -> ModelError:
    """The error to raise when equilibrium cannot give `what`, because the structure is statically indeterminate.

    Given the `loaded` structure, the error also says whether the axial redundants of a straight beam are zero.
    """
    count = result.kinematics.redundants
    opening = (
        f"Equilibrium alone cannot give {what}: the structure is statically indeterminate, with "
        f"{count_with_noun(count, 'redundant')}"
    )
    reason = why_not_zero(loaded) if loaded else ""
    if reason:
        return ModelError(f"{opening}. {reason} {USE_THE_FORCE_METHOD}")
    zero_count = len(zero_axial_redundants(loaded)) if loaded else 0
    if zero_count:
        axial = "one is" if zero_count == 1 else f"{zero_count} are"
        return ModelError(
            f"{opening}, of which {axial} axial and zero, since no load acts along the beam. "
            f"That leaves {count - zero_count} to find. {USE_THE_FORCE_METHOD}"
        )
    return ModelError(f"{opening}. Use solve(), or remove the redundants: kinematics().redundant_links lists them.")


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

    A support's two restraints need not be perpendicular, as when an inclined roller has a spring. With their directions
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
