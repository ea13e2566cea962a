"""Trusses: bar forces, cuts, the reference beam and the categories of bars."""

from collections.abc import Mapping

from strmech.chapters.ch04_trusses.mechanics.cuts import TrussCut, point_name
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing import loads
from strmech.kit.drawing.canvas import CLOCKWISE, DOWN, RIGHT, UP, alignment, page_direction, unit
from strmech.kit.drawing.diagrams import draw_bar_forces
from strmech.kit.drawing.results import force_panel
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet, extent, fitting_scale
from strmech.kit.free_bodies.assembly import Body
from strmech.kit.free_bodies.equations import Known

_CATEGORY_STYLES = {
    "I": ("ink", 1.6, False, "main truss only"),
    "II": ("reaction", 2.0, True, "sub-truss only"),
    "III": ("V", 8.0, False, "both"),
    "IV": ("M", 8.0, False, "main truss, and depends on the loaded chord"),
}
"""For each category of bar: its colour, its width in pixels, whether it is dashed, and its meaning."""

_HOLLOW = "IV"
"""The category that is drawn as a double line, so that it differs from III in more than its colour."""

# Lengths in pixels.
_THICK_BAR = 5.2  # as the sheet draws a bar of width 8
_LEGEND_SAMPLE = 34
_LEGEND_SPACING = 19


def truss_scale(structure: Structure) -> float:
    return fitting_scale(structure, 540, 200)


def forces_sheet(structure: Structure, forces: Mapping[str, float], scale: float | None = None) -> Sheet:
    """The loaded truss with these forces written on their bars, and the other bars in grey."""
    sheet = Sheet(structure, scale or truss_scale(structure))
    with sheet.given("ink", width=2):
        sheet.members([name for name in structure.members if name not in forces], "ghost")
    draw_bar_forces(sheet, forces)
    sheet.supports()
    loads.draw_loads(sheet)
    sheet.names()
    return sheet


def forces_picture(structure: Structure, forces: Mapping[str, float]) -> Scene:
    return forces_sheet(structure, forces).finish(
        "Bar forces: tension thin, compression thick, zero-force members dashed"
    )


def analogy_picture(structure: Structure, forces: Mapping[str, float], reference: Result) -> Scene:
    scale = truss_scale(structure)
    panels = (force_panel(reference, quantity, scale).shifted(extent(structure)[0] * scale) for quantity in "VM")
    return column(forces_sheet(structure, forces, scale).finish("The truss above its reference beam"), *panels)


def _ends(sheet: Sheet, cut: TrussCut, bar: str) -> tuple[complex, complex]:
    """The pixels of a cut bar's ends, that on the kept part first."""
    near, far = sorted(sheet.structure.members[bar].nodes, key=lambda node: node not in cut.kept)
    return sheet.node(near), sheet.node(far)


def mark_cut(sheet: Sheet, cut: TrussCut, share: float = 0.5) -> None:
    """A double stroke across each cut bar, at this share of its length from the kept part."""
    for near, far in (_ends(sheet, cut, bar) for bar in cut.bars):
        at, along = near + (far - near) * share, unit(far - near)
        sheet.lines(([at + along * (x - 7j), at + along * (x + 7j)] for x in (-2, 2)), "V", width=1.6)


def shows(structure: Structure, point: complex) -> bool:
    """Whether a moment centre is near enough to be drawn."""
    left, bottom, right, top = extent(structure)
    reach = 0.55 * max(right - left, top - bottom)
    return left - reach <= point.real <= right + reach and bottom - reach <= point.imag <= top + reach


def mark_point(sheet: Sheet, truss: Truss, cut: TrussCut) -> complex | None:
    """The moment centre, with the lines that meet there; returns its pixel if it is drawn."""
    point = cut.aim.point
    if point is None or not shows(sheet.structure, point):
        return None
    at = sheet.at((point.real, point.imag))
    nearest = (min(_ends(sheet, cut, bar), key=lambda end: round(abs(end - at), 6)) for bar in cut.lost)
    sheet.lines(([end, at] for end in nearest if abs(end - at) > 1), "faint", width=1, dash=True, bulk=0.3)
    sheet.dot(at, 8, "accent", fill=None, width=2)
    if (name := point_name(truss, point)) not in truss.points:
        sheet.label(at, name, "accent", gap=11, bold=True)
    return at


def _draw_lever_arm(sheet: Sheet, cut: TrussCut, point: complex) -> None:
    near, far = _ends(sheet, cut, cut.bar)
    along = unit(far - near)
    foot = near + along * ((point - near) / along).real
    sheet.line([near, foot], "accent", width=1, dash=True, bulk=0.3)
    sheet.line([point, foot], "accent", width=1.1)
    sheet.label((point + foot) / 2, f"c = {number(abs(foot - point) / sheet.scale)}", "accent", toward=along)


