"""The figures of the lesson on virtual work."""

from collections.abc import Mapping, Sequence

from strmech.chapters.ch02_statics.figures.examples import FIXED_AND_HINGED, LONG_BRIDGE, ONE_FORCE
from strmech.core.model.parts import Point
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme

UPWARD = (0, 1)
DOWNWARD = (0, -1)


def _ordinates(figure: Illustration, ordinates: Mapping[Point, str]) -> None:
    """Arrows from the axis y = 0 to these displaced points, each with its text."""
    for (x, y), text in ordinates.items():
        figure.arrow(figure.at((x, 0)), figure.at((x, y)), "accent", width=1.2, head=7)
        figure.note((x, y / 2), text, "accent", RIGHT)


def small_rotation() -> Scene:
    bar = Illustration(60)
    bar.guide((0, 0), (5, 0))
    bar.member((0, 0), (5, 1.1))
    bar.support((0, 0), "pin")
    bar.angle((0, 0), 0, 12.4, "φ", radius=84)
    _ordinates(bar, {(4, 0.88): "Δ = φx"})
    bar.name((0, 0), "A")
    bar.dimensions([(0, 0), (4, 0)], ["x"], offset=-46)

    body = Illustration(60)
    body.line([body.at(point) for point in ((0, 0), (2.6, -0.2), (3, 1.2), (0.4, 1.5))], fill="ghost", bulk=0)
    body.name((0.8, 0.4), "O", DOWN + LEFT, marked=True)
    body.force((0.8, 0.4), (1, 0), "u", "accent", pulls=True, length=46)
    body.force((0.8, 0.4), UPWARD, "v", "accent", pulls=True, length=36)
    body.moment((0.8, 0.4), 1, "φ", "accent", toward=UP + RIGHT)
    body.force((2.2, 1.3), (-0.3, -1), sub("F", 1))
    body.force((2.8, 0.5), (-1, 0.2), sub("F", 2))
    return row(
        captioned(bar.finish("A rotating bar"), "(a) A small rotation about A"),
        captioned(body.finish("A rigid body"), "(b) Any small motion of a rigid body"),
        gap=40,
    )


def _mechanism(
    scale: float, length: float, shapes: Sequence[Sequence[Point]], supports: Mapping[float, str]
) -> Illustration:
    """A beam at rest, dashed, with the supports that it keeps and with its displaced parts."""
    figure = Illustration(scale)
    figure.guide((0, 0), (length, 0))
    for shape in shapes:
        figure.member(*shape)
    for x, kind in supports.items():
        figure.support((x, 0), kind)
    return figure


def lifted_support() -> Scene:
    figure = _mechanism(70, 6, [[(0, 0), (6, 1.05)]], {0: "pin"})
    figure.force((2, 0.35), DOWNWARD, "F = 30 kN")
    figure.force((6, 1.05), UPWARD, sub("R", "B"), "reaction", pulls=True, length=32)
    _ordinates(figure, {(2, 0.35): "Δ", (6, 1.05): "δ = 1"})
    figure.name((0, 0), "A")
    return column(
        captioned(scheme(ONE_FORCE, 70), "(a) The beam"),
        captioned(figure.finish("The beam lifted at B"), "(b) The mechanism, with B lifted by 1"),
    )


def lifted_pier() -> Scene:
    unit = 0.9
    figure = _mechanism(54, 10, [[(0, 0), (6, 1.5 * unit), (10, -1.5 * unit)]], {0: "pin", 8: "roller"})
    figure.hinge((6, 1.5 * unit))
    for x, lift, text in ((2, 0.5, "10 kN"), (6, 1.5, "20 kN")):
        figure.force((x, lift * unit), DOWNWARD, text, length=34)
    figure.force((10, -1.5 * unit), DOWNWARD, "30 kN", pulls=True, length=30)
    figure.force((4, unit), UPWARD, sub("R", "B"), "reaction", pulls=True, length=32)
    _ordinates(figure, {(2, 0.5 * unit): "0.5", (4, unit): "δ = 1", (6, 1.5 * unit): "1.5", (10, -1.5 * unit): "1.5"})
    return column(
        captioned(scheme(LONG_BRIDGE, 54), "(a) The beam"),
        captioned(figure.finish("The beam lifted at B"), "(b) The mechanism, with B lifted by 1"),
    )


def inserted_hinge() -> Scene:
    figure = _mechanism(64, 8, [[(0, 0), (2, 1.1), (8, 0)]], {0: "pin", 8: "roller"})
    figure.hinge((2, 1.1))
    figure.moment((1.85, 1.1), 1, "M", "M", toward=UP + LEFT)
    figure.moment((2.15, 1.1), -1, "M", "M", toward=UP + RIGHT)
    figure.angle((0, 0), 0, 28.8, sub("φ", 1), radius=50)
    figure.angle((8, 0), 169.6, 180, sub("φ", 2), radius=120)
    _ordinates(figure, {(2, 1.1): "Δ"})
    figure.name((2, 0), "K", DOWN)
    figure.dimensions([(0, 0), (2, 0), (8, 0)], ["2 m", "6 m"], offset=-52)
    loaded = Illustration(64)
    loaded.member((0, 0), (8, 0))
    loaded.support((0, 0), "pin")
    loaded.support((8, 0), "roller")
    loaded.distributed((0, 0), (8, 0), "q = 5 kN/m")
    loaded.moment((6, 0), 1, f"{sub('M', 0)} = 16 kN·m", toward=DOWN)
    loaded.name((0, 0), "A", LEFT)
    loaded.name((8, 0), "B", RIGHT)
    loaded.name((2, 0), "K", DOWN, marked=True)
    loaded.dimensions([(x, 0) for x in (0, 2, 6, 8)], ["2 m", "4 m", "2 m"], offset=-62)
    return column(
        captioned(loaded.finish("A simply supported beam with a uniform load and a couple"), "(a) The beam"),
        captioned(figure.finish("A hinge at K, lifted"), "(b) The mechanism, with a hinge at K"),
    )


