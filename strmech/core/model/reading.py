"""From the keys of a model file to checked parts."""

import math
from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import expressions, fields, symbols
from strmech.core.model.curves import Curve
from strmech.core.model.parts import HINGED, RIGID, SUPPORT_TYPES, Mass, Member, Point, Support, Units
from strmech.core.model.reading_curves import read_arc, read_curves
from strmech.core.model.reading_loads import read_loads
from strmech.core.text import noun_with_names

FORMAT = 1

_TOP_KEYS = dict.fromkeys(
    ("format", "title", "units", "defaults", "hinges", "nodes", "curves", "members", "supports", "loads", "masses")
) | dict.fromkeys(("values", "assume"))
_RELEASES = {"N": "N", "V": "V", "fx": "N", "fy": "V", "M": "M"}
_PROPERTIES = dict.fromkeys(("type", "EI", "EA", "GA", "mass"))
_MEMBER_KEYS = dict.fromkeys(("nodes", *_PROPERTIES, "hinges", "releases", "elastic_hinges", "curve"))


def read_model(data: Any) -> dict[str, Any]:
    """The fields of a `Structure`, from a dict with the keys of a model file."""
    data = fields.table(data, "A model", '{"nodes": {...}, "members": {...}}')
    _check_format(data.get("format", FORMAT))
    fields.check_keys(data, _TOP_KEYS, "The model")
    for key, limit in (("members", tolerances.MAX_MEMBERS), ("nodes", tolerances.MAX_NODES)):
        if isinstance(data.get(key), Mapping) and len(data[key]) > limit:
            raise too_many(key, len(data[key]), limit)
    if isinstance(data.get("loads"), list | tuple) and len(data["loads"]) > tolerances.MAX_LOADS:
        raise too_many("loads", len(data["loads"]), tolerances.MAX_LOADS)
    with symbols.allow_formulas(*read_symbols(data)) as scope:
        return _read_parts(data) | {"symbols": scope.symbols()}


def read_symbols(data: Mapping[str, Any]) -> tuple[dict[str, float], tuple[str, ...]]:
    """The `values` and `assume` of a model."""
    values = {}
    for name, value in fields.table(data.get("values", {}), "values", "{ L = 6, q = 2 }").items():
        _refuse_stray(name, "[values]")
        if not expressions.NAME.fullmatch(name := str(name)) or name in (*expressions.FUNCTIONS, "pi", "π"):
            raise ModelError(f"values: {fields.quote(name)} cannot be a symbol. Use a name such as L or q_1.")
        values[name] = fields.number(value, "values", name)
        if values[name] <= 0:
            raise ModelError(
                f"values: symbols are positive, so {name} cannot be {values[name]:g}. "
                f'Put the sign in the formula, as in "-{name}".'
            )
    given = data.get("assume", ())
    listed = fields.sequence(given)
    assume = [str(x) if hasattr(x, "free_symbols") else x for x in ([given] if listed is None else listed)]
    if len(assume) > 40:
        raise too_many("assumptions", len(assume), 40)
    for text in assume:
        symbols.inequalities(text)
    return values, tuple(dict.fromkeys(assume))


def _read_parts(data: Mapping[str, Any]) -> dict[str, Any]:
    nodes = _read_nodes(data)
    hinges = _node_list(data.get("hinges", ()), lambda node: fields.reference(node, nodes, "node", "hinges"), "hinges")
    defaults = fields.table(data.get("defaults", {}), "defaults", "{ EI = 2.0e4 }")
    fields.check_keys(defaults, _PROPERTIES, "defaults")
    defaults = _read_properties(defaults, "defaults")
    members = _read_members(data, nodes, defaults, frozenset(hinges))
    curves = read_curves(data.get("curves", {}), nodes)
    _bend(members, data["members"], nodes, curves)
    supports = {node: _read_support(entry, f"Support {node}") for node, entry in _at_nodes(data, "supports", nodes)}
    masses = {node: _read_mass(entry, f"Mass at {node}") for node, entry in _at_nodes(data, "masses", nodes)}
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


