"""Finding the free decay within a record that also holds rest, the strike, noise and perhaps further strikes.

1. The spectrum of the record gives the period.
2. A window of one period slides along the record, and measures the amplitude and phase of the motion of that period.
3. The decay starts where the amplitude is largest. It ends in noise, or where the motion is disturbed again.
4. A decaying harmonic is fitted. The first half cycles are left out for as long as they stray from it.
"""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice, pairwise

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.decay_fit import DecayFit, fit_decay, part_between

LEAST_SAMPLES_PER_CYCLE = 5

_QUIET = 0.08
"""The decay ends when its amplitude has fallen to this share, if noise has not ended it before."""

_STEPS = 8
"""The window moves by one period in so many steps."""

_SLIGHTEST_DISTURBANCE = 0.08
"""A change of less than this share of the present amplitude is not taken for a new strike."""

_CLEAR_OF_FORCING = 10
_CLOSE_ENOUGH = 0.01
_PERIODS_TRIED = 4
_STRIKES_TRIED = 4
_REFITS = 4


@dataclass(frozen=True)
class _Stretch:
    """Where a decay may lie, with a first guess at its period and its rate.

    `noise` is how far the amplitude usually strays, in one period of the record, from that of a free vibration.
    """

    start: float
    end: float
    period: float
    rate: float
    noise: float


def fit_free_decays(times: np.ndarray, values: np.ndarray, *, find_start: bool, find_end: bool) -> Iterator[DecayFit]:
    """A fit to each part of the record that may be a free decay, the likeliest first.

    Without `find_start` every part starts with the record, and without `find_end` it ends with the record.
    """
    motion = values - np.median(values)
    for period in islice(_strong_periods(times, motion), _PERIODS_TRIED):
        fits = []
        for stretch in _stretches(times, motion, period, find_start):
            end = stretch.end if find_end else float(times[-1])
            if find_start:
                fit = _fit_after_strike(times, values, stretch, end)
            else:
                fit = _fit_between(times, values, stretch.start, end, stretch.period, stretch.rate)
            if fit is None:
                continue
            # Wind or traffic gives swells that fade by chance. A short part must stand well clear of such forcing.
            is_short = fit.end - fit.start < (times[-1] - times[0]) / 2
            if find_start and is_short and fit.amplitude < _CLEAR_OF_FORCING * stretch.noise:
                fit = replace(fit, amid_forcing=True)
            fits.append(fit)
        # Of several strikes, the one that gives the damping most closely comes first.
        yield from sorted(fits, key=_uncertainty)


def _uncertainty(fit: DecayFit) -> float:
    """The relative error of the damping. All fits that are close enough tie, so that the strongest strike wins."""
    if fit.rate <= 0:
        return math.inf
    return max(fit.rate_error / fit.rate, _CLOSE_ENOUGH)


def _strong_periods(times: np.ndarray, motion: np.ndarray) -> Iterator[float]:
    """The periods at the peaks of the spectrum, the highest peak first."""
    from scipy import fft

    even_times, interval = np.linspace(times[0], times[-1], len(times), retstep=True)
    even_motion = np.interp(even_times, times, motion)
    # Padding with zeros gives finer steps of frequency, which a short record needs.
    length = fft.next_fast_len(max(2 * len(times), 2**14), real=True)
    spectrum = np.abs(fft.rfft(even_motion, length))
    frequencies = fft.rfftfreq(length, interval)
    lowest = 1.2 / (times[-1] - times[0])
    highest = 1.05 / (LEAST_SAMPLES_PER_CYCLE * interval)
    # Drift, or a load that is held and let go, raises the low end of the spectrum, so that end is weighted down.
    heights = np.where((frequencies >= lowest) & (frequencies <= highest), spectrum * np.sqrt(frequencies), 0.0)
    while heights.any():
        frequency = frequencies[np.argmax(heights)]
        yield float(1 / frequency)
        heights[(frequencies > frequency / 1.4) & (frequencies < frequency * 1.4)] = 0


