"""Whether a structure in symbols depends on sample values, which numeric work must not take for answers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, Temperature
from strmech.core.model.symbols import formulas_in
from strmech.core.text import join_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure

_POSITIONS = {"x", "y", "z", "s", "X", "xi", "ξ"}
"""The letters that people use for a position along a member."""

_VARYING_LOAD = (
    'For a load that varies, give its values at the two ends, as in qy = [0, "-q"]. '
    "For a curved load diagram, give several such loads on short segments."
)
_VARYING_STIFFNESS = (
    "For a section that varies, divide the member into several, each with its own value; "
    "or, for a displacement, give a Python function to worked.displacements.varying."
)
_VARYING_TEMPERATURE = "For a temperature that varies, divide the member into several, each with its own value."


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
    doubts = functions_of_position(structure)
    if doubts:
        # The usual advice, to give the symbol a value, would lead straight to a wrong answer.
        raise ModelError(f"{' '.join(doubts)} If it really is a constant, give it a value with .subs(...).")
    raise ModelError(
        f"The model is written in symbols, and {join_names(names)} {verb} no value. "
        "Formulas come from solve, statics by hand, the unit-load method and the force method, "
        "with exact=True or --exact. "
        f"For numbers use .subs({names[0]}=2), "
        f"or add values = {{ {names[0]} = 2 }} to the model. If a symbol is a typing mistake, write the number there."
    )


def functions_of_position(structure: Structure) -> list[str]:
    """A warning for each intensity or stiffness that looks like a function of position, such as "-3*x^2".

    Every symbol is a constant. One that is also a dimension of the structure, or that has a value, is meant as one.
    """
    loads = [load for load in structure.loads if isinstance(load, DistributedLoad)]
    heating = [load for load in structure.loads if isinstance(load, Temperature)]
    constants = _symbols_in(structure.nodes) | structure.symbols.values.keys()

    def positions_in(values: Any, also_constant: Any = ()) -> set[str]:
        return (_symbols_in(values) & _POSITIONS) - constants - _symbols_in(also_constant)

    # A load from 0 to x may well have the ordinate q·x/L there.
    in_loads = [positions_in((load.qx, load.qy, load.qt, load.qn), (load.start, load.end)) for load in loads]
    properties = [(member.EI, member.EA, member.GA, member.mass) for member in structure.members.values()]
    doubts = (
        ("a distributed load", set[str]().union(*in_loads), _VARYING_LOAD),
        ("a member's stiffness or mass", positions_in(properties), _VARYING_STIFFNESS),
        ("a temperature change", positions_in(heating), _VARYING_TEMPERATURE),
    )
    return [
        f"In {what}, {symbol} is read as a constant, not as the position. {advice}"
        for what, symbols, advice in doubts
        for symbol in sorted(symbols)
    ]


def _symbols_in(parts: Any) -> set[str]:
    return {symbol for formula in formulas_in((parts,)) for symbol in formula.expression.symbols}
