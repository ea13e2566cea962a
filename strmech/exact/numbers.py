"""Exact numbers: ratios of polynomials in symbols and square roots, on FLINT's polynomials.

A root stands in a polynomial as one more variable. The roots of an algebra are independent, so a number is zero
exactly when its numerator is, once their squares are multiplied out.
"""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, Any

from flint import fmpq, fmpq_mpoly_ctx

from strmech.exact.printing import source

if TYPE_CHECKING:
    from strmech.exact.algebra import Algebra

ROOTS, SYMBOLS = 24, 24
"""How many variables there are of each kind. The roots come first, so that they lead in every division."""

RING: Any = fmpq_mpoly_ctx.get(("g", ROOTS + SYMBOLS), "lex")
VARIABLES = RING.gens()
ONE = RING.constant(1)

Polynomial = Any


class Number:
    """`top / bottom` in lowest terms. `rooted` is false if neither holds a root.

    It mixes with integers and whole floats. Any other float has been rounded, and is a TypeError.
    Comparing two numbers asks the algebra, which raises `UnknownOrder` if it cannot tell.
    """

    __slots__ = ("algebra", "bottom", "rooted", "top")

    def __init__(self, algebra: Algebra, top: Polynomial, bottom: Polynomial = ONE, rooted: bool = False) -> None:
        self.algebra, self.top, self.bottom, self.rooted = algebra, top, bottom, rooted

    def _lifted(self, other: Any) -> Number | None:
        if isinstance(other, Number):
            return other
        if isinstance(other, int | Fraction) or (isinstance(other, float) and other.is_integer()):
            return self.algebra.rational(other)
        return None

    def __add__(self, other: Any) -> Number:
        if (other := self._lifted(other)) is None:
            return NotImplemented
        if not (self.top and other.top):
            return self if self.top else other
        algebra, rooted = self.algebra, self.rooted or other.rooted
        if self.bottom == other.bottom:
            top, bottom = self.top + other.top, self.bottom
        else:
            mine, theirs = algebra.cancelled(self.bottom, other.bottom)
            top = algebra.product(self.top, theirs) + algebra.product(other.top, mine)
            bottom = algebra.product(self.bottom, theirs)
        if rooted and algebra.roots_below:
            return algebra.reduced(top, bottom)
        return Number(algebra, *algebra.cancelled(top, bottom), rooted) if top else algebra.zero

    def __mul__(self, other: Any) -> Number:
        if (other := self._lifted(other)) is None:
            return NotImplemented
        if not (self.top and other.top):
            return other if self.top else self
        algebra = self.algebra
        (a, d), (c, b) = algebra.cancelled(self.top, other.bottom), algebra.cancelled(other.top, self.bottom)
        top, bottom = algebra.product(a, c), algebra.product(b, d)
        if self.rooted and other.rooted:
            return algebra.reduced(top, bottom)
        return Number(algebra, top, bottom, self.rooted or other.rooted)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Number:
        return Number(self.algebra, -self.top, self.bottom, self.rooted)

    def __sub__(self, other: Any) -> Number:
        return self + -other

    def __rsub__(self, other: Any) -> Number:
        return -self + other

    def inverse(self) -> Number:
        if not self.top:
            raise ZeroDivisionError
        top, bottom = self.algebra.cleared(self.bottom, self.top) if self.rooted else (self.bottom, self.top)
        self.algebra.roots_below |= self.rooted and self.algebra.has_root(bottom)
        lead = bottom.leading_coefficient()
        return Number(self.algebra, top / lead, bottom / lead, self.rooted)

    def __truediv__(self, other: Any) -> Number:
        if (other := self._lifted(other)) is None:
            return NotImplemented
        return self if other and not self else self * other.inverse()

    def __rtruediv__(self, other: Any) -> Number:
        return NotImplemented if (other := self._lifted(other)) is None else other * self.inverse()

    def __pow__(self, exponent: int) -> Number:
        base = self.inverse() if exponent < 0 else self
        result = base if exponent else self.algebra.one
        for _ in range(abs(exponent) - 1):
            result *= base
        return result

    def __bool__(self) -> bool:
        return not self.top.is_zero()

    def __eq__(self, other: object) -> bool:
        lifted = self._lifted(other)
        return lifted is not None and not self - lifted

    def __hash__(self) -> int:
        return hash(self.fraction)

    def __lt__(self, other: Any) -> bool:
        return (self - other).sign() < 0

    def __le__(self, other: Any) -> bool:
        return (self - other).sign() <= 0

    def __gt__(self, other: Any) -> bool:
        return (self - other).sign() > 0

    def __ge__(self, other: Any) -> bool:
        return (self - other).sign() >= 0

    def __abs__(self) -> Number:
        return -self if self.sign() < 0 else self

    def sign(self) -> int:
        return self.algebra.signs.of(self)

    def __float__(self) -> float:
        """The value at the samples of the symbols."""
        return float(self.algebra.sampled(self.top) / self.algebra.sampled(self.bottom))

    @property
    def fraction(self) -> Fraction | None:
        """The value, if it is rational."""
        if not (self.top.is_constant() and self.bottom.is_constant()):
            return None
        ratio = self.top.leading_coefficient() / self.bottom.leading_coefficient() if self.top else fmpq(0)
        return Fraction(int(ratio.p), int(ratio.q))

    @property
    def key(self) -> tuple[str, str]:
        """Equal for numbers that are written alike."""
        return (self.top.str(), self.bottom.str()) if self else ("0", "1")

    @property
    def formula(self) -> Any:
        """The SymPy expression, tidied as a textbook would print it."""
        return self.algebra.formula_of(self)

    @property
    def brief(self) -> str:
        """As an error quotes it."""
        return text if len(text := repr(self)) <= 80 else text[:77] + "..."

    def __repr__(self) -> str:
        return source(self.formula)


def slots_in(polynomial: Polynomial) -> list[int]:
    """The variables that it holds."""
    return [slot for slot, degree in enumerate(polynomial.degrees()) if degree > 0]


def split(polynomial: Polynomial, slots: list[int]) -> dict[tuple[int, ...], Polynomial]:
    """The polynomial as a sum over the powers of these variables: each set of powers with what multiplies it."""
    groups: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = {}
    for powers, coefficient in polynomial.terms():
        rest = list(powers)
        for slot in slots:
            rest[slot] = 0
        groups.setdefault(tuple(int(powers[slot]) for slot in slots), {})[tuple(rest)] = coefficient
    return {powers: RING.from_dict(terms) for powers, terms in groups.items()}


def monomial(slots: list[int], powers: tuple[int, ...]) -> Polynomial:
    product = ONE
    for slot, power in zip(slots, powers):
        product = product * VARIABLES[slot] ** power
    return product
