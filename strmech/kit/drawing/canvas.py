"""A sheet to draw on: it maps the model to pixels, keeps labels clear of everything else, and crops itself.

Pixels are complex numbers x + iy with y downward, so multiplying a direction by -1j turns it to the reader's left.
"""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from strmech.core.model.parts import Point
from strmech.kit.drawing.scene import Scene, union
from strmech.kit.drawing.shapes import ANSWER, Box, Dot, Guise, Handle, Label, Line, Shape

UP, DOWN, LEFT, RIGHT = -1j, 1j, -1 + 0j, 1 + 0j
_MARGIN = 7

# Where a label may go: the turn from the wanted direction, the extra distance, and the price of each.
_TURNS = np.exp(1j * np.radians([0, 35, -35, 65, -65, 95, -95, 135, -135, 180]))
_SPOTS = np.array([(i, extra) for extra in (0, 7, 16, 28, 44) for i in range(len(_TURNS))])
_PRICES = np.array([0, 1, 1.1, 2, 2.1, 3.3, 3.4, 5, 5.1, 5.6])[_SPOTS[:, 0]] + 0.217 * _SPOTS[:, 1]


class _Wish(NamedTuple):
    label: Label
    toward: complex
    gap: float
    optional: bool
    leader_beyond: float


def way(x: float, y: float) -> complex:
    """The unit direction on the page of a vector of the model."""
    return complex(x, -y) / math.hypot(x, y)


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def alignment(a: complex, b: complex) -> float:
    """The scalar product, rounded so that ties fall the same way on every machine."""
    return round((a * b.conjugate()).real, 9)


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """Points from one angle to another, in degrees, counter-clockwise as the reader sees it."""
    return [centre + cmath.rect(radius, -math.radians(start + (end - start) * i / 14)) for i in range(15)]


