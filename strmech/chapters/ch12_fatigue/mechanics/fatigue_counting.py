"""The cycles in a stress history, by rainflow counting."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.records import series
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import zero_if_noise


def checked_flag(value: Any, place: str, key: str) -> bool:
    """The value, if it is true or false. Text is refused, since Python takes "False" for true."""
    if not isinstance(value, int | np.bool_ | np.integer) or value not in (0, 1):
        raise ModelError(f"{place}: {key} must be True or False, with no quotes, not {fields.quote(value)}.")
    return bool(value)


class Counted(NamedTuple):
    """A whole cycle, or half of one if `times` is 0.5."""

    range: float
    mean: float
    times: float


def reversals(values: Any, *, repeated: bool = False) -> list[float]:
    """The ends, peaks and valleys. A `repeated` record is rearranged to start and end at its highest peak."""
    stresses = series(values, "The record", "values")
    # A history that was computed, such as a sine, passes through zero only to within rounding error.
    record = zero_if_noise(stresses, tolerances.ROUNDING * np.abs(stresses).max(initial=0)).tolist()
    if checked_flag(repeated, "The record", "repeated") and record:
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

    counted = []
    for size, mean, times, *_ in extract_cycles(reversals(values, repeated=repeated)):
        counted.append(Counted(size, zero_if_noise(mean, tolerances.CANCELLED * size), times))
    return counted


def cycle_rows(cycles: Any) -> Iterable[tuple[float, float]]:
    """Each (range, count) of a list of such pairs, or of what `rainflow` gives, leaving out the empty ones."""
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
    for size, count in sorted(cycle_rows(cycles), reverse=True):
        if merged and math.isclose(size, merged[-1][0], rel_tol=1e-8):
            merged[-1] = (merged[-1][0], merged[-1][1] + count)
        else:
            merged.append((size, count))
    return merged
