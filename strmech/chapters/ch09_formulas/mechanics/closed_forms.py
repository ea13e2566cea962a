"""The solution of a linear recurrence, in real functions.

A root r of the characteristic polynomial, repeated m times, gives rⁿ times a polynomial of degree m − 1 in n. The
roots of one irreducible factor are taken together, through the sums of their powers, so that every equation to be
solved is rational.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd
from typing import NamedTuple

import sympy
from sympy.polys.matrices import DomainMatrix

_X = sympy.Dummy("x")


class _Root(NamedTuple):
    """size·e^(i·angle). A real root has the angle 0 and a size of either sign; any other stands for its pair too."""

    size: sympy.Expr
    angle: sympy.Expr


def closed_form(
    weights: Sequence[Fraction], terms: Sequence[Fraction], start: int, n: sympy.Symbol
) -> sympy.Expr | None:
    """The function of n that follows the recurrence and gives `terms` from n = `start`; None if it has no simple form.

    >>> closed_form([Fraction(0), Fraction(-1)], [Fraction(3), Fraction(0)], 1, sympy.Symbol("n"))
    3*sin(pi*n/2)
    """
    if not weights:
        return sympy.Integer(0)
    factors = sympy.Poly([1, *(-weight for weight in weights)], _X, domain="QQ").factor_list()[1]
    roots = [_roots(factor) for factor, _ in factors]
    if not all(roots):
        return None
    amounts = iter(_amounts(factors, terms[: len(weights)], start))
    total = sympy.Integer(0)
    for (factor, repeats), own in zip(factors, roots):
        shifted = [sum(next(amounts) * n**j for j in range(repeats)) for _ in range(factor.degree())]
        total += sum(_part(root, shifted, n) for root in own)
    return total


def _roots(factor: sympy.Poly) -> list[_Root]:
    """The roots of an irreducible polynomial, one of each complex pair; none unless all have a simple form."""
    degree = factor.degree()
    if degree > 1 and factor.clear_denoms(convert=True)[1].is_cyclotomic:
        period = next(m for m in range(3, 2 * degree**2 + 1) if sympy.Poly(_X**m - 1).rem(factor).is_zero)
        turns = (sympy.Rational(j, period) for j in range(1, period // 2 + 1) if gcd(j, period) == 1)
        return [_Root(sympy.Integer(1), 2 * sympy.pi * turn) for turn in turns]
    found = sympy.roots(factor, cubics=False, quartics=False, quintics=False)
    if len(found) < degree:
        return []
    roots = []
    for root in found:
        real, imaginary = root.as_real_imag()
        if imaginary.is_zero:
            roots.append(_Root(real, sympy.Integer(0)))
        elif imaginary.evalf() > 0:
            roots.append(_Root(sympy.sqrt(sympy.expand(real**2 + imaginary**2)), sympy.atan2(imaginary, real)))
    return roots


def _amounts(factors: Sequence[tuple[sympy.Poly, int]], terms: Sequence[Fraction], start: int) -> list[sympy.Expr]:
    """How much the sequence holds of each nʲ·Σ r^(n + i), summed over the roots of a factor: by factor, i and j."""
    count, columns = len(terms), []
    for factor, repeats in factors:
        # The companion matrix has the factor's roots as its eigenvalues.
        companion = sympy.Matrix.companion(factor.monic())
        power, sums = companion**start, []
        for _ in range(count + factor.degree()):
            sums.append(power.trace())
            power *= companion
        columns += [
            [(start + row) ** j * sums[row + i] for row in range(count)]
            for i in range(factor.degree())
            for j in range(repeats)
        ]
    system = DomainMatrix.from_Matrix(sympy.Matrix([*columns, terms]).T).to_field()
    return list(system.rref()[0].to_Matrix()[:, -1])


def _part(root: _Root, shifted: Sequence[sympy.Expr], n: sympy.Symbol) -> sympy.Expr:
    """What one root, or one pair, adds to Σ shifted[i]·r^(n + i)."""
    size, angle = root

    def polynomial(wave: type[sympy.Function], times: int) -> sympy.Expr:
        total = sum(times * amount * size**i * wave(i * angle) for i, amount in enumerate(shifted))
        return sympy.factor_terms(sympy.collect(sympy.expand(total, trig=angle.has(sympy.atan)), n))

    if angle == 0:
        return polynomial(sympy.cos, 1) * size**n
    cos, sin = (wave(angle * n) * size**n for wave in (sympy.cos, sympy.sin))
    return polynomial(sympy.cos, 2) * cos + polynomial(sympy.sin, -2) * sin
