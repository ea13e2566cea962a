"""The figures of the lesson on structural models."""

import math

from strmech.chapters.ch01_kinematics.figures.examples import TWO_KINDS_OF_HINGE
from strmech.core.model.parts import Point
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme
from strmech.kit.drawing.symbols import draw_ground


def panel(figure: Illustration, caption: str) -> Scene:
    """The finished figure, with its caption under it."""
    return captioned(figure.finish(caption), caption)


def draw_link(figure: Illustration, point: Point, ground: Point, out: complex = DOWN) -> None:
    """A link from a point to the ground, whose hatching is on the side `out`."""
    figure.member(point, ground, width=2)
    draw_ground(figure, figure.at(ground) + out * 4, out, "ink", 12)
    figure.hinge(point)
    figure.hinge(ground)


def simply_supported(scale: float, span: float, length: float | None = None) -> Illustration:
    """A beam on a pin and a roller, to which loads can be added. It overhangs if it has a greater `length`."""
    figure = Illustration(scale)
    figure.member((0, 0), (span, 0))
    if length:
        figure.member((span, 0), (length, 0))
    figure.support((0, 0), "pin")
    figure.support((span, 0), "roller")
    return figure


def kinds_of_structure() -> Scene:
    simple = simply_supported(42, 5)
    simple.dimensions([(0, 0), (5, 0)], ["span"], offset=-48)
    overhanging = simply_supported(42, 4, 6)
    overhanging.dimensions([(0, 0), (4, 0), (6, 0)], ["span", "overhang"], offset=-48)
    cantilever = Illustration(42)
    cantilever.member((0, 0), (4, 0))
    cantilever.support((0, 0), "fixed")
    cantilever.note((4, 0), "free end", "faint", UP)
    cantilever.reserve(52j)

    portal = Illustration(42)
    portal.member((0, 0), (0, 2), (5, 2), (5, 0))
    portal.note((2.5, 2), "beam", "faint")
    portal.note((0, 1), "column", "faint", RIGHT)
    triangles = Illustration(42)
    triangles.member((0, 0), (3, 0), (6, 0), (4.5, 2), (1.5, 2), (0, 0), width=2)
    triangles.member((1.5, 2), (3, 0), (4.5, 2), width=2)
    arch = Illustration(42)
    arch.member(*((i / 4, 2 - 0.32 * (i / 4 - 2.5) ** 2) for i in range(21)))
    for figure, span, kind in ((portal, 5, "pin"), (triangles, 6, "roller"), (arch, 5, "pin")):
        figure.support((0, 0), "pin")
        figure.support((span, 0), kind)
    for joint in ((0, 0), (3, 0), (6, 0), (4.5, 2), (1.5, 2)):
        triangles.hinge(joint)
    beams = (
        panel(simple, "(a) Simply supported beam"),
        panel(overhanging, "(b) Beam with an overhang"),
        panel(cantilever, "(c) Cantilever"),
    )
    others = (panel(portal, "(d) Frame"), panel(triangles, "(e) Truss"), panel(arch, "(f) Arch"))
    return column(row(*beams, gap=26), row(*others, gap=26), gap=18)


def kinds_of_load() -> Scene:
    point, uniform, triangular = (simply_supported(50, 4) for _ in range(3))
    point.force((1.5, 0), (0, -1), "F, in kN")
    uniform.distributed((0, 0), (4, 0), "q, in kN/m")
    triangular.distributed((0, 0), (4, 0), f"{sub('q', 0)}, in kN/m", (0, 40))
    return row(
        panel(point, "(a) A point load"),
        panel(uniform, "(b) A uniform load"),
        panel(triangular, "(c) A triangular load"),
        gap=30,
    )


def tributary_strip() -> Scene:
    plan = Illustration(36)
    for corners, color in (
        ([(0, 0), (9, 0), (9, 5), (0, 5)], "ghost"),
        ([(1.5, 0), (4.5, 0), (4.5, 5), (1.5, 5)], "load"),
    ):
        plan.line([plan.at(corner) for corner in corners], None, fill=color, opacity=0.25, bulk=0)
    for x in (0, 3, 6, 9):
        plan.member((x, 0), (x, 5))
    plan.guide((1.5, 2), (4.5, 2), (4.5, 3), (1.5, 3), (1.5, 2), color="ink")
    plan.note((4.5, 2.5), "1 m", "ink", RIGHT)
    plan.name((3, 0), "A", DOWN)
    plan.name((3, 5), "B", UP + RIGHT)
    plan.note((7.5, 4), "p = 4 kN/m²", "load")
    plan.dimensions([(0, 0), (3, 0), (6, 0), (9, 0)], ["3 m"] * 3, offset=-44)
    plan.dimensions([(1.5, 5), (4.5, 5)], ["tributary width a"], offset=28)
    plan.dimensions([(9, 0), (9, 5)], ["5 m"], offset=-18)

    model = simply_supported(50, 5)
    model.distributed((0, 0), (5, 0), "q = 12 kN/m")
    model.name((0, 0), "A", LEFT)
    model.name((5, 0), "B", RIGHT)
    model.dimensions([(0, 0), (5, 0)], ["5 m"], offset=-48)
    return row(
        panel(plan, "(a) The floor, seen from above"),
        panel(model, "(b) The model of the beam AB").shifted(-80j),
        gap=40,
    )


