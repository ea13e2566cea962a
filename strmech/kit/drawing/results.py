"""The panels of a solved structure: reactions, diagrams and the deflected shape.

Throughout, `scale` is pixels per unit of the model's length.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import median_high

from strmech.core.model import beams, fields
from strmech.core.settings import settings
from strmech.core.showing import picture_of
from strmech.core.statics.piecewise import Extreme, Piecewise
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, number
from strmech.kit.drawing import diagrams, loads
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP, page_vector
from strmech.kit.drawing.diagrams import ORDINATE_HEIGHT, ROOM_FOR_VALUE, TO_SYMBOL
from strmech.kit.drawing.scene import Scene, column, grid
from strmech.kit.drawing.scheme import describe, loaded_sheet
from strmech.kit.drawing.sheet import RIGID_THICKENING, Sheet, extent, fitting_scale, is_rigid

PANELS = ("reactions", "M", "V", "N", "deflection")
_FORCE_NAMES = {"M": "Bending moment", "V": "Shear force", "N": "Axial force"}

DEFLECTION_HEIGHT = 26
"""Displacements are magnified so that the largest is this many pixels."""

_WIDE_ASPECT = 2.6  # width over height
_LONGEST_TITLE = 60  # characters
_LEAST_SHARE_LABELLED = 0.03  # of the largest displacement

# Pixels kept free round a live picture, so that it holds still: at each side, and above and below.
_BEAM_END_MARGIN = 26
_FRAME_DIAGRAM_MARGIN = 72 + 50j
_BEAM_LOADS_MARGIN = 72 + 74j


def is_level(structure: Structure) -> bool:
    """Whether the whole structure lies on one horizontal line."""
    _, bottom, _, top = extent(structure)
    return bottom == top


def panel_scale(structure: Structure) -> float:
    """The scale for a panel. Beams and trusses go one under another at full width; frames go two to a row."""
    left, bottom, right, top = extent(structure)
    if right - left > _WIDE_ASPECT * (top - bottom):
        return fitting_scale(structure)
    return fitting_scale(structure, width=280, height=220)


def largest_value(result: Result, *quantities: str) -> float:
    """The largest absolute value of any of these quantities, anywhere in the structure."""
    return max(abs(peak.value) for quantity in quantities for peak in result.extremes(quantity))


@picture_of.register(Result)
def result_picture(result: Result, panels: Sequence[str] = ()) -> Scene:
    """These of the `PANELS`. By default all of them, but for a diagram that is zero everywhere."""
    wanted = [fields.choice(panel, PANELS, "picture", "a panel") for panel in panels]
    if not wanted:
        nonzero_forces = [quantity for quantity in _FORCE_NAMES if largest_value(result, quantity)]
        wanted = ["reactions", *nonzero_forces, "deflection"]
    scale = panel_scale(result.structure)
    scenes = [panel_of(result, panel, scale) for panel in wanted]
    return column(*scenes) if is_level(result.structure) else grid(scenes)


def panel_of(result: Result, panel: str, scale: float) -> Scene:
    """One of the `PANELS`."""
    if panel == "reactions":
        sheet = reactions_sheet(result, scale)
        sheet.dimensions()
        sheet.heading(result.structure.title[:_LONGEST_TITLE] or "Loads and reactions")
        return sheet.finish(describe(result.structure))
    if panel == "deflection":
        return deflection_panel(result, scale)
    return force_panel(result, panel, scale)


def reactions_sheet(result: Result, scale: float, *, whole: bool = False) -> Sheet:
    """A sheet with the structure, its loads, reactions and names. With `whole`, an inclined load is one arrow."""
    sheet = loaded_sheet(result.structure, scale, whole=whole)
    if sheet.detailed:
        loads.draw_reactions(sheet, result.reactions.items())
    sheet.names()
    sheet.label_rigid_members()
    return sheet


def beam_sheet(result: Result, scale: float, handles: Mapping[str, float], *, lift: float = 26) -> Sheet:
    """A loaded beam on y = 0 with its reactions and handles, and room enough for anything that may be dragged in.

    `handles` maps the name of each handle to its x in the model's units. They stand `lift` pixels above the beam.
    """
    sheet = reactions_sheet(result, scale)
    for name, x in handles.items():
        sheet.handle(sheet.at((x, 0)) + lift * UP, name)
    left, _, right, _ = extent(result.structure)
    sheet.reserve_region(left, 0, right, 0, _BEAM_LOADS_MARGIN)
    sheet.dimensions()
    return sheet


def force_panel(result: Result, quantity: str, scale: float, *, span: tuple[float, float] | None = None) -> Scene:
    """The diagram of "N", "V" or "M". `span` fixes the lowest and highest value, so a live picture keeps its scale."""
    sheet = force_sheet(result, quantity, scale, span=span)
    return sheet.finish(f"{quantity} {_range_text(result, quantity)}")


def _range_text(result: Result, quantity: str) -> str:
    lowest, highest = result.extremes(quantity)
    return f"from {number(lowest.value)} to {amount(highest.value, result.structure.units.of(quantity))}"


def force_sheet(
    result: Result, quantity: str, scale: float, *, span: tuple[float, float] | None = None, signed: bool = True
) -> Sheet:
    """The sheet of a `force_panel`, ready for more.

    An amplitude that is not `signed` has no tension side, so its heading names none.
    """
    structure = result.structure
    sheet = Sheet(structure, scale)
    functions = {name: result.diagram(quantity, name) for name in structure.members}
    size = max(map(abs, span)) if span else diagrams.largest_of_all(functions)
    level = is_level(structure)
    height = ORDINATE_HEIGHT if level else _frame_ordinate_height(sheet)
    per_unit = height / (size or 1)

    as_truss = quantity == "N" and _is_truss_with_constant_forces(structure, functions)
    if as_truss:
        diagrams.draw_bar_forces(sheet, {name: function(0) for name, function in functions.items()})
    else:
        # The fibres go first: one drawn through a ringed minus would make it a plus.
        if quantity == "M" and sheet.detailed and not beams.spans(structure):
            diagrams.draw_reference_fibres(sheet)
        diagrams.draw_diagram(sheet, quantity, functions, per_unit=per_unit)

    left, bottom, right, top = extent(structure)
    if level and sheet.detailed:
        _caption_beam_diagram(sheet, quantity, span, per_unit)
    else:
        if span:
            sheet.reserve_region(left, bottom, right, top, _FRAME_DIAGRAM_MARGIN)
        heading = _diagram_heading(result, quantity, as_truss=as_truss, signed=signed, with_range=not sheet.detailed)
        # A heading that holds the extremes is part of the answer.
        with sheet.given() if sheet.detailed else sheet.answer():
            sheet.heading(heading, quantity)
    if not size:
        sheet.label(sheet.at(((left + right) / 2, top)), "zero everywhere", quantity)
    return sheet


def _frame_ordinate_height(sheet: Sheet) -> float:
    """The pixels of the largest ordinate on a frame: 40 % of a typical member, within limits that keep it legible."""
    typical_length = median_high(member.length for member in sheet.structure.members.values())
    lowest = 26 if sheet.detailed else 3
    highest = 44
    return min(highest, max(typical_length * sheet.scale * 0.4, lowest))


def _is_truss_with_constant_forces(structure: Structure, axial_forces: Mapping[str, Piecewise]) -> bool:
    if not all(member.is_link for member in structure.members.values()):
        return False
    return all(len(N.pieces) == 1 and _highest_degree(N) < 1 for N in axial_forces.values())


def _highest_degree(function: Piecewise) -> int:
    return max(len(coefficients) - 1 for _, _, coefficients in function.spans())


def _symbol_with_unit(structure: Structure, quantity: str) -> str:
    unit = structure.units.of(quantity)
    return f"{quantity}, {unit}" if unit else quantity


def _caption_beam_diagram(sheet: Sheet, quantity: str, span: tuple[float, float] | None, per_unit: float) -> None:
    """Name the diagram at its left end, and keep room for its values."""
    left, _, right, y = extent(sheet.structure)
    left_end = sheet.at((left, y))
    right_end = sheet.at((right, y))
    if span:
        lowest, highest = span
        positive_side = UP * diagrams.side_of(quantity)
        sheet.reserve(left_end + positive_side * (lowest * per_unit - ROOM_FOR_VALUE))
        sheet.reserve(left_end + positive_side * (highest * per_unit + ROOM_FOR_VALUE))
    sheet.reserve(left_end - _BEAM_END_MARGIN, right_end + _BEAM_END_MARGIN)
    with sheet.given():
        sheet.text(left_end - TO_SYMBOL, _symbol_with_unit(sheet.structure, quantity), quantity, align=LEFT, bold=True)


def _diagram_heading(result: Result, quantity: str, *, as_truss: bool, signed: bool, with_range: bool) -> str:
    """The symbol with a note on how to read the diagram, or else with the name of the quantity."""
    heading = _symbol_with_unit(result.structure, quantity)
    if as_truss:
        heading += " (+ tension, − compression)"
    elif quantity == "M" and not is_level(result.structure):
        if signed:
            heading += f", on the {settings.moment_side} side"
    elif not with_range:
        heading = f"{_FORCE_NAMES[quantity]} {heading}"
    if with_range:
        heading += f": {_range_text(result, quantity)}"
    return heading


def displaced_axis(sheet: Sheet, result: Result, name: str, per_unit: float) -> list[list[complex]]:
    """The pixels of a member's displaced axis, a stroke for each piece, at `per_unit` pixels to a unit displacement."""
    ux = result.diagram("ux", name)
    uy = result.diagram("uy", name)
    is_curved = result.structure.members[name].arc is not None
    is_bent = _highest_degree(result.diagram("v", name)) > 1
    steps_on_a_curve = 18 if sheet.detailed else 4
    steps = steps_on_a_curve if is_curved or is_bent else 1

    strokes = []
    for start, end in pairwise(uy.corners):
        positions = [start + (end - start) * i / steps for i in range(steps)]
        stroke = [sheet.on(name, x) + page_vector(ux(x), uy(x)) * per_unit for x in positions]
        # The displacement may jump at the end of the piece.
        stroke.append(sheet.on(name, end) + page_vector(ux.before(end), uy.before(end)) * per_unit)
        strokes.append(stroke)
    return strokes


