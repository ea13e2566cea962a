"""The dynamic stiffness of a structure, exact at every frequency up to a chosen one.

The unknowns are the movements of the nodes, of released ends, and of the cuts between a member's pieces. Supports
and inextensible members are eliminated exactly. The static stiffness is kept as its square root and never formed,
so very stiff and very flexible parts can stand side by side.
"""

from __future__ import annotations

import warnings
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from scipy import linalg, sparse

from strmech.core.dynamics import inertia
from strmech.core.errors import ModelError
from strmech.core.model.parts import Member
from strmech.core.model.sampling import require_numbers
from strmech.core.statics import members
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array, Layout
from strmech.core.text import noun_with_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure


MAX_UNKNOWNS = 4_000
"""The reduced matrices are dense."""

Row = dict[int, float]


def checked_for_dynamics(structure: Structure) -> Kinematics:
    """The kinematics of a structure that is rigid, has mass, and is covered by the dynamic formulas."""
    heavy = {name: member for name, member in structure.members.items() if member.mass}
    if not heavy and not any(mass.m or mass.J for mass in structure.masses.values()):
        raise ModelError(
            "The model has no mass, so it cannot vibrate. Give members a mass per length (mass = 0.3), or put point "
            "masses under [masses]. Loads are not masses."
        )
    if curved := [name for name, member in heavy.items() if member.arc]:
        raise ModelError(
            f"The dynamic formulas do not cover a curved member with mass: {noun_with_names('member', curved)}. "
            "Put the mass "
            "at nodes under [masses], or replace the curve by straight members."
        )
    if sheared := [name for name, member in heavy.items() if member.GA]:
        raise ModelError(
            "The dynamic formulas do not cover a member with both mass and GA: "
            f"{noun_with_names('member', sheared)}. Leave "
            "GA out, or put the mass at nodes under [masses]."
        )
    if limp := [name for name, member in heavy.items() if member.type == "bar" and member.EI == 1 != member.EA]:
        warnings.warn(
            f"A bar with mass also bends between its hinges, and EI is left at 1 in {noun_with_names('bar', limp)}. "
            "Give the real EI, or put the mass at the nodes under [masses].",
            stacklevel=4,
        )
    require_numbers(structure)
    kinematics = structure.kinematics()
    kinematics.require_rigid()
    turning = turning_nodes(kinematics.layout)
    for node, mass in structure.masses.items():
        if mass.J and not turning[kinematics.layout.node_index[node]]:
            raise ModelError(
                f"The mass at {node} has J, but every member is hinged there, so nothing turns it. Leave J out, or "
                "join one member rigidly to the node."
            )
    return kinematics


def turning_nodes(layout: Layout) -> Array:
    """Whether each node has a rotation: a member or a support is joined to it."""
    turning = layout.turns.copy()
    for node, support in layout.structure.supports.items():
        turning[layout.node_index[node]] |= any(link.kind == "m" for link in support.links)
    return turning


def _matrix(rows: list[Row], size: int) -> sparse.csr_array:
    places = np.array([(i, j) for i, row in enumerate(rows) for j in row], int).reshape(-1, 2)
    values = np.array([value for row in rows for value in row.values()], float)
    return sparse.csr_array((values, (places[:, 0], places[:, 1])), shape=(len(rows), size))


def _diagonal(blocks: Array) -> sparse.csr_array:
    count, rows, columns = blocks.shape
    index = np.arange(count + 1)
    return sparse.bsr_array((blocks, index[:-1], index), shape=(count * rows, count * columns)).tocsr()


