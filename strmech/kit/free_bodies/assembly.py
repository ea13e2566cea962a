"""A structure taken apart as a student would: rigid parts, the unknown forces between them, and free bodies."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import HINGED, RIGID, Link
from strmech.core.statics.actions import Action
from strmech.core.statics.formation import require_hand_size, rigid_groups
from strmech.core.statics.linkage import connected_groups
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import join_names, noun_with_names, sub
from strmech.kit.free_bodies.applied_loads import AppliedLoad, named_loads
from strmech.kit.free_bodies.axial import ALONG_SLOPE, beam_axis
from strmech.kit.free_bodies.clusters import rigid_clusters
from strmech.kit.free_bodies.exact_or_float import asking_for_order, in_floats, load_between
from strmech.kit.notation import negligible

ForceLoad = NodeLoad | PointLoad | DistributedLoad

_REACTION_LETTERS = {"fx": "H", "fy": "R", "R": "R", "m": "M"}
"""By the kind of restraint. The kind "R" is that of a tilted roller."""

_MOST_NODES_IN_A_NAME = 8


class PointOfAction(NamedTuple):
    """Where a force acts: on a node, or with `member` on that member's end at the node."""

    node: str
    member: str | None = None


@dataclass(frozen=True, eq=False)
class Unknown:
    """A reaction, a force between two parts, or the axial force in a bar.

    `unit_actions` holds each place where it acts, with the force or couple that a unit value gives there. A reaction
    has one such place. An internal force has two, with equal and opposite actions.
    """

    symbol: str
    unit_actions: tuple[tuple[PointOfAction, Action], ...]
    link: Link | None = None
    """The solver's name for it, which a reaction and a bar force have."""

    @property
    def bar(self) -> str | None:
        """The name of the bar, if this is the axial force in one."""
        return self.link.member if self.link else None

    @property
    def is_reaction(self) -> bool:
        """Whether a support exerts it."""
        return self.link is not None and self.link.member is None

    @property
    def is_couple(self) -> bool:
        """Whether it is a couple and not a force."""
        _, unit_action = self.unit_actions[0]
        return bool(unit_action.m)


class Stub(NamedTuple):
    """The piece of a cut member between one of its nodes and the cut at `at`.

    The cut passes just after a load that acts right at `at`, unless it is `just_before`.
    """

    member: str
    node: str
    at: float
    just_before: bool = False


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
    """Each unknown, with where it acts on this body and what a unit value of it does there."""

    @property
    def unknowns(self) -> list[Unknown]:
        """The unknowns of its free-body diagram, whether or not they have been found yet."""
        return [unknown for unknown, _, _ in self.links]

    @cached_property
    def named_loads(self) -> list[AppliedLoad]:
        """Its forces, resultants and couples, with their names."""
        return named_loads(self.structure, self.loads)


def checked_for_hand_method(structure: Structure, method: str, *, symbolic: bool = False) -> Structure:
    """The structure, if a hand method can be written for it. `method` opens the error if not."""
    require_hand_size(checked_structure(structure, method, symbolic=symbolic), method)
    return structure


def force_loads(structure: Structure) -> list[ForceLoad]:
    """The loads that enter equations of equilibrium: all but temperature change, misfit and settlement."""
    return [load for load in structure.loads if isinstance(load, ForceLoad)]


