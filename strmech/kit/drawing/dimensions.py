"""Chains of dimensions."""

from collections.abc import Sequence
from itertools import pairwise

from strmech.core.statics.piecewise import distinct_positions
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import RIGHT, UP, Canvas
from strmech.kit.drawing.shapes import SMALL_TEXT

MOST_MARKS = 15
"""A chain with more marks than this gives only the overall dimension."""

# Lengths in pixels.
_SAME_MARK = 0.01
_OVERRUN = 4
_HALF_EXTENSION_LINE = 5
_HALF_SLASH = 3 - 3j
_ROOM_FOR_UNIT = 44


def draw_dimension_chain(
    canvas: Canvas, positions: Sequence[float], base: complex, along: complex, length_unit: str
) -> None:
    """Draw a dimension line with a mark at each position, and write the distances between the marks.

    `positions` are values of x or of y in the model's units, and `along` is `RIGHT` or `UP` to match. `base` is the
    pixel on the dimension line at which that coordinate is 0.
    """
    stops = distinct_positions(positions, _SAME_MARK / canvas.scale)
    if len(stops) < 2:
        return
    if len(stops) > MOST_MARKS:
        stops = (stops[0], stops[-1])

    marks = [base + along * stop * canvas.scale for stop in stops]
    across = along * _HALF_EXTENSION_LINE * 1j
    canvas.line([marks[0] - along * _OVERRUN, marks[-1] + along * _OVERRUN], "faint", width=0.8)
    canvas.lines([[mark - across, mark + across] for mark in marks], "faint", width=0.8, bulk=0.3)
    canvas.lines([[mark - _HALF_SLASH, mark + _HALF_SLASH] for mark in marks], "faint", width=1.3, bulk=0)

    is_vertical = along == UP
    side = RIGHT if is_vertical else UP
    for (start, end), (first_mark, last_mark) in zip(pairwise(stops), pairwise(marks)):
        has_room_for_unit = is_vertical or abs(last_mark - first_mark) > _ROOM_FOR_UNIT
        text = amount(end - start, length_unit) if has_room_for_unit else number(end - start)
        canvas.label((first_mark + last_mark) / 2, text, "faint", toward=side, gap=2.5, size=SMALL_TEXT)
