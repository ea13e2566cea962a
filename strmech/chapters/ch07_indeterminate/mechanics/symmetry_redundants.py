"""The canonical equations of a half model or an arch: its links released one by one, and the gaps closed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import ForceState, elastic_work, imposed_terms
from strmech.chapters.ch07_indeterminate.mechanics.symmetry import is_force, with_release
from strmech.core.errors import ModelError
from strmech.core.model.loads import Load, NodeLoad, PointLoad, scale_load
from strmech.core.model.parts import Link, Support, SupportLink
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure

_TYPES = {
    (2, True): "fixed",
    (2, False): "pin",
    (1, True): "slider",
    (1, False): "roller",
    (0, True): "guide",
    (0, False): None,
}
_SPRINGS = {"fx": "kx", "fy": "ky", "m": "kr"}


def support_of(kinds: Iterable[str], springs: Support) -> Support:
    """The support with these rigid links, and the springs of another; a link "R" keeps that one's angle."""
    held = set(kinds)
    angle = springs.angle if "R" in held else 90.0 if held - {"m"} == {"fx"} else 0.0
    return springs._replace(type=_TYPES[len(held - {"m"}), "m" in held], angle=angle)


def without(structure: Structure, link: Link) -> Structure:
    """The structure with one link of a support, or of a member's end, taken out."""
    node = str(link.node)
    if link.member:
        member = structure.members[link.member]
        freed = with_release(member, member.nodes.index(node), link.kind)
        return replace(structure, members={**structure.members, link.member: freed})
    support = structure.supports[node]
    if link.spring:
        support = support._replace(**{_SPRINGS[link.kind]: 0.0})  # type: ignore[arg-type]
    else:
        support = support_of((x.kind for x in support.links if not x.stiffness and x.kind != link.kind), support)
    supports = {**structure.supports, node: support}
    return replace(structure, supports={name: each for name, each in supports.items() if each.links})


def _candidates(structure: Structure, first: Sequence[str]) -> Iterator[Link]:
    """Springs, then the supports at `first`, then hinges, other supports, and cuts."""
    held = [Link(x.kind, None, node, bool(x.stiffness)) for node, s in structure.supports.items() for x in s.links]
    inner = [
        Link(kind, name, node)
        for kind in "MNV"
        for name, member in structure.members.items()
        for node, released in zip(member.nodes, member.releases)
        if kind not in released
    ]

    def rank(link: Link) -> int:
        if link.member:
            return 3 if link.kind == "M" else 5
        return 0 if link.spring else 1 if link.node in first else 2 if link.kind == "m" else 4

    yield from sorted(held + inner, key=rank)


def choose(structure: Structure, first: Sequence[str] = ()) -> list[Link]:
    """Links whose removal leaves a rigid, determinate system; if possible, one that is far from changeable."""
    links: list[Link] = []
    left = structure.kinematics().redundants
    for fussy in (True, False):
        for link in _candidates(structure, first):
            if not left:
                return links
            trial = without(structure, link)
            found = trial.kinematics()
            if found.rigid and found.redundants < left and not (fussy and found.warning):
                structure, left = trial, found.redundants
                links.append(link)
    if left:
        raise ModelError("No primary system was found for the half model. Use worked.force_method.solve(structure).")
    return links


class Unit(NamedTuple):
    """The primary system under one X = 1, and that state with the force of the removed link put back."""

    link: Link
    result: Result
    state: ForceState


def _support_link(structure: Structure, link: Link) -> SupportLink:
    links = structure.supports[str(link.node)].links
    return next(x for x in links if x.kind == link.kind and bool(x.stiffness) == link.spring)


def _unit_loads(structure: Structure, link: Link) -> list[Load]:
    node = str(link.node)
    if not link.member:
        return [NodeLoad(node, *_support_link(structure, link).direction)]
    member = structure.members[link.member]
    end = member.nodes.index(node)
    along = member.release_axis(end, complex(*structure.direction(link.member)))
    force, sign = {"N": along, "V": along * -1j, "M": 0j}[link.kind], 1 if end else -1
    on_member = PointLoad(link.member, end * member.length, force.real, force.imag, float(link.kind == "M"))
    return [scale_load(on_member, sign), scale_load(NodeLoad(node, *on_member[2:5]), -sign)]


