"""The figures of the lesson on the thrust and the internal forces of an arch."""

import math

from strmech.chapters.ch05_arches.figures.arches import level
from strmech.chapters.ch05_arches.figures.examples import (
    BESIDE,
    FOOTBRIDGE,
    LOADED_FOOTBRIDGE,
    ONE_FORCE,
    PARABOLA,
    axis_points,
    draw_beam,
    draw_reactions,
    left_part,
    on_axis,
    outline,
    plotted,
    slope_in_degrees,
    with_sections,
)
from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam
from strmech.core.arch_builder import arch
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row

R_A, R_B, H_A, H_B = sub("R", "A"), sub("R", "B"), sub("H", "A"), sub("H", "B")


def parts_of_an_arch() -> Scene:
    figure = outline(PARABOLA, 30, supports=True)
    figure.guide((0, 0), (16, 0))
    figure.note((4.5, 0), "chord", "faint", UP)
    figure.dimensions([(8, 0), (8, 4)], ["rise f"], offset=BESIDE)
    figure.hinge((8, 4))
    figure.dimensions([(0, 0), (8, 0), (16, 0)], ["l₁", "l₂"], offset=-52)
    figure.dimensions([(0, 0), (16, 0)], ["span l"], offset=-80)
    for start, end, text, side in (
        ((8.25, 4.2), (10, 5.2), "crown hinge", RIGHT),
        ((3.9, 3.1), (2.8, 4.2), "axis", UP),
        ((-0.3, 0), (-1.6, 0), "springing", LEFT),
        ((16.3, 0), (17.6, 0), "springing", RIGHT),
    ):
        figure.member(start, end, color="accent", width=0.8)
        figure.note(end, text, "accent", side)
    return figure.finish("A three-hinged arch, with the names of its parts")


def arch_or_curved_beam() -> Scene:
    curved = Illustration(17)
    points = axis_points(PARABOLA)
    curved.member(*points)
    curved.support(points[0], "pin")
    curved.support(points[-1], "roller")
    curved.member(*((1.1 * x, 0.75 * y) for x, y in points), color="accent", width=1.4, dash=True)
    curved.force((8, 4), (0, -1), "F")
    curved.note((17.6, 0), "moves out", "accent", UP + RIGHT)
    held = outline(PARABOLA, 17)
    held.force(on_axis(PARABOLA, 5), (0, -1), "F")
    draw_reactions(held, (0, 0), R_A, "H")
    draw_reactions(held, (16, 0), R_B, "H", way=-1)
    return row(
        captioned(curved.finish("A curved beam that spreads"), "(a) A curved beam: no thrust"),
        captioned(held.finish("An arch with its reactions"), "(b) An arch: the supports push inward"),
        gap=24,
    )


def arch_with_one_force() -> Scene:
    whole = outline(PARABOLA, 18)
    whole.force((4, 3), (0, -1), "F = 40 kN")
    draw_reactions(whole, (0, 0), R_A, H_A)
    draw_reactions(whole, (16, 0), R_B)
    whole.force((16, 0), (1, 0), H_B, "reaction", pulls=True, length=34)
    whole.dimensions([(0, 0), (4, 0), (16, 0)], ["4 m", "12 m"], offset=-80)
    return row(
        captioned(with_sections(ONE_FORCE, 18, {}), "(a) The arch"),
        captioned(whole.finish("The whole arch as a free body"), "(b) Its free-body diagram"),
    )


def arch_halves_apart() -> Scene:
    X, Y = sub("X", "C"), sub("Y", "C")
    left = Illustration(24)
    left.member(*axis_points(PARABOLA, 0, 8))
    left.force((4, 3), (0, -1), "F = 40 kN")
    draw_reactions(left, (0, 0), R_A, H_A)
    left.force((8, 4), (-1, 0), X, "accent", length=34)
    left.force((8, 4), (0, -1), Y, "accent", length=34)
    left.name((0, 0), "A")
    left.dimensions([(0, 0), (4, 0), (8, 0)], ["4 m", "4 m"], offset=-80)
    left.dimensions([(8, 0), (8, 4)], ["f = 4 m"], offset=-66)
    right = Illustration(24)
    right.member(*axis_points(PARABOLA, 8, 16))
    draw_reactions(right, (16, 0), R_B)
    right.force((16, 0), (1, 0), H_B, "reaction", pulls=True, length=34)
    right.force((8, 4), (1, 0), X, "accent", length=34)
    right.force((8, 4), (0, 1), Y, "accent", length=34)
    right.name((16, 0), "B", UP + RIGHT)
    right.dimensions([(8, 0), (16, 0)], ["8 m"], offset=-80)
    for half, side in ((left, DOWN), (right, UP)):
        half.hinge((8, 4))
        half.name((8, 4), "C", side)
    return row(
        captioned(left.finish("The left half as a free body"), "(a) The left half"),
        captioned(right.finish("The right half as a free body"), "(b) The right half"),
        gap=30,
    )


