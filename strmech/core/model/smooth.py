"""Smooth functions as samples at Chebyshev points on panels: integrated and interpolated to rounding error.

A table of samples has a row for each panel between two `edges`, and a column for each of `POINTS`.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial, chebyshev
from numpy.typing import NDArray

Samples = NDArray[Any]

_COUNT = 16
_RESOLVED = 11
"""A panel is short enough when this many terms do. The spare ones resolve products of such functions."""

_NODES = chebyshev.chebpts1(_COUNT)
POINTS = (_NODES + 1) / 2
_TO_SERIES = np.linalg.inv(chebyshev.chebvander(_NODES, _COUNT - 1)).T
_INTEGRALS = chebyshev.chebint(_TO_SERIES.T, lbnd=-1) / 2
_RUNNING, _WEIGHTS = chebyshev.chebval(_NODES, _INTEGRALS), chebyshev.chebval(1, _INTEGRALS)
_TO_POWERS = np.array(
    [np.pad(Chebyshev.basis(k, (0, 1)).convert(kind=Polynomial).coef, (0, _COUNT - 1 - k)) for k in range(_COUNT)]
)


def positions(edges: Samples) -> Samples:
    """Where the samples are taken."""
    return edges[:-1, None] + np.diff(edges)[:, None] * POINTS


def refine_panels(function: Callable[[Samples], Samples], edges: Sequence[float], tolerance: float = 1e-13) -> Samples:
    """The edges, with each panel halved until the function is a short series on it."""
    found, size = list(map(float, edges)), 0.0
    starts, widths, shortest = np.array(found[:-1]), np.diff(found), 3e-8 * (found[-1] - found[0])
    while len(starts) and len(found) < 600:
        values = function(starts[:, None] + widths[:, None] * POINTS)
        size = max(size, float(np.abs(values).max()))
        rough = (np.abs((values @ _TO_SERIES)[:, _RESOLVED:]).max(axis=1) > tolerance * size) & (widths > shortest)
        starts, widths = starts[rough], widths[rough] / 2
        found += (starts + widths).tolist()
        starts, widths = np.concatenate([starts, starts + widths]), np.tile(widths, 2)
    return np.sort(found)


def totals(values: Samples, edges: Samples) -> Samples:
    """The integral over each panel."""
    return values @ _WEIGHTS * np.diff(edges)


def cumulative_integral(values: Samples, edges: Samples, steps: Samples | None = None) -> tuple[Samples, Any]:
    """The integral from the first edge, at every sample and past the last edge; `steps` are jumps at the edges."""
    gained = np.concatenate([[0], totals(values, edges)])
    at_edges = np.cumsum(gained if steps is None else gained + steps)
    return at_edges[:-1, None] + values @ _RUNNING * np.diff(edges)[:, None], at_edges[-1]


def powers(values: Samples, edges: Samples) -> list[tuple[Any, ...]]:
    """For each panel, the polynomial through its samples, in powers of the distance from its left edge."""
    series = values @ _TO_SERIES
    matters = np.abs(series) > 2e-15 * np.abs(values).max()
    sizes = np.where(matters.any(axis=1), _COUNT - np.argmax(matters[:, ::-1], axis=1), 0)
    return [
        tuple((row[:size] @ _TO_POWERS[:size, :size] / width ** np.arange(size)).tolist())
        for row, size, width in zip(series, sizes, np.diff(edges))
    ]
