"""A drawing, which is a dict with the keys of a model file, together with its geometry in plain numbers."""

import os
from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from strmech.core.errors import ModelError
from strmech.core.files import loads
from strmech.core.model import fields, syntax
from strmech.core.model.cards import is_deck
from strmech.core.model.expressions import parse
from strmech.core.model.files import read_with
from strmech.core.model.reading import FORMAT, read_symbols
from strmech.core.model.symbols import NO_SYMBOLS, Scope
from strmech.core.model.writing import with_numbers
from strmech.core.structure import Structure
from strmech.sketching.pad.values import Value, calculate, difference, tidy

Model = dict[str, Any]

LIVE_MEMBERS, LIVE_LOADS = 300, 600
"""A larger drawing cannot follow the pointer."""

USUAL_EI = 2e4
"""The bending stiffness on an empty pad, in kN·m²."""

_BLANK = {"format": FORMAT, "units": {"force": "kN", "length": "m"}, "defaults": {"EI": USUAL_EI}}
_PROP = "(prop)"


class Thing(NamedTuple):
    """A "node", "member" or "support" by its name, or a "load" by its place in the list."""

    kind: str
    name: Any

    def __str__(self) -> str:
        return f"{self.kind.capitalize()} {self.name + 1 if self.kind == 'load' else self.name}"


class Spot(NamedTuple):
    """A place to put something: a node, a point `at` a distance along a member, or bare paper."""

    point: tuple[Value, Value]
    node: str | None = None
    member: str | None = None
    at: float = 0.0

    @property
    def on_structure(self) -> bool:
        return self.node is not None or self.member is not None


class Plan:
    """Making one checks the drawing. `structure` leaves out nodes that no member reaches, and is None if all are so."""

    def __init__(self, model: Model) -> None:
        self.model = model
        reached = {node for entry in model["members"].values() for node in entry["nodes"]}
        self.loose = [node for node in model["nodes"] if node not in reached]
        whole = without_nodes(model, set(self.loose)) if self.loose else model
        self.structure = Structure.from_dict(whole) if reached else None
        if self.loose or not reached:
            _unfinished(model)
        self.points = {name: self.point(pair) for name, pair in model["nodes"].items()}

    def require_structure(self) -> Structure:
        if self.structure is None:
            raise ModelError("The sketchpad is empty. Draw a member first.")
        return self.structure

    @cached_property
    def shape(self) -> Structure:
        """The structure in plain numbers; a symbol with no value stands at its sample."""
        structure = self.require_structure()
        return replace(with_numbers(structure, float), symbols=NO_SYMBOLS) if structure.symbols.formulas else structure

    @cached_property
    def scope(self) -> Scope:
        return Scope(*read_symbols(self.model))

    @cached_property
    def unknowns(self) -> tuple[str, ...]:
        return self.structure.unknowns if self.structure else ()

    @cached_property
    def load_numbers(self) -> list[int]:
        """Where each load of the structure stands in the drawing's list."""
        loose = set(self.loose)
        return [i for i, load in enumerate(self.model["loads"]) if node_of(load) not in loose]

    @property
    def large(self) -> bool:
        return len(self.model["members"]) > LIVE_MEMBERS or len(self.model["loads"]) > LIVE_LOADS

    def copy(self) -> Model:
        return deepcopy(self.model)

    def value(self, value: Value) -> float:
        return float(self.scope.formula(parse(value, "A formula")) if isinstance(value, str) else value)

    def point(self, pair: Any) -> complex:
        return complex(self.value(pair[0]), self.value(pair[1]))

    def ends(self, member: str) -> list[str]:
        return self.model["members"][member]["nodes"]

    def members_at(self, node: str) -> list[str]:
        return [name for name, entry in self.model["members"].items() if node in entry["nodes"]]

    def has(self, thing: Thing) -> bool:
        table = self.model[f"{thing.kind}s"]
        return thing.name in (range(len(table)) if thing.kind == "load" else table)

    def at_node(self, node: str) -> Spot:
        x, y = self.model["nodes"][node]
        return Spot((x, y), node)

    def on_member(self, member: str, at: float) -> Spot:
        x, y = self.shape.point(member, at)
        return Spot((tidy(x), tidy(y)), None, member, at)

    def in_formulas(self, member: str) -> bool:
        """Whether a member is straight, and placed by formulas."""
        coordinates = (x for node in self.ends(member) for x in self.model["nodes"][node])
        return not self.shape.members[member].arc and any(isinstance(x, str) for x in coordinates)

    def length(self, member: str) -> Value:
        if not self.in_formulas(member):
            return self.shape.members[member].length
        first, last = (self.model["nodes"][node] for node in self.ends(member))
        dx, dy = (difference(*sorted(pair, key=self.value, reverse=True)) for pair in zip(first, last))
        return dx if dy == 0 else dy if dx == 0 else f"sqrt({calculate(lambda x, y: x * x + y * y, dx, dy)})"

    def share(self, member: str, at: float) -> Value:
        """How much of a member lies before a point: an exact fraction, if the member is placed by formulas."""
        share = at / self.shape.members[member].length
        return str(Fraction(share).limit_denominator(1000)) if self.in_formulas(member) else share

    def distance(self, member: str, at: float) -> Value:
        """A distance along a member as the drawing should hold it."""
        if not self.in_formulas(member):
            return tidy(at)
        return calculate(lambda a, b: a * b, self.share(member, at), self.length(member))


