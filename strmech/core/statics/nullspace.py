"""Null spaces of well-scaled matrices, dense or sparse, to an absolute tolerance on singular values.

The null space of the compatibility matrix holds the mechanisms of a structure, and that of the equilibrium matrix its
self-stress states. A small matrix is simply decomposed (SVD). A large one is too costly for that, so random vectors are
projected on to its null space. They are seeded, and so the answer is the same on every run.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from strmech.core.statics.layout import Array

DENSE_COLUMNS = 240
"""Up to this many columns, dense arithmetic is quicker than sparse."""

_TRIAL_COUNTS = (6, 48)
"""How many random vectors are projected: a few at first, and more if the null space turns out to hold them all."""

_CLEARLY_NONZERO = 1e-5
"""Inverse iteration works on AᵀA, and so can be trusted only for a singular value above this."""

_SHIFT = 1e-13
"""Added to the diagonal of AᵀA, or taken from it, so that a singular matrix can be factorised."""

_PIVOT_SHARE = 0.437
"""A row may be a pivot if it is this share of the largest. It is not round, since round shares tie with round sizes."""


class NullSpace(NamedTuple):
    """`basis` has orthonormal columns; for a very large null space it spans only a random part of it.

    When the null space is empty, `softest` is the unit vector that the matrix shrinks most.
    """

    dimension: int
    basis: Array
    softest: Array


def null_space(matrix: Any, tolerance: float) -> NullSpace:
    """The vectors that the matrix sends to zero. A singular value up to `tolerance` counts as zero."""
    if not sparse.issparse(matrix):
        return _null_space_by_svd(matrix, tolerance)
    if matrix.shape[1] <= DENSE_COLUMNS:
        return _null_space_by_svd(matrix.toarray(), tolerance)
    return _null_space_by_projection(matrix, tolerance)


def _null_space_by_svd(matrix: Array, tolerance: float, subspace: Array | None = None) -> NullSpace:
    """The null space of a dense matrix.

    With `subspace`, the matrix is A times those columns, and the answer is the null space of A within their span.
    """
    rows, columns = matrix.shape
    if rows == 0:
        matrix = np.zeros((1, columns))
    _, singular_values, right_vectors = np.linalg.svd(matrix, full_matrices=rows < columns)
    rank = int((singular_values > tolerance).sum())
    vectors = right_vectors.T
    if subspace is not None:
        vectors = subspace @ vectors
    return NullSpace(dimension=columns - rank, basis=vectors[:, rank:], softest=vectors[:, -1])


def _null_space_by_projection(matrix: Any, tolerance: float) -> NullSpace:
    """The null space of a large sparse matrix, by subspace iteration."""
    columns = matrix.shape[1]
    softest = _softest_vector(matrix)
    if np.linalg.norm(matrix @ softest) > max(_CLEARLY_NONZERO, 100 * tolerance):
        return NullSpace(0, np.zeros((columns, 0)), softest)

    project = projector(matrix, tolerance)
    for trial_count in _TRIAL_COUNTS:
        trials = np.random.default_rng(0).standard_normal((columns, trial_count))
        for _ in range(3):
            trials, _ = np.linalg.qr(project(trials))
        space = _null_space_by_svd(matrix @ trials, tolerance, subspace=trials)
        if space.dimension < trial_count:
            return space

    # Every trial vector lies in the null space, so it may be larger still.
    dimension = max(space.dimension, _count_small_singular_values(matrix))
    return space._replace(dimension=dimension)


def projector(matrix: Any, tolerance: float) -> Callable[[Array], Array]:
    """A function that keeps the part of a vector which lies in the null space.

    With t the tolerance, it gives x = t²(AᵀA + t²)⁻¹ v. Forming AᵀA would lose half the digits, so x is found from

        [ t   Aᵀ ] [ x ]   [ t v ]
        [ A  −t  ] [ y ] = [  0  ]
    """
    rows, columns = matrix.shape
    matrix = sparse.csr_array(matrix)
    diagonal = sparse.diags(np.repeat([tolerance, -tolerance], [columns, rows]))
    off_diagonal = sparse.bmat([[None, matrix.T], [matrix, None]])
    factors = splu(sparse.csc_array(off_diagonal + diagonal))

    def project(vectors: Array) -> Array:
        zeros = np.zeros((rows, *vectors.shape[1:]))
        right_side = np.concatenate([tolerance * vectors, zeros])
        solution = factors.solve(right_side)

        # One step of iterative refinement, because the diagonal is tiny.
        x = solution[:columns]
        y = solution[columns:]
        residual = right_side - diagonal @ solution - np.concatenate([matrix.T @ y, matrix @ x])
        solution += factors.solve(residual)
        return solution[:columns]

    return project


def nonzero_components(matrix: Any, tolerance: float, negligible: float) -> Array:
    """For each column of a sparse matrix, whether its component is nonzero in some vector of the null space."""
    columns = matrix.shape[1]
    if columns <= 4 * DENSE_COLUMNS:
        vectors = null_space(matrix.toarray(), tolerance).basis
    else:
        # A random vector of the null space is nonzero wherever any vector of it is.
        project = projector(matrix, tolerance)
        vectors = np.random.default_rng(0).standard_normal((columns, 2))
        for _ in range(3):
            vectors = project(vectors)
    return np.linalg.norm(vectors, axis=1) > negligible


def echelon_basis(basis: Array) -> tuple[Array, list[int]]:
    """A basis of the same space in reduced echelon form, and its pivot rows.

    Each column is 1 in its own pivot row and 0 in those of the others. Unlike an orthonormal basis it is the same on
    every machine, and its vectors tend to be local.
    """
    remainder = basis.copy()
    pivots = []
    for _ in range(basis.shape[1]):
        row_sizes = np.linalg.norm(remainder, axis=1)
        large_rows = np.flatnonzero(row_sizes > _PIVOT_SHARE * row_sizes.max())
        pivot = int(large_rows[-1])
        pivots.append(pivot)
        # Gram-Schmidt on the rows, so that the next pivot row is independent of this one.
        unit_row = remainder[pivot] / row_sizes[pivot]
        remainder -= np.outer(remainder @ unit_row, unit_row)
    if not pivots:
        return basis, pivots
    pivots.sort()
    return np.linalg.solve(basis[pivots].T, basis.T).T, pivots


def factor_symmetric(matrix: Any) -> Any:
    """LU factors without row exchanges, so that the diagonal of U has the signs of the eigenvalues."""
    options = {"SymmetricMode": True}
    return splu(sparse.csc_array(matrix), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)


def _softest_vector(matrix: Any) -> Array:
    """Inverse iteration on AᵀA: quick, and enough to show that a matrix is far from singular."""
    columns = matrix.shape[1]
    factors = factor_symmetric(matrix.T @ matrix + _SHIFT * sparse.identity(columns))
    vector = np.random.default_rng(0).standard_normal(columns)
    for _ in range(4):
        vector = factors.solve(vector)
        vector /= np.linalg.norm(vector)
    return vector


def _count_small_singular_values(matrix: Any) -> int:
    """The number of singular values below √shift, about 3e-7, by Sylvester's law of inertia."""
    factors = factor_symmetric(matrix.T @ matrix - _SHIFT * sparse.identity(matrix.shape[1]))
    return int((factors.U.diagonal() < 0).sum())
