"""The figures of the lesson on ties, supports at two levels, the funicular shape and the thrust line."""

import math

from strmech.chapters.ch05_arches.figures.arches import level
from strmech.chapters.ch05_arches.figures.examples import (
    BESIDE,
    ONE_FORCE,
    PARABOLA,
    axis_points,
    draw_reactions,
    on_axis,
    outline,
    with_sections,
)
from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam
from strmech.core.arch_builder import arch
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row

R_A, R_B, TIE = sub("R", "A"), sub("R", "B"), sub("N", "tie")
_TWO_LEVELS = arch(16, 4, step=4)


def _tied_roof(height: float, tie_arm: str) -> Illustration:
    """The left half of the roof, cut through its crown hinge and through a tie at this height."""
    half = Illustration(21)
    start = 8 - math.sqrt(64 - 16 * height)
    half.member(*axis_points(PARABOLA, 0, 8))
    half.member((start, height), (5, height), width=1.4)
    half.force((5, height), (1, 0), TIE, "N", pulls=True, length=34, toward=DOWN)
    half.force((4, 3), (0, -1), "40 kN")
    half.force((8, 4), (-1, 0), sub("X", "C"), "accent", length=28, toward=UP)
    half.force((8, 4), (0, -1), sub("Y", "C"), "accent", length=28)
    half.hinge((8, 4))
    half.name((8, 4), "C", DOWN)
    half.name((0, 0), "A")
    draw_reactions(half, (0, 0), R_A)
    half.dimensions([(0, 0), (4, 0), (8, 0)], ["4 m", "4 m"], offset=-80)
    half.dimensions([(8, height), (8, 4)], [tie_arm], offset=-50)
    return half


def roof_with_a_tie() -> Scene:
    roof = arch(16, 4, tie=0).distributed(qy=-5, projected=True)
    return row(
        captioned(with_sections(roof, 22, {}), "(a) The tied arch"),
        captioned(_tied_roof(0, "f = 4 m").finish("Its left half"), "(b) The left half, with the tie cut"),
    )


def roof_with_a_raised_tie() -> Scene:
    roof = arch(16, 4, tie=1.75).distributed(qy=-5, projected=True)
    half = _tied_roof(1.75, "f − t")
    half.dimensions([(8, 0), (8, 1.75)], ["t"], offset=-50)
    half.name((2, 1.75), "D")
    return row(
        captioned(with_sections(roof, 22, {"K": 4}), "(a) The tie raised to D and E"),
        captioned(half.finish("Its left half"), "(b) The left half, with the tie cut"),
    )


def arch_on_two_levels() -> Scene:
    whole = outline(_TWO_LEVELS, 18)
    whole.force((4, 4), (0, -1), "F = 40 kN")
    draw_reactions(whole, (0, 0), R_A, "H")
    draw_reactions(whole, (16, 4), R_B, "H", way=-1)
    whole.dimensions([(0, 0), (4, 0), (8, 0), (16, 0)], ["4 m", "4 m", "8 m"], offset=-80)
    given = outline(_TWO_LEVELS, 18, supports=True)
    given.force((4, 4), (0, -1), "F = 40 kN")
    given.dimensions([(0, 0), (4, 0), (8, 0), (16, 0)], ["4 m", "4 m", "8 m"], offset=-80)
    given.dimensions([(16, 0), (16, 4), (16, 6)], ["4 m", "2 m"], offset=-40)
    return row(
        captioned(given.finish("An arch whose support B is 4 m higher than A"), "(a) The arch"),
        captioned(whole.finish("The whole arch as a free body"), "(b) Its free-body diagram"),
    )