def too_many(what: str, count: int, limit: int) -> ModelError:
    return ModelError(f"The model has {count:,} {what}; the limit is {limit:,}. Analyse it in smaller parts.")


def _check_format(version: Any) -> None:
    if fields.number(version, "The model", "format") != FORMAT:
        raise ModelError(
            f"The model says format = {fields.quote(version)}, but this strmech reads format {FORMAT}. "
            "Upgrade strmech if the file comes from a newer one; otherwise write format = 1."
        )


def _read_text(value: Any, key: str) -> str:
    if not isinstance(value, str):
        raise ModelError(f"{key} must be text in quotes, not {fields.quote(value)}.")
    return value.encode(errors="replace").decode()


def _read_units(value: Any) -> Units:
    entry = fields.table(value, "units", '{ force = "kN", length = "m" }')
    fields.check_keys(entry, dict.fromkeys(Units._fields), "units")
    return Units(**{key: _read_text(label, f"units: {key}").strip() for key, label in entry.items()})


def _entries(data: Mapping[str, Any], key: str, example: str) -> Iterator[tuple[str, Any]]:
    """The named entries of a table that every model needs."""
    if key not in data or not fields.table(data[key], key, f"{{ {example} }}"):
        raise ModelError(f"The model has no {key}. Add a table [{key}] with lines such as {example}")
    seen = set()
    for given, entry in data[key].items():
        name = fields.name(given, key)
        if name in seen:
            raise ModelError(f"{key}: the name {name!r} is used twice; rename one of them.")
        seen.add(name)
        yield name, entry


def _at_nodes(data: Mapping[str, Any], key: str, nodes: Mapping[str, Point]) -> Iterator[tuple[str, Any]]:
    seen = set()
    for given, entry in fields.table(data.get(key, {}), key, "{ A = ... }").items():
        if given not in nodes:
            _refuse_stray(given, f"[{key}]")
        node = fields.reference(given, nodes, "node", key)
        if node in seen:
            raise ModelError(f"{key}: node {node} is listed twice; keep one entry.")
        seen.add(node)
        yield node, entry


def _refuse_stray(name: Any, table: str) -> None:
    """In TOML, a key written under a table belongs to that table: the usual way to lose `hinges`."""
    if name in fields.HEAD_KEYS:
        raise ModelError(f"`{name}` stands inside {table}. Move it above the first [table] of the file.")


def _read_nodes(data: Mapping[str, Any]) -> dict[str, Point]:
    nodes = {}
    for name, entry in _entries(data, "nodes", "A = [0, 0]"):
        place = f"Node {name}"
        pair = fields.sequence(entry)
        if pair is None or len(pair) != 2 or name == "hinges" or (name == "assume" and "<" in str(pair)):
            _refuse_stray(name, "[nodes]")
            comma = " If one has a decimal comma, write a point: 2.5, not 2,5." if pair and len(pair) > 2 else ""
            raise ModelError(f"{place} needs two coordinates [x, y], not {fields.quote(entry)}.{comma}")
        nodes[name] = (fields.number(pair[0], place, "x"), fields.number(pair[1], place, "y"))
    return nodes


def _node_list(value: Any, check: Callable[[Any], str], place: str) -> tuple[str, ...]:
    items = [value] if isinstance(value, str) else fields.sequence(value)
    if items is None:
        raise ModelError(f'{place} must be a list of nodes, such as ["C"], not {fields.quote(value)}.')
    return tuple(dict.fromkeys(map(check, items)))


def _read_properties(entry: Mapping[str, Any], place: str) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in entry.items():
        if key == "type":
            found[key] = fields.choice(value, ("beam", "bar"), place, key)
        elif key in ("EA", "GA") and isinstance(value, str) and value.strip().casefold() == "rigid":
            found[key] = None
        elif key in ("EA", "GA") and isinstance(value, float) and value == math.inf:
            raise ModelError(f'{place}: {key} must be finite, not inf. For no such strain write {key} = "rigid".')
        elif key in _PROPERTIES:
            found[key] = fields.positive(value, place, key, or_zero=key == "mass")
    return found


