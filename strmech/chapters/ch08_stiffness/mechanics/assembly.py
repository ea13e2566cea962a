"""The matrices of a whole structure, from its elements to its end forces.

    k⁰ = Tᵀ·k·T,  f⁰ = Tᵀ·f         each element, from local to global axes
    K = Σ k⁰,  P = nodal − Σ f⁰     assembly
    K·Z = P                         solved with the supports and the inextensible members put in
    z = T·z⁰,  S = k·z + f          back to each element

A node's own axes are the global ones, except on an inclined roller.
"""

from functools import cached_property

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from strmech.chapters.ch08_stiffness.mechanics.arithmetic import matrix_product, matrix_sum
from strmech.chapters.ch08_stiffness.mechanics.elements import element
from strmech.chapters.ch08_stiffness.mechanics.formulas import node_rotation_matrix
from strmech.chapters.ch08_stiffness.mechanics.freedoms import (
    AXES_BY_KIND,
    PHI,
    Numbering,
    U,
    V,
    node_order,
    structure_kind,
    with_index,
)
from strmech.chapters.ch08_stiffness.mechanics.ties import Reduction, eliminate_ties, tie_forces
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import MemberLoad, NodeLoad, SupportMovement
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.layout import Array
from strmech.core.statics.result import Result
from strmech.core.statics.solver import CannotFit
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import count_with_noun

_RESTRAINED_AXIS = {"fx": U, "fy": V, "R": V, "m": PHI}
"""The displacement that each kind of restraint prevents, in the node's own axes. "R" is an inclined roller."""

_INTERNAL_FORCE_SIGNS = [[-1, 1, -1], [1, -1, 1]]
"""From the end forces S to the internal forces N, V and M: at the start of an element, and at its end."""

_DISPLACEMENT_NOISE = tolerances.ROUNDING / 10
"""Smaller than the usual share, since the tiny displacements of a stiff member still decide its forces."""

_SETTLEMENT_SHARE = 1e-3
"""The share of K·(settlement) that counts as a force at work. A settlement may move the structure with no force."""


def apply_supports(K: Array, P: Array, held: dict[int, float]) -> tuple[Array, Array]:
    """K and P with the equation of each `held` displacement replaced by Z = its value; K stays symmetric."""
    K = K.copy()
    P = P.copy()
    for freedom, value in held.items():
        P -= K[:, freedom] * value
        K[freedom, :] = 0
        K[:, freedom] = 0
        K[freedom, freedom] = 1
        P[freedom] = value
    return K, P


