"""A compound structure solved part by part, from the top of its storey scheme down."""

from dataclasses import replace

from strmech.chapters.ch02_statics.figures.storeys import storey_picture
from strmech.chapters.ch02_statics.mechanics.storeys import StoreyScheme, storey_scheme
from strmech.core.structure import Structure
from strmech.core.text import join_names
from strmech.kit.free_bodies.assembly import Unknown
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import why_not_zero, zero_redundant_steps
from strmech.kit.worked.solving import diagrams_figure, figure_for, finished, solver_result
from strmech.kit.worked.steps import Step, Worked
from strmech.kit.worked.support_reactions import SIGNS, compare_reactions, component_steps, reaction_values


def storeys(structure: Structure, *, exact: bool = False) -> Worked:
    """The reactions of a hinged beam or frame, storey by storey from the top.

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
    steps += strategy.resultants_step(structure, scheme.assembly.loads)
    known: dict[Unknown, float] = {}
    for storey, moves, before in scheme.solve():
        known |= {u: value for u, value in strategy.values_from(moves).items() if u not in scheme.axial}
        moves = [move for move in moves if not move.found.keys() <= set(scheme.axial)]
        carries = any(unknown in before for unknown in storey.body.unknowns)
        lead = "Pass down the forces from above, reversed." * carries
        # Horizontal links are left out of the pictures of a beam's storeys.
        own = list(strategy.solution_steps(moves, before | dict.fromkeys(scheme.axial, 0.0), lead=lead))
        if own and (line := strategy.check_line(storey.body, moves, known)):
            own[-1] = replace(own[-1], formulas=(*own[-1].formulas, f"Check:  {line}"))
        steps += own
    along = [unknown for unknown in scheme.axial if unknown.is_reaction]
    if moves := strategy.plan(scheme.assembly.bodies(), along, known):
        steps += strategy.solution_steps(
            moves, known, lead="Forces along the beam pass through the hinges.", pictures=False
        )
        known |= strategy.values_from(moves)
    if left := [unknown.symbol for unknown in along if unknown not in known]:
        text = f"Equilibrium cannot find {join_names(left)}: along its length the beam is statically indeterminate."
        if reason := why_not_zero(structure):
            text += f" {reason} By hand, it is found by the force method."
        steps.append(Step(text))
    steps += component_steps(scheme.assembly, known)
    picture = diagrams_figure(result, ("M", "V") if scheme.axial else ("M", "V", "N"))
    steps.append(Step("Draw the diagrams of all the storeys together, on the structure as it stands.", (), picture))
    reactions = reaction_values(scheme.assembly, known)
    return finished(result, "Solution by storeys", steps, compare_reactions(result, reactions, reactions))


def _introduction(scheme: StoreyScheme) -> Step:
    sentences = []
    for storey in sorted((s for s in scheme.storeys if s.body.members), key=lambda storey: storey.level):
        carriers = join_names(storey.rests_on) or "the parts below it"
        how = {
            "main": "a main part: it " + ("carries vertical load" if scheme.axial else "stands") + " by itself",
            "secondary": f"secondary: it has a support of its own, and leans on {carriers}",
            "suspended": f"suspended: it hangs on {carriers}",
        }[storey.role]
        sentences.append(f"S{storey.body.name[1:]} is {how}.")
    if scheme.axial and len(sentences) > 1:
        sentences.append("The scheme is for vertical forces; those along the beam are found afterwards.")
    text = " ".join(["Draw each part above those that carry it.", *sentences, f"Start from the top. {SIGNS}"])
    return Step(text, (), figure_for(scheme.assembly.structure, storey_picture, scheme))
