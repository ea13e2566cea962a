"""From the keys of a model file to checked parts. Members, curves and loads each have a `reading_` module."""

from collections.abc import Mapping
from contextlib import suppress
from types import MappingProxyType
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import expressions, fields, symbols
from strmech.core.model.parts import SUPPORT_TYPES, Mass, Point, Support, Units
from strmech.core.model.reading_curves import read_curves
from strmech.core.model.reading_loads import read_loads
from strmech.core.model.reading_members import attach_arcs, read_defaults, read_members
from strmech.core.model.reading_tables import entries_at_nodes, named_entries, node_list, refuse_misplaced_key

FORMAT = 1
"""The version of the file format."""

_MODEL_KEYS = dict.fromkeys((
    "format", "title", "units", "defaults", "hinges", "nodes", "curves", "members", "supports", "loads", "masses",
    "values", "assume", "assignment",
))  # fmt: skip
"""`assignment` is for `strmech assign`, and is no part of the structure."""

_MAX_ASSUMPTIONS = 40


def read_model(data: Any) -> dict[str, Any]:
    """The fields of a `Structure`, from a dict with the keys of a model file."""
    data = fields.table(data, "A model", '{"nodes": {...}, "members": {...}}')
    _check_format(data.get("format", FORMAT))
    fields.check_keys(data, _MODEL_KEYS, "The model")
    _check_size(data)
    values, assumptions = read_symbols(data)
    with symbols.allow_formulas(values, assumptions) as scope:
        parts = _read_parts(data)
        # The scope learns of each symbol as the parts are read, so it is asked last.
        return parts | {"symbols": scope.symbols()}


def read_symbols(data: Mapping[str, Any]) -> tuple[dict[str, float], tuple[str, ...]]:
    """The `values` and `assume` of a model."""
    return _read_values(data.get("values", {})), _read_assumptions(data.get("assume", ()))


def symbols_without_values(data: Mapping[str, Any]) -> list[str]:
    """The symbols that a model uses and gives no value, as far as it can be read. Its errors are not raised."""
    values, assumptions = read_symbols(data)
    used = []
    for text in assumptions:
        for smaller, larger in symbols.inequalities(text):
            used += [*smaller.symbols, *larger.symbols]
    with symbols.allow_formulas(values, ()) as scope, suppress(ModelError):
        _read_parts(data)
    return sorted({*used, *scope.sample} - values.keys())


def too_many(what: str, count: int, limit: int) -> ModelError:
    """The error for a model with more members, nodes or the like than the limit."""
    return ModelError(f"The model has {count:,} {what}; the limit is {limit:,}. Analyse it in smaller parts.")


def _check_format(version: Any) -> None:
    if fields.number(version, "The model", "format") != FORMAT:
        raise ModelError(
            f"The model says format = {fields.quote(version)}, but this strmech reads format {FORMAT}. "
            "Upgrade strmech if the file comes from a newer one; otherwise write format = 1."
        )


def _check_size(data: Mapping[str, Any]) -> None:
    """Refuse a model that is too large, before any time is spent on its parts."""
    for key, limit in (("members", tolerances.MAX_MEMBERS), ("nodes", tolerances.MAX_NODES)):
        table = data.get(key)
        if isinstance(table, Mapping) and len(table) > limit:
            raise too_many(key, len(table), limit)
    loads = data.get("loads")
    if isinstance(loads, list | tuple) and len(loads) > tolerances.MAX_LOADS:
        raise too_many("loads", len(loads), tolerances.MAX_LOADS)


def _read_values(table: Any) -> dict[str, float]:
    values = {}
    for key, typed_value in fields.table(table, "values", "{ L = 6, q = 2 }").items():
        refuse_misplaced_key(key, "[values]")
        name = str(key)
        is_reserved = name in expressions.FUNCTIONS or name in expressions.PI_NAMES
        if is_reserved or not expressions.NAME.fullmatch(name):
            raise ModelError(f"values: {fields.quote(name)} cannot be a symbol. Use a name such as L or q_1.")
        value = fields.number(typed_value, "values", name)
        if value <= 0:
            raise ModelError(
                f"values: symbols are positive, so {name} cannot be {value:g}. "
                f'Put the sign in the formula, as in "-{name}".'
            )
        values[name] = value
    return values


def _read_assumptions(value: Any) -> tuple[str, ...]:
    """The inequalities as text, without repeats. One may also be given as a SymPy relation."""
    texts = [str(item) if hasattr(item, "free_symbols") else item for item in fields.one_or_several(value)]
    if len(texts) > _MAX_ASSUMPTIONS:
        raise too_many("assumptions", len(texts), _MAX_ASSUMPTIONS)
    for text in texts:
        symbols.inequalities(text)  # raises if the text is no inequality
    return tuple(dict.fromkeys(texts))