def reactions_along_the_chord() -> Scene:
    figure = outline(_TWO_LEVELS, 28)
    figure.force((4, 4), (0, -1), "F")
    figure.guide((0, 0), (16, 4))
    figure.guide((0, 0), (6, 0))
    figure.angle((0, 0), 0, math.degrees(math.atan(0.25)), "β", radius=130)
    for point, node, way in (((0, 0), "A", 1), ((16, 4), "B", -1)):
        draw_reactions(figure, point, sub("R⁰", node))
        figure.force(point, (4 * way, way), "T", "reaction")
    figure.dimensions([(8, 2), (8, 6)], ["f"], offset=BESIDE)
    figure.hinge((8, 6))
    figure.dimensions([(12, 3), (12, 6)], ["y"], offset=BESIDE)
    parts = Illustration(28)
    parts.arrow(0j, parts.at((5, 1.25)), "reaction")
    parts.arrow(0j, parts.at((5, 0)), "accent")
    parts.arrow(parts.at((5, 0)), parts.at((5, 1.25)), "accent")
    parts.note((2.5, 0.7), "T", "reaction", UP)
    parts.note((2.5, 0), "H", "accent", DOWN)
    parts.note((5, 0.6), "H tan β", "accent", RIGHT)
    return row(
        captioned(figure.finish("Each reaction in two components"), "(a) Each reaction in two components"),
        captioned(parts.finish("T resolved"), "(b) The components of T at A"),
    )


def funicular_polygon() -> Scene:
    loaded = arch(12, 3).force(3, fy=-40).force(9, fy=-20)
    beam = reference_beam(loaded)
    corners = [(x, beam.M(x) / beam.H) for x in (0, 3, 9, 12)]
    straight = Illustration(26)
    straight.member((0, 0), (12, 0))
    draw_reactions(straight, (0, 0), "35 kN")
    draw_reactions(straight, (12, 0), "25 kN")
    straight.dimensions([(x, 0) for x in range(0, 13, 3)], ["3 m"] * 4, offset=-80)
    polygon = Illustration(26)
    polygon.member(*corners)
    polygon.guide((0, 0), (12, 0))
    for point, name, side in zip(corners, "ADEB", (UP + LEFT, UP + LEFT, UP + RIGHT, UP + RIGHT)):
        polygon.name(point, name, side)
    polygon.support(corners[0], "pin")
    polygon.support(corners[-1], "pin")
    polygon.name((6, 3), "C", UP)
    for x, y in (corners[1], (6, 3), corners[2]):
        polygon.dimensions([(x, 0), (x, y)], [f"{y:g} m"], offset=BESIDE)
    polygon.hinge((6, 3))
    for point, text in zip(corners[1:3], ("40 kN", "20 kN")):
        straight.force((point[0], 0), (0, -1), text)
        polygon.force(point, (0, -1), text)
    beam_scene = column(straight.finish("The reference beam"), level(beam.M, 26, "M", "M⁰, kN·m"))
    return row(
        captioned(beam_scene, "(a) The reference beam"),
        captioned(polygon.finish("The funicular polygon"), "(b) The funicular shape"),
        gap=24,
        flush=True,
    )


def cable_and_arch() -> Scene:
    scenes = []
    for way, caption in ((-1, "(a) A cable, in tension"), (1, "(b) An arch, in compression")):
        figure = Illustration(18)
        figure.member(*((x, way * y) for x, y in axis_points(PARABOLA)), width=3 if way > 0 else 1.4)
        top = 4.6 if way > 0 else 1
        figure.distributed((0, top), (16, top), "q", (18, 18))
        for x, inward in ((0, 1), (16, -1)):
            draw_reactions(figure, (x, 0), "ql/2")
            figure.force((x, 0), (inward * way, 0), "H", "reaction", pulls=way < 0, length=34)
        figure.guide((0, 0), (16, 0))
        figure.dimensions([(8, 0), (8, 4 * way)], ["f"], offset=BESIDE * way)
        figure.dimensions([(0, 0), (16, 0)], ["span l"], offset=-100)
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=24)


