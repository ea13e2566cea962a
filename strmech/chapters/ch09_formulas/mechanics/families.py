"""Induction over a family of structures: solve each exactly, and find the rule of every coefficient."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import sympy

from strmech.chapters.ch09_formulas.mechanics.entries import rational
from strmech.chapters.ch09_formulas.mechanics.recurrences import (
    MOST_TERMS,
    Recurrence,
    index_name,
    is_confirmed,
    rule_of,
)
from strmech.chapters.ch09_formulas.mechanics.splitting import Column, Table, dies_out
from strmech.chapters.ch09_formulas.mechanics.writing import statement
from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.hooks import Hook
from strmech.core.model import arguments, fields
from strmech.core.showing import html_of
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import plain, sub

if TYPE_CHECKING:
    from strmech.kit.worked.steps import Worked

Quantity = Callable[[Any, int], Any]

_FEWEST = 8
"""No conjecture rests on fewer members, however simple it looks."""
_MOST_CHANGES = 8
"""When this many members have each brought a new part, the parts themselves depend on the index."""


induction_steps: Hook[[Formula], Worked] = Hook("induction_steps")
"""The induction as a worked solution."""


class Term(NamedTuple):
    """One `part` of a formula, such as a³, and its `coefficient`, which depends on the index alone."""

    part: sympy.Expr
    coefficient: Recurrence


@dataclass(frozen=True, repr=False)
class Formula:
    """A conjecture for a whole family: `factor` times the sum of the `terms`. Call it with an index for that member."""

    name: str
    factor: sympy.Expr
    terms: tuple[Term, ...]
    solved: range
    family: Family = field(compare=False)
    quantity: Quantity = field(compare=False)

    @property
    def holds_from(self) -> int:
        return max((term.coefficient.holds_from for term in self.terms), default=self.solved.start)

    @property
    def checked(self) -> int:
        """How many members it predicted without having seen them."""
        return min((term.coefficient.checked for term in self.terms), default=len(self.solved))

    @cached_property
    def expression(self) -> sympy.Expr | None:
        """The whole formula, from `holds_from` on; None if a coefficient has no simple closed form."""
        if any(term.coefficient.formula is None for term in self.terms):
            return None
        return self.factor * sympy.Add(*(part * coefficient.formula for part, coefficient in self.terms))

    def __call__(self, index: int) -> sympy.Expr:
        return self.factor * sympy.Add(*(part * coefficient(index) for part, coefficient in self.terms))

    @property
    def evidence(self) -> str:
        """What the conjecture rests on, in words."""
        index, solved = self.family.index, self.solved
        return (
            f"For {index} ≥ {self.holds_from}. A conjecture from exact solutions for {index} = {solved[0]} to "
            f"{solved[-1]}, of which it predicted the last {self.checked}; not a proof."
        )

    def worked(self) -> Worked:
        """The induction step by step, ending beside the solver's answer for one more member."""
        return induction_steps(self)

    def __repr__(self) -> str:
        return "\n".join(map(plain, [*statement(self), self.evidence]))

    def _repr_html_(self) -> str:
        return html_of(self)