class Matrices:
    """Every matrix of the stiffness method as a numpy array; those of the elements are in dicts, by member.

    `numbering` lists the nodes in the order wanted. Only the solution, from `Z` onward, needs a stable structure.
    An element has `k` and `f` in local axes, `k0` and `f0` in global axes, its rotation matrix `T`, and the places
    of its degrees of freedom in Z, `freedoms`.

    >>> from strmech import beam
    >>> Matrices(beam(2, fixed=0, EI=8)).K[2:, 2:].tolist()
    [[12.0, -12.0], [-12.0, 16.0]]
    """

    def __init__(self, structure: Structure, *, numbering: Numbering = None) -> None:
        checked_structure(structure, "The stiffness method")
        self.structure = structure
        self.kind = structure_kind(structure)
        self.axes = AXES_BY_KIND[self.kind]
        self.size = len(self.axes) * len(structure.nodes)
        if self.size > tolerances.MAX_DENSE_LINKS:
            raise ModelError(
                f"The stiffness method is written out for up to {tolerances.MAX_DENSE_LINKS:,} freedoms, and this "
                f"structure has {self.size:,}. Use solve(), which stores no full matrix."
            )

        nodes = node_order(structure, numbering)
        self.numbers = {node: number for number, node in enumerate(nodes, start=1)}
        self.labels: list[str] = []
        for number in self.numbers.values():
            self.labels += [with_index("uvφ"[axis], number) for axis in self.axes]
        members = structure.members
        self.freedoms = {name: self.at(member.start) + self.at(member.end) for name, member in members.items()}

        self._gather_loads()
        self.elements = {name: element(structure, name, loads) for name, loads in self.member_loads.items()}

        # Of an element's six degrees of freedom, a truss or a beam keeps only four.
        self.kept = [*self.axes, *(3 + axis for axis in self.axes)]
        block = np.ix_(self.kept, self.kept)
        elements = self.elements.items()
        self.k = {name: stages.local.k[block] for name, stages in elements}
        self.f = {name: stages.local.f[self.kept] for name, stages in elements}
        self.k0 = {name: stages.final.k[block] for name, stages in elements}
        self.f0 = {name: stages.final.f[self.kept] for name, stages in elements}
        self.T = {name: stages.T[block] for name, stages in elements}
        ties = {name: stages.final.tie[self.kept] for name, stages in elements}
        self.ties = {name: tie for name, tie in ties.items() if tie.any()}

    def _gather_loads(self) -> None:
        """Sort the loads into those on members, the vector of nodal loads, and the vector of support movements."""
        self.member_loads: dict[str, list[MemberLoad]] = {name: [] for name in self.structure.members}
        self.nodal = np.zeros(self.size)
        self.ground = np.zeros(self.size)
        for load in self.structure.loads:
            if isinstance(load, NodeLoad):
                self.nodal[self.at(load.node)] += np.take((load.fx, load.fy, load.m), self.axes)
            elif isinstance(load, SupportMovement):
                self.ground[self.at(load.support)] += np.take((load.ux, load.uy, load.rz), self.axes)
            else:
                self.member_loads[load.member].append(load)

    def at(self, node: str) -> list[int]:
        """The places in Z of a node's degrees of freedom."""
        per_node = len(self.axes)
        first = per_node * (self.numbers[node] - 1)
        return list(range(first, first + per_node))

    @property
    def half_band(self) -> int:
        """The half-bandwidth of K: (R + 1)·(degrees of freedom of a node), R being the largest |j − i|."""
        return max(max(places) - min(places) + 1 for places in self.freedoms.values())

    @property
    def A(self) -> Array:
        """The incidence matrix: a row for each end displacement of each element, with a 1 in its column of K."""
        columns = np.concatenate(list(self.freedoms.values()))
        return np.eye(self.size)[columns]

    def _assemble_vector(self, element_vectors: dict[str, Array]) -> Array:
        total = np.zeros(self.size)
        for name, vector in element_vectors.items():
            places = self.freedoms[name]
            total[places] = matrix_sum(total[places], vector)
        return total

    @cached_property
    def K(self) -> Array:
        """The stiffness matrix of the structure: the elements' matrices added up, with no supports or springs."""
        K = np.zeros((self.size, self.size))
        for name, places in self.freedoms.items():
            block = np.ix_(places, places)
            K[block] = matrix_sum(K[block], self.k0[name])
        return K

    @cached_property
    def P(self) -> Array:
        """The load vector: the loads on the nodes, less the fixed-end forces."""
        return matrix_sum(self.nodal, -self._assemble_vector(self.f0))

    @cached_property
    def springs(self) -> Array:
        """The stiffness of the support spring on each degree of freedom."""
        springs = np.zeros(self.size)
        for node, support in self.structure.supports.items():
            springs[self.at(node)] = np.take((support.kx, support.ky, support.kr), self.axes)
        return springs

    @cached_property
    def tilted(self) -> dict[str, Array]:
        """For each node on an inclined roller, λᵀ. Such a node's own axes run along the surface and normal to it."""
        matrices = {}
        for node, support in self.structure.supports.items():
            if any(link.kind == "R" for link in support.links):
                normal_x, normal_y = support.normal
                # The surface runs 90° clockwise from its normal.
                to_node_axes = node_rotation_matrix(c=normal_y, s=-normal_x)
                matrices[node] = to_node_axes.T[np.ix_(self.axes, self.axes)]
        return matrices

    def _to_node_axes(self, rows: Array) -> Array:
        """A vector, or the rows of a matrix, taken from global axes to the nodes' own axes."""
        rows = rows.copy()
        for node, to_global in self.tilted.items():
            rows[self.at(node)] = matrix_product(to_global.T, rows[self.at(node)])
        return rows

    @cached_property
    def held(self) -> dict[int, float]:
        """Each displacement that a support prescribes, by its place in Z, in the nodes' own axes."""
        movements = self._to_node_axes(self.ground)
        held = {}
        for node, support in self.structure.supports.items():
            restrained_axes = {_RESTRAINED_AXIS[link.kind] for link in support.links if not link.stiffness}
            for freedom, axis in zip(self.at(node), self.axes):
                if axis in restrained_axes:
                    held[freedom] = float(movements[freedom])
        return dict(sorted(held.items()))

    @cached_property
    def idle(self) -> dict[int, str]:
        """The rotations with no stiffness, by their places in Z, with their nodes: every member is hinged there."""
        if PHI not in self.axes:
            return {}
        moment_joints = set()
        for member in self.structure.members.values():
            for node, released_forces in zip(member.nodes, member.releases):
                if "M" not in released_forces:
                    moment_joints.add(node)
        idle = {}
        for node in self.numbers:
            rotation = self.at(node)[-1]
            if node not in moment_joints and rotation not in self.held and not self.springs[rotation]:
                idle[rotation] = node
        return idle

    @property
    def _prescribed(self) -> dict[int, float]:
        """The `held` displacements, and a zero for each `idle` rotation, which would otherwise make K singular."""
        return self.held | dict.fromkeys(self.idle, 0.0)

    @cached_property
    def supported(self) -> tuple[Array, Array]:
        """K and P with the springs and the supports put in, in the nodes' own axes."""
        for rotation, node in self.idle.items():
            if self.P[rotation]:
                raise ModelError(f"Every member is hinged at node {node}: put its couple on a member's end instead.")
        K = self.K + np.diag(self.springs)
        # A spring whose base moves pulls on its node.
        P = self.P + self.springs * self.ground

        # λ·K·λᵀ: first the rows, and then, since K is symmetric, the columns as the rows of the transpose.
        K = self._to_node_axes(K)
        K = self._to_node_axes(K.T)
        P = self._to_node_axes(P)
        return apply_supports(K, P, self._prescribed)

    @cached_property
    def C(self) -> Array:
        """A row for each inextensible member: its elongation in terms of the displacements, in the nodes' own axes."""
        rows = [self._assemble_vector({name: tie}) for name, tie in self.ties.items()]
        in_global_axes = np.reshape(rows, (len(rows), self.size))
        return self._to_node_axes(in_global_axes.T).T

    @cached_property
    def reduction(self) -> Reduction:
        """The displacements in terms of those that the supports and the inextensible members leave unknown."""
        elongations = np.array([self.elements[name].final.elongation for name in self.ties])
        reduction = eliminate_ties(self.C, elongations, self._prescribed)
        largest_imposed = np.abs([*elongations, *self.held.values()]).max(initial=0)
        largest_excess = np.abs(reduction.excess).max(initial=0)
        if largest_excess > tolerances.NEGLIGIBLE * largest_imposed:
            raise CannotFit(dict(zip(self.ties, reduction.excess.tolist())))
        return reduction

    @cached_property
    def reduced(self) -> tuple[Array, Array]:
        """The equations for the unknowns Y in Z = H·Y + known: the matrix Hᵀ·K·H and the loads Hᵀ·(P − K·known)."""
        K, P = self.supported
        H = self.reduction.H
        remaining_loads = matrix_sum(P, -K @ self.reduction.known)
        return matrix_product(H.T, K, H), matrix_product(H.T, remaining_loads)

    @cached_property
    def solution(self) -> Array:
        """The displacements in the nodes' own axes."""
        self.structure.kinematics().require_rigid()
        Y = _solve_equations(*self.reduced)
        return matrix_sum(matrix_product(self.reduction.H, Y), self.reduction.known)

    @cached_property
    def Z(self) -> Array:
        """The displacements in global axes."""
        Z = self.solution.copy()
        for node, to_global in self.tilted.items():
            Z[self.at(node)] = matrix_product(to_global, Z[self.at(node)])
        return Z

    @property
    def unbalanced(self) -> Array:
        """P − K·Z: what the axial forces of inextensible members must carry."""
        K, P = self.supported
        term_sizes = np.abs(P) + np.abs(K) @ np.abs(self.solution)
        return zero_if_noise(P - K @ self.solution, tolerances.ROUNDING * term_sizes)

    @cached_property
    def N(self) -> dict[str, float]:
        """The mean axial force of each inextensible member, from the equilibrium of the nodes."""
        prescribed = self._prescribed
        free = [freedom for freedom in range(self.size) if freedom not in prescribed]
        lengths = np.array([self.structure.members[name].length for name in self.ties])
        forces = tie_forces(self.C[:, free], self.unbalanced[free], lengths)
        forces = zero_if_noise(forces, tolerances.ROUNDING * np.abs(forces).max(initial=0))
        return dict(zip(self.ties, forces.tolist()))

    @cached_property
    def z0(self) -> dict[str, Array]:
        """Each element's end displacements in global axes."""
        return {name: self.Z[places] for name, places in self.freedoms.items()}

    @cached_property
    def z(self) -> dict[str, Array]:
        """Each element's end displacements in local axes: z = T·z⁰."""
        return {name: matrix_product(self.T[name], z0) for name, z0 in self.z0.items()}

    @cached_property
    def S0(self) -> dict[str, Array]:
        """The forces that the nodes exert on each element, in global axes: S⁰ = k⁰·z⁰ + f⁰ + N·tie."""
        S0 = {}
        for name, z0 in self.z0.items():
            S0[name] = matrix_sum(matrix_product(self.k0[name], z0), self.f0[name])
        for name, N in self.N.items():
            S0[name] = matrix_sum(S0[name], N * self.ties[name])
        return S0

    @cached_property
    def S(self) -> dict[str, Array]:
        """The forces that the nodes exert on each element, in local axes: S = T·S⁰."""
        return {name: matrix_product(self.T[name], S0) for name, S0 in self.S0.items()}

    @cached_property
    def result(self) -> Result:
        """Reactions, displacements and diagrams from these matrices alone, to be asked as `solve()` is."""
        structure = self.structure
        # A reaction is the sum of the end forces at its node, less the load on that node.
        reactions = self._by_node(matrix_sum(self._assemble_vector(self.S0), -self.nodal))

        # A node at which every member is hinged has no rotation of its own.
        Z = self.Z.copy()
        Z[list(self.idle)] = np.nan
        displacements = self._by_node(Z)
        if self.kind == "truss":
            displacements[:, PHI] = np.nan

        end_forces = np.zeros((len(self.S), 6))
        end_forces[:, self.kept] = list(self.S.values())
        internal_forces = end_forces.reshape(-1, 2, 3) * _INTERNAL_FORCE_SIGNS

        # A moment over a length can be compared with a force.
        mean_length = np.mean([member.length for member in structure.members.values()])
        arms = np.array([1, 1, mean_length])
        force_scale = self._force_scale(internal_forces, arms)
        noise = tolerances.CANCELLED * force_scale * arms
        reactions = zero_if_noise(reactions, noise)
        internal_forces = zero_if_noise(internal_forces, noise)
        return Result(structure, structure.kinematics(), reactions, displacements, internal_forces, force_scale, None)

    def _by_node(self, vector: Array) -> Array:
        """The vector as a row of three for each node, in the structure's own order, with 0 for an axis not kept."""
        places = np.array([self.at(node) for node in self.structure.nodes])
        table = np.zeros((len(places), 3))
        table[:, list(self.axes)] = vector[places]
        return table

    def _force_scale(self, internal_forces: Array, arms: Array) -> float:
        """The size of the forces at work, against which rounding error is judged."""
        fixed_end_forces = np.reshape([stages.clamped.f for stages in self.elements.values()], (-1, 2, 3))
        settlement_forces = self._by_node(np.abs(self.K) @ np.abs(self.ground))
        largest_internal = np.abs(internal_forces / arms).max()
        largest_fixed_end = np.abs(fixed_end_forces / arms).max()
        largest_of_settlement = (settlement_forces / arms).max()
        return float(max(largest_internal, largest_fixed_end, _SETTLEMENT_SHARE * largest_of_settlement))

    def __repr__(self) -> str:
        sizes = f"{count_with_noun(len(self.elements), 'element')}, {self.size} freedoms, half-band {self.half_band}"
        return f"<Matrices of a {self.kind}: {sizes}>"


def _solve_equations(K: Array, P: Array) -> Array:
    """Y from K·Y = P, by Cholesky's method: elimination without pivoting, for a symmetric positive definite K."""
    if not len(P):
        return P
    try:
        Y = cho_solve(cho_factor(K), P)
    except np.linalg.LinAlgError:
        raise ModelError(
            "Rounding error has made K singular: its stiffnesses differ by too many orders of magnitude. "
            "Check their units; to make a member inextensible, leave its EA out."
        ) from None
    # Times the root of its stiffness, a rotation has the same unit as a translation, so the two can be compared.
    weights = np.sqrt(K.diagonal())
    largest = np.abs(Y * weights).max()
    return zero_if_noise(Y, _DISPLACEMENT_NOISE * largest / weights)
