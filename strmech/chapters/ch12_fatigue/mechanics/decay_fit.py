"""One decaying harmonic, fitted by least squares to a part of a record."""

import math
from dataclasses import dataclass

import numpy as np

_SAMPLES_PER_CYCLE = 20
"""Denser samples are averaged in groups. The means of a decaying harmonic have the same period and damping."""

_WORST_MISFIT = 0.25
_LEAST_SIGNAL_TO_NOISE = 4.0
_WORST_UNCERTAINTY = 0.15
_LEAST_DECAY = 0.02
"""Over the whole part, the amplitude must fall by this share."""
_LARGEST_DECREMENT = 2.6
"""With more, under 8 % of the motion is left after one cycle: it is a knock, and not a vibration."""


@dataclass(frozen=True)
class DecayFit:
    """z = rest + amplitude·exp(−rate·τ)·cos(omega·τ − phase), where τ is the time since `start`.

    `misfit` is the r.m.s. error over the r.m.s. motion, and `shape_misfit` the part of it that is not random noise.
    `error` is the r.m.s. error itself, and `rate_error` the standard error of the rate.
    `amid_forcing` says that the rest of the record is shaken so much that this part may fade by chance.
    """

    start: float
    end: float
    rest: float
    amplitude: float
    rate: float
    omega: float
    phase: float
    misfit: float
    shape_misfit: float
    error: float
    rate_error: float
    amid_forcing: bool = False

    @property
    def period(self) -> float:
        return 2 * math.pi / self.omega

    @property
    def is_convincing(self) -> bool:
        """Whether the part is one decaying harmonic, clear enough of the noise to give its damping."""
        cycles = (self.end - self.start) / self.period
        decay = self.rate * (self.end - self.start)
        # Almost any motion fits for a cycle or two, and a slight decay may be no more than a fault of shape.
        allowed_misfit = _WORST_MISFIT * min(1, cycles / 3, 2 * decay)
        return (
            not self.amid_forcing
            and self.shape_misfit <= allowed_misfit
            and self.amplitude >= _LEAST_SIGNAL_TO_NOISE * self.error
            and self.rate * self.period <= _LARGEST_DECREMENT
            and decay >= _LEAST_DECAY
            and self.rate_error <= _WORST_UNCERTAINTY * self.rate
        )

    def envelope(self, times: np.ndarray) -> np.ndarray:
        return self.amplitude * np.exp(-self.rate * (times - self.start))

    def motion(self, times: np.ndarray) -> np.ndarray:
        return self.rest + self.envelope(times) * np.cos(self.omega * (times - self.start) - self.phase)

    def peak_times(self, start: float, end: float) -> np.ndarray:
        """The times of the peaks and valleys from `start` to `end`."""
        # The velocity is zero where tan(omega·τ − phase) = −rate/omega.
        one_peak = self.start + (self.phase - math.atan(self.rate / self.omega)) / self.omega
        half_period = self.period / 2
        first = math.ceil((start - one_peak) / half_period)
        last = math.floor((end - one_peak) / half_period)
        return one_peak + half_period * np.arange(first, last + 1)


def part_between(times: np.ndarray, start: float, end: float) -> slice:
    """The samples from `start` to `end`, both included."""
    return slice(int(np.searchsorted(times, start)), int(np.searchsorted(times, end, side="right")))


def fit_decay(times: np.ndarray, values: np.ndarray, period: float, rate: float) -> DecayFit:
    """The best fit to all these samples, starting from a guess at the `period` and the `rate` of decay."""
    from scipy.optimize import least_squares

    # Time is counted in periods, and the motion in units of its range, so that the units of the record do not matter.
    level = float(np.mean(values))
    size = float(np.ptp(values)) or 1.0
    cycles = (times[-1] - times[0]) / period
    group = max(1, int(len(times) / cycles / _SAMPLES_PER_CYCLE))
    t = _group_means((times - times[0]) / period, group)
    z = _group_means((values - level) / size, group)

    def shapes(decrement: float, angle_per_period: float) -> np.ndarray:
        fading = np.exp(-decrement * t)
        angle = angle_per_period * t
        return np.column_stack([fading * np.cos(angle), fading * np.sin(angle), np.ones(len(t))])

    def errors(guess: np.ndarray) -> np.ndarray:
        """For a given decay and frequency, the two amplitudes and the level of rest follow from a linear fit."""
        basis = shapes(*guess)
        return basis @ np.linalg.lstsq(basis, z, rcond=None)[0] - z

    first_guess = [float(np.clip(rate * period, 1e-4, _LARGEST_DECREMENT)), 2 * math.pi]
    limits = ([0, math.pi], [20, 4 * math.pi])
    best = least_squares(errors, first_guess, bounds=limits, xtol=1e-12, gtol=1e-12, max_nfev=40)
    cosine, sine, rest = np.linalg.lstsq(shapes(*best.x), z, rcond=None)[0].tolist()

    error_variance = float(np.mean(best.fun**2))
    motion_variance = float(np.mean((z - rest) ** 2)) or 1.0
    # Random noise changes from each sample to the next, which a second mode or a wrong law of decay hardly does.
    noise_variance = float(np.mean(np.diff(best.fun) ** 2)) / 2
    shape_variance = max(error_variance - noise_variance, 0.0)
    # Five constants are fitted, which leaves that many fewer samples to measure the error.
    unbiased_variance = error_variance * len(t) / max(len(t) - 5, 1)
    sensitivity = float(np.linalg.norm(best.jac[:, 0]))
    decrement_error = math.sqrt(unbiased_variance) / sensitivity if sensitivity else math.inf
    return DecayFit(
        start=float(times[0]),
        end=float(times[-1]),
        rest=level + size * rest,
        amplitude=size * math.hypot(cosine, sine),
        rate=float(best.x[0]) / period,
        omega=float(best.x[1]) / period,
        phase=math.atan2(sine, cosine),
        misfit=math.sqrt(error_variance / motion_variance),
        shape_misfit=math.sqrt(shape_variance / motion_variance),
        error=size * math.sqrt(unbiased_variance),
        rate_error=decrement_error / period,
    )


def _group_means(samples: np.ndarray, group: int) -> np.ndarray:
    whole_groups = len(samples) // group
    return samples[: whole_groups * group].reshape(whole_groups, group).mean(axis=1)
