"""A curved member: its flexibility, the effects of its loads, and its diagrams, by integration along its true axis.

The bar is thin: a section rotates by M/EI per unit of length, as in a straight one. Its basic forces are the force H
along its chord and its end moments, so it enters the equations of the structure exactly as a straight member does.

Vectors are complex numbers x + iy. Times i, a vector turns 90° counter-clockwise; divided by a unit vector, it is
resolved along and across that vector. The force on a section's forward face is (N − iV) times the unit tangent.

The member is cut into panels, and a function along it is an array of *samples*, [panel, point], which
`strmech.core.model.smooth` integrates to rounding error.
"""

from collections.abc import Sequence

import numpy as np

from strmech.core import tolerances
from strmech.core.model import smooth
from strmech.core.model.curves import Arc
from strmech.core.model.loads import Dislocation, DistributedLoad, MemberLoad, PointLoad
from strmech.core.model.parts import Member, Point
from strmech.core.statics.along_member import imposed_strain_and_curvature, segment_ends
from strmech.core.statics.attaching import Triple, rigid_motion
from strmech.core.statics.layout import START, Array
from strmech.core.statics.piecewise import Piecewise, distinct_positions

_SHORTEST_PANEL = 1e-8
"""As a share of the member's length. A seam nearer than this to another edge is left out."""

# Integration along a curve loses more digits than the formulas of a straight member do.
_FORCE_NOISE_FACTOR = 10
_DISPLACEMENT_ROUNDING = 100 * tolerances.ROUNDING


def intensity(arc: Arc, load: DistributedLoad, s: Array, tangents: Array) -> Array:
    """The load per unit of arc length, qx + i·qy, at the positions s. They must all lie under the load."""
    directions = {"qx": 1, "qy": 1j, "qt": tangents, "qn": 1j * tangents}
    total = np.zeros(s.shape, complex)
    for key, direction in directions.items():
        first, last = getattr(load, key)
        if first == 0 and last == 0:
            continue
        q = np.full(s.shape, first, float)
        if first != last:
            fractions = [load.share(key, position, arc) for position in s.ravel().tolist()]
            q += (last - first) * np.reshape(fractions, s.shape)
        # A projected load is given per unit of rise or of run, and dy/ds and dx/ds are the parts of the tangent.
        if load.projected and key == "qx":
            q *= np.abs(tangents.imag)
        elif load.projected and key == "qy":
            q *= np.abs(tangents.real)
        total += q * direction
    return total


