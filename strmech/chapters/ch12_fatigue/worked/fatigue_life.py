"""Rainflow counting on a stack, Miner's sum, and the life of a bridge."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from strmech.chapters.ch03_influence.mechanics.triangles import axles_on
from strmech.chapters.ch12_fatigue.figures.fatigue import detail_picture, reversals_picture, wohler_picture
from strmech.chapters.ch12_fatigue.mechanics import fatigue_counting, fatigue_life
from strmech.chapters.ch12_fatigue.mechanics.fatigue_counting import reversals, spectrum
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Wohler
from strmech.chapters.ch12_fatigue.mechanics.fatigue_life import Detail, checked_curve
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.moving_loads import Train
from strmech.core.statics.influence import InfluenceLine
from strmech.core.text import factor, frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

_MINER = "By Miner's rule, n cycles use the fraction n/N of the life. Add these fractions, to get the damage D."

_MOST_LIVES_WRITTEN = 6
"""The lives of any further ranges appear only in the table."""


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
            "Put them on a stack, one by one. Count a range Y when the next range X is at least as large: "
            "as half a cycle if it starts at the "
            "bottom of the stack, and otherwise as a whole cycle. Remove it from the stack. "
            "Each range that remains at the end is half a cycle.",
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
    return Worked(
        "Rainflow counting", (*steps, Step("Add up the cycles that have equal ranges.", table=table)), tuple(comparison)
    )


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
    adding = Step(_MINER, (f"D = Σ n/N = {number(damage)}",), table=(("σ", "n", "N", "n/N"), *table))
    return [reading, adding], damage


def _summing_for_detail(rows: Sequence[tuple[float, float]], detail: Detail) -> tuple[list[Step], float]:
    C, D, L = (sub("Δτ" if detail.shear else "Δσ", letter) for letter in "CDL")
    strength, knee, cutoff = (number(x) for x in (detail.strength, detail.knee, detail.cutoff))
    text = (
        f"The detail category gives {C}, the stress range for two million cycles. From it, find the constant-amplitude "
        f"fatigue limit {D}, at five million cycles, and the cut-off limit {L}, at a hundred million."
    )
    corners = [
        f"{D} = 0.7368·{C} = 0.7368·{strength} = {knee} MPa",
        f"{L} = 0.5493·{D} = 0.5493·{knee} = {cutoff} MPa",
    ]
    if detail.shear:
        text = (
            f"The detail category gives {C}, the stress range for two million cycles. "
            f"From it, find the cut-off limit {L}, at a hundred million."
        )
        corners = [f"{L} = 0.4573·{C} = 0.4573·{strength} = {cutoff} MPa"]
    curve = Step(text, (f"{C} = {strength} MPa", *corners), figure(detail_picture, detail))
    if all(size < detail.knee for size, _ in rows):
        return [curve, Step(f"Every range is below {knee} MPa, so no crack starts to grow.", ("D = 0",))], 0.0
    lives = [(size, count, detail.cycles(size)) for size, count in rows]
    table = [(number(size), number(n), number(N / 1e6), number(1e6 * n / N)) for size, n, N in lives]
    damage = sum(n / N for _, n, N in lives)
    header = ("Range, MPa", "n", "N, millions", "n/N, millionths")
    reading = Step(
        "Find the number of cycles to failure N for each stress range, from the part of the S-N curve that it lies on.",
        tuple(_life_formula(size, detail) for size, _ in rows[:_MOST_LIVES_WRITTEN]),
    )
    adding = Step(_MINER, (f"D = Σ n/N = {number(damage)}",), table=(header, *table))
    return [curve, reading, adding], damage


def _life_formula(size: float, detail: Detail) -> str:
    """The cycles to failure at one stress range, in symbols and in numbers."""
    symbol = "Δτ" if detail.shear else "Δσ"
    cycles = detail.cycles(size)
    if math.isinf(cycles):
        return f"{symbol} = {number(size)} MPa is below {sub(symbol, 'L')}:  N = ∞"
    if detail.shear:
        millions, letter, reference, exponent = 2, "C", detail.strength, "⁵"
    elif size >= detail.knee:
        millions, letter, reference, exponent = 2, "C", detail.strength, "³"
    else:
        millions, letter, reference, exponent = 5, "D", detail.knee, "⁵"
    return (
        f"N = {millions}×10⁶·({sub(symbol, letter)}/{symbol}){exponent} = "
        f"{millions}×10⁶·({number(reference)}/{number(size)}){exponent} = {number(cycles / 1e6)}×10⁶"
    )


def miner(cycles: Any, detail: Detail | Wohler | float) -> Worked:
    """Miner's sum for a list of (range, count), or for what `sm.fatigue.rainflow` gives.

    `detail` is a category, a `Detail`, or the curve that `sm.fatigue.wohler` fits. That curve is read at the stresses
    as they are given, so they and its tests must be all ranges or all amplitudes.
    """
    steps, _ = _summing(spectrum(cycles), checked_curve(detail))
    return Worked("Miner's sum", tuple(steps))


def _loads_times_ordinates(
    line: InfluenceLine, train: Train, positions: Sequence[float], effect: float, *, reverse: bool
) -> str:
    """The terms of ΣF·s at whichever position gives this effect; "" if none does, as can be on a curved line."""
    if not effect:
        return ""
    # The line may jump under an axle, so look just before and just after each position.
    nudge = 10 * tolerances.SAME_POINT * line.length
    for position in positions:
        for side in (-nudge, nudge):
            axles = axles_on(line.length, train, position + side, reverse=reverse)
            terms = [(axle.force, float(line(axle.position))) for axle in axles]
            if math.isclose(sum(F * s for F, s in terms), effect, rel_tol=1e-5):
                shown = [(F, s) for F, s in terms if abs(F * s) > 1e-6 * abs(effect)]
                return " + ".join(f"{number(F)}·{factor(s)}" for F, s in shown)
    return ""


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
    extremes = []
    for end, value in (("max", high), ("min", low)):
        effect = value / float(stress)
        if products := _loads_times_ordinates(line, train, found.history.breaks, effect, reverse=reverse):
            extremes.append(f"ΣF·s = {products} = {number(effect)}")
        extremes.append(f"{sub('σ', end)} = σ₁·ΣF·s = {number(float(stress))}·{factor(effect)} = {number(value)} MPa")
    history = Step(
        "With the train at any position, the effect is ΣF·s: the sum of each axle load F times the ordinate s of the "
        "influence line under it. A unit effect causes the stress σ₁. Move the train across, and note each peak and "
        "valley of the stress.",
        tuple(extremes),
        line.picture,
    )
    if damage:
        in_numbers = frac("1", f"365·{number(found.per_day)}·{number(damage)}")
        ending = Step(
            "D is the damage from one crossing, and there are t crossings a day. "
            "The life ends when the total damage reaches 1.",
            (f"life = {frac('1', '365·t·D')} = {in_numbers} = {number(years)} years",),
        )
    else:
        ending = Step("The life is unlimited.")
    steps = (
        *staged("Stress history", [history]),
        *staged("Rainflow counting", counting),
        *staged("Damage from one crossing", summing),
        *staged("Fatigue life", [ending]),
    )
    return Worked("The fatigue life of a detail", steps, (Comparison("D", damage, found.damage),))
