"""The figures of the lesson on the model of a truss and on the method of joints."""

from collections.abc import Collection, Sequence

from strmech.chapters.ch04_trusses.figures.cremona import fields_picture
from strmech.chapters.ch04_trusses.figures.examples import CANOPY, ROOF, THREE_BARS, WINDY_ROOF
from strmech.chapters.ch04_trusses.figures.free_bodies import (
    ORIGIN,
    draw_bars,
    draw_supports,
    joint_diagram,
    slope_angle,
)
from strmech.chapters.ch04_trusses.figures.trusses import forces_sheet
from strmech.chapters.ch04_trusses.mechanics.fields import Fields
from strmech.chapters.ch04_trusses.mechanics.girders import girder
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.core.model.parts import Point
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, row
from strmech.kit.drawing.scheme import scheme

_ALPHA = slope_angle(4, 3)
"""The slope of most inclined bars in this lesson."""

# The angle α between a bar and the horizontal, by the quarter in which the bar leaves its joint.
_UP_RIGHT = (0.0, _ALPHA)
_UP_LEFT = (180 - _ALPHA, 180.0)
_DOWN_LEFT = (180.0, 180 + _ALPHA)
_DOWN_RIGHT = (-_ALPHA, 0.0)


def _bare(structure: Structure, scale: float) -> Illustration:
    figure = Illustration(scale)
    draw_bars(figure, structure)
    draw_supports(figure, structure)
    return figure


def parts_of_a_truss() -> Scene:
    bridge = girder(24, 4, 6)
    figure = _bare(bridge, 28)
    pointers = (
        ("top chord", (6, 4), (6, 5.2)),
        ("joint", (12, 4.15), (12, 5.2)),
        ("diagonal", (18.6, 2.6), (17.2, 5.2)),
        ("vertical", (20, 3), (21.6, 5.2)),
        ("bottom chord", (18, 0), (18, -0.9)),
    )
    for text, part, place in pointers:
        figure.line([figure.at(part), figure.at(place)], "accent", width=1)
        figure.note(place, text, "accent", UP if place[1] > 0 else DOWN)
    figure.dimensions([(4, 0), (8, 0)], ["panel length d"], offset=-36)
    figure.dimensions([(0, 0), (24, 0)], ["span l"], offset=-72)
    figure.dimensions([(24, 0), (24, 4)], ["height h"], offset=-30)
    for joint in ("L0", "L1", "L2", "L3", "U0", "U1", "U2"):
        figure.name(bridge.nodes[joint], joint, LEFT if joint[1] == "0" else DOWN if joint[0] == "L" else UP)
    return figure.finish("A bridge truss, with its chords, diagonals, verticals, joints, panels, span and height")


def three_common_trusses() -> Scene:
    trusses = {web: girder(18, 3.5, 6, web=web) for web in ("Pratt", "Howe", "Warren")}
    return row(*(captioned(_bare(each, 13).finish(web), f"{web} truss") for web, each in trusses.items()), gap=20)


def _bar_between_hinges(length: float = 4) -> Illustration:
    figure = Illustration(45)
    figure.member(ORIGIN, (length, 0))
    figure.hinge(ORIGIN)
    figure.name(ORIGIN, "A", UP)
    return figure


def why_only_axial_force() -> Scene:
    whole = _bar_between_hinges()
    whole.hinge((4, 0))
    whole.name((4, 0), "B", UP)
    for end, point, outward in (("A", ORIGIN, -1), ("B", (4, 0), 1)):
        whole.force(point, (outward, 0), sub("N", end), "N", pulls=True)
        whole.force(point, (0, 1), sub("V", end), "V", length=34)
    whole.dimensions([ORIGIN, (4, 0)], [f"length {sub('l', 'b')}"], offset=44)
    part = _bar_between_hinges(2.2)
    part.force(ORIGIN, (-1, 0), sub("N", "A"), "N", pulls=True)
    part.cut((2.2, 0), (1, 0))
    part.reserve(62j)
    return row(
        captioned(whole.finish("A bar with two forces at each hinge"), "(a) A bar, freed at its hinges"),
        captioned(part.finish("A part of the bar"), "(b) The part to the left of any cut"),
        gap=60,
    )


