"""A curved member: its flexibility, the effects of its loads, and its diagrams, by integration along its true axis.

The bar is thin: a section turns by M/EI per unit of length, as in a straight one. Its basic forces are the force H
along its chord and its end moments, so it enters the equations of the structure exactly as a straight member does.
Vectors are complex numbers. The force on a section's forward face is (N − iV) times the unit tangent.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from strmech.core import tolerances
from strmech.core.model import smooth
from strmech.core.model.curves import Arc
from strmech.core.model.loads import Dislocation, DistributedLoad, MemberLoad, Misfit, PointLoad, Temperature
from strmech.core.model.parts import Member, Point
from strmech.core.statics.attaching import rigid_motion
from strmech.core.statics.layout import Array
from strmech.core.statics.piecewise import Piecewise, distinct_positions

Triple = Sequence[float]


def intensity(arc: Arc, load: DistributedLoad, s: Array, tangents: Array) -> Array:
    """The load per unit of length at these positions, all of them under it."""
    total = np.zeros(s.shape, complex)
    for key, way in (("qx", 1), ("qy", 1j), ("qt", tangents), ("qn", 1j * tangents)):
        first, last = getattr(load, key)
        if not (first or last):
            continue
        value = np.full(s.shape, first, float)
        if first != last:
            value += (last - first) * np.reshape([load.share(key, x, arc) for x in s.ravel().tolist()], s.shape)
        if load.projected and key in ("qx", "qy"):
            value *= np.abs(tangents.imag if key == "qx" else tangents.real)
        total += value * way
    return total


class CurvedMember:
    def __init__(self, member: Member, loads: Sequence[MemberLoad] = ()) -> None:
        assert member.arc is not None
        self.member, self.arc, self.loads = member, member.arc, loads
        self.chord = self.arc.end - self.arc.start
        self.axis = self.chord / abs(self.chord)
        self._lay_panels()
        self.s = smooth.positions(self.edges)
        self.tangent = self.arc.tangents(self.s)
        self.offset = smooth.cumulative_integral(self.tangent, self.edges)[0]
        spread = np.zeros(self.s.shape, complex)
        for load in loads:
            if isinstance(load, DistributedLoad):
                under = slice(self._edge(load.start), self._edge(load.end))
                spread[under] += intensity(self.arc, load, self.s[under], self.tangent[under])
        self._applied, self._total = smooth.cumulative_integral(
            spread, self.edges, self._steps(PointLoad, lambda p: complex(p.fx, p.fy))
        )
        self._couples = self._steps(PointLoad, lambda p: -p.m).real

    def _lay_panels(self) -> None:
        """Panels end at every load, and wherever a projected load has a kink."""
        length, corners, seams = self.member.length, [0.0, self.member.length], list(self.arc.edges)
        for load in self.loads:
            if isinstance(load, DistributedLoad):
                corners += [load.start, load.end]
                seams += [s for stops in self.arc.turning_points.values() for s in stops] * load.projected
            elif isinstance(load, PointLoad | Dislocation):
                corners.append(load.at)
        self.corners = distinct_positions(corners, tolerances.SAME_POINT * length)
        self.seams = tuple(
            s for s in distinct_positions(seams, 1e-8 * length) if min(abs(s - x) for x in self.corners) > 1e-8 * length
        )
        self.edges = np.array(sorted((*self.corners, *self.seams)))

    def _edge(self, at: float) -> int:
        return int(np.abs(self.edges - at).argmin())

    def _steps(self, kind: type, size: Callable[..., complex]) -> Array:
        steps = np.zeros(len(self.edges), complex)
        for load in self.loads:
            if isinstance(load, kind) and isinstance(load, PointLoad | Dislocation):
                steps[self._edge(load.at)] += size(load)
        return steps

    def _forces(self, force: complex, moment: float) -> tuple[Array, float]:
        """Samples of N, V and M, given the force and moment at the first node; and the moment at the second."""
        local = (force - self._applied) / self.tangent
        moments, at_end = smooth.cumulative_integral(-local.imag, self.edges, self._couples)
        return np.array([local.real, -local.imag, moments + moment]), float(at_end) + moment

    def _unit_forces(self, offset: Array, tangent: Array) -> Array:
        """[basic force, (N, V, M)]: the forces at these points under each basic force alone."""
        turn, place, span = tangent / self.axis, offset / self.axis, abs(self.chord)
        sagging = np.array([-turn.imag, turn.real, place.real]) / span
        return np.array([[turn.real, turn.imag, place.imag], [-sagging[0], -sagging[1], 1 - sagging[2]], sagging])

    def _strains(self, forces: Array) -> Array:
        """Axial strain, shear strain and curvature under samples of N, V and M."""
        member = self.member
        compliance = np.array([1 / k if k else 0.0 for k in (member.EA, member.GA, member.EI)])
        return forces * compliance[:, None, None]

    def _work(self, strains: Array) -> Array:
        """The basic deformations that go with these strains, by virtual work."""
        return smooth.totals((self._unit_forces(self.offset, self.tangent) * strains).sum(axis=1), self.edges).sum(
            axis=1
        )

    def flexibility(self) -> Array:
        return np.array([self._work(self._strains(unit)) for unit in self._unit_forces(self.offset, self.tangent)])

    def _free_strains(self) -> Array:
        heat = [load for load in self.loads if isinstance(load, Temperature)]
        misfit = sum(load.misfit for load in self.loads if isinstance(load, Misfit)) / self.member.length
        strains = (sum(load.strain for load in heat) + misfit, 0.0, sum(load.curvature for load in heat))
        return np.array(strains)[:, None, None]

    def imposed(self) -> Array:
        """The basic deformations caused by heating, misfit and cuts."""
        total = self._work(self._free_strains())
        for cut in (load for load in self.loads if isinstance(load, Dislocation)):
            unit = self._unit_forces(
                np.array(self.arc.point(cut.at) - self.arc.start), np.array(self.arc.tangent(cut.at))
            )
            total += unit @ (cut.gap, -cut.slip, cut.kink)
        return total

    def simply_supported(self) -> tuple[Array, Array, float]:
        """With no basic force: what each end passes on in the chord's axes, the basic deformations, the load's size."""
        force = 1j * self.axis * self._forces(0, 0)[1] / abs(self.chord)
        passed = np.array([force, self._total - force]) / self.axis
        size = max(float(np.abs(self._applied).max()), float(np.abs(passed).max()))
        return np.column_stack([passed.real, passed.imag]), self._work(self._strains(self._forces(force, 0)[0])), size

    def function(self, values: Array, noise: float) -> Piecewise:
        return Piecewise(tuple(self.edges.tolist()), tuple(smooth.powers(values, self.edges)), noise, self.seams)


class CurvedSpan(CurvedMember):
    """A curved member with the forces at its ends known. It answers as a straight `Span` does."""

    def __init__(self, member: Member, loads: Sequence[MemberLoad], ends: Sequence[Triple], noise: Point) -> None:
        super().__init__(member, loads)
        self.ends = ends
        N, V, M = ends[0]
        self._samples = self._forces(complex(N, -V) * self.arc.tangent(0), M)[0]
        noises = (10 * noise[0], 10 * noise[0], 10 * noise[1])
        self.forces = {name: self.function(values, size) for name, values, size in zip("NVM", self._samples, noises)}

    def displacements(self, nodes: Sequence[Triple]) -> dict[str, Piecewise]:
        """u along the tangent and v across it, ux, uy and rz, given the movements of its nodes."""
        stretch, shear, curvature = self._strains(self._samples) + self._free_strains()
        turn, last_turn = smooth.cumulative_integral(
            curvature, self.edges, self._steps(Dislocation, lambda cut: cut.kink).real
        )
        jumps = self._steps(Dislocation, lambda cut: complex(cut.gap, cut.slip) * self.arc.tangent(cut.at))
        move, last_move = smooth.cumulative_integral((stretch + 1j * (turn - shear)) * self.tangent, self.edges, jumps)
        shift, tilt = rigid_motion(
            self.member, self.chord, nodes, [end[2] for end in self.ends], (last_move, last_turn)
        )
        size = max(np.abs(move).max(), abs(shift), abs(tilt * self.chord))
        move, noise = move + shift + 1j * tilt * self.offset, 100 * tolerances.ROUNDING * float(size)
        local = move / self.tangent
        parts = {"u": local.real, "v": local.imag, "ux": move.real, "uy": move.imag}
        turning = replace(self.function(turn + tilt, 0), noise=noise / self.member.length)
        return {name: self.function(values, noise) for name, values in parts.items()} | {"rz": turning}
