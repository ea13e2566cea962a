"""The equations of any structure, and their solution.

    equilibrium      A s = p
    compatibility   Aᵀ u = F s + e

s are the forces, u the displacements, F the flexibilities and e the deformations under no force. F is zero for the
axial force of an inextensible member, which makes that row an exact constraint.

The equations are solved by iterative refinement: the residuals are those of the true equations, and a factorised
neighbour of them only proposes corrections. The quick neighbour gives inextensible members a large common EA and
condenses the forces out. If that fails to converge, a pivoted factorisation of the whole system takes over.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.statics.layout import Array
from strmech.core.statics.nullspace import factor_symmetric, nonzero_components, projector

Correction = Callable[[Array, Array], tuple[Array, Array]]

_HELD = np.zeros(1)
_STIFFER = 1e6
"""How much stiffer than the stiffest real part the quick neighbour makes an inextensible member."""


class Jammed(Exception):
    """Inextensible members cannot take up the imposed strain; each of `elements` is too long by its `excess`."""

    def __init__(self, elements: Array, excess: Array) -> None:
        self.elements, self.excess = elements, excess


@dataclass
class System:
    """Elements with six displacements and three forces each, all scaled to lengths and forces.

    `blocks[element]` is its part of A, and `slots[element]` the equations that it enters, with `len(loads)` for a
    held displacement. `active[element, force]` is false for a force that does not exist; its column of A is zero.
    `largest` and `imposed` are the sizes of the loads and imposed movements before any of them cancelled.
    """

    blocks: Array
    slots: Array
    flexibility: Array
    active: Array
    length: Array
    loads: Array
    deformation: Array
    largest: float
    imposed: float
    rank_tolerance: float

    def __post_init__(self) -> None:
        diagonal = self.flexibility.reshape(-1, 9)[:, ::4]
        self.rigid = self.active[:, 0] & (diagonal[:, 0] == 0)
        elastic = self.active & (diagonal > 0)
        sizes = (diagonal / np.maximum((self.blocks**2).max(axis=1), 1))[elastic]
        self.stiffest, self.softest = (float(sizes.min()), float(sizes.max())) if sizes.size else (1.0, 1.0)
        self.force_floor = self.largest or self.imposed / self.softest

    def resisted(self, forces: Array) -> Array:
        """A s."""
        at_ends = np.einsum("eij,ej->ei", self.blocks, forces)
        return np.bincount(self.slots.ravel(), at_ends.ravel(), len(self.loads) + 1)[:-1]

    def strained(self, displacements: Array) -> Array:
        """Aᵀ u."""
        return np.einsum("eij,ei->ej", self.blocks, np.concatenate([displacements, _HELD])[self.slots])

    def residuals(self, forces: Array, displacements: Array) -> tuple[Array, Array]:
        """What is out of balance at the nodes, and what does not fit in the elements."""
        misfit = self.strained(displacements) - np.einsum("eij,ej->ei", self.flexibility, forces) - self.deformation
        return self.loads - self.resisted(forces), misfit

    def solve(self) -> tuple[Array, Array]:
        """The forces and the displacements."""
        quick = self._condensed()
        return (quick and self._refine(quick, patient=False)) or self._solve_carefully()

    def _refine(self, correct: Correction, *, patient: bool) -> tuple[Array, Array] | None:
        forces, displacements = correct(self.loads, -self.deformation)
        reach = max(_size(displacements), self.imposed, self.largest * self.stiffest)
        before = np.inf
        for _ in range(40):
            more_force, more_movement = correct(*self.residuals(forces, displacements))
            forces += more_force
            displacements += more_movement
            change = max(
                _size(more_force) / (max(_size(forces), self.force_floor) or 1),
                _size(more_movement) / (max(_size(displacements), reach) or 1),
            )
            if change <= tolerances.CONVERGED:
                return forces, displacements
            if not change < before * (0.9 if patient else 0.3):
                break
            before = change
        return (forces, displacements) if patient and change < 1e-6 else None

    def _softened(self, elements: Array, share: float) -> Array:
        """F with one common EA on these elements, and ones in place of the forces that do not exist."""
        flexibility = self.flexibility.copy()
        diagonal = flexibility.reshape(-1, 9)[:, ::4]
        diagonal[~self.active] = self.softest
        diagonal[elements, 0] = share * self.stiffest * self.length[elements] / self.length.max()
        return flexibility

    def _condensed(self) -> Correction | None:
        """Corrections from the stiffness matrix A F⁻¹ Aᵀ.

        Starting from no force, each one adds to N in the inextensible members what a common EA would. So where
        equilibrium leaves N open, their sum is the limit as that EA grows.
        """
        stiffness = _invert(self._softened(self.rigid, 1 / _STIFFER))
        if stiffness is None:
            return None
        solve = _factorise(self.blocks @ stiffness @ self.blocks.transpose(0, 2, 1), self.slots, len(self.loads))
        if solve is None:
            return None

        def correct(unbalanced: Array, misfit: Array) -> tuple[Array, Array]:
            movement = solve(unbalanced - self.resisted(np.einsum("eij,ej->ei", stiffness, misfit)))
            return np.einsum("eij,ej->ei", stiffness, misfit + self.strained(movement)), movement

        return correct

    def _solve_carefully(self) -> tuple[Array, Array]:
        count, size = 3 * len(self.blocks), len(self.loads)
        rows, columns = np.repeat(self.slots.ravel(), 3), np.tile(np.arange(count).reshape(-1, 1, 3), (1, 6, 1))
        matrix = sparse.csc_array((self.blocks.ravel(), (rows, columns.ravel())), shape=(size + 1, count))[:-1]
        matrix.eliminate_zeros()
        open_ended, least = self._open_forces(matrix)
        scaled = self._softened(open_ended, 1e-8) / self.softest
        diagonal = sparse.bsr_array((scaled, np.arange(len(scaled)), np.arange(len(scaled) + 1)))
        whole = sparse.csc_array(sparse.bmat([[diagonal, -matrix.T], [matrix, None]]) if size else diagonal)
        whole.eliminate_zeros()

        def correct(unbalanced: Array, misfit: Array) -> tuple[Array, Array]:
            solution = factors.solve(np.concatenate([misfit.ravel() / self.softest, unbalanced]))
            return least(solution[:count].reshape(-1, 3)), solution[count:] * self.softest

        try:
            factors = splu(whole)
        except RuntimeError:
            found = None
        else:
            found = self._refine(correct, patient=True)
        if found is None:
            raise ModelError(
                "The equations cannot be solved to six figures: the stiffnesses differ by too many orders of "
                "magnitude, or inextensible members are almost in line. Check the units of EI, EA and the springs, "
                "and give the members a real EA."
            )
        return found

    def _open_forces(self, matrix: sparse.csc_array) -> tuple[Array, Callable[[Array], Array]]:
        """The inextensible members that can stress one another, and a function that takes that stress out.

        A common EA gives the forces with the least ΣN²L, so the projection works on N√L.
        """
        elements = np.flatnonzero(self.rigid)
        if len(elements):
            columns = matrix[:, 3 * elements]
            elements = elements[nonzero_components(columns, self.rank_tolerance, tolerances.NEGLIGIBLE / 100)]
        if not len(elements):
            return elements, lambda forces: forces
        weight = np.sqrt(self.length[elements] / self.length[elements].max())
        project = projector(matrix[:, 3 * elements] @ sparse.diags(1 / weight), self.rank_tolerance)
        excess = project(project(self.deformation[elements, 0] / weight)) * weight
        if np.abs(excess).max() > tolerances.NEGLIGIBLE * self.imposed:
            raise Jammed(elements, excess)

        def least(forces: Array) -> Array:
            for _ in range(2):
                forces[elements, 0] -= project(forces[elements, 0] * weight) / weight
            return forces

        return elements, least


def _size(values: Array) -> float:
    return float(np.abs(values).max(initial=0.0))


def _invert(flexibility: Array) -> Array | None:
    """Each F⁻¹. In a straight member N is uncoupled from the moments, which saves most of the work."""
    a, b, d = flexibility[:, 1, 1], flexibility[:, 1, 2], flexibility[:, 2, 2]
    determinant = a * d - b * b
    if not (determinant > 0).all():
        return None
    stiffness = np.zeros_like(flexibility)
    stiffness[:, 0, 0] = 1 / flexibility[:, 0, 0]
    stiffness[:, 1, 1], stiffness[:, 2, 2] = d / determinant, a / determinant
    stiffness[:, 1, 2] = stiffness[:, 2, 1] = -b / determinant
    if (coupled := flexibility[:, 0, 1:].any(axis=1)).any():
        stiffness[coupled] = np.linalg.inv(flexibility[coupled])
    return stiffness


_ROW, _COLUMN = np.tril_indices(6)
_WORTH_RENUMBERING = 200
"""A narrower band is factorised in about the time that the search for a better numbering takes."""


def _factorise(matrices: Array, slots: Array, size: int) -> Callable[[Array], Array] | None:
    """A solver for the assembled symmetric matrix: banded if the band is narrow, else sparse; None if singular."""
    if size == 0:
        return lambda loads: loads
    rows, columns = slots[:, _ROW].ravel(), slots[:, _COLUMN].ravel()
    kept = (rows < size) & (columns < size)
    rows, columns, values = rows[kept], columns[kept], matrices[:, _ROW, _COLUMN].ravel()[kept]
    order = place = np.arange(size)
    width = int(np.abs(rows - columns).max()) + 1
    if width > _WORTH_RENUMBERING:
        half = sparse.csr_matrix((values, (rows, columns)), shape=(size, size))
        whole = half + half.T - sparse.diags(half.diagonal())
        pattern = sparse.csr_matrix((np.ones(half.nnz, np.int8), half.indices, half.indptr), shape=half.shape)
        better = reverse_cuthill_mckee(pattern)
        renumbered = np.argsort(better)
        if (narrower := int(np.abs(renumbered[rows] - renumbered[columns]).max()) + 1) < width:
            order, place, width = better, renumbered, narrower
        if width > 350:
            try:
                return factor_symmetric(whole).solve
            except RuntimeError:
                return None
    rows, columns = place[rows], place[columns]
    band = np.bincount(np.minimum(rows, columns) * width + np.abs(rows - columns), values, size * width)
    factors, failed = dpbtrf(band.reshape(size, width).T, lower=1, overwrite_ab=1)
    return None if failed else lambda loads: dpbtrs(factors, loads[order], lower=1)[0][place]
