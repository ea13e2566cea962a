"""The figures of the lessons on stability."""

from strmech.chapters.ch01_kinematics.figures import examples
from strmech.chapters.ch01_kinematics.figures.models import draw_link, panel
from strmech.chapters.ch01_kinematics.figures.reactions import draw_pin_reactions, draw_roller_reaction, free_beam
from strmech.core.builders import beam, truss
from strmech.core.model.parts import Point
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.motions import draw_motion
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import describe, scheme
from strmech.kit.drawing.sheet import Sheet


def _with_its_motion(structure: Structure, scale: float, caption: str) -> Scene:
    """The structure and, if it is unstable, a displaced position of it."""
    sheet = Sheet(structure, scale)
    motions = structure.kinematics().motions
    sheet.frame()
    if motions:
        draw_motion(sheet, motions[0], animate=False)
    sheet.names()
    sheet.reserve(34j)
    return captioned(sheet.finish(describe(structure)), caption)


def square_and_braced_square() -> Scene:
    nodes = {"A": (0, 0), "B": (0, 3), "C": (3, 3), "D": (3, 0)}
    square, braced = (truss(nodes, bars).pin("A").roller("D") for bars in ("AB BC CD AD", "AB BC CD AD AC"))
    return row(_with_its_motion(square, 40, "(a) Unstable"), _with_its_motion(braced, 40, "(b) Stable"), gap=70)


def three_degrees_of_freedom() -> Scene:
    moved: dict[str, list[Point]] = {
        "(a) Along x": [(0.6, 0), (3.6, 0)],
        "(b) Along y": [(0, 0.6), (3, 0.6)],
        "(c) A rotation": [(0.06, -0.42), (2.94, 0.42)],
    }
    scenes = []
    for caption, ends in moved.items():
        figure = Illustration(50)
        figure.member((0, 0), (3, 0), color="ghost", width=9)
        figure.member(*ends, color="load")
        figure.reserve(28j)
        scenes.append(panel(figure, caption))
    return row(*scenes, gap=50)


def beams_with_more_restraints() -> Scene:
    return row(
        _with_its_motion(beam(4, roller=[0, 4]), 48, "(a) Two rollers"),
        _with_its_motion(beam(4, pin=0, roller=4), 48, "(b) A pin and a roller"),
        _with_its_motion(beam(4, fixed=0, roller=4), 48, "(c) A fixed support and a roller"),
        gap=36,
    )


def beam_taken_apart() -> Scene:
    figure = Illustration(44)
    for start, end in ((0, 3), (6, 10), (13, 16)):
        figure.member((start, 0), (end, 0))
    draw_pin_reactions(figure)
    figure.moment((0, 0), 1, sub("M", "A"), "reaction")
    draw_roller_reaction(figure, (8, 0), "C")
    draw_roller_reaction(figure, (16, 0), "E")
    for node, left_face, right_face in (("B", 3, 6), ("D", 10, 13)):
        for x, sense in ((left_face, -1), (right_face, 1)):
            figure.force((x, 0), (sense, 0), sub("X", node), "accent", length=30, toward=DOWN)
            figure.force((x, 0), (0, sense), sub("Y", node), "accent", length=32)
            figure.hinge((x, 0))
    whole = captioned(scheme(examples.TWO_HINGES, 56), "(a) The beam")
    return column(whole.shifted(72), panel(figure, "(b) Its three rigid bodies, with all the unknown forces"), gap=8)


def frame_with_a_multiple_hinge() -> Scene:
    return scheme(examples.TWO_BAYS, 44)


def portal_with_a_tie() -> Scene:
    return scheme(examples.TIED_PORTAL, 42)


def truss_and_one_joint() -> Scene:
    joint = Illustration(40)
    for bar, direction in (("AB", (1, 0)), ("AE", (4, 3)), ("AD", (0, 1))):
        joint.force((0, 0), direction, sub("N", bar), "N", pulls=True, length=56)
    joint.hinge((0, 0))
    draw_pin_reactions(joint)
    whole = captioned(scheme(examples.two_panel_truss("AE CE"), 42), "(a) The truss")
    return row(whole, panel(joint, "(b) The joint A"), gap=50)


