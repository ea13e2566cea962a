"""Diagrams as a textbook draws them: hatched, with signs, and with values at ends, jumps and extremes."""

from collections.abc import Callable, Collection, Mapping
from itertools import pairwise
from typing import NamedTuple

from strmech.core.model import beams
from strmech.core.settings import settings
from strmech.core.showing import picture_of
from strmech.core.statics import polynomials
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.text import number
from strmech.kit.drawing.canvas import RIGHT, UP, Canvas, alignment, unit
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.shapes import Label, text_width
from strmech.kit.drawing.sheet import Sheet


class Axis(NamedTuple):
    """Where a function is drawn: the pixel of position 0, and the pixels per unit of position and of value.

    `curve` gives the pixel and the direction at each position on a curved member, where ordinates are normal to it.
    """

    origin: complex
    along: complex
    ordinate: complex
    curve: Callable[[float], tuple[complex, complex]] | None = None

    def at(self, x: float, value: float = 0.0) -> complex:
        if self.curve:
            foot, direction = self.curve(x)
            return foot + self.ordinate * value * direction * abs(self.along) / self.along
        return self.origin + self.along * x + self.ordinate * value


def samples(function: Piecewise, count: int = 16, *, curved: bool = False) -> list[tuple[float, float]]:
    """Positions and values that trace the function, with both sides of each jump."""
    points = []
    whole = function.breaks[-1] - function.breaks[0]
    for a, b, piece in function.spans():
        steps = count if len(piece) > 2 or curved else 1
        steps = min(steps, 1 + int(3 * count * (b - a) / whole + 0.013)) if function.seams else steps
        points += [(a + (b - a) * i / steps, polynomials.value(piece, (b - a) * i / steps)) for i in range(steps + 1)]
    return points


def largest(functions: Mapping[str, Piecewise]) -> float:
    return max(abs(mark.value) for function in functions.values() for mark in function.landmarks())


def draw_hatched_area(canvas: Canvas, function: Piecewise, axis: Axis, color: str, *, detailed: bool = True) -> None:
    """The area, its hatching across the axis, and a sign in each part that has room for one."""
    first, last = function.breaks[0], function.breaks[-1]
    points = samples(function, 16 if detailed else 4, curved=bool(axis.curve))
    outline = [axis.at(first), *(axis.at(*point) for point in points), axis.at(last)]
    base = [axis.at(x) for x, _ in reversed(points)] if axis.curve else []
    canvas.line(outline + base, None, fill=color, opacity=0.13 if detailed else 0.4, bulk=0)
    if not detailed:
        return
    count = max(1, round((last - first) * abs(axis.along) / 7.03))
    ordinates = ((x, function(x)) for x in (first + (last - first) * i / count for i in range(1, count)))
    strokes = ([axis.at(x), axis.at(x, value)] for x, value in ordinates if abs(value * axis.ordinate) > 1.03)
    canvas.lines(strokes, color, width=0.6, opacity=0.7, bulk=0.22)
    canvas.line(outline, color, width=1.6)
    for a, b in pairwise(distinct_positions([first, *function.zeros(), last], 1e-9 * (last - first))):
        if (b - a) * abs(axis.along) > 26.3:
            _sign(canvas, function, axis, color, a, b)


def _sign(canvas: Canvas, function: Piecewise, axis: Axis, color: str, start: float, end: float) -> None:
    """A ringed sign where the part is deep enough: in its middle if possible."""
    radius = 6 / abs(axis.along)
    # An ordinate drawn through a minus would make it a plus.
    marks = [mark.position for mark in function.landmarks()]
    for share in (0.5, 0.35, 0.65, 0.42, 0.58, 0.2, 0.8):
        x = start + (end - start) * share
        if any(abs(x - mark) < 1.43 * radius for mark in marks):
            continue
        depth = min((function(min(max(x + d, start), end - radius / 9)) for d in (-radius, 0, radius)), key=abs)
        if abs(depth * axis.ordinate) > 15.3:
            centre = axis.at(x, depth / 2)
            canvas.dot(centre, 6, color, width=1)
            canvas.lines([[centre - 3, centre + 3], *[[centre - 3j, centre + 3j]] * (depth > 0)], color, width=1.4)
            return


