"""The shapes that a picture is made of, in pixels with y downward. Colours are roles from the palette."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from strmech.core.text import runs

if TYPE_CHECKING:
    pass


Box = tuple[float, float, float, float]


SUBSCRIPT_SIZE, SUBSCRIPT_DROP = 0.75, 0.25


class Guise(NamedTuple):
    """How a shape looks while the answer is hidden: gone, or perhaps in another colour, width or place.

    A shape with no guise is gone if it moves or has one of the `ANSWER_COLORS`.
    """

    shown: bool = True
    color: str | None = None
    width: float | None = None
    shift: complex = 0j


GIVEN, ANSWER = Guise(), Guise(shown=False)


class Line(NamedTuple):
    """One or more polylines in one style; points are complex numbers x + iy.

    `frames` are the other poses of a single polyline, which a live picture cycles through.
    """

    strokes: Sequence[Sequence[complex]]
    color: str | None = "ink"
    width: float = 1.2
    dash: bool = False
    fill: str | None = None
    opacity: float = 1.0
    frames: Sequence[Sequence[complex]] = ()
    guise: Guise | None = None

    def shifted(self, by: complex) -> Line:
        strokes, frames = ([[p + by for p in points] for points in each] for each in (self.strokes, self.frames))
        return self._replace(strokes=strokes, frames=frames)


class Dot(NamedTuple):
    at: complex
    radius: float
    color: str | None = "ink"
    fill: str | None = "paper"
    width: float = 1.4
    frames: Sequence[complex] = ()
    guise: Guise | None = None

    def shifted(self, by: complex) -> Dot:
        return self._replace(at=self.at + by, frames=[p + by for p in self.frames])


class Label(NamedTuple):
    """Text centred on `at`. Its width is an estimate, so `flush` of −1 or 1 pins its left or right edge instead."""

    at: complex
    text: str
    color: str = "ink"
    size: float = 13
    bold: bool = False
    flush: int = 0
    guise: Guise | None = None

    def shifted(self, by: complex) -> Label:
        return self._replace(at=self.at + by)

    @property
    def box(self) -> Box:
        half = text_width(self.text, self.size) * (1.07 if self.bold else 1) / 2
        return (
            self.at.real - half,
            self.at.imag - self.size * 0.55,
            self.at.real + half,
            self.at.imag + self.size * 0.55,
        )


class Handle(NamedTuple):
    """Something to drag. `origin` and `scale` turn the pointer's position back into the model's coordinates."""

    at: complex
    name: str
    origin: complex
    scale: float
    guise: Guise | None = None

    def shifted(self, by: complex) -> Handle:
        return self._replace(at=self.at + by, origin=self.origin + by)


Shape = Line | Dot | Label | Handle


@lru_cache(maxsize=4096)
def text_width(text: str, size: float) -> float:
    """An estimate for Arial and its look-alikes."""

    def em(c: str) -> float:
        if c in " .,:;·!|'()ijlftI/°⁰¹²³⁴⁵⁶⁷⁸⁹⁻r":
            return 0.31
        return 1.0 if c > "\u2e7f" else 0.86 if c in "MWmwЖШЩЮжшщю%" else 0.71 if c.isupper() else 0.57

    return size * sum(sum(map(em, run)) * (SUBSCRIPT_SIZE if low else 1) for run, low in runs(text))
