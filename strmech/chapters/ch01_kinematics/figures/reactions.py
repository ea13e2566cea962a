"""The figures of the lesson on forces, moments and reactions."""

import math
from itertools import pairwise

from strmech.chapters.ch01_kinematics.figures import examples
from strmech.chapters.ch01_kinematics.figures.models import panel, simply_supported
from strmech.core.model.parts import Point
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme

_DOWNWARD = (0, -1)
_BELOW_REACTIONS = -78  # pixels from a beam to its dimensions


def draw_pin_reactions(figure: Illustration, point: Point = (0, 0), node: str = "A") -> None:
    """The two reactions of a pin, in their positive senses, and the name of its node."""
    figure.force(point, (1, 0), sub("H", node), "reaction")
    draw_roller_reaction(figure, point, node)


def draw_roller_reaction(figure: Illustration, point: Point, node: str) -> None:
    """An upward reaction, and the name of its node."""
    figure.force(point, (0, 1), sub("R", node), "reaction", length=32)
    figure.name(point, node, DOWN + RIGHT)


def free_beam(scale: float, marks: list[float], roller: float | None = None) -> Illustration:
    """A beam with the reactions of a pin A and of a roller B, and dimensions between the `marks` along it."""
    figure = Illustration(scale)
    figure.member((0, 0), (marks[-1], 0))
    draw_pin_reactions(figure)
    if roller:
        draw_roller_reaction(figure, (roller, 0), "B")
    lengths = [f"{end - start:g} m" for start, end in pairwise(marks)]
    figure.dimensions([(x, 0) for x in marks], lengths, offset=_BELOW_REACTIONS)
    return figure


def _above_its_free_body(structure: Structure, free: Illustration) -> Scene:
    whole = captioned(scheme(structure, free.scale), "(a) The beam")
    return column(whole, panel(free, "(b) Its free-body diagram"), gap=8)


def force_and_its_components() -> Scene:
    axes = Illustration(1)
    axes.force((0, 0), (1, 0), "x", "ink", pulls=True, length=70)
    axes.force((0, 0), (0, 1), "y", "ink", pulls=True, length=60)
    axes.moment((0, 0), 1, "moment", "ink", toward=UP + RIGHT)

    figure = Illustration(20)
    tip = (10 * math.cos(math.radians(30)), -5)
    figure.guide((tip[0], 0), tip, (0, tip[1]))
    figure.arrow(0j, figure.at(tip), "load")
    figure.arrows([(0j, figure.at((tip[0], 0))), (0j, figure.at((0, tip[1])))], "accent")
    figure.note(tip, "F = 10 kN", "load", RIGHT)
    figure.note((tip[0] / 2, 0), "F cos α", "accent", UP)
    figure.note((0, -2.5), "F sin α", "accent", LEFT)
    figure.angle((0, 0), -30, 0, "", radius=56)
    figure.text(90 + 19j, "α = 30°", "faint")
    return row(
        panel(axes, "(a) The positive senses").shifted(100j), panel(figure, "(b) A force and its components"), gap=70
    )


def _bracket() -> Illustration:
    figure = Illustration(46)
    figure.member((0, 0), (0, 3), (4, 3))
    figure.name((0, 0), "O", LEFT, marked=True)
    figure.name((4, 3), "P", UP + RIGHT)
    return figure


