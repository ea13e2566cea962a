"""A continuous beam as a row of simple spans, and the three-moment equations that join them.

Positions are x, and a sagging moment is positive, whichever way the members are drawn.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import ground_movement
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import Misfit, SupportMovement, Temperature
from strmech.core.model.parts import HINGED, RIGID, Support
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure

_INSTEAD = "Use worked.force_method.solve(structure), which takes any structure."


class BeamSegment(NamedTuple):
    """A member seen from left to right; `sense` is −1 if it is drawn the other way."""

    member: str
    left: str
    right: str
    start: float
    end: float
    sense: int
    EI: float
    GA: float | None
    curvature: float

    def sagging(self, result: Result) -> Piecewise:
        ends = (self.start, self.end)[:: self.sense]
        return result.diagram("M", self.member).mapped(*ends) * self.sense

    def at_nodes(self, result: Result) -> tuple[float, float]:
        """The sagging moments against its left and right nodes."""
        left, right = (forces.M * self.sense for forces in result.end_forces(self.member)[:: self.sense])
        return left, right


@dataclass(frozen=True)
class SimpleSpan:
    """The beam between two supports. `M0` is its moment as a simple span, and `tilt` the turn of its chord."""

    stretches: tuple[BeamSegment, ...]
    M0: Piecewise
    tilt: float

    @property
    def nodes(self) -> tuple[str, str]:
        return self.stretches[0].left, self.stretches[-1].right

    @property
    def length(self) -> float:
        return self.stretches[-1].end - self.stretches[0].start

    @property
    def prismatic(self) -> bool:
        """Whether it has one EI and no shear strain, so that the tables apply."""
        return all((part.EI, part.GA) == (self.stretches[0].EI, None) for part in self.stretches)

    def line(self, left: float, right: float) -> Piecewise:
        """The moment diagram of these two end moments alone."""
        ends = self.stretches[0].start, self.stretches[-1].end
        return Piecewise(ends, ((left, (right - left) / self.length),), 1e-12 * max(abs(left), abs(right)))

    def unit(self, end: int) -> Piecewise:
        return self.line(1 - end, end)

    def shear_work(self, first: Piecewise, second: Piecewise) -> float:
        product = first.derivative() * second.derivative()
        return sum(product.area(part.start, part.end) / part.GA for part in self.stretches if part.GA)

    def _work(self, first: Piecewise, second: Piecewise) -> float:
        product = first * second
        bending = sum(product.area(part.start, part.end) / part.EI for part in self.stretches)
        return bending + self.shear_work(first, second)

    def flexibility(self, end: int, cause: int) -> float:
        """The slope at one end (0 is the left) under a unit moment at an end."""
        return self._work(self.unit(end), self.unit(cause))

    def slope(self, end: int) -> float:
        """The slope at an end under the span's loads and heating, positive when the span sags."""
        heat = sum(part.curvature * self.unit(end).area(part.start, part.end) for part in self.stretches)
        return self._work(self.unit(end), self.M0) + heat


class Joint(NamedTuple):
    """A moment at a support, shared by the span ends in `ends`, each the index of a span and 0 or 1.

    At a clamp, each side has a joint of its own, and `turn` is the clamp's rotation. Statics may make it `known`.
    """

    node: str
    label: str
    ends: tuple[tuple[int, int], ...]
    known: float | None = None
    turn: float | None = None


class Give(NamedTuple):
    """A place where the beam yields: a spring sinks ("s") or turns ("φ"), or a hinge kinks ("γ").

    The force there is `simple` plus each support moment times its factor. The yield is `flexibility` times that force;
    a plain hinge has no flexibility, and its force is zero instead. By virtual work, a unit yield adds each factor to
    the end slopes at that support.
    """

    kind: str
    label: str
    simple: float
    factors: tuple[tuple[Joint, float], ...]
    flexibility: float | None


