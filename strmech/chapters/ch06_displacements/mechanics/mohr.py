"""The unit-load method (Mohr's integral): the work of one state's forces on another's strains, term by term.

    Δ = Σ∫ M·m/EI ds + Σ∫ N·n/EA ds + Σ∫ V·v/GA ds      `products`
      + Σ R·r/k                                         `spring_terms`
      + Σ∫ (α·t₀·n + α·Δt/h·m) ds + Σ n·λ − Σ r·c       `imposed_terms`

Capital letters are the forces of the real system, and small ones those of the virtual system.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Misfit, SupportMovement, Temperature
from strmech.core.rounding import is_exact, net_sum, zero_if_noise
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.result import Result
from strmech.core.structure import Structure

STRAINS = {"bending": ("M", "EI"), "axial": ("N", "EA"), "shear": ("V", "GA")}
"""For each kind of strain in a member, its force and its stiffness."""

Triple = tuple[float, float, float]

_NO_REACTION = (0.0, 0.0, 0.0)

_SHARED_CAUSES = {"spring": "springs", "joint": "springs", "heat axial": "temperature", "heat bending": "temperature"}
"""The kinds of term that are reported together. Any other kind is a cause by itself."""

_SAMPLE_SHARES = (0.137, 0.5, 0.711, 0.93)
"""Where a diagram is sampled along a segment. A cubic that is zero at four points is zero throughout."""


@dataclass(frozen=True)
class ForceState:
    """A set of forces in equilibrium, with no displacements. States add and scale, by superposition.

    `forces[member]` holds its N, V and M diagrams, and `end_moments[member]` the moments in its two joints.
    `springs[node, kind]` is the force in the spring "fx", "fy" or "m" of a support.
    """

    forces: Mapping[str, Mapping[str, Piecewise]]
    end_moments: Mapping[str, tuple[float, float]]
    reactions: Mapping[str, Triple]
    springs: Mapping[tuple[str, str], float]

    @classmethod
    def of(cls, result: Result) -> ForceState:
        """The forces of a solved structure."""
        forces = {}
        end_moments = {}
        for name in result.structure.members:
            forces[name] = {force: result.diagram(force, name) for force in "NVM"}
            start, end = result.end_forces(name)
            end_moments[name] = (start.M, end.M)
        return cls(forces, end_moments, result.reactions, _spring_forces(result))

    def __add__(self, other: ForceState) -> ForceState:
        forces = {}
        for name, diagrams in self.forces.items():
            forces[name] = {force: diagram + other.forces[name][force] for force, diagram in diagrams.items()}

        end_moments = {}
        for name, (M_start, M_end) in self.end_moments.items():
            other_start, other_end = other.end_moments[name]
            end_moments[name] = (net_sum([M_start, other_start]), net_sum([M_end, other_end]))

        # A support or a spring may be in only one of the states, as when a primary structure has lost it.
        reactions = {}
        for node in {**self.reactions, **other.reactions}:
            fx, fy, m = self.reactions.get(node, _NO_REACTION)
            other_fx, other_fy, other_m = other.reactions.get(node, _NO_REACTION)
            reactions[node] = (net_sum([fx, other_fx]), net_sum([fy, other_fy]), net_sum([m, other_m]))

        springs = {}
        for spring in {**self.springs, **other.springs}:
            springs[spring] = net_sum([self.springs.get(spring, 0.0), other.springs.get(spring, 0.0)])
        return ForceState(forces, end_moments, reactions, springs)

    def __mul__(self, factor: float) -> ForceState:
        forces = {}
        for name, diagrams in self.forces.items():
            forces[name] = {force: diagram * factor for force, diagram in diagrams.items()}
        end_moments = {name: (M_start * factor, M_end * factor) for name, (M_start, M_end) in self.end_moments.items()}
        reactions = {node: (fx * factor, fy * factor, m * factor) for node, (fx, fy, m) in self.reactions.items()}
        springs = {spring: force * factor for spring, force in self.springs.items()}
        return ForceState(forces, end_moments, reactions, springs)


def _spring_forces(result: Result) -> dict[tuple[str, str], float]:
    """The force in each spring of each support, by its node and its kind."""
    structure = result.structure
    spring_forces = {}
    for node, support in structure.supports.items():
        if not (support.kx or support.ky or support.kr):
            continue
        links = support.links
        directions = np.array([link.direction for link in links]).T
        if np.linalg.matrix_rank(directions) == len(links):
            # The restraints are independent, so the reaction resolves along them in only one way.
            forces = np.linalg.lstsq(directions, result.reaction(node), rcond=None)[0]
        else:
            # Statics cannot share the reaction out, so each spring's force comes from its own deformation.
            deformation = ground_movement(structure, node) - np.nan_to_num(result.displacement(node))
            stiffnesses = [link.stiffness or 0 for link in links]
            forces = (deformation @ directions) * stiffnesses
        # Rounding error in an unloaded spring would pass for a flexibility.
        forces = zero_if_noise(forces, tolerances.SOLVED * result.force_scale)
        for link, force in zip(links, forces):
            if link.stiffness:
                spring_forces[node, link.kind] = float(force)
    return spring_forces


def ground_movement(structure: Structure, node: str) -> np.ndarray:
    """The prescribed movement (ux, uy, rz) of the support at a node, summed over the structure's loads."""
    movement = np.zeros(3)
    for load in structure.loads:
        if isinstance(load, SupportMovement) and load.support == node:
            movement += (load.ux, load.uy, load.rz)
    return movement


