"""The equations of any structure, and their solution.

    equilibrium      A s = p
    compatibility   Aᵀ u = F s + e

s are the forces in the elements, p the loads, u the displacements, F the flexibilities and e the deformations under
no force. F is zero for the axial force of an inextensible member, which makes that row an exact constraint.

The equations are solved by iterative refinement: find by how much the present s and u miss the true equations, solve
slightly different equations for a correction, and repeat. The corrections come from one of two methods.

1. The stiffness method, with a large common EA on the inextensible members. It is quick, and nearly always converges.
2. Failing that, the mixed method: both sets of equations at once, factorised with pivoting.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.statics.factorising import factorise_stiffness
from strmech.core.statics.layout import M1, M2, Array, N, matrix_times, transpose_times
from strmech.core.statics.nullspace import nonzero_components, projector

Solution = tuple[Array, Array]
"""The forces s as [element, force], and the displacements u as [equation]."""

Corrector = Callable[[Array, Array], Solution]
"""A function from the two residuals to the corrections of s and u."""

_NO_DISPLACEMENT = np.zeros(1)

# The axial flexibility given to an inextensible member in each method, as a share of the least real flexibility.
_STIFFNESS_METHOD_SHARE = 1e-6
_MIXED_METHOD_SHARE = 1e-8

# Refinement goes on while each correction is below this share of the one before. The stiffness method gives up
# early, as the mixed method can take over.
_FAST_CONVERGENCE = 0.3
_SLOW_CONVERGENCE = 0.9
_MAX_REFINEMENTS = 40

_SIX_FIGURES = 1e-6
"""The largest last correction, as a share of the solution, with which the mixed method still gives an answer."""


class IncompatibleStrain(Exception):
    """Inextensible members cannot take up the imposed strain; each of `elements` is too long by its `excess`."""

    def __init__(self, elements: Array, excess: Array) -> None:
        self.elements = elements
        self.excess = excess


@dataclass
class System:
    """The equations, element by element. An element is a member or a spring, with six displacements and three forces.

    Couples are divided by a length and rotations multiplied by it, so that all unknowns are forces and lengths.
    """

    equilibrium: Array
    """[element, end displacement, force]: the element's block of A."""
    equation_numbers: Array
    """[element, end displacement]: the row of A. A restrained displacement has `len(loads)`, one past the last row."""
    flexibility: Array
    """[element, deformation, force]: the element's block of F."""
    active: Array
    """[element, force]: false for a force that does not exist, such as a moment at a hinge. Its column of A is zero."""
    length: Array
    """[element]."""
    loads: Array
    """[equation]: p."""
    deformation: Array
    """[element, deformation]: e."""
    largest_load: float
    """The size of the loads, before any of them cancelled."""
    largest_imposed: float
    """The same for support movements, thermal deformations and misfits."""
    rank_tolerance: float

    def __post_init__(self) -> None:
        direct_flexibility = _diagonals(self.flexibility)
        self.inextensible = self.active[:, N] & (direct_flexibility[:, N] == 0)
        """[element]: whether it has an axial force but no axial flexibility."""

        # The flexibility as the nodes feel it: the end moment of a short member acts on them through a large shear.
        leverage_squared = np.maximum((self.equilibrium**2).max(axis=1), 1)
        elastic = self.active & (direct_flexibility > 0)
        at_nodes = (direct_flexibility / leverage_squared)[elastic]
        self.least_flexibility = float(at_nodes.min()) if at_nodes.size else 1.0
        self.greatest_flexibility = float(at_nodes.max()) if at_nodes.size else 1.0

        self.force_scale = self.largest_load or self.largest_imposed / self.greatest_flexibility
        """A size against which to judge the forces, even where they all come out as zero."""

    def solve(self) -> Solution:
        """The forces and the displacements."""
        corrector = self._stiffness_method_corrector()
        if corrector is not None:
            solution, error = self._refine(corrector, _FAST_CONVERGENCE)
            if error <= tolerances.CONVERGED:
                return solution

        corrector = self._mixed_method_corrector()
        if corrector is not None:
            solution, error = self._refine(corrector, _SLOW_CONVERGENCE)
            if error < _SIX_FIGURES:
                return solution

        raise ModelError(
            "The equations cannot be solved to six figures: the stiffnesses differ by too many orders of "
            "magnitude, or inextensible members are almost in line. Check the units of EI, EA and the springs, "
            "and give the members a real EA."
        )

    def _balanced_loads(self, forces: Array) -> Array:
        """A s: the loads that these forces are in equilibrium with."""
        end_forces = matrix_times(self.equilibrium, forces)
        # `bincount` adds up the end forces that have the same equation number. The last sum goes to the supports.
        sums = np.bincount(self.equation_numbers.ravel(), weights=end_forces.ravel(), minlength=len(self.loads) + 1)
        return sums[:-1]

    def _compatible_deformations(self, displacements: Array) -> Array:
        """Aᵀ u: the deformations of the elements when the nodes have these displacements."""
        with_restrained = np.concatenate([displacements, _NO_DISPLACEMENT])
        end_displacements = with_restrained[self.equation_numbers]
        return transpose_times(self.equilibrium, end_displacements)

    def _residuals(self, forces: Array, displacements: Array) -> tuple[Array, Array]:
        """The unbalanced loads p − A s, and the lack of fit Aᵀ u − F s − e."""
        unbalanced = self.loads - self._balanced_loads(forces)
        elastic_deformation = matrix_times(self.flexibility, forces)
        lack_of_fit = self._compatible_deformations(displacements) - elastic_deformation - self.deformation
        return unbalanced, lack_of_fit

    def _refine(self, corrector: Corrector, required_ratio: float) -> tuple[Solution, float]:
        """The solution, and its last correction as a share of it, once that is negligible or has stopped shrinking."""
        # With s = 0 and u = 0 the residuals are p and −e.
        forces, displacements = corrector(self.loads, -self.deformation)
        displacement_scale = max(
            _largest(displacements), self.largest_imposed, self.largest_load * self.least_flexibility
        )
        previous_error = np.inf
        for _ in range(_MAX_REFINEMENTS):
            unbalanced, lack_of_fit = self._residuals(forces, displacements)
            force_correction, displacement_correction = corrector(unbalanced, lack_of_fit)
            forces += force_correction
            displacements += displacement_correction

            force_error = _relative_size(force_correction, forces, self.force_scale)
            displacement_error = _relative_size(displacement_correction, displacements, displacement_scale)
            error = max(force_error, displacement_error)
            still_improving = error < previous_error * required_ratio
            if error <= tolerances.CONVERGED or not still_improving:
                break
            previous_error = error
        return (forces, displacements), error

    def _flexibility_with_common_EA(self, elements: Array, share: float) -> Array:
        """F with one large EA on these elements: L/EA of the longest element is `share` of the least flexibility."""
        flexibility = self.flexibility.copy()
        diagonals = _diagonals(flexibility)
        # A force that does not exist gets a flexibility too, only so that F has an inverse.
        diagonals[~self.active] = self.greatest_flexibility
        diagonals[elements, N] = share * self.least_flexibility * self.length[elements] / self.length.max()
        return flexibility

    def _stiffness_method_corrector(self) -> Corrector | None:
        """Corrections from the stiffness matrix K = A F⁻¹ Aᵀ; None if it cannot be factorised.

        Starting from no force, each one adds to N in the inextensible members what a common EA would. So where
        equilibrium leaves N open, their sum is the limit as that EA grows.
        """
        k = _basic_stiffnesses(self._flexibility_with_common_EA(self.inextensible, _STIFFNESS_METHOD_SHARE))
        if k is None:
            return None
        A = self.equilibrium
        element_matrices = A @ k @ A.transpose(0, 2, 1)
        solve = factorise_stiffness(element_matrices, self.equation_numbers, len(self.loads))
        if solve is None:
            return None

        def corrector(unbalanced: Array, lack_of_fit: Array) -> Solution:
            fixed_end_forces = matrix_times(k, lack_of_fit)
            displacements = solve(unbalanced - self._balanced_loads(fixed_end_forces))
            forces = matrix_times(k, lack_of_fit + self._compatible_deformations(displacements))
            return forces, displacements

        return corrector

    def _mixed_method_corrector(self) -> Corrector | None:
        """Corrections from both sets of equations at once; None if their matrix is singular.

            ⎡ F/f  −Aᵀ ⎤ ⎡  s  ⎤   ⎡ lack of fit / f ⎤
            ⎣  A    0  ⎦ ⎣ u/f ⎦ = ⎣   unbalanced    ⎦

        Dividing by the greatest flexibility f makes the entries pure numbers.
        """
        A = self._assemble_equilibrium_matrix()
        equation_count, force_count = A.shape
        self_stressed = self._self_stressed_elements(A)
        remove_self_stress = self._self_stress_remover(A, self_stressed)

        f = self.greatest_flexibility
        F_by_f = _block_diagonal(self._flexibility_with_common_EA(self_stressed, _MIXED_METHOD_SHARE) / f)
        matrix = sparse.csc_array(sparse.bmat([[F_by_f, -A.T], [A, None]]) if equation_count else F_by_f)
        matrix.eliminate_zeros()
        try:
            factors = splu(matrix)
        except RuntimeError:
            return None

        def corrector(unbalanced: Array, lack_of_fit: Array) -> Solution:
            unknowns = factors.solve(np.concatenate([lack_of_fit.ravel() / f, unbalanced]))
            forces = unknowns[:force_count].reshape(-1, 3)
            displacements = unknowns[force_count:] * f
            return remove_self_stress(forces), displacements

        return corrector

    def _assemble_equilibrium_matrix(self) -> sparse.csc_array:
        """A, with a row for each equation and the column 3·element + force."""
        force_count = 3 * len(self.equilibrium)
        force_numbers = np.arange(force_count).reshape(-1, 3)
        rows, columns = np.broadcast_arrays(self.equation_numbers[:, :, None], force_numbers[:, None, :])
        entries = (self.equilibrium.ravel(), (rows.ravel(), columns.ravel()))
        with_support_row = sparse.csc_array(entries, shape=(len(self.loads) + 1, force_count))
        A = with_support_row[:-1]
        A.eliminate_zeros()
        return A

    def _self_stressed_elements(self, A: sparse.csc_array) -> Array:
        """The inextensible elements whose axial forces can balance one another, so that no equation fixes them."""
        elements = np.flatnonzero(self.inextensible)
        if not len(elements):
            return elements
        axial_columns = A[:, 3 * elements + N]
        in_a_self_stress = nonzero_components(axial_columns, self.rank_tolerance, tolerances.NEGLIGIBLE / 100)
        return elements[in_a_self_stress]

    def _self_stress_remover(self, A: sparse.csc_array, elements: Array) -> Callable[[Array], Array]:
        """A function that takes the self-stress of these inextensible elements out of the forces.

        A common EA gives the forces with the least ΣN²L, so the projection works on N√L.
        Raises `IncompatibleStrain` if such a self-stress does work on the imposed elongations.
        """
        if not len(elements):
            return lambda forces: forces
        root_L = np.sqrt(self.length[elements] / self.length[elements].max())
        weighted_columns = A[:, 3 * elements + N] @ sparse.diags(1 / root_L)
        # The projection is approximate, so each use below applies it twice.
        self_stress_part = projector(weighted_columns, self.rank_tolerance)

        elongations = self.deformation[elements, N]
        excess = self_stress_part(self_stress_part(elongations / root_L)) * root_L
        if np.abs(excess).max() > tolerances.NEGLIGIBLE * self.largest_imposed:
            raise IncompatibleStrain(elements, excess)

        def remove_self_stress(forces: Array) -> Array:
            for _ in range(2):
                forces[elements, N] -= self_stress_part(forces[elements, N] * root_L) / root_L
            return forces

        return remove_self_stress


