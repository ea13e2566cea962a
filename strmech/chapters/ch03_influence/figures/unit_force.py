"""Pictures for building and loading an influence line by hand."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from strmech.chapters.ch03_influence.mechanics.matrices import InfluenceMatrix
from strmech.core.model.loads import NodeLoad
from strmech.core.model.parts import Point
from strmech.core.showing import html_of
from strmech.core.statics.influence import Effect, InfluenceLine
from strmech.core.statics.paths import Path
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing import markup
from strmech.kit.drawing.bodies import draw_body
from strmech.kit.drawing.canvas import UP, Canvas
from strmech.kit.drawing.influence import line_canvas, path_sheet
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.scene import Scene, column, grid
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.free_bodies.assembly import Body


def draw_unit_force(sheet: Sheet, at: complex, text: str = "1") -> None:
    sheet.arrow(at + 46 * UP, at + 4 * UP, "load")
    sheet.label(at + 46 * UP, text, "load", bold=True)


def section_points(structure: Structure, effect: Effect | None) -> list[Point]:
    """The section of the effect, if it has one that needs a dimension."""
    if effect and effect.member and structure.members[effect.member].type != "bar":
        return [structure.point(effect.member, effect.at)]
    return []


def _dimensioned(sheet: Sheet, effect: Effect | None, points: Sequence[Point] | None) -> Scene:
    sheet.dimensions(points, extra=section_points(sheet.structure, effect))
    return sheet.finish("The structure and the path of the load")


def path_picture(path: Path, effect: Effect | None) -> Scene:
    """The structure with its path, its section and their dimensions."""
    sheet = path_sheet(path, effect, fitting_scale(path.structure, 560, 170))
    return _dimensioned(sheet, effect, list(path.structure.nodes.values()))


def section_picture(line: InfluenceLine) -> Scene:
    """The same, with the structure's own loads."""
    sheet = path_sheet(line.path, line.effect, fitting_scale(line.path.structure, 560, 170))
    draw_loads(sheet)
    return _dimensioned(sheet, line.effect, None)


def stringers_picture(path: Path, effect: Effect | None, positions: Sequence[float]) -> Scene:
    """A girder with floor beams at these positions."""
    sheet = path_sheet(path, effect, fitting_scale(path.structure, 560, 170))
    draw_floor_beams(sheet, [sheet.at(path.point(z)) for z in positions])
    return _dimensioned(sheet, effect, [path.point(z) for z in positions])


def panel_picture(line: InfluenceLine) -> Scene:
    """An influence line for panel loading, under the girder with its floor beams."""
    canvas, _ = line_canvas(line, fitting_scale(line.path.structure, 560, 170))
    girder = stringers_picture(line.path, line.effect, line.function.breaks)
    return column(girder, canvas.finish(f"the influence line of {line.name}"))


def bodies_picture(bodies: Sequence[Body], path: Path, position: float) -> Scene:
    """The last free bodies of a derivation, with the unit force on those that carry it."""
    scenes, scale = [], fitting_scale(path.structure, 420, 130)
    for body in bodies[-3:]:
        sheet = Sheet(body.structure, scale)
        if len(body.loads) == len(body.structure.loads):
            draw_unit_force(sheet, sheet.at(path.point(position)), "1 at z")
        else:
            for load in (load for load in body.loads if isinstance(load, NodeLoad)):
                draw_unit_force(sheet, sheet.node(load.node), "share of 1")
        draw_body(sheet, replace(body, loads=()), {})
        scenes.append(sheet.finish(f"Free body: {body.name}"))
    return grid(scenes, width=860)


def loaded_picture(line: InfluenceLine) -> Scene:
    """The structure with its own loads, above the influence line."""
    scale = fitting_scale(line.path.structure, 560, 170)
    return column(section_picture(line), line_canvas(line, scale)[0].finish(f"the influence line of {line.name}"))


def draw_floor_beams(canvas: Canvas, feet: Sequence[complex]) -> None:
    """Stringers above the girder, resting on floor beams at these pixels."""
    canvas.lines(([foot, foot + 13 * UP] for foot in feet), "faint", width=3)
    canvas.lines(([a + 14 * UP + 2, b + 14 * UP - 2] for a, b in pairwise(feet)), width=2)


@html_of.register(InfluenceMatrix)
def matrix_html(matrix: InfluenceMatrix) -> str:
    """The matrix as a table, with a row for each influence line."""
    rows = ([line.name, *map(number, row)] for line, row in zip(matrix.lines, matrix.array.tolist()))
    return markup.table(["Unit force at z =", *map(number, matrix.points)], rows)
