"""The figures of the lesson on the stresses in an arch."""

import math

from strmech.chapters.ch05_arches.figures.arch_lines import draw_placement
from strmech.chapters.ch05_arches.figures.examples import FOOTBRIDGE, LOADED_FOOTBRIDGE, plotted, with_sections
from strmech.chapters.ch05_arches.figures.moving_loads import constructed, with_deck
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection
from strmech.chapters.ch05_arches.mechanics.lines import influence_line
from strmech.core.arch_builder import arch
from strmech.core.model.moving_loads import UniformLoad
from strmech.core.text import number
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row

_TIMBER = CrossSection.rectangle(0.25, 0.75)
_STRESS_ARROWS = 8
_SHORTEST_ARROW = 0.14


def _piece() -> Illustration:
    """The side of a member, two units deep, that ends at a section at x = 0."""
    figure = Illustration(50)
    figure.member((-1.1, 1), (0, 1), (0, -1), (-1.1, -1), width=1.6)
    figure.guide((-1.2, 0), (0, 0))
    return figure


def _with_stress(under: float, top: float, texts: tuple[str, str]) -> Illustration:
    """A piece with a linear stress on its section. Tension points away from the section, and compression towards it."""
    figure = _piece()
    heights = [-1 + 2 * i / _STRESS_ARROWS for i in range(_STRESS_ARROWS + 1)]
    for height in heights:
        stress = (under + top) / 2 + (top - under) / 2 * height
        if abs(stress) > _SHORTEST_ARROW:
            near, far = figure.at((0, height)), figure.at((abs(stress), height))
            figure.arrow(near, far, "N" if stress < 0 else "load", reverse=stress < 0, width=1.2, head=6)
    zero = [(0.0, (under + top) / (under - top))] if under * top < 0 else []
    figure.member((abs(under), -1), *zero, (abs(top), 1), color="faint", width=1)
    figure.note((abs(under) / 2, -1), texts[0], "ink", DOWN)
    figure.note((abs(top) / 2, 1), texts[1], "ink", UP)
    return figure


def _rectangle(width: float, texts: tuple[str, str]) -> Illustration:
    """A cross-section two units deep, with its dimensions."""
    figure = Illustration(50)
    half = width / 2
    corners = [(-half, -1.0), (half, -1.0), (half, 1.0), (-half, 1.0), (-half, -1.0)]
    figure.line([figure.at(corner) for corner in corners], width=1.6)
    figure.dimensions(corners[:2], texts[:1], offset=-28)
    figure.dimensions(corners[1:3], texts[1:], offset=-16)
    return figure


def loaded_rectangle(width: float, depth: float | None, N: float, M: float) -> Scene:
    """A rectangular section with a compressive force and a moment, drawn as they act. The depth may be unknown."""
    side = _piece()
    side.force((0, 0), (-1, 0), f"{number(abs(N))} kN", "N", length=56)
    side.moment((0.15, 0), M, "", "M", toward=RIGHT)
    side.note((0.7, 0.4), f"{number(abs(M))} kN·m", "M", UP)
    side.note((-0.55, 1), "top", "faint", UP)
    side.note((-0.55, -1), "underside", "faint", DOWN)
    section = _rectangle(1.2, (f"{width:g} m", "h" if depth is None else f"{depth:g} m"))
    return row(side.finish("The section from the side"), section.finish("The cross-section"), gap=30)


def bending_stress_derived() -> Scene:
    section = _rectangle(1.2, ("b", "h"))
    section.guide((-0.9, 0), (0.6, 0))
    section.member((-0.6, 0.6), (0.6, 0.6), color="accent", width=5)
    section.note((0, 0.55), "dA", "accent", DOWN)
    section.dimensions([(-0.6, 0), (-0.6, 0.6)], ["z"], offset=14)
    bent = Illustration(50)
    angles = [math.radians(2 * i) for i in range(-7, 8)]
    fibres = [[(r * math.sin(a), 4 - r * math.cos(a)) for a in angles] for r in (3, 4, 5)]
    bent.member(*fibres[0], *fibres[2][::-1], fibres[0][0], width=1.6)
    bent.guide(*fibres[1])
    bent.note((0, 1.05), "shortened", "N", UP)
    bent.note((0, 0), "unchanged", "faint", UP)
    bent.note((0, -1), "lengthened", "load", DOWN)
    bent.moment((1.15, 0.15), 1, "M", "M", toward=RIGHT)
    bent.moment((-1.15, 0.15), -1, "M", "M", toward=LEFT)
    stress = _with_stress(1.1, -1.1, ("tension", "compression"))
    return row(
        captioned(section.finish("A rectangular cross-section"), "(a) The cross-section"),
        captioned(bent.finish("A short piece that sags"), "(b) A short piece, from the side"),
        captioned(stress.finish("The bending stress"), "(c) The bending stress"),
        gap=36,
    )


