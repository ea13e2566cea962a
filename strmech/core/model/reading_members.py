"""From the `[members]` and `[defaults]` of a model file to checked members."""

import math
from collections.abc import Mapping
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields, symbols
from strmech.core.model.curves import Curve
from strmech.core.model.parts import HINGED, RIGID, Member, Point
from strmech.core.model.reading_curves import read_arc
from strmech.core.model.reading_tables import named_entries, node_list, refuse_misplaced_key
from strmech.core.text import noun_with_names

_PROPERTIES = dict.fromkeys(("type", "EI", "EA", "GA", "mass"))
_STIFFNESSES = ("EI", "EA", "GA")
_MEMBER_KEYS = dict.fromkeys(("nodes", *_PROPERTIES, "hinges", "releases", "elastic_hinges", "curve"))

_RELEASES = {"N": "N", "V": "V", "fx": "N", "fy": "V", "M": "M"}
"""Each release as it is typed, and as a `Member` holds it: fx and fy are N and V at an end that is in global axes."""

# At the start and at the end of a member.
_Releases = tuple[frozenset[str], frozenset[str]]
_HingeStiffnesses = tuple[float | None, float | None]


def read_defaults(value: Any) -> dict[str, Any]:
    """The properties that every member has unless it gives its own."""
    entry = fields.table(value, "defaults", "{ EI = 2.0e4 }")
    fields.check_keys(entry, _PROPERTIES, "defaults")
    defaults = _read_properties(entry, "defaults")
    _refuse_bar_rigid_in_bending_only(defaults, defaults, "defaults")
    return defaults


def read_members(
    data: Mapping[str, Any], nodes: Mapping[str, Point], defaults: Mapping[str, Any], hinges: frozenset[str]
) -> dict[str, Member]:
    """The members of a model, all of them straight until `attach_arcs` has run. `hinges` are the hinged nodes."""
    shortest = _shortest_length(nodes)
    members = {}
    connected_nodes = set()
    # Most members of a large model give only their nodes. They share all else, so it is read once, from the first.
    shared_properties: tuple[Any, ...] = ()
    for name, entry in named_entries(data, "members", 'AB = { nodes = ["A", "B"] }'):
        plain_ends = _ends_of_plain_member(entry, nodes, hinges)
        if plain_ends and shared_properties:
            start, end = plain_ends
            length = math.dist(nodes[start], nodes[end])
            member = Member._make((start, end, length, *shared_properties))
        else:
            if not (type(entry) is dict and "nodes" in entry):
                refuse_misplaced_key(name, "[members]")
            member = _read_member(entry, f"Member {name}", nodes, defaults, hinges)
            if plain_ends:
                shared_properties = member[3:]  # all that follows start, end and length
        if member.length < shortest:
            x, y = nodes[member.start]
            raise ModelError(
                f"Member {name} has zero length: its nodes {member.start} and {member.end} are both at "
                f"({x:g}, {y:g}). Move one of them, or remove the member."
            )
        members[name] = member
        connected_nodes.add(member.start)
        connected_nodes.add(member.end)
    if len(connected_nodes) < len(nodes):
        unconnected = noun_with_names("node", (node for node in nodes if node not in connected_nodes))
        raise ModelError(
            f"No member starts or ends at {unconnected}. A member joins only its two end nodes: "
            "split it there or add a member, or else remove the node."
        )
    return members


def attach_arcs(
    members: dict[str, Member], entries: Mapping[str, Any], nodes: Mapping[str, Point], curves: Mapping[str, Curve]
) -> None:
    """Give each member whose entry has a `curve` its arc, and its length along that arc. `members` is changed."""
    for name, entry in zip(members, entries.values()):
        if "curve" not in entry:
            continue
        member = members[name]
        place = f"Member {name}"
        if member.type == "bar":
            raise ModelError(f"{place}: a curved member bends, so it cannot be a bar. Make it a beam with `hinges`.")
        end_points = [nodes[member.start], nodes[member.end]]
        if any(formula.sampled for formula in symbols.formulas_in(end_points)):
            raise ModelError(f"{place}: a curved member needs numbers for its ends. Give their `values`.")
        arc = read_arc(entry["curve"], place, member.nodes, nodes, curves)
        members[name] = member._replace(arc=arc, length=arc.length)