def square_metre_of_slab() -> Scene:
    figure = Illustration(150)
    thickness, back_x, back_y = 0.2, 0.5, 0.35
    top = [(0, thickness), (1, thickness), (1 + back_x, thickness + back_y), (back_x, thickness + back_y)]
    figure.member(*top, top[0], width=1.6)
    figure.member(top[0], (0, 0), (1, 0), (1 + back_x, back_y), top[2], width=1.6)
    figure.member((1, 0), top[1], width=1.6)
    figure.dimensions([(0, 0), (1, 0)], ["1 m"], offset=-26)
    figure.note((1 + back_x / 2, back_y / 2), "1 m", "faint", DOWN + RIGHT)
    figure.note((0, thickness / 2), "thickness t", "faint", LEFT)
    return panel(figure, "One square metre of a slab")


def footbridge_cross_section() -> Scene:
    figure = Illustration(110)
    figure.member((0, 0), (3, 0), width=6)
    figure.distributed((0, 0.02), (3, 0.02), "dead load 2 kN/m², and live load 4 kN/m²")
    for x in (0.5, 2.5):
        figure.member((x, -0.05), (x, -0.5))
        for y in (-0.05, -0.5):
            figure.member((x - 0.12, y), (x + 0.12, y))
        figure.note((x, -0.28), "girder", "faint", RIGHT)
    figure.note((3, 0), "deck", "faint", RIGHT)
    figure.guide((1.5, 0), (1.5, -0.75))
    figure.dimensions([(0, 0), (1.5, 0), (3, 0)], ["1.5 m", "1.5 m"], offset=-84)
    return panel(figure, "A cross-section of the footbridge")


def single_link() -> Scene:
    held = Illustration(60)
    held.member((0, 0), (2.5, 0))
    held.guide(*((1.5 * math.sin(i / 20), 1.5 * math.cos(i / 20) - 1.5) for i in range(-12, 13)), color="accent")
    draw_link(held, (0, 0), (0, -1.5))
    held.name((0, 0), "A", UP)
    held.note((0, -0.8), "link", "ink", RIGHT)
    held.note((-0.85, -0.26), "path of A", "accent", LEFT)
    free = Illustration(60)
    free.member((0, 0), (2.5, 0))
    free.force((0, 0), (0, 1), sub("R", "A"), "reaction")
    free.name((0, 0), "A", UP)
    free.reserve(100j)
    return row(
        panel(held, "(a) A cannot move along the link"), panel(free, "(b) The reaction acts along the link"), gap=50
    )


def _support_three_ways(kind: str, caption: str) -> Scene:
    """A support as its symbol, as links, and as reactions, one under another."""
    symbol, links, reactions = (Illustration(50) for _ in range(3))
    for figure in (symbol, links, reactions):
        figure.member((0, 0), (1.8, 0))
        figure.reserve(-60 - 26j, 48j)
    symbol.support((0, 0), kind, angle=90 if kind == "slider" else 0)

    if kind in ("fixed", "slider"):
        links.member((0, -0.35), (0, 0.35))
        for y in (-0.35, 0.35):
            draw_link(links, (0, y), (-0.8, y), LEFT)
        reactions.moment((0, 0), 1, "moment", "reaction")
    if kind == "pin":
        draw_link(links, (0, 0), (-0.8, 0), LEFT)
    if kind != "slider":
        top = -0.35 if kind == "fixed" else 0
        draw_link(links, (0, top), (0, top - 0.7))
        reactions.force((0, 0), (0, 1), "", "reaction", length=36)
    if kind != "roller":
        reactions.force((0, 0), (1, 0), "", "reaction", length=36)
    links.reserve(68j)
    reactions.reserve(-44j)
    return captioned(column(*(figure.finish(caption) for figure in (symbol, links, reactions))), caption)


def supports_as_links() -> Scene:
    headings = Illustration(1)
    for y, text in ((0, "Symbol"), (88, "As links"), (214, "Reactions")):
        headings.text(complex(0, y), text, "faint", align=RIGHT, bold=True)
    kinds = {"roller": "Roller: 1", "pin": "Pin: 2", "fixed": "Fixed support: 3", "slider": "Guided support: 2"}
    supports = (_support_three_ways(kind, caption) for kind, caption in kinds.items())
    return row(headings.finish("Each support as a symbol, as links and as reactions"), *supports, gap=20)


