"""The matrices of a whole structure, from its elements to its end forces.

    k⁰ = Tᵀ·k·T,  f⁰ = Tᵀ·f         each element, from local to global axes
    K = Σ k⁰,  P = nodal − Σ f⁰     assembly
    K·Z = P                         solved with the supports and the inextensible and rigid members put in
    z = T·z⁰,  S = k·z + f          back to each element

A node's own axes are the global ones, except on an inclined roller.
"""

from functools import cached_property

import numpy as np
from scipy.linalg import block_diag

from strmech.chapters.ch08_stiffness.mechanics.arithmetic import matrix_product, matrix_sum
from strmech.chapters.ch08_stiffness.mechanics.elements import element
from strmech.chapters.ch08_stiffness.mechanics.equations import solve_equations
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
from strmech.chapters.ch08_stiffness.mechanics.rigid_elements import RigidTie, bending_measure
from strmech.chapters.ch08_stiffness.mechanics.ties import (
    Reduction,
    eliminate_mixed_ties,
    eliminate_ties,
    rigid_tie_forces,
    self_stresses,
    tie_forces,
)
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.beams import has_curved_member
from strmech.core.model.loads import MemberLoad, NodeLoad, SupportMovement
from strmech.core.model.nodes_by_x import node_named
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.layout import Array
from strmech.core.statics.result import Result
from strmech.core.statics.rigid_members import RigidCannotFit
from strmech.core.statics.solver import CannotFit
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import count_with_noun

_RESTRAINED_AXIS = {"fx": U, "fy": V, "R": V, "m": PHI}
"""The displacement that each kind of restraint prevents, in the node's own axes. "R" is an inclined roller."""

