"""Formulas as text, with their factors in a textbook's order: numbers, loads, lengths, stiffnesses."""

from collections.abc import Callable
from typing import Any, NamedTuple

import sympy

from strmech.core import text
from strmech.core.exact_hooks import formula_text

_FIRST = ("P", "F", "Q", "W", "M", "q", "w", "p", "alpha", "α")
_LAST = ("E", "G", "I", "A", "EI", "EA", "GA")
_LOWER = "alpha beta gamma delta epsilon theta kappa lambda mu nu rho sigma tau phi psi omega Delta"
_GREEK = dict(zip(_LOWER.split(), "αβγδεθκλμνρστφψωΔ")) | {"pi": "π"}


class _Style(NamedTuple):
    times: str
    minus: str
    name: Callable[[str], str]
    root: Callable[[str, bool], str]
    power: Callable[[str, Any], str]
    over: Callable[[str, str, bool], str]
    """From what is above, what is below, and whether that is a product."""


def _typeset_name(name: str) -> str:
    base, _, index = name.partition("_")
    if not index:
        base = name.rstrip("0123456789")
        index = name[len(base) :]
    base = _GREEK.get(base, base)
    return text.sub(base, index) if index else base


_SOURCE = _Style(
    "*",
    "-",
    str,
    lambda inner, _: f"sqrt({inner})",
    lambda base, n: f"{base}**{n}" if n.is_Integer else f"{base}**({n})",
    lambda above, below, product: f"{above}/({below})" if product else f"{above}/{below}",
)
_LINE = _Style(
    "·",
    "−",
    _typeset_name,
    lambda inner, plain: f"√{inner}" if plain else f"√({inner})",
    lambda base, n: text.power(base, int(n) if n.is_Integer else f"({n})"),
    _SOURCE.over,
)
_STACKED = _LINE._replace(over=lambda above, below, _: text.frac(above, below))


@formula_text.register(object)
def source(formula: Any) -> str:
    """The formula as it is typed in a model or in Python.

    >>> q, L, EI = sympy.symbols("q L EI")
    >>> source(-5 * L**4 * q / EI / 384)
    '-5*q*L**4/(384*EI)'
    """
    return _written(sympy.S(formula) if isinstance(formula, int) else formula, _SOURCE)


def typeset(formula: Any, *, stacked: bool = True) -> str:
    """The formula in the markup of `strmech.text`. A label or a table needs it on one line, not `stacked`."""
    return _written(sympy.S(formula) if isinstance(formula, int) else formula, _STACKED if stacked else _LINE)


def _rank(factor: Any) -> tuple[Any, ...]:
    base = factor.as_base_exp()[0]
    if not base.is_Symbol:
        return (3 if factor.free_symbols else 0, base.is_Add, base.is_Function, sympy.default_sort_key(base))
    stem = base.name.partition("_")[0].rstrip("0123456789")
    if stem in _FIRST:
        return 1, _FIRST.index(stem), base.name
    return (2.5, _LAST.index(stem), base.name) if stem in _LAST else (2, base.name.casefold(), base.name)


def _written(formula: Any, style: _Style) -> str:
    if formula is sympy.nan:
        return "nan" if style is _SOURCE else "—"
    terms = formula.as_ordered_terms()
    lead = next((term for term in terms if not term.could_extract_minus_sign()), terms[0])
    line = ""
    for term in (lead, *(other for other in terms if other is not lead)):
        negative = term.could_extract_minus_sign()
        sign = f" {style.minus if negative else '+'} " if line else style.minus * negative
        line += sign + _term(-term if negative else term, style)
    return line


def _term(term: Any, style: _Style) -> str:
    size, rest = term.as_coeff_Mul(rational=True)
    sides = [[sympy.Integer(n)] * (n != 1) for n in (size.p, size.q)]
    for factor in sorted(sympy.Mul.make_args(rest), key=_rank) if rest != 1 else ():
        below = bool(factor.as_base_exp()[1].is_negative)
        sides[below].append(1 / factor if below else factor)

    def product(factors: list[Any]) -> str:
        if style is _STACKED and sides[1] and len(factors) == 1 and factors[0].is_Add:
            return _written(factors[0], style)
        return style.times.join(_power(factor, style) for factor in factors) or "1"

    return style.over(product(sides[0]), product(sides[1]), len(sides[1]) > 1) if sides[1] else product(sides[0])


def _power(factor: Any, style: _Style) -> str:
    base, exponent = factor.as_base_exp()
    plain = base.is_Symbol or base is sympy.pi or (base.is_Integer and base >= 0)
    if base.is_Symbol or base is sympy.pi:
        inner = style.name(str(base))
    elif base.is_Function and len(base.args) == 1:
        inner, plain = f"{base.func.__name__}({_written(base.args[0], _LINE if style is _STACKED else style)})", True
    else:
        inner = _written(base, style) if base.is_Add or base.is_Mul or base.is_Pow else str(base)
    if exponent == sympy.S.Half:
        return style.root(inner, plain)
    inner = inner if plain or base.is_Float else f"({inner})"
    return inner if exponent == 1 else style.power(inner, exponent)
