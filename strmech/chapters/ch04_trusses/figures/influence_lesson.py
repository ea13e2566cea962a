"""The figures of the lesson on the influence lines of bars."""

from collections.abc import Collection

from strmech.chapters.ch04_trusses.figures.examples import ROAD_BRIDGE, SLOPING_BRIDGE, WITH_OVERHANG
from strmech.chapters.ch04_trusses.figures.free_bodies import (
    draw_bars,
    draw_names,
    draw_supports,
    mark_centre,
    part_diagram,
    slope_angle,
)
from strmech.chapters.ch04_trusses.figures.truss_lines import construction_canvas, construction_picture, cut_deck_sheet
from strmech.chapters.ch04_trusses.figures.trusses import truss_scale
from strmech.chapters.ch04_trusses.mechanics.lines import constructions, deck_of
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.core.statics.influence import Effect, muller_breslau_shape
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme

_R_A = sub("R", "A")
_R_B = sub("R", "B")
_METHOD = "The influence line of a bar"
_LEFT_PART = ("L0", "L1", "L2", "U0", "U1", "U2")
_RIGHT_PART = tuple(joint for joint in ROAD_BRIDGE.nodes if joint not in _LEFT_PART)

_MECHANISM_SIZE = 0.55
"""The shortening of the removed bar in the pictures of mechanisms, in metres."""


def _construction(structure: Structure, bar: str) -> Scene:
    truss = Truss(structure.unloaded(), _METHOD)
    return construction_picture(truss, constructions(truss, bar, deck_of(truss, "bottom"))[-1])


def deck_on_a_truss() -> Scene:
    figure = Illustration(28)
    draw_bars(figure, ROAD_BRIDGE)
    for start in range(0, 24, 4):
        figure.member((start + 0.08, 0.45), (start + 3.92, 0.45), color="load", width=4)
    for x in range(0, 25, 4):
        figure.line([figure.at((x, 0.1)), figure.at((x, 0.35))], "accent", width=9)
    draw_supports(figure, ROAD_BRIDGE)
    figure.force((9, 0.5), (0, -1), "1", length=90)
    pointers = (("stringer", (14, 0.45), (14, -0.9), "load"), ("floor beam", (20.1, 0.2), (21, -0.9), "accent"))
    for text, part, place, color in pointers:
        figure.line([figure.at(part), figure.at(place)], color, width=1)
        figure.note(place, text, color)
    for joint, point in ROAD_BRIDGE.nodes.items():
        beside_support = {"L0": LEFT, "L6": RIGHT}
        figure.name(point, joint, beside_support.get(joint, UP if joint[0] == "U" else DOWN))
    figure.dimensions([(0, 0), (9, 0)], ["z"], offset=-58)
    figure.dimensions([(x, 0) for x in range(0, 25, 4)], ["4 m"] * 6, offset=-84)
    figure.dimensions([(24, 0), (24, 3)], ["3 m"], offset=-40)
    return figure.finish("A bridge truss with a unit force on its deck, which rests on the joints of the bottom chord")


def _two_parts(wanted: str) -> tuple[Illustration, Illustration]:
    left = part_diagram(ROAD_BRIDGE, _LEFT_PART, [wanted], {"L0": _R_A}, 27)
    right = part_diagram(ROAD_BRIDGE, _RIGHT_PART, [wanted], {"L6": _R_B}, 27, ["U2"])
    return left, right


def _side_by_side(left: Illustration, right: Illustration) -> Scene:
    return row(
        captioned(left.finish("The left part"), "(a) For a load on the right part"),
        captioned(right.finish("The right part"), "(b) For a load on the left part"),
        gap=24,
    )


def two_parts_for_a_chord() -> Scene:
    left, right = _two_parts("L2L3")
    for figure in (left, right):
        mark_centre(figure, (8, 3))
    left.dimensions([(0, 0), (8, 0)], [f"{sub('x', 'K')} = 8 m"], offset=-80)
    right.dimensions([(8, 0), (24, 0)], ["16 m"], offset=-80)
    right.dimensions([(24, 0), (24, 3)], ["c = 3 m"], offset=-16)
    return _side_by_side(left, right)


def line_of_a_chord() -> Scene:
    return _construction(ROAD_BRIDGE, "L2L3")


def two_parts_for_a_diagonal() -> Scene:
    left, right = _two_parts("U2L3")
    right.angle((12, 0), 180 - slope_angle(4, 3), 180, "α", radius=26)
    return _side_by_side(left, right)


def line_of_a_diagonal() -> Scene:
    truss = Truss(ROAD_BRIDGE.unloaded(), _METHOD)
    built = constructions(truss, "U2L3", deck_of(truss, "bottom"))[-1]
    sheet = cut_deck_sheet(truss, built)
    sheet.dimensions()
    line, axis = construction_canvas(truss, built)
    line.dot(axis.at(9.6), 3, "accent", fill="accent")
    ruler = Illustration(truss_scale(ROAD_BRIDGE))
    ruler.dimensions([(x, 0) for x in (0, 8, 9.6)], ["8 m", sub("u", 0)], offset=0)
    return column(
        sheet.finish("The cut for bar U2L3"),
        line.finish("its influence line"),
        ruler.finish("The position of the zero of the transfer line"),
    )