def values(
    canvas: Canvas,
    function: Piecewise,
    axis: Axis,
    color: str,
    written: list[tuple[complex, str]],
    *,
    inward: bool = False,
    contested: Collection[int] = (),
) -> None:
    """Label each landmark once, and a constant stretch once in its middle. `written` is shared between members.

    The value at a `contested` end, 0 or 1, is tied to its ordinate by a leader, as is one that is crowded out.
    """
    marks = function.landmarks()
    first, last = marks[0].position, marks[-1].position
    stretches: list[list[float]] = []
    for mark in marks:
        if stretches and number(stretches[-1][0]) == number(mark.value):
            stretches[-1][2] = mark.position
        else:
            stretches.append([mark.value, mark.position, mark.position])
    for value, start, end in stretches:
        if not value:
            continue
        text, at = number(value), axis.at((start + end) / 2, value)
        tips = [axis.at(x, value) for x in (start, end)]
        repeated = any(other == text and abs(spot - tip) < 2 for spot, other in written for tip in tips)
        written += [(tip, text) for tip in tips]
        if repeated and (start == end or abs(tips[1] - tips[0]) < 60.3):
            continue
        if start == end and first < start < last:
            canvas.line([axis.at(start), at], color, width=1.1, bulk=0)
        middle = (start + end) / 2
        toward = unit(axis.at(middle, value / abs(value * axis.ordinate)) - axis.at(middle))
        leader = any(middle == (first, last)[index] for index in contested)
        if inward and middle in (first, last):
            # At a joint, lean toward this member, so that the value is not taken for its neighbour's.
            near = middle + (last - first) * (0.02 if middle == first else -0.02)
            toward += (1 if leader else 0.55) * unit(axis.at(near) - axis.at(middle))
        elif first < middle == start < last and number(function(start)) != number(function.before(start)):
            # Of the two values at a jump, each leans to its own side.
            side = 1 if number(function(start)) == text else -1
            toward += 0.9 * unit(axis.at(start + side * 0.01 * (last - first)) - axis.at(start))
        canvas.label(at, text, color, toward=toward, gap=12 if leader else 3, leader_beyond=0 if leader else 16.3)


def side_of(quantity: str) -> int:
    """+1 if positive values are drawn on a member's local +y side."""
    return -1 if quantity == "M" and settings.moment_side == "tension" else 1


def _contested(sheet: Sheet, quantity: str, functions: Mapping[str, Piecewise], name: str, end: int) -> bool:
    """Whether the ordinate at this end lies along another member that has a different value at the same joint."""
    members = sheet.structure.members

    def at_end(member: str, index: int) -> tuple[float, complex]:
        at = index * members[member].length
        return functions[member](at), sheet.along(member, at)

    node, (value, along) = members[name].nodes[end], at_end(name, end)
    ordinate = unit(along * -1j * value * side_of(quantity))
    for other in functions:
        if other != name and node in members[other].nodes:
            index = members[other].nodes.index(node)
            rival, direction = at_end(other, index)
            differs = rival and number(abs(rival)) != number(abs(value))
            if differs and alignment(ordinate, -direction if index else direction) > 0.75:
                return True
    return False


def diagram(
    sheet: Sheet, quantity: str, functions: Mapping[str, Piecewise], *, per_unit: float, color: str | None = None
) -> None:
    """One function on each member, at `per_unit` pixels to a unit of its value; the members are drawn over it."""
    color = color or quantity
    written: list[tuple[complex, str]] = []
    if spans := beams.spans(sheet.structure):
        starts = [x - spans[0][1] for _, x, _ in spans]
        functions = {spans[0][0]: Piecewise.joined([functions[name] for name, _, _ in spans], starts)}
    for name, function in functions.items():
        if not any(mark.value for mark in function.landmarks()):
            continue
        along = sheet.along(name)
        axis = Axis(sheet.on(name, 0), along * sheet.scale, along * -1j * per_unit * side_of(quantity))
        if sheet.structure.members[name].arc:
            axis = axis._replace(curve=lambda at, name=name: (sheet.on(name, at), sheet.along(name, at)))  # type: ignore[misc]
        draw_hatched_area(sheet, function, axis, color, detailed=sheet.detailed)
        if sheet.detailed:
            contested = [end for end in (0, 1) if not spans and _contested(sheet, quantity, functions, name, end)]
            values(sheet, function, axis, color, written, inward=not spans, contested=contested)
    sheet.members(width=2)
    sheet.joints(pins=False)