def tension_and_compression_at_joints() -> Scene:
    scenes = []
    for is_tension, caption in ((True, "(a) Tension, N > 0"), (False, "(b) Compression, N < 0")):
        figure = Illustration(45)
        color = "M" if is_tension else "load"
        figure.member((-1.3, 0), (1.3, 0), color=color, width=2 if is_tension else 7)
        figure.note((0, -0.15), "bar")
        for side in (-1, 1):
            sense = side if is_tension else -side
            figure.force((1.3 * side, 0), (sense, 0), "", color, pulls=is_tension, length=32)
            figure.force((3.6 * side, 0), (-sense, 0), "", color, pulls=is_tension, length=32)
            figure.hinge((3.6 * side, 0))
            figure.note((3.6 * side, -0.15), "joint")
        scenes.append(captioned(figure.finish(caption), caption))
    return row(*scenes, gap=60)


def counting_bars_and_joints() -> Scene:
    determinate = girder(8, 3, 2)
    with_extra_bar = determinate.member("L0", "U1", type="bar")
    trusses = {
        "(a) b = 9": determinate,
        "(b) b = 8": determinate.without(member="L1U2"),
        "(c) b = 10": with_extra_bar,
        "(d) b = 9": with_extra_bar.without(member="L1U2"),
    }
    return row(*(captioned(_bare(each, 19).finish(text), text) for text, each in trusses.items()), gap=16)


def components_of_a_bar_force() -> Scene:
    bar = Illustration(38)
    bar.member(ORIGIN, (4, 3))
    bar.guide(ORIGIN, (4, 0), (4, 3))
    bar.hinge(ORIGIN)
    bar.hinge((4, 3))
    bar.angle(ORIGIN, *_UP_RIGHT, "α", radius=34)
    bar.note((2, 0), "Δx = 4 m")
    bar.note((4, 1.5), "Δy = 3 m", toward=RIGHT)
    bar.note((2, 1.5), "length 5 m", toward=UP + LEFT)
    force = Illustration(38)
    force.force(ORIGIN, (4, 3), "N", "V", pulls=True, length=187)
    force.arrows([(force.at((0.1, 0)), force.at((4, 0))), (force.at((4, 0)), force.at((4, 2.9)))], "faint")
    force.hinge(ORIGIN)
    force.angle(ORIGIN, *_UP_RIGHT, "α", radius=34)
    force.note((2, 0), "N cos α")
    force.note((4, 1.5), "N sin α", toward=RIGHT)
    return row(captioned(bar.finish("A bar"), "(a) The bar"), captioned(force.finish("N"), "(b) Its force"), gap=70)


def _joint(structure: Structure, joint: str, known: Collection[str], *angles: tuple[float, float]) -> Scene:
    figure = joint_diagram(structure, joint, known)
    for start, end in angles:
        figure.guide(ORIGIN, (50 if start <= 0 else -50, 0))
        figure.angle(ORIGIN, start, end, "α", radius=30)
    return captioned(figure.finish(f"The free-body diagram of joint {joint}"), f"Joint {joint}")


def three_bar_roof() -> Scene:
    return scheme(THREE_BARS, 40)


def three_bar_joints() -> Scene:
    return row(
        _joint(THREE_BARS, "A", (), _UP_RIGHT),
        _joint(THREE_BARS, "C", ["AC"], _DOWN_LEFT, _DOWN_RIGHT),
        _joint(THREE_BARS, "B", ["AB", "BC"], _UP_LEFT),
        gap=40,
    )


def hall_roof() -> Scene:
    return scheme(ROOF, 34)


