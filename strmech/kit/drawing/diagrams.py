"""Diagrams as a textbook draws them: hatched, with signs, and with values at ends, jumps and extremes.

A position x along a diagram is in the model's unit of length. The lengths named below are in pixels.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.model import beams
from strmech.core.settings import settings
from strmech.core.showing import picture_of
from strmech.core.statics import polynomials
from strmech.core.statics.piecewise import Extreme, Piecewise, distinct_positions
from strmech.core.text import number
from strmech.kit.drawing.canvas import CLOCKWISE, COUNTER_CLOCKWISE, DOWN, LEFT, RIGHT, UP, Canvas, alignment, unit
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.shapes import SMALL_TEXT, Label, text_width
from strmech.kit.drawing.sheet import Sheet

ORDINATE_HEIGHT = 46
"""The largest ordinate of a diagram along a beam."""

ROOM_FOR_VALUE = 19
"""What a value takes up beyond the tip of its ordinate."""

TO_SYMBOL = 30
"""From the left end of a diagram to the symbol that names it."""

_HATCH_SPACING = 7.03
_SHORTEST_HATCH = 1.03

_SIGN_RADIUS = 6
_SIGN_NEEDS_LENGTH = 26.3
_SIGN_NEEDS_DEPTH = 15.3
_SIGN_PLACES = (0.5, 0.35, 0.65, 0.42, 0.58, 0.2, 0.8)  # shares of the length, best first

_SAME_TIP = 2
_WORTH_REPEATING = 60.3  # a constant segment this long gets its value, even if its neighbour shows the same
_LEADER_BEYOND = 16.3

_FIBRE_NEEDS_LENGTH = 30.3
_FIBRE_HALF_LENGTH = 11.5
_FIBRE_OFFSET = 4.5

_BAR_LABEL_PLACES = (0.5, 0.3, 0.7, 0.22, 0.78, 0.4, 0.6)  # shares of the length, best first
_BAR_LABEL_CLEARANCE = 4.03
_BAR_INTERVALS = 24  # a bar is tested for crossing a label at the ends of this many equal parts

_LONE_DIAGRAM_LENGTH = 520
_LONE_DIAGRAM_HEIGHT = 55


class Axis(NamedTuple):
    """Where a function is drawn.

    `origin` is the pixel of position 0. `along` is the step in pixels for a unit of position, and `ordinate` the step
    for a unit of value: `UP * 2` draws positive values upward, at 2 pixels each.
    `curve` gives the pixel and the direction at each position on a curved member, where ordinates are normal to it.
    """

    origin: complex
    along: complex
    ordinate: complex
    curve: Callable[[float], tuple[complex, complex]] | None = None

    def at(self, x: float, value: float = 0.0) -> complex:
        """The pixel of this value at position x; by default, of the point on the axis."""
        if self.curve:
            # The ordinate turns as far as the tangent has turned from the direction `along`.
            foot, tangent = self.curve(x)
            return foot + self.ordinate * value * tangent * abs(self.along) / self.along
        return self.origin + self.along * x + self.ordinate * value


def samples(function: Piecewise, count: int = 16, *, curved: bool = False) -> list[tuple[float, float]]:
    """Pairs (x, value) that trace the function, with both sides of each jump.

    A piece that is not straight, or any piece on a `curved` axis, is traced in `count` steps.
    """
    points = []
    whole_length = function.breaks[-1] - function.breaks[0]
    for start, end, piece in function.spans():
        length = end - start
        is_linear = len(piece) <= 2
        steps = 1 if is_linear and not curved else count
        if function.seams:
            # Many short pieces make up one smooth curve, so they share about 3 × count steps. 0.013 breaks ties.
            steps = min(steps, 1 + int(3 * count * length / whole_length + 0.013))
        for i in range(steps + 1):
            distance = length * i / steps
            points.append((start + distance, polynomials.value(piece, distance)))
    return points


def largest_of_all(functions: Mapping[str, Piecewise]) -> float:
    """The largest absolute value that any of these functions takes."""
    return max(map(largest_ordinate, functions.values()))


def largest_ordinate(function: Piecewise) -> float:
    """The largest absolute value that the function takes."""
    return max(abs(mark.value) for mark in function.landmarks())


def draw_hatched_area(
    canvas: Canvas, function: Piecewise, axis: Axis, color: str, *, detailed: bool = True, marked: Sequence[float] = ()
) -> None:
    """Draw the area under a function, its hatching across the axis, and a sign in each part that has room for one.

    Unless it is `detailed`, only the area is drawn, in a stronger colour. The signs keep clear of the `marked`
    positions, where the caller draws ordinates of its own.
    """
    first = function.breaks[0]
    last = function.breaks[-1]
    points = samples(function, 16 if detailed else 4, curved=bool(axis.curve))
    outline = [axis.at(first), *(axis.at(x, value) for x, value in points), axis.at(last)]
    # On a curved axis the area is closed along the curve, not along its chord.
    way_back = [axis.at(x) for x, _ in reversed(points)] if axis.curve else []
    canvas.line(outline + way_back, None, fill=color, opacity=0.13 if detailed else 0.4, bulk=0)
    if not detailed:
        return

    count = max(1, round((last - first) * abs(axis.along) / _HATCH_SPACING))
    hatching = []
    for i in range(1, count):
        x = first + (last - first) * i / count
        value = function(x)
        if abs(value * axis.ordinate) > _SHORTEST_HATCH:
            hatching.append([axis.at(x), axis.at(x, value)])
    canvas.lines(hatching, color, width=0.6, opacity=0.7, bulk=0.22)
    canvas.line(outline, color, width=1.6)

    sign_changes = distinct_positions([first, *function.zeros(), last], tolerances.SAME_POINT * (last - first))
    for start, end in pairwise(sign_changes):
        if (end - start) * abs(axis.along) > _SIGN_NEEDS_LENGTH:
            _draw_sign(canvas, function, axis, color, start, end, marked=marked)


def _draw_sign(
    canvas: Canvas, function: Piecewise, axis: Axis, color: str, start: float, end: float, *, marked: Sequence[float]
) -> None:
    """A ringed sign between two positions, where the area is deep enough: in the middle if possible."""
    radius = _SIGN_RADIUS / abs(axis.along)  # in units of position
    ordinates = [*marked, *(mark.position for mark in function.landmarks())]
    # Stop short of the end, where the function may jump to the other sign.
    last_inside = end - radius / 9
    for share in _SIGN_PLACES:
        x = start + (end - start) * share
        # An ordinate drawn through a minus would make it a plus.
        if any(abs(x - ordinate) < 1.43 * radius for ordinate in ordinates):
            continue
        under_ring = [min(max(position, start), last_inside) for position in (x - radius, x, x + radius)]
        depth = min(map(function, under_ring), key=abs)
        if abs(depth * axis.ordinate) > _SIGN_NEEDS_DEPTH:
            centre = axis.at(x, depth / 2)
            arm = _SIGN_RADIUS / 2
            strokes = [[centre + LEFT * arm, centre + RIGHT * arm]]
            if depth > 0:
                strokes.append([centre + UP * arm, centre + DOWN * arm])
            canvas.dot(centre, _SIGN_RADIUS, color, width=1)
            canvas.lines(strokes, color, width=1.4)
            return


class _Level(NamedTuple):
    """A value that a function keeps from `start` to `end`. For a single ordinate the two are equal."""

    value: float
    start: float
    end: float


def _levels(landmarks: list[Extreme]) -> list[_Level]:
    """The landmarks, with neighbours merged if their values print alike."""
    levels: list[_Level] = []
    for mark in landmarks:
        if levels and number(levels[-1].value) == number(mark.value):
            levels[-1] = levels[-1]._replace(end=mark.position)
        else:
            levels.append(_Level(mark.value, mark.position, mark.position))
    return levels


def label_values(
    canvas: Canvas,
    function: Piecewise,
    axis: Axis,
    color: str,
    written: list[tuple[complex, str]],
    *,
    inward: bool = False,
    contested: Collection[int] = (),
) -> None:
    """Write the value at each end, jump and extreme once, and that of a constant segment once in its middle.

    `written` collects the pixel and the text of each value. Pass one list for all members, so that a value at a joint
    is not repeated. With `inward`, the values at the two ends lean toward the middle.
    The value at a `contested` end, 0 or 1, is tied to its ordinate by a leader, as is one that is crowded out.
    """
    landmarks = function.landmarks()
    ends = (landmarks[0].position, landmarks[-1].position)
    first, last = ends
    for value, start, end in _levels(landmarks):
        if not value:
            continue
        text = number(value)
        tips = (axis.at(start, value), axis.at(end, value))
        repeated = any(other == text and abs(pixel - tip) < _SAME_TIP for pixel, other in written for tip in tips)
        written += [(tip, text) for tip in tips]
        if repeated and abs(tips[1] - tips[0]) < _WORTH_REPEATING:
            continue

        x = (start + end) / 2
        foot = axis.at(x)
        tip = axis.at(x, value)
        is_inner_ordinate = start == end and first < x < last
        if is_inner_ordinate:
            canvas.line([foot, tip], color, width=1.1, bulk=0)

        one_pixel = value / abs(value * axis.ordinate)
        toward = unit(axis.at(x, one_pixel) - foot)
        has_leader = any(x == ends[index] for index in contested)
        if inward and x in ends:
            # At a joint, lean toward this member, so that the value is not taken for its neighbour's.
            step = (last - first) * (0.02 if x == first else -0.02)
            lean = 1 if has_leader else 0.55
            toward += lean * unit(axis.at(x + step) - foot)
        elif is_inner_ordinate and number(function(x)) != number(function.before(x)):
            # Of the two values at a jump, each leans to its own side.
            is_after_jump = number(function(x)) == text
            step = (last - first) * (0.01 if is_after_jump else -0.01)
            toward += 0.9 * unit(axis.at(x + step) - foot)

        if has_leader:
            canvas.label(tip, text, color, toward=toward, gap=12, leader_beyond=0)
        else:
            canvas.label(tip, text, color, toward=toward, gap=3, leader_beyond=_LEADER_BEYOND)


def side_of(quantity: str) -> int:
    """+1 if positive values of "N", "V" or "M" are drawn on a member's local +y side, and −1 if on the other."""
    return -1 if quantity == "M" and settings.moment_side == "tension" else 1


