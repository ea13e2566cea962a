"""The figures of the lesson on envelopes and the absolute maximum moment."""

from strmech.chapters.ch03_influence.figures.examples import (
    BRIDGE,
    LORRY,
    PLATFORM,
    PLATFORM_LIVE_LOAD,
    RAILWAY_GIRDER,
)
from strmech.chapters.ch03_influence.figures.lesson_parts import (
    DOWNWARD,
    R_A,
    UPWARD,
    add_dimensions,
    beam_figure,
    dimensioned_beam,
    line_plot,
    stacked,
)
from strmech.chapters.ch03_influence.figures.trains import draw_axles
from strmech.chapters.ch03_influence.mechanics.envelopes import envelope
from strmech.core.builders import beam
from strmech.core.model.moving_loads import UniformLoad
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.diagrams import Axis, samples
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene

_SCALE = 44


def lines_of_any_section() -> Scene:
    figure = beam_figure(BRIDGE, _SCALE, 4)
    figure.force((4, 0.25), DOWNWARD, "F = 60 kN", length=30)
    add_dimensions(figure, (0, 4, 12), ("x", "l − x"))
    add_dimensions(figure, (0, 12), ("span l = 12 m",), offset=-80)
    moment = line_plot(BRIDGE.influence_line("M", at=4), _SCALE, height=40)
    moment.ordinate(4, "x(l − x)/l")
    shear = line_plot(BRIDGE.influence_line("V", at=4), _SCALE, height=36)
    shear.ordinate(4, "(l − x)/l")
    shear.ordinate(4, "−x/l", before=True)
    return stacked(
        {"A section at any x": figure, "Influence line of M at K": moment, "Influence line of V at K": shear}
    )


def envelopes_of_one_wheel() -> Scene:
    sections = [i / 4 for i in range(49)]
    panels = {}
    for kind, unit, ordinate in (("M", "kN·m", DOWN * 0.45), ("V", "kN", UP * 0.8)):
        figure = Illustration(_SCALE)
        axis = Axis(0j, RIGHT * _SCALE, ordinate)
        found = envelope(BRIDGE, kind, 60)
        for z in (2, 4, 6, 8, 10):
            diagram = BRIDGE.force(z, fy=-60).solve().diagram(kind)
            figure.line([axis.at(*point) for point in samples(diagram)], "faint", width=0.8, bulk=0.3)
        for branch in zip(*(found.at(x) for x in sections)):
            figure.line([axis.at(x, design.value) for x, design in zip(sections, branch)], kind, width=2.2)
            for x, design in list(zip(sections, branch))[::8]:
                if abs(design.value) > 1e-6:
                    tip = axis.at(x, design.value)
                    figure.dot(tip, 2.5, kind, fill=kind)
                    figure.label(tip, number(design.value), kind, toward=UP if tip.imag < 0 else DOWN)
        figure.line([axis.at(0), axis.at(12)], width=1.6)
        figure.name((0, 0), "A", LEFT)
        figure.name((12, 0), "B", RIGHT)
        panels[f"Envelope of {kind}, in {unit}; thin: the diagrams for five positions of the wheel"] = figure
    return stacked(panels)


def _platform(section: float | None) -> Illustration:
    figure = dimensioned_beam(PLATFORM, _SCALE, section)
    figure.distributed((0, 0), (12, 0), "dead load g = 10 kN/m", (16, 16))
    return figure


def platform_beam() -> Scene:
    return _platform(None).finish("A beam with a span of 8 m and an overhang of 4 m, under its dead load")


def platform_moment_lines() -> Scene:
    panels = {"The beam": _platform(None)}
    for x in (2, 4, 6, 8):
        line = PLATFORM.influence_line("M", at=x)
        largest = max(abs(peak.value) for peak in line.extremes())
        plot = line_plot(line, _SCALE, height=12 * largest).with_values()
        panels[f"Influence line of M at x = {x} m"] = plot
    return stacked(panels)


def platform_envelope() -> Scene:
    found = envelope(PLATFORM, "M", UniformLoad(PLATFORM_LIVE_LOAD))
    figure = Illustration(_SCALE)
    axis = Axis(0j, RIGHT * _SCALE, DOWN * 0.55)
    sections = [i / 4 for i in range(49)]
    lowest, highest = ([axis.at(x, found.at(x)[side].value) for x in sections] for side in (0, 1))
    figure.line(lowest + highest[::-1], None, fill="M", opacity=0.16, bulk=0)
    figure.lines([lowest, highest], "M", width=1.8)
    figure.line([axis.at(*point) for point in samples(found.dead.diagram("M"))], "faint", width=1, dash=True, bulk=0.3)
    figure.line([axis.at(0), axis.at(12)], width=2)
    for x in (2, 4, 6, 8, 10):
        for design, toward in zip(found.at(x), (UP, DOWN)):
            figure.dot(axis.at(x, design.value), 2.5, "M", fill="M")
            figure.label(axis.at(x, design.value), number(design.value), "M", toward=toward)
    figure.label(lowest[28], sub("M", "min"), "M", toward=UP + LEFT, bold=True)
    figure.label(highest[20], sub("M", "max"), "M", toward=DOWN + RIGHT, bold=True)
    for x, name, side in ((0, "A", LEFT), (8, "B", DOWN), (12, "C", RIGHT)):
        figure.name((x, 0), name, side, marked=True)
    add_dimensions(figure, (0, 3, 12), ("3 m", "steel at the top"), offset=142)
    add_dimensions(figure, (0, 7.2), ("steel at the bottom, 7.2 m",), offset=-132)
    return figure.finish("The envelope of M in kN·m, with the diagram of the dead load dashed")