def _shortest_length(nodes: Mapping[str, Point]) -> float:
    """The length below which the two ends of a member are one point."""
    xs, ys = zip(*nodes.values())
    width = max(xs) - min(xs)
    height = max(ys) - min(ys)
    return max(tolerances.SAME_POINT * max(width, height), tolerances.SMALLEST_NUMBER)


def _ends_of_plain_member(entry: Any, nodes: Mapping[str, Point], hinges: frozenset[str]) -> list[str] | None:
    """The two ends, if the entry gives nothing else and both are known nodes without a hinge; otherwise None."""
    if type(entry) is not dict or len(entry) != 1:
        return None
    ends = entry.get("nodes")
    if type(ends) is not list or len(ends) != 2:
        return None
    start, end = ends
    if type(start) is not str or type(end) is not str:
        return None
    if start in nodes and end in nodes and hinges.isdisjoint(ends):
        return ends
    return None


def _read_properties(entry: Mapping[str, Any], place: str) -> dict[str, Any]:
    """Those of type, EI, EA, GA and mass that the entry gives. A "rigid" stiffness is None."""
    properties: dict[str, Any] = {}
    for key, value in entry.items():
        if key == "type":
            properties[key] = fields.choice(value, ("beam", "bar"), place, key)
        elif key in _STIFFNESSES and _says_rigid(value, key):
            properties[key] = None
        elif key in _STIFFNESSES and isinstance(value, float) and value == math.inf:
            raise ModelError(f'{place}: {key} must be finite, not inf. For no such strain write {key} = "rigid".')
        elif key in _PROPERTIES:
            properties[key] = fields.positive(value, place, key, or_zero=key == "mass")
    return properties


def _says_rigid(value: Any, key: str) -> bool:
    if not isinstance(value, str) or value.strip().casefold() != "rigid":
        return False
    # A model that gives the word a value, as in values = { rigid = 1e9 }, uses it as a symbol for its EI.
    scope = symbols.SCOPE.get()
    return key != "EI" or scope is None or value.strip() not in scope.values


def _refuse_bar_rigid_in_bending_only(stated: Mapping[str, Any], properties: Mapping[str, Any], place: str) -> None:
    """A bar with a rigid EI would still lengthen, with the default EA of 1. That is never what was meant."""
    if stated.get("EI", 1.0) is None and properties.get("type") == "bar" and "EA" not in properties:
        raise ModelError(
            f'{place}: a bar carries only an axial force, so EI = "rigid" does not stiffen it. Write EA = "rigid". '
            'For a rigid beam, leave out type = "bar".'
        )