def _sliding_amplitudes(times: np.ndarray, motion: np.ndarray, period: float) -> np.ndarray:
    """The complex amplitude of the harmonic of this period, in the window that starts at each step.

    It is the first Fourier coefficient over the window, so an offset drops out, and most of the noise with it.
    """
    elapsed = times - times[0]
    areas = np.diff(elapsed) * (motion[1:] + motion[:-1]) / 2
    integral = np.concatenate([[0.0], np.cumsum(areas)])
    step = period / _STEPS
    edges = step * np.arange(int(elapsed[-1] / step) + 1)
    means = np.diff(np.interp(edges, elapsed, integral)) / step
    turning = np.exp(-2j * np.pi * np.arange(len(means)) / _STEPS)
    return np.convolve(means * turning, np.full(_STEPS, 2 / _STEPS), mode="valid")


def _stretches(times: np.ndarray, motion: np.ndarray, period: float, find_start: bool) -> Iterator[_Stretch]:
    """The stretch that follows each strike, the strongest first."""
    amplitudes = _sliding_amplitudes(times, motion, period)
    untried = np.abs(amplitudes)
    step = period / _STEPS
    # Between coarse samples the motion is known only roughly, which must not pass for a disturbance.
    samples_per_cycle = len(times) * period / (times[-1] - times[0])
    slightest = _SLIGHTEST_DISTURBANCE + 3 / samples_per_cycle**2
    for _ in range(_STRIKES_TRIED if find_start else 1):
        first = int(np.argmax(untried)) if find_start else 0
        if not untried[first]:
            return
        strike = first
        if find_start:
            first += _steady_steps(np.abs(amplitudes[first:]))
        ratio = _ratio_per_period(amplitudes[first:])
        last = first + _last_free_step(amplitudes[first:], ratio, slightest)
        # The phase gains on the window, or loses, by as much as the period of the spectrum is out.
        true_period = period / (1 + cmath.phase(ratio) / (2 * math.pi))
        rate = -math.log(min(max(abs(ratio), 0.01), 1)) / period
        start = times[0] + first * step
        end = times[0] + last * step + period
        noise = float(np.median(_surprises(amplitudes, ratio))) if len(amplitudes) > _STEPS else 0.0
        yield _Stretch(start, end, true_period, rate, noise)
        untried[max(strike - 2 * _STEPS, 0) : last + _STEPS] = 0


def _first_true(flags: np.ndarray) -> int:
    """The index of the first flag that is set, or the number of flags if none is."""
    return int(np.argmax(flags)) if flags.any() else len(flags)


def _steady_steps(sizes: np.ndarray) -> int:
    """For how many steps a shaker, or a gauge at the end of its range, holds the amplitude before it starts to fall."""
    down_to_half = _first_true(sizes < 0.45 * sizes[0])
    if down_to_half == len(sizes):
        return 0
    still_high = int(np.flatnonzero(sizes[:down_to_half] >= 0.9 * sizes[0])[-1])
    # A free decay loses its first tenth in 0.15 of the time in which it then halves.
    expected = 0.15 * (down_to_half - still_high)
    return still_high if still_high > 2 * expected + _STEPS else 0


def _ratio_per_period(amplitudes: np.ndarray) -> complex:
    """The factor by which a period multiplies the complex amplitude, early in the decay."""
    # The first window may hold the strike itself.
    skipped = _STEPS if len(amplitudes) > 3 * _STEPS else 0
    amplitudes = amplitudes[skipped:]
    sizes = np.abs(amplitudes)
    count = min(_first_true(sizes <= 0.4 * sizes[0]), len(amplitudes) - _STEPS)
    if count < 1:
        return complex(0.5)
    ratios = amplitudes[_STEPS : _STEPS + count] / amplitudes[:count]
    # Medians pay no heed to a second strike.
    return cmath.rect(float(np.median(np.abs(ratios))), float(np.median(np.angle(ratios))))


def _surprises(amplitudes: np.ndarray, ratio: complex) -> np.ndarray:
    """In a free decay each amplitude follows from that of a period before. These are the parts that do not follow."""
    return np.abs(amplitudes[_STEPS:] - ratio * amplitudes[:-_STEPS])