def kinds_of_joint() -> Scene:
    rigid, simple, multiple, attached = (Illustration(62) for _ in range(4))
    for figure in (rigid, simple):
        figure.member((0, -1), (0, 0), (1.4, 0))
    for figure in (multiple, attached):
        figure.member((-1, 0), (1, 0))
        figure.member((0, 0), (0, -1))
    simple.hinge((0, 0))
    multiple.hinge((0, 0))
    attached.hinge((0, -0.11))
    return row(
        panel(rigid, "(a) A rigid joint"),
        panel(simple, "(b) A simple hinge"),
        panel(multiple, "(c) A multiple hinge"),
        panel(attached, "(d) A hinge under a beam"),
        gap=36,
    )


def frame_with_three_supports() -> Scene:
    return scheme(TWO_KINDS_OF_HINGE, 44)


def cantilever_bent_to_an_arc() -> Scene:
    rotation = 0.8
    radius = 1 / rotation
    arc = [(radius * math.sin(rotation * i / 20), radius * (math.cos(rotation * i / 20) - 1)) for i in range(21)]
    tip_x, tip_y = arc[-1]
    figure = Illustration(210)
    figure.member((0, 0), (1, 0), color="ghost")
    figure.support((0, 0), "fixed")
    figure.member(*arc, color="accent")
    figure.guide((0, 0), (0, -radius), arc[-1], (0, tip_y))
    figure.guide(arc[-1], (tip_x, 0))
    figure.angle((0, -radius), 90 - math.degrees(rotation), 90, "φ", radius=36)
    figure.note((tip_x / 2, (tip_y - radius) / 2), "radius ρ", "faint", RIGHT + DOWN)
    figure.note((tip_x / 2, tip_y), "ρ sin φ", "faint")
    figure.note((0, (tip_y - radius) / 2), "ρ cos φ", "faint", LEFT)
    figure.name((0, -radius), "O", LEFT, marked=True)
    figure.dimensions([(0, 0), (1, 0)], ["length l"], offset=46)
    figure.dimensions([(tip_x, 0), (1, 0)], ["u"], offset=14)
    figure.dimensions([(1, tip_y), (1, 0)], ["w"], offset=-18)
    return panel(figure, "A cantilever, bent into an arc with its centre at O")


def bar_rotated_a_little() -> Scene:
    figure = Illustration(70)
    figure.member((0, 0), (4, 0))
    figure.member((0, 0), (4, 0.8), color="accent", width=2, dash=True)
    figure.arrow(figure.at((4, 0)), figure.at((4, 0.8)), "accent")
    figure.hinge((0, 0))
    figure.angle((0, 0), 0, math.degrees(math.atan(0.2)), "φ", radius=130)
    figure.name((0, 0), "O", LEFT)
    figure.name((4, 0), "P", DOWN + RIGHT)
    figure.note((4, 0.4), "φ r", "accent", RIGHT)
    figure.dimensions([(0, 0), (4, 0)], ["distance r"], offset=-34)
    return panel(figure, "A small rotation about O, much exaggerated")


def deflections_are_added() -> Scene:
    scenes = []
    # The deflections are those of a span of 4 m with EI = 4000/3 kN·m², in mm, and are drawn much enlarged.
    cases = (
        ("(a) The first load alone", {2: 4}, "4 mm"),
        ("(b) The second load alone", {1: 8}, "5.5 mm"),
        ("(c) Both loads", {2: 4, 1: 8}, "9.5 mm"),
    )
    for caption, forces, text in cases:
        figure = simply_supported(54, 4)
        curve = [(i / 5, -0.05 * sum(_deflection(i / 5, a, F) for a, F in forces.items())) for i in range(21)]
        figure.member(*curve, color="accent", width=2, dash=True)
        for a, F in forces.items():
            figure.force((a, 0), (0, -1), f"{F} kN")
        figure.note(curve[10], f"{text} at midspan", "accent")
        figure.reserve(50j)
        scenes.append(panel(figure, caption))
    return row(*scenes, gap=24)


def _deflection(x: float, a: float, F: float) -> float:
    """The deflection at x, in mm, of the beam of `deflections_are_added` under a force F at a."""
    span, EI = 4, 4000 / 3
    left, right = min(x, a), span - max(x, a)
    return 1000 * F * left * right * (span**2 - left**2 - right**2) / (6 * EI * span)


def bracket_on_an_elastic_hinge() -> Scene:
    figure = Illustration(130)
    figure.member((0, 0), (2, 0))
    figure.support((0, 0), "fixed")
    figure.member((0, 0), (2, -0.4), color="accent", width=2, dash=True)
    figure.hinge((0, 0))
    figure.force((2, 0), (0, -1), "F = 5 kN")
    figure.angle((0, 0), -11.3, 0, "φ", radius=130)
    figure.note((0.45, 0.03), "joint of stiffness c", "ink", UP)
    figure.dimensions([(2, -0.4), (2, 0)], ["Δ"], offset=-18)
    figure.dimensions([(0, 0), (2, 0)], ["length l = 2 m"], offset=-80)
    return panel(figure, "A stiff bracket on an elastic hinge")
