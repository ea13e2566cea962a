"""The diagrams of a determinate structure, from its link forces and a cut at each characteristic section."""

from collections.abc import Sequence
from typing import NamedTuple

from strmech.chapters.ch02_statics.mechanics.characteristic_sections import (
    CharacteristicSection,
    characteristic_sections,
    has_diagram,
    middle_section,
)
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.scheme import scheme
from strmech.kit.free_bodies.assembly import Assembly, Body
from strmech.kit.free_bodies.equations import Known
from strmech.kit.notation import number, size_of
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants, zero_redundant_steps
from strmech.kit.worked.sections import section_forces_step, sides, with_cut
from strmech.kit.worked.solving import diagrams_figure, figure_for, finished, solver_result
from strmech.kit.worked.steps import Comparison, Step, Worked
from strmech.kit.worked.support_reactions import (
    SIGNS,
    compare_reactions,
    component_steps,
    indeterminate_error,
    reaction_values,
)

_JOINING = (
    "Join the ordinates. With no distributed load, N and V are constant and M is straight. Under a uniform one, V is "
    "straight and M a parabola that bulges with the load, and turns where V = 0."
)


class SolvedCut(NamedTuple):
    """A section, the side of it that was kept, the step that balances that side, and N, V and M there."""

    section: CharacteristicSection
    body: Body
    step: Step
    forces: list[float]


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
    groups = strategy.plan(assembly.bodies(), assembly.unknowns, {})
    known = strategy.values_from(groups)

    opening = f"First find the reactions, and the forces in any hinges and bars. {SIGNS}"
    steps = [Step(opening, (), figure_for(structure, scheme, structure))]
    steps += zero_redundant_steps(assembly)
    steps += strategy.resultants_step(structure, assembly.loads)
    steps += strategy.solution_steps(groups, {})
    steps += component_steps(assembly, known)

    comparison = list(compare_reactions(result, assembly.reactions, reaction_values(assembly, known)))
    for unknown in assembly.unknowns:
        if unknown.bar:
            by_solver = result.forces(unknown.bar, 0).N
            comparison.append(Comparison(unknown.symbol, known[unknown], by_solver, structure.units.force))

    for name in structure.members:
        if name not in assembly.bars:
            sections, remarks = characteristic_sections(result, name)
            cuts = [_solve_cut(assembly, known, name, section) for section in sections]
            steps += _written_cut_steps(assembly, result, known, name, cuts)
            steps.append(_ordinates_step(structure, name, cuts, remarks))
            comparison += _compare_ends(result, name, cuts)

    panels = ["reactions", *(quantity for quantity in "MVN" if has_diagram(result, quantity))]
    steps.append(Step(_JOINING, (), diagrams_figure(result, panels)))
    return finished(result, "Reactions and diagrams", steps, comparison)


def _solve_cut(assembly: Assembly, known: Known, name: str, section: CharacteristicSection) -> SolvedCut:
    """N, V and M at the section, from the side with the fewer forces."""

    def force_count(side: Body) -> int:
        return len(side.links) + len(side.loads)

    member = assembly.structure.members[name]
    if section.at in (0, member.length):
        where = f"{name} at {section.label}"
    else:
        where = f"{name} at {number(section.at)} from {member.start}"
    with section.taken_to_exist():
        body = min(sides(assembly, name, section.at, just_before=section.just_before), key=force_count)
        step, forces = section_forces_step(with_cut(body), known, where)
    return SolvedCut(section, body, step, forces)


def _written_cut_steps(
    assembly: Assembly, result: Result, known: Known, name: str, cuts: Sequence[SolvedCut]
) -> list[Step]:
    """One cut written out: at the largest M, or in the middle if M is as large there."""
    structure = assembly.structure
    moment_scale = result.force_scale * size_of(structure.members[name].length)

    def moment_to_seven_figures(cut: SolvedCut) -> float:
        # Moments that differ only by rounding error must tie, so that the first of them is taken.
        _, _, M = cut.forces
        return float(f"{size_of(M) + moment_scale:.7g}")

    candidates = [cut for cut in cuts if cut.section.is_certain]
    middle = middle_section(result, name)
    if middle is not None:
        candidates.insert(0, _solve_cut(assembly, known, name, middle))
    chosen = max(candidates, key=moment_to_seven_figures)
    lead = f"Member {name}. Of the load that lies on {chosen.body.name}, take"
    return [*strategy.resultants_step(structure, chosen.body.loads, lead), chosen.step]


def _ordinates_step(structure: Structure, name: str, cuts: Sequence[SolvedCut], remarks: Sequence[str]) -> Step:
    start = structure.members[name].start
    text = f"The same three equations give every ordinate of {name}. Distances are from {start}."
    rows = [(cut.section.label, *map(number, cut.forces)) for cut in cuts]
    return Step(" ".join([text, *remarks]), table=(("At", *"NVM"), *rows))


def _compare_ends(result: Result, name: str, cuts: Sequence[SolvedCut]) -> list[Comparison]:
    """N, V and M at the member's two ends, beside the solver's."""
    structure = result.structure
    rows = []
    for node, cut in zip(structure.members[name].nodes, (cuts[0], cuts[-1])):
        for quantity, by_hand, by_solver in zip("NVM", cut.forces, result.forces(name, cut.section.at)):
            rows.append(Comparison(sub(quantity, f"{name},{node}"), by_hand, by_solver, structure.units.of(quantity)))
    return rows
