"""From a stress history to years of life: rainflow counting, detail categories and Miner's sum."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from strmech.chapters.ch03_influence.mechanics.triangles import checked_line, checked_train
from strmech.chapters.ch12_fatigue.mechanics.records import series
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.moving_loads import Train
from strmech.core.showing import Pictured
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import number

if TYPE_CHECKING:
    pass


class Counted(NamedTuple):
    """A whole cycle, or half of one if `times` is 0.5."""

    range: float
    mean: float
    times: float


def reversals(values: Any, *, repeated: bool = False) -> list[float]:
    """The ends, peaks and valleys. A `repeated` record is turned to start and end at its highest peak."""
    record = series(values, "The record", "values").tolist()
    if repeated and record:
        top = record.index(max(record))
        record = record[top:] + record[: top + 1]
    noise, kept = 1e-10 * max(map(abs, record), default=0), record[:1]
    for value in record[1:]:
        if abs(value - kept[-1]) > noise:
            if len(kept) > 1 and (value > kept[-1]) == (kept[-1] > kept[-2]):
                kept.pop()
            kept.append(value)
    return kept


def rainflow(values: Any, *, repeated: bool = False) -> list[Counted]:
    """The cycles of a record by ASTM E1049, in the order found. In a `repeated` record the halves pair up."""
    from rainflow import extract_cycles

    return [Counted(*cycle[:3]) for cycle in extract_cycles(reversals(values, repeated=repeated))]


def _rows(cycles: Any) -> Iterable[tuple[float, float]]:
    rows = fields.sequence(cycles)
    for row in [cycles] if rows is None else rows:
        pair = (row.range, row.times) if isinstance(row, Counted) else fields.sequence(row)
        if pair is None or len(pair) != 2:
            raise ModelError("Cycles are a list of (range, count). For a record of stresses, use rainflow(record).")
        size, count = (fields.positive(x, "A cycle", key, or_zero=True) for x, key in zip(pair, ("range", "count")))
        if size and count:
            yield size, count


def spectrum(cycles: Any) -> list[tuple[float, float]]:
    """Each range with its total count, largest first."""
    merged: list[tuple[float, float]] = []
    for size, count in sorted(_rows(cycles), reverse=True):
        if merged and math.isclose(size, merged[-1][0], rel_tol=1e-8):
            merged[-1] = (merged[-1][0], merged[-1][1] + count)
        else:
            merged.append((size, count))
    return merged


@dataclass(frozen=True)
class Detail:
    """The curve of a detail `category` after EN 1993-1-9:2005, for teaching. Stresses are ranges, in MPa.

    `gamma_Mf` divides the strength. The curve for `shear` has one slope, and no knee above its cut-off.
    """

    category: float
    shear: bool = False
    gamma_Mf: float = 1.0

    def __post_init__(self) -> None:
        for key in ("category", "gamma_Mf"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "The detail", key))

    @property
    def strength(self) -> float:
        """The range that lasts two million cycles."""
        return self.category / self.gamma_Mf

    @property
    def knee(self) -> float:
        """If every range is below this, none does damage."""
        return self.strength * ((2 / 100) ** (1 / 5) if self.shear else (2 / 5) ** (1 / 3))

    @property
    def cutoff(self) -> float:
        """A range below this never does damage."""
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
        rows = [(gamma_Ff * size, count) for size, count in _rows(cycles)]
        if all(size < self.knee for size, _ in rows):
            return 0.0
        return sum(count / self.cycles(size) for size, count in rows)


@dataclass(frozen=True, eq=False, repr=False)
class Crossing(Pictured):
    """What one train does to one detail. `history` is the stress against the position of the first axle."""

    history: Piecewise
    reversals: list[float]
    spectrum: list[tuple[float, float]]
    detail: Detail
    damage: float
    per_day: float

    @property
    def years(self) -> float:
        """The life, in years of 365 days."""
        return 1 / (365 * self.per_day * self.damage) if self.damage else math.inf

    def __repr__(self) -> str:
        return f"<Crossing: damage {number(self.damage)} a train, life {number(self.years, 3)} years>"


def crossing(
    line: InfluenceLine, train: Train, *, stress: float, detail: Detail | float, per_day: float, reverse: bool = False
) -> Crossing:
    """The life under `per_day` such trains. `stress` is the MPa for one unit of the line's effect: 1/A or 1/W."""
    line, train = checked_line(line, "crossing"), checked_train(train, "crossing")
    detail = detail if isinstance(detail, Detail) else Detail(detail)
    history = line.history(train, reverse=reverse) * fields.positive(stress, "crossing", "stress")
    record = reversals([0.0, *(mark.value for mark in history.landmarks()), 0.0])
    cycles = spectrum(rainflow(record, repeated=True))
    per_day = fields.positive(per_day, "crossing", "per_day")
    return Crossing(history, record, cycles, detail, detail.damage(cycles), per_day)
