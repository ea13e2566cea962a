"""Null spaces of well-scaled matrices, dense or sparse, to an absolute tolerance on singular values."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from strmech.core.statics.layout import Array

DENSE_COLUMNS = 240
_WIDEST_BLOCK = 48


class NullSpace(NamedTuple):
    """`basis` has orthonormal columns; for a very large null space it spans only a random part of it.

    When the null space is empty, `softest` is the unit vector that the matrix shrinks most.
    """

    dimension: int
    basis: Array
    softest: Array


def null_space(matrix: Any, tolerance: float) -> NullSpace:
    """The vectors that the matrix sends to zero."""
    if not sparse.issparse(matrix) or matrix.shape[1] <= DENSE_COLUMNS:
        return _within(matrix.toarray() if sparse.issparse(matrix) else matrix, None, tolerance)
    softest = _softest(matrix)
    if np.linalg.norm(matrix @ softest) > max(1e-5, 100 * tolerance):
        return NullSpace(0, np.zeros((len(softest), 0)), softest)
    project = projector(matrix, tolerance)
    for width in (6, _WIDEST_BLOCK):
        block = np.random.default_rng(0).standard_normal((matrix.shape[1], width))
        for _ in range(3):
            block = np.linalg.qr(project(block))[0]
        found = _within(matrix @ block, block, tolerance)
        if found.dimension < width:
            return found
    return found._replace(dimension=max(found.dimension, _count_small(matrix)))


def projector(matrix: Any, tolerance: float) -> Callable[[Array], Array]:
    """A function that keeps the part of a vector which lies in the null space.

    It applies t²(AᵀA + t²)⁻¹ through an augmented matrix, since forming AᵀA would square away half the digits.
    """
    rows, columns = matrix.shape
    matrix = sparse.csr_array(matrix)
    signs = sparse.diags(np.repeat([tolerance, -tolerance], [columns, rows]))
    factors = splu(sparse.csc_array(sparse.bmat([[None, matrix.T], [matrix, None]]) + signs))

    def project(vectors: Array) -> Array:
        padded = np.concatenate([tolerance * vectors, np.zeros((rows, *vectors.shape[1:]))])
        solution = factors.solve(padded)
        solution += factors.solve(padded - signs @ solution - _augmented(matrix, solution))
        return solution[:columns]

    return project


def _augmented(matrix: Any, vectors: Array) -> Array:
    columns = matrix.shape[1]
    return np.concatenate([matrix.T @ vectors[columns:], matrix @ vectors[:columns]])


def nonzero_components(matrix: Any, tolerance: float, negligible: float) -> Array:
    """Which components are nonzero in some vector of the null space."""
    if matrix.shape[1] <= 4 * DENSE_COLUMNS:
        vectors = null_space(matrix.toarray(), tolerance).basis
    else:
        project = projector(matrix, tolerance)
        vectors = project(project(project(np.random.default_rng(0).standard_normal((matrix.shape[1], 2)))))
    return np.linalg.norm(vectors, axis=1) > negligible


def echelon(basis: Array) -> tuple[Array, list[int]]:
    """The same space, with each column 1 in a row of its own and 0 in the others' rows; and those rows.

    Unlike an orthonormal basis it is the same on every machine, and its vectors tend to be local.
    """
    rest, pivots = basis.copy(), []
    for _ in range(basis.shape[1]):
        sizes = np.linalg.norm(rest, axis=1)
        # An odd threshold, because round ones tie with round geometry.
        pivots.append(int(np.flatnonzero(sizes > 0.437 * sizes.max())[-1]))
        row = rest[pivots[-1]] / sizes[pivots[-1]]
        rest -= np.outer(rest @ row, row)
    pivots.sort()
    return (np.linalg.solve(basis[pivots].T, basis.T).T if pivots else basis), pivots


def _within(image: Array, block: Array | None, tolerance: float) -> NullSpace:
    """The null space inside the span of `block` (None: everywhere), given the matrix times that block."""
    rows, columns = image.shape
    _, values, vectors = np.linalg.svd(image if rows else np.zeros((1, columns)), full_matrices=rows < columns)
    rank = int((values > tolerance).sum())
    vectors = vectors.T if block is None else block @ vectors.T
    return NullSpace(columns - rank, vectors[:, rank:], vectors[:, -1])


def factor_symmetric(matrix: Any) -> Any:
    """LU factors without row exchanges, so that the diagonal of U has the signs of the eigenvalues."""
    options = {"SymmetricMode": True}
    return splu(sparse.csc_array(matrix), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)


def _softest(matrix: Any) -> Array:
    """Inverse iteration on AᵀA: quick, and enough to show that a matrix is far from singular."""
    factors = factor_symmetric(matrix.T @ matrix + 1e-13 * sparse.identity(matrix.shape[1]))
    vector = np.random.default_rng(0).standard_normal(matrix.shape[1])
    for _ in range(4):
        vector = factors.solve(vector)
        vector /= np.linalg.norm(vector)
    return vector


def _count_small(matrix: Any) -> int:
    """The number of singular values below 3e-7, by Sylvester's law of inertia."""
    factors = factor_symmetric(matrix.T @ matrix - 1e-13 * sparse.identity(matrix.shape[1]))
    return int((factors.U.diagonal() < 0).sum())