def _is_contested(sheet: Sheet, quantity: str, functions: Mapping[str, Piecewise], name: str, end: int) -> bool:
    """Whether the ordinate at this end lies along another member that has a different value at the same joint."""
    members = sheet.structure.members
    node = members[name].nodes[end]
    at = 0 if end == 0 else members[name].length
    value = functions[name](at)
    ordinate = unit(sheet.along(name, at) * COUNTER_CLOCKWISE * value * side_of(quantity))
    for other_name, other_function in functions.items():
        other = members[other_name]
        if other_name == name or node not in other.nodes:
            continue
        if node == other.start:
            other_value = other_function(0)
            leaving = sheet.along(other_name, 0)
        else:
            other_value = other_function(other.length)
            leaving = -sheet.along(other_name, other.length)
        differs = other_value != 0 and number(abs(other_value)) != number(abs(value))
        lies_along = alignment(ordinate, leaving) > 0.75  # within 41°
        if differs and lies_along:
            return True
    return False


def _member_axis(sheet: Sheet, name: str, quantity: str, per_unit: float) -> Axis:
    def point_and_tangent(at: float) -> tuple[complex, complex]:
        return sheet.on(name, at), sheet.along(name, at)

    along = sheet.along(name)
    ordinate = along * COUNTER_CLOCKWISE * per_unit * side_of(quantity)
    curve = point_and_tangent if sheet.structure.members[name].arc else None
    return Axis(sheet.on(name, 0), along * sheet.scale, ordinate, curve)


