"""On a beam or an arch, an x names a node wherever a name does."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.model import beams, fields
from strmech.core.model.symbols import allow_formulas
from strmech.core.text import join_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure


def node_named(structure: Structure, where: Any, place: str) -> str:
    """The node that has this name or, on a beam or an arch, this x. `place` opens each error."""
    return fields.reference(name_or_node_at(structure, where, place), structure.nodes, "node", place)


def support_named(structure: Structure, where: Any, place: str) -> str:
    """The same, for a node that must have a support."""
    return fields.reference(name_or_node_at(structure, where, place), structure.supports, "support", place)


def name_or_node_at(structure: Structure, where: Any, place: str) -> Any:
    """The node at `where` if that is an x. Anything else comes back as it is, to be checked as a name."""
    x = x_meant(structure, where, place)
    if x is None:
        return where
    node = node_at(structure, x, place)
    if node is None:
        nodes = join_names((f"{name} at {_as_typed(x)}" for name, x in _xs_of_nodes(structure).items()), 12)
        raise ModelError(
            f"{place}: there is no node at x = {_as_typed(x)}. The nodes are {nodes}. "
            f"To make one there, build the beam with points={_as_typed(x, quoted=True)}."
        )
    return node


def x_meant(structure: Structure, where: Any, place: str) -> float | None:
    """The x that `where` gives, or None if it is to be taken for a name."""
    if isinstance(where, str) and (where in structure.nodes or not _looks_like_an_x(structure, where)):
        return None
    # Where nodes are named 1, 2, 3, a whole number could be either, so it is always a name.
    could_be_a_number_name = str(where).strip().isdigit() and any(name.isdigit() for name in structure.nodes)
    if where is None or could_be_a_number_name or not beams.chain(structure):
        return None
    # A formula is compared at the sample values of its symbols, which are chosen so that none coincide by accident.
    with allow_formulas(structure.symbols.values, ()) as scope:
        scope.sample.update(structure.symbols.sample)
        return fields.number(where, place, "x")


def node_at(structure: Structure, x: float, place: str) -> str | None:
    """The node of a beam or an arch that stands at this x, if there is one."""
    axis = beams.axis_of(structure, place)
    for name, node_x in _xs_of_nodes(structure).items():
        if axis.same(x, node_x):
            return name
    return None


def _looks_like_an_x(structure: Structure, text: str) -> bool:
    """Whether the text is a number, one of the model's symbols, or arithmetic."""
    text = text.strip()
    if text in structure.nodes or text in structure.members:
        return False
    is_a_number = not fields.is_formula(text)
    return is_a_number or text in structure.symbols.sample or any(operator in text for operator in "+*/(")


def _xs_of_nodes(structure: Structure) -> dict[str, float]:
    members = [structure.members[segment.member] for segment in beams.chain(structure)]
    return {node: structure.nodes[node][0] for member in members for node in member.nodes}


def _as_typed(x: float, *, quoted: bool = False) -> str:
    expression = getattr(x, "expression", None)
    if expression is None:
        return f"{x:.10g}"
    return f'"{expression.text}"' if quoted else expression.text
