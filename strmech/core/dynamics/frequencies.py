"""Natural frequencies by the Wittrick-Williams count.

The number of frequencies below ω is the number of negative eigenvalues of K(ω), plus those of the pieces with
their ends fixed; and the pieces are short enough to have none. So the k-th frequency is where the k-th eigenvalue
of K(ω) passes through zero. None can be missed, whether it is repeated or leaves every joint at rest.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval
from scipy import linalg
from scipy.optimize import brentq

from strmech.core import tolerances
from strmech.core.dynamics import inertia
from strmech.core.dynamics.assembly import DynamicMatrices
from strmech.core.errors import ModelError
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array

MAX_MODES = 400
"""Of a model with distributed mass, which has no last one."""

_CONVERGED = 1e-11
"""The iteration stops when a frequency changes by less than this share of it."""

_REPEATED = 1e-9
"""Frequencies that differ by less than this share are one repeated frequency."""

_MARGIN = 1.001
"""How far past the top of its band a frequency is looked for, in case one lies right at the top."""

_FIRST_BAND = 1.37
"""The top of the first band, over a bound of the first frequency. It is not round, to miss the multiples of that."""

_BAND_GROWTH = 2
_BAND_GROWTH_WITHOUT_WAVES = 30
"""The top of each band over that of the last. If no member carries waves, none is cut, so a band can be wide."""


class FrequencyRoot(NamedTuple):
    """A natural frequency, and its mode shape in the coordinates of the matrices with which it was found."""

    omega: float
    matrices: DynamicMatrices
    coordinates: Array


def lowest_frequencies(kinematics: Kinematics, count: int) -> list[FrequencyRoot]:
    """The lowest `count` frequencies, or all if there are fewer.

    They are found in bands, each with the members cut just finely enough for it.
    """
    static = DynamicMatrices(kinematics, 0.0)
    if not static.has_waves:
        count = min(count, _dynamic_degrees_of_freedom(static))
    elif count > MAX_MODES:
        raise ModelError(f"Up to {MAX_MODES} modes are found where members have mass, not {count:,}. Ask for fewer.")
    if count == 0 and None in static.layout.EI:
        raise ModelError(
            "No mass of this model can move: supports, rigid members and inextensible members restrain them all. Put a "
            "mass where the structure deflects, make a support a spring, or give the members their real EI or EA."
        )
    if count == 0:
        raise ModelError(
            "No mass of this model can move: supports and inextensible members restrain them all. Put a mass where the "
            "structure deflects, or give the members EA or a mass per length."
        )

    roots: list[FrequencyRoot] = []
    band_top = _FIRST_BAND * _first_frequency_bound(static)
    while len(roots) < count:
        roots += _roots_in_band(DynamicMatrices(kinematics, band_top), len(roots), count)
        band_top *= _BAND_GROWTH if static.has_waves else _BAND_GROWTH_WITHOUT_WAVES
    roots.sort(key=lambda root: root.omega)
    return roots[:count]


def count_below(kinematics: Kinematics, omega: float) -> int:
    """How many natural frequencies lie below this one."""
    eigenvalues = np.linalg.eigvalsh(DynamicMatrices(kinematics, omega).dynamic_stiffness(omega))
    return int((eigenvalues < 0).sum())


def _dynamic_degrees_of_freedom(matrices: DynamicMatrices) -> int:
    """The number of independent motions of the point masses and the rigid members with mass: a matter of geometry."""
    allowed_motions = matrices.constraints.allowed_motions
    # The displacements of its two ends fix the motion of a rigid member, which is one piece.
    end_rows = [6 * matrices.pieces[name][0] + i for name in matrices.mass_series for i in range(6)]
    of_rigid_members = matrices.to_piece_ends[end_rows] @ allowed_motions
    motions_of_masses = np.vstack([allowed_motions[matrices.point_masses > 0], of_rigid_members])
    if not motions_of_masses.size:
        return 0
    singular_values = np.linalg.svd(motions_of_masses, compute_uv=False)
    return int((singular_values > 10 * tolerances.RANK).sum())


def _first_frequency_bound(static: DynamicMatrices) -> float:
    """An upper bound of the first frequency: that of any member with its ends fixed, or the Rayleigh-Ritz one."""
    bounds = [inertia.fixed_end_frequency(static.structure.members[name]) for name in static.mass_series]
    # In these coordinates K(0) is the unit matrix, so the eigenvalues of M are 1/ω².
    reduced_mass = static.basis.T @ (static.mass(0) @ static.basis)
    largest_eigenvalue = np.linalg.eigvalsh(reduced_mass).max(initial=0.0)
    if largest_eigenvalue > 0:
        bounds.append(largest_eigenvalue**-0.5)
    return min(bounds, default=math.inf)


def _roots_in_band(matrices: DynamicMatrices, index: int, wanted: int) -> Iterator[FrequencyRoot]:
    """The frequencies from number `index`, counted from 0, up to `max_omega` or until there are `wanted` in all."""
    has_distributed_mass = bool(matrices.mass_series)
    eigenvalues, eigenvectors = np.linalg.eigh(matrices.dynamic_stiffness(matrices.max_omega))
    stop = min(int((eigenvalues < 0).sum()), wanted)

    # The columns estimate the shapes of mode `index` and of those after it. With point masses alone they are exact.
    shapes = eigenvectors[:, index:]
    while index < stop:
        if has_distributed_mass:
            omega, shapes = _converge_on_frequency(matrices, index, shapes[:, 0])
        else:
            omega = _rayleigh_frequency(matrices, shapes[:, 0])

        multiplicity = _multiplicity(matrices, omega, shapes)
        if multiplicity > 1 and has_distributed_mass:
            # The iteration gave only two shapes, and more than two may share the frequency.
            _, eigenvectors = np.linalg.eigh(matrices.dynamic_stiffness(omega))
            shapes = eigenvectors[:, index:]
            multiplicity = _multiplicity(matrices, omega, shapes)

        for shape in _orthogonalise(matrices, omega, shapes[:, :multiplicity]).T:
            yield FrequencyRoot(omega, matrices, shape)
        index += multiplicity
        shapes = shapes[:, multiplicity:]


def _multiplicity(matrices: DynamicMatrices, omega: float, shapes: Array) -> int:
    """How many of the leading shapes have this frequency, given that the first one does."""
    count = 1
    for shape in shapes.T[1:]:
        is_repeated = abs(_rayleigh_frequency(matrices, shape) - omega) < _REPEATED * omega
        if not is_repeated:
            break
        count += 1
    return count


def _rayleigh_frequency(matrices: DynamicMatrices, coordinates: Array) -> float:
    """Rayleigh's quotient with the exact inertia: the ω at which xᵀK(0)x = ω² xᵀM(ω)x for a shape x.

    It is solved for ω / max_omega, and is given as the end of the band if it lies beyond that.
    """
    stiffness_term = float(np.sum((matrices.reduced_root @ coordinates) ** 2)) / matrices.max_omega**2

    # xᵀM(ω)x, as a series in (ω / max_omega)².
    displacements = matrices.basis @ coordinates
    end_displacements = (matrices.to_piece_ends @ displacements).reshape(-1, 6)
    mass_terms = np.zeros(inertia.TERMS)
    mass_terms[0] = matrices.point_masses @ displacements**2
    for name, series in matrices.mass_series.items():
        of_member = end_displacements[matrices.pieces[name]]
        mass_terms += series.reshape(-1, 36) @ (of_member.T @ of_member).ravel()

    def excess_inertia(ratio: float) -> float:
        return ratio**2 * polyval(ratio**2, mass_terms) - stiffness_term

    if excess_inertia(_MARGIN) > 0:
        return matrices.max_omega * brentq(excess_inertia, 0, _MARGIN, xtol=1e-16)
    return matrices.max_omega * _MARGIN


def _converge_on_frequency(matrices: DynamicMatrices, index: int, guess: Array) -> tuple[float, Array]:
    """Frequency number `index`, with its shape and the next one as columns.

    The sign of the eigenvalue brackets the frequency, and Rayleigh's quotient closes in on it. Where the quotient
    would leave the bracket, bisection takes over.
    """
    low = 0.0
    high = _MARGIN * matrices.max_omega
    this_and_next = (index, min(index + 1, len(guess) - 1))
    omega = _rayleigh_frequency(matrices, guess)
    while True:
        eigenvalues, shapes = linalg.eigh(matrices.dynamic_stiffness(omega), subset_by_index=this_and_next)
        if eigenvalues[0] < 0:
            high = omega
        else:
            low = omega

        estimate = _rayleigh_frequency(matrices, shapes[:, 0])
        if abs(estimate - omega) <= _CONVERGED * omega:
            return estimate, shapes
        if high - low <= _CONVERGED * omega:
            return omega, shapes
        omega = estimate if low < estimate < high else (low + high) / 2


def _orthogonalise(matrices: DynamicMatrices, omega: float, shapes: Array) -> Array:
    """The shapes of a repeated frequency, made orthogonal with respect to the mass, and the same on every machine."""
    if shapes.shape[1] == 1:
        return shapes
    displacements = matrices.basis @ shapes
    modal_masses = displacements.T @ (matrices.mass(omega**2, kinetic=True) @ displacements)

    # Any combination of the shapes is a mode too. Arbitrary weights, all different, single out one set of them.
    weights = np.sqrt(np.arange(1, matrices.size + 1)) * matrices.length_scales**2
    tie_breaker = displacements.T @ (weights[:, None] * displacements)
    _, combinations = linalg.eigh(tie_breaker, modal_masses)
    return shapes @ combinations
