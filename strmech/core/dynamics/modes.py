"""Natural frequencies and mode shapes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from numbers import Integral
from typing import TYPE_CHECKING

import numpy as np

from strmech.core import tolerances
from strmech.core.dynamics import frequencies
from strmech.core.dynamics.assembly import checked_for_dynamics
from strmech.core.dynamics.states import VibrationState, parts_of
from strmech.core.dynamics.steady import SteadyMotion
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.layout import Array
from strmech.core.text import ascii_number, count_with_noun

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.structure import Structure


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Mode(VibrationState):
    """One natural mode, scaled so that its largest ux or uy is +1. It answers as a static result does."""

    number: int
    """Counted from 1."""
    omega: float

    @property
    def frequency(self) -> float:
        """In cycles per unit of time."""
        return self.omega / math.tau

    @property
    def period(self) -> float:
        return math.tau / self.omega

    def picture(self, *panels: str) -> Scene:
        """The shape, swinging; or these panels of a static result, such as "M"."""
        return picture_of(self, panels)

    def __repr__(self) -> str:
        return f"<Mode {self.number}: omega = {ascii_number(self.omega)}>"


@dataclass(frozen=True, eq=False, repr=False)
class Modes(Pictured):
    """The lowest natural modes, in ascending order. `modes[0]` is the first, with the frequency `omega[0]`."""

    structure: Structure
    warning: str | None
    """A reason to distrust the answer, if there is one."""
    _roots: list[frequencies.FrequencyRoot]
    _shapes: dict[int, Mode] = field(default_factory=dict)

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
            omega, assembly, coordinates = self._roots[index]
            motion = SteadyMotion(assembly, omega, shape=coordinates)
            self._shapes[index] = Mode(**parts_of(motion, 1 / _peak(motion)), number=index + 1, omega=omega)
        return self._shapes[index]

    def picture(self) -> Scene:
        """The first twelve shapes, swinging."""
        return picture_of(self)

    def __repr__(self) -> str:
        return f"<Modes: omega = {', '.join(map(ascii_number, self.omega.tolist()))}>"


def natural_modes(structure: Structure, count: int) -> Modes:
    """The lowest `count` modes, or all of them if the model has fewer."""
    if isinstance(count, bool) or not isinstance(count, Integral) or count < 1:
        raise ModelError(f"modes: the number of modes is a whole number from 1 up, not {fields.quote(count)}.")
    kinematics = checked_for_dynamics(structure)
    return Modes(structure, kinematics.warning, frequencies.lowest(kinematics, int(count)))


def _peak(motion: SteadyMotion) -> float:
    """The largest ux or uy, with its sign; of equal ones the first. If only a node turns, its rotation."""
    shapes = [motion.along(name, 1) for name in motion.structure.members]
    values = [mark.value for shape in shapes for key in ("ux", "uy") for mark in shape[key].landmarks()]
    nodes = motion.at_nodes(1)[1]
    values += nodes[:, :2].ravel().tolist()
    if not any(values):
        values = np.nan_to_num(nodes[:, 2]).tolist()
    size = max(map(abs, values))
    return math.copysign(size, next(x for x in values if abs(x) >= size * (1 - 10 * tolerances.NEGLIGIBLE)))
