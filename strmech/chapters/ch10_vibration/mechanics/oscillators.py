"""A mass on a spring, with viscous damping, and its response to each kind of load."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch10_vibration.mechanics import integrals
from strmech.chapters.ch10_vibration.mechanics.factors import GRAVITY, dynamic_factor, impact_factor, phase_lag
from strmech.chapters.ch10_vibration.mechanics.integrals import Array, History
from strmech.chapters.ch10_vibration.mechanics.motion import Motion, instants
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum
from strmech.core.text import ascii_number

OUTLINES = {"rectangle": ((0, 1), (1, 1)), "triangle": ((0, 0.5, 1), (0, 1, 0)), "blast": ((0, 1), (1, 0))}
"""The corners of the straight-sided pulses: shares of the duration, and of the force."""
SHAPES = (*OUTLINES, "half sine")
_PLACE = "The oscillator"


class Steady(NamedTuple):
    """The motion amplitude·sin(θt − lag) that remains under a harmonic force."""

    ratio: float
    factor: float
    lag: float
    amplitude: float


class Impact(NamedTuple):
    """Two masses after a plastic impact: their `speed`, the fraction of kinetic energy `kept`, and the first peak.

    `deflection` and `force` are additional to those that the struck mass causes at rest.
    """

    speed: float
    kept: float
    omega: float
    deflection: float
    force: float


@dataclass(frozen=True, repr=False)
class Oscillator:
    """`flexibility` is the displacement under a unit force, and `gamma` is 2α/ω: twice the damping ratio.

    Displacements are measured from the position of rest, and are positive the way a positive force acts.

    >>> Oscillator(mass=2, flexibility=0.005).omega
    10.0
    """

    mass: float
    flexibility: float
    gamma: float = 0.0

    def __post_init__(self) -> None:
        for key in ("mass", "flexibility", "gamma"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), _PLACE, key, or_zero=key == "gamma"))
        if self.gamma >= 2:
            raise ModelError(
                f"{_PLACE}: with gamma = {self.gamma:g} the mass returns to rest without vibrating. "
                "Give a gamma below 2; a damping ratio of 5 % is gamma=0.1."
            )

    @property
    def omega(self) -> float:
        return 1 / math.sqrt(self.mass * self.flexibility)

    @property
    def period(self) -> float:
        return 2 * math.pi / self.omega

    @property
    def frequency(self) -> float:
        return 1 / self.period

    @property
    def resonant_speed(self) -> float:
        """In revolutions per minute, if time is in seconds."""
        return 60 * self.frequency

    @property
    def alpha(self) -> float:
        return self.gamma * self.omega / 2

    @property
    def damped_omega(self) -> float:
        return self.omega * math.sqrt(1 - self.gamma**2 / 4)

    @property
    def decrement(self) -> float:
        """The logarithm of the ratio of two peaks that are one period apart."""
        return 2 * math.pi * self.alpha / self.damped_omega

    @property
    def _root(self) -> complex:
        return complex(-self.alpha, self.damped_omega)

    def _end(self, until: float | None, usual: float) -> float:
        return usual if until is None else fields.positive(until, "The motion", "until")

    def _gravity(self, g: float | None, place: str) -> float:
        return GRAVITY if g is None else fields.positive(g, place, "g")

    def _motion(self, forced: History, until: float, y0: float = 0, v0: float = 0, theta: float = 0) -> Motion:
        root = self._root
        start = fields.number(v0, "The motion", "v0") - root.conjugate() * fields.number(y0, "The motion", "y0")
        shortest = 2 * math.pi / max(self.omega, theta)
        return Motion(lambda t: start * np.exp(root * t) + forced(t) / self.mass, root, shortest, until)

    def free(self, y0: float = 0, v0: float = 0, *, until: float | None = None) -> Motion:
        """The motion from a displacement and a velocity, with no load."""
        return self._motion(np.zeros_like, self._end(until, 5 * self.period), y0, v0)

    def amplitude_and_phase(self, y0: float = 0, v0: float = 0) -> tuple[float, float]:
        """C and φ of the free motion C·exp(−αt)·sin(ω_d·t + φ)."""
        y0, v0 = fields.number(y0, "The motion", "y0"), fields.number(v0, "The motion", "v0")
        sine = net_sum([v0, self.alpha * y0]) / self.damped_omega
        return math.hypot(y0, sine), math.atan2(y0, sine)

    def harmonic(
        self, force: float, theta: float, *, y0: float = 0, v0: float = 0, until: float | None = None
    ) -> Motion:
        """The whole motion under force·sin θt, start-up included."""
        force, theta = fields.number(force, _PLACE, "force"), fields.positive(theta, _PLACE, "theta")
        end = self._end(until, max(12 * self.period, 2 * math.pi / theta))
        return self._motion(integrals.of_sine(self._root, force, theta), end, y0, v0, theta)

    def steady(self, force: float, theta: float) -> Steady:
        """What remains of `harmonic` when the free part has decayed."""
        ratio = fields.positive(theta, _PLACE, "theta", or_zero=True) / self.omega
        factor, static = dynamic_factor(ratio, self.gamma), fields.number(force, _PLACE, "force") * self.flexibility
        return Steady(ratio, factor, phase_lag(ratio, self.gamma), factor * static)

    def greatest_deflection(self, weight: float, force: float, theta: float) -> float:
        """The deflection under a weight, plus the steady amplitude under a harmonic force."""
        weight = fields.positive(weight, _PLACE, "weight", or_zero=True)
        return weight * self.flexibility + abs(self.steady(force, theta).amplitude)

    def sudden(self, force: float, *, until: float | None = None) -> Motion:
        """The motion under a force that is applied at once and left on."""
        force, root = fields.number(force, _PLACE, "force"), self._root
        return self._motion(lambda t: force * np.expm1(root * t) / root, self._end(until, 3 * self.period))

    def pulse(self, force: float, duration: float, shape: str = "rectangle", *, until: float | None = None) -> Motion:
        """The motion under a "rectangle", "triangle", "blast" or "half sine" whose greatest value is `force`."""
        force, duration = fields.number(force, "The pulse", "force"), fields.positive(duration, "The pulse", "duration")
        shape, end = fields.choice(shape, SHAPES, "The pulse", "shape"), self._end(until, duration + 2 * self.period)
        if shape in OUTLINES:
            times, values = np.array(OUTLINES[shape])
            return self.duhamel((times * duration, values * force), until=end)
        sine = integrals.of_sine(self._root, force, math.pi / duration)
        return self._motion(lambda t: sine(t) + sine(np.maximum(t - duration, 0)), end)

    def duhamel(
        self,
        load: Callable[[float], float] | Sequence[Sequence[float] | Array],
        *,
        y0: float = 0,
        v0: float = 0,
        until: float | None = None,
    ) -> Motion:
        """The motion under any load: a function of time, which needs `until`, or samples (times, forces).

        Samples are joined by straight lines, and the force is zero before and after them. A function is searched in
        steps of a sixteenth of a period or less, so give a spike much shorter than that as samples.
        """
        if not callable(load):
            times, values = integrals.samples(load)
            end = self._end(until, float(times[-1]) + 2 * self.period)
            return self._motion(integrals.of_samples(self._root, times, values), end, y0, v0)
        if until is None:
            raise ModelError(f"{integrals.PLACE} is a function, so say how long to follow it, as in until=2.0.")
        end = fields.positive(until, "The motion", "until")
        forced = integrals.of_function(self._root, load, instants(end, self.period, 16))
        return self._motion(forced, end, y0, v0)

    def blow(self, mass: float, speed: float) -> Impact:
        """A mass strikes at this speed and sticks; its weight does no work, as in a horizontal impact."""
        if self.gamma:
            raise ModelError("The impact: the energy balance holds with no damping. Use an oscillator with gamma=0.")
        mass = fields.positive(mass, "The impact", "mass")
        kept, omega = mass / (mass + self.mass), Oscillator(mass + self.mass, self.flexibility).omega
        common = kept * fields.positive(speed, "The impact", "speed", or_zero=True)
        return Impact(common, kept, omega, common / omega, common / omega / self.flexibility)

    def drop(self, mass: float, height: float, *, g: float | None = None) -> Impact:
        """A mass falls through this height and sticks."""
        mass, g = fields.positive(mass, "The impact", "mass"), self._gravity(g, "The impact")
        height = fields.positive(height, "The impact", "height", or_zero=True)
        force = mass * g * impact_factor(height / (mass * g * self.flexibility), self.mass / mass)
        return self.blow(mass, math.sqrt(2 * g * height))._replace(deflection=force * self.flexibility, force=force)

    def __repr__(self) -> str:
        keys = ("mass", "flexibility", "gamma", "omega", "period")
        return f"<Oscillator: {', '.join(f'{key} = {ascii_number(getattr(self, key), 4)}' for key in keys)}>"


def shock_spectrum(durations: Iterable[float], shape: str = "rectangle", gamma: float = 0) -> list[float]:
    """The dynamic amplification factor of a pulse, for each duration, given as a fraction of the natural period.

    >>> [round(factor, 3) for factor in shock_spectrum([0.1, 1])]
    [0.618, 2.0]
    """
    if not isinstance(durations, Iterable) or isinstance(durations, str | Mapping):
        raise ModelError(f"The shock spectrum takes a list of durations, such as [0.5], not {fields.quote(durations)}.")
    shape = fields.choice(shape, SHAPES, "The pulse", "shape")
    system = Oscillator(1 / (2 * math.pi) ** 2, 1, gamma)
    shares = [fields.positive(share, "The shock spectrum", "a duration", or_zero=True) for share in durations]
    return [abs(system.pulse(1, share, shape, until=share + 1).peak.value) if share else 0.0 for share in shares]
