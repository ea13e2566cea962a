"""Rainflow counting on a stack, Miner's sum, and the life of a bridge."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from strmech.chapters.ch12_fatigue.figures.fatigue import detail_picture, reversals_picture, wohler_picture
from strmech.chapters.ch12_fatigue.mechanics import fatigue_counting, fatigue_life
from strmech.chapters.ch12_fatigue.mechanics.fatigue_counting import reversals, spectrum
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Wohler
from strmech.chapters.ch12_fatigue.mechanics.fatigue_life import Detail, checked_curve
from strmech.core.errors import ModelError
from strmech.core.model.moving_loads import Train
from strmech.core.statics.influence import InfluenceLine
from strmech.core.text import frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


class RainflowCount(NamedTuple):
    """One count. `ends` and `stack` hold indices of reversals; `newer` is the range X, or None at the record's end."""

    ends: tuple[int, int]
    size: float
    times: float
    newer: float | None
    stack: tuple[int, ...]


def moves(record: Sequence[float]) -> Iterator[RainflowCount]:
    """The counts of a record of reversals, each with the stack as it stood."""
    stack: list[int] = []
    for i in range(len(record)):
        stack.append(i)
        while len(stack) >= 3:
            a, b, c = stack[-3:]
            older, newer = abs(record[b] - record[a]), abs(record[c] - record[b])
            if newer < older:
                break
            half = len(stack) == 3
            yield RainflowCount((a, b), older, 0.5 if half else 1.0, newer, tuple(stack))
            stack[-3:] = [b, c] if half else [c]
    for i, (a, b) in enumerate(pairwise(stack)):
        yield RainflowCount((a, b), abs(record[b] - record[a]), 0.5, None, tuple(stack[i:]))


def _counting(values: Any, repeated: bool) -> tuple[list[Step], list[tuple[float, float]]]:
    record = reversals(values, repeated=repeated)
    if len(record) < 2:
        raise ModelError("The stress never changes, so there is no cycle to count. Check the record, or the line.")
    counted = list(moves(record))
    rows = [
        (
            " → ".join(number(record[i]) for i in move.ends),
            number(move.size),
            "end of record" if move.newer is None else number(move.newer),
            number(move.times),
        )
        for move in counted
    ]
    turned = " The record repeats, so start and end at its highest peak." * repeated
    steps = [
        Step(
            f"Keep only the peaks and valleys.{turned}",
            picture=figure(reversals_picture, record),
        ),
        Step(
            "Stack them in turn. Count a range Y when the next, X, is at least as large: as a half if it starts at the "
            "bottom of the stack, and otherwise as a whole cycle. What is left at the end counts in halves.",
            table=(("Between", "Range Y", "Next range X", "Cycles"), *rows),
        ),
    ]
    return steps, spectrum([(move.size, move.times) for move in counted])


def rainflow(values: Any, *, repeated: bool = False) -> Worked:
    """The count by hand. It is compared by the number of cycles, and by the sum of the cubes of their ranges."""
    steps, rows = _counting(values, repeated)
    table = (("Range", "Cycles"), *((number(size), number(count)) for size, count in rows))
    library = spectrum(fatigue_counting.rainflow(values, repeated=repeated))
    comparison = []
    for symbol, exponent in (("Σn", 0), ("Σn·Δσ³", 3)):
        by_hand, by_library = (sum(count * size**exponent for size, count in each) for each in (rows, library))
        comparison.append(Comparison(symbol, by_hand, by_library, scale=0.0))
    return Worked("Rainflow counting", (*steps, Step("Gather equal ranges.", table=table)), tuple(comparison))


def _summing(rows: Sequence[tuple[float, float]], curve: Detail | Wohler) -> tuple[list[Step], float]:
    """The steps of Miner's sum, and the damage."""
    if isinstance(curve, Wohler):
        return _summing_on_fitted_curve(rows, curve)
    return _summing_for_detail(rows, curve)


