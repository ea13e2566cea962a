"""Lévy's series: sines along x, and the exact shape across the plate for each of them.

A harmonic obeys Dy·(d²/dy² − r₁²)(d²/dy² − r₂²)w = load, so every shape is [g(r₂) − g(r₁)]/(Dy·(r₁² − r₂²)), where g
solves a problem of the second order. Each g is written with decaying exponentials, which cannot overflow.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity

_LEAST_GAP = 1e-5
"""Roots closer than this are moved this far apart. The error is its square; rounding grows as its inverse."""


def waves(count: int, length: float) -> np.ndarray:
    """mπ/length for m = 1 … count."""
    return np.arange(1, count + 1) * math.pi / length


def mirror(count: int) -> np.ndarray:
    """(−1)^(m+1): what reading an edge from its other end does to each harmonic."""
    return np.where(np.arange(count) % 2, -1.0, 1.0)


def uniform(count: int) -> np.ndarray:
    """The harmonics of a constant 1: 4/(πm) for odd m."""
    return (1 + mirror(count)) * 2 / waves(count, 1)


def tapering_weights(count: int) -> np.ndarray:
    """Weights that fall gently from 1 to 0 over the second half of a series.

    A moment that does not vanish at the corners has partial sums that oscillate. These weights average them.
    """
    t = np.clip(2 * np.arange(1, count + 1) / (count + 1) - 1, 0, 1)
    return 1 - t + np.sin(2 * np.pi * t) / (2 * np.pi)


@dataclass(frozen=True)
class LevyStrip:
    """A simply supported plate, a by b, seen from its edge y = 0 with `count` harmonics along it.

    Shapes come as an array [order, harmonic, point], the orders being w and its first two derivatives in y.
    """

    a: float
    b: float
    rigidity: Rigidity
    count: int

    def _between_roots(self, g: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
        D, squares = self.rigidity, waves(self.count, self.a)[:, None] ** 2
        middle = squares * D.H / D.Dy
        half_gap = squares * np.sqrt(complex(D.H**2 - D.Dx * D.Dy)) / D.Dy
        least = _LEAST_GAP * (middle + (math.pi / self.b) ** 2)
        close = np.abs(half_gap) < least
        half_gap = np.where(close, 1j * least, half_gap)
        first = middle + half_gap
        if not half_gap.real.any():
            # The roots are conjugate, and so are the two values of g.
            return -g(np.sqrt(first)).imag / (D.Dy * half_gap.imag)
        second = np.where(close, first.conj(), squares**2 * D.Dx / D.Dy / first)
        return ((g(np.sqrt(second)) - g(np.sqrt(first))) / (D.Dy * (first - second))).real

    def under_moment(self, y: np.ndarray) -> np.ndarray:
        """The shapes under a moment sin αx on the edge y = 0."""

        def g(r: np.ndarray) -> np.ndarray:
            near = np.exp(-r * y) / np.expm1(-2 * r * self.b)
            far = np.expm1(-2 * r * (self.b - y))
            return np.array([near * far, r * near * (2 + far), r**2 * near * far])

        return self._between_roots(g)

    def under_pressure(self, y: np.ndarray) -> np.ndarray:
        """The shapes under a uniform pressure of 1."""

        def g(r: np.ndarray) -> np.ndarray:
            near, far, both = np.expm1(-r * y), np.expm1(-r * (self.b - y)), 1 + np.exp(-r * self.b)
            return np.array([near * far / r**2, (near - far) / r, -(2 + near + far)]) / both

        return self._between_roots(g) * uniform(self.count)[:, None]

    def flexibilities(self) -> tuple[np.ndarray, np.ndarray]:
        """The rotations of the edge y = 0, and of the edge opposite, under each unit harmonic of moment on y = 0."""
        slopes = self.under_moment(np.array([0.0, self.b]))[1]
        return slopes[:, 0], -slopes[:, 1]

    def across(self, count: int) -> np.ndarray:
        """The rotation harmonics of the edge y = 0 (rows) under those of a moment on x = 0 (`count` columns)."""
        alpha, beta = waves(self.count, self.a)[:, None], waves(count, self.b)
        return 2 / self.a * alpha * beta / self.rigidity.stiffness(alpha, beta)

    def load_rotation(self) -> np.ndarray:
        """The rotation harmonics of the edge y = 0 under a uniform pressure of 1."""
        return self.under_pressure(np.zeros(1))[1, :, 0]

    def summed(self, shapes: np.ndarray, x: np.ndarray, which: np.ndarray) -> np.ndarray:
        """w, w,xx, w,yy and w,xy at points whose x is given and whose y is column `which` of the shapes."""
        alpha = waves(self.count, self.a)[:, None]
        xs, column = np.unique(x, return_inverse=True)
        sines, cosines = np.sin(alpha * xs), alpha * np.cos(alpha * xs)
        pairs = ((sines, shapes[0]), (-(alpha**2) * sines, shapes[0]), (sines, shapes[2]), (cosines, shapes[1]))
        if len(xs) * shapes.shape[2] <= 4 * len(x):
            # The points fill a grid, or nearly: one product of matrices serves them all.
            return np.array([(along.T @ across)[column, which] for along, across in pairs])
        return np.array([(along[:, column] * across[:, which]).sum(axis=0) for along, across in pairs])
