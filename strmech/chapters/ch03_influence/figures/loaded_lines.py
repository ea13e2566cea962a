"""The figures of the lesson on fixed loads and floor beams."""

from itertools import pairwise

from strmech.chapters.ch03_influence.figures.examples import COMPOUND, FLOOR_BEAMS, GIRDER, HOIST
from strmech.chapters.ch03_influence.figures.lesson_parts import (
    DOWNWARD,
    Plot,
    add_dimensions,
    beam_figure,
    dimensioned_beam,
    line_plot,
    panel,
    stacked,
)
from strmech.core.builders import beam
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.diagrams import samples
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene, column

_SCALE = 48
_M_0 = sub("M", 0)
_MOMENT_CAPTION = "Influence line of M at K, in m"
_SHEAR_CAPTION = "Influence line of V at K"


def _hoist_plot(quantity: str, *marked: float) -> Plot:
    return line_plot(HOIST.influence_line(quantity, at=3), _SCALE, marked=marked).with_values()


def hoist_beam_with_forces() -> Scene:
    figure = dimensioned_beam(HOIST, _SCALE, 3, 2, 6)
    for index, (z, force) in enumerate(((2, 20), (6, 30), (11, 10)), 1):
        figure.force((z, 0), DOWNWARD, f"{sub('F', index)} = {force} kN", length=36)
    moment, shear = _hoist_plot("M", 2, 6), _hoist_plot("V", 2, 6)
    for plot in (moment, shear):
        plot.ordinate(2)
        plot.ordinate(6)
        plot.ordinate(11, "")
    return stacked({"The beam, with three forces": figure, _MOMENT_CAPTION: moment, _SHEAR_CAPTION: shear})


def _piece_of_beam() -> tuple[Illustration, Plot]:
    """A length of any beam, and one straight piece of an influence line under it."""
    figure = Illustration(56)
    figure.member((0, 0), (8, 0))
    return figure, Plot(Piecewise((0.0, 8.0), ((0.3, 0.1),), 0.0), 56, "reaction", height=56)


def strip_of_a_distributed_load() -> Scene:
    figure, plot = _piece_of_beam()
    figure.distributed((1.5, 0), (6.5, 0), "", color="ghost")
    figure.note((1.5, 0.3), "q", "load", LEFT)
    figure.force((3, 0), DOWNWARD, "q dz", length=44)
    add_dimensions(figure, (0, 2.8, 3.2), ("z", "dz"), offset=-26)
    plot.shade(1.5, 6.5, "Ω, the area under the load")
    plot.ordinate(3, "s")
    return stacked({"A distributed load, as a row of small forces": figure, "An influence line": plot})


def hoist_beam_with_uniform_load() -> Scene:
    figure = dimensioned_beam(HOIST, _SCALE, 3)
    figure.distributed((0, 0), (11, 0), "q = 4 kN/m")
    plot = _hoist_plot("M")
    plot.name_area(3.5, sub("Ω", 1))
    plot.name_area(10, sub("Ω", 2))
    return stacked({"The beam, with a uniform load": figure, _MOMENT_CAPTION: plot})


def hoist_beam_with_partial_load() -> Scene:
    figure = dimensioned_beam(HOIST, _SCALE, 3, 2, 6)
    figure.distributed((2, 0), (6, 0), "q = 4 kN/m")
    plot = _hoist_plot("V", 2, 6)
    plot.shade(2, 3, sub("Ω", 1))
    plot.shade(3, 6, sub("Ω", 2))
    plot.ordinate(2)
    plot.ordinate(6)
    return stacked({"A load on both sides of K": figure, _SHEAR_CAPTION: plot})


def resultant_over_a_straight_piece() -> Scene:
    figure, plot = _piece_of_beam()
    for index, z in enumerate((2, 6.5), 1):
        figure.force((z, 0), DOWNWARD, sub("F", index), length=30)
        plot.ordinate(z, sub("s", index))
    figure.force((4.5, 0), DOWNWARD, "Q", "accent", length=50)
    add_dimensions(figure, (0, 2), (sub("z", 1),), offset=-24)
    add_dimensions(figure, (0, 4.5), (sub("z", "Q"),), offset=-48)
    plot.ordinate(4.5, sub("s", "Q"), color="accent")
    plot.ordinate(0, sub("s", 0), color="faint")
    return stacked({"Forces, and their resultant Q": figure, "One straight piece, with the slope k": plot})


def hoist_beam_with_triangular_load() -> Scene:
    figure = dimensioned_beam(HOIST, _SCALE, 3, 10)
    figure.distributed((8, 0), (11, 0), "6 kN/m", (0, 30))
    figure.force((10, 0), DOWNWARD, "Q = 9 kN", "accent", length=62)
    plot = _hoist_plot("M", 10)
    plot.ordinate(10, "", color="accent")
    plot.label(plot.axis.at(10, -0.75), f"{sub('s', 'Q')} = −0.75", "accent", toward=DOWN + LEFT, gap=5)
    return stacked({"A triangular load, and its resultant Q": figure, _MOMENT_CAPTION: plot})


