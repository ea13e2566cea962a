"""Whether a first-order motion goes on, or jams at once.

A test of any fixed order can be fooled, so the exact constraints are solved instead: the linkage is forced to turn
by a finite amount, and the least strain that this needs is found. A mechanism needs none. A linkage that jams
needs a strain which fades as a power of the amount; one with a short free travel needs a strain that vanishes
suddenly once the amount is within that travel.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse

from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.linkage import Linkage
from strmech.core.statics.motion import MechanismMotion
from strmech.core.statics.nullspace import echelon, factor_symmetric, null_space

_FIRST_TURN = 0.25
_STEP_DOWN = 4.0
_SUDDEN = 3e4
"""A fall in strain, over one step down, that no power law up to the eighth order gives."""


def finite_motion(linkage: Linkage, modes: Array, tolerance: float) -> Array | None:
    """A first-order pose that starts a finite motion, or None if every one of the `modes` jams."""
    rotations = linkage.rotations()
    basis = np.linalg.qr(modes)[0]
    turns = rotations @ basis * linkage.layout.unit
    _, sizes, mixes = np.linalg.svd(np.vstack([turns, np.zeros((basis.shape[1],) * 2)]), full_matrices=False)
    if sizes[-1] < tolerance:
        # Nothing turns, and links are linear in translations.
        return basis @ mixes[-1]
    for start in _starts(modes, few=sparse.issparse(rotations)):
        pose = _descend(linkage, rotations, start, 10 * tolerance)
        if pose is not None:
            return basis @ (basis.T @ pose)
    return None


def push_along_motion(layout: Layout, turn: float) -> tuple[MechanismMotion, float]:
    """A changeable structure forced along its first motion until some part has turned by about `turn` radians.

    Returns the exact displacements that fit best, and the largest length by which a link then fails to fit.
    """
    linkage = Linkage(layout)
    mode = echelon(null_space(linkage.matrix(), layout.rank_tolerance).basis)[0][:, 0]
    rotations = linkage.rotations()
    largest = float(np.abs(rotations @ mode).max())
    pose = mode * turn / largest if largest > layout.rank_tolerance / layout.unit else mode * turn * layout.unit
    if turn and np.abs(rotations @ pose).max() > layout.rank_tolerance:
        pose = least_strain(linkage, rotations, pose)[0]
    misfit = float(np.abs(linkage.strains(pose)[0]).max(initial=0))
    return MechanismMotion.of(linkage, pose, finite=True), misfit * (misfit > layout.rank_tolerance * layout.unit)


def _starts(modes: Array, *, few: bool) -> Iterator[Array]:
    count = modes.shape[1]
    directions = list(modes.T[: 1 if few else 6])
    if count > 1:
        mixes = np.random.default_rng(0).standard_normal((1 if few else 4, count))
        directions += list(mixes @ modes.T)
    for direction in directions:
        yield direction
        yield -direction


def _descend(linkage: Linkage, rotations: Any, start: Array, free: float) -> Array | None:
    turns = rotations @ start
    pose = start * min(_FIRST_TURN / np.abs(turns).max(), 1 / np.linalg.norm(turns))
    before = np.inf
    for _ in range(12):
        pose, strain = least_strain(linkage, rotations, pose)
        if strain < free:
            if before < _SUDDEN * strain:
                return None
            # The motion must lead back to the start, not belong to another way of assembling the linkage.
            nearer, strain = least_strain(linkage, rotations, pose / _STEP_DOWN)
            if strain < free:
                return least_strain(linkage, rotations, nearer / 100)[0]
        pose, before = pose / _STEP_DOWN, strain
    return None


def least_strain(linkage: Linkage, rotations: Any, pose: Array) -> tuple[Array, float]:
    """The nearby pose with the same amount of rotation that strains the links least, and its strain per movement.

    Levenberg-Marquardt steps, kept on the sphere of that amount.
    """
    amount = np.linalg.norm(rotations @ pose)
    strain, jacobian = linkage.strains(pose)
    size, damping = float(np.linalg.norm(strain)), 0.1
    for _ in range(80):
        relative = size / float(np.linalg.norm(pose))
        if relative < 1e-15 or damping > 1e5:
            break
        outward = rotations.T @ (rotations @ pose)
        trial = pose + _step(jacobian, strain, outward / np.linalg.norm(outward), damping * relative)
        trial *= amount / np.linalg.norm(rotations @ trial)
        trial_strain, trial_jacobian = linkage.strains(trial)
        trial_size = float(np.linalg.norm(trial_strain))
        if abs(trial_size - size) < 1e-3 * size:
            break
        if trial_size < size:
            pose, strain, jacobian, size, damping = trial, trial_strain, trial_jacobian, trial_size, damping / 4
        else:
            damping *= 10
    return pose, size / float(np.linalg.norm(pose))


def _step(jacobian: Any, strain: Array, outward: Array, damping: float) -> Array:
    """The damped least-squares step with no part along `outward`."""
    count = len(outward)
    if not sparse.issparse(jacobian):
        tangent = jacobian - np.outer(jacobian @ outward, outward)
        stacked = np.vstack([tangent, outward, damping * np.eye(count)])
        return np.linalg.lstsq(stacked, np.concatenate([-strain, np.zeros(count + 1)]), rcond=None)[0]
    factors = factor_symmetric(jacobian.T @ jacobian + max(damping**2, 1e-14) * sparse.identity(count))
    step, pushed = factors.solve(-(jacobian.T @ strain)), factors.solve(outward)
    return step - pushed * (outward @ step) / (outward @ pushed)