def lever_arm_of_a_force() -> Scene:
    whole = _bracket()
    foot = (2.88, 3.84)  # of the perpendicular from O to the line of action
    whole.guide((2, 4.5), (6, 1.5))
    whole.force((4, 3), (4, -3), "F = 10 kN", pulls=True, length=60, toward=DOWN + LEFT)
    whole.member((0, 0), foot, color="accent", width=1.6)
    whole.member((2.7, 3.6), (2.94, 3.42), (3.12, 3.66), color="accent", width=1)
    whole.note((1.2, 1.6), "lever arm d", "accent", RIGHT + DOWN)
    whole.note((2.3, 4.3), "line of action", "faint", UP + RIGHT)
    whole.reserve(34j)

    resolved = _bracket()
    resolved.force((4, 3), (1, 0), "8 kN", pulls=True, length=48)
    resolved.force((4, 3), _DOWNWARD, "6 kN", pulls=True, length=36)
    resolved.dimensions([(0, 0), (4, 0)], ["4 m"], offset=-30)
    resolved.dimensions([(0, 0), (0, 3)], ["3 m"], offset=34)
    return row(panel(whole, "(a) The force and its lever arm"), panel(resolved, "(b) Its two components"), gap=40)


def couple_of_two_forces() -> Scene:
    pair = Illustration(60)
    pair.member((0, 0), (4.5, 0))
    pair.force((2, 0), _DOWNWARD, "F")
    pair.force((3.5, 0), (0, 1), "F", pulls=True)
    pair.name((0, 0), "O", LEFT, marked=True)
    pair.dimensions([(0, 0), (2, 0), (3.5, 0)], ["x", "d"], offset=-30)
    symbol = Illustration(60)
    symbol.member((0, 0), (4.5, 0))
    symbol.moment((2.75, 0), 1, f"{sub('M', 0)} = F d")
    symbol.reserve(34j)
    return row(panel(pair, "(a) A couple"), panel(symbol, "(b) Its symbol"), gap=60)


def one_force_free_body() -> Scene:
    free = free_beam(76, [0, 2, 5], roller=5)
    free.force((2, 0), _DOWNWARD, "F = 20 kN")
    return _above_its_free_body(examples.SIMPLY_SUPPORTED, free)


def cantilever_free_body() -> Scene:
    free = free_beam(90, [0, 3])
    free.moment((0, 0), 1, sub("M", "A"), "reaction")
    free.force((3, 0), _DOWNWARD, "F = 8 kN")
    free.name((3, 0), "B", DOWN + RIGHT)
    return _above_its_free_body(examples.CANTILEVER, free)


def slice_of_a_load() -> Scene:
    figure = Illustration(76)
    figure.member((0, 0), (5, 0))
    figure.distributed((0, 0), (5, 0), "", (24, 54), color="ghost")
    figure.distributed((1.3, 0), (1.7, 0), "", (32, 34))
    figure.note((1.5, 0.5), "q dx", "load", UP)
    figure.force((2.82, 0), _DOWNWARD, "Q", length=76)
    figure.name((0, 0), "A", LEFT, marked=True)
    figure.dimensions([(0, 0), (1.3, 0), (1.7, 0)], ["x", "dx"], offset=-26)
    figure.dimensions([(0, 0), (2.82, 0)], [sub("x", "Q")], offset=-54)
    return panel(figure, "A slice of a distributed load, and the resultant Q of the whole load")


def resultants_of_three_loads() -> Scene:
    uniform, triangular, trapezoidal = (Illustration(36) for _ in range(3))
    for figure, heights in ((uniform, (30, 30)), (triangular, (0, 44)), (trapezoidal, (22, 50))):
        figure.member((0, 0), (6, 0))
        figure.distributed((0, 0), (6, 0), "", heights, color="ghost")
    uniform.force((3, 0), _DOWNWARD, "Q", length=66)
    uniform.note((6, 0.5), "q", "load", RIGHT)
    uniform.dimensions([(0, 0), (3, 0), (6, 0)], ["l/2", "l/2"], offset=-26)
    triangular.force((4, 0), _DOWNWARD, "Q", length=66)
    triangular.note((6, 0.7), sub("q", 0), "load", RIGHT)
    triangular.dimensions([(0, 0), (4, 0), (6, 0)], ["2l/3", "l/3"], offset=-26)
    trapezoidal.guide((0, 0.69), (6, 0.69), color="ink")
    trapezoidal.force((3, 0), _DOWNWARD, sub("Q", 1), length=66)
    trapezoidal.force((4, 0), _DOWNWARD, sub("Q", 2), length=66)
    trapezoidal.note((0, 0.4), sub("q", 1), "load", LEFT)
    trapezoidal.note((6, 0.8), sub("q", 2), "load", RIGHT)
    trapezoidal.dimensions([(0, 0), (3, 0), (4, 0), (6, 0)], ["l/2", "l/6", "l/3"], offset=-26)
    return row(
        panel(uniform, "(a) Uniform"),
        panel(triangular, "(b) Triangular"),
        panel(trapezoidal, "(c) Trapezoidal"),
        gap=26,
    )


