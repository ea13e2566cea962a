"""The figures of the lesson on shear force and bending moment diagrams of beams."""

from strmech.chapters.ch02_statics.figures.examples import CANOPY_BEAM, FLOOR_BEAM, ONE_FORCE, TRIANGULAR, WITH_COUPLE
from strmech.core.builders import beam
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import Axis, draw_hatched_area, label_values, largest_ordinate
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row

R_A = sub("R", "A")


def _left_part(length: float, reaction: str, scale: float = 62) -> Illustration:
    """The part of a beam between its support A and a cut, with no loads yet."""
    figure = Illustration(scale)
    figure.member((0, 0), (length, 0))
    figure.force((0, 0), (0, 1), reaction, "reaction", length=30)
    figure.cut((length, 0), (1, 0), ("", "V", "M"))
    figure.name((0, 0), "A", LEFT)
    return figure


def one_force_segments() -> Scene:
    before = _left_part(1.5, "20 kN")
    before.dimensions([(0, 0), (1.5, 0)], ["x"], offset=-72)
    after = _left_part(4, "20 kN")
    after.force((2, 0), (0, -1), "30 kN")
    after.dimensions([(0, 0), (2, 0), (4, 0)], ["2 m", "x − 2"], offset=-72)
    parts = row(
        captioned(before.finish("A cut before the force"), "(b) A cut before the force"),
        captioned(after.finish("A cut after the force"), "(c) A cut after the force"),
        gap=40,
    )
    return column(captioned(ONE_FORCE.solve().picture("reactions"), "(a) The beam"), parts, gap=8)


def one_force_diagrams() -> Scene:
    return ONE_FORCE.solve().picture("V", "M")


def _plotted(figure: Illustration, function: Piecewise, kind: str, positive: complex, height: float) -> Axis:
    """Draw a diagram on the line y = 0, with its positive values on the side `positive`."""
    axis = Axis(figure.at((0, 0)), RIGHT * figure.scale, positive * height / (largest_ordinate(function) or 1))
    draw_hatched_area(figure, function, axis, kind)
    figure.line([axis.at(function.breaks[0]), axis.at(function.breaks[-1])], width=2)
    return axis


def moment_on_tension_side() -> Scene:
    moment = ONE_FORCE.solve().diagram("M")
    bent = Illustration(52)
    sag = [(x / 4, -0.02 * (x / 4) * (6 - x / 4) * (2.6 - x / 24)) for x in range(25)]
    bent.guide((0, 0), (6, 0))
    bent.member(*sag, width=5)
    bent.force(sag[8], (0, -1), "F")
    bent.note(sag[12], "the bottom face is in tension", "M", DOWN)
    drawn = Illustration(52)
    label_values(drawn, moment, _plotted(drawn, moment, "M", DOWN, 55), "M", [])
    drawn.force((-0.3, 0), (0, -1), "+M", "M", pulls=True)
    drawn.note((0.9, -0.55), "M increases", "M", DOWN + LEFT)
    drawn.note((4.1, -0.55), "M decreases", "M", DOWN + RIGHT)
    bent.reserve(drawn.at((0, 0)) + 70j)
    return row(
        captioned(bent.finish("The beam as it bends"), "(a) The beam sags"),
        captioned(drawn.finish("M drawn downward"), "(b) M is drawn on the tension side"),
        gap=30,
    )


def slice_of_beam() -> Scene:
    canvas = Canvas()
    canvas.line([-50 - 22j, 50 - 22j, 50 + 22j, -50 + 22j], fill="ghost")
    canvas.arrows(((x - 52j, x - 24j) for x in range(-48, 49, 16)), "load", width=1, head=6)
    canvas.text(-62j, "q", "load")
    canvas.arrows([(-12 + 38j, -50 + 38j), (12 + 38j, 50 + 38j)], "faint", width=0.8, head=6)
    canvas.text(38j, "dx", "faint")
    canvas.dot(50 + 0j, 2.5, fill="ink")
    canvas.text(40 + 0j, "O", bold=True)
    for side, shear, moment in ((-1, "V", "M"), (1, "V + dV", "M + dM")):
        canvas.arrow(side * (60 - 22j), side * (60 + 22j), "V")
        canvas.text(side * (58 + 34j), shear, "V", align=complex(side))
        canvas.couple(side * 70 + 0j, side, "M", toward=complex(side), radius=22)
        canvas.text(side * 100 + 0j, moment, "M", align=complex(side))
    return canvas.finish("A slice dx under the load q, with V and M on one face, and V + dV and M + dM on the other")