class ContinuousBeam:
    """`primary` is the solved row of simple spans, with their overhangs."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.stretches = structure, _stretches(structure)
        nodes = [self.stretches[0].left, *(part.right for part in self.stretches)]
        _require_plain(structure)
        structure.kinematics().require_rigid()
        self.supports = [node for node in nodes if node in structure.supports]
        self._hinges = list(self._inner_hinges(nodes))
        plain = sum(not stiffness for *_, stiffness in self._hinges)
        if len(self.supports) + sum(map(self.is_clamp, self.supports)) - plain < 3:
            raise ModelError(
                "Three moments: statics alone gives every moment of this beam, so there is no equation to write. "
                "Use worked.reactions(structure)."
            )
        groups = [self.stretches[nodes.index(a) : nodes.index(b)] for a, b in pairwise(self.supports)]
        self.primary = solve(self._hinged([group[-1] for group in groups[:-1]]))
        # What the primary system already has at each span's ends: overhangs' moments, and couples on the supports.
        self._present = [(g[0].at_nodes(self.primary)[0], g[-1].at_nodes(self.primary)[1]) for g in groups]
        self.joints = self._joints()
        self._joint_at = {end: i for i, joint in enumerate(self.joints) for end in joint.ends}
        self.spans = [self._span(i, tuple(group)) for i, group in enumerate(groups)]
        self.gives = [*self._springs(), *(self._kink(*hinge) for hinge in self._hinges)]

    def is_clamp(self, node: str) -> bool:
        """Whether a support, rigid or elastic, resists turning there."""
        return any(link.kind == "m" for link in self.structure.supports.get(node, Support()).links)

    def _inner_hinges(self, nodes: list[str]) -> Iterator[tuple[BeamSegment, int, float | None]]:
        """Each hinge that breaks the beam: its member, the end of it (0 is the left), and any stiffness."""
        first, last = (nodes.index(self.supports[i]) for i in (0, -1))
        seen = set()
        for i, part in enumerate(self.stretches[first:last], first):
            member = self.structure.members[part.member]
            for end in (0, 1):
                node = nodes[i + end]
                own = member.nodes.index(node)
                if stiffness := member.elastic_hinges[own]:
                    yield part, end, stiffness
                elif member.releases[own] and (self.is_clamp(node) or (first < i + end < last and node not in seen)):
                    seen.add(node)
                    yield part, end, None

    def _hinged(self, before_supports: list[BeamSegment]) -> Structure:
        members = dict(self.structure.members)
        xs = [self.structure.nodes[node][0] for node in self.supports]
        for part in (part for part in self.stretches if xs[0] <= part.start < xs[-1]):
            members[part.member] = members[part.member]._replace(releases=(RIGID, RIGID), elastic_hinges=(None, None))
        for part in before_supports:
            start, end = members[part.member].releases
            releases = (start, HINGED) if part.sense > 0 else (HINGED, end)
            members[part.member] = members[part.member]._replace(releases=releases)
        supports = {node: Support("roller" if i else "pin") for i, node in enumerate(self.supports)}
        forces = tuple(x for x in self.structure.loads if not isinstance(x, SupportMovement | Temperature | Misfit))
        return replace(self.structure, members=members, supports=supports, loads=forces, title="")

    def _joints(self) -> list[Joint]:
        joints = []
        for i, node in enumerate(self.supports):
            ends = tuple((span, end) for span, end in ((i - 1, 1), (i, 0)) if 0 <= span < len(self._present))
            if self.is_clamp(node):
                turn, sides = float(ground_movement(self.structure, node)[2]), (",left", ",right")
                joints += [Joint(node, node + side * (len(ends) - 1), (e,), turn=turn) for e, side in zip(ends, sides)]
            else:
                joints.append(Joint(node, node, ends, None if ends[1:] else self._present[ends[0][0]][ends[0][1]]))
        return joints

    def _counted(self, index: int) -> tuple[float, float]:
        """The primary system's end moments that belong to a joint. A couple on an inner support is a load instead."""
        left, right = (self._present[index][end] * (len(self.joint(index, end).ends) == 1) for end in (0, 1))
        return left, right

    def _span(self, index: int, parts: tuple[BeamSegment, ...]) -> SimpleSpan:
        whole = Piecewise.joined([part.sagging(self.primary) for part in parts], [part.start for part in parts])
        left, right = (float(ground_movement(self.structure, node)[1]) for node in (parts[0].left, parts[-1].right))
        span = SimpleSpan(parts, whole, (right - left) / (parts[-1].end - parts[0].start))
        return replace(span, M0=whole - span.line(*self._counted(index)))

    def _give(
        self, kind: str, label: str, present: float, shares: Mapping[tuple[int, int], float], stiffness: float | None
    ) -> Give:
        """From a force in the primary system, and its change with a unit moment at each span end."""
        factors: dict[Joint, float] = {}
        for (index, end), share in shares.items():
            present -= share * self._counted(index)[end]
            factors[self.joint(index, end)] = factors.get(self.joint(index, end), 0.0) + share
        simple = present * (abs(present) > 10 * tolerances.ROUNDING * self.primary.force_scale)
        terms = tuple((joint, factor) for joint, factor in factors.items() if factor)
        return Give(kind, label, simple, terms, 1 / stiffness if stiffness else None)

    def _springs(self) -> Iterator[Give]:
        for node in self.supports:
            support, ends = self.structure.supports[node], self._beside(node)
            if support.ky:
                shares = {(i, e): (-1 if e == end else 1) / self.spans[i].length for i, end in ends for e in (0, 1)}
                yield self._give("s", node, self.primary.reaction(node).fy, shares, support.ky)
            if support.kr:
                yield self._give("φ", node, 0.0, {(i, end): 1 if end else -1 for i, end in ends}, support.kr)

    def _kink(self, part: BeamSegment, end: int, stiffness: float | None) -> Give:
        index, span = next((i, span) for i, span in enumerate(self.spans) if part in span.stretches)
        node = (part.left, part.right)[end]
        share = ((part.start, part.end)[end] - span.stretches[0].start) / span.length
        twice = sum((other.left, other.right)[side] == node for other, side, _ in self._hinges) > 1
        label = node + (",right", ",left")[end] * twice
        shares = {(index, 0): 1 - share, (index, 1): share}
        return self._give("γ", label, part.at_nodes(self.primary)[end], shares, stiffness)

    def joint(self, span: int, end: int) -> Joint:
        return self.joints[self._joint_at[span, end]]

    def kink(self, joint: Joint) -> float:
        """How far support movement turns the chord, or clamp, after a joint against the one before it."""
        return sum((self.spans[i].tilt - (joint.turn or 0.0)) * (-1 if end else 1) for i, end in joint.ends)

    def equation(self, joint: Joint) -> tuple[dict[Joint, float], float]:
        """The factor of each moment in this joint's equation, and its right-hand side."""
        factors: dict[Joint, float] = {}
        for index, end in joint.ends:
            for cause in (0, 1):
                other = self.joint(index, cause)
                factors[other] = factors.get(other, 0.0) + 6 * self.spans[index].flexibility(end, cause)
        return factors, 6 * (self.kink(joint) - sum(self.spans[index].slope(end) for index, end in joint.ends))

    @cached_property
    def _solution(self) -> list[float]:
        """The moment at each joint, and then the yield of each give."""
        count = len(self.joints)
        matrix, right = np.eye(count + len(self.gives)), [joint.known or 0.0 for joint in self.joints]
        for i, give in enumerate(self.gives, count):
            matrix[i, :count] = [dict(give.factors).get(joint, 0.0) for joint in self.joints]
            matrix[i, i] = -1 / give.flexibility if give.flexibility else 0.0
            right.append(-give.simple)
        for i, joint in enumerate(self.joints):
            if joint.known is None:
                factors, load = self.equation(joint)
                row = [*(factors.get(other, 0.0) for other in self.joints), *(6 * matrix[count:, i])]
                matrix[i], right[i] = np.divide(row, factors[joint]), load / factors[joint]
        found = np.linalg.solve(matrix, right)
        for part in (found[:count], found[count:]):
            part[abs(part) <= 1e-12 * abs(part).max(initial=0)] = 0.0
        return found.tolist()

    @cached_property
    def moments(self) -> Mapping[Joint, float]:
        return dict(zip(self.joints, self._solution))

    @property
    def yields(self) -> Mapping[Give, float]:
        return dict(zip(self.gives, self._solution[len(self.joints) :]))

    def end_moments(self, span: int) -> tuple[float, float]:
        return self.moments[self.joint(span, 0)], self.moments[self.joint(span, 1)]

    def _beside(self, node: str) -> list[tuple[int, int]]:
        return [end for joint in self.joints if joint.node == node for end in joint.ends]

    def reaction_terms(self, node: str) -> tuple[float, list[tuple[float, float, float]]]:
        """The reaction of the simple spans and any overhang; and each span's far moment, near moment and length."""
        simple, terms = self.primary.reaction(node).fy, []
        for index, end in self._beside(node):
            counted, final, length = self._counted(index), self.end_moments(index), self.spans[index].length
            simple -= (counted[1 - end] - counted[end]) / length
            terms.append((final[1 - end], final[end], length))
        return simple * (abs(simple) > 10 * tolerances.ROUNDING * self.primary.force_scale), terms

    def reaction(self, node: str) -> float:
        simple, terms = self.reaction_terms(node)
        return simple + sum((far - near) / length for far, near, length in terms)

    def couple(self, node: str) -> float:
        """The counter-clockwise couple of a clamp."""
        return sum((self.end_moments(i)[e] - self._counted(i)[e]) * (1 if e else -1) for i, e in self._beside(node))

    def diagrams(self, *, simple: bool = False) -> dict[str, Piecewise]:
        """Each member's M in its own axes: the final one, or with `simple` that of the separate spans."""
        found = {name: self.primary.diagram("M", name) for name in self.structure.members}
        for index, span in enumerate(self.spans):
            ends = (0.0, 0.0) if simple else self.end_moments(index)
            added = span.line(*ends) - span.line(*self._counted(index))
            for part in span.stretches:
                first, last = (added(x) * part.sense for x in (part.start, part.end)[:: part.sense])
                length = self.structure.members[part.member].length
                found[part.member] += Piecewise((0.0, length), ((first, (last - first) / length),), added.noise)
        return found


