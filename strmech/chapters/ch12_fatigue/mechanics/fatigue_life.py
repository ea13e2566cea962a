"""From a stress history to years of life: detail categories and Miner's sum."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from strmech.chapters.ch03_influence.mechanics.triangles import checked_line, checked_train
from strmech.chapters.ch12_fatigue.mechanics.fatigue_counting import (
    Counted,
    checked_flag,
    cycle_rows,
    rainflow,
    reversals,
    spectrum,
)
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Wohler
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.moving_loads import Train
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import Pictured
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import number


@dataclass(frozen=True)
class Detail:
    """The curve of a detail `category` after EN 1993-1-9:2005, for teaching. Stresses are ranges, in MPa.

    `gamma_Mf` divides the strength. The curve for `shear` has one slope, and no fatigue limit above its cut-off limit.
    """

    category: float
    shear: bool = False
    gamma_Mf: float = 1.0

    def __post_init__(self) -> None:
        for key in ("category", "gamma_Mf"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "The detail", key))
        object.__setattr__(self, "shear", checked_flag(self.shear, "The detail", "shear"))

    @property
    def strength(self) -> float:
        """The range that lasts two million cycles."""
        return self.category / self.gamma_Mf

    @property
    def knee(self) -> float:
        """The constant-amplitude fatigue limit: if every range is below it, none does damage."""
        return self.strength * ((2 / 100) ** (1 / 5) if self.shear else (2 / 5) ** (1 / 3))

    @property
    def cutoff(self) -> float:
        """The cut-off limit: a range below it never does damage."""
        return self.knee * (1 if self.shear else (5 / 100) ** (1 / 5))

    def cycles(self, stress_range: float) -> float:
        """The N of Miner's sum for this range."""
        size = fields.positive(stress_range, "cycles", "the stress range", or_zero=True)
        if size < self.cutoff:
            return math.inf
        if size < self.knee:
            return 5e6 * (self.knee / size) ** 5
        return 2e6 * (self.strength / size) ** (5 if self.shear else 3)

    def damage(self, cycles: Any, *, gamma_Ff: float = 1.0) -> float:
        """Miner's sum for what `rainflow` gives, or for a list of (range, count). `gamma_Ff` multiplies the ranges."""
        gamma_Ff = fields.positive(gamma_Ff, "damage", "gamma_Ff")
        rows = [(gamma_Ff * size, count) for size, count in cycle_rows(cycles)]
        if all(size < self.knee for size, _ in rows):
            return 0.0
        return sum(count / self.cycles(size) for size, count in rows)


def checked_curve(detail: Any) -> Detail | Wohler:
    """The S-N curve that is meant: a `Detail`, a fitted curve, or the detail of a category given as a number."""
    if isinstance(detail, Detail):
        return detail
    if isinstance(detail, Wohler):
        strength = fields.positive(detail.strength, "The S-N curve", "strength")
        slope = fields.positive(detail.slope, "The S-N curve", "slope")
        limit = fields.positive(detail.limit, "The S-N curve", "limit", or_zero=True)
        return Wohler(strength, slope, limit)
    if fields.sequence(detail) is not None:
        raise ModelError(
            "The detail is a category such as 71, a sm.fatigue.Detail, or the curve that "
            f"sm.fatigue.wohler(stresses, cycles) fits to tests, not {fields.quote(detail)}."
        )
    return Detail(detail)


@dataclass(frozen=True, eq=False, repr=False)
class Crossing(Pictured):
    """What one train does to one detail. `history` is the stress against the position of the first axle."""

    history: Piecewise
    reversals: list[float]
    spectrum: list[tuple[float, float]]
    detail: Detail | Wohler
    damage: float
    per_day: float

    @property
    def years(self) -> float:
        """The life, in years of 365 days."""
        return 1 / (365 * self.per_day * self.damage) if self.damage else math.inf

    def __repr__(self) -> str:
        note = ", with the S-N curve read as stress ranges" if isinstance(self.detail, Wohler) else ""
        return f"<Crossing: damage {number(self.damage)} a train, life {number(self.years, 3)} years{note}>"


def crossing(
    line: InfluenceLine,
    train: Train,
    *,
    stress: float,
    detail: Detail | Wohler | float,
    per_day: float,
    reverse: bool = False,
) -> Crossing:
    """The life under `per_day` such trains. `stress` is the MPa for one unit of the line's effect: 1/A or 1/W.

    A fitted curve, as `detail`, is read at the stress ranges. So fit it to ranges, which are twice the amplitudes.
    """
    line, train = checked_line(line, "crossing"), checked_train(train, "crossing")
    detail = checked_curve(detail)
    reverse = checked_flag(reverse, "crossing", "reverse")
    history = line.history(train, reverse=reverse) * fields.positive(stress, "crossing", "stress")
    stresses = [mark.value for mark in history.landmarks()]
    noise = tolerances.CANCELLED * max(map(abs, stresses), default=0)
    record = reversals([0.0, *(zero_if_noise(value, noise) for value in stresses), 0.0])
    counted: list[Counted] = rainflow(record, repeated=True)
    cycles = spectrum(counted)
    per_day = fields.positive(per_day, "crossing", "per_day")
    return Crossing(history, record, cycles, detail, detail.damage(cycles), per_day)
