"""Inextensible and rigid members, as constraint equations C·Z = e that tie degrees of freedom together.

Each row of C gives one deformation of a member from the displacements Z: its elongation, or the rotation of an end
from the chord. e is what temperature and misfit impose.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import null_space

from strmech.chapters.ch08_stiffness.mechanics.arithmetic import matrix_sum
from strmech.core import tolerances
from strmech.core.rounding import zero_if_noise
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
    contradict the others: its `excess` is the length, or the angle, by which its member then fails to fit.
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


def eliminate_mixed_ties(
    C: Array, imposed: Array, held: dict[int, float], row_arms: Array, column_arms: Array
) -> Reduction:
    """As `eliminate_ties`, where some rows and columns are angles. Times its arm, each of those is a length.

    The elimination compares coefficients, so it works in lengths alone. Its choices then do not depend on the units.
    """
    C_in_lengths = row_arms[:, None] * C / column_arms
    held_in_lengths = {freedom: value * column_arms[freedom] for freedom, value in held.items()}
    H, known, leaders, followers, excess = eliminate_ties(C_in_lengths, row_arms * imposed, held_in_lengths)
    H = zero_if_noise(H, tolerances.SOLVED)
    known = zero_if_noise(known, tolerances.SOLVED * np.abs(known).max())
    H = H * column_arms[leaders] / column_arms[:, None]
    return Reduction(H, known / column_arms, leaders, followers, excess / row_arms)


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


def self_stresses(C: Array, first_rigid: int) -> Array:
    """The ways in which the unknowns of the rigid ties can change with no load, as columns.

    The rows of C from `first_rigid` on are the rigid ties. The axial forces of those before may change with them.
    """
    balanced = null_space(C.T, rcond=tolerances.RANK) if C.size else np.eye(len(C))
    if not balanced.size:
        return balanced[first_rigid:]
    # Those columns have unit length, so a state of axial forces alone leaves a singular value of about zero.
    directions, singular_values, _ = np.linalg.svd(balanced[first_rigid:], full_matrices=False)
    return directions[:, singular_values > tolerances.NEGLIGIBLE]


def rigid_tie_forces(C: Array, unbalanced: Array, first_rigid: int, D: Array, d: Array) -> Array:
    """The unknowns X of the rigid ties, from the equilibrium of the nodes, Cᵀ·(N, X) = unbalanced.

    Where they are statically indeterminate, these are the ones with the least Σ∫M² ds = |D·X + d|², which any common
    EI would give.
    """
    X = np.zeros(len(C) - first_rigid)
    if C.size:
        X = np.linalg.lstsq(C.T, unbalanced, rcond=tolerances.RANK)[0][first_rigid:]
    states = self_stresses(C, first_rigid)
    if not states.size:
        return X
    amounts = np.linalg.lstsq(D @ states, -(D @ X + d), rcond=None)[0]
    return X + states @ amounts
