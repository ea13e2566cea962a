"""The diagrams of a determinate structure, from its reactions and a cut at each characteristic section."""

from collections.abc import Sequence

from strmech.chapters.ch02_statics.mechanics.characteristic_sections import (
    has_diagram,
)
from strmech.chapters.ch02_statics.worked.ordinates import SolvedCut, joint_checks, member_steps
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants, zero_redundant_steps
from strmech.kit.worked.load_steps import loads_step
from strmech.kit.worked.solving import diagrams_figure, finished, solver_result
from strmech.kit.worked.steps import Comparison, Step, Worked, staged
from strmech.kit.worked.support_reactions import (
    compare_reactions,
    component_steps,
    equation_steps,
    free_body_step,
    indeterminate_error,
    reaction_values,
)

_JOINING = (
    "Plot the ordinates, and join them. Where there is no distributed load, N and V are constant and M is a straight "
    "line. Under a uniform load, V is a straight line and M is a parabola. Under a triangular load, V is a parabola "
    "and M is a cubic curve. M has a maximum or a minimum where V passes through zero."
)


def diagrams(structure: Structure, *, exact: bool = False) -> Worked:
    """The reactions and the diagrams of N, V and M, by equilibrium. "M_AB,B" is the moment in AB at its end B.

    With `exact`, and for a structure in symbols, the working is in formulas and the answers are SymPy expressions.

    >>> import strmech as sm
    >>> round(diagrams(sm.beam(8, pin=0, roller=6).force(8, fy=-9))["M_BC,B"], 9)
    -18.0
    """
    result = solver_result(structure, "A worked solution", exact=exact)
    structure = result.structure
    assembly = assembly_without_zero_redundants(structure)
    if result.kinematics.redundants > len(assembly.zero_redundants):
        raise indeterminate_error(result, "the diagrams", loaded=structure)
    bodies = assembly.bodies()
    groups = strategy.plan(bodies, assembly.unknowns, {})
    known = strategy.values_from(groups)

    whole = bodies[0]
    steps = [*zero_redundant_steps(assembly), free_body_step(whole), *loads_step(structure, assembly.loads)]
    steps += equation_steps(whole, groups)
    steps += component_steps(assembly, known)
    has_only_reactions = all(unknown.is_reaction for unknown in assembly.unknowns)
    steps = staged("Reactions" if has_only_reactions else "Reactions, and the forces between the parts", steps)

    comparison = list(compare_reactions(result, assembly.reactions, reaction_values(assembly, known)))
    for unknown in assembly.unknowns:
        if unknown.bar:
            by_solver = result.forces(unknown.bar, 0).N
            comparison.append(Comparison(unknown.symbol, known[unknown], by_solver, structure.units.force))

    quantities = "".join(quantity for quantity in "MVN" if quantity != "N" or has_diagram(result, "N"))
    cuts: dict[str, list[SolvedCut]] = {}
    for name in structure.members:
        if name not in assembly.bars:
            own_steps, cuts[name] = member_steps(assembly, result, known, name, quantities, with_example=not cuts)
            steps += staged(f"Member {name}", own_steps)
            comparison += _compare_ends(result, name, cuts[name])
    steps += staged("Check of the rigid joints", joint_checks(assembly, result, known, cuts))

    panels = ["reactions", *(quantity for quantity in "MVN" if has_diagram(result, quantity))]
    text = _JOINING if "N" in quantities else f"N is zero everywhere. {_JOINING}"
    steps.append(Step(text, (), diagrams_figure(result, panels), stage="The diagrams"))
    return finished(result, "Reactions and diagrams", steps, comparison)


def _compare_ends(result: Result, name: str, cuts: Sequence[SolvedCut]) -> list[Comparison]:
    """N, V and M at the member's two ends, beside the solver's."""
    structure = result.structure
    rows = []
    for node, cut in zip(structure.members[name].nodes, (cuts[0], cuts[-1])):
        for quantity, by_hand, by_solver in zip("NVM", cut.forces, result.forces(name, cut.section.at)):
            rows.append(Comparison(sub(quantity, f"{name},{node}"), by_hand, by_solver, structure.units.of(quantity)))
    return rows
