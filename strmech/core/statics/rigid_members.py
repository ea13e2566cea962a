"""Solving a structure in which some members do not bend at all: those with EI = "rigid".

A rigid member has zero flexibility, so its compatibility equations Aᵀ u = e are constraints, and its moments are
whatever equilibrium needs. The solver of `system` cannot invert a zero flexibility, so we lend the rigid members a
small one, F′, and then take its effect away again (the augmented Lagrangian method):

1. Solve with F′. The rigid members bend a little, by F′ s.
2. Solve again, with the opposite deformation −F′ s imposed on them. They now bend only by F′ times the change in s.
3. Repeat until s no longer changes. Then they do not bend, and F′ has dropped out of the answer.

A rigid girder over three inextensible columns has moments that equilibrium leaves open. No repeat alters that part of
s, so it stays what step 1 found: the limit as one common EI grows without bound.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.statics.layout import Array, matrix_times
from strmech.core.statics.system import Solution, System

_LENT_SHARES = (1e-3, 1e-6, 1e-9)
"""F′ as a share of the least real flexibility. The first is the most accurate; a long rigid chain needs a later one."""

_FAST_CONVERGENCE = 0.2
"""With a small enough F′, each change of s is below this share of the one before."""

_MAX_REPEATS = 25


class RigidCannotFit(ModelError):
    """Rigid members are forced to deform."""

    def __init__(self, *_: object) -> None:
        super().__init__(
            'The temperature change, lack of fit or support movement would deform members with EI = "rigid", '
            "so the forces would be infinite. Give those members their real EI."
        )


def solve_with_rigid_members(
    system: System, with_common_EI: Callable[[float], System], length: float
) -> tuple[Solution, System]:
    """The solution of `system`, and the system with F′ that led to it.

    `with_common_EI(EI)` gives the same equations with that EI in the rigid members; `length` is the longest of those.
    """
    for share in _LENT_SHARES:
        # A cantilever of that length then has the flexibility L³/3EI = share·(least real flexibility).
        elastic = with_common_EI(length**3 / (3 * share * system.least_flexibility))
        try:
            solution = _remove_lent_flexibility(system, elastic)
        except ModelError:
            break  # F′ has become too small beside the real flexibilities
        if solution is not None:
            return solution, elastic
    if system.largest_imposed:
        raise RigidCannotFit
    raise ModelError(
        "The equations cannot be solved to six figures, because rigid or inextensible members are almost in line. "
        "Give them their real EI and EA."
    )


def _remove_lent_flexibility(system: System, elastic: System) -> Solution | None:
    """Steps 1 to 3; None if the forces do not settle."""
    lent_flexibility = elastic.flexibility - system.flexibility
    forces, displacements = elastic.solve()
    previous_change = np.inf
    for _ in range(_MAX_REPEATS):
        deformation = system.deformation - matrix_times(lent_flexibility, forces)
        next_forces, next_displacements = replace(elastic, deformation=deformation).solve()
        change = _relative_change(forces, next_forces, elastic.force_scale)
        forces, displacements = next_forces, next_displacements
        # Going on past `CONVERGED`, until only rounding error is left, makes a rigid member's zero rotation 0.
        if change >= _FAST_CONVERGENCE * previous_change or not change:
            break
        previous_change = change
    return (forces, displacements) if change <= tolerances.NEGLIGIBLE else None


def _relative_change(before: Array, after: Array, least_scale: float) -> float:
    scale = max(float(np.abs(after).max()), least_scale)
    return float(np.abs(after - before).max()) / (scale or 1)