def node_of(load: Model) -> str | None:
    """The node at which a load acts, or whose support moves."""
    return load.get("node", load.get("support"))


def without_nodes(model: Model, nodes: set[str]) -> Model:
    """Without these nodes, and the supports, masses, hinges and loads at them."""
    rest = dict(model, loads=[load for load in model["loads"] if node_of(load) not in nodes])
    for key in model.keys() & {"nodes", "supports", "masses"}:
        rest[key] = {node: entry for node, entry in model[key].items() if node not in nodes}
    if "hinges" in model:
        rest["hinges"] = [node for node in model["hinges"] if node not in nodes]
    return rest


def open_drawing(source: Any) -> Model:
    """The drawing of a structure, a file, a dict or nothing, with every key in its plainest form."""
    if isinstance(source, Structure):
        return source.to_dict()
    if isinstance(source, str | os.PathLike):
        return read_with(lambda text: open_drawing(loads(text) if is_deck(text) else _table(text)), Path(source), None)
    if source is not None and not isinstance(source, Mapping):
        raise ModelError(f"The sketchpad opens a structure, a file's name or a dict, not {fields.quote(source)}.")
    try:
        return Structure.from_dict(source or {}).to_dict()
    except ModelError as error:
        try:
            return _unfinished(source or _BLANK)
        except (TypeError, KeyError, AttributeError):
            raise error from None


def _table(text: str) -> Mapping[str, Any]:
    return fields.table(syntax.parse(text), "A model", '{"nodes": {...}, "members": {...}}')


def _unfinished(data: Mapping[str, Any]) -> Model:
    """Check a drawing that has loose nodes or none, by propping each with a member while it is read."""
    nodes, members = {**data.get("nodes", {})}, {**data.get("members", {})}
    reached = {str(node) for entry in members.values() for node in entry["nodes"]}
    props = {_PROP: [0.123457, 0.765431], _PROP * 2: [1.123457, 0.765431]}
    loose = [_PROP * 2, *(node for node in nodes if str(node) not in reached)]
    struts = {f"{_PROP}{node}": {"nodes": [_PROP, node]} for node in loose}
    model = Structure.from_dict({**data, "nodes": nodes | props, "members": members | struts}).to_dict()
    model["members"] = {name: entry for name, entry in model["members"].items() if _PROP not in entry["nodes"]}
    return without_nodes(model, set(props))
