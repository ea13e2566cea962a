"""Curved axes, and the arc of one that a member follows. Points of the plane are complex numbers here."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from strmech.core.model import smooth
from strmech.core.model.smooth import Samples

SHAPES = ("circle", "parabola", "sine", "ellipse")


class Curve(NamedTuple):
    """An axis from `start` to `end` that stands `rise` off the middle of its chord.

    A circle's rise is at right angles to the chord, on its left. The other shapes are heights over the chord.
    """

    shape: str
    start: complex
    end: complex
    rise: float

    def at(self, t: Any) -> Any:
        """The point with the parameter t, which runs from 0 to 1, less `start`."""
        chord, up = self.end - self.start, 1j * self.rise
        if self.shape == "circle":
            half = self._half_angle
            return chord * np.exp(1j * half * (1 - t)) * np.sin(half * t) / math.sin(half)
        if self.shape == "parabola":
            return chord * t + 4 * up * t * (1 - t)
        return chord * (t if self.shape == "sine" else np.sin(np.pi * t / 2) ** 2) + up * np.sin(np.pi * t)

    def velocity(self, t: Any) -> Any:
        """The derivative of `at`."""
        chord, up = self.end - self.start, 1j * self.rise
        if self.shape == "circle":
            half = self._half_angle
            return chord * np.exp(1j * half * (1 - 2 * t)) * half / math.sin(half)
        if self.shape == "parabola":
            return chord + 4 * up * (1 - 2 * t)
        return chord * (1 if self.shape == "sine" else np.pi * np.sin(np.pi * t) / 2) + up * np.pi * np.cos(np.pi * t)

    @property
    def _half_angle(self) -> float:
        return 2 * math.atan(2 * self.rise / abs(self.end - self.start))

    def nearest(self, point: complex) -> float:
        """The parameter of the nearest point."""
        if point in (self.start, self.end):
            return float(point == self.end)
        grid, offset = np.linspace(0, 1, 257), point - self.start
        best = int(np.argmin(np.abs(self.at(grid) - offset)))
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, 256)]
        return root_by_bisection(lambda t: ((self.at(t) - offset) * np.conj(self.velocity(t))).real, low, high)


def root_by_bisection(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function passes zero, by bisection; the nearer end if it does not."""
    for _ in range(56):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return float(low + high) / 2


