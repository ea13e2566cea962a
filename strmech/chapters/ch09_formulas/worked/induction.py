"""A formula by induction, step by step. SymPy is imported only when one is written out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from strmech.core.text import frac, listing, number, plain, power, signed_sum
from strmech.kit.worked.steps import Comparison, Step, Worked

if TYPE_CHECKING:
    from strmech.chapters.ch09_formulas.mechanics.families import Formula, Term
    from strmech.chapters.ch09_formulas.mechanics.recurrences import Recurrence

_SHOWN = 3
"""How many members have their answers written in full."""


def _typeset(expression: Any, *, stacked: bool = True) -> str:
    from strmech.exact.printing import typeset

    return typeset(expression, stacked=stacked)


def _exactly(value: Any) -> str:
    return str(value).replace("-", "−")


def _product(*factors: Any) -> str:
    """The factors side by side, with sums in brackets and ones left out."""
    return "·".join(_factor(x) for x in factors if x != 1) or "1"


def _factor(factor: Any) -> str:
    if factor.is_Pow and not factor.exp.is_number:
        base, exponent = (_typeset(x, stacked=False) for x in factor.args)
        whole = factor.base.is_Integer and factor.base > 0
        return power(base if whole else f"({base})", exponent if factor.exp.is_Symbol else f"({exponent})")
    return f"({_typeset(factor)})" if factor.is_Add else _typeset(factor)


def listed(found: Recurrence) -> str:
    return f"{found.name}: {', '.join(map(_exactly, found.terms))}"


def solution(found: Recurrence) -> str:
    """The closed form over one denominator: its polynomial first, then each periodic or growing term."""
    import sympy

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
                terms.append((sign, _typeset(sign * each)))
        else:
            sign = -1 if sympy.LC(amount, index).could_extract_minus_sign() else 1
            terms.append((sign, _product(*(sign * amount).as_content_primitive(), *sympy.Mul.make_args(wave))))
    total = signed_sum(terms)
    return f"{found.name} = {total if below == 1 else frac(total, str(below))}"


def _outline(formula: Formula, terms: Sequence[Term]) -> str:
    """These terms of the formula, with their coefficients left as letters."""
    if not terms:
        return f"{formula.name} = 0"
    total = " + ".join(rule.name + ("" if part == 1 else f"·{_product(part)}") for part, rule in terms)
    if formula.factor != 1:
        total = f"{_product(formula.factor)}·" + (f"[{total}]" if terms[1:] else total)
    return f"{formula.name} = {total}"


def statement(formula: Formula) -> list[str]:
    """The outline of the terms that last, and each coefficient: its closed form, or its recurrence if it has none."""
    terms = [term for term in formula.terms if term.coefficient.order]
    return [_outline(formula, terms), *(rule.rule if rule.formula is None else solution(rule) for _, rule in terms)]


def _rule_step(rule: Recurrence) -> Step:
    """A recurrence, its first prediction with the numbers, and its closed form."""
    new, known = rule.start + rule.fitted, rule.terms[: rule.fitted]
    products = [
        (weight, f"{abs(weight)}·" * (abs(weight) != 1) + (f"({_exactly(term)})" if term < 0 else str(term)))
        for weight, term in zip(rule.weights, reversed(known))
        if weight
    ]
    total = signed_sum((1 if weight > 0 else -1, text) for weight, text in products)
    prediction = f"{rule.name}({new}) = {total} = {_exactly(rule(new))}"
    text = f"Find the shortest recurrence of {rule.name}, and let it predict the rest. {rule.evidence}"
    return Step(text, (rule.rule, prediction, *([] if rule.formula is None else [solution(rule)])))


def _trial(formula: Formula) -> tuple[Step, Comparison]:
    """One member more, by the formula and by the solver, with a different number for every symbol."""
    family, n = formula.family, formula.solved.stop
    by_formula, by_solver = formula(n), family.answer(formula.quantity, n)
    symbols = sorted(by_formula.free_symbols | by_solver.free_symbols, key=str)
    values = {symbol: value for value, symbol in enumerate(symbols, 2)}
    while not by_solver.subs(values).is_finite:
        values = {symbol: value**2 + 1 for symbol, value in values.items()}
    found, solved = (float(answer.subs(values)) for answer in (by_formula, by_solver))
    given = listing(f"{symbol} = {value}" for symbol, value in values.items())
    text = f"Try it on one member more, {family.index} = {n}" + (f", with {given}." if values else ".")
    line = f"{formula.name} = {_typeset(by_formula)}" + f" = {number(found)}" * (not by_formula.is_Integer)
    return Step(text, (line,)), Comparison(formula.name, found, solved)


def by_induction(formula: Formula) -> Worked:
    """How the formula was found, ending beside the solver's answer for a member that played no part in it."""
    family, solved, rules = formula.family, formula.solved, [term.coefficient for term in formula.terms]
    first = solved[:_SHOWN]
    answers = (f"{formula.name}({n}) = {_typeset(family.answer(formula.quantity, n))}" for n in first)
    rows = ((str(n), *(_exactly(rule(n)) for rule in rules)) for n in solved)
    trial, comparison = _trial(formula)
    steps = (
        Step(
            f"Solve the members exactly, one by one. The picture shows {family.index} = {first[-1]}.",
            tuple(answers),
            picture=lambda: family.member(first[-1]).picture(),
        ),
        Step(
            "Every answer is made of the same parts. Only their coefficients change.",
            (_outline(formula, formula.terms),),
        ),
        Step("Collect the coefficients.", table=((family.index, *(rule.name for rule in rules)), *rows)),
        *map(_rule_step, rules),
        Step(f"Put them together. {formula.evidence}", tuple(statement(formula))),
        trial,
    )
    return Worked(f"{plain(formula.name)} by induction on {family.index}", steps, (comparison,))