def couple_as_two_forces() -> Scene:
    figure, plot = _piece_of_beam()
    figure.force((3.5, 0), DOWNWARD, "F", length=36)
    figure.force((4.7, 0), (0, 1), "F", pulls=True, length=36)
    figure.note((5, 0.4), f"F dz = {_M_0}", "load", RIGHT)
    add_dimensions(figure, (0, 3.5, 4.7), ("z", "dz"), offset=-26)
    plot.ordinate(3.5, "s")
    plot.ordinate(4.7, "s + ds")
    return stacked({"A counter-clockwise couple, as two forces": figure, "An influence line": plot})


def hoist_beam_with_couple() -> Scene:
    figure = dimensioned_beam(HOIST, _SCALE, 3, 6)
    figure.moment((6, 0), 1, f"{_M_0} = 16 kN·m")
    plot = _hoist_plot("M")
    plot.label(plot.axis.at(6, 0.75), "slope −0.375", "load", toward=UP + RIGHT)
    return stacked({"The beam, with a couple": figure, _MOMENT_CAPTION: plot})


def compound_beam_with_loads() -> Scene:
    figure = dimensioned_beam(COMPOUND, _SCALE, 2, 10)
    figure.distributed((0, 0), (12, 0), "", (16, 16))
    figure.note((4, 0.4), "q = 5 kN/m", "load", UP)
    figure.force((8, 0), DOWNWARD, "F = 30 kN", length=54)
    figure.moment((10, 0), 1, "", toward=DOWN)
    figure.note((10.3, 0.4), f"{_M_0} = 12 kN·m", "load", UP)
    plot = line_plot(COMPOUND.influence_line("M", at=2), _SCALE).with_values()
    return stacked({"The beam, with its loads": figure, _MOMENT_CAPTION: plot})


def stringer_on_floor_beams() -> Scene:
    figure = Illustration(64)
    level = 1.7
    figure.member((0, level), (5, level), width=2.4)
    figure.support((0, level), "pin")
    figure.support((5, level), "roller")
    figure.force((2, level), DOWNWARD, "1", length=32)
    figure.dimensions([(x, level) for x in (0, 2, 5)], ["u", "d − u"], offset=-40)
    figure.note((5.3, level), "stringer", toward=RIGHT)
    figure.member((-1, 0), (6, 0), width=5)
    figure.note((6, 0), "girder", toward=RIGHT)
    figure.force((0, 0), DOWNWARD, "1 − u/d", length=34, toward=LEFT)
    figure.force((5, 0), DOWNWARD, "u/d", length=34, toward=RIGHT)
    add_dimensions(figure, (0, 5), ("panel length d",), offset=-28)

    direct = Piecewise((-1.0, 3.0, 6.0), ((0.3, 0.3), (1.5, -0.2)), 0.0)
    plot = Plot(Piecewise((0.0, 5.0), ((0.6, 0.1),), 0.0), 64, "M", height=50)
    plot.construction(*samples(direct))
    plot.label(plot.axis.at(3, 1.5), "for a force on the girder itself", "faint")
    for z, text in ((0, sub("s", 1)), (2, "s"), (5, sub("s", 2))):
        plot.ordinate(z, text)
    bridge = _labelled_girder(28, None)
    add_dimensions(bridge, (4, 8), ("one panel",))
    return stacked(
        {
            "The parts of the bridge": bridge,
            "A stringer passes the force to two floor beams": figure,
            "The influence line in this panel": plot,
        }
    )


def _labelled_girder(scale: float, section: float | None) -> Illustration:
    figure = beam_figure(GIRDER, scale, section)
    feet = [figure.at((x, 0)) for x in FLOOR_BEAMS]
    figure.lines(([foot, foot + 15 * UP] for foot in feet), "faint", width=4)
    figure.lines(([a + 17 * UP + 3, b + 17 * UP - 3] for a, b in pairwise(feet)), width=2)
    figure.label(figure.at((2, 0)) + 17 * UP, "stringer")
    figure.label(feet[2] + 42 * UP, "floor beam")
    figure.arrow(feet[2] + 42 * UP, feet[2] + 19 * UP, "faint", width=1, head=6)
    figure.note((10, 0), "girder")
    return figure


def girder_with_floor_beams() -> Scene:
    scale = 36
    figure = _labelled_girder(scale, 6)
    add_dimensions(figure, (0, 4, 6, 8, 12, 16))
    panels: dict[str, Illustration] = {"The girder": figure}
    for quantity, caption, height in (("M", _MOMENT_CAPTION, 38), ("V", _SHEAR_CAPTION, 28)):
        plot = line_plot(GIRDER.influence_line(quantity, at=6, panel=FLOOR_BEAMS), scale, height=height).with_values()
        plot.construction(*samples(GIRDER.influence_line(quantity, at=6).function))
        panels[f"{caption}; dashed: under direct loading"] = plot
    return stacked(panels)


def span_with_four_points() -> Scene:
    span = beam(5, pin=0, roller=5)
    figure = dimensioned_beam(span, 90, None, 1, 2, 3, 4)
    for z, force in enumerate((0.5, 2, 1, 4), 1):
        figure.force((z, 0), DOWNWARD, f"{force} kN", length=30)
        figure.name((z, 0), str(z), DOWN, marked=True)
    plot = line_plot(span.influence_line("M", at=2), 90, height=40)
    for z in (1, 2, 3, 4):
        plot.ordinate(z)
    return column(
        panel(figure, "(a) Four points, with their forces"),
        panel(plot, "(b) Influence line of M at point 2, in m: the second row of the matrix"),
    )