def _read_member(
    entry: Any, place: str, nodes: Mapping[str, Point], defaults: Mapping[str, Any], hinges: frozenset[str]
) -> Member:
    entry = fields.table(entry, place, '{ nodes = ["A", "B"] }')
    fields.check_keys(entry, _MEMBER_KEYS, place)

    ends = fields.sequence(entry.get("nodes"))
    if ends is None or len(ends) != 2:
        instead = f", not {fields.quote(entry['nodes'])}" if "nodes" in entry else ""
        raise ModelError(f'{place} needs its two end nodes, such as nodes = ["A", "B"]{instead}.')
    start = fields.reference(ends[0], nodes, "node", place)
    end = fields.reference(ends[1], nodes, "node", place)
    length = math.dist(nodes[start], nodes[end])

    properties = defaults
    if len(entry) > 1:
        stated = _read_properties(entry, place)
        properties = {**defaults, **stated}
        _refuse_bar_rigid_in_bending_only(stated, properties, place)
    member_type = properties.get("type", "beam")
    is_bar = member_type == "bar"
    EI = properties.get("EI", 1.0)
    # A beam has no axial strain unless it is given an EA. A bar has no other strain, so it keeps this one.
    EA = properties.get("EA", 1.0 if is_bar else None)
    GA = properties.get("GA")
    mass = properties.get("mass", 0.0)

    start_releases = HINGED if is_bar or start in hinges else RIGID
    end_releases = HINGED if is_bar or end in hinges else RIGID
    releases = (start_releases, end_releases)
    elastic_hinges: _HingeStiffnesses = (None, None)
    global_ends = (False, False)
    if "hinges" in entry or "releases" in entry or "elastic_hinges" in entry:
        releases, elastic_hinges, global_ends = _read_end_conditions(entry, place, (start, end), releases)
    arc = None
    return Member(start, end, length, member_type, EI, EA, GA, mass, releases, elastic_hinges, arc, global_ends)


def _read_end_conditions(
    entry: Mapping[str, Any], place: str, ends: tuple[str, str], implied: _Releases
) -> tuple[_Releases, _HingeStiffnesses, tuple[bool, bool]]:
    """The `releases`, `elastic_hinges` and `global_ends` of a `Member`. A bar or a hinged node gives `implied`."""
    start, end = ends
    released = dict(zip(ends, implied))
    for node in node_list(entry.get("hinges", ()), lambda name: _end_node(name, ends, place), f"{place}: hinges"):
        released[node] |= HINGED
    typed_releases = _read_releases(entry.get("releases", {}), ends, place)
    for node, forces in typed_releases.items():
        released[node] |= {_RELEASES[force] for force in forces}

    stiffnesses = {}
    elastic_hinges = fields.table(entry.get("elastic_hinges", {}), f"{place}: elastic_hinges", "{ B = 5000 }")
    for name, stiffness in elastic_hinges.items():
        node = _end_node(name, ends, place)
        if "M" in released[node]:
            raise ModelError(f"{place}: its end at {node} is both a free hinge and an elastic one; keep one of them.")
        stiffnesses[node] = fields.positive(stiffness, place, f"the elastic hinge at {node}")

    start_is_global = start in typed_releases and _in_global_axes(typed_releases[start], start, place)
    end_is_global = end in typed_releases and _in_global_axes(typed_releases[end], end, place)
    releases = (released[start], released[end])
    hinge_stiffnesses = (stiffnesses.get(start), stiffnesses.get(end))
    return releases, hinge_stiffnesses, (start_is_global, end_is_global)


def _end_node(name: Any, ends: tuple[str, str], place: str) -> str:
    """The name of a node, if it is one of the member's two ends."""
    node = fields.name(name, place)
    if node not in ends:
        raise ModelError(
            f"{place}: a hinge or release at {node!r} is not at one of its ends, {ends[0]} and {ends[1]}. "
            "Name one of those, or split the member at a new node."
        )
    return node


def _read_releases(value: Any, ends: tuple[str, str], place: str) -> dict[str, list[str]]:
    """For each end that has any, the forces that `releases` lists there, as they are typed."""
    releases: dict[str, list[str]] = {}
    table = fields.table(value, f"{place}: releases", '{ B = ["V"] }')
    for name, forces in table.items():
        for force in fields.one_or_several(forces):
            node = _end_node(name, ends, place)
            releases.setdefault(node, []).append(fields.choice(force, _RELEASES, place, "a release"))
    return releases


def _in_global_axes(forces: list[str], node: str, place: str) -> bool:
    """Whether the releases of one end are in global axes."""
    has_global = "fx" in forces or "fy" in forces
    has_local = "N" in forces or "V" in forces
    if has_global and has_local:
        raise ModelError(
            f"{place}: the releases at {node} mix local axes (N, V) with global ones (fx, fy); use one kind."
        )
    return has_global
