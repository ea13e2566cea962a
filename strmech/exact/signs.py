"""The sign of a formula, proved from what is known: symbols are positive, and the model's assumptions hold."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from itertools import combinations_with_replacement, islice, takewhile
from typing import TYPE_CHECKING

import numpy as np
from flint import fmpq

from strmech.core.errors import ModelError
from strmech.exact.numbers import ONE, RING, ROOTS, VARIABLES, Number, Polynomial, slots_in

if TYPE_CHECKING:
    from strmech.exact.algebra import Algebra

_MOST_TRIALS, _MOST_TERMS = 5_000, 5_000
"""How far a proof is searched for, before the user is asked."""


class UnknownOrder(ModelError):
    """The answer depends on an inequality that was not given."""


@contextmanager
def errors_name_place(place: str) -> Iterator[None]:
    """Say what needed the order that is not known."""
    try:
        yield
    except UnknownOrder as error:
        if str(error).startswith("is "):
            error.args = (f"{place}: {error}",)
        raise


class Signs:
    def __init__(self, algebra: Algebra) -> None:
        self.algebra = algebra
        self.facts: list[Polynomial] = []
        """Polynomials that are positive by assumption."""
        self.by_sample = False
        """Whether a sign that cannot be proved is read off the samples."""
        self._proved: dict[str, int] = {}

    def assume(self, positive: Number) -> None:
        if positive:
            sign, doubts = self._examined(positive)
            self.facts += [sign * math.prod(doubts)] if doubts else []
            self._proved.clear()

    @contextmanager
    def sampling(self, allowed: bool = True) -> Iterator[None]:
        before, self.by_sample = self.by_sample, allowed
        try:
            yield
        finally:
            self.by_sample = before

    def of(self, number: Number) -> int:
        if not number:
            return 0
        if self.by_sample:
            return 1 if float(number) > 0 else -1
        sign, doubts = self._examined(number)
        if len(doubts) > 1 and (together := self._sign(math.prod(doubts))):
            return sign * together
        if doubts:
            raise self._question(math.prod(doubts))
        return sign

    def known(self, number: Number) -> int | None:
        """The sign, or None in place of a question."""
        try:
            return self.of(number)
        except UnknownOrder:
            return None

    def _examined(self, number: Number) -> tuple[int, list[Polynomial]]:
        """The sign of the factors whose signs are known, and the other factors."""
        sign, doubts = 1, []
        for polynomial in map(self.algebra.without_squares, (number.top, number.bottom)):
            if plain := self._evident(polynomial):
                sign *= plain
                continue
            content, factors = polynomial.factor()
            sign *= 1 if content > 0 else -1
            for factor in (factor for factor, power in factors if power % 2):
                sign *= self._sign(factor) or 1
                doubts += [] if self._sign(factor) else [factor]
        return sign, doubts

    def _evident(self, polynomial: Polynomial) -> int:
        if len(signs := {c > 0 for c in polynomial.coeffs()}) == 1:
            return 1 if signs.pop() else -1
        return self._at_samples(polynomial) if self.algebra.varying.isdisjoint(slots_in(polynomial)) else 0

    def _at_samples(self, polynomial: Polynomial) -> int:
        return 1 if self.algebra.sampled(polynomial) > 0 else -1

    def _sign(self, polynomial: Polynomial) -> int:
        """+1 or −1 if that can be proved, and otherwise 0. The samples show which to try."""
        key = polynomial.str()
        if key not in self._proved:
            guess = self._at_samples(polynomial)
            proved = self._evident(polynomial) or self._certified(guess * polynomial) or self._by_squares(polynomial)
            self._proved[key] = guess if proved else 0
        return self._proved[key]

    def _by_squares(self, polynomial: Polynomial) -> bool:
        """u + v·√r has a known sign if its two terms agree, or if the larger is known from their squares."""
        slot, algebra = slots_in(polynomial)[0], self.algebra
        if slot >= ROOTS or len(polynomial) > 60:
            return False
        u, v = polynomial.subs({slot: 0}), polynomial.derivative(slot)
        first, second = (self.known(algebra.lowest(part, ONE, True)) for part in (u, v))
        if first is not None and second is not None and first * second >= 0:
            return True
        larger = self.known(algebra.reduced(u * u - (polynomial - u) ** 2, ONE))
        return larger is not None and (first if larger > 0 else second) is not None

    def _certified(self, target: Polynomial) -> bool:
        """Whether it is a positive sum of products of symbols and facts, perhaps after multiplying by Σ symbols."""
        slots = set(slots_in(target))
        for _ in self.facts:
            facts = [fact for fact in self.facts if slots.intersection(slots_in(fact))]
            slots.update(*map(slots_in, facts))
        facts = [fact for fact in self.facts if slots.intersection(slots_in(fact))]
        if any(fact * target.leading_coefficient() == target * fact.leading_coefficient() for fact in facts):
            return True
        total = sum(VARIABLES[slot] for slot in slots)
        for extra in (0, 1, 3) if len(target) < 200 and len(slots) < 9 else ():
            raised = target * total**extra
            if _is_positive_sum(raised, list(_products(facts, raised))):
                return True
        return False

    def _question(self, doubt: Polynomial) -> UnknownOrder:
        doubt = doubt * self._at_samples(doubt)
        larger = RING.from_dict({powers: c for powers, c in doubt.terms() if c > 0})
        low, high = (repr(self.algebra.lowest(side, ONE, True)) for side in (larger - doubt, larger))
        if len(low + high) > 300:
            return UnknownOrder("is one long formula below another? Put numbers for some symbols, with .subs().")
        return UnknownOrder(
            f'is {low} < {high}? The answer depends on it. Add assume = ["{low} < {high}"] (or the reverse) to the '
            f'model; in Python, assume="{low} < {high}" in a builder, or .assuming("{low} < {high}") before the loads.'
        )


def _products(facts: list[Polynomial], target: Polynomial) -> Iterator[Polynomial]:
    """Products of facts and variables, of the degrees that the target's terms have, with at least one fact in each."""
    tied = sorted({slot for fact in facts for slot in slots_in(fact)})
    pieces = [*facts, *(VARIABLES[slot] for slot in tied)]
    degrees, terms = [int(piece.total_degree()) for piece in pieces], 0
    shapes = {
        (tuple(0 if i in tied else power for i, power in enumerate(powers)), int(sum(powers[i] for i in tied)))
        for powers in target.monoms()
    }
    trials = (
        (others, degree, chosen)
        for others, degree in sorted(shapes)
        for count in range(degree, 0, -1)
        for chosen in takewhile(lambda x: x[0] < len(facts), combinations_with_replacement(range(len(pieces)), count))
    )
    for others, degree, chosen in islice(trials, _MOST_TRIALS):
        if sum(degrees[i] for i in chosen) == degree:
            product = math.prod((pieces[i] for i in chosen), start=RING.term(exp_vec=others))
            if (terms := terms + len(product)) > _MOST_TERMS:
                return
            yield product


def _is_positive_sum(target: Polynomial, products: list[Polynomial]) -> bool:
    """A linear program proposes the weights in floats, and the remainder is then checked exactly."""
    from scipy.optimize import linprog

    if all(c > 0 for c in target.coeffs()):
        return True
    if not products:
        return False
    rows: dict[tuple[int, ...], int] = {}
    entries = [
        (rows.setdefault(powers, len(rows)), j, float(c))
        for j, polynomial in enumerate([*products, target])
        for powers, c in polynomial.terms()
    ]
    table = np.zeros((len(rows), len(products) + 1))
    for i, j, c in entries:
        table[i, j] = c
    found = linprog(np.ones(len(products)), A_ub=table[:, :-1], b_ub=table[:, -1])
    if not found.success:
        return False
    weights = (fmpq(*Fraction(max(weight, 0.0)).limit_denominator(10**7).as_integer_ratio()) for weight in found.x)
    return all(c > 0 for c in (target - sum(w * product for w, product in zip(weights, products))).coeffs())
