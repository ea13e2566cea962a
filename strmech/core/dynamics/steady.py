"""Steady motion at one frequency, as complex amplitudes: X stands for Re X · sin θt + Im X · cos θt."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import linalg

from strmech.core import tolerances
from strmech.core.dynamics.assembly import DynamicMatrices
from strmech.core.dynamics.waves import Wave
from strmech.core.model.loads import (
    Dislocation,
    DistributedLoad,
    Load,
    NodeLoad,
    PointLoad,
    SupportMovement,
    scale_load,
)
from strmech.core.model.parts import RIGID
from strmech.core.statics.along_member import LoadedMember
from strmech.core.statics.curved_member import CurvedSpan
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.loading import Loading
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.solver import CannotFit

_FORCES = NodeLoad | PointLoad | DistributedLoad
_SIGNS = np.array([[-1, 1, -1], [1, -1, 1]])
"""From the forces on a piece's two ends to N, V and M there."""


class SteadyMotion:
    """The motion under `loads`, or with `shape` the natural mode that has those coordinates.

    `factor` multiplies every stiffness. `movements` are the unknowns of the assembly, and `basic` the forces that go
    with its strains.
    """

    def __init__(
        self,
        assembly: DynamicMatrices,
        omega: float,
        loads: tuple[Load, ...] = (),
        factor: complex = 1.0,
        shape: Array | None = None,
    ) -> None:
        self.assembly, self.omega, self.factor = assembly, omega, factor
        self.structure = replace(assembly.structure, loads=loads)
        self._rounding = 10 * tolerances.ROUNDING if shape is None else tolerances.CONVERGED
        self._on: dict[str, list[Any]] = {name: [] for name in assembly.pieces}
        for load in loads:
            if not isinstance(load, NodeLoad | SupportMovement):
                self._on[load.member].append(load)
        self._piece_inertia = omega**2 * assembly.piece_masses(omega**2 / factor)
        self._take_loads()
        self.movements = self._imposed_movements()
        self.basic = factor * (assembly.root.T @ (assembly.root @ (assembly.strains @ self.movements - self._misfit)))
        if shape is not None:
            self._move(shape)
        elif assembly.basis.size:
            factors = linalg.lu_factor(assembly.dynamic_stiffness(omega, factor))
            for _ in range(3):
                self._move(linalg.lu_solve(factors, assembly.basis.T @ self._unbalanced()))
        self.basic[3 * assembly.inextensible] = assembly.untie.T @ self._unbalanced()

    def _wave(self, name: str) -> Wave:
        member, count = self.structure.members[name], len(self.assembly.pieces[name])
        return Wave(member, self.structure.direction(name), self._on[name], count, self.omega, self.factor)

    def _take_loads(self) -> None:
        """Set the loads at the nodes, and for each piece its strain and its end forces when it has no basic force."""
        assembly, structure = self.assembly, self.structure
        forces, strains = (
            Loading(
                Layout(replace(structure, loads=tuple(x for x in structure.loads if isinstance(x, _FORCES) == kind)))
            )
            for kind in (True, False)
        )
        self._nodal = np.append(forces.nodal, np.zeros(assembly.size - forces.nodal.size))
        self._ground, self._largest, self._imposed = strains.ground, forces.largest, strains.imposed
        self._carried = np.zeros((len(assembly.lengths), 6), complex)
        deformation = np.zeros((len(assembly.lengths), 3), complex)
        for i, (name, pieces) in enumerate(assembly.pieces.items()):
            if name not in assembly.series:
                self._carried[pieces[0], [0, 1, 3, 4]] = -forces.passed[i].ravel()
                deformation[pieces[0]] = forces.deformation[i] / self.factor + strains.deformation[i]
            elif self._on[name]:
                wave = self._wave(name)
                for k, piece in enumerate(pieces):
                    moved, needed = wave.particular(k)
                    self._carried[piece] = needed + self._piece_inertia[piece] @ moved
                    deformation[piece] = assembly.blocks[piece] @ moved
        springs = [self._ground[node] @ link.direction for node, link in assembly.ground_springs]
        hinges = np.zeros(assembly.strains.shape[0] - deformation.size - len(springs))
        self._misfit = np.concatenate([deformation.ravel(), springs, hinges])

    def _imposed_movements(self) -> Array:
        """One set of movements that follows the supports and gives the inextensible pieces their lengths."""
        assembly, rows = self.assembly, 3 * self.assembly.inextensible
        movements = np.zeros(assembly.size, complex)
        movements[: self._ground.size] = np.einsum("nij,nj->ni", assembly.held, self._ground).ravel()
        movements += assembly.untie @ (self._misfit - assembly.strains @ movements)[rows]
        excess = np.zeros(len(assembly.lengths))
        excess[assembly.inextensible] = (self._misfit - assembly.strains @ movements)[rows].real
        if self._imposed and np.abs(excess).max() > tolerances.NEGLIGIBLE * self._imposed:
            raise CannotFit({name: float(excess[pieces].sum()) for name, pieces in assembly.pieces.items()})
        return movements

    def _move(self, coordinates: Array) -> None:
        self.movements += self.assembly.basis @ coordinates
        self.basic += self.factor * (self.assembly.root.T @ (self.assembly.stressing @ coordinates))

    def _ends(self) -> Array:
        """[piece, 6]: the movements of both ends, in the piece's axes."""
        return (self.assembly.gather @ self.movements).reshape(-1, 6)

    def _without_basic(self) -> Array:
        """[piece, 6]: the forces on both ends from loads and inertia."""
        return self._carried - np.einsum("pij,pj->pi", self._piece_inertia, self._ends())

    def _unbalanced(self) -> Array:
        assembly = self.assembly
        given = self._nodal + self.omega**2 * assembly.point_masses * self.movements
        return given - assembly.strains.T @ self.basic - assembly.gather.T @ self._without_basic().ravel()

    @cached_property
    def _states(self) -> Array:
        """[piece, end, (u, v, φ, N, V, M)] in the axes of the chord."""
        blocks = self.assembly.blocks
        forces = np.einsum("pij,pi->pj", blocks, self.basic[: 3 * len(blocks)].reshape(-1, 3)) + self._without_basic()
        return np.concatenate([self._ends().reshape(-1, 2, 3), forces.reshape(-1, 2, 3) * _SIGNS], axis=2)

    @cached_property
    def force_scale(self) -> float:
        """The size of the forces at work, against which rounding error is judged."""
        roots = np.abs(self.assembly.root.diagonal()[: 3 * len(self.assembly.lengths)]).reshape(-1, 3)
        softest = float((roots[:, 1] / self.assembly.lengths).min()) ** 2
        found = float(np.abs(self._states[:, :, 3:] / (1, 1, self.assembly.layout.unit)).max())
        return max(found, self._largest or self._imposed * softest)

    @cached_property
    def _noise(self) -> Array:
        """The rounding error of u, v, φ, N, V and M."""
        unit, reach = self.assembly.layout.unit, float(np.abs(self.movements * self.assembly.reach).max())
        # Where inextensible members take the whole load, every movement is rounding error.
        flexibility = float(((self.assembly.basis * self.assembly.reach[:, None]) ** 2).sum(axis=1).max())
        force, reach = self.force_scale, max(reach, self._largest * flexibility / 100)
        return self._rounding * np.array([reach / 10, reach / 10, reach / 10 / unit, force, force, force * unit])

    def _clean(self, values: Array, noise: Array, turn: complex) -> Array:
        values = (values * turn).real
        return np.where(np.abs(values) <= noise * abs(turn), 0.0, values)

    def at_nodes(self, turn: complex) -> tuple[Array, Array, Array]:
        """The reactions, the displacements and the members' end forces: the real parts of `turn` times each."""
        assembly, layout, size = self.assembly, self.assembly.layout, self._ground.size
        reactions = -np.einsum("nij,nj->ni", assembly.held, self._unbalanced()[:size].reshape(-1, 3))
        for force, (node, link) in zip(self.basic[3 * len(assembly.lengths) :], assembly.ground_springs):
            reactions[node] -= force * np.array(link.direction)
        displacements = self._clean(self.movements[:size].reshape(-1, 3), self._noise[:3], turn)
        displacements[~assembly.turning, 2] = np.nan
        ends = np.array([self._end_forces(i, name) for name, i in layout.member_index.items()])
        return self._clean(reactions, self._noise[3:], turn), displacements, self._clean(ends, self._noise[3:], turn)

    def _end_states(self, name: str) -> Array:
        pieces = self.assembly.pieces[name]
        return self._states[[pieces[0], pieces[-1]], [0, 1]]

    def _end_forces(self, index: int, name: str) -> Array:
        """[end, (N, V, M)] about the member's own tangents."""
        layout, (N, V, M) = self.assembly.layout, self._end_states(name)[:, 3:].T
        angle = complex(*layout.axis[index]) / (layout.tangent[index] @ (1, 1j))
        return np.column_stack([N * angle.real + V * angle.imag, V * angle.real - N * angle.imag, M])

    def along(self, name: str, turn: complex) -> dict[str, Piecewise]:
        """N, V, M, u, v, ux, uy and rz along a member: the real parts of `turn` times each."""
        if name not in self.assembly.series:
            return self._along_massless(name, turn)
        wave, (cos, sin) = self._wave(name), self.structure.direction(name)
        tables = wave.tables(self._states[self.assembly.pieces[name], 0]) * turn
        u, v, rz, N, V, M = np.moveaxis(tables.real, 2, 0)
        noise = self._noise * abs(turn)
        shift = max(noise[0], self._rounding / 10 * float(np.abs(tables[:, :, :2]).max()))
        movements = {"u": u, "v": v, "ux": u * cos - v * sin, "uy": u * sin + v * cos}
        found = {key: wave.piecewise(table, error) for key, table, error in zip("NVM", (N, V, M), noise[3:])}
        found |= {key: wave.piecewise(table, shift) for key, table in movements.items()}
        return found | {"rz": wave.piecewise(rz, max(noise[2], shift / wave.member.length))}

    def _along_massless(self, name: str, turn: complex) -> dict[str, Piecewise]:
        """Statics between the member's own ends. Its strains are those of its forces divided by the factor."""
        cos, sin = self.structure.direction(name)
        u, v, rz = (self._end_states(name)[:, :3] * turn).real.T
        ends = np.column_stack([u * cos - v * sin, u * sin + v * cos, rz]).tolist()
        shape = self._span(name, turn / self.factor, turn).displacements(ends)
        noise = self._noise[:3] * abs(turn)
        shape = {key: replace(f, noise=max(f.noise, noise[2 * (key == "rz")])) for key, f in shape.items()}
        return self._span(name, turn, turn).forces | shape

    def _span(self, name: str, of_forces: complex, of_strains: complex) -> LoadedMember | CurvedSpan:
        member = self.structure.members[name]._replace(
            releases=(RIGID, RIGID), elastic_hinges=(None, None), global_ends=(False, False)
        )
        loads = [_times(x, (of_forces if isinstance(x, _FORCES) else of_strains).real) for x in self._on[name]]
        forces = self._end_forces(self.assembly.layout.member_index[name], name)
        ends = self._clean(forces, self._noise[3:], of_forces).tolist()
        force, _, moment = (self._noise[3:] * abs(of_forces)).tolist()
        noise = force, max(moment, force * member.length)
        if member.arc:
            return CurvedSpan(member, loads, ends, noise)
        return LoadedMember(member, self.structure.direction(name), loads, ends, noise)


def _times(load: Load, factor: float) -> Any:
    if isinstance(load, Dislocation):
        return load._replace(gap=load.gap * factor, slip=load.slip * factor, kink=load.kink * factor)
    return scale_load(load, factor)
