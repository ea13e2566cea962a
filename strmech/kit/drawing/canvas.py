"""A surface to draw on: it maps the model to pixels, keeps labels clear of everything else, and crops itself.

Pixels are complex numbers x + iy with y downward, so multiplying a direction by -1j turns it counter-clockwise.
"""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from itertools import chain, pairwise
from typing import Any

from strmech.core.model.parts import Point
from strmech.kit.drawing.label_placement import LabelRequest, Segment, overlaps_any, place_labels
from strmech.kit.drawing.scene import Scene, union
from strmech.kit.drawing.shapes import ANSWER, Box, Dot, Guise, Handle, Label, Line, Shape

# Unit directions on the page.
UP = -1j
DOWN = 1j
LEFT = -1 + 0j
RIGHT = 1 + 0j

# Multiply a direction by one of these to turn it through 90°, as the reader sees it.
COUNTER_CLOCKWISE = -1j
CLOCKWISE = 1j

# Lengths in pixels.
_MARGIN = 7
_HEADING_RISE = 12
_HEAD_LENGTH = 10
_HANDLE_RADIUS = 11
_HANDLE_ROOM = 13 + 13j

# As shares of the length of an arrowhead.
_HEAD_HALF_WIDTH = 0.36
_SHAFT_SETBACK = 0.8  # a shaft that ran to the tip would blunt it

_ARC_SEGMENTS = 14
_COUPLE_HALF_ANGLE = 78  # degrees


def page_vector(x: float, y: float) -> complex:
    """A vector of the model, whose y is upward, as a vector of the same length on the page, whose y is downward."""
    return complex(x, -y)


def page_direction(x: float, y: float) -> complex:
    """The unit direction on the page of a vector of the model, whose y is upward.

    >>> page_direction(0, 5) == UP
    True
    """
    return complex(x, -y) / math.hypot(x, y)


def unit(vector: complex) -> complex:
    """The direction of a vector on the page, with length 1; `RIGHT` for a zero vector."""
    return vector / abs(vector) if vector else RIGHT


def alignment(a: complex, b: complex) -> float:
    """The scalar product, rounded so that ties fall the same way on every machine.

    For two unit directions it is the cosine of the angle between them.

    >>> alignment(UP, UP), alignment(UP, DOWN)
    (1.0, -1.0)
    """
    return round((a * b.conjugate()).real, 9)


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """The pixels of a circular arc from one angle to another, in degrees counter-clockwise from `RIGHT`."""
    points = []
    for i in range(_ARC_SEGMENTS + 1):
        degrees = start + (end - start) * i / _ARC_SEGMENTS
        points.append(centre + cmath.rect(radius, -math.radians(degrees)))
    return points


