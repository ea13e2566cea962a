"""The mirror image of a structure in its vertical axis: of its parts, its loads and its forces."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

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
from strmech.core.model.parts import HINGED, Point, Support
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import number

KINDS = {"symmetric": 1, "antisymmetric": -1}
"""For each kind of load, the factor that turns it into its own mirror image."""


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
        self._slack = tolerances.SAME_POINT * max(max(xs) - min(xs), max(ys) - min(ys))
        self.nodes = {node: self._node_image(node) for node in structure.nodes}
        self.members: dict[str, str] = {}
        self.opposed: dict[str, bool] = {}
        for name in structure.members:
            if name not in self.members:
                self._pair(name)
        for node, support in structure.supports.items():
            image = self.nodes[node]
            if image not in structure.supports:
                raise self._spoilt(f"there is a support at {node}, but none at {image}")
            if not _mirror_supports(support, structure.supports[image]):
                lone = f"the support at {node} is tilted"
                raise self._spoilt(lone if image == node else f"the supports at {node} and {image} are not alike")

    def _spoilt(self, cause: str) -> NotSymmetric:
        return NotSymmetric(
            f"The structure is not symmetric about the vertical through its middle, x = {number(self.x)}: {cause}. "
            "Make the two sides alike (the loads may differ), or use worked.force_method.solve(structure)."
        )

    def reflected(self, point: Point) -> Point:
        return 2 * self.x - point[0], point[1]

    def side(self, node: str) -> int:
        """−1 for a node left of the axis, 0 on it, and 1 right of it."""
        return 0 if self.nodes[node] == node else 1 if self.structure.nodes[node][0] > self.x else -1

    def _node_image(self, node: str) -> str:
        x, y = wanted = self.reflected(self.structure.nodes[node])
        found = [name for name, point in self.structure.nodes.items() if math.dist(point, wanted) <= self._slack]
        if len(found) != 1:
            there = "there are several nodes" if found else "there is no node"
            raise self._spoilt(f"{there} at ({x:.10g}, {y:.10g}), the mirror image of node {node}")
        return found[0]

    def _pair(self, name: str) -> None:
        members = self.structure.members
        start, end = (self.nodes[node] for node in members[name].nodes)
        free = [key for key, other in members.items() if {*other.nodes} == {start, end} and key not in self.members]
        if not free:
            raise self._spoilt(f"member {name} has no mirror image between {start} and {end}")
        faults = {other: self._difference(name, other, members[other].start == end) for other in free}
        image = next((other for other in free if not faults[other]), None)
        if image is None:
            which = f"the two halves of member {name}" if free[0] == name else f"members {name} and {free[0]}"
            raise self._spoilt(f"{which} differ in {faults[free[0]]}")
        self.members |= {name: image, image: name}
        self.opposed |= dict.fromkeys((name, image), members[image].start == end)

    def _difference(self, name: str, image: str, opposed: bool) -> str:
        one, other, order = self.structure.members[name], self.structure.members[image], -1 if opposed else 1
        for share in (0.25, 0.5, 0.75):
            here = self.structure.point(name, share * one.length)
            there = self.structure.point(image, (1 - share if opposed else share) * other.length)
            if math.dist(self.reflected(here), there) > self._slack:
                return "shape"
        if (one.releases, one.global_ends) != (other.releases[::order], other.global_ends[::order]):
            return "their hinges or releases"
        if not all(map(_equal, one.elastic_hinges, other.elastic_hinges[::order])):
            return "their elastic hinges"
        keys = ("EA",) if one.is_link else ("EI", "EA", "GA")
        return next((key for key in keys if not _equal(getattr(one, key), getattr(other, key))), "")

    def load(self, load: Load) -> Load:
        """The mirror image of a load."""
        if isinstance(load, NodeLoad):
            return NodeLoad(self.nodes[load.node], -load.fx, load.fy, -load.m)
        if isinstance(load, SupportMovement):
            return SupportMovement(self.nodes[load.support], -load.ux, load.uy, -load.rz)
        image, opposed = self.members[load.member], self.opposed[load.member]
        length = self.structure.members[image].length

        def place(at: float) -> float:
            share = at / self.structure.members[load.member].length
            return length * (1 - share if opposed else share)

        if isinstance(load, PointLoad):
            return PointLoad(image, place(load.at), -load.fx, load.fy, -load.m)
        if isinstance(load, DistributedLoad):
            order = -1 if opposed else 1
            signs = {"qx": -1, "qy": 1, "qt": order, "qn": -order}
            pairs: dict[str, Any] = {k: tuple(sign * q for q in getattr(load, k)[::order]) for k, sign in signs.items()}
            start, end = sorted((place(load.start), place(load.end)))
            return load._replace(member=image, start=start, end=end, **pairs)
        if isinstance(load, Temperature) and not opposed:
            return load._replace(member=image, t_top=load.t_bottom, t_bottom=load.t_top)
        return load._replace(member=image)

    def part(self, kind: str) -> Structure:
        """The structure under half its load, plus or minus the mirror image of that half."""
        own = [scale_load(load, 0.5) for load in self.structure.loads]
        images = [scale_load(self.load(load), KINDS[kind]) for load in own]
        return replace(self.structure, loads=_gathered([*own, *images]), title="")

    def forces(self, member: str, forces: Mapping[str, Piecewise]) -> dict[str, Piecewise]:
        """The N, V and M of the member's image, when the member has these and the whole state is reflected."""
        length = self.structure.members[self.members[member]].length
        ends = (length, 0.0) if self.opposed[member] else (0.0, length)
        signs = {"N": 1, "V": -1, "M": 1 if self.opposed[member] else -1}
        return {key: forces[key].mapped(*ends) * sign for key, sign in signs.items()}


