"""A mistake is a changed model: solving it gives the numbers that a student with that mistake would get."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from strmech.core.errors import ModelError
from strmech.core.model.loads import Load
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.homework.quantities import Quantity, Reading, reading_of, value_of

# How common a mistake is, beside the others. These are judgements, and serve only to order the candidates.
COMMON = 4.0
USUAL = 1.0
RARE = 0.25


@dataclass(frozen=True, eq=False)
class Mistake:
    """`cause` completes the sentence "You get this number if …", and `advice` says what to do.

    `value` gives the number that the mistake leads to, for a quantity, or nan if it does not bear on that quantity.
    """

    kind: str
    cause: str
    advice: str
    weight: float
    value: Callable[[Quantity], float]


def giving(value: float, kind: str, cause: str, advice: str, weight: float) -> Mistake:
    """A mistake in the working for one quantity, which gives this value for it."""
    return Mistake(kind, cause, advice, weight, lambda quantity: value)


class Model:
    """A structure that is solved when it is first read. One that cannot be solved gives nan for everything."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure

    @cached_property
    def _reading(self) -> Reading:
        try:
            return reading_of(solve(self.structure))
        except ModelError:
            return lambda quantity: math.nan

    def __call__(self, quantity: Quantity) -> float:
        return self._reading(quantity)

    def under(self, loads: Sequence[Load]) -> Model:
        """The same structure with only these loads."""
        return Model(replace(self.structure, loads=tuple(loads)))


def superposed(*terms: tuple[float, Reading]) -> Callable[[Quantity], float]:
    """The values in the sum of several solutions, each with its factor.

    So a load that is left out, reversed or multiplied costs one solution for all three: that of the load alone.
    """

    def read(quantity: Quantity) -> float:
        return sum(factor * reading(quantity) for factor, reading in terms)

    return lambda quantity: value_of(quantity, read)
