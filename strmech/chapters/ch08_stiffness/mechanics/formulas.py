"""The formulas of one straight element. Its freedoms are u, v, φ at the start, then u, v, φ at the end."""

from collections.abc import Iterable
from functools import reduce

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, DistributedLoad, MemberLoad, Misfit, PointLoad, Temperature
from strmech.core.model.parts import Point
from strmech.core.statics.layout import Array

AXIAL, BENDING = [0, 3], [1, 2, 4, 5]


def cleaned(values: Array, sizes: Array | float) -> Array:
    """The values, with zero wherever terms of these sizes have cancelled and left only rounding error."""
    return np.where(np.abs(values) <= tolerances.ROUNDING * sizes, 0.0, values)


def product(*factors: Array) -> Array:
    """A matrix product in which a true zero is zero."""
    return cleaned(reduce(np.matmul, factors), reduce(np.matmul, map(np.abs, factors)))


def added(a: Array, b: Array) -> Array:
    """A sum in which a true zero is zero."""
    return cleaned(a + b, np.abs(a) + np.abs(b))


def frame_element(EA: float, EI: float, length: float, shear: float = 0.0) -> Array:
    """k in local axes. `shear` is Φ = 12EI/(GA·l²), which is zero where shear strain is ignored."""
    L, near, far = length, (4 + shear) * length**2, (2 - shear) * length**2
    bending = [
        [12, 6 * L, -12, 6 * L],
        [6 * L, near, -6 * L, far],
        [-12, -6 * L, 12, -6 * L],
        [6 * L, far, -6 * L, near],
    ]
    k = np.zeros((6, 6))
    k[np.ix_(AXIAL, AXIAL)] = EA / L * np.array([[1, -1], [-1, 1]])
    k[np.ix_(BENDING, BENDING)] = EI / (L**3 * (1 + shear)) * np.array(bending)
    return k


def rotation(start: complex, end: complex | None = None) -> Array:
    """T in z = T·z⁰, from the direction c + is of the local x axis; a curved element has another at its end."""
    T = np.eye(6)
    for i, way in ((0, start), (3, start if end is None else end)):
        T[i : i + 2, i : i + 2] = [[way.real, way.imag], [-way.imag, way.real]]
    return cleaned(T, 1.0)


def shapes(at: float, length: float, shear: float = 0.0) -> Array:
    """[(u, v, φ) of the section at `at`, end freedom]: the shape functions, exact for an unloaded element."""
    x = at / length
    rise = (3 * x**2 - 2 * x**3 + shear * x) / (1 + shear)
    tilt = 6 * (x - x**2) / (1 + shear)
    even, odd = length * (x - rise) / 2, length * (x - x**2) / 2
    return np.array(
        [
            [1 - x, 0, 0, x, 0, 0],
            [0, 1 - rise, even + odd, 0, rise, even - odd],
            [0, -tilt / length, 1 - x - tilt / 2, 0, tilt / length, x - tilt / 2],
        ]
    )


def clamping_forces(loads: Iterable[MemberLoad], length: float, direction: Point, shear: float) -> Array:
    """The fixed-end forces of the loads: by reciprocity, minus their work on each shape function."""
    cos, sin = direction
    terms = [np.zeros(6)]
    for load in loads:
        if isinstance(load, PointLoad):
            local = (load.fx * cos + load.fy * sin, load.fy * cos - load.fx * sin, load.m)
            terms.append(-np.array(local) @ shapes(load.at, length, shear))
        elif isinstance(load, DistributedLoad):
            first, last = np.array([*load.local(cos, sin), (0, 0)]).T
            width = load.end - load.start
            # A linear load on a cubic shape: three Gauss points are exact.
            for point, weight in zip(*np.polynomial.legendre.leggauss(3)):
                share = (point + 1) / 2
                force = (first + (last - first) * share) * weight * width / 2
                terms.append(-force @ shapes(load.start + share * width, length, shear))
    return cleaned(np.sum(terms, axis=0), np.abs(terms).sum(axis=0))


def free_movement(loads: Iterable[MemberLoad], length: float) -> Array:
    """The end displacements that heating, misfit and cuts would give an element held only at its start."""
    z = np.zeros(6)
    for load in loads:
        if isinstance(load, Temperature):
            z[3:] += (load.strain * length, load.curvature * length**2 / 2, load.curvature * length)
        elif isinstance(load, Misfit):
            z[3] += load.misfit
        elif isinstance(load, Dislocation):
            z[3:] += (load.gap, load.slip + load.kink * (length - load.at), load.kink)
    return z
