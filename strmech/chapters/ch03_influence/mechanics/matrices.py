"""Influence matrices: S = L·F."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from strmech.chapters.ch03_influence.mechanics.triangles import checked_line
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import html_of
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.layout import Array
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.text import number


@dataclass(frozen=True, eq=False, repr=False)
class InfluenceMatrix:
    """`array[k, i]` is effect k due to a unit downward force at point i: a row is an influence line."""

    lines: tuple[InfluenceLine, ...]
    points: tuple[float, ...]
    array: Array

    def __matmul__(self, forces: Any) -> Array:
        """The effects of downward forces at the points; of several load cases, if they are given as columns."""
        try:
            loads = np.asarray(forces, float)
            size_of_terms = np.abs(self.array) @ np.abs(loads)
            return zero_if_noise(self.array @ loads, tolerances.CANCELLED * size_of_terms)
        except (TypeError, ValueError):
            raise ModelError(
                f"The matrix has {len(self.points)} points; give one force for each, not {fields.quote(forces)}."
            ) from None

    def lumped(
        self,
        *,
        forces: Iterable[Sequence[float]] = (),
        distributed: Iterable[Sequence[Any]] = (),
        couples: Iterable[Sequence[float]] = (),
    ) -> Array:
        """Loads, given as for `line.under`, shared between the points like reactions of short beams.

        So a point takes half of the uniform load on each segment beside it, and a couple becomes two opposite forces
        at the ends of its segment.
        """
        forces, distributed, couples = list(forces), list(distributed), list(couples)
        shares = (self._share_of(point) for point in self.points)
        vector = np.array([share.under(forces=forces, distributed=distributed, couples=couples) for share in shares])
        first, last, slack = self.points[0], self.points[-1], tolerances.SAME_POINT * self.lines[0].length
        for x in (x for load in (*forces, *distributed, *couples) for x in load[1:]):
            if not first - slack <= x <= last + slack:
                raise ModelError(
                    f"lumped: the load at {x:g} is outside the points, which run from {first:g} to {last:g}. "
                    "Add a point there."
                )
        if couples and first == last:
            raise ModelError("lumped: a couple becomes forces at two points, and the matrix has one. Add a point.")
        return vector

    def _share_of(self, point: float) -> InfluenceLine:
        """How much of a unit force goes to this point. The end segments run on, for a couple on an end point."""
        line, points = self.lines[0], np.array(self.points)
        breaks = distinct_positions([0.0, *self.points[1:-1], line.length], tolerances.SAME_POINT * line.length)
        heights = (points == point).astype(float)
        slopes = np.diff(heights) / np.diff(points) if len(points) > 1 else [0.0]
        pieces = tuple((h + slope * (a - x), slope) for a, x, h, slope in zip(breaks, points, heights, slopes))
        function = Piecewise(breaks, pieces, tolerances.ROUNDING)
        return replace(line, function=function, ends=(function(0), function(line.length)))

    def _repr_html_(self) -> str:
        return html_of(self)

    def __repr__(self) -> str:
        rows = (f"{line.name}:  {'  '.join(map(number, row))}" for line, row in zip(self.lines, self.array.tolist()))
        return "\n".join(rows)


def influence_matrix(lines: Iterable[InfluenceLine], points: Sequence[float]) -> InfluenceMatrix:
    """The ordinates of these lines at these positions of their common path; at a jump, the one just after."""
    place = "influence_matrix"
    given = tuple(checked_line(line, place) for line in (lines if isinstance(lines, Iterable) else [lines]))
    spots = fields.sequence(list(points) if isinstance(points, range) else points)
    if not given or not spots:
        raise ModelError(f"{place} needs a list of influence lines and a list of positions, such as [2, 4, 6].")
    if other := next((line for line in given if line.path.legs != given[0].path.legs), None):
        raise ModelError(
            f"{place}: the influence lines of {given[0].name} and {other.name} are on different paths; use one."
        )
    xs, length = tuple(fields.number(x, place, "a point") for x in spots), given[0].length
    slack = tolerances.SAME_POINT * length
    if xs[0] < -slack or xs[-1] > length + slack or any(b - a <= slack for a, b in pairwise(xs)):
        raise ModelError(f"{place}: the points must increase from 0 to {length:g} at most, not {fields.quote(spots)}.")
    return InfluenceMatrix(given, xs, np.array([line(xs) for line in given]))
