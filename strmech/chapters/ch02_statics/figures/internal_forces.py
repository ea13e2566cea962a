"""The figures of the lesson on internal forces at a section."""

from strmech.chapters.ch02_statics.figures.examples import CANTILEVER, FLOOR_BEAM, TWO_FORCES
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.worked.example_figures import side_of_cut, whole_free_body, with_section


def beam_cut_in_two() -> Scene:
    whole = Illustration(70)
    whole.member((0, 0), (6, 0))
    whole.support((0, 0), "pin")
    whole.support((6, 0), "roller")
    whole.force((4.5, 0), (-0.6, -0.8), "F")
    whole.guide((2.5, 0.35), (2.5, -0.35), color="accent")
    whole.note((2.5, 0.35), "section K", "accent", UP)
    whole.name((0, 0), "A")
    whole.name((6, 0), "B", UP + RIGHT)

    parts = Illustration(70)
    parts.member((-1.3, 0), (1.2, 0))
    parts.force((-1.3, 0), (0, 1), sub("R", "A"), "reaction")
    parts.force((-1.3, 0), (1, 0), sub("H", "A"), "reaction")
    parts.cut((1.2, 0), (1, 0))
    parts.member((4, 0), (7.5, 0))
    parts.cut((4, 0), (-1, 0), is_before_cut=False)
    parts.force((6, 0), (-0.6, -0.8), "F")
    parts.force((7.5, 0), (0, 1), sub("R", "B"), "reaction")
    return column(
        captioned(whole.finish("A beam with a section K"), "(a) The beam"),
        captioned(parts.finish("N, V and M on both faces of the cut"), "(b) The free-body diagrams of its two parts"),
        gap=10,
    )


def _short_piece(kind: str, caption: str) -> Scene:
    """A piece of a beam with one internal force on both its faces, deformed as that force deforms it."""
    canvas = Canvas()
    xs = [x / 4 for x in range(-4, 5)]
    half_length = 46 if kind == "N" else 38
    drop = {"N": lambda x: 0.0, "V": lambda x: 9 * x, "M": lambda x: 9 * (1 - x * x) - 6}[kind]
    narrowing = 6 if kind == "M" else 0
    top = [complex(x * (half_length - narrowing), drop(x) - 13) for x in xs]
    bottom = [complex(x * (half_length + narrowing), drop(x) + 13) for x in xs]
    canvas.line([*top, *reversed(bottom)], fill="ghost")
    for side in (-1, 1):
        face = complex(side * (half_length + 8), drop(side))
        if kind == "N":
            canvas.arrow(face - side * 5, face + side * 28, kind)
        elif kind == "V":
            canvas.arrow(face - side * 20j, face + side * 20j, kind)
        else:
            canvas.couple(face, side, kind, toward=complex(side))
        canvas.text(complex(side * (half_length + 22), -36), kind, kind, bold=True)
    if kind == "M":
        canvas.text(-29j, "compression", "faint", size=11)
        canvas.text(28j, "tension", "faint", size=11)
    canvas.reserve(44j)
    return captioned(canvas.finish(caption), caption)


def positive_internal_forces() -> Scene:
    captions = {"N": "N > 0: tension", "V": "V > 0: clockwise", "M": "M > 0: sagging"}
    return row(*(_short_piece(kind, caption) for kind, caption in captions.items()), gap=44)


def cantilever_section() -> Scene:
    return column(
        captioned(with_section(CANTILEVER, "AB", 1), "(a) The cantilever"),
        captioned(side_of_cut(CANTILEVER, "AB", 1, "B"), "(b) The part to the right of K"),
        gap=8,
    )


def two_forces_reactions() -> Scene:
    return column(
        captioned(with_section(TWO_FORCES, "AB", 4), "(a) The beam"),
        captioned(whole_free_body(TWO_FORCES), "(b) Its free-body diagram"),
        gap=8,
    )


def two_forces_left_part() -> Scene:
    return captioned(side_of_cut(TWO_FORCES, "AB", 4, "A"), "The part to the left of K, with forces in kN")


def two_forces_right_part() -> Scene:
    return captioned(side_of_cut(TWO_FORCES, "AB", 4, "B"), "The part to the right of K, with forces in kN")


def floor_beam_reactions() -> Scene:
    figure = Illustration(62)
    figure.member((0, 0), (8, 0))
    figure.distributed((0, 0), (8, 0), "", color="ghost")
    figure.force((4, 0), (0, -1), "Q = 48 kN", length=56)
    figure.force((8, 0), (0, -1), "F = 9 kN", length=56)
    figure.force((0, 0), (1, 0), sub("H", "A"), "reaction")
    figure.force((0, 0), (0, 1), sub("R", "A"), "reaction", length=32)
    figure.force((6, 0), (0, 1), sub("R", "B"), "reaction", length=32)
    for x, name in ((0, "A"), (6, "B"), (8, "C")):
        figure.name((x, 0), name, DOWN + RIGHT)
    figure.dimensions([(0, 0), (4, 0), (6, 0), (8, 0)], ["4 m", "2 m", "2 m"], offset=-76)
    return column(
        captioned(with_section(FLOOR_BEAM, "AB", 2), "(a) The floor beam"),
        captioned(
            figure.finish("The floor beam's free body"), "(b) Its free-body diagram, with the load's resultant Q"
        ),
        gap=8,
    )


def floor_beam_left_part() -> Scene:
    figure = Illustration(110)
    figure.member((0, 0), (2, 0))
    figure.distributed((0, 0), (2, 0), "", color="ghost")
    figure.force((1, 0), (0, -1), f"{sub('Q', 1)} = 12 kN", length=56)
    figure.force((0, 0), (0, 1), f"{sub('R', 'A')} = 13 kN", "reaction", length=32)
    figure.cut((2, 0), (1, 0))
    figure.name((0, 0), "A", LEFT)
    figure.name((2, 0), "K", DOWN + LEFT)
    figure.dimensions([(0, 0), (1, 0), (2, 0)], ["1 m", "1 m"], offset=-76)
    return captioned(
        figure.finish("The floor beam left of K"), "The part to the left of K carries only 2 m of the load"
    )


def floor_beam_beside_support() -> Scene:
    return column(
        captioned(side_of_cut(FLOOR_BEAM, "AB", 6, "A"), "(a) A cut just to the left of B"),
        captioned(side_of_cut(FLOOR_BEAM, "BC", 0, "C"), "(b) A cut just to the right of B"),
        gap=8,
        flush=True,
    )
