"""The element of a member that does not bend: one with EI = "rigid".

It has no bending stiffness to put in k. Instead, each end rotates with the chord,

    φᵢ − (vⱼ − vᵢ)/l = 0,    φⱼ − (vⱼ − vᵢ)/l = 0,

and the two end moments become unknowns that equilibrium gives. This is what an inextensible member does with its
length and its axial force. Heating still curls a rigid member, and then the right-hand sides are not zero.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics import formulas
from strmech.chapters.ch08_stiffness.mechanics.arithmetic import matrix_product, matrix_sum
from strmech.chapters.ch08_stiffness.mechanics.freedoms import PHI
from strmech.core import tolerances
from strmech.core.model.loads import MemberLoad
from strmech.core.model.parts import Member, Point
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import Array


class RigidTie(NamedTuple):
    """The constraint row·z = value of a rigid element. It brings an unknown X, which adds X·row to the end forces.

    X is the counter-clockwise moment on the `end` 0 or 1. If `end` is None, it is the force along an arc's chord.
    """

    end: int | None
    row: Array
    value: float

    def arm(self, length: float) -> float:
        """What the row is multiplied by to give a length, and X divided by to give a force."""
        return 1.0 if self.end is None else length

    def relative_coefficient(self, freedom: int, length: float) -> float:
        """The size of one coefficient, free of units."""
        size = abs(float(self.row[freedom])) * self.arm(length)
        return size / length if freedom % 3 == PHI else size


class BendingMeasure(NamedTuple):
    """∫M² ds = |D·(S⁰ − f⁰)|² + a constant, for the end forces S⁰ of a member.

    f⁰ are the fixed-end forces that any finite EI would give: of all end forces, they make the integral least.
    """

    D: Array
    f0: Array


def straight_rigid_element(
    member: Member, direction: Point, loads: Sequence[MemberLoad]
) -> tuple[Array, Array, tuple[RigidTie, ...]]:
    """k, f and the ties in local axes, without the effect of temperature and misfit on f."""
    L = member.length
    start_row = np.array([0, 1 / L, 1, 0, -1 / L, 0])
    end_row = np.array([0, 1 / L, 0, 0, -1 / L, 1])
    k = formulas.frame_element(member.EA or 0.0, 0.0, L)

    # Taking the fixed-end moments away, with the shears that balance them, leaves a simply supported beam.
    f = formulas.fixed_end_forces(loads, L, direction, shear=0.0)
    f = matrix_sum(matrix_sum(f, -f[2] * start_row), -f[5] * end_row)
    rows = {0: start_row, 1: end_row}

    if member.GA:
        # Shear strain lets the sections rotate away from the chord, by γ = start_row·z, but they stay parallel.
        k = k + member.GA * L * np.outer(start_row, start_row)
        rows = {1: end_row - start_row}
        # So a couple on the member works on the rotation of the sections, and not on that of the chord.
        f = matrix_sum(f, -formulas.total_couple(loads) * start_row)

    z_free = formulas.free_end_displacements(loads, L)
    ties = tuple(RigidTie(end, row, float(matrix_product(row, z_free))) for end, row in rows.items())
    return k, f, ties


def curved_rigid_element(curved: CurvedMember) -> tuple[Array, Array, tuple[RigidTie, ...]]:
    """k, f and the ties, in the axes of the chord."""
    B = formulas.basic_force_matrix(abs(curved.chord))
    f, load_deformations = simple_reactions(curved)
    imposed = curved.imposed()
    # An elongation over a length can be compared with a rotation.
    arms = np.array([abs(curved.chord), 1, 1])
    imposed = zero_if_noise(imposed, tolerances.CANCELLED * np.abs(imposed / arms).max() * arms)

    if not (curved.member.EA or curved.member.GA):
        # The basic moment at the start is clockwise, so its sign is changed.
        start_tie = RigidTie(0, -B[:, 1], -imposed[1])
        end_tie = RigidTie(1, B[:, 2], imposed[2])
        chord_tie = RigidTie(None, B[:, 0], imposed[0])
        return np.zeros((6, 6)), f, (chord_tie, start_tie, end_tie)

    # Only a constant moment causes neither axial nor shear strain. The other two basic forces have a flexibility.
    elastic = B[:, :2]
    F = curved.flexibility()[:2, :2]
    k = elastic @ np.linalg.solve(F, elastic.T)
    f = matrix_sum(f, -elastic @ np.linalg.solve(F, (load_deformations + imposed)[:2]))
    total_rotation = float(matrix_sum(imposed[1], imposed[2]))
    return k, f, (RigidTie(1, B[:, 1] + B[:, 2], total_rotation),)


def simple_reactions(curved: CurvedMember) -> tuple[Array, Array]:
    """The end forces, in the chord's axes, and the basic deformations of the simply supported member."""
    forces_on_nodes, load_deformations, load_size = curved.simply_supported()
    on_start, on_end = zero_if_noise(forces_on_nodes, tolerances.CANCELLED * load_size)
    return -np.array([*on_start, 0, *on_end, 0]), load_deformations


def bending_measure(member: Member, direction: Point, loads: Sequence[MemberLoad]) -> BendingMeasure:
    """How ∫M² ds of a member depends on its end forces in global axes."""
    if member.arc:
        curved = CurvedMember(member._replace(EI=1.0, EA=None, GA=None), loads)
        F = curved.flexibility()
        f, load_deformations = simple_reactions(curved)
        f = f - formulas.basic_force_matrix(abs(curved.chord)) @ np.linalg.solve(F, load_deformations)
        T = formulas.rotation_matrix(curved.axis)
        # The chord force is S₄, and the basic moments are −S₃ and S₆.
        to_basic_forces = np.diag([1, -1, 1]) @ np.eye(6)[[3, 2, 5]]
    else:
        F = member.length / 6 * np.array([[2, 1], [1, 2]])
        f = formulas.fixed_end_forces(loads, member.length, direction, shear=0.0)
        T = formulas.rotation_matrix(complex(*direction))
        to_basic_forces = np.diag([-1, 1]) @ np.eye(6)[[2, 5]]
    # With F = R·Rᵀ, the integral sᵀ·F·s is the squared length of Rᵀ·s.
    R = np.linalg.cholesky(F)
    return BendingMeasure(R.T @ to_basic_forces @ T, T.T @ f)
