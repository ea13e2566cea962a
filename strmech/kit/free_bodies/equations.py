"""Equations of equilibrium of a free body: choosing good ones, and writing them out with their numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad
from strmech.core.model.parts import Point
from strmech.core.statics.actions import Action, resultants
from strmech.core.structure import Structure
from strmech.core.text import number, signed_sum, sub
from strmech.kit.free_bodies.assembly import Body, Unknown

Known = Mapping[Unknown, float]
_SMALL = 10 * tolerances.RANK


def size_of(structure: Structure) -> float:
    return max(member.length for member in structure.members.values())


@dataclass(frozen=True, eq=False)
class Equation:
    """The sum of moments `about` a point, or of projections `along` a unit vector. `why` explains an odd choice."""

    body: Body
    title: str
    about: Point | None = None
    along: Point = (0.0, 0.0)
    why: str = ""

    @cached_property
    def unit(self) -> float:
        """A length for moments and 1 for projections, to make the two comparable."""
        return 1.0 if self.about is None else size_of(self.body.structure)

    def effect(self, action: Action) -> float:
        if self.about is None:
            value = action.fx * self.along[0] + action.fy * self.along[1]
        else:
            value = action._replace(m=0).moment(self.about)
        if abs(value) <= _SMALL * self.unit * math.hypot(action.fx, action.fy):
            value = 0.0
        return value + (0 if self.about is None else action.m)

    @cached_property
    def coefficients(self) -> dict[Unknown, float]:
        return {unknown: value for unknown, _, action in self.body.links if (value := self.effect(action))}

    @cached_property
    def loads(self) -> list[Action]:
        """The loads as single forces and couples; a concentrated one is split into its components."""
        found = []
        for load in self.body.loads:
            for a in resultants(self.body.structure, load):
                parts = [Action(a.point, fx=a.fx), Action(a.point, fy=a.fy), Action(a.point, m=a.m)]
                found += [a._replace(m=0), parts[2]] if isinstance(load, DistributedLoad) else parts
        return [action for action in found if self.effect(action)]

    def constant(self, known: Known) -> float:
        """The sum of all that is known, with what is only rounding error dropped."""
        terms = [*map(self.effect, self.loads), *(c * known[u] for u, c in self.coefficients.items() if u in known)]
        total = math.fsum(terms)
        return 0.0 if abs(total) <= 1e-11 * sum(map(abs, terms)) else total

    def written(self, known: Known) -> str:
        """Unknowns by symbol, then known forces and loads as size times lever arm."""
        terms = [
            (c, self._times(u.symbol, c, couple=u.is_couple)) for u, c in self.coefficients.items() if u not in known
        ]
        for unknown, c in self.coefficients.items():
            if value := known.get(unknown):
                terms.append((c * value, self._times(number(abs(value)), c, couple=unknown.is_couple)))
        for action in self.loads:
            size, effect = abs(action.m) or math.hypot(action.fx, action.fy), self.effect(action)
            terms.append((effect, self._times(number(size), effect / size, couple=bool(action.m))))
        return f"{self.title} = {signed_sum(terms)} = 0"

    def _times(self, force: str, coefficient: float, *, couple: bool) -> str:
        bare = couple or (self.about is None and number(abs(coefficient)) == "1")
        return force if bare else f"{force}·{number(abs(coefficient))}"


def projection(body: Body, axis: str) -> Equation:
    return Equation(body, sub("ΣF", axis), along=(1.0, 0.0) if axis == "x" else (0.0, 1.0))


def moments(body: Body, node: str) -> Equation:
    return Equation(body, sub("ΣM", node), about=body.structure.nodes[node])


def is_point(body: Body) -> bool:
    """Whether the body is a bare hinge, which has no equation of moments."""
    return not body.members and len(body.nodes) == 1 and not any(unknown.is_couple for unknown in body.unknowns)


def basic(body: Body) -> list[Equation]:
    """A full set of independent equations."""
    node = next(
        node for node in body.structure.nodes if node in body.nodes or any(p.node == node for _, p, _ in body.links)
    )
    return [projection(body, "x"), projection(body, "y"), *[moments(body, node)] * (not is_point(body))]


def candidates(body: Body, known: Known) -> Iterator[Equation]:
    """The usual equations first; then those aimed at losing unknowns, about crossings and across directions."""
    yield projection(body, "x")
    if not is_point(body):
        yield from (moments(body, node) for node in dict.fromkeys(place.node for _, place, _ in body.links))
    yield projection(body, "y")
    forces = [(u, action) for u, _, action in body.links if u not in known and not u.is_couple]
    if len(forces) > 6:
        return
    for unknown, action in forces:
        if min(abs(action.fx), abs(action.fy)) > _SMALL:
            why = f"Axis n is at right angles to {unknown.symbol}."
            yield Equation(body, sub("ΣF", "n"), along=(-action.fy, action.fx), why=why)
    for (one, a), (other, b) in combinations(forces, 2) if not is_point(body) else ():
        if abs(turn := a.fx * b.fy - a.fy * b.fx) > 1e-6:
            reach = ((b.point[0] - a.point[0]) * b.fy - (b.point[1] - a.point[1]) * b.fx) / turn
            yield _about_crossing(body, (a.point[0] + reach * a.fx, a.point[1] + reach * a.fy), one, other)


def _about_crossing(body: Body, point: Point, one: Unknown, other: Unknown) -> Equation:
    near = _SMALL * size_of(body.structure)
    for node, place in body.structure.nodes.items():
        if math.dist(place, point) < near:
            own = node in body.nodes or any(node in body.structure.members[name].nodes for name in body.members)
            why = f"The lines of {one.symbol} and {other.symbol} cross at {node}."
            return replace(moments(body, node), why="" if own else why)
    x, y = (number(value if abs(value) > near else 0) for value in point)
    label = "O′" if "O" in body.structure.nodes else "O"
    why = f"{label} is the point ({x}, {y}), where the lines of {one.symbol} and {other.symbol} cross."
    return Equation(body, sub("ΣM", label), about=point, why=why)
