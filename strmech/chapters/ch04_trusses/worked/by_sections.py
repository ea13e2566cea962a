"""The method of sections."""

from collections.abc import Sequence

from strmech.chapters.ch04_trusses.figures.trusses import cut_picture
from strmech.chapters.ch04_trusses.mechanics.cuts import (
    NO_SINGLE_CUT,
    TrussCut,
    describe_cut,
    equation_of,
    required_chain,
)
from strmech.chapters.ch04_trusses.mechanics.truss import TENSION, Truss
from strmech.core.structure import Structure
from strmech.core.text import join_names, noun_with_names
from strmech.kit.free_bodies.assembly import Unknown
from strmech.kit.free_bodies.equations import Known
from strmech.kit.worked.equation_lines import known_lines, solved_lines
from strmech.kit.worked.geometry_lines import direction_lines
from strmech.kit.worked.solving import figure_for, finished
from strmech.kit.worked.steps import Step, Worked


def detour(chain: Sequence[TrussCut]) -> list[Step]:
    """Why more than one cut is needed, if it is."""
    first = noun_with_names("bar", (cut.bar for cut in chain[:-1]))
    return [Step(f"{NO_SINGLE_CUT.format(bar=chain[-1].bar)} So first find {first}.")] * (len(chain) > 1)


def cut_step(truss: Truss, cut: TrussCut, known: Known) -> tuple[Step, float]:
    """The step for one cut, and the force that it gives."""
    equation, unknown = equation_of(truss, cut), truss.unknown[cut.bar]
    force = truss.tidy(-equation.constant(known) / equation.coefficients[unknown])
    lines = [*known_lines([equation], known), *direction_lines([equation], known)]
    lines += solved_lines(equation, unknown, force, known)
    keep = f" Keep {equation.body.name}." * (len(cut.kept) > 1)
    found = f" We know {join_names(cut.helpers)} already." * bool(cut.helpers)
    lever_arm = equation.coefficients[unknown]
    picture = figure_for(
        truss.result.structure, cut_picture, truss, cut, equation.body, dict(known), also_shown=[lever_arm]
    )
    return Step(f"{describe_cut(cut)}{keep}{found} {equation.why}", tuple(lines), picture), force


def section(structure: Structure, bar: str, *, exact: bool = False) -> Worked:
    """The force in one bar, from a cut and a moment point or projection axis; from several cuts if one will not do.

    With `exact`, and for a truss in symbols, the working is in formulas and the answers are SymPy expressions.

    >>> import strmech as sm
    >>> bridge = sm.trusses.load_deck(sm.trusses.girder(18, 4, 6), "top", fy=-10)
    >>> round(section(bridge, "U2L3")["N_U2L3"], 6)
    6.25
    """
    truss = Truss(structure, "The method of sections", exact=exact)
    instead = "Use worked.trusses.joints, which solves the coupled equations, or worked.replacement."
    chain = required_chain(truss, truss.bar(bar), instead)
    steps = detour(chain)
    known: dict[Unknown, float] = {}
    if any(cut.kept.intersection(structure.supports) for cut in chain):
        steps += truss.reaction_steps()
        known = truss.reaction_values()
    else:
        steps.append(Step("The part that we keep has no support, so no reaction is needed."))
    steps.append(Step(TENSION))
    for cut in chain:
        step, known[truss.unknown[cut.bar]] = cut_step(truss, cut, known)
        steps.append(step)
    title = f"Bar {chain[-1].bar} by the method of sections"
    return finished(truss.result, title, steps, truss.compared(truss.bar_values(known)))
