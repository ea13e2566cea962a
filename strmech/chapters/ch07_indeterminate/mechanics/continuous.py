"""A continuous beam as a row of simply supported spans, and the three-moment equations that join them.

Positions are x, and a sagging moment is positive, whichever way the members are drawn.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import ground_movement
from strmech.chapters.ch07_indeterminate.mechanics.axial_redundants import zero_axial_redundants
from strmech.chapters.ch07_indeterminate.mechanics.beam_layout import (
    InnerHinge,
    SpanSegments,
    beam_segments,
    inner_hinges,
    require_beam_restraints,
    restrains_rotation,
    row_of_simple_spans,
)
from strmech.chapters.ch07_indeterminate.mechanics.simple_spans import LEFT_END, RIGHT_END, SimpleSpan
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.nullspace import echelon_basis
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure

SpanEnd = tuple[int, int]
"""The index of a span, and its left (0) or right (1) end."""

_COUNTER_CLOCKWISE = {LEFT_END: -1, RIGHT_END: 1}
"""A sagging moment acts clockwise on the left end of a span, and counter-clockwise on its right end."""


class Joint(NamedTuple):
    """A moment at a support, shared by the span ends in `ends`. Statics may make it `known`.

    Where the support restrains rotation, each side has a joint of its own, and `support_rotation` is imposed on it.
    """

    node: str
    label: str
    ends: tuple[SpanEnd, ...]
    known: float | None = None
    support_rotation: float | None = None


class SpringOrHinge(NamedTuple):
    """One more unknown movement: a spring's settlement ("s") or rotation ("φ"), or a hinge's relative rotation ("γ").

    The force there is `simple`, that in the simply supported spans, plus each support moment times its factor. The
    movement is `flexibility` times that force; a plain hinge has no flexibility, and its force is zero instead. By
    virtual work, a unit movement adds each factor to the end rotations at that support.
    """

    kind: str
    label: str
    simple: float
    factors: tuple[tuple[Joint, float], ...]
    flexibility: float | None


class ContinuousBeam:
    """A straight beam on `supports`, listed from left to right. `primary` is its solved primary structure."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.segments = beam_segments(structure)
        require_beam_restraints(structure)
        structure.kinematics().require_rigid()

        nodes = [self.segments[0].left] + [segment.right for segment in self.segments]
        self.supports = [node for node in nodes if node in structure.supports]
        positions = [nodes.index(node) for node in self.supports]
        span_segments = [tuple(self.segments[left:right]) for left, right in pairwise(positions)]
        self._hinges = inner_hinges(structure, span_segments)
        self.zero_axial = zero_axial_redundants(structure)
        if not self.zero_axial:
            self._require_indeterminate()

        self.primary = solve(row_of_simple_spans(structure, span_segments))
        # The primary structure already has moments at the ends of spans: from overhangs, and couples on the supports.
        self._primary_end_moments = []
        for segments in span_segments:
            left, _ = segments[0].end_moments(self.primary)
            _, right = segments[-1].end_moments(self.primary)
            self._primary_end_moments.append((left, right))

        self.joints = list(self._joints())
        self._joint_at = {span_end: joint for joint in self.joints for span_end in joint.ends}
        self.spans = [self._simple_span(index, segments) for index, segments in enumerate(span_segments)]
        self.springs_and_hinges = [*self._springs(), *map(self._hinge_unknown, self._hinges)]

    def restrains_rotation(self, node: str) -> bool:
        """Whether a support, rigid or elastic, resists rotation there."""
        return restrains_rotation(self.structure, node)

    def joint(self, span: int, end: int) -> Joint:
        """The joint at one end of a span."""
        return self._joint_at[span, end]

    def _require_indeterminate(self) -> None:
        couples = sum(map(self.restrains_rotation, self.supports))
        reactions = len(self.supports) + couples
        # ΣFy = 0, ΣM = 0, and M = 0 at each plain hinge.
        equations = 2 + sum(hinge.stiffness is None for hinge in self._hinges)
        if reactions <= equations:
            raise ModelError(
                "Three moments: equilibrium alone gives every moment of this beam, so there is no equation to write. "
                "Use worked.reactions(structure)."
            )

    def _span_ends_at(self, node: str) -> list[SpanEnd]:
        """The ends of the one or two spans that meet at a support, from left to right."""
        index = self.supports.index(node)
        ends = []
        if node != self.supports[0]:
            ends.append((index - 1, RIGHT_END))
        if node != self.supports[-1]:
            ends.append((index, LEFT_END))
        return ends

    def _joints(self) -> Iterator[Joint]:
        for node in self.supports:
            ends = self._span_ends_at(node)
            is_inner = len(ends) == 2
            if self.restrains_rotation(node):
                _, _, rotation = ground_movement(self.structure, node).tolist()
                labels = [f"{node},left", f"{node},right"] if is_inner else [node]
                for label, span_end in zip(labels, ends):
                    yield Joint(node, label, (span_end,), support_rotation=rotation)
            elif is_inner:
                yield Joint(node, node, tuple(ends))
            else:
                span, end = ends[0]
                yield Joint(node, node, tuple(ends), known=self._primary_end_moments[span][end])

    def _joint_moments_in_primary(self, span: int) -> tuple[float, float]:
        """The part of the joints' moments that the primary structure already has at the two ends of a span.

        Where two spans share a joint there is none: a couple on that support is a load on the span.
        """
        moments = list(self._primary_end_moments[span])
        for end in (LEFT_END, RIGHT_END):
            if len(self.joint(span, end).ends) == 2:
                moments[end] = 0.0
        return moments[LEFT_END], moments[RIGHT_END]

    def _simple_span(self, index: int, segments: SpanSegments) -> SimpleSpan:
        diagrams = [segment.sagging_moment(self.primary) for segment in segments]
        in_primary = Piecewise.joined(diagrams, [segment.start for segment in segments])
        _, left_rise, _ = ground_movement(self.structure, segments[0].left).tolist()
        _, right_rise, _ = ground_movement(self.structure, segments[-1].right).tolist()
        length = segments[-1].end - segments[0].start
        span = SimpleSpan(segments, in_primary, chord_rotation=net_sum([right_rise, -left_rise]) / length)
        from_joints = span.linear_diagram(*self._joint_moments_in_primary(index))
        return replace(span, M0=in_primary - from_joints)

    def _without_noise(self, force: float) -> float:
        return zero_if_noise(force, tolerances.SOLVED * self.primary.force_scale)

    def _spring_or_hinge(
        self, kind: str, label: str, in_primary: float, per_moment: Mapping[SpanEnd, float], stiffness: float | None
    ) -> SpringOrHinge:
        """From the force in it in the primary structure, and the change of that with a unit moment at span ends."""
        simple = in_primary
        factors: dict[Joint, float] = {}
        for (span, end), change in per_moment.items():
            simple -= change * self._joint_moments_in_primary(span)[end]
            joint = self.joint(span, end)
            factors[joint] = net_sum([factors.get(joint, 0.0), change])
        nonzero_factors = tuple((joint, factor) for joint, factor in factors.items() if factor)
        flexibility = 1 / stiffness if stiffness else None
        return SpringOrHinge(kind, label, self._without_noise(simple), nonzero_factors, flexibility)

    def _springs(self) -> Iterator[SpringOrHinge]:
        for node in self.supports:
            support = self.structure.supports[node]
            span_ends = self._span_ends_at(node)
            # A spring beside a rigid restraint cannot move, and takes no force.
            rigid_restraints = {link.kind for link in support.links if not link.stiffness}
            if support.ky and "fy" not in rigid_restraints:
                # Each span adds (far moment − near moment)/l to the reaction.
                per_moment = {}
                for span, near_end in span_ends:
                    for end in (LEFT_END, RIGHT_END):
                        sign = -1 if end == near_end else 1
                        per_moment[span, end] = sign / self.spans[span].length
                yield self._spring_or_hinge("s", node, self.primary.reaction(node).fy, per_moment, support.ky)
            if support.kr and "m" not in rigid_restraints:
                per_moment = {(span, end): _COUNTER_CLOCKWISE[end] for span, end in span_ends}
                yield self._spring_or_hinge("φ", node, 0.0, per_moment, support.kr)

    def _hinge_unknown(self, hinge: InnerHinge) -> SpringOrHinge:
        segment = hinge.segment
        index = next(index for index, span in enumerate(self.spans) if segment in span.segments)
        span = self.spans[index]
        x = segment.start if hinge.end == LEFT_END else segment.end
        share = (x - span.segments[0].start) / span.length
        per_moment = {(index, LEFT_END): 1 - share, (index, RIGHT_END): share}

        label = hinge.node
        hinges_at_node = [other for other in self._hinges if other.node == hinge.node]
        if len(hinges_at_node) > 1:
            # The left end of a segment is on the right of its node.
            label += ",right" if hinge.end == LEFT_END else ",left"
        in_primary = segment.end_moments(self.primary)[hinge.end]
        return self._spring_or_hinge("γ", label, in_primary, per_moment, hinge.stiffness)

    def relative_rotation(self, joint: Joint) -> float:
        """ψ after a joint less ψ before it, from support movement. A fixed support counts as a chord."""
        support_rotation = joint.support_rotation or 0.0
        terms = []
        for span, end in joint.ends:
            sign = 1 if end == LEFT_END else -1
            terms += [sign * self.spans[span].chord_rotation, -sign * support_rotation]
        return net_sum(terms)

    def equation(self, joint: Joint) -> tuple[dict[Joint, float], float]:
        """The factor of each moment in this joint's three-moment equation, and its right-hand side.

        It is six times the condition that the slopes on the two sides agree; for prismatic spans, with f = l/EI,
        f₁·M₀ + 2(f₁ + f₂)·M₁ + f₂·M₂ = 6(ψ₂ − ψ₁) − 6(θ₁ + θ₂).
        """
        factors, slopes = self._factors_and_slopes(joint, self.spans)
        return factors, 6 * net_sum([self.relative_rotation(joint), -slopes])

    def _factors_and_slopes(self, joint: Joint, spans: Sequence[SimpleSpan]) -> tuple[dict[Joint, float], float]:
        """The factor of each moment in a joint's equation, and θ₁ + θ₂, for spans with these stiffnesses."""
        factors: dict[Joint, float] = {}
        for span, end in joint.ends:
            for loaded_end in (LEFT_END, RIGHT_END):
                other = self.joint(span, loaded_end)
                factors[other] = factors.get(other, 0.0) + 6 * spans[span].flexibility(end, loaded_end)
        return factors, net_sum(spans[span].slope(end) for span, end in joint.ends)

    def _straining_moments(self) -> np.ndarray:
        """[condition, joint]: the combinations of the joints' moments that are zero if nothing is strained."""
        moment_at = dict(zip(self.joints, np.eye(len(self.joints))))
        rows = [moment_at[joint] for joint in self.joints if joint.known is not None]
        for index, span in enumerate(self.spans):
            left = moment_at[self.joint(index, LEFT_END)]
            right = moment_at[self.joint(index, RIGHT_END)]
            if not span.is_rigid:
                rows += [left, right]
            elif any(segment.GA for segment in span.segments):
                rows.append(right - left)
        for part in self.springs_and_hinges:
            if part.factors:
                force = np.sum([factor * moment_at[joint] for joint, factor in part.factors], axis=0)
                rows.append(force / np.abs(force).max())
        return np.array(rows).reshape(len(rows), len(self.joints))

    @cached_property
    def rigid_equations(self) -> dict[Joint, tuple[dict[Joint, float], float]]:
        """For each joint whose equation says nothing new because of rigid spans, the one that takes its place.

        Support moments that bend only rigid spans strain nothing. Their size is the limit for one common EI in the
        rigid segments, and so follows from the same combination of the equations that those segments give alone.
        """
        if not any(span.is_rigid for span in self.spans):
            return {}
        _, singular_values, directions = np.linalg.svd(self._straining_moments())
        rank = int((singular_values > tolerances.CHAINED).sum())
        if rank == len(self.joints):
            return {}
        combinations, pivots = echelon_basis(directions[rank:].T)
        combinations = zero_if_noise(combinations, tolerances.RANK)

        spans = [span.with_common_EI() for span in self.spans]
        own_equations = [self._factors_and_slopes(joint, spans) for joint in self.joints]
        equations = {}
        for pivot, shares in zip(pivots, combinations.T.tolist()):
            factors = {}
            for joint in self.joints:
                factors[joint] = net_sum(share * own.get(joint, 0.0) for share, (own, _) in zip(shares, own_equations))
            slopes = net_sum(share * slope for share, (_, slope) in zip(shares, own_equations))
            equations[self.joints[pivot]] = (factors, -6 * slopes)
        return equations

    def _system_of_equations(self) -> tuple[np.ndarray, np.ndarray]:
        """The matrix and the right-hand side. The unknowns are the joints' moments, and then the movements."""
        count = len(self.joints)
        size = count + len(self.springs_and_hinges)
        matrix = np.zeros((size, size))
        right_side = np.zeros(size)

        # Each spring or hinge: Σ factor·M − stiffness·movement = −simple.
        for i, part in enumerate(self.springs_and_hinges, count):
            for joint, factor in part.factors:
                matrix[i, self.joints.index(joint)] = factor
            if part.flexibility:
                matrix[i, i] = -1 / part.flexibility
            right_side[i] = -part.simple

        for i, joint in enumerate(self.joints):
            if joint.known is not None:
                matrix[i, i] = 1.0
                right_side[i] = joint.known
                continue
            is_replaced = joint in self.rigid_equations
            factors, right_side[i] = self.rigid_equations[joint] if is_replaced else self.equation(joint)
            matrix[i, :count] = [factors.get(other, 0.0) for other in self.joints]
            if not is_replaced:
                # By virtual work, the movements enter with the factors that this moment has in their own equations.
                matrix[i, count:] = 6 * matrix[count:, i]
            # Divided by its own factor, the equation is in moments, whatever the size of EI. Between rigid spans
            # that factor is zero.
            divisor = factors[joint] or np.abs(matrix[i]).max()
            matrix[i] /= divisor
            right_side[i] /= divisor
        return matrix, right_side

    @cached_property
    def _solution(self) -> tuple[list[float], list[float]]:
        """The moment at each joint, and the movement of each spring or hinge."""
        unknowns = np.linalg.solve(*self._system_of_equations())
        moments, movements = np.split(unknowns, [len(self.joints)])
        simple_span_moments = [abs(mark.value) for span in self.spans for mark in span.M0.landmarks()]
        largest_moment = max(abs(moments).max(), *simple_span_moments)
        moments = zero_if_noise(moments, tolerances.SOLVED * largest_moment)
        sizes = np.array([self._size_of_movement(part, largest_moment) for part in self.springs_and_hinges])
        sizes = np.maximum(sizes, abs(movements).max(initial=0))
        return moments.tolist(), zero_if_noise(movements, tolerances.SOLVED * sizes).tolist()

    def _size_of_movement(self, part: SpringOrHinge, moment: float) -> float:
        """The movement that the terms would cause if none cancelled, with support moments of this size."""
        if part.flexibility:
            force = abs(part.simple) + moment * sum(abs(factor) for _, factor in part.factors)
            return part.flexibility * force
        return moment * max(span.flexibility(LEFT_END, LEFT_END) for span in self.spans)

    @cached_property
    def moments(self) -> Mapping[Joint, float]:
        """The sagging moment at each joint."""
        moments, _ = self._solution
        return dict(zip(self.joints, moments))

    @property
    def movements(self) -> Mapping[SpringOrHinge, float]:
        """The movement of each spring or hinge."""
        _, movements = self._solution
        return dict(zip(self.springs_and_hinges, movements))

    def end_moments(self, span: int) -> tuple[float, float]:
        """The moments of the joints at the left and right ends of a span."""
        return self.moments[self.joint(span, LEFT_END)], self.moments[self.joint(span, RIGHT_END)]

    def reaction_terms(self, node: str) -> tuple[float, list[tuple[float, float, float]]]:
        """The reaction of the separate spans and any overhang; and each span's far moment, near moment and length."""
        simple = self.primary.reaction(node).fy
        terms = []
        for span, near in self._span_ends_at(node):
            far = 1 - near
            length = self.spans[span].length
            in_primary = self._joint_moments_in_primary(span)
            simple -= (in_primary[far] - in_primary[near]) / length
            final = self.end_moments(span)
            terms.append((final[far], final[near], length))
        return self._without_noise(simple), terms

    def reaction(self, node: str) -> float:
        """The upward reaction of a support."""
        simple, terms = self.reaction_terms(node)
        shears = [moment / length for far, near, length in terms for moment in (far, -near)]
        return self._without_noise(net_sum([simple, *shears]))

    def couple(self, node: str) -> float:
        """The counter-clockwise couple of a support that restrains rotation."""
        terms = []
        for span, end in self._span_ends_at(node):
            sign = _COUNTER_CLOCKWISE[end]
            terms += [sign * self.end_moments(span)[end], -sign * self._joint_moments_in_primary(span)[end]]
        return net_sum(terms)

    def diagrams(self, *, simple: bool = False) -> dict[str, Piecewise]:
        """Each member's M in its own axes: the final one, or with `simple` that of the separate spans."""
        diagrams = {name: self.primary.diagram("M", name) for name in self.structure.members}
        for index, span in enumerate(self.spans):
            end_moments = (0.0, 0.0) if simple else self.end_moments(index)
            added = span.linear_diagram(*end_moments) - span.linear_diagram(*self._joint_moments_in_primary(index))
            for segment in span.segments:
                # From sagging moments along x, back to the member's own direction and sign.
                x_of_first_node, x_of_second_node = (segment.start, segment.end)[:: segment.sense]
                first = added(x_of_first_node) * segment.sense
                second = added(x_of_second_node) * segment.sense
                length = self.structure.members[segment.member].length
                slope = (second - first) / length
                diagrams[segment.member] += Piecewise((0.0, length), ((first, slope),), added.noise)
        return diagrams
