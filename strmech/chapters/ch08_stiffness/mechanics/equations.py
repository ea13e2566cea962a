"""Solving K·Y = P so that a displacement that is zero on paper comes out as exactly 0."""

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.statics.layout import Array


def solve_equations(K: Array, P: Array, tolerance: float) -> Array:
    """Y from K·Y = P. `tolerance` is the relative rounding error of the entries of K.

    Size alone does not tell a zero, since the tiny displacements of a stiff member still decide its forces. So the
    tiny ones are set to 0 on trial, and each stays 0 only if its own equation still holds.
    """
    if not len(P):
        return P
    Y = _cholesky_solution(K, P)
    # Times the root of its stiffness, a rotation has the same unit as a translation, so the two can be compared.
    weights = np.sqrt(K.diagonal())
    largest = np.abs(Y * weights).max()
    taken_as_zero = np.abs(Y * weights) < tolerances.CHAINED * largest
    while Y[taken_as_zero].any():
        others = ~taken_as_zero
        trial = np.zeros(len(P))
        trial[others] = _cholesky_solution(K[np.ix_(others, others)], P[others])
        out_of_balance = np.abs(P - K @ trial) > tolerance * largest * weights
        if not out_of_balance[taken_as_zero].any():
            return trial
        taken_as_zero &= ~out_of_balance
    return Y


def _cholesky_solution(K: Array, P: Array) -> Array:
    """Cholesky's method: elimination without pivoting, for a symmetric positive definite K."""
    try:
        return cho_solve(cho_factor(K), P)
    except np.linalg.LinAlgError:
        raise ModelError(
            "Rounding error has made K singular: its stiffnesses differ by too many orders of magnitude. "
            "Check their units; to make a member inextensible, leave its EA out."
        ) from None
