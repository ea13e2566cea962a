"""The temperatures through a slab, computed once and asked at any time and depth."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.interpolate import RegularGridInterpolator

from strmech.chapters.ch13_plates.mechanics.concrete.section import METRES
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.showing import Pictured
from strmech.core.text import number

if TYPE_CHECKING:
    pass

_PLACE = "The history"


@dataclass(frozen=True, repr=False, eq=False)
class History(Pictured):
    """`table[i, j]` is the temperature at `times[i]` minutes, `depths[j]` metres from the front face."""

    times: np.ndarray
    depths: np.ndarray
    table: np.ndarray

    def __post_init__(self) -> None:
        for key in ("times", "depths", "table"):
            object.__setattr__(self, key, arguments.finite_array(getattr(self, key), _PLACE, key))
        for key in ("times", "depths"):
            values = getattr(self, key)
            if values.ndim != 1 or len(values) < 2 or values[0] != 0 or (np.diff(values) <= 0).any():
                raise ModelError(f"{_PLACE}: {key} must be a list that starts at 0 and rises.")
        if self.table.shape != (len(self.times), len(self.depths)):
            raise ModelError(
                f"{_PLACE}: table needs {len(self.times)} rows, one for each time, of {len(self.depths)} "
                "temperatures, one for each depth."
            )

    @property
    def h(self) -> float:
        return float(self.depths[-1])

    @property
    def minutes(self) -> float:
        return float(self.times[-1])

    def _time(self, minute: Any) -> np.ndarray:
        return arguments.array_between(
            minute, _PLACE, "the time in minutes", 0, self.minutes, "For a later one, compute more minutes."
        )

    def profile(self, minute: Any) -> np.ndarray:
        """The temperatures at all the `depths`; a row for each time, if there are several."""
        t = self._time(minute)
        i = np.searchsorted(self.times[1:-1], t)
        share = ((t - self.times[i]) / (self.times[i + 1] - self.times[i]))[..., None]
        return self.table[i] + share * (self.table[i + 1] - self.table[i])

    def temperature(self, minute: Any, depth: Any) -> Any:
        """In °C. Either argument may be an array."""
        t, s = self._time(minute), arguments.array_between(depth, _PLACE, "the depth", 0, self.h, METRES)
        if t.ndim == s.ndim == 1 and len(t) != len(s):
            raise ModelError(f"{_PLACE}: ask for several times at one depth, or for several depths at one time.")
        t, s = np.broadcast_arrays(t, s)
        return RegularGridInterpolator((self.times, self.depths), self.table)((t, s))[()]

    def isotherm(self, minute: Any, temperature: float = 500) -> Any:
        """The greatest depth that is at least this hot: 0 if none is, and h if the far face is."""
        excess = self.profile(minute) - fields.number(temperature, _PLACE, "temperature")
        cells = len(self.depths) - 1
        last = cells - np.argmax(excess[..., ::-1] >= 0, axis=-1)
        hot, cool = (np.take_along_axis(excess, np.minimum(last + k, cells)[..., None], -1)[..., 0] for k in (0, 1))
        share = np.divide(hot, hot - cool, out=np.zeros_like(hot), where=hot > cool)
        depth = np.interp(last + share, np.arange(cells + 1), self.depths)
        return np.where(hot >= 0, depth, 0.0)[()]

    def reaches(self, temperature: float, depth: float) -> float | None:
        """The first minute at which this depth is this hot, or None if it never is in the time computed."""
        level = fields.number(temperature, _PLACE, "temperature")
        record = self.temperature(self.times, fields.number(depth, _PLACE, "depth"))
        i = int(np.argmax(record >= level))
        if record[i] < level:
            return None
        return float(np.interp(level, record[i - 1 : i + 1], self.times[i - 1 : i + 1])) if i else 0.0

    def __repr__(self) -> str:
        front, back = (number(T, 3) for T in self.table[-1, [0, -1]])
        return f"History: after {number(self.minutes)} min the faces are at {front} and {back} °C"
