"""Amplitudes along a member with mass, by initial parameters.

A state is (u, v, φ, N, V, M). Between loads it is a Taylor series, summed to rounding error, and each piece starts
afresh from its own end values, so that no error grows along the member.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, DistributedLoad, MemberLoad, Misfit, PointLoad, Temperature
from strmech.core.model.parts import Member, Point
from strmech.core.statics.layout import Array
from strmech.core.statics.piecewise import Piecewise, distinct_positions

_DEGREE = 32
_POWERS = np.arange(_DEGREE + 1)


class Wave:
    """A member in `count` pieces, with its loads, at one frequency; `factor` multiplies its stiffnesses."""

    def __init__(
        self, member: Member, axis: Point, loads: Sequence[MemberLoad], count: int, omega: float, factor: complex
    ) -> None:
        self.member, self.axis = member, axis
        cuts = np.linspace(0, member.length, count + 1).tolist()
        places = [0.0, member.length]
        places += [x for load in loads if isinstance(load, DistributedLoad) for x in (load.start, load.end)]
        places += [load.at for load in loads if isinstance(load, PointLoad | Dislocation)]
        self.breaks = distinct_positions([*cuts, *places], 1e-3 * tolerances.SAME_POINT * member.length)
        self._corners = {self._index(x) for x in places}
        self._segments = [range(*ends) for ends in pairwise(map(self._index, cuts))]
        self._rates = np.zeros((6, 6), complex)
        self._rates[0, 3] = 1 / (member.EA * factor) if member.EA else 0
        self._rates[1, 2] = self._rates[5, 4] = 1
        self._rates[2, 5] = 1 / (member.EI * factor)
        self._rates[3, 0], self._rates[4, 1] = -member.mass * omega**2, member.mass * omega**2
        self._jumps, self._sources = np.zeros((len(self.breaks), 6)), np.zeros((len(self.breaks), 2, 6))
        for load in loads:
            self._add(load)

    def _index(self, at: float) -> int:
        return int(np.abs(np.subtract(self.breaks, at)).argmin())

    def _add(self, load: MemberLoad) -> None:
        cos, sin = self.axis
        if isinstance(load, PointLoad):
            along, across = load.fx * cos + load.fy * sin, load.fy * cos - load.fx * sin
            self._jumps[self._index(load.at), 3:] += -along, across, -load.m
        elif isinstance(load, Dislocation):
            self._jumps[self._index(load.at), :3] += load.gap, load.slip, load.kink
        elif isinstance(load, Temperature):
            self._sources[:, 0, :3] += load.strain, 0, load.curvature
        elif isinstance(load, Misfit):
            self._sources[:, 0, 0] += load.misfit / self.member.length
        else:
            first, last = np.transpose(load.local(cos, sin)) * (-1, 1)
            slope = (last - first) / (load.end - load.start)
            for i in range(self._index(load.start), self._index(load.end)):
                self._sources[i, :, 3:5] += [first + slope * (self.breaks[i] - load.start), slope]

    def _follow(self, piece: int, state: Array) -> tuple[list[Array], Array]:
        """[power, quantity] on each segment of a piece, in powers of the share of its width; and the last state."""
        tables = []
        for i in self._segments[piece]:
            width = self.breaks[i + 1] - self.breaks[i]
            table = np.zeros((_DEGREE + 1, 6), complex)
            table[0] = state + self._jumps[i]
            table[1:3] = self._sources[i] * [[1], [width]]
            for k in range(1, _DEGREE + 1):
                table[k] = (table[k] + self._rates @ table[k - 1]) * (width / k)
            tables.append(table)
            state = table.sum(axis=0)
        return tables, state + self._jumps[-1] * (piece == len(self._segments) - 1)

    def particular(self, piece: int) -> tuple[Array, Array]:
        """The end movements of one solution under the loads on a piece, and the forces that its ends need."""
        tables, (u, v, turn, N, V, M) = self._follow(piece, np.zeros(6))
        mean = 0.0
        if not self.member.EA:
            # Any constant N would do. With the mean taken out, the piece's basic force is its mean N, as in statics.
            widths = np.diff(self.breaks)[self._segments[piece]]
            mean = widths @ [table[:, 3] @ (1 / (_POWERS + 1)) for table in tables] / widths.sum()
        return np.array([0, 0, 0, u, v, turn]), np.array([mean, 0, 0, N - mean, -V, M])

    def tables(self, starts: Array) -> Array:
        """[segment, power, quantity], from the state at the start of each piece."""
        return np.array([table for piece, state in enumerate(starts) for table in self._follow(piece, state)[0]])

    def piecewise(self, table: Array, noise: float) -> Piecewise:
        """One real quantity, given as [segment, power]."""
        pieces = []
        for row, width in zip(table, np.diff(self.breaks)):
            size = np.flatnonzero(np.abs(row) > 1e-4 * noise).max(initial=-1) + 1
            pieces.append(tuple((row[:size] / width ** _POWERS[:size]).tolist()))
        seams = tuple(x for i, x in enumerate(self.breaks) if i not in self._corners)
        return Piecewise(self.breaks, tuple(pieces), noise, seams)