@dataclass(frozen=True)
class Arc:
    """The part of a curve between two nodes, as functions of the length s along it.

    Nodes typed to a few digits miss the curve slightly. The miss is spread along the arc, so that it meets them.
    """

    curve: Curve
    start: complex
    end: complex

    @cached_property
    def _range(self) -> tuple[float, float]:
        return self.curve.nearest(self.start), self.curve.nearest(self.end)

    @cached_property
    def misses(self) -> tuple[complex, complex]:
        """From the curve to each of the two nodes."""
        first, last = (p - self.curve.start - self.curve.at(t) for p, t in zip((self.start, self.end), self._range))
        return complex(first), complex(last)

    def _velocity(self, u: Samples) -> Samples:
        (first, last), misses = self._range, self.misses
        return self.curve.velocity(first + (last - first) * u) * (last - first) + misses[1] - misses[0]

    @cached_property
    def _measured(self) -> tuple[Samples, Samples]:
        """Values of the arc's own parameter u, and the length up to each."""
        edges = smooth.refine_panels(lambda u: np.abs(self._velocity(u)), np.linspace(0, 1, 9).tolist())
        return edges, np.concatenate(
            [[0], smooth.totals(np.abs(self._velocity(smooth.positions(edges))), edges).cumsum()]
        )

    @property
    def length(self) -> float:
        return float(self._measured[1][-1])

    def tangents(self, s: Samples) -> Samples:
        """The unit tangent at each of these lengths, by Newton's method on the integral of the speed."""
        edges, lengths = self._measured
        panel = np.clip(np.searchsorted(lengths, s) - 1, 0, len(edges) - 2)
        u, (points, weights) = np.interp(s, lengths, edges), _GAUSS
        for _ in range(5):
            span = u - edges[panel]
            speeds = np.abs(self._velocity(edges[panel][..., None] + span[..., None] * (points + 1) / 2))
            u = u - (lengths[panel] + speeds @ weights * span / 2 - s) / np.abs(self._velocity(u))
        velocity = self._velocity(u)
        return velocity / np.abs(velocity)

    @cached_property
    def _fit(self) -> tuple[list[float], list[tuple[complex, ...]], list[tuple[complex, ...]]]:
        edges = smooth.refine_panels(self.tangents, [0, self.length])
        tangents = self.tangents(smooth.positions(edges))
        return (
            edges.tolist(),
            smooth.powers(smooth.cumulative_integral(tangents, edges)[0], edges),
            smooth.powers(tangents, edges),
        )

    @property
    def edges(self) -> list[float]:
        """Lengths that cut the arc into panels on which it is smooth enough to integrate."""
        return self._fit[0]

    def _evaluate(self, pieces: list[tuple[complex, ...]], s: float) -> tuple[complex, complex]:
        i = min(max(bisect_right(self.edges, s) - 1, 0), len(pieces) - 1)
        value = slope = 0j
        for coefficient in reversed(pieces[i]):
            value, slope = value * (s - self.edges[i]) + coefficient, slope * (s - self.edges[i]) + value
        return value, slope

    def point(self, s: float) -> complex:
        return (
            self.start if s == 0 else self.end if s == self.length else self.start + self._evaluate(self._fit[1], s)[0]
        )

    def tangent(self, s: float) -> complex:
        """The unit tangent, exactly level or upright where it is so up to rounding."""
        found = self._evaluate(self._fit[2], s)[0]
        return complex(*(part if abs(part) > 1e-13 else 0.0 for part in (found.real, found.imag))) / abs(found)

    def curvature(self, s: float) -> float:
        """1/ρ, positive where the member turns clockwise, as an arch drawn from left to right does."""
        tangent, turning = self._evaluate(self._fit[2], s)
        return -(turning / tangent).imag

    @cached_property
    def turning_points(self) -> dict[str, list[float]]:
        """By "x" and "y": the two ends, and the lengths between at which that coordinate turns back."""
        grid = np.linspace(1e-7, 1 - 1e-7, 14) * self.length

        def turns(way: complex) -> list[float]:
            def rate(s: float) -> float:
                return (self.tangent(s) * way).real

            changes = ((a, b) for a, b in pairwise(grid.tolist()) if (rate(a) < 0) != (rate(b) < 0))
            return [root_by_bisection(lambda s, b=b: rate(s) * rate(b), a, b) for a, b in changes]  # type: ignore[misc]

        return {axis: [0.0, *turns(way), self.length] for axis, way in (("x", 1), ("y", -1j))}

    def travel(self, axis: str, s: float) -> float:
        """The length of the projection on the "x" or "y" axis of the arc up to s, counting each stretch as positive."""
        stops = [*(stop for stop in self.turning_points[axis] if stop < s), s]
        moves = (b - a for a, b in pairwise(self._evaluate(self._fit[1], stop)[0] for stop in stops))
        return sum(abs(move.real if axis == "x" else move.imag) for move in moves)

    def reaching(self, axis: str, travel: float) -> float:
        """The length at which the projection has grown to this much: Newton's method, kept in a bracket."""
        if travel >= (whole := self.travel(axis, self.length)) * (1 - 1e-14):
            return self.length
        low, high, s = 0.0, self.length, self.length * travel / whole
        for _ in range(80):
            excess, tangent = self.travel(axis, s) - travel, self.tangent(s)
            if abs(excess) < 4e-16 * self.length or high - low < 4e-16 * self.length:
                break
            low, high = (s, high) if excess < 0 else (low, s)
            s -= excess / (abs(tangent.real if axis == "x" else tangent.imag) or 1e-300)
            s = s if low < s < high else (low + high) / 2
        return s


_GAUSS = np.polynomial.legendre.leggauss(12)


@lru_cache(maxsize=512)
def arc_of(curve: Curve, start: complex, end: complex) -> Arc:
    """One arc for equal arguments, since each step of a chained build reads the model again."""
    return Arc(curve, start, end)