def arch_and_reference_beam() -> Scene:
    curved = outline(PARABOLA, 24)
    draw_reactions(curved, (0, 0), R_A, "H")
    draw_reactions(curved, (16, 0), R_B, "H", way=-1)
    curved.guide((0, 0), (16, 0))
    curved.dimensions([(8, 0), (8, 4)], ["f"], offset=BESIDE)
    curved.hinge((8, 4))
    straight = Illustration(24)
    draw_beam(straight, 16)
    for x, name in ((3, "F₁"), (12, "F₂")):
        curved.force(on_axis(PARABOLA, x), (0, -1), name)
        straight.force((x, 0), (0, -1), name)
    straight.dimensions([(3, 0), (8, 0)], ["d"], offset=-44)
    straight.dimensions([(0, 0), (8, 0), (16, 0)], ["l₁", "l₂"], offset=-80)
    return column(
        captioned(curved.finish("An arch under two forces"), "(a) The arch"),
        captioned(straight.finish("A beam under the same forces"), "(b) Its reference beam"),
    )


def arch_bridge_and_its_beam() -> Scene:
    straight = Illustration(13)
    draw_beam(straight, 40)
    straight.force((10, 0), (0, -1), "F = 75 kN")
    straight.force((30, 0), (0, -1), "Q = 120 kN")
    straight.dimensions([(x, 0) for x in range(0, 41, 10)], ["10 m"] * 4, offset=-80)
    return column(
        captioned(with_sections(LOADED_FOOTBRIDGE, 13, {}), "(a) The footbridge"),
        captioned(straight.finish("Its reference beam"), "(b) Its reference beam, with the resultant Q"),
    )


def parabolic_axis() -> Scene:
    figure = outline(PARABOLA, 32)
    figure.guide((0, 0), (16, 0))
    for x, text in ((3, "φ > 0"), (12, "φ < 0")):
        _, y = point = on_axis(PARABOLA, x)
        angle = slope_in_degrees(PARABOLA, x)
        figure.member(point, (x + 3.4, y + 3.4 * math.tan(math.radians(angle))), color="accent", width=1.2)
        figure.guide(point, (x + 3.4, y))
        figure.angle(point, 0, angle, "", radius=74)
        figure.text(figure.at((x + 3.1, y + 1.3 * math.tan(math.radians(angle)))), text, "accent")
    figure.name(on_axis(PARABOLA, 3), "K", marked=True)
    figure.name(on_axis(PARABOLA, 12), "L", UP, marked=True)
    figure.dimensions([(3, 0), on_axis(PARABOLA, 3)], ["y"], offset=BESIDE)
    figure.dimensions([(8, 0), (8, 4)], ["f"], offset=BESIDE)
    figure.hinge((8, 4))
    figure.dimensions([(0, 0), (3, 0), (16, 0)], ["x", "l − x"], offset=-28)
    return figure.finish("A parabolic axis, with its height and its slope at two sections")