def removing_one_restraint() -> Scene:
    whole = beam(8, pin=0, roller=[4, 8])
    return row(
        _with_its_motion(whole, 27, "(a) Four restraints"),
        _with_its_motion(whole.without(support="B"), 27, "(b) Without the roller at B"),
        _with_its_motion(whole.roller("A"), 27, "(c) Without the horizontal one"),
        gap=24,
    )


def badly_placed_links() -> Scene:
    concurrent, parallel, through_pin = (Illustration(44) for _ in range(3))
    for figure in (concurrent, parallel, through_pin):
        figure.member((0, 0), (4, 0))
        figure.reserve(60j)
    for x in (0, 2, 4):
        concurrent.guide((x, 0), (2, 2), color="accent")
        top = (x, -0.11 if x == 2 else 0)  # a hinge drawn on the middle of the beam would cut it
        draw_link(concurrent, top, (x + (x - 2) / 2, -1))
        draw_link(parallel, top, (x, -1))
    concurrent.name((2, 2), "O", UP + LEFT, marked=True)
    concurrent.force((4, 0), (0, -1), "F", toward=RIGHT)
    concurrent.dimensions([(2, 2), (4, 2)], ["d"], offset=0)
    parallel.force((0, 0), (1, 0), "F", length=34)
    through_pin.support((0, 0), "pin")
    draw_link(through_pin, (4, 0), (5, 0), RIGHT)
    through_pin.force((2.5, 0), (0, -1), "F")
    through_pin.name((0, 0), "A")
    return row(
        panel(concurrent, "(a) Three axes through one point"),
        panel(parallel, "(b) Three parallel axes"),
        panel(through_pin, "(c) An axis through the pin"),
        gap=18,
    )


def hinges_well_and_badly_placed() -> Scene:
    return column(
        _with_its_motion(examples.TWO_HINGES, 54, "(a) One hinge in each span"),
        _with_its_motion(examples.MISPLACED_HINGES, 54, "(b) Both hinges in the last span"),
        gap=10,
    )


def three_hinges_in_a_triangle() -> Scene:
    scenes = []
    for caption, height in (("(a) A triangle: stable", 2.5), ("(b) In line: instantaneously unstable", 0)):
        figure = Illustration(44)
        figure.guide((0, 0), (3, height), (6, 0), (0, 0), color="accent")
        figure.member((0, 0), (0, 2.5), (3, height), (6, 2.5), (6, 0))
        for point, name, side in (((0, 0), "A", LEFT), ((6, 0), "B", RIGHT)):
            figure.support(point, "pin")
            figure.hinge(point)
            figure.name(point, name, side)
        figure.hinge((3, height))
        figure.name((3, height), "C", UP)
        scenes.append(panel(figure, caption))
    return row(*scenes, gap=50)


def _frame_with_virtual_hinge(structure: Structure, caption: str) -> Scene:
    """The frame on two links, with the point O where the axes of the links meet, and the line AC."""
    offset = structure.nodes["K"][0] - structure.nodes["E"][0]
    crossing = (8, 4 + 2 * 4 / offset)
    sheet = Sheet(structure, 34)
    for stroke in ([(8, 4), (8, 8)], [(10, 4), crossing], [(0, 0), (8, 8)]):
        sheet.line([sheet.at(point) for point in stroke], "accent", width=1, dash=True)
    sheet.frame()
    for point, name, side in ((crossing, "O", RIGHT + UP), ((8, 8), "S", RIGHT)):
        sheet.dot(sheet.at(point), 3.5, None, fill="accent")
        sheet.label(sheet.at(point), name, "accent", toward=side, gap=7, bold=True)
    sheet.label(sheet.at((8, 5)), "e", "accent", toward=LEFT)
    sheet.names()
    sheet.dimensions()
    return captioned(sheet.finish(caption), caption)


def frame_with_a_virtual_hinge() -> Scene:
    return _frame_with_virtual_hinge(examples.frame_on_two_links(4), "The axes of the two links meet at O")


def portal_of_two_bays() -> Scene:
    return scheme(examples.TWO_BAY_PORTAL, 48)


