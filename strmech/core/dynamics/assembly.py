"""The dynamic stiffness matrix of a structure, K(ω) = K(0) − ω² M(ω), exact at every frequency up to a chosen one.

A member with mass is cut into equal *pieces*, short enough for the series of `strmech.core.dynamics.inertia`.

The *unknowns* are the displacements of the nodes, three to a node, and then those of released ends and of the cuts
between pieces. Supports, inextensible members and rigid members are eliminated exactly. What is left is described by
generalised *coordinates*, scaled so that the matrices are well conditioned.

The static stiffness is K(0) = (R B)ᵀ(R B), where B is the compatibility matrix and RᵀR the stiffness against the
deformations. Only R B is formed over the unknowns, so very stiff and very flexible parts can stand side by side.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy import linalg, sparse

from strmech.core.dynamics import inertia
from strmech.core.dynamics.constraints import ConstraintForces, Constraints
from strmech.core.errors import ModelError
from strmech.core.model.parts import Member
from strmech.core.statics import members
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array, Layout

MAX_UNKNOWNS = 4_000
"""The matrices over the coordinates are dense."""

Row = dict[int, float]
"""A row of a sparse matrix: the coefficient of each unknown that enters it."""

_N_SHEAR_AND_CONSTANT_MOMENT = np.array([[1.0, 0, 0], [0, -1, 1], [0, 1, 1]])
"""As columns, three sets of basic forces (N, M1, M2). Only the first two can deform a rigid piece, through EA or GA."""


def nodes_with_rotation(layout: Layout) -> Array:
    """For each node, whether it has a rotation: a member or a support transmits a moment to it."""
    has_rotation = layout.has_rotation.copy()
    for node, support in layout.structure.supports.items():
        if any(link.kind == "m" for link in support.links):
            has_rotation[layout.node_index[node]] = True
    return has_rotation


def with_unit_EI(member: Member) -> Member:
    """The member with EI = 1 and no other flexibility: how a rigid member deforms, magnified by its own large EI."""
    return member._replace(EI=1.0, EA=None, GA=None, elastic_hinges=(None, None))


class DynamicMatrices:
    """The matrices of a structure for frequencies up to `max_omega`.

    Pieces:
        `pieces[member]`: the range of its pieces; `lengths[piece]`.
        `has_waves`: whether any member has mass and can deform. If none has, the modes are finite in number.
        `mass_series[member]`: M(ω) of one of its pieces, for the members that have mass.
        `piece_compatibility[piece, 3, 6]`: from the displacements of its ends to its basic deformations.
    Over the `size` unknowns:
        `to_piece_ends`: to (u, v, φ) at both ends of each piece, in its own axes.
        `compatibility`: B, to the three basic deformations of each piece, and then to that of each spring.
        `stiffness_root`: R, which acts on those deformations.
        `point_masses`: m or J on each unknown.
        `length_scales`: 1 for a translation, and for a rotation the length that makes it comparable with one.
        `constraints`: those of the inextensible and the rigid pieces, with the motions that they allow.
    Over the coordinates:
        `basis`: to the unknowns.
        `reduced_root`: R · B · basis.
    """

    def __init__(self, kinematics: Kinematics, max_omega: float) -> None:
        self.kinematics = kinematics
        self.layout = kinematics.layout
        self.structure = self.layout.structure
        self.max_omega = max_omega

        self._cut_into_pieces()
        self._number_unknowns()
        self._set_compatibility()
        self._set_stiffness_root()
        self._set_masses()
        self._set_supports()
        self._set_constraints()
        self._set_coordinates()

    def _cut_into_pieces(self) -> None:
        structure = self.structure
        counts = [inertia.pieces_needed(member, self.max_omega) for member in structure.members.values()]
        cut_count = sum(counts) - len(counts)
        if 3 * (len(structure.nodes) + cut_count) > MAX_UNKNOWNS:
            raise ModelError(
                f"Dynamics takes up to {MAX_UNKNOWNS:,} unknowns: three for each node, and about three for each half "
                f"wave along a member. At the frequency {self.max_omega:.4g} this model needs more. Use fewer nodes, "
                "fewer modes or a lower frequency, and check the units of mass and EI."
            )
        limits = pairwise(np.cumsum([0, *counts]))
        self.pieces = {name: range(first, stop) for name, (first, stop) in zip(structure.members, limits)}
        self.lengths = np.repeat(self.layout.length / counts, counts)
        self._piece_counts = counts

    def _number_unknowns(self) -> None:
        """Give each cut and each release its unknowns, and list the springs: those of supports, then elastic hinges."""
        self.size = 3 * len(self.structure.nodes)
        self._rotation_unknowns = list(range(2, self.size, 3))

        self.support_springs = []
        # Each spring as its deformation in terms of the unknowns, and its stiffness.
        self._springs: list[tuple[Row, float]] = []
        for name, support in self.structure.supports.items():
            node = self.layout.node_index[name]
            for link in support.links:
                if link.stiffness:
                    unknown = 3 * node + link.direction.index(1)
                    self.support_springs.append((node, link))
                    self._springs.append(({unknown: 1.0}, link.stiffness))

        rows = []
        for name in self.structure.members:
            rows += self._piece_end_rows(name)
        self.to_piece_ends = _sparse_matrix(rows, self.size)

        self.length_scales = np.ones(self.size)
        self.length_scales[self._rotation_unknowns] = self.layout.unit

    def _new_translation(self) -> int:
        self.size += 1
        return self.size - 1

    def _new_rotation(self) -> int:
        self._rotation_unknowns.append(self.size)
        self.size += 1
        return self.size - 1

    def _piece_end_rows(self, name: str) -> list[Row]:
        """Six rows for each piece of a member: u, v and φ at its start, and then at its end."""
        member = self.structure.members[name]
        axis = complex(*self.structure.direction(name))
        cuts = []
        for _ in range(len(self.pieces[name]) - 1):
            u = self._new_translation()
            v = self._new_translation()
            phi = self._new_rotation()
            cuts.append([{u: 1.0}, {v: 1.0}, {phi: 1.0}])
        sections = [self._member_end_rows(member, 0, axis), *cuts, self._member_end_rows(member, 1, axis)]

        rows = []
        for start, end in pairwise(sections):
            rows += start + end
        return rows

    def _member_end_rows(self, member: Member, end: int, axis: complex) -> list[Row]:
        """u, v and φ of a member's end: those of its node, and an unknown of its own for each release."""
        node = self.layout.node_index[member.nodes[end]]
        node_ux, node_uy, node_rz = range(3 * node, 3 * node + 3)
        released = member.releases[end]

        # What each unknown adds to u + iv. Dividing by the axis rotates a vector into the member's axes.
        shares = {node_ux: 1 / axis, node_uy: 1j / axis}
        if "N" in released:
            shares[self._new_translation()] = member.release_axis(end, axis) / axis
        if "V" in released:
            shares[self._new_translation()] = member.release_axis(end, axis) * 1j / axis
        u = {unknown: share.real for unknown, share in shares.items()}
        v = {unknown: share.imag for unknown, share in shares.items()}

        hinge_stiffness = member.elastic_hinges[end]
        if "M" in released:
            rotation = self._new_rotation()
        elif hinge_stiffness:
            rotation = self._new_rotation()
            self._springs.append(({rotation: 1.0, node_rz: -1.0}, hinge_stiffness))
        else:
            rotation = node_rz
        return [u, v, {rotation: 1.0}]

    def _set_compatibility(self) -> None:
        """The basic deformations are the elongation, and the end rotations from the chord, positive when it sags."""
        u1, v1, phi1, u2, v2, phi2 = range(6)
        blocks = np.zeros((len(self.lengths), 3, 6))
        # u2 − u1
        blocks[:, 0, u1] = -1
        blocks[:, 0, u2] = 1
        # (v2 − v1)/l − φ1
        blocks[:, 1, v1] = -1 / self.lengths
        blocks[:, 1, v2] = 1 / self.lengths
        blocks[:, 1, phi1] = -1
        # φ2 − (v2 − v1)/l
        blocks[:, 2, v1] = 1 / self.lengths
        blocks[:, 2, v2] = -1 / self.lengths
        blocks[:, 2, phi2] = 1
        self.piece_compatibility = blocks

        of_pieces = _block_diagonal(blocks) @ self.to_piece_ends
        of_springs = _sparse_matrix([row for row, _ in self._springs], self.size)
        self.compatibility = sparse.vstack([of_pieces, of_springs]).tocsr()

    def _piece_flexibilities(self, model_members: dict[str, Member]) -> Array:
        """[piece, 3, 3], if the members were these."""
        # Elastic hinges are springs here, so they are left out of the flexibility of the members.
        unhinged = {name: member._replace(elastic_hinges=(None, None)) for name, member in model_members.items()}
        of_members = members.flexibilities(Layout(replace(self.structure, members=unhinged)))
        counts = np.array(self._piece_counts)
        return np.repeat(of_members / counts[:, None, None], counts, axis=0)

    def _set_stiffness_root(self) -> None:
        """R = L⁻¹ Tᵀ, where L Lᵀ is the flexibility of a piece under the sets of forces T; and R = √k for a spring."""
        self._is_rigid = np.repeat([EI is None for EI in self.layout.EI], self._piece_counts)
        self._force_sets = np.where(self._is_rigid[:, None, None], _N_SHEAR_AND_CONSTANT_MOMENT, np.eye(3))
        transposed_sets = self._force_sets.transpose(0, 2, 1)
        flexibility = transposed_sets @ self._piece_flexibilities(dict(self.structure.members)) @ self._force_sets

        # [piece, set]: a set that causes no deformation is a constraint, not a stiffness.
        self._is_constraint = flexibility.diagonal(axis1=1, axis2=2) == 0
        self._is_constraint[self._is_rigid, 2] = True
        # A 1 stands in for its flexibility in the factorisation, and is taken out.
        piece, force_set = np.nonzero(self._is_constraint)
        flexibility[piece, force_set, :] = 0
        flexibility[piece, :, force_set] = 0
        flexibility[piece, force_set, force_set] = 1
        piece_roots = np.linalg.inv(np.linalg.cholesky(flexibility))
        piece_roots[piece, :, force_set] = 0
        piece_roots = piece_roots @ transposed_sets

        spring_rows = [{i: stiffness**0.5} for i, (_, stiffness) in enumerate(self._springs)]
        spring_roots = _sparse_matrix(spring_rows, len(spring_rows))
        self.stiffness_root = sparse.block_diag([_block_diagonal(piece_roots), spring_roots], "csr")

    def _set_masses(self) -> None:
        self.point_masses = np.zeros(self.size)
        for node, mass in self.structure.masses.items():
            first = 3 * self.layout.node_index[node]
            self.point_masses[first : first + 3] = (mass.m, mass.m, mass.J)

        self.has_waves = any(map(inertia.carries_waves, self.structure.members.values()))
        self.mass_series = {}
        for name, member in self.structure.members.items():
            if member.mass:
                piece_length = member.length / len(self.pieces[name])
                self.mass_series[name] = inertia.mass_series(member, piece_length, self.max_omega)

    def _set_supports(self) -> None:
        """`restrained[node]` projects on the directions that a support holds; `_unrestrained` spans all the others."""
        node_count = len(self.structure.nodes)
        self.restrained = np.zeros((node_count, 3, 3))
        for name, support in self.structure.supports.items():
            for link in support.links:
                if not link.stiffness:
                    self.restrained[self.layout.node_index[name]] += np.outer(link.direction, link.direction)

        self.has_rotation = nodes_with_rotation(self.layout)
        motions: list[Row] = []
        for node, restrained in enumerate(self.restrained):
            for x, y in _free_directions(restrained[:2, :2]):
                motions.append({3 * node: x, 3 * node + 1: y})
            if self.has_rotation[node] and not restrained[2, 2]:
                motions.append({3 * node + 2: 1.0})
        # No support acts on the unknowns of cuts and releases.
        motions += [{unknown: 1.0} for unknown in range(3 * node_count, self.size)]
        self._unrestrained = _sparse_matrix(motions, self.size).T.tocsr()

    def _set_constraints(self) -> None:
        row_count = self.compatibility.shape[0]
        patterns = []
        for piece, force_set in np.argwhere(self._is_constraint).tolist():
            length = self.lengths[piece]
            basic_forces = self._force_sets[piece, :, force_set] * (1, length, length)
            patterns.append({3 * piece + i: force for i, force in enumerate(basic_forces.tolist()) if force})

        unit_flexibility = np.zeros((len(self.lengths), 3, 3))
        if self._is_rigid.any():
            unit_members = {name: with_unit_EI(member) for name, member in self.structure.members.items()}
            unit_flexibility[self._is_rigid] = self._piece_flexibilities(unit_members)[self._is_rigid]
        of_pieces_and_springs = _block_diagonal(unit_flexibility)
        of_pieces_and_springs.resize((row_count, row_count))

        pieces, force_sets = np.nonzero(self._is_constraint)
        # The force along the chord of a curved piece bends it.
        is_axial = (force_sets == 0) & (unit_flexibility[pieces, 0, 0] == 0)
        forces = ConstraintForces(
            _sparse_matrix(patterns, row_count).T.tocsr(), is_axial, self.lengths[pieces], of_pieces_and_springs
        )
        self.constraints = Constraints(
            forces, self.compatibility, self._unrestrained, self.length_scales, self.layout.rank_tolerance
        )

    def _set_coordinates(self) -> None:
        """Choose the coordinates in which K(0) + max_omega² · diag M is the unit matrix.

        That sum is SᵀS, where S stacks the square roots of its two parts. With S = Q U, the basis is motions · U⁻¹.
        """
        motions = self.constraints.allowed_motions / self.length_scales[:, None]
        stiffness_part = self.stiffness_root @ (self.compatibility @ motions)
        if not motions.size:
            self.basis = motions
            self.reduced_root = stiffness_part
            return
        inertia_roots = self.max_omega * np.sqrt(self.mass(0).diagonal())
        inertia_part = (inertia_roots[:, None] * motions)[inertia_roots > 0]
        stacked = np.vstack([stiffness_part, inertia_part])

        # With the largest rows first and the columns pivoted, QR keeps the digits of the small rows too.
        row_order = np.argsort(-np.abs(stacked).max(axis=1), kind="stable")
        Q, U, column_order = linalg.qr(stacked[row_order], mode="economic", pivoting=True)
        basis = linalg.solve_triangular(U, motions[:, column_order].T, trans="T").T
        self.basis = np.ascontiguousarray(basis)
        stiffness_rows = np.argsort(row_order)[: len(stiffness_part)]
        self.reduced_root = Q[stiffness_rows]

    @cached_property
    def stiffness(self) -> Array:
        """K(0) over the coordinates."""
        return self.reduced_root.T @ self.reduced_root

    def piece_masses(self, omega_squared: complex, *, kinetic: bool = False) -> Array:
        """[piece, 6, 6]: M at this ω².

        With `kinetic`, it is d(ω²M)/d(ω²) instead: the matrix that gives ∫m(u² + v²) dx of the exact shape.
        """
        powers = np.arange(inertia.TERMS)
        # At ω = 0 there is nothing to divide, and `max_omega` may be 0 too.
        ratio = omega_squared / self.max_omega**2 if omega_squared else 0.0
        factors = ratio**powers
        if kinetic:
            factors = factors * (powers + 1)

        blocks = np.zeros((len(self.lengths), 36), factors.dtype)
        for name, series in self.mass_series.items():
            blocks[self.pieces[name]] = factors @ series.reshape(-1, 36)
        return blocks.reshape(-1, 6, 6)

    def mass(self, omega_squared: complex, *, kinetic: bool = False) -> sparse.csr_array:
        """M of the whole structure at this ω², over the unknowns. `kinetic` is as in `piece_masses`."""
        of_pieces = _block_diagonal(self.piece_masses(omega_squared, kinetic=kinetic))
        distributed = self.to_piece_ends.T @ of_pieces @ self.to_piece_ends
        return distributed + _block_diagonal(self.point_masses[:, None, None])

    def dynamic_stiffness(self, omega: float, stiffness_factor: complex = 1.0) -> Array:
        """K(ω) over the coordinates, with every stiffness multiplied by `stiffness_factor`."""
        # M depends on the frequency only through ω²/EI and ω²/EA.
        mass = self.mass(omega**2 / stiffness_factor)
        reduced_mass = self.basis.T @ (mass @ self.basis)
        return stiffness_factor * self.stiffness - omega**2 * reduced_mass


def _free_directions(restrained: Array) -> list[Array]:
    """The unit vectors along which a node can translate, given the 2 × 2 projector on its restrained directions."""
    restraint_count = round(restrained[0, 0] + restrained[1, 1])
    free = np.eye(2) - restrained
    if restraint_count == 0:
        return list(free)
    if restraint_count == 1:
        # Both rows lie along the one free direction, but one of them may be zero.
        longer_row = free[np.argmax(free.diagonal())]
        return [longer_row / np.linalg.norm(longer_row)]
    return []


def _sparse_matrix(rows: list[Row], column_count: int) -> sparse.csr_array:
    row_indices = np.array([i for i, row in enumerate(rows) for _ in row], int)
    column_indices = np.array([column for row in rows for column in row], int)
    values = np.array([value for row in rows for value in row.values()], float)
    return sparse.csr_array((values, (row_indices, column_indices)), shape=(len(rows), column_count))


def _block_diagonal(blocks: Array) -> sparse.csr_array:
    """The sparse matrix with `blocks[i]` down its diagonal."""
    count, rows, columns = blocks.shape
    index = np.arange(count + 1)
    return sparse.bsr_array((blocks, index[:-1], index), shape=(count * rows, count * columns)).tocsr()
