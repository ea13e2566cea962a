"""Whether a first-order motion is a true mechanism, or only an infinitesimal one.

A test of any fixed order can be fooled, so the exact constraints are solved instead. The linkage is forced to rotate by
a finite amount, and the least strain that this needs is found. Then the amount is reduced, step by step.

- A mechanism needs no strain.
- An infinitesimal mechanism needs a strain that fades as a power of the amount.
- A mechanism with a short travel needs a strain that vanishes suddenly, once the amount is within that travel.

Poses and strains are those of `strmech.core.statics.linkage`.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse

from strmech.core.rounding import zero_if_noise
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.linkage import Linkage
from strmech.core.statics.motion import MechanismMotion
from strmech.core.statics.nullspace import echelon_basis, factor_symmetric, null_space

_FIRST_ROTATION = 0.25
"""The largest rotation in the first trial, in radians."""

_REDUCTION = 4.0
_MAX_REDUCTIONS = 12
"""The amount is divided by `_REDUCTION` from one trial to the next, up to this many times."""

_SUDDEN_FALL = 3e4
"""A fall in strain, over one reduction, that no power law up to the eighth order gives."""

_MAX_ITERATIONS = 80
_FIRST_DAMPING = 0.1
_MAX_DAMPING = 1e5
"""With more damping than this, the steps are too short to get anywhere."""

_NO_STRAIN = 1e-15
"""A strain below this share of the pose is the limit of floating-point arithmetic."""

_NO_PROGRESS = 1e-3
"""A step that changes the strain by less than this share of it has reached the minimum."""

_LEAST_SHIFT = 1e-14
"""Keeps the sparse normal equations from being singular when the damping is tiny."""


def finite_motion(linkage: Linkage, modes: Array, tolerance: float) -> Array | None:
    """A first-order pose that starts a finite motion, or None if all the columns of `modes` are only infinitesimal."""
    rotations = linkage.rotations()
    basis, _ = np.linalg.qr(modes)

    # The restraints are linear in translations, so a motion in which nothing rotates is finite.
    mode_count = basis.shape[1]
    mode_rotations = rotations @ basis * linkage.layout.unit
    # Rows of zeros ensure that there is a singular value for every mode.
    padded = np.vstack([mode_rotations, np.zeros((mode_count, mode_count))])
    _, singular_values, combinations = np.linalg.svd(padded, full_matrices=False)
    translations = basis @ combinations[singular_values < tolerance].T
    if translations.size:
        # Among several, rounding error decides which the SVD gives. Their echelon basis is the same on every machine.
        echelon_translations, _ = echelon_basis(translations)
        return echelon_translations[:, 0]

    for direction in _trial_directions(modes, is_large=sparse.issparse(rotations)):
        pose = _strain_free_pose(linkage, rotations, direction, 10 * tolerance)
        if pose is not None:
            return basis @ (basis.T @ pose)
    return None


def push_along_motion(layout: Layout, turn: float) -> tuple[MechanismMotion, float]:
    """An unstable structure forced along its first motion until some part has rotated by about `turn` radians.

    Returns the exact displacements that fit best, and the largest length by which a restraint then fails to fit.
    """
    linkage = Linkage(layout)
    tolerance = layout.rank_tolerance
    modes, _ = echelon_basis(null_space(linkage.matrix(), tolerance).basis)
    mode = modes[:, 0]

    rotations = linkage.rotations()
    largest_rotation = float(np.abs(rotations @ mode).max())
    is_translation = largest_rotation <= tolerance / layout.unit
    pose = mode * turn * layout.unit if is_translation else mode * turn / largest_rotation
    if turn and np.abs(rotations @ pose).max() > tolerance:
        pose, _ = _least_strain(linkage, rotations, pose)

    strains, _ = linkage.strains(pose)
    misfit = float(np.abs(strains).max(initial=0))
    return MechanismMotion.of(linkage, pose, finite=True), zero_if_noise(misfit, tolerance * layout.unit)


def _trial_directions(modes: Array, *, is_large: bool) -> Iterator[Array]:
    """The first few modes and some random combinations, each in both senses. A large linkage gets fewer trials."""
    mode_count = modes.shape[1]
    single_count = 1 if is_large else 6
    combination_count = 1 if is_large else 4

    directions = list(modes.T[:single_count])
    if mode_count > 1:
        combinations = np.random.default_rng(0).standard_normal((combination_count, mode_count))
        directions += list(combinations @ modes.T)
    for direction in directions:
        yield direction
        yield -direction


def _strain_free_pose(linkage: Linkage, rotations: Any, direction: Array, tolerance: float) -> Array | None:
    """A small pose on a finite motion near this direction, or None if the trials find none."""
    unit_rotations = rotations @ direction
    scale = min(_FIRST_ROTATION / np.abs(unit_rotations).max(), 1 / np.linalg.norm(unit_rotations))
    pose = direction * scale

    previous_strain = np.inf
    for _ in range(_MAX_REDUCTIONS):
        pose, strain = _least_strain(linkage, rotations, pose)
        if strain < tolerance:
            faded_gradually = previous_strain < _SUDDEN_FALL * strain
            if faded_gradually:
                return None
            # The motion must lead back to the start, not belong to another way of assembling the linkage.
            nearer, strain = _least_strain(linkage, rotations, pose / _REDUCTION)
            if strain < tolerance:
                # So close to the start, the pose is all but tangent to the motion.
                tangent, _ = _least_strain(linkage, rotations, nearer / 100)
                return tangent
        pose = pose / _REDUCTION
        previous_strain = strain
    return None


def _least_strain(linkage: Linkage, rotations: Any, pose: Array) -> tuple[Array, float]:
    """The nearby pose with the same amount of rotation and the least strain; and that strain over the pose's size.

    It takes Levenberg-Marquardt steps, and scales each trial back to the given amount of rotation.
    """
    amount = np.linalg.norm(rotations @ pose)
    strains, jacobian = linkage.strains(pose)
    total_strain = float(np.linalg.norm(strains))
    damping = _FIRST_DAMPING
    for _ in range(_MAX_ITERATIONS):
        relative_strain = total_strain / float(np.linalg.norm(pose))
        if relative_strain < _NO_STRAIN or damping > _MAX_DAMPING:
            break

        # The direction in which the amount of rotation grows fastest. A step must not go along it.
        gradient = rotations.T @ (rotations @ pose)
        normal = gradient / np.linalg.norm(gradient)
        trial = pose + _damped_step(jacobian, strains, normal, damping * relative_strain)
        trial *= amount / np.linalg.norm(rotations @ trial)

        trial_strains, trial_jacobian = linkage.strains(trial)
        trial_total = float(np.linalg.norm(trial_strains))
        if abs(trial_total - total_strain) < _NO_PROGRESS * total_strain:
            break
        if trial_total < total_strain:
            pose = trial
            strains = trial_strains
            jacobian = trial_jacobian
            total_strain = trial_total
            damping /= 4
        else:
            damping *= 10
    return pose, total_strain / float(np.linalg.norm(pose))


def _damped_step(jacobian: Any, strains: Array, normal: Array, damping: float) -> Array:
    """The step x, perpendicular to `normal`, with the least |J x + strains|² + damping² |x|²."""
    count = len(normal)
    if not sparse.issparse(jacobian):
        tangential = jacobian - np.outer(jacobian @ normal, normal)
        matrix = np.vstack([tangential, normal, damping * np.eye(count)])
        right_side = np.concatenate([-strains, np.zeros(count + 1)])
        return np.linalg.lstsq(matrix, right_side, rcond=None)[0]

    # The normal equations, with a Lagrange multiplier that takes out the part along `normal`.
    shift = max(damping**2, _LEAST_SHIFT)
    factors = factor_symmetric(jacobian.T @ jacobian + shift * sparse.identity(count))
    free_step = factors.solve(-(jacobian.T @ strains))
    correction = factors.solve(normal)
    return free_step - correction * (normal @ free_step) / (normal @ correction)