def slices_at_point_loads() -> Scene:
    scenes = []
    for caption in ("(a) A slice under a force", "(b) A slice under a couple"):
        figure = Illustration(30)
        figure.member((-1, 0), (1, 0), width=5)
        figure.cut((-1, 0), (-1, 0), ("", sub("V", "left"), sub("M", "left")), is_before_cut=False)
        figure.cut((1, 0), (1, 0), ("", sub("V", "right"), sub("M", "right")))
        if "force" in caption:
            figure.force((0, 0), (0, -1), "F")
        else:
            figure.moment((0, 0), 1, sub("M", 0))
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=60)


def _shapes_under(load: str) -> Scene:
    """A simply supported beam under one kind of load, with the shapes of V and M below it."""
    bare = beam(4, pin=0, roller=4)
    figure = Illustration(38)
    figure.member((0, 0), (4, 0))
    figure.support((0, 0), "pin")
    figure.support((4, 0), "roller")
    if load == "Force":
        loaded = bare.force(1.5, fy=-1)
        figure.force((1.5, 0), (0, -1), "", length=32)
    elif load == "Uniform load":
        loaded = bare.distributed(qy=-1)
        figure.distributed((0, 0), (4, 0), "")
    elif load == "Triangular load":
        loaded = bare.distributed(qy=(0, -1))
        figure.distributed((0, 0), (4, 0), "", (0, 32))
    else:
        loaded = bare.couple(1.5, 1)
        figure.moment((1.5, 0), 1, "")
    figure.text(figure.at((2, 0)) - 50j, load, bold=True)
    for kind, positive, level in (("V", UP, 78), ("M", DOWN, 152)):
        figure.offset = level * DOWN
        _plotted(figure, loaded.solve().diagram(kind), kind, positive, 32)
        figure.text(figure.at((0, 0)) - 14, kind, kind, bold=True)
    return figure.finish(f"The shapes of V and M: {load.lower()}")


def shapes_of_diagrams() -> Scene:
    return row(*map(_shapes_under, ("Force", "Uniform load", "Triangular load", "Couple")), gap=4)


def uniform_load_in_symbols() -> Scene:
    whole = Illustration(62)
    whole.member((0, 0), (5, 0))
    whole.distributed((0, 0), (5, 0), "q")
    for x, name, side in ((0, "A", LEFT), (5, "B", RIGHT)):
        whole.force((x, 0), (0, 1), "ql/2", "reaction", length=30)
        whole.name((x, 0), name, side)
    whole.dimensions([(0, 0), (5, 0)], ["span l"], offset=-72)
    part = _left_part(3, "ql/2")
    part.distributed((0, 0), (3, 0), "", color="ghost")
    part.force((1.5, 0), (0, -1), "qx", length=50)
    part.dimensions([(0, 0), (1.5, 0), (3, 0)], ["x/2", "x/2"], offset=-72)
    return row(
        captioned(whole.finish("A uniform load on a span l"), "(a) The whole beam"),
        captioned(part.finish("The part up to x"), "(b) The part to the left of a cut at x"),
        gap=40,
    )


def floor_beam_solved() -> Scene:
    return FLOOR_BEAM.solve().picture("reactions")


