"""What follows the drawing live: the verdict, and the picture that was asked for."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from strmech.core.dynamics.modes import natural_modes
from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.model import beams
from strmech.core.model.loads import NodeLoad
from strmech.core.statics.influence import REACTIONS, Effect, InfluenceLine, influence_line
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import amount, count_with_noun, join_names, number
from strmech.kit.drawing import influence, results
from strmech.kit.drawing.modes import mode_panel
from strmech.kit.drawing.motions import draw_kinematics, verdict_words
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet, extent
from strmech.sketching.pad.plan import Plan
from strmech.sketching.pad.values import box_text

SHOWS = ("M", "V", "N", "reactions", "deflection", "influence", "mode")
_MOST_IN_SYMBOLS, _MOST_EFFORT = 8, 20


class AnswerRequest(NamedTuple):
    """What to show. An influence line is of `quantity` at `node`, or at a `share` of the length of `member`."""

    show: str | None = "M"
    case: str | None = None
    mode: int = 1
    quantity: str = "M"
    node: str | None = None
    member: str | None = None
    share: float = 0.5
    path: str = ""


class Answer(NamedTuple):
    """`tone` is "good" for a rigid structure, "bad" for one that is not, and otherwise empty."""

    verdict: str
    words: str
    scene: Scene | None = None
    tone: str = ""


def reactions_of(structure: Structure) -> list[Effect]:
    return [
        Effect(quantity, node)
        for node, support in structure.supports.items()
        for i, quantity in sorted(enumerate(REACTIONS), key=lambda each: each[1] != "fy")
        if any(link.direction[i] for link in support.links)
    ]


def effect_asked(structure: Structure, question: AnswerRequest) -> Effect:
    """The chosen reaction or section; if the drawing has none such, its first reaction or member."""
    if member := structure.members.get(question.member or ""):
        quantity = "N" if member.type == "bar" else question.quantity
        return Effect(quantity, None, question.member, question.share * member.length)
    name, first = next(iter(structure.members.items()))
    options = [*reactions_of(structure), Effect("N", None, name, first.length / 2)]
    return max(options, key=lambda x: (x.node == question.node is not None) * (1 + (x.quantity == question.quantity)))


def under_case(structure: Structure, question: AnswerRequest) -> Structure:
    return structure.under(question.case if question.case in structure.cases else None)


def answer(plan: Plan, question: AnswerRequest, size: complex, *, hurried: bool = False) -> Answer:
    """The picture is made for a pane of `size` pixels. In a hurry, symbols stand at their samples."""
    if plan.structure is None:
        return Answer("", "Nothing is drawn yet. The answers will appear here.")
    if question.show is None:
        return Answer("", "Choose what to show, and it will be worked out once.")
    structure = under_case(plan.shape, question)
    result, failure = None, ""
    try:
        result = solve(structure)
    except UnstableStructure as error:
        return _unstable(error.kinematics or structure.kinematics(), size)
    except ModelError as error:
        failure = _couple_on_hinge(structure) or str(error)
    kinematics = result.kinematics if result else structure.kinematics()
    if not kinematics.rigid:
        return _unstable(kinematics, size)
    verdict = (
        f"Statically {kinematics.verdict}"
        + f", {count_with_noun(kinematics.redundants, 'redundant restraint')}" * bool(kinematics.redundants)
    )
    try:
        if question.show in ("influence", "mode"):
            scene, words = (_mode if question.show == "mode" else _influence)(structure, question, size)
        elif result is None:
            return Answer(verdict + ".", failure, None, "good")
        elif not hurried and (exact := _in_symbols(plan, question, kinematics.redundants)):
            return Answer(
                verdict + ".", "The values are formulas; the shapes are drawn for sample values.", exact, "good"
            )
        else:
            scene, words = _diagram(result, question.show, size)
    except ModelError as error:
        return Answer(verdict + ".", str(error), None, "good")
    if plan.unknowns:
        samples = (f"{name} = {number(plan.structure.symbols.sample[name], 3)}" for name in plan.unknowns)
        words += f" These numbers are for the samples {join_names(samples)}."
    warning = (result.warning if result else None) or kinematics.warning
    return Answer(verdict + ".", f"⚠ {warning} {words}" if warning else words, scene, "good")


def _couple_on_hinge(structure: Structure) -> str:
    """How to mend a couple that stands on a hinge, in the names of the pad's boxes."""
    for node in (load.node for load in structure.loads if isinstance(load, NodeLoad) and load.m):
        members = {name: member for name, member in structure.members.items() if node in member.nodes}
        links = structure.supports[node].links if node in structure.supports else ()
        hinged = all("M" in member.releases[member.nodes.index(node)] for member in members.values())
        if hinged and not any(link.kind == "m" for link in links):
            name, member = next(iter(members.items()))
            return (
                f"The couple on the hinge {node} must act on one member. Select it, and type, say, {name} for “on” "
                f"and then {box_text(0 if member.start == node else member.length)} for “at”."
            )
    return ""


def _scale(structure: Structure, size: complex, margin: complex = 150 + 150j) -> float:
    left, bottom, right, top = extent(structure)
    return 1 / max((right - left) / max((size - margin).real, 80), (top - bottom) / max((size - margin).imag, 60))


