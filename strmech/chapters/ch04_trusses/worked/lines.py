"""The influence line of a bar by the static method: a left line, a right line and transfer lines."""

from collections.abc import Sequence

from strmech.chapters.ch04_trusses.figures.truss_lines import construction_picture
from strmech.chapters.ch04_trusses.mechanics.cuts import describe_cut, equation_of, point_name
from strmech.chapters.ch04_trusses.mechanics.lines import (
    BarLineConstruction,
    Ordinates,
    _reaction_ordinates,
    clean_ordinate,
    constructions,
    deck_of,
    reaction_lines,
)
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.by_sections import detour
from strmech.core.statics.influence import Effect, muller_breslau_shape
from strmech.core.structure import Structure
from strmech.core.text import join_names, number, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


def _reactions_step(truss: Truss, deck: Sequence[str], built: Sequence[BarLineConstruction]) -> Step:
    text = f"A unit downward load stands at x. It reaches the truss only at the joints {join_names(deck, 14)}."
    if not any(each.cut.kept.intersection(truss.structure.supports) for each in built):
        return Step(f"{text} One part has no support, so no reaction is needed.")
    if lines := reaction_lines(truss):
        formulas = tuple(f"{unknown.symbol} = {line}" for unknown, line in lines.items())
        return Step(f"{text} Equilibrium of the whole truss gives the reactions.", formulas)
    rows = ((u.symbol, *map(number, row.values())) for u, row in _reaction_ordinates(truss, deck).items())
    text += " There are more than three reactions; their ordinates are taken from the general solver."
    return Step(text, table=(("Load at", *deck), *rows))


def _check(truss: Truss, built: BarLineConstruction) -> list[Step]:
    lines = [branch.straight for branch in built.branches if branch.straight]
    point = built.cut.aim.point
    if len(lines) < 2 or len(built.cut.kept) == 1:
        return []
    if point is None:
        slopes = " and ".join(number(line.slope) for line in lines)
        return [Step(f"Check: a projection was used, so the two lines must be parallel. Their slopes are {slopes}.")]
    values = " and ".join(number(line.at(point.real)) for line in lines)
    place = f"{point_name(truss, point)}, at x = {number(clean_ordinate(point.real))}"
    return [Step(f"Check: the two lines must meet under the moment point {place}. There they give {values}.")]


def compared_line(truss: Truss, bar: str, ordinates: Ordinates) -> tuple[Comparison, ...]:
    shape = muller_breslau_shape(truss.structure, Effect("N", member=bar, at=truss.structure.members[bar].length / 2))
    return tuple(
        Comparison(sub("y", node), y, clean_ordinate(shape.displacement(node).uy)) for node, y in ordinates.items()
    )


def unloaded_truss(structure: Structure, method: str) -> Truss:
    return Truss(checked_for_hand_method(structure, method).unloaded(), method)


def influence_line(structure: Structure, bar: str, path: str | Sequence[str] = "bottom") -> Worked:
    """The influence line of a bar by cutting. The answer "y_A" is the force with a unit load on the deck joint A.

    `path` is "top", "bottom" or the joints of the deck. The structure's own loads play no part.
    """
    truss = unloaded_truss(structure, "The influence line of a bar")
    bar, deck = truss.bar(bar), deck_of(truss, path)
    built = constructions(truss, bar, deck)
    steps = [*detour([each.cut for each in built]), _reactions_step(truss, deck, built)]
    for each in built:
        free = not each.cut.kept.intersection(structure.supports)
        use = "the part with no support" if free else "the part that the load is not on"
        use = "that joint" if len(each.cut.kept) == 1 else use
        lead = f"Take bar {each.cut.bar}. " * (len(built) > 1)
        text = f"{lead}{describe_cut(each.cut)} {equation_of(truss, each.cut).why} Each time, use {use}."
        formulas = tuple(f"{b.name} ({join_names(b.joints, 14)}):  {b.formula}" for b in each.branches)
        panels = join_names(f"{a}–{b}" for a, b in each.transfers)
        join = f" The deck is cut in {panels}: there a transfer line joins the two ordinates." * bool(panels)
        picture = figure(construction_picture, truss, each)
        steps += [Step(text, formulas), Step(f"Draw each line under its own joints.{join}", (), picture)]
    steps += _check(truss, built[-1])
    return Worked(f"Influence line of bar {bar}", tuple(steps), compared_line(truss, bar, built[-1].ordinates), 1.0)
