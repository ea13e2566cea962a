"""A formula by induction, step by step. SymPy is imported only when one is written out."""

from __future__ import annotations

from strmech.chapters.ch09_formulas.mechanics.families import Formula, induction_steps
from strmech.chapters.ch09_formulas.mechanics.recurrences import Recurrence
from strmech.chapters.ch09_formulas.mechanics.writing import (
    exactly,
    outline,
    solution,
    statement,
    typeset,
)
from strmech.core.text import join_names, number, plain, signed_sum
from strmech.kit.worked.steps import Comparison, Step, Worked, staged

_SHOWN = 3
"""How many members have their answers written in full."""


def _rule_step(rule: Recurrence) -> Step:
    """A recurrence, its first prediction with the numbers, and its closed form."""
    new, known = rule.start + rule.fitted, rule.terms[: rule.fitted]
    products = [
        (weight, f"{abs(weight)}·" * (abs(weight) != 1) + (f"({exactly(term)})" if term < 0 else str(term)))
        for weight, term in zip(rule.weights, reversed(known))
        if weight
    ]
    total = signed_sum((1 if weight > 0 else -1, text) for weight, text in products)
    prediction = f"{rule.name}({new}) = {total} = {exactly(rule(new))}"
    text = (
        f"Find the shortest recurrence of {rule.name}, and check that it predicts the remaining terms. {rule.evidence}"
    )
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
    given = join_names(f"{symbol} = {value}" for symbol, value in values.items())
    text = f"Check the formula on one more structure of the family, {family.index} = {n}" + (
        f", with {given}." if values else "."
    )
    line = f"{formula.name} = {typeset(by_formula)}" + f" = {number(found)}" * (not by_formula.is_Integer)
    return Step(text, (line,)), Comparison(formula.name, found, solved)


@induction_steps.register(Formula)
def by_induction(formula: Formula) -> Worked:
    """How the formula was found, ending beside the solver's answer for a member that played no part in it."""
    family, solved, rules = formula.family, formula.solved, [term.coefficient for term in formula.terms]
    first = solved[:_SHOWN]
    answers = (f"{formula.name}({n}) = {typeset(family.answer(formula.quantity, n))}" for n in first)
    rows = ((str(n), *(exactly(rule(n)) for rule in rules)) for n in solved)
    trial, comparison = _trial(formula)
    sequences = (
        Step(
            f"Solve the structures of the family exactly, one after another. The picture shows {family.index} = "
            f"{first[-1]}.",
            tuple(answers),
            picture=lambda: family.member(first[-1]).picture(),
        ),
        Step(
            "Every answer is made of the same parts. Only their coefficients change.",
            (outline(formula, formula.terms),),
        ),
        Step(
            "Collect the coefficients of each part into a sequence.",
            table=((family.index, *(rule.name for rule in rules)), *rows),
        ),
    )
    result = Step(f"Substitute the coefficients into the formula. {formula.evidence}", tuple(statement(formula)))
    steps = (
        *staged("The exact solutions and their coefficients", sequences),
        *staged("The recurrence of each coefficient", map(_rule_step, rules)),
        *staged("The formula and its check", [result, trial]),
    )
    return Worked(f"{plain(formula.name)} by induction on {family.index}", steps, (comparison,))
