"""Curved axes, and the arc of one that a member follows.

Points and vectors of the plane are complex numbers x + iy here, so a product with 1j is a rotation by 90°.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model import smooth
from strmech.core.model.smooth import Samples
from strmech.core.rounding import zero_if_noise

SHAPES = ("circle", "parabola", "sine", "ellipse")

_BISECTIONS = 56
"""Each halves the interval, and a float has 53 binary digits."""

_SEARCH_INTERVALS = 256
"""The search for the nearest point of a curve begins on a grid of so many intervals."""

_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(12)

_NEWTON_STEPS = 5
"""Each doubles the correct digits, which is enough from a first guess interpolated within a panel."""

_MAX_BRACKETED_STEPS = 80
"""Enough even if every step of Newton's method has to be replaced by a bisection."""

_LAST_DIGIT = 4e-16
"""The share of a length that its float cannot resolve."""

_WHOLE_PROJECTION = 1 - 1e-14
"""A projection of this share of the whole reaches the far end, up to rounding."""


class Curve(NamedTuple):
    """An axis from `start` to `end` that stands `rise` off the middle of its chord.

    A circle's rise is at right angles to the chord, on its left. The other shapes are heights over the chord.
    """

    shape: str
    start: complex
    end: complex
    rise: float

    def at(self, t: Any) -> Any:
        """The vector from `start` to the point with the parameter t, which runs from 0 to 1."""
        chord = self.end - self.start
        rise = 1j * self.rise
        if self.shape == "circle":
            # The chord to the point is 2R sin(alpha t) long, and makes the angle alpha (1 - t) with the whole chord.
            alpha = self._half_angle
            return chord * np.exp(1j * alpha * (1 - t)) * np.sin(alpha * t) / math.sin(alpha)
        if self.shape == "parabola":
            return chord * t + 4 * rise * t * (1 - t)
        if self.shape == "sine":
            return chord * t + rise * np.sin(np.pi * t)
        # Half an ellipse: x/l = (1 - cos πt)/2 = sin²(πt/2), and y = f sin πt.
        return chord * np.sin(np.pi * t / 2) ** 2 + rise * np.sin(np.pi * t)

    def velocity(self, t: Any) -> Any:
        """The derivative of `at` with respect to t."""
        chord = self.end - self.start
        rise = 1j * self.rise
        if self.shape == "circle":
            alpha = self._half_angle
            return chord * np.exp(1j * alpha * (1 - 2 * t)) * alpha / math.sin(alpha)
        if self.shape == "parabola":
            return chord + 4 * rise * (1 - 2 * t)
        if self.shape == "sine":
            return chord + rise * np.pi * np.cos(np.pi * t)
        return chord * (np.pi * np.sin(np.pi * t) / 2) + rise * np.pi * np.cos(np.pi * t)

    @property
    def _half_angle(self) -> float:
        """Half the central angle of a circular arc: tan(alpha/2) = 2f/l."""
        return 2 * math.atan(2 * self.rise / abs(self.end - self.start))

    def nearest(self, point: complex) -> float:
        """The parameter t of the curve's nearest point to this one."""
        if point == self.end:
            return 1.0
        if point == self.start:
            return 0.0
        target = point - self.start
        grid = np.linspace(0, 1, _SEARCH_INTERVALS + 1)
        closest = int(np.argmin(np.abs(self.at(grid) - target)))
        low = grid[max(closest - 1, 0)]
        high = grid[min(closest + 1, _SEARCH_INTERVALS)]

        def distance_rate(t: float) -> float:
            """Half the derivative of the squared distance: the dot product of the offset and the velocity."""
            offset = self.at(t) - target
            return (offset * np.conj(self.velocity(t))).real

        return root_by_bisection(distance_rate, low, high)


