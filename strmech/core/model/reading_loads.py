"""From the `[[loads]]` of a model file to checked loads."""

from collections.abc import Mapping
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model import fields, symbols
from strmech.core.model.loads import (
    NO_LOAD,
    DistributedLoad,
    Load,
    Misfit,
    NodeLoad,
    PointLoad,
    SupportMovement,
    Temperature,
)
from strmech.core.model.parts import Member, Point, Support
from strmech.core.text import join_names

_FORCES = ("fx", "fy", "m")
_INTENSITIES = ("qx", "qy", "qt", "qn")
_MOVEMENTS = ("ux", "uy", "rz")
_THERMAL = ("alpha", "t_top", "t_bottom")

# The kinds of load, as errors name them.
_NODE_LOAD = "a load at a node"
_SUPPORT_MOVEMENT = "a support movement"
_DISTRIBUTED_LOAD = "a distributed load"
_POINT_LOAD = "a load at a point of a member"
_TEMPERATURE = "a temperature change"
_MISFIT = "a lack of fit"

_KEYS = {
    _NODE_LOAD: ("node", *_FORCES),
    _SUPPORT_MOVEMENT: ("support", *_MOVEMENTS),
    _DISTRIBUTED_LOAD: ("member", *_INTENSITIES, "from", "to", "projected"),
    _POINT_LOAD: ("member", "at", *_FORCES),
    _TEMPERATURE: ("member", *_THERMAL, "depth"),
    _MISFIT: ("member", "misfit"),
}
"""The keys of each kind of load. The first says where it acts, and any load may also have a `case`."""

_LOCATION_KEY = {kind: keys[0] for kind, keys in _KEYS.items()}
_ALLOWED_KEYS = {kind: frozenset((*keys, "case")) for kind, keys in _KEYS.items()}
_ALL_KEYS = dict.fromkeys(key for keys in _KEYS.values() for key in (*keys, "case"))


def read_loads(
    entries: Any, nodes: Mapping[str, Point], members: Mapping[str, Member], supports: Mapping[str, Support]
) -> tuple[Load, ...]:
    """The loads of a model, numbered from 1 in its errors."""
    if not isinstance(entries, list | tuple):
        raise ModelError("loads must be a list. In a file, open each load with [[loads]], in double brackets.")
    loads = [_read_load(entry, f"Load {i}", nodes, members, supports) for i, entry in enumerate(entries, 1)]
    return tuple(loads)


def _read_load(
    entry: Any, place: str, nodes: Mapping[str, Point], members: Mapping[str, Member], supports: Mapping[str, Support]
) -> Load:
    entry = fields.table(entry, place, '{ node = "B", fy = -10 }')
    kind = _kind_of_load(entry, place)
    case = fields.name(entry["case"], f"{place}, case") if "case" in entry else None

    if kind == _NODE_LOAD:
        node = fields.reference(entry["node"], nodes, "node", place)
        fx, fy, m = _read_components(entry, _FORCES, f"{place} (at node {node})")
        return NodeLoad(node, fx, fy, m, case)
    if kind == _SUPPORT_MOVEMENT:
        node = fields.reference(entry["support"], nodes, "node", place)
        if node not in supports:
            raise ModelError(f"{place}: node {node} has no support to move. Add one under [supports].")
        ux, uy, rz = _read_components(entry, _MOVEMENTS, f"{place} (at support {node})")
        return SupportMovement(node, ux, uy, rz, case)

    member = fields.reference(entry["member"], members, "member", place)
    length = members[member].length
    place = f"{place} (on member {member})"
    if kind == _DISTRIBUTED_LOAD:
        return _read_distributed(entry, place, member, length, case)
    if kind == _TEMPERATURE:
        return _read_temperature(entry, place, member, case)
    if kind == _MISFIT:
        _require_one_of(entry, ("misfit",), place)
        misfit = fields.number(entry["misfit"], place, "misfit")
        return Misfit(member, misfit, case)

    if "at" not in entry:
        raise ModelError(
            f"{place} needs `at`, its distance from the member's first node; or use qy for a distributed load."
        )
    at = fields.position(entry["at"], length, place, "at", member)
    fx, fy, m = _read_components(entry, _FORCES, place)
    return PointLoad(member, at, fx, fy, m, case)


def _kind_of_load(entry: Mapping[str, Any], place: str) -> str:
    """The kind of load whose keys these are."""
    for kind, allowed in _ALLOWED_KEYS.items():
        if _LOCATION_KEY[kind] in entry and allowed.issuperset(entry):
            return kind

    # No kind fits: a key is unknown, or the location is missing, or the keys of two kinds are mixed.
    fields.check_keys(entry, _ALL_KEYS, place)
    candidates = [kind for kind, location in _LOCATION_KEY.items() if location in entry]
    if not candidates:
        raise ModelError(f"{place} does not say where it acts. Give it a `node`, a `member` or a `support`.")
    closest = max(candidates, key=lambda kind: len(_ALLOWED_KEYS[kind].intersection(entry)))
    extra_keys = join_names(f"`{key}`" for key in entry if key not in _ALLOWED_KEYS[closest])
    raise ModelError(
        f"{place} reads as {closest}, whose keys are {join_names(_KEYS[closest], 12)}, "
        f"so {extra_keys} cannot be part of it. Write each load as an entry of its own."
    )


def _require_one_of(entry: Mapping[str, Any], keys: tuple[str, ...], place: str) -> None:
    if entry.keys().isdisjoint(keys):
        raise ModelError(f"{place} has no value. Give it {join_names(keys, last='or')}.")


def _read_components(entry: Mapping[str, Any], keys: tuple[str, ...], place: str) -> list[float]:
    """The number under each key, or 0 where it is left out. At least one must be given."""
    _require_one_of(entry, keys, place)
    return [fields.number(entry[key], place, key) if key in entry else 0.0 for key in keys]


def _read_distributed(
    entry: Mapping[str, Any], place: str, member: str, length: float, case: str | None
) -> DistributedLoad:
    _require_one_of(entry, _INTENSITIES, place)
    start = fields.position(entry["from"], length, place, "from", member) if "from" in entry else 0.0
    end = fields.position(entry["to"], length, place, "to", member) if "to" in entry else length
    if start >= end:
        raise ModelError(
            f"{place}: from = {start:g} must be less than to = {end:g}, "
            f"both from the first node.{symbols.sample_advice()}"
        )
    projected = entry.get("projected", False)
    if not isinstance(projected, bool):
        raise ModelError(f"{place}: projected must be true or false, without quotes, not {fields.quote(projected)}.")
    if projected and "qx" not in entry and "qy" not in entry:
        raise ModelError(f"{place}: projected applies to qx and qy only; qn and qt are per unit of member length.")
    intensities = [fields.intensity(entry[key], place, key) if key in entry else NO_LOAD for key in _INTENSITIES]
    return DistributedLoad._make((member, start, end, *intensities, projected, case))


def _read_temperature(entry: Mapping[str, Any], place: str, member: str, case: str | None) -> Temperature:
    missing = [key for key in _THERMAL if key not in entry]
    if missing:
        raise ModelError(f"{place}: a temperature change needs alpha, t_top and t_bottom; add {join_names(missing)}.")
    alpha, t_top, t_bottom = _read_components(entry, _THERMAL, place)
    if t_top != t_bottom and "depth" not in entry:
        raise ModelError(f"{place}: t_top and t_bottom differ, so the member bends; add the section's `depth`.")
    depth = fields.positive(entry["depth"], place, "depth") if "depth" in entry else None
    return Temperature(member, alpha, t_top, t_bottom, depth, case)