def balcony_beam_free_body() -> Scene:
    free = free_beam(62, [0, 4, 6, 8], roller=6)
    free.distributed((0, 0), (8, 0), "", color="ghost")
    free.force((4, 0), _DOWNWARD, "Q = 48 kN", length=56)
    free.force((8, 0), _DOWNWARD, "F = 9 kN", length=56)
    free.name((8, 0), "C", DOWN + RIGHT)
    return _above_its_free_body(examples.BALCONY_BEAM, free)


def trapezoid_free_body() -> Scene:
    free = free_beam(70, [0, 3, 4, 6], roller=6)
    free.distributed((0, 0), (6, 0), "", (18, 45), color="ghost")
    free.guide((0, 0.3), (6, 0.3), color="ink")
    free.force((3, 0), _DOWNWARD, sub("Q", 1), length=62)
    free.force((4, 0), _DOWNWARD, sub("Q", 2), length=62)
    return _above_its_free_body(examples.TRAPEZOIDAL, free)


def inclined_force_free_body() -> Scene:
    whole = simply_supported(72, 6)
    whole.force((2, 0), (-1, -math.sqrt(3)), "F = 20 kN", length=60)
    whole.angle((2, 0), 0, 60, "", radius=24)
    whole.text(whole.at((2.55, 0.28)), "60°", "faint")
    whole.name((0, 0), "A")
    whole.name((6, 0), "B", UP + RIGHT)
    whole.dimensions([(0, 0), (2, 0), (4, 0), (6, 0)], ["2 m"] * 3, offset=-52)

    free = free_beam(72, [0, 2, 4, 6], roller=6)
    free.force((2, 0), _DOWNWARD, "17.32 kN")
    free.force((2, 0.1), (-1, 0), "10 kN", length=36, toward=UP)
    for figure in (whole, free):
        figure.moment((4, 0), -1, f"{sub('M', 0)} = 12 kN·m")
    return column(panel(whole, "(a) The beam"), panel(free, "(b) Its free-body diagram"), gap=8)


def wind_frame_free_body() -> Scene:
    free = Illustration(42)
    free.member((0, 0), (0, 4), (6, 4))
    free.distributed((0, 4), (6, 4), "", color="ghost")
    free.force((3, 4), _DOWNWARD, "Q = 24 kN", length=50)
    free.force((0, 4), (1, 0), "F = 9 kN")
    draw_pin_reactions(free)
    draw_roller_reaction(free, (6, 4), "C")
    free.name((0, 4), "B", DOWN + RIGHT)
    free.dimensions([(0, 0), (3, 0), (6, 0)], ["3 m", "3 m"], offset=_BELOW_REACTIONS)
    free.dimensions([(6, 0), (6, 4)], ["4 m"], offset=-36)
    whole = captioned(scheme(examples.WIND_FRAME, 42), "(a) The frame")
    return row(whole, panel(free, "(b) Its free-body diagram"), gap=16)


