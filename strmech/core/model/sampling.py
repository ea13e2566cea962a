"""Whether a structure in symbols stands on sample values, which numeric work must not take for answers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strmech.core.errors import ModelError
from strmech.core.model.symbols import formulas_in
from strmech.core.text import join_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure

    pass


def has_sampled_shape(structure: Structure) -> bool:
    """Whether a node or a support is written with a symbol that has no value."""
    return bool(structure.symbols.sample) and any(x.sampled for x in formulas_in((structure.nodes, structure.supports)))


def require_numbers(structure: Structure) -> None:
    """Refuse numeric work on sample values."""
    if names := structure.unknowns:
        raise ModelError(
            "The model is written in symbols, "
            f"and {join_names(names)} {'has' if len(names) == 1 else 'have'} no value. "
            "Formulas come from solve, Mohr's integral and the force method, with exact=True or --exact. "
            f"For numbers use .subs({names[0]}=2), "
            f"or add values = {{ {names[0]} = 2 }} to the model. If a symbol is a slip, write the number there."
        )