def draw_diagram(
    sheet: Sheet, quantity: str, functions: Mapping[str, Piecewise], *, per_unit: float, color: str | None = None
) -> None:
    """Draw a function on each member, and then the members over them.

    `functions` maps the name of a member to its function, and `per_unit` is pixels to a unit of value. The `quantity`,
    "N", "V" or "M", decides the side on which positive values lie, and the colour unless one is given.
    """
    color = color or quantity
    spans = beams.spans(sheet.structure)
    is_beam = bool(spans)
    if is_beam:
        # A straight, level beam gets one diagram from end to end, measured from its first member.
        first_name, left, _ = spans[0]
        parts = [functions[name] for name, _, _ in spans]
        starts = [x - left for _, x, _ in spans]
        functions = {first_name: Piecewise.joined(parts, starts)}

    written: list[tuple[complex, str]] = []
    for name, function in functions.items():
        if largest_ordinate(function) == 0:
            continue
        axis = _member_axis(sheet, name, quantity, per_unit)
        draw_hatched_area(sheet, function, axis, color, detailed=sheet.detailed)
        if not sheet.detailed:
            continue
        if is_beam:
            label_values(sheet, function, axis, color, written)
        else:
            contested = [end for end in (0, 1) if _is_contested(sheet, quantity, functions, name, end)]
            label_values(sheet, function, axis, color, written, inward=True, contested=contested)
    sheet.members(width=2)
    sheet.joints(pins=False)


