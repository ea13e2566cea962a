"""The shortest linear recurrence of a sequence, checked on terms that the fit never saw."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

import sympy

from strmech.chapters.ch09_formulas.mechanics.closed_forms import closed_form
from strmech.chapters.ch09_formulas.mechanics.entries import rational
from strmech.chapters.ch09_formulas.mechanics.writing import solution
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.showing import html_of
from strmech.core.text import count_with_noun, plain, signed_sum

MOST_TERMS = 200
FARTHEST = 10_000


def shortest(terms: Sequence[Fraction]) -> tuple[Fraction, ...]:
    """The fewest weights w with which every term is w[0] times the one before, plus w[1] times the one before that...

    This is the Berlekamp–Massey algorithm. Zeros at the end stand for first terms that do not follow the rule.

    >>> [int(weight) for weight in shortest([Fraction(k * k) for k in range(1, 7)])]
    [3, -3, 1]
    """
    weights: list[Fraction] = []
    # The last rule that had to be lengthened, scaled to miss by 1, and the place at which it missed.
    remedy: list[Fraction] = []
    missed = -1
    for i, term in enumerate(terms):
        miss = term - next_term(weights, terms[:i])
        if not miss:
            continue
        mend = [Fraction(0)] * (i - missed - 1) + [miss * x for x in remedy] if remedy else [Fraction(0)] * (i + 1)
        if len(mend) > len(weights):
            remedy, missed = [1 / miss, *(-weight / miss for weight in weights)], i
            weights += [Fraction(0)] * (len(mend) - len(weights))
        weights[: len(mend)] = [weight + change for weight, change in zip(weights, mend)]
    return tuple(weights)


def next_term(weights: Sequence[Fraction], terms: Sequence[Fraction]) -> Fraction:
    """The term that the weights put after these."""
    return sum((weight * term for weight, term in zip(weights, reversed(terms))), Fraction(0))


def recurrence_text(weights: Sequence[Fraction], name: str, index: str) -> str:
    """A recurrence as a textbook prints it."""
    earlier = (
        (1 if weight > 0 else -1, f"{abs(weight)}·" * (abs(weight) != 1) + f"{name}({index} − {back})")
        for back, weight in enumerate(weights, 1)
        if weight
    )
    return f"{name}({index}) = {signed_sum(earlier)}"


@dataclass(frozen=True, repr=False)
class Recurrence:
    """A conjecture: C(n) = weights[0]·C(n − 1) + weights[1]·C(n − 2) + ..., for the terms from `holds_from` on.

    `terms` begin at the index `start`. The first `fitted` of them determine the rule, and it predicts all the rest.
    Call it with an index for that term.
    """

    terms: tuple[Fraction, ...]
    weights: tuple[Fraction, ...]
    start: int
    holds_from: int
    index: str = "n"
    name: str = "C"

    @property
    def order(self) -> int:
        return len(self.weights)

    @property
    def fitted(self) -> int:
        return 2 * (self.order + self.holds_from - self.start)

    @property
    def checked(self) -> int:
        """How many terms it predicted without having seen them."""
        return len(self.terms) - self.fitted

    @cached_property
    def formula(self) -> sympy.Expr | None:
        """The closed form, in real functions of the index; None if the characteristic roots have no simple form."""
        regular = self.terms[self.holds_from - self.start :]
        return closed_form(self.weights, regular, self.holds_from, sympy.Symbol(self.index))

    def __call__(self, index: int) -> Fraction:
        place = (
            arguments.whole_number(index, f"The sequence {plain(self.name)}", self.index, self.start, FARTHEST)
            - self.start
        )
        terms = list(self.terms)
        while len(terms) <= place:
            terms.append(next_term(self.weights, terms))
        return terms[place]

    @property
    def rule(self) -> str:
        return recurrence_text(self.weights, self.name, self.index)

    @property
    def evidence(self) -> str:
        """What the conjecture rests on, in words."""
        first, last = self.start + self.fitted, self.start + len(self.terms) - 1
        found = f"Order {self.order}, found from {count_with_noun(self.fitted, 'term')}" if self.fitted else "Zero"
        words = f"{found}, and checked on {self.checked} more ({self.index} = {first} to {last})."
        if self.holds_from > self.start:
            words += f" It holds from {self.index} = {self.holds_from}; what comes before is irregular."
        if self.formula is None:
            words += " Its characteristic roots have no simple closed form, so use the recurrence itself."
        return words

    def __repr__(self) -> str:
        solved = [] if self.formula is None else [solution(self)]
        return "\n".join(map(plain, [self.rule, *solved, self.evidence]))

    def _repr_html_(self) -> str:
        return html_of(self)


def is_confirmed(terms: Sequence[Fraction], check: int) -> bool:
    """Whether all but the last `check` terms determine a recurrence, which then predicts those."""
    seen = terms[:-check]
    weights = shortest(seen)
    if len(terms) < check or 2 * len(weights) > len(seen):
        return False
    return all(next_term(weights, terms[:i]) == terms[i] for i in range(len(seen), len(terms)))


def rule_of(terms: Sequence[Fraction], start: int, index: str, name: str) -> Recurrence:
    """The recurrence of terms that are confirmed."""
    weights, holds_from = list(shortest(terms)), start
    while weights and not weights[-1]:
        weights.pop()
        holds_from += 1
    return Recurrence(tuple(terms), tuple(weights), start, holds_from, index, name)


def index_name(index: Any, place: str) -> str:
    if not isinstance(index, str) or not index.isidentifier():
        raise ModelError(f'{place}: index is a letter, such as "k", not {fields.quote(index)}.')
    return index


def recurrence(terms: Iterable[Any], *, start: int = 1, check: int = 4, index: str = "n") -> Recurrence:
    """The shortest linear recurrence with constant weights that rational `terms` follow, from the index `start`.

    The last `check` terms are kept from the fit, and it must predict them. Order d takes 2·d terms to determine.

    >>> recurrence([0, 1, 1, 2, 2, 3, 3, 4, 4, 5])(100)
    Fraction(50, 1)
    """
    place = "recurrence"
    start, check = (
        arguments.whole_number(start, place, "start", -1000, 1000),
        arguments.whole_number(check, place, "check", 1, MOST_TERMS),
    )
    # A dict would give only its keys, and a set has no order.
    if isinstance(terms, str | bytes | Mapping | Set) or not isinstance(terms, Iterable):
        raise ModelError(f"{place} needs a list of numbers, such as [1, 4, 9, ...], not {fields.quote(terms)}.")
    values = [rational(term, f"{place}: term {i}") for i, term in zip(range(1, MOST_TERMS + 2), terms)]
    if len(values) > MOST_TERMS:
        raise ModelError(f"{place}: give {MOST_TERMS} terms at most.")
    if not is_confirmed(values, check):
        length = len(shortest(values))
        raise ModelError(
            f"No recurrence is confirmed by {count_with_noun(len(values), 'term')}: they are too few, "
            "or they follow none. "
            f"The shortest that fits them has order {length}, which takes {2 * length} terms to determine and "
            f"{check} more to check. Give at least {2 * length + check}."
        )
    return rule_of(values, start, index_name(index, place), "C")
