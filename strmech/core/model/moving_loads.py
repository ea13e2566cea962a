"""Loads that can stand anywhere on a path. Unlike those of a model, they count downward as positive."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields


@dataclass(frozen=True)
class Train:
    """Axle `loads` at fixed `gaps` from one another. It may run in either direction.

    >>> Train(loads=[100, 100, 50], gaps=[1.5, 4.0]).offsets
    (0.0, 1.5, 5.5)
    """

    loads: Sequence[float]
    gaps: Sequence[float] = ()

    def __post_init__(self) -> None:
        loads = fields.sequence(self.loads)
        gaps = fields.sequence(self.gaps)
        if not loads or gaps is None:
            raise ModelError("A train needs a list of loads and a list of gaps: Train(loads=[100, 50], gaps=[1.5]).")
        if len(gaps) != len(loads) - 1:
            raise ModelError(
                f"A train of {len(loads)} loads needs {len(loads) - 1} gaps between them, not {len(gaps)}."
            )
        if len(loads) > tolerances.MAX_AXLES:
            raise ModelError(f"A train may have {tolerances.MAX_AXLES:,} axles, not {len(loads):,}; use a UniformLoad.")
        loads = [fields.number(load, "The train", f"load {i}") for i, load in enumerate(loads, 1)]
        gaps = [fields.positive(gap, "The train", f"gap {i}", or_zero=True) for i, gap in enumerate(gaps, 1)]
        # The class is frozen, so the checked values cannot be stored by plain assignment.
        object.__setattr__(self, "loads", tuple(loads))
        object.__setattr__(self, "gaps", tuple(gaps))

    @property
    def offsets(self) -> tuple[float, ...]:
        """The distance of each axle from the first."""
        return tuple(accumulate(self.gaps, initial=0.0))


@dataclass(frozen=True)
class UniformLoad:
    """An intensity `q` that covers any segments at all, like a crowd, or one segment of a given `length`."""

    q: float
    length: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "q", fields.number(self.q, "The uniform load", "q"))
        if self.length is not None:
            object.__setattr__(self, "length", fields.positive(self.length, "The uniform load", "length"))


MovingLoad = Train | UniformLoad
