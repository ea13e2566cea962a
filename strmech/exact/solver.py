"""The exact solution: equilibrium gives the forces up to a self-stress, and compatibility gives that."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import NodeLoad, SupportMovement
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array
from strmech.core.statics.loading import check_couple
from strmech.core.statics.solver import CannotFit
from strmech.exact import elimination
from strmech.exact.algebra import TooLarge
from strmech.exact.elimination import Sparse, add_multiple, dot
from strmech.exact.equations import Equations
from strmech.exact.numbers import Number
from strmech.exact.rigid_members import CommonEI, split_self_stresses
from strmech.exact.signs import errors_name_place
from strmech.exact.spans import ExactSpan, Pieces


class Loaded:
    """Loads while every member is simply supported: `demand` is Y, and `strains` the deformations they cause."""

    def __init__(self, equations: Equations, loads: tuple[Any, ...]) -> None:
        self.equations, zero, index = equations, equations.algebra.zero, equations.layout.node_index
        self.loads = loads
        self.nodal = np.full((len(index), 3), zero, object)
        self.ground = self.nodal.copy()
        self.on_members: dict[str, list[Any]] = {}
        for load in loads:
            if isinstance(load, NodeLoad):
                check_couple(equations.layout, load)
                self.nodal[index[load.node]] += (load.fx, load.fy, load.m)
            elif isinstance(load, SupportMovement):
                self.ground[index[load.support]] += (load.ux, load.uy, load.rz)
            else:
                self.on_members.setdefault(load.member, []).append(load)
        self.spans = {name: equations.elements[name].loaded(own) for name, own in self.on_members.items()}
        demand = self.nodal.ravel().copy()
        for name, (passed, known, _) in self.spans.items():
            demand[equations.rows_of(name)] -= equations.elements[name].needed(known, passed)
        self.demand: Sparse = {row: value for row, value in enumerate(demand) if value}
        self.strains: Sparse = {}
        for j, (link, k, column, _) in enumerate(equations.unknowns):
            if link.member is None:
                self.strains[j] = sum((self.ground.flat[row] * value for row, value in column.items()), zero)
            elif link.member in self.spans:
                self.strains[j] = equations.elements[link.member].patterns[k] @ self.spans[link.member][2]


class ExactState:
    """Link forces in equilibrium with some loads, and the reactions and diagrams that they make."""

    def __init__(self, loaded: Loaded, forces: Sparse) -> None:
        self.loaded, self.forces, self.equations = loaded, forces, loaded.equations
        self.algebra, self.structure = self.equations.algebra, self.equations.model.structure
        self._spans: dict[str, ExactSpan] = {}
        self._owned: dict[tuple[str | None, str | None], Sparse] = {}
        for j, force in forces.items():
            link, k = self.equations.unknowns[j][:2]
            self._owned.setdefault((link.member, None) if link.member else (None, link.node), {})[k] = force

    def reaction(self, node: str) -> list[Number]:
        i, links = self.equations.layout.node_index[node], self.equations.support_links[node]
        total = np.full(3, self.algebra.zero, object)
        for k, force in self._owned.get((None, node), {}).items():
            total += np.array(links[k].direction, object) * force
        if not self.equations.layout.has_rotation[i]:
            total[2] = -self.loaded.nodal[i, 2]
        return list(total)

    def basic(self, name: str) -> tuple[Array, Array]:
        """A member's mean N and end moments, and what its loads pass to its ends."""
        unloaded = np.zeros((2, 2), object), np.full(3, self.algebra.zero, object)
        passed, forces = self.loaded.spans.get(name, unloaded)[:2]
        for k, force in self._owned.get((name, None), {}).items():
            forces = forces + self.equations.elements[name].patterns[k] * force
        return forces, passed

    def end_forces(self, name: str) -> list[list[Number]]:
        return self.equations.elements[name].end_forces(*self.basic(name))

    def span(self, name: str) -> ExactSpan:
        """The member with its diagrams of N, V and M."""
        if name not in self._spans:
            loads, axis = self.loaded.on_members.get(name, ()), self.equations.elements[name].axis
            with errors_name_place(f"The order of the loads on member {name}"):
                self._spans[name] = ExactSpan(self.structure.members[name], axis, loads, self.end_forces(name))
        return self._spans[name]


