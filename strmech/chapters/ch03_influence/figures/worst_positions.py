"""The figures of the lesson on the worst positions of moving loads."""

from collections.abc import Sequence

from strmech.chapters.ch03_influence.figures.examples import BRIDGE, COMPOUND, LORRY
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
from strmech.chapters.ch03_influence.figures.trains import draw_axles
from strmech.chapters.ch03_influence.mechanics.triangles import axle_positions
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene, column, row

_SCALE = 44
_MOMENT_CAPTION = "Influence line of M at K, in m"
_SHEAR_CAPTION = "Influence line of V at K"


def _bridge_plot(quantity: str, scale: float = _SCALE) -> Plot:
    return line_plot(BRIDGE.influence_line(quantity, at=4), scale)


def repaired_bridge() -> Scene:
    lorry = Illustration(_SCALE)
    positions = axle_positions(LORRY, 3.5, reverse=False)
    draw_axles(lorry, [(lorry.at((z, 0)), force) for z, force in zip(positions, LORRY.loads)], "kN")
    for index, z in enumerate(positions, 1):
        lorry.note((z, 0), f"axle {index}", "faint")
    add_dimensions(lorry, positions, offset=-44)
    return stacked(
        {
            "The loads of the lorry on one girder": lorry,
            "The girder": dimensioned_beam(BRIDGE, _SCALE, 4),
            _MOMENT_CAPTION: _bridge_plot("M").with_values(),
            _SHEAR_CAPTION: _bridge_plot("V").with_values(),
        }
    )


def crowd_on_the_shear_line() -> Scene:
    scale = 29
    scenes = []
    for caption, start, end, area in (("(a) For the maximum", 4, 12, "+"), ("(b) For the minimum", 0, 4, "−")):
        figure = dimensioned_beam(BRIDGE, scale, 4)
        figure.distributed((start, 0), (end, 0), "p = 9 kN/m")
        plot = _bridge_plot("V", scale).with_values()
        plot.shade(start, end, sub("Ω", area))
        scenes.append(column(figure.finish("The crowd on the girder"), panel(plot, f"{caption} of V at K")))
    return row(*scenes, gap=30)


def short_load_on_a_triangle() -> Scene:
    figure = beam_figure(BRIDGE, _SCALE, 4)
    figure.distributed((2, 0), (8, 0), "p")
    add_dimensions(figure, (2, 4, 8), (sub("c", 1), f"c − {sub('c', 1)}"), offset=-48)
    add_dimensions(figure, (0, 4, 12), ("a", "b"), offset=-74)
    plot = line_plot(BRIDGE.influence_line("M", at=4), _SCALE, height=66)
    plot.shade(2, 2.35, "dz, lost")
    plot.shade(8, 8.35, "dz, gained")
    plot.ordinate(2, sub("s", 1))
    plot.ordinate(8, sub("s", 2))
    plot.ordinate(4, "h", color="M")
    return stacked({"A uniform load of length c": figure, "The areas that change when it moves by dz": plot})


def tracked_crane_on_the_bridge() -> Scene:
    figure = dimensioned_beam(BRIDGE, _SCALE, 4, 2, 8)
    figure.distributed((2, 0), (8, 0), "p = 50 kN/m")
    plot = _bridge_plot("M").with_values()
    plot.shade(2, 8, "Ω")
    plot.ordinate(2)
    plot.ordinate(8)
    return stacked({"The crane in its worst position": figure, _MOMENT_CAPTION: plot})


def _lorry_on_line(quantity: str, positions: Sequence[float], loads: Sequence[float], scale: float) -> Plot:
    """An influence line of the bridge, with the lorry drawn above it and the ordinate under each axle."""
    plot = _bridge_plot(quantity, scale)
    road = 76 * UP
    plot.line([plot.axis.at(0) + road, plot.axis.at(12) + road], width=2.4)
    draw_axles(plot, [(plot.axis.at(z) + road, force) for z, force in zip(positions, loads)], "")
    for x, name in ((0, "A"), (4, "K"), (12, "B")):
        plot.label(plot.axis.at(x), name, "faint", toward=DOWN, bold=True)
    on_span = [z for z in positions if z > 0]
    for z in on_span:
        plot.ordinate(z)
    add_dimensions(plot, (0, *on_span, 12), offset=-44)
    return plot


def lorry_in_three_positions() -> Scene:
    scenes = []
    for index, (letter, offset) in enumerate(zip("abc", LORRY.offsets), 1):
        plot = _lorry_on_line("M", axle_positions(LORRY, 4 - offset, reverse=False), LORRY.loads, 30)
        scenes.append(panel(plot, f"({letter}) Axle {index} at K"))
    turned = _lorry_on_line("M", (1, 4, 6), LORRY.loads[::-1], 30)
    scenes.append(panel(turned, "(d) The lorry reversed, with axle 2 at K"))
    return column(row(*scenes[:2], gap=40), row(*scenes[2:], gap=40), gap=8, flush=True)


def train_on_a_triangle() -> Scene:
    plot = line_plot(BRIDGE.influence_line("M", at=4), _SCALE, height=66)
    level = 2.0
    plot.member((0, level), (12, level), width=2.4)
    for z, text in ((2, sub("Q", "left")), (4, "F"), (7.5, sub("Q", "right"))):
        plot.force((z, level), DOWNWARD, text, length=34)
    plot.ordinate(4, "h", color="M")
    plot.label(plot.axis.at(1.5, 1), "slope h/a", toward=UP + LEFT)
    plot.label(plot.axis.at(8.5, 7 / 6), "slope −h/b", toward=UP + RIGHT)
    add_dimensions(plot, (0, 4, 12), ("a", "b"), offset=-26)
    return plot.finish("An axle F over the peak of a triangle, and the resultants of the axles on each side")


def lorry_on_a_negative_triangle() -> Scene:
    positions = axle_positions(LORRY, 6, reverse=False)
    figure = dimensioned_beam(COMPOUND, _SCALE, 2, *positions)
    draw_axles(figure, [(figure.at((z, 0)), force) for z, force in zip(positions, LORRY.loads)], "kN")
    plot = line_plot(COMPOUND.influence_line("M", at=2), _SCALE, height=60, marked=positions)
    plot.ordinate(2, "4/3", color="M")
    for z, text in zip(positions, ("0", "−2/3", "−1/6")):
        plot.ordinate(z, text)
    add_dimensions(plot, (6, 8, 12), ("a = 2 m", "b = 4 m"), offset=-76)
    return stacked({"Axle 2 on the hinge": figure, _MOMENT_CAPTION: plot})


def lorry_on_the_shear_line() -> Scene:
    figure = dimensioned_beam(BRIDGE, _SCALE, 4, 6, 9)
    draw_axles(figure, [(figure.at((z, 0)), force) for z, force in zip((4.1, 6, 9), LORRY.loads)], "kN")
    plot = _bridge_plot("V").with_values()
    plot.ordinate(4, "")
    plot.ordinate(6)
    plot.ordinate(9)
    return stacked({"Axle 1 just to the right of K": figure, _SHEAR_CAPTION: plot})
