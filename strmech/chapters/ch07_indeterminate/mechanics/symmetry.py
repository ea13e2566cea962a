"""The mirror image of a structure in its vertical axis: of its parts, its loads and its forces."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.redundants import rigid_ends
from strmech.chapters.ch07_indeterminate.mechanics.released_structure import with_release
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import (
    MAGNITUDES,
    DistributedLoad,
    Load,
    Misfit,
    NodeLoad,
    PointLoad,
    SupportMovement,
    Temperature,
    scale_load,
)
from strmech.core.model.parts import Point, Support
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import number

KINDS = {"symmetric": 1, "antisymmetric": -1}
"""For each kind of load, the factor that turns it into its own mirror image."""

LEFT, ON_AXIS, RIGHT = -1, 0, 1


class NotSymmetric(ModelError):
    """Names the part that spoils the symmetry."""

    def _render_traceback_(self) -> list[str]:
        return [f"ModelError: {self}"]


class Mirror:
    """A symmetric structure with its axis at `x`. `nodes` and `members` give the image of each.

    `opposed[member]` says that the image of its first node is the last node of its image.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        xs, ys = zip(*structure.nodes.values())
        self.x = (min(xs) + max(xs)) / 2
        size = max(max(xs) - min(xs), max(ys) - min(ys))
        self._tolerance = tolerances.SAME_POINT * size
        self.nodes = {node: self._node_image(node) for node in structure.nodes}
        self.members: dict[str, str] = {}
        self.opposed: dict[str, bool] = {}
        for name in structure.members:
            if name not in self.members:
                self._pair_with_image(name)
        self._require_symmetric_supports()

    def reflected(self, point: Point) -> Point:
        """The mirror image of a point."""
        x, y = point
        return 2 * self.x - x, y

    def side(self, node: str) -> int:
        """Where a node is: `LEFT` of the axis, `ON_AXIS`, or `RIGHT` of it."""
        if self.nodes[node] == node:
            return ON_AXIS
        x, _ = self.structure.nodes[node]
        return RIGHT if x > self.x else LEFT

    def _not_symmetric(self, cause: str) -> NotSymmetric:
        return NotSymmetric(
            f"The structure is not symmetric about the vertical through its middle, x = {number(self.x)}: {cause}. "
            "Make the two sides alike (the loads may differ), or use worked.force_method.solve(structure)."
        )

    def _node_image(self, node: str) -> str:
        x, y = self.reflected(self.structure.nodes[node])
        images = [name for name, point in self.structure.nodes.items() if math.dist(point, (x, y)) <= self._tolerance]
        if len(images) != 1:
            fault = "there are several nodes" if images else "there is no node"
            raise self._not_symmetric(f"{fault} at ({x:.10g}, {y:.10g}), the mirror image of node {node}")
        return images[0]

    def _pair_with_image(self, name: str) -> None:
        """Find the member's image, which may be itself, among the members that have none yet."""
        members = self.structure.members
        start = self.nodes[members[name].start]
        end = self.nodes[members[name].end]
        candidates = [
            other for other in members if {*members[other].nodes} == {start, end} and other not in self.members
        ]
        if not candidates:
            raise self._not_symmetric(f"member {name} has no mirror image between {start} and {end}")
        differences = []
        for image in candidates:
            opposed = members[image].start == end
            difference = self._difference(name, image, opposed)
            if difference is None:
                self.members |= {name: image, image: name}
                self.opposed |= {name: opposed, image: opposed}
                return
            differences.append(difference)
        first = candidates[0]
        pair = f"the two halves of member {name}" if first == name else f"members {name} and {first}"
        raise self._not_symmetric(f"{pair} differ in {differences[0]}")

    def _difference(self, name: str, image: str, opposed: bool) -> str | None:
        """The first thing in which two members are not mirror images, in words; None if they are."""
        one = self.structure.members[name]
        other = self.structure.members[image]
        for share in (0.25, 0.5, 0.75):
            image_share = 1 - share if opposed else share
            point = self.structure.point(name, share * one.length)
            image_point = self.structure.point(image, image_share * other.length)
            if math.dist(self.reflected(point), image_point) > self._tolerance:
                return "shape"
        order = -1 if opposed else 1
        if one.releases != other.releases[::order] or one.global_ends != other.global_ends[::order]:
            return "their hinges or releases"
        if not all(map(_same_stiffness, one.elastic_hinges, other.elastic_hinges[::order])):
            return "their elastic hinges"
        stiffnesses = ("EA",) if one.is_link else ("EI", "EA", "GA")
        for stiffness in stiffnesses:
            if not _same_stiffness(getattr(one, stiffness), getattr(other, stiffness)):
                return stiffness
        return None

    def _require_symmetric_supports(self) -> None:
        supports = self.structure.supports
        for node, support in supports.items():
            image = self.nodes[node]
            if image not in supports:
                raise self._not_symmetric(f"there is a support at {node}, but none at {image}")
            if _are_mirror_images(support, supports[image]):
                continue
            if image == node:
                raise self._not_symmetric(f"the support at {node} is inclined")
            raise self._not_symmetric(f"the supports at {node} and {image} are not alike")

    def load(self, load: Load) -> Load:
        """The mirror image of a load: horizontal components and rotations change sign."""
        if isinstance(load, NodeLoad):
            return NodeLoad(self.nodes[load.node], -load.fx, load.fy, -load.m)
        if isinstance(load, SupportMovement):
            return SupportMovement(self.nodes[load.support], -load.ux, load.uy, -load.rz)
        image = self.members[load.member]
        if isinstance(load, PointLoad):
            return PointLoad(image, self._distance_on_image(load.member, load.at), -load.fx, load.fy, -load.m)
        if isinstance(load, DistributedLoad):
            return self._distributed_image(load)
        if isinstance(load, Temperature) and not self.opposed[load.member]:
            # Reflection swaps a member's local top and bottom, unless the image also runs the other way.
            return load._replace(member=image, t_top=load.t_bottom, t_bottom=load.t_top)
        return load._replace(member=image)

    def _distance_on_image(self, member: str, at: float) -> float:
        """How far along the member's image is the image of the section `at`."""
        share = at / self.structure.members[member].length
        if self.opposed[member]:
            share = 1 - share
        return self.structure.members[self.members[member]].length * share

    def _distributed_image(self, load: DistributedLoad) -> DistributedLoad:
        order = -1 if self.opposed[load.member] else 1
        signs = {"qx": -1, "qy": 1, "qt": order, "qn": -order}
        intensities: dict[str, Any] = {}
        for component, sign in signs.items():
            first, last = getattr(load, component)[::order]
            intensities[component] = (sign * first, sign * last)
        start, end = sorted(self._distance_on_image(load.member, at) for at in (load.start, load.end))
        return load._replace(member=self.members[load.member], start=start, end=end, **intensities)

    def part(self, kind: str) -> Structure:
        """The structure under one kind of load: half its load, plus or minus the mirror image of that half."""
        halves = [scale_load(load, 0.5) for load in self.structure.loads]
        images = [scale_load(self.load(load), KINDS[kind]) for load in halves]
        return replace(self.structure, loads=_net_loads(halves + images), title="")

    def forces(self, member: str, forces: Mapping[str, Piecewise]) -> dict[str, Piecewise]:
        """The N, V and M of the member's image, when the member has these and the whole state is reflected."""
        length = self.structure.members[self.members[member]].length
        if self.opposed[member]:
            ends = (length, 0.0)
            signs = {"N": 1, "V": -1, "M": 1}
        else:
            ends = (0.0, length)
            signs = {"N": 1, "V": -1, "M": -1}
        return {force: forces[force].mapped(*ends) * sign for force, sign in signs.items()}


