"""Sums and products of arrays in which an entry that is zero on paper comes out as exactly 0.

The matrices are printed for the reader, and the pattern of their zeros decides which terms are written.
"""

from functools import reduce

import numpy as np

from strmech.core import tolerances
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.layout import Array


def matrix_sum(a: Array, b: Array) -> Array:
    """a + b, with 0 in each entry whose two terms cancel."""
    term_sizes = np.abs(a) + np.abs(b)
    return zero_if_noise(a + b, tolerances.ROUNDING * term_sizes)


def matrix_product(*factors: Array) -> Array:
    """The factors multiplied in order, with 0 in each entry whose terms cancel."""
    product = reduce(np.matmul, factors)
    term_sizes = reduce(np.matmul, map(np.abs, factors))
    return zero_if_noise(product, tolerances.ROUNDING * term_sizes)
