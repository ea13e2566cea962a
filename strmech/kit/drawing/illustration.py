"""A figure for a lesson, put together from the symbols of a textbook and labelled with any text.

Points and directions are pairs (x, y) in the model's units, with y upward. Offsets, lengths of arrows and the
`toward` of a label are in pixels, as on a `Canvas`.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from strmech.core.model.parts import Point, Support
from strmech.kit.drawing import symbols
from strmech.kit.drawing.bodies import draw_internal_force
from strmech.kit.drawing.canvas import COUNTER_CLOCKWISE, DOWN, UP, Canvas, arc, page_direction, unit
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.shapes import SMALL_TEXT
from strmech.kit.drawing.sheet import MEMBER_BULK

# Lengths in pixels.
_ARROW = 44
_ARROW_GAP = 3
_LOAD_SPACING = 16
_SHORTEST_LOAD_ARROW = 7
_HALF_TICK = 4


class Illustration(Canvas):
    """A canvas at `scale` pixels per unit of length. Draw the members first, so that supports can keep clear of them.

    >>> figure = Illustration(60)
    >>> figure.member((0, 0), (4, 0))
    >>> figure.support((0, 0), "fixed")
    >>> figure.force((4, 0), (0, -1), "F")
    >>> figure.dimensions([(0, 0), (4, 0)], ["l"], offset=-30)
    >>> figure.finish("A cantilever with a force at its tip").description
    'A cantilever with a force at its tip'
    """

    def __init__(self, scale: float) -> None:
        super().__init__(scale)
        self._leaving: dict[Point, list[complex]] = defaultdict(list)

    def member(self, *points: Point, color: str = "ink", width: float = 3, dash: bool = False) -> None:
        """A member through these points, straight from each to the next."""
        self.line([self.at(point) for point in points], color, width=width, dash=dash, bulk=MEMBER_BULK)
        for start, end in pairwise(points):
            along = unit(self.at(end) - self.at(start))
            self._leaving[start].append(along)
            self._leaving[end].append(-along)

    def guide(self, *points: Point, color: str = "faint") -> None:
        """A thin dashed line, such as a line of action."""
        self.line([self.at(point) for point in points], color, width=0.9, dash=True, bulk=0.3)

    def support(self, point: Point, type: str, *, angle: float = 0.0) -> None:
        """A support of one of the model's types, such as "pin"."""
        symbols.draw_support(self, self.at(point), Support(type, angle), self._leaving[point], "ink")

    def hinge(self, point: Point) -> None:
        """The open circle of a hinge."""
        self.dot(self.at(point), symbols.HINGE_RADIUS)

    def name(self, point: Point, text: str, toward: complex = symbols.UP_LEFT, *, marked: bool = False) -> None:
        """The name of a point, with a dot on the point if it is `marked`."""
        if marked:
            self.dot(self.at(point), 2.5, fill="ink")
        self.label(self.at(point), text, "faint", toward=toward, gap=7, bold=True)

    def force(
        self,
        point: Point,
        direction: Point,
        text: str,
        color: str = "load",
        *,
        pulls: bool = False,
        length: float = _ARROW,
        toward: complex | None = None,
    ) -> None:
        """A force that pushes on the point or, if it `pulls`, starts there. Its label is at the far end."""
        along = page_direction(*direction)
        side = along if pulls else -along
        near = self.at(point) + side * _ARROW_GAP
        far = near + side * length
        self.arrow(near, far, color, reverse=not pulls)
        if text:
            self.label(far, text, color, toward=toward or side, gap=3)

    def moment(self, point: Point, sign: float, text: str, color: str = "load", *, toward: complex = UP) -> None:
        """A couple, counter-clockwise if `sign` is positive, drawn on the side `toward`."""
        middle = self.couple(self.at(point), sign, color, toward=toward)
        if text:
            self.label(middle, text, color, toward=toward)

    def distributed(
        self,
        start: Point,
        end: Point,
        text: str,
        heights: tuple[float, float] = (24, 24),
        *,
        direction: Point = (0, -1),
        color: str = "load",
    ) -> None:
        """A distributed load, whose diagram has these heights in pixels at its two ends."""
        back = -page_direction(*direction)
        first = self.at(start) + back * _ARROW_GAP
        last = self.at(end) + back * _ARROW_GAP
        tails = (first + back * heights[0], last + back * heights[1])
        self.line([first, *tails, last], None, fill=color, opacity=0.1, bulk=0)
        self.line(tails, color, width=1)
        count = max(2, round(abs(last - first) / _LOAD_SPACING))
        shares = [i / count for i in range(count + 1)]
        arrows = [(tails[0] + (tails[1] - tails[0]) * share, first + (last - first) * share) for share in shares]
        self.arrows((span for span in arrows if abs(span[0] - span[1]) > _SHORTEST_LOAD_ARROW), color, width=1, head=6)
        if text:
            tallest = tails[0] if heights[0] > heights[1] else tails[1]
            self.label(sum(tails) / 2 if heights[0] == heights[1] else tallest, text, color, toward=back)

    def cut(self, point: Point, outward: Point, texts: Sequence[str] = "NVM", *, is_before_cut: bool = True) -> None:
        """N, V and M in their positive senses, on a cut face whose outward normal is given.

        The body `is_before_cut` if it holds the member's first node. An empty text leaves that force out.
        """
        for kind, text in zip("NVM", texts):
            if text:
                draw_internal_force(self, self.at(point), kind, text, page_direction(*outward), is_before_cut)

    def dimensions(self, points: Sequence[Point], texts: Sequence[str], *, offset: float) -> None:
        """A chain of dimensions between points in line, with a text for each gap.

        It is drawn `offset` pixels to the left of the way from the first point to the last. So for points from left to
        right, a negative offset is below them.
        """
        along = unit(self.at(points[-1]) - self.at(points[0]))
        left = along * COUNTER_CLOCKWISE
        marks = [self.at(point) + left * offset for point in points]
        slash = (along + left) * 3
        self.line([marks[0] - along * _HALF_TICK, marks[-1] + along * _HALF_TICK], "faint", width=0.8)
        self.lines([[mark - left * _HALF_TICK, mark + left * _HALF_TICK] for mark in marks], "faint", width=0.8, bulk=0)
        self.lines([[mark - slash, mark + slash] for mark in marks], "faint", width=1.3, bulk=0)
        is_level = abs(along.imag) < 1e-9
        side = UP if is_level else left * math.copysign(1, offset)
        for (first, second), text in zip(pairwise(marks), texts):
            self.label((first + second) / 2, text, "faint", toward=side, gap=2.5, size=SMALL_TEXT)

    def angle(self, vertex: Point, start: float, end: float, text: str, *, radius: float = 28) -> None:
        """An angle between two directions, which are in degrees counter-clockwise from x."""
        self.line(arc(self.at(vertex), radius, start, end), "faint", width=1)
        middle = cmath.rect(1, -math.radians((start + end) / 2))
        self.text(self.at(vertex) + middle * (radius + 9), text, "faint")

    def note(self, point: Point, text: str, color: str = "ink", toward: complex = DOWN) -> None:
        """Any other text, near a point."""
        self.label(self.at(point), text, color, toward=toward)


def captioned(scene: Scene, caption: str) -> Scene:
    """The scene with a caption centred under it, such as "(a) The structure"."""
    left, _, right, _ = scene.box
    canvas = Canvas()
    canvas.text(complex((left + right) / 2, 0), caption, bold=True)
    return column(scene, canvas.finish(caption))
