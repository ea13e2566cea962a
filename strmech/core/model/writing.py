"""From a structure back to the keys of a model file."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.model.curves import Arc, Curve
from strmech.core.model.expressions import parse
from strmech.core.model.loads import MAGNITUDES, NO_LOAD, DistributedLoad, Load, Temperature
from strmech.core.model.parts import HINGED, Member, Support
from strmech.core.model.reading import FORMAT
from strmech.core.model.symbols import INEQUALITY_SLACK, FormulaNumber, inequalities, text_of, text_with_symbols

if TYPE_CHECKING:
    from strmech.core.structure import Structure

_LOCAL_RELEASES = {"N": "N", "V": "V", "M": "M"}
_GLOBAL_RELEASES = {"N": "fx", "V": "fy", "M": "M"}
"""Each release as a `Member` holds it, and as it is written for an end in global axes."""


def write_model(structure: Structure, *, for_file: bool = False) -> dict[str, Any]:
    """A fresh dict of plain values that leaves out whatever is implied.

    With `for_file`, fractions and SymPy numbers are written as text too, so that they stay exact.
    """
    if structure.symbols.formulas:
        structure = _with_formulas_as_text(structure, for_file)
    hinges = frozenset(structure.hinges)
    values = structure.symbols.values
    data = {
        "format": FORMAT,
        "title": structure.title,
        "units": {key: label for key, label in structure.units._asdict().items() if label},
        "hinges": list(structure.hinges),
        "assume": list(structure.symbols.assume),
        "values": {name: text_of(x) if isinstance(x, FormulaNumber) else x for name, x in values.items()},
        "defaults": {key: "rigid" if value is None else value for key, value in structure.defaults.items()},
        "nodes": {name: list(point) for name, point in structure.nodes.items()},
        "curves": {name: _write_curve(curve) for name, curve in structure.curves.items()},
        "members": {name: _write_member(member, structure, hinges) for name, member in structure.members.items()},
        "supports": {node: write_support(support) for node, support in structure.supports.items()},
        "masses": {node: mass._asdict() if mass.J else mass.m for node, mass in structure.masses.items()},
        "loads": [_write_load(load, structure) for load in structure.loads],
    }
    # Supports and loads stay even when empty, so that a caller can add to them.
    return {key: value for key, value in data.items() if value or key in ("supports", "loads")}


def with_numbers(structure: Structure, change: Callable[[Any], Any], kinds: Any = float) -> Structure:
    """The structure with `change` applied to each value of the classes `kinds`, but for the numbers of its curves."""

    def change_all(values: Iterable[Any]) -> list[Any]:
        changed = []
        for value in values:
            if isinstance(value, kinds):
                changed.append(change(value))
            elif isinstance(value, tuple):
                # A named tuple, such as a member or a load, must keep its class.
                rebuild = getattr(value, "_make", tuple)
                changed.append(rebuild(change_all(value)))
            else:
                changed.append(value)
        return changed

    tables: dict[str, Any] = {}
    for key in ("nodes", "members", "supports", "masses", "defaults"):
        table = getattr(structure, key)
        tables[key] = dict(zip(table, change_all(table.values())))
    loads = tuple(change_all(structure.loads))
    return replace(structure, loads=loads, **tables)


def _with_formulas_as_text(structure: Structure, for_file: bool) -> Structure:
    """As text, a formula is never mistaken for the number that it happens to equal."""
    sympy_symbols = structure.symbols.own

    def as_text(number: float) -> float | str:
        if isinstance(number, FormulaNumber) and (number.typed or for_file):
            return text_with_symbols(text_of(number), sympy_symbols)
        return number

    return with_numbers(structure, as_text)


def substitute_symbols(structure: Structure, texts: Mapping[str, str], own: Mapping[str, Any]) -> dict[str, Any]:
    """The model with each symbol in `texts` replaced by its formula. `own` has the user's SymPy symbols, by name."""

    def substitute(number: float) -> float | str:
        if isinstance(number, FormulaNumber):
            return text_with_symbols(number.expression.text_after_substituting(texts), own)
        return number

    data = write_model(with_numbers(structure, substitute))
    data["values"] = {name: value for name, value in data.get("values", {}).items() if name not in texts}
    data["assume"] = _substitute_in_assumptions(structure.symbols.assume, texts)
    return data


