"""Linear equations in exact numbers, by SymPy's sparse domain matrices."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sympy.polys.domains.field import Field
from sympy.polys.matrices import DomainMatrix

from strmech.exact.algebra import Algebra
from strmech.exact.numbers import Number

Sparse = dict[int, Number]


class _Numbers(Field):
    """The numbers of an algebra, as a domain of SymPy's."""

    dtype, rep, has_assoc_Field = Number, "exact numbers", True

    def __init__(self, algebra: Algebra) -> None:
        self.zero, self.one = algebra.zero, algebra.one


class Reduced(NamedTuple):
    """A matrix in reduced row echelon form: the row of each pivot column."""

    rows: dict[int, Sparse]
    one: Number

    def column(self, j: int) -> Sparse:
        """The combination of the pivot columns that equals column j: the solution, if j is a right-hand side."""
        return {pivot: row[j] for pivot, row in self.rows.items() if j in row}

    def null_space(self, count: int) -> dict[int, Sparse]:
        """For each of the first `count` columns that is no pivot, the null vector that has a 1 there."""
        free = (j for j in range(count) if j not in self.rows)
        return {j: {i: -value for i, value in self.column(j).items()} | {j: self.one} for j in free}


def _matrix(algebra: Algebra, rows: Sequence[Mapping[int, Any]], width: int) -> Any:
    entries = {i: {j: algebra.zero + value for j, value in row.items() if value} for i, row in enumerate(rows)}
    return DomainMatrix({i: row for i, row in entries.items() if row}, (len(rows), width), _Numbers(algebra))


def row_reduce(algebra: Algebra, rows: Sequence[Mapping[int, Any]], width: int) -> Reduced:
    echelon, pivots = _matrix(algebra, rows, width).rref(method="GJ")
    found = echelon.to_dod()
    return Reduced({pivot: found[i] for i, pivot in enumerate(pivots)}, algebra.one)


def solve_dense(algebra: Algebra, matrix: Sequence[Sequence[Number]], loads: Sequence[Number]) -> list[Number]:
    """The solution of a small, full system that is known to be regular."""
    rows, size = [dict(enumerate([*row, load])) for row, load in zip(matrix, loads)], len(loads)
    entries = [value for row in matrix for value in row]
    if not any(x.rooted for x in entries) or all(algebra.is_surd(x.top) and len(x.bottom) == 1 for x in entries):
        found = row_reduce(algebra, rows, size + 1).column(size)
    else:
        with algebra.roots_as_symbols():
            found = row_reduce(algebra, rows, size + 1).column(size)
        found = {i: algebra.reduced(value.top, value.bottom) for i, value in found.items()}
    return [found.get(i, algebra.zero) for i in range(size)]


def determinant(algebra: Algebra, rows: Sequence[Mapping[int, Number]]) -> Number:
    """The product of the pivots of a sparse elimination."""
    left, product = [{j: value for j, value in row.items() if value} for row in rows], algebra.one
    for j in range(len(rows)):
        holding = [i for i, row in enumerate(left) if j in row]
        if not holding:
            return algebra.zero
        best = min(holding, key=lambda i: len(left[i]))
        pivot = left[best]
        for i in set(holding) - {best}:
            left[i] = add_multiple(left[i], pivot, -left[i][j] / pivot[j])
        product *= -pivot[j] if best % 2 else pivot[j]
        del left[best]
    return product


def add_multiple(first: Mapping[int, Number], second: Mapping[int, Number], factor: Number) -> Sparse:
    """first + factor·second."""
    total = dict(first)
    for i, value in second.items():
        total[i] = factor * value + total.get(i, 0)
    return {i: value for i, value in total.items() if value}


def dot(algebra: Algebra, first: Mapping[int, Number], second: Mapping[int, Number]) -> Number:
    return sum((value * second[i] for i, value in first.items() if i in second), algebra.zero)
