"""Adding two diagrams of one member."""

from bisect import bisect_right
from itertools import pairwise

from strmech.core import tolerances
from strmech.core.statics import polynomials
from strmech.core.statics.piecewise import Piecewise, distinct_positions


def sum_of(first: Piecewise, second: Piecewise) -> Piecewise:
    """The sum of two functions over one member, whose breaks may differ."""
    breaks = distinct_positions([*first.breaks, *second.breaks], tolerances.SAME_POINT * first.breaks[-1])
    pieces = []
    for start, end in pairwise(breaks):
        total: polynomials.Polynomial = ()
        for function in (first, second):
            i = bisect_right(function.breaks, (start + end) / 2) - 1
            total = polynomials.add(total, polynomials.shift_origin(function.pieces[i], start - function.breaks[i]))
        pieces.append(total)
    seams = tuple(x for x in breaks if x not in (*first.corners, *second.corners))
    return Piecewise(breaks, tuple(pieces), max(first.noise, second.noise), seams)
