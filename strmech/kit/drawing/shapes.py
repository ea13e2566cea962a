"""The shapes that a picture is made of, in pixels with y downward. Colours are roles from the palette."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from strmech.core.text import runs

Box = tuple[float, float, float, float]
"""A rectangle in pixels: (left, top, right, bottom). Since y runs downward, top is less than bottom."""

SMALL_TEXT = 12
"""The font size of dimensions and of the numbers on an axis, in pixels."""

# Measures of text, as shares of the font size.
SUBSCRIPT_SIZE = 0.75
SUBSCRIPT_DROP = 0.25
BASELINE_DROP = 0.35  # from the centre of a label down to its baseline
_HALF_LINE_HEIGHT = 0.55

_BOLD_WIDENING = 1.07
_NARROW_CHARACTERS = " .,:;·!|'()ijlftI/°⁰¹²³⁴⁵⁶⁷⁸⁹⁻r"
_WIDE_CHARACTERS = "MWmwЖШЩЮжшщю%"
_FIRST_EAST_ASIAN_CHARACTER = "\u2e80"


class Guise(NamedTuple):
    """How a shape looks while the answer is hidden: gone, or perhaps in another colour, width or place.

    `width` and `shift` are in pixels. A shape with no guise is gone if it moves or has one of the `ANSWER_COLORS`.
    """

    shown: bool = True
    color: str | None = None
    width: float | None = None
    shift: complex = 0j


GIVEN = Guise()
ANSWER = Guise(shown=False)


class Line(NamedTuple):
    """One or more polylines in one style; points are complex numbers x + iy.

    With a `fill`, each polyline is closed and filled; with a `color` of None it has no outline.
    `frames` are the poses of a single polyline, which an animated picture cycles through.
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
        """A copy, moved by this many pixels."""
        strokes = [[point + by for point in stroke] for stroke in self.strokes]
        frames = [[point + by for point in frame] for frame in self.frames]
        return self._replace(strokes=strokes, frames=frames)


class Dot(NamedTuple):
    """A circle with an outline of `color`. `frames` are the places of its centre in an animated picture."""

    at: complex
    radius: float
    color: str | None = "ink"
    fill: str | None = "paper"
    width: float = 1.4
    frames: Sequence[complex] = ()
    guise: Guise | None = None

    def shifted(self, by: complex) -> Dot:
        """A copy, moved by this many pixels."""
        return self._replace(at=self.at + by, frames=[centre + by for centre in self.frames])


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
        """A copy, moved by this many pixels."""
        return self._replace(at=self.at + by)

    @property
    def box(self) -> Box:
        """The rectangle that the text is estimated to cover."""
        width = text_width(self.text, self.size)
        if self.bold:
            width *= _BOLD_WIDENING
        half_height = self.size * _HALF_LINE_HEIGHT
        x = self.at.real
        y = self.at.imag
        return x - width / 2, y - half_height, x + width / 2, y + half_height


class Handle(NamedTuple):
    """Something to drag. `origin` and `scale` turn the pointer's position back into the model's coordinates."""

    at: complex
    name: str
    origin: complex
    scale: float
    guise: Guise | None = None

    def shifted(self, by: complex) -> Handle:
        """A copy, moved by this many pixels together with the origin of the model."""
        return self._replace(at=self.at + by, origin=self.origin + by)


Shape = Line | Dot | Label | Handle


@lru_cache(maxsize=4096)  # Placing a label asks for the width of every other label.
def text_width(text: str, size: float) -> float:
    """The width in pixels of text at this font size: an estimate for Arial and its look-alikes."""
    widths = []
    for run, is_subscript in runs(text):
        width = sum(map(_character_width, run))
        widths.append(width * SUBSCRIPT_SIZE if is_subscript else width)
    return size * sum(widths)


def _character_width(character: str) -> float:
    """As a share of the font size."""
    if character in _NARROW_CHARACTERS:
        return 0.31
    if character >= _FIRST_EAST_ASIAN_CHARACTER:
        return 1.0
    if character in _WIDE_CHARACTERS:
        return 0.86
    if character.isupper():
        return 0.71
    return 0.57