def _read_parts(data: Mapping[str, Any]) -> dict[str, Any]:
    """The fields of a `Structure` other than its symbols. Each part is read after those that it may name."""
    nodes = _read_nodes(data)
    hinges = node_list(data.get("hinges", ()), lambda node: fields.reference(node, nodes, "node", "hinges"), "hinges")
    defaults = read_defaults(data.get("defaults", {}))
    members = read_members(data, nodes, defaults, frozenset(hinges))
    curves = read_curves(data.get("curves", {}), nodes)
    attach_arcs(members, data["members"], nodes, curves)
    supports = {}
    for node, entry in entries_at_nodes(data, "supports", nodes):
        supports[node] = _read_support(entry, f"Support {node}")
    masses = {}
    for node, entry in entries_at_nodes(data, "masses", nodes):
        masses[node] = _read_mass(entry, f"Mass at {node}")
    return {
        "nodes": MappingProxyType(nodes),
        "members": MappingProxyType(members),
        "supports": MappingProxyType(supports),
        "loads": read_loads(data.get("loads", ()), nodes, members, supports),
        "masses": MappingProxyType(masses),
        "curves": MappingProxyType(curves),
        "hinges": hinges,
        "defaults": MappingProxyType(defaults),
        "title": _read_text(data.get("title", ""), "title"),
        "units": _read_units(data.get("units", {})),
    }


def _read_text(value: Any, key: str) -> str:
    if not isinstance(value, str):
        raise ModelError(f"{key} must be text in quotes, not {fields.quote(value)}.")
    # A character that UTF-8 cannot hold becomes "?", so that the text can always be printed and saved.
    return value.encode(errors="replace").decode()


def _read_units(value: Any) -> Units:
    entry = fields.table(value, "units", '{ force = "kN", length = "m" }')
    fields.check_keys(entry, dict.fromkeys(Units._fields), "units")
    labels = {key: _read_text(label, f"units: {key}").strip() for key, label in entry.items()}
    return Units(**labels)


def _read_nodes(data: Mapping[str, Any]) -> dict[str, Point]:
    nodes = {}
    for name, entry in named_entries(data, "nodes", "A = [0, 0]"):
        place = f"Node {name}"
        pair = fields.sequence(entry)
        # A misplaced list of two hinges or of two assumptions has the form of a point.
        is_misplaced = name == "hinges" or (name == "assume" and "<" in str(pair))
        if pair is None or len(pair) != 2 or is_misplaced:
            refuse_misplaced_key(name, "[nodes]")
            hint = " If one has a decimal comma, write a point: 2.5, not 2,5." if pair and len(pair) > 2 else ""
            raise ModelError(f"{place} needs two coordinates [x, y], not {fields.quote(entry)}.{hint}")
        x = fields.number(pair[0], place, "x")
        y = fields.number(pair[1], place, "y")
        nodes[name] = (x, y)
    return nodes


def _read_support(entry: Any, place: str) -> Support:
    """A support from its type alone, or from a table that may add an angle and springs."""
    if isinstance(entry, str):
        return Support(fields.choice(entry, SUPPORT_TYPES, place, "the type"))
    entry = fields.table(entry, place, '{ type = "roller", angle = 30 }, or a type such as "pin"')
    fields.check_keys(entry, dict.fromkeys(Support._fields), place)
    support_type = None
    if "type" in entry:
        support_type = fields.choice(entry["type"], SUPPORT_TYPES, place, "the type")
    angle = fields.number(entry.get("angle", 0), place, "angle")
    if angle and support_type not in ("roller", "slider"):
        raise ModelError(f'{place}: only a "roller" or a "slider" has an angle; remove it, or change the type.')
    springs = [fields.positive(entry.get(key, 0), place, key, or_zero=True) for key in ("kx", "ky", "kr")]
    if support_type is None and not any(springs):
        raise ModelError(f"{place} restrains nothing. Give it a type or a positive kx, ky or kr, or remove it.")
    return Support(support_type, angle, *springs)


def _read_mass(entry: Any, place: str) -> Mass:
    """A point mass from a number, or from a table that may add its rotary inertia."""
    if not isinstance(entry, Mapping):
        entry = {"m": entry}
    fields.check_keys(entry, dict.fromkeys(Mass._fields), place)
    m = fields.positive(entry.get("m", 0), place, "m", or_zero=True)
    J = fields.positive(entry.get("J", 0), place, "J", or_zero=True)
    return Mass(m, J)
