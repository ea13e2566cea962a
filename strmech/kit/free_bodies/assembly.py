"""A structure taken apart as a student would: rigid parts, the unknown forces between them, and free bodies."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import HINGED, Link
from strmech.core.statics.actions import Action, load_between
from strmech.core.statics.formation import require_hand_size, rigid_groups
from strmech.core.statics.layout import Layout
from strmech.core.statics.linkage import Linkage, components
from strmech.core.statics.motion import MechanismMotion
from strmech.core.statics.nullspace import null_space
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import join_names, noun_with_names, sub


class PointOfAction(NamedTuple):
    """A node, or with `member` that member's end at the node."""

    node: str
    member: str | None = None


@dataclass(frozen=True, eq=False)
class Unknown:
    """The force in one link. A unit value gives each place in `acts` its action; a support link has one place."""

    symbol: str
    acts: tuple[tuple[PointOfAction, Action], ...]
    link: Link | None = None
    """Given for a bar or a support link."""

    @property
    def bar(self) -> str | None:
        return self.link.member if self.link else None

    @property
    def is_reaction(self) -> bool:
        return self.link is not None and self.link.member is None

    @property
    def is_couple(self) -> bool:
        return bool(self.acts[0][1].m)


class Stub(NamedTuple):
    """The piece of a cut member between one of its nodes and the cut at `at`."""

    member: str
    node: str
    at: float


@dataclass(frozen=True, eq=False)
class Body:
    """A free body: what it is made of, its loads, and each unknown that crosses its boundary."""

    structure: Structure
    name: str
    members: tuple[str, ...]
    nodes: frozenset[str]
    stub: Stub | None
    loads: tuple[Load, ...]
    links: tuple[tuple[Unknown, PointOfAction, Action], ...]

    @property
    def unknowns(self) -> list[Unknown]:
        return [unknown for unknown, _, _ in self.links]


def checked_for_hand_method(structure: Structure, method: str, *, symbolic: bool = False) -> Structure:
    """The structure, if a hand method can be written for it."""
    require_hand_size(checked_structure(structure, method, symbolic=symbolic), method)
    return structure


def force_loads(structure: Structure) -> list[NodeLoad | PointLoad | DistributedLoad]:
    """The loads that enter equations of equilibrium."""
    return [load for load in structure.loads if isinstance(load, NodeLoad | PointLoad | DistributedLoad)]


def rigid_clusters(structure: Structure) -> list[list[str]]:
    """The largest groups of members that are rigid without the supports: those that share every free motion."""
    layout = Layout(replace(structure, supports={}))
    linkage = Linkage(layout)
    basis = null_space(linkage.matrix(), layout.rank_tolerance).basis
    poses = basis @ np.random.default_rng(0).standard_normal((basis.shape[1], 2))
    twists = np.hstack([MechanismMotion.of(linkage, pose).twists() for pose in poses.T])
    same = np.abs(twists[:, None] - twists).max(axis=2) < 1e-7 * np.abs(twists).max()
    labels = components(len(twists), np.argwhere(same))
    groups = [[name for name, own in zip(structure.members, labels) if own == label] for label in dict.fromkeys(labels)]
    if len(groups) == 1:
        return groups
    # A group may move as one only because its neighbours guide it, so each is tried again by itself.
    return [found for group in groups for found in (rigid_clusters(_alone(structure, group)) if group[1:] else [group])]


def _alone(structure: Structure, names: Sequence[str]) -> Structure:
    members = {name: structure.members[name] for name in names}
    nodes = {node: structure.nodes[node] for member in members.values() for node in member.nodes}
    return replace(structure, members=members, nodes=nodes)