def _substitute_in_assumptions(assumptions: Iterable[str], texts: Mapping[str, str]) -> list[str]:
    """The inequalities that still say something after the substitution. Those left with only numbers are checked."""
    remaining = []
    for assumption in assumptions:
        for smaller, larger in inequalities(assumption):
            low = parse(smaller.text_after_substituting(texts), "assume")
            high = parse(larger.text_after_substituting(texts), "assume")
            inequality = f"{low.text} < {high.text}"
            if low.symbols or high.symbols:
                if low.text != high.text:
                    remaining.append(inequality)
            elif not low.value(float) <= high.value(float) * (1 + INEQUALITY_SLACK):
                raise ModelError(f"subs: the model assumes {assumption}, but these values give {inequality}.")
    return remaining


def _write_member(member: Member, structure: Structure, hinges: frozenset[str]) -> dict[str, Any]:
    is_bar = member.type == "bar"
    entry: dict[str, Any] = {"nodes": list(member.nodes)}

    implied = {"type": "beam", "EI": 1.0, "EA": 1.0 if is_bar else None, "GA": None, "mass": 0.0, **structure.defaults}
    for key, implied_value in implied.items():
        value = getattr(member, key)
        if value != implied_value:
            entry[key] = "rigid" if value is None else value
    if is_bar and entry.get("EI") == "rigid" and "EA" not in structure.defaults:
        # Without its EA beside it, such a bar would be refused when it is read again.
        entry.setdefault("EA", member.EA)

    ends = zip(member.nodes, member.releases, member.elastic_hinges, member.global_ends)
    for node, released, hinge_stiffness, in_global_axes in ends:
        if is_bar or node in hinges:
            # This hinge is implied, so the member need not list it.
            released = released - HINGED
        if released == HINGED:
            entry.setdefault("hinges", []).append(node)
        elif released:
            names = _GLOBAL_RELEASES if in_global_axes else _LOCAL_RELEASES
            entry.setdefault("releases", {})[node] = [name for force, name in names.items() if force in released]
        if hinge_stiffness:
            entry.setdefault("elastic_hinges", {})[node] = hinge_stiffness

    if member.arc:
        entry["curve"] = _write_arc(member.arc, structure.curves)
    return entry


def _write_arc(arc: Arc, curves: Mapping[str, Curve]) -> str | dict[str, Any]:
    """The name of the arc's curve, or the curve itself if it has no name."""
    for name, curve in curves.items():
        if curve == arc.curve:
            return name
    entry = _write_curve(arc.curve)
    if (arc.curve.start, arc.curve.end) == (arc.start, arc.end):
        del entry["span"]
    return entry


def _write_curve(curve: Curve) -> dict[str, Any]:
    span = [[point.real, point.imag] for point in (curve.start, curve.end)]
    return {"shape": curve.shape, "span": span, "rise": curve.rise}


def write_support(support: Support) -> Any:
    """The support as a model file gives it: its type alone, or a table if it has an angle or a spring."""
    entry = {key: value for key, value in support._asdict().items() if value}
    if list(entry) == ["type"]:
        return support.type
    return entry


def _write_load(load: Load, structure: Structure) -> dict[str, Any]:
    values = {key: value for key, value in load._asdict().items() if value is not None}
    if isinstance(load, Temperature):
        return values

    # Zero components are left out. A load that is wholly zero keeps its first, since every load needs a value.
    components = [key for key in values if key in MAGNITUDES]
    kept = [key for key in components if values[key] not in (0, NO_LOAD)]
    if not kept:
        kept = components[:1]
    entry = {key: value for key, value in values.items() if key in kept or key not in components}
    if not isinstance(load, DistributedLoad):
        return entry

    for key in kept:
        q_start, q_end = values[key]
        entry[key] = q_start if q_start == q_end else [q_start, q_end]
    del entry["start"], entry["end"], entry["projected"]
    if load.start != 0:
        entry["from"] = load.start
    if load.end != structure.members[load.member].length:
        entry["to"] = load.end
    if load.projected:
        entry["projected"] = True
        if "qx" not in entry and "qy" not in entry:
            # `projected` is read only beside one of these.
            entry["qy"] = 0.0
    return entry
