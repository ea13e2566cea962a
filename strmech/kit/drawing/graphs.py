"""Small graphs and bar charts, in the same shapes as every other picture."""

import math
from collections.abc import Iterable, Sequence

from strmech.core.text import number
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.scene import Scene


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round values that cover the range."""
    least = ((high - low) or 1) / most
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(k * decade for k in (1, 2, 5, 10) if k * decade >= least * (1 - 1e-9))
    first = math.floor(low / step + 1e-9)
    return [i * step for i in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


class Graph(Canvas):
    """Axes whose ranges are those of their ticks."""

    def __init__(
        self, x: tuple[str, Sequence[float]], y: tuple[str, Sequence[float]], *, width: float = 280, height: float = 150
    ) -> None:
        super().__init__()
        (x_name, self.xs), (y_name, self.ys), self.size = x, y, (width, height)
        x0, x1, y0, y1 = self.xs[0], self.xs[-1], self.ys[0], self.ys[-1]
        rules = [[self.point(x0, tick), self.point(x1, tick)] for tick in self.ys]
        rules += [[self.point(tick, y0), self.point(tick, y1)] for tick in self.xs]
        self.lines(rules, "ghost", width=0.5, bulk=0)
        level, upright = min(max(0, y0), y1), min(max(0, x0), x1)
        axes = [[self.point(x0, level), self.point(x1, level)], [self.point(upright, y0), self.point(upright, y1)]]
        self.lines(axes, "faint", width=1, bulk=0.3)
        for tick in self.xs:
            self.text(self.point(tick, y0) + 8j, number(tick), "faint", align=DOWN, size=12)
        for tick in self.ys:
            self.text(self.point(x0, tick) - 6, number(tick), "faint", align=LEFT, size=12)
        self.text(self.point((x0 + x1) / 2, y0) + 25j, x_name, align=DOWN)
        self.text(self.point(x0, y1) - 17j, y_name, align=RIGHT)

    def point(self, x: float, y: float) -> complex:
        across, up = (x - self.xs[0]) / (self.xs[-1] - self.xs[0]), (y - self.ys[0]) / (self.ys[-1] - self.ys[0])
        return complex(across * self.size[0], -up * self.size[1])

    def values_at(self, x: float, y: float) -> tuple[float, float]:
        """The values on the two axes where a handle was dragged to; x and y are pixels from the lower left corner."""
        width, height = self.size
        across = self.xs[0] + (self.xs[-1] - self.xs[0]) * x / width
        up = self.ys[0] + (self.ys[-1] - self.ys[0]) * y / height
        return across, up

    def shows(self, x: float, y: float) -> bool:
        return self.xs[0] <= x <= self.xs[-1] and self.ys[0] <= y <= self.ys[-1]

    def curve(self, points: Iterable[tuple[float, float]], color: str = "accent", *, dash: bool = False) -> None:
        """A curve, broken where it leaves the axes."""
        strokes: list[list[complex]] = [[]]
        for x, y in points:
            if self.shows(x, y):
                strokes[-1].append(self.point(x, y))
            elif strokes[-1]:
                strokes.append([])
        with self.answer():
            self.lines((stroke for stroke in strokes if stroke[1:]), color, width=2, dash=dash)

    def rider(self, x: float, y: float, name: str) -> None:
        """A handle that rides on a curve, and waits at the foot of the graph while the answer is hidden."""
        self.handle(self.point(x, y), name, parked=self.point(x, self.ys[0]))

    def mark(self, x: float, y: float, text: str = "", color: str = "load") -> None:
        """A dot on the graph; one that is off the scale stays at the edge, hollow."""
        at = self.point(min(max(x, self.xs[0]), self.xs[-1]), min(max(y, self.ys[0]), self.ys[-1]))
        with self.answer():
            self.dot(at, 4.5, color, fill=color if self.shows(x, y) else "paper")
            if text:
                self.label(at, text, color, toward=RIGHT if at.real < 0.6 * self.size[0] else LEFT, gap=8, bold=True)


def bar_chart(title: str, rows: Sequence[tuple[str, float, str]], *, largest: float, centre: float = 300) -> Scene:
    """Signed horizontal bars, each a name, a value and a colour; `centre` is the x of the zero line."""
    canvas = Canvas()
    for i, (name, value, color) in enumerate(rows):
        foot = complex(centre, 21 * i)
        tip = foot + 150 * max(min(value / largest, 1), -1)
        with canvas.answer():
            canvas.line([foot - 7j, tip - 7j, tip + 7j, foot + 7j], None, fill=color, opacity=0.75)
        with canvas.given():
            canvas.text(complex(centre - 205, foot.imag), name, color, align=LEFT)
        side = LEFT if value < 0 else RIGHT
        with canvas.answer():
            canvas.text(tip + side * 5, number(value), color, align=side)
    canvas.line([centre - 12j, complex(centre, 21 * len(rows) - 9)], width=1)
    canvas.text(centre - 16j, title, align=UP, bold=True)
    return canvas.finish(title)