_INTERNAL_FORCE_SIGNS = [[-1, 1, -1], [1, -1, 1]]
"""From the end forces S to the internal forces N, V and M: at the start of an element, and at its end."""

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
                f"The stiffness method is written out for up to {tolerances.MAX_DENSE_LINKS:,} degrees of freedom, "
                f"and this structure has {self.size:,}. Use solve(), which stores no full matrix."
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
        self.rigid_ties: list[tuple[str, RigidTie]] = []
        for name, stages in elements:
            self.rigid_ties += [(name, tie._replace(row=tie.row[self.kept])) for tie in stages.final.rigid_ties]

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

    def at(self, node: str | float) -> list[int]:
        """The places in Z of a node's degrees of freedom. On a beam, an x names the node there."""
        if not isinstance(node, str) or node not in self.numbers:
            node = node_named(self.structure, node, "Matrices.at")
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
        """The constraints, in the nodes' own axes: each inextensible member's elongation, then the `rigid_ties`."""
        rows = [self._assemble_vector({name: tie}) for name, tie in self.ties.items()]
        rows += [self._assemble_vector({name: tie.row}) for name, tie in self.rigid_ties]
        in_global_axes = np.reshape(rows, (len(rows), self.size))
        return self._to_node_axes(in_global_axes.T).T

    @cached_property
    def _length(self) -> float:
        """A typical length. Times it, a rotation can be compared with a translation, and a force with a moment."""
        return float(np.mean([member.length for member in self.structure.members.values()]))

    @cached_property
    def _column_arms(self) -> Array:
        """For each entry of Z, the factor that makes it a length."""
        at_one_node = np.take((1.0, 1.0, self._length), self.axes)
        return np.tile(at_one_node, len(self.numbers))

    @cached_property
    def _row_arms(self) -> Array:
        """For each row of C, the factor that makes it a length."""
        return np.array([1.0] * len(self.ties) + [tie.arm(self._length) for _, tie in self.rigid_ties])

    @cached_property
    def reduction(self) -> Reduction:
        """The displacements in terms of those that the supports and the constraints leave unknown."""
        elongations = [self.elements[name].final.elongation for name in self.ties]
        imposed = np.array(elongations + [tie.value for _, tie in self.rigid_ties])
        if self.rigid_ties:
            reduction = eliminate_mixed_ties(self.C, imposed, self._prescribed, self._row_arms, self._column_arms)
        else:
            reduction = eliminate_ties(self.C, imposed, self._prescribed)

        movements = [value * self._column_arms[freedom] for freedom, value in self.held.items()]
        largest_imposed = np.abs([*(imposed * self._row_arms), *movements]).max(initial=0)
        does_not_fit = np.abs(reduction.excess * self._row_arms) > tolerances.NEGLIGIBLE * largest_imposed
        if does_not_fit[: len(self.ties)].any():
            raise CannotFit(dict(zip(self.ties, reduction.excess.tolist())))
        if does_not_fit.any():
            raise RigidCannotFit
        return reduction

    @cached_property
    def reduced(self) -> tuple[Array, Array]:
        """The equations for the unknowns Y in Z = H·Y + known: the matrix Hᵀ·K·H and the loads Hᵀ·(P − K·known)."""
        K, P = self.supported
        H = self.reduction.H
        remaining_loads = matrix_sum(P, -matrix_product(K, self.reduction.known))
        return matrix_product(H.T, K, H), matrix_product(H.T, remaining_loads)

    @cached_property
    def solution(self) -> Array:
        """The displacements in the nodes' own axes."""
        self.structure.kinematics().require_rigid()
        # The matrix of a curved element comes from integration, and has a larger error than a formula.
        tolerance = tolerances.CANCELLED if has_curved_member(self.structure) else tolerances.ROUNDING
        Y = solve_equations(*self.reduced, tolerance)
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
        """P − K·Z: what the unknown forces of inextensible and rigid members must carry."""
        K, P = self.supported
        term_sizes = np.abs(P) + np.abs(K) @ np.abs(self.solution)
        unbalanced = zero_if_noise(P - K @ self.solution, tolerances.ROUNDING * term_sizes)
        return zero_if_noise(unbalanced, self._force_noise * self._column_arms)

    @cached_property
    def _force_noise(self) -> float:
        """The rounding error of a force that is found from the displacements."""
        _, P = self.supported
        nodal_loads = np.abs(self.nodal / self._column_arms)[self._free]
        # Here P also holds K·(settlement).
        all_loads = np.abs(P / self._column_arms)[self._free]
        element_arms = np.take([1, 1, self._length] * 2, self.kept)
        forces = [nodal_loads.max(initial=0), _SETTLEMENT_SHARE * all_loads.max(initial=0)]
        for name, z0 in self.z0.items():
            forces.append(np.abs(matrix_product(self.k0[name], z0) / element_arms).max())
            forces.append(np.abs(self.f0[name] / element_arms).max())
        return tolerances.CANCELLED * float(max(forces))

    @cached_property
    def _free(self) -> list[int]:
        """The places in Z that no support prescribes. Only their rows of K are equations of equilibrium."""
        prescribed = self._prescribed
        return [freedom for freedom in range(self.size) if freedom not in prescribed]

    @cached_property
    def _C_in_lengths(self) -> Array:
        """The free columns of C, scaled so that no coefficient has a unit."""
        return (self._row_arms[:, None] * self.C / self._column_arms)[:, self._free]

    @property
    def rigid_redundants(self) -> int:
        """How many of the `rigid_forces` equilibrium leaves open."""
        return self_stresses(self._C_in_lengths, len(self.ties)).shape[1] if self.rigid_ties else 0

    @cached_property
    def rigid_forces(self) -> Array:
        """The unknown of each of the `rigid_ties`, usually an end moment, from the equilibrium of the nodes."""
        if not self.rigid_ties:
            return np.zeros(0)
        arms = self._row_arms[len(self.ties) :]
        D, d = self._bending_of_rigid_members()
        unbalanced = (self.unbalanced / self._column_arms)[self._free]
        forces = rigid_tie_forces(self._C_in_lengths, unbalanced, len(self.ties), D * arms, d)
        noise = max(self._force_noise, tolerances.CANCELLED * np.abs(forces).max())
        return zero_if_noise(forces, noise) * arms

    def _bending_of_rigid_members(self) -> tuple[Array, Array]:
        """D and d in Σ∫M² ds = |D·X + d|² + a constant, where X are the `rigid_forces`."""
        rows_by_member: dict[str, list[Array]] = {}
        for name, tie in self.rigid_ties:
            rows_by_member.setdefault(name, []).append(tie.row)
        blocks = []
        constants = []
        for name, rows in rows_by_member.items():
            member = self.structure.members[name]
            measure = bending_measure(member, self.structure.direction(name, 0), self.member_loads[name])
            D = measure.D[:, self.kept]
            known_forces = self.k0[name] @ self.z0[name] + self.f0[name]
            blocks.append(D @ np.transpose(rows))
            constants.append(D @ (known_forces - measure.f0[self.kept]))
        return block_diag(*blocks), np.concatenate(constants)

    @cached_property
    def N(self) -> dict[str, float]:
        """The mean axial force of each inextensible member, from the equilibrium of the nodes."""
        axial_rows, rigid_rows = np.split(self.C[:, self._free], [len(self.ties)])
        remaining = self.unbalanced[self._free] - rigid_rows.T @ self.rigid_forces
        lengths = np.array([self.structure.members[name].length for name in self.ties])
        forces = tie_forces(axial_rows, remaining, lengths)
        noise = max(self._force_noise, tolerances.SOLVED * np.abs(forces).max(initial=0))
        return dict(zip(self.ties, zero_if_noise(forces, noise).tolist()))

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
        """The forces that the nodes exert on each element, in global axes: S⁰ = k⁰·z⁰ + f⁰ + N·tie + Σ X·row."""
        S0 = {}
        for name, z0 in self.z0.items():
            S0[name] = matrix_sum(matrix_product(self.k0[name], z0), self.f0[name])
        for name, N in self.N.items():
            S0[name] = matrix_sum(S0[name], N * self.ties[name])
        for (name, tie), X in zip(self.rigid_ties, self.rigid_forces):
            S0[name] = matrix_sum(S0[name], X * tie.row)
        return {name: self._without_noise(forces) for name, forces in S0.items()}

    def _without_noise(self, end_forces: Array) -> Array:
        """An element's end forces, with 0 for each that is only rounding error."""
        arms = np.take([1, 1, self._length] * 2, self.kept)
        return zero_if_noise(end_forces, self._force_noise * arms)

    @cached_property
    def S(self) -> dict[str, Array]:
        """The forces that the nodes exert on each element, in local axes: S = T·S⁰."""
        return {name: self._without_noise(matrix_product(self.T[name], S0)) for name, S0 in self.S0.items()}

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
        arms = np.array([1, 1, self._length])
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
        sizes = (
            f"{count_with_noun(len(self.elements), 'element')}, {self.size} degrees of freedom, half-bandwidth "
            f"{self.half_band}"
        )
        return f"<Matrices of a {self.kind}: {sizes}>"


def parts_of_end_forces(m: Matrices, name: str) -> dict[str, Array]:
    """The terms of an element's end forces that are not zero, in local axes."""
    T = m.T[name]
    parts = {"k·z": matrix_product(T, m.k0[name], m.z0[name]), "f": matrix_product(T, m.f0[name])}
    if name in m.ties:
        parts["axial part"] = m.N[name] * matrix_product(T, m.ties[name])
    own = [(tie.row, X) for (member, tie), X in zip(m.rigid_ties, m.rigid_forces) if member == name]
    if own:
        rows, forces = zip(*own)
        parts["rigid part"] = matrix_product(T, np.transpose(rows), np.array(forces))
    rounded = {symbol: m._without_noise(part) for symbol, part in parts.items()}
    return {symbol: part for symbol, part in rounded.items() if part.any()}