class Canvas:
    """`scale` is pixels per unit of the model's length, and `offset` the pixel of the model's origin."""

    def __init__(self, scale: float = 1.0) -> None:
        self.scale, self.offset = scale, 0j
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []
        self._wishes: list[_Wish] = []
        self._boxes: list[Box] = []
        self._solid: list[tuple[complex, complex, float]] = []
        self._guise: Guise | None = None

    def answer(self) -> AbstractContextManager[None]:
        """What is drawn in this `with` block is hidden with the answer, whatever its colour."""
        return self._drawing_in(ANSWER)

    def given(
        self, color: str | None = None, *, width: float | None = None, shift: complex = 0j
    ) -> AbstractContextManager[None]:
        """What is drawn in this `with` block stays while the answer is hidden: in this colour, width or place."""
        return self._drawing_in(Guise(True, color, width, shift))

    @contextmanager
    def _drawing_in(self, guise: Guise) -> Iterator[None]:
        """The outermost block decides, so that a view can overrule the routines that it calls."""
        outer, self._guise = self._guise, self._guise or guise
        try:
            yield
        finally:
            self._guise = outer

    def at(self, point: Point) -> complex:
        """The pixel of a point of the model."""
        return self.offset + complex(point[0] * self.scale, -point[1] * self.scale)

    def lines(
        self, strokes: Iterable[Sequence[complex]], color: str | None = "ink", *, bulk: float = 1, **style: Any
    ) -> None:
        """Polylines in one style. `bulk` is how much a label minds crossing them."""
        kept = [list(stroke) for stroke in strokes]
        if not any(kept):
            return
        line = Line(kept, color, guise=self._guise, **style)
        self._shapes.append(line)
        self.reserve(*(p for points in (*kept, *line.frames) for p in points))
        if bulk:
            self._solid += [(a, b, bulk) for points in kept for a, b in pairwise(points)]

    def line(self, points: Sequence[complex], color: str | None = "ink", **style: Any) -> None:
        self.lines([points], color, **style)

    def dot(self, at: complex, radius: float, color: str | None = "ink", **style: Any) -> None:
        self._shapes.append(Dot(at, radius, color, guise=self._guise, **style))
        self.reserve(at - radius * (1 + 1j), at + radius * (1 + 1j))
        self._solid += [(at - radius, at + radius, 1), (at - radius * 1j, at + radius * 1j, 1)]

    def arrows(
        self, spans: Iterable[tuple[complex, complex]], color: str, *, width: float = 2, head: float = 10
    ) -> None:
        """Arrows, each from its tail to its tip."""
        backs = [(tail, tip, unit(tail - tip) * min(head, abs(tip - tail))) for tail, tip in spans]
        self.lines(([tail, tip + back * 0.8] for tail, tip, back in backs), color, width=width)
        heads = ([tip, tip + back * (1 + 0.36j), tip + back * (1 - 0.36j)] for _, tip, back in backs)
        self.lines(heads, None, fill=color)

    def arrow(self, tail: complex, tip: complex, color: str, *, reverse: bool = False, **style: float) -> None:
        self.arrows([(tip, tail) if reverse else (tail, tip)], color, **style)

    def couple(self, at: complex, sign: float, color: str, *, toward: complex = UP, radius: float = 19) -> complex:
        """A curved arrow round a point, counter-clockwise if `sign` is positive; returns the middle of its arc."""
        middle, half = -math.degrees(cmath.phase(toward)), math.copysign(78, sign)
        points = arc(at, radius, middle - half, middle + half)
        self.line(points[:-1], color, width=2)
        self.arrow(points[-3], points[-3] + unit(points[-1] - points[-3]) * 10, color)
        return points[7]

    def handle(self, at: complex, name: str, *, parked: complex | None = None) -> None:
        """A ring to drag. If its place gives the answer away, it stands at `parked` while that is hidden."""
        guise = None if parked is None else Guise(shift=parked - at)
        self._shapes.append(Handle(at, name, self.offset, self.scale, guise))
        self.reserve(at - 13 - 13j, at + 13 + 13j)
        ring = arc(at, 11, 0, 360)
        self._solid += [(a, b, 0.5) for a, b in pairwise(ring)]

    def text(self, at: complex, text: str, color: str = "ink", *, align: complex = 0, **style: Any) -> None:
        """Text at a fixed place: centred on it, or wholly to the side `align` of it."""
        label = Label(at, text, color, flush=-round(align.real), guise=self._guise, **style)
        left, top, right, bottom = label.box
        self._put(label.shifted(complex(align.real * (right - left), align.imag * (bottom - top)) / 2))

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
        """Text near a point, placed later on the side `toward` if that is free. An optional label may be dropped.

        If it lands more than `leader_beyond` pixels away, a dot marks the point and a thin line joins the text to it.
        """
        label = Label(at, text, color, guise=self._guise, **style)
        self._wishes.append(_Wish(label, unit(toward), gap, optional, leader_beyond))

    def reserve_region(self, left: float, bottom: float, right: float, top: float, margin: complex = 0j) -> None:
        """Keep this part of the model in the picture, with a margin of pixels across and up."""
        self.reserve(self.at((left, top)) - margin, self.at((right, bottom)) + margin)

    def reserve(self, *points: complex) -> None:
        """Keep these pixels in the picture, so that it holds still while its contents change."""
        xs, ys = [p.real for p in points], [p.imag for p in points]
        self._boxes.append((min(xs), min(ys), max(xs), max(ys)))

    def bounds(self) -> Box:
        """The extent of everything so far, once the waiting labels are placed."""
        if self._wishes:
            self._place_labels()
        return union(self._boxes or [(0, 0, 0, 0)])

    def heading(self, text: str, color: str = "ink", *, x: float | None = None) -> None:
        """A title above everything so far."""
        left, top, _, _ = self.bounds()
        with self.given():
            self.text(complex(left if x is None else x, top - 12), text, color, align=RIGHT, bold=True)

    def finish(self, description: str) -> Scene:
        left, top, right, bottom = self.bounds()
        box = (left - _MARGIN, top - _MARGIN, right + _MARGIN, bottom + _MARGIN)
        return Scene((*self._shapes, *self._labels), box, description)

    def is_free(self, label: Label) -> bool:
        """Whether the label would be clear of those already placed."""
        return not any(_overlap(label.box, other.box) for other in self._labels)

    def _put(self, label: Label) -> None:
        self._labels.append(label)
        self._boxes.append(label.box)

    def _obstacles(self) -> tuple[Any, Any]:
        """Points every few pixels along all that a label should not cross, and the price of covering each."""
        start, end, bulk = np.array(self._solid or [(0j, 0j, 0)]).T
        counts = np.minimum(np.abs(end - start) / 3.97, 400).astype(int) + 1
        owner = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(len(owner)) - np.repeat(counts.cumsum() - counts, counts) + 0.5) / counts[owner]
        return start[owner] + (end - start)[owner] * share, bulk.real[owner]

    def _place_labels(self) -> None:
        points, bulk = self._obstacles()
        wishes, self._wishes = sorted(self._wishes, key=lambda wish: (wish.optional, not wish.leader_beyond)), []
        placed = []
        for label, toward, gap, optional, leader_beyond in wishes:
            left, top, right, bottom = label.box
            half_x, half_y = (right - left) / 2 + 1.03, (bottom - top) / 2
            ways = toward * _TURNS[_SPOTS[:, 0]]
            # Each spot puts the label's nearest side or corner at the wanted distance from the point.
            corner = np.clip(ways.real * 2.2, -1, 1) * half_x + 1j * np.clip(ways.imag * 2.2, -1, 1) * half_y
            centres = label.at + corner + ways * (gap + _SPOTS[:, 1])
            near = np.abs(points - label.at) < 2 * half_x + 80
            apart = points[near] - centres[:, None]
            crossed = ((np.abs(apart.real) < half_x) & (np.abs(apart.imag) < half_y + 0.03)) @ bulk[near]
            others = np.array([other.box for other in self._labels]).reshape(-1, 4)
            x, y = centres.real[:, None], centres.imag[:, None]
            hits = (x + half_x + 1 > others[:, 0]) & (x - half_x - 1 < others[:, 2])
            hits &= (y + half_y > others[:, 1]) & (y - half_y < others[:, 3])
            prices = _PRICES + 3.1 * crossed + 1000 * hits.any(axis=1)
            best = int(np.argmin(prices.round(6)))
            spot = label._replace(at=complex(centres[best]))
            if optional and prices[best] > 9.03:
                continue
            while not self.is_free(spot):
                spot = spot.shifted(toward * 6)
            self._put(spot)
            placed.append((label.at, spot, leader_beyond))
        for each in placed:
            self._lead(*each)

    def _lead(self, point: complex, label: Label, beyond: float) -> None:
        """A leader is left out rather than drawn through other text, where it could make a minus a plus."""
        left, top, right, bottom = label.box
        nearest = complex(min(max(point.real, left), right), min(max(point.imag, top + 2), bottom - 2))
        track = (point + (nearest - point) * i / 12 for i in range(12))
        crossed = (other for p in track for other in self._labels if _overlap((p.real, p.imag) * 2, other.box))
        if abs(nearest - point) > beyond and all(other is label for other in crossed):
            self._shapes.append(Line([[point, nearest]], label.color, width=0.9, guise=label.guise))
            self._shapes.append(Dot(point, 2.6, None, fill=label.color, guise=label.guise))


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
