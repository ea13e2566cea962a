"""Loads as the forces and couples that enter an equation of equilibrium."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model.curves import Arc, root_by_bisection
from strmech.core.model.loads import NO_LOAD, DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Point
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.curved_member import intensity
from strmech.core.statics.layout import Array

if TYPE_CHECKING:
    from strmech.core.structure import Structure

_COMPONENTS = ("qx", "qy", "qt", "qn")
"""The intensities of a distributed load: along global x and y, and along and across the member."""

_PROJECTED_ON = {"qx": "y", "qy": "x"}
"""A projected qx is given per unit of height, and a projected qy per unit of horizontal distance."""

_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(12)
"""Gauss's rule on the interval from −1 to 1."""


class Action(NamedTuple):
    """A force at a point, and a couple."""

    point: Point
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0

    def moment(self, about: Point) -> float:
        """The moment about a point, counter-clockwise positive."""
        dx = self.point[0] - about[0]
        dy = self.point[1] - about[1]
        return self.m + dx * self.fy - dy * self.fx

    def times(self, factor: float) -> Action:
        """The force and the couple multiplied by a factor, at the same point."""
        return Action(self.point, self.fx * factor, self.fy * factor, self.m * factor)


def resultants(structure: Structure, load: Load) -> list[Action]:
    """Forces and couples statically equal to a load; none for temperature, lack of fit or settlement.

    A distributed load gives one force for each rectangle or triangle that a student would cut it into.
    """
    if isinstance(load, NodeLoad):
        return [Action(structure.nodes[load.node], load.fx, load.fy, load.m)]
    if isinstance(load, PointLoad):
        return [Action(structure.point(load.member, load.at), load.fx, load.fy, load.m)]
    if not isinstance(load, DistributedLoad):
        return []
    return [share.action(structure, load.member) for share in load_parts(structure, load)]


class LoadPart(NamedTuple):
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
        """The resultant, at its point on the member."""
        return Action(structure.point(member, self.at), self.fx, self.fy, self.m)


def load_parts(structure: Structure, load: DistributedLoad) -> Iterator[LoadPart]:
    """The load cut into rectangles and triangles, one component after another."""
    arc = structure.members[load.member].arc
    cos, sin = structure.direction(load.member)
    directions = {"qx": (1, 0), "qy": (0, 1), "qt": (cos, sin), "qn": (-sin, cos)}
    for key, direction in directions.items():
        axis = _PROJECTED_ON.get(key) if load.projected else None
        if arc is None:
            base = load.end - load.start
            if axis:
                base = base * abs(cos if axis == "x" else sin)
            yield from _rectangle_and_triangles(getattr(load, key), direction, load.start, load.end, base)
        elif axis and not _doubles_back(arc, axis):
            # The load is linear over the projection of the arc. So it is cut up there, and each part is carried back.
            start = arc.travel(axis, load.start)
            end = arc.travel(axis, load.end)
            for share in _rectangle_and_triangles(getattr(load, key), direction, start, end, end - start):
                yield share._replace(at=arc.length_at_projection(axis, share.at))
        elif any(getattr(load, key)):
            yield _resultant_on_arc(arc, load, key)


def _doubles_back(arc: Arc, axis: str) -> bool:
    """Whether the coordinate "x" or "y" has a turning point besides the two ends."""
    return len(arc.turning_points[axis]) > 2


def _rectangle_and_triangles(
    intensities: tuple[float, float], direction: Point, start: float, end: float, base: float
) -> Iterator[LoadPart]:
    """A trapezium is a rectangle and a triangle; a load that changes sign is two opposite triangles."""
    first, last = intensities
    uniform = min(first, last, key=abs) if first * last > 0 else 0.0
    # Each figure's shape, its height, and the place of its centroid as a fraction of the base.
    figures = (
        ("rectangle", uniform, 1 / 2),
        ("triangle", first - uniform, 1 / 3),
        ("triangle", last - uniform, 2 / 3),
    )
    x, y = direction
    for shape, height, centroid in figures:
        area = height * base / (1 if shape == "rectangle" else 2)
        if area:
            at = start + centroid * (end - start)
            yield LoadPart(shape, height, base, at, fx=area * x, fy=area * y)


def _resultant_on_arc(arc: Arc, load: DistributedLoad, key: str) -> LoadPart:
    """One component of the load, placed where its line of action meets the arc, or else at its middle with a couple."""
    points, forces = _gauss_forces(arc, load, key)

    def moment_about(s: float) -> float:
        arms = points - arc.point(s)
        # With vectors as complex numbers, the cross product r × F is the imaginary part of conj(r)·F.
        return float((arms.conj() * forces).imag.sum())

    resultant = complex(forces.sum())
    noise = 10 * tolerances.ROUNDING * float(np.abs(forces).sum())
    fx = zero_if_noise(resultant.real, noise)
    fy = zero_if_noise(resultant.imag, noise)

    about_end = moment_about(load.end)
    line_of_action_meets_arc = (fx or fy) and moment_about(load.start) * about_end < 0
    if line_of_action_meets_arc:
        # The factor `about_end` makes the function a rising one, as the bisection needs.
        at = root_by_bisection(lambda s: moment_about(s) * about_end, load.start, load.end)
        couple = 0.0
    else:
        at = (load.start + load.end) / 2
        couple = moment_about(at)
    peak_intensity = max(getattr(load, key), key=abs)
    return LoadPart("load", peak_intensity, load.end - load.start, at, fx, fy, couple)


def _gauss_forces(arc: Arc, load: DistributedLoad, key: str) -> tuple[Array, Array]:
    """One component of the load as many small forces, by Gauss's rule: their points x + iy, and their fx + i·fy."""
    other_components: dict[str, Any] = {other: NO_LOAD for other in _COMPONENTS if other != key}
    component = load._replace(**other_components)

    # The rule is applied to each panel on which the arc and the load are smooth.
    stops = {*arc.edges, *arc.turning_points["x"], *arc.turning_points["y"]}
    stops_under_load = sorted(s for s in stops if load.start < s < load.end)
    edges = np.array([load.start, *stops_under_load, load.end])
    widths = np.diff(edges)[:, None]
    s = edges[:-1, None] + widths * (_GAUSS_POINTS + 1) / 2  # [panel, Gauss point]

    forces = intensity(arc, component, s, arc.tangents(s)) * widths * _GAUSS_WEIGHTS / 2
    points = np.array([arc.point(position) for position in s.ravel().tolist()])
    return points, forces.ravel()


def load_between(structure: Structure, load: DistributedLoad, start: float, end: float) -> DistributedLoad | None:
    """The part of the load between two distances along its member, if any."""
    start = max(start, load.start)
    end = min(end, load.end)
    if end - start <= tolerances.SAME_POINT * (load.end - load.start):
        return None
    arc = structure.members[load.member].arc
    intensities: dict[str, Any] = {}
    for key in _COMPONENTS:
        first, last = getattr(load, key)
        at_start = first + (last - first) * load.share(key, start, arc)
        at_end = first + (last - first) * load.share(key, end, arc)
        intensities[key] = (at_start, at_end)
    return load._replace(start=start, end=end, **intensities)
