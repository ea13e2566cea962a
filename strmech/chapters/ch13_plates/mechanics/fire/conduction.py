"""Transient conduction through the thickness, by finite volumes with half cells at the faces.

The unknown is the enthalpy H = ∫ρc dT, so that no step can skip the heat which the moisture takes up. Steps are
implicit (backward differences of second order), so that thin cells do not call for short ones.
"""

import math

import numpy as np
from scipy.linalg.lapack import dgtsv

from strmech.chapters.ch13_plates.mechanics.concrete.section import METRES
from strmech.chapters.ch13_plates.mechanics.fire.history import History
from strmech.chapters.ch13_plates.mechanics.fire.materials import AIR, AMBIENT, FIRE, Face, Material, siliceous
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields

_PLACE = "The heated slab"
_CELL, _STEP = 0.002, 20.0
_MOST_STEPS, _MOST_VALUES = 100_000, 20_000_000
_ITERATIONS = 40
_SETTLED = 0.01
"""Newton's method stops after a correction below this, in kelvin. The error that is left is far smaller."""
_OVERSHOOT = 0.5
"""A step may leave the material's span by this many kelvin, and count as lying at its end."""


class _Tables:
    """The enthalpy and the potential ∫λ dT, whose gradient is the flux, every quarter of a kelvin."""

    def __init__(self, material: Material) -> None:
        low, high = material.span
        self.T, interval = np.linspace(low, high, math.ceil(4 * (high - low)) + 1, retstep=True)
        self.conductivity, self.capacity = material.at(self.T[:-1] + interval / 2)
        self.H = np.append(0, np.cumsum(self.capacity * interval))
        self.potential = np.append(0, np.cumsum(self.conductivity * interval))

    def state(self, H: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The temperature, potential, conductivity and capacity at these enthalpies."""
        i = self.H[1:-1].searchsorted(H)
        conductivity, capacity = self.conductivity[i], self.capacity[i]
        rise = (H - self.H[i]) / capacity
        return self.T[i] + rise, self.potential[i] + conductivity * rise, conductivity, capacity


class _Cells:
    def __init__(self, h: float, cells: int, material: Material, faces: tuple[Face, Face]) -> None:
        self.tables, self.faces, self.ds = _Tables(material), faces, h / cells
        self.neighbours = np.array([1.0, *[2.0] * (cells - 1), 1.0])
        self.widths = self.neighbours * self.ds / 2

    def step(self, guess: np.ndarray, base: np.ndarray, seconds: float, minute: float) -> np.ndarray:
        """The H for which width·(H − base)/seconds is the net inflow of every cell, by Newton's method."""
        H, storage = guess, self.widths / seconds
        ends = [(end, face, face.gas_at(minute)) for end, face in zip((0, -1), self.faces)]
        for _ in range(_ITERATIONS):
            T, potential, conductivity, capacity = self.tables.state(H)
            flux, link = (potential[:-1] - potential[1:]) / self.ds, conductivity / self.ds
            surplus = storage * (base - H)
            surplus[1:] += flux
            surplus[:-1] -= flux
            diagonal = storage * capacity + self.neighbours * link
            for end, face, gas in ends:
                surplus[end] += face.flux(gas, T[end])
                diagonal[end] += face.coefficient(T[end])
            correction = dgtsv(-link[:-1], diagonal, -link[1:], surplus)[3]
            H = H + capacity * correction
            if abs(correction).max() < _SETTLED:
                return H
        raise ModelError(
            f"{_PLACE}: the step to {minute:.4g} min did not converge in {_ITERATIONS} iterations. "
            "Give a shorter `step`, or smooth any jump in the material's properties."
        )


def _seconds(duration: float, step: float) -> np.ndarray:
    """The ends of the steps. They start short, since a face warms fastest at first."""
    lengths = step * np.minimum(1e-3 * 1.1 ** np.arange(73), 1)
    times = np.cumsum([0, *lengths, *[step] * math.ceil(duration / step)])
    return np.append(times[times < duration * (1 - 1e-9)], duration)


def _march(cells: _Cells, times: np.ndarray, start: float) -> np.ndarray:
    tables, last = cells.tables, math.inf
    H = before = np.full(len(cells.widths), np.interp(start, tables.T, tables.H))
    low, high, rows = tables.T[0], tables.T[-1], [np.full(len(H), start)]
    for time, length in zip(times[1:].tolist(), np.diff(times).tolist()):
        ratio, change = length / last, H - before
        base = H + ratio**2 / (1 + 2 * ratio) * change
        after = cells.step(H + ratio * change, base, length * (1 + ratio) / (1 + 2 * ratio), time / 60)
        H, before, last, T = after, H, length, tables.state(after)[0]
        if T.max() > high + _OVERSHOOT or T.min() < low - _OVERSHOOT:
            raise ModelError(
                f"{_PLACE}: after {time / 60:.4g} min it leaves the tables of its material, "
                f"which run from {low:g} to {high:g} °C. Compute fewer minutes."
            )
        rows.append(T)
    return np.clip(rows, low, high)


def heat(
    h: float,
    minutes: float = 120,
    *,
    material: Material | None = None,
    front: Face = FIRE,
    back: Face = AIR,
    start: float = AMBIENT,
    cells: int | None = None,
    step: float | None = None,
) -> History:
    """The temperatures in a slab `h` metres thick: unless told otherwise, of concrete in the standard fire.

    `cells` are about 2 mm thick by default, and the longest `step` is 20 seconds.

    >>> round(float(heat(0.1, 60).temperature(60, 0.02)))
    518
    """
    h = float(arguments.array_between(fields.positive(h, _PLACE, "h"), _PLACE, "h", 1e-4, 5, METRES))
    duration = 60 * fields.positive(minutes, _PLACE, "minutes")
    material = siliceous() if material is None else material
    if not (isinstance(material, Material) and isinstance(front, Face) and isinstance(back, Face)):
        raise ModelError(f"{_PLACE}: give material=Material(1.5, 2.4e6) or siliceous(), and faces as Face(1000, 25).")
    start = fields.number(start, _PLACE, "start")
    arguments.array_between(start, _PLACE, "start", *material.span, "The tables of its material go no further.")
    cells = arguments.whole_number(
        max(math.ceil(h / _CELL - 1e-9), 20) if cells is None else cells, _PLACE, "cells", 1, 5000
    )
    step = min(_STEP, duration / 200) if step is None else fields.positive(step, _PLACE, "step")
    if duration / step > min(_MOST_STEPS, _MOST_VALUES / cells):
        raise ModelError(f"{_PLACE}: {duration / step:.3g} steps are too many. Give fewer minutes or a longer `step`.")
    times = _seconds(duration, step)
    table = _march(_Cells(h, cells, material, (front, back)), times, start)
    table.flags.writeable = False
    return History(times / 60, np.linspace(0, h, cells + 1), table)
