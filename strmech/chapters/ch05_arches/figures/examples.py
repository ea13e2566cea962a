"""The arches of the lessons' examples, and the pieces from which their figures are put together."""

import math
from collections.abc import Mapping

from strmech.chapters.ch05_arches.figures.arches import mark
from strmech.chapters.ch05_arches.mechanics.rib import rib_of
from strmech.core.arch_builder import arch
from strmech.core.model.parts import Point
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.diagrams import Axis, draw_hatched_area, label_values
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import describe, loaded_sheet

PARABOLA = arch(16, 4)
ONE_FORCE = PARABOLA.force(4, fy=-40)
FOOTBRIDGE = arch(40, 8, shape="circle")
LOADED_FOOTBRIDGE = FOOTBRIDGE.force(10, fy=-75).distributed((20, 40), qy=-6, projected=True)

BESIDE = -0.01
"""The offset of a vertical dimension that stays on the height it measures, with its text to the right."""

_POINTS_ON_A_CURVE = 32


def axis_points(structure: Structure, start: float = 0, end: float | None = None) -> list[Point]:
    """Points of the axis from one x to another, close enough to be drawn as a curve."""
    rib = rib_of(structure)
    length = (rib.span if end is None else end) - start
    cuts = (rib.cut(start + length * i / _POINTS_ON_A_CURVE) for i in range(_POINTS_ON_A_CURVE + 1))
    return [(cut.x, cut.y) for cut in cuts]


def on_axis(structure: Structure, x: float) -> Point:
    return x, rib_of(structure).cut(x).y


def outline(structure: Structure, scale: float, *, supports: bool = False) -> Illustration:
    """The whole arch with its crown hinge and its names; as a free body, unless it has its `supports`."""
    figure = Illustration(scale)
    points = axis_points(structure)
    figure.member(*points)
    for point, name, side in ((points[0], "A", UP + LEFT), (points[-1], "B", UP + RIGHT)):
        if supports:
            figure.support(point, "pin")
        figure.name(point, name, side)
    figure.hinge(structure.nodes["C"])
    figure.name(structure.nodes["C"], "C", UP)
    return figure


def left_part(structure: Structure, x: float, scale: float, name: str = "K") -> Illustration:
    """The arch from A to a cut at x, with N, V and M in their positive senses."""
    figure = Illustration(scale)
    cut = rib_of(structure).cut(x)
    figure.member(*axis_points(structure, 0, x))
    figure.cut((cut.x, cut.y), (cut.cos, cut.sin))
    figure.name((0, 0), "A", UP + LEFT)
    figure.name((cut.x, cut.y), name, UP + LEFT)
    return figure


def draw_reactions(figure: Illustration, point: Point, vertical: str, horizontal: str = "", *, way: int = 1) -> None:
    """An upward reaction, and a horizontal one that points to the right or, with `way` = −1, to the left."""
    figure.force(point, (0, 1), vertical, "reaction", length=34)
    if horizontal:
        figure.force(point, (way, 0), horizontal, "reaction", length=34)


def draw_beam(figure: Illustration, span: float) -> None:
    """The reference beam, with its reactions in symbols."""
    figure.member((0, 0), (span, 0))
    for x, node, side in ((0, "A", LEFT), (span, "B", RIGHT)):
        draw_reactions(figure, (x, 0), sub("R⁰", node))
        figure.name((x, 0), node, side)
    figure.name((span / 2, 0), "C", DOWN, marked=True)


def slope_in_degrees(structure: Structure, x: float) -> float:
    return math.degrees(math.asin(rib_of(structure).cut(x).sin))


def with_sections(structure: Structure, scale: float, sections: Mapping[str, float]) -> Scene:
    """The structure with its loads and dimensions, and with named sections at these x."""
    sheet = loaded_sheet(structure, scale)
    rib = rib_of(structure)
    for name, x in sections.items():
        mark(sheet, rib.cut(x), name)
    sheet.names()
    sheet.dimensions(extra=[(x, 0) for x in sections.values()])
    return sheet.finish(describe(structure))


def plotted(
    function: Piecewise, scale: float, height: float, color: str, title: str, *, labelled: bool = True
) -> tuple[Illustration, Axis]:
    """A function of x with its values, `height` pixels upward for each unit, and its title on the left."""
    figure = Illustration(scale)
    axis = Axis(0j, RIGHT * scale, UP * height)
    draw_hatched_area(figure, function, axis, color)
    if labelled:
        label_values(figure, function.simplified(), axis, color, [])
    figure.line([axis.at(function.breaks[0]), axis.at(function.breaks[-1])], width=1.6)
    figure.text(axis.at(0) + 34 * LEFT, title, color, align=LEFT, bold=True)
    return figure, axis