def inclined_roller_free_body() -> Scene:
    whole = Illustration(70)
    whole.member((0, 0), (6, 0))
    whole.support((0, 0), "pin")
    whole.support((6, 0), "roller", angle=30)
    whole.name((0, 0), "A")
    whole.name((6, 0), "B", UP)
    corner = (5.75, -0.47)  # on the roller's surface
    whole.guide((7.05, 0.28), corner, (7.2, -0.47))
    whole.angle(corner, 0, 30, "", radius=66)
    whole.note((6.68, -0.2), "θ = 30°", "faint", RIGHT)
    whole.dimensions([(0, 0), (4, 0), (6, 0)], ["4 m", "2 m"], offset=-60)

    free = free_beam(70, [0, 4, 6])
    free.force((6, 0), (-0.5, math.sqrt(0.75)), sub("R", "B"), "reaction", length=60, toward=RIGHT)
    free.guide((6, 0), (6, -0.85))
    free.angle((6, 0), -90, -60, "θ", radius=34)
    free.name((6, 0), "B", UP + RIGHT)
    for figure in (whole, free):
        figure.force((4, 0), _DOWNWARD, "F = 18 kN")
    return column(panel(whole, "(a) The beam"), panel(free, "(b) Its free-body diagram"), gap=8)


def two_force_members() -> Scene:
    scenes = []
    shapes = {"(a) A straight member": [(0, 0), (3, 1.5)], "(b) A bent member": [(0, 0), (0, 1.5), (3, 1.5)]}
    for caption, points in shapes.items():
        figure = Illustration(56)
        figure.guide((0, 0), (3, 1.5))
        figure.member(*points)
        for point, name, direction in (((0, 0), "A", (-2, -1)), ((3, 1.5), "B", (2, 1))):
            figure.force(point, direction, "N", "N", pulls=True)
            figure.hinge(point)
            figure.name(point, name, DOWN + RIGHT)
        scenes.append(panel(figure, caption))
    return row(*scenes, gap=60)


def tied_beam_free_body() -> Scene:
    free = free_beam(48, [0, 4, 6])
    free.guide((4, 0), (0, 3), (0, 0))
    free.force((4, 0), (-4, 3), "N", "N", pulls=True, length=64, toward=UP + RIGHT)
    free.angle((4, 0), 143.1, 180, "α", radius=34)
    free.force((6, 0), _DOWNWARD, "F = 12 kN")
    free.name((4, 0), "B", DOWN)
    free.name((6, 0), "C", DOWN)
    free.name((0, 3), "D", LEFT, marked=True)
    whole = captioned(scheme(examples.tied_beam(4, 2, 3, 12), 48), "(a) The canopy")
    return row(whole, panel(free, "(b) The free-body diagram of its beam"), gap=20)


def two_overhangs_free_body() -> Scene:
    whole, free = Illustration(58), Illustration(58)
    for figure in (whole, free):
        figure.member((0, 0), (10, 0))
        figure.force((0, 0), _DOWNWARD, "F = 6 kN")
        figure.moment((10, 0), 1, f"{sub('M', 0)} = 12 kN·m")
    whole.support((2, 0), "pin")
    whole.support((8, 0), "roller")
    whole.name((2, 0), "A")
    whole.name((8, 0), "B")
    whole.distributed((3, 0), (6, 0), "", (44, 0))
    whole.note((3, 0.85), f"{sub('q', 0)} = 12 kN/m", "load", UP)
    whole.dimensions([(x, 0) for x in (0, 2, 3, 6, 8, 10)], ["2 m", "1 m", "3 m", "2 m", "2 m"], offset=-52)

    free.distributed((3, 0), (6, 0), "", (44, 0), color="ghost")
    free.force((4, 0), _DOWNWARD, "Q = 18 kN", length=60)
    draw_roller_reaction(free, (2, 0), "A")
    draw_roller_reaction(free, (8, 0), "B")
    free.force((2, 0.12), (1, 0), sub("H", "A"), "reaction", toward=UP)
    free.dimensions([(x, 0) for x in (0, 2, 4, 8, 10)], ["2 m", "2 m", "4 m", "2 m"], offset=_BELOW_REACTIONS)
    return column(panel(whole, "(a) The beam"), panel(free, "(b) Its free-body diagram"), gap=8)
