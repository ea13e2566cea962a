"""Joints and parts of a truss as free bodies, for the figures of the lessons. Every bar force is drawn as a tension."""

import math
from collections.abc import Collection, Mapping

from strmech.core.model.loads import NodeLoad
from strmech.core.model.parts import Point
from strmech.core.structure import Structure
from strmech.core.text import amount, number, sub
from strmech.kit.drawing.canvas import CLOCKWISE, DOWN, LEFT, RIGHT, UP, alignment, page_direction, unit
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.sheet import extent

ORIGIN = (0.0, 0.0)

# Lengths in pixels.
_JOINT_ARROW = 62
_CUT_BAR_ARROW = 36
_RIGHT_ANGLE = 9

_STUB = 0.25
"""The share of a cut bar that is drawn on the free body."""


def _between(start: Point, end: Point, share: float) -> Point:
    """The point at this share of the way from one point to another."""
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _direction(start: Point, end: Point) -> Point:
    return end[0] - start[0], end[1] - start[1]


def _vertical_loads(structure: Structure) -> dict[str, float]:
    """The downward load on each loaded joint."""
    return {load.node: -load.fy for load in structure.loads if isinstance(load, NodeLoad)}


def _is_under_a_bar(structure: Structure, joint: str) -> bool:
    """Whether a bar rises steeply from the joint, so that a load must hang below it."""
    for bar in structure.members.values():
        for near, far in (bar.nodes, bar.nodes[::-1]):
            run, rise = _direction(structure.nodes[near], structure.nodes[far])
            if near == joint and rise > abs(run):
                return True
    return False


def joint_diagram(structure: Structure, joint: str, known: Collection[str] = ()) -> Illustration:
    """One joint at the origin, with its load, its vertical reaction and its bar forces. The `known` have values."""
    result = structure.solve()
    figure = Illustration(1)
    for name, bar in structure.members.items():
        if joint not in bar.nodes:
            continue
        other = bar.end if joint == bar.start else bar.start
        direction = _direction(structure.nodes[joint], structure.nodes[other])
        text = sub("N", name)
        if name in known:
            text += f" = {number(round(result.forces(name, at=0).N, 9))}"
        figure.force(ORIGIN, direction, text, "ink" if name in known else "V", pulls=True, length=_JOINT_ARROW)
    if load := _vertical_loads(structure).get(joint):
        figure.force(ORIGIN, (0, -1), amount(load, "kN"), pulls=_is_under_a_bar(structure, joint))
    if joint in structure.supports:
        figure.force(ORIGIN, (0, 1), amount(result.reaction(joint).fy, "kN"), "reaction")
    figure.hinge(ORIGIN)
    return figure


def draw_bars(figure: Illustration, structure: Structure, color: str = "ink", width: float = 2) -> None:
    """All the bars and the joints of a truss."""
    for bar in structure.members.values():
        figure.member(structure.nodes[bar.start], structure.nodes[bar.end], color=color, width=width)
    for point in structure.nodes.values():
        figure.dot(figure.at(point), 3.4, color)


def draw_supports(figure: Illustration, structure: Structure) -> None:
    """The supports of a truss, each with its joint drawn on top of it."""
    for joint, support in structure.supports.items():
        figure.support(structure.nodes[joint], support.type or "pin")
        figure.hinge(structure.nodes[joint])


def draw_names(figure: Illustration, structure: Structure, joints: Collection[str]) -> None:
    """The names of these joints: below the bottom chord, and above any other joint."""
    _, bottom, _, _ = extent(structure)
    for joint in joints:
        point = structure.nodes[joint]
        figure.name(point, joint, (DOWN if point[1] == bottom else UP) + LEFT)


def part_diagram(
    structure: Structure,
    kept: Collection[str],
    wanted: Collection[str],
    reactions: Mapping[str, str],
    scale: float,
    also_named: Collection[str] = (),
) -> Illustration:
    """The part with the `kept` joints: its loads, its upward `reactions` by joint, and the forces in the cut bars.

    The `wanted` forces stand out. The joints in `also_named` belong to the other part, and are drawn in grey.
    """
    figure = Illustration(scale)
    nodes = structure.nodes
    _, bottom, _, _ = extent(structure)
    for name, bar in structure.members.items():
        near, far = sorted(bar.nodes, key=lambda joint: joint not in kept)
        if far in kept:
            figure.member(nodes[near], nodes[far], width=2)
        elif near in kept:
            if far in also_named:
                figure.guide(nodes[near], nodes[far], color="ghost")
            is_bottom_chord = nodes[near][1] == nodes[far][1] == bottom
            color = "V" if name in wanted else "faint"
            _draw_cut_bar(figure, name, nodes[near], nodes[far], color, DOWN if is_bottom_chord else UP + RIGHT / 9)
    for joint, load in _vertical_loads(structure).items():
        if joint in kept:
            hangs = _is_under_a_bar(structure, joint)
            figure.force(nodes[joint], (0, -1), amount(load, "kN"), pulls=hangs, length=36)
    for joint, text in reactions.items():
        figure.force(nodes[joint], (0, 1), text, "reaction", length=36)
    for joint in also_named:
        figure.dot(figure.at(nodes[joint]), 3.4, "ghost")
    for joint in kept:
        figure.hinge(nodes[joint])
    draw_names(figure, structure, [*kept, *also_named])
    return figure


def _draw_cut_bar(figure: Illustration, name: str, near: Point, far: Point, color: str, side: complex) -> None:
    """A stub, and a tension that continues it. The label stands beside the arrow, on the given side."""
    cut_face = _between(near, far, _STUB)
    figure.member(near, cut_face, width=2)
    figure.force(cut_face, _direction(near, far), "", color, pulls=True, length=_CUT_BAR_ARROW)
    along = page_direction(*_direction(near, far))
    across = along * CLOCKWISE
    if alignment(across, side) < 0:
        across = -across
    figure.label(figure.at(cut_face) + along * 0.7 * _CUT_BAR_ARROW, sub("N", name), color, toward=across, gap=8)


def mark_centre(figure: Illustration, centre: Point) -> None:
    """The ring of a moment centre."""
    figure.dot(figure.at(centre), 8, "accent", fill=None, width=2)


def draw_lever_arm(figure: Illustration, centre: Point, start: Point, end: Point, text: str = "c") -> None:
    """The perpendicular from a moment centre to the line through two points, with its right angle."""
    first = figure.at(start)
    along = unit(figure.at(end) - first)
    at = figure.at(centre)
    foot = first + along * ((at - first) / along).real
    figure.line([first, foot], "accent", width=0.9, dash=True, bulk=0.3)
    figure.line([at, foot], "accent", width=1.6)
    back = unit(at - foot) * _RIGHT_ANGLE
    aside = along * _RIGHT_ANGLE * (-1 if alignment(first - foot, along) < 0 else 1)
    figure.line([foot + back, foot + back + aside, foot + aside], "accent", width=0.9)
    figure.label((at + foot) / 2, text, "accent", toward=aside, bold=True)
    mark_centre(figure, centre)


def slope_angle(run: float, rise: float) -> float:
    """The angle of a slope, in degrees."""
    return math.degrees(math.atan2(rise, run))
