"""One amplitude over a range of frequencies."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from strmech.core.dynamics import frequencies
from strmech.core.dynamics.assembly import DynamicMatrices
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
        return (
            f"<Sweep of {self.name}: theta from {ascii_number(self.theta.min())} to {ascii_number(self.theta.max())}>"
        )


def natural_between(kinematics: Kinematics, low: float, high: float) -> Array:
    """The natural frequencies in a range."""
    count = frequencies.count_below(DynamicMatrices(kinematics, high))
    roots = frequencies.lowest(kinematics, count) if count else []
    return np.array([root.omega for root in roots if root.omega >= low])