class Product(NamedTuple):
    """∫ first·second / stiffness ds, over a segment of a member on which each diagram has a single formula.

    `kind` is one of `STRAINS`. `start` and `end` are distances along the member.
    """

    kind: str
    member: str
    start: float
    end: float
    first: Piecewise
    second: Piecewise
    stiffness: float

    @property
    def value(self) -> float:
        """The integral, by direct integration."""
        integrand = self.first * self.second
        integral = zero_if_noise(integrand.area(self.start, self.end), self.noise)
        return integral / self.stiffness

    @property
    def noise(self) -> float:
        """The rounding error of ∫ first·second ds: each diagram's own error, times the size of the other."""
        first_size = largest_ordinate(self.first, self.start, self.end)
        second_size = largest_ordinate(self.second, self.start, self.end)
        first_noise = ordinate_noise(self.first, first_size)
        second_noise = ordinate_noise(self.second, second_size)
        return (first_noise * second_size + second_noise * first_size) * float(self.end - self.start)


def largest_ordinate(diagram: Piecewise, start: float, end: float) -> float:
    """Roughly the largest absolute value of the diagram on this segment."""
    return max(abs(diagram(start + (end - start) * share)) for share in _SAMPLE_SHARES)


def ordinate_noise(diagram: Piecewise, size: float) -> float:
    """The rounding error of an ordinate, in a diagram whose ordinates are about as large as `size`."""
    # Seams mark a fitted curve, which is less accurate than a polynomial.
    tolerance = tolerances.CHAINED if diagram.seams else tolerances.CANCELLED
    return max(diagram.noise, tolerance * size)


def ordinate_at(diagram: Piecewise, x: float, piece: Product, *, before: bool = False) -> float:
    """The value of one of the piece's diagrams at x, or just `before` it; 0 if it is only rounding error."""
    value = diagram.before(x) if before else diagram(x)
    if is_exact(value):
        return value
    size = largest_ordinate(diagram, piece.start, piece.end)
    return zero_if_noise(value, ordinate_noise(diagram, size))


def _net_area(diagram: Piecewise) -> float:
    """The signed area of a whole diagram, or 0 if its positive and negative parts cancel."""
    area = diagram.area()
    if is_exact(area) or not area:
        return area
    size = max(abs(mark.value) for mark in diagram.landmarks())
    length = diagram.breaks[-1] - diagram.breaks[0]
    return zero_if_noise(area, ordinate_noise(diagram, size) * length)


class WorkTerm(NamedTuple):
    """A term that needs no integration.

    `kind` is "spring", "joint", "heat axial", "heat bending", "misfit" or "settlement"; `place` is a node or member.
    """

    kind: str
    place: str
    factors: tuple[float, ...]
    divisor: float = 1.0

    @property
    def value(self) -> float:
        """The product of the `factors`, over the `divisor`."""
        return float(np.prod(self.factors)) / self.divisor


def cause_of(term: Product | WorkTerm) -> str:
    """What the term is reported under: one of `STRAINS`, "springs", "temperature", "misfit" or "settlement"."""
    return _SHARED_CAUSES.get(term.kind, term.kind)


def products(structure: Structure, first: ForceState, second: ForceState) -> list[Product]:
    """The integral over each segment on which neither diagram is zero. A rigid member (None) has no strain."""
    pieces = []
    for kind, (force, stiffness_name) in STRAINS.items():
        for name, member in structure.members.items():
            stiffness = getattr(member, stiffness_name)
            if not stiffness:
                continue
            first_diagram = first.forces[name][force]
            second_diagram = second.forces[name][force]
            ends = _segment_ends(first_diagram) + _segment_ends(second_diagram)
            stops = distinct_positions(ends, tolerances.SAME_POINT * member.length)
            for start, end in pairwise(stops):
                if _is_zero(first_diagram, start, end) or _is_zero(second_diagram, start, end):
                    continue
                pieces.append(Product(kind, name, start, end, first_diagram, second_diagram, stiffness))
    return pieces


