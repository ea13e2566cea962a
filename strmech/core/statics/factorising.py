"""Assembling the stiffness matrix K from the elements' matrices, and factorising it so that K u = p can be solved.

K is symmetric, and with well-numbered nodes its entries lie in a narrow band about the diagonal. Cholesky's method
then needs only the lower half of that band.
"""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse.csgraph import reverse_cuthill_mckee

from strmech.core.statics.layout import Array
from strmech.core.statics.nullspace import factor_symmetric

Solver = Callable[[Array], Array]
"""A function from the loads p to the displacements u."""

_LOWER_ROWS, _LOWER_COLUMNS = np.tril_indices(6)
"""The entries on and below the diagonal of an element's matrix."""

_WORTH_RENUMBERING = 200
"""A narrower band is factorised in about the time that the search for a better numbering takes."""

_WIDEST_BAND = 350
"""Beyond this half-bandwidth a general sparse factorisation is quicker."""


def factorise_stiffness(matrices: Array, equation_numbers: Array, size: int) -> Solver | None:
    """A solver for the assembled matrix, of `size` equations; None if that matrix is singular.

    `matrices[element]` is 6 × 6, and `equation_numbers[element]` says where its six rows and columns go.
    A restrained degree of freedom has the number `size`, and is left out.
    """
    if size == 0:
        return lambda loads: loads
    rows, columns, values = _entries_of_one_half(matrices, equation_numbers, size)
    old_numbers = np.arange(size)  # by new number
    new_numbers = old_numbers  # by old number
    width = _half_bandwidth(rows, columns)

    if width > _WORTH_RENUMBERING:
        half = sparse.csr_matrix((values, (rows, columns)), shape=(size, size))
        proposed_order = _cuthill_mckee_order(half)
        proposed_numbers = np.argsort(proposed_order)
        proposed_width = _half_bandwidth(proposed_numbers[rows], proposed_numbers[columns])
        if proposed_width < width:
            old_numbers = proposed_order
            new_numbers = proposed_numbers
            width = proposed_width
        if width > _WIDEST_BAND:
            return _sparse_solver(half)

    band = _assemble_band(new_numbers[rows], new_numbers[columns], values, size, width)
    cholesky_factor, failed = dpbtrf(band, lower=1, overwrite_ab=1)
    if failed:
        return None

    def solve(loads: Array) -> Array:
        displacements, _ = dpbtrs(cholesky_factor, loads[old_numbers], lower=1)
        return displacements[new_numbers]

    return solve


def _entries_of_one_half(matrices: Array, equation_numbers: Array, size: int) -> tuple[Array, Array, Array]:
    """The row in K, the column in K and the value of each element's entries: one of each symmetric pair."""
    rows = equation_numbers[:, _LOWER_ROWS].ravel()
    columns = equation_numbers[:, _LOWER_COLUMNS].ravel()
    values = matrices[:, _LOWER_ROWS, _LOWER_COLUMNS].ravel()
    both_free = (rows < size) & (columns < size)
    return rows[both_free], columns[both_free], values[both_free]


def _half_bandwidth(rows: Array, columns: Array) -> int:
    """The number of diagonals that hold these entries, the main one included."""
    return int(np.abs(rows - columns).max()) + 1


def _cuthill_mckee_order(half: sparse.csr_matrix) -> Array:
    """The equations in an order that tends to narrow the band. It depends only on where the entries are."""
    ones = np.ones(half.nnz, np.int8)
    pattern = sparse.csr_matrix((ones, half.indices, half.indptr), shape=half.shape)
    return reverse_cuthill_mckee(pattern)


def _assemble_band(rows: Array, columns: Array, values: Array, size: int, width: int) -> Array:
    """[distance below the diagonal, column]: the lower band as LAPACK stores it. Entries in one place are added."""
    column = np.minimum(rows, columns)
    below_diagonal = np.abs(rows - columns)
    band = np.bincount(column * width + below_diagonal, weights=values, minlength=size * width)
    return band.reshape(size, width).T


def _sparse_solver(half: sparse.csr_matrix) -> Solver | None:
    whole = half + half.T - sparse.diags(half.diagonal())
    try:
        return factor_symmetric(whole).solve
    except RuntimeError:
        return None
