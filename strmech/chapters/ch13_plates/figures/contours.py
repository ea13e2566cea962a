"""Filled contours with labelled levels. Negative levels differ from positive ones in both colour and dashes."""

import cmath
import math
from itertools import pairwise
from typing import Any

import numpy as np
from contourpy import contour_generator

from strmech.core.text import number
from strmech.kit.drawing.canvas import Canvas, unit
from strmech.kit.drawing.graphs import ticks
from strmech.kit.drawing.shapes import Label

_LABEL_SIZE = 11
_LABEL_RAY = cmath.rect(1, math.radians(52))


def round_levels(values: np.ndarray, most: int = 11) -> list[float]:
    """Round values that cut through the field, leaving out zero."""
    low, high = min(float(values.min()), 0), max(float(values.max()), 0)
    return [level for level in ticks(low, high, most) if level and low < level < high]


def simplify_polyline(points: list[complex]) -> list[complex]:
    """The polyline without the points that lie on its straight stretches."""
    kept = points[:1]
    for here, following in pairwise(points[1:]):
        if abs(((here - kept[-1]) / unit(following - kept[-1])).imag) > 0.1003:
            kept.append(here)
    return [*kept, points[-1]]


def plated_text(canvas: Canvas, at: complex, text: str, color: str = "ink", *, size: float, bold: bool = False) -> bool:
    """Text on a patch of clear paper, unless it would cover another label; returns whether it was written."""
    label = Label(at, text, size=size, bold=bold)
    if not canvas.is_free(label._replace(size=size * 1.2)):
        return False
    left, top, right, bottom = label.box
    corners = [complex(left - 1, top), complex(right + 1, top), complex(right + 1, bottom), complex(left - 1, bottom)]
    canvas.line(corners, None, fill="paper", opacity=0.8, bulk=0)
    canvas.text(at, text, color, size=size, bold=bold)
    return True


def _label_level(canvas: Canvas, text: str, own: np.ndarray, others: np.ndarray, low: complex, high: complex) -> None:
    """Labels line up along one ray from the middle, but keep inside the field and off other levels' points."""
    off, half = own - (low + high) / 2, (high - low) / 2
    reach = Label(0j, text, size=_LABEL_SIZE).box[2] + 3
    outside = np.maximum(np.abs(off.real) + reach - abs(half.real), np.abs(off.imag) + 9 - abs(half.imag)).clip(0)
    room = np.abs(own[:, None] - others).min(axis=1, initial=8)
    prices = np.round(np.abs(np.angle(off / _LABEL_RAY)) + outside + 0.5 * (8 - room), 4)
    for i in np.argsort(prices, kind="stable"):
        if prices[i] > 10 or plated_text(canvas, complex(own[i]), text, size=_LABEL_SIZE):
            return


def contours(
    canvas: Canvas, xs: np.ndarray, ys: np.ndarray, values: np.ndarray, middle: str = "", *, labelled: bool = True
) -> None:
    """Draw values[i, j], which belongs to the model's point (xs[i], ys[j]), with the text `middle` at its centre."""
    size = float(np.abs(values).max()) or 1.0
    # Rounding, and levels a trifle off round, make symmetric fields give the same lines on every machine.
    field = np.round(values / size, 7)
    levels = round_levels(field * size)
    tracer = contour_generator(xs, ys, field.T, line_type="Separate", fill_type="OuterOffset")
    traced = {}
    for level in levels:
        cut, color = level / size * (1 + 3.1e-8), "M" if level > 0 else "load"
        beyond: Any = tracer.filled(*sorted((cut, math.copysign(2, cut))))
        rings = [ring for path, ends in zip(*beyond) for ring in np.split(path, ends[1:-1])]
        outlines = (simplify_polyline([canvas.at(point) for point in ring.tolist()]) for ring in rings)
        canvas.lines(outlines, None, fill=color, opacity=0.07, bulk=0)
        traced[level] = [[canvas.at(point) for point in np.asarray(line).tolist()] for line in tracer.lines(cut)]
    for level, strokes in traced.items():
        canvas.lines(map(simplify_polyline, strokes), "M" if level > 0 else "load", width=0.9, dash=level < 0, bulk=0)
    low, high = canvas.at((float(xs[0]), float(ys[0]))), canvas.at((float(xs[-1]), float(ys[-1])))
    points = {level: np.hstack([[], *strokes]) for level, strokes in traced.items()}
    if middle:
        plated_text(canvas, (low + high) / 2, middle, size=13, bold=True)
    step = min(map(abs, levels), default=1)
    named = [level for level in levels if len(levels) <= 6 or round(level / step) % 2 == 0]
    for level in sorted(named, key=abs, reverse=True) if labelled else ():
        others = np.hstack([[], *(each for other, each in points.items() if other != level)])
        _label_level(canvas, number(level), points[level], others, low, high)
