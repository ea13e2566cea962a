"""A frame with its joints held against turning and swaying: the primary system of the displacement method."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import roots_below
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import SolvedSpan, Span
from strmech.chapters.ch11_beam_dynamics.worked import members
from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.structure import Structure

_KEYS = ("v0", "phi0", "v1", "phi1")


class JointUnknown(NamedTuple):
    """A movement "ux", "uy" or "rz" of a node, with the (ux, uy, rz) of every node when it is 1."""

    node: str
    kind: str
    moves: dict[str, Any]


def _sways(structure: Structure) -> Iterator[JointUnknown]:
    """The ways in which the joints can shift while no member changes its length and no support gives."""
    index = {node: 2 * i for i, node in enumerate(structure.nodes)}
    links = [
        {node: np.array(link.direction[:2])}
        for node, support in structure.supports.items()
        for link in support.links
        if link.stiffness is None
    ]
    for name, member in structure.members.items():
        links.append(
            {member.start: -np.array(structure.direction(name)), member.end: np.array(structure.direction(name))}
        )
    rows = np.zeros((len(links), 2 * len(index)))
    for row, link in zip(rows, links):
        for node, direction in link.items():
            row[index[node] : index[node] + 2] = direction
    bound: list[int] = []
    for column in reversed(range(rows.shape[1])):
        k = len(bound)
        if k < len(rows) and abs(rows[best := k + int(abs(rows[k:, column]).round(12).argmax()), column]) > 1e-9:
            pivot = rows[best] / rows[best, column]
            rows[best] = rows[k]
            rows -= np.outer(rows[:, column], pivot)
            rows[k] = pivot
            bound.append(column)
    for column in sorted(set(range(rows.shape[1])) - set(bound)):
        shifts = np.zeros(rows.shape[1])
        shifts[column], shifts[bound] = 1, -rows[: len(bound), column]
        shifts[abs(shifts) < 1e-12] = 0
        moves = {node: np.array([*shifts[i : i + 2], 0]) for node, i in index.items()}
        yield JointUnknown(list(index)[column // 2], ("ux", "uy")[column % 2], moves)


class HeldFrame:
    """The unknowns, and each member's ends. A member's end that turns alone at its node is left as a pin."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        rigid: dict[str, list[str]] = {node: [] for node in structure.nodes}
        for name, member in structure.members.items():
            if member.EA is not None:
                raise ModelError(
                    f"The displacement method by hand takes members as inextensible, and {name} has an EA. "
                    f"Make it a beam with no EA, hinged if need be. Or: {members.GENERAL}"
                )
            for node, released in zip(member.nodes, member.releases):
                rigid[node] += [name] * (not released)
        self.unknowns: list[JointUnknown] = []
        self.alone: dict[str, str] = {}
        for node, names in rigid.items():
            links = structure.supports[node].links if node in structure.supports else []
            turning = [link.stiffness for link in links if link.kind == "m"]
            if None in turning:
                continue
            if names[1:] or turning or (names and node in structure.masses and structure.masses[node].J):
                moves = {other: np.array([0.0, 0.0, other == node]) for other in structure.nodes}
                self.unknowns.append(JointUnknown(node, "rz", moves))
            elif names:
                self.alone[node] = names[0]
        self.unknowns += _sways(structure)
        self.ends = {
            name: tuple("clamp" if name in rigid[node] and node not in self.alone else "pin" for node in member.nodes)
            for name, member in structure.members.items()
        }
        self._moved = {name: self._end_movements(name) for name in structure.members}

    def _end_movements(self, name: str) -> Any:
        """A row for each unknown: v0, φ0, v1 and φ1 of the member, and its shift along itself."""
        (cos, sin), rows = self.structure.direction(name), []
        for unknown in self.unknowns:
            row = []
            for node, end in zip(self.structure.members[name].nodes, self.ends[name]):
                ux, uy, rz = unknown.moves[node]
                row += [uy * cos - ux * sin, rz * (end == "clamp")]
            rows.append([*row, ux * cos + uy * sin])
        return np.array(rows).reshape(-1, 5).round(14)

    def span(self, name: str, theta: float) -> Span:
        structure, member = self.structure, self.structure.members[name]
        span = members.with_member_loads(members.bare_span(structure, [name], theta), structure, name)
        for load in structure.loads:
            if isinstance(load, NodeLoad) and self.alone.get(load.node) == name:
                span = span.couple(member.length * (load.node == member.end), load.m)
        return span

    def motion(self, name: str, span: Span, found: Any) -> SolvedSpan:
        """The member under its loads, with the unknowns at these values."""
        left, right = self.ends[name]
        return span.fitted(left, right, dict(zip(_KEYS, (found @ self._moved[name]).tolist())))

    def _pull(self, name: str) -> float:
        """The sum of the loads along a member."""
        (cos, sin), total = self.structure.direction(name), 0.0
        for load in self.structure.loads:
            if isinstance(load, PointLoad) and load.member == name:
                total += load.fx * cos + load.fy * sin
            elif isinstance(load, DistributedLoad) and load.member == name:
                total += sum(load.local(cos, sin)[0]) / 2 * (load.end - load.start)
        return total

    def shares(self, theta: float) -> dict[str, Any]:
        """What each member and node adds to the matrix r, with the load terms R as a last column."""
        count, found = len(self.unknowns), {}
        for name, member in self.structure.members.items():
            span, moved, share = self.span(name, theta), self._moved[name], np.zeros((count, count + 1))
            for j, state in enumerate(np.eye(count + 1, count)):
                if span.terms if j == count else moved[j, :4].any():
                    motion = self.motion(name, span if j == count else span.unloaded(), state)
                    start, end = motion.start, motion.end
                    share[:, j] = moved[:, :4] @ (start.V, -start.M, -end.V, end.M)
            along = moved[:, 4]
            share -= np.outer(along, [*(member.mass * member.length * theta**2 * along), self._pull(name)])
            found[f"member {name}"] = share
        return found | {f"node {node}": self._node_share(node, theta) for node in self.structure.nodes}

    def _node_share(self, node: str, theta: float) -> Any:
        structure, stiffness, load = self.structure, np.zeros(3), np.zeros(3)
        if support := structure.supports.get(node):
            stiffness += (support.kx, support.ky, support.kr)
        if mass := structure.masses.get(node):
            stiffness -= theta**2 * np.array([mass.m, mass.m, mass.J])
        for each in structure.loads:
            if isinstance(each, NodeLoad) and each.node == node:
                load += (each.fx, each.fy, each.m)
        moves = np.array([unknown.moves[node] for unknown in self.unknowns]).reshape(-1, 3)
        return np.column_stack([moves * stiffness @ moves.T, -moves @ load])

    def equations(self, theta: float) -> Any:
        return sum(self.shares(theta).values())

    def frequencies_below(self, omega: float) -> int:
        """Those of the held members, and one more for each negative eigenvalue of r."""
        kinds = ("simple", "propped", "clamped")
        own = sum(
            roots_below(kinds[ends.count("clamp")], self.span(name, omega).lam) for name, ends in self.ends.items()
        )
        return own + int((np.linalg.eigvalsh(self.equations(omega)[:, :-1]) < 0).sum())
