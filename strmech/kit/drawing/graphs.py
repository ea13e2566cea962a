"""Small graphs and bar charts, in the same shapes as every other picture."""

import math
from collections.abc import Iterable, Sequence

from strmech.core import tolerances
from strmech.core.text import number
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.shapes import SMALL_TEXT

# From the edge of a graph to its text, in pixels.
_TO_X_NUMBER = DOWN * 8
_TO_Y_NUMBER = LEFT * 6
_TO_X_NAME = DOWN * 25
_TO_Y_NAME = UP * 17

# The measures of a bar chart, in pixels.
_BAR_SPACING = 21
_BAR_HALF_THICKNESS = 7
_LONGEST_BAR = 150
_TO_BAR_NAME = 205  # past the longest bar and its value
_TO_BAR_VALUE = 5
_ZERO_LINE_OVERRUN = 12
_TO_CHART_TITLE = 16


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round values that cover the range: steps of 1, 2 or 5 times a power of ten, about `most` of them at the most.

    >>> ticks(0, 47)
    [0.0, 10.0, 20.0, 30.0, 40.0, 50.0]
    """
    # Without this slack, rounding error in a round limit would add a tick or lengthen the step.
    slack = tolerances.SAME_POINT
    least_step = ((high - low) or 1) / most
    decade = 10.0 ** math.floor(math.log10(least_step))
    round_steps = [factor * decade for factor in (1, 2, 5, 10)]
    step = next(step for step in round_steps if step >= least_step * (1 - slack))
    first = math.floor(low / step + slack)
    last = max(math.ceil(high / step - slack), first + 1)
    return [i * step for i in range(first, last + 1)]


def _clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


class Graph(Canvas):
    """A canvas with two axes and a grid, `width` by `height` pixels. Its lower left corner is the pixel 0.

    `x` and `y` are each the name of an axis and its `ticks`, which set its range. The methods of a graph take values
    on the axes, with y upward. Those of the canvas take pixels, which `point` gives.
    """

    def __init__(
        self, x: tuple[str, Sequence[float]], y: tuple[str, Sequence[float]], *, width: float = 280, height: float = 150
    ) -> None:
        super().__init__()
        x_name, self.xs = x
        y_name, self.ys = y
        self.size = (width, height)
        self._draw_axes(x_name, y_name)

    def _draw_axes(self, x_name: str, y_name: str) -> None:
        left = self.xs[0]
        right = self.xs[-1]
        bottom = self.ys[0]
        top = self.ys[-1]

        def horizontal(y: float) -> list[complex]:
            return [self.point(left, y), self.point(right, y)]

        def vertical(x: float) -> list[complex]:
            return [self.point(x, bottom), self.point(x, top)]

        self.lines([*map(horizontal, self.ys), *map(vertical, self.xs)], "ghost", width=0.5, bulk=0)
        # Each axis passes through zero, or along the edge that is nearest to zero.
        axes = [horizontal(_clamp(0, bottom, top)), vertical(_clamp(0, left, right))]
        self.lines(axes, "faint", width=1, bulk=0.3)

        for x in self.xs:
            self.text(self.point(x, bottom) + _TO_X_NUMBER, number(x), "faint", align=DOWN, size=SMALL_TEXT)
        for y in self.ys:
            self.text(self.point(left, y) + _TO_Y_NUMBER, number(y), "faint", align=LEFT, size=SMALL_TEXT)
        self.text(self.point((left + right) / 2, bottom) + _TO_X_NAME, x_name, align=DOWN)
        self.text(self.point(left, top) + _TO_Y_NAME, y_name, align=RIGHT)

    def point(self, x: float, y: float) -> complex:
        """The pixel of these values on the two axes."""
        width, height = self.size
        share_across = (x - self.xs[0]) / (self.xs[-1] - self.xs[0])
        share_up = (y - self.ys[0]) / (self.ys[-1] - self.ys[0])
        return complex(share_across * width, -share_up * height)

    def values_at(self, x: float, y: float) -> tuple[float, float]:
        """The values on the two axes where a handle was dragged to.

        Here x and y are pixels to the right of the lower left corner and above it, as an explorer's `drag` gets them.
        """
        width, height = self.size
        across = self.xs[0] + (self.xs[-1] - self.xs[0]) * x / width
        up = self.ys[0] + (self.ys[-1] - self.ys[0]) * y / height
        return across, up

    def shows(self, x: float, y: float) -> bool:
        """Whether these values lie within the ranges of both axes."""
        return self.xs[0] <= x <= self.xs[-1] and self.ys[0] <= y <= self.ys[-1]

    def curve(self, points: Iterable[tuple[float, float]], color: str = "accent", *, dash: bool = False) -> None:
        """Draw a curve through these values (x, y), broken where it leaves the axes. It is part of the answer."""
        strokes: list[list[complex]] = [[]]
        for x, y in points:
            if self.shows(x, y):
                strokes[-1].append(self.point(x, y))
            elif strokes[-1]:
                strokes.append([])
        with self.answer():
            self.lines([stroke for stroke in strokes if len(stroke) > 1], color, width=2, dash=dash)

    def handle_on_curve(self, x: float, y: float, name: str) -> None:
        """Draw a handle on a curve at these values. While the answer is hidden it waits at the base of the graph."""
        self.handle(self.point(x, y), name, parked=self.point(x, self.ys[0]))

    def mark(self, x: float, y: float, text: str = "", color: str = "load") -> None:
        """Draw a dot at these values, as part of the answer. One that is off the scale stays at the edge, hollow."""
        at = self.point(_clamp(x, self.xs[0], self.xs[-1]), _clamp(y, self.ys[0], self.ys[-1]))
        width, _ = self.size
        has_room_on_right = at.real < 0.6 * width
        with self.answer():
            self.dot(at, 4.5, color, fill=color if self.shows(x, y) else "paper")
            if text:
                self.label(at, text, color, toward=RIGHT if has_room_on_right else LEFT, gap=8, bold=True)


def bar_chart(title: str, rows: Sequence[tuple[str, float, str]], *, largest: float, centre: float = 300) -> Scene:
    """Horizontal bars, positive to the right. Each row is a name, a value and a colour.

    A value of `largest` or more has a bar of full length. `centre` is the x of the zero line, in pixels.
    """
    canvas = Canvas()
    half_thickness = DOWN * _BAR_HALF_THICKNESS
    for i, (name, value, color) in enumerate(rows):
        foot = complex(centre, _BAR_SPACING * i)
        tip = foot + _LONGEST_BAR * _clamp(value / largest, -1, 1)
        corners = [foot - half_thickness, tip - half_thickness, tip + half_thickness, foot + half_thickness]
        side = LEFT if value < 0 else RIGHT
        with canvas.given():
            canvas.text(foot - _TO_BAR_NAME, name, color, align=LEFT)
        with canvas.answer():
            canvas.line(corners, None, fill=color, opacity=0.75)
            canvas.text(tip + side * _TO_BAR_VALUE, number(value), color, align=side)

    last_row = _BAR_SPACING * (len(rows) - 1)
    canvas.line([complex(centre, -_ZERO_LINE_OVERRUN), complex(centre, last_row + _ZERO_LINE_OVERRUN)], width=1)
    canvas.text(complex(centre, -_TO_CHART_TITLE), title, align=UP, bold=True)
    return canvas.finish(title)