def _same_stiffness(one: float | None, other: float | None) -> bool:
    return math.isclose(one or 0.0, other or 0.0, rel_tol=tolerances.SAME_POINT)


def _are_mirror_images(one: Support, other: Support) -> bool:
    if one.type != other.type:
        return False
    if one.type in ("roller", "slider"):
        # The image (−x0, y0) of one normal must be parallel to the other, so their cross product is zero.
        x0, y0 = one.normal
        x1, y1 = other.normal
        if abs(x0 * y1 + x1 * y0) >= tolerances.SAME_POINT:
            return False
    return all(map(_same_stiffness, (one.kx, one.ky, one.kr), (other.kx, other.ky, other.kr)))


def _net_loads(loads: Iterable[Load]) -> tuple[Load, ...]:
    """Loads of one kind at one place added up, without those that cancel. Load cases are not told apart."""
    groups: dict[tuple[Any, ...], list[Load]] = {}
    for load in loads:
        load = load._replace(case=None)
        groups.setdefault(_kind_and_place(load), []).append(load)
    net_loads = []
    for group in groups.values():
        first = group[0]
        sums = {key: _net_magnitude(group, key) for key in first._fields if key in MAGNITUDES}
        if any(np.any(total) for total in sums.values()):
            net_loads.append(first._replace(**sums))
    return tuple(net_loads)


def _kind_and_place(load: Load) -> tuple[Any, ...]:
    """All of a load but its magnitudes. Distances are kept to 11 figures, since reflection changes the last few."""
    key: list[Any] = [type(load)]
    for field, value in load._asdict().items():
        if field not in MAGNITUDES:
            key.append(f"{value:.11g}" if isinstance(value, float) else value)
    return tuple(key)


def _net_magnitude(loads: Sequence[Load], key: str) -> Any:
    """The sum of one field of these loads: a number, or for a distributed load a pair."""
    terms = np.array([getattr(load, key) for load in loads], float)
    total = zero_if_noise(terms.sum(axis=0), tolerances.SOLVED * abs(terms).max())
    return tuple(total.tolist()) if np.ndim(total) else float(total)


def with_whole_hinges(structure: Structure) -> Structure:
    """Where all members but one are hinged to a node that is free to turn, hinge the last too: it is the same joint."""
    members = dict(structure.members)
    loads = list(structure.loads)
    for node in structure.nodes:
        meeting = [name for name, member in members.items() if node in member.nodes]
        rigid = rigid_ends(structure, node)
        support = structure.supports.get(node, Support())
        is_restrained = any(link.kind == "m" for link in support.links)
        if len(rigid) != 1 or len(meeting) == 1 or is_restrained:
            continue
        name = rigid[0].place
        end = members[name].nodes.index(node)
        members[name] = with_release(members[name], end, "M")
        # A couple on the node acted on that member alone, so it moves on to the member's end.
        for i, load in enumerate(list(loads)):
            if isinstance(load, NodeLoad) and load.node == node and load.m:
                loads[i] = load._replace(m=0.0)
                loads.append(PointLoad(name, end * members[name].length, m=load.m))
    return replace(structure, members=members, loads=tuple(loads))


def is_force(load: Load) -> bool:
    """Whether it is a force or a couple, rather than a strain or a movement."""
    return not isinstance(load, Temperature | Misfit | SupportMovement)
