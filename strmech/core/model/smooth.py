"""Smooth functions as samples at Chebyshev points on panels: integrated and interpolated to rounding error.

A table of samples has a row for each panel between two `edges`, and a column for each of `POINTS`. On each panel the
samples define one polynomial. Integrating it or finding its coefficients is linear in the samples, so each is a
product with a matrix that is worked out once, below.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial, chebyshev
from numpy.typing import NDArray

from strmech.core import tolerances

Samples = NDArray[Any]

_SAMPLES_PER_PANEL = 16
_SUFFICIENT_TERMS = 11
"""A panel is short enough when this many terms do. The spare ones resolve products of such functions."""

_SHORTEST_PANEL = 3e-8
"""As a share of the whole range. With `_MAX_EDGES`, it ends the refinement of a function that is not smooth."""
_MAX_EDGES = 600

_COEFFICIENT_NOISE = 2e-15
"""A Chebyshev coefficient below this share of the largest sample is rounding error in the samples."""

_CHEBYSHEV_POINTS = chebyshev.chebpts1(_SAMPLES_PER_PANEL)
"""The sample points on the interval from -1 to 1."""

POINTS = (_CHEBYSHEV_POINTS + 1) / 2
"""The sample points as shares of a panel, from 0 to 1."""

_TO_SERIES = np.linalg.inv(chebyshev.chebvander(_CHEBYSHEV_POINTS, _SAMPLES_PER_PANEL - 1)).T
"""Turns a row of samples into the coefficients of its Chebyshev series."""

# Column j is the series of the integral of the polynomial that is 1 at sample j and 0 at the others.
# It is halved because the interval from -1 to 1 stands for a panel of width 1.
_INTEGRAL_SERIES = chebyshev.chebint(_TO_SERIES.T, lbnd=-1) / 2

_TO_RUNNING_INTEGRAL = chebyshev.chebval(_CHEBYSHEV_POINTS, _INTEGRAL_SERIES)
"""Turns a row of samples into the integral from the panel's left edge to each sample point, per unit of width."""

_WEIGHTS = chebyshev.chebval(1, _INTEGRAL_SERIES)
"""The quadrature weights: the same, up to the right edge."""


def _chebyshev_in_powers(degree: int) -> Samples:
    """The Chebyshev polynomial of this degree on the interval from 0 to 1, as the coefficients of 1, x, x², ..."""
    coefficients = Chebyshev.basis(degree, (0, 1)).convert(kind=Polynomial).coef
    return np.pad(coefficients, (0, _SAMPLES_PER_PANEL - 1 - degree))


_SERIES_TO_POWERS = np.array([_chebyshev_in_powers(degree) for degree in range(_SAMPLES_PER_PANEL)])


def sample_positions(edges: Samples) -> Samples:
    """Where the samples are taken: a row for each panel."""
    starts = edges[:-1, None]
    widths = np.diff(edges)[:, None]
    return starts + widths * POINTS


def refine_panels(
    function: Callable[[Samples], Samples], edges: Sequence[float], tolerance: float = tolerances.ROUNDING
) -> Samples:
    """The edges, with each panel halved until the function is a short series on it.

    The terms left over must be below `tolerance` times the function's largest value.
    """
    all_edges = list(map(float, edges))
    shortest = _SHORTEST_PANEL * (all_edges[-1] - all_edges[0])
    largest_value = 0.0
    # The panels that are still to be tested.
    starts = np.array(all_edges[:-1])
    widths = np.diff(all_edges)
    while len(starts) and len(all_edges) < _MAX_EDGES:
        values = function(starts[:, None] + widths[:, None] * POINTS)
        largest_value = max(largest_value, float(np.abs(values).max()))
        series = values @ _TO_SERIES
        truncation_error = np.abs(series[:, _SUFFICIENT_TERMS:]).max(axis=1)
        is_unresolved = truncation_error > tolerance * largest_value
        can_be_halved = widths > shortest
        to_halve = is_unresolved & can_be_halved

        half_widths = widths[to_halve] / 2
        middles = starts[to_halve] + half_widths
        all_edges += middles.tolist()
        starts = np.concatenate([starts[to_halve], middles])
        widths = np.tile(half_widths, 2)
    return np.sort(all_edges)


def panel_integrals(values: Samples, edges: Samples) -> Samples:
    """The integral over each panel."""
    return values @ _WEIGHTS * np.diff(edges)


def cumulative_integral(values: Samples, edges: Samples, steps: Samples | None = None) -> tuple[Samples, Any]:
    """The integral from the first edge, at every sample and past the last edge; `steps` are jumps at the edges."""
    increments = np.concatenate([[0], panel_integrals(values, edges)])
    if steps is not None:
        increments = increments + steps
    at_edges = np.cumsum(increments)
    within_panels = values @ _TO_RUNNING_INTEGRAL * np.diff(edges)[:, None]
    return at_edges[:-1, None] + within_panels, at_edges[-1]


def panel_polynomials(values: Samples, edges: Samples) -> list[tuple[Any, ...]]:
    """For each panel, the polynomial through its samples, in powers of the distance from its left edge."""
    series = values @ _TO_SERIES
    # Each series is cut after its last significant term: the change to powers would magnify the noise beyond it.
    is_significant = np.abs(series) > _COEFFICIENT_NOISE * np.abs(values).max()
    trailing_terms = np.argmax(is_significant[:, ::-1], axis=1)
    term_counts = np.where(is_significant.any(axis=1), _SAMPLES_PER_PANEL - trailing_terms, 0)

    polynomials = []
    for terms, count, width in zip(series, term_counts, np.diff(edges)):
        on_unit_panel = terms[:count] @ _SERIES_TO_POWERS[:count, :count]
        coefficients = on_unit_panel / width ** np.arange(count)
        polynomials.append(tuple(coefficients.tolist()))
    return polynomials
