"""Influence lines of bars, with the lines that they are built from."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from strmech.chapters.ch04_trusses.figures.trusses import mark_cut, mark_point, shows, truss_scale
from strmech.chapters.ch04_trusses.mechanics.lines import BarLineConstruction, Ordinates
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet


def deck_sheet(structure: Structure, bar: str, deck: Sequence[str]) -> Sheet:
    """The unloaded truss, with a band along the deck and another on the bar."""
    sheet = Sheet(structure, truss_scale(structure))
    sheet.line([sheet.node(node) for node in deck], "load", width=9, opacity=0.22, bulk=0)
    with sheet.given():
        sheet.tint({"accent": [bar]})
    sheet.frame()
    sheet.names()
    return sheet


def ordinates_canvas(structure: Structure, ordinates: Ordinates, name: str, per_unit: float) -> tuple[Canvas, Axis]:
    """The ordinates under their joints, joined by straight lines and positive upward."""
    canvas = Canvas(truss_scale(structure))
    points = [(structure.nodes[node][0], y) for node, y in ordinates.items()]
    pieces = tuple((y0, (y1 - y0) / (x1 - x0)) for (x0, y0), (x1, y1) in pairwise(points))
    function = Piecewise(tuple(x for x, _ in points), pieces, noise=1e-10)
    axis = Axis(0j, RIGHT * canvas.scale, UP * per_unit)
    diagrams.draw_hatched_area(canvas, function, axis, "N")
    diagrams.label_values(canvas, function.simplified(), axis, "N", [])
    canvas.line([axis.at(points[0][0]), axis.at(points[-1][0])], width=1.6)
    canvas.lines(([axis.at(x) - 3j, axis.at(x) + 3j] for x, _ in points), width=1, bulk=0.2)
    with canvas.given():
        canvas.text(axis.at(points[0][0]) - 26, name, "N", align=LEFT, bold=True)
    return canvas, axis


def construction_canvas(truss: Truss, built: BarLineConstruction) -> tuple[Canvas, Axis]:
    """The line, with its left and right branches extended in dashes, and its transfer lines in bold."""
    xs = {node: truss.points[node].real for node in built.ordinates}
    point, reach = built.cut.aim.point, list(xs.values())
    if point is not None and shows(truss.structure, point):
        reach.append(point.real)
    ends = min(reach), max(reach)
    lines = [(b, b.straight) for b in built.branches if b.straight and b.name.endswith("branch")]
    peak = max(map(abs, built.ordinates.values())) or 1
    size = max([peak, *(abs(line.at(x)) / 1.8 for _, line in lines for x in ends)])
    canvas, axis = ordinates_canvas(truss.structure, built.ordinates, "N", 66 / size)
    with canvas.answer():
        for branch, line in lines:
            canvas.line([axis.at(x, line.at(x)) for x in ends], "faint", width=1.1, dash=True, bulk=0.6)
            x = ends[branch.name == "left branch"]
            side = UP if line.at(x) >= 0 else DOWN
            canvas.label(axis.at(x, line.at(x)), branch.name, "faint", toward=side, gap=8, size=12)
    for panel in built.transfers:
        canvas.line([axis.at(xs[node], built.ordinates[node]) for node in panel], "V", width=3.4)
    if point is not None and point.real in reach and len(lines) == 2:
        canvas.dot(axis.at(point.real, lines[0][1].at(point.real)), 6, "accent", fill=None, width=2)
    return canvas, axis


def cut_deck_sheet(truss: Truss, built: BarLineConstruction) -> Sheet:
    sheet = deck_sheet(truss.structure, built.cut.bar, list(built.ordinates))
    mark_cut(sheet, built.cut)
    with sheet.answer():
        mark_point(sheet, truss, built.cut)
    return sheet


def construction_picture(truss: Truss, built: BarLineConstruction) -> Scene:
    sheet = cut_deck_sheet(truss, built)
    sheet.dimensions()
    line = construction_canvas(truss, built)[0].finish("its influence line")
    return column(sheet.finish(f"The cut for bar {built.cut.bar}"), line)


def parts_canvases(structure: Structure, lines: Mapping[str, Ordinates]) -> dict[str, tuple[Canvas, Axis]]:
    """Several lines to one scale."""
    size = max(abs(y) for line in lines.values() for y in line.values()) or 1
    return {name: ordinates_canvas(structure, line, name, 44 / size) for name, line in lines.items()}


def parts_picture(structure: Structure, bar: str, lines: Mapping[str, Ordinates]) -> Scene:
    sheet = deck_sheet(structure, bar, list(lines["sum"]))
    drawn = (canvas.finish(name) for name, (canvas, _) in parts_canvases(structure, lines).items())
    return column(sheet.finish(f"Bar {bar}"), *drawn, gap=6)