def reference_fibres(sheet: Sheet) -> None:
    """A short dashed line on the side of each member that a positive moment stretches."""
    strokes = []
    for name, member in sheet.structure.members.items():
        middle, along = sheet.on(name, member.length / 2), sheet.along(name, member.length / 2)
        if member.type != "bar" and member.length * sheet.scale > 30.3:
            strokes.append([middle + along * (x + 4.5j) for x in (-11.5, 11.5)])
    sheet.lines(strokes, "ink", width=1.1, dash=True)


def bar_forces(sheet: Sheet, forces: Mapping[str, float]) -> None:
    """A truss with each force written on its bar: tension thin, compression thick, and idle bars dashed."""
    with sheet.given("ink", width=2):
        sheet.members([name for name, N in forces.items() if N == 0], "faint", width=1.2, dash=True)
        sheet.members([name for name, N in forces.items() if N > 0], "M", width=1.9)
        sheet.members([name for name, N in forces.items() if N < 0], "load", width=7)
    sheet.joints(pins=False)
    with sheet.answer():
        for name, N in forces.items() if sheet.detailed else ():
            _on_bar(sheet, name, "+" * (N > 0) + number(N), "M" if N > 0 else "load" if N else "faint")


def _on_bar(sheet: Sheet, name: str, text: str, color: str) -> None:
    """Write on the bar itself, away from the bars that cross it; beside it if it is too short."""
    ends = {other: [sheet.node(node) for node in member.nodes] for other, member in sheet.structure.members.items()}
    start, end = ends.pop(name)
    half = complex(text_width(text, 12) / 2 + 2, 7)
    for share in (0.5, 0.3, 0.7, 0.22, 0.78, 0.4, 0.6):
        at = start + (end - start) * share
        others = (a + (b - a) * i / 24 - at for a, b in ends.values() for i in range(25))
        clear = not any(abs(p.real) < half.real + 4.03 and abs(p.imag) < half.imag + 4.03 for p in others)
        if clear and sheet.is_free(Label(at, text, size=12)):
            sheet.line([at + half, at + half.conjugate(), at - half, at - half.conjugate()], None, fill="paper")
            sheet.text(at, text, color, size=12)
            return
    along = sheet.along(name)
    sheet.label(
        (start + end) / 2, text, color, toward=along * (-1j if alignment(along, RIGHT + 0.01 * UP) > 0 else 1j), size=12
    )


@picture_of.register(Piecewise)
def function_picture(function: Piecewise) -> Scene:
    """A function by itself, positive upward, with its breaks marked."""
    canvas = Canvas()
    first, last = function.breaks[0], function.breaks[-1]
    axis = Axis(0j, RIGHT * 520 / (last - first), UP * 55 / (largest({"": function}) or 1))
    draw_hatched_area(canvas, function, axis, "accent")
    values(canvas, function, axis, "accent", [])
    canvas.line([axis.at(first), axis.at(last)], width=2)
    base = complex(0, canvas.bounds()[3] + 8)
    for x in function.corners:
        canvas.line([axis.at(x), axis.at(x) + base], "ghost", width=0.8, dash=True, bulk=0)
        canvas.label(
            axis.at(x) + base,
            f"x = {number(x)}" if x == first else number(x),
            "faint",
            toward=-UP,
            size=12,
            optional=True,
        )
    return canvas.finish("A diagram, positive upward")