def unit_state(structure: Structure, primary: Structure, link: Link, sense: float = 1.0) -> Unit:
    result = solve(replace(primary, loads=tuple(scale_load(x, sense) for x in _unit_loads(structure, link))))
    state, node = ForceState.of(result), str(link.node)
    if not link.member:
        pushed = np.add(state.reactions.get(node, 0.0), np.multiply(_support_link(structure, link).direction, sense))
        springs = {**state.springs, (node, link.kind): sense} if link.spring else state.springs
        state = replace(state, reactions={**state.reactions, node: tuple(pushed.tolist())}, springs=springs)
    elif link.kind == "M":
        start, end = state.end_moments[link.member]
        moments = (sense, end) if node == structure.members[link.member].start else (start, sense)
        state = replace(state, end_moments={**state.end_moments, link.member: moments})
    return Unit(link, result, state)


class Canonical:
    """δ·X + Δ = 0 for these links of a structure. `sense` = −1 reverses every unknown.

    `softness` is the share of the one very large EA's flexibility that an inextensible member has, where it is not 1.
    """

    def __init__(
        self,
        structure: Structure,
        links: Sequence[Link],
        sense: float = 1.0,
        softness: Mapping[str, float] | None = None,
    ) -> None:
        self.structure, self._softness = structure, softness or {}
        primary = replace(structure, loads=tuple(filter(is_force, structure.loads)), title="")
        for link in links:
            primary = without(primary, link)
        self.loaded = solve(primary)
        self.load_state = ForceState.of(self.loaded)
        self.units = [unit_state(structure, primary, link, sense) for link in links]
        states = [unit.state for unit in self.units]
        self.delta = np.zeros((len(links), len(links)))
        for i, k in combinations_with_replacement(range(len(links)), 2):
            self.delta[i, k] = self.delta[k, i] = elastic_work(structure, states[i], states[k])
        size = np.sqrt(self.delta.diagonal())
        self.delta[abs(self.delta) < 1e-13 * np.outer(size, size)] = 0.0
        self.gaps = np.array([self._gap(state) for state in states])
        self.singular = False
        """Whether some self-stress strains nothing, because it lies in inextensible members alone."""
        self.X: list[float] = self._solved() if links else []
        self.final = self._with(self.X)

    def _gap(self, unit: ForceState) -> float:
        imposed = sum(term.value for term in imposed_terms(self.structure, unit))
        return elastic_work(self.structure, unit, self.load_state) + imposed

    def _with(self, X: Iterable[float]) -> ForceState:
        return sum((unit.state * float(x) for unit, x in zip(self.units, X)), self.load_state)

    def _solved(self) -> list[float]:
        """What bending leaves open is shared as if the inextensible members had one very large EA."""
        size = np.sqrt(self.delta.diagonal())
        size[size == 0] = 1.0
        values, modes = np.linalg.eigh(self.delta / np.outer(size, size))
        modes, stiff = modes / size[:, None], values > 1e-12
        X = -modes[:, stiff] @ (modes[:, stiff].T @ self.gaps / values[stiff])
        if not stiff.all():
            self.singular, idle = True, modes[:, ~stiff]
            states = [unit.state for unit in self.units]
            axial = np.array([[self._stretching(one, other) for other in states] for one in states])
            so_far = self._with(X)
            gaps = [self._stretching(one, so_far) for one in states]
            X -= idle @ np.linalg.lstsq(idle.T @ axial @ idle, idle.T @ gaps, rcond=None)[0]
        return np.where(abs(X) > 1e-12 * abs(X).max(), X, 0.0).tolist()

    def _stretching(self, first: ForceState, second: ForceState) -> float:
        rigid = (name for name, member in self.structure.members.items() if member.EA is None)
        return sum(
            (first.forces[name]["N"] * second.forces[name]["N"]).area() * self._softness.get(name, 1) for name in rigid
        )
