"""Choosing a bar by dragging a ring to it."""

import math
from collections.abc import Iterable

from strmech.core.model.parts import Point
from strmech.core.structure import Structure


def middle(structure: Structure, bar: str) -> Point:
    """The midpoint of a bar."""
    return structure.point(bar, structure.members[bar].length / 2)


def nearest_bar(structure: Structure, bars: Iterable[str], x: float, y: float) -> str:
    """The bar whose midpoint is nearest to a point."""
    return min(bars, key=lambda bar: math.dist(middle(structure, bar), (x, y)))