class CurvedMember:
    """A curved member with its loads, before its end forces are known."""

    def __init__(self, member: Member, loads: Sequence[MemberLoad] = ()) -> None:
        assert member.arc is not None
        self.member = member
        self.arc = member.arc
        self.loads = loads
        self.chord = self.arc.end - self.arc.start
        self.axis = self.chord / abs(self.chord)

        corners = segment_ends(member, loads, tolerances.SAME_POINT * member.length)
        self.seams = self._seams_between(corners)
        """The edges of panels at which no diagram has a jump or a corner."""
        self.edges = np.array(sorted((*corners, *self.seams)))

        self.s = smooth.sample_positions(self.edges)
        """Samples of the distance along the member."""
        self.tangent = self.arc.tangents(self.s)
        """Samples of the unit tangent."""
        self.offset, _ = smooth.cumulative_integral(self.tangent, self.edges)
        """Samples of the vector from the first node."""

        point_forces = np.zeros(len(self.edges), complex)
        self._moment_jumps = np.zeros(len(self.edges))
        distributed = np.zeros(self.s.shape, complex)
        for load in loads:
            if isinstance(load, PointLoad):
                edge = self._edge_at(load.at)
                point_forces[edge] += complex(load.fx, load.fy)
                self._moment_jumps[edge] -= load.m
            elif isinstance(load, DistributedLoad):
                panels = slice(self._edge_at(load.start), self._edge_at(load.end))
                distributed[panels] += intensity(self.arc, load, self.s[panels], self.tangent[panels])
        self._load_so_far, self._total_load = smooth.cumulative_integral(distributed, self.edges, point_forces)

    def _seams_between(self, corners: tuple[float, ...]) -> tuple[float, ...]:
        """Where panels must also end: at the arc's own edges, and where a projected load's |dx/ds| or |dy/ds| is 0."""
        candidates = list(self.arc.edges)
        if any(isinstance(load, DistributedLoad) and load.projected for load in self.loads):
            candidates += self.arc.turning_points["x"] + self.arc.turning_points["y"]
        shortest = _SHORTEST_PANEL * self.member.length
        seams = []
        for s in distinct_positions(candidates, shortest):
            if all(abs(s - corner) > shortest for corner in corners):
                seams.append(s)
        return tuple(seams)

    def _edge_at(self, position: float) -> int:
        return int(np.abs(self.edges - position).argmin())

    def _internal_forces(self, start_force: complex, start_moment: float) -> tuple[Array, float]:
        """Samples of N, V and M, given the force and the moment at the start; and the moment at the end."""
        local_force = (start_force - self._load_so_far) / self.tangent
        N = local_force.real
        V = -local_force.imag
        moment_gained, gained_at_end = smooth.cumulative_integral(V, self.edges, self._moment_jumps)
        M = moment_gained + start_moment
        return np.array([N, V, M]), float(gained_at_end) + start_moment

    def _unit_forces(self, offset: Array, tangent: Array) -> Array:
        """[(H, M1, M2), (N, V, M), ...]: the internal forces at these points under each unit basic force."""
        L = abs(self.chord)
        # In the chord's axes the point is (x, y), and the tangent makes an angle with this cosine and sine.
        point = offset / self.axis
        x = point.real
        y = point.imag
        direction = tangent / self.axis
        cos = direction.real
        sin = direction.imag
        return np.array(
            [
                [cos, sin, y],
                [sin / L, -cos / L, 1 - x / L],
                [-sin / L, cos / L, x / L],
            ]
        )

    def _elastic_strains(self, forces: Array) -> Array:
        """Samples of the axial strain N/EA, the shear strain V/GA and the curvature M/EI, from those of N, V and M."""
        stiffnesses = (self.member.EA, self.member.GA, self.member.EI)
        flexibilities = np.array([1 / k if k else 0.0 for k in stiffnesses])
        return forces * flexibilities[:, None, None]

    def _imposed_strains(self) -> Array:
        """The same three strains from temperature and misfit. They are constant, and shaped to add to samples."""
        strain, curvature = imposed_strain_and_curvature(self.member, self.loads)
        return np.array([strain, 0.0, curvature])[:, None, None]

    def _basic_deformations(self, strains: Array) -> Array:
        """The basic deformations that go with these strains, by the unit-load method: ∫(N̄ε + V̄γ + M̄κ) ds."""
        unit_forces = self._unit_forces(self.offset, self.tangent)
        work_per_length = (unit_forces * strains).sum(axis=1)
        work_per_panel = smooth.panel_integrals(work_per_length, self.edges)
        return work_per_panel.sum(axis=1)

    def flexibility(self) -> Array:
        """The symmetric 3 × 3 matrix of the basic deformations under unit values of H, M1 and M2."""
        rows = []
        for forces in self._unit_forces(self.offset, self.tangent):
            rows.append(self._basic_deformations(self._elastic_strains(forces)))
        return np.array(rows)

    def imposed(self) -> Array:
        """The basic deformations caused by temperature, misfit and displaced cuts."""
        deformations = self._basic_deformations(self._imposed_strains())
        for load in self.loads:
            if isinstance(load, Dislocation):
                offset = np.array(self.arc.point(load.at) - self.arc.start)
                tangent = np.array(self.arc.tangent(load.at))
                # A positive V does work on a jump toward local −y.
                deformations += self._unit_forces(offset, tangent) @ (load.gap, -load.slip, load.kink)
        return deformations

    def simply_supported(self) -> tuple[Array, Array, float]:
        """Three effects of the forces on the member while its basic forces are zero.

        They are the force passed to each node, as [end, (along, across)] in the chord's axes; the basic deformations;
        and the size of the load.
        """
        # The force at the start is across the chord, and just large enough to leave no moment at the end.
        _, end_moment = self._internal_forces(0, 0)
        to_start = 1j * self.axis * end_moment / abs(self.chord)
        to_end = self._total_load - to_start
        passed = np.array([to_start, to_end]) / self.axis

        forces, _ = self._internal_forces(to_start, 0)
        deformations = self._basic_deformations(self._elastic_strains(forces))
        load_size = max(float(np.abs(self._load_so_far).max()), float(np.abs(passed).max()))
        return np.column_stack([passed.real, passed.imag]), deformations, load_size