def _read_members(
    data: Mapping[str, Any], nodes: Mapping[str, Point], defaults: Mapping[str, Any], hinges: frozenset[str]
) -> dict[str, Member]:
    xs, ys = zip(*nodes.values())
    shortest = max(tolerances.SAME_POINT * max(max(xs) - min(xs), max(ys) - min(ys)), tolerances.SMALLEST_NUMBER)
    members, used = {}, set()
    usual: tuple[Any, ...] = ()
    for name, entry in _entries(data, "members", 'AB = { nodes = ["A", "B"] }'):
        ends = _bare_ends(entry, nodes, hinges)
        if ends and usual:
            member = Member._make((*ends, math.dist(nodes[ends[0]], nodes[ends[1]]), *usual))
        else:
            if not (type(entry) is dict and "nodes" in entry):
                _refuse_stray(name, "[members]")
            member = _read_member(entry, f"Member {name}", nodes, defaults, hinges)
            usual = member[3:] if ends else usual
        members[name] = member
        if member.length < shortest:
            x, y = nodes[member.start]
            raise ModelError(
                f"Member {name} has zero length: its nodes {member.start} and {member.end} are both at "
                f"({x:g}, {y:g}). Move one of them, or remove the member."
            )
        used.add(member.start)
        used.add(member.end)
    if len(used) < len(nodes):
        loose = noun_with_names("node", (node for node in nodes if node not in used))
        raise ModelError(
            f"No member starts or ends at {loose}. A member joins only its two end nodes: "
            "split it there or add a member, or else remove the node."
        )
    return members


def _bare_ends(entry: Any, nodes: Mapping[str, Point], hinges: frozenset[str]) -> Any:
    """The ends of a member that gives nothing else. All such members share their properties, which are read once."""
    if type(entry) is dict and len(entry) == 1 and type(ends := entry.get("nodes")) is list and len(ends) == 2:
        start, end = ends
        if type(start) is type(end) is str and start in nodes and end in nodes and hinges.isdisjoint(ends):
            return ends
    return None


def _read_member(
    entry: Any, place: str, nodes: Mapping[str, Point], defaults: Mapping[str, Any], hinges: frozenset[str]
) -> Member:
    entry = fields.table(entry, place, '{ nodes = ["A", "B"] }')
    fields.check_keys(entry, _MEMBER_KEYS, place)
    ends = fields.sequence(entry.get("nodes"))
    if ends is None or len(ends) != 2:
        found = f", not {fields.quote(entry['nodes'])}" if "nodes" in entry else ""
        raise ModelError(f'{place} needs its two end nodes, such as nodes = ["A", "B"]{found}.')
    start, end = fields.reference(ends[0], nodes, "node", place), fields.reference(ends[1], nodes, "node", place)
    given = {**defaults, **_read_properties(entry, place)} if len(entry) > 1 else defaults
    kind = given.get("type", "beam")
    bar = kind == "bar"
    releases = (HINGED if bar or start in hinges else RIGID, HINGED if bar or end in hinges else RIGID)
    elastic: tuple[float | None, float | None] = (None, None)
    if "hinges" in entry or "releases" in entry or "elastic_hinges" in entry:
        releases, elastic = _read_ends(entry, place, (start, end), releases)
    length, flags = (
        math.dist(nodes[start], nodes[end]),
        _global_ends(entry, (start, end), place) if "releases" in entry else (False, False),
    )
    EI, EA, GA = given.get("EI", 1.0), given.get("EA", 1.0 if bar else None), given.get("GA")
    return Member(start, end, length, kind, EI, EA, GA, given.get("mass", 0.0), releases, elastic, None, flags)


def _bend(
    members: dict[str, Member], entries: Mapping[str, Any], nodes: Mapping[str, Point], curves: Mapping[str, Curve]
) -> None:
    """Give each member with a `curve` its arc."""
    for name, entry in zip(members, entries.values()):
        if "curve" in entry:
            if members[name].type == "bar":
                raise ModelError(
                    f"Member {name}: a curved member bends, so it cannot be a bar. Make it a beam with `hinges`."
                )
            if any(x.sampled for x in symbols.formulas_in([nodes[node] for node in members[name].nodes])):
                raise ModelError(f"Member {name}: a curved member needs numbers for its ends. Give their `values`.")
            arc = read_arc(entry["curve"], f"Member {name}", members[name].nodes, nodes, curves)
            members[name] = members[name]._replace(arc=arc, length=arc.length)


