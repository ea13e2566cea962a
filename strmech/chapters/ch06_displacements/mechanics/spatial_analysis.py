"""A cantilever bent in space: its forces by the method of sections, and its displacements by transfer matrices."""

import math

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.spatial import NO_LOAD, STIFFNESSES, BentCantilever
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.layout import Array

FORCES = ("Vx", "Vy", "N", "Mx", "My", "T")
"""The internal forces at a section, in the order of their `STIFFNESSES`."""

DISPLACEMENTS = ("ux", "uy", "uz", "rx", "ry", "rz")

_REQUIRED_STIFFNESSES = ("EIx", "EIy", "GJ")

# The state vector of a section holds four vectors in global axes, and then a 1 that multiplies the loads.
_TRANSLATION = slice(0, 3)
_ROTATION = slice(3, 6)
_FORCE = slice(6, 9)
_MOMENT = slice(9, 12)
_ONE = 12
_STATE_SIZE = 13
_TRANSLATION_AND_ROTATION = slice(0, 6)
_FORCE_AND_MOMENT = slice(6, 12)


def length_of(bar: BentCantilever, name: str) -> float:
    """The length of a piece."""
    piece = bar.pieces[name]
    return math.dist(bar.nodes[piece.start], bar.nodes[piece.end])


def axes_of(bar: BentCantilever, name: str) -> Array:
    """The local axes x, y, z of a piece, as rows of unit vectors.

    z runs along the piece. Before any roll, y is as near to up as can be, or is the global y in a vertical piece.
    """
    piece = bar.pieces[name]
    z = np.subtract(bar.nodes[piece.end], bar.nodes[piece.start]) / length_of(bar, name)
    is_vertical = math.hypot(z[0], z[1]) <= tolerances.SAME_POINT
    towards_y = (0, 1, 0) if is_vertical else (0, 0, 1)
    x = np.cross(towards_y, z)
    x /= np.linalg.norm(x)
    roll = math.radians(piece.section.get("roll", 0))
    x = x * math.cos(roll) + np.cross(z, x) * math.sin(roll)
    y = np.cross(z, x)
    return np.array([x, y, z])


def flexibilities(bar: BentCantilever, name: str) -> Array:
    """One over each of a piece's `STIFFNESSES`; zero for an axial or shear strain that is neglected."""
    section = bar.pieces[name].section
    for key in _REQUIRED_STIFFNESSES:
        if key not in section:
            raise ModelError(
                f'Segment {name} has no {key}. Give it to all the segments, or by .section("{name}", {key}=…).'
            )
    return np.array([1 / section.get(key, math.inf) for key in STIFFNESSES])


def section_forces(bar: BentCantilever, name: str, share: float) -> Array:
    """`FORCES` at this share of a piece's length: the resultant of the loads beyond the section, in its own axes."""
    forces, moments = _loads_beyond(bar, name, share)
    in_global_axes = np.array([forces.sum(axis=0), moments.sum(axis=0)])
    force, moment = in_global_axes @ axes_of(bar, name).T

    force_scale = np.abs(forces).max()
    # A force through the section has no moment, but its lever arm still has rounding error.
    moment_scale = np.abs(moments).max() + force_scale * length_of(bar, name)
    force = zero_if_noise(force, tolerances.SOLVED * force_scale)
    moment = zero_if_noise(moment, tolerances.SOLVED * moment_scale)
    return np.concatenate([force, moment])


def _loads_beyond(bar: BentCantilever, name: str, share: float) -> tuple[Array, Array]:
    """The loads between a section and the free end, a row for each: their forces, and their moments about it."""
    cut_start = np.array(bar.nodes[bar.pieces[name].start])
    cut_end = np.array(bar.nodes[bar.pieces[name].end])
    section_point = cut_start + (cut_end - cut_start) * share

    names = list(bar.pieces)
    forces = []
    moments = []
    start = section_point
    for outer_name in names[names.index(name) :]:
        piece = bar.pieces[outer_name]
        end = np.array(bar.nodes[piece.end])

        node_force, node_couple = np.reshape(bar.loads.get(piece.end, NO_LOAD), (2, 3))
        forces.append(node_force)
        moments.append(np.cross(end - section_point, node_force) + node_couple)

        resultant = np.multiply(piece.q, np.linalg.norm(end - start))
        middle = (start + end) / 2
        forces.append(resultant)
        moments.append(np.cross(middle - section_point, resultant))
        start = end
    return np.array(forces), np.array(moments)


def _transfer_matrix(bar: BentCantilever, name: str) -> Array:
    """The matrix that takes the state (u, θ, F, M, 1) from the start of a piece to just past its end node.

    With t along the piece, the equations of a rod are u′ = θ × t + γ, θ′ = κ, F′ = −q and M′ = F × t. The strains γ
    and the curvatures κ are F and M times the flexibilities. Together: state′ = A·state, so the matrix is exp(A·l).
    """
    piece = bar.pieces[name]
    axes = axes_of(bar, name)
    tangent = axes[2]
    cross_tangent = np.cross(np.eye(3), tangent).T  # cross_tangent @ v is v × t
    force_flexibilities, moment_flexibilities = flexibilities(bar, name).reshape(2, 3)

    A = np.zeros((_STATE_SIZE, _STATE_SIZE))
    A[_TRANSLATION, _ROTATION] = cross_tangent
    A[_TRANSLATION, _FORCE] = axes.T @ np.diag(force_flexibilities) @ axes
    A[_ROTATION, _MOMENT] = axes.T @ np.diag(moment_flexibilities) @ axes
    A[_FORCE, _ONE] = np.negative(piece.q)
    A[_MOMENT, _FORCE] = cross_tangent

    # Four integrations lead from the load to the translation, so A⁵ = 0 and the exponential series ends.
    exponent = A * length_of(bar, name)
    series = [np.linalg.matrix_power(exponent, power) / math.factorial(power) for power in range(5)]
    transfer: Array = np.sum(series, axis=0)
    # Past the end node, its load is no longer among the loads beyond the section.
    transfer[_FORCE_AND_MOMENT, _ONE] -= bar.loads.get(piece.end, NO_LOAD)
    return transfer


def node_displacements(bar: BentCantilever) -> dict[str, Array]:
    """`DISPLACEMENTS` of every node. No virtual system and no section is used, so this checks the unit-load method."""
    from_support = [np.eye(_STATE_SIZE)]
    for name in bar.pieces:
        from_support.append(_transfer_matrix(bar, name) @ from_support[-1])

    # The support does not move. Its force and moment are those that leave none past the free end.
    to_free_end = from_support[-1]
    coefficients = to_free_end[_FORCE_AND_MOMENT, _FORCE_AND_MOMENT]
    load_terms = to_free_end[_FORCE_AND_MOMENT, _ONE]
    support_state = np.zeros(_STATE_SIZE)
    support_state[_FORCE_AND_MOMENT] = np.linalg.solve(coefficients, -load_terms)
    support_state[_ONE] = 1

    displacements = {}
    for node, transfer in zip(bar.nodes, from_support):
        state = transfer @ support_state
        displacements[node] = state[_TRANSLATION_AND_ROTATION]
    return displacements