def _equal(one: float | None, other: float | None) -> bool:
    return math.isclose(one or 0.0, other or 0.0, rel_tol=tolerances.SAME_POINT)


def _mirror_supports(one: Support, other: Support) -> bool:
    (x0, y0), (x1, y1) = one.normal, other.normal
    facing = one.type not in ("roller", "slider") or abs(x0 * y1 + x1 * y0) < tolerances.SAME_POINT
    return one.type == other.type and facing and all(map(_equal, one[2:], other[2:]))


def _gathered(loads: Iterable[Load]) -> tuple[Load, ...]:
    """Loads of one kind at one place added up, without those that cancel."""
    groups: dict[tuple[Any, ...], list[dict[str, Any]]] = {}
    for load in loads:
        values = load._asdict() | {"case": None}
        place = (f"{x:.11g}" if isinstance(x, float) else x for key, x in values.items() if key not in MAGNITUDES)
        groups.setdefault((type(load), *place), []).append(values)
    found = []
    for (kind, *_), group in groups.items():
        sums = {}
        for key in group[0].keys() & MAGNITUDES:
            terms = np.array([values[key] for values in group], float)
            total = terms.sum(axis=0)
            total = np.where(abs(total) > 1e-12 * abs(terms).max(), total, 0.0)
            sums[key] = tuple(total.tolist()) if total.ndim else float(total)
        if any(map(np.any, sums.values())):
            found.append(kind(**group[0] | sums))
    return tuple(found)


def with_whole_hinges(structure: Structure) -> Structure:
    """Where all members but one are hinged to a node that is free to turn, hinge the last too: it is the same joint."""
    members, loads = dict(structure.members), list(structure.loads)
    for node in structure.nodes:
        meeting = [(name, m.nodes.index(node)) for name, m in members.items() if node in m.nodes]
        rigid = [(name, end) for name, end in meeting if not members[name].releases[end] >= HINGED]
        held = any(link.kind == "m" for link in structure.supports.get(node, Support()).links)
        if len(rigid) != 1 or len(meeting) == 1 or held:
            continue
        ((name, end),) = rigid
        members[name] = with_release(members[name], end, "M")
        for i, load in enumerate(loads):
            if isinstance(load, NodeLoad) and load.node == node and load.m:
                loads[i] = load._replace(m=0.0)
                loads.append(PointLoad(name, end * members[name].length, m=load.m))
    return replace(structure, members=members, loads=tuple(loads))


def is_force(load: Load) -> bool:
    """Whether it is a force or a couple, rather than a strain or a movement."""
    return not isinstance(load, Temperature | Misfit | SupportMovement)
