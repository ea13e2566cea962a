"""From a structure back to the keys of a model file."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.model.curves import Curve
from strmech.core.model.expressions import parse
from strmech.core.model.loads import MAGNITUDES, NO_LOAD, DistributedLoad, Load, Temperature
from strmech.core.model.parts import HINGED, Member, Support
from strmech.core.model.reading import FORMAT
from strmech.core.model.symbols import FormulaNumber, inequalities, text_of, text_with_symbols

if TYPE_CHECKING:
    from strmech.core.structure import Structure


def write_model(structure: Structure, *, for_file: bool = False) -> dict[str, Any]:
    """A fresh dict of plain values that leaves out whatever is implied."""
    if structure.symbols.formulas:
        own = structure.symbols.own
        # As text, a formula is never mistaken for the number that it happens to equal.
        structure = with_numbers(
            structure,
            lambda x: (
                text_with_symbols(text_of(x), own) if isinstance(x, FormulaNumber) and (x.typed or for_file) else x
            ),
        )
    hinges = frozenset(structure.hinges)
    data = {
        "format": FORMAT,
        "title": structure.title,
        "units": {key: label for key, label in structure.units._asdict().items() if label},
        "hinges": list(structure.hinges),
        "assume": list(structure.symbols.assume),
        "values": {x: text_of(v) if isinstance(v, FormulaNumber) else v for x, v in structure.symbols.values.items()},
        "defaults": {key: "rigid" if value is None else value for key, value in structure.defaults.items()},
        "nodes": {name: list(point) for name, point in structure.nodes.items()},
        "curves": {name: _curve(curve) for name, curve in structure.curves.items()},
        "members": {name: _member(member, structure, hinges) for name, member in structure.members.items()},
        "supports": {node: write_support(support) for node, support in structure.supports.items()},
        "masses": {node: mass._asdict() if mass.J else mass.m for node, mass in structure.masses.items()},
        "loads": [_load(load, structure) for load in structure.loads],
    }
    return {key: value for key, value in data.items() if value or key in ("supports", "loads")}


def with_numbers(structure: Structure, change: Callable[[Any], Any], kinds: Any = float) -> Structure:
    """The structure with each of its numbers changed, but for those of its curves."""

    def walk(values: Any) -> list[Any]:
        return [
            change(x) if isinstance(x, kinds) else getattr(x, "_make", tuple)(walk(x)) if isinstance(x, tuple) else x
            for x in values
        ]

    tables = {key: getattr(structure, key) for key in ("nodes", "members", "supports", "masses", "defaults")}
    changed: dict[str, Any] = {key: dict(zip(table, walk(table.values()))) for key, table in tables.items()}
    return replace(structure, loads=tuple(walk(structure.loads)), **changed)


def substitute_symbols(structure: Structure, texts: Mapping[str, str], own: Mapping[str, Any]) -> dict[str, Any]:
    """The model with these symbols replaced by formulas."""
    data = write_model(
        with_numbers(
            structure,
            lambda x: text_with_symbols(x.expression.replaced(texts), own) if isinstance(x, FormulaNumber) else x,
        )
    )
    data["values"] = {name: value for name, value in data.get("values", {}).items() if name not in texts}
    data["assume"] = []
    for text in structure.symbols.assume:
        for pair in inequalities(text):
            low, high = (parse(side.replaced(texts), "assume") for side in pair)
            if low.symbols or high.symbols:
                data["assume"] += [f"{low.text} < {high.text}"] * (low.text != high.text)
            elif not low.value(float) <= high.value(float) * (1 + 1e-12):
                raise ModelError(f"subs: the model assumes {text}, but these values give {low.text} < {high.text}.")
    return data


def _member(member: Member, structure: Structure, hinges: frozenset[str]) -> dict[str, Any]:
    bar = member.type == "bar"
    implied = {"type": "beam", "EI": 1.0, "EA": 1.0 if bar else None, "GA": None, "mass": 0.0, **structure.defaults}
    entry: dict[str, Any] = {"nodes": list(member.nodes)}
    for key, usual in implied.items():
        if (value := getattr(member, key)) != usual:
            entry[key] = "rigid" if value is None else value
    for node, released, spring, flag in zip(member.nodes, member.releases, member.elastic_hinges, member.global_ends):
        own = released - HINGED if bar or node in hinges else released
        if own == HINGED:
            entry.setdefault("hinges", []).append(node)
        elif own:
            entry.setdefault("releases", {})[node] = [
                word for force, word in zip("NVM", ("fx", "fy", "M") if flag else "NVM") if force in own
            ]
        if spring:
            entry.setdefault("elastic_hinges", {})[node] = spring
    if arc := member.arc:
        inline = _curve(arc.curve)
        if (arc.curve.start, arc.curve.end) == (arc.start, arc.end):
            del inline["span"]
        entry["curve"] = next((name for name, curve in structure.curves.items() if curve == arc.curve), inline)
    return entry


def _curve(curve: Curve) -> dict[str, Any]:
    return {"shape": curve.shape, "span": [[p.real, p.imag] for p in (curve.start, curve.end)], "rise": curve.rise}


def write_support(support: Support) -> Any:
    entry = {key: value for key, value in support._asdict().items() if value}
    return support.type if list(entry) == ["type"] else entry


def _load(load: Load, structure: Structure) -> dict[str, Any]:
    values = {key: value for key, value in load._asdict().items() if value is not None}
    if isinstance(load, Temperature):
        return values
    sizes = [key for key in values if key in MAGNITUDES]
    kept = [key for key in sizes if values[key] not in (0, NO_LOAD)] or sizes[:1]
    entry = {key: value for key, value in values.items() if key in kept or key not in sizes}
    if isinstance(load, DistributedLoad):
        del entry["start"], entry["end"], entry["projected"]
        entry |= {key: values[key][0] if values[key][0] == values[key][1] else list(values[key]) for key in kept}
        if load.start != 0:
            entry["from"] = load.start
        if load.end != structure.members[load.member].length:
            entry["to"] = load.end
        if load.projected:
            entry |= {"projected": True} | ({} if "qx" in entry or "qy" in entry else {"qy": 0.0})
    return entry
