"""The model of the left half of a symmetric structure, with supports on the axis in place of the right half."""

from dataclasses import replace
from itertools import count
from typing import TypeVar

from strmech.chapters.ch07_indeterminate.mechanics.released_structure import rigid_support
from strmech.chapters.ch07_indeterminate.mechanics.symmetry import LEFT, ON_AXIS, RIGHT, Mirror, is_force
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.curves import arc_of
from strmech.core.model.loads import DistributedLoad, Load, Misfit, NodeLoad, PointLoad, SupportMovement, scale_load
from strmech.core.model.parts import HINGED, RIGID, Member, Point, Support
from strmech.core.statics.actions import load_between

T = TypeVar("T")

_RESTRAINTS_ON_AXIS = {"symmetric": {"fx", "m"}, "antisymmetric": {"fy"}}
"""The movements that each kind of load cannot cause on the axis, named by the restraints that stop them."""


class HalfModel:
    """The left half under one kind of load, as the structure `model`. `whole` is the full structure under that load.

    `along` lists the members that lie on the axis, `cut` gives the new node of each that crosses it, and `axis` lists
    the half model's nodes on it. `anchor` is the node, if any, whose horizontal restraint has been counted as a load.
    """

    def __init__(self, mirror: Mirror, kind: str, anchor: str = "") -> None:
        self.mirror = mirror
        self.kind = kind
        self.whole = mirror.part(kind)
        self.nodes = {node: point for node, point in self.whole.nodes.items() if mirror.side(node) != RIGHT}
        self.axis = [node for node in self.nodes if mirror.side(node) == ON_AXIS]
        self.along: list[str] = []
        self.cut: dict[str, str] = {}
        self.members: dict[str, Member] = {}
        for name in self.whole.members:
            self._add_member(name)

        supports = self._supports(anchor)
        loads = []
        for load in self.whole.loads:
            if isinstance(load, SupportMovement) and load.support not in supports:
                continue
            share = self._share_of(load)
            if share is not None:
                loads.append(share)
        self.model = replace(
            self.whole,
            nodes=self.nodes,
            members=self.members,
            supports=supports,
            loads=tuple(loads),
            masses={},
            hinges=(),
        )

    def _add_member(self, name: str) -> None:
        """Take in whatever part of a member belongs to the left half."""
        member = self.whole.members[name]
        sides = {self.mirror.side(node) for node in member.nodes}
        if sides == {LEFT, RIGHT}:
            self.members[name] = self._left_part(name)
        elif LEFT in sides:
            self.members[name] = member
        elif sides == {ON_AXIS} and self.mirror.members[name] == name:
            self.along.append(name)
            self.members[name] = self._half_section(member)
        elif sides == {ON_AXIS}:
            # With both ends on the axis, it may be one of a pair that curve away to the two sides.
            x_of_middle, _ = self.whole.point(name, member.length / 2)
            if x_of_middle < self.mirror.x:
                self.members[name] = member

    def _half_section(self, member: Member) -> Member:
        """A member on the axis, half as stiff. A symmetric load strains it axially, an antisymmetric one bends it."""
        start_spring, end_spring = member.elastic_hinges
        member = member._replace(
            EI=_half_of(member.EI),
            EA=_half_of(member.EA),
            GA=_half_of(member.GA),
            elastic_hinges=(_half_of(start_spring), _half_of(end_spring)),
        )
        if self.kind == "antisymmetric":
            return member._replace(EA=None)
        sliding_hinge = HINGED | {"N"}
        start = sliding_hinge if _slides(member, 0) else HINGED
        end = sliding_hinge if _slides(member, 1) else HINGED
        return member._replace(releases=(start, end), elastic_hinges=(None, None), global_ends=(False, False))

    def _left_part(self, name: str) -> Member:
        """The left part of a member that crosses the axis. Two crossed bars may be pinned where they meet."""
        member = self.whole.members[name]
        image = self.mirror.members[name]
        is_own_image = image == name
        if not is_own_image:
            self._require_unloaded_bar(name)
        cut_end = 1 if self.mirror.side(member.start) == LEFT else 0
        x_left, _ = self.whole.nodes[member.nodes[1 - cut_end]]
        x_right, _ = self.whole.nodes[member.nodes[cut_end]]
        share = 0.5 if is_own_image else (self.mirror.x - x_left) / (x_right - x_left)
        length = member.length * share

        if image in self.cut:
            self.cut[name] = self.cut[image]
        else:
            cut_at = length if cut_end == 1 else member.length - length
            _, y = self.whole.point(name, cut_at)
            self.cut[name] = self._add_node_on_axis((self.mirror.x, y))

        start, end = _with_end(member.nodes, cut_end, self.cut[name])
        arc = arc_of(member.arc.curve, complex(*self.nodes[start]), complex(*self.nodes[end])) if member.arc else None
        return member._replace(
            start=start,
            end=end,
            length=arc.length if arc else length,
            arc=arc,
            type="beam" if is_own_image else member.type,
            releases=_with_end(member.releases, cut_end, RIGID if is_own_image else HINGED),
            elastic_hinges=_with_end(member.elastic_hinges, cut_end, None),
            global_ends=_with_end(member.global_ends, cut_end, False),
        )

    def _require_unloaded_bar(self, name: str) -> None:
        forces = [load for load in self.whole.loads if isinstance(load, PointLoad | DistributedLoad)]
        is_loaded = any(load.member == name for load in forces)
        if is_loaded or not self.whole.members[name].is_link:
            raise ModelError(
                f"Members {name} and {self.mirror.members[name]} cross on the axis with no joint there, and a half "
                "model can show that only for bars with no load along them. Use worked.force_method.solve(structure)."
            )

    def _add_node_on_axis(self, point: Point) -> str:
        """Add a node, and return its name: the first of O, O1, O2 and so on that is free."""
        name = "O"
        suffixes = count(1)
        while name in self.whole.nodes or name in self.nodes:
            name = f"O{next(suffixes)}"
        self.nodes[name] = point
        self.axis.append(name)
        return name

    def _supports(self, anchor: str) -> dict[str, Support]:
        supports = {node: support for node, support in self.whole.supports.items() if self.mirror.side(node) == LEFT}
        for node in self.axis:
            support = self._support_on_axis(node)
            if support.links:
                supports[node] = support
        if anchor and self.kind == "antisymmetric":
            # The load is balanced, so this restraint only stops the half from drifting sideways.
            node = anchor if anchor in self.nodes else self.mirror.nodes[anchor]
            anchored_type = "pin" if supports[node].type == "roller" else "fixed"
            supports[node] = supports[node]._replace(type=anchored_type)
        return supports

    def _support_on_axis(self, node: str) -> Support:
        """Any real support there, with half of each spring that can still move, and the restraints of symmetry."""
        real = self.whole.supports.get(node, Support())
        by_symmetry = _RESTRAINTS_ON_AXIS[self.kind]
        restraints = {link.kind for link in real.links if not link.stiffness} | by_symmetry
        if self.kind == "symmetric" and self._is_hinge(node):
            restraints.remove("m")
        if self.kind == "antisymmetric" and self.column_under(node):
            restraints.remove("fy")
        return rigid_support(restraints)._replace(
            kx=0.0 if "fx" in by_symmetry else real.kx / 2,
            ky=0.0 if "fy" in by_symmetry else real.ky / 2,
            kr=0.0 if "m" in by_symmetry else real.kr / 2,
        )

    def _is_hinge(self, node: str) -> bool:
        meeting = [member for member in self.members.values() if node in member.nodes]
        return all("M" in member.releases[member.nodes.index(node)] for member in meeting)

    def column_under(self, node: str) -> str | None:
        """A member on the axis that holds this node up, if there is one. It does the work of a roller there."""
        for name in self.along:
            member = self.members[name]
            top = max(member.nodes, key=lambda end: self.nodes[end][1])
            if node == top and not _slides(member, 0) and not _slides(member, 1):
                return name
        return None

    def _share_of(self, load: Load) -> Load | None:
        """The part of a load that the half carries. Forces on the axis are shared; movements and heating are not."""
        if isinstance(load, SupportMovement):
            return load
        if isinstance(load, NodeLoad):
            is_in_half = load.node in self.nodes
            is_on_axis = load.node in self.axis
        elif load.member in self.cut:
            return self._left_of_cut(load.member, load)
        else:
            is_in_half = load.member in self.members
            is_on_axis = load.member in self.along
        if is_on_axis and is_force(load):
            return scale_load(load, 0.5)
        return load if is_in_half else None

    def _left_of_cut(self, name: str, load: Load) -> Load | None:
        """The part of a load on a cut member that is left of the axis."""
        full_length = self.whole.members[name].length
        length = self.members[name].length
        starts_at_cut = self.members[name].start == self.cut[name]
        offset = full_length - length if starts_at_cut else 0.0

        def on_left_part(at: float) -> float:
            return min(max(at - offset, 0.0), length)

        if isinstance(load, PointLoad):
            middle = full_length / 2
            if abs(load.at - middle) <= tolerances.SAME_POINT * full_length:
                return NodeLoad(self.cut[name], load.fx / 2, load.fy / 2, load.m / 2)
            is_left = load.at > middle if starts_at_cut else load.at < middle
            return load._replace(at=on_left_part(load.at)) if is_left else None
        if isinstance(load, DistributedLoad):
            part = load_between(self.whole, load, offset, offset + length)
            if not part:
                return None
            return part._replace(start=on_left_part(part.start), end=on_left_part(part.end))
        if isinstance(load, Misfit):
            return scale_load(load, length / full_length)
        return load


def _half_of(stiffness: float | None) -> float | None:
    return None if stiffness is None else stiffness / 2


def _with_end(pair: tuple[T, T], end: int, value: T) -> tuple[T, T]:
    """A pair of values for a member's start (0) and end (1), with one of them replaced."""
    return (value, pair[1]) if end == 0 else (pair[0], value)


def _slides(member: Member, end: int) -> bool:
    """Whether this end of an upright member is free to slide along it. In global axes, "V" stands for the vertical."""
    along_member = "V" if member.global_ends[end] else "N"
    return along_member in member.releases[end]
