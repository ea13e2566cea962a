"""The panels of a solved structure: reactions, diagrams and the deflected shape."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from strmech.core.model import beams, fields
from strmech.core.settings import settings
from strmech.core.showing import picture_of
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, number
from strmech.kit.drawing import diagrams, loads
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP
from strmech.kit.drawing.scene import Scene, column, grid
from strmech.kit.drawing.scheme import describe, loaded_sheet
from strmech.kit.drawing.sheet import Sheet, extent, fitting_scale

PANELS = ("reactions", "M", "V", "N", "deflection")
_NAMES = {"M": "Bending moment", "V": "Shear force", "N": "Axial force"}


def is_level(structure: Structure) -> bool:
    _, bottom, _, top = extent(structure)
    return bottom == top


def panel_scale(structure: Structure) -> float:
    """Beams and trusses go one under another at full width; frames go two to a row."""
    left, bottom, right, top = extent(structure)
    return fitting_scale(structure) if right - left > 2.6 * (top - bottom) else fitting_scale(structure, 280, 220)


@picture_of.register(Result)
def result_picture(result: Result, panels: Sequence[str] = ()) -> Scene:
    wanted = [fields.choice(panel, PANELS, "picture", "a panel") for panel in panels]
    if not wanted:
        wanted = [panel for panel in PANELS if panel not in _NAMES or any(x.value for x in result.extremes(panel))]
    scale = panel_scale(result.structure)
    scenes = [panel_of(result, panel, scale) for panel in wanted]
    return column(*scenes) if is_level(result.structure) else grid(scenes)


def panel_of(result: Result, panel: str, scale: float) -> Scene:
    if panel == "reactions":
        sheet = reactions_sheet(result, scale)
        sheet.dimensions()
        sheet.heading(result.structure.title[:60] or "Loads and reactions")
        return sheet.finish(describe(result.structure))
    return deflection_panel(result, scale) if panel == "deflection" else force_panel(result, panel, scale)


def reactions_sheet(result: Result, scale: float, *, whole: bool = False) -> Sheet:
    sheet = loaded_sheet(result.structure, scale, whole=whole)
    if sheet.detailed:
        loads.reactions(sheet, result.reactions.items())
    sheet.names()
    return sheet


def force_panel(result: Result, quantity: str, scale: float, *, span: tuple[float, float] | None = None) -> Scene:
    """The diagram of N, V or M. `span` fixes the lowest and highest value, so that a live picture keeps its scale."""
    return force_sheet(result, quantity, scale, span=span).finish(_summary(result, quantity))


def _summary(result: Result, quantity: str) -> str:
    low, high = result.extremes(quantity)
    return f"{quantity} from {number(low.value)} to {amount(high.value, result.structure.units.of(quantity))}"


def force_sheet(
    result: Result, quantity: str, scale: float, *, span: tuple[float, float] | None = None, signed: bool = True
) -> Sheet:
    """An amplitude that is not `signed` has no tension side, so its heading names none."""
    structure = result.structure
    sheet = Sheet(structure, scale)
    functions = {name: result.diagram(quantity, name) for name in structure.members}
    size = max(map(abs, span)) if span else diagrams.largest(functions)
    lengths = sorted(member.length * scale for member in structure.members.values())
    level = is_level(structure)
    per_unit = (46 if level else min(44, max(lengths[len(lengths) // 2] * 0.4, 26 if sheet.detailed else 3))) / (
        size or 1
    )
    note, side = "", f", on the {settings.moment_side} side"
    if (
        quantity == "N"
        and all(m.is_link for m in structure.members.values())
        and not any(len(piece) > 1 or len(f.pieces) > 1 for f in functions.values() for _, _, piece in f.spans())
    ):
        diagrams.bar_forces(sheet, {name: function(0) for name, function in functions.items()})
        note = " (+ tension, − compression)"
    else:
        # The fibres go first: one drawn through a ringed minus would make it a plus.
        if quantity == "M" and sheet.detailed and not beams.spans(structure):
            diagrams.reference_fibres(sheet)
        diagrams.diagram(sheet, quantity, functions, per_unit=per_unit)
        note = side * (quantity == "M" and not level)
    left, bottom, right, top = extent(structure)
    if not sheet.detailed:
        note += ": " + _summary(result, quantity).partition(" ")[2]
    label = ", ".join(filter(None, (quantity, structure.units.of(quantity))))
    if level and sheet.detailed:
        origin = sheet.at((left, top))
        for value, room in zip(span or (), (-19, 19)):
            sheet.reserve(origin - 1j * (value * per_unit + room) * diagrams.side_of(quantity))
        sheet.reserve(origin - 26, sheet.at((right, top)) + 26)
        with sheet.given():
            sheet.text(origin - 30, label, quantity, align=LEFT, bold=True)
    else:
        if span:
            sheet.reserve_region(left, bottom, right, top, 72 + 50j)
        title = label if note else f"{_NAMES[quantity]} {label}"
        # The heading of a large structure holds its extremes.
        with sheet.given() if sheet.detailed else sheet.answer():
            sheet.heading(title + (note if signed else note.removeprefix(side)), quantity)
    if not size:
        sheet.label(sheet.at(((left + right) / 2, top)), "zero everywhere", quantity)
    return sheet


def displaced_axis(sheet: Sheet, result: Result, name: str, per_unit: float) -> list[list[complex]]:
    """The pixels of a member's displaced axis, a stroke for each piece."""
    ux, uy, strokes = result.diagram("ux", name), result.diagram("uy", name), []
    bent = result.structure.members[name].arc or any(len(piece) > 2 for *_, piece in result.diagram("v", name).spans())
    steps = 1 if not bent else 18 if sheet.detailed else 4
    for a, b in pairwise(uy.corners):
        points = [(x, ux(x), uy(x)) for x in (a + (b - a) * i / steps for i in range(steps))]
        points.append((b, ux.before(b), uy.before(b)))
        strokes.append([sheet.on(name, x) + complex(dx, -dy) * per_unit for x, dx, dy in points])
    return strokes


