"""One amplitude over a range of frequencies."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from strmech.core.dynamics.frequencies import count_below, lowest_frequencies
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array
from strmech.core.text import ascii_number

if TYPE_CHECKING:
    from strmech.core.showing import Scene


@dataclass(frozen=True, eq=False, repr=False)
class Sweep(Pictured):
    """The amplitude `values` at each frequency in `theta`, and the `natural` frequencies within their range."""

    theta: Array
    values: Array
    natural: Array
    name: str

    def picture(self) -> Scene:
        """The size of the amplitude against the frequency, with the natural frequencies marked."""
        return picture_of(self)

    def __repr__(self) -> str:
        low = ascii_number(self.theta.min())
        high = ascii_number(self.theta.max())
        return f"<Sweep of {self.name}: theta from {low} to {high}>"


def natural_frequencies_between(kinematics: Kinematics, low: float, high: float) -> Array:
    """The natural frequencies in a range, in ascending order."""
    count = count_below(kinematics, high)
    if count == 0:
        return np.array([])
    roots = lowest_frequencies(kinematics, count)
    return np.array([root.omega for root in roots if root.omega >= low])
