"""One member as an element: its stiffness matrix, its fixed-end forces, and the static condensation of its releases."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics import formulas
from strmech.chapters.ch08_stiffness.mechanics.arithmetic import matrix_product, matrix_sum
from strmech.chapters.ch08_stiffness.mechanics.freedoms import PHI
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import MemberLoad
from strmech.core.model.parts import Member
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure

_TIE_DECIMALS = 9
"""Coefficients of a tie are compared to so many decimals, so that rounding error cannot decide their order."""


class ElementEquations(NamedTuple):
    """The end forces from the end displacements: S = k·z + f + N·tie.

    An inextensible element has the constraint tie·z = elongation, and its axial force N is an unknown. In any other
    element `tie` is zero.
    """

    k: Array
    f: Array
    tie: Array
    elongation: float = 0.0

    def transform(self, T: Array) -> ElementEquations:
        """The same equations for displacements z⁰, where z = T·z⁰: k⁰ = Tᵀ·k·T and f⁰ = Tᵀ·f."""
        k = matrix_product(T.T, self.k, T)
        f = matrix_product(T.T, self.f)
        tie = matrix_product(T.T, self.tie)
        return ElementEquations(k, f, tie, self.elongation)


class CondensedFreedom(NamedTuple):
    """A degree of freedom that was condensed out, with its diagonal entry of k and the stiffness of its spring.

    `pivot` is None if the constraint of an inextensible element decided the displacement.
    """

    freedom: int
    pivot: float | None
    spring: float = 0.0


class Element(NamedTuple):
    """The equations of an element at each stage of their derivation; all have six degrees of freedom."""

    clamped: ElementEquations
    """In local axes, with both ends fixed to their nodes."""
    local: ElementEquations
    """In local axes, with the `local_releases` condensed out."""
    rotated: ElementEquations
    """The same, in global axes."""
    final: ElementEquations
    """In global axes, with the `global_releases` condensed out too."""
    T: Array
    local_releases: tuple[CondensedFreedom, ...]
    global_releases: tuple[CondensedFreedom, ...]


def shear_ratio(member: Member) -> float:
    """Φ = 12EI/(GA·l²), or zero if the member has no GA."""
    if not member.GA:
        return 0.0
    return 12 * member.EI / (member.GA * member.length**2)


def element(structure: Structure, name: str, loads: Sequence[MemberLoad] = ()) -> Element:
    """The element of a member, under these loads along it."""
    member = structure.members[name]
    start_direction = complex(*structure.direction(name, 0))
    end_direction = complex(*structure.direction(name, member.length))
    T = formulas.rotation_matrix(start_direction, end_direction)

    clamped = _curved_element(member, loads, T) if member.arc else _straight_element(structure, name, loads)
    local_springs, global_springs = _release_springs(member)
    local, local_releases = _condense_all(clamped, local_springs)
    rotated = local.transform(T)
    final, global_releases = _condense_all(rotated, global_springs)
    return Element(clamped, local, rotated, final, T, local_releases, global_releases)


def _straight_element(structure: Structure, name: str, loads: Sequence[MemberLoad]) -> ElementEquations:
    member = structure.members[name]
    shear = shear_ratio(member)
    k = formulas.frame_element(member.EA or 0.0, member.EI, member.length, shear)

    f_of_forces = formulas.fixed_end_forces(loads, member.length, structure.direction(name), shear)
    # Fixed ends undo the displacements that temperature and misfit would cause in a free element.
    z_free = formulas.free_end_displacements(loads, member.length)
    f = matrix_sum(f_of_forces, -matrix_product(k, z_free))
    if member.EA:
        return ElementEquations(k, f, tie=np.zeros(6))

    # With no EA it is inextensible: u at the end less u at the start is the free elongation.
    tie = np.array([-1.0, 0, 0, 1, 0, 0])
    return ElementEquations(k, f, tie, elongation=float(tie @ z_free))


def _curved_element(member: Member, loads: Sequence[MemberLoad], T: Array) -> ElementEquations:
    """k = B·F⁻¹·Bᵀ, where F is the flexibility matrix of the basic forces: the chord force and the two end moments."""
    curved = CurvedMember(member, loads)
    F = curved.flexibility()
    L = abs(curved.chord)
    # Each column holds the six end forces, in the chord's axes, that go with one unit basic force.
    B = np.array(
        [
            [-1, 0, 0],
            [0, -1 / L, 1 / L],
            [0, -1, 0],
            [1, 0, 0],
            [0, 1 / L, -1 / L],
            [0, 0, 1],
        ]
    )
    k = B @ np.linalg.solve(F, B.T)

    # The fixed-end forces are the reactions of the simply supported member, plus the basic forces that undo its
    # deformations.
    forces_on_nodes, load_deformations, _ = curved.simply_supported()
    on_start, on_end = forces_on_nodes
    simple_reactions = -np.array([*on_start, 0, *on_end, 0])
    basic_forces = -np.linalg.solve(F, load_deformations + curved.imposed())
    f = B @ basic_forces + simple_reactions

    # The local axes follow the tangent at each end.
    local_to_chord = formulas.rotation_matrix(curved.axis) @ T.T
    return ElementEquations(k, f, tie=np.zeros(6)).transform(local_to_chord)


def _release_springs(member: Member) -> tuple[dict[int, float], dict[int, float]]:
    """The released degrees of freedom in local axes, and those in global axes.

    Each maps to the stiffness that still joins it to its node: that of an elastic hinge, or 0 for a full release.
    """
    local_springs = {}
    global_springs = {}
    for end, released_forces in enumerate(member.releases):
        for axis, force in enumerate("NVM"):
            if force not in released_forces:
                continue
            # A rotation is the same in both sets of axes, so a hinge always counts as local.
            if member.global_ends[end] and force != "M":
                global_springs[3 * end + axis] = 0.0
            else:
                local_springs[3 * end + axis] = 0.0
        hinge_stiffness = member.elastic_hinges[end]
        if hinge_stiffness and "M" not in released_forces:
            local_springs[3 * end + PHI] = hinge_stiffness
    return local_springs, global_springs


def _condense_all(
    equations: ElementEquations, springs: dict[int, float]
) -> tuple[ElementEquations, tuple[CondensedFreedom, ...]]:
    """The equations with all these degrees of freedom condensed out, and a record of each step."""
    # The largest coefficient of the tie goes first, since it is the safest to divide by.
    tie_sizes = np.abs(equations.tie).round(_TIE_DECIMALS)
    order = sorted(springs, key=lambda freedom: -tie_sizes[freedom])
    steps = []
    for freedom in order:
        if abs(equations.tie[freedom]) > tolerances.RANK:
            steps.append(CondensedFreedom(freedom, pivot=None))
            equations = _condense_by_tie(equations, freedom)
        else:
            steps.append(CondensedFreedom(freedom, float(equations.k[freedom, freedom]), springs[freedom]))
            equations = _condense(equations, freedom, springs[freedom])
    return equations, tuple(steps)


def _condense(equations: ElementEquations, freedom: int, spring: float) -> ElementEquations:
    """Static condensation of one degree of freedom, joined to its node by a spring: a step of Gaussian elimination."""
    k, f, tie, elongation = equations
    pivot = k[freedom, freedom] + spring
    if pivot <= 0:
        raise ModelError("A pivot is zero: with these releases the element can move by itself. Take one of them away.")
    multipliers = k[:, freedom] / pivot
    k_condensed = matrix_sum(k, -np.outer(multipliers, k[freedom]))
    f_condensed = matrix_sum(f, -multipliers * f[freedom])
    return ElementEquations(k_condensed, f_condensed, tie, elongation)


def _condense_by_tie(equations: ElementEquations, freedom: int) -> ElementEquations:
    """Release a displacement that tie·z = elongation gives in terms of the others. That uses the constraint up."""
    k, f, tie, elongation = equations
    # The element's own end displacements are H·z + offset, where z are those of its nodes.
    H = np.eye(6)
    H[freedom] -= tie / tie[freedom]
    offset = np.zeros(6)
    offset[freedom] = elongation / tie[freedom]
    f_with_offset = matrix_sum(f, k @ offset)
    return ElementEquations(k, f_with_offset, tie=np.zeros(6)).transform(H)
