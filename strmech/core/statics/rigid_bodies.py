"""A structure as a person sees it in a hand analysis: named rigid bodies, and the connections between any two."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model.parts import HINGED, Point
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.statics.layout import Array
from strmech.core.text import roman

if TYPE_CHECKING:
    from strmech.core.structure import Structure

_GROUND = "the ground"

_SUPPORT_NAMES = {
    "fixed": "fixed support",
    "pin": "pin",
    "roller": "roller",
    "slider": "guided support",
    "guide": "rotational restraint",
    None: "spring support",
}

RANK_TOLERANCE = 10 * tolerances.RANK
"""For the rank of a few unit forces, with their moments divided by the size of the structure."""


@dataclass(frozen=True, eq=False)
class RigidBody:
    """A rigid body. `nodes` are those that move with it, and `rigid_nodes` those of them that also rotate with it."""

    name: str
    members: frozenset[str]
    nodes: frozenset[str]
    rigid_nodes: frozenset[str]
    redundants: int = 0
    """The number of redundant restraints within it."""
    is_ground: bool = False
    link_ends: tuple[str, ...] = ()
    """If it may also serve as a two-force link, as a bar may: the two nodes that it joins."""

    @property
    def is_link(self) -> bool:
        """Whether it may serve as a two-force link."""
        return bool(self.link_ends)


class Connection(NamedTuple):
    """A hinge, slider, link or support between two bodies, as the unit forces that it can transmit."""

    name: str
    forces: tuple[Action, ...]
    link: RigidBody | None = None
    """The body that serves as the connection, if it is a two-force link."""


def forces_of(connections: Iterable[Connection]) -> list[Action]:
    """One unit force for each restraint in these connections."""
    return [force for connection in connections for force in connection.forces]


class RigidBodies:
    """The `bodies` of a structure, which become fewer as they are merged.

    At first they are the ground, each of the `groups` of rigidly joined members, and each joint with only sliders.
    """

    def __init__(self, structure: Structure, groups: list[list[str]]) -> None:
        self.structure = structure
        points = np.array(list(structure.nodes.values()))
        self._centre = tuple(points.mean(axis=0))
        self._size = float(np.ptp(points, axis=0).max())
        self._node_order = {name: i for i, name in enumerate(structure.nodes)}
        self._last_numeral = 0
        # The rules ask about the same pair of bodies many times over.
        self._known_connections: dict[tuple[RigidBody, RigidBody], list[Connection]] = {}

        ends = self._member_ends(structure.members)
        self._has_sliders = any(released - HINGED for _, released in ends)
        rotating_nodes = {node for node, released in ends if "M" not in released}
        # A support cannot restrain the rotation of a node at which every member is hinged.
        self._support_links = {
            node: [link for link in support.links if link.kind != "m" or node in rotating_nodes]
            for node, support in structure.supports.items()
        }

        self.bodies = [self._ground()]
        self.bodies += [self._body_of_group(group) for group in groups]
        in_some_body = {node for body in self.bodies for node in body.rigid_nodes}
        for node in self._in_model_order(rotating_nodes - in_some_body):
            self.bodies.append(RigidBody(f"joint {node}", frozenset(), frozenset([node]), frozenset([node])))

    # Making and merging bodies

    def _ground(self) -> RigidBody:
        pinned = frozenset(node for node in self._support_links if self._is_pinned(node))
        fixed = frozenset(node for node in pinned if self._is_held_against_rotation(node))
        return RigidBody(_GROUND, frozenset(), pinned, fixed, is_ground=True)

    def _body_of_group(self, group: list[str]) -> RigidBody:
        ends = self._member_ends(group)
        nodes = frozenset(node for node, released in ends if released <= HINGED)
        rigid_nodes = frozenset(node for node, released in ends if not released)
        first_member = self.structure.members[group[0]]
        if first_member.is_link:
            return RigidBody(f"bar {group[0]}", frozenset(group), nodes, rigid_nodes, link_ends=first_member.nodes)
        return self._with_redundants(RigidBody(self._next_name(), frozenset(group), nodes, rigid_nodes))

    def _next_name(self) -> str:
        self._last_numeral += 1
        return f"body {roman(self._last_numeral)}"

    def _with_redundants(self, body: RigidBody) -> RigidBody:
        """The body with its redundants counted. It is known to be rigid, so counting is enough."""
        restraints = 0
        for node, released in self._member_ends(body.members):
            if node in body.nodes:
                restraints += len({"N", "V"} - released)
            if node in body.rigid_nodes and "M" not in released:
                restraints += 1
        if body.is_ground:
            for node, links in self._support_links.items():
                for link in links:
                    held_nodes = body.rigid_nodes if link.kind == "m" else body.nodes
                    if node in held_nodes:
                        restraints += 1

        degrees_of_freedom = 3 * len(body.members) + 2 * len(body.nodes) + len(body.rigid_nodes)
        # Any body but the ground keeps the three degrees of freedom that it has as a whole.
        necessary = degrees_of_freedom if body.is_ground else degrees_of_freedom - 3
        return replace(body, redundants=restraints - necessary)

    def merge(self, bodies: Sequence[RigidBody], connections: Iterable[Connection]) -> tuple[RigidBody, int]:
        """Make one body of these and of the links between them. Returns it, and the number of new redundants."""
        parts = set(bodies)
        parts |= {connection.link for connection in connections if connection.link}
        # Any other link with both its ends on the new body becomes part of it too.
        nodes = _union(part.nodes for part in parts)
        parts |= {body for body in self.bodies if body.is_link and nodes.issuperset(body.link_ends)}

        merged = RigidBody(
            name=self._merged_name(bodies),
            members=_union(part.members for part in parts),
            nodes=_union(part.nodes for part in parts),
            rigid_nodes=_union(part.rigid_nodes for part in parts),
            is_ground=any(body.is_ground for body in bodies),
        )
        merged = self._with_redundants(merged)
        self.bodies = [merged, *(body for body in self.bodies if body not in parts)]
        return merged, merged.redundants - sum(part.redundants for part in parts)

    def _merged_name(self, bodies: Sequence[RigidBody]) -> str:
        if any(body.is_ground for body in bodies):
            return _GROUND
        for body in bodies:
            if body.name.startswith("body"):
                return body.name
        return self._next_name()

    def treat_two_hinged_bodies_as_links(self) -> bool:
        """Let each body that is held by just two hinges serve as a link between them. Says whether there was one."""
        any_changed = False
        for i, body in enumerate(self.bodies):
            hinges = self._only_two_hinges(body)
            if hinges:
                self.bodies[i] = replace(body, link_ends=hinges)
                any_changed = True
        self._known_connections.clear()
        return any_changed

    def _only_two_hinges(self, body: RigidBody) -> tuple[str, ...]:
        """The two nodes at which a body is held, if it is held by two hinges and nothing else."""
        if body.is_ground or body.is_link or self._has_sliders:
            return ()
        if any(self._is_held_against_rotation(node) for node in body.rigid_nodes):
            return ()
        outside_nodes = set(self._support_links)
        for name, member in self.structure.members.items():
            if name not in body.members:
                outside_nodes.update(member.nodes)
        hinges = self._in_model_order(body.nodes & outside_nodes)
        places = {self.structure.nodes[node] for node in hinges}
        return tuple(hinges) if len(hinges) == len(places) == 2 else ()

    # Connections

    def neighbours(self, body: RigidBody) -> list[RigidBody]:
        """The other bodies that may be connected to this one. It only shortens the search, so it may list too many."""
        others = [other for other in self.bodies if other is not body]
        if self._has_sliders:
            return others
        within_reach = set(body.nodes)
        if body.is_ground:
            within_reach.update(self._support_links)
        for link in self.bodies:
            if link.is_link and link.nodes & body.nodes:
                within_reach.update(link.nodes)
        return [other for other in others if other.is_ground or other.nodes & within_reach]

    def connections(self, a: RigidBody, b: RigidBody) -> list[Connection]:
        """Everything that joins two bodies."""
        if (a, b) not in self._known_connections:
            self._known_connections[a, b] = [
                *self._hinges_and_supports(a, b),
                *self._links(a, b),
                *self._sliders(a, b),
                *self._sliders(b, a),
            ]
        # A link may have been merged into some other body since the list was made.
        known = self._known_connections[a, b]
        return [connection for connection in known if connection.link is None or connection.link in self.bodies]

    def _hinges_and_supports(self, a: RigidBody, b: RigidBody) -> Iterator[Connection]:
        shared_nodes = a.nodes & b.nodes
        body = b if a.is_ground else a
        supported_nodes: set[str] = set()
        if a.is_ground or b.is_ground:
            supported_nodes = self._support_links.keys() & body.nodes

        for node in self._in_model_order(shared_nodes | supported_nodes):
            # Once the node of a roller belongs to the ground, it holds the body as a hinge does.
            if node in supported_nodes and (node not in shared_nodes or self._is_pinned(node)):
                support = self._support(node, body)
                if support.forces:
                    yield support
            else:
                point = self.structure.nodes[node]
                forces = [Action(point, fx=1), Action(point, fy=1)]
                if node in a.rigid_nodes and node in b.rigid_nodes:
                    forces.append(Action(point, m=1))
                yield Connection(f"the hinge {node}", tuple(forces))

    def _support(self, node: str, body: RigidBody) -> Connection:
        """The support at a node as it acts on this body. For a body that is hinged to it, a fixed support is a pin."""
        is_rigid = node in body.rigid_nodes
        kind = self.structure.supports[node].type
        if kind == "fixed" and not is_rigid:
            kind = "pin"
        return Connection(f"the {_SUPPORT_NAMES[kind]} at {node}", tuple(self._reactions(node, with_couple=is_rigid)))

    def _links(self, a: RigidBody, b: RigidBody) -> Iterator[Connection]:
        only_in_a = a.nodes - b.nodes
        only_in_b = b.nodes - a.nodes
        for link in self.bodies:
            if link in (a, b) or only_in_a.isdisjoint(link.link_ends) or only_in_b.isdisjoint(link.link_ends):
                continue
            start, end = (complex(*self.structure.nodes[node]) for node in link.link_ends)
            axis = (end - start) / abs(end - start)
            axial_force = Action((start.real, start.imag), axis.real, axis.imag)
            yield Connection(link.name, (axial_force,), link)

    def _sliders(self, a: RigidBody, b: RigidBody) -> Iterator[Connection]:
        """The sliding ends of the members of `a` that lie at nodes of `b`."""
        if not self._has_sliders:
            return
        for name, member in self.structure.members.items():
            if name not in a.members:
                continue
            for node, released in zip(member.nodes, member.releases):
                is_slider = bool(released - HINGED)
                if not is_slider or node not in b.nodes:
                    continue
                point = self.structure.nodes[node]
                axis = member.release_axis(node == member.end, complex(*self.structure.direction(name)))
                forces = []
                if "N" not in released:
                    forces.append(Action(point, axis.real, axis.imag))
                if "V" not in released:
                    forces.append(Action(point, -axis.imag, axis.real))
                if "M" not in released and node in b.rigid_nodes:
                    forces.append(Action(point, m=1))
                if forces:
                    yield Connection(f"the sliding joint at {node}", tuple(forces))

    # The geometry of a set of restraints

    def resultants(self, forces: Sequence[Action]) -> Array:
        """[force, 3]: fx, fy, and the moment about the centre of the structure, divided by its size."""
        rows = []
        for force in forces:
            moment_of_force = force._replace(m=0).moment(self._centre)
            # A unit couple is not divided: its size does not matter to the rank.
            rows.append((force.fx, force.fy, force.m + moment_of_force / self._size))
        return np.array(rows).reshape(-1, 3)

    def rank(self, forces: Sequence[Action]) -> int:
        """How many of a body's three degrees of freedom these restraints remove."""
        if not forces:
            return 0
        return int(np.linalg.matrix_rank(self.resultants(forces), tol=RANK_TOLERANCE))

    def instantaneous_centre(self, forces: Sequence[Action]) -> Point | None:
        """Where the lines of action of restraints of rank 2 meet, or None if they are parallel."""
        _, _, motions = np.linalg.svd(self.resultants(forces))
        # The last row is the one motion on which none of the forces does work.
        ux, uy, rotation = motions[-1]
        if abs(rotation) < tolerances.NEGLIGIBLE:
            return None
        centre = self._centre + self._size * np.array([-uy, ux]) / rotation
        x, y = zero_if_noise(centre, tolerances.NEGLIGIBLE * self._size)
        return x, y

    # Looking things up in the model

    def _reactions(self, node: str, *, with_couple: bool) -> list[Action]:
        point = self.structure.nodes[node]
        return [Action(point, *link.direction) for link in self._support_links[node] if with_couple or link.kind != "m"]

    def _is_pinned(self, node: str) -> bool:
        """Whether the support at a node stops it moving in every direction."""
        return self.rank(self._reactions(node, with_couple=False)) == 2

    def _is_held_against_rotation(self, node: str) -> bool:
        return any(link.kind == "m" for link in self._support_links.get(node, ()))

    def _member_ends(self, names: Iterable[str]) -> list[tuple[str, frozenset[str]]]:
        """The node and the released forces at each end of these members."""
        members = [self.structure.members[name] for name in names]
        return [end for member in members for end in zip(member.nodes, member.releases)]

    def _in_model_order(self, nodes: Iterable[str]) -> list[str]:
        return sorted(nodes, key=self._node_order.__getitem__)


def _union(sets: Iterable[frozenset[str]]) -> frozenset[str]:
    return frozenset[str]().union(*sets)
