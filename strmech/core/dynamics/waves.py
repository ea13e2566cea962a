"""Amplitudes along a member with mass, by the method of initial parameters.

A *state* is y = (u, v, φ, N, V, M) at a section. In harmonic motion it obeys y′ = A y + (the distributed loads):

    u′ = N/EA      v′ = φ       φ′ = M/EI
    N′ = −mω²u     V′ = mω²v    M′ = V

A *segment* runs from one cut or load to the next. On it the state is a Taylor series, summed to rounding error. Each
piece of the member starts afresh from its own end values, so that no error grows along the member. In a rigid member
M/EI is zero: it stays straight, and V and M follow from its loads and inertia forces alone.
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
"""Enough for the Taylor series to converge to rounding error over a whole piece."""

_POWERS = np.arange(_DEGREE + 1)

_SAME_BREAK = 1e-3 * tolerances.SAME_POINT
"""Breaks closer than this share of the length are one. It is tighter than usual: a cut may fall very near a load."""

_NEGLIGIBLE_TERM = 1e-4
"""The last terms of a series are dropped if they are below this share of the rounding error."""

# The places of the quantities in a state.
_u, _v, _phi, _N, _V, _M = range(6)


class VibratingMember:
    """A member in `piece_count` equal pieces, with its loads, at one frequency. `axis` is its (cos, sin).

    `curvatures` are imposed on it at its start and its end, and vary linearly between.
    """

    def __init__(
        self,
        member: Member,
        axis: Point,
        loads: Sequence[MemberLoad],
        piece_count: int,
        omega: float,
        stiffness_factor: complex,
        curvatures: tuple[float, float] = (0.0, 0.0),
    ) -> None:
        self.member = member
        self.axis = axis
        self._system_matrix = _system_matrix(member, omega, stiffness_factor)

        cuts = np.linspace(0, member.length, piece_count + 1).tolist()
        corners = [0.0, member.length, *_load_positions(loads)]
        self.breaks = distinct_positions([*cuts, *corners], _SAME_BREAK * member.length)
        # A diagram may have a corner or a jump at these breaks. At a mere cut it is smooth.
        self._corner_breaks = {self._nearest_break(x) for x in corners}
        cut_breaks = [self._nearest_break(x) for x in cuts]
        self._segments_of_piece = [range(first, stop) for first, stop in pairwise(cut_breaks)]

        # What the loads add: to the state at each break, and to y′ on each segment, as a value and a slope.
        self._jumps = np.zeros((len(self.breaks), 6))
        self._distributed = np.zeros((len(self.breaks), 6))
        self._distributed_slopes = np.zeros((len(self.breaks), 6))
        for load in loads:
            self._add_load(load)
        curvature_slope = (curvatures[1] - curvatures[0]) / member.length
        self._distributed[:, _phi] += curvatures[0] + curvature_slope * np.array(self.breaks)
        self._distributed_slopes[:, _phi] += curvature_slope

    def _nearest_break(self, at: float) -> int:
        return int(np.abs(np.subtract(self.breaks, at)).argmin())

    def _add_load(self, load: MemberLoad) -> None:
        cos, sin = self.axis
        if isinstance(load, PointLoad):
            along = load.fx * cos + load.fy * sin
            across = load.fy * cos - load.fx * sin
            self._jumps[self._nearest_break(load.at), [_N, _V, _M]] += (-along, across, -load.m)
        elif isinstance(load, Dislocation):
            self._jumps[self._nearest_break(load.at), [_u, _v, _phi]] += (load.gap, load.slip, load.kink)
        elif isinstance(load, Temperature):
            self._distributed[:, _u] += load.strain
            self._distributed[:, _phi] += load.curvature
        elif isinstance(load, Misfit):
            self._distributed[:, _u] += load.misfit / self.member.length
        else:
            # A load along the member lowers N, and one across it raises V.
            at_start, at_end = np.transpose(load.local(cos, sin)) * (-1, 1)
            slope = (at_end - at_start) / (load.end - load.start)
            for segment in range(self._nearest_break(load.start), self._nearest_break(load.end)):
                self._distributed[segment, [_N, _V]] += at_start + slope * (self.breaks[segment] - load.start)
                self._distributed_slopes[segment, [_N, _V]] += slope

    def _integrate(self, piece: int, state: Array) -> tuple[list[Array], Array]:
        """From the state at the start of a piece: the series on each of its segments, and the state at its end.

        A series is [power, quantity], in powers of the share of the segment's width.
        """
        all_series = []
        for segment in self._segments_of_piece[piece]:
            width = self.breaks[segment + 1] - self.breaks[segment]
            series = np.zeros((_DEGREE + 1, 6), complex)
            series[0] = state + self._jumps[segment]
            series[1] = self._distributed[segment]
            series[2] = self._distributed_slopes[segment] * width
            # Equal powers in y′ = A y + loads give each term from the one before.
            for k in range(1, _DEGREE + 1):
                series[k] = (series[k] + self._system_matrix @ series[k - 1]) * (width / k)
            all_series.append(series)
            state = series.sum(axis=0)

        is_last_piece = piece == len(self._segments_of_piece) - 1
        if is_last_piece:
            state = state + self._jumps[-1]
        return all_series, state

    def particular_solution(self, piece: int) -> tuple[Array, Array]:
        """One solution under the loads on a piece: the six displacements of its ends, and the six forces on them."""
        all_series, end_state = self._integrate(piece, np.zeros(6))
        u, v, phi, N, V, M = end_state
        mean_N = 0.0
        if not self.member.EA:
            # Any constant N would do. With the mean taken out, the piece's basic force is its mean N, as in statics.
            widths = np.diff(self.breaks)[self._segments_of_piece[piece]]
            segment_means = [series[:, _N] @ (1 / (_POWERS + 1)) for series in all_series]
            mean_N = widths @ segment_means / widths.sum()
        end_displacements = np.array([0, 0, 0, u, v, phi])
        end_forces = np.array([mean_N, 0, 0, N - mean_N, -V, M])
        return end_displacements, end_forces

    def unit_bending(self, piece: int) -> Array:
        """The basic deformations that the moments of `particular_solution` would give the piece if its EI were 1.

        By the unit-load method the end rotations are ∫M·(1 − x/l) dx and ∫M·x/l dx.
        """
        all_series, _ = self._integrate(piece, np.zeros(6))
        segments = self._segments_of_piece[piece]
        piece_start = self.breaks[segments.start]
        area = first_moment = 0j
        for segment, series in zip(segments, all_series):
            start = self.breaks[segment] - piece_start
            width = self.breaks[segment + 1] - self.breaks[segment]
            segment_area = width * complex(np.sum(series[:, _M] / (_POWERS + 1)))
            area += segment_area
            first_moment += start * segment_area + width**2 * complex(np.sum(series[:, _M] / (_POWERS + 2)))
        end_rotation = first_moment / (self.breaks[segments.stop] - piece_start)
        return np.array([0, area - end_rotation, end_rotation])

    def taylor_series(self, start_states: Array) -> Array:
        """[segment, power, quantity] for the whole member, from the state at the start of each piece."""
        all_series = []
        for piece, state in enumerate(start_states):
            on_piece, _ = self._integrate(piece, state)
            all_series += on_piece
        return np.array(all_series)

    def piecewise(self, series: Array, noise: float) -> Piecewise:
        """One real quantity, given as [segment, power], as a function of the distance along the member."""
        polynomials = []
        for terms, width in zip(series, np.diff(self.breaks)):
            significant = np.flatnonzero(np.abs(terms) > _NEGLIGIBLE_TERM * noise)
            term_count = significant.max(initial=-1) + 1
            coefficients = terms[:term_count] / width ** _POWERS[:term_count]
            polynomials.append(tuple(coefficients.tolist()))
        smooth_breaks = tuple(x for i, x in enumerate(self.breaks) if i not in self._corner_breaks)
        return Piecewise(self.breaks, tuple(polynomials), noise, smooth_breaks)


def _system_matrix(member: Member, omega: float, stiffness_factor: complex) -> Array:
    """A in y′ = A y."""
    A = np.zeros((6, 6), complex)
    if member.EA:
        A[_u, _N] = 1 / (member.EA * stiffness_factor)
    A[_v, _phi] = 1
    if member.EI:
        A[_phi, _M] = 1 / (member.EI * stiffness_factor)
    A[_N, _u] = -member.mass * omega**2
    A[_V, _v] = member.mass * omega**2
    A[_M, _V] = 1
    return A


def _load_positions(loads: Sequence[MemberLoad]) -> list[float]:
    """Where a load acts, starts or ends."""
    positions = []
    for load in loads:
        if isinstance(load, DistributedLoad):
            positions += [load.start, load.end]
        elif isinstance(load, PointLoad | Dislocation):
            positions.append(load.at)
    return positions
