"""Recurrences and their closed forms, written as lines of mathematics."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import sympy

from strmech.core.text import frac, power, signed_sum
from strmech.exact.printing import typeset

if TYPE_CHECKING:
    from strmech.chapters.ch09_formulas.mechanics.families import Formula, Term
    from strmech.chapters.ch09_formulas.mechanics.recurrences import Recurrence


def exactly(value: Any) -> str:
    return str(value).replace("-", "−")


def product(*factors: Any) -> str:
    """The factors side by side, with sums in brackets and ones left out."""
    return "·".join(_factor(x) for x in factors if x != 1) or "1"


def _factor(factor: Any) -> str:
    if factor.is_Pow and not factor.exp.is_number:
        base, exponent = (typeset(x, stacked=False) for x in factor.args)
        whole = factor.base.is_Integer and factor.base > 0
        return power(base if whole else f"({base})", exponent if factor.exp.is_Symbol else f"({exponent})")
    return f"({typeset(factor)})" if factor.is_Add else typeset(factor)


def terms_text(found: Recurrence) -> str:
    return f"{found.name}: {', '.join(map(exactly, found.terms))}"


def solution(found: Recurrence) -> str:
    """The closed form over one denominator: its polynomial first, then each periodic or growing term."""
    index, waves = sympy.Symbol(found.index), dict[Any, Any]()
    for term in sympy.Add.make_args(found.formula):
        factors = sympy.Mul.make_args(term)
        wave = sympy.Mul(*(x for x in factors if not x.is_polynomial(index)))
        waves[wave] = sympy.expand(waves.get(wave, 0) + sympy.Mul(*(x for x in factors if x.is_polynomial(index))))
    below = sympy.ilcm(1, *(amount.as_content_primitive()[0].q for amount in waves.values()))
    terms = []
    for wave in sorted(waves, key=lambda wave: (wave != 1, wave.is_Pow, str(wave))):
        amount = waves[wave] * below
        if wave == 1:
            for each in amount.as_ordered_terms():
                sign = -1 if each.could_extract_minus_sign() else 1
                terms.append((sign, typeset(sign * each)))
        else:
            sign = -1 if sympy.LC(amount, index).could_extract_minus_sign() else 1
            terms.append((sign, product(*(sign * amount).as_content_primitive(), *sympy.Mul.make_args(wave))))
    total = signed_sum(terms)
    return f"{found.name} = {total if below == 1 else frac(total, str(below))}"


def outline(formula: Formula, terms: Sequence[Term]) -> str:
    """These terms of the formula, with their coefficients left as letters."""
    if not terms:
        return f"{formula.name} = 0"
    total = " + ".join(rule.name + ("" if part == 1 else f"·{product(part)}") for part, rule in terms)
    if formula.factor != 1:
        total = f"{product(formula.factor)}·" + (f"[{total}]" if terms[1:] else total)
    return f"{formula.name} = {total}"


def statement(formula: Formula) -> list[str]:
    """The outline of the terms that last, and each coefficient: its closed form, or its recurrence if it has none."""
    terms = [term for term in formula.terms if term.coefficient.order]
    return [outline(formula, terms), *(rule.rule if rule.formula is None else solution(rule) for _, rule in terms)]
