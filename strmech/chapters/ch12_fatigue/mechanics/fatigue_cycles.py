"""A stress cycle of constant amplitude, and the fatigue checks under it."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.fatigue_counting import cycle_rows
from strmech.chapters.ch12_fatigue.mechanics.records import series
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.rounding import net_sum
from strmech.core.text import ascii_number, number


@dataclass(frozen=True, repr=False)
class Cycle:
    """A cycle between two extremes, in either order, with tension positive. The larger in size counts as positive.

    >>> Cycle(60, 140)
    Cycle(60, 140): mean = 100, amplitude = 40, rho = 0.4286
    """

    first: float
    second: float

    def __post_init__(self) -> None:
        for key in ("first", "second"):
            object.__setattr__(self, key, fields.number(getattr(self, key), "The cycle", f"the {key} extreme"))
        if not self.maximum:
            raise ModelError("The cycle has no stress at all. Give at least one extreme that is not zero.")

    @property
    def maximum(self) -> float:
        return max(abs(self.first), abs(self.second))

    @property
    def minimum(self) -> float:
        return self.first * self.second / self.maximum + 0.0

    @property
    def mean(self) -> float:
        return abs(net_sum([self.first, self.second])) / 2

    @property
    def amplitude(self) -> float:
        return abs(net_sum([self.first, -self.second])) / 2

    @property
    def rho(self) -> float:
        return 1 - 2 * self.beta

    @property
    def S(self) -> float:
        return self.amplitude / self.mean if self.mean else math.inf

    @property
    def beta(self) -> float:
        return self.amplitude / self.maximum

    def __repr__(self) -> str:
        measures = ", ".join(f"{key} = {ascii_number(getattr(self, key), 4)}" for key in ("mean", "amplitude", "rho"))
        return f"Cycle({ascii_number(self.first)}, {ascii_number(self.second)}): {measures}"


def _checked(cycle: Any, place: str) -> Cycle:
    return arguments.instance(cycle, Cycle, place, "sm.fatigue.Cycle(160, -30)")


@dataclass(frozen=True, repr=False)
class Check:
    """The largest `stress` of a cycle against that `allowed`, which is `factor` times the static resistance."""

    stress: float
    factor: float
    allowed: float

    @property
    def utilisation(self) -> float:
        return self.stress / self.allowed

    @property
    def ok(self) -> bool:
        return self.utilisation <= 1 + 1e-12

    def __repr__(self) -> str:
        verdict = "passes" if self.ok else "fails"
        return f"<{number(self.stress)} against {number(self.allowed)}: used to {self.utilisation:.3f}, {verdict}>"


@dataclass(frozen=True)
class Endurance:
    """The mean-stress diagram of a material with a = σ₋₁/σ_u, at a joint with the concentration factor `mu`.

    Each `at_` method gives the fatigue limit over the ultimate strength.
    """

    a: float
    mu: float = 1.0

    def __post_init__(self) -> None:
        a = arguments.number_between(
            fields.positive(self.a, "Endurance", "a"), "Endurance", "a, the limit over the strength,", 0, 1
        )
        object.__setattr__(self, "a", a)
        object.__setattr__(self, "mu", arguments.number_between(self.mu, "Endurance", "mu", 1, math.inf))

    def at_mean(self, x: float, *, bulge: float = 0.0) -> float:
        """For x = σ_m/σ_u: Goodman's line, or with a `bulge` the curve above it."""
        x, a = arguments.number_between(x, "at_mean", "the mean over the strength", 0, 1), self.a / self.mu
        return min(1.0, a + (1 - a) * x + fields.number(bulge, "at_mean", "bulge") * math.sqrt(x * (1 - x)))

    def at_minimum(self, x: float) -> float:
        """For x = σ_min/σ_u."""
        a = self.a / self.mu
        return (2 * a + (1 - a) * arguments.number_between(x, "at_minimum", "the minimum over the strength", -a, 1)) / (
            1 + a
        )

    def at_ratio(self, rho: float) -> float:
        """For ρ = σ_min/σ_max."""
        beta = (1 - arguments.number_between(rho, "at_ratio", "rho", -1, 1)) / 2
        return 1 / (1 + (self.mu / self.a - 1) * beta)

    def check(self, cycle: Cycle, R: float) -> Check:
        """σ_max ≤ k·R, which is σ_m + (μ/a)·σ₀ ≤ R."""
        k = self.at_ratio(_checked(cycle, "check").rho)
        return Check(cycle.maximum, k, k * fields.positive(R, "check", "R"))