class LoadedCurvedMember(CurvedMember):
    """A curved member with its end forces known. Its `forces` and `displacements` are as in `LoadedMember`."""

    def __init__(self, member: Member, loads: Sequence[MemberLoad], ends: Sequence[Triple], noise: Point) -> None:
        super().__init__(member, loads)
        self.ends = ends
        N_start, V_start, M_start = ends[START]
        start_force = complex(N_start, -V_start) * self.arc.tangent(0)
        self._force_samples, _ = self._internal_forces(start_force, M_start)

        N, V, M = self._force_samples
        force_noise, moment_noise = noise
        self.forces = {
            "N": self._diagram(N, _FORCE_NOISE_FACTOR * force_noise),
            "V": self._diagram(V, _FORCE_NOISE_FACTOR * force_noise),
            "M": self._diagram(M, _FORCE_NOISE_FACTOR * moment_noise),
        }

    def _significant_forces(self) -> Array:
        """Samples of N, V and M. One that is only rounding error, as M is in a funicular arch, strains nothing."""
        forces = self._force_samples.copy()
        for i, name in enumerate("NVM"):
            if np.abs(forces[i]).max() <= self.forces[name].noise:
                forces[i] = 0
        return forces

    def _diagram(self, samples: Array, noise: float) -> Piecewise:
        pieces = smooth.panel_polynomials(samples, self.edges)
        return Piecewise(tuple(self.edges.tolist()), tuple(pieces), noise, self.seams)

    def displacements(self, nodes: Sequence[Triple]) -> dict[str, Piecewise]:
        """The functions "u" along the tangent, "v" across it, "ux", "uy" and "rz", given (ux, uy, rz) of both nodes."""
        movement, rotation, at_end = self._integrate_strains()
        moments = [M for _, _, M in self.ends]
        start_movement, start_rotation = rigid_motion(self.member, self.chord, nodes, moments, at_end)

        # In a member that is restrained, the elastic strains cancel the imposed ones and leave their rounding error.
        L = self.member.length
        imposed_strain, imposed_curvature = imposed_strain_and_curvature(self.member, self.loads)
        imposed_size = abs(imposed_strain) * L + abs(imposed_curvature) * L**2
        size = max(np.abs(movement).max(), abs(start_movement), abs(start_rotation * self.chord), imposed_size)
        noise = _DISPLACEMENT_ROUNDING * float(size)
        movement = movement + start_movement + 1j * start_rotation * self.offset
        local_movement = movement / self.tangent
        return {
            "u": self._diagram(local_movement.real, noise),
            "v": self._diagram(local_movement.imag, noise),
            "ux": self._diagram(movement.real, noise),
            "uy": self._diagram(movement.imag, noise),
            "rz": self._diagram(rotation + start_rotation, noise / L),
        }

    def _integrate_strains(self) -> tuple[Array, Array, tuple[complex, float]]:
        """Samples of the movement ux + i·uy and of the rotation while the start is fixed; and both at the end."""
        movement_jumps = np.zeros(len(self.edges), complex)
        rotation_jumps = np.zeros(len(self.edges))
        for load in self.loads:
            if isinstance(load, Dislocation):
                edge = self._edge_at(load.at)
                movement_jumps[edge] += complex(load.gap, load.slip) * self.arc.tangent(load.at)
                rotation_jumps[edge] += load.kink

        strains = self._elastic_strains(self._significant_forces()) + self._imposed_strains()
        axial_strain, shear_strain, curvature = strains
        rotation, rotation_at_end = smooth.cumulative_integral(curvature, self.edges, rotation_jumps)
        # Each length ds grows along its tangent by the axial strain, and slopes across it by θ − V/GA.
        movement_per_length = (axial_strain + 1j * (rotation - shear_strain)) * self.tangent
        movement, movement_at_end = smooth.cumulative_integral(movement_per_length, self.edges, movement_jumps)
        return movement, rotation, (movement_at_end, rotation_at_end)
