"""One member as an element: its stiffness matrix, its fixed-end forces, and the static condensation of its releases."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics import formulas
from strmech.chapters.ch08_stiffness.mechanics.arithmetic import matrix_product, matrix_sum
from strmech.chapters.ch08_stiffness.mechanics.freedoms import PHI
from strmech.chapters.ch08_stiffness.mechanics.rigid_elements import (
    RigidTie,
    curved_rigid_element,
    simple_reactions,
    straight_rigid_element,
)
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import MemberLoad
from strmech.core.model.parts import Member
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure

_TIE_DECIMALS = 9
"""Coefficients of a tie are compared to so many decimals, so that rounding error cannot decide their order."""


class ElementEquations(NamedTuple):
    """The end forces from the end displacements: S = k·z + f + N·tie.

    An inextensible element has the constraint tie·z = elongation, and its axial force N is an unknown. In any other
    element `tie` is zero. A rigid element has `rigid_ties`, each with an unknown of its own.
    """

    k: Array
    f: Array
    tie: Array
    elongation: float = 0.0
    rigid_ties: tuple[RigidTie, ...] = ()

    def transform(self, T: Array) -> ElementEquations:
        """The same equations for displacements z⁰, where z = T·z⁰: k⁰ = Tᵀ·k·T and f⁰ = Tᵀ·f."""
        k = matrix_product(T.T, self.k, T)
        f = matrix_product(T.T, self.f)
        tie = matrix_product(T.T, self.tie)
        rigid_ties = tuple(each._replace(row=matrix_product(T.T, each.row)) for each in self.rigid_ties)
        return ElementEquations(k, f, tie, self.elongation, rigid_ties)


class CondensedFreedom(NamedTuple):
    """A degree of freedom that was condensed out, with its diagonal entry of k and the stiffness of its spring.

    `pivot` is None if the constraint of an inextensible or a rigid element decided the displacement.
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
    """Φ = 12EI/(GA·l²), or zero if the member has no GA. A rigid member has no use for it."""
    if not member.GA or member.EI is None:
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
    local, local_releases = _condense_all(clamped, local_springs, member.length)
    if member.arc:
        local = _without_integration_error(local, member.length)
    rotated = local.transform(T)
    if member.arc:
        rotated = _without_integration_error(rotated, member.length)
    final, global_releases = _condense_all(rotated, global_springs, member.length)
    return Element(clamped, local, rotated, final, T, local_releases, global_releases)


def _straight_element(structure: Structure, name: str, loads: Sequence[MemberLoad]) -> ElementEquations:
    member = structure.members[name]
    direction = structure.direction(name)
    rigid_ties: tuple[RigidTie, ...] = ()
    if member.EI is None:
        k, f_of_forces, rigid_ties = straight_rigid_element(member, direction, loads)
    else:
        shear = shear_ratio(member)
        k = formulas.frame_element(member.EA or 0.0, member.EI, member.length, shear)
        f_of_forces = formulas.fixed_end_forces(loads, member.length, direction, shear)

    # Fixed ends undo the displacements that temperature and misfit would cause in a free element.
    z_free = formulas.free_end_displacements(loads, member.length)
    f = matrix_sum(f_of_forces, -matrix_product(k, z_free))
    if member.EA:
        return ElementEquations(k, f, tie=np.zeros(6), rigid_ties=rigid_ties)

    # With no EA it is inextensible: u at the end less u at the start is the free elongation.
    tie = np.array([-1.0, 0, 0, 1, 0, 0])
    return ElementEquations(k, f, tie, elongation=float(tie @ z_free), rigid_ties=rigid_ties)


def _curved_element(member: Member, loads: Sequence[MemberLoad], T: Array) -> ElementEquations:
    """k = B·F⁻¹·Bᵀ, where F is the flexibility matrix of the basic forces: the chord force and the two end moments."""
    curved = CurvedMember(member, loads)
    # The local axes follow the tangent at each end.
    local_to_chord = matrix_product(formulas.rotation_matrix(curved.axis), T.T)
    if member.EI is None:
        k, f, rigid_ties = curved_rigid_element(curved)
        equations = ElementEquations(k, f, tie=np.zeros(6), rigid_ties=rigid_ties).transform(local_to_chord)
        return _without_integration_error(equations, member.length)

    F = curved.flexibility()
    B = formulas.basic_force_matrix(abs(curved.chord))
    k = B @ np.linalg.solve(F, B.T)

    # The fixed-end forces are the reactions of the simply supported member, plus the basic forces that undo its
    # deformations.
    reactions, load_deformations = simple_reactions(curved)
    basic_forces = -np.linalg.solve(F, load_deformations + curved.imposed())
    f = B @ basic_forces + reactions
    equations = ElementEquations(k, f, tie=np.zeros(6)).transform(local_to_chord)
    return _without_integration_error(equations, member.length)


