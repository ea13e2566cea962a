"""The figures of the lesson on compound beams and frames."""

from strmech.chapters.ch02_statics.figures.examples import LEAN_TO, ONE_HINGE, SUSPENDED_SPAN, THREE_HINGED, TWO_SPANS
from strmech.core.builders import beam
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.diagrams import Axis, draw_hatched_area
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme
from strmech.kit.worked.example_figures import whole_free_body

UPWARD = (0, 1)
DOWNWARD = (0, -1)


def one_hinge_parts() -> Scene:
    figure = Illustration(70)
    figure.member((-1, 0), (1, 0))
    figure.force((-1, 0), UPWARD, sub("R", "A"), "reaction", length=34)
    figure.force((-1, 0), (1, 0), sub("H", "A"), "reaction")
    figure.moment((-1, 0), 1, sub("M", "A"), "reaction")
    figure.force((1, 0), DOWNWARD, sub("Y", "B"), "V")
    figure.force((1, 0), (-1, 0), sub("X", "B"), "V", length=30, toward=DOWN)
    figure.member((2.6, 0), (6.6, 0))
    figure.force((2.6, 0), UPWARD, sub("Y", "B"), "V", length=34)
    figure.force((2.6, 0), (1, 0), sub("X", "B"), "V", length=30, toward=UP)
    figure.force((4.6, 0), DOWNWARD, "F = 10 kN")
    figure.force((6.6, 0), UPWARD, sub("R", "C"), "reaction", length=34)
    for x, name, side in ((-1, "A", DOWN + RIGHT), (1, "B", DOWN + LEFT), (2.6, "B", UP + RIGHT), (6.6, "C", UP)):
        figure.name((x, 0), name, side)
    figure.dimensions([(-1, 0), (1, 0)], ["2 m"], offset=-76)
    figure.dimensions([(2.6, 0), (4.6, 0), (6.6, 0)], ["2 m", "2 m"], offset=-76)
    return column(
        captioned(scheme(ONE_HINGE, 70), "(a) The beam"),
        captioned(figure.finish("The two parts"), "(b) The free-body diagrams of its two parts"),
        gap=8,
    )


def _lifted_part(figure: Illustration, start: float, end: float, level: float, text: str, *supports: float) -> None:
    """A part at its level in the diagram of parts. The first of its supports is a pin, and any other a roller."""
    figure.member((start, level), (end, level))
    for index, x in enumerate(supports):
        figure.support((x, level), "roller" if index else "pin")
    figure.note(((start + end) / 2, level + 0.1), text, "accent", UP)


def primary_and_secondary() -> Scene:
    scale = 36
    level = 24 / scale
    whole = beam(18, pin=0, roller=[5, 10, 18], hinge=[6, 11])
    stepped = Illustration(scale)
    _lifted_part(stepped, 0, 6, 0, "primary", 0, 5)
    _lifted_part(stepped, 6, 11, level, "secondary", 6, 10)
    _lifted_part(stepped, 11, 18, 2 * level, "secondary", 11, 18)
    suspended = beam(18, pin=0, roller=[5, 13, 18], hinge=[6.5, 11.5])
    hung = Illustration(scale)
    _lifted_part(hung, 0, 6.5, 0, "primary", 0, 5)
    _lifted_part(hung, 11.5, 18, 0, "primary", 13, 18)
    _lifted_part(hung, 6.5, 11.5, level, "suspended", 6.5, 11.5)
    return column(
        scheme(whole, scale, dimensions=False),
        captioned(stepped.finish("Its parts"), "(a) One hinge in each span after the first"),
        scheme(suspended, scale, dimensions=False),
        captioned(hung.finish("Its parts"), "(b) Two hinges in every second span"),
        gap=10,
    )


def two_spans_parts() -> Scene:
    figure = Illustration(46)
    figure.member((8, 2.7), (12, 2.7))
    figure.force((10, 2.7), DOWNWARD, "20 kN", length=34)
    figure.force((8, 2.7), UPWARD, sub("Y", "C"), "V", length=28, toward=RIGHT)
    figure.force((12, 2.7), UPWARD, sub("R", "D"), "reaction", length=28, toward=RIGHT)
    figure.member((0, 0), (8, 0))
    figure.force((2, 0), DOWNWARD, "30 kN")
    figure.force((4, 0), DOWNWARD, "20 kN")
    figure.force((8, 0), DOWNWARD, f"{sub('Y', 'C')} + 10 kN", "V", toward=RIGHT)
    figure.force((0, 0), UPWARD, sub("R", "A"), "reaction", length=28)
    figure.force((6, 0), UPWARD, sub("R", "B"), "reaction", length=28)
    for point, name in (((0, 0), "A"), ((6, 0), "B"), ((8, 0), "C"), ((8, 2.7), "C"), ((12, 2.7), "D")):
        figure.name(point, name)
    figure.dimensions([(x, 0) for x in range(0, 13, 2)], ["2 m"] * 6, offset=-72)
    return column(
        captioned(scheme(TWO_SPANS, 46), "(a) The beam"),
        captioned(figure.finish("The two parts"), "(b) The secondary part CD, above the primary part ABC"),
        gap=8,
    )


def suspended_span() -> Scene:
    return SUSPENDED_SPAN.picture()