class Assembly:
    """A structure as numbered parts, with the `unknowns` that hold them to each other and to the ground.

    `parts` lists the members of each part. First come the `groups`, by default those of rigidly joined members; then
    the lone joints, which have no members. An unloaded bar is a two-force member: it is no part, but one of `bars`,
    and its axial force is an unknown.

    Each node belongs to one part, which takes the loads and the support there: the part that is rigidly attached,
    or else the first in `groups` that is hinged to it.

    `zero_redundants` are axial restraints of a straight beam that are known to carry nothing. They get no unknown,
    though `reactions` lists the reactions of all the supports.
    """

    def __init__(
        self,
        structure: Structure,
        groups: Sequence[Sequence[str]] | None = None,
        zero_redundants: Sequence[Link] = (),
    ) -> None:
        self.structure = structure
        self.zero_redundants = zero_redundants
        self._nodes_with_rotation = _nodes_with_rotation(structure)
        self.loads = [self._as_carried(load) for load in force_loads(structure)]

        if groups is None:
            groups = rigid_groups(structure)
        self.bars = self._two_force_members(groups)
        self.parts = [tuple(group) for group in groups if group[0] not in self.bars]
        self.part_of_member = {name: part for part, names in enumerate(self.parts) for name in names}
        self.part_of_node: dict[str, int] = {}
        for node in structure.nodes:
            part = self._part_attached_to(node)
            if part is None:
                # A lone joint is a part of its own, with no members.
                part = len(self.parts)
                self.parts.append(())
            self.part_of_node[node] = part

        self.reactions = _with_distinct_symbols(self._reactions())
        internal_forces = [*self._connection_forces(), *self._bar_forces()]
        self.unknowns = _with_distinct_symbols([*self._unknown_reactions(), *internal_forces])

    def _as_carried(self, load: ForceLoad) -> ForceLoad:
        """The load without a couple on a node where all members are hinged: that goes straight into the support."""
        if isinstance(load, NodeLoad) and load.node not in self._nodes_with_rotation:
            return load._replace(m=0.0)
        return load

    def _two_force_members(self, groups: Sequence[Sequence[str]]) -> list[str]:
        loaded_members = {load.member for load in self.loads if not isinstance(load, NodeLoad)}
        lone_members = [group[0] for group in groups if len(group) == 1]
        bars = []
        for name in lone_members:
            member = self.structure.members[name]
            if member.type == "bar" and member.is_link and name not in loaded_members:
                bars.append(name)
        return bars

    def _ends_at(self, node: str) -> Iterator[tuple[str, frozenset[str]]]:
        """Each member of a part that ends at the node, with the forces that are released at that end."""
        for name in self.part_of_member:
            member = self.structure.members[name]
            for end_node, released in zip(member.nodes, member.releases):
                if end_node == node:
                    yield name, released

    def _part_attached_to(self, node: str) -> int | None:
        """The first part that moves with the node in each of the node's degrees of freedom, if there is one."""
        attachment = RIGID if node in self._nodes_with_rotation else HINGED
        for name, released in self._ends_at(node):
            if released == attachment:
                return self.part_of_member[name]
        # A part also holds the node rigidly if one of its members is pinned to it and another stops its rotation.
        pinned_parts = {self.part_of_member[name] for name, released in self._ends_at(node) if released == HINGED}
        for name, released in self._ends_at(node):
            if "M" not in released and self.part_of_member[name] in pinned_parts:
                return self.part_of_member[name]
        return None

    def _reactions(self) -> Iterator[Unknown]:
        for node, support in self.structure.supports.items():
            for restraint in support.links:
                if restraint.kind == "m" and node not in self._nodes_with_rotation:
                    continue
                symbol = sub(_REACTION_LETTERS[restraint.kind], node)
                unit_action = Action(self.structure.nodes[node], *restraint.direction)
                on_node = (PointOfAction(node), unit_action)
                yield Unknown(symbol, (on_node,), Link(restraint.kind, None, node, bool(restraint.stiffness)))

    def _unknown_reactions(self) -> Iterator[Unknown]:
        """The reactions, less the axial redundants that are zero."""
        for reaction in self.reactions:
            node = reaction.unit_actions[0][0].node
            if not self.is_part_of_normal_reaction(reaction):
                if reaction.link not in self.zero_redundants:
                    yield reaction
            elif reaction.link == Link("fy", node=node):
                # One force at right angles to the beam stands for the pin's two. It is positive upward.
                cos, sin = beam_axis(self.structure)
                normal = (-sin, cos) if float(cos) > 0 else (sin, -cos)
                on_node = (PointOfAction(node), Action(self.structure.nodes[node], *normal))
                yield Unknown(sub("R", f"{node},n"), (on_node,), Link("R", node=node))

    def is_part_of_normal_reaction(self, reaction: Unknown) -> bool:
        """Whether it is H or R of a pin that holds a sloping beam with no force along the beam."""
        link = reaction.link
        if link is None or link.spring or link.kind not in ("fx", "fy"):
            return False
        return Link(ALONG_SLOPE, node=link.node) in self.zero_redundants

    def _connection_forces(self) -> Iterator[Unknown]:
        """The forces between each node and the parts that meet there, other than the node's own part."""
        for node, point in self.structure.nodes.items():
            node_part = self.part_of_node[node]
            ends = [end for end in self._ends_at(node) if self.part_of_member[end[0]] != node_part]
            other_parts = {self.part_of_member[name] for name, _ in ends}
            hinged_parts: set[int] = set()
            for name, released in ends:
                part = self.part_of_member[name]
                if released != HINGED:
                    unit_actions = self._forces_carried_by_end(name, node, released)
                    yield from _action_and_reaction(node, name, unit_actions, f"{node},{name}")
                elif part not in hinged_parts:
                    # A part takes one X and one Y from a hinge, however many of its members meet there.
                    hinged_parts.add(part)
                    unit_actions = {"X": Action(point, fx=1), "Y": Action(point, fy=1)}
                    subscript = node if len(other_parts) == 1 else f"{node},{name}"
                    yield from _action_and_reaction(node, name, unit_actions, subscript)

    def _forces_carried_by_end(self, name: str, node: str, released: frozenset[str]) -> dict[str, Action]:
        """Those of N, V and M that are not released at the member's end, or X and Y if it slides along global axes."""
        point = self.structure.nodes[node]
        member = self.structure.members[name]
        in_global_axes = member.global_ends[member.nodes.index(node)]
        unit_actions = {}
        for letter, unit_action in end_face(self.structure, name, node).items():
            if letter in released:
                continue
            if in_global_axes and letter == "N":
                unit_actions["X"] = Action(point, fx=1)
            elif in_global_axes and letter == "V":
                unit_actions["Y"] = Action(point, fy=1)
            else:
                unit_actions[letter] = unit_action
        return unit_actions

    def _bar_forces(self) -> Iterator[Unknown]:
        """Tension is positive, so a unit force pulls each of the two nodes towards the other."""
        for name in self.bars:
            start, end = self.structure.members[name].nodes
            cos, sin = self.structure.direction(name)
            on_start = (PointOfAction(start), Action(self.structure.nodes[start], cos, sin))
            on_end = (PointOfAction(end), Action(self.structure.nodes[end], -cos, -sin))
            yield Unknown(sub("N", name), (on_start, on_end), Link("N", name))

    def part_at(self, place: PointOfAction) -> int:
        """The number of the part that a force at this place acts on."""
        if place.member is None:
            return self.part_of_node[place.node]
        return self.part_of_member[place.member]

    def body_of_parts(self, parts: Collection[int], name: str | None = None) -> Body:
        """The free body that is made of the parts with these numbers."""
        members = [member for member, part in self.part_of_member.items() if part in parts]
        nodes = [node for node, part in self.part_of_node.items() if part in parts]
        return self.body(members, nodes, name=name)

    def body(
        self, members: Collection[str], nodes: Collection[str], stub: Stub | None = None, name: str | None = None
    ) -> Body:
        """The free body that is made of these members and nodes, the bars between those nodes, and the stub."""
        structure = self.structure
        inner_bars = {bar for bar in self.bars if all(node in nodes for node in structure.members[bar].nodes)}
        all_members = tuple(member for member in structure.members if member in members or member in inner_bars)
        loads: list[Load] = [load for load in self.loads if _acts_on(load, members, nodes)]
        if stub is not None:
            loads += self._loads_on_stub(stub)
        if name is None:
            name = _body_name(structure, all_members, nodes)
        links = tuple(self._unknowns_on_boundary(members, nodes, stub))
        return Body(structure, name, all_members, frozenset(nodes), stub, tuple(loads), links)

    def _unknowns_on_boundary(
        self, members: Collection[str], nodes: Collection[str], stub: Stub | None
    ) -> Iterator[tuple[Unknown, PointOfAction, Action]]:
        """The unknowns that act on the body once. One that acts on it twice is internal, and cancels."""
        stub_end = PointOfAction(stub.node, stub.member) if stub else None

        def is_inside(place: PointOfAction) -> bool:
            if place.member is None:
                return place.node in nodes
            return place.member in members or place == stub_end

        for unknown in self.unknowns:
            acts_inside = [(place, unit_action) for place, unit_action in unknown.unit_actions if is_inside(place)]
            if len(acts_inside) == 1:
                place, unit_action = acts_inside[0]
                yield unknown, place, unit_action

    def _loads_on_stub(self, stub: Stub) -> Iterator[Load]:
        member = self.structure.members[stub.member]
        stub_is_before_cut = stub.node == member.start
        start, end = (0, stub.at) if stub_is_before_cut else (stub.at, member.length)
        for load in self.loads:
            if isinstance(load, PointLoad) and load.member == stub.member:
                if self._lies_before_cut(load, stub) == stub_is_before_cut:
                    yield load
            elif isinstance(load, DistributedLoad) and load.member == stub.member:
                portion = load_between(self.structure, load, start, end)
                if portion is not None:
                    is_whole = portion.start == load.start and portion.end == load.end
                    yield load if is_whole else portion

    def _lies_before_cut(self, load: PointLoad, stub: Stub) -> bool:
        """A load at the member's far end lies after every cut."""
        length = self.structure.members[stub.member].length
        if load.at == length:
            return False
        if negligible(load.at - stub.at, tolerances.SAME_POINT * float(length)):
            return not stub.just_before
        with asking_for_order(self.structure, f"The section of {stub.member}"):
            return load.at < stub.at

    def bodies(self, within: Collection[int] | None = None) -> list[Body]:
        """The free bodies worth trying, best first: the whole, each side of a hinge, rigid clusters, single parts.

        With `within`, only the parts with those numbers are used.
        """
        all_parts = frozenset(range(len(self.parts)) if within is None else within)
        groups = [all_parts]
        groups += sorted(self._sides_of_hinges(all_parts), key=len)
        if self.bars and within is None:
            groups += self._parts_of_rigid_clusters()
        groups += [frozenset([part]) for part in sorted(all_parts)]
        return [self.body_of_parts(group) for group in dict.fromkeys(groups)]

    def _parts_of_rigid_clusters(self) -> Iterator[frozenset[int]]:
        for cluster in rigid_clusters(in_floats(self.structure)):
            if len(cluster) > 1:
                nodes = {node for name in cluster for node in self.structure.members[name].nodes}
                yield frozenset(self.part_of_node[node] for node in nodes)

    def _sides_of_hinges(self, parts: frozenset[int]) -> Iterator[frozenset[int]]:
        """The pieces that these parts fall into when the hinge or other connection at one node is undone."""
        connections = []
        for unknown in self.unknowns:
            joined_parts = [self.part_at(place) for place, _ in unknown.unit_actions]
            if len(joined_parts) == 2 and parts.issuperset(joined_parts):
                nodes = {place.node for place, _ in unknown.unit_actions}
                connections.append((joined_parts, nodes))

        for node, node_part in self.part_of_node.items():
            still_joined = [joined_parts for joined_parts, nodes in connections if node not in nodes]
            pieces = self._connected_pieces(parts, still_joined)
            side_count = len(pieces)
            # A lone joint always comes loose when it is undone. That alone does not divide the structure.
            if not self.parts[node_part] and frozenset([node_part]) in pieces:
                side_count -= 1
            if side_count > 1:
                yield from pieces

    def _connected_pieces(self, parts: frozenset[int], joined_pairs: list[list[int]]) -> list[frozenset[int]]:
        labels = connected_groups(len(self.parts), np.array(joined_pairs, int).reshape(-1, 2))
        pieces: dict[int, set[int]] = {}
        for part in parts:
            pieces.setdefault(labels[part], set()).add(part)
        return [frozenset(pieces[label]) for label in sorted(pieces)]


