"""A straight beam with no axial action: why its axial redundants are zero, and the statics if it has no others."""

from collections.abc import Iterator, Sequence

from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import CompatibilityEquations
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.chapters.ch07_indeterminate.worked.finishing import diagram_panels
from strmech.core.statics.actions import Action
from strmech.core.structure import Structure
from strmech.core.text import join_names, signed_sum, sub
from strmech.kit.drawing.results import result_picture
from strmech.kit.notation import amount, factor, sign_and_rest
from strmech.kit.worked.steps import Step, figure


def zero_axial_sentence(structure: Structure, axial: Sequence[Redundant]) -> str:
    """Why the axial redundants of a straight beam are zero."""
    forces = join_names((redundant.words(structure) for redundant in axial), most=4)
    conclusion = "the axial redundant is zero" if len(axial) == 1 else "each axial redundant is zero"
    return f"The beam is straight and nothing acts along its axis, so {conclusion}: {forces}."


def statics_steps(found: CompatibilityEquations, loads: Sequence[Action]) -> Iterator[Step]:
    """The reactions and the diagrams. `loads` are the resultants of the loads."""
    result = found.final.result
    structure = found.primary.structure
    if _is_simply_supported(structure):
        text = "What is left is a simply supported beam. Take moments about each support, counter-clockwise positive."
        first, second = structure.supports
        lines = (_moment_equation(found, loads, first, second), _moment_equation(found, loads, second, first))
        yield Step(text, lines, figure(result_picture, result, ("reactions",)))
    else:
        text = (
            "What is left is statically determinate, so equilibrium alone gives its reactions. For that working, "
            "use worked.reactions(structure)."
        )
        yield Step(text, picture=figure(result_picture, result, ("reactions",)))
    if panels := diagram_panels(result):
        text = "With the reactions known, the method of sections gives the diagrams."
        yield Step(text, picture=figure(result_picture, result, panels))


def _is_simply_supported(structure: Structure) -> bool:
    """Whether the beam is horizontal and stands on two supports, neither of which restrains rotation."""
    links = [link for support in structure.supports.values() for link in support.links]
    vertical_links = [link for link in links if link.kind == "fy"]
    _, level = next(iter(structure.nodes.values()))
    is_level = not any(y - level for _, y in structure.nodes.values())
    is_free_to_rotate = all(link.kind != "m" for link in links)
    return is_level and is_free_to_rotate and len(structure.supports) == len(vertical_links) == 2


def _moment_equation(found: CompatibilityEquations, loads: Sequence[Action], centre: str, node: str) -> str:
    """ΣM = 0 about the support `centre`, and the reaction at `node` that follows."""
    structure = found.primary.structure
    point = structure.nodes[centre]
    arm = structure.nodes[node][0] - point[0]
    sense, _ = sign_and_rest(arm)
    symbol = sub("R", node)
    terms = [(sense, f"{symbol}·{factor(arm if sense > 0 else -arm)}")]
    moments = [load.moment(point) for load in loads]
    terms += [sign_and_rest(moment) for moment in moments if moment]
    reaction = amount(found.final.result.reaction(node)[1], structure.units.force)
    return f"{sub('ΣM', centre)} = {signed_sum(terms)} = 0,  so  {symbol} = {reaction}"