def _without_integration_error(equations: ElementEquations, length: float) -> ElementEquations:
    """k and f with 0 in each entry that is only the error of integrating along a curve."""
    # No entry of k can exceed the geometric mean of the two diagonal entries in its row and its column.
    roots = np.sqrt(np.abs(equations.k.diagonal()))
    k = zero_if_noise(equations.k, tolerances.CANCELLED * np.outer(roots, roots))
    arms = np.array([1, 1, length, 1, 1, length])
    f = zero_if_noise(equations.f, tolerances.CANCELLED * np.abs(equations.f / arms).max() * arms)
    return equations._replace(k=k, f=f)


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
    equations: ElementEquations, springs: dict[int, float], length: float
) -> tuple[ElementEquations, tuple[CondensedFreedom, ...]]:
    """The equations with all these degrees of freedom condensed out, and a record of each step."""
    # The largest coefficient of the tie goes first, since it is the safest to divide by.
    tie_sizes = np.abs(equations.tie).round(_TIE_DECIMALS)
    order = sorted(springs, key=lambda freedom: -tie_sizes[freedom])
    steps = []
    for freedom in order:
        rigid_tie = _rigid_tie_on(equations, freedom, length)
        if abs(equations.tie[freedom]) > tolerances.RANK:
            steps.append(CondensedFreedom(freedom, pivot=None))
            others = equations._replace(tie=np.zeros(6), elongation=0.0)
            equations = _condense_by_tie(others, freedom, equations.tie, equations.elongation)
        elif rigid_tie is not None:
            steps.append(CondensedFreedom(freedom, pivot=None, spring=springs[freedom]))
            others = equations._replace(rigid_ties=tuple(x for x in equations.rigid_ties if x is not rigid_tie))
            equations = _condense_by_tie(others, freedom, rigid_tie.row, rigid_tie.value, springs[freedom])
        else:
            steps.append(CondensedFreedom(freedom, float(equations.k[freedom, freedom]), springs[freedom]))
            equations = _condense(equations, freedom, springs[freedom])
    return equations, tuple(steps)


def _rigid_tie_on(equations: ElementEquations, freedom: int, length: float) -> RigidTie | None:
    """The rigid tie with the largest coefficient of this degree of freedom, or None if it appears in none."""
    sizes = [round(tie.relative_coefficient(freedom, length), _TIE_DECIMALS) for tie in equations.rigid_ties]
    if not any(sizes):
        return None
    return equations.rigid_ties[sizes.index(max(sizes))]


def _condense(equations: ElementEquations, freedom: int, spring: float) -> ElementEquations:
    """Static condensation of one degree of freedom, joined to its node by a spring: a step of Gaussian elimination."""
    k = equations.k
    f = equations.f
    pivot = k[freedom, freedom] + spring
    if pivot <= 0:
        raise ModelError("A pivot is zero: with these releases the element can move by itself. Take one of them away.")
    multipliers = k[:, freedom] / pivot
    k_condensed = matrix_sum(k, -np.outer(multipliers, k[freedom]))
    f_condensed = matrix_sum(f, -multipliers * f[freedom])
    return equations._replace(k=k_condensed, f=f_condensed)


def _condense_by_tie(
    equations: ElementEquations, freedom: int, row: Array, value: float, spring: float = 0.0
) -> ElementEquations:
    """Release a displacement that the constraint row·z = value gives in terms of the others.

    That uses the constraint up, so `equations` come without it. `spring` joins the released end to its node.
    """
    # The element's own end displacements are H·z + offset, where z are those of its nodes.
    multipliers = row / row[freedom]
    H = np.eye(6)
    H[freedom] -= multipliers
    offset = np.zeros(6)
    offset[freedom] = value / row[freedom]

    f_with_offset = matrix_sum(equations.f, equations.k @ offset)
    rigid_ties = []
    for tie in equations.rigid_ties:
        rigid_ties.append(tie._replace(value=net_sum([tie.value, -float(tie.row @ offset)])))
    condensed = equations._replace(f=f_with_offset, rigid_ties=tuple(rigid_ties)).transform(H)

    # The spring deforms by the difference between the end and its node, which is offset − multipliers·z.
    k = matrix_sum(condensed.k, spring * np.outer(multipliers, multipliers))
    f = matrix_sum(condensed.f, -spring * offset[freedom] * multipliers)
    return condensed._replace(k=k, f=f)
