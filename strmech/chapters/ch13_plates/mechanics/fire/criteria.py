"""Fire resistance of a slab heated from below, by insulation and by load bearing. For teaching, not for design."""

from __future__ import annotations

import math
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.optimize import brentq

from strmech.chapters.ch13_plates.mechanics.concrete.section import AREA, KPA, METRES
from strmech.chapters.ch13_plates.mechanics.fire.conduction import heat
from strmech.chapters.ch13_plates.mechanics.fire.history import History
from strmech.chapters.ch13_plates.mechanics.fire.materials import AMBIENT, k_s, siliceous
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.showing import Pictured
from strmech.core.text import number

if TYPE_CHECKING:
    pass

RISE = 140.0
"""Insulation is lost when the far face has warmed by this many kelvin."""


@lru_cache(maxsize=32)
def standard_history(h: float, minutes: float, moisture: float = 1.5, conductivity: str = "lower") -> History:
    """The history of a concrete slab in the standard fire, kept for the next question about it."""
    return heat(h, minutes, material=siliceous(moisture=moisture, conductivity=conductivity))


@dataclass(frozen=True)
class Slab(Pictured):
    """A slab `a` by `b` on four edges under the pressure `q`, in kN and m. With no `b` it spans one way.

    `area` is that of the bottom reinforcement per metre, each way, and `axis` its centre's distance from the fire.
    `top_area` lies along the supported edges, as far from the top; `wall_moment` is the most the walls resist of it.
    """

    a: float
    b: float | None = None
    _: KW_ONLY
    h: float
    q: float
    area: float
    axis: float
    top_area: float = 0.0
    wall_moment: float | None = None
    fc: float = 25e3
    fy: float = 500e3

    def __post_init__(self) -> None:
        place = "The slab"
        for key, value in vars(self).copy().items():
            if value is not None or key not in ("b", "wall_moment"):
                or_zero = key in ("q", "top_area", "wall_moment")
                object.__setattr__(self, key, fields.positive(value, place, key, or_zero=or_zero))
        if self.h > self.span / 4:
            raise ModelError(f"{place}: h = {self.h:g} is no thin slab over a span of {self.span:g}. {METRES}")
        if self.span > 500 * self.h:
            raise ModelError(f"{place}: a span of {self.span:g} is over 500 times h = {self.h:g}. {METRES}")
        if self.axis > self.h / 2:
            raise ModelError(f"{place}: axis = {self.axis:g} is not in the lower half of h = {self.h:g}. {METRES}")
        arguments.array_between(self.fc, place, "fc", 1e3, 200e3, KPA)
        arguments.array_between(self.fy, place, "fy", 50e3, 2500e3, KPA)
        most = self.fc * self.d / (2 * self.fy)
        for key in ("area", "top_area"):
            advice = f"With more, the concrete crushes before yield lines form. {AREA}"
            arguments.array_between(getattr(self, key), place, key, 0, most, advice)

    @property
    def span(self) -> float:
        """The shorter side."""
        return min(self.a, self.b or math.inf)

    @property
    def ratio(self) -> float:
        """The shorter side over the longer; 0 for a slab that spans one way."""
        return self.span / max(self.a, self.b or math.inf)

    @property
    def d(self) -> float:
        """The effective depth."""
        return self.h - self.axis

    @property
    def demand(self) -> float:
        """The least m + m′ that carries the load, by yield lines."""
        return self.q * self.span**2 / 24 * (math.sqrt(3 + self.ratio**2) - self.ratio) ** 2

    def _couple(self, force: Any, d: Any, sound: Any) -> Any:
        """F·(d − F/2fc), unless the depth of `sound` concrete is too small to balance F."""
        block = np.clip(sound, 0, force / self.fc)
        return self.fc * block * (d - block / 2)

    def _isotherm_depth(self, s500: Any) -> np.ndarray:
        return arguments.array_between(s500, "The slab", "the isotherm's depth s500", 0, self.h, METRES)

    def sagging(self, T: Any, s500: Any = 0.0) -> Any:
        """m, with the bottom reinforcement at T °C and the 500 °C isotherm at the depth `s500`."""
        return self._couple(self.area * k_s(T) * self.fy, self.d, self.h - self._isotherm_depth(s500))

    def hogging(self, s500: Any, T: Any = AMBIENT) -> Any:
        """m′, with the concrete lost up to `s500` and the top reinforcement at T °C."""
        sound = self.d - self._isotherm_depth(s500)
        own = self._couple(self.top_area * k_s(T) * self.fy, sound, sound)
        return own if self.wall_moment is None else np.minimum(own, self.wall_moment)

    def capacity(self, history: History, minute: Any) -> Any:
        """m + m′ at this time."""
        if not isinstance(history, History) or not math.isclose(history.h, self.h):
            raise ModelError(f"The slab needs the history of its own thickness: sm.fire.heat({self.h:g}).")
        s500 = history.isotherm(minute)
        bottom, top = (history.temperature(minute, depth) for depth in (self.axis, self.d))
        return self.sagging(bottom, s500) + self.hogging(s500, top)