def edge_stresses_added() -> Scene:
    forces = _piece()
    forces.force((0, 0), (-1, 0), "120 kN", "N", length=56)
    forces.moment((0.15, 0), 1, "", "M", toward=RIGHT)
    forces.note((0.7, 0.4), "18 kN·m", "M", UP)
    forces.note((-0.55, 1), "top: edge 2", "faint", UP)
    forces.note((-0.55, -1), "underside: edge 1", "faint", DOWN)
    panels = (
        (forces, "(a) N and M"),
        (_with_stress(-0.6, -0.6, ("−1000", "−1000")), "(b) From N"),
        (_with_stress(0.9, -0.9, ("+1500", "−1500")), "(c) From M"),
        (_with_stress(0.3, -1.5, ("+500", "−2500")), "(d) The sum, in kN/m²"),
    )
    return row(*(captioned(figure.finish(caption), caption) for figure, caption in panels), gap=30)


def stress_as_the_force_moves() -> Scene:
    scenes = []
    for share, caption, under in (
        (0, "(a) e = 0", "compression"),
        (0.5, "(b) e = h/12", "compression"),
        (1, "(c) e = h/6", "zero"),
        (2, "(d) e = h/3", "tension"),
    ):
        figure = _with_stress(-0.5 * (1 - share), -0.5 * (1 + share), (under, ""))
        figure.force((1.3, share / 3), (-1, 0), "−N", "reaction", length=28, toward=UP)
        figure.guide((0, 0), (1.9, 0))
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=26)


def kern_and_kern_points() -> Scene:
    section = Illustration(80)
    section.member((-0.6, -1), (0.6, -1), (0.6, 1), (-0.6, 1), (-0.6, -1), width=1.6)
    rhombus = [(0, 1 / 3), (0.2, 0), (0, -1 / 3), (-0.2, 0), (0, 1 / 3)]
    section.line([section.at(point) for point in rhombus], "accent", fill="ghost")
    section.dimensions([(0.6, y) for y in (-1, -1 / 3, 1 / 3, 1)], ["h/3"] * 3, offset=-16)
    section.dimensions([(x, -1) for x in (-0.6, -0.2, 0.2, 0.6)], ["b/3"] * 3, offset=-28)
    side = Illustration(80)
    side.member((-1.6, 1), (0, 1), (0, -1), (-1.6, -1), width=1.6)
    side.guide((-1.7, 0), (1.3, 0))
    side.note((-1.7, 0), "axis", "faint", LEFT)
    side.dimensions([(0, -1 / 3), (0, 0), (0, 1 / 3)], ["c₂", "c₁"], offset=60)
    side.force((0, 0.8), (-1, 0), "−N", "reaction", length=44, toward=UP)
    side.dimensions([(0, 0), (0, 0.8)], ["e"], offset=-90)
    side.note((-0.8, 1), "edge 2", "faint", UP)
    side.note((-0.8, -1), "edge 1", "faint", DOWN)
    for figure, upper, lower in ((section, UP, DOWN), (side, LEFT, LEFT)):
        figure.name((0, 1 / 3), "k₁", upper, marked=True)
        figure.name((0, -1 / 3), "k₂", lower, marked=True)
    return row(
        captioned(section.finish("The kern of a rectangle"), "(a) The kern of a rectangle"),
        captioned(side.finish("The kern points from the side"), "(b) The kern points, from the side"),
        gap=50,
    )


def stone_arch_section() -> Scene:
    stone = arch(12, 3).distributed(qy=-40, projected=True).force(3, fy=-20)
    return row(
        captioned(with_sections(stone, 34, {"K": 3}), "(a) The stone arch"),
        captioned(_rectangle(2 / 0.9, ("1 m", "0.9 m")).finish("Its cross-section"), "(b) Its cross-section"),
        gap=20,
        flush=True,
    )


def footbridge_section_under_the_force() -> Scene:
    return row(
        captioned(with_sections(LOADED_FOOTBRIDGE, 13, {"L": 10}), "(a) The footbridge"),
        captioned(_rectangle(2 / 3, ("0.25 m", "0.75 m")).finish("Its cross-section"), "(b) Its cross-section"),
        flush=True,
    )