def _summing_on_fitted_curve(rows: Sequence[tuple[float, float]], curve: Wohler) -> tuple[list[Step], float]:
    text = (
        "The S-N curve gives the life N at each stress σ, which must be of the kind that the curve was fitted to. "
        "Rainflow counting gives ranges, so it needs a curve fitted to ranges, which are twice the amplitudes."
    )
    if curve.limit:
        text += f" A stress at or below the fatigue limit, {number(curve.limit)}, does no damage."
    law = (f"N = 10⁶·({number(curve.strength)}/σ)ᵐ", f"m = {number(curve.slope)}")
    stresses = [stress for stress, _ in rows]
    reading = Step(text, law, figure(wohler_picture, curve, stresses))
    if all(stress <= curve.limit for stress in stresses):
        return [reading, Step("No cycle does any damage.", ("D = 0",))], 0.0
    lives = [(stress, count, curve.cycles(stress)) for stress, count in rows]
    table = [(number(stress), number(n), number(N), number(n / N)) for stress, n, N in lives]
    damage = sum(n / N for _, n, N in lives)
    adding = Step("Add the shares of life.", (f"D = Σ n/N = {number(damage)}",), table=(("σ", "n", "N", "n/N"), *table))
    return [reading, adding], damage


def _summing_for_detail(rows: Sequence[tuple[float, float]], detail: Detail) -> tuple[list[Step], float]:
    C, D, L = (sub("Δτ" if detail.shear else "Δσ", letter) for letter in "CDL")
    strength, knee, cutoff = (number(x) for x in (detail.strength, detail.knee, detail.cutoff))
    corners = [f"{D} = 0.7368·{strength} = {knee} MPa", f"{L} = 0.5493·{knee} = {cutoff} MPa"]
    law = f"N = 2×10⁶·({C}/Δσ)³ down to {D}, and then 5×10⁶·({D}/Δσ)⁵ down to {L}."
    if detail.shear:
        corners, law = [f"{L} = 0.4573·{strength} = {cutoff} MPa"], f"N = 2×10⁶·({C}/Δτ)⁵ down to {L}."
    curve = Step(law, (f"{C} = {strength} MPa", *corners), figure(detail_picture, detail))
    if all(size < detail.knee for size, _ in rows):
        return [curve, Step(f"Every range is below {knee} MPa, so no crack starts to grow.", ("D = 0",))], 0.0
    lives = [(size, count, detail.cycles(size)) for size, count in rows]
    table = [(number(size), number(n), number(N / 1e6), number(1e6 * n / N)) for size, n, N in lives]
    damage = sum(n / N for _, n, N in lives)
    header = ("Range, MPa", "n", "N, millions", "n/N, millionths")
    return [curve, Step("Add the shares of life.", (f"D = Σ n/N = {number(damage)}",), table=(header, *table))], damage


def miner(cycles: Any, detail: Detail | Wohler | float) -> Worked:
    """Miner's sum for a list of (range, count), or for what `sm.fatigue.rainflow` gives.

    `detail` is a category, a `Detail`, or the curve that `sm.fatigue.wohler` fits. That curve is read at the stresses
    as they are given, so they and its tests must be all ranges or all amplitudes.
    """
    steps, _ = _summing(spectrum(cycles), checked_curve(detail))
    return Worked("Miner's sum", tuple(steps))


def life(
    line: InfluenceLine,
    train: Train,
    *,
    stress: float,
    detail: Detail | Wohler | float,
    per_day: float,
    reverse: bool = False,
) -> Worked:
    """From an influence line to years of life; the arguments are those of `sm.fatigue.crossing`."""
    found = fatigue_life.crossing(line, train, stress=stress, detail=detail, per_day=per_day, reverse=reverse)
    counting, rows = _counting(found.reversals, True)
    summing, damage = _summing(rows, found.detail)
    years = 1 / (365 * found.per_day * damage) if damage else math.inf
    low, high = min(found.reversals), max(found.reversals)
    history = Step(
        "With the train at any place, the effect is ΣF·s over its axles. Roll it across, and note where that turns.",
        tuple(
            f"{sub('σ', end)} = {number(float(stress))}·({number(value / float(stress))}) = {number(value)} MPa"
            for end, value in (("max", high), ("min", low))
        ),
        line.picture,
    )
    formula = f"life = {frac('1', f'365·{number(found.per_day)}·{number(damage)}')} = {number(years)} years"
    ending = Step(
        "The life ends when the sum reaches 1." if damage else "The life is unlimited.", (formula,) * bool(damage)
    )
    steps = (history, *counting, *summing, ending)
    return Worked("The fatigue life of a detail", steps, (Comparison("D", damage, found.damage),))
