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
_HEAT = ("alpha", "t_top", "t_bottom")

_KEYS = {
    "a load at a node": ("node", *_FORCES),
    "a support movement": ("support", *_MOVEMENTS),
    "a distributed load": ("member", *_INTENSITIES, "from", "to", "projected"),
    "a load at a point of a member": ("member", "at", *_FORCES),
    "a temperature change": ("member", *_HEAT, "depth"),
    "a lack of fit": ("member", "misfit"),
}
_KEY_SETS = {kind: frozenset((*keys, "case")) for kind, keys in _KEYS.items()}
_ALL_KEYS = dict.fromkeys(key for keys in _KEYS.values() for key in (*keys, "case"))


def read_loads(
    entries: Any, nodes: Mapping[str, Point], members: Mapping[str, Member], supports: Mapping[str, Support]
) -> tuple[Load, ...]:
    """The loads of a model, numbered from 1 in its errors."""
    if not isinstance(entries, list | tuple):
        raise ModelError("loads must be a list. In a file, open each load with [[loads]], in double brackets.")
    return tuple([_read_load(entry, f"Load {i}", nodes, members, supports) for i, entry in enumerate(entries, 1)])


def _read_load(
    entry: Any, place: str, nodes: Mapping[str, Point], members: Mapping[str, Member], supports: Mapping[str, Support]
) -> Load:
    entry = fields.table(entry, place, '{ node = "B", fy = -10 }')
    kind = _kind(entry, place)
    case = fields.name(entry["case"], f"{place}, case") if "case" in entry else None
    if kind == "a load at a node":
        node = fields.reference(entry["node"], nodes, "node", place)
        return NodeLoad(node, *_components(entry, _FORCES, f"{place} (at node {node})"), case)
    if kind == "a support movement":
        node = fields.reference(entry["support"], nodes, "node", place)
        if node not in supports:
            raise ModelError(f"{place}: node {node} has no support to move. Add one under [supports].")
        return SupportMovement(node, *_components(entry, _MOVEMENTS, f"{place} (at support {node})"), case)
    member = fields.reference(entry["member"], members, "member", place)
    place, length = f"{place} (on member {member})", members[member].length
    if kind == "a distributed load":
        return _read_distributed(entry, place, member, length, case)
    if kind == "a temperature change":
        return _read_temperature(entry, place, member, case)
    if kind == "a lack of fit":
        _require(entry, ("misfit",), place)
        return Misfit(member, fields.number(entry["misfit"], place, "misfit"), case)
    if "at" not in entry:
        raise ModelError(f"{place} needs `at`, its distance from the member's first node; or use qy to spread it.")
    at = fields.position(entry["at"], length, place, "at", member)
    return PointLoad(member, at, *_components(entry, _FORCES, place), case)


def _kind(entry: Mapping[str, Any], place: str) -> str:
    """The kind of load whose keys these are."""
    for kind, keys in _KEY_SETS.items():
        if _KEYS[kind][0] in entry and keys.issuperset(entry):
            return kind
    fields.check_keys(entry, _ALL_KEYS, place)
    kinds = [kind for kind, keys in _KEYS.items() if keys[0] in entry]
    if not kinds:
        raise ModelError(f"{place} does not say where it acts. Give it a `node`, a `member` or a `support`.")
    kind = max(kinds, key=lambda kind: len(_KEY_SETS[kind] & entry.keys()))
    strays = join_names(f"`{key}`" for key in entry if key not in _KEY_SETS[kind])
    raise ModelError(
        f"{place} reads as {kind}, whose keys are {join_names(_KEYS[kind], 12)}, so {strays} cannot be part of it. "
        "Write each load as an entry of its own."
    )


def _require(entry: Mapping[str, Any], keys: tuple[str, ...], place: str) -> None:
    if entry.keys().isdisjoint(keys):
        raise ModelError(f"{place} has no value. Give it {join_names(keys, last='or')}.")


def _components(entry: Mapping[str, Any], keys: tuple[str, ...], place: str) -> tuple[float, float, float]:
    _require(entry, keys, place)
    a, b, c = [fields.number(entry[key], place, key) if key in entry else 0.0 for key in keys]
    return a, b, c


def _read_distributed(
    entry: Mapping[str, Any], place: str, member: str, length: float, case: str | None
) -> DistributedLoad:
    _require(entry, _INTENSITIES, place)
    start = fields.position(entry["from"], length, place, "from", member) if "from" in entry else 0.0
    end = fields.position(entry["to"], length, place, "to", member) if "to" in entry else length
    if start >= end:
        raise ModelError(
            f"{place}: from = {start:g} must be less than to = {end:g}, both from the first node.{symbols.advice()}"
        )
    projected = entry.get("projected", False)
    if not isinstance(projected, bool):
        raise ModelError(f"{place}: projected must be true or false, without quotes, not {fields.quote(projected)}.")
    if projected and "qx" not in entry and "qy" not in entry:
        raise ModelError(f"{place}: projected applies to qx and qy only; qn and qt are per unit of member length.")
    intensities = [fields.intensity(entry[key], place, key) if key in entry else NO_LOAD for key in _INTENSITIES]
    return DistributedLoad._make((member, start, end, *intensities, projected, case))


def _read_temperature(entry: Mapping[str, Any], place: str, member: str, case: str | None) -> Temperature:
    if missing := [key for key in _HEAT if key not in entry]:
        raise ModelError(f"{place}: a temperature change needs alpha, t_top and t_bottom; add {join_names(missing)}.")
    alpha, top, bottom = _components(entry, _HEAT, place)
    if top != bottom and "depth" not in entry:
        raise ModelError(f"{place}: t_top and t_bottom differ, so the member bends; add the section's `depth`.")
    depth = fields.positive(entry["depth"], place, "depth") if "depth" in entry else None
    return Temperature(member, alpha, top, bottom, depth, case)
