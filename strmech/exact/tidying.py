"""From an exact number to the SymPy expression that a textbook would print.

Each load has a term of its own, and so has each stiffness where they do not mix; each term is factorised.
"""

from __future__ import annotations

import math
from collections import Counter
from typing import TYPE_CHECKING, Any

import sympy

from strmech.exact.numbers import ONE, ROOTS, Number, Polynomial, monomial, slots_in, split

if TYPE_CHECKING:
    from strmech.exact.algebra import Algebra


_MOST_FACTORISED = 300
_WORK_OF_A_TERM = 4_000
"""What it costs SymPy to build and print one term, in products of two terms by FLINT."""


def tidy(number: Number) -> Any:
    if not number:
        return sympy.S.Zero
    if (fraction := number.fraction) is not None:
        return sympy.Rational(fraction)
    algebra = number.algebra
    below = number.bottom / number.bottom.term_content()
    apart = [slot for slot in sorted(algebra.sizes) if slot not in slots_in(below)]
    if not algebra.loads.issubset(apart) or not algebra.sizes.isdisjoint(slots_in(below)):
        apart = [slot for slot in apart if slot in algebra.loads]
    terms = (
        algebra.reduced(part * monomial(apart, powers), number.bottom)
        for powers, part in split(number.top, apart).items()
    )
    return sympy.Add(*(_ratio(algebra, *_shortest(term)) for term in terms if term))


def _shortest(number: Number) -> tuple[Polynomial, Polynomial]:
    """Roots leave the denominator if they are plain numbers, or if the formula gets no longer by it."""
    algebra, top, bottom = number.algebra, number.top, number.bottom
    if not algebra.has_root(bottom):
        return algebra.cancelled(algebra.without_squares(top), bottom)
    forms = [algebra.cancelled(_by_factors(algebra, top), _by_factors(algebra, bottom))]
    forms.append(algebra.cancelled(*map(algebra.without_squares, forms[0])))
    top, bottom = forms[1]
    if algebra.is_surd(bottom):
        return algebra.cleared(top, bottom)
    if sum(slot < ROOTS for slot in slots_in(bottom)) < 3 and len(top) * len(bottom) < 2_000:
        forms.append(algebra.cleared(top, bottom, wholly=True))
    return min(reversed(forms), key=lambda pair: len(pair[0]) + len(pair[1]))


def _by_factors(algebra: Algebra, polynomial: Polynomial) -> Polynomial:
    """With squares multiplied out inside each factor, so that the factors stay apart."""
    content, factors = _factorised(polynomial)
    return math.prod((algebra.without_squares(factor**power) for factor, power in factors), start=ONE * content)


def _ratio(algebra: Algebra, top: Polynomial, bottom: Polynomial, times: Any = 1) -> Any:
    """The factors, each turned so that it is positive: L − a, and not −(a − L)."""
    size, powers = sympy.S.One, Counter[Any]()
    for polynomial, way in ((top, 1), (bottom, -1)):
        content, found = _factorised(polynomial)
        size *= sympy.Rational(int(content.p), int(content.q)) ** way
        for factor, power in found:
            if len(factor) > 1 and algebra.sampled(factor) < 0:
                factor, size = -factor, size * (-1) ** int(power)
            powers[_sum(algebra, factor)] += way * int(power)
    for sine in (meaning for meaning in algebra.meanings.values() if isinstance(meaning, sympy.sin)):
        cosine = sympy.cos(*sine.args, evaluate=False)
        less, more = powers[1 - cosine], powers[1 + cosine]
        pairs = min(less, more, key=abs) if less * more > 0 else 0
        powers.update({1 - cosine: -pairs, 1 + cosine: -pairs, sine: 2 * pairs})
    return size * sympy.Mul(*(base**power for base, power in powers.items()), times)


def _factorised(polynomial: Polynomial) -> tuple[Any, list[tuple[Polynomial, int]]]:
    return polynomial.factor() if len(polynomial) <= _MOST_FACTORISED else polynomial.factor_squarefree()


def _sum(algebra: Algebra, polynomial: Polynomial) -> Any:
    """What multiplies a root of symbols is factorised, so that (a² + b²)·√(a² + b²) becomes one power."""
    slots = slots_in(polynomial)
    roots = [slot for slot in slots if slot < ROOTS and slot in algebra.varying]
    if not roots or len(polynomial) == 1:
        return _expanded(algebra, polynomial)
    return sympy.Add(
        *(
            _ratio(algebra, part, ONE, _expanded(algebra, monomial(roots, powers)))
            if any(powers)
            else _expanded(algebra, part)
            for powers, part in split(polynomial, roots).items()
        )
    )


def _expanded(algebra: Algebra, polynomial: Polynomial) -> Any:
    slots = slots_in(polynomial)
    algebra.spend(_WORK_OF_A_TERM * max(len(polynomial) - 4, 0), len(polynomial))
    return sympy.Add(
        *(
            sympy.Mul(sympy.Rational(int(c.p), int(c.q)), *(algebra.meanings[i] ** int(powers[i]) for i in slots))
            for powers, c in polynomial.terms()
        )
    )
