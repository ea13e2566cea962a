"""An influence line from its definition: put the unit force at a position, solve, and read the effect.

This takes many solutions, so it serves only where the Müller-Breslau principle cannot: where rigid members restrain
one another, and so allow no unit displacement at the released restraint.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Load, NodeLoad
from strmech.core.statics.paths import Path, along_leg
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.polynomials import stretch
from strmech.core.statics.solver import solve

if TYPE_CHECKING:
    from strmech.core.statics.influence import Effect

_SAMPLES = np.array([0.05, 0.35, 0.65, 0.95])
"""Four ordinates fix a cubic. They are taken at these shares of a segment, clear of the jumps at its ends."""


def solve_directly(path: Path, effect: Effect) -> tuple[Piecewise, list[float]]:
    """The influence line, and its ordinates with the force on each node of the path."""

    def effect_under(loads: Sequence[Load]) -> float:
        return effect.of(solve(replace(path.structure, loads=tuple(loads))))

    def ordinate(position: float) -> float:
        return effect_under(path.loads(1.0, position))

    breaks = list(path.stations)
    for leg, start in zip(path.legs, path.stations):
        if leg.member and leg.member == effect.member:
            breaks.append(start + along_leg(path, leg.member, effect.at))
    corners = distinct_positions(breaks, tolerances.SAME_POINT * path.stations[-1])

    segments = [_segment(path, ordinate, start, end) for start, end in pairwise(corners)]
    at_nodes = [effect_under([NodeLoad(node, fy=-1.0)]) for node in path.nodes]
    return Piecewise.joined(segments, corners), at_nodes


def _segment(path: Path, ordinate: Callable[[float], float], start: float, end: float) -> Piecewise:
    """The influence line between two of its corners. Over a straight member it is a cubic at most."""
    leg, _ = path.locate((start + end) / 2)
    if leg.member and path.structure.members[leg.member].arc:
        return Piecewise.fitted(ordinate, (start, end))
    width = end - start
    ordinates = [ordinate(start + share * width) for share in _SAMPLES.tolist()]
    cubic = np.polynomial.polynomial.polyfit(_SAMPLES, ordinates, 3)
    return Piecewise((start, end), (stretch(tuple(cubic.tolist()), width),))
