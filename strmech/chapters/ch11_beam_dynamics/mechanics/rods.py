"""Straight bars along their axis: waves and modes, and how a steady axial force changes the bending frequencies."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch11_beam_dynamics.mechanics import krylov_ends as spans
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import wave_number
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum, zero_if_noise

ENDS = ("fixed-free", "fixed-fixed", "free-free")

_BUCKLING = {"cantilever": math.pi / 2, "simple": math.pi, "propped": 4.493409457909064, "clamped": 2 * math.pi}


class Amplitudes(NamedTuple):
    """The displacement along the bar, and the axial force (tension positive)."""

    u: float
    N: float


def _wave(end: str, angle: float) -> tuple[float, float]:
    """The displacement that suits this end, and its slope over k, at the distance angle/k from it."""
    cos = zero_if_noise(math.cos(angle), tolerances.ROUNDING * angle)
    sin = zero_if_noise(math.sin(angle), tolerances.ROUNDING * angle)
    return (sin, cos) if end == "fixed" else (cos, -sin)


class Rod:
    """A uniform bar that moves along its own axis; `ends` names the left end, then the right.

    >>> round(Rod(1, EA=1, mass=1).forced(1, 0).N, 6)
    1.850816
    """

    def __init__(self, length: float, *, EA: float, mass: float, ends: str = "fixed-free") -> None:
        given = {"length": length, "EA": EA, "mass": mass}
        self.length, self.EA, self.mass = (fields.positive(value, "Rod", key) for key, value in given.items())
        self.ends = fields.choice(ends, ENDS, "Rod", "ends")

    def __repr__(self) -> str:
        return f"Rod({self.length:g}, EA={self.EA:g}, mass={self.mass:g}, ends={self.ends!r})"

    @property
    def speed(self) -> float:
        """The speed of a wave, c = √(EA/m)."""
        return math.sqrt(self.EA / self.mass)

    def _root(self, k: int) -> float:
        return math.pi * (k - 0.5 if self.ends == "fixed-free" else k)

    def frequencies(self, n: int = 4) -> tuple[float, ...]:
        """The lowest circular frequencies. The rigid-body motion of a free bar is not counted."""
        return tuple(self._root(k + 1) * self.speed / self.length for k in range(spans.checked_mode_number(n, "Rod")))

    def mode_shape(self, k: int, share: Any) -> Any:
        """The displacement u of the k-th mode at x/l = `share`, a number or an array."""
        root = self._root(spans.checked_mode_number(k, "Rod"))
        angle = root * spans.checked_positions(share, "Rod")
        return spans.unit_shape_without_noise(np.cos(angle) if self.ends == "free-free" else np.sin(angle), root)

    def forced(self, theta: float, x: float, *, force: float = 1, at: float | None = None) -> Amplitudes:
        """The amplitudes at x under force·sin θt, which acts to the right at `at` (by default the right end)."""
        k, force = fields.positive(theta, "Rod", "theta") / self.speed, fields.number(force, "Rod", "force")
        x = fields.position(x, self.length, "Rod", "x", "the rod")
        if at is None and self.ends == "fixed-fixed":
            raise ModelError(
                "Rod: the right end is fixed, so a force there moves nothing. Say where it acts, with at=."
            )
        at = self.length if at is None else fields.position(at, self.length, "Rod", "at", "the rod")
        left, right = self.ends.split("-")
        (a, da), (b, db) = _wave(left, k * at), _wave(right, k * (self.length - at))
        if abs(divisor := da * b + a * db) < 1e-9 * k * self.length:
            raise ModelError(f"Rod: θ = {theta:g} is a natural frequency, with no steady amplitude. Change θ.")
        if x < at or x == at == self.length:
            (u, slope), size = _wave(left, k * x), force * b / divisor
            return Amplitudes(size * u / (self.EA * k), size * slope)
        (u, slope), size = _wave(right, k * (self.length - x)), force * a / divisor
        return Amplitudes(size * u / (self.EA * k), -size * slope)

    def shifted(self, theta: float, x: float, *, shift: float = 1, at: float = 0) -> Amplitudes:
        """The amplitudes at x, if the section `at` (by default the left end) is moved to the right by shift·sin θt."""
        k, shift = fields.positive(theta, "Rod", "theta") / self.speed, fields.number(shift, "Rod", "shift")
        x = fields.position(x, self.length, "Rod", "x", "the rod")
        at = fields.position(at, self.length, "Rod", "at", "the rod")
        left, right = self.ends.split("-")
        end, origin, sign = (left, 0.0, 1) if x < at or x == at == self.length else (right, self.length, -1)
        angle = k * abs(at - origin)
        if abs(divisor := _wave(end, angle)[0]) < 1e-9 * angle:
            raise ModelError(f"Rod: θ = {theta:g} is a natural frequency of the piece beside x = {at:g}. Change θ.")
        u, slope = _wave(end, k * abs(x - origin))
        return Amplitudes(shift * u / divisor, sign * self.EA * k * shift * slope / divisor)

    def struck(self, blow: Callable[[float], float], x: float, t: float) -> float:
        """N at x and time t, if the free right end carries the compressive force blow(t) from t = 0.

        The left end reflects each wave: a free end reverses its sign, and a fixed end keeps it.
        """
        x, t = fields.position(x, self.length, "Rod", "x", "the rod"), fields.number(t, "Rod", "t")
        if not callable(blow):
            raise ModelError(f"Rod: the blow is a function of time, such as lambda t: 5.0, not {fields.quote(blow)}.")
        if self.ends == "fixed-fixed":
            raise ModelError("Rod: an impact needs a free end. Use ends='fixed-free' or 'free-free'.")
        distance, echo = self.length - x, 1 if self.ends == "fixed-free" else -1
        trips = int(t * self.speed / (2 * self.length)) + 1
        if trips > 100_000:
            raise ModelError(f"Rod: by t = {t:g} the wave has made {trips:,} trips. Give an earlier time.")
        waves = []
        for trip in range(trips):
            for path, sign in ((distance, 1), (2 * self.length - distance, echo)):
                if (left_at := t - (2 * self.length * trip + path) / self.speed) >= 0:
                    waves.append(-((-echo) ** trip) * sign * blow(left_at))
        return net_sum(waves)


def buckling_load(ends: str, *, length: float, EI: float) -> float:
    """The compression at which the lowest bending frequency is zero. `ends` is one of `krylov.ENDS`."""
    factor = _BUCKLING[fields.choice(ends, spans.ENDS, "buckling_load", "ends")]
    return fields.positive(EI, "The bar", "EI") * (factor / fields.positive(length, "The bar", "length")) ** 2


def bending_frequencies(ends: str, n: int = 4, *, length: float, EI: float, mass: float, N: float) -> tuple[float, ...]:
    """The lowest circular frequencies of bending under a steady axial force N (tension +) that keeps its direction."""
    place = "bending_frequencies"
    ends, N = fields.choice(ends, spans.ENDS, place, "ends"), fields.number(N, place, "N")
    given = {"length": length, "EI": EI, "mass": mass}
    length, EI, mass = (fields.positive(value, place, key) for key, value in given.items())
    spare = 1 + N / (critical := buckling_load(ends, length=length, EI=EI))
    if spare < -1e-12:
        raise ModelError(
            f"The bar buckles at N = {-critical:.6g}, so it cannot vibrate under {N:g}. Reduce the compression."
        )
    tension, found = max(N, -critical * (1 - 1e-12)) * length**2 / EI, []
    for k in range(1, spans.checked_mode_number(n, place) + 1):
        b = spans.root(ends, k, tension)
        found.append(b * math.sqrt(max(b * b + tension, 0) * EI / mass) / length**2)
    return (0.0 if spare < 1e-12 else found[0], *found[1:])


def axial_functions(x: float, theta: float, *, EI: float, mass: float, N: float) -> tuple[float, float, float, float]:
    """I, J, K and L of v = v0·I + φ0·J + M0·K/EI + V0·L/EI under an axial force N, with V = dM/dx."""
    s, x = wave_number(theta, EI=EI, mass=mass), fields.number(x, "axial_functions", "x")
    n = fields.number(N, "axial_functions", "N") / (2 * fields.number(EI, "axial_functions", "EI"))
    larger = math.hypot(n, s * s) + abs(n)
    if larger * x * x < 1e-30:
        return 1.0, x, x * x / 2, x**3 / 6
    a2, b2 = (larger, s**4 / larger) if n >= 0 else (s**4 / larger, larger)
    a, b = math.sqrt(a2), math.sqrt(b2)
    if abs(a * x) > 700:
        raise ModelError(f"axial_functions: at a·x = {a * x:g} the values are too large for a float. Shorten x.")
    sinh, sin = math.sinh(a * x) / a if a else x, math.sin(b * x) / b if b else x
    odd = sinh - sin
    if larger * x * x < 1:
        odd = sum((a2**j - (-b2) ** j) * x ** (2 * j + 1) / math.factorial(2 * j + 1) for j in range(1, 10))
    even, total = 2 * (math.sinh(a * x / 2) ** 2 + math.sin(b * x / 2) ** 2), a2 + b2
    return (
        (b2 * math.cosh(a * x) + a2 * math.cos(b * x)) / total,
        (b2 * sinh + a2 * sin) / total,
        even / total,
        odd / total,
    )
