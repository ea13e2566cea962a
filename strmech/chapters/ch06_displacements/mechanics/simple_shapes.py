"""A diagram split into simple shapes of known area and centroid, for Vereshchagin's rule.

On a segment, a diagram is its chord plus the moment diagram of a simply supported beam under the segment's own load.
The chord gives a rectangle or two triangles, a uniform load a parabolic segment, and a triangular load a cubic one.
The numbers may be floats or exact, so every constant is a whole number or a `Fraction`.
"""

from fractions import Fraction
from typing import NamedTuple

from strmech.chapters.ch06_displacements.mechanics.mohr import Product, ordinate_at
from strmech.core import tolerances
from strmech.core.rounding import net_sum
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import frac
from strmech.kit.notation import cube_text, factor, negligible, size_of

_OUTLINE_SHARES = [Fraction(i, 8) for i in range(9)]
"""The shares of a segment's length at which the height of a shape is given, for drawing it."""


class SimpleShape(NamedTuple):
    """A simple shape in one diagram, and the other diagram's ordinate under its centroid.

    `shape` is "rectangle", "triangle", "segment" (a parabola) or "cubic". `centroid` is a distance along the member.
    `formula` is the area with the numbers in, and `outline` the heights at nine evenly spaced points of the segment.
    """

    shape: str
    area: float
    centroid: float
    ordinate: float
    formula: str
    outline: tuple[float, ...]


class _Shape(NamedTuple):
    """A `SimpleShape` by itself, with its centroid as a share of the segment's length."""

    name: str
    area: float
    centroid_share: Fraction
    formula: str
    outline: list[float]


def split_into_shapes(piece: Product, *, swapped: bool = False) -> tuple[SimpleShape, ...]:
    """The shapes that make up the first diagram, or with `swapped` the second. The other one must be straight."""
    curved = piece.second if swapped else piece.first
    straight = piece.first if swapped else piece.second
    start = piece.start
    length = piece.end - piece.start
    # The far end is left out: at a jump, the value there belongs to the next segment.
    largest_ordinate = max(size_of(curved(start + length * t)) for t in _OUTLINE_SHARES[:-1])

    a = ordinate_at(curved, start, piece)
    b = ordinate_at(curved, piece.end, piece, before=True)
    shapes = _shapes_under_chord(a, b, length, largest_ordinate)
    q_start, q_end = _load_intensities(curved, start, piece.end, largest_ordinate)
    shapes += _shapes_on_chord(q_start, q_end, length)

    area_noise = tolerances.CANCELLED * largest_ordinate * float(length)
    placed = []
    for shape in shapes:
        if negligible(shape.area, area_noise):
            continue
        centroid = start + shape.centroid_share * length
        y = ordinate_at(straight, centroid, piece)
        placed.append(SimpleShape(shape.name, shape.area, centroid, y, shape.formula, tuple(shape.outline)))
    return tuple(placed)


def _shapes_under_chord(a: float, b: float, length: float, largest_ordinate: float) -> list[_Shape]:
    """A rectangle if the end ordinates a and b are equal, and otherwise a triangle on each of them."""
    span = factor(length)
    if negligible(a - b, tolerances.CANCELLED * largest_ordinate):
        level = [a for _ in _OUTLINE_SHARES]
        return [_Shape("rectangle", a * length, Fraction(1, 2), f"{factor(a)}·{span}", level)]
    half = frac("1", "2")
    falling = [a * (1 - t) for t in _OUTLINE_SHARES]
    rising = [b * t for t in _OUTLINE_SHARES]
    return [
        _Shape("triangle", a * length / 2, Fraction(1, 3), f"{half}·{factor(a)}·{span}", falling),
        _Shape("triangle", b * length / 2, Fraction(2, 3), f"{half}·{factor(b)}·{span}", rising),
    ]


def _load_intensities(diagram: Piecewise, start: float, end: float, largest_ordinate: float) -> tuple[float, float]:
    """q = −d²M/ds² at the two ends of the segment: the load that would give a moment diagram of this shape."""
    second_derivative = diagram.derivative().derivative()

    def intensity(curvature: float) -> float:
        if negligible(curvature * (end - start) ** 2, tolerances.CHAINED * largest_ordinate):
            return 0.0
        return -curvature

    return intensity(second_derivative(start)), intensity(second_derivative.before(end))


def _shapes_on_chord(q_start: float, q_end: float, length: float) -> list[_Shape]:
    """The moment diagram of a simply supported beam, for the uniform part of a linear load and for what is left."""
    same_sign = float(q_start * q_end) > 0
    q_uniform = min(q_start, q_end, key=size_of) if same_sign else 0.0
    return [
        _parabolic_segment(q_uniform, length),
        _cubic_segment(net_sum([q_start, -q_uniform]), length, peak_at_start=True),
        _cubic_segment(net_sum([q_end, -q_uniform]), length, peak_at_start=False),
    ]


def _parabolic_segment(q: float, length: float) -> _Shape:
    """Under a uniform load q the area is q·l³/12, with its centroid at the middle."""
    area = q * length**3 / 12
    formula = frac(f"{factor(q)}·{cube_text(length)}", "12")
    outline = [q * length**2 * t * (1 - t) / 2 for t in _OUTLINE_SHARES]
    return _Shape("segment", area, Fraction(1, 2), formula, outline)


def _cubic_segment(q: float, length: float, *, peak_at_start: bool) -> _Shape:
    """Under a triangular load of peak q the area is q·l³/24, with its centroid 7/15 of the length from the peak."""
    area = q * length**3 / 24
    formula = frac(f"{factor(q)}·{cube_text(length)}", "24")
    outline = [q * length**2 * t * (1 - t * t) / 6 for t in _OUTLINE_SHARES]
    if peak_at_start:
        return _Shape("cubic", area, Fraction(7, 15), formula, outline[::-1])
    return _Shape("cubic", area, Fraction(8, 15), formula, outline)
