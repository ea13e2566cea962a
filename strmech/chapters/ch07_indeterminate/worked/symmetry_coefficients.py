"""One coefficient of the canonical equations, written out term by term."""

from strmech.chapters.ch06_displacements.mechanics.mohr import ForceState, imposed_terms, products, spring_terms
from strmech.chapters.ch06_displacements.mechanics.multiplying import product_line, term_line
from strmech.core.rounding import net_sum
from strmech.core.structure import Structure
from strmech.core.text import number, signed_sum


def coefficient_lines(
    symbol: str, structure: Structure, unit: ForceState, other: ForceState, *, load: bool = False
) -> list[str]:
    """With `load`, the terms of heating, misfit and support movement are included."""
    found = []
    for piece in products(structure, unit, other):
        line, value = product_line(structure, piece)
        found.append((line if piece.kind == "bending" else f"{piece.kind} strain of {line}", value))
    terms = spring_terms(structure, unit, other) + (imposed_terms(structure, unit) if load else [])
    found += map(term_line, terms)
    if len(found) < 2:
        return [f"{symbol}, from {found[0][0]}" if found else f"{symbol} = 0"]
    values = [value for _, value in found]
    total = net_sum(values)
    summed = signed_sum((value, number(abs(value))) for value in values)
    return [*(f"{symbol}, from {line}" for line, _ in found), f"{symbol} = {summed} = {number(total)}"]