def worst_loads_for_a_diagonal() -> Scene:
    truss = Truss(ROAD_BRIDGE, _METHOD)
    line, _ = construction_canvas(truss, constructions(truss, "U2L3", deck_of(truss, "bottom"))[-1])
    scenes = []
    for start, peak, end, text in ((9.6, 12, 24, "most tension"), (0, 8, 9.6, "most compression")):
        figure = Illustration(truss_scale(ROAD_BRIDGE))
        figure.member((0, 0), (24, 0))
        figure.distributed((start, 0), (end, 0), "", (16, 16))
        figure.note(((start + end) / 2 + (2 if start else -1), 0.8), "p = 6 kN/m", "load", UP)
        figure.force((peak, 0), (0, -1), "P = 60 kN")
        figure.note((24.3, 0), text, toward=RIGHT)
        if not start:
            figure.dimensions([(0, 0), (9.6, 0), (24, 0)], ["9.6 m", "14.4 m"], offset=-26)
        scenes.append(figure.finish(f"The live load for the {text}"))
    return column(*scenes, line.finish("The influence line of U2L3"))


def two_parts_for_a_vertical() -> Scene:
    left = part_diagram(ROAD_BRIDGE, _LEFT_PART[:-1], ["L2U2"], {"L0": _R_A}, 27)
    right = part_diagram(ROAD_BRIDGE, ("U2", *_RIGHT_PART), ["L2U2"], {"L6": _R_B}, 27)
    return _side_by_side(left, right)


def lines_of_a_vertical() -> Scene:
    truss = Truss(ROAD_BRIDGE, _METHOD)
    scenes = []
    for deck in ("bottom", "top"):
        built = constructions(truss, "L2U2", deck_of(truss, deck))[-1]
        line, _ = construction_canvas(truss, built)
        both = column(cut_deck_sheet(truss, built).finish("The cut for L2U2"), line.finish("its influence line"))
        scenes.append(captioned(both, "(a) A bottom deck" if deck == "bottom" else "(b) A top deck"))
    return column(*scenes, gap=14)


def line_under_a_sloping_chord() -> Scene:
    truss = Truss(SLOPING_BRIDGE.unloaded(), _METHOD)
    built = constructions(truss, "U1L2", deck_of(truss, "bottom"))[-1]
    sheet = cut_deck_sheet(truss, built)
    sheet.dimensions([(x, 0) for x in (-8, 0, 4, 8, 12, 16)])
    line, _ = construction_canvas(truss, built)
    return column(sheet.finish("The cut for U1L2, with its moment centre K"), line.finish("its influence line"))


def lines_at_a_kink_of_the_chord() -> Scene:
    chord = captioned(_construction(SLOPING_BRIDGE, "U1U2"), "(a) The top chord bar U1U2")
    return column(chord, captioned(_construction(SLOPING_BRIDGE, "L2U2"), "(b) The vertical L2U2"), gap=14)


def overhang_free_part() -> Scene:
    part = part_diagram(WITH_OVERHANG, ("L5", "L6", "U5", "U6"), ["U4U5"], {}, 36, ["L4", "U4"])
    part.force((22.6, 0), (0, -1), "1", pulls=True, length=30)
    mark_centre(part, (20, 0))
    part.dimensions([(16, 0), (20, 0), (22.6, 0)], ["4 m", "z − 20"], offset=-76)
    part.dimensions([(24, 0), (24, 3)], ["3 m"], offset=-18)
    whole = captioned(scheme(WITH_OVERHANG, 26), "(a) The truss")
    return column(whole, captioned(part.finish("The free part"), "(b) The free part").shifted(-440), gap=8)


def _mechanism(bar: str, left_body: Collection[str]) -> Illustration:
    """The truss without the bar, whose two joints have come closer. Its two rigid bodies are tinted."""
    removed = ROAD_BRIDGE.members[bar]
    shape = muller_breslau_shape(ROAD_BRIDGE, Effect("N", member=bar, at=removed.length / 2))
    moved = {}
    for joint, (x, y) in ROAD_BRIDGE.nodes.items():
        ux, uy, _ = shape.displacement(joint)
        moved[joint] = (x + _MECHANISM_SIZE * ux, y + _MECHANISM_SIZE * uy)
    figure = Illustration(28)
    draw_bars(figure, ROAD_BRIDGE, "ghost", 1)
    right_body = ("L3", "L6", "U6", "U2" if bar == "L2L3" else "U3")
    for body, color in ((left_body, "M"), (right_body, "N")):
        figure.line([figure.at(moved[joint]) for joint in body], None, fill=color, opacity=0.18, bulk=0)
    for name, member in ROAD_BRIDGE.members.items():
        if name != bar:
            figure.member(moved[member.start], moved[member.end], width=2)
    for near, far in (removed.nodes, removed.nodes[::-1]):
        direction = (moved[far][0] - moved[near][0], moved[far][1] - moved[near][1])
        figure.force(moved[near], direction, "", "V", pulls=True, length=30)
    middle = (figure.at(moved[removed.start]) + figure.at(moved[removed.end])) / 2
    figure.text(middle, "N", "V", bold=True)
    figure.support(moved["L0"], "pin")
    figure.support(moved["L6"], "roller")
    for point in moved.values():
        figure.hinge(point)
    draw_names(figure, ROAD_BRIDGE, ["L2", "L3"])
    figure.name(moved["U2"], "U2", UP)
    return figure


def mechanisms_of_a_truss() -> Scene:
    left_body = ("L0", "L2", "U2", "U0")
    captions = {"L2L3": "(a) Without the chord bar L2L3", "U2L3": "(b) Without the diagonal U2L3"}
    return column(*(captioned(_mechanism(bar, left_body).finish(text), text) for bar, text in captions.items()), gap=12)
