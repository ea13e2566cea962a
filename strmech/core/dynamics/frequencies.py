"""Natural frequencies by the Wittrick-Williams count.

The number of frequencies below ω is the number of negative eigenvalues of K(ω), plus those of the pieces with
their ends clamped; and the pieces are short enough to have none. So the k-th frequency is where the k-th eigenvalue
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

_SETTLED = 1e-11
_REPEATED = 1e-9
_MARGIN = 1.001
"""How far past the top of its assembly a frequency is looked for, in case one lies right at the top."""


class FrequencyRoot(NamedTuple):
    """A natural frequency, and its shape in the coordinates of an assembly."""

    omega: float
    assembly: DynamicMatrices
    coordinates: Array


def lowest(kinematics: Kinematics, count: int) -> list[FrequencyRoot]:
    """The lowest frequencies, in bands: each has an assembly just fine enough for it."""
    assembly = DynamicMatrices(kinematics, 0.0)
    if not assembly.series:
        count = min(count, _freedoms(assembly))
    elif count > MAX_MODES:
        raise ModelError(f"Up to {MAX_MODES} modes are found where members have mass, not {count:,}. Ask for fewer.")
    if not count:
        raise ModelError(
            "No mass of this model can move: supports and inextensible members hold them all. Put a mass where the "
            "structure deflects, or give the members EA or a mass per length."
        )
    found: list[FrequencyRoot] = []
    top = 1.37 * _first_bound(assembly)
    while len(found) < count:
        found += _band(DynamicMatrices(kinematics, top), len(found), count)
        top *= 2 if assembly.series else 30
    return sorted(found, key=lambda root: root.omega)[:count]


def count_below(assembly: DynamicMatrices) -> int:
    """How many natural frequencies lie below the top of the assembly."""
    return int((np.linalg.eigvalsh(assembly.dynamic_stiffness(assembly.top)) < 0).sum())


def _freedoms(assembly: DynamicMatrices) -> int:
    """The number of independent motions of the point masses: a matter of geometry alone."""
    moved = assembly.motions[assembly.point_masses > 0]
    return int((np.linalg.svd(moved, compute_uv=False) > 10 * tolerances.RANK).sum()) if moved.size else 0


def _first_bound(static: DynamicMatrices) -> float:
    """An upper bound of the first frequency."""
    bounds = [inertia.clamped_frequency(static.structure.members[name]) for name in static.series]
    softest = np.linalg.eigvalsh(static.basis.T @ (static.mass(0) @ static.basis)).max(initial=0.0)
    return min([*bounds, softest**-0.5 if softest > 0 else math.inf])


def _band(assembly: DynamicMatrices, index: int, wanted: int) -> Iterator[FrequencyRoot]:
    """The frequencies from number `index`, counted from 0, up to the top of the assembly."""
    values, vectors = np.linalg.eigh(assembly.dynamic_stiffness(assembly.top))
    last = min(int((values < 0).sum()), wanted)
    ahead = vectors[:, index:]
    while index < last:
        if assembly.series:
            omega, ahead = _refined(assembly, index, ahead[:, 0])
        else:
            omega = _balanced(assembly, ahead[:, 0])
        repeats = _repeats(assembly, omega, ahead)
        if repeats > 1 and assembly.series:
            ahead = np.linalg.eigh(assembly.dynamic_stiffness(omega))[1][:, index:]
            repeats = _repeats(assembly, omega, ahead)
        yield from (
            FrequencyRoot(omega, assembly, shape) for shape in _separated(assembly, omega, ahead[:, :repeats]).T
        )
        index, ahead = index + repeats, ahead[:, repeats:]


def _repeats(assembly: DynamicMatrices, omega: float, shapes: Array) -> int:
    """How many of the first shapes share this frequency."""
    count = 1
    while count < shapes.shape[1] and abs(_balanced(assembly, shapes[:, count]) - omega) < _REPEATED * omega:
        count += 1
    return count


def _balanced(assembly: DynamicMatrices, coordinates: Array) -> float:
    """The frequency at which a shape does no work against K(ω): Rayleigh's quotient, with the exact inertia."""
    movements = assembly.basis @ coordinates
    strain = float(np.sum((assembly.stressing @ coordinates) ** 2)) / assembly.top**2
    ends = (assembly.gather @ movements).reshape(-1, 6)
    kinetic = np.zeros(inertia.TERMS)
    kinetic[0] = assembly.point_masses @ movements**2
    for name, series in assembly.series.items():
        own = ends[assembly.pieces[name]]
        kinetic += series.reshape(-1, 36) @ (own.T @ own).ravel()

    def excess(ratio: float) -> float:
        return ratio**2 * polyval(ratio**2, kinetic) - strain

    return assembly.top * (brentq(excess, 0, _MARGIN, xtol=1e-16) if excess(_MARGIN) > 0 else _MARGIN)


def _refined(assembly: DynamicMatrices, index: int, guess: Array) -> tuple[float, Array]:
    """One frequency, with its shape and the next. The count brackets it, and Rayleigh's quotient closes in."""
    low, high = 0.0, _MARGIN * assembly.top
    omega, both = _balanced(assembly, guess), (index, min(index + 1, len(guess) - 1))
    while True:
        values, vectors = linalg.eigh(assembly.dynamic_stiffness(omega), subset_by_index=both)
        low, high = (low, omega) if values[0] < 0 else (omega, high)
        better = _balanced(assembly, vectors[:, 0])
        if abs(better - omega) <= _SETTLED * omega:
            return better, vectors
        if high - low <= _SETTLED * omega:
            return omega, vectors
        omega = better if low < better < high else (low + high) / 2


def _separated(assembly: DynamicMatrices, omega: float, shapes: Array) -> Array:
    """Shapes of one frequency, made orthogonal through the masses, and the same on every machine."""
    if shapes.shape[1] == 1:
        return shapes
    movements = assembly.basis @ shapes
    weights = np.sqrt(np.arange(1, assembly.size + 1)) * assembly.reach**2
    masses = movements.T @ (assembly.mass(omega**2, true=True) @ movements)
    return shapes @ linalg.eigh(movements.T @ (weights[:, None] * movements), masses)[1]
