"""Forces and displacements along one straight member, by integrating its loads from the values at its start.

With s measured along the member, and loads p along it and q across it (along local y):

    dN/ds = −p        du/ds = N/EA + imposed strain
    dV/ds = q         dθ/ds = M/EI + imposed curvature
    dM/ds = V         dv/ds = θ − V/GA

θ is the rotation of a section, which results call rz. The exact solver runs the same integration on exact numbers.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, DistributedLoad, MemberLoad, Misfit, PointLoad, Temperature
from strmech.core.model.parts import Member, Point
from strmech.core.statics import polynomials
from strmech.core.statics.attaching import Triple, end_rotation, rigid_motion
from strmech.core.statics.layout import END, START
from strmech.core.statics.piecewise import Piecewise, distinct_positions, size_of_terms
from strmech.core.statics.polynomials import Polynomial

if TYPE_CHECKING:
    from strmech.core.structure import Structure


def as_function_of_x(structure: Structure, name: str, function: Piecewise) -> Piecewise:
    """A function of the distance along a member, as a function of the horizontal distance from its first node."""
    member = structure.members[name]
    x_start, _ = structure.nodes[member.start]
    x_end, _ = structure.nodes[member.end]
    run = abs(x_end - x_start)
    arc = member.arc
    if arc is None:
        return function.mapped(0.0, run)
    corners = [arc.travel("x", s) for s in function.corners[:-1]]
    corners.append(run)
    return Piecewise.fitted(lambda x: function(arc.length_at_projection("x", x)), corners, function.noise)


def segment_ends(member: Member, loads: Sequence[MemberLoad], slack: float) -> tuple[float, ...]:
    """The ends of the member and each position where a load starts, ends or acts; those within `slack` are one."""
    positions = [0.0, member.length]
    for load in loads:
        if isinstance(load, DistributedLoad):
            positions += [load.start, load.end]
        elif isinstance(load, PointLoad | Dislocation):
            positions.append(load.at)
    return distinct_positions(positions, slack)


def imposed_strain_and_curvature(member: Member, loads: Sequence[MemberLoad]) -> tuple[float, float]:
    """What temperature and misfit do to a member that is free to deform. A misfit is spread evenly along it."""
    heating = [load for load in loads if isinstance(load, Temperature)]
    misfit = sum(load.misfit for load in loads if isinstance(load, Misfit))
    strain = sum(load.strain for load in heating) + misfit / member.length
    curvature = sum(load.curvature for load in heating)
    return strain, curvature


class LoadedMember:
    """A straight member with its loads and end forces. `forces` holds its diagrams of "N", "V" and "M".

    `axis` is its direction (cos, sin), `ends` holds (N, V, M) at each node, and `noise` is the size of the rounding
    error in a force and in a moment.
    """

    function: Any = Piecewise
    """The kind of piecewise polynomial. Exact arithmetic has its own, and no tolerance."""
    same_point: Any = tolerances.SAME_POINT

    def __init__(
        self, member: Member, axis: Point, loads: Sequence[MemberLoad], ends: Sequence[Triple], noise: Point
    ) -> None:
        self.member = member
        self.axis = axis
        self.loads = loads
        self.ends = ends
        self._slack = self.same_point * member.length
        self.breaks = segment_ends(member, loads, self._slack)

        N, V, M = self._integrate_loads()
        force_noise, moment_noise = noise
        self.forces: dict[str, Any] = {
            "N": self.function(self.breaks, N.pieces, force_noise),
            "V": self.function(self.breaks, V.pieces, force_noise),
            "M": self.function(self.breaks, M.pieces, moment_noise),
        }

    def _integrate_loads(self) -> tuple[Piecewise, Piecewise, Piecewise]:
        """N, V and M, which jump at each concentrated force or couple."""
        cos, sin = self.axis
        N_jumps = self._no_jumps()
        V_jumps = self._no_jumps()
        M_jumps = self._no_jumps()
        for load in self.loads:
            if isinstance(load, PointLoad):
                i = self._break_at(load.at)
                N_jumps[i] -= load.fx * cos + load.fy * sin
                V_jumps[i] += load.fy * cos - load.fx * sin
                M_jumps[i] -= load.m

        p, q = self._intensities()
        N_start, V_start, M_start = self.ends[START]
        # A jump at the far end lies beyond the diagram.
        N = (-p).integral(N_start, N_jumps[:-1])
        V = q.integral(V_start, V_jumps[:-1])
        M = V.integral(M_start, M_jumps[:-1])
        return N, V, M

    def _break_at(self, position: float) -> int:
        """The number of the break at this position."""
        return max(bisect_right(self.breaks, position + self._slack) - 1, 0)

    def _no_jumps(self) -> list[float]:
        """A jump of zero at each break, the far end included."""
        return [0.0] * len(self.breaks)

    def _intensities(self) -> tuple[Piecewise, Piecewise]:
        """The total distributed load p along the member, and q across it."""
        segment_count = len(self.breaks) - 1
        p: list[Polynomial] = [()] * segment_count
        q: list[Polynomial] = [()] * segment_count
        for load in self.loads:
            if isinstance(load, DistributedLoad):
                along, across = load.local(*self.axis)
                self._add_linear_load(p, load, along)
                self._add_linear_load(q, load, across)
        return self.function(self.breaks, tuple(p)), self.function(self.breaks, tuple(q))

    def _add_linear_load(self, pieces: list[Polynomial], load: DistributedLoad, intensities: Point) -> None:
        first, last = intensities
        slope = (last - first) / (load.end - load.start)
        for i in range(self._break_at(load.start), self._break_at(load.end)):
            at_break = first + slope * (self.breaks[i] - load.start)
            pieces[i] = polynomials.add(pieces[i], (at_break, slope))

    def bent(self, nodes: Sequence[Triple]) -> tuple[dict[str, Any], float]:
        """The functions "u", "v", "ux", "uy" and "rz", given (ux, uy, rz) of both nodes; and the start's rotation.

        u is the displacement along the member and v that across it.
        """
        (u, v, theta), at_end = self._integrate_strains()
        u_start, v_start, theta_start = self._rigid_motion(nodes, at_end)
        # The rigid-body motion moves the point at s across the member by v_start + θ_start·s.
        rigid_v = tuple((v_start + theta_start * s, theta_start) for s in self.breaks[:-1])
        u += u_start
        v += self.function(self.breaks, rigid_v)
        theta += theta_start

        cos, sin = self.axis
        if cos == 1 and sin == 0:  # the commonest member needs no arithmetic
            ux = u
            uy = v
        else:
            ux = u * cos - v * sin
            uy = u * sin + v * cos
        return {"u": u, "v": v, "ux": ux, "uy": uy, "rz": theta}, theta_start

    def _integrate_strains(self) -> tuple[tuple[Any, Any, Any], Triple]:
        """The functions u, v and θ while the start is fixed; and their values at the end, past any cut there."""
        member = self.member
        u_jumps = self._no_jumps()
        v_jumps = self._no_jumps()
        theta_jumps = self._no_jumps()
        for load in self.loads:
            if isinstance(load, Dislocation):
                i = self._break_at(load.at)
                u_jumps[i] += load.gap
                v_jumps[i] += load.slip
                theta_jumps[i] += load.kink

        N, V, M = (self._significant_part(self.forces[name]) for name in "NVM")
        imposed_strain, imposed_curvature = imposed_strain_and_curvature(member, self.loads)
        axial_flexibility = 1 / member.EA if member.EA else 0
        strain = N * axial_flexibility + imposed_strain
        bending_flexibility = 1 / member.EI if member.EI else 0
        curvature = M * bending_flexibility + imposed_curvature

        u = strain.integral(0, u_jumps[:-1])
        theta = curvature.integral(0, theta_jumps[:-1])
        slope = theta - V / member.GA if member.GA else theta
        v = slope.integral(0, v_jumps[:-1])

        L = member.length
        at_end = (u(L) + u_jumps[-1], v(L) + v_jumps[-1], theta(L) + theta_jumps[-1])
        return (u, v, theta), at_end

    def _significant_part(self, force: Any) -> Any:
        """A diagram without the terms that are only rounding error, and which would otherwise seem to deform it.

        The copy has no `noise`, so that nothing more is rounded to zero while it is integrated.
        """
        return self.function(self.breaks, tuple(piece for _, _, piece in force.spans()))

    def _rigid_motion(self, nodes: Sequence[Triple], shape: Triple) -> tuple[float, float, float]:
        """The u, v and θ of the start that bring the member on to its nodes.

        `shape` is the u, v and θ that its strains give its end while its start is fixed.
        """
        member = self.member
        if any(member.global_ends):
            return self._rigid_motion_with_global_releases(nodes, shape)

        # With releases in the member's own axes, u and v can be found apart, and so stay exact.
        u_start, v_start, theta_start = self._motion_of_end(START, nodes[START])
        u_end, v_end, theta_end = self._motion_of_end(END, nodes[END])
        u_from_strain, v_from_strain, theta_from_strain = shape
        released_at_start, released_at_end = member.releases

        if "V" not in released_at_start and "V" not in released_at_end:
            theta = (v_end - v_from_strain - v_start) / member.length
        elif "M" not in released_at_start:
            theta = theta_start
        else:
            theta = theta_end - theta_from_strain

        # Where the start slides, it is the end that places the member.
        u = u_end - u_from_strain if "N" in released_at_start else u_start
        v = v_end - v_from_strain - theta * member.length if "V" in released_at_start else v_start
        return u, v, theta

    def _motion_of_end(self, end: int, node: Triple) -> tuple[float, float, float]:
        """The u, v and θ that a node with this (ux, uy, rz) gives the member's end, where it is not released."""
        cos, sin = self.axis
        ux, uy, rz = node
        _, _, moment = self.ends[end]
        u = ux * cos + uy * sin
        v = uy * cos - ux * sin
        return u, v, end_rotation(self.member, end, rz, moment)

    def _rigid_motion_with_global_releases(self, nodes: Sequence[Triple], shape: Triple) -> tuple[float, float, float]:
        # Times `direction`, the complex number u + iv becomes ux + i·uy.
        direction = complex(*self.axis)
        chord = direction * self.member.length
        u_from_strain, v_from_strain, theta_from_strain = shape
        global_shape = (complex(u_from_strain, v_from_strain) * direction, theta_from_strain)
        moments = [M for _, _, M in self.ends]
        translation, theta = rigid_motion(self.member, chord, nodes, moments, global_shape)
        local = translation / direction
        return local.real, local.imag, theta

    def displacements(self, nodes: Sequence[Triple]) -> dict[str, Piecewise]:
        """The functions of `bent`, each with the size of its rounding error."""
        functions, theta_start = self.bent(nodes)
        cos, sin = self.axis
        L = self.member.length
        u = functions["u"]
        v = functions["v"]

        # In a member that is restrained, the elastic strains cancel the imposed ones and leave their rounding error.
        imposed_strain, imposed_curvature = imposed_strain_and_curvature(self.member, self.loads)
        u_size = size_of_terms(u) + abs(imposed_strain) * L
        v_size = size_of_terms(v) + abs(theta_start) * L + abs(imposed_curvature) * L**2
        v_noise = tolerances.ROUNDING * max(v_size, u_size)
        # On a horizontal or vertical member, rounding error across it does not reach the movement along it.
        u_noise = tolerances.ROUNDING * (u_size + v_size * abs(cos * sin))
        noise = {
            "u": u_noise,
            "v": v_noise,
            "ux": u_noise + v_noise * abs(sin),
            "uy": u_noise + v_noise * abs(cos),
            "rz": v_noise / L,
        }
        return {name: Piecewise(f.breaks, f.pieces, noise[name]) for name, f in functions.items()}
