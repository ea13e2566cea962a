"""Mohr's integral: the work of one state's forces on another's strains, term by term."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Misfit, SupportMovement, Temperature
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.result import Result
from strmech.core.structure import Structure

STRAINS = {"bending": ("M", "EI"), "axial": ("N", "EA"), "shear": ("V", "GA")}
"""For each kind of strain in a member, its force and its stiffness."""

Triple = tuple[float, float, float]


@dataclass(frozen=True)
class ForceState:
    """A set of forces in equilibrium, with no displacements. States add and scale.

    `forces[member]` holds its N, V and M diagrams, and `end_moments[member]` the moments in its two joints.
    `springs[node, kind]` is the force in the spring "fx", "fy" or "m" of a support.
    """

    forces: Mapping[str, Mapping[str, Piecewise]]
    end_moments: Mapping[str, tuple[float, float]]
    reactions: Mapping[str, Triple]
    springs: Mapping[tuple[str, str], float]

    @classmethod
    def of(cls, result: Result) -> ForceState:
        members = result.structure.members
        forces = {name: {key: result.diagram(key, name) for key in "NVM"} for name in members}
        moments = {name: (ends[0].M, ends[1].M) for name in members for ends in [result.end_forces(name)]}
        return cls(forces, moments, result.reactions, dict(_spring_forces(result)))

    def __add__(self, other: ForceState) -> ForceState:
        forces = {
            name: {key: f + other.forces[name][key] for key, f in own.items()} for name, own in self.forces.items()
        }
        moments = {
            name: (a + other.end_moments[name][0], b + other.end_moments[name][1])
            for name, (a, b) in self.end_moments.items()
        }
        reactions = {}
        for node in {**self.reactions, **other.reactions}:
            (a, b, c), (d, e, f) = (state.reactions.get(node, (0.0, 0.0, 0.0)) for state in (self, other))
            reactions[node] = (a + d, b + e, c + f)
        springs = {
            key: self.springs.get(key, 0.0) + other.springs.get(key, 0.0) for key in {**self.springs, **other.springs}
        }
        return ForceState(forces, moments, reactions, springs)

    def __mul__(self, factor: float) -> ForceState:
        return ForceState(
            {name: {key: f * factor for key, f in own.items()} for name, own in self.forces.items()},
            {name: (a * factor, b * factor) for name, (a, b) in self.end_moments.items()},
            {node: (fx * factor, fy * factor, m * factor) for node, (fx, fy, m) in self.reactions.items()},
            {key: force * factor for key, force in self.springs.items()},
        )


def _spring_forces(result: Result) -> Iterator[tuple[tuple[str, str], float]]:
    """From the reaction where the support's links are independent, and otherwise from the spring's own movement."""
    structure = result.structure
    for node, support in structure.supports.items():
        if not (support.kx or support.ky or support.kr):
            continue
        ways = np.array([link.direction for link in support.links]).T
        if np.linalg.matrix_rank(ways) == len(support.links):
            forces = np.linalg.lstsq(ways, result.reaction(node), rcond=None)[0]
        else:
            stretch = ground_movement(structure, node) - np.nan_to_num(result.displacement(node))
            forces = stretch @ ways * [link.stiffness or 0 for link in support.links]
        # Rounding error in an idle spring would pass for a flexibility.
        forces = np.where(np.abs(forces) > 10 * tolerances.ROUNDING * result.force_scale, forces, 0.0)
        yield from (((node, link.kind), float(force)) for link, force in zip(support.links, forces) if link.stiffness)


def ground_movement(structure: Structure, node: str) -> np.ndarray:
    moves = [(x.ux, x.uy, x.rz) for x in structure.loads if isinstance(x, SupportMovement) and x.support == node]
    return np.sum([(0.0, 0.0, 0.0), *moves], axis=0)


class Product(NamedTuple):
    """∫ first·second / stiffness over a piece of a member on which neither diagram has a kink or a jump."""

    kind: str
    member: str
    start: float
    end: float
    first: Piecewise
    second: Piecewise
    stiffness: float

    @property
    def value(self) -> float:
        return (self.first * self.second).area(self.start, self.end) / self.stiffness


class WorkTerm(NamedTuple):
    """A term that is a plain product: `value` is that of the `factors`, over the `divisor`.

    `kind` is "spring", "joint", "heat axial", "heat bending", "misfit" or "settlement"; `place` is a node or member.
    """

    kind: str
    place: str
    factors: tuple[float, ...]
    divisor: float = 1.0

    @property
    def value(self) -> float:
        return float(np.prod(self.factors)) / self.divisor


def products(structure: Structure, first: ForceState, second: ForceState) -> list[Product]:
    """The pieces that contribute, for each strain that the members of the structure have a stiffness for."""
    found = []
    for kind, (force, key) in STRAINS.items():
        for name, member in structure.members.items():
            if stiffness := getattr(member, key):
                one, other = first.forces[name][force], second.forces[name][force]
                stops = distinct_positions([*_kinks(one), *_kinks(other)], tolerances.SAME_POINT * member.length)
                pieces = (Product(kind, name, a, b, one, other, stiffness) for a, b in pairwise(stops))
                found += [piece for piece in pieces if _present(one, piece) and _present(other, piece)]
    return found


def _kinks(function: Piecewise) -> list[float]:
    """The ends, and the corners at which the formula really changes."""
    corners, slope = function.corners, function.derivative()
    if len(corners) == 2 or function.seams:
        return list(corners)
    length, size = corners[-1] - corners[0], max(abs(mark.value) for mark in function.landmarks())
    orders = (function, slope, slope.derivative(), slope.derivative().derivative())
    return [
        x
        for x in corners
        if x in (corners[0], corners[-1])
        or any(abs(f(x) - f.before(x)) * length**k > 1e-11 * size for k, f in enumerate(orders))
    ]


def _present(function: Piecewise, piece: Product) -> bool:
    return any(function(piece.start + (piece.end - piece.start) * share) for share in (0.137, 0.5, 0.711, 0.93))


def spring_terms(structure: Structure, first: ForceState, second: ForceState) -> list[WorkTerm]:
    """R·r/k for each support spring, and M·m/c for each elastic hinge."""
    terms = [
        WorkTerm(
            "spring",
            node,
            (first.springs.get((node, link.kind), 0.0), second.springs.get((node, link.kind), 0.0)),
            link.stiffness,
        )
        for node, support in structure.supports.items()
        for link in support.links
        if link.stiffness
    ]
    terms += [
        WorkTerm("joint", f"{name} at {node}", (first.end_moments[name][end], second.end_moments[name][end]), stiffness)
        for name, member in structure.members.items()
        for end, (node, stiffness) in enumerate(zip(member.nodes, member.elastic_hinges))
        if stiffness
    ]
    return [term for term in terms if term.value]


def imposed_terms(structure: Structure, unit: ForceState) -> list[WorkTerm]:
    """The work of the unit state on the structure's heating, misfit and support movement."""
    terms = []
    for load in structure.loads:
        if isinstance(load, Temperature):
            N, M = (unit.forces[load.member][key].area() for key in "NM")
            terms.append(WorkTerm("heat axial", load.member, (load.alpha, (load.t_top + load.t_bottom) / 2, N)))
            terms.append(
                WorkTerm("heat bending", load.member, (load.alpha, load.t_bottom - load.t_top, M), load.depth or 1.0)
            )
        elif isinstance(load, Misfit):
            mean = unit.forces[load.member]["N"].area() / structure.members[load.member].length
            terms.append(WorkTerm("misfit", load.member, (mean, load.misfit)))
        elif isinstance(load, SupportMovement):
            pairs = zip(unit.reactions.get(load.support, ()), (load.ux, load.uy, load.rz))
            terms += [WorkTerm("settlement", load.support, (-1.0, reaction, movement)) for reaction, movement in pairs]
    return [term for term in terms if term.value]


def elastic_work(structure: Structure, first: ForceState, second: ForceState) -> float:
    """The whole integral, springs included, but without `imposed_terms`."""
    in_members = sum(piece.value for piece in products(structure, first, second))
    return in_members + sum(term.value for term in spring_terms(structure, first, second))