class Solution(ExactState):
    """The forces that fit together, and the displacements."""

    def __init__(self, equations: Equations, loads: tuple[Any, ...]) -> None:
        self.equations, self.algebra, count = equations, equations.algebra, len(equations.unknowns)
        if -equations.layout.W > tolerances.MAX_EXACT_REDUNDANTS:
            raise TooLarge(
                f"it has {-equations.layout.W:,} redundants, and the limit is {tolerances.MAX_EXACT_REDUNDANTS}"
            )
        self.loaded = Loaded(equations, loads)
        reduced = equations.reduced([self.loaded.demand])
        self.primary = [j for j in reduced.rows if j < count]
        if equations.layout.W + count > len(self.primary) or self.algebra.doubtful:
            self.kinematics.require_rigid()
        states = reduced.null_space(count)
        rigid = [state for j, state in states.items() if equations.unknowns[j].rigid]
        elastic = [state for j, state in states.items() if not equations.unknowns[j].rigid]
        in_rigid_members: list[Sparse] = []
        if elastic and None in equations.layout.EI:
            elastic, in_rigid_members = split_self_stresses(self.algebra, elastic, self.strained, self.loaded.strains)
        forces = self._fitted(reduced.column(count), elastic, self.strained, self.loaded.strains)
        if in_rigid_members:
            common_EI = CommonEI(equations, self.loaded.on_members)
            forces = self._fitted(forces, in_rigid_members, common_EI.strained, common_EI.under_loads)
        super().__init__(self.loaded, self._least_axial(forces, rigid))
        self._shapes: dict[str, dict[str, Pieces]] = {}

    @cached_property
    def kinematics(self) -> Kinematics:
        return self.equations.kinematics(len(self.primary))

    def strained(self, forces: Mapping[int, Number]) -> Sparse:
        """The strains of the links under these forces alone."""
        equations, strains = self.equations, dict[int, Number]()
        for j, force in forces.items():
            link, k, _, rigid = equations.unknowns[j]
            if link.member:
                element = equations.elements[link.member]
                first = j - list(element.patterns).index(k)
                for i, other in enumerate(element.patterns, first):
                    if other in element.between_unknowns[k]:
                        strains[i] = element.between_unknowns[k][other] * force + strains.get(i, 0)
            elif not rigid:
                strains[j] = force / equations.support_links[link.node or ""][k].stiffness
        return strains

    def _fitted(
        self, forces: Sparse, states: list[Sparse], strained: Callable[[Sparse], Sparse], imposed: Sparse
    ) -> Sparse:
        """The canonical equations: add so much of each self-stress that none of them does work on the strains."""
        if not states:
            return forces
        algebra, units = self.algebra, [strained(state) for state in states]
        loaded = add_multiple(imposed, strained(forces), algebra.one)
        delta = [[dot(algebra, state, unit) for unit in units[: i + 1]] for i, state in enumerate(states)]
        delta = [[delta[max(i, j)][min(i, j)] for j in range(len(states))] for i in range(len(states))]
        for X, state in zip(
            elimination.solve_dense(algebra, delta, [-dot(algebra, x, loaded) for x in states]), states
        ):
            forces = add_multiple(forces, state, X)
        return forces

    def _least_axial(self, forces: Sparse, states: list[Sparse]) -> Sparse:
        """Where inextensible members can stress one another, the limit as their common EA grows."""
        unknowns, elements = self.equations.unknowns, self.equations.elements
        for state in states:
            if dot(self.algebra, state, self.loaded.strains):
                raise CannotFit({name: 1.0 for j in sorted(state) if (name := unknowns[j].link.member)})
        stressed = {j: name for state in states for j in state if (name := unknowns[j].link.member)}
        cubes = {j: elements[name].member.length ** 3 for j, name in stressed.items()}
        return self._fitted(forces, states, lambda S: {j: S[j] * cubes[j] for j in S if j in cubes}, {})

    @cached_property
    def _movements(self) -> Sparse:
        strains = add_multiple(self.loaded.strains, self.strained(self.forces), self.algebra.one)
        found = self.equations.movements({j: strains.get(j, self.algebra.zero) for j in self.primary})
        return found.column(len(self.equations.rows))

    def displacement(self, node: str) -> list[Any]:
        """ux, uy and rz; rz is None where every member is hinged and no support holds the rotation."""
        i, place = self.equations.layout.node_index[node], self.equations.place
        moved = [self._movements.get(place[row], self.algebra.zero) for row in range(3 * i, 3 * i + 3) if row in place]
        if len(moved) == 3:
            return moved
        holds = [link for link in self.equations.support_links.get(node, ()) if link.kind == "m"]
        give = self.reaction(node)[2] / holds[0].stiffness if holds and holds[0].stiffness else 0
        return [*moved, self.loaded.ground[i, 2] - give if holds else None]

    def shape(self, name: str) -> dict[str, Pieces]:
        """u, v, ux, uy and rz along a member."""
        if name not in self._shapes:
            nodes = [[u or 0 for u in self.displacement(node)] for node in self.structure.members[name].nodes]
            self._shapes[name] = self.span(name).bent(nodes)[0]
        return self._shapes[name]

    def diagram(self, quantity: str, name: str) -> Pieces:
        return self.span(name).forces[quantity] if quantity in ("N", "V", "M") else self.shape(name)[quantity]