def draw_reference_fibres(sheet: Sheet) -> None:
    """Draw a short dashed line on the local −y side of each member, which a positive moment puts in tension."""
    strokes = []
    for name, member in sheet.structure.members.items():
        if member.type != "bar" and member.length * sheet.scale > _FIBRE_NEEDS_LENGTH:
            middle = sheet.on(name, member.length / 2)
            along = sheet.along(name, member.length / 2)
            ends = (complex(-_FIBRE_HALF_LENGTH, _FIBRE_OFFSET), complex(_FIBRE_HALF_LENGTH, _FIBRE_OFFSET))
            strokes.append([middle + along * end for end in ends])
    sheet.lines(strokes, "ink", width=1.1, dash=True)


def draw_bar_forces(sheet: Sheet, forces: Mapping[str, float]) -> None:
    """Draw a truss with each force written on its bar: tension thin, compression thick, zero-force members dashed.

    `forces` maps the name of a bar to its axial force N, positive in tension.
    """
    zero_force = [name for name, N in forces.items() if N == 0]
    in_tension = [name for name, N in forces.items() if N > 0]
    in_compression = [name for name, N in forces.items() if N < 0]
    with sheet.given("ink", width=2):
        sheet.members(zero_force, "faint", width=1.2, dash=True, thicken_rigid=False)
        sheet.members(in_tension, "M", width=1.9, thicken_rigid=False)
        sheet.members(in_compression, "load", width=7, thicken_rigid=False)
    sheet.joints(pins=False)
    if not sheet.detailed:
        return
    with sheet.answer():
        for name, N in forces.items():
            if N > 0:
                _write_on_bar(sheet, name, "+" + number(N), "M")
            else:
                _write_on_bar(sheet, name, number(N), "faint" if N == 0 else "load")


def _write_on_bar(sheet: Sheet, name: str, text: str, color: str) -> None:
    """Write on the bar itself, away from the bars that cross it; beside it if it is too short."""
    members = sheet.structure.members
    ends = {other: (sheet.node(member.start), sheet.node(member.end)) for other, member in members.items()}
    start, end = ends.pop(name)
    on_other_bars = [a + (b - a) * i / _BAR_INTERVALS for a, b in ends.values() for i in range(_BAR_INTERVALS + 1)]

    # The text stands on a blank patch, which hides its own bar.
    half_width = text_width(text, SMALL_TEXT) / 2 + 2
    half_height = SMALL_TEXT / 2 + 1
    reach_x = half_width + _BAR_LABEL_CLEARANCE
    reach_y = half_height + _BAR_LABEL_CLEARANCE
    for share in _BAR_LABEL_PLACES:
        at = start + (end - start) * share
        offsets = (point - at for point in on_other_bars)
        crossed = any(abs(offset.real) < reach_x and abs(offset.imag) < reach_y for offset in offsets)
        if not crossed and sheet.is_free(Label(at, text, size=SMALL_TEXT)):
            corner = complex(half_width, half_height)
            patch = [at + corner, at + corner.conjugate(), at - corner, at - corner.conjugate()]
            sheet.line(patch, None, fill="paper")
            sheet.text(at, text, color, size=SMALL_TEXT)
            return

    # Above the bar, or to the left of a vertical one.
    along = sheet.along(name)
    runs_rightward = alignment(along, RIGHT + 0.01 * UP) > 0
    toward = along * (COUNTER_CLOCKWISE if runs_rightward else CLOCKWISE)
    sheet.label((start + end) / 2, text, color, toward=toward, size=SMALL_TEXT)


@picture_of.register(Piecewise)
def function_picture(function: Piecewise) -> Scene:
    """A function by itself, positive upward, with its breaks marked."""
    canvas = Canvas()
    first = function.breaks[0]
    last = function.breaks[-1]
    size = largest_ordinate(function) or 1
    axis = Axis(0j, RIGHT * _LONE_DIAGRAM_LENGTH / (last - first), UP * _LONE_DIAGRAM_HEIGHT / size)
    draw_hatched_area(canvas, function, axis, "accent")
    label_values(canvas, function, axis, "accent", [])
    canvas.line([axis.at(first), axis.at(last)], width=2)

    # The positions of the breaks stand in a row just below everything else.
    _, _, _, bottom = canvas.bounds()
    drop = DOWN * (bottom + 8)
    for x in function.corners:
        foot = axis.at(x)
        canvas.line([foot, foot + drop], "ghost", width=0.8, dash=True, bulk=0)
        text = f"x = {number(x)}" if x == first else number(x)
        canvas.label(foot + drop, text, "faint", toward=DOWN, size=SMALL_TEXT, optional=True)
    return canvas.finish("A diagram, positive upward")
