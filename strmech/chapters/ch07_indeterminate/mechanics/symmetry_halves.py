"""The two half models of a symmetric structure, and the whole put together from them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import Triple
from strmech.chapters.ch07_indeterminate.mechanics.primary import Links, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import (
    CompatibilityEquations,
    compatibility_equations,
)
from strmech.chapters.ch07_indeterminate.mechanics.released_structure import rigid_support
from strmech.chapters.ch07_indeterminate.mechanics.symmetry import (
    KINDS,
    Mirror,
    NotSymmetric,
    is_force,
    with_whole_hinges,
)
from strmech.chapters.ch07_indeterminate.mechanics.symmetry_redundants import half_model_redundants
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.curves import arc_of
from strmech.core.model.loads import DistributedLoad, Load, Misfit, NodeLoad, PointLoad, SupportMovement, scale_load
from strmech.core.model.parts import HINGED, RIGID, Member, Point, Support
from strmech.core.statics.actions import load_between, resultants
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure

_ON_AXIS = {"symmetric": {"fx", "m"}, "antisymmetric": {"fy"}}
"""The movements that each kind of load cannot cause on the axis, named by the links that stop them."""

Forces = dict[str, dict[str, Piecewise]]


class Split:
    """A structure as its two `halves`.

    If a single horizontal link spoils the symmetry, statics gives its force: `anchor` is its node, and `pull` that
    force, which then counts as a load.
    """

    def __init__(self, structure: Structure) -> None:
        structure.kinematics().require_rigid()
        self.structure, self.anchor, self.pull = structure, "", 0.0
        alike = with_whole_hinges(structure)
        try:
            self.mirror = Mirror(alike)
        except NotSymmetric:
            sideways = [(node, x) for node, held in structure.supports.items() for x in held.links if x.direction[0]]
            if len(sideways) != 1 or structure.supports[sideways[0][0]].type not in ("pin", "fixed"):
                raise
            self.mirror = Mirror(self._unanchored(alike, sideways[0][0]))
        if not any(map(self.mirror.side, structure.nodes)):
            raise ModelError(
                "The whole structure lies on its axis, so it has no two halves. "
                "Use worked.force_method.solve(structure)."
            )
        self.halves = [Half(self.mirror, kind, self.anchor) for kind in KINDS]

    def _unanchored(self, structure: Structure, node: str) -> Structure:
        forces = (action for load in filter(is_force, structure.loads) for action in resultants(structure, load))
        self.anchor, self.pull = node, -sum(action.fx for action in forces) + 0.0
        support = structure.supports[node]
        rolling = support._replace(type="roller" if support.type == "pin" else "slider", angle=0.0)
        loads = (*structure.loads, NodeLoad(node, self.pull))
        return replace(structure, supports={**structure.supports, node: rolling}, loads=loads)

    @cached_property
    def forces(self) -> Forces:
        one, other = (half.forces for half in self.halves)
        return {name: {key: one[name][key] + other[name][key] for key in "NVM"} for name in one}

    def reaction(self, node: str) -> Triple:
        fx, fy, m = np.sum([half.reaction(node) for half in self.halves], axis=0).tolist()
        return fx + self.pull * (node == self.anchor), fy, m


class Half:
    """The left half under one kind of load. `whole` is the full structure under that load.

    `along` lists the members that lie on the axis, `cut` gives the new node of each that crosses it, and `axis` lists
    the half model's nodes on it.
    """

    def __init__(self, mirror: Mirror, kind: str, anchor: str = "") -> None:
        self.mirror, self.kind, self.whole = mirror, kind, mirror.part(kind)
        self.nodes = {node: point for node, point in self.whole.nodes.items() if mirror.side(node) <= 0}
        self.axis = [node for node in self.nodes if not mirror.side(node)]
        self.along: list[str] = []
        self.cut: dict[str, str] = {}
        self.members: dict[str, Member] = {}
        for name, member in self.whole.members.items():
            sides = {mirror.side(node) for node in member.nodes}
            if sides == {0} and mirror.members[name] == name:
                self.along.append(name)
                self.members[name] = self._halved(member)
            elif sides == {-1, 1}:
                self.members[name] = self._shortened(name)
            elif -1 in sides or (sides == {0} and self.whole.point(name, member.length / 2)[0] < mirror.x):
                self.members[name] = member
        supports = self._supports(anchor)
        loads = tuple(x for load in self.whole.loads for x in self._share(load))
        loads = tuple(x for x in loads if not isinstance(x, SupportMovement) or x.support in supports)
        self.model = replace(
            self.whole, nodes=self.nodes, members=self.members, supports=supports, loads=loads, masses={}, hinges=()
        )

    def _halved(self, member: Member) -> Member:
        """On the axis, a symmetric load only stretches a member, and an antisymmetric one only bends it."""
        EA, GA, first, last = (x and x / 2 for x in (member.EA, member.GA, *member.elastic_hinges))
        member = member._replace(EI=member.EI / 2, EA=EA, GA=GA, elastic_hinges=(first, last))
        if self.kind == "antisymmetric":
            return member._replace(EA=None)
        start, end = (HINGED | ({"N"} if _slides(member, end) else set()) for end in (0, 1))
        return member._replace(releases=(start, end), elastic_hinges=(None, None), global_ends=(False, False))

    def _shortened(self, name: str) -> Member:
        """The left part of a member that crosses the axis. Two crossed bars may be pinned where they meet."""
        member, lone = self.whole.members[name], self.mirror.members[name] == name
        pushed = any(isinstance(x, PointLoad | DistributedLoad) and x.member == name for x in self.whole.loads)
        if not lone and (pushed or not member.is_link):
            raise ModelError(
                f"Members {name} and {self.mirror.members[name]} cross on the axis with no joint there, and a half "
                "model can show that only for bars with no load along them. Use worked.force_method.solve(structure)."
            )
        kept = 0 if self.mirror.side(member.start) < 0 else 1
        (x0, _), (x1, _) = (self.whole.nodes[member.nodes[end]] for end in (kept, 1 - kept))
        length = member.length * (0.5 if lone else (self.mirror.x - x0) / (x1 - x0))
        point = self.mirror.x, self.whole.point(name, member.length - length if kept else length)[1]
        node = self.cut[name] = self.cut.get(self.mirror.members[name]) or self._new_node(point)

        def ends(pair: tuple[object, object], new: object) -> tuple:
            return (new, pair[1]) if kept else (pair[0], new)

        start, end = ends(member.nodes, node)
        arc = member.arc and arc_of(member.arc.curve, complex(*self.nodes[start]), complex(*self.nodes[end]))
        return member._replace(
            start=start,
            end=end,
            length=arc.length if arc else length,
            arc=arc,
            type="beam" if lone else member.type,
            releases=ends(member.releases, RIGID if lone else HINGED),
            elastic_hinges=ends(member.elastic_hinges, None),
            global_ends=ends(member.global_ends, False),
        )

    def _new_node(self, point: Point) -> str:
        names = (f"O{i or ''}" for i in range(len(self.whole.nodes) + len(self.nodes) + 1))
        name = next(name for name in names if name not in self.whole.nodes and name not in self.nodes)
        self.nodes[name] = point
        self.axis.append(name)
        return name

    def _supports(self, anchor: str) -> dict[str, Support]:
        supports = {node: held for node, held in self.whole.supports.items() if node in self.nodes}
        for node in self.axis:
            own, stopped = supports.pop(node, Support()), _ON_AXIS[self.kind]
            kx, ky, kr = (k / 2 * (kind not in stopped) for kind, k in zip(("fx", "fy", "m"), own[2:]))
            kinds = {link.kind for link in own.links if not link.stiffness} | stopped
            support = rigid_support(kinds - self._needless(node))._replace(kx=kx, ky=ky, kr=kr)
            if support.links:
                supports[node] = support
        if anchor and self.kind == "antisymmetric":
            # The load is balanced, so this link only stops the half from drifting.
            node = anchor if anchor in self.nodes else self.mirror.nodes[anchor]
            supports[node] = supports[node]._replace(type="pin" if supports[node].type == "roller" else "fixed")
        return supports

    def _needless(self, node: str) -> set[str]:
        """A hinge needs no link against turning, and a node on a column along the axis needs no roller."""
        meeting = {name: member for name, member in self.members.items() if node in member.nodes}
        if self.kind == "symmetric":
            return {"m"} if all("M" in m.releases[m.nodes.index(node)] for m in meeting.values()) else set()
        return {"fy"} if self._column_under(node) else set()

    def _column_under(self, node: str) -> str | None:
        for name in self.along:
            member = self.members[name]
            if node == max(member.nodes, key=lambda end: self.nodes[end][1]) and not (
                _slides(member, 0) or _slides(member, 1)
            ):
                return name
        return None

    def _share(self, load: Load) -> Iterator[Load]:
        """The part of a load that the half carries. Forces on the axis are shared; movements and heating are not."""
        if isinstance(load, NodeLoad | SupportMovement):
            if load[0] in self.nodes:
                yield scale_load(load, 0.5) if is_force(load) and load[0] in self.axis else load
        elif load.member in self.cut:
            yield from self._left_of_cut(load.member, load)
        elif load.member in self.members:
            yield scale_load(load, 0.5) if is_force(load) and load.member in self.along else load

    def _left_of_cut(self, name: str, load: Load) -> Iterator[Load]:
        full, length = self.whole.members[name].length, self.members[name].length
        offset = full - length if self.members[name].start == self.cut[name] else 0.0

        def place(at: float) -> float:
            return min(max(at - offset, 0.0), length)

        if isinstance(load, PointLoad):
            if abs(load.at - full / 2) <= tolerances.SAME_POINT * full:
                yield NodeLoad(self.cut[name], load.fx / 2, load.fy / 2, load.m / 2)
            elif (load.at > full / 2) == bool(offset):
                yield load._replace(at=place(load.at))
        elif isinstance(load, DistributedLoad):
            if part := load_between(self.whole, load, offset, offset + length):
                yield part._replace(start=place(part.start), end=place(part.end))
        else:
            yield scale_load(load, length / full) if isinstance(load, Misfit) else load

    @cached_property
    def equations(self) -> CompatibilityEquations:
        added = [node for node in self.axis if node not in self.whole.supports]
        links = Links(self.model)
        primary = PrimarySystem(links, half_model_redundants(links, added))
        if self.kind == "symmetric":
            return compatibility_equations(primary, dict.fromkeys(self.along, 2.0))
        return compatibility_equations(primary, dict.fromkeys(filter(None, map(self._column_under, self.axis)), 0.0))

    @cached_property
    def forces(self) -> Forces:
        """N, V and M of the whole structure under this kind of load: the half, and its reflection."""
        own, found = self.equations.final.state.forces, {}
        for name, member in self.whole.members.items():
            image = self.mirror.members[name]
            parts = [self._on_whole(name)] if name in own else []
            if image in own:
                reflected = self.mirror.forces(image, self._on_whole(image))
                parts.append({key: f * KINDS[self.kind] for key, f in reflected.items()})
            noise = {"N": self._noise, "V": self._noise, "M": self._noise * member.length}
            found[name] = {
                key: replace(sum((p[key] for p in parts[1:]), parts[0][key]), noise=noise[key]) for key in noise
            }
        return found

    @cached_property
    def _noise(self) -> float:
        found = self.equations
        largest = max(
            [
                found.primary.loaded.result.force_scale,
                *(abs(x) * u.result.force_scale for x, u in zip(found.X, found.primary.units)),
            ]
        )
        return 100 * tolerances.ROUNDING * largest

    def _on_whole(self, name: str) -> dict[str, Piecewise]:
        """The half model's diagrams over the member's full length, with zero beyond the axis."""
        forces = dict(self.equations.final.state.forces[name])
        if name not in self.cut:
            return forces
        length = self.members[name].length
        rest = self.whole.members[name].length - length
        nothing = Piecewise((0.0, rest), ((),))
        if self.members[name].start == self.cut[name]:
            return {key: Piecewise.joined([nothing, f], [0.0, rest]) for key, f in forces.items()}
        return {key: Piecewise.joined([f, nothing], [0.0, length]) for key, f in forces.items()}

    def reaction(self, node: str) -> Triple:
        """At a support of the whole structure. On the axis, the forces of the added links cancel."""
        own = self.equations.final.state.reactions
        here, there = (np.array(own.get(name, (0.0, 0.0, 0.0))) for name in (node, self.mirror.nodes[node]))
        total = here + there * (-1, 1, -1) * KINDS[self.kind]
        fx, fy, m = np.where(abs(total) > self._noise, total, 0.0).tolist()
        return fx, fy, m


def _slides(member: Member, end: int) -> bool:
    """Whether this end of an upright member is free to slide along it."""
    return ("V" if member.global_ends[end] else "N") in member.releases[end]