def three_hinged_halves() -> Scene:
    half = Illustration(40)
    half.member((0, 0), (0, 4), (4, 4))
    half.distributed((0, 4), (4, 4), "", color="ghost")
    half.force((2, 4), DOWNWARD, f"{sub('Q', 1)} = 24 kN", length=50)
    half.force((0, 0), UPWARD, sub("R", "A"), "reaction", length=32)
    half.force((0, 0), (1, 0), sub("H", "A"), "reaction")
    half.force((4, 4), (1, 0), sub("X", "C"), "V", pulls=True, length=32)
    half.force((4, 4), UPWARD, sub("Y", "C"), "V", length=32)
    for point, name, side in (((0, 0), "A", RIGHT), ((0, 4), "B", LEFT), ((4, 4), "C", DOWN + LEFT)):
        half.name(point, name, side)
    half.dimensions([(0, 0), (2, 0), (4, 0)], ["2 m", "2 m"], offset=-72)
    half.dimensions([(4, 0), (4, 4)], ["4 m"], offset=-66)
    return column(
        captioned(scheme(THREE_HINGED, 40), "(a) The frame"),
        row(
            captioned(whole_free_body(THREE_HINGED), "(b) The whole frame as a free body"),
            captioned(half.finish("The left half"), "(c) Its left half"),
            gap=0,
        ),
        flush=True,
    )


def lean_to_parts() -> Scene:
    primary = Illustration(32)
    primary.member((0, 0), (0, 6), (6, 6), (6, 0))
    primary.force((6, 6), (1, 0), "F = 6 kN", pulls=True, toward=UP)
    primary.force((6, 4), (-1, 0), sub("X", "C"), "V", pulls=True, length=34)
    primary.force((6.35, 4), DOWNWARD, sub("Y", "C"), "V", pulls=True, length=34, toward=RIGHT)
    primary.force((0, 0), (1, 0), sub("H", "A"), "reaction", length=34)
    primary.force((0, 0), UPWARD, sub("R", "A"), "reaction", length=32)
    primary.force((6, 0), UPWARD, sub("R", "B"), "reaction", length=32)
    for point, name in (((0, 0), "A"), ((0, 6), "K"), ((6, 6), "L"), ((6, 0), "B")):
        primary.name(point, name, UP + RIGHT if name in "AB" else UP + LEFT)
    primary.name((6, 4), "C", UP + RIGHT, marked=True)

    secondary = Illustration(32)
    secondary.member((6, 4), (10, 2), (10, 0))
    secondary.force((8, 3), DOWNWARD, "Q = 12 kN")
    secondary.force((6, 4), (1, 0), sub("X", "C"), "V", length=34)
    secondary.force((6, 4), UPWARD, sub("Y", "C"), "V", length=34)
    secondary.force((10, 0), (1, 0), sub("H", "D"), "reaction", length=34)
    for point, name in (((6, 4), "C"), ((10, 2), "E"), ((10, 0), "D")):
        secondary.name(point, name, UP + RIGHT)
    secondary.dimensions([(6, 0), (8, 0), (10, 0)], ["2 m", "2 m"], offset=-50)
    secondary.dimensions([(10, 0), (10, 4)], ["4 m"], offset=-34)
    return column(
        captioned(scheme(LEAN_TO, 32), "(a) The frame"),
        row(
            captioned(primary.finish("The primary part"), "(b) The primary part"),
            captioned(secondary.finish("The secondary part"), "(c) The secondary part"),
            gap=20,
        ),
        gap=8,
    )


def hinges_and_parabola() -> Scene:
    """An inner span of unit length, with its hinges at a = 0.2."""
    figure = Illustration(440)
    figure.member((-0.12, 0), (1.12, 0))
    figure.distributed((-0.12, 0), (1.12, 0), "q", (18, 18))
    for x in (0.0, 1.0):
        figure.support((x, 0), "roller")
    for x in (0.2, 0.8):
        figure.hinge((x, 0))
    figure.dimensions([(0, 0), (0.2, 0), (0.8, 0), (1, 0)], ["a", "l − 2a", "a"], offset=-50)

    # The parabola of a simply supported span, shifted so that it passes through zero at the hinges.
    parabola = beam(1, pin=0, roller=1).distributed(qy=-1).solve().diagram("M")
    span = parabola - parabola(0.2)
    figure.offset = 165 * DOWN
    axis = Axis(figure.at((0, 0)), RIGHT * figure.scale, DOWN * 900)
    draw_hatched_area(figure, span, axis, "M")
    figure.line([axis.at(0), axis.at(1)], width=2)
    figure.line([axis.at(0, span(0)), axis.at(1, span(1))], "faint", dash=True, width=0.9)
    figure.label(axis.at(0, span(0)), sub("M", "support"), "M", toward=LEFT)
    figure.label(axis.at(0.5, span(0.5)), sub("M", "span"), "M", toward=DOWN)
    top, bottom = (-value * 900 / figure.scale for value in (span(0), span(0.5)))
    figure.guide((0.5, bottom), (1.08, bottom))
    figure.dimensions([(1, bottom), (1, top)], ["ql²/8"], offset=-34)
    return figure.finish("An inner span with two hinges, and its moment diagram, whose depth is ql²/8")
