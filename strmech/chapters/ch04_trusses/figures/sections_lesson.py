"""The figures of the lesson on the method of sections."""

from collections.abc import Collection

from strmech.chapters.ch04_trusses.figures.examples import K_TRUSS, PARALLEL_BRIDGE, ROOF, SLOPING_BRIDGE
from strmech.chapters.ch04_trusses.figures.free_bodies import (
    ORIGIN,
    draw_lever_arm,
    joint_diagram,
    mark_centre,
    part_diagram,
    slope_angle,
)
from strmech.core.model.parts import Point
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, row
from strmech.kit.drawing.scheme import describe, loaded_sheet

_R_A = sub("R", "A")
_FIRST_PANEL = ("L0", "L1", "U0", "U1")
_ALPHA = slope_angle(4, 3)
_BETA = slope_angle(4, 1)


def _with_cut_line(structure: Structure, scale: float, *points: Point) -> Scene:
    """The whole truss with its loads and dimensions, and a cut through these points."""
    sheet = loaded_sheet(structure, scale)
    sheet.line([sheet.at(point) for point in points], "V", width=2, dash=True)
    sheet.label(sheet.at(points[-1]), "cut", "V", bold=True)
    sheet.names()
    sheet.dimensions()
    return sheet.finish(f"{describe(structure)}; with a cut")


def _left_part(bridge: Structure, wanted: Collection[str], scale: float = 40) -> Illustration:
    """The part to the left of a cut through the second panel."""
    return part_diagram(bridge, _FIRST_PANEL, wanted, {"L0": f"{_R_A} = 33 kN"}, scale, ["L2", "U2"])


def _panel_lengths(figure: Illustration) -> None:
    figure.dimensions([(0, 0), (4, 0), (8, 0)], ["4 m", "4 m"], offset=-84)


def parallel_bridge_cut() -> Scene:
    return _with_cut_line(PARALLEL_BRIDGE, 34, (6, -0.8), (6, 3.8))


def parallel_bridge_chords() -> Scene:
    scenes = []
    for bar, centre, caption in (("L1L2", (4, 3), "(a) Moments about U1"), ("U1U2", (8, 0), "(b) Moments about L2")):
        figure = _left_part(PARALLEL_BRIDGE, [bar], 38)
        mark_centre(figure, centre)
        figure.dimensions([(8, 0), (8, 3)], ["c = 3 m"], offset=-20)
        _panel_lengths(figure)
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=4)


def parallel_bridge_diagonal() -> Scene:
    figure = _left_part(PARALLEL_BRIDGE, ["U1L2"])
    figure.guide((6.5, 0), (8, 0))
    figure.angle((8, 0), 180 - _ALPHA, 180, "α", radius=36)
    figure.dimensions([(8, 0), (8, 3)], ["3 m"], offset=-20)
    _panel_lengths(figure)
    return figure.finish("The left part, with the force in the diagonal at the angle α to the chords")


def parallel_bridge_vertical() -> Scene:
    part = part_diagram(PARALLEL_BRIDGE, ("L0", "L1", "U0"), ["L1U1"], {"L0": f"{_R_A} = 33 kN"}, 36)
    whole = _with_cut_line(PARALLEL_BRIDGE, 27, (6, -0.6), (2.2, 3.7))
    return row(captioned(whole, "(a) An inclined cut"), captioned(part.finish("The left part"), "(b) The left part"))


def sloping_bridge_cut() -> Scene:
    return _with_cut_line(SLOPING_BRIDGE, 34, (6, -0.8), (6, 4.4))


def lever_arm_of_a_sloping_chord() -> Scene:
    figure = _left_part(SLOPING_BRIDGE, ["U1U2"], 56)
    draw_lever_arm(figure, (8, 0), (4, 3), (8, 4))
    figure.guide((8, 0), (8, 4))
    figure.angle((8, 0), 90, 90 + _BETA, "β", radius=110)
    figure.guide((0, 2), (2.6, 2))
    figure.angle((0, 2), 0, _BETA, "β", radius=100)
    figure.dimensions([(8, 0), (8, 4)], [f"{sub('h', 2)} = 4 m"], offset=-24)
    figure.note((4, 1.4), f"{sub('h', 1)} = 3 m", "faint", LEFT)
    _panel_lengths(figure)
    return figure.finish("The lever arm c from L2 to the top chord makes the angle β with the vertical through L2")


