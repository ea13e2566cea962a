"""The influence line of a bar by the equilibrium method: a left branch, a right branch and transfer lines."""

from collections.abc import Sequence

from strmech.chapters.ch04_trusses.figures.truss_lines import construction_picture
from strmech.chapters.ch04_trusses.mechanics.cuts import describe_cut, equation_of, point_name
from strmech.chapters.ch04_trusses.mechanics.lines import (
    BarLineConstruction,
    Branch,
    Ordinates,
    clean_ordinate,
    constructions,
    deck_of,
    reaction_lines,
    reaction_ordinates,
)
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.by_sections import detour
from strmech.chapters.ch04_trusses.worked.geometry import cut_geometry
from strmech.core.statics.influence import Effect, muller_breslau_shape
from strmech.core.structure import Structure
from strmech.core.text import factor, join_names, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.free_bodies.equations import Equation
from strmech.kit.worked.equation_lines import instruction
from strmech.kit.worked.geometry_lines import coefficient_lines, moment_centre_lines
from strmech.kit.worked.steps import Comparison, Sentence, Step, Worked, figure, staged


def _written(equation: Equation, *, is_loaded: bool) -> str:
    """The equation in names, with the downward unit force at z if its free body carries it."""
    terms = [term.in_names() for term in equation.terms({})]
    if is_loaded and equation.about is not None:
        x_centre = clean_ordinate(equation.about[0])
        terms.append((-1, f"1·(z − {factor(x_centre)})" if x_centre else "1·z"))
    elif is_loaded and (upward := clean_ordinate(equation.along[1])):
        terms.append((-upward, f"1·{number(abs(upward))}".removesuffix("·1")))
    return f"{equation.title} = {signed_sum(terms)} = 0"


def _reactions_step(truss: Truss, deck: Sequence[str], built: Sequence[BarLineConstruction]) -> Step:
    text = (
        "A downward unit force stands at the position z, measured along the x axis. The floor beams pass it to the "
        f"truss at the joints {join_names(deck, 14)}."
    )
    if not any(each.cut.kept.intersection(truss.structure.supports) for each in built):
        return Step(f"{text} One part has no support, so no reaction is needed.")
    if lines := reaction_lines(truss):
        formulas: list[str] = []
        for group in truss.reaction_moves:
            for equation in group.equations:
                formulas.append(Sentence(f"{equation.why} {instruction(equation)}.".strip()))
                formulas += [*moment_centre_lines(equation, {}), *coefficient_lines(equation, {})]
                formulas.append(_written(equation, is_loaded=True))
            results = ",  ".join(f"{unknown.symbol} = {lines[unknown]}" for unknown in group.found)
            if not formulas[-1].endswith(f" = {results}"):
                formulas[-1] += f"   ⇒   {results}"
        return Step(f"{text} Find the reactions from the equilibrium of the whole truss.", tuple(formulas))
    rows = ((u.symbol, *map(number, row.values())) for u, row in reaction_ordinates(truss, deck).items())
    text += " There are more than three reactions; their ordinates are taken from the general solver."
    return Step(text, table=(("Load at", *deck), *rows))


def _branch_step(branch: Branch, bar: str) -> Step:
    carries = "carries the unit force" if branch.is_loaded else "does not carry the unit force"
    text = (
        f"{branch.name.capitalize()}: the load is at {join_names(branch.joints, 14, 'or')}. "
        f"Use the free-body diagram of {branch.equation.body.name}, which {carries}."
    )
    solved = sub("N", bar) + branch.formula.removeprefix("N")
    return Step(text, (_written(branch.equation, is_loaded=branch.is_loaded), solved))


def _ordinates_step(truss: Truss, built: BarLineConstruction) -> Step:
    text = "Put the z of each deck joint into the formula that holds there."
    if built.transfers:
        panels = join_names(f"{a}–{b}" for a, b in built.transfers)
        text += f" The cut crosses the deck in {panels}. There a straight transfer line joins the two ordinates."
    table = (
        ("Load at", *built.ordinates),
        ("z", *(number(truss.points[joint].real) for joint in built.ordinates)),
        (sub("N", built.cut.bar), *map(number, built.ordinates.values())),
    )
    return Step(text, (), figure(construction_picture, truss, built), table)