def _last_free_step(amplitudes: np.ndarray, ratio: complex, slightest: float) -> int:
    """The last window clear of the noise, and before any disturbance of more than the `slightest` share."""
    if len(amplitudes) <= 2 * _STEPS:
        return len(amplitudes) - 1
    sizes = np.abs(amplitudes)
    surprises = _surprises(amplitudes, ratio)
    noise = float(np.median(surprises))
    first_size = min(sizes[0], sizes[_STEPS] / max(abs(ratio), 0.1))  # without the spike of the strike
    floor = max(_QUIET * first_size, min(3 * noise, 0.3 * first_size))

    loud = _first_true(sizes < floor)
    usual_surprise = max(noise, float(np.median(surprises[: max(loud, 1)])))
    disturbed = surprises > np.maximum(5 * usual_surprise, slightest * np.maximum(sizes[:-_STEPS], floor))
    # The strike itself disturbs the first windows.
    calm = _first_true(~disturbed)
    disturbed[: calm + _STEPS] = False
    undisturbed = len(sizes)
    if disturbed.any():
        # A disturbance is noticed only once it is well inside the later window, so go back by most of a period.
        undisturbed = _first_true(disturbed) + _STEPS // 4

    # The amplitude of two beating modes dips and recovers, so only a long silence ends the motion.
    above = np.flatnonzero(sizes[:undisturbed] >= floor)
    if not len(above):
        return 0
    silences = np.diff(above) > max(loud, 2 * _STEPS)
    return int(above[_first_true(silences)])


def _fit_between(
    times: np.ndarray, values: np.ndarray, start: float, end: float, period: float, rate: float
) -> DecayFit | None:
    """The fit to this part, or None if it holds no whole cycle with enough samples."""
    part = part_between(times, start, end)
    count = part.stop - part.start
    if count <= LEAST_SAMPLES_PER_CYCLE:
        return None
    cycles = (times[part.stop - 1] - times[part.start]) / period
    if cycles < 0.9 or count < 0.95 * LEAST_SAMPLES_PER_CYCLE * cycles:
        return None
    return fit_decay(times[part], values[part], period, rate)


def _fit_after_strike(times: np.ndarray, values: np.ndarray, stretch: _Stretch, end: float) -> DecayFit | None:
    """The fit from the first peak at which the spike and the higher modes of the strike have died away."""
    period = stretch.period
    # The first fit keeps well clear of the strike, as far as the length of the stretch allows.
    spare = max(stretch.end - stretch.start - 1.5 * period, 0)
    start = stretch.start + min(period, spare)
    fit = _fit_between(times, values, start, end, period, stretch.rate)
    earliest = max(stretch.start - period / 2, times[0] - period / 20)
    latest = stretch.start + min(spare, max((stretch.end - stretch.start) / 2, 1.5 * period))
    for _ in range(_REFITS):
        if fit is None:
            return None
        better_start = _first_clean_peak(times, values, fit, earliest, latest)
        if better_start is None or better_start == fit.start:
            break
        fit = _fit_between(times, values, better_start, end, fit.period, fit.rate) or fit
    return fit


def _first_clean_peak(
    times: np.ndarray, values: np.ndarray, fit: DecayFit, earliest: float, latest: float
) -> float | None:
    """The time of the sample at the first peak after which a whole cycle follows the fit; at worst, near `latest`."""
    peaks = fit.peak_times(earliest, fit.end)
    if len(peaks) < 3:
        return None
    edges = nearest_samples(times, peaks)
    part = slice(edges[0], edges[-1] + 1)
    squared_errors = (values[part] - fit.motion(times[part])) ** 2
    half_cycles = [squared_errors[a - edges[0] : b - edges[0] + 1] for a, b in pairwise(edges)]
    errors = np.sqrt([half_cycle.mean() for half_cycle in half_cycles])

    noise = np.median(errors[len(errors) // 2 :])
    is_clean = errors <= np.maximum(2 * noise, 0.02 * fit.envelope(peaks[1:]))
    first_clean = _first_true(is_clean[:-1] & is_clean[1:])
    last_allowed = max(int(np.searchsorted(peaks, latest, side="right")) - 1, 0)
    return float(times[edges[min(first_clean, last_allowed)]])


def nearest_samples(times: np.ndarray, instants: np.ndarray) -> list[int]:
    """The index of the sample nearest to each instant."""
    after = np.clip(np.searchsorted(times, instants), 1, len(times) - 1)
    earlier_is_nearer = instants - times[after - 1] < times[after] - instants
    return np.where(earlier_is_nearer, after - 1, after).tolist()
