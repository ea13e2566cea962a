"""Damping identified from a record of free vibration."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, convert
from strmech.chapters.ch12_fatigue.mechanics.records import series
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.showing import Pictured
from strmech.core.text import number

if TYPE_CHECKING:
    pass

_QUIET = 0.08
"""Swings under this share of the largest are taken for noise."""
_WORST_MISFIT = 0.25


@dataclass(frozen=True, eq=False, repr=False)
class Decay(Pictured):
    """One decaying harmonic about the level `rest`, fitted to a record from its largest swing on.

    `peaks` are the indices of the crests and troughs, and `misfit` the r.m.s. error over the r.m.s. motion.
    """

    times: np.ndarray
    values: np.ndarray
    peaks: tuple[int, ...]
    friction: Sorokin
    period: float
    rest: float
    misfit: float

    def __repr__(self) -> str:
        return f"<Decay: period {number(self.period, 3)}, decrement {number(self.friction.delta, 3)}>"


def decrement(first: float, later: float, cycles: float = 1) -> float:
    """The logarithmic decrement, from two amplitudes that are `cycles` apart."""
    first, later = fields.positive(first, "decrement", "first"), fields.positive(later, "decrement", "later")
    if later >= first:
        raise ModelError(f"decrement: the later amplitude, {later:g}, is not the smaller. Give the earlier one first.")
    return math.log(first / later) / fields.positive(cycles, "decrement", "cycles")


def cycle_amplitude(first: float, second: float) -> float:
    """The amplitude to which the decrement between two successive crests belongs."""
    delta = decrement(first, second)
    return math.sqrt((float(first) ** 2 - float(second) ** 2) / (2 * delta))


def _peaks(motion: np.ndarray) -> list[int]:
    peaks = [int(np.argmax(np.abs(motion)))]
    for i in np.flatnonzero(np.abs(motion) > _QUIET * abs(motion[peaks[0]])).tolist():
        if i > peaks[-1] and motion[i] * motion[peaks[-1]] < 0:
            peaks.append(i)
        elif i > peaks[-1] and abs(motion[i]) > abs(motion[peaks[-1]]):
            peaks[-1] = i
    # A swing that the end of the record cuts short has no peak.
    return [i for i in peaks if i < len(motion) - 1]


def _fit(t: np.ndarray, z: np.ndarray, rate: float, p: float) -> tuple[float, float, float, float]:
    """The rate of decay, the circular frequency, the level of rest and the misfit."""
    from scipy.optimize import least_squares

    def linear_part(guess: Any) -> tuple[np.ndarray, float]:
        fading = np.exp(-guess[0] * t)
        shapes = np.column_stack([fading * np.cos(guess[1] * t), fading * np.sin(guess[1] * t), np.ones(len(t))])
        weights = np.linalg.lstsq(shapes, z, rcond=None)[0]
        return shapes @ weights - z, float(weights[2])

    best = least_squares(lambda guess: linear_part(guess)[0], [max(rate, 1e-3), p], bounds=(0, np.inf), xtol=1e-12).x
    errors, rest = linear_part(best)
    return float(best[0]), float(best[1]), rest, float(np.linalg.norm(errors) / np.linalg.norm(z - rest))


def identify(times: Any, values: Any) -> Decay:
    """The period and damping of one mode. The record may have noise, an offset, and a quiet stretch at the start."""
    times, values = series(times, "identify", "times"), series(values, "identify", "values")
    if len(times) != len(values) or len(times) < 10 or (np.diff(times) <= 0).any():
        raise ModelError("identify needs ten or more increasing times, and one value for each.")
    level = float(np.median(values))
    peaks = _peaks(values - level)
    if len(peaks) < 3 or peaks[-1] - peaks[0] < 2.5 * (len(peaks) - 1):
        raise ModelError(
            "identify: no whole cycle of five samples or more follows the largest swing. "
            "Record a free vibration for longer, or sample it faster."
        )
    # The fit is made in units of the first swing, and of the time between two peaks.
    kept, size = slice(peaks[0], peaks[-1] + 1), abs(values[peaks[0]] - level)
    half = float(np.median(np.diff(times[peaks])))
    t, z = (times[kept] - times[peaks[0]]) / half, (values[kept] - level) / size
    swings = np.abs(values[peaks] - level) >= 0.2 * size
    clear = max(2, int(np.argmin(np.append(swings, False))) - 1)
    p = math.pi * clear * half / (times[peaks[clear]] - times[peaks[0]])
    rate, p, rest, misfit = _fit(t, z, -math.log(abs(z[-1])) / t[-1], p)
    if misfit > _WORST_MISFIT or rate * t[-1] < 0.02:
        raise ModelError(
            "identify: the record is not one decaying harmonic. Keep only the free vibration, in one mode, after the "
            "load has gone."
        )
    friction = convert(delta=2 * math.pi * rate / p)
    return Decay(times, values, tuple(peaks), friction, 2 * math.pi * half / p, level + rest * size, misfit)
