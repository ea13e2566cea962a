"""Distributed loads in exact numbers, cut up as they are for an equation of equilibrium."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from strmech.core.model.loads import DistributedLoad
from strmech.core.statics.actions import LoadPart
from strmech.core.structure import Structure
from strmech.exact.numbers import Number
from strmech.exact.signs import errors_name_place

_COMPONENTS = ("qx", "qy", "qt", "qn")


def load_parts(structure: Structure, load: DistributedLoad) -> Iterator[LoadPart]:
    """The load cut into rectangles and triangles, one component after another."""
    cos, sin = structure.direction(load.member)
    directions = {"qx": (1, 0), "qy": (0, 1), "qt": (cos, sin), "qn": (-sin, cos)}
    length = load.end - load.start
    for key, (x, y) in directions.items():
        base = length
        if load.projected and key in ("qx", "qy"):
            with errors_name_place(f"The projected load on member {load.member}"):
                base = length * abs(sin if key == "qx" else cos)
        first, last = getattr(load, key)
        uniform = _uniform_part(first, last)
        # Each figure's shape, its height, and the place of its centroid as a fraction of the base.
        figures: Any = (
            ("rectangle", uniform, Fraction(1, 2)),
            ("triangle", first - uniform, Fraction(1, 3)),
            ("triangle", last - uniform, Fraction(2, 3)),
        )
        for shape, height, centroid in figures:
            area = height * base if shape == "rectangle" else height * base / 2
            if area:
                at = load.start + length * centroid
                yield LoadPart(shape, height, base, at, fx=area * x, fy=area * y)


def _uniform_part(first: Number, last: Number) -> Number:
    """The height of the rectangle in a trapezium.

    It is 0 if the load changes sign, or if the symbols do not tell which end is the lower. That leaves two triangles,
    which are right for all values.
    """
    if first == last:
        return first
    algebra = first.algebra
    direction = algebra.signs.known(first)
    has_one_sign = bool(direction) and algebra.signs.known(last) == direction
    growth = algebra.signs.known(last - first) if has_one_sign else None
    if growth is None:
        return algebra.zero
    return first if growth == direction else last


def load_between(load: DistributedLoad, start: Any, end: Any) -> DistributedLoad | None:
    """The part of the load between two distances along its member, if any."""
    with errors_name_place(f"The load on member {load.member}"):
        if end <= load.start or load.end <= start:
            return None
        start = max(load.start, start)
        end = min(load.end, end)
    if start == end:
        return None
    intensities: dict[str, Any] = {}
    for key in _COMPONENTS:
        first, last = getattr(load, key)
        slope = (last - first) / (load.end - load.start)
        at_start = first + slope * (start - load.start)
        at_end = first + slope * (end - load.start)
        intensities[key] = (at_start, at_end)
    return load._replace(start=start, end=end, **intensities)
