"""The hinges and other releases of the member ends that meet at one node. All lengths are in pixels."""

from collections.abc import Sequence
from typing import NamedTuple

from strmech.core.model.parts import HINGED
from strmech.kit.drawing import symbols
from strmech.kit.drawing.canvas import RIGHT, Canvas
from strmech.kit.drawing.symbols import HINGE_RADIUS

# Distances along a member from its node.
_TO_ELASTIC_HINGE = 11
_SLIDER_SPACING = 14
_ROOM_FOR_HINGE = 6

_HINGE_CLEARANCE = 7  # from the centre of a hinge to a member that it does not release
_SMALLEST_SINE = 0.35  # keeps a hinge within 20 pixels of its node, however sharp the angle


class MemberEnd(NamedTuple):
    """One end of a member.

    `releases` holds those of N, V and M that it does not carry, and `spring` is the stiffness of an elastic hinge.
    `along` is the unit direction on the page in which the member leaves the node. With `global_axes`, a release of
    N or V slides along global x or y.
    """

    releases: frozenset[str]
    spring: float | None
    along: complex
    global_axes: bool


def is_full_hinge(ends: Sequence[MemberEnd]) -> bool:
    """Whether no moment passes between any two of these ends, so that one hinge on the node can stand for them all."""
    rigid_ends = [end for end in ends if "M" not in end.releases]
    if not rigid_ends:
        return True
    return len(rigid_ends) == 1 and any(end.releases == HINGED for end in ends)


def draw_releases(canvas: Canvas, at: complex, ends: Sequence[MemberEnd], color: str, *, hinge_on_node: bool) -> None:
    """Draw the releases of each end on its own member, beside the node at the pixel `at`.

    With `hinge_on_node`, one hinge on the node itself stands for all the ends that are simply hinged.
    """
    for end in ends:
        is_hinged = "M" in end.releases
        shares_the_hinge = hinge_on_node and end.releases == HINGED
        if end.spring:
            centre = at + end.along * _TO_ELASTIC_HINGE
            canvas.line(symbols.spiral(centre, -end.along, radius=9), color, width=1)
            canvas.dot(centre, HINGE_RADIUS * 0.75, color)
        elif is_hinged and not shares_the_hinge:
            canvas.dot(at + end.along * _distance_to_hinge(end, ends), HINGE_RADIUS * 0.9, color)

        distance = _ROOM_FOR_HINGE if is_hinged else 0
        axis = RIGHT if end.global_axes else end.along
        for force in sorted(end.releases - HINGED):
            distance += _SLIDER_SPACING
            symbols.draw_slider(canvas, at + end.along * distance, axis, force, color)
    if hinge_on_node:
        canvas.dot(at, HINGE_RADIUS, color)


def _distance_to_hinge(end: MemberEnd, ends: Sequence[MemberEnd]) -> float:
    """Far enough along its own member to be plainly clear of the rigidly joined members at an acute angle to it."""
    sines = []
    for other in ends:
        # The quotient of two unit directions is cos + i sin of the angle between them.
        turn = other.along / end.along
        if "M" not in other.releases and turn.real > 0:
            sines.append(abs(turn.imag))
    return _HINGE_CLEARANCE / max(min(sines, default=1), _SMALLEST_SINE)
