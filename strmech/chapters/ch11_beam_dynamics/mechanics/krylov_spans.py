"""A span under harmonic loads, by initial parameters. Every value is an amplitude."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import grown
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.piecewise import Piecewise, distinct_positions

LONGEST = 16.0
"""Beyond this λ the terms, which grow as e^λ, cancel to leave fewer than eight figures."""

_TERM_ROUNDING = 1e-15
"""The rounding error of a sum of a few terms, as a share of the largest."""

KNOWN = {"pin": ("v", "M"), "clamp": ("v", "phi"), "free": ("M", "V"), "slider": ("phi", "V")}
"""The two quantities that each kind of end prescribes."""


class State(NamedTuple):
    """Deflection (up), slope (counter-clockwise), bending moment and shear force at a section."""

    v: float
    phi: float
    M: float
    V: float


class KrylovTerm(NamedTuple):
    """It adds size·grown(order, s, x − at) to EI·v beyond `at`: orders 2 to 5 are −couple, force, q and dq/dx."""

    order: int
    at: float
    size: float


@dataclass(frozen=True)
class Span:
    """A prismatic span with wave number `s`. Add loads, then `solve` it for its ends.

    >>> round(Span(4, s=0.5).force(2, -100).solve("clamp", "clamp").start.M, 3)
    -51.865
    """

    length: float
    s: float
    EI: float = 1.0
    terms: tuple[KrylovTerm, ...] = ()

    def __post_init__(self) -> None:
        for key in ("length", "s", "EI"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "Span", key, or_zero=key == "s"))
        if self.lam > LONGEST:
            raise ModelError(
                f"A span has λ = s·l = {self.lam:.4g}. Beyond {LONGEST:g}, initial parameters lose their figures in "
                "differences of large numbers. Use harmonic() or modes() of the structure, which have no such limit."
            )

    @property
    def lam(self) -> float:
        return self.s * self.length

    def _with(self, order: int, at: float, size: float) -> Span:
        term = KrylovTerm(order, fields.position(at, self.length, "Span", "at", "the span"), size)
        return replace(self, terms=(*self.terms, term)) if size else self

    def force(self, at: float, P: float) -> Span:
        """The span with a force too, positive upward."""
        return self._with(3, at, fields.number(P, "Span", "the force"))

    def couple(self, at: float, m: float) -> Span:
        """The span with a counter-clockwise couple too."""
        return self._with(2, at, -fields.number(m, "Span", "the couple"))

    def distributed(self, q: float | tuple[float, float], start: float = 0, end: float | None = None) -> Span:
        """The span with an upward load too: uniform, or linear between a pair of values."""
        first, last = fields.intensity(q, "Span", "q")
        start = fields.position(start, self.length, "Span", "start", "the span")
        end = self.length if end is None else fields.position(end, self.length, "Span", "end", "the span")
        if end <= start:
            raise ModelError(f"Span: a load from {start:g} must end beyond that, not at {end:g}.")
        rate = (last - first) / (end - start)
        begun = self._with(4, start, first)._with(5, start, rate)
        return begun._with(4, end, -last)._with(5, end, -rate) if end < self.length else begun

    def unloaded(self) -> Span:
        return replace(self, terms=())

    def carried(self, start: State, x: float, reach: float) -> State:
        """The universal equations: the state at x, from the initial parameters and the loads that begin by `reach`."""
        sizes = (self.EI * start.v, self.EI * start.phi, start.M, start.V)
        terms = [KrylovTerm(order, 0, size) for order, size in enumerate(sizes) if size]
        terms += [term for term in self.terms if term.at <= reach]
        v, phi, M, V = (sum(t.size * grown(t.order - k, self.s, x - t.at) for t in terms) for k in range(4))
        return State(v / self.EI, phi / self.EI, M + 0.0, V + 0.0)

    def through(self, start: State) -> State:
        """The state at the right end, beyond every load."""
        return self.carried(start, self.length, self.length)

    def solve(self, left: str, right: str, **given: float) -> SolvedSpan:
        """The motion with these ends: "pin", "clamp", "free" or "slider".

        What an end prescribes is zero unless given: v0, phi0, M0, V0 on the left, and v1, phi1, M1, V1 on the right.
        """
        left, right = (fields.choice(end, KNOWN, "Span", "an end") for end in (left, right))
        motion = self.fitted(left, right, {key: fields.number(value, "Span", key) for key, value in given.items()})
        if self.resonates(left, right):
            raise ModelError(
                f"A {left}-{right} span with λ = {self.lam:.6g} moves with no load at all, so it has no steady "
                "amplitude. Change the frequency or the ends."
            )
        return motion

    def _influence(self, left: str, right: str) -> tuple[list[str], list[float]]:
        """The two open initial parameters, and by columns what a unit of each gives at the right end."""
        bare, keys = self.unloaded(), [key for key in State._fields if key not in KNOWN[left]]
        ends = [bare.through(REST._replace(**{key: 1.0})) for key in keys]
        return keys, [getattr(end, key) for end in ends for key in KNOWN[right]]

    def resonates(self, left: str, right: str) -> bool:
        """Whether the span is at a natural frequency, to about six figures; with no mass, whether it is unstable."""
        products = []
        for step in (-1e-7, 1e-7):
            a, c, b, d = replace(self, s=min(self.s * (1 + step), LONGEST / self.length))._influence(left, right)[1]
            products.append(a * d - b * c)
        return products[0] * products[1] <= 0

    def fitted(self, left: str, right: str, given: Mapping[str, float]) -> SolvedSpan:
        """As `solve`, but it does not refuse a span that is in resonance."""
        names = [f"{key}{i}" for i, end in enumerate((left, right)) for key in KNOWN[end]]
        fields.check_keys(given, dict.fromkeys(names), f"A {left}-{right} span")
        start = REST._replace(**{key: given.get(f"{key}0", 0.0) for key in KNOWN[left]})
        keys, (a, c, b, d) = self._influence(left, right)
        reached = self.through(start)
        e, f = (given.get(f"{key}1", 0.0) - getattr(reached, key) for key in KNOWN[right])
        # Elimination, unlike Cramer's rule, leaves the right end's conditions true to rounding.
        if abs(c) > abs(a):
            a, b, e, c, d, f = c, d, f, a, b, e
        a = a or tolerances.SMALLEST_NUMBER
        second = (f - c / a * e) / (d - c / a * b or tolerances.SMALLEST_NUMBER)
        start = start._replace(**dict(zip(keys, ((e - b * second) / a, second))))
        # What is dropped here would have grown by cosh λ on its way to the right end, and must not matter there.
        sizes = _sizes(self, start)
        noise_share = tolerances.SOLVED / math.cosh(self.lam)
        rounded = {key: zero_if_noise(getattr(start, key), noise_share * getattr(sizes, key)) for key in keys}
        return SolvedSpan(self, start._replace(**rounded))


REST = State(0.0, 0.0, 0.0, 0.0)


def _sizes(span: Span, start: State, least_force: float = 0.0) -> State:
    """The order of size of each quantity along a span, from its initial parameters and its loads."""
    # The quantities change appreciably over the span, or over 1/s if that is shorter.
    length = span.length / max(1.0, span.lam)
    per_force = State(length**3 / span.EI, length**2 / span.EI, length, 1.0)
    forces = [abs(value) / size for value, size in zip(start, per_force)]
    forces += [abs(term.size) * length ** (term.order - 3) for term in span.terms]
    force = max(least_force, *forces)
    return State(*(force * size for size in per_force))


def without_noise(state: State, motion: SolvedSpan, force_scale: float = 0.0) -> State:
    """A state of this motion, with rounding error given as 0.

    `force_scale` is that of the whole structure, if the motion comes from solving its equations.
    """
    span = motion.span
    noise_share = tolerances.CANCELLED + _TERM_ROUNDING * math.cosh(span.lam)
    sizes = _sizes(span, motion.start, tolerances.CHAINED * force_scale / noise_share)
    return State(*(zero_if_noise(value, noise_share * size) for value, size in zip(state, sizes)))


@dataclass(frozen=True)
class SolvedSpan:
    """A solved span. `start` and `end` are its states outside any loads that stand on the very ends."""

    span: Span
    start: State

    @property
    def end(self) -> State:
        return without_noise(self.span.through(self.start), self)

    def at(self, x: float) -> State:
        """The state at x: just after a jump, and at the far end just before it."""
        length = self.span.length
        x, slack = fields.position(x, length, "Span", "x", "the span"), tolerances.SAME_POINT * length
        return without_noise(self.span.carried(self.start, x, min(x + slack, length - slack)), self)

    def diagram(self, quantity: str = "M", start: float = 0, end: float | None = None) -> Piecewise:
        """One of "v", "phi", "M" and "V" along the span, or along a part of it with x measured from `start`."""
        index = State._fields.index(fields.reference(quantity, State._fields, "quantity", "Span"))
        span, slack = self.span, tolerances.SAME_POINT * self.span.length
        start = fields.position(start, span.length, "Span", "start", "the span")
        end = span.length if end is None else fields.position(end, span.length, "Span", "end", "the span")
        fields.positive(end - start, "Span", "end − start")
        corners = distinct_positions(
            [start, *(t.at for t in span.terms if start + slack < t.at < end - slack), end], slack
        )
        breaks = [start]
        for a, b in pairwise(corners):
            count = 1 + int(span.s * (b - a) / 1.73)
            breaks += [*(a + (b - a) * i / count for i in range(1, count)), b]
        weight = 1 / span.EI if index < 2 else 1.0
        pieces = tuple(
            tuple(weight * slope / math.factorial(k) for k, slope in enumerate(self._slopes(x, x + slack)[index:]))
            for x in breaks[:-1]
        )
        size = max(
            abs(c) * (b - a) ** k for (a, b), piece in zip(pairwise(breaks), pieces) for k, c in enumerate(piece)
        )
        seams = tuple(x - start for x in breaks if x not in corners)
        # A quantity may be zero all along, and its own size is then no measure.
        noise = max(tolerances.NEGLIGIBLE * size, tolerances.CANCELLED * _sizes(span, self.start)[index])
        return Piecewise(tuple(x - start for x in breaks), pieces, noise, seams)

    def _slopes(self, x: float, reach: float) -> list[float]:
        """EI·v and its derivatives, for Taylor's series. The equation of motion gives each from the fourth before."""
        span = self.span
        v, phi, M, V = span.carried(self.start, x, reach)
        begun = [term for term in span.terms if term.at <= reach]
        q = sum(t.size * (x - t.at) ** (t.order - 4) for t in begun if t.order > 3)
        rate = sum(t.size for t in begun if t.order == 5)
        slopes = [span.EI * v, span.EI * phi, M, V]
        for k in range(18):
            slopes.append(span.s**4 * slopes[k] + (q, rate, 0.0)[min(k, 2)])
        return slopes