def footbridge_load_positions() -> Scene:
    scale = 14
    figure = with_deck(40 / 32, scale)
    figure.dimensions([(0, 0), (5, 0), (20, 0), (40, 0)], ["5 m", "15 m", "20 m"], offset=-52)
    figure.dimensions([(40, 0), (40, 8)], ["8 m"], offset=-40)
    moment, axial = (influence_line(FOOTBRIDGE, quantity, at=5) for quantity in "MN")
    lowest, highest = moment.extremes(30, UniformLoad(3))
    deck = Axis(0j, RIGHT * scale, UP)
    for placement, name, lift in ((highest, "Position I", 210), (lowest, "Position II", 156)):
        draw_placement(figure, deck, placement, lift * UP)
        _, start, end = placement.stretches[-1]
        figure.text(deck.at(0, lift + 5) + 20 * LEFT, name, "load", align=LEFT, bold=True)
        figure.label(deck.at(placement.axles[0].position, lift + 28), "30 kN", "load", toward=LEFT)
        figure.label(deck.at(start + 0.8 * (end - start), lift + 9), "3 kN/m", "load")
    zero = highest.stretches[0][2]
    of_moment, moment_axis = plotted(moment.function, scale, 15, "M", "M, m")
    of_moment.label(moment_axis.at(zero), f"x₀ = {number(zero)} m", "faint", toward=UP + RIGHT)
    of_axial, axial_axis = plotted(axial.function, scale, 44, "N", "N")
    of_axial.dot(axial_axis.at(zero, axial(zero)), 3, "N", fill="N")
    of_axial.label(axial_axis.at(zero, axial(zero)), number(axial(zero)), "N", toward=DOWN)
    return column(
        figure.finish("The footbridge with its deck, and two positions of the live load"),
        of_moment.finish("The influence line of M at K"),
        of_axial.finish("The influence line of N at K"),
    )


def _kern_point_located() -> Scene:
    """The section K of the footbridge, enlarged so that the distance c to the kern point is one unit."""
    sin = 15 / 29
    cos = math.sqrt(1 - sin**2)
    kern = (-sin, cos)
    figure = Illustration(110)
    figure.member((-0.9 * cos, -0.9 * sin), (1.2 * cos, 1.2 * sin), color="faint", width=1.2, dash=True)
    figure.note((1.2 * cos, 1.2 * sin), "axis", "faint", RIGHT)
    figure.member((0.4 * sin, -0.4 * cos), (-1.4 * sin, 1.4 * cos), width=2.4)
    figure.note((-1.4 * sin, 1.4 * cos), "section", "ink", LEFT)
    figure.member((0, 0), (0, cos), kern, color="accent", width=1.2)
    figure.angle((0, 0), 90, 90 + math.degrees(math.asin(sin)), "φ", radius=40)
    figure.note((-sin / 2, cos / 2), "c", "ink", LEFT + DOWN)
    figure.note((0, 0.65 * cos), "c cos φ", "accent", RIGHT)
    figure.note((-0.4 * sin, cos), "c sin φ", "accent", UP)
    figure.name((0, 0), "K", RIGHT, marked=True)
    figure.name(kern, "k₁", LEFT, marked=True)
    return figure.finish("The upper kern point of the section K")


def footbridge_line_of_kern_moment() -> Scene:
    return column(_kern_point_located(), constructed(FOOTBRIDGE, 5, "M", 14, 15, "through k₁", _TIMBER.c1))


def fibres_of_a_curved_bar() -> Scene:
    figure = Illustration(50)

    def polar(radius: float, degrees: float) -> tuple[float, float]:
        return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))

    def fibre(radius: float) -> list[tuple[float, float]]:
        return [polar(radius, degrees) for degrees in range(60, 121, 4)]

    figure.member(*fibre(2), *fibre(4.4)[::-1], polar(2, 60), width=1.6)
    figure.guide(polar(2, 60), (0, 0), polar(2, 120))
    figure.name((0, 0), "centre of curvature", DOWN, marked=True)
    for radius, text, color in (
        (3.9, "a fibre, radius r", "accent"),
        (3.2, "the axis, radius ρ", "faint"),
        (2.85, "the neutral axis, radius r₀ = ρ − δ", "M"),
    ):
        figure.member(*fibre(radius), color=color, width=1.2, dash=color != "accent")
        figure.label(figure.at(polar(radius, 60)), text, color, toward=RIGHT, gap=10)
    figure.dimensions([polar(2, 120), polar(4.4, 120)], ["h"], offset=16)
    return figure.finish("A piece of a strongly curved bar, whose inner fibres are shorter than its outer ones")
