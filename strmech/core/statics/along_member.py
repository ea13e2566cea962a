"""Forces and displacements along one member, by integrating its loads from the values at its ends."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, DistributedLoad, MemberLoad, Misfit, PointLoad, Temperature
from strmech.core.model.parts import Member, Point
from strmech.core.statics import polynomials
from strmech.core.statics.attaching import rigid_motion
from strmech.core.statics.piecewise import Piecewise, distinct_positions

if TYPE_CHECKING:
    from strmech.core.structure import Structure


Triple = Sequence[float]


def over_x(structure: Structure, name: str, function: Piecewise) -> Piecewise:
    """A function of the distance along a member, as a function of the horizontal distance from its first node."""
    member = structure.members[name]
    run = abs(structure.nodes[member.end][0] - structure.nodes[member.start][0])
    if (arc := member.arc) is None:
        return function.mapped(0.0, run)
    corners = [*(arc.travel("x", s) for s in function.corners[:-1]), run]
    return Piecewise.fitted(lambda x: function(arc.reaching("x", x)), corners, function.noise)


class LoadedMember:
    """A member with its loads. `forces` holds N, V and M, and `ends` their values against the two nodes."""

    function: Any = Piecewise
    """The kind of piecewise polynomial. Exact arithmetic has its own, and no tolerance."""
    same_point: Any = tolerances.SAME_POINT

    def __init__(
        self, member: Member, axis: Point, loads: Sequence[MemberLoad], ends: Sequence[Triple], noise: Point
    ) -> None:
        self.member, self.axis, self.loads, self.ends = member, axis, loads, ends
        self._slack = self.same_point * member.length
        positions = [0.0, member.length]
        for load in loads:
            if isinstance(load, DistributedLoad):
                positions += [load.start, load.end]
            elif isinstance(load, PointLoad | Dislocation):
                positions.append(load.at)
        self.breaks = distinct_positions(positions, self._slack)
        cos, sin = axis
        points = [load for load in loads if isinstance(load, PointLoad)]
        along, across = self._intensities()
        axial = (-along).integral(ends[0][0], self._steps([(p.at, -p.fx * cos - p.fy * sin) for p in points]))
        shear = across.integral(ends[0][1], self._steps([(p.at, p.fy * cos - p.fx * sin) for p in points]))
        moment = shear.integral(ends[0][2], self._steps([(p.at, -p.m) for p in points]))
        self.forces: dict[str, Any] = {
            "N": self.function(self.breaks, axial.pieces, noise[0]),
            "V": self.function(self.breaks, shear.pieces, noise[0]),
            "M": self.function(self.breaks, moment.pieces, noise[1]),
        }

    def _index(self, at: float) -> int:
        return max(bisect_right(self.breaks, at + self._slack) - 1, 0)

    def _steps(self, jumps: Sequence[Point]) -> list[float]:
        """The total jump at each break, the far end included."""
        steps = [0.0] * len(self.breaks)
        for at, size in jumps:
            steps[self._index(at)] += size
        return steps

    def _intensities(self) -> tuple[Piecewise, Piecewise]:
        pieces: list[list[tuple[float, ...]]] = [[()] * (len(self.breaks) - 1) for _ in range(2)]
        for load in self.loads:
            if isinstance(load, DistributedLoad):
                for total, (first, last) in zip(pieces, load.local(*self.axis)):
                    slope = (last - first) / (load.end - load.start)
                    for i in range(self._index(load.start), self._index(load.end)):
                        total[i] = polynomials.add(total[i], (first + slope * (self.breaks[i] - load.start), slope))
        return self.function(self.breaks, tuple(pieces[0])), self.function(self.breaks, tuple(pieces[1]))

    def bent(self, nodes: Sequence[Triple]) -> tuple[dict[str, Any], float]:
        """u along and v across the member, ux, uy and the rotation rz of its sections; and its first end's turn."""
        member, (cos, sin), length = self.member, self.axis, self.member.length
        heat = [load for load in self.loads if isinstance(load, Temperature)]
        cuts = [load for load in self.loads if isinstance(load, Dislocation)]
        misfit = sum(load.misfit for load in self.loads if isinstance(load, Misfit))
        N, V, M = (self.function(self.breaks, self.forces[name].pieces) for name in "NVM")
        strain = N * (1 / member.EA if member.EA else 0) + (sum(load.strain for load in heat) + misfit / length)
        curvature = M / member.EI + sum(load.curvature for load in heat)
        gaps, slips, kinks = (self._steps([(c.at, getattr(c, key)) for c in cuts]) for key in ("gap", "slip", "kink"))
        u, turn = strain.integral(0, gaps), curvature.integral(0, kinks)
        v = (turn - V * (1 / member.GA) if member.GA else turn).integral(0, slips)

        shape = u(length) + gaps[-1], v(length) + slips[-1], turn(length) + kinks[-1]
        shift, lift, tilt = self._rigid_motion(nodes, shape)
        u += shift
        v += self.function(self.breaks, tuple((lift + tilt * a, tilt) for a in self.breaks[:-1]))
        ux, uy = (u, v) if (cos, sin) == (1, 0) else (u * cos - v * sin, u * sin + v * cos)
        return {"u": u, "v": v, "ux": ux, "uy": uy, "rz": turn + tilt}, tilt

    def displacements(self, nodes: Sequence[Triple]) -> dict[str, Piecewise]:
        """The functions of `bent`, given its nodes' movements, each with the size of its rounding error."""
        (functions, tilt), (cos, sin), length = self.bent(nodes), self.axis, self.member.length
        u, v = functions["u"], functions["v"]
        heights = [*(piece[0] for piece in v.pieces), v(length), v(length / 3)]
        sideways = max(map(abs, heights)) + abs(tilt) * length
        lengthwise = max(abs(u.pieces[0][0]), abs(u(length)))
        noise = tolerances.ROUNDING * max(sideways, lengthwise)
        # On a level or upright member, rounding error across it does not reach the movement along it.
        along = tolerances.ROUNDING * (lengthwise + sideways * abs(cos * sin))
        noises = {"u": along, "v": noise, "ux": along + noise * abs(sin), "uy": along + noise * abs(cos)}
        return {name: Piecewise(f.breaks, f.pieces, noises.get(name, noise / length)) for name, f in functions.items()}

    def _rigid_motion(self, nodes: Sequence[Triple], shape: Triple) -> tuple[float, float, float]:
        """The u, v and turn of the first end that bring the member on to its nodes; `shape` is its strained far end."""
        member, (cos, sin), length = self.member, self.axis, self.member.length
        if any(member.global_ends):
            axis, moments = complex(cos, sin), [end[2] for end in self.ends]
            move, tilt = rigid_motion(
                member, axis * length, nodes, moments, (complex(shape[0], shape[1]) * axis, shape[2])
            )
            return (move / axis).real, (move / axis).imag, tilt
        # With releases in its own axes, movements along and across it are apart, and so stay exact.
        lacking: dict[str, dict[float, float]] = {"N": {}, "V": {}, "M": {}}
        for end, (x, own) in enumerate(((0.0, (0.0, 0.0, 0.0)), (length, shape))):
            ux, uy, rz = nodes[end]
            if spring := member.elastic_hinges[end]:
                rz += self.ends[end][2] / spring * (-1 if end else 1)
            for force, wanted, has in zip("NVM", (ux * cos + uy * sin, uy * cos - ux * sin, rz), own):
                if force not in member.releases[end]:
                    lacking[force][x] = wanted - has
        across = lacking["V"]
        tilt = (across[length] - across[0]) / length if len(across) == 2 else next(iter(lacking["M"].values()))
        x, lift = next(iter(across.items()))
        return next(iter(lacking["N"].values())), lift - tilt * x, tilt
