"""Steady motion at one frequency, as complex amplitudes: X stands for Re X · sin θt + Im X · cos θt.

Real values are asked for with a complex `multiplier`, and are the real part of multiplier · X. So 1 gives the part that
varies as sin θt, −i the part that varies as cos θt, and any real number scales a mode shape.
"""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import linalg

from strmech.core import tolerances
from strmech.core.dynamics.assembly import DynamicMatrices, with_unit_EI
from strmech.core.dynamics.diagrams import sum_of
from strmech.core.dynamics.waves import VibratingMember
from strmech.core.model.loads import (
    Dislocation,
    DistributedLoad,
    Load,
    NodeLoad,
    PointLoad,
    SupportMovement,
    scale_load,
)
from strmech.core.model.parts import RIGID, Member
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.along_member import LoadedMember
from strmech.core.statics.curved_member import LoadedCurvedMember
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.loading import Loading
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.rigid_members import RigidCannotFit
from strmech.core.statics.solver import CannotFit

_FORCE_LOADS = NodeLoad | PointLoad | DistributedLoad
"""Every other load imposes a displacement or a strain."""

_INTERNAL_FORCE_SIGNS = np.array([[-1, 1, -1], [1, -1, 1]])
"""From the forces on a piece's two ends to N, V and M there."""

_END_TRANSLATIONS = [0, 1, 3, 4]
"""The places of u and v among the six displacements of a piece's ends."""

_SOLVES = 3
"""One solution, and two steps of iterative refinement."""


