"""Inextensible and rigid pieces as exact constraints: the motions that they allow, and the forces that they carry.

A piece has one constraint for each set of basic forces that does not deform it. With those sets as the columns of Z,
the displacements must satisfy Zᵀ(B u − initial deformations) = 0, and the forces Z λ are whatever equilibrium needs.

Equilibrium may leave some of λ open: those of the *self-stress states*. They are taken as in statics. First EA grows
without bound, and then one common EI of the rigid members does. So the forces have the least ∫M² dx in the rigid
members, and among those the least ΣN²l.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from strmech.core.statics.layout import Array

_NO_BENDING = 1e-7
"""A self-stress state of unit size is purely axial if the forces that bend rigid pieces are below this."""


class ConstraintForces(NamedTuple):
    """What the pieces bring to the constraints. Rows are those of the compatibility matrix B."""

    patterns: sparse.csr_array
    """Z. Its moments are a unit force times the length of the piece, so every constraint is on a length."""
    is_axial: Array
    """For each constraint, whether it is the N of a straight piece, which bends nothing."""
    lengths: Array
    """For each constraint, the length of its piece."""
    unit_flexibility: sparse.csr_array
    """F₁: the flexibility that the rigid pieces would have in bending if their EI were 1."""


class Constraints:
    """The constraints on the motions in the columns of `unrestrained`, which are those that the supports allow.

    `allowed_motions` is an orthonormal basis of the motions that remain. In it, as in `unrestrained`, each rotation is
    multiplied by its entry of `length_scales`.
    """

    def __init__(
        self,
        forces: ConstraintForces,
        compatibility: sparse.csr_array,
        unrestrained: sparse.csr_array,
        length_scales: Array,
        rank_tolerance: float,
    ) -> None:
        self.patterns, self.is_axial, self._lengths, self.unit_flexibility = forces
        to_unknowns = sparse.csr_array(sparse.diags(1 / length_scales))
        equations = (self.patterns.T @ compatibility @ to_unknowns @ unrestrained).toarray()
        is_involved = equations.any(axis=0)
        uninvolved = unrestrained[:, np.flatnonzero(~is_involved)]
        involved = unrestrained[:, np.flatnonzero(is_involved)]

        left_vectors, singular_values, right_vectors = np.linalg.svd(equations[:, is_involved])
        rank = int((singular_values > rank_tolerance).sum())
        self.allowed_motions = np.hstack([uninvolved.toarray(), involved @ right_vectors[rank:].T])

        # It gives displacements from misfits, and its transpose gives forces λ from loads.
        pseudo_inverse = right_vectors[:rank].T / singular_values[:rank] @ left_vectors[:, :rank].T
        self._from_misfits = to_unknowns @ involved @ pseudo_inverse
        self._sort_self_stress_states(left_vectors[:, rank:])

    def _sort_self_stress_states(self, states: Array) -> None:
        """Split them into those that bend rigid pieces and those that are purely axial, both as basic forces."""
        _, singular_values, combinations = np.linalg.svd(states[~self.is_axial])
        bending_count = int((singular_values > _NO_BENDING).sum())
        self._bending_states = self.patterns @ states @ combinations[:bending_count].T
        self._axial_states = states @ combinations[bending_count:].T * self.is_axial[:, None]

    def displacements_to_fit(self, misfits: Array) -> Array:
        """Displacements that give the constrained pieces these basic deformations, as far as they can fit."""
        return self._from_misfits @ (self.patterns.T @ misfits)

    def elongations_that_cannot_fit(self, misfits: Array) -> Array:
        """The part of these basic deformations that inextensible pieces are forced to take up, as one EA would."""
        states = self._axial_states
        elongations = self._lengths[:, None] * states
        amounts = np.linalg.solve(states.T @ elongations, states.T @ (self.patterns.T @ misfits))
        return self.patterns @ (elongations @ amounts)

    def self_stress_to_fit(self, misfits: Array) -> Array:
        """The self-stress that bends the rigid pieces, with EI = 1, until these basic deformations fit.

        These are the compatibility equations of the force method, δ X + Δ = 0.
        """
        states = self._bending_states
        delta = states.T @ (self.unit_flexibility @ states)
        return states @ np.linalg.solve(delta, -states.T @ misfits)

    def forces(self, unbalanced: Array, other_forces: Array, bending_by_loads: Array) -> Array:
        """The basic forces Z λ that balance the forces `unbalanced` on the unknowns.

        `other_forces` are the basic forces that the pieces carry already, and `bending_by_loads` the deformations that
        their loads would give the rigid pieces with EI = 1.
        """
        forces = self.patterns @ (self._from_misfits.T @ unbalanced)
        bending = self.unit_flexibility @ (other_forces + forces) + bending_by_loads
        forces = forces + self.self_stress_to_fit(bending)

        # The purely axial states are settled in the same way, with EA = 1.
        states = self._axial_states
        elongations = self._lengths[:, None] * states
        axial_forces = self.patterns.T @ forces
        amounts = np.linalg.solve(states.T @ elongations, -elongations.T @ axial_forces)
        return forces + self.patterns @ (states @ amounts)