def floor_beam_shear() -> Scene:
    figure = Illustration(70)
    shear = FLOOR_BEAM.solve().diagram("V")
    label_values(figure, shear, _plotted(figure, shear, "V", UP, 70), "V", [])
    figure.text(figure.at((0, 0)) - 26, "V, kN", "V", align=LEFT, bold=True)
    zero = shear.zeros()[0]
    figure.name((zero, 0), "K", UP + RIGHT, marked=True)
    for x, name in ((0, "A"), (6, "B"), (8, "C")):
        figure.name((x, 0), name, DOWN + RIGHT)
    figure.dimensions([(0, 0), (zero, 0), (6, 0), (8, 0)], [sub("x", 0), f"6 m − {sub('x', 0)}", "2 m"], offset=-112)
    return figure.finish("The floor beam's shear force diagram, which passes through zero at K")


def floor_beam_moment() -> Scene:
    figure = Illustration(70)
    moment = FLOOR_BEAM.solve().diagram("M")
    label_values(figure, moment, _plotted(figure, moment, "M", DOWN, 76), "M", [])
    figure.text(figure.at((0, 0)) - 14, "M, kN·m", "M", align=LEFT, bold=True)
    contraflexure = next(x for x in moment.zeros() if 0 < x < 6)
    figure.name((contraflexure, 0), "point of contraflexure", UP + LEFT, marked=True)
    texts = ["steel at the bottom", "steel at the top"]
    figure.dimensions([(0, 0), (contraflexure, 0), (8, 0)], texts, offset=-84)
    return figure.finish("The floor beam's bending moment diagram, with its point of contraflexure")


def couple_beam() -> Scene:
    return WITH_COUPLE.picture()


def couple_beam_cuts() -> Scene:
    before = _left_part(2, f"{R_A} = 9 kN", 80)
    after = _left_part(2.55, f"{R_A} = 9 kN", 80)
    after.moment((2, 0), 1, f"{sub('M', 0)} = 30 kN·m")
    for figure in (before, after):
        figure.name((2, 0), "C", DOWN + LEFT, marked=True)
        figure.dimensions([(0, 0), (2, 0)], ["2 m"], offset=-72)
    return row(
        captioned(before.finish("The part up to the couple"), "(a) A cut just to the left of C"),
        captioned(after.finish("The part with the couple"), "(b) A cut just to the right of C"),
        gap=40,
    )


def triangular_load_cut() -> Scene:
    part = _left_part(4.5, f"{R_A} = 12 kN", 70)
    part.distributed((0, 0), (4.5, 0), "", (0, 40), color="ghost")
    part.note((4.5, 0.62), "q(x)", "load", UP)
    part.force((3, 0), (0, -1), "Q(x)", length=56)
    part.dimensions([(0, 0), (3, 0), (4.5, 0)], ["2x/3", "x/3"], offset=-72)
    return column(
        captioned(TRIANGULAR.picture(), "(a) The beam"),
        captioned(part.finish("A triangular load up to x"), "(b) The part to the left of a cut at x"),
        gap=8,
    )


def triangle_tall_on_the_left() -> Scene:
    q_0 = sub("q", 0)
    real = _left_part(4.5, R_A, 56)
    real.distributed((0, 0), (4.5, 0), q_0, (44, 14))
    real.dimensions([(0, 0), (4.5, 0)], ["x"], offset=-72)
    split = _left_part(4.5, R_A, 56)
    split.distributed((0, 0), (4.5, 0), "", (44, 44), color="ghost")
    split.distributed((0, 0), (4.5, 0), "", (0, 30), direction=(0, 1), color="ghost")
    split.force((2.25, 0), (0, -1), sub("Q", 1), length=60)
    split.force((3, 0), (0, 1), sub("Q", 2), length=38)
    split.dimensions([(0, 0), (2.25, 0)], ["x/2"], offset=-72)
    split.dimensions([(3, 0), (4.5, 0)], ["x/3"], offset=-72)
    return row(
        captioned(real.finish("A decreasing load up to x"), "(a) The part to the left of a cut at x"),
        captioned(split.finish("The same load in two shapes"), "(b) A rectangle down, and a triangle up"),
        gap=30,
    )


def canopy_beam() -> Scene:
    return CANOPY_BEAM.picture()
