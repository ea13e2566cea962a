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
from strmech.chapters.ch04_trusses.worked.geometry import cut_geometry
from strmech.core.structure import Structure
from strmech.core.text import join_names, noun_with_names
from strmech.kit.free_bodies.assembly import Unknown
from strmech.kit.free_bodies.equations import Known
from strmech.kit.worked.equation_lines import instruction, known_lines, result_text, solved_lines
from strmech.kit.worked.geometry_lines import coefficient_lines, moment_centre_lines
from strmech.kit.worked.load_steps import loads_step
from strmech.kit.worked.solving import figure_for, finished
from strmech.kit.worked.steps import Step, Worked, staged

_METHOD = "The method of sections"
_INSTEAD = "Use worked.trusses.joints, which solves the simultaneous equations, or worked.replacement."


def detour(chain: Sequence[TrussCut]) -> list[Step]:
    """Why more than one cut is needed, if it is."""
    if len(chain) == 1:
        return []
    first = noun_with_names("bar", (cut.bar for cut in chain[:-1]))
    return [Step(f"{NO_SINGLE_CUT.format(bar=chain[-1].bar)} So first find {first}.")]


def force_from_cut(truss: Truss, cut: TrussCut, known: Known) -> float:
    """The force in the bar that the cut is made for."""
    return truss.tidy(equation_of(truss, cut).solve_for(truss.unknown[cut.bar], known))


def cut_steps(truss: Truss, cut: TrussCut, known: Known) -> tuple[Step, Step]:
    """The step that makes a cut and finds its geometry, and the step that solves its equation."""
    equation = equation_of(truss, cut)
    unknown = truss.unknown[cut.bar]
    # A force that is known, but drops out of the equation, is drawn like the unknown ones.
    used = {each: value for each, value in known.items() if each.is_reaction or each.bar in cut.helpers}

    sentences = [describe_cut(cut)]
    if len(cut.kept) > 1:
        sentences.append(f"Keep {equation.body.name}.")
    if cut.helpers:
        sentences.append(f"We already know the force in {join_names(cut.helpers)}.")
    lever_arm = equation.coefficients[unknown]
    picture = figure_for(truss.result.structure, cut_picture, truss, cut, equation.body, used, also_shown=[lever_arm])
    geometry = Step(" ".join(sentences), tuple(cut_geometry(truss, cut, equation)), picture)

    # The step above derives the geometry in the way that suits a truss, so the general working for it is left out.
    general_geometry = [*moment_centre_lines(equation, used), *coefficient_lines(equation, used)]
    working = solved_lines(equation, unknown, force_from_cut(truss, cut, used), used)
    lines = [*known_lines([equation], used), *(line for line in working if line not in general_geometry)]
    positive = "" if equation.about is None else ", with counter-clockwise moments positive"
    return geometry, Step(f"{instruction(equation)}{positive}. The only unknown is {unknown.symbol}.", tuple(lines))


def steps_for_bar(truss: Truss, bar: str, known: Known) -> tuple[list[Step], dict[Unknown, float]]:
    """The steps that find one bar, and all that is known after them. `known` holds any reactions that are needed."""
    chain = [cut for cut in required_chain(truss, bar, _INSTEAD) if truss.unknown[cut.bar] not in known]
    if not chain:
        found_before = result_text(truss.result.structure, truss.unknown[bar], known[truss.unknown[bar]])
        return [Step(f"The force in {bar} was found above.", (found_before,))], dict(known)
    found = dict(known)
    steps = detour(chain)
    for cut in chain:
        steps += cut_steps(truss, cut, found)
        found[truss.unknown[cut.bar]] = force_from_cut(truss, cut, found)
    return steps, found


def results_step(truss: Truss, bars: Sequence[str], known: Known) -> Step:
    """The step that collects the forces in these bars."""
    unknowns = [truss.unknown[bar] for bar in bars]
    lines = tuple(result_text(truss.result.structure, unknown, known[unknown]) for unknown in unknowns)
    return Step("A positive force is a tension, and a negative force is a compression.", lines)


def _opening(truss: Truss, bars: Sequence[str]) -> tuple[list[Step], dict[Unknown, float]]:
    """The first stage, and the reactions if any of the cuts needs them."""
    cuts = [cut for bar in bars for cut in required_chain(truss, bar, _INSTEAD)]
    if any(cut.kept.intersection(truss.structure.supports) for cut in cuts):
        return staged("Reactions", truss.reaction_steps()), truss.reaction_values()
    no_reactions = Step("The part that we keep has no support, so no reaction is needed.")
    return staged("Loads", [no_reactions, *loads_step(truss.result.structure, truss.assembly.loads)]), {}


def section(structure: Structure, bar: str, *, exact: bool = False) -> Worked:
    """The force in one bar, from a cut and one equation of equilibrium; from several cuts if one is not enough.

    With `exact`, and for a truss in symbols, the working is in formulas and the answers are SymPy expressions.

    >>> import strmech as sm
    >>> bridge = sm.trusses.load_deck(sm.trusses.girder(18, 4, 6), "top", fy=-10)
    >>> round(section(bridge, "U2L3")["N_U2L3"], 6)
    6.25
    """
    truss = Truss(structure, _METHOD, exact=exact)
    bar = truss.bar(bar)
    steps, reactions = _opening(truss, [bar])
    (*geometry, equation), known = steps_for_bar(truss, bar, reactions)
    steps += staged("The cut and its geometry", [Step(TENSION), *geometry])
    steps += staged(f"The force in {bar}", [equation])
    title = f"Bar {bar} by the method of sections"
    return finished(truss.result, title, steps, truss.compared(truss.bar_values(known)))


def sections(structure: Structure, bars: Sequence[str]) -> Worked:
    """The forces in several bars, each as in `section`. The reactions are found once."""
    truss = Truss(structure, _METHOD, exact=False)
    bars = [truss.bar(bar) for bar in bars]
    steps, known = _opening(truss, bars)
    lead = [Step(TENSION)]
    for bar in bars:
        own_steps, known = steps_for_bar(truss, bar, known)
        steps += staged(f"Bar {bar}", lead + own_steps)
        lead = []
    steps += staged("Results", [results_step(truss, bars, known)])
    return finished(truss.result, _METHOD, steps, truss.compared(truss.bar_values(known)))