def _check(truss: Truss, built: BarLineConstruction) -> list[Step]:
    lines = [branch.straight for branch in built.branches if branch.straight]
    point = built.cut.aim.point
    if len(lines) < 2 or len(built.cut.kept) == 1:
        return []
    if point is None:
        slopes = " and ".join(number(line.slope) for line in lines)
        return [Step(f"Check: we summed forces, so the two branches must be parallel. Their slopes are {slopes}.")]
    values = " and ".join(number(line.at(point.real)) for line in lines)
    place = f"{point_name(truss, point)}, at z = {number(clean_ordinate(point.real))}"
    return [Step(f"Check: the two branches must meet under the moment centre {place}. There they give {values}.")]


def _cut_steps(truss: Truss, built: BarLineConstruction) -> list[Step]:
    """The cut with its geometry, and the equation for the load on each part."""
    cut = built.cut
    geometry = cut_geometry(truss, cut, equation_of(truss, cut))
    opening = Step(f"{describe_cut(cut)} Draw the force in {cut.bar} as a tension.", tuple(geometry))
    return [opening, *(_branch_step(branch, cut.bar) for branch in built.branches)]


def line_steps(
    truss: Truss, bar: str, deck: Sequence[str], *, with_reactions: bool = True
) -> tuple[list[Step], Ordinates]:
    """The stages that find the influence line of a bar of an unloaded truss, and its ordinates."""
    *earlier, own = built = constructions(truss, bar, deck)
    steps = staged("Reactions", [_reactions_step(truss, deck, built)]) if with_reactions else []
    first = detour([each.cut for each in built])
    for each in earlier:
        first += [*_cut_steps(truss, each), _ordinates_step(truss, each)]
    steps += staged("Bars that must be found first", first)
    steps += staged("The cut and its equations", _cut_steps(truss, own))
    steps += staged("The influence line", [_ordinates_step(truss, own), *_check(truss, own)])
    return steps, own.ordinates


def compared_line(truss: Truss, bar: str, ordinates: Ordinates) -> tuple[Comparison, ...]:
    shape = muller_breslau_shape(truss.structure, Effect("N", member=bar, at=truss.structure.members[bar].length / 2))
    return tuple(
        Comparison(sub("y", node), y, clean_ordinate(shape.displacement(node).uy)) for node, y in ordinates.items()
    )


def unloaded_truss(structure: Structure, method: str) -> Truss:
    return Truss(checked_for_hand_method(structure, method).unloaded(), method)


def influence_line(structure: Structure, bar: str, path: str | Sequence[str] = "bottom") -> Worked:
    """The influence line of a bar by cutting. The answer "y_A" is the force with a unit force on the deck joint A.

    `path` is "top", "bottom" or the joints of the deck. The structure's own loads play no part.
    """
    return _solution(structure, bar, path, with_reactions=True)


def influence_lines(structure: Structure, wanted: Sequence[tuple[str, str]]) -> list[Worked]:
    """Several influence lines, each given as (bar, deck). Only the first solution finds the reactions."""
    return [_solution(structure, *each, with_reactions=index == 0) for index, each in enumerate(wanted)]


def _solution(structure: Structure, bar: str, path: str | Sequence[str], *, with_reactions: bool) -> Worked:
    truss = unloaded_truss(structure, "The influence line of a bar")
    bar = truss.bar(bar)
    steps, ordinates = line_steps(truss, bar, deck_of(truss, path), with_reactions=with_reactions)
    deck = f", for a {path} deck" if isinstance(path, str) and path in ("top", "bottom") else ""
    return Worked(f"Influence line of bar {bar}{deck}", tuple(steps), compared_line(truss, bar, ordinates), 1.0)