def deflection_panel(result: Result, scale: float) -> Scene:
    """The deflected shape, magnified, over the structure at rest, with the largest ux and uy marked."""
    structure = result.structure
    sheet = Sheet(structure, scale)
    peaks = {quantity: _larger_extreme(result, quantity) for quantity in ("uy", "ux")}
    size = max(abs(peak.value) for peak in peaks.values())
    per_unit = DEFLECTION_HEIGHT / (size or 1)

    sheet.members(color="ghost", width=1.5)
    if sheet.detailed:
        _draw_displaced_supports(sheet, result, per_unit)
    _draw_displaced_members(sheet, result, per_unit)

    # With a stiffness of 1, a displacement is a multiple of 1/EI or 1/EA, not a length.
    unit_stiffnesses = _unit_stiffnesses(result)
    length_unit = "" if unit_stiffnesses else structure.units.length
    for quantity, peak in peaks.items():
        if not peak.member or abs(peak.value) <= _LEAST_SHARE_LABELLED * size:
            continue
        ux, uy, _ = result.deflection(peak.member, peak.position)
        at = sheet.on(peak.member, peak.position) + page_vector(ux, uy) * per_unit
        sheet.dot(at, 2.6, None, fill="accent")
        # In a picture in symbols, a number that has no formula prints as nothing.
        text = f"{quantity} = {amount(peak.value, length_unit)}" if number(peak.value) else ""
        axis = RIGHT if quantity == "ux" else UP
        sheet.label(at, text, "accent", toward=axis * peak.value, gap=6)
    if structure.loads and not size:
        left, _, right, top = extent(structure)
        sheet.label(sheet.at(((left + right) / 2, top)), "nothing moves", "accent", gap=6)

    heading = "Deflected shape"
    if unit_stiffnesses:
        heading += f", for {' and '.join(unit_stiffnesses)}"
    sheet.heading(heading, "accent")
    return sheet.finish("deflected shape")


