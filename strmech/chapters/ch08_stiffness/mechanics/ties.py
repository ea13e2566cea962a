"""Inextensible members, as constraint equations C·Z = e that tie degrees of freedom together.

Each row of C gives the elongation of one member from the displacements Z, and e is what temperature and misfit impose.
"""

from typing import NamedTuple

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics.arithmetic import matrix_sum
from strmech.core import tolerances
from strmech.core.statics.layout import Array

_EMPTY_ROW = 10 * tolerances.RANK
"""The coefficients start as direction cosines. A row with none left above this only repeats the other equations."""

_SAFE_PIVOT = 0.437
"""A pivot must exceed this share of the largest coefficient in its row.

It is not a round number, because round geometry gives round ratios, and rounding error would then make the choice.
"""


class Reduction(NamedTuple):
    """Z = H·Y + known, where Y are the `leaders`: the degrees of freedom that stay unknown.

    `followers` maps the row of a tie to the degree of freedom that it eliminates. A tie that eliminates none may
    contradict the others: its `excess` is the length by which its member then fails to fit.
    """

    H: Array
    known: Array
    leaders: list[int]
    followers: dict[int, int]
    excess: Array


def eliminate_ties(C: Array, elongations: Array, held: dict[int, float]) -> Reduction:
    """Z in terms of its independent entries, given the ties and the displacements `held` by the supports."""
    size = C.shape[1]
    known = np.zeros(size)
    known[list(held)] = list(held.values())

    # The prescribed displacements go to the right-hand side, which is the last column.
    augmented = np.column_stack([C, matrix_sum(elongations, -C @ known)])
    augmented[:, list(held)] = 0
    followers = _gauss_jordan(augmented)
    right_side = augmented[:, -1]

    leaders = sorted(set(range(size)) - set(held) - set(followers.values()))
    H = np.eye(size)[:, leaders]
    excess = right_side.copy()
    for tie, follower in followers.items():
        # The row reads: follower + Σ coefficient·leader = right side.
        H[follower] = -augmented[tie, leaders]
        known[follower] = right_side[tie]
        excess[tie] = 0
    return Reduction(H, known, leaders, followers, excess)


def _gauss_jordan(augmented: Array) -> dict[int, int]:
    """Reduce the equations in place, and return the pivot column of each row that has one."""
    pivots = {}
    for i, row in enumerate(augmented):
        sizes = np.abs(row[:-1])
        if sizes.max() <= _EMPTY_ROW:
            continue
        # Taking the last safe column leaves the lowest-numbered displacements as the unknowns.
        safe_columns = np.flatnonzero(sizes > _SAFE_PIVOT * sizes.max())
        column = int(safe_columns[-1])
        pivots[i] = column
        row /= row[column]
        other_rows = [j for j in np.flatnonzero(augmented[:, column]) if j != i]
        multiples = np.outer(augmented[other_rows, column], row)
        augmented[other_rows] = matrix_sum(augmented[other_rows], -multiples)
    return pivots


def tie_forces(C: Array, unbalanced: Array, lengths: Array) -> Array:
    """The axial forces N from the equilibrium of the nodes, Cᵀ·N = unbalanced.

    Where they are statically indeterminate, these are the ones with the least ΣN²·l, which any common EA would give.
    """
    if not C.size:
        return np.zeros(len(C))
    # Least squares gives the solution with the least Σx². With N = weight·x, that is the least ΣN²·l.
    weights = np.sqrt(lengths.max() / lengths)
    x = np.linalg.lstsq(C.T * weights, unbalanced, rcond=tolerances.RANK)[0]
    return weights * x