def root_by_bisection(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function passes zero, by bisection; the nearer end if it does not."""
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        if function(middle) < 0:
            low = middle
        else:
            high = middle
    return float(low + high) / 2


class _ArcPolynomials(NamedTuple):
    """An arc as a polynomial on each panel between two `edges`, in powers of the length from the panel's start."""

    edges: list[float]
    position: list[tuple[complex, ...]]
    """The vector from the start of the arc."""
    tangent: list[tuple[complex, ...]]


@dataclass(frozen=True)
class Arc:
    """The part of a curve between two nodes, as functions of the length s along it.

    Nodes typed to a few digits lie slightly off the curve. Their offsets are spread along the arc, so that it meets
    them. The arc's own parameter u runs from 0 at `start` to 1 at `end`. Finding u from s needs iteration, so it is
    done once, and the position and the tangent are kept as polynomials in s.
    """

    curve: Curve
    start: complex
    end: complex

    @cached_property
    def _end_parameters(self) -> tuple[float, float]:
        """The curve's parameter t at each of the two nodes."""
        return self.curve.nearest(self.start), self.curve.nearest(self.end)

    @cached_property
    def node_offsets(self) -> tuple[complex, complex]:
        """The vector from the curve to each of the two nodes."""
        t_start, t_end = self._end_parameters
        start_offset = self.start - self.curve.start - self.curve.at(t_start)
        end_offset = self.end - self.curve.start - self.curve.at(t_end)
        return complex(start_offset), complex(end_offset)

    def _velocity(self, u: Samples) -> Samples:
        """The derivative of the position with respect to u."""
        t_start, t_end = self._end_parameters
        start_offset, end_offset = self.node_offsets
        t_range = t_end - t_start
        return self.curve.velocity(t_start + t_range * u) * t_range + end_offset - start_offset

    def _speed(self, u: Samples) -> Samples:
        """ds/du."""
        return np.abs(self._velocity(u))

    @cached_property
    def _length_table(self) -> tuple[Samples, Samples]:
        """Values of u, and the length s up to each."""
        u_edges = smooth.refine_panels(self._speed, np.linspace(0, 1, 9).tolist())
        panel_lengths = smooth.panel_integrals(self._speed(smooth.sample_positions(u_edges)), u_edges)
        s_edges = np.concatenate([[0], panel_lengths.cumsum()])
        return u_edges, s_edges

    @property
    def length(self) -> float:
        """The whole length, along the arc."""
        _, s_edges = self._length_table
        return float(s_edges[-1])

    def tangents(self, s: Samples) -> Samples:
        """The unit tangent at each of these lengths, by Newton's method on the integral of the speed."""
        u_edges, s_edges = self._length_table
        panel = np.clip(np.searchsorted(s_edges, s) - 1, 0, len(u_edges) - 2)
        panel_start = u_edges[panel]
        u = np.interp(s, s_edges, u_edges)
        for _ in range(_NEWTON_STEPS):
            # The length up to u is that up to its panel, and the rest by Gauss quadrature.
            width = u - panel_start
            gauss_u = panel_start[..., None] + width[..., None] * (_GAUSS_POINTS + 1) / 2
            length_to_u = s_edges[panel] + self._speed(gauss_u) @ _GAUSS_WEIGHTS * width / 2
            u = u - (length_to_u - s) / self._speed(u)
        velocity = self._velocity(u)
        return velocity / np.abs(velocity)

    @cached_property
    def _polynomials(self) -> _ArcPolynomials:
        edges = smooth.refine_panels(self.tangents, [0, self.length])
        tangents = self.tangents(smooth.sample_positions(edges))
        positions, _ = smooth.cumulative_integral(tangents, edges)
        return _ArcPolynomials(
            edges.tolist(), smooth.panel_polynomials(positions, edges), smooth.panel_polynomials(tangents, edges)
        )

    @property
    def edges(self) -> list[float]:
        """Lengths that cut the arc into panels on which it is smooth enough to integrate."""
        return self._polynomials.edges

    def _value_and_derivative(self, polynomials: list[tuple[complex, ...]], s: float) -> tuple[complex, complex]:
        """The polynomial of the panel that holds s, and its derivative, by Horner's rule."""
        edges = self.edges
        panel = bisect_right(edges, s) - 1
        panel = min(max(panel, 0), len(polynomials) - 1)
        distance = s - edges[panel]
        value = 0j
        derivative = 0j
        for coefficient in reversed(polynomials[panel]):
            derivative = derivative * distance + value
            value = value * distance + coefficient
        return value, derivative

    def _from_start(self, s: float) -> complex:
        """The vector from the start of the arc to its point at s."""
        vector, _ = self._value_and_derivative(self._polynomials.position, s)
        return vector

    def point(self, s: float) -> complex:
        """The point at the length s. At either end it is exactly the node."""
        if s == 0:
            return self.start
        if s == self.length:
            return self.end
        return self.start + self._from_start(s)

    def tangent(self, s: float) -> complex:
        """The unit tangent, exactly horizontal or vertical where it is so up to rounding."""
        tangent, _ = self._value_and_derivative(self._polynomials.tangent, s)
        cos = zero_if_noise(tangent.real, tolerances.ROUNDING)
        sin = zero_if_noise(tangent.imag, tolerances.ROUNDING)
        return complex(cos, sin) / abs(tangent)

    def curvature(self, s: float) -> float:
        """1/ρ, positive where the member turns clockwise, as an arch drawn from left to right does."""
        # The tangent is exp(iφ), so its derivative divided by itself is i dφ/ds.
        tangent, derivative = self._value_and_derivative(self._polynomials.tangent, s)
        return -(derivative / tangent).imag

    @cached_property
    def turning_points(self) -> dict[str, list[float]]:
        """By "x" and "y": the two ends, and the lengths between at which that coordinate turns back."""
        return {axis: [0.0, *self._reversals(axis), self.length] for axis in ("x", "y")}

    def _reversals(self, axis: str) -> list[float]:
        """The lengths at which the tangent's component along this axis changes sign."""

        def component(s: float, scale: float = 1.0) -> float:
            return scale * _component(self.tangent(s), axis)

        # The grid stops just short of the ends, where a zero component is no reversal. No shape reverses more than
        # twice, so a coarse grid serves.
        grid = np.linspace(1e-7, 1 - 1e-7, 14) * self.length
        reversals = []
        for low, high in pairwise(grid.tolist()):
            if (component(low) < 0) != (component(high) < 0):
                # Scaled by its value at `high`, the component rises through zero, as bisection needs.
                rising = partial(component, scale=component(high))
                reversals.append(root_by_bisection(rising, low, high))
        return reversals

    def travel(self, axis: str, s: float) -> float:
        """The length of the projection on the "x" or "y" axis of the arc up to s, counting each segment as positive."""
        segment_ends = [turning_point for turning_point in self.turning_points[axis] if turning_point < s]
        segment_ends.append(s)
        points = map(self._from_start, segment_ends)
        return sum(abs(_component(second - first, axis)) for first, second in pairwise(points))

    def length_at_projection(self, axis: str, travel: float) -> float:
        """The length s at which the projection has grown to `travel`: Newton's method, kept in a bracket."""
        length = self.length
        whole_projection = self.travel(axis, length)
        if travel >= whole_projection * _WHOLE_PROJECTION:
            return length
        resolution = _LAST_DIGIT * length
        low = 0.0
        high = length
        s = length * travel / whole_projection
        for _ in range(_MAX_BRACKETED_STEPS):
            excess = self.travel(axis, s) - travel
            if abs(excess) < resolution or high - low < resolution:
                break
            if excess < 0:
                low = s
            else:
                high = s
            slope = abs(_component(self.tangent(s), axis))
            if slope > 0 and low < s - excess / slope < high:
                s -= excess / slope
            else:
                s = (low + high) / 2
        return s


def _component(vector: complex, axis: str) -> float:
    return vector.real if axis == "x" else vector.imag


@lru_cache(maxsize=512)
def arc_of(curve: Curve, start: complex, end: complex) -> Arc:
    """One arc for equal arguments, since each step of a chained build reads the model again."""
    return Arc(curve, start, end)
