"""The matrices of a whole structure, from its elements to its end forces."""

from functools import cached_property

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from strmech.chapters.ch08_stiffness.mechanics import ties
from strmech.chapters.ch08_stiffness.mechanics.elements import element
from strmech.chapters.ch08_stiffness.mechanics.formulas import added, cleaned, product
from strmech.chapters.ch08_stiffness.mechanics.freedoms import KINDS, Numbering, kind_of, node_order, with_index
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import MemberLoad, NodeLoad, SupportMovement
from strmech.core.statics.layout import Array
from strmech.core.statics.result import Result
from strmech.core.statics.solver import CannotFit
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import count_with_noun


def impose(K: Array, P: Array, held: dict[int, float]) -> tuple[Array, Array]:
    """K and P with each held freedom's equation replaced by Z = its value; K keeps its order and its symmetry."""
    K, P = K.copy(), P.copy()
    for a, value in held.items():
        P -= K[:, a] * value
        K[a, :] = K[:, a] = 0
        K[a, a], P[a] = 1, value
    return K, P


class Matrices:
    """Every matrix of the stiffness method as a numpy array; those of the elements are in dicts, by member.

    `numbering` lists the nodes in the order wanted. Only the solution, from `Z` onward, needs a rigid structure.

    >>> from strmech import beam
    >>> Matrices(beam(2, fixed=0, EI=8)).K[2:, 2:].tolist()
    [[12.0, -12.0], [-12.0, 16.0]]
    """

    def __init__(self, structure: Structure, *, numbering: Numbering = None) -> None:
        checked_structure(structure, "The stiffness method")
        self.structure, self.kind = structure, kind_of(structure)
        self.axes = KINDS[self.kind]
        self.size = len(self.axes) * len(structure.nodes)
        if self.size > tolerances.MAX_DENSE_LINKS:
            raise ModelError(
                f"The stiffness method is written out for up to {tolerances.MAX_DENSE_LINKS:,} freedoms, and this "
                f"structure has {self.size:,}. Use solve(), which stores no full matrix."
            )
        self.numbers = {node: i for i, node in enumerate(node_order(structure, numbering), 1)}
        self.labels = [with_index("uvφ"[axis], i) for i in self.numbers.values() for axis in self.axes]
        self.kept = kept = [3 * end + axis for end in (0, 1) for axis in self.axes]
        self.freedoms = {name: self.at(m.start) + self.at(m.end) for name, m in structure.members.items()}
        self._gather_loads()
        self.elements = {name: element(structure, name, loads) for name, loads in self.member_loads.items()}
        square, each = np.ix_(kept, kept), self.elements.items()
        self.k, self.f = {n: e.local.k[square] for n, e in each}, {n: e.local.f[kept] for n, e in each}
        self.k0, self.f0 = {n: e.final.k[square] for n, e in each}, {n: e.final.f[kept] for n, e in each}
        self.T = {n: e.T[square] for n, e in each}
        self.ties = {n: e.final.tie[kept] for n, e in each if e.final.tie[kept].any()}

    def _gather_loads(self) -> None:
        self.member_loads: dict[str, list[MemberLoad]] = {name: [] for name in self.structure.members}
        self.nodal, self.ground = np.zeros(self.size), np.zeros(self.size)
        for load in self.structure.loads:
            if isinstance(load, NodeLoad):
                self.nodal[self.at(load.node)] += np.take((load.fx, load.fy, load.m), self.axes)
            elif isinstance(load, SupportMovement):
                self.ground[self.at(load.support)] += np.take((load.ux, load.uy, load.rz), self.axes)
            else:
                self.member_loads[load.member].append(load)

    def at(self, node: str) -> list[int]:
        """The places in Z of a node's freedoms."""
        return [len(self.axes) * (self.numbers[node] - 1) + i for i in range(len(self.axes))]

    @property
    def half_band(self) -> int:
        """(R + 1) times the freedoms of a node, R being the largest difference of node numbers in one element."""
        return max(max(places) - min(places) + 1 for places in self.freedoms.values())

    @property
    def A(self) -> Array:
        """The incidence matrix: a row for each freedom of each element, with a 1 in that freedom's column of K."""
        return np.eye(self.size)[np.concatenate(list(self.freedoms.values()))]

    def _summed(self, vectors: dict[str, Array]) -> Array:
        total = np.zeros(self.size)
        for name, vector in vectors.items():
            total[self.freedoms[name]] = added(total[self.freedoms[name]], vector)
        return total

    @cached_property
    def K(self) -> Array:
        """The elements' matrices added up, with no supports or springs."""
        K = np.zeros((self.size, self.size))
        for name, places in self.freedoms.items():
            K[np.ix_(places, places)] = added(K[np.ix_(places, places)], self.k0[name])
        return K

    @cached_property
    def P(self) -> Array:
        """The loads on the nodes, less the fixed-end forces."""
        return added(self.nodal, -self._summed(self.f0))

    @cached_property
    def springs(self) -> Array:
        """The stiffness of the spring on each freedom."""
        springs = np.zeros(self.size)
        for node, support in self.structure.supports.items():
            springs[self.at(node)] = np.take((support.kx, support.ky, support.kr), self.axes)
        return springs

    @cached_property
    def tilted(self) -> dict[str, Array]:
        """For each node on a tilted roller, λᵀ: its freedoms are taken along the surface and normal to it."""
        found = {}
        for node, support in self.structure.supports.items():
            if any(link.kind == "R" for link in support.links):
                x, y = support.normal
                found[node] = np.array([[y, x, 0], [-x, y, 0], [0, 0, 1]])[np.ix_(self.axes, self.axes)]
        return found

    def _turned(self, rows: Array, *, back: bool = False) -> Array:
        """Rows that belong to global freedoms, for the nodes' own axes; or the other way."""
        rows = rows.copy()
        for node, axes in self.tilted.items():
            rows[self.at(node)] = product(axes if back else axes.T, rows[self.at(node)])
        return rows

    @cached_property
    def held(self) -> dict[int, float]:
        """The displacement that a support prescribes, by its place in Z."""
        moved, held = self._turned(self.ground), dict[int, float]()
        for node, support in self.structure.supports.items():
            stopped = {{"fx": 0, "m": 2}.get(link.kind, 1) for link in support.links if not link.stiffness}
            held |= {a: float(moved[a]) for a, axis in zip(self.at(node), self.axes) if axis in stopped}
        return dict(sorted(held.items()))

    @cached_property
    def idle(self) -> dict[int, str]:
        """The rotations that nothing resists or feels, with their nodes: every member is hinged there."""
        members = self.structure.members.values()
        turning = {node for m in members for node, released in zip(m.nodes, m.releases) if "M" not in released}
        spins = {self.at(node)[-1]: node for node in self.numbers if node not in turning and 2 in self.axes}
        return {a: node for a, node in spins.items() if a not in self.held and not self.springs[a]}

    @property
    def _stopped(self) -> dict[int, float]:
        return self.held | dict.fromkeys(self.idle, 0.0)

    @cached_property
    def supported(self) -> tuple[Array, Array]:
        """K and P with the springs and the supports put in."""
        for a, node in self.idle.items():
            if self.P[a]:
                raise ModelError(f"Every member is hinged at node {node}: put its couple on a member's end instead.")
        K = self._turned(self._turned(self.K + np.diag(self.springs)).T)
        return impose(K, self._turned(self.P + self.springs * self.ground), self._stopped)

    @cached_property
    def C(self) -> Array:
        """A row for each inextensible member: its elongation in terms of the freedoms, in the nodes' own axes."""
        rows = [self._summed({name: tie}) for name, tie in self.ties.items()]
        return self._turned(np.reshape(rows, (-1, self.size)).T).T

    @cached_property
    def reduction(self) -> ties.Reduction:
        stretches = np.array([self.elements[name].final.stretch for name in self.ties])
        found = ties.reduce(self.C, stretches, self._stopped)
        imposed = np.abs([*stretches, *self.held.values()]).max(initial=0)
        if np.abs(found.excess).max(initial=0) > tolerances.NEGLIGIBLE * imposed:
            raise CannotFit(dict(zip(self.ties, found.excess.tolist())))
        return found

    @cached_property
    def reduced(self) -> tuple[Array, Array]:
        """The equations of the freedoms that the supports and ties leave unknown."""
        (K, P), H = self.supported, self.reduction.H
        return product(H.T, K, H), product(H.T, added(P, -K @ self.reduction.known))

    @cached_property
    def solution(self) -> Array:
        """The displacements in the nodes' own axes, by elimination without pivoting."""
        self.structure.kinematics().require_rigid()
        K, P = self.reduced
        try:
            unknowns = cho_solve(cho_factor(K), P) if len(P) else P
        except np.linalg.LinAlgError:
            raise ModelError(
                "Rounding error has made K singular: its stiffnesses differ by too many orders of magnitude. "
                "Check their units; to make a member inextensible, leave its EA out."
            ) from None
        weighted = unknowns * np.sqrt(K.diagonal())
        unknowns = np.where(cleaned(weighted, np.abs(weighted).max(initial=0) / 10), unknowns, 0)
        return added(product(self.reduction.H, unknowns), self.reduction.known)

    @cached_property
    def Z(self) -> Array:
        """The displacements in global axes."""
        return self._turned(self.solution, back=True)

    @property
    def unbalanced(self) -> Array:
        """P − K·Z: what the axial forces of inextensible members must carry."""
        K, P = self.supported
        return cleaned(P - K @ self.solution, np.abs(P) + np.abs(K) @ np.abs(self.solution))

    @cached_property
    def N(self) -> dict[str, float]:
        """The mean axial force of each inextensible member, from the equilibrium of the nodes."""
        free = np.setdiff1d(range(self.size), list(self._stopped)).astype(int)
        lengths = np.array([self.structure.members[name].length for name in self.ties])
        forces = ties.tie_forces(self.C[:, free], self.unbalanced[free], lengths)
        return dict(zip(self.ties, cleaned(forces, np.abs(forces).max(initial=0)).tolist()))

    @cached_property
    def z0(self) -> dict[str, Array]:
        """Each element's end displacements in global axes."""
        return {name: self.Z[places] for name, places in self.freedoms.items()}

    @cached_property
    def z(self) -> dict[str, Array]:
        """Each element's end displacements in its own axes."""
        return {name: product(self.T[name], z0) for name, z0 in self.z0.items()}

    @cached_property
    def S0(self) -> dict[str, Array]:
        """The forces that the nodes exert on each element, in global axes."""
        elastic = {name: added(product(self.k0[name], z0), self.f0[name]) for name, z0 in self.z0.items()}
        return elastic | {name: added(elastic[name], N * self.ties[name]) for name, N in self.N.items()}

    @cached_property
    def S(self) -> dict[str, Array]:
        """The forces that the nodes exert on each element, in its own axes."""
        return {name: product(self.T[name], S0) for name, S0 in self.S0.items()}

    @cached_property
    def result(self) -> Result:
        """Reactions, displacements and diagrams from these matrices alone, to be asked as `solve()` is."""
        structure, axes = self.structure, list(self.axes)
        places = np.array([self.at(node) for node in structure.nodes])
        reactions, moves = np.zeros((2, len(places), 3))
        reactions[:, axes] = added(self._summed(self.S0), -self.nodal)[places]
        moves[:, axes] = np.where(np.isin(places, list(self.idle)), np.nan, self.Z[places])
        if self.kind == "truss":
            moves[:, 2] = np.nan
        ends = np.zeros((len(self.S), 2, 3))
        ends[:, :, axes] = np.reshape(list(self.S.values()), (len(ends), 2, -1))
        ends *= [[-1, 1, -1], [1, -1, 1]]
        units = np.array([1, 1, np.mean([member.length for member in structure.members.values()])])
        clamping = np.reshape([e.clamped.f for e in self.elements.values()], (-1, 2, 3))
        forced = (np.abs(self.K) @ np.abs(self.ground))[places] / units[axes]
        scale = float(max(np.abs(ends / units).max(), np.abs(clamping / units).max(), forced.max() * 1e-3))
        reactions, ends = (cleaned(values, 100 * scale * units) for values in (reactions, ends))
        return Result(structure, structure.kinematics(), reactions, moves, ends, scale, None)

    def __repr__(self) -> str:
        sizes = f"{count_with_noun(len(self.elements), 'element')}, {self.size} freedoms, half-band {self.half_band}"
        return f"<Matrices of a {self.kind}: {sizes}>"
