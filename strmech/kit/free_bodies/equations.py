"""Equations of equilibrium of a free body: choosing good ones, and writing them out with their numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad
from strmech.core.model.parts import Point
from strmech.core.rounding import is_exact, net_sum, zero_if_noise
from strmech.core.statics.actions import Action, LoadPart, resultants
from strmech.core.structure import Structure
from strmech.core.text import signed_sum, sub
from strmech.kit.free_bodies.assembly import Body, Unknown
from strmech.kit.free_bodies.exact_or_float import load_parts
from strmech.kit.notation import first_factor, negligible, number, sign_and_rest, with_sign_removed

Known = Mapping[Unknown, float]
"""The values of the unknowns that have been found so far."""

_PARALLEL = 1e-6
"""Two lines of action are taken as parallel if the sine of the angle between them is no more than this."""

_MOST_FORCES_TO_ELIMINATE = 6
"""With more unknown forces on a body, it is not worth searching their directions and crossings for an equation."""


def longest_member_length(structure: Structure) -> float:
    """The length of the longest member, as a float."""
    return max(float(member.length) for member in structure.members.values())


def resultant_magnitude(share: LoadPart) -> float:
    """The size of the resultant of one part of a distributed load."""
    if not is_exact(share.base):
        return math.hypot(share.fx, share.fy)
    # The area of the figure is the same, and needs no square root.
    height_times_base = with_sign_removed(share.intensity) * share.base
    return height_times_base if share.shape == "rectangle" else height_times_base / 2


class AppliedLoad(NamedTuple):
    """A single force or couple, and its size."""

    action: Action
    magnitude: float


@dataclass(frozen=True, eq=False)
class Equation:
    """The sum of the moments `about` a point, or else of the forces `along` a unit vector, is zero.

    `title` is the name of the sum, such as ΣM_A. `why` is a sentence that explains an unusual point or axis.
    """

    body: Body
    title: str
    about: Point | None = None
    along: Point = (0.0, 0.0)
    why: str = ""

    @cached_property
    def unit(self) -> float:
        """A length for a sum of moments and 1 for a sum of forces. Divided by it, the two are comparable."""
        return 1.0 if self.about is None else longest_member_length(self.body.structure)

    def effect(self, action: Action) -> float:
        """What the action adds to the sum: its component along the axis, or its counter-clockwise moment."""
        noise = tolerances.SAME_POINT * self.unit * math.hypot(action.fx, action.fy)
        if self.about is None:
            component = action.fx * self.along[0] + action.fy * self.along[1]
            return zero_if_noise(component, noise)
        moment_of_force = action._replace(m=0).moment(self.about)
        return zero_if_noise(moment_of_force, noise) + action.m

    @cached_property
    def coefficients(self) -> dict[Unknown, float]:
        """The coefficient of each unknown that enters the equation. None of them is zero."""
        coefficients = {}
        for unknown, _, unit_action in self.body.links:
            coefficient = self.effect(unit_action)
            if coefficient:
                coefficients[unknown] = coefficient
        return coefficients

    @cached_property
    def loads(self) -> list[AppliedLoad]:
        """The loads that enter the equation, each a force or a couple. A concentrated force is split along x and y."""
        structure = self.body.structure
        loads = []
        for load in self.body.loads:
            if isinstance(load, DistributedLoad):
                for share in load_parts(structure, load):
                    point, fx, fy, m = share.action(structure, load.member)
                    loads.append(AppliedLoad(Action(point, fx, fy), resultant_magnitude(share)))
                    loads.append(AppliedLoad(Action(point, m=m), with_sign_removed(m)))
            else:
                for point, fx, fy, m in resultants(structure, load):
                    loads.append(AppliedLoad(Action(point, fx=fx), with_sign_removed(fx)))
                    loads.append(AppliedLoad(Action(point, fy=fy), with_sign_removed(fy)))
                    loads.append(AppliedLoad(Action(point, m=m), with_sign_removed(m)))
        return [load for load in loads if load.magnitude and self.effect(load.action)]

    def constant(self, known: Known) -> float:
        """The sum of the terms that are numbers: those of the loads, and of the unknowns already found."""
        terms = [self.effect(load.action) for load in self.loads]
        for unknown, coefficient in self.coefficients.items():
            if unknown in known:
                terms.append(coefficient * known[unknown])
        return net_sum(terms)

    def solve_for(self, unknown: Unknown, known: Known) -> float:
        """The value of the one unknown that is left in the equation."""
        # Adding zero turns −0.0 into 0.0.
        return -self.constant(known) / self.coefficients[unknown] + 0.0

    def written(self, known: Known) -> str:
        """The equation as text: the unknowns by symbol, then known forces and loads as magnitude times lever arm."""
        terms = []
        for unknown, coefficient in self.coefficients.items():
            if unknown not in known:
                terms.append(self._product(1, unknown.symbol, coefficient, is_couple=unknown.is_couple))
        for unknown, coefficient in self.coefficients.items():
            value = known.get(unknown)
            if value:
                terms.append(self._known_term(value, coefficient, is_couple=unknown.is_couple))
        for action, magnitude in self.loads:
            coefficient = self.effect(action) / magnitude
            terms.append(self._known_term(magnitude, coefficient, is_couple=action.m != 0))
        return f"{self.title} = {signed_sum(terms)} = 0"

    def _known_term(self, value: float, coefficient: float, *, is_couple: bool) -> tuple[float, str]:
        """The sign and the text of a force or couple whose value is known, times its coefficient."""
        sign, force = sign_and_rest(value)
        return self._product(sign, force, coefficient, is_couple=is_couple, value=value)

    def _product(
        self, sign: float, force: str, coefficient: float, *, is_couple: bool, value: float = 0.0
    ) -> tuple[float, str]:
        """The sign and the text of a force times its lever arm or direction cosine. A lever arm of 1 is written."""
        sign_of_term = sign * math.copysign(1, coefficient)
        _, factor = sign_and_rest(with_sign_removed(coefficient))
        if is_couple or (self.about is None and factor == "1"):
            return sign_of_term, force
        return sign_of_term, f"{first_factor(force, value)}·{factor}"


def force_sum(body: Body, axis: str) -> Equation:
    """ΣF = 0 along the axis "x" or "y"."""
    direction = (1.0, 0.0) if axis == "x" else (0.0, 1.0)
    return Equation(body, sub("ΣF", axis), along=direction)


def moment_sum(body: Body, node: str) -> Equation:
    """ΣM = 0 about a node."""
    return Equation(body, sub("ΣM", node), about=body.structure.nodes[node])


def _has_moment_equation(body: Body) -> bool:
    """Every body has one but a lone hinge, whose forces all pass through one point."""
    is_lone_joint = not body.members and len(body.nodes) == 1
    return not is_lone_joint or any(unknown.is_couple for unknown in body.unknowns)


def independent_equations(body: Body) -> list[Equation]:
    """A full set of independent equations: ΣF along x, ΣF along y and, but for a lone hinge, ΣM about a node."""
    equations = [force_sum(body, "x"), force_sum(body, "y")]
    if _has_moment_equation(body):
        touched_nodes = body.nodes | {place.node for _, place, _ in body.links}
        first_node = next(node for node in body.structure.nodes if node in touched_nodes)
        equations.append(moment_sum(body, first_node))
    return equations


def candidate_equations(body: Body, known: Known) -> Iterator[Equation]:
    """The equations worth trying: the usual ones first, then those chosen so that some unknowns drop out."""
    yield force_sum(body, "x")
    if _has_moment_equation(body):
        for node in dict.fromkeys(place.node for _, place, _ in body.links):
            yield moment_sum(body, node)
    yield force_sum(body, "y")
    yield from _eliminating_equations(body, known)


def _eliminating_equations(body: Body, known: Known) -> Iterator[Equation]:
    """ΣF perpendicular to each inclined unknown force, then ΣM about each point where two unknown forces cross."""
    forces = []
    for unknown, _, unit_action in body.links:
        if unknown not in known and not unknown.is_couple:
            forces.append((unknown, unit_action))
    if len(forces) > _MOST_FORCES_TO_ELIMINATE:
        return

    for unknown, unit_action in forces:
        is_inclined = not any(negligible(cosine, tolerances.SAME_POINT) for cosine in (unit_action.fx, unit_action.fy))
        if is_inclined:
            normal = (-unit_action.fy, unit_action.fx)
            yield Equation(body, sub("ΣF", "n"), along=normal, why=f"Axis n is at right angles to {unknown.symbol}.")

    if _has_moment_equation(body):
        for (first, first_action), (second, second_action) in combinations(forces, 2):
            moment_centre = crossing(first_action, second_action)
            if moment_centre is not None:
                yield _moment_sum_at_crossing(body, moment_centre, first, second)


def crossing(first: Action, second: Action) -> Point | None:
    """The point where the lines of action of two unit forces cross, or None if they are parallel."""
    sine = first.fx * second.fy - first.fy * second.fx
    if negligible(sine, _PARALLEL):
        return None
    x1, y1 = first.point
    x2, y2 = second.point
    distance_along_first = ((x2 - x1) * second.fy - (y2 - y1) * second.fx) / sine
    return x1 + distance_along_first * first.fx, y1 + distance_along_first * first.fy


def _moment_sum_at_crossing(body: Body, centre: Point, first: Unknown, second: Unknown) -> Equation:
    """ΣM about the point where two unknown forces cross. It is named after the node there, or else called O."""
    structure = body.structure
    noise = tolerances.SAME_POINT * longest_member_length(structure)
    for node, point in structure.nodes.items():
        if negligible(point[0] - centre[0], noise) and negligible(point[1] - centre[1], noise):
            equation = moment_sum(body, node)
            is_on_body = node in body.nodes or any(node in structure.members[name].nodes for name in body.members)
            if is_on_body:
                return equation
            return replace(equation, why=f"The lines of {first.symbol} and {second.symbol} cross at {node}.")

    x = number(zero_if_noise(centre[0], noise))
    y = number(zero_if_noise(centre[1], noise))
    label = "O′" if "O" in structure.nodes else "O"
    why = f"{label} is the point ({x}, {y}), where the lines of {first.symbol} and {second.symbol} cross."
    return Equation(body, sub("ΣM", label), about=centre, why=why)