def circular_axis() -> Scene:
    # A span of 16 and a rise of 4 give the radius 10.
    circle = arch(16, 4, shape="circle")
    centre = (8, -6)
    scenes = []
    whole = outline(circle, 21)
    whole.guide((0, 0), (16, 0))
    whole.member((0, 0), centre, (8, 0), (0, 0), color="accent", width=1.4)
    whole.note((4, -3), "ρ", "accent", DOWN + LEFT)
    whole.note((4, 0), "l/2", "accent", UP)
    whole.note((8, -3), "ρ − f", "accent", RIGHT)
    whole.dimensions([(8, 0), (8, 4)], ["f"], offset=BESIDE)
    whole.hinge((8, 4))
    part = outline(circle, 21)
    K = (2, 2)
    part.guide((0, 0), (16, 0))
    part.guide((8, 2), (8, 4))
    part.member(K, centre, (8, 2), K, color="accent", width=1.4)
    part.member((0.8, 1.1), (5.6, 4.7), color="faint", width=1)
    part.angle(centre, 90, 126.87, "φ", radius=40)
    part.angle(K, 0, 36.87, "φ", radius=34)
    part.name(K, "K", marked=True)
    part.note((5, -2), "ρ", "accent", DOWN + LEFT)
    part.note((5.6, 2), "l/2 − x", "accent", DOWN)
    part.note((8, -2), "ρ cos φ", "accent", RIGHT)
    part.dimensions([(2, 0), K], ["y"], offset=-BESIDE)
    part.dimensions([(0, 0), (2, 0)], ["x"], offset=-24)
    for figure, caption in ((whole, "(a) The radius"), (part, "(b) The slope and the height at K")):
        figure.name(centre, "centre", DOWN, marked=True)
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=20)


def arch_cut_in_symbols() -> Scene:
    K = on_axis(PARABOLA, 4)
    curved = left_part(PARABOLA, 4, 48)
    draw_reactions(curved, (0, 0), R_A, "H")
    curved.force(on_axis(PARABOLA, 1.6), (0, -1), "F")
    curved.guide((0, 0), (4, 0))
    curved.dimensions([(4, 0), K], ["y"], offset=-140)
    curved.guide(K, (6.8, K[1]))
    curved.guide(K, (6.6, K[1] + 1.3))
    curved.angle(K, 0, slope_in_degrees(PARABOLA, 4), "φ", radius=108)
    straight = Illustration(48)
    straight.member((0, 0), (4, 0))
    straight.cut((4, 0), (1, 0), ("", "V⁰", "M⁰"))
    straight.force((1.6, 0), (0, -1), "F")
    straight.name((0, 0), "A", LEFT)
    draw_reactions(straight, (0, 0), R_A)
    for figure in (curved, straight):
        figure.dimensions([(1.6, 0), (4, 0)], ["d"], offset=-58)
        figure.dimensions([(0, 0), (4, 0)], ["x"], offset=-84)
    return row(
        captioned(curved.finish("The arch up to the section K"), "(a) The arch, to the left of K"),
        captioned(straight.finish("The beam up to the same x"), "(b) The reference beam, cut at the same x"),
        gap=30,
    )


def arch_forces_resolved() -> Scene:
    scenes = []
    # Each force is the diagonal of a rectangle whose sides run along the tangent and across it.
    for name, tip, along, texts, angles, caption in (
        ("V⁰", (0.0, 2.5), (1.2, 0.9), ("V⁰ sin φ", "V⁰ cos φ"), (90, 126.87), "(a) The vertical forces"),
        ("H", (2.5, 0.0), (1.6, 1.2), ("H cos φ", "H sin φ"), (0, 36.87), "(b) The thrust"),
    ):
        figure = Illustration(50)
        across = (tip[0] - along[0], tip[1] - along[1])
        figure.guide((-0.8, -0.6), (2.6, 1.95))
        figure.note((2.6, 1.95), "tangent at K", "faint", UP)
        figure.guide(along, tip, across, color="ghost")
        for point, text, color in ((tip, name, "reaction"), (along, texts[0], "N"), (across, texts[1], "V")):
            figure.arrow(0j, figure.at(point), color)
            figure.label(figure.at(point), text, color, toward=UP + LEFT if point is along else figure.at(point))
        figure.angle((0, 0), *angles, "φ", radius=34)
        scenes.append(captioned(figure.finish(f"{name} resolved"), caption))
    return row(*scenes, gap=40)


def arch_sections_k_and_l() -> Scene:
    part = left_part(PARABOLA, 2, 50)
    draw_reactions(part, (0, 0), "30 kN", "20 kN")
    part.dimensions([(0, 0), (2, 0)], ["2 m"], offset=-80)
    part.dimensions([(2, 0), (2, 1.75)], ["y"], offset=-66)
    return row(
        captioned(with_sections(ONE_FORCE, 24, {"K": 2, "L": 14}), "(a) The arch, with the sections K and L"),
        captioned(part.finish("The part to the left of K"), "(b) The part to the left of K"),
    )


