"""Loads as the forces and couples that enter an equation of equilibrium."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core.model.curves import Arc, root_by_bisection
from strmech.core.model.loads import NO_LOAD, DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Point
from strmech.core.statics.curved_member import intensity

if TYPE_CHECKING:
    from strmech.core.structure import Structure


class Action(NamedTuple):
    """A force at a point, and a couple."""

    point: Point
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0

    def moment(self, about: Point) -> float:
        """Counter-clockwise positive."""
        return self.m + (self.point[0] - about[0]) * self.fy - (self.point[1] - about[1]) * self.fx

    def times(self, factor: float) -> Action:
        return Action(self.point, self.fx * factor, self.fy * factor, self.m * factor)


def resultants(structure: Structure, load: Load) -> list[Action]:
    """Forces and couples statically equal to a load; none for heating, misfit or settlement.

    A distributed load gives one force for each rectangle or triangle that a student would cut it into.
    """
    if isinstance(load, NodeLoad):
        return [Action(structure.nodes[load.node], load.fx, load.fy, load.m)]
    if isinstance(load, PointLoad):
        return [Action(structure.point(load.member, load.at), load.fx, load.fy, load.m)]
    if not isinstance(load, DistributedLoad):
        return []
    return [share.action(structure, load.member) for share in shares(structure, load)]


class Share(NamedTuple):
    """A "rectangle" or "triangle" of a distributed load: its height and base, and its resultant at `at`.

    A load that follows a curve has the shape "load", and comes with a couple if its resultant misses the member.
    """

    shape: str
    intensity: float
    base: float
    at: float
    fx: float
    fy: float
    m: float = 0.0

    def action(self, structure: Structure, member: str) -> Action:
        return Action(structure.point(member, self.at), self.fx, self.fy, self.m)


def shares(structure: Structure, load: DistributedLoad) -> Iterator[Share]:
    """A trapezium is a rectangle and a triangle; a load that changes sign is two opposite triangles."""
    arc, (cos, sin) = structure.members[load.member].arc, structure.direction(load.member)
    for key, (x, y), axis in (
        ("qx", (1, 0), "y"),
        ("qy", (0, 1), "x"),
        ("qt", (cos, sin), ""),
        ("qn", (-sin, cos), ""),
    ):
        first, last = getattr(load, key)
        projected = load.projected and axis
        if arc and not (projected and len(arc.turning_points[axis]) == 2):
            yield from _along_arc(arc, load, key)
            continue
        start, end = (arc.travel(axis, at) if arc else at for at in (load.start, load.end))
        base = (end - start) * (abs(cos if axis == "x" else sin) if projected and not arc else 1)
        uniform = min(first, last, key=abs) if first * last > 0 else 0.0
        figures = (
            ("rectangle", uniform, 1 / 2),
            ("triangle", first - uniform, 1 / 3),
            ("triangle", last - uniform, 2 / 3),
        )
        for shape, height, place in figures:
            if total := height * base / (1 if shape == "rectangle" else 2):
                at = start + place * (end - start)
                yield Share(shape, height, base, arc.reaching(axis, at) if arc else at, total * x, total * y)


def _along_arc(arc: Arc, load: DistributedLoad, key: str) -> Iterator[Share]:
    """One intensity of the load, summed by Gauss's rule, and placed where its line of action meets the arc."""
    if not any(getattr(load, key)):
        return
    alone = load._replace(**{other: NO_LOAD for other in ("qx", "qy", "qt", "qn") if other != key})  # type: ignore[arg-type]
    stops = {*arc.edges, *arc.turning_points["x"], *arc.turning_points["y"]}
    edges = np.array([load.start, *sorted(s for s in stops if load.start < s < load.end), load.end])
    points, weights = np.polynomial.legendre.leggauss(12)
    s = edges[:-1, None] + np.diff(edges)[:, None] * (points + 1) / 2
    forces = (intensity(arc, alone, s, arc.tangents(s)) * np.diff(edges)[:, None] * weights / 2).ravel()
    places = np.array([arc.point(at) for at in s.ravel().tolist()])

    def moment(at: float) -> float:
        return float(((places - arc.point(at)).conj() * forces).imag.sum())

    total, size = complex(forces.sum()), float(np.abs(forces).sum())
    fx, fy = (part if abs(part) > 1e-12 * size else 0.0 for part in (total.real, total.imag))
    meets = (fx or fy) and moment(load.start) * moment(load.end) < 0
    at = (
        root_by_bisection(lambda s: moment(s) * moment(load.end), load.start, load.end)
        if meets
        else (load.start + load.end) / 2
    )
    yield Share(
        "load", max(getattr(load, key), key=abs), load.end - load.start, at, fx, fy, 0.0 if meets else moment(at)
    )


def load_between(structure: Structure, load: DistributedLoad, start: float, end: float) -> DistributedLoad | None:
    """The part of the load between two distances along its member, if any."""
    start, end, arc = max(start, load.start), min(end, load.end), structure.members[load.member].arc
    if end - start <= 1e-9 * (load.end - load.start):
        return None
    qx, qy, qt, qn = (
        (a + (b - a) * load.share(key, start, arc), a + (b - a) * load.share(key, end, arc))
        for key, (a, b) in zip(("qx", "qy", "qt", "qn"), (load.qx, load.qy, load.qt, load.qn))
    )
    return load._replace(start=start, end=end, qx=qx, qy=qy, qt=qt, qn=qn)
