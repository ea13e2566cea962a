"""Damping identified from a record of free vibration."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, convert
from strmech.chapters.ch12_fatigue.mechanics.decay_fit import DecayFit, part_between
from strmech.chapters.ch12_fatigue.mechanics.decay_search import fit_free_decays
from strmech.chapters.ch12_fatigue.mechanics.records import series
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import Pictured
from strmech.core.text import number

_LEAST_SAMPLES = 10


@dataclass(frozen=True, eq=False, repr=False)
class Decay(Pictured):
    """One decaying harmonic about the level `rest`, fitted to the part of a record from the time `start` to `end`.

    `times` and `values` are the whole record. `peaks` are the indices of the peaks and valleys within the part, and
    `misfit` is the r.m.s. error there over the r.m.s. motion.
    """

    times: np.ndarray
    values: np.ndarray
    peaks: tuple[int, ...]
    friction: Sorokin
    period: float
    rest: float
    misfit: float
    start: float = -math.inf
    end: float = math.inf

    def __repr__(self) -> str:
        measures = f"period {number(self.period, 3)}, decrement {number(self.friction.delta, 3)}"
        return f"<Decay: {measures}, fitted {part_in_words(self)}>"


def part_in_words(decay: Decay) -> str:
    """Which part of the record was fitted, with digits enough to tell one peak from the next."""
    start = max(decay.start, decay.times[0])
    end = min(decay.end, decay.times[-1])
    periods = max(abs(start), abs(end)) / decay.period
    digits = max(3, math.ceil(math.log10(periods)) + 2)
    start, end = (zero_if_noise(time, tolerances.SAME_POINT * decay.period) for time in (start, end))
    return f"from t = {number(start, digits)} to {number(end, digits)}"


def decrement(first: float, later: float, cycles: float = 1) -> float:
    """The logarithmic decrement, from two amplitudes that are `cycles` apart."""
    first, later = fields.positive(first, "decrement", "first"), fields.positive(later, "decrement", "later")
    if later >= first:
        raise ModelError(f"decrement: the later amplitude, {later:g}, is not the smaller. Give the earlier one first.")
    return math.log(first / later) / fields.positive(cycles, "decrement", "cycles")


def cycle_amplitude(first: float, second: float) -> float:
    """The amplitude to which the decrement between two successive peaks belongs."""
    delta = decrement(first, second)
    return math.sqrt((float(first) ** 2 - float(second) ** 2) / (2 * delta))


def identify(times: Any, values: Any, *, start: float | None = None, end: float | None = None) -> Decay:
    """The period and damping of one mode, from the free decay within a record.

    Rest, the impact, the noise at the end and any other impact are found and left out; the result says and draws which
    part is used. To choose the part yourself, give the time of its `start`, of its `end`, or both.

    >>> t = np.arange(0, 20, 0.01)
    >>> z = np.where(t > 3, np.exp(-0.2 * (t - 3)) * np.sin(2 * np.pi * (t - 3)), 0)
    >>> identify(t, 9.81 + z, start=4, end=12)
    <Decay: period 1, decrement 0.2, fitted from t = 4 to 12>
    """
    times = series(times, "identify", "times")
    values = series(values, "identify", "values")
    if len(times) != len(values) or len(times) < _LEAST_SAMPLES or (np.diff(times) <= 0).any():
        raise ModelError("identify needs ten or more increasing times, and one value for each.")
    part = _chosen_part(times, start, end)

    has_whole_cycle = False
    for fit in fit_free_decays(times[part], values[part], find_start=start is None, find_end=end is None):
        peaks = _peaks(times, values, fit)
        if len(peaks) < 3:
            continue
        has_whole_cycle = True
        if fit.is_convincing:
            friction = convert(delta=fit.rate * fit.period)
            rest = zero_if_noise(fit.rest, tolerances.NEGLIGIBLE * fit.amplitude)
            return Decay(times, values, peaks, friction, fit.period, rest, fit.misfit, fit.start, fit.end)

    is_whole_record = start is None and end is None
    if is_whole_record and not has_whole_cycle:
        raise ModelError(
            "identify: no whole cycle of five samples or more follows the largest amplitude. "
            "Record a free vibration for longer, or sample it faster."
        )
    subject = "the record" if is_whole_record else "the chosen part of the record"
    raise ModelError(
        f"identify: {subject} is not one decaying harmonic. Keep only the free vibration, in one mode, after the "
        "load has gone: plot the record, and give the times of that part as start= and end=."
    )


def _chosen_part(times: np.ndarray, start: float | None, end: float | None) -> slice:
    """The samples from `start` to `end`. An end that is not given is that of the record."""
    first = times[0] if start is None else fields.number(start, "identify", "start")
    last = times[-1] if end is None else fields.number(end, "identify", "end")
    slack = tolerances.SAME_POINT * (times[-1] - times[0])
    part = part_between(times, first - slack, last + slack)
    if part.stop - part.start < _LEAST_SAMPLES:
        raise ModelError(
            f"identify: there are fewer than ten samples from start = {first:.12g} to end = {last:.12g}. Both are "
            f"times, with start the earlier, and the record runs from {times[0]:.12g} to {times[-1]:.12g}."
        )
    # A round number a little past the end is natural. One far past it is in other units, or counts samples.
    length = times[-1] - times[0]
    if first < times[0] - length or last > times[-1] + length:
        raise ModelError(
            f"identify: start and end are times within the record, which runs from {times[0]:.12g} to "
            f"{times[-1]:.12g}, not from {first:.12g} to {last:.12g}. Give them in the units of its times."
        )
    return part


def _peaks(times: np.ndarray, values: np.ndarray, fit: DecayFit) -> tuple[int, ...]:
    """The index of the highest sample near each peak of the fit, and of the lowest near each valley."""
    reach = fit.period / 4
    instants = fit.peak_times(fit.start - reach / 2, fit.end)
    are_crests = fit.motion(instants) > fit.rest
    peaks = []
    for instant, is_crest in zip(instants, are_crests):
        near = part_between(times, max(instant - reach, fit.start), min(instant + reach, fit.end))
        if near.start == near.stop:  # a gap in the record, after which peaks could not be counted
            break
        extreme = np.argmax(values[near]) if is_crest else np.argmin(values[near])
        peaks.append(near.start + int(extreme))
    return tuple(peaks)
