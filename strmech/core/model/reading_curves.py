"""From the `curve` of a member, or an entry of `[curves]`, to a checked arc."""

import cmath
import math
from collections.abc import Mapping
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.curves import SHAPES, Arc, Curve, arc_of
from strmech.core.model.parts import Point

_KEYS = dict.fromkeys(("shape", "span", "rise", "through"))
_EXAMPLE = '{ shape = "parabola", rise = 2 }'


def read_curves(value: Any, nodes: Mapping[str, Point]) -> dict[str, Curve]:
    entries = fields.table(value, "curves", '{ axis = { shape = "circle", span = ["A", "B"], rise = 2 } }')
    return {fields.name(name, "curves"): _curve(entry, f"Curve {name}", nodes, None) for name, entry in entries.items()}


def read_arc(
    value: Any, place: str, ends: tuple[str, str], nodes: Mapping[str, Point], curves: Mapping[str, Curve]
) -> Arc:
    """The arc between a member's nodes, on a named curve or on one of its own."""
    start, end = (complex(*nodes[node]) for node in ends)
    if isinstance(value, str):
        if value not in curves and value.strip().casefold() in SHAPES:
            raise ModelError(f'{place}: a shape needs its size too. Write curve = {{ shape = "{value}", rise = 2 }}.')
        curve = curves[fields.reference(value, curves, "curve", place)]
    else:
        curve = _curve(value, f"{place}, curve", nodes, (start, end))
    arc = arc_of(curve, start, end)
    for node, miss in zip(ends, arc.misses):
        if abs(miss) > tolerances.ON_CURVE * abs(end - start):
            near = complex(*nodes[node]) - miss
            raise ModelError(
                f"{place}: node {node} is {abs(miss):.3g} away from its curve. The nearest point of the curve is "
                f"[{near.real:.8g}, {near.imag:.8g}]; move the node there, or change the curve."
            )
    return arc


def _point(value: Any, place: str, key: str, nodes: Mapping[str, Point]) -> complex:
    pair = fields.sequence(value)
    if pair is None:
        return complex(*nodes[fields.reference(value, nodes, "node", place)])
    if len(pair) != 2:
        raise ModelError(f"{place}: a point of {key} is a node's name or [x, y], not {fields.quote(value)}.")
    return complex(_constant(pair[0], place, key), _constant(pair[1], place, key))


def _curve(entry: Any, place: str, nodes: Mapping[str, Point], own: tuple[complex, complex] | None) -> Curve:
    entry = fields.table(entry, place, _EXAMPLE)
    fields.check_keys(entry, _KEYS, place)
    shape = fields.choice(entry.get("shape"), SHAPES, place, "shape")
    if "span" in entry or own is None:
        span = fields.sequence(entry.get("span"))
        if span is None or len(span) != 2:
            raise ModelError(f'{place} needs its two ends, as nodes or points: span = ["A", "B"].')
        own = _point(span[0], place, "span", nodes), _point(span[1], place, "span", nodes)
    start, end = own
    if abs(end - start) < tolerances.SMALLEST_NUMBER:
        raise ModelError(f"{place}: its two ends are one point. Make a ring of two arcs, between two nodes.")
    if shape != "circle" and abs((end - start).real) < 1e-3 * abs(end - start):
        raise ModelError(
            f"{place}: a {shape} is a height over its span, but its ends are one above the other. Use a circle."
        )
    if ("rise" in entry) == ("through" in entry):
        raise ModelError(f"{place} needs either its `rise` at midspan, or a point that it passes `through`.")
    if "rise" in entry:
        rise = _constant(entry["rise"], place, "rise")
    else:
        rise = _rise_through(shape, start, end, _point(entry["through"], place, "through", nodes), place)
    if not 1e-6 <= abs(rise / (end - start)) <= 50:
        raise ModelError(
            f"{place}: a rise of {rise:g} on a span of {abs(end - start):g} is out of range; it must be from a "
            "millionth of the span to 50 times it. For a straight member, leave `curve` out."
        )
    return Curve(shape, start, end, rise)


def _rise_through(shape: str, start: complex, end: complex, point: complex, place: str) -> float:
    chord = end - start
    share = (point - start).real / chord.real if shape != "circle" else 0.5
    if point in (start, end) or not 0 < share < 1:
        raise ModelError(f"{place}: the point that it passes `through` must lie between its two ends.")
    if shape == "circle":
        # At any point of an arc, the chords to its ends meet at half the angle that it turns through.
        return abs(chord) / 2 * math.tan(cmath.phase((point - start) / (end - point)) / 2)
    heights = {"parabola": 4 * share * (1 - share), "sine": math.sin(math.pi * share)}
    return (point - start - chord * share).imag / heights.get(shape, 2 * math.sqrt(share * (1 - share)))


def _constant(value: Any, place: str, key: str) -> float:
    """A curve keeps no formula, so it takes no symbol that lacks a value."""
    found = fields.number(value, place, key)
    if getattr(found, "sampled", False):
        raise ModelError(f"{place}: {key} = {fields.quote(value)} must be a number, as a curve takes no symbols.")
    return float(found)