def _largest(values: Array) -> float:
    return float(np.abs(values).max(initial=0.0))


def _relative_size(correction: Array, values: Array, least_scale: float) -> float:
    scale = max(_largest(values), least_scale)
    return _largest(correction) / (scale or 1)


def _diagonals(matrices: Array) -> Array:
    """[element, i]: the entries [element, i, i]. It is a view, so writing to it changes the matrices."""
    return np.einsum("eii->ei", matrices)


def _block_diagonal(blocks: Array) -> sparse.bsr_array:
    count = len(blocks)
    return sparse.bsr_array((blocks, np.arange(count), np.arange(count + 1)))


def _basic_stiffnesses(flexibility: Array) -> Array | None:
    """[element, force, deformation]: the inverse of each block of F; None if rounding has made one singular."""
    # In a straight member N is uncoupled from the moments, which leaves a 2 × 2 matrix to invert.
    f11 = flexibility[:, M1, M1]
    f12 = flexibility[:, M1, M2]
    f22 = flexibility[:, M2, M2]
    determinant = f11 * f22 - f12 * f12
    if not (determinant > 0).all():
        return None
    stiffness = np.zeros_like(flexibility)
    stiffness[:, N, N] = 1 / flexibility[:, N, N]
    stiffness[:, M1, M1] = f22 / determinant
    stiffness[:, M2, M2] = f11 / determinant
    stiffness[:, M1, M2] = stiffness[:, M2, M1] = -f12 / determinant

    coupled = flexibility[:, N, M1:].any(axis=1)
    if coupled.any():
        stiffness[coupled] = np.linalg.inv(flexibility[coupled])
    return stiffness
