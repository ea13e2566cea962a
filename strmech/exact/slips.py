"""Formulas that can be read, but seldom mean what was intended. They are solved as written, with a warning."""

from collections.abc import Iterator

from strmech.core.exact_hooks import doubtful_formulas
from strmech.core.model.sampling import functions_of_position
from strmech.core.model.symbols import FormulaNumber, formulas_in
from strmech.core.structure import Structure
from strmech.core.text import noun_with_names

_LOADS = "qwpPF"


@doubtful_formulas.register(Structure)
def likely_slips(structure: Structure) -> list[str]:
    return [*_run_together(structure), *functions_of_position(structure), *_forgotten_stiffnesses(structure)]


def _symbols(*parts: object) -> set[str]:
    return {name for formula in formulas_in(parts) for name in formula.expression.symbols}


def _run_together(structure: Structure) -> Iterator[str]:
    """A product without its *, as "qL" beside a span L."""
    names = _symbols(structure.nodes, structure.members, structure.supports, structure.loads)
    for name in sorted(names - structure.symbols.values.keys()):
        first, rest = name[0], name[1:]
        if rest in names and (first in names or first in _LOADS or rest in ("EI", "EA")):
            yield f"{name} is read as one symbol. For a product, write {first}*{rest}."


def _forgotten_stiffnesses(structure: Structure) -> Iterator[str]:
    """A member left with the default stiffness of 1, beside others that have theirs in letters."""
    for key, bars in (("EI", False), ("EA", True)):
        given = {name: getattr(each, key) for name, each in structure.members.items() if each.is_link == bars}
        plain = [name for name, value in given.items() if value == 1 and not isinstance(value, FormulaNumber)]
        if plain and any(name.startswith("E") for name in _symbols(given)):
            yield (
                f"{key} is 1 for {noun_with_names('member', plain)}, and a formula for others. "
                f"Give every member its {key}."
            )