def deflection_panel(result: Result, scale: float) -> Scene:
    structure = result.structure
    sheet = Sheet(structure, scale)
    peaks = {key: max(result.extremes(key), key=lambda peak: float(f"{abs(peak.value):.9g}")) for key in ("uy", "ux")}
    size = max(abs(peak.value) for peak in peaks.values())
    per_unit = 26 / (size or 1)
    sheet.members(color="ghost", width=1.5)
    for node, support in structure.supports.items() if sheet.detailed else ():
        # A support goes with its node, which may roll or settle; a spring stays on the ground.
        ux, uy, _ = result.displacement(node)
        sheet.offset = 0j if support.kx or support.ky else complex(ux, -uy) * per_unit
        with sheet.given(shift=-sheet.offset):
            sheet.supports([node], "faint")
    sheet.offset = 0j
    strokes = {name: displaced_axis(sheet, result, name, per_unit) for name in structure.members}
    sheet.lines((stroke for each in strokes.values() for stroke in each), "accent", width=2.4 if sheet.detailed else 1)
    for name, member in structure.members.items() if sheet.detailed else ():
        for released, at in zip(member.releases, (strokes[name][0][0], strokes[name][-1][-1])):
            if "M" in released:
                sheet.dot(at, 3, "accent")
    bending = any(
        m.EI == 1 and any(x.value for x in result.diagram("M", n).extremes()) for n, m in structure.members.items()
    )
    defaults = ["EI = 1"] * bending + ["EA = 1"] * any(member.EA == 1 for member in structure.members.values())
    unit_stiffness = bool(defaults)
    for key, peak in peaks.items():
        if peak.member and abs(peak.value) > 0.03 * size:
            ux, uy, _ = result.deflection(peak.member, peak.position)
            at = sheet.on(peak.member, peak.position) + complex(ux, -uy) * per_unit
            sheet.dot(at, 2.6, None, fill="accent")
            text = f"{key} = {amount(peak.value, '' if unit_stiffness else structure.units.length)}"
            text *= bool(number(peak.value))
            sheet.label(at, text, "accent", toward=(RIGHT if key == "ux" else -1j) * peak.value, gap=6)
    sheet.heading("Deflected shape" + f", for {' and '.join(defaults)}" * unit_stiffness, "accent")
    return sheet.finish("deflected shape")


def beam_sheet(result: Result, scale: float, handles: Mapping[str, float], *, lift: float = 26) -> Sheet:
    """A loaded beam with its reactions, a handle over each x, and room enough for anything that may be dragged in."""
    sheet = reactions_sheet(result, scale)
    for name, x in handles.items():
        sheet.handle(sheet.at((x, 0)) + lift * UP, name)
    left, _, right, _ = extent(result.structure)
    sheet.reserve_region(left, 0, right, 0, 72 + 74j)
    sheet.dimensions()
    return sheet
