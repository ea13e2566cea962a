"""A frame with its joints restrained against rotation and sway: the primary structure of the displacement method.

The *joint movements* Y are the rotations and sways that the frame would have if every member could bend. Rigid members
tie some of them to the others. Those that stay independent are the *unknowns* Z, and Y = T Z.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import roots_below
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import KNOWN, SolvedSpan, Span, without_noise
from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure

_LEAST_PIVOT = 1e-9
"""A smaller coefficient in a condition of geometry, whose coefficients are near 1, is rounding error."""

# The movements of a member's ends, across it and along it.
_V0, _PHI0, _V1, _PHI1, _U0, _U1 = range(6)


class JointUnknown(NamedTuple):
    """A movement "ux", "uy" or "rz" of a node, with the (ux, uy, rz) of every node when it is 1."""

    node: str
    kind: str
    moves: dict[str, Array]


def _independent_solutions(conditions: Array) -> dict[int, Array]:
    """The solutions of `conditions @ x = 0`: for each independent entry of x, the one in which that entry is 1.

    Gauss-Jordan elimination starts from the last column, so the earliest entries stay independent.
    """
    rows = conditions.copy()
    row_count, column_count = rows.shape
    dependent: list[int] = []
    for column in reversed(range(column_count)):
        k = len(dependent)
        if k == row_count:
            break
        best = k + int(abs(rows[k:, column]).round(12).argmax())
        if abs(rows[best, column]) > _LEAST_PIVOT:
            pivot_row = rows[best] / rows[best, column]
            rows[best] = rows[k]
            rows -= np.outer(rows[:, column], pivot_row)
            rows[k] = pivot_row
            dependent.append(column)

    solutions = {}
    for column in sorted(set(range(column_count)) - set(dependent)):
        solution = np.zeros(column_count)
        solution[column] = 1
        solution[dependent] = -rows[: len(dependent), column]
        solutions[column] = zero_if_noise(solution, tolerances.SOLVED)
    return solutions


def _sways(structure: Structure) -> Iterator[JointUnknown]:
    """The ways in which the joints can move while no inextensible member changes its length and no support moves."""
    index = {node: 2 * i for i, node in enumerate(structure.nodes)}
    links = [
        {node: np.array(link.direction[:2])}
        for node, support in structure.supports.items()
        for link in support.links
        if link.stiffness is None
    ]
    for name, member in structure.members.items():
        if member.EA is None:
            axis = np.array(structure.direction(name))
            links.append({member.start: -axis, member.end: axis})
    conditions = np.zeros((len(links), 2 * len(index)))
    for row, link in zip(conditions, links):
        for node, direction in link.items():
            row[index[node] : index[node] + 2] = direction
    for column, shifts in _independent_solutions(conditions).items():
        moves = {node: np.array([*shifts[i : i + 2], 0]) for node, i in index.items()}
        yield JointUnknown(list(index)[column // 2], ("ux", "uy")[column % 2], moves)


def _elastic_bars(structure: Structure) -> list[str]:
    """The members with EA. Only a two-force member with no mass may have one: it then acts as a spring."""
    loaded = {load.member for load in structure.loads if isinstance(load, PointLoad | DistributedLoad)}
    bars = [name for name, member in structure.members.items() if member.EA is not None]
    for name in bars:
        member = structure.members[name]
        if not member.is_link or member.mass or name in loaded:
            raise ModelError(
                f"The displacement method by hand takes members as inextensible, and {name} has an EA. "
                f"Make it a beam with no EA, with hinges if necessary. Or: {members.GENERAL}"
            )
    return bars


def _product(first: Array, second: Array) -> Array:
    """The matrix product, with 0 wherever its terms cancel."""
    return zero_if_noise(first @ second, tolerances.CANCELLED * (abs(first) @ abs(second)))


class HeldFrame:
    """The unknowns, and each member's ends. A member's end that rotates alone at its node is left as a pin.

    `rigid` lists the members that do not bend, and `bars` the two-force members with EA. `has_open_moments` says
    whether equilibrium leaves some moments of the rigid members open.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.bars = _elastic_bars(structure)
        self.rigid = [name for name, member in structure.members.items() if member.EI is None]
        self._find_joint_movements()
        self._moved = {name: self._end_movements(name) for name in structure.members}
        self._find_unknowns()

    def _find_joint_movements(self) -> None:
        structure = self.structure
        unhinged: dict[str, list[str]] = {node: [] for node in structure.nodes}
        for name, member in structure.members.items():
            for node, released in zip(member.nodes, member.releases):
                if not released:
                    unhinged[node].append(name)

        self._movements: list[JointUnknown] = []
        self.alone: dict[str, str] = {}
        for node, names in unhinged.items():
            links = structure.supports[node].links if node in structure.supports else []
            restraints = [link.stiffness for link in links if link.kind == "m"]
            if None in restraints:
                continue
            has_rotary_inertia = node in structure.masses and structure.masses[node].J
            if len(names) > 1 or restraints or (names and has_rotary_inertia):
                moves = {other: np.array([0.0, 0.0, other == node]) for other in structure.nodes}
                self._movements.append(JointUnknown(node, "rz", moves))
            elif names:
                self.alone[node] = names[0]
        self._movements += _sways(structure)
        self.ends = {
            name: tuple(
                "clamp" if name in unhinged[node] and node not in self.alone else "pin" for node in member.nodes
            )
            for name, member in structure.members.items()
        }

    def _end_movements(self, name: str) -> Array:
        """A row for each joint movement: v0, φ0, v1, φ1, u0 and u1 of the member."""
        cos, sin = self.structure.direction(name)
        rows = []
        for movement in self._movements:
            across = []
            along = []
            for node, end in zip(self.structure.members[name].nodes, self.ends[name]):
                ux, uy, rz = movement.moves[node]
                across += [net_sum([uy * cos, -ux * sin]), rz if end == "clamp" else 0.0]
                along.append(net_sum([ux * cos, uy * sin]))
            rows.append(across + along)
        return np.array(rows).reshape(-1, 6)

    def _find_unknowns(self) -> None:
        """An end of a rigid member rotates as its chord does: l·φ = v1 − v0."""
        conditions = []
        for name in self.rigid:
            moved = self._moved[name]
            length = self.structure.members[name].length
            for end, phi in zip(self.ends[name], (_PHI0, _PHI1)):
                if end == "clamp":
                    conditions.append(length * moved[:, phi] - moved[:, _V1] + moved[:, _V0])

        # Rotations are measured as lengths, so that units do not matter; and come last, so that sways stay unknowns.
        count = len(self._movements)
        longest = max(member.length for member in self.structure.members.values())
        scales = np.array([longest if movement.kind == "rz" else 1.0 for movement in self._movements])
        order = sorted(range(count), key=lambda i: self._movements[i].kind == "rz")
        scaled = np.array(conditions).reshape(len(conditions), count) / scales
        solutions = {order[k]: x for k, x in _independent_solutions(scaled[:, order]).items()}

        independent = sorted(solutions)
        self._dependent = [i for i in range(count) if i not in solutions]
        self.has_open_moments = len(conditions) > len(self._dependent)
        self._T = np.zeros((count, len(independent)))
        self.unknowns: list[JointUnknown] = []
        for j, i in enumerate(independent):
            self._T[order, j] = solutions[i] * scales[i] / scales[order]
            moves = {node: self._T[:, j] @ self._node_movements(node) for node in self.structure.nodes}
            self.unknowns.append(self._movements[i]._replace(moves=moves))

    def _node_movements(self, node: str) -> Array:
        """A row for each joint movement: ux, uy and rz of the node."""
        return np.array([movement.moves[node] for movement in self._movements]).reshape(-1, 3)

    # One member

    def span(self, name: str, theta: float) -> Span:
        """The member with its loads, and with the couple on any node that it alone restrains."""
        structure = self.structure
        member = structure.members[name]
        span = members.with_member_loads(members.bare_span(structure, [name], theta), structure, name)
        for load in structure.loads:
            if isinstance(load, NodeLoad) and self.alone.get(load.node) == name:
                span = span.couple(member.length if load.node == member.end else 0, load.m)
        return span

    def _bent(self, name: str, span: Span, Y: Array) -> SolvedSpan:
        """The span with its ends moved by these joint movements."""
        moved = _product(Y, self._moved[name]).tolist()
        given = {}
        for i, (end, v, phi) in enumerate(zip(self.ends[name], (_V0, _V1), (_PHI0, _PHI1))):
            given[f"v{i}"] = moved[v]
            if "phi" in KNOWN[end]:
                given[f"phi{i}"] = moved[phi]
        left, right = self.ends[name]
        return span.fitted(left, right, given)

    def _with_inertia(self, name: str, span: Span, theta: float, Y: Array) -> Span:
        """A rigid member stays straight, so its inertia forces m·θ²·v are a linear load."""
        moved = _product(Y, self._moved[name])
        inertia = self.structure.members[name].mass * theta**2
        return span.distributed((inertia * moved[_V0], inertia * moved[_V1]))

    def _held_motion(self, name: str, span: Span, theta: float, Y: Array) -> SolvedSpan:
        """The member under these joint movements. A rigid one has its fixed-end forces: its own moments come later."""
        if name in self.rigid:
            return self._bent(name, self._with_inertia(name, span, theta, Y), np.zeros_like(Y))
        return self._bent(name, span, Y)

    def _restraint_forces(self, name: str, motion: SolvedSpan) -> Array:
        """What the restraint of each joint movement supplies to the ends of the member, across it."""
        start = without_noise(motion.start, motion)
        end = motion.end
        return _product(self._moved[name][:, :_U0], np.array([start.V, -start.M, -end.V, end.M]))

    def _axial_load(self, name: str) -> float:
        """The sum of the loads along a member."""
        cos, sin = self.structure.direction(name)
        terms = []
        for load in self.structure.loads:
            if isinstance(load, PointLoad) and load.member == name:
                terms += [load.fx * cos, load.fy * sin]
            elif isinstance(load, DistributedLoad) and load.member == name:
                along, _ = members.local_intensities(load, cos, sin)
                terms += [intensity / 2 * (load.end - load.start) for intensity in along]
        return net_sum(terms)

    # The equations

    def _member_share(self, name: str, theta: float) -> Array:
        """A row for each joint movement; a column for each unknown at 1, and a last one for the loads."""
        member = self.structure.members[name]
        span = self.span(name, theta)
        moved = self._moved[name]
        share = np.zeros((len(self._movements), len(self.unknowns) + 1))
        for j, Y in enumerate(self._T.T):
            if (Y @ moved[:, :_U0]).any():
                share[:, j] = self._restraint_forces(name, self._held_motion(name, span.unloaded(), theta, Y))
        if span.terms:
            share[:, -1] = self._restraint_forces(name, self._bent(name, span, np.zeros(len(moved))))

        along = moved[:, _U1]
        share[:, :-1] -= member.mass * member.length * theta**2 * np.outer(along, _product(along, self._T))
        share[:, -1] -= along * self._axial_load(name)
        if member.EA:
            elongation = _product(moved[:, _U0:], np.array([-1.0, 1.0]))
            share[:, :-1] += member.EA / member.length * np.outer(elongation, _product(elongation, self._T))
        return share

    def _node_share(self, node: str, theta: float) -> Array:
        """The same for the springs, the point mass and the loads at a node."""
        structure = self.structure
        stiffness = np.zeros(3)
        if support := structure.supports.get(node):
            stiffness += (support.kx, support.ky, support.kr)
        if mass := structure.masses.get(node):
            inertia = theta**2 * np.array([mass.m, mass.m, mass.J])
            stiffness = zero_if_noise(stiffness - inertia, tolerances.CANCELLED * inertia)
        loads = [
            (load.fx, load.fy, load.m) for load in structure.loads if isinstance(load, NodeLoad) and load.node == node
        ]
        total_load = np.array([net_sum(load[i] for load in loads) for i in range(3)])
        moves = self._node_movements(node)
        forces = np.column_stack([stiffness[:, None] * _product(moves.T, self._T), -total_load])
        return _product(moves, forces)

    def _shares_by_movement(self, theta: float) -> dict[str, Array]:
        of_members = {f"member {name}": self._member_share(name, theta) for name in self.structure.members}
        return of_members | {f"node {node}": self._node_share(node, theta) for node in self.structure.nodes}

    def shares(self, theta: float) -> dict[str, Array]:
        """What each member and node adds to the matrix r, with the load terms R as a last column.

        By virtual work, the restraint of an unknown supplies Tᵀ times what those of the joint movements do.
        """
        return {part: _product(self._T.T, share) for part, share in self._shares_by_movement(theta).items()}

    def stiffness(self, theta: float) -> Array:
        """The matrix r."""
        return np.sum(list(self.shares(theta).values()), axis=0)[:, :-1]

    def frequencies_below(self, omega: float) -> int:
        """Those of the held members, and one more for each negative eigenvalue of r."""
        kinds = ("simple", "propped", "clamped")
        own = sum(
            roots_below(kinds[ends.count("clamp")], self.span(name, omega).lam) for name, ends in self.ends.items()
        )
        return own + int((np.linalg.eigvalsh(self.stiffness(omega)) < 0).sum())

    # The members, once the unknowns are found

    def motions(self, theta: float, Z: Sequence[float] | Array) -> dict[str, SolvedSpan]:
        """Each member under its loads, with the unknowns at these values. Of a rigid member only M and V are meant."""
        Y = self._T @ Z
        bending = self._bending_of_rigid_members(theta, Z)
        motions = {}
        for name in self.structure.members:
            span = self.span(name, theta)
            if name in self.rigid:
                motions[name] = self._bent(name, self._with_inertia(name, span, theta, Y), bending)
            else:
                motions[name] = self._bent(name, span, Y)
        return motions

    def _bending_of_rigid_members(self, theta: float, Z: Sequence[float] | Array) -> Array:
        """The joint movements that bend the rigid members, taken with EI = 1, until every joint is in equilibrium.

        The moments that result do not depend on that EI, so they are also those of its limit.
        """
        count = len(self._movements)
        bending = np.zeros(count)
        dependent = self._dependent
        if not dependent:
            return bending
        unbalanced = np.sum(list(self._shares_by_movement(theta).values()), axis=0) @ np.append(Z, 1)
        stiffness = np.zeros((count, count))
        for name in self.rigid:
            span = self.span(name, theta).unloaded()
            for j in dependent:
                stiffness[:, j] += self._restraint_forces(name, self._bent(name, span, np.eye(count)[j]))
        bending[dependent] = np.linalg.solve(stiffness[np.ix_(dependent, dependent)], -unbalanced[dependent])
        return bending
