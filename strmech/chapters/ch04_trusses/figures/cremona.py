"""The fields of a truss, and its Maxwell–Cremona diagram."""

import cmath
import math
from collections.abc import Mapping

from strmech.chapters.ch04_trusses.figures.trusses import truss_scale
from strmech.chapters.ch04_trusses.mechanics.fields import Fields
from strmech.core.text import amount
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP, Canvas, page_direction, unit
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.sheet import Sheet

_ENOUGH_ROOM = 30.0  # pixels between a name and the nearest other line
_LONGEST_SCALE_BAR = 121  # pixels

_MOST_LINES_ALL_NAMED = 15
"""In a diagram with more lines, a name is left out if there is no room for it."""


def _outside_force(sheet: Sheet, joints: tuple[str, str, str], force: complex) -> None:
    """An arrow at the middle one of three joints on the outline, kept outside the truss."""
    before, at, after = map(sheet.node, joints)
    back, along = unit(before - at), page_direction(force.real, force.imag)
    opening = cmath.phase((after - at) / back) % math.tau or math.tau
    free = [side for side in (-along, along) if 0.1 < cmath.phase(side / back) % math.tau < opening - 0.1]
    side, start = free[0] if free else -along, at
    if not free:
        start = at + back * cmath.rect(48, opening / 2) + along * 24
        sheet.line([at, start - along * 24], "faint", width=1, dash=True)
    color = "reaction" if joints[1] in sheet.structure.supports else "load"
    sheet.arrow(start + side * 5, start + side * 46, color, reverse=side == -along)
    sheet.label(start + side * 46, amount(abs(force), sheet.structure.units.force), color, toward=side)
    sheet.taken[joints[1]].append(side)


def fields_picture(fields: Fields) -> Scene:
    structure = fields.truss.structure
    sheet = Sheet(structure, truss_scale(structure))
    sheet.members()
    sheet.joints(pins=False)
    outer = list(fields.forces)
    for before, name in zip(outer[-1:] + outer, outer):
        border = fields.borders[name]
        _outside_force(sheet, (fields.borders[before][-1][0], *border[0]), fields.forces[name])
        start, end = map(sheet.node, border[len(border) // 2])
        sheet.label((start + end) / 2, name, "accent", toward=(end - start) * UP, gap=14, bold=True, size=16)
    for name, cell in fields.borders.items():
        if name not in outer:
            centre = fields.centre(cell)
            sheet.text(sheet.at((centre.real, centre.imag)), name, "accent", bold=True)
    sheet.names()
    return sheet.finish("The fields of the truss")


def _distance(point: complex, start: complex, end: complex) -> float:
    share = min(max(((point - start) / (end - start)).real, 0), 1)
    return abs(start + share * (end - start) - point)


def _lies_on(inner: list[complex], outer: list[complex]) -> bool:
    """Whether both ends of one line are within a pixel of another line."""
    return all(_distance(end, *outer) < 1 for end in inner)


def _label_line(
    canvas: Canvas, bar: str, lines: Mapping[str, list[complex]], ends: tuple[str, str], color: str
) -> None:
    """Name a bar's line where it is clear of the others. If it overlaps another, name its two points as well."""
    start, end = lines[bar]
    spots = [start + (end - start) * share for share in (0.5, 0.3, 0.7)]
    others = [line for other, line in lines.items() if other != bar]

    def clearance(spot: complex) -> float:
        return round(min([_ENOUGH_ROOM, *(_distance(spot, *line) for line in others)]), 3)

    overlaps = any(_lies_on(lines[bar], line) or _lies_on(line, lines[bar]) for line in others)
    text = f"{bar} ({ends[0]}–{ends[1]})" if overlaps else bar
    is_crowded = len(lines) > _MOST_LINES_ALL_NAMED
    canvas.label(max(spots, key=clearance), text, color, toward=(end - start) * UP, optional=is_crowded, size=12)


def diagram_picture(fields: Fields, points: Mapping[str, complex], forces: Mapping[str, float]) -> Scene:
    xs, ys = [point.real for point in points.values()], [point.imag for point in points.values()]
    canvas = Canvas(1 / max((max(xs) - min(xs)) / 560, (max(ys) - min(ys)) / 440))
    at = {name: canvas.at((point.real, point.imag)) for name, point in points.items()}
    outer = [at[name] for name in fields.forces]
    canvas.line([*outer, outer[0]], width=3)
    lines = {bar: [at[name] for name in fields.beside(bar)] for bar, N in forces.items() if N}
    for bar, (start, end) in lines.items():
        color, width = ("M", 1.6) if forces[bar] > 0 else ("load", 3.4)
        canvas.line([start, end], color, width=width)
        _label_line(canvas, bar, lines, fields.beside(bar), color)
    together: dict[tuple[float, float], list[str]] = {}
    for name, pixel in at.items():
        together.setdefault((round(pixel.real, 3), round(pixel.imag, 3)), []).append(name)
    for names in together.values():
        canvas.dot(at[names[0]], 3, "accent", fill="accent")
        side = RIGHT if names[0] in fields.forces else LEFT
        canvas.label(at[names[0]], ", ".join(names), "accent", toward=side, gap=7, bold=True)
    power_of_ten = 10.0 ** math.floor(math.log10(_LONGEST_SCALE_BAR / canvas.scale))
    length = max(n * power_of_ten for n in (1, 2, 5) if n == 1 or n * power_of_ten * canvas.scale <= _LONGEST_SCALE_BAR)
    corner = canvas.at((min(xs), min(ys))) + 34j
    canvas.line([corner - 4j, corner, corner + length * canvas.scale, corner + length * canvas.scale - 4j], "faint")
    canvas.text(
        corner + length * canvas.scale + 8, amount(length, fields.truss.structure.units.force), "faint", align=RIGHT
    )
    return canvas.finish("The Maxwell–Cremona diagram: tension thin, compression thick")
