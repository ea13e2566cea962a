"""Equations of equilibrium of a free body: choosing good ones, and writing them out with their numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.model.parts import Point
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.structure import Structure
from strmech.core.text import plain, signed_sum, sub
from strmech.kit.free_bodies.applied_loads import AppliedLoad, applied_loads
from strmech.kit.free_bodies.assembly import Body, Unknown
from strmech.kit.notation import equalities, first_factor, negligible, number, sign_and_rest, with_sign_removed

Known = Mapping[Unknown, float]
"""The values of the unknowns that have been found so far."""

_PARALLEL = 1e-6
"""Two lines of action are taken as parallel if the sine of the angle between them is no more than this."""

_MOST_FORCES_TO_ELIMINATE = 6
"""With more unknown forces on a body, it is not worth searching their directions and crossings for an equation."""


def longest_member_length(structure: Structure) -> float:
    """The length of the longest member, as a float."""
    return max(float(member.length) for member in structure.members.values())


def is_inclined(direction: Point) -> bool:
    """Whether a unit vector is neither horizontal nor vertical."""
    return not any(negligible(cosine, tolerances.SAME_POINT) for cosine in direction)


class Term(NamedTuple):
    """One force or couple in an equation: its name and its value, None if it is unknown, times its `coefficient`.

    `point` and `direction` are where and how it acts if it is positive. `member` is the bar or the loaded member.
    """

    symbol: str
    value: float | None
    coefficient: float
    is_lever_arm: bool
    is_couple: bool
    point: Point
    direction: Point
    member: str | None = None
    load: AppliedLoad | None = None

    @property
    def factor(self) -> str:
        """The lever arm or the direction cosine, with no sign. A cosine of 1 is left out, but not a lever arm of 1."""
        _, text = sign_and_rest(with_sign_removed(self.coefficient))
        return "" if self.is_couple or (text == "1" and not self.is_lever_arm) else text

    def negated(self) -> Term:
        """The term as it stands on the other side of the equation."""
        return self._replace(coefficient=-self.coefficient)

    def _times_factor(self, sign: float, text: str) -> tuple[float, str]:
        factor_sign, _ = sign_and_rest(with_sign_removed(self.coefficient))
        sign_of_term = math.copysign(1, sign) * math.copysign(1, self.coefficient) * math.copysign(1, factor_sign)
        return sign_of_term, f"{text}·{self.factor}" if self.factor else text

    def in_names(self) -> tuple[float, str]:
        """The sign and the text of the term, with the name of its force."""
        return self._times_factor(1, self.symbol)

    def in_sizes(self) -> tuple[float, str]:
        """The same with the value in place of the name. The sign of a negative value goes into that of the term."""
        if self.value is None:
            return self.in_names()
        sign, size = sign_and_rest(self.value)
        return self._times_factor(sign, first_factor(size, self.value) if self.factor else size)

    def in_numbers(self) -> tuple[float, str]:
        """The same with a negative value in brackets, so that the term has the sign that it has with the name."""
        if self.value is not None and sign_and_rest(self.value)[0] < 0:
            return self._times_factor(1, f"({number(self.value)})")
        return self.in_sizes()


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

    @property
    def subscript(self) -> str:
        """The name of the moment centre or of the axis."""
        return plain(self.title).partition("_")[2]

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
        loads = [applied for load in self.body.loads for applied in applied_loads(self.body.structure, load)]
        return [load for load in loads if self.effect(load.action)]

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

    def terms(self, known: Known) -> list[Term]:
        """The terms that are not zero: the unknowns, then the forces that have been found, then the loads."""
        is_moment = self.about is not None
        terms = []
        for unknown, _, (point, fx, fy, m) in self.body.links:
            value = known.get(unknown)
            if unknown in self.coefficients and (value is None or value):
                coefficient = self.coefficients[unknown]
                terms.append(Term(unknown.symbol, value, coefficient, is_moment, bool(m), point, (fx, fy), unknown.bar))
        terms.sort(key=lambda term: term.value is not None)

        for load in self.body.named_loads:
            effect = self.effect(load.action)
            if effect:
                point, fx, fy, m = load.action
                size = load.magnitude
                direction = (fx / size, fy / size)
                member = getattr(load.load, "member", None)
                terms.append(Term(load.symbol, size, effect / size, is_moment, bool(m), point, direction, member, load))
        return terms

    def written(self, known: Known) -> str:
        """The equation on one line: with the names of its forces, and then with the values that are known."""
        terms = self.terms(known)
        in_names = signed_sum(term.in_names() for term in terms)
        in_numbers = signed_sum(term.in_numbers() for term in terms)
        return equalities(self.title, in_names, in_numbers, "0")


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
        if is_inclined((unit_action.fx, unit_action.fy)):
            normal = (-unit_action.fy, unit_action.fx)
            why = f"The axis n is perpendicular to {unknown.symbol}."
            yield Equation(body, sub("ΣF", "n"), along=normal, why=why)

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
            why = f"The lines of action of {first.symbol} and {second.symbol} cross at {node}."
            return replace(equation, why=why)

    x = number(zero_if_noise(centre[0], noise))
    y = number(zero_if_noise(centre[1], noise))
    label = "O′" if "O" in structure.nodes else "O"
    why = f"{label} is the point ({x}, {y}), where the lines of action of {first.symbol} and {second.symbol} cross."
    return Equation(body, sub("ΣM", label), about=centre, why=why)