def _nodes_with_rotation(structure: Structure) -> set[str]:
    """The nodes at which some member is not hinged."""
    nodes = set()
    for member in structure.members.values():
        nodes |= {node for node, released in zip(member.nodes, member.releases) if "M" not in released}
    return nodes


def cut_face(structure: Structure, member: str, at: float) -> Mapping[str, Action]:
    """Positive unit values of N, V and M, as they act on the piece that lies before a cut."""
    point = structure.point(member, at)
    cos, sin = structure.direction(member, at)
    return {"N": Action(point, cos, sin), "V": Action(point, sin, -cos), "M": Action(point, m=1)}


def end_face(structure: Structure, member: str, node: str) -> Mapping[str, Action]:
    """Positive unit values of N, V and M, as they act on the member's end at this node."""
    if node == structure.members[member].end:
        return cut_face(structure, member, structure.members[member].length)
    # At its start the member lies after the cut, and so takes the opposite actions.
    return {letter: unit_action.times(-1) for letter, unit_action in cut_face(structure, member, 0.0).items()}


def _action_and_reaction(
    node: str, member: str, unit_actions: Mapping[str, Action], subscript: str
) -> Iterator[Unknown]:
    """An unknown for each action on the member's end. The node takes the equal and opposite one."""
    for letter, unit_action in unit_actions.items():
        on_member = (PointOfAction(node, member), unit_action)
        on_node = (PointOfAction(node), unit_action.times(-1))
        yield Unknown(sub(letter, subscript), (on_member, on_node))


