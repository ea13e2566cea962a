"""The end slopes of a simply supported span: from the table where it applies, and otherwise by multiplying diagrams."""

from collections.abc import Iterator
from itertools import pairwise

from strmech.chapters.ch06_displacements.mechanics.mohr import Product
from strmech.chapters.ch06_displacements.mechanics.multiplying import degree, multiply
from strmech.chapters.ch07_indeterminate.mechanics.simple_spans import SimpleSpan
from strmech.core import tolerances
from strmech.core.rounding import net_sum
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import factor, frac, number, power, sub

Terms = list[tuple[str, float]]


def span_name(span: SimpleSpan) -> str:
    left, right = span.nodes
    return left + right if len(left + right) == 2 and not left.isdigit() else f"{left}–{right}"


def slope_terms(span: SimpleSpan, end: int) -> Terms:
    """Each share of the slope at the left (0) or right (1) end, as a formula and its value."""
    terms = _from_table(span, end)
    if terms is None:
        terms = list(_multiplied(span, span.M0, span.unit_diagram(end)))
    return [(formula, value) for formula, value in [*terms, *_heating(span, end)] if value]


def slope_line(span: SimpleSpan, end: int) -> str:
    return _summed(f"{span_name(span)}:  {sub('θ', 'LR'[end])}", slope_terms(span, end))


def flexibility_lines(span: SimpleSpan) -> Iterator[str]:
    for end, cause in ((0, 0), (0, 1), (1, 1)):
        terms = list(_multiplied(span, span.unit_diagram(end), span.unit_diagram(cause)))
        yield _summed(f"{span_name(span)}:  {sub('δ', 'LR'[end] + 'LR'[cause])}", terms)


def _summed(symbol: str, terms: Terms) -> str:
    if not terms:
        return f"{symbol} = 0"
    return f"{symbol} = {' + '.join(formula for formula, _ in terms)} = {number(net_sum(value for _, value in terms))}"


def _from_table(span: SimpleSpan, end: int) -> Terms | None:
    """For one uniform load over the whole span and any point forces; None for anything else."""
    M0, length, EI = span.M0, span.length, span.segments[0].EI
    start, shear = M0.breaks[0], M0.derivative()
    size = tolerances.NEGLIGIBLE * max(abs(mark.value) for mark in M0.landmarks())
    if not size:
        return []
    loads = [-mark.value for mark in shear.derivative().landmarks()]
    couples = M0.jumps() or max(abs(M0(start)), abs(M0(M0.breaks[-1]))) > size
    if EI is None or not span.prismatic or couples or (max(loads) - min(loads)) * length**2 > size:
        return None
    terms, q, over = [], loads[0], number(length)
    if abs(q) * length**2 > size:
        terms.append((frac(f"{factor(q)}·{power(over, 3)}", f"24·{number(EI)}"), q * length**3 / (24 * EI)))
    for jump in shear.jumps():
        P, a, b = -jump.value, jump.position - start, start + length - jump.position
        far = a if end else b
        formula = frac(f"{factor(P)}·{number(a)}·{number(b)}·({over} + {number(far)})", f"6·{over}·{number(EI)}")
        terms.append((formula, P * a * b * (length + far) / (6 * length * EI)))
    return terms


def _multiplied(span: SimpleSpan, first: Piecewise, second: Piecewise) -> Iterator[tuple[str, float]]:
    for part in span.segments:
        if part.EI is None:
            continue
        slack = tolerances.SAME_POINT * (part.end - part.start)
        inner = [x for x in first.corners if part.start + slack < x < part.end - slack]
        for a, b in pairwise([part.start, *inner, part.end]):
            rule = "vereshchagin" if degree(first, a, b) > 2 else "simpson"
            found = multiply(Product("bending", part.member, a, b, first, second, part.EI), rule)
            yield f"{frac('1', number(part.EI))}·[{found.formula}]", found.value / part.EI
    if shear := span.shear_work(first, second):
        yield f"{factor(shear)} (shear strain)", shear


def _heating(span: SimpleSpan, end: int) -> Iterator[tuple[str, float]]:
    if len({part.curvature for part in span.segments}) == 1:
        curvature = span.segments[0].curvature
        yield frac(f"{factor(curvature)}·{number(span.length)}", "2"), curvature * span.length / 2
        return
    for part in span.segments:
        area = span.unit_diagram(end).area(part.start, part.end)
        yield f"{factor(part.curvature)}·{number(area)}", part.curvature * area
