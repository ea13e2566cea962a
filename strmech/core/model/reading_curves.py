"""From the `curve` of a member, or an entry of `[curves]`, to a checked arc. Points are complex numbers x + iy."""

import cmath
import math
from collections.abc import Mapping
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.curves import SHAPES, Arc, Curve, arc_of
from strmech.core.model.parts import Point

_CURVE_KEYS = dict.fromkeys(("shape", "span", "rise", "through"))

_NEARLY_VERTICAL = 1e-3
"""A chord whose horizontal projection is below this share of its length has no span to measure heights over."""

_MIN_RISE_TO_SPAN = 1e-6
_MAX_RISE_TO_SPAN = 50


def read_curves(value: Any, nodes: Mapping[str, Point]) -> dict[str, Curve]:
    """The curves of the table `[curves]`, by name."""
    entries = fields.table(value, "curves", '{ axis = { shape = "circle", span = ["A", "B"], rise = 2 } }')
    curves = {}
    for typed_name, entry in entries.items():
        name = fields.name(typed_name, "curves")
        curves[name] = _read_curve(entry, f"Curve {typed_name}", nodes, default_span=None)
    return curves


def read_arc(
    value: Any, place: str, ends: tuple[str, str], nodes: Mapping[str, Point], curves: Mapping[str, Curve]
) -> Arc:
    """The arc between a member's nodes, on a named curve or on one of its own."""
    start = complex(*nodes[ends[0]])
    end = complex(*nodes[ends[1]])
    if isinstance(value, str):
        if value not in curves and value.strip().casefold() in SHAPES:
            raise ModelError(f'{place}: a shape needs its size too. Write curve = {{ shape = "{value}", rise = 2 }}.')
        curve = curves[fields.reference(value, curves, "curve", place)]
    else:
        curve = _read_curve(value, f"{place}, curve", nodes, default_span=(start, end))
    arc = arc_of(curve, start, end)
    for node, offset in zip(ends, arc.node_offsets):
        if abs(offset) > tolerances.ON_CURVE * abs(end - start):
            nearest = complex(*nodes[node]) - offset
            raise ModelError(
                f"{place}: node {node} is {abs(offset):.3g} away from its curve. The nearest point of the curve is "
                f"[{nearest.real:.8g}, {nearest.imag:.8g}]; move the node there, or change the curve."
            )
    return arc


def _read_curve(
    entry: Any, place: str, nodes: Mapping[str, Point], default_span: tuple[complex, complex] | None
) -> Curve:
    """The curve of one entry. It spans between the points `default_span` unless it gives a `span`."""
    entry = fields.table(entry, place, '{ shape = "parabola", rise = 2 }')
    fields.check_keys(entry, _CURVE_KEYS, place)
    shape = fields.choice(entry.get("shape"), SHAPES, place, "shape")

    if "span" in entry or default_span is None:
        start, end = _read_span(entry.get("span"), place, nodes)
    else:
        start, end = default_span
    chord = end - start
    if abs(chord) < tolerances.SMALLEST_NUMBER:
        raise ModelError(f"{place}: its two ends are one point. Make a ring of two arcs, between two nodes.")
    if shape != "circle" and abs(chord.real) < _NEARLY_VERTICAL * abs(chord):
        raise ModelError(
            f"{place}: a {shape} is a height over its span, but its ends are one above the other. Use a circle."
        )

    if ("rise" in entry) == ("through" in entry):
        raise ModelError(f"{place} needs either its `rise` at midspan, or a point that it passes `through`.")
    if "rise" in entry:
        rise = _plain_number(entry["rise"], place, "rise")
    else:
        point = _read_point(entry["through"], place, "through", nodes)
        rise = _rise_through(shape, start, end, point, place)
    if not _MIN_RISE_TO_SPAN <= abs(rise / chord) <= _MAX_RISE_TO_SPAN:
        raise ModelError(
            f"{place}: a rise of {rise:g} on a span of {abs(chord):g} is out of range; it must be from a "
            "millionth of the span to 50 times it. For a straight member, leave `curve` out."
        )
    return Curve(shape, start, end, rise)


def _read_span(value: Any, place: str, nodes: Mapping[str, Point]) -> tuple[complex, complex]:
    pair = fields.sequence(value)
    if pair is None or len(pair) != 2:
        raise ModelError(f'{place} needs its two ends, as nodes or points: span = ["A", "B"].')
    start = _read_point(pair[0], place, "span", nodes)
    end = _read_point(pair[1], place, "span", nodes)
    return start, end


def _read_point(value: Any, place: str, key: str, nodes: Mapping[str, Point]) -> complex:
    """A point, from a node's name or from [x, y]."""
    pair = fields.sequence(value)
    if pair is None:
        node = fields.reference(value, nodes, "node", place)
        return complex(*nodes[node])
    if len(pair) != 2:
        raise ModelError(f"{place}: a point of {key} is a node's name or [x, y], not {fields.quote(value)}.")
    x = _plain_number(pair[0], place, key)
    y = _plain_number(pair[1], place, key)
    return complex(x, y)


def _rise_through(shape: str, start: complex, end: complex, point: complex, place: str) -> float:
    """The rise at which a curve of this shape passes through the point."""
    chord = end - start
    # xi is x/l, the share of the span. A circle may bulge beyond its ends, so its point may be at any x.
    xi = 0.5 if shape == "circle" else (point - start).real / chord.real
    if point in (start, end) or not 0 < xi < 1:
        raise ModelError(f"{place}: the point that it passes `through` must lie between its two ends.")
    if shape == "circle":
        # At any point of an arc, the chords to its ends meet at half the angle that it turns through.
        half_angle = cmath.phase((point - start) / (end - point))
        return abs(chord) / 2 * math.tan(half_angle / 2)

    height = (point - start - chord * xi).imag
    if shape == "parabola":
        height_per_rise = 4 * xi * (1 - xi)
    elif shape == "sine":
        height_per_rise = math.sin(math.pi * xi)
    else:  # ellipse
        height_per_rise = 2 * math.sqrt(xi * (1 - xi))
    return height / height_per_rise


def _plain_number(value: Any, place: str, key: str) -> float:
    """The value as a bare float. A curve keeps no formula, so it takes no symbol that lacks a value."""
    number = fields.number(value, place, key)
    if getattr(number, "sampled", False):
        raise ModelError(f"{place}: {key} = {fields.quote(value)} must be a number, as a curve takes no symbols.")
    return float(number)