def roof_joints_at_the_left() -> Scene:
    return row(_joint(ROOF, "L0", (), _UP_RIGHT), _joint(ROOF, "L1", ["L0L1"]), gap=70)


def roof_joints_under_the_loads() -> Scene:
    return row(
        _joint(ROOF, "U1", ["L0U1", "L1U1"], _UP_RIGHT, _DOWN_LEFT, _DOWN_RIGHT),
        _joint(ROOF, "U2", ["U1U2"], _DOWN_LEFT, _DOWN_RIGHT),
        gap=70,
    )


def roof_joints_of_the_bottom_chord() -> Scene:
    return row(_joint(ROOF, "L2", ["L1L2", "U1L2", "L2U2"], _UP_LEFT, _UP_RIGHT), _joint(ROOF, "L3", ["L2L3"]), gap=70)


def roof_joints_at_the_right() -> Scene:
    return row(
        _joint(ROOF, "U3", ["U2U3", "L2U3", "L3U3"], _UP_LEFT, _DOWN_LEFT, _DOWN_RIGHT),
        _joint(ROOF, "L4", ["L3L4", "U3L4"], _UP_LEFT),
        gap=70,
    )


def hall_roof_forces() -> Scene:
    result = ROOF.solve()
    forces = {bar: round(result.forces(bar, at=0).N, 9) for bar in ROOF.members}
    return forces_sheet(ROOF, forces, 34).finish("The forces in the roof truss, in kN")


def roof_under_wind() -> Scene:
    top = joint_diagram(WINDY_ROOF, "C")
    top.force(ORIGIN, (1, 0), "14 kN", pulls=True, length=70)
    top.guide(ORIGIN, (-50, 0))
    top.angle(ORIGIN, *_DOWN_LEFT, "α", radius=30)
    top.angle(ORIGIN, -45, 0, "β", radius=30)
    pin = joint_diagram(WINDY_ROOF, "A", ["AC"])
    pin.force(ORIGIN, (1, 0), f"{sub('H', 'A')} = −14", "reaction")
    pin.angle(ORIGIN, *_UP_RIGHT, "α", radius=30)
    joints = (captioned(each.finish(name), name) for name, each in (("Joint C", top), ("Joint A", pin)))
    return row(scheme(WINDY_ROOF, 30), *joints, gap=16)


def _rule(directions: Sequence[Point], caption: str, *, loaded: bool = False) -> Scene:
    """A joint whose last bar makes the angle θ with the first, which is horizontal."""
    figure = Illustration(1)
    for count, direction in enumerate(directions, 1):
        color = "V" if count == len(directions) else "ink"
        figure.force(ORIGIN, direction, sub("N", count), color, pulls=True, length=62)
    if loaded:
        figure.force(ORIGIN, (1, 0), "F")
    figure.guide((0, -14), (0, 58))
    figure.note((0, 58), "axis n", "faint", UP)
    figure.angle(ORIGIN, 0, slope_angle(*directions[-1]), "θ")
    figure.hinge(ORIGIN)
    return captioned(figure.finish(caption), caption)


def zero_force_rules() -> Scene:
    return row(
        _rule([(1, 0), (1, 1)], "Rule 1"),
        _rule([(1, 0), (-1, 0), (1, 1)], "Rule 2"),
        _rule([(1, 0), (1, 1)], "Rule 3", loaded=True),
        gap=70,
    )


def fields_of_a_truss() -> Scene:
    warren = girder(12, 4, 2, web="Warren").force("U1", fy=-32).force("U2", fy=-8)
    truss = Truss(warren, "Cremona's diagram")
    forces = {joint: load for joint, load in truss.loads.items() if load}
    forces |= {joint: 1j * truss.result.reaction(joint).fy for joint in warren.supports}
    return fields_picture(Fields(truss, forces))


def canopy_truss() -> Scene:
    return row(scheme(CANOPY, 40), _joint(CANOPY, "C", (), _UP_LEFT), gap=50)
