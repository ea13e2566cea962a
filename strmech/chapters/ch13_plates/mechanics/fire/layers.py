"""The layers of a heated slab: their moduli, the rigidity that is left, and the thermal moment."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from strmech.chapters.ch13_plates.mechanics.concrete.laws import within
from strmech.chapters.ch13_plates.mechanics.concrete.section import MOST_LAYERS, centres, layered, poisson
from strmech.chapters.ch13_plates.mechanics.fire.history import History
from strmech.chapters.ch13_plates.mechanics.fire.materials import free_strain, k_E
from strmech.chapters.ch13_plates.mechanics.seams import whole
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.showing import Pictured
from strmech.core.text import number

if TYPE_CHECKING:
    pass


@dataclass(frozen=True, repr=False, eq=False)
class HotSection(Pictured):
    """An uncracked section. `depths` and the neutral axis `s0` are measured from the fire."""

    h: float
    minute: float
    depths: np.ndarray
    temperatures: np.ndarray
    moduli: np.ndarray
    s0: float
    D: float
    M_T: float
    kappa_T: float
    """The curvature of a free plate, positive when the side of the fire is the longer."""

    def __repr__(self) -> str:
        values = (number(value) for value in (self.minute, self.D, self.M_T, self.kappa_T))
        return "After {} min: D = {} kN·m, M_T = {} kN·m/m, free curvature {} per m".format(*values)


def hot_section(history: History, minute: float, *, E: float = 30e6, nu: float = 0.2, layers: int = 100) -> HotSection:
    """The section at one time, from its cold modulus `E` in kPa: M_T = ΣE·ε_T·(s0 − s)·Δh/(1 − ν)."""
    place = "The hot section"
    if not isinstance(history, History):
        raise ModelError(f"{place} needs a history, such as sm.fire.heat(0.1), not {fields.quote(history)}.")
    minute, nu, h = fields.number(minute, place, "minute"), poisson(nu, place), history.h
    depths = centres(h, whole(layers, place, "layers", MOST_LAYERS))
    T = history.temperature(minute, depths)
    cold = within(fields.positive(E, place, "E"), 1e6, 300e6, place, "E", "It is in kPa: write 30e6 for 30 GPa.")
    moduli = cold * k_E(T)
    s0, D = layered(moduli, h, nu=nu)
    # An even expansion has no moment about the neutral axis; taking it off first gives a cold slab exactly none.
    uneven = free_strain(T) - free_strain(T[-1])
    M_T = float(moduli * uneven @ (s0 - depths)) * h / len(depths) / (1 - nu)
    return HotSection(h, minute, depths, T, moduli, s0, D, M_T, M_T / (D * (1 + nu)))