def _stretches(structure: Structure) -> list[BeamSegment]:
    found, level = [], next(iter(structure.nodes.values()))[1]
    for name, member in structure.members.items():
        (x0, y0), (x1, y1) = (structure.nodes[node] for node in member.nodes)
        if member.arc or max(abs(y0 - level), abs(y1 - level)) > tolerances.ROUNDING * member.length:
            raise ModelError(f"Three moments: member {name} is not part of one straight, level beam. {_INSTEAD}")
        sense = 1 if x1 > x0 else -1
        heat = sum(x.curvature for x in structure.loads if isinstance(x, Temperature) and x.member == name)
        left, right = member.nodes[::sense]
        found.append(
            BeamSegment(name, left, right, min(x0, x1), max(x0, x1), sense, member.EI, member.GA, heat * sense)
        )
    found.sort(key=lambda part: part.start)
    for one, other in pairwise(found):
        if one.right != other.left:
            raise ModelError(f"Three moments: members {one.member} and {other.member} are not end to end. {_INSTEAD}")
    return found


def _require_plain(structure: Structure) -> None:
    """Every support holds the beam up, and no member slides on another."""
    for node, support in structure.supports.items():
        kinds = {link.kind for link in support.links}
        if "fy" not in kinds or "R" in kinds:
            raise ModelError(
                f"Three moments: the support at {node} is no pin, level roller, clamp or vertical spring. {_INSTEAD}"
            )
    for name, member in structure.members.items():
        for node, released in zip(member.nodes, member.releases):
            if released - HINGED:
                raise ModelError(f"Three moments: member {name} has a sliding release at {node}. {_INSTEAD}")
