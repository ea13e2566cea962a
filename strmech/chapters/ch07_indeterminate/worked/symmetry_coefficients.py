"""One coefficient of the compatibility equations, written out term by term."""

from strmech.chapters.ch06_displacements.mechanics.mohr import ForceState, imposed_terms, products, spring_terms
from strmech.chapters.ch06_displacements.mechanics.multiplying import product_line, term_line
from strmech.chapters.ch07_indeterminate.worked.integrals import integral_in_symbols
from strmech.core.rounding import net_sum
from strmech.core.structure import Structure
from strmech.core.text import number, signed_sum


def coefficient_lines(
    symbol: str,
    structure: Structure,
    unit: ForceState,
    other: ForceState,
    *,
    load: bool = False,
    subscripts: tuple[object, object] | None = None,
) -> list[str]:
    """With `load`, the terms of temperature, misfit and support movement are included.

    With the `subscripts` of the two sets of forces, the first line is the integral in symbols.
    """
    found = []
    for piece in products(structure, unit, other):
        line, value = product_line(structure, piece, name_rule=True)
        found.append((line if piece.kind == "bending" else f"{piece.kind} strain of {line}", value))
    terms = spring_terms(structure, unit, other) + (imposed_terms(structure, unit) if load else [])
    found += map(term_line, terms)
    if not found:
        return [f"{symbol} = 0"]
    lines = []
    if subscripts:
        lines.append(f"{symbol} = {integral_in_symbols(structure, *subscripts, real=load)}")
        if load and imposed_terms(structure, unit):
            lines[0] += " + terms of temperature, misfit and settlement"
    lines += [line for line, _ in found]
    values = [value for _, value in found]
    summed = f"{signed_sum((value, number(abs(value))) for value in values)} = " if len(values) > 1 else ""
    return [*lines, f"{symbol} = {summed}{number(net_sum(values))}"]