class Canvas:
    """A picture in the making. Later shapes cover earlier ones, and text covers them all.

    `scale` is pixels per unit of the model's length, and `offset` the pixel of the model's origin. Only `at` and
    `reserve_region` take the model's coordinates; every other position and length is in pixels, with y downward.
    """

    def __init__(self, scale: float = 1.0) -> None:
        self.scale = scale
        self.offset = 0j
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []
        self._label_requests: list[LabelRequest] = []
        self._boxes: list[Box] = []  # all that the finished picture must include
        self._obstacles: list[Segment] = []  # all that a label should not cover
        self._guise: Guise | None = None

    def answer(self) -> AbstractContextManager[None]:
        """What is drawn in this `with` block is hidden with the answer, whatever its colour."""
        return self._drawing_in(ANSWER)

    def given(
        self, color: str | None = None, *, width: float | None = None, shift: complex = 0j
    ) -> AbstractContextManager[None]:
        """What is drawn in this `with` block stays while the answer is hidden.

        If its look would give the answer away, it meanwhile takes this `color` or line `width`, or is moved by `shift`
        pixels.
        """
        return self._drawing_in(Guise(shown=True, color=color, width=width, shift=shift))

    @contextmanager
    def _drawing_in(self, guise: Guise) -> Iterator[None]:
        """The outermost block decides, so that a view can overrule the routines that it calls."""
        outer = self._guise
        if outer is None:
            self._guise = guise
        try:
            yield
        finally:
            self._guise = outer

    def at(self, point: Point) -> complex:
        """The pixel of a point (x, y) of the model, whose y is upward."""
        return self.offset + complex(point[0] * self.scale, -point[1] * self.scale)

    def lines(
        self, strokes: Iterable[Sequence[complex]], color: str | None = "ink", *, bulk: float = 1, **style: Any
    ) -> None:
        """Draw polylines, each a sequence of pixels, in one style.

        `bulk` is how much a label minds covering them: 0 for not at all, 1 for an ordinary line.
        `style` takes the fields of a `Line`: width, dash, fill, opacity and frames.
        """
        polylines = [list(stroke) for stroke in strokes]
        if not any(polylines):
            return
        line = Line(polylines, color, guise=self._guise, **style)
        self._shapes.append(line)
        self.reserve(*chain(*polylines, *line.frames))
        if bulk:
            for polyline in polylines:
                self._obstacles += [(start, end, bulk) for start, end in pairwise(polyline)]

    def line(self, points: Sequence[complex], color: str | None = "ink", **style: Any) -> None:
        """Draw one polyline through these pixels. The options are those of `lines`."""
        self.lines([points], color, **style)

    def dot(self, at: complex, radius: float, color: str | None = "ink", **style: Any) -> None:
        """Draw a circle round the pixel `at`. `style` takes the fields of a `Dot`: fill, width and frames."""
        self._shapes.append(Dot(at, radius, color, guise=self._guise, **style))
        to_corner = radius * (1 + 1j)
        self.reserve(at - to_corner, at + to_corner)
        # Two diameters are enough to keep labels off it.
        self._obstacles.append((at - radius, at + radius, 1))
        self._obstacles.append((at - radius * 1j, at + radius * 1j, 1))

    def arrows(
        self, spans: Iterable[tuple[complex, complex]], color: str, *, width: float = 2, head: float = _HEAD_LENGTH
    ) -> None:
        """Draw arrows, each given as the pixels (tail, tip). `head` is the length of an arrowhead."""
        shafts = []
        heads = []
        for tail, tip in spans:
            head_length = min(head, abs(tip - tail))
            back = unit(tail - tip) * head_length
            shafts.append([tail, tip + back * _SHAFT_SETBACK])
            heads.append([tip, tip + back * complex(1, _HEAD_HALF_WIDTH), tip + back * complex(1, -_HEAD_HALF_WIDTH)])
        self.lines(shafts, color, width=width)
        self.lines(heads, None, fill=color)

    def arrow(self, tail: complex, tip: complex, color: str, *, reverse: bool = False, **style: float) -> None:
        """Draw an arrow from one pixel to another, or with `reverse` back. The options are those of `arrows`."""
        if reverse:
            tail, tip = tip, tail
        self.arrows([(tail, tip)], color, **style)

    def couple(self, at: complex, sign: float, color: str, *, toward: complex = UP, radius: float = 19) -> complex:
        """Draw a curved arrow round a pixel, counter-clockwise if `sign` is positive.

        The arc lies on the side `toward`. Returns the pixel at its middle, where a label can go.
        """
        middle_angle = -math.degrees(cmath.phase(toward))
        half_angle = math.copysign(_COUPLE_HALF_ANGLE, sign)
        points = arc(at, radius, middle_angle - half_angle, middle_angle + half_angle)
        self.line(points[:-1], color, width=2)
        # The head lies along the last two segments of the arc.
        neck = points[-3]
        self.arrow(neck, neck + unit(points[-1] - neck) * _HEAD_LENGTH, color)
        return points[_ARC_SEGMENTS // 2]

    def handle(self, at: complex, name: str, *, parked: complex | None = None) -> None:
        """Draw a ring to drag at a pixel; an explorer knows it by its `name`.

        If its place gives the answer away, it stands at the pixel `parked` while the answer is hidden.
        """
        guise = None if parked is None else Guise(shift=parked - at)
        self._shapes.append(Handle(at, name, self.offset, self.scale, guise))
        self.reserve(at - _HANDLE_ROOM, at + _HANDLE_ROOM)
        ring = arc(at, _HANDLE_RADIUS, 0, 360)
        bulk = 0.5
        self._obstacles += [(start, end, bulk) for start, end in pairwise(ring)]

    def text(self, at: complex, text: str, color: str = "ink", *, align: complex = 0, **style: Any) -> None:
        """Write text at a fixed pixel: centred on it, or wholly to the side `align` of it, such as `RIGHT`.

        `style` takes the fields of a `Label`: size and bold.
        """
        # Text to the right of a point is pinned by its left edge.
        flush = -round(align.real)
        centred = Label(at, text, color, flush=flush, guise=self._guise, **style)
        left, top, right, bottom = centred.box
        shift = complex(align.real * (right - left), align.imag * (bottom - top)) / 2
        self._add_label(centred.shifted(shift))

    def label(
        self,
        at: complex,
        text: str,
        color: str = "ink",
        *,
        toward: complex = UP,
        gap: float = 4,
        optional: bool = False,
        leader_beyond: float = math.inf,
        **style: Any,
    ) -> None:
        """Write text near a pixel: `gap` pixels away in the direction `toward` if that is free, or else close by.

        The place is chosen later, when the lines are known. An `optional` label is dropped if there is no good place.
        If it lands more than `leader_beyond` pixels away, a dot marks the point and a thin line joins the text to it.
        `style` takes the fields of a `Label`: size and bold.
        """
        label = Label(at, text, color, guise=self._guise, **style)
        self._label_requests.append(LabelRequest(label, unit(toward), gap, optional, leader_beyond))

    def reserve_region(self, left: float, bottom: float, right: float, top: float, margin: complex = 0j) -> None:
        """Keep this rectangle of the model in the picture. Its edges are in the model's units, with y upward.

        `margin` is in pixels: 30 + 20j adds 30 at the left and at the right, and 20 above and below.
        """
        self.reserve(self.at((left, top)) - margin, self.at((right, bottom)) + margin)

    def reserve(self, *points: complex) -> None:
        """Keep these pixels in the picture, so that it holds still while its contents change."""
        xs = [point.real for point in points]
        ys = [point.imag for point in points]
        self._boxes.append((min(xs), min(ys), max(xs), max(ys)))

    def bounds(self) -> Box:
        """The extent of everything so far, as (left, top, right, bottom) in pixels. It places the waiting labels."""
        if self._label_requests:
            self._place_waiting_labels()
        return union(self._boxes or [(0, 0, 0, 0)])

    def heading(self, text: str, color: str = "ink", *, x: float | None = None) -> None:
        """Write a title above everything so far. It starts at the left edge, or at the pixel column `x`."""
        left, top, _, _ = self.bounds()
        start = complex(left if x is None else x, top - _HEADING_RISE)
        with self.given():
            self.text(start, text, color, align=RIGHT, bold=True)

    def finish(self, description: str) -> Scene:
        """The picture, cropped to its contents. The `description` stands in for it where it cannot be seen."""
        left, top, right, bottom = self.bounds()
        box = (left - _MARGIN, top - _MARGIN, right + _MARGIN, bottom + _MARGIN)
        return Scene((*self._shapes, *self._labels), box, description)

    def is_free(self, label: Label) -> bool:
        """Whether the label would be clear of those already placed."""
        return not overlaps_any(label.box, [other.box for other in self._labels])

    def _add_label(self, label: Label) -> None:
        self._labels.append(label)
        self._boxes.append(label.box)

    def _place_waiting_labels(self) -> None:
        labels, leaders = place_labels(self._label_requests, self._obstacles, self._labels)
        self._label_requests = []
        for label in labels:
            self._add_label(label)
        self._shapes += leaders
