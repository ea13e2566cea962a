"""Two states of one structure side by side: their loads, their diagrams and their shapes."""

from strmech.core.model import beams
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.results import displaced_axis, is_level, reactions_sheet
from strmech.kit.drawing.scene import Scene, grid
from strmech.kit.drawing.sheet import Sheet, extent, fitting_scale


def half_scale(structure: Structure) -> float:
    """The scale at which two views stand side by side, or one under the other if the members need the room."""
    return fitting_scale(structure, 290, 190)


def draw_shape(sheet: Sheet, result: Result, per_unit: float | None = None) -> None:
    """The deflected shape, at `per_unit` pixels to a unit of displacement or else at a fixed size."""
    if per_unit is None:
        per_unit = 22 / (max(abs(peak.value) for key in ("ux", "uy") for peak in result.extremes(key)) or 1)
    strokes = (stroke for name in result.structure.members for stroke in displaced_axis(sheet, result, name, per_unit))
    sheet.lines(strokes, "accent", width=1.8, dash=True, bulk=0.5)


def both_states(
    first: Result, second: Result, titles: tuple[str, str] = ("Real system", "Virtual system"), *, shapes: bool = False
) -> Scene:
    """The loads and reactions of each, and with `shapes` how it deflects."""
    scenes = []
    for result, title in zip((first, second), titles):
        sheet = reactions_sheet(result, half_scale(first.structure), whole=result is second)
        if shapes:
            draw_shape(sheet, result)
        if result is first:
            sheet.dimensions()
        sheet.heading(title)
        scenes.append(sheet.finish(title))
    return grid(scenes)


def diagram_sheet(result: Result, force: str, scale: float, color: str, *, size: float | None = None) -> Sheet:
    """The diagram of N, V or M; `size` is the value that is drawn at full height."""
    structure = result.structure
    sheet, functions = Sheet(structure, scale), {name: result.diagram(force, name) for name in structure.members}
    largest = diagrams.largest_of_all(functions)
    constant = all(len(f.pieces) == 1 and len(f.pieces[0]) <= 1 for f in functions.values())
    if force == "N" and constant and all(member.is_link for member in structure.members.values()):
        diagrams.draw_bar_forces(sheet, {name: function(0) for name, function in functions.items()})
    else:
        height = 36 if sheet.detailed or is_level(structure) else 8
        if force == "M" and sheet.detailed and not beams.spans(structure):
            diagrams.draw_reference_fibres(sheet)
        diagrams.draw_diagram(sheet, force, functions, per_unit=height / (size or largest or 1), color=color)
    if not largest:
        left, _, right, top = extent(structure)
        sheet.label(sheet.at(((left + right) / 2, top)), "zero everywhere", color)
    return sheet


def both_diagrams(first: Result, second: Result, force: str, symbols: tuple[str, str] | None = None) -> Scene:
    """One force in the real and the virtual system, or in two states with these symbols."""
    real = ", ".join(filter(None, (force, first.structure.units.of(force))))
    titles = symbols or (f"Real system: {real}", f"Virtual system: {force.lower()}")
    scenes = []
    for result, title, color in zip((first, second), titles, (force, "reaction")):
        sheet = diagram_sheet(result, force, half_scale(first.structure), color)
        sheet.names()
        sheet.heading(title, color)
        scenes.append(sheet.finish(title))
    return grid(scenes)
