"""Cross-sections, their kerns, and the stresses at their edges. Edge 1 is the underside and edge 2 the top."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum
from strmech.core.text import ascii_number

_PLACE = "The cross-section"

_AS_TYPED = 0.05
"""Properties that were rounded to two figures may disagree by this share."""


class Edges(NamedTuple):
    """One value for edge 1, the underside, and one for edge 2, the top."""

    under: float
    top: float

    def __repr__(self) -> str:
        return f"Edges(under={ascii_number(self.under)}, top={ascii_number(self.top)})"


@dataclass(frozen=True)
class CrossSection:
    """An area `A` with the second moment `I`, whose underside lies `h1` below the centroid and its top `h2` above.

    >>> CrossSection.rectangle(0.2, 0.6).stresses(N=-120, M=12)
    Edges(under=0, top=-2000)
    """

    A: float
    I: float  # noqa: E741
    h1: float
    h2: float
    shape: str | None = None
    """"rectangle" or "round", for which the curved-bar formula is known."""

    def __post_init__(self) -> None:
        for key in ("A", "I", "h1", "h2"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), _PLACE, key))
        most = self.A * self.h1 * self.h2
        if most * (1 + 1e-9) < self.I:
            raise ModelError(f"{_PLACE}: I = {self.I:g} cannot exceed A·h1·h2 = {most:g}. Check the units.")
        if self.shape in ("rectangle", "round"):
            self._check_shape()

    def _check_shape(self) -> None:
        """The curved-bar formula takes the shape at its word, so the numbers must be those of that shape."""
        depth = self.h1 + self.h2
        expected_I = self.A * depth**2 / (12 if self.shape == "rectangle" else 16)
        is_symmetric = math.isclose(self.h1, self.h2, rel_tol=_AS_TYPED)
        if not is_symmetric or not math.isclose(self.I, expected_I, rel_tol=_AS_TYPED):
            raise ModelError(
                f'{_PLACE}: A, I, h1 and h2 do not fit shape = "{self.shape}". Leave shape out, or use '
                "CrossSection.rectangle(width, depth) or CrossSection.round(diameter)."
            )

    @classmethod
    def rectangle(cls, width: float, depth: float) -> CrossSection:
        width, depth = fields.positive(width, _PLACE, "width"), fields.positive(depth, _PLACE, "depth")
        return cls(width * depth, width * depth**3 / 12, depth / 2, depth / 2, "rectangle")

    @classmethod
    def round(cls, diameter: float) -> CrossSection:
        radius = fields.positive(diameter, _PLACE, "diameter") / 2
        return cls(math.pi * radius**2, math.pi * radius**4 / 4, radius, radius, "round")

    @property
    def W1(self) -> float:
        return self.I / self.h1

    @property
    def W2(self) -> float:
        return self.I / self.h2

    @property
    def c1(self) -> float:
        """How far above the axis the kern reaches. A force there leaves the underside unstressed."""
        return self.W1 / self.A

    @property
    def c2(self) -> float:
        """How far below the axis the kern reaches."""
        return self.W2 / self.A

    def core_moments(self, N: float, M: float) -> Edges:
        """The moments about the upper and the lower kern point: they give the stress at the underside and the top."""
        N, M = fields.number(N, _PLACE, "N"), fields.number(M, _PLACE, "M")
        return Edges(net_sum([M, N * self.c1], tolerances.SOLVED), net_sum([M, -N * self.c2], tolerances.SOLVED))

    def neutral_shift(self, radius: float) -> float:
        """How far the neutral axis of a curved bar in pure bending lies from the centroid, toward the centre."""
        radius = fields.number(radius, _PLACE, "radius")
        if self.shape not in ("rectangle", "round"):
            raise ModelError(
                f"{_PLACE}: stress in a curved bar depends on the shape, not on A and I alone. "
                "Use CrossSection.rectangle or CrossSection.round, or leave the curvature out."
            )
        if abs(radius) <= self.h1:
            raise ModelError(f"{_PLACE}: the radius {abs(radius):g} must exceed half the depth, {self.h1:g}.")
        t = self.h1 / radius
        if self.shape == "round":
            return radius * t**2 / (2 + 2 * math.sqrt(1 - t**2))
        # In a nearly straight bar the closed form is a difference of almost equal numbers.
        return radius * (1 - t / math.atanh(t) if abs(t) > 1e-3 else t**2 / 3 + 4 * t**4 / 45)

    def stress(self, N: float, M: float, height: float, *, radius: float | None = None) -> float:
        """The normal stress at a height above the centroid, positive in tension.

        With the `radius` of the axis, negative if it sags, the stress follows the curved-bar formula.
        """
        N, M, height = (fields.number(value, _PLACE, key) for key, value in (("N", N), ("M", M), ("height", height)))
        if not -self.h1 * (1 + 1e-9) <= height <= self.h2 * (1 + 1e-9):
            raise ModelError(f"{_PLACE}: height = {height:g} is outside it; give one from {-self.h1:g} to {self.h2:g}.")
        if radius is None:
            bending = M * height / self.I
        else:
            e = self.neutral_shift(radius)
            bending = M * (height + e) / (self.A * e * (radius + height))
        return net_sum([N / self.A, -bending], tolerances.SOLVED)

    def stresses(self, N: float, M: float, *, radius: float | None = None) -> Edges:
        """The stresses at the two edges."""
        return Edges(self.stress(N, M, -self.h1, radius=radius), self.stress(N, M, self.h2, radius=radius))


def checked_section(section: CrossSection) -> CrossSection:
    if not isinstance(section, CrossSection):
        raise ModelError(f"{_PLACE} is made by sm.arches.CrossSection.rectangle(b, h), not {fields.quote(section)}.")
    return section
