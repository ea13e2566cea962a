"""A structure as rigid discs and the links between them: geometry alone, with no stiffness and no load.

Rigidly joined members merge into one disc, so a frame of any size may be a handful of unknowns. A pose gives each
disc its movement (x, y) and its rotation times its radius; a free hinge is a disc with no rotation.
"""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from strmech.core.statics.layout import Array, Layout, M, N, V, dot, perpendicular
from strmech.core.statics.nullspace import DENSE_COLUMNS

_FEW_PAIRS = 150


def components(count: int, pairs: Array) -> Array:
    """For each of `count` items, the number of the group that these pairs join it into."""
    if len(pairs) < _FEW_PAIRS and count < 2 * _FEW_PAIRS:
        return _few_components(count, pairs.tolist())
    order = np.argsort(pairs[:, 0], kind="stable")
    starts = np.searchsorted(pairs[order, 0], np.arange(count + 1)).astype(np.int32)
    graph = sparse.csr_matrix((np.ones(len(pairs)), pairs[order, 1].astype(np.int32), starts), shape=(count, count))
    return connected_components(graph, directed=False)[1].astype(int)


def _few_components(count: int, pairs: list[list[int]]) -> Array:
    """Union-find, which is done before SciPy has checked its input. Each item points to a lower one of its group."""
    lower = list(range(count))
    for a, b in pairs:
        while a != lower[a]:
            a = lower[a]
        while b != lower[b]:
            b = lower[b]
        lower[max(a, b)] = min(a, b)
    groups = 0
    for item, below in enumerate(lower):
        lower[item] = groups if below == item else lower[below]
        groups += below == item
    return np.array(lower, int)


