"""Inextensible members, as equations C·Z = e that tie freedoms together."""

from typing import NamedTuple

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics.formulas import added
from strmech.core import tolerances
from strmech.core.statics.layout import Array


class Reduction(NamedTuple):
    """Z = H·Y + known, where Y are the `leaders`: the freedoms that stay unknown.

    `followers` maps a tie to the freedom that it removes. A tie that removes none has its `excess` of length.
    """

    H: Array
    known: Array
    leaders: list[int]
    followers: dict[int, int]
    excess: Array


def reduce(C: Array, stretches: Array, held: dict[int, float]) -> Reduction:
    """Put in the held values; then let each tie in turn give one freedom in terms of the others."""
    known = np.zeros(C.shape[1])
    known[list(held)] = list(held.values())
    rows = np.column_stack([C, added(stretches, -C @ known)])
    rows[:, list(held)] = 0
    followers = {}
    for i, row in enumerate(rows):
        sizes = np.abs(row[:-1])
        if sizes.max() <= 10 * tolerances.RANK:
            continue
        # The latest freedom that is a safe pivot; the threshold is odd, because round ones tie with round geometry.
        followers[i] = pivot = int(np.flatnonzero(sizes > 0.437 * sizes.max())[-1])
        row /= row[pivot]
        others = [j for j in np.flatnonzero(rows[:, pivot]) if j != i]
        rows[others] = added(rows[others], -np.outer(rows[others, pivot], row))
    leaders = sorted(set(range(len(known))) - set(held) - set(followers.values()))
    H, excess = np.eye(len(known))[:, leaders], rows[:, -1].copy()
    for i, freedom in followers.items():
        H[freedom], known[freedom], excess[i] = -rows[i, leaders], rows[i, -1], 0
    return Reduction(H, known, leaders, followers, excess)


def tie_forces(C: Array, unbalanced: Array, lengths: Array) -> Array:
    """N from Cᵀ·N = unbalanced. Where that leaves it open, the least ΣN²·l, which any common EA would give."""
    if not C.size:
        return np.zeros(len(C))
    weights = np.sqrt(lengths.max() / lengths)
    return weights * np.linalg.lstsq(C.T * weights, unbalanced, rcond=tolerances.RANK)[0]
