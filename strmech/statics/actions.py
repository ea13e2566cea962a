"""Loads as the forces and couples that enter an equation of equilibrium."""

from collections.abc import Iterator
from typing import NamedTuple

from strmech.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.model.parts import Point
from strmech.model.structure import Structure


class Action(NamedTuple):
    """A force at a point, and a couple."""

    point: Point
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0

    def moment(self, about: Point) -> float:
        """Counter-clockwise positive."""
        return self.m + (self.point[0] - about[0]) * self.fy - (self.point[1] - about[1]) * self.fx

    def times(self, factor: float) -> "Action":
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
    return [Action(structure.point(load.member, share.at), share.fx, share.fy) for share in shares(structure, load)]


class Share(NamedTuple):
    """A "rectangle" or "triangle" of a distributed load: its height and base, and its resultant at `at`."""

    shape: str
    intensity: float
    base: float
    at: float
    fx: float
    fy: float


def shares(structure: Structure, load: DistributedLoad) -> Iterator[Share]:
    """A trapezium is a rectangle and a triangle; a load that changes sign is two opposite triangles."""
    cos, sin = structure.direction(load.member)
    width = load.end - load.start
    ways = (
        ((1.0, 0.0), load.qx, abs(sin)),
        ((0.0, 1.0), load.qy, abs(cos)),
        ((cos, sin), load.qt, 1),
        ((-sin, cos), load.qn, 1),
    )
    for (x, y), (first, last), projection in ways:
        base = width * (projection if load.projected else 1)
        uniform = min(first, last, key=abs) if first * last > 0 else 0.0
        figures = (
            ("rectangle", uniform, 1 / 2),
            ("triangle", first - uniform, 1 / 3),
            ("triangle", last - uniform, 2 / 3),
        )
        for shape, height, place in figures:
            if total := height * base / (1 if shape == "rectangle" else 2):
                yield Share(shape, height, base, load.start + place * width, total * x, total * y)


def clipped(load: DistributedLoad, start: float, end: float) -> DistributedLoad | None:
    """The part of the load between two distances along its member, if any."""
    start, end = max(start, load.start), min(end, load.end)
    if end - start <= 1e-9 * (load.end - load.start):
        return None
    near, far = ((x - load.start) / (load.end - load.start) for x in (start, end))
    qx, qy, qt, qn = ((a + (b - a) * near, a + (b - a) * far) for a, b in (load.qx, load.qy, load.qt, load.qn))
    return load._replace(start=start, end=end, qx=qx, qy=qy, qt=qt, qn=qn)