class Linkage:
    """Each link joins disc `a` to disc `b`; the ground is the last disc and has no unknowns."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._find_discs()
        self._find_links()

    def _find_discs(self) -> None:
        layout = self.layout
        rigid = ~layout.released.any(axis=2)
        self.node_disc = components(len(layout.xy), layout.ends[rigid.all(axis=1)])
        self.is_bar = (layout.released == (False, False, True)).all(axis=(1, 2))
        self.member_disc = self.node_disc[np.where(rigid[:, 0], layout.ends[:, 0], layout.ends[:, 1])]
        apart = ~rigid.any(axis=1) & ~self.is_bar
        first = int(self.node_disc.max()) + 1
        self.ground = first + int(apart.sum())
        self.member_disc[apart] = np.arange(first, self.ground)

        solid = ~self.is_bar
        discs = np.concatenate([self.node_disc, np.repeat(self.member_disc[solid], 2)])
        points = np.concatenate([layout.xy, layout.xy[layout.ends[solid].ravel()]])
        size = self.ground + 1
        counts = np.maximum(np.bincount(discs, minlength=size), 1)
        self.centre = np.array([np.bincount(discs, points[:, i], size) / counts for i in (0, 1)]).T
        arms = points - self.centre[discs]
        radius = np.sqrt(np.bincount(discs, dot(arms, arms), size) / counts)
        self.radius = np.where(radius > 0, radius, layout.unit)

        moves = np.ones((size, 3), bool)
        moves[:first, 2] = False
        moves[self.node_disc[layout.turns], 2] = True
        moves[-1] = False
        self.freedoms = int(moves.sum())
        self.columns = np.where(moves, moves.cumsum().reshape(-1, 3) - 1, self.freedoms)

    def _find_links(self) -> None:
        """A bar keeps a distance, a slide stops movement along a direction of `a`, and a turn stops turning."""
        layout = self.layout
        bars = np.flatnonzero(self.is_bar)
        held = ~layout.released & (layout.released.any(axis=2) & ~self.is_bar[:, None])[:, :, None]
        member, end, force = np.nonzero(held)
        axis = layout.guide[member, end]
        ways = np.zeros((len(member), 3))
        ways[:, :2] = axis * (force == N)[:, None] + perpendicular(axis) * (force == V)[:, None]
        ways[:, 2] = force == M
        joints = layout.ends[member, end]
        supported = np.array([node for node, _ in layout.support_links], int)
        support_ways = np.array([link.direction for _, link in layout.support_links]).reshape(-1, 3)

        node_a = np.concatenate([layout.ends[bars, 0], joints, supported])
        node_b = np.concatenate([layout.ends[bars, 1], joints, supported])
        ground = np.full(len(supported), self.ground)
        a = np.concatenate([self.node_disc[layout.ends[bars, 0]], self.member_disc[member], ground])
        b = self.node_disc[node_b]
        way = np.concatenate([np.column_stack([layout.axis[bars], np.zeros(len(bars))]), ways, support_ways])
        inverse_length = np.concatenate([1 / layout.length[bars], np.zeros(len(a) - len(bars))])

        kept = a != b
        self.a, self.b, self.inverse_length = a[kept], b[kept], inverse_length[kept]
        self.arm_a = layout.xy[node_a[kept]] - self.centre[self.a]
        self.arm_b = layout.xy[node_b[kept]] - self.centre[self.b]
        self.way = way[kept, :2]
        radius_a = np.where(self.a == self.ground, np.inf, self.radius[self.a])
        self.turn = way[kept, 2] * np.minimum(radius_a, self.radius[self.b])

    def _unpack(self, pose: Array) -> tuple[Array, Array]:
        full = np.append(pose, 0.0)[self.columns]
        return full[:, :2], full[:, 2] / self.radius

    def movement(self, pose: Array, discs: Array, points: Array, *, finite: bool) -> Array:
        """How these points of these discs move: exactly, or to first order."""
        shift, angle = self._unpack(pose)
        arms = points - self.centre[discs]
        swing = _swing(arms, angle[discs]) if finite else perpendicular(arms) * angle[discs, None]
        return shift[discs] + swing

    def matrix(self) -> Any:
        """The first-order strain of each link for each unknown: the transposed equilibrium matrix of the discs."""
        return self._jacobian(self.way, self.arm_a, self.arm_b, self.turn)

    def strains(self, pose: Array) -> tuple[Array, Any]:
        """The exact strain of each link in this pose, and its derivatives."""
        shift, angle = self._unpack(pose)
        swing_a, swing_b = _swing(self.arm_a, angle[self.a]), _swing(self.arm_b, angle[self.b])
        apart = shift[self.b] + swing_b - shift[self.a] - swing_a
        slides = self.inverse_length == 0
        way = self.way + _swing(self.way, angle[self.a] * slides)
        stretch = apart * self.inverse_length[:, None]
        strain = dot(way + stretch / 2, apart) + self.turn * (angle[self.b] - angle[self.a])
        # A slide acts where `b`'s point now is.
        arm_a = self.arm_a + swing_a + apart * slides[:, None]
        return strain, self._jacobian(way + stretch, arm_a, self.arm_b + swing_b, self.turn)

    def rotations(self) -> Any:
        """The matrix that gives the first-order rotation of every disc and bar."""
        across = perpendicular(self.way) * self.inverse_length[:, None]
        bars = sparse.csr_array(self._jacobian(across, self.arm_a, self.arm_b, 0 * self.turn))
        turning = np.flatnonzero(self.columns[:, 2] < self.freedoms)
        entries = (1 / self.radius[turning], (np.arange(len(turning)), self.columns[turning, 2]))
        matrix = sparse.vstack([bars, sparse.csr_array(entries, shape=(len(turning), self.freedoms))])
        return matrix.toarray() if self.freedoms <= DENSE_COLUMNS else sparse.csr_array(matrix)

    def _jacobian(self, way: Array, arm_a: Array, arm_b: Array, turn: Array) -> Any:
        values = np.empty((len(way), 6))
        values[:, 0:2], values[:, 3:5] = -way, way
        values[:, 2] = -(dot(way, perpendicular(arm_a)) + turn) / self.radius[self.a]
        values[:, 5] = (dot(way, perpendicular(arm_b)) + turn) / self.radius[self.b]
        columns = np.concatenate([self.columns[self.a], self.columns[self.b]], axis=1)
        rows = np.arange(len(way))
        shape = (len(way), self.freedoms + 1)
        if self.freedoms <= DENSE_COLUMNS:
            dense = np.zeros(shape)
            dense[rows[:, None], columns] = values
            return dense[:, :-1]
        return sparse.csr_array((values.ravel(), (np.repeat(rows, 6), columns.ravel())), shape=shape)[:, :-1]


def _swing(arms: Array, angle: Array) -> Array:
    """How the tip of each arm moves as it turns, in a form that loses no digits at small angles."""
    return perpendicular(arms) * np.sin(angle)[:, None] - arms * (2 * np.sin(angle / 2) ** 2)[:, None]