def _steady(scene: Scene, structure: Structure, scale: float, size: complex) -> Scene:
    """In a frame the size of the pane, which stays centred on the structure as long as everything fits."""
    left, bottom, right, top = extent(structure)
    middle = complex(left + right, -bottom - top) * scale / 2
    edges = []
    for centre, room, low, high in zip((middle.real, middle.imag), (size.real, size.imag), scene.box, scene.box[2:]):
        first = min(max(centre - room / 2, high - room), low)
        edges.append((first, max(first + room, high)))
    (x0, x1), (y0, y1) = edges
    return replace(scene, box=(x0, y0, x1, y1))


def _unstable(kinematics: Kinematics, size: complex) -> Answer:
    structure = kinematics.structure
    sheet = Sheet(structure, _scale(structure, size))
    draw_kinematics(sheet, kinematics)
    scene = _steady(sheet.finish(kinematics.summary), structure, sheet.scale, size)
    words = kinematics.summary.partition(": ")[2] if structure.supports else "it has no supports yet."
    return Answer(verdict_words(kinematics).capitalize() + ":", words, scene, "bad")


def _diagram(result: Result, show: str, size: complex) -> tuple[Scene, str]:
    structure = result.structure
    margin = 220 + 200j if show == "reactions" else 150 + 150j
    scale = _scale(structure, size, margin - 0.25 * margin.real * results.is_level(structure))
    scene = _steady(results.panel_of(result, show, scale), structure, scale, size)
    if not structure.loads:
        return scene, "It has no loads yet."
    if show == "reactions":
        return scene, "The reactions are drawn in the directions in which they act."
    if show in ("M", "V") and not any(peak.value for peak in result.extremes(show)):
        axial = any(peak.value for peak in result.extremes("N"))
        return scene, f"{show} is zero everywhere." + " Choose N to see the axial forces." * axial
    ranges = []
    for quantity in ("ux", "uy") if show == "deflection" else (show,):
        low, high = (peak.value for peak in result.extremes(quantity))
        top = amount(high, structure.units.of(quantity))
        ranges.append(f"{quantity} runs from {number(low)} to {top}" if low != high else f"{quantity} = {top}")
    return scene, "; ".join(ranges) + "."


def _in_symbols(plan: Plan, question: AnswerRequest, redundants: int) -> Scene | None:
    """The picture with formulas, for a drawing in symbols that is small enough to get them at once."""
    effort = len(plan.unknowns) * (redundants + 1)
    if plan.structure and 0 < effort <= _MOST_EFFORT and len(plan.structure.members) <= _MOST_IN_SYMBOLS:
        with suppress(ModelError):
            return under_case(plan.structure, question).solve(exact=True).picture(question.show or "M")
    return None


def _mode(structure: Structure, question: AnswerRequest, size: complex) -> tuple[Scene, str]:
    if not structure.masses and not any(member.mass for member in structure.members.values()):
        raise ModelError("Nothing has mass yet. Add one with the Mass tool, or type a mass per length for a member.")
    modes, scale = natural_modes(structure, question.mode), _scale(structure, size)
    if not len(modes):
        raise ModelError("No mass is free to move, so there is no mode.")
    mode = modes[len(modes) - 1]
    words = f"Mode {mode.number} has ω = {number(mode.omega)}."
    words += f" There is no mode {question.mode}." * (mode.number < question.mode)
    return _steady(mode_panel(mode, scale), structure, scale, size), words


def usual_path(structure: Structure) -> str:
    """Where the unit force walks unless told: under a truss, over a frame, and along a beam or an arch."""
    if beams.chain(structure):
        return ""
    return "bottom" if all(member.is_link for member in structure.members.values()) else "top"


def _influence(structure: Structure, question: AnswerRequest, size: complex) -> tuple[Scene, str]:
    effect, words = effect_asked(structure, question), question.path or usual_path(structure)
    path = words if words in ("top", "bottom") else words.replace(",", " ").split() or None
    try:
        line = influence_line(structure, effect, path, horizontal=True)[0]
    except ModelError:
        line = influence_line(structure, effect, path)[0]
    low, high = (number(peak.value) for peak in line.function.extremes())
    route = f"{line.path.nodes[0]} to {line.path.nodes[-1]}"
    return _line(line, size), f"As a unit force moves from {route}, {line.name} runs from {low} to {high}."


def _line(line: InfluenceLine, size: complex) -> Scene:
    """Under the structure; but alone, if a tall structure would leave it too narrow."""
    structure, title = line.path.structure, f"Influence line of {line.name}"
    scale, widest = (_scale(structure, room, 130 + 220j) for room in (size, size + 2000j))
    if scale > 0.7 * widest:
        above = influence.path_sheet(line.path, line.effect, scale).finish(title)
        return column(above, influence.line_canvas(line, scale)[0].finish(""))
    canvas, axis = influence.line_canvas(line, widest)
    base = canvas.bounds()[3] + 12
    for node, x in zip(line.path.nodes, line.path.stations) if len(line.path.legs) < 12 else ():
        canvas.text(complex(axis.at(x).real, base), node, "faint", bold=True)
    canvas.heading(title)
    return canvas.finish(title)