class DynamicMatrices:
    """The matrices of a structure for frequencies up to `top`.

    `gather` takes the unknowns to (u, v, φ) at both ends of each piece, in its own axes. `strains` takes them to
    each piece's three basic deformations and then to each spring's; `root` squared is the stiffness against those.
    `basis` takes well-scaled coordinates to the unknowns, and `stressing` is root · strains · basis.
    """

    def __init__(self, kinematics: Kinematics, top: float) -> None:
        self.kinematics, self.layout, self.top = kinematics, kinematics.layout, top
        self.structure = structure = self.layout.structure
        counts = [inertia.pieces_needed(member, top) for member in structure.members.values()]
        self.size = 3 * len(structure.nodes)
        if self.size + 3 * (sum(counts) - len(counts)) > MAX_UNKNOWNS:
            raise ModelError(
                f"Dynamics takes up to {MAX_UNKNOWNS:,} unknowns: three for each node, and about three for each half "
                f"wave along a member. At the frequency {top:.4g} this model needs more. Use fewer nodes, fewer modes "
                "or a lower frequency, and check the units of mass and EI."
            )
        self.pieces = {name: range(*ends) for name, ends in zip(structure.members, pairwise(np.cumsum([0, *counts])))}
        self.lengths = np.repeat(self.layout.length / counts, counts)
        self._angles = list(range(2, self.size, 3))
        self.ground_springs = [
            (self.layout.node_index[node], link)
            for node, support in structure.supports.items()
            for link in support.links
            if link.stiffness
        ]
        self._springs: list[tuple[Row, float]] = [
            ({3 * i + link.direction.index(1): 1.0}, link.stiffness or 0.0) for i, link in self.ground_springs
        ]
        rows = [row for name in structure.members for row in self._ends_of_pieces(name)]
        self.gather = _matrix(rows, self.size)
        self._set_stiffness(counts)
        self._set_masses()
        self._set_supports()
        self._set_basis()

    def _new_unknown(self, *, angle: bool = False) -> int:
        self._angles += [self.size] * angle
        self.size += 1
        return self.size - 1

    def _ends_of_pieces(self, name: str) -> list[Row]:
        member, axis = self.structure.members[name], complex(*self.structure.direction(name))
        cuts = [[{self._new_unknown(angle=i == 2): 1.0} for i in range(3)] for _ in self.pieces[name][1:]]
        stations = [self._end(member, 0, axis), *cuts, self._end(member, 1, axis)]
        return [row for start, end in pairwise(stations) for row in (*start, *end)]

    def _end(self, member: Member, end: int, axis: complex) -> list[Row]:
        """u, v and φ of a member's end: those of its node, and an unknown of its own for each release."""
        first, released = 3 * self.layout.node_index[member.nodes[end]], member.releases[end]
        ways = {first: 1 / axis, first + 1: 1j / axis}
        for force, turn in (("N", 1), ("V", 1j)):
            if force in released:
                ways[self._new_unknown()] = member.release_axis(end, axis) * turn / axis
        spring = None if "M" in released else member.elastic_hinges[end]
        angle = self._new_unknown(angle=True) if "M" in released or spring else first + 2
        if spring:
            self._springs.append(({angle: 1.0, first + 2: -1.0}, spring))
        return [{i: way.real for i, way in ways.items()}, {i: way.imag for i, way in ways.items()}, {angle: 1.0}]

    def _set_stiffness(self, counts: list[int]) -> None:
        self.blocks = np.zeros((len(self.lengths), 3, 6))
        self.blocks[:, 0, 0] = self.blocks[:, 1, 2] = -1
        self.blocks[:, 0, 3] = self.blocks[:, 2, 5] = 1
        self.blocks[:, 1, 4] = self.blocks[:, 2, 1] = 1 / self.lengths
        self.blocks[:, 1, 1] = self.blocks[:, 2, 4] = -1 / self.lengths
        springs = _matrix([row for row, _ in self._springs], self.size)
        self.strains = sparse.vstack([_diagonal(self.blocks) @ self.gather, springs]).tocsr()
        bare = {name: member._replace(elastic_hinges=(None, None)) for name, member in self.structure.members.items()}
        whole = members.flexibilities(Layout(replace(self.structure, members=bare)))
        flexibility = np.repeat(whole / np.array(counts)[:, None, None], counts, axis=0)
        self.inextensible = np.flatnonzero(flexibility[:, 0, 0] == 0)
        flexibility[self.inextensible, 0, 0] = 1
        roots = np.linalg.inv(np.linalg.cholesky(flexibility))
        roots[self.inextensible, :, 0] = 0
        spring_roots = _matrix([{i: k**0.5} for i, (_, k) in enumerate(self._springs)], len(self._springs))
        self.root = sparse.block_diag([_diagonal(roots), spring_roots], "csr")

    def _set_masses(self) -> None:
        self.point_masses = np.zeros(self.size)
        for node, mass in self.structure.masses.items():
            first = 3 * self.layout.node_index[node]
            self.point_masses[first : first + 3] = mass.m, mass.m, mass.J
        self.series = {
            name: inertia.mass_series(member, member.length / len(self.pieces[name]), self.top)
            for name, member in self.structure.members.items()
            if member.mass
        }

    def _set_supports(self) -> None:
        """`held[node]` projects on the directions that its support holds, and `free` spans all the others."""
        nodes = len(self.structure.nodes)
        self.held = np.zeros((nodes, 3, 3))
        for node, support in self.structure.supports.items():
            for link in support.links:
                if not link.stiffness:
                    self.held[self.layout.node_index[node]] += np.outer(link.direction, link.direction)
        self.turning = turning_nodes(self.layout)
        columns: list[Row] = []
        for i, held in enumerate(self.held):
            loose, links = np.eye(2) - held[:2, :2], round(held[0, 0] + held[1, 1])
            longer = loose[np.argmax(loose.diagonal())]
            ways = [longer / np.linalg.norm(longer)] if links == 1 else [] if links else list(loose)
            columns += [{3 * i: x, 3 * i + 1: y} for x, y in ways]
            columns += [{3 * i + 2: 1.0}] * bool(self.turning[i] and not held[2, 2])
        columns += [{i: 1.0} for i in range(3 * nodes, self.size)]
        self.free = _matrix(columns, self.size).T.tocsr()

    def _allowed_motions(self) -> Array:
        """An orthonormal basis of the motions that stretch no inextensible piece. Sets `untie`, which inverts the
        stretching with the least ΣN²l: the limit of one common EA."""
        weights = self.lengths[self.inextensible] ** -0.5
        ties = (self.strains[3 * self.inextensible] @ self.free).toarray()
        tied = ties.any(axis=0)
        if not tied.any():
            self.untie = np.zeros((self.size, len(ties)))
            return self.free.toarray()
        _, sizes, right = np.linalg.svd(ties[:, tied])
        rank = int((sizes > self.layout.rank_tolerance).sum())
        moving = self.free[:, np.flatnonzero(tied)]
        stretching = weights[:, None] * ties[:, tied] @ right[:rank].T
        self.untie = moving @ right[:rank].T @ np.linalg.pinv(stretching, 0) * weights
        return np.hstack([self.free[:, np.flatnonzero(~tied)].toarray(), moving @ right[rank:].T])

    def _set_basis(self) -> None:
        """Coordinates in which K(0) + top² · diag M is the unit matrix."""
        self.motions = self._allowed_motions()
        self.reach = np.ones(self.size)
        """For each unknown, the length that makes it a movement."""
        self.reach[self._angles] = self.layout.unit
        motions = self.motions / self.reach[:, None]
        weights = self.top * np.sqrt(self.mass(0).diagonal())
        stacked = np.vstack([self.root @ (self.strains @ motions), (weights[:, None] * motions)[weights > 0]])
        if not motions.size:
            self.basis, self.stressing = motions, stacked[: self.root.shape[0]]
            return
        order = np.argsort(-np.abs(stacked).max(axis=1), kind="stable")
        q, r, pivots = linalg.qr(stacked[order], mode="economic", pivoting=True)
        self.basis = np.ascontiguousarray(linalg.solve_triangular(r, motions[:, pivots].T, trans="T").T)
        self.stressing = q[np.argsort(order)[: self.root.shape[0]]]

    @cached_property
    def stiffness(self) -> Array:
        """K(0) in the coordinates."""
        return self.stressing.T @ self.stressing

    def piece_masses(self, square: complex, *, true: bool = False) -> Array:
        """[piece, 6, 6]: M at this ω². With `true`, the slope of ω²M instead, which gives ∫m(u² + v²) exactly."""
        powers = np.arange(inertia.TERMS)
        factors = (square / self.top**2 if square else 0.0) ** powers * (powers + 1 if true else 1)
        blocks = np.zeros((len(self.lengths), 36), factors.dtype)
        for name, series in self.series.items():
            blocks[self.pieces[name]] = factors @ series.reshape(-1, 36)
        return blocks.reshape(-1, 6, 6)

    def mass(self, square: complex, *, true: bool = False) -> sparse.csr_array:
        """M of the whole structure at this ω², over the unknowns."""
        spread = self.gather.T @ _diagonal(self.piece_masses(square, true=true)) @ self.gather
        return spread + _diagonal(self.point_masses[:, None, None])

    def dynamic_stiffness(self, omega: float, factor: complex = 1.0) -> Array:
        """K(ω) in the coordinates, with every stiffness multiplied by `factor`."""
        return factor * self.stiffness - omega**2 * (self.basis.T @ (self.mass(omega**2 / factor) @ self.basis))
