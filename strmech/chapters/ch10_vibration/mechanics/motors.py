"""A motor on one of the four standard beams, by the formulas of the handbooks."""

import math
from dataclasses import dataclass, replace
from typing import Any

from strmech.chapters.ch10_vibration.mechanics.factors import GRAVITY
from strmech.chapters.ch10_vibration.mechanics.oscillators import Oscillator
from strmech.core.builders import beam
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.structure import Structure

FIRST_ROOTS = {
    "cantilever": 1.8751040687119611,
    "simple": math.pi,
    "propped": 3.926602312047919,
    "clamped": 4.730040744862704,
}
"""The first root λ of each beam's frequency equation, when its mass is distributed along it."""
_PLACE = "The motor's beam"


@dataclass(frozen=True)
class MotorBeam:
    """`supports` is "cantilever", "simple", "propped" or "clamped"; a single fixed support is on the left.

    The motor stands at `a` from the left end.
    """

    supports: str
    span: float
    a: float
    EI: float
    weight: float
    g: float = GRAVITY

    def __post_init__(self) -> None:
        object.__setattr__(self, "supports", fields.choice(self.supports, FIRST_ROOTS, _PLACE, "supports"))
        for key in ("span", "a", "EI", "weight", "g"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), _PLACE, key))
        if self.a > self.span or (self.a == self.span and self.supports != "cantilever"):
            raise ModelError(f"{_PLACE}: a = {self.a:g} is off the beam or on a support; keep it below {self.span:g}.")

    @property
    def structure(self) -> Structure:
        """The beam, unloaded, with a node under the motor."""
        held: dict[str, dict[str, Any]] = {
            "cantilever": {"fixed": 0},
            "simple": {"pin": 0, "roller": self.span},
            "propped": {"fixed": 0, "roller": self.span},
            "clamped": {"fixed": (0, self.span)},
        }
        return beam(self.span, points=self.a, EI=self.EI, **held[self.supports])

    @property
    def flexibility(self) -> float:
        span, a, b = self.span, self.a, self.span - self.a
        times_EI = {
            "cantilever": a**3 / 3,
            "simple": a**2 * b**2 / (3 * span),
            "propped": a**3 * b**2 * (3 * span + b) / (12 * span**3),
            "clamped": a**3 * b**3 / (3 * span**3),
        }
        return times_EI[self.supports] / self.EI

    def oscillator(self, gamma: float = 0) -> Oscillator:
        return Oscillator(self.weight / self.g, self.flexibility, gamma)

    @property
    def spread_omega(self) -> float:
        """The lowest natural frequency, if the motor's mass were distributed uniformly along the span."""
        per_length = self.weight / (self.g * self.span)
        return (FIRST_ROOTS[self.supports] / self.span) ** 2 * math.sqrt(self.EI / per_length)

    def study(self) -> dict[str, dict[float, float]]:
        """ω for fractions of the "span" (with a/l constant), for the "position" a/l, and for fractions of "EI"."""
        shares = (0.2, 0.4, 0.6, 0.8, 1.0)
        beams = {
            "span": {k: replace(self, span=k * self.span, a=k * self.a) for k in shares},
            "position": {k: replace(self, a=k * self.span) for k in shares[:-1]},
            "EI": {k: replace(self, EI=k * self.EI) for k in shares},
        }
        return {name: {k: each.oscillator().omega for k, each in row.items()} for name, row in beams.items()}