def inserted_shear_release() -> Scene:
    unit = 1.5
    low = (2, -0.25 * unit)
    high = (2, 0.75 * unit)
    figure = _mechanism(64, 8, [[(0, 0), low], [high, (8, 0)]], {0: "pin", 8: "roller"})
    figure.guide(low, high)
    figure.force(low, DOWNWARD, "V", "V", pulls=True, length=28, toward=LEFT)
    figure.force(high, UPWARD, "V", "V", pulls=True, length=28)
    figure.note((2, -0.12 * unit), sub("Δ", 1), "accent", RIGHT)
    figure.note((2, 0.37 * unit), sub("Δ", 2), "accent", RIGHT)
    figure.angle((0, 0), -10.6, 0, "φ", radius=84)
    figure.angle((8, 0), 169.4, 180, "φ", radius=120)
    figure.dimensions([(0, 0), (2, 0), (8, 0)], ["2 m", "6 m"], offset=-78)
    return captioned(figure.finish("A shear release at K, displaced"), "The mechanism, with a shear release at K")


def released_fixed_support() -> Scene:
    unit = 0.6
    hinge = (2, 2 * unit)
    tip = (8, -unit)
    figure = _mechanism(64, 8, [[(0, 0), hinge, tip]], {0: "pin", 6: "roller"})
    figure.hinge(hinge)
    figure.moment((0, 0), 1, sub("M", "A"), "reaction", toward=UP + LEFT)
    figure.angle((0, 0), 0, 31, "δ", radius=52)
    _ordinates(figure, {hinge: sub("Δ", "B"), tip: sub("Δ", "D")})
    figure.note((3.4, 0.5), sub("Ω", 1), "ink", DOWN)
    figure.note((7.5, 0), sub("Ω", 2), "ink", DOWN)
    return column(
        captioned(scheme(FIXED_AND_HINGED, 64), "(a) The beam"),
        captioned(figure.finish("The beam rotated at A"), "(b) The mechanism, with a pin at A"),
    )


def canopy_lever_arm() -> Scene:
    figure = Illustration(62)
    nodes = {
        "A": (0, 3),
        "B": (1, 3),
        "C": (2, 3),
        "D": (3, 3),
        "E": (4, 3),
        "H": (1, 0.75),
        "J": (2, 1.5),
        "K": (3, 2.25),
    }
    for bar in ["AE", "HE", "BH", "CJ", "DK", "AH", "BJ", "CK"]:
        figure.member(*(nodes[name] for name in bar), width=2)
    figure.support(nodes["A"], "pin")
    figure.guide((0, 0), nodes["H"])
    figure.guide(nodes["A"], (0, 0))
    for name in "BCDE":
        figure.force(nodes[name], DOWNWARD, "6 kN", length=30)
    figure.force(nodes["H"], (-0.8, -0.6), "N", "N", pulls=True, length=36, toward=UP + LEFT)
    foot = (1.44, 1.08)
    figure.line([figure.at(nodes["A"]), figure.at(foot)], "accent", width=1.4)
    figure.note((1.2, 1.4), "h", "accent", UP + RIGHT)
    figure.guide((0, 0), (1.2, 0))
    figure.angle((0, 0), 0, 36.87, "α", radius=22)
    figure.name(nodes["A"], "A")
    figure.name(nodes["H"], "H", DOWN + RIGHT)
    figure.name((0, 0), "G", LEFT, marked=True)
    figure.dimensions([(x, 0) for x in range(5)], ["1 m"] * 4, offset=-34)
    figure.dimensions([(4, 0), (4, 3)], ["3 m"], offset=-24)
    return figure.finish("The canopy without its bar GH, and the lever arm h of that bar about A")


def substitute_truss() -> Scene:
    nodes = {"A": (0, 0), "B": (-1, 3), "C": (0, 5), "D": (4, 5), "E": (6, 3), "G": (4, 0)}
    sides = {"A": LEFT, "B": LEFT, "C": UP, "D": UP + RIGHT, "E": RIGHT, "G": RIGHT}
    scenes = []
    for caption, last_bar in (("(a) The real truss", "AD"), ("(b) The substitute truss", "AE")):
        figure = Illustration(36)
        for bar in ["AB", "BC", "CD", "DE", "EG", "GA", "BE", "CG"]:
            figure.member(*(nodes[name] for name in bar), width=2)
        figure.member(*(nodes[name] for name in last_bar), width=3, color="accent")
        figure.support(nodes["A"], "pin")
        figure.support(nodes["G"], "roller")
        figure.force(nodes["D"], DOWNWARD, "10 kN", length=32)
        if last_bar == "AE":
            figure.force(nodes["A"], (4, 5), "X", "V", pulls=True)
            figure.force(nodes["D"], (-4, -5), "X", "V", pulls=True)
        for name, point in nodes.items():
            figure.hinge(point)
            figure.name(point, name, sides[name])
        figure.dimensions([(x, 0) for x in (-1, 0, 4, 6)], ["1 m", "4 m", "2 m"], offset=-50)
        figure.dimensions([(6, y) for y in (0, 3, 5)], ["3 m", "2 m"], offset=-30)
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=24)