def bulge(a: float, x: float, y: float) -> float:
    """The b that takes the curved mean-stress diagram through one more test, at (σ_m/σ_u, σ*/σ_u)."""
    if not 0 < (x := fields.number(x, "bulge", "x")) < 1:
        raise ModelError(f"bulge: x must be between 0 and 1, not {x:g}. Divide the mean stress by the strength.")
    y = arguments.number_between(y, "bulge", "y", x, 1)
    above_goodman = net_sum([y, -Endurance(a).at_mean(x)])
    return above_goodman / math.sqrt(x * (1 - x))


def concentration(plain: tuple[float, float], joint: tuple[float, float]) -> float:
    """μ from two tests at any mean stresses, each given as (σ_m/σ_u, σ*/σ_u)."""
    intercepts = []
    for key, test in (("plain", plain), ("joint", joint)):
        point = series(test, "concentration", key).tolist()
        if len(point) != 2 or not 0 <= point[0] < point[1] <= 1:
            raise ModelError(f"concentration: {key} must be (x, y) with 0 ≤ x < y ≤ 1. Divide both by the strength.")
        intercepts.append((point[1] - point[0]) / (1 - point[0]))
    return intercepts[0] / intercepts[1]


def bridge_check(cycle: Cycle, R: float, *, m: float, beta: float, alpha: float, delta: float) -> Check:
    """σ_max ≤ γ_w·m·R after SNiP 2.05.03-84, for teaching. Here `beta` is the concentration factor."""
    if _checked(cycle, "bridge_check").first + cycle.second < 0:
        raise ModelError("bridge_check covers cycles whose larger extreme is a tension. Give tension as positive.")
    given = {"R": R, "m": m, "beta": beta, "alpha": alpha, "delta": delta}
    R, m, beta, alpha, delta = (fields.positive(value, "bridge_check", key) for key, value in given.items())
    factor = 1 / max(1.0, (alpha * beta + delta) - (alpha * beta - delta) * cycle.rho)
    return Check(cycle.maximum, factor, factor * m * R)


class Wohler(NamedTuple):
    """N = 10⁶·(`strength`/σ)^`slope` above the fatigue `limit`, and no failure at or below it."""

    strength: float
    slope: float
    limit: float = 0.0

    def cycles(self, stress: float) -> float:
        stress = fields.positive(stress, "cycles", "stress", or_zero=True)
        return math.inf if stress <= self.limit else 1e6 * (self.strength / stress) ** self.slope

    def damage(self, cycles: Any, *, gamma_Ff: float = 1.0) -> float:
        """Miner's sum for a list of (stress, count), or for what `rainflow` gives. `gamma_Ff` multiplies the stresses.

        The stresses must be of the kind that the curve was fitted to: all amplitudes, or all ranges, as rainflow's are.

        >>> Wohler(strength=100, slope=3).damage([(200, 31_250), (100, 250_000)])
        0.5
        """
        gamma_Ff = fields.positive(gamma_Ff, "damage", "gamma_Ff")
        return math.fsum(count / self.cycles(gamma_Ff * stress) for stress, count in cycle_rows(cycles))


def wohler(stresses: Any, cycles: Any, *, limit: float = 0.0) -> Wohler:
    """The straight line of log N on log σ through specimens that broke."""
    stresses, cycles = series(stresses, "wohler", "stresses"), series(cycles, "wohler", "cycles")
    if len(stresses) != len(cycles) or len(set(stresses)) < 2 or min(*stresses, *cycles) <= 0:
        raise ModelError("wohler needs two or more different positive stresses, and a positive life for each.")
    rise, level = np.polyfit(np.log(stresses), np.log(cycles / 1e6), 1).tolist()
    if rise > -0.1:
        raise ModelError(
            "wohler: these lives do not fall as the stress rises. Check that each life is with its stress."
        )
    limit = fields.positive(limit, "wohler", "limit", or_zero=True)
    if limit >= min(stresses):
        raise ModelError(
            f"wohler: a specimen broke at {min(stresses):g}, so the fatigue limit lies below that, not at {limit:g}. "
            "Lower the limit, or leave out any specimen that did not break."
        )
    return Wohler(math.exp(-level / rise), -rise, limit)
