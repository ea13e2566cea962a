"""Whether a structure in symbols depends on sample values, which numeric work must not take for answers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strmech.core.errors import ModelError
from strmech.core.model.symbols import formulas_in
from strmech.core.text import join_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure


def has_sampled_shape(structure: Structure) -> bool:
    """Whether a node or a support is written with a symbol that has no value."""
    if not structure.symbols.sample:
        return False  # it has no symbols, so its nodes need not be searched
    formulas = formulas_in((structure.nodes, structure.supports))
    return any(formula.sampled for formula in formulas)


def require_numbers(structure: Structure) -> None:
    """Refuse numeric work on sample values."""
    names = structure.unknowns
    if not names:
        return
    verb = "has" if len(names) == 1 else "have"
    raise ModelError(
        f"The model is written in symbols, and {join_names(names)} {verb} no value. "
        "Formulas come from solve, Mohr's integral and the force method, with exact=True or --exact. "
        f"For numbers use .subs({names[0]}=2), "
        f"or add values = {{ {names[0]} = 2 }} to the model. If a symbol is a slip, write the number there."
    )