def two_bars_nearly_in_line() -> Scene:
    whole = Illustration(52)
    whole.guide((0, 0), (6, 0))
    whole.member((0, 0), (3, -1), (6, 0), width=2)
    for point, name in (((0, 0), "A"), ((6, 0), "B")):
        whole.support(point, "pin")
        whole.hinge(point)
        whole.name(point, name, UP)
    whole.force((3, -1), (0, -1), "F", pulls=True, length=36)
    whole.hinge((3, -1))
    whole.name((3, -1), "C", DOWN + RIGHT)
    whole.angle((0, 0), -18.4, 0, "α", radius=66)
    whole.dimensions([(3, -1), (3, 0)], ["sag"], offset=-0.01)
    whole.dimensions([(0, 0), (3, 0), (6, 0)], ["a", "a"], offset=32)

    joint = Illustration(52)
    joint.guide((1.3, -1), (4.7, -1))
    joint.force((3, -1), (-3, 1), sub("N", 1), "N", pulls=True, length=90)
    joint.force((3, -1), (3, 1), sub("N", 2), "N", pulls=True, length=90)
    joint.force((3, -1), (0, -1), "F", pulls=True, length=36)
    joint.angle((3, -1), 0, 18.4, "α", radius=62)
    joint.angle((3, -1), 161.6, 180, "α", radius=62)
    joint.hinge((3, -1))
    return row(panel(whole, "(a) Two bars and a force"), panel(joint, "(b) The joint C"), gap=40)


def closed_loop_cut_open() -> Scene:
    cut = Illustration(44)
    cut.member((0.8, 3), (0, 3), (0, 0), (5, 0), (5, 3), (4.2, 3))
    cut.support((0, 0), "pin")
    cut.support((5, 0), "roller")
    for x, sense in ((0.8, 1), (4.2, -1)):
        cut.force((x, 3), (sense, 0), "", "accent", pulls=True, length=44)
        cut.force((x, 3), (0, -sense), "", "accent", pulls=True, length=40)
        cut.moment((x, 3), sense, "", "accent", toward=complex(sense))
    whole = captioned(scheme(examples.CLOSED_FRAME, 44), "(a) A closed frame")
    return row(whole, panel(cut, "(b) The three unknowns at a cut"), gap=50)


def link_moving_sideways() -> Scene:
    figure = Illustration(56)
    figure.member((0, 0), (0, 3), color="ghost", width=2)
    draw_link(figure, (1.8, 2.4), (0, 0))
    figure.guide((0, 2.4), (1.8, 2.4))
    figure.note((0.9, 1.2), "length l", "ink", RIGHT + DOWN)
    figure.dimensions([(0, 3), (1.8, 3)], ["u"], offset=12)
    figure.dimensions([(0, 2.4), (0, 3)], ["w"], offset=16)
    return panel(figure, "A link that rotates about its base")


def unknowns_of_a_tilted_roller() -> Scene:
    figure = free_beam(66, [0, 6])
    figure.force((6, 0), (-0.5, 0.866), sub("R", "B"), "reaction", length=60, toward=RIGHT)
    figure.guide((6, 0), (6, -0.9))
    figure.angle((6, 0), -90, -60, "θ", radius=34)
    figure.name((6, 0), "B", UP + RIGHT)
    return panel(figure, "The three unknowns of a beam on a pin and an inclined roller")


def beam_on_two_links_free_body() -> Scene:
    free = Illustration(40)
    free.member((4, 4), (10, 4))
    free.guide((8, 4), (8, 6), (10, 4), color="accent")
    free.force((4, 4), (1, 0), sub("X", "C"), "accent", length=32)
    free.force((4, 4), (0, 1), sub("Y", "C"), "accent", length=32)
    free.force((4, 4), (0, -1), "F = 10 kN")
    free.force((8, 4), (0, -1), sub("N", "DG"), "N", pulls=True, length=32)
    free.force((10, 4), (1, -1), sub("N", "EK"), "N", pulls=True, length=36)
    free.name((8, 6), "O", UP, marked=True)
    for x, name in ((4, "C"), (8, "D"), (10, "E")):
        free.name((x, 4), name, UP + RIGHT)
    free.dimensions([(4, 4), (8, 4), (10, 4)], ["4 m", "2 m"], offset=-80)
    free.dimensions([(8, 4), (8, 6)], ["e = 2 m"], offset=14)
    whole = scheme(examples.frame_on_two_links(4).force("C", fy=-10), 27)
    return row(captioned(whole, "(a) The frame"), panel(free, "(b) The beam CDE").shifted(70j), gap=12)