class Assembly:
    """Parts are groups of members, then lone joints. An unloaded bar is no part but a link.

    Each node belongs to one part, which takes the loads and the support there: the part that is rigidly attached,
    or else the first in `groups` that is hinged to it.
    """

    def __init__(self, structure: Structure, groups: Sequence[Sequence[str]] | None = None) -> None:
        self.structure = structure
        self.turning = {node for node, turns in zip(structure.nodes, Layout(structure).turns) if turns}
        # A couple on a clamp under hinged members passes straight to the ground.
        self.loads = [
            load._replace(m=0.0) if isinstance(load, NodeLoad) and load.node not in self.turning else load
            for load in force_loads(structure)
        ]
        loaded = {load.member for load in self.loads if not isinstance(load, NodeLoad)}
        groups = rigid_groups(structure) if groups is None else groups
        members = structure.members
        alone = (group[0] for group in groups if len(group) == 1)
        self.bars = [n for n in alone if members[n].type == "bar" and members[n].is_link and n not in loaded]
        self.parts = [tuple(group) for group in groups if group[0] not in self.bars]
        self.part_of = {name: i for i, part in enumerate(self.parts) for name in part}
        self.owner = {node: self._owner(node) for node in structure.nodes}
        self.unknowns = _distinct([*self._reactions(), *self._connections(), *self._bar_forces()])

    def _ends(self, node: str) -> list[tuple[str, frozenset[str]]]:
        members = self.structure.members
        return [(n, r) for n in self.part_of for end, r in zip(members[n].nodes, members[n].releases) if end == node]

    def _owner(self, node: str) -> int:
        wanted = frozenset() if node in self.turning else HINGED
        for name, released in self._ends(node):
            if released == wanted:
                return self.part_of[name]
        # A part also holds the node rigidly if one of its members is pinned to it and another stops it turning.
        pinned = {self.part_of[name] for name, released in self._ends(node) if released == HINGED}
        for name, released in self._ends(node):
            if "M" not in released and self.part_of[name] in pinned:
                return self.part_of[name]
        self.parts.append(())
        return len(self.parts) - 1

    def _reactions(self) -> Iterator[Unknown]:
        for node, support in self.structure.supports.items():
            for link in support.links:
                if link.kind != "m" or node in self.turning:
                    symbol = sub({"fx": "H", "m": "M"}.get(link.kind, "R"), node)
                    action = Action(self.structure.nodes[node], *link.direction)
                    yield Unknown(symbol, ((PointOfAction(node), action),), Link(link.kind, None, node))

    def _connections(self) -> Iterator[Unknown]:
        for node, point in self.structure.nodes.items():
            ends = [(name, released) for name, released in self._ends(node) if self.part_of[name] != self.owner[node]]
            hinged: set[int] = set()
            for name, released in ends:
                index = node if len({self.part_of[other] for other, _ in ends}) == 1 else f"{node},{name}"
                if released == HINGED:
                    ways = {} if self.part_of[name] in hinged else {"X": Action(point, fx=1), "Y": Action(point, fy=1)}
                    hinged.add(self.part_of[name])
                else:
                    sign = 1 if node == self.structure.members[name].end else -1
                    member = self.structure.members[name]
                    face = cut_face(self.structure, name, member.length * (sign > 0))
                    ways = {k: way.times(sign) for k, way in face.items() if k not in released}
                    if member.global_ends[sign > 0]:
                        axes = {"N": ("X", Action(point, fx=1)), "V": ("Y", Action(point, fy=1))}
                        ways = dict(axes.get(k, (k, way)) for k, way in ways.items())
                    index = f"{node},{name}"
                for symbol, way in ways.items():
                    yield Unknown(
                        sub(symbol, index), ((PointOfAction(node, name), way), (PointOfAction(node), way.times(-1)))
                    )

    def _bar_forces(self) -> Iterator[Unknown]:
        for name in self.bars:
            (start, end), (cos, sin) = self.structure.members[name].nodes, self.structure.direction(name)
            pulls = Action(self.structure.nodes[start], cos, sin), Action(self.structure.nodes[end], -cos, -sin)
            yield Unknown(
                sub("N", name), ((PointOfAction(start), pulls[0]), (PointOfAction(end), pulls[1])), Link("N", name)
            )

    def part_at(self, place: PointOfAction) -> int:
        return self.owner[place.node] if place.member is None else self.part_of[place.member]

    def of_parts(self, parts: Collection[int], name: str | None = None) -> Body:
        members = [member for member, part in self.part_of.items() if part in parts]
        return self.body(members, [node for node, part in self.owner.items() if part in parts], name=name)

    def body(
        self, members: Collection[str], nodes: Collection[str], stub: Stub | None = None, name: str | None = None
    ) -> Body:
        structure = self.structure

        def inside(place: PointOfAction) -> bool:
            if place.member is None:
                return place.node in nodes
            return place.member in members or (stub is not None and place == (stub.node, stub.member))

        links = []
        for unknown in self.unknowns:
            if len(acting := [act for act in unknown.acts if inside(act[0])]) == 1:
                links.append((unknown, *acting[0]))
        bars = {bar for bar in self.bars if all(node in nodes for node in structure.members[bar].nodes)}
        held = tuple(member for member in structure.members if member in members or member in bars)
        loads: list[Load] = [
            load
            for load in self.loads
            if (load.node in nodes if isinstance(load, NodeLoad) else load.member in members)
        ]
        loads += self._on_stub(stub) if stub else ()
        if name is None:
            whole = len(held) == len(structure.members) and len(nodes) == len(structure.nodes)
            name = (
                "the whole structure"
                if whole
                else describe(structure, held)
                if held
                else noun_with_names("joint", nodes)
            )
        return Body(structure, name, held, frozenset(nodes), stub, tuple(loads), tuple(links))

    def _on_stub(self, stub: Stub) -> Iterator[Load]:
        """A load right at the cut lies before it, except at the member's far end."""
        member = self.structure.members[stub.member]
        first = stub.node == member.start
        for load in self.loads:
            if isinstance(load, PointLoad) and load.member == stub.member:
                if first == (load.at <= stub.at + 1e-9 * member.length and load.at < member.length):
                    yield load
            elif isinstance(load, DistributedLoad) and load.member == stub.member:
                yield from filter(
                    None, [load_between(self.structure, load, *((0, stub.at) if first else (stub.at, member.length)))]
                )

    def bodies(self, within: Collection[int] | None = None) -> list[Body]:
        """The free bodies worth trying, best first: the whole, each side of a hinge, rigid clusters, single parts."""
        everything = frozenset(range(len(self.parts)) if within is None else within)
        groups = [everything, *sorted(self._sides(everything), key=len)]
        for cluster in rigid_clusters(self.structure) if self.bars and within is None else ():
            nodes = {node for name in cluster for node in self.structure.members[name].nodes}
            groups += [frozenset(self.owner[node] for node in nodes)] * (len(cluster) > 1)
        groups += [frozenset([part]) for part in sorted(everything)]
        return [self.of_parts(group) for group in dict.fromkeys(groups)]

    def _sides(self, parts: frozenset[int]) -> Iterator[frozenset[int]]:
        """The pieces that the structure falls into when one hinge or slider is undone."""
        joins = [(u, [self.part_at(place) for place, _ in u.acts]) for u in self.unknowns if len(u.acts) == 2]
        joins = [(u, pair) for u, pair in joins if parts.issuperset(pair)]
        for node in self.structure.nodes:
            kept = [pair for u, pair in joins if all(place.node != node for place, _ in u.acts)]
            labels = components(len(self.parts), np.array(kept, int).reshape(-1, 2))
            pieces = [frozenset(i for i in parts if labels[i] == label) for label in sorted({labels[i] for i in parts})]
            if len([piece for piece in pieces if piece != {self.owner[node]} or self.parts[self.owner[node]]]) > 1:
                yield from pieces


def cut_face(structure: Structure, member: str, at: float) -> Mapping[str, Action]:
    """Positive N, V and M as they act on the piece that lies before a cut."""
    point, (cos, sin) = structure.point(member, at), structure.direction(member, at)
    return {"N": Action(point, cos, sin), "V": Action(point, sin, -cos), "M": Action(point, m=1)}


def describe(structure: Structure, members: Sequence[str]) -> str:
    """A chain of members by its nodes, as "part A–B–C"; any other group by its members."""
    chain = list(structure.members[members[0]].nodes)
    for name in members[1:]:
        start, end = structure.members[name].nodes
        if chain[-1] not in (start, end) or len(chain) > 7:
            return f"the part made of {join_names(members, 4)}"
        chain.append(end if start == chain[-1] else start)
    return "part " + "–".join(chain)


def _distinct(unknowns: Iterable[Unknown]) -> list[Unknown]:
    found: dict[str, Unknown] = {}
    for unknown in unknowns:
        while unknown.symbol in found:
            unknown = replace(unknown, symbol=unknown.symbol + "′")
        found[unknown.symbol] = unknown
    return list(found.values())
