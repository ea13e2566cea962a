"""Natural frequencies and mode shapes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from numbers import Integral
from typing import TYPE_CHECKING

import numpy as np

from strmech.core import tolerances
from strmech.core.dynamics.frequencies import FrequencyRoot, lowest_frequencies
from strmech.core.dynamics.requirements import checked_kinematics
from strmech.core.dynamics.states import VibrationState, state_fields
from strmech.core.dynamics.steady import SteadyMotion
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.layout import Array
from strmech.core.text import ascii_number, count_with_noun

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.structure import Structure

_SAME_PEAK = 10 * tolerances.NEGLIGIBLE
"""Peaks of a mode shape that differ by less than this share are equal, as in a symmetric structure."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Mode(VibrationState):
    """One natural mode, scaled so that its largest ux or uy is +1. It has the methods of a static result."""

    number: int
    """Counted from 1."""
    omega: float
    """The circular frequency, in radians per unit of time."""

    @property
    def frequency(self) -> float:
        """In cycles per unit of time."""
        return self.omega / math.tau

    @property
    def period(self) -> float:
        """The time of one cycle."""
        return math.tau / self.omega

    def picture(self, *panels: str) -> Scene:
        """The animated shape; or these panels of a static result, such as "M"."""
        return picture_of(self, panels)

    def __repr__(self) -> str:
        return f"<Mode {self.number}: omega = {ascii_number(self.omega)}>"


@dataclass(frozen=True, eq=False, repr=False)
class Modes(Pictured):
    """The lowest natural modes, in ascending order. `modes[0]` is the first, with the frequency `omega[0]`."""

    structure: Structure
    warning: str | None
    """A reason to distrust the answer, if there is one."""
    _roots: list[FrequencyRoot]
    _shapes: dict[int, Mode] = field(default_factory=dict)
    """The modes that have been asked for. A shape costs more than its frequency, so none is made before that."""

    @property
    def omega(self) -> Array:
        """The circular frequencies; a repeated one is repeated."""
        return np.array([root.omega for root in self._roots])

    @property
    def frequency(self) -> Array:
        """In cycles per unit of time."""
        return self.omega / math.tau

    @property
    def period(self) -> Array:
        """The time of one cycle of each mode."""
        return math.tau / self.omega

    def __len__(self) -> int:
        return len(self._roots)

    def __iter__(self) -> Iterator[Mode]:
        return (self[i] for i in range(len(self)))

    def __getitem__(self, index: int) -> Mode:
        if not isinstance(index, Integral) or not -len(self) <= index < len(self):
            raise ModelError(
                f"This result has {count_with_noun(len(self), 'mode')}, so the index is a whole number from 0 to "
                f"{len(self) - 1}, not {fields.quote(index)}."
            )
        index %= len(self)
        if index not in self._shapes:
            omega, matrices, coordinates = self._roots[index]
            motion = SteadyMotion(matrices, omega, mode_shape=coordinates)
            scale = 1 / _peak_displacement(motion)
            self._shapes[index] = Mode(**state_fields(motion, scale), number=index + 1, omega=omega)
        return self._shapes[index]

    def picture(self) -> Scene:
        """The first twelve shapes, animated."""
        return picture_of(self)

    def __repr__(self) -> str:
        return f"<Modes: omega = {', '.join(map(ascii_number, self.omega.tolist()))}>"


def natural_modes(structure: Structure, count: int) -> Modes:
    """The lowest `count` modes, or all of them if the model has fewer."""
    if isinstance(count, bool) or not isinstance(count, Integral) or count < 1:
        raise ModelError(f"modes: the number of modes is a whole number from 1 up, not {fields.quote(count)}.")
    kinematics = checked_kinematics(structure)
    return Modes(structure, kinematics.warning, lowest_frequencies(kinematics, int(count)))


def _peak_displacement(motion: SteadyMotion) -> float:
    """The largest ux or uy, with its sign; of equal ones the first. If only a node rotates, its rotation."""
    values = []
    for name in motion.structure.members:
        diagrams = motion.diagrams(name, 1)
        for quantity in ("ux", "uy"):
            values += [landmark.value for landmark in diagrams[quantity].landmarks()]
    _, at_nodes, _ = motion.at_nodes(1)
    values += at_nodes[:, :2].ravel().tolist()
    if not any(values):
        values = np.nan_to_num(at_nodes[:, 2]).tolist()

    largest = max(map(abs, values))
    first_peak = next(value for value in values if abs(value) >= largest * (1 - _SAME_PEAK))
    return math.copysign(largest, first_peak)
