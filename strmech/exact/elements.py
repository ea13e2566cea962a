"""One member in exact numbers. Every formula is the numeric solver's own, run on arrays of exact numbers."""

from collections.abc import Sequence
from functools import cached_property
from types import SimpleNamespace
from typing import Any

import numpy as np

from strmech.core.model.loads import DistributedLoad, PointLoad
from strmech.core.statics import members
from strmech.core.statics.layout import Array
from strmech.core.statics.solver import member_end_forces
from strmech.exact.algebra import Algebra
from strmech.exact.elimination import Sparse, row_reduce
from strmech.exact.numbers import Number


class ExactElement:
    """A member's shape and stiffness; members that are alike share one.

    Its unknowns are the basic forces that its releases allow: `patterns[k]` is (N, M1, M2) for a unit value of
    unknown k. An axial unknown is force per length, which keeps roots out of the equations of equilibrium.
    """

    def __init__(self, algebra: Algebra, member: Any, chord: tuple[Number, Number]) -> None:
        self.algebra, self.member = algebra, member
        self.axis = chord[0] / member.length, chord[1] / member.length
        released = [[force in end for force in "NVM"] for end in member.releases]
        layout: Any = SimpleNamespace(
            axis=np.array([self.axis], object),
            length=np.array([member.length], object),
            released=np.array([released]),
            global_ends=np.zeros((1, 2), bool),
            curved={},
            **{key: (getattr(member, key),) for key in ("EI", "EA", "GA", "elastic_hinges")},
        )
        self._layout = layout
        self._unreleased: Any = SimpleNamespace(**(vars(self._layout) | {"released": np.zeros((1, 2, 3), bool)}))
        if any(member.global_ends):
            allowed = row_reduce(algebra, self._releases(np.zeros((2, 2))), 3).null_space(3)
            patterns = {k: [forces.get(i, 0) for i in range(3)] for k, forces in allowed.items()}
        else:
            patterns = {
                k: forces for k, forces in enumerate(members.release_patterns(self._layout)[0].T) if any(forces)
            }
        self.patterns = {k: self._numbers(forces) * (1 if k else member.length) for k, forces in patterns.items()}
        self.blocks = members.equilibrium_blocks(self._layout)[0]
        self.columns = {k: self.blocks @ forces for k, forces in self.patterns.items()}
        """What each unknown needs from the two nodes."""

    def _numbers(self, values: Sequence[Any] | Array) -> Array:
        return np.array([self.algebra.zero + value for value in values], object)

    @cached_property
    def flexibility(self) -> Array:
        return members.flexibilities(self._layout)[0]

    @cached_property
    def between_unknowns(self) -> dict[int, Sparse]:
        """The flexibility matrix of the unknowns, without its zeros."""
        strained = {k: self.flexibility @ forces for k, forces in self.patterns.items()}
        return {k: {j: f for j, own in self.patterns.items() if (f := own @ strained[k])} for k in self.patterns}

    def _releases(self, passed: Array) -> list[Sparse]:
        """Each released force, as a row that multiplies (N, M1, M2, 1)."""
        (cos, sin), rows = self.axis, []
        basic = np.array([self._numbers(row) for row in np.eye(4, 3)])
        loads = np.array([*np.zeros((3, 2, 2)), passed], object)
        forces = member_end_forces(self._unreleased, basic, loads)
        for end, released in enumerate(self.member.releases):
            N, V, M = forces[:, end].T
            turned = (N * cos + V * sin, N * sin - V * cos) if self.member.global_ends[end] else (N, V)
            rows += [dict(enumerate(row)) for force, row in zip("NVM", (*turned, M)) if force in released]
        return rows

    def loaded(self, loads: Sequence[Any]) -> tuple[Array, Array, Array]:
        """What these loads pass to each end, the basic forces that the releases then demand, and the deformations."""
        member, totals = self.member, self._numbers([0] * 7)
        for load in loads:
            if isinstance(load, DistributedLoad | PointLoad):
                bending = 1 / member.EI if member.EI else 0
                shear = 1 / member.GA if member.GA else 0
                effects = members.on_simple_span(member.length, bending, shear, members.as_span_load(load, *self.axis))
                totals += self._numbers((*effects[:4], 0, *effects[4:]))
            else:
                totals[4:] += self._numbers(members.imposed_deformation(load, member.length))
        passed = totals[:4].reshape(2, 2)
        if any(member.global_ends):
            found = row_reduce(self.algebra, self._releases(passed), 4).column(3)
            known = self._numbers([-found.get(i, 0) for i in range(3)])
        else:
            known = self._numbers(members.basic_forces_from_releases(self._layout, passed[None])[0])
        return passed, known, totals[4:] + self.flexibility @ known

    def needed(self, basic: Array, passed: Array) -> Array:
        """(fx, fy, m) that the start, then the end, must give it."""
        (cos, sin), forces = self.axis, self.blocks @ basic
        for end, (along, across) in enumerate(passed):
            forces[3 * end : 3 * end + 2] -= (along * cos - across * sin, along * sin + across * cos)
        return forces

    def end_forces(self, basic: Array, passed: Array) -> list[list[Number]]:
        ends = member_end_forces(self._unreleased, basic[None], passed[None])[0]
        return [list(self._numbers(end)) for end in ends]