class Family:
    """The structures that `build(n)` gives for n = `start`, `start` + 1...: each a structure or a model dict.

    Each is solved once, however many quantities are asked for. `index` is the letter that the formulas use.

    >>> from strmech.induction import pratt
    >>> Family(pratt, start=2).induce(lambda result, n: result.reaction("L0").fy).expression
    P*(n - 1)/2
    """

    def __init__(self, build: Callable[[int], Any], *, start: int = 1, index: str = "n") -> None:
        if not callable(build):
            raise ModelError(f"A family needs a function from n to a structure, not {fields.quote(build)}.")
        self.build = build
        self.start, self.index = (
            arguments.whole_number(start, "A family", "start", 0, 1000),
            index_name(index, "A family"),
        )
        self._results: dict[int, Any] = {}

    def member(self, n: int) -> Structure:
        """The structure with this index."""
        try:
            built = self.build(n)
            if isinstance(built, Mapping):
                return Structure.from_dict(built)
            return checked_structure(built, "Induction", symbolic=True)
        except ModelError as error:
            raise self._at(n, error) from None

    def solve(self, n: int) -> Any:
        """The exact result for the member with this index."""
        if n not in self._results:
            structure = self.member(n)
            try:
                self._results[n] = structure.solve(exact=True)
            except UnstableStructure as error:
                advice = (
                    "Skip such structures, as in Family(lambda k: build(2*k)) or build(2*k + 1), "
                    f"or begin later with start={n + 1}."
                )
                raise UnstableStructure(f"{self._at(n, error)} {advice}", error.kinematics) from None
            except ModelError as error:
                raise self._at(n, error) from None
        return self._results[n]

    def answer(self, quantity: Quantity, n: int) -> sympy.Expr:
        """The exact value of `quantity(result, n)` for one member."""
        _require_quantity(quantity, "answer")
        result = self.solve(n)
        try:
            return _exact(quantity(result, n), self.index)
        except ModelError as error:
            raise self._at(n, error) from None

    def induce(self, quantity: Quantity, *, name: str = "Δ", check: int = 4, most: int = 40) -> Formula:
        """The formula for `quantity(result, n)`, such as `lambda result, n: result.reaction("A").fy`.

        Members are solved in turn, `most` at most, until every coefficient's recurrence has predicted `check` more.
        """
        _require_quantity(quantity, "induce")
        name, check = fields.name(name, "induce"), arguments.whole_number(check, "induce", "check", 1, MOST_TERMS // 2)
        fewest = max(_FEWEST, check + 2)
        table = Table()
        for count in range(1, arguments.whole_number(most, "induce", "most", fewest, MOST_TERMS) + 1):
            solved = range(self.start, self.start + count)
            if count > fewest:
                self._solve_next(name, solved[:-1], check)
            table.add(self.answer(quantity, solved[-1]))
            if len(table.changes) >= _MOST_CHANGES:
                raise ModelError(self._changing(name, solved[-1]))
            if count >= fewest and all(is_confirmed(column, check) for column in table.columns().values()):
                factor, parts = table.parts()
                return Formula(name, factor, self._terms(parts), solved, self, quantity)
        raise ModelError(self._unconfirmed(name, solved, check))

    def _solve_next(self, name: str, solved: range, check: int) -> None:
        """If the solver refuses one member more, say first why it was needed."""
        try:
            self.solve(solved.stop)
        except UnstableStructure:
            raise
        except ModelError as error:
            raise ModelError(f"{self._unconfirmed(name, solved, check)} {error}") from None

    def _terms(self, parts: list[tuple[sympy.Expr, Column]]) -> tuple[Term, ...]:
        names = [sub("C", i + 1) for i in range(len(parts))]
        if sum(not dies_out(column) for _, column in parts) == 1:
            names[0] = "C"
        return tuple(
            Term(part, rule_of(column, self.start, self.index, name)) for (part, column), name in zip(parts, names)
        )

    def _at(self, n: int, error: ModelError) -> ModelError:
        return ModelError(f"For {self.index} = {n}: {error}")

    def _indeterminate(self, n: int) -> str:
        if not self.solve(n).kinematics.redundants:
            return ""
        return (
            "The family is statically indeterminate, so its answers are ratios whose denominators change with "
            f"{self.index}, and such ratios seldom follow a linear recurrence. Release the redundants, and find "
            "formulas for the displacements of that primary structure instead."
        )

    def _changing(self, name: str, n: int) -> str:
        cause = self._indeterminate(n) or (
            f"This happens when a size depends on {self.index}, as a panel a = L/{self.index} does under a root. "
            "Keep the panel's own sizes as the symbols, and substitute in the finished formula."
        )
        return f"{name} is not a sum of fixed parts: new ones still appear at {self.index} = {n}. {cause}"

    def _unconfirmed(self, name: str, solved: range, check: int) -> str:
        index = self.index
        cause = self._indeterminate(solved[-1]) or (
            f"A coefficient with {index} in its denominator has none: multiply the quantity by that denominator, or "
            f"keep the panel's own sizes as the symbols in place of L/{index}. If the order is just higher, "
            "raise `most`."
        )
        return (
            f"{name}: no recurrence of order {(len(solved) - check) // 2} or less fits the coefficients for "
            f"{index} = {solved[0]} to {solved[-1]}. {cause}"
        )

    def __repr__(self) -> str:
        return f"<Family from {self.index} = {self.start}: {len(self._results)} solved>"


def _require_quantity(quantity: Any, method: str) -> None:
    if not _takes_two(quantity):
        raise ModelError(
            f"{method} needs a function of the result and the index, such as lambda result, n: "
            f'result.reaction("A").fy, not {fields.quote(quantity)}.'
        )


def _takes_two(function: Any) -> bool:
    try:
        inspect.signature(function).bind(None, None)
    except (TypeError, ValueError):
        return False
    return True


def _exact(value: Any, index: str) -> sympy.Expr:
    """What a quantity returned, as one finite expression without decimals."""
    if isinstance(value, int | float | Fraction):
        value = sympy.Rational(rational(value, "the quantity"))
    if not isinstance(value, sympy.Expr) or value.is_Matrix or value.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
        raise ModelError(
            f'the quantity must be one finite value, such as result.displacement("B").uy, not {fields.quote(value)}.'
        )
    if index in map(str, value.free_symbols):
        raise ModelError(f'the answer has a symbol {index} of its own. Give the family another index, as in index="j".')
    decimals = value.atoms(sympy.Float)
    return value.xreplace({x: sympy.Rational(rational(float(x), "a number in the quantity")) for x in decimals})
