"""The formulas of one straight element. Its degrees of freedom are u, v, φ at the start, then u, v, φ at the end."""

from collections.abc import Iterable

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, DistributedLoad, MemberLoad, Misfit, PointLoad, Temperature
from strmech.core.model.parts import Point
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.layout import Array

AXIAL = [0, 3]
"""The places of u at the two ends, among the six degrees of freedom."""

BENDING = [1, 2, 4, 5]
"""The places of v and φ at the two ends."""


def frame_element(EA: float, EI: float, length: float, shear: float = 0.0) -> Array:
    """The stiffness matrix k in local axes. `shear` is Φ = 12EI/(GA·l²), or zero where shear strain is neglected."""
    L = length
    near = (4 + shear) * L**2
    far = (2 - shear) * L**2
    axial = [
        [1, -1],
        [-1, 1],
    ]
    bending = [
        [12, 6 * L, -12, 6 * L],
        [6 * L, near, -6 * L, far],
        [-12, -6 * L, 12, -6 * L],
        [6 * L, far, -6 * L, near],
    ]
    k = np.zeros((6, 6))
    k[np.ix_(AXIAL, AXIAL)] = EA / L * np.array(axial)
    k[np.ix_(BENDING, BENDING)] = EI / (L**3 * (1 + shear)) * np.array(bending)
    return k


def rotation_matrix(start: complex, end: complex | None = None) -> Array:
    """T in z = T·z⁰, from the direction c + is of the local x axis; a curved element has another at its end."""
    if end is None:
        end = start
    T = np.zeros((6, 6))
    T[:3, :3] = node_rotation_matrix(start.real, start.imag)
    T[3:, 3:] = node_rotation_matrix(end.real, end.imag)
    return zero_if_noise(T, tolerances.ROUNDING)


def node_rotation_matrix(c: float, s: float) -> Array:
    """λ, which takes (u, v, φ) from global axes to axes whose x has the direction (c, s)."""
    return np.array(
        [
            [c, s, 0],
            [-s, c, 0],
            [0, 0, 1],
        ]
    )


def basic_force_matrix(chord_length: float) -> Array:
    """B: each column holds the six end forces, in the chord's axes, that go with one unit basic force.

    The basic forces are the force along the chord and the bending moments at the start and at the end.
    """
    L = chord_length
    return np.array(
        [
            [-1, 0, 0],
            [0, -1 / L, 1 / L],
            [0, -1, 0],
            [1, 0, 0],
            [0, 1 / L, -1 / L],
            [0, 0, 1],
        ]
    )


def shape_functions(at: float, length: float, shear: float = 0.0) -> Array:
    """The shape functions at the distance `at`, which are exact for an element with no load between its ends.

    The rows are u, v and φ of that section. Column j holds them for a unit displacement j of the ends.
    """
    x = at / length
    # The end moves across the element by 1: the deflection, and the rotation times the length.
    sway = (3 * x**2 - 2 * x**3 + shear * x) / (1 + shear)
    sway_rotation = 6 * (x - x**2) / (1 + shear)
    # A unit rotation of one end is the sum of two cases: both ends rotate by 1/2 the same way, and opposite ways.
    antisymmetric = length * (x - sway) / 2
    symmetric = length * (x - x**2) / 2

    u = [1 - x, 0, 0, x, 0, 0]
    v = [0, 1 - sway, antisymmetric + symmetric, 0, sway, antisymmetric - symmetric]
    phi = [0, -sway_rotation / length, 1 - x - sway_rotation / 2, 0, sway_rotation / length, x - sway_rotation / 2]
    return np.array([u, v, phi])


def fixed_end_forces(loads: Iterable[MemberLoad], length: float, direction: Point, shear: float) -> Array:
    """The fixed-end forces of forces and couples, in local axes: by reciprocity, minus their work on each shape."""
    cos, sin = direction
    terms = [np.zeros(6)]
    for load in loads:
        if isinstance(load, PointLoad):
            along = load.fx * cos + load.fy * sin
            across = load.fy * cos - load.fx * sin
            force = np.array([along, across, load.m])
            terms.append(-force @ shape_functions(load.at, length, shear))
        elif isinstance(load, DistributedLoad):
            for at, force in _equivalent_point_loads(load, cos, sin):
                terms.append(-force @ shape_functions(at, length, shear))
    term_sizes = np.abs(terms).sum(axis=0)
    return zero_if_noise(np.sum(terms, axis=0), tolerances.ROUNDING * term_sizes)


def total_couple(loads: Iterable[MemberLoad]) -> float:
    """The sum of the couples that act on a member."""
    return float(net_sum(load.m for load in loads if isinstance(load, PointLoad)))


def _equivalent_point_loads(load: DistributedLoad, cos: float, sin: float) -> list[tuple[float, Array]]:
    """Positions, and local forces (along, across, couple), that do the same work as the load on any shape function."""
    along, across = load.local(cos, sin)
    q_start = np.array([along[0], across[0], 0])
    q_end = np.array([along[1], across[1], 0])
    width = load.end - load.start
    # A linear load times a cubic shape is a quartic, for which three Gauss points are exact.
    points, weights = np.polynomial.legendre.leggauss(3)
    point_loads: list[tuple[float, Array]] = []
    for point, weight in zip(points, weights):
        share = (point + 1) / 2
        q = q_start + (q_end - q_start) * share
        point_loads.append((load.start + share * width, q * weight * width / 2))
    return point_loads


def free_end_displacements(loads: Iterable[MemberLoad], length: float) -> Array:
    """The six end displacements that temperature, misfit and dislocations give an element fixed only at its start."""
    u = v = phi = 0.0
    for load in loads:
        if isinstance(load, Temperature):
            u += load.strain * length
            v += load.curvature * length**2 / 2
            phi += load.curvature * length
        elif isinstance(load, Misfit):
            u += load.misfit
        elif isinstance(load, Dislocation):
            u += load.gap
            v += load.slip + load.kink * (length - load.at)
            phi += load.kink
    return np.array([0, 0, 0, u, v, phi])