class SteadyMotion:
    """The motion under `loads`, or with `mode_shape` the natural mode that has those coordinates.

    `stiffness_factor` multiplies every stiffness: it is 1 + iγ with hysteretic damping. `displacements` are the values
    of the unknowns of the matrices, and `basic_forces` the forces that go with the rows of their compatibility matrix.

    Imposed actions that would bend rigid members are refused, since the forces would be infinite. The shape would not
    be, and an influence line needs no more: with `bend_to_fit` the displacements are right, and the forces are not.
    """

    def __init__(
        self,
        matrices: DynamicMatrices,
        omega: float,
        loads: tuple[Load, ...] = (),
        stiffness_factor: complex = 1.0,
        mode_shape: Array | None = None,
        *,
        bend_to_fit: bool = False,
    ) -> None:
        self.matrices = matrices
        self.omega = omega
        self.stiffness_factor = stiffness_factor
        self.structure = replace(matrices.structure, loads=loads)
        # A mode shape comes from an iteration, and has fewer correct digits than a direct solution.
        self._tolerance = tolerances.SOLVED if mode_shape is None else tolerances.CONVERGED
        self._piece_inertia = omega**2 * matrices.piece_masses(omega**2 / stiffness_factor)
        # The basic forces that, with EI = 1, would bend each rigid member as it is forced to bend.
        self._forced_bending: dict[str, Array] = {}
        self._sort_loads()
        self._load_pieces()
        if bend_to_fit:
            self._bend_rigid_members_to_fit()

        self.displacements = self._imposed_displacements()
        deformations = matrices.compatibility @ self.displacements - self._initial_deformations
        root = matrices.stiffness_root
        self.basic_forces = stiffness_factor * (root.T @ (root @ deformations))

        if mode_shape is not None:
            self._add_motion(mode_shape)
        elif matrices.basis.size:
            self._solve()
        # The inextensible and the rigid pieces balance whatever is left.
        unbalanced = self._unbalanced_forces()
        self.basic_forces += matrices.constraints.forces(unbalanced, self.basic_forces, self._unit_bending_by_loads())

    # The loads

    def _sort_loads(self) -> None:
        """Sort the loads by member, and into forces and imposed actions, since damping treats those two differently."""
        loads = self.structure.loads
        self._member_loads: dict[str, list[Any]] = {name: [] for name in self.structure.members}
        for load in loads:
            if not isinstance(load, NodeLoad | SupportMovement):
                self._member_loads[load.member].append(load)

        forces = tuple(load for load in loads if isinstance(load, _FORCE_LOADS))
        imposed = tuple(load for load in loads if not isinstance(load, _FORCE_LOADS))
        self._force_loading = Loading(Layout(replace(self.structure, loads=forces)))
        self._imposed_loading = Loading(Layout(replace(self.structure, loads=imposed)))

        at_nodes = self._force_loading.nodal
        self._node_unknowns = at_nodes.size
        self._nodal_loads = np.append(at_nodes, np.zeros(self.matrices.size - at_nodes.size))

    def _load_pieces(self) -> None:
        """Find what the loads do to each piece while it has no basic force: its end forces and its deformations."""
        matrices = self.matrices
        forces = self._force_loading
        imposed = self._imposed_loading
        self._load_end_forces = np.zeros((len(matrices.lengths), 6), complex)
        of_pieces = np.zeros((len(matrices.lengths), 3), complex)
        for i, (name, pieces) in enumerate(matrices.pieces.items()):
            if name not in matrices.mass_series:
                # A member with no mass is one piece, and a simply supported span as in statics.
                self._load_end_forces[pieces[0], _END_TRANSLATIONS] = -forces.passed[i].ravel()
                of_pieces[pieces[0]] = forces.deformation[i] / self.stiffness_factor + imposed.deformation[i]
                if name in self._forced_bending:
                    of_pieces[pieces[0]] += self._forced_deformations(name)
            elif self._member_loads[name] or name in self._forced_bending:
                member = self._vibrating_member(name)
                for k, piece in enumerate(pieces):
                    end_displacements, end_forces = member.particular_solution(k)
                    self._load_end_forces[piece] = end_forces + self._piece_inertia[piece] @ end_displacements
                    of_pieces[piece] = matrices.piece_compatibility[piece] @ end_displacements

        of_support_springs = [imposed.ground[node] @ link.direction for node, link in matrices.support_springs]
        elastic_hinge_count = matrices.compatibility.shape[0] - of_pieces.size - len(of_support_springs)
        of_elastic_hinges = np.zeros(elastic_hinge_count)
        self._initial_deformations = np.concatenate([of_pieces.ravel(), of_support_springs, of_elastic_hinges])

    def _vibrating_member(self, name: str) -> VibratingMember:
        _, start_curvature, end_curvature = self._forced_bending.get(name, (0.0, 0.0, 0.0))
        return VibratingMember(
            self.structure.members[name],
            self.structure.direction(name),
            self._member_loads[name],
            len(self.matrices.pieces[name]),
            self.omega,
            self.stiffness_factor,
            (start_curvature, end_curvature),
        )

    # Rigid members

    @cached_property
    def _rigid_members(self) -> list[str]:
        return [name for name, member in self.structure.members.items() if member.EI is None]

    def _unit_bending_by_loads(self) -> Array:
        """The basic deformations that the loads would give the rigid pieces if their EI were 1.

        The inertia of a piece's own motion adds none, since the mass matrix gives its fixed-end forces.
        """
        matrices = self.matrices
        deformations = np.zeros(matrices.compatibility.shape[0], complex)
        loaded = [name for name in self._rigid_members if self._member_loads[name]]
        if not loaded:
            return deformations

        forces_alone = self._force_loading.layout.structure
        unit_members = {name: with_unit_EI(member) for name, member in self.structure.members.items()}
        of_simple_spans = Loading(Layout(replace(forces_alone, members=unit_members))).deformation
        for name in loaded:
            for k, piece in enumerate(matrices.pieces[name]):
                if name in matrices.mass_series:
                    deformations[_rows_of(piece)] = self._vibrating_member(name).unit_bending(k)
                else:
                    deformations[_rows_of(piece)] = of_simple_spans[matrices.layout.member_index[name]]
        return deformations

    def _bend_rigid_members_to_fit(self) -> None:
        """Impose on the rigid members the curvatures that one common EI, however large, would give them."""
        misfits = self._misfits(self._support_displacements()).real
        self_stress = self.matrices.constraints.self_stress_to_fit(misfits)
        for name in self._rigid_members:
            pieces = self.matrices.pieces[name]
            N, start_moment, _ = self_stress[_rows_of(pieces[0])]
            _, _, end_moment = self_stress[_rows_of(pieces[-1])]
            if N or start_moment or end_moment:
                self._forced_bending[name] = np.array([N, start_moment, end_moment])
        self._load_pieces()

    def _forced_deformations(self, name: str) -> Array:
        """The basic deformations of a rigid member with no mass that is forced to bend."""
        rows = _rows_of(self.matrices.pieces[name][0])
        return self.matrices.constraints.unit_flexibility[rows, rows] @ self._forced_bending[name]

    # The solution

    def _support_displacements(self) -> Array:
        """The unknowns when the supports have moved, and nothing else has."""
        displacements = np.zeros(self.matrices.size, complex)
        at_supports = np.einsum("nij,nj->ni", self.matrices.restrained, self._imposed_loading.ground)
        displacements[: self._node_unknowns] = at_supports.ravel()
        return displacements

    def _misfits(self, displacements: Array) -> Array:
        """By how much the initial deformations exceed those that these displacements give."""
        return self._initial_deformations - self.matrices.compatibility @ displacements

    def _imposed_displacements(self) -> Array:
        """One set of displacements that follows the supports, and lets the inextensible and the rigid pieces fit."""
        matrices = self.matrices
        constraints = matrices.constraints
        displacements = self._support_displacements()
        displacements += constraints.displacements_to_fit(self._misfits(displacements))
        if not self._imposed_loading.largest_imposed:
            return displacements

        misfits = self._misfits(displacements).real
        negligible = tolerances.NEGLIGIBLE * self._imposed_loading.largest_imposed
        excess = constraints.elongations_that_cannot_fit(misfits)[: 3 * len(matrices.lengths) : 3]
        if np.abs(excess).max() > negligible:
            raise CannotFit({name: float(excess[pieces].sum()) for name, pieces in matrices.pieces.items()})
        if self._rigid_members and np.abs(constraints.patterns.T @ misfits).max() > negligible:
            raise RigidCannotFit
        return displacements

    def _solve(self) -> None:
        matrices = self.matrices
        factors = linalg.lu_factor(matrices.dynamic_stiffness(self.omega, self.stiffness_factor))
        for _ in range(_SOLVES):
            generalised_forces = matrices.basis.T @ self._unbalanced_forces()
            self._add_motion(linalg.lu_solve(factors, generalised_forces))

    def _add_motion(self, coordinates: Array) -> None:
        """The forces come straight from the coordinates: differences of displacements would lose a stiff part's."""
        matrices = self.matrices
        self.displacements += matrices.basis @ coordinates
        elastic_forces = matrices.stiffness_root.T @ (matrices.reduced_root @ coordinates)
        self.basic_forces += self.stiffness_factor * elastic_forces

    def _end_displacements(self) -> Array:
        """[piece, 6]: the displacements of both ends, in the piece's axes."""
        return (self.matrices.to_piece_ends @ self.displacements).reshape(-1, 6)

    def _load_and_inertia_end_forces(self) -> Array:
        """[piece, 6]: the forces on both ends, apart from those that the basic forces give."""
        inertia_forces = np.einsum("pij,pj->pi", self._piece_inertia, self._end_displacements())
        return self._load_end_forces - inertia_forces

    def _unbalanced_forces(self) -> Array:
        """On each unknown: the load and the inertia force of a point mass, less what the pieces and springs take."""
        matrices = self.matrices
        applied = self._nodal_loads + self.omega**2 * matrices.point_masses * self.displacements
        to_basic_forces = matrices.compatibility.T @ self.basic_forces
        to_loads_and_inertia = matrices.to_piece_ends.T @ self._load_and_inertia_end_forces().ravel()
        return applied - to_basic_forces - to_loads_and_inertia

    @cached_property
    def _piece_states(self) -> Array:
        """[piece, end, (u, v, φ, N, V, M)] in the axes of the chord."""
        compatibility = self.matrices.piece_compatibility
        basic_forces = self.basic_forces[: 3 * len(compatibility)].reshape(-1, 3)
        end_forces = np.einsum("pij,pi->pj", compatibility, basic_forces) + self._load_and_inertia_end_forces()
        internal_forces = end_forces.reshape(-1, 2, 3) * _INTERNAL_FORCE_SIGNS
        return np.concatenate([self._end_displacements().reshape(-1, 2, 3), internal_forces], axis=2)

    # Rounding error

    @cached_property
    def force_scale(self) -> float:
        """The size of the forces at work, against which rounding error is judged."""
        matrices = self.matrices
        internal_forces = self._piece_states[:, :, 3:] / (1, 1, matrices.layout.unit)
        # Masses may move on springs and leave every member unstressed, so the inertia forces count too.
        of_point_masses = self.omega**2 * matrices.point_masses * self.displacements / matrices.length_scales
        of_pieces = self._load_and_inertia_end_forces()[:, _END_TRANSLATIONS]
        largest = max(float(np.abs(forces).max()) for forces in (internal_forces, of_point_masses, of_pieces))
        if self._force_loading.largest_load:
            return max(largest, self._force_loading.largest_load)
        # Imposed actions may cause no force at all. The scale is then what they would cause in the softest part.
        return max(largest, self._imposed_loading.largest_imposed * self._least_stiffness())

    def _least_stiffness(self) -> float:
        """A force per unit of displacement: across the softest piece, or in the softest part of a rigid structure."""
        matrices = self.matrices
        roots = np.abs(matrices.stiffness_root.diagonal())
        of_pieces = roots[: 3 * len(matrices.lengths)].reshape(-1, 3)
        stiffnesses = [*(of_pieces[:, 1] / matrices.lengths) ** 2]
        if not any(stiffnesses):
            stiffnesses = [*of_pieces[:, 0] ** 2, self.omega**2 * matrices.point_masses.max()]
            stiffnesses += [self.omega**2 * member.mass * member.length for member in self.structure.members.values()]
            for support in self.structure.supports.values():
                stiffnesses += [support.kx, support.ky, support.kr / matrices.layout.unit**2]
        return float(min(filter(None, stiffnesses), default=0.0))

    @cached_property
    def _displacement_noise(self) -> Array:
        """The rounding error of u, v and φ."""
        matrices = self.matrices
        largest = float(np.abs(self.displacements * matrices.length_scales).max())
        # Where inextensible or rigid members take the whole load, every displacement is rounding error. The scale
        # is then what the load would cause at the most flexible place.
        scaled_basis = matrices.basis * matrices.length_scales[:, None]
        flexibility = float((scaled_basis**2).sum(axis=1).max())
        largest = max(largest, self._force_loading.largest_load * flexibility)
        # Displacements are good to about one more digit than the forces that come from them.
        scale = largest / 10
        return self._tolerance * np.array([scale, scale, scale / matrices.layout.unit])

    @cached_property
    def _force_noise(self) -> Array:
        """The rounding error of N, V and M."""
        scale = self.force_scale
        return self._tolerance * np.array([scale, scale, scale * self.matrices.layout.unit])

    # Real values

    def at_nodes(self, multiplier: complex) -> tuple[Array, Array, Array]:
        """The reactions [node, 3], the displacements [node, 3] and the end forces [member, end, 3]."""
        matrices = self.matrices
        reactions = _real_part(self._reactions(), multiplier, self._force_noise)

        of_nodes = self.displacements[: self._node_unknowns].reshape(-1, 3)
        displacements = _real_part(of_nodes, multiplier, self._displacement_noise)
        displacements[~matrices.has_rotation, 2] = np.nan

        of_members = np.array([self._member_end_forces(name) for name in self.structure.members])
        end_forces = _real_part(of_members, multiplier, self._force_noise)
        return reactions, displacements, end_forces

    def _reactions(self) -> Array:
        matrices = self.matrices
        unbalanced = self._unbalanced_forces()[: self._node_unknowns].reshape(-1, 3)
        reactions = -np.einsum("nij,nj->ni", matrices.restrained, unbalanced)
        spring_forces = self.basic_forces[3 * len(matrices.lengths) :]
        for force, (node, link) in zip(spring_forces, matrices.support_springs):
            reactions[node] -= force * np.array(link.direction)
        return reactions

    def _member_end_states(self, name: str) -> Array:
        """[end, (u, v, φ, N, V, M)]: at the start of the member's first piece, and at the end of its last."""
        pieces = self.matrices.pieces[name]
        return np.array([self._piece_states[pieces[0], 0], self._piece_states[pieces[-1], 1]])

    def _member_end_forces(self, name: str) -> Array:
        """[end, (N, V, M)]."""
        return self._along_tangents(name, self._member_end_states(name)[:, 3:])

    def _along_tangents(self, name: str, end_forces: Array) -> Array:
        """[end, (N, V, M)], from the axes of the chord to the member's own tangents, which differ on a curve."""
        layout = self.matrices.layout
        index = layout.member_index[name]
        N, V, M = end_forces.T
        chord = complex(*layout.axis[index])
        tangents = layout.tangent[index] @ (1, 1j)
        rotation = chord / tangents
        cos = rotation.real
        sin = rotation.imag
        return np.column_stack([N * cos + V * sin, V * cos - N * sin, M])

    def diagrams(self, name: str, multiplier: complex) -> dict[str, Piecewise]:
        """N, V, M, u, v, ux, uy and rz along a member."""
        if name in self.matrices.mass_series:
            return self._diagrams_with_mass(name, multiplier)
        return self._diagrams_without_mass(name, multiplier)

    def _diagrams_with_mass(self, name: str, multiplier: complex) -> dict[str, Piecewise]:
        member = self._vibrating_member(name)
        start_states = self._piece_states[self.matrices.pieces[name], 0]
        series = member.taylor_series(start_states) * multiplier
        u, v, rz, N, V, M = np.moveaxis(series.real, 2, 0)

        force_noise, _, moment_noise = self._force_noise * abs(multiplier)
        translation_noise, _, rotation_noise = self._displacement_noise * abs(multiplier)
        # A member may vibrate between nodes that stay at rest.
        largest_translation = float(np.abs(series[:, :, :2]).max())
        translation_noise = max(translation_noise, self._tolerance / 10 * largest_translation)
        rotation_noise = max(rotation_noise, translation_noise / member.member.length)

        cos, sin = member.axis
        return {
            "N": member.piecewise(N, force_noise),
            "V": member.piecewise(V, force_noise),
            "M": member.piecewise(M, moment_noise),
            "u": member.piecewise(u, translation_noise),
            "v": member.piecewise(v, translation_noise),
            "ux": member.piecewise(u * cos - v * sin, translation_noise),
            "uy": member.piecewise(u * sin + v * cos, translation_noise),
            "rz": member.piecewise(rz, rotation_noise),
        }

    def _diagrams_without_mass(self, name: str, multiplier: complex) -> dict[str, Piecewise]:
        """Statics between the member's own ends."""
        diagrams = dict(self._static_span(name, multiplier, multiplier).forces)

        end_displacements = (self._member_end_states(name)[:, :3] * multiplier).real
        # Multiplying the stiffness by a factor gives the same strains as dividing the forces by it.
        span = self._static_span(name, multiplier / self.stiffness_factor, multiplier)

        translation_noise, _, rotation_noise = self._displacement_noise * abs(multiplier)
        if name in self._forced_bending:
            shape = self._shape_with_forced_bending(name, span, end_displacements)
        else:
            shape = span.displacements(self._in_global_axes(name, end_displacements))
        for quantity, function in shape.items():
            noise = rotation_noise if quantity == "rz" else translation_noise
            diagrams[quantity] = replace(function, noise=max(function.noise, noise))
        return diagrams

    def _in_global_axes(self, name: str, end_displacements: Array) -> list[Any]:
        """From [end, (u, v, φ)] to [end, (ux, uy, rz)]."""
        cos, sin = self.structure.direction(name)
        u, v, rz = end_displacements.T
        return np.column_stack([u * cos - v * sin, u * sin + v * cos, rz]).tolist()

    def _shape_with_forced_bending(
        self, name: str, span: LoadedMember | LoadedCurvedMember, end_displacements: Array
    ) -> dict[str, Piecewise]:
        """The sum of two shapes: the forced bending of a simply supported span, and all the rest."""
        member = with_unit_EI(span.member)
        N, M1, M2 = self._forced_bending[name]
        V = (M2 - M1) / member.length
        end_forces = self._along_tangents(name, np.array([[N, V, M1], [N, V, M2]])).tolist()
        bent = self._loaded_span(name, member, [], end_forces, (0.0, 0.0))

        elongation, start_rotation, end_rotation = self._forced_deformations(name)
        of_bending = np.array([[0, 0, -start_rotation], [elongation, 0, end_rotation]])
        bending = bent.displacements(self._in_global_axes(name, of_bending))
        rest = span.displacements(self._in_global_axes(name, end_displacements - of_bending))
        return {quantity: sum_of(rest[quantity], bending[quantity]) for quantity in rest}

    def _static_span(
        self, name: str, force_multiplier: complex, imposed_multiplier: complex
    ) -> LoadedMember | LoadedCurvedMember:
        """The member under its loads and end forces, with one multiplier for forces and one for imposed strains."""
        # The displacements of the member's own ends are known, so its releases play no further part.
        member = self.structure.members[name]._replace(
            releases=(RIGID, RIGID), elastic_hinges=(None, None), global_ends=(False, False)
        )
        loads = []
        for load in self._member_loads[name]:
            multiplier = force_multiplier if isinstance(load, _FORCE_LOADS) else imposed_multiplier
            loads.append(_scaled_load(load, multiplier.real))

        end_forces = _real_part(self._member_end_forces(name), force_multiplier, self._force_noise).tolist()
        force_noise, _, moment_noise = (self._force_noise * abs(force_multiplier)).tolist()
        noise = (force_noise, max(moment_noise, force_noise * member.length))
        return self._loaded_span(name, member, loads, end_forces, noise)

    def _loaded_span(
        self, name: str, member: Member, loads: list[Any], end_forces: list[Any], noise: tuple[float, float]
    ) -> LoadedMember | LoadedCurvedMember:
        if member.arc:
            return LoadedCurvedMember(member, loads, end_forces, noise)
        return LoadedMember(member, self.structure.direction(name), loads, end_forces, noise)


def _rows_of(piece: int) -> slice:
    """The rows of a piece's three basic deformations or forces."""
    return slice(3 * piece, 3 * piece + 3)


def _real_part(amplitudes: Array, multiplier: complex, noise: Array) -> Array:
    """Re(multiplier · amplitudes), with rounding error given as 0."""
    return zero_if_noise((amplitudes * multiplier).real, noise * abs(multiplier))


def _scaled_load(load: Load, factor: float) -> Any:
    """`scale_load` knows only the loads of a model file, and a dislocation is not one of them."""
    if isinstance(load, Dislocation):
        return load._replace(gap=load.gap * factor, slip=load.slip * factor, kink=load.kink * factor)
    return scale_load(load, factor)
