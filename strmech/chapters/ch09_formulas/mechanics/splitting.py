"""Exact answers as sums of fixed parts, such as P·a³/(b²·EA), each with a rational coefficient."""

from collections import defaultdict
from fractions import Fraction
from math import lcm

import sympy

from strmech.chapters.ch09_formulas.mechanics.entries import rational
from strmech.chapters.ch09_formulas.mechanics.recurrences import shortest

Column = tuple[Fraction, ...]


class Table:
    """The answers of a family so far, as numerators over one denominator, so that each splits in only one way.

    A root is held as a symbol of its own, to the first power. `changes` lists the rows that brought a new part.
    """

    def __init__(self) -> None:
        self.changes: list[int] = []
        self._roots: dict[sympy.Expr, sympy.Dummy] = {}
        self._denominator = sympy.Integer(1)
        self._rows: list[dict[sympy.Expr, Fraction]] = []

    def add(self, answer: sympy.Expr) -> None:
        above, below = sympy.fraction(sympy.cancel(answer.xreplace(self._named_roots(answer))))
        content, below = below.as_content_primitive()
        wider = sympy.Integer(1)
        if below != self._denominator:
            extra, wider = sympy.fraction(sympy.cancel(self._denominator / below))
            above *= extra
        if wider != 1:
            self._rows = [_coefficients(wider * sympy.Add(*(x * c for x, c in row.items()))) for row in self._rows]
            self._denominator = sympy.expand(self._denominator * wider)
        row = _coefficients(above / content)
        if wider != 1 or not set(row) <= set().union(*self._rows):
            self.changes.append(len(self._rows))
        self._rows.append(row)

    def _named_roots(self, answer: sympy.Expr) -> dict[sympy.Expr, sympy.Expr]:
        """What to put for each root: (a²/4 + b²)^(3/2) is (a² + 4b²)·R/8, where R stands for √(a² + 4b²)."""
        names = {}
        for power in answer.atoms(sympy.Pow):
            if power.exp.is_Rational and not power.exp.is_Integer and not _has_root(power.base):
                content, base = sympy.expand(power.base).as_content_primitive()
                number, surd = (content**power.exp).as_coeff_Mul()
                times, left = divmod(power.exp.p, power.exp.q)
                root = surd * base ** sympy.Rational(left, power.exp.q)
                names[power] = number * base**times * (1 if root == 1 else self._roots.setdefault(root, sympy.Dummy()))
        return names

    def columns(self) -> dict[sympy.Expr, Column]:
        """The coefficients of each product of symbols in the numerators."""
        products = dict.fromkeys(product for row in self._rows for product in row)
        return {product: tuple(row.get(product, Fraction(0)) for row in self._rows) for product in products}

    def parts(self) -> tuple[sympy.Expr, list[tuple[sympy.Expr, Column]]]:
        """The common factor, and the parts that it multiplies, each with its coefficients: whole numbers if possible.

        Products that hold the same roots and keep in proportion are one part, so that a²·R and b²·R make R³ again.
        """
        groups = defaultdict(list)
        names = {name: root for root, name in self._roots.items()}
        for product, column in self.columns().items():
            first = next(x for x in column if x)
            roots = frozenset(product.free_symbols & set(names))
            together = roots if roots or self._denominator.is_Add else product
            groups[together, tuple(x / first for x in column)].append(product * first)
        found = []
        for (_, shape), products in groups.items():
            size, part = sympy.factor(sympy.Add(*products)).as_coeff_Mul()
            found.append((part, tuple(x * rational(size, "A coefficient") for x in shape)))
        lasting = [part for part, column in found if not dies_out(column)]
        shared = sympy.gcd_list(lasting) if lasting else sympy.Integer(1)
        scale = _common_denominator([column for _, column in found])
        parts = [
            (sympy.factor(part / shared).xreplace(names), tuple(x * scale for x in column)) for part, column in found
        ]
        parts.sort(key=lambda each: (dies_out(each[1]), _has_root(each[0]), str(each[0])))
        return sympy.factor(shared / self._denominator).xreplace(names) / scale, parts


def dies_out(column: Column) -> bool:
    """Whether a part is found only in irregular first members."""
    return not any(shortest(column))


def _has_root(part: sympy.Expr) -> bool:
    return any(not power.exp.is_Integer for power in part.atoms(sympy.Pow))


def _coefficients(numerator: sympy.Expr) -> dict[sympy.Expr, Fraction]:
    found = sympy.expand(numerator).as_coefficients_dict()
    return {product: rational(value, "A coefficient") for product, value in found.items() if value}


def _common_denominator(columns: list[Column]) -> int:
    """That of all the coefficients, or 1 if it keeps on growing."""
    early = lcm(*(x.denominator for column in columns for x in column[: len(column) // 2]))
    return early if early == lcm(*(x.denominator for column in columns for x in column)) else 1