def _larger_extreme(result: Result, quantity: str) -> Extreme:
    """Sizes are compared to nine figures, so that rounding error does not choose between two equal ones."""
    return max(result.extremes(quantity), key=lambda peak: float(f"{abs(peak.value):.9g}"))


def _draw_displaced_supports(sheet: Sheet, result: Result, per_unit: float) -> None:
    """A support goes with its node, which may roll or settle; a spring stays on the ground."""
    for node, support in result.structure.supports.items():
        ux, uy, _ = result.displacement(node)
        has_spring = support.kx or support.ky
        shift = 0j if has_spring else page_vector(ux, uy) * per_unit
        sheet.offset = shift
        # While the answer is hidden, the support goes back to its place.
        with sheet.given(shift=-shift):
            sheet.supports([node], "faint")
    sheet.offset = 0j


def _draw_displaced_members(sheet: Sheet, result: Result, per_unit: float) -> None:
    strokes = []
    rigid_strokes = []
    hinges = []
    for name, member in result.structure.members.items():
        member_strokes = displaced_axis(sheet, result, name, per_unit)
        if is_rigid(member):
            rigid_strokes += member_strokes
        else:
            strokes += member_strokes
        ends = (member_strokes[0][0], member_strokes[-1][-1])
        hinges += [at for at, releases in zip(ends, member.releases) if "M" in releases]
    width = 2.4 if sheet.detailed else 1
    sheet.lines(strokes, "accent", width=width)
    sheet.lines(rigid_strokes, "accent", width=width * RIGID_THICKENING)
    if sheet.detailed:
        for at in hinges:
            sheet.dot(at, 3, "accent")


def _unit_stiffnesses(result: Result) -> list[str]:
    """Those of "EI = 1" and "EA = 1" that hold for some member. EI counts only in a member that bends."""
    members = result.structure.members

    def bends(name: str) -> bool:
        return any(peak.value for peak in result.diagram("M", name).extremes())

    statements = []
    if any(member.EI == 1 and bends(name) for name, member in members.items()):
        statements.append("EI = 1")
    if any(member.EA == 1 for member in members.values()):
        statements.append("EA = 1")
    return statements