def footbridge_sections() -> Scene:
    beam = reference_beam(LOADED_FOOTBRIDGE)
    sections = {str(k): 5 * k for k in (1, 2, 3, 5, 6, 7)}
    return column(with_sections(LOADED_FOOTBRIDGE, 14, sections), level(beam.M, 14, "M", "M⁰, kN·m"))


def footbridge_moment_ordinates() -> Scene:
    beam = reference_beam(LOADED_FOOTBRIDGE)
    both = Illustration(14)
    axis = Axis(0j, RIGHT * 14, DOWN * 0.14)
    points = axis_points(FOOTBRIDGE)
    of_beam = [axis.at(x, beam.M(x)) for x, _ in points]
    of_thrust = [axis.at(x, beam.H * y) for x, y in points]
    both.line(of_beam + of_thrust[::-1], None, fill="M", opacity=0.3, bulk=0)
    both.line([axis.at(0), axis.at(40)], width=1.6)
    both.line(of_beam, "M", width=2)
    both.line(of_thrust, "reaction", width=2, dash=True)
    both.label(of_beam[8], "M⁰ = 862.5", "M", toward=DOWN + LEFT)
    both.label(of_thrust[8], "H·y = 758.2", "reaction", toward=UP + RIGHT)
    both.label(of_beam[16], "both 975 at C", toward=DOWN)

    moment = beam.arch.rib.diagram(LOADED_FOOTBRIDGE.solve(), "M")
    gap, gap_axis = plotted(moment, 14, -0.8, "M", "M, kN·m")
    for x in range(0, 41, 5):
        gap.dot(gap_axis.at(x, moment(x)), 3.5, "M", fill="M")
        both.label(axis.at(x), str(x // 5), "accent", bold=True)
    return column(
        captioned(both.finish("The two terms of M"), "(a) The two terms, in kN·m"),
        captioned(gap.finish("The bending moment"), "(b) Their difference, to a larger scale"),
        gap=8,
    )


def three_hinged_kinds() -> Scene:
    portal = Illustration(24)
    portal.member((0, 0), (0, 2), (4, 3), (8, 2), (8, 0))
    truss = Illustration(24)
    for end, way in ((0, 1), (8, -1)):
        upper, lower = (end + 1.2 * way, 2.6), (end + 2.2 * way, 1.1)
        truss.member((end, 0), upper, (4, 3), lower, (end, 0), width=1.6)
        truss.member(upper, lower, width=1.6)
    hanging = Illustration(24)
    hanging.member(*((x / 2, -0.6 * y) for x, y in axis_points(PARABOLA)))
    scenes = []
    for figure, crown, caption in (
        (portal, (4, 3), "(a) A three-hinged frame"),
        (truss, (4, 3), "(b) A three-hinged truss"),
        (hanging, (4, -2.4), "(c) A suspended system"),
    ):
        figure.support((0, 0), "pin")
        figure.support((8, 0), "pin")
        figure.hinge(crown)
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=30)


def slice_of_an_arch() -> Scene:
    figure = Illustration(50)
    radius, half_angle = 3.4, math.radians(20)
    angles = [half_angle * i / 8 for i in range(-8, 9)]
    points = [(radius * math.sin(angle), radius * math.cos(angle)) for angle in angles]
    cos, sin = math.cos(half_angle), math.sin(half_angle)
    figure.member(*points)
    figure.guide(points[0], (0, 0), points[-1])
    figure.cut(points[0], (-cos, -sin), is_before_cut=False)
    figure.cut(points[-1], (cos, -sin), ("N + dN", "V + dV", "M + dM"))
    figure.force((0, radius), (0, 1), f"{sub('q', 'n')} ds", pulls=True)
    figure.force((0, radius + 0.2), (1, 0), f"{sub('q', 't')} ds", pulls=True, length=30, toward=UP)
    figure.angle((0, 0), 70, 110, "ds/ρ", radius=62)
    figure.note((0, radius), "ds", "faint", DOWN)
    figure.note((-0.5, 1.4), "ρ", "faint", LEFT)
    return figure.finish("A short slice of an arch as a free body")
