"""Loads that can stand anywhere on a path. Unlike those of a model, they count downward as positive."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from itertools import accumulate
from typing import Any, TypeVar

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields

Class = TypeVar("Class", bound=type)


def _shows_the_right_call(advice: str) -> Callable[[Class], Class]:
    """Makes a class answer any wrong arguments with a `ModelError` that ends in this advice."""

    def decorate(cls: Any) -> Any:
        initialise = cls.__init__
        signature = inspect.signature(initialise)

        @wraps(initialise)
        def checked(*arguments: Any, **keywords: Any) -> None:
            unknown = [key for key in keywords if key not in signature.parameters]
            if unknown:
                raise ModelError(f"sm.{cls.__name__} has no argument {unknown[0]}. {advice}")
            try:
                signature.bind(*arguments, **keywords)
            except TypeError as error:
                raise ModelError(f"sm.{cls.__name__}: {error}. {advice}") from None
            try:
                initialise(*arguments, **keywords)
            except ModelError as error:
                raise ModelError(f"{error} {advice}") from None

        cls.__init__ = checked
        return cls

    return decorate


@_shows_the_right_call(
    "List the axle loads from left to right, and the distances between them: sm.Train(loads=[100, 50], gaps=[1.5]). "
    "To keep the train from being reversed, use line.extremes(train, reverse=False)."
)
@dataclass(frozen=True)
class Train:
    """Axle `loads` at fixed `gaps` from one another. Downward is positive.

    The axles are listed in the direction of the path: on a beam, from left to right. A search for the worst position
    also turns the train round, unless it is given `reverse=False`.

    >>> Train(loads=[100, 100, 50], gaps=[1.5, 4.0]).offsets
    (0.0, 1.5, 5.5)
    """

    loads: Sequence[float]
    gaps: Sequence[float] = ()

    def __post_init__(self) -> None:
        loads = fields.sequence(self.loads)
        gaps = fields.sequence(self.gaps)
        if not loads or gaps is None:
            raise ModelError("A train needs a list of loads and a list of gaps.")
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


@_shows_the_right_call(
    "Write sm.UniformLoad(q=9) for a downward load that may cover any segments, or sm.UniformLoad(q=9, length=4) "
    "for one of a fixed length."
)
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