def platform_shear_line() -> Scene:
    plot = line_plot(PLATFORM.influence_line("V", at=4), _SCALE, height=32).with_values()
    for index, z in enumerate((2.5, 5.5, 10.5), 1):
        plot.name_area(z, sub("Ω", index))
    return stacked({"The beam": _platform(4), "Influence line of V at K": plot})


def _add_resultant(figure: Illustration, z: float, text: str, midspan: float) -> None:
    figure.force((z, 68 / figure.scale), DOWNWARD, text, "accent", length=28)
    figure.guide((z, 0), (z, 68 / figure.scale), color="accent")
    figure.guide((midspan, 0.9), (midspan, -0.3))
    figure.note((midspan, -0.3), "midspan", "faint")


def axle_and_resultant() -> Scene:
    figure = Illustration(50)
    figure.member((0, 0), (12, 0))
    figure.force((0, 0), UPWARD, R_A, "reaction", length=28, toward=LEFT)
    figure.force((12, 0), UPWARD, sub("R", "B"), "reaction", length=28, toward=RIGHT)
    for index, z in enumerate((3, 5, 10), 1):
        figure.force((z, 0), DOWNWARD, sub("F", index), length=36)
    _add_resultant(figure, 7, "Q", 6)
    figure.name((0, 0), "A", UP)
    figure.name((12, 0), "B", UP)
    add_dimensions(figure, (0, 5, 7, 12), ("x", "e", "l − x − e"), offset=-58)
    add_dimensions(figure, (0, 12), ("span l",), offset=-84)
    return figure.finish("Three axles on a span. The second is at x, and their resultant Q is a distance e beyond it")


def two_axles_at_their_worst() -> Scene:
    figure = beam_figure(beam(10, pin=0, roller=10), 58)
    draw_axles(figure, [(figure.at((4.5, 0)), 120), (figure.at((7.5, 0)), 60)], "kN")
    _add_resultant(figure, 5.5, "Q = 180 kN", 5)
    add_dimensions(figure, (0, 4.5, 5.5, 7.5, 10), ("x = 4.5 m", "e = 1 m", "2 m", "2.5 m"), offset=-60)
    return figure.finish("Two axles, with midspan halfway between the heavy one and their resultant")


def lorry_and_its_resultant() -> Scene:
    figure = Illustration(70)
    draw_axles(figure, [(figure.at((z, 0)), force) for z, force in zip(LORRY.offsets, LORRY.loads)], "kN")
    resultant = sum(force * z for force, z in zip(LORRY.loads, LORRY.offsets)) / sum(LORRY.loads)
    figure.force((resultant, 1), DOWNWARD, "Q", "accent", length=28)
    figure.guide((resultant, -0.7), (resultant, 1), color="accent")
    add_dimensions(figure, LORRY.offsets, offset=-24)
    add_dimensions(figure, (0, 2, resultant), ("2 m", "e"), offset=-52)
    return stacked({"The lorry, and its resultant": figure, "The girder": dimensioned_beam(BRIDGE, 40)})


def equivalent_load_on_a_triangle() -> Scene:
    train = beam_figure(BRIDGE, _SCALE, 4)
    draw_axles(train, [(train.at((2 + z, 0)), force) for z, force in zip(LORRY.offsets, LORRY.loads)], "kN")
    uniform = beam_figure(BRIDGE, _SCALE, 4)
    uniform.distributed((0, 0), (12, 0), "v")
    plot = line_plot(BRIDGE.influence_line("M", at=4), _SCALE).with_values()
    add_dimensions(plot, (0, 4), ("αλ = 4 m",), offset=-24)
    add_dimensions(plot, (0, 12), ("λ = 12 m",), offset=-48)
    return stacked(
        {
            "The lorry in its worst position": train,
            "The uniform load that has the same effect": uniform,
            "Influence line of M at K, in m": plot,
        }
    )


def railway_girder_line() -> Scene:
    scale = 25
    figure = dimensioned_beam(RAILWAY_GIRDER, scale, 16.7)
    plot = line_plot(RAILWAY_GIRDER.influence_line("M", at=16.7), scale, height=60).with_values()
    for z, index in ((7, 2), (16.7, 1), (26.4, 2)):
        plot.name_area(z, sub("Ω", index))
    return stacked({"One girder, whose dead load is 20 kN/m": figure, "Influence line of M at K, in m": plot})