def _read_ends(
    entry: Mapping[str, Any], place: str, ends: tuple[str, str], implied: tuple[frozenset[str], frozenset[str]]
) -> tuple[tuple[frozenset[str], frozenset[str]], tuple[float | None, float | None]]:
    def own_end(value: Any) -> str:
        node = fields.name(value, place)
        if node not in ends:
            raise ModelError(
                f"{place}: a hinge or release at {node!r} is not at one of its ends, {ends[0]} and {ends[1]}. "
                "Name one of those, or split the member at a new node."
            )
        return node

    released = dict(zip(ends, implied))
    for node in _node_list(entry.get("hinges", ()), own_end, f"{place}: hinges"):
        released[node] |= HINGED
    for node, forces in fields.table(entry.get("releases", {}), f"{place}: releases", '{ B = ["V"] }').items():
        listed = fields.sequence(forces)
        for force in [forces] if listed is None else listed:
            released[own_end(node)] |= {_RELEASES[fields.choice(force, _RELEASES, place, "a release")]}
    springs = {}
    for node, k in fields.table(entry.get("elastic_hinges", {}), f"{place}: elastic_hinges", "{ B = 5000 }").items():
        node = own_end(node)
        if "M" in released[node]:
            raise ModelError(f"{place}: its end at {node} is both a free hinge and an elastic one; keep one of them.")
        springs[node] = fields.positive(k, place, f"the elastic hinge at {node}")
    return (released[ends[0]], released[ends[1]]), (springs.get(ends[0]), springs.get(ends[1]))


def _global_ends(entry: Mapping[str, Any], ends: tuple[str, str], place: str) -> tuple[bool, bool]:
    """Which ends have their releases in global axes."""
    kinds: dict[str, set[str]] = {node: set() for node in ends}
    for node, forces in entry["releases"].items():
        listed = fields.sequence(forces)
        for force in [forces] if listed is None else listed:
            kinds[fields.name(node, place)].add(fields.choice(force, _RELEASES, place, "a release"))
    for node, given in kinds.items():
        if given & {"fx", "fy"} and given & {"N", "V"}:
            raise ModelError(
                f"{place}: the releases at {node} mix local axes (N, V) with global ones (fx, fy); use one kind."
            )
    return bool(kinds[ends[0]] & {"fx", "fy"}), bool(kinds[ends[1]] & {"fx", "fy"})


def _read_support(entry: Any, place: str) -> Support:
    if isinstance(entry, str):
        return Support(fields.choice(entry, SUPPORT_TYPES, place, "the type"))
    entry = fields.table(entry, place, '{ type = "roller", angle = 30 }, or a type such as "pin"')
    fields.check_keys(entry, dict.fromkeys(Support._fields), place)
    kind = fields.choice(entry["type"], SUPPORT_TYPES, place, "the type") if "type" in entry else None
    angle = fields.number(entry.get("angle", 0), place, "angle")
    if angle and kind not in ("roller", "slider"):
        raise ModelError(f'{place}: only a "roller" or a "slider" has an angle; remove it, or change the type.')
    springs = [fields.positive(entry.get(key, 0), place, key, or_zero=True) for key in ("kx", "ky", "kr")]
    if kind is None and not any(springs):
        raise ModelError(f"{place} holds nothing. Give it a type or a positive kx, ky or kr, or remove it.")
    return Support(kind, angle, *springs)


def _read_mass(entry: Any, place: str) -> Mass:
    entry = entry if isinstance(entry, Mapping) else {"m": entry}
    fields.check_keys(entry, dict.fromkeys(Mass._fields), place)
    return Mass(*(fields.positive(entry.get(key, 0), place, key, or_zero=True) for key in Mass._fields))