def _with_distinct_symbols(unknowns: Iterable[Unknown]) -> list[Unknown]:
    """The unknowns, with primes added to each symbol that is already taken."""
    by_symbol: dict[str, Unknown] = {}
    for unknown in unknowns:
        while unknown.symbol in by_symbol:
            unknown = replace(unknown, symbol=unknown.symbol + "′")
        by_symbol[unknown.symbol] = unknown
    return list(by_symbol.values())


def _acts_on(load: ForceLoad, members: Collection[str], nodes: Collection[str]) -> bool:
    if isinstance(load, NodeLoad):
        return load.node in nodes
    return load.member in members


def _body_name(structure: Structure, members: Sequence[str], nodes: Collection[str]) -> str:
    """A short chain of members is named by its nodes, as "part A–B–C", and any other group by its members."""
    if len(members) == len(structure.members) and len(nodes) == len(structure.nodes):
        return "the whole structure"
    if not members:
        return noun_with_names("joint", nodes)
    chain = list(structure.members[members[0]].nodes)
    for name in members[1:]:
        start, end = structure.members[name].nodes
        if chain[-1] not in (start, end) or len(chain) == _MOST_NODES_IN_A_NAME:
            return f"the part made of {join_names(members, 4)}"
        chain.append(end if start == chain[-1] else start)
    return "part " + "–".join(chain)
