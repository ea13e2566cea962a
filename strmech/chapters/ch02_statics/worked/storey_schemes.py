"""A compound structure solved part by part, from the parts that are supported to those that support them."""

from dataclasses import replace

from strmech.chapters.ch02_statics.figures.storeys import storey_picture
from strmech.chapters.ch02_statics.mechanics.storeys import StoreyScheme, storey_scheme
from strmech.core.structure import Structure
from strmech.core.text import join_names
from strmech.kit.free_bodies.assembly import Unknown
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import why_not_zero, zero_redundant_steps
from strmech.kit.worked.load_steps import loads_step
from strmech.kit.worked.solving import diagrams_figure, figure_for, finished, solver_result
from strmech.kit.worked.steps import Sentence, Step, Worked, staged
from strmech.kit.worked.support_reactions import SIGNS, compare_reactions, component_steps, reaction_values


def storeys(structure: Structure, *, exact: bool = False) -> Worked:
    """The reactions of a compound (Gerber) beam or frame, part by part, with the primary parts last.

    With `exact`, and for a structure in symbols, the working is in formulas and the answers are SymPy expressions.

    >>> import strmech as sm
    >>> storeys(sm.beam(6, fixed=0, hinge=2, roller=6).force(4, fy=-10)).answers
    {'H_A': 0.0, 'R_A': 5.0, 'M_A': 10.0, 'R_C': 5.0}
    """
    result = solver_result(structure, "A worked solution", exact=exact)
    structure = result.structure
    scheme = storey_scheme(result)
    steps = [_introduction(scheme)]
    steps += zero_redundant_steps(scheme.assembly)
    steps += loads_step(structure, scheme.assembly.loads)
    steps = staged("The parts and the loads", steps)
    known: dict[Unknown, float] = {}
    for storey, groups, before in scheme.solve():
        known |= {u: value for u, value in strategy.values_from(groups).items() if u not in scheme.axial}
        groups = [group for group in groups if not group.found.keys() <= set(scheme.axial)]
        lead = ""
        if any(unknown in before for unknown in storey.body.unknowns):
            lead = "The forces from the parts above are known, and act here in the opposite direction."
        # The horizontal forces are left out of the pictures of a beam's parts.
        without_axial = before | dict.fromkeys(scheme.axial, 0.0)
        own = list(strategy.solution_steps(groups, without_axial, lead=lead, recall_loads=False))
        if own and (line := strategy.check_line(storey.body, groups, known)):
            check = (Sentence("Check with an equation that has not been used."), line)
            own[-1] = replace(own[-1], formulas=(*own[-1].formulas, *check))
        role = f", a {storey.role_in_words} part" if storey.body.members else ""
        steps += staged(_capitalised(storey.body.name) + role, own)

    first_of_last_stage = len(steps)
    along = [unknown for unknown in scheme.axial if unknown.is_reaction]
    if groups := strategy.plan(scheme.assembly.bodies(), along, known):
        lead = "The horizontal forces remain. A hinge transmits them from one part to the next."
        steps += strategy.solution_steps(groups, known, lead=lead, pictures=False, recall_loads=False)
        known |= strategy.values_from(groups)
    if left := [unknown.symbol for unknown in along if unknown not in known]:
        text = f"Equilibrium cannot find {join_names(left)}: along its length the beam is statically indeterminate."
        if reason := why_not_zero(structure):
            text += f" {reason} By hand, it is found by the force method."
        steps.append(Step(text))
    steps += component_steps(scheme.assembly, known)
    picture = diagrams_figure(result, ("M", "V") if scheme.axial else ("M", "V", "N"))
    steps.append(Step("Draw the diagrams of all the parts together, on the whole structure.", (), picture))
    steps[first_of_last_stage:] = staged("The whole structure", steps[first_of_last_stage:])
    reactions = reaction_values(scheme.assembly, known)
    return finished(
        result, "A compound structure, part by part", steps, compare_reactions(result, reactions, reactions)
    )


def _capitalised(text: str) -> str:
    return text[0].upper() + text[1:]


def _introduction(scheme: StoreyScheme) -> Step:
    sentences = ["Separate the structure at its hinges, and draw each part above the parts that support it."]
    for storey in sorted((s for s in scheme.storeys if s.body.members), key=lambda storey: storey.level):
        carriers = join_names(storey.rests_on) or "the parts below it"
        if storey.role == "main":
            why = f"its own supports are enough to carry {'vertical loads' if scheme.axial else 'any load'}"
        elif storey.role == "secondary":
            why = f"it has a support of its own, but also rests on {carriers}"
        else:
            why = f"it has no support of its own, and rests only on {carriers}"
        sentences.append(f"{_capitalised(storey.body.name)} is a {storey.role_in_words} part: {why}.")
    if scheme.axial and len(sentences) > 2:
        sentences.append("This order holds for the vertical forces. The horizontal forces are found afterwards.")
    sentences.append(f"Start with the top part, because it supports no other part. {SIGNS}")
    return Step(" ".join(sentences), (), figure_for(scheme.assembly.structure, storey_picture, scheme))
