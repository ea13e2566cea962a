"""The symbols and roots of one exact problem, and the bound on the work that it may take."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, NamedTuple

import mpmath
import sympy
from flint import fmpq, fmpz

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.expressions import Expression
from strmech.core.model.symbols import FormulaNumber, Scope, Symbols, inequalities
from strmech.exact.numbers import ONE, RING, ROOTS, SYMBOLS, VARIABLES, Number, Polynomial, slots_in, split
from strmech.exact.signs import Signs
from strmech.exact.tidying import tidy

PRECISE = mpmath.mp.clone()
PRECISE.dps = 120


class TooLarge(ModelError):
    def __init__(self, cause: str) -> None:
        super().__init__(
            f"The model is too large for exact work: {cause}. Use numbers for some symbols, round the coordinates, "
            "take a smaller model, or solve it without `exact`."
        )


class SquareRoot(NamedTuple):
    """The square root of a product of distinct factors. `relation` is its square less that product."""

    factors: dict[str, Polynomial]
    relation: Polynomial


def decimal(value: float) -> Fraction:
    """The number that was meant: 0.1 is 1/10, and so is the 0.09999999999999998 that 0.3 − 0.2 leaves.

    >>> decimal(0.3 - 0.2), decimal(2 / 3), decimal(0.8660254037844386).denominator
    (Fraction(1, 10), Fraction(2, 3), 5000000000000000)
    """
    typed = Fraction(repr(float(value)))
    if float(f"{value:.14g}") == value:
        return typed
    simple = (Fraction(f"{value:.9g}"), typed.limit_denominator(10_000))
    return next((each for each in simple if abs(each - typed) <= 1e-13 * abs(typed)), typed)


class Algebra:
    """`meanings` and `samples` give each variable's SymPy expression and its sample value."""

    def __init__(self, symbols: Symbols) -> None:
        self.scope = Scope(symbols.values, symbols.assume)
        self.scope.sample.update(symbols.sample)
        self.scope.own.update(symbols.own)
        self.model_symbols = frozenset(symbols.sample)
        self.meanings: dict[int, Any] = {}
        self.samples: dict[int, Any] = {}
        self.roots: dict[int, SquareRoot] = {}
        self.varying: set[int] = set()
        """The variables that are not constants."""
        self.sizes: set[int] = set()
        """The symbols that stand only in loads and stiffnesses; `loads` are those that stand only in loads."""
        self.loads: set[int] = set()
        self.acute: list[str] = []
        self.doubtful = False
        """Whether some variables may be tied by an identity that is not known here, as cos 20° and cos 40° are."""
        self.roots_below = False
        """Whether any number has had a root in its denominator; until then, a sum needs no reducing."""
        self.spent, self._reducing = 0, True
        self.formulas: dict[tuple[str, str], Any] = {}
        self._symbols: dict[str, Any] = {}
        self._named: dict[Any, Number] = {}
        self._known: dict[Any, Number] = {}
        self.zero, self.one = Number(self, ONE * 0), Number(self, ONE)
        self.signs = Signs(self)
        for text in symbols.assume:
            for low, high in inequalities(text):
                self.signs.assume(self.evaluate(high) - self.evaluate(low))

    def formula_of(self, number: Number) -> Any:
        """The number as a SymPy expression. Tidying is slow, so each is kept."""
        key = number.key
        if key not in self.formulas:
            self.formulas[key] = tidy(number)
        return self.formulas[key]

    def rational(self, value: float | Fraction) -> Number:
        if (found := self._known.get(value)) is None:
            found = self._known[value] = Number(self, RING.constant(fmpq(*value.as_integer_ratio())))
        return found

    def number(self, value: float) -> Number:
        """A number of a model."""
        return self.evaluate(value.expression) if isinstance(value, FormulaNumber) else self.rational(decimal(value))

    def evaluate(self, expression: Expression) -> Number:
        if (found := self._known.get(expression.text)) is None:
            self.scope.formula(expression)
            meanings: dict[str, Any] = {
                "number": self.rational,
                "symbol": self.symbol,
                "pi": lambda _: self.pi,
                "sqrt": self.sqrt,
            }
            trigonometry = {"cos": self.cos, "sin": self.sin, "tan": lambda angle: self.sin(angle) / self.cos(angle)}
            try:
                found = self._known[expression.text] = expression.evaluate(meanings | trigonometry)
            except ZeroDivisionError:
                raise ModelError(f"The formula {expression.text[:60]!r} divides by zero. Correct it.") from None
        return found

    def symbol(self, name: str) -> Number:
        # Given values are nudged, so that L = 6 and a = 3 do not make L − a and a one number.
        nudge = 1 + 1e-6 * math.sin(len(self._named) + 1) * (name in self.scope.values)
        symbol = self._symbols.setdefault(name, self.scope.own.get(name, sympy.Symbol(name)))
        return self._variable(symbol, self.scope.sample[name] * nudge)

    @property
    def pi(self) -> Number:
        return self._variable(sympy.pi, PRECISE.pi)

    def _variable(self, meaning: Any, sample: Any) -> Number:
        if meaning not in self._named:
            if len(self._named) == SYMBOLS:
                raise TooLarge(f"it has more than {SYMBOLS} symbols")
            slot = ROOTS + len(self._named)
            self.meanings[slot], self.samples[slot] = meaning, PRECISE.mpf(sample)
            self.varying.update([slot] if meaning.free_symbols else [])
            self._named[meaning] = Number(self, VARIABLES[slot])
        return self._named[meaning]

    def cos(self, angle: Number) -> Number:
        return self._direction(angle)[0]

    def sin(self, angle: Number) -> Number:
        return self._direction(angle)[1]

    def _direction(self, angle: Number) -> tuple[Number, Number]:
        if (turn := (angle / self.pi).fraction) is not None:
            quarters, rest = divmod(turn * 180, 90)
            cos, sin = self._of_degrees(rest) if rest <= 45 else self._of_degrees(90 - rest)[::-1]
            for _ in range(quarters % 4):
                cos, sin = -sin, cos
            return cos, sin
        if not (symbol := angle.formula).is_Symbol:
            raise ModelError(
                f"An exact angle is a symbol or a fraction of pi, not {angle.brief} radians. "
                'A support\'s angle is in degrees, so for a symbol write "alpha*180/pi" there.'
            )
        if symbol.name not in self.acute:
            self.acute.append(symbol.name)
            self.signs.assume(1 - self._on_circle(symbol, float(angle))[0])
        return self._on_circle(symbol, float(angle))

    def _of_degrees(self, degrees: Fraction) -> tuple[Number, Number]:
        def root(square: int) -> Number:
            return self.sqrt(self.rational(square))

        if degrees == 0:
            return self.one, self.zero
        if degrees == 15:
            return (root(6) + root(2)) / 4, (root(6) - root(2)) / 4
        if degrees == 30:
            return root(3) / 2, self.one / 2
        if degrees == 45:
            return root(2) / 2, root(2) / 2
        self.doubtful = True
        return self._on_circle(sympy.pi * degrees / 180, PRECISE.pi * degrees.numerator / degrees.denominator / 180)

    def _on_circle(self, angle: Any, sample: Any) -> tuple[Number, Number]:
        """The cosine of an acute angle is a variable, and its sine a root."""
        cos = self._variable(sympy.cos(angle, evaluate=False), abs(PRECISE.cos(sample)))
        factors = {each.str(): each for each in (1 - cos.top, 1 + cos.top)}
        slot = next((slot for slot, root in self.roots.items() if root.factors.keys() == factors.keys()), None)
        slot = self._adjoin(factors, sympy.sin(angle, evaluate=False)) if slot is None else slot
        return cos, Number(self, VARIABLES[slot], ONE, True)

    def sqrt(self, square: Number) -> Number:
        """The positive root, through the roots already known wherever it is a product of them."""
        if not square:
            return square
        factors, powers = dict[str, Polynomial](), Counter[str]()
        for factor, power in self._factors(square):
            factors[factor.str()] = factor
            powers[factor.str()] += power
        result = self.one
        for slot, root in self.roots.items():
            # No later root holds the first factor of an earlier one, so this is Gaussian elimination modulo 2.
            if powers[next(iter(root.factors))] % 2:
                result *= Number(self, VARIABLES[slot], ONE, True)
                powers.subtract(root.factors.keys())
                factors |= root.factors
        if odd := {key: factors[key] for key, power in powers.items() if power % 2}:
            result *= self._new_root(odd)
        for key, power in powers.items():
            factor = self.lowest(factors[key], ONE, True)
            result *= (factor if key in odd or power % 4 == 0 else abs(factor)) ** (power // 2)
        return result

    def _factors(self, number: Number) -> Iterator[tuple[Polynomial, int]]:
        """Primes and irreducible polynomials, each positive at the samples, with their powers."""
        if float(number) < 0:
            raise ModelError(
                f"The root of {number.brief} is not real. Correct the formula, or state the order in `assume`."
            )
        for polynomial, way in ((number.top, 1), (number.bottom, -1)):
            content, factors = self.without_squares(polynomial).factor()
            for whole, side in ((abs(content.p), way), (content.q, -way)):
                primes = fmpz(whole).factor() if whole < 10**45 else fmpz(whole).factor_smooth(20)
                self.doubtful |= whole >= 10**45
                yield from ((RING.constant(prime), side * int(power)) for prime, power in primes)
            for factor, power in factors:
                yield factor if self.sampled(factor) > 0 else -factor, way * int(power)

    def _new_root(self, factors: dict[str, Polynomial]) -> Number:
        square = self.lowest(math.prod(factors.values()), ONE, True)
        if square.rooted and (found := self._denested(square)):
            return found
        self.doubtful |= square.rooted
        return Number(self, VARIABLES[self._adjoin(factors, sympy.sqrt(square.formula))], ONE, True)

    def _denested(self, square: Number) -> Number | None:
        """√(u + v·r) = √((u + d)/2) ± √((u − d)/2), if d² = u² − v²r² is a square."""
        slots = [slot for slot in slots_in(square.top) if slot < ROOTS]
        parts = split(square.top, slots)
        if len(parts) != 2 or (u := parts.get((0,) * len(slots))) is None:
            return None
        try:
            d = self.without_squares(u * u - (square.top - u) ** 2).sqrt()
        except Exception:  # FLINT's error for a polynomial that is no square has no public name.
            return None
        if min(self.sampled(u + d), self.sampled(u - d)) <= 0:
            return None
        first, second = (self.sqrt(Number(self, (u + way * d) / 2)) for way in (1, -1))
        return first + second if self.sampled(square.top - u) > 0 else abs(first - second)

    def _adjoin(self, factors: dict[str, Polynomial], meaning: Any) -> int:
        if len(self.roots) == ROOTS:
            raise TooLarge(f"its lengths hold more than {ROOTS} different square roots")
        slot, square = ROOTS - 1 - len(self.roots), math.prod(factors.values())
        self.roots[slot] = SquareRoot(factors, VARIABLES[slot] ** 2 - square)
        self.meanings[slot], self.samples[slot] = meaning, PRECISE.sqrt(self.sampled(square))
        self.varying.update([slot] if meaning.free_symbols else [])
        return slot

    def sampled(self, polynomial: Polynomial) -> Any:
        """The value at the samples, to 120 figures."""
        slots = slots_in(polynomial)
        terms = (
            math.prod((self.samples[i] ** int(powers[i]) for i in slots if powers[i]), start=PRECISE.mpf(int(c.p)))
            / int(c.q)
            for powers, c in polynomial.terms()
        )
        return PRECISE.fsum(terms)

    def charge(self, a: Polynomial, b: Polynomial) -> None:
        if (work := len(a) * len(b)) > 16:
            bits = a.leading_coefficient().height_bits() + b.leading_coefficient().height_bits()
            self.spend(work * (1 + bits // 128), max(len(a), len(b)))

    def spend(self, work: int, terms: int) -> None:
        self.spent += work
        if self.spent > tolerances.MAX_EXACT_WORK or terms > tolerances.MAX_EXACT_TERMS:
            raise TooLarge("its formulas grow to thousands of terms")

    def product(self, a: Polynomial, b: Polynomial) -> Polynomial:
        if a.is_one() or b.is_one():
            return b if a.is_one() else a
        self.charge(a, b)
        return a * b

    def cancelled(self, a: Polynomial, b: Polynomial) -> tuple[Polynomial, Polynomial]:
        """Both, without their common factor."""
        if a.is_constant() or b.is_constant():
            return a, b
        self.charge(a, b)
        return (a, b) if (common := a.gcd(b)).is_one() else (a / common, b / common)

    def lowest(self, top: Polynomial, bottom: Polynomial, rooted: bool) -> Number:
        if top.is_zero():
            return self.zero
        top, bottom = self.cancelled(top, bottom)
        return Number(self, top, bottom, rooted and (self.has_root(top) or self.has_root(bottom)))

    def has_root(self, polynomial: Polynomial) -> bool:
        return bool(self.roots) and not polynomial.is_constant() and any(polynomial.monomial(0)[:ROOTS])

    def without_squares(self, polynomial: Polynomial) -> Polynomial:
        if self._reducing and self.has_root(polynomial):
            for root in reversed(self.roots.values()):
                polynomial %= root.relation
        return polynomial

    def reduced(self, top: Polynomial, bottom: Polynomial) -> Number:
        """The ratio, with each square of a root multiplied out.

        Over a sum that holds a root they are left, since multiplying them out would hide common factors.
        """
        if not self.has_root(bottom):
            return self.lowest(self.without_squares(top), bottom, True)
        return self.lowest(top, bottom, True) if self.without_squares(top) else self.zero

    def cleared(self, top: Polynomial, bottom: Polynomial, *, wholly: bool = False) -> tuple[Polynomial, Polynomial]:
        """The same ratio with no root below, unless that would lengthen a sum of symbols there."""
        if self.has_root(bottom) and (wholly or self.is_surd(bottom)):
            top, bottom = self.cancelled(self.without_squares(top), self.without_squares(bottom))
        while self._reducing and self.has_root(bottom):
            if not (wholly or self.is_surd(bottom)):
                break
            slot, common = slots_in(bottom)[0], bottom.term_content()
            conjugate = VARIABLES[slots_in(common)[0]] if self.has_root(common) else 2 * bottom.subs({slot: 0}) - bottom
            if (below := self.without_squares(self.product(bottom, conjugate))).is_zero():
                break
            top, bottom = self.cancelled(self.without_squares(self.product(top, conjugate)), below)
        return top, bottom

    def is_surd(self, polynomial: Polynomial) -> bool:
        """Whether it is a product of variables and a sum such as 1 + √2."""
        rest = polynomial / polynomial.term_content() if polynomial else polynomial
        return all(slot < ROOTS and slot not in self.varying for slot in slots_in(rest))

    @contextmanager
    def roots_as_symbols(self) -> Iterator[None]:
        """Within this no square is multiplied out, so the common factors of an elimination stay in sight."""
        self._reducing, self.roots_below = False, True
        try:
            yield
        finally:
            self._reducing = True