def _segment_ends(diagram: Piecewise) -> list[float]:
    """The two ends of the diagram, and the corners between them at which its formula really changes."""
    start, *inner_corners, end = diagram.corners
    # Seams mark a fitted curve, whose derivatives are too rough to compare.
    if not inner_corners or diagram.seams:
        return list(diagram.corners)

    length = end - start
    size = max(abs(mark.value) for mark in diagram.landmarks())
    noise = tolerances.CANCELLED * size
    # Two cubics are the same if their values and their first three derivatives agree at one point.
    derivatives = [diagram]
    for _ in range(3):
        derivatives.append(derivatives[-1].derivative())

    def formula_changes_at(x: float) -> bool:
        for order, derivative in enumerate(derivatives):
            jump = derivative(x) - derivative.before(x)
            if abs(jump) * length**order > noise:
                return True
        return False

    return [start, *filter(formula_changes_at, inner_corners), end]


def _is_zero(diagram: Piecewise, start: float, end: float) -> bool:
    """Whether the diagram is zero all along this segment."""
    return all(diagram(start + (end - start) * share) == 0 for share in _SAMPLE_SHARES)


def spring_terms(structure: Structure, first: ForceState, second: ForceState) -> list[WorkTerm]:
    """R·r/k for each support spring, and M·m/c for each elastic hinge. Terms that are zero are left out."""
    terms = []
    for node, support in structure.supports.items():
        for link in support.links:
            if link.stiffness:
                R = first.springs.get((node, link.kind), 0.0)
                r = second.springs.get((node, link.kind), 0.0)
                terms.append(WorkTerm("spring", node, (R, r), link.stiffness))
    for name, member in structure.members.items():
        for end, stiffness in enumerate(member.elastic_hinges):
            if stiffness:
                M = first.end_moments[name][end]
                m = second.end_moments[name][end]
                terms.append(WorkTerm("joint", f"{name} at {member.nodes[end]}", (M, m), stiffness))
    return [term for term in terms if term.value]


def imposed_terms(structure: Structure, unit: ForceState) -> list[WorkTerm]:
    """The work of the virtual forces on temperature, misfit and settlement. Terms that are zero are left out."""
    terms = []
    for load in structure.loads:
        if isinstance(load, Temperature):
            terms += _temperature_terms(load, unit)
        elif isinstance(load, Misfit):
            length = structure.members[load.member].length
            mean_n = _net_area(unit.forces[load.member]["N"]) / length
            terms.append(WorkTerm("misfit", load.member, (mean_n, load.misfit)))
        elif isinstance(load, SupportMovement):
            terms += _settlement_terms(load, unit)
    return [term for term in terms if term.value]


def _temperature_terms(load: Temperature, unit: ForceState) -> list[WorkTerm]:
    """α·t₀·(area of n) and α·Δt·(area of m)/h."""
    area_of_n = _net_area(unit.forces[load.member]["N"])
    area_of_m = _net_area(unit.forces[load.member]["M"])
    t_axis = (load.t_top + load.t_bottom) / 2
    t_difference = load.t_bottom - load.t_top
    # Uniform heating needs no depth: Δt is zero, so any divisor serves.
    depth = load.depth or 1.0
    return [
        WorkTerm("heat axial", load.member, (load.alpha, t_axis, area_of_n)),
        WorkTerm("heat bending", load.member, (load.alpha, t_difference, area_of_m), depth),
    ]


def _settlement_terms(load: SupportMovement, unit: ForceState) -> list[WorkTerm]:
    """−r·c for each component. The work of a reaction is external, so it changes sides in the work equation."""
    reactions = unit.reactions.get(load.support, ())
    movements = (load.ux, load.uy, load.rz)
    return [WorkTerm("settlement", load.support, (-1.0, r, c)) for r, c in zip(reactions, movements)]


def elastic_work(structure: Structure, first: ForceState, second: ForceState) -> float:
    """The whole integral, springs included, but without `imposed_terms`."""
    in_members = [piece.value for piece in products(structure, first, second)]
    in_springs = [term.value for term in spring_terms(structure, first, second)]
    return net_sum(in_members + in_springs)