def where_the_chords_meet() -> Scene:
    figure = Illustration(42)
    figure.line([figure.at(point) for point in ((-8, 0), (4, 0), (4, 3))], None, fill="accent", opacity=0.12, bulk=0)
    figure.line([figure.at(point) for point in ((4, 3), (8, 3), (8, 4))], None, fill="accent", opacity=0.3, bulk=0)
    figure.guide((4, 0), (-8, 0), (4, 3), (8, 3))
    figure.member((4, 0), (0, 0), (0, 2), (4, 3), color="ghost", width=2)
    figure.member((4, 0), (8, 0), (8, 4), (4, 3), (4, 0), width=2)
    for joint, toward in (("L0", DOWN), ("L1", DOWN), ("L2", DOWN), ("U1", UP), ("U2", UP)):
        figure.hinge(SLOPING_BRIDGE.nodes[joint])
        figure.name(SLOPING_BRIDGE.nodes[joint], joint, toward)
    mark_centre(figure, (-8, 0))
    figure.note((-8, 0.2), "K", "accent", UP)
    figure.angle((-8, 0), 0, _BETA, "β", radius=100)
    figure.angle((4, 3), 0, _BETA, "β", radius=100)
    figure.note((4, 1.5), f"{sub('h', 1)} = 3 m", "faint", LEFT)
    figure.dimensions([(8, 0), (8, 3), (8, 4)], ["3 m", f"{sub('h', 2)} − {sub('h', 1)} = 1 m"], offset=-20)
    figure.dimensions([(-8, 0), (0, 0), (4, 0), (8, 0)], ["a", "d = 4 m", "d = 4 m"], offset=-50)
    return figure.finish("The two chords meet at K, and form two similar triangles")


def lever_arm_of_a_diagonal() -> Scene:
    figure = _left_part(SLOPING_BRIDGE, ["U1L2"], 38)
    figure.guide((0, 0), (-8, 0), (0, 2))
    draw_lever_arm(figure, (-8, 0), (4, 3), (8, 0))
    figure.note((-8.2, 0), "K", "accent", LEFT)
    figure.angle((8, 0), 180 - _ALPHA, 180, "α", radius=36)
    figure.dimensions([(-8, 0), (0, 0), (4, 0), (8, 0)], ["a = 8 m", "4 m", "4 m"], offset=-84)
    return figure.finish("The lever arm c from K to the line of the diagonal is opposite the angle α at L2")


def right_part_of_a_sloping_bridge() -> Scene:
    reaction = {"L4": f"{sub('R', 'B')} = 27 kN"}
    figure = part_diagram(SLOPING_BRIDGE, ("L3", "L4", "U3", "U4"), ["L2U3"], reaction, 38, ["L2", "U2"])
    figure.guide((16, 0), (24, 0), (16, 2))
    mark_centre(figure, (24, 0))
    figure.note((24, 0.2), "K", "accent", UP)
    figure.angle((8, 0), 0, _ALPHA, "α", radius=30)
    figure.dimensions([(8, 0), (12, 0), (16, 0), (24, 0)], ["4 m", "4 m", "8 m"], offset=-84)
    return figure.finish("The right part, for a cut through the third panel. The chords meet at K, on the right")


def joint_at_a_kink_of_the_chord() -> Scene:
    figure = joint_diagram(SLOPING_BRIDGE, "U2", ["U1U2"])
    figure.guide((-70, 0), (70, 0))
    figure.angle(ORIGIN, 180, 180 + _BETA, "", radius=40)
    figure.angle(ORIGIN, -_BETA, 0, "", radius=40)
    for x in (-40, 40):
        figure.note((x, 0), "β", "faint", UP)
    return captioned(figure.finish("The free-body diagram of joint U2"), "Joint U2")


def roof_section() -> Scene:
    figure = part_diagram(ROOF, ("L0", "L1", "U1"), ["U1L2"], {"L0": f"{_R_A} = 24 kN"}, 34, ["L2", "U2"])
    draw_lever_arm(figure, (0, 0), (4, 3), (8, 0))
    figure.angle((8, 0), 180 - _ALPHA, 180, "α", radius=30)
    whole = captioned(_with_cut_line(ROOF, 24, (6, -0.8), (6, 5.8)), "(a) The roof truss")
    return row(whole, captioned(figure.finish("The left part, with the moment centre L0"), "(b) The left part"))


def moment_of_a_bar_force() -> Scene:
    figure = Illustration(40)
    figure.member((3, 2), (8, 4), color="ghost")
    figure.force((3, 2), (5, 2), "N = 1", "V", pulls=True, length=90, toward=UP)
    figure.force((3, 2), (1, 0), sub("F", "x"), "faint", pulls=True, length=83)
    figure.force((3, 2), (0, 1), sub("F", "y"), "faint", pulls=True, length=33)
    for point, name, toward in (((3, 2), "start", LEFT), ((8, 4), "end", RIGHT)):
        figure.hinge(point)
        figure.name(point, name, toward)
    figure.guide((0, 0), (3, 0), (3, 2))
    mark_centre(figure, (0, 0))
    figure.note((-0.2, 0), "K", "accent", LEFT)
    figure.note((1.5, 0), f"{sub('x', 'start')} − {sub('x', 'K')}", "faint")
    figure.note((3, 0.9), f"{sub('y', 'start')} − {sub('y', 'K')}", "faint", RIGHT)
    return figure.finish("A unit tension at the start of a bar, its two components, and their lever arms about K")


def k_truss_section() -> Scene:
    whole = _with_cut_line(K_TRUSS, 26, (5.2, -0.7), (4.6, 0.9), (3.3, 2), (3.3, 3), (4.6, 4.1), (5.2, 5.7))
    part = part_diagram(K_TRUSS, ("L0", "M0", "U0", "L1", "U1"), ["U1U2"], {"L0": f"{_R_A} = 15 kN"}, 42)
    mark_centre(part, (4, 0))
    return row(captioned(whole, "(a) A K-truss"), captioned(part.finish("The left part"), "(b) The left part"))