@dataclass(frozen=True, repr=False, eq=False)
class Resistance(Pictured):
    """Times in minutes. None means not reached in the time computed, and 0 that the slab fails cold."""

    slab: Slab
    history: History
    insulation: float | None
    load_bearing: float | None

    @property
    def time(self) -> float | None:
        """The earlier of the two."""
        return min((t for t in (self.insulation, self.load_bearing) if t is not None), default=None)

    @property
    def governs(self) -> str | None:
        """The criterion that ends first: "insulation", "load bearing", or None if neither is reached."""
        if self.time is None:
            return None
        return "load bearing" if self.time == self.load_bearing else "insulation"

    @property
    def fails_cold(self) -> bool:
        return self.load_bearing == 0

    @property
    def summary(self) -> str:
        if self.fails_cold:
            needs, has = number(self.slab.demand, 4), number(self.slab.capacity(self.history, 0), 4)
            return f"The slab fails cold: its load needs {needs} kN·m/m, and even before the fire it has only {has}."
        late = f"is not lost in the {self.history.minutes:g} min computed"
        first, second = (late if t is None else f"lasts {t:.1f} min" for t in (self.insulation, self.load_bearing))
        verdict = f" So {self.governs} governs." if self.governs else ""
        return f"Insulation (I) {first}; load bearing (R) {second}.{verdict}"

    def __repr__(self) -> str:
        return self.summary


def _collapse(slab: Slab, history: History) -> float | None:
    failed = slab.capacity(history, history.times) < slab.demand
    i = int(np.argmax(failed))
    if i == 0:
        return 0.0 if failed[0] else None
    return float(brentq(lambda t: slab.capacity(history, t) - slab.demand, *history.times[i - 1 : i + 1]))


def resistance(slab: Slab, minutes: float = 240, *, moisture: float = 1.5, conductivity: str = "lower") -> Resistance:
    """How long the slab lasts in the standard fire, by the 500 °C isotherm method with all partial factors 1.

    >>> resistance(Slab(3, 4.5, h=0.1, q=6, area=251e-6, axis=0.02))
    Insulation (I) lasts 95.5 min; load bearing (R) lasts 104.0 min. So insulation governs.
    """
    place = "The fire resistance"
    arguments.instance(slab, Slab, place, "a Slab (for a box, make one with ceiling(box, ...))")
    minutes, moisture = fields.positive(minutes, place, "minutes"), fields.number(moisture, place, "moisture")
    limit = fields.choice(conductivity, ("lower", "upper"), place, "conductivity")
    history = standard_history(slab.h, minutes, moisture, limit)
    return Resistance(slab, history, history.reaches(AMBIENT + RISE, slab.h), _collapse(slab, history))