def three_hinges_half_loaded() -> Scene:
    figure = Illustration(24)
    figure.member(*axis_points(PARABOLA), color="ghost", width=1.4, dash=True)
    for point, name, side in (((0, 0), "A", UP + LEFT), ((16, 0), "B", UP + RIGHT)):
        figure.support(point, "pin")
        figure.name(point, name, side)
    figure.hinge((8, 4))
    figure.name((8, 4), "C", DOWN)
    figure.note(on_axis(PARABOLA, 12), "which axis?", "faint", UP + RIGHT)
    figure.distributed((0, 5), (8, 5), "q = 6 kN/m")
    figure.dimensions([(0, 0), (8, 0), (16, 0)], ["8 m", "8 m"], offset=-52)
    figure.dimensions([(16, 0), (16, 4)], ["4 m"], offset=-44)
    return figure.finish("Three hinges, with a uniform load on the left half of the span")


def resultant_at_a_section() -> Scene:
    scenes = []
    for is_shifted, caption in (
        (False, "(a) A force on the axis, and a moment"),
        (True, "(b) One force, shifted by e"),
    ):
        figure = Illustration(50)
        figure.member((-2, 0.7), (0, 0.7), (0, -0.7), (-2, -0.7), width=1.6)
        figure.guide((-2.2, 0), (0, 0))
        figure.note((-2.2, 0), "axis", "faint", LEFT)
        figure.force((0, 0.45 if is_shifted else 0), (-1, 0), "−N", "N", length=64)
        if is_shifted:
            figure.dimensions([(0, 0), (0, 0.45)], ["e"], offset=16)
        else:
            figure.moment((0.15, 0), 1, "", "M", toward=RIGHT)
            figure.note((0.5, 0.35), "M", "M", UP)
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=40)


def thrust_line_of_one_force() -> Scene:
    beam = reference_beam(ONE_FORCE)
    figure = outline(PARABOLA, 32, supports=True)
    apex = (4, beam.M(4) / beam.H)
    figure.member((0, 0), apex, (16, 0), color="reaction", width=2, dash=True)
    figure.force((4, 3), (0, -1), "F = 40 kN", toward=RIGHT, length=36)
    figure.guide((4, 4.2), apex, color="load")
    figure.note((6, 5), "thrust line", "reaction", UP + RIGHT)
    # The section K is perpendicular to the axis, whose slope there has the sine 0.6 and the cosine 0.8.
    N, _, M = beam.forces(beam.arch.rib.cut(2))
    crossing = (2 + 0.6 * M / N, 1.75 - 0.8 * M / N)
    figure.member((2, 1.75), crossing, color="accent", width=2)
    figure.note((1.85, 2.1), "e", "accent", UP + RIGHT)
    figure.name((2, 1.75), "K", DOWN + RIGHT, marked=True)
    figure.dimensions([(0, 0), (2, 0), (4, 0), (8, 0), (16, 0)], ["2 m", "2 m", "4 m", "8 m"], offset=-52)
    figure.dimensions([(16, 0), (16, 4), (16, 6)], ["4 m", "2 m"], offset=-44)
    return figure.finish("The thrust line of an arch under one force")


def height_of_the_thrust_line() -> Scene:
    beam = reference_beam(ONE_FORCE)
    section = (2, 1.75)
    above = (2, beam.M(2) / beam.H)
    figure = Illustration(64)
    figure.member(*axis_points(PARABOLA, 0, 2))
    figure.member((0, 0), above, color="reaction", width=2, dash=True)
    figure.force(above, above, "resultant", "reaction", pulls=True, length=44, toward=LEFT)
    figure.guide((0, 0), (3.6, 0))
    figure.guide(section, above)
    figure.guide(section, (2.8, section[1]))
    figure.guide(above, (3.6, above[1]))
    figure.name((0, 0), "A", LEFT, marked=True)
    figure.name(section, "K", DOWN + RIGHT, marked=True)
    figure.dimensions([(2.8, 0), (2.8, section[1])], ["y"], offset=0)
    figure.dimensions([(3.6, 0), (3.6, above[1])], [sub("y", "t")], offset=0)
    figure.dimensions([(0, 0), (2, 0)], ["x"], offset=-26)
    return figure.finish("The part to the left of K, and the height at which the resultant of its forces passes K")
