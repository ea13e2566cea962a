"""The motion of one mass, as a function of time."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from strmech.chapters.ch10_vibration.mechanics.integrals import Array, History
from strmech.core.errors import ModelError
from strmech.core.showing import Pictured
from strmech.core.text import ascii_number

if TYPE_CHECKING:
    pass

MOST_PERIODS = 20_000


class Peak(NamedTuple):
    time: float
    value: float


def instants(until: float, period: float, per_period: int) -> Array:
    """Evenly spaced times, close enough to follow a vibration of this period."""
    if until > MOST_PERIODS * period:
        raise ModelError(
            f"The motion: {until:g} is over {MOST_PERIODS} periods of {period:g}. Check the units of time, "
            "or give a smaller `until`."
        )
    return np.linspace(0, until, max(200, math.ceil(per_period * until / period)) + 1)


@dataclass(frozen=True, eq=False, repr=False)
class Motion(Pictured):
    """Call it with a time, or an array of times, for the displacement. `peak` and the picture end at `until`."""

    _state: History
    _root: complex
    _shortest_period: float
    until: float

    def _at(self, t: Any) -> Any:
        try:
            times = np.asarray(t, dtype=float)
        except (TypeError, ValueError):
            times = np.array(math.nan)
        if not (np.isfinite(times) & (times >= 0)).all():
            raise ModelError("The motion starts at t = 0; ask for it at times that are numbers, zero or positive.")
        found = self._state(times.ravel()).reshape(times.shape)
        return found if times.ndim else complex(found)

    def __call__(self, t: Any) -> Any:
        return self._at(t).imag / self._root.imag

    def velocity(self, t: Any) -> Any:
        state = self._at(t)
        return state.real + self._root.real * state.imag / self._root.imag

    def times(self) -> Array:
        """Times from 0 to `until`, close enough for a smooth graph."""
        return instants(self.until, self._shortest_period, 24)

    @cached_property
    def peak(self) -> Peak:
        """The displacement of greatest size, and when it is first reached."""
        from scipy.optimize import brentq

        t = self.times()
        sizes, v = np.abs(self(t)), self.velocity(t)
        high = np.maximum(sizes[:-1], sizes[1:]) > 0.95 * sizes.max()
        found = [0.0, self.until, float(t[sizes.argmax()])]
        for i in np.flatnonzero(high & (v[:-1] * v[1:] <= 0)):
            turns = self.velocity(t[i]) * self.velocity(t[i + 1]) < 0
            found += [brentq(self.velocity, t[i], t[i + 1], xtol=1e-10 * t[1])] if turns else t[i : i + 2].tolist()
        found.sort()
        values = self(found)
        first = int(np.argmax(np.abs(values) >= (1 - 1e-10) * np.abs(values).max()))
        return Peak(found[first], float(values[first]))

    def __repr__(self) -> str:
        return f"<Motion: peak {ascii_number(self.peak.value, 4)} at t = {ascii_number(self.peak.time, 4)}>"