def _outer_side(sheet: Sheet, near: complex, far: complex) -> complex:
    """The side of a bar for its label, clear of both joints: below a bar of the bottom chord, and otherwise above."""
    _, bottom, _, _ = extent(sheet.structure)
    lowest = sheet.at((0, bottom)).imag
    is_at_the_bottom = min(near.imag, far.imag) > lowest - 1
    across = unit(far - near) * CLOCKWISE
    preferred = DOWN if is_at_the_bottom else UP + RIGHT / 10
    return across if alignment(across, preferred) > 0 else -across


def cut_sheet(truss: Truss, cut: TrussCut, body: Body, known: Known, scale: float | None = None) -> Sheet:
    """The kept part, `body`, with every force on it, the rest in grey, and the moment centre with the lever arm."""
    structure = truss.structure
    sheet = Sheet(structure, scale or truss_scale(structure))
    sheet.members([name for name in structure.members if name not in body.members], "ghost", width=1)
    with sheet.answer():
        if (point := mark_point(sheet, truss, cut)) is not None:
            _draw_lever_arm(sheet, cut, point)
    sheet.members(body.members)
    for bar in cut.bars:
        near, far = _ends(sheet, cut, bar)
        start, along, value = near + (far - near) * 0.25, unit(far - near), known.get(truss.unknown[bar])
        tip = start + along * min(38, 0.5 * abs(far - near))
        color = "V" if bar == cut.bar else "faint"
        sheet.line([near, start], width=2)
        with sheet.given():
            sheet.arrow(start + along * 3, tip, color, width=2.6 if bar == cut.bar else 1.6)
        text = truss.unknown[bar].symbol + ("" if value is None else f" = {number(value)}")
        with sheet.given() if value is None else sheet.answer():
            side = _outer_side(sheet, near, far)
            sheet.label((start + tip) / 2 + along * 8, text, color, toward=side, gap=9, bold=bar == cut.bar)
    with sheet.given():
        mark_cut(sheet, cut, 0.25)
    sheet.supports([node for node in structure.supports if node not in cut.kept], "ghost")
    for node in structure.nodes:
        sheet.dot(sheet.node(node), 3.4, "ink" if node in cut.kept else "ghost")
    loads.draw_loads(sheet, body.loads)
    for unknown, place, action in body.links:
        if unknown.is_reaction and (value := known.get(unknown)):
            along = page_direction(action.fx, action.fy)
            text = f"{unknown.symbol} = {number(value)}"
            loads.draw_force(sheet, sheet.node(place.node), along, text, "reaction", sheet.taken[place.node])
    sheet.names()
    return sheet


def cut_picture(truss: Truss, cut: TrussCut, body: Body, known: Known) -> Scene:
    sheet = cut_sheet(truss, cut, body, known)
    sheet.dimensions()
    return sheet.finish(f"The cut for bar {cut.bar}")


def categories_sheet(structure: Structure, kinds: Mapping[str, str], scale: float | None = None) -> Sheet:
    """Each bar in the line style of its category. See `draw_category_legend`."""
    sheet = Sheet(structure, scale or truss_scale(structure))
    for kind, (color, width, dash, _) in _CATEGORY_STYLES.items():
        bars = [bar for bar in kinds if kinds[bar] == kind]
        with sheet.given("ink", width=2):
            sheet.members(bars, color, width=width, dash=dash)
        if kind == _HOLLOW:
            with sheet.answer():
                sheet.members(bars, "paper", width=2)
    sheet.supports()
    sheet.joints()
    return sheet


def draw_category_legend(sheet: Sheet, kinds: Mapping[str, str]) -> None:
    """The line styles of the categories that occur, above everything so far."""
    _, top, _, _ = sheet.bounds()
    left = sheet.at((extent(sheet.structure)[0], 0)).real
    present = [kind for kind in _CATEGORY_STYLES if kind in kinds.values()]
    for count, kind in enumerate(reversed(present), 1):
        color, width, dash, meaning = _CATEGORY_STYLES[kind]
        start = complex(left, top - count * _LEGEND_SPACING)
        with sheet.answer():
            sheet.line([start, start + _LEGEND_SAMPLE], color, width=min(width, _THICK_BAR), dash=dash)
            if kind == _HOLLOW:
                sheet.line([start, start + _LEGEND_SAMPLE], "paper", width=2)
            sheet.text(start + _LEGEND_SAMPLE + 8, f"category {kind}: {meaning}", color, align=RIGHT, size=12)


def categories_picture(structure: Structure, kinds: Mapping[str, str]) -> Scene:
    sheet = categories_sheet(structure, kinds)
    sheet.names()
    draw_category_legend(sheet, kinds)
    return sheet.finish("The categories of the bars")
