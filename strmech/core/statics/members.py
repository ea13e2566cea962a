"""The formulas of one member, over arrays of members; those of a curved one come from `CurvedMember`.

A member's basic forces are its mean axial force N and its end moments M1 and M2. Its basic deformations, on which
they do work, are its elongation and the two end rotations of a simply supported span, positive when it sags.
These formulas use arithmetic alone, and so serve floats and exact numbers alike.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, DistributedLoad, Misfit, PointLoad, Temperature
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import Array, Layout, M, N, V
from strmech.core.statics.nullspace import echelon, null_space


def equilibrium_blocks(layout: Layout) -> Array:
    """[member, (fx, fy, m) at the start then at the end, basic force]: what each basic force needs from the nodes."""
    cos, sin = layout.axis.T
    blocks = np.zeros((len(cos), 6, 3), cos.dtype)
    blocks[:, 3, 0], blocks[:, 4, 0] = cos, sin
    blocks[:, 3, 2], blocks[:, 4, 2] = sin / layout.length, -cos / layout.length
    blocks[:, 3:5, 1] = -blocks[:, 3:5, 2]
    blocks[:, 0:2] = -blocks[:, 3:5]
    blocks[:, 2, 1], blocks[:, 5, 2] = -1, 1
    return blocks


def flexibilities(layout: Layout) -> Array:
    """[member, basic deformation, basic force]. A missing EA or GA is zero flexibility."""
    length = layout.length
    bending = length / (6 * np.array(layout.EI))
    shear = inverse(layout.GA) / length
    matrices = np.zeros((len(length), 3, 3), length.dtype)
    matrices[:, 0, 0] = length * inverse(layout.EA)
    matrices[:, 1, 1] = matrices[:, 2, 2] = 2 * bending + shear
    matrices[:, 1, 2] = matrices[:, 2, 1] = bending - shear
    for i, member in layout.curved.items():
        matrices[i] = CurvedMember(member).flexibility()
    if layout.elastic_hinges.count((None, None)) < len(length):
        for end, stiffnesses in enumerate(zip(*layout.elastic_hinges), 1):
            matrices[:, end, end] += inverse(stiffnesses)
    return matrices


def inverse(stiffnesses: tuple[float | None, ...]) -> Array:
    """Flexibilities, with None as rigid."""
    return np.array([1 / k if k else 0.0 for k in stiffnesses])


def release_patterns(layout: Layout) -> Array:
    """[member, basic force, unknown]: the basic forces that the releases allow. A lost unknown is a zero column.

    A shear release leaves one unknown that is both end moments at once.
    """
    released = layout.released
    slides, hinge_1, hinge_2 = released[:, :, V].any(axis=1), released[:, 0, M], released[:, 1, M]
    patterns = np.zeros((len(released), 3, 3))
    patterns[:, 0, 0] = ~released[:, :, N].any(axis=1)
    patterns[:, 1, 1] = ~hinge_1 & ~(slides & hinge_2)
    patterns[:, 2, 1] = slides & ~hinge_1 & ~hinge_2
    patterns[:, 2, 2] = ~hinge_2 & ~slides
    for i in _sliding_askew(layout):
        scales = np.array([1, layout.length[i], layout.length[i]])
        basis, pivots = echelon(null_space(_released_forces(layout, i, np.zeros((2, 2)))[:, :3], tolerances.RANK).basis)
        # Rounding error left where a force is released would pass for a very stiff link.
        basis[np.abs(basis) < tolerances.RANK] = 0
        patterns[i] = 0
        patterns[i][:, pivots] = basis * scales[:, None] / scales[pivots]
    return patterns


def _sliding_askew(layout: Layout) -> list[int]:
    """The members whose sliders are not along and across their chords."""
    if not layout.curved and not layout.global_ends.any():
        return []
    curved = [i for i in layout.curved if layout.released[i, :, :M].any()]
    return sorted({*curved, *np.flatnonzero(layout.global_ends.any(axis=1)).tolist()})


def _released_forces(layout: Layout, i: int, passed: Array) -> Array:
    """The released forces of a member, as rows that multiply (H, M1/L, M2/L, 1)."""
    rows = []
    for end, sign in enumerate((1, -1)):
        turn = complex(*layout.axis[i]) / complex(*layout.guide[i, end])
        force = np.array([1, 1j, -1j, sign * complex(*passed[end])]) * turn
        rows += [force.real, -force.imag, np.eye(4)[1 + end]]
    return np.array(rows)[layout.released[i].ravel()]


def forced_by_releases(layout: Layout, passed: Array) -> Array:
    """The basic forces that keep N and V zero at their releases, given the loads `passed[member, end, force]`."""
    released = layout.released
    forces = np.zeros((len(released), 3), passed.dtype)
    if not released[:, :, :M].any():
        return forces
    needed = (released[:, :, :M] * passed * ((-1, 1), (1, -1))).sum(axis=1)
    difference = needed[:, V] * layout.length
    forces[:, 0] = needed[:, N]
    forces[:, 1] = -difference * released[:, 1, M]
    forces[:, 2] = difference * ~released[:, 1, M]
    for i in _sliding_askew(layout):
        rows = _released_forces(layout, i, passed[i])
        forces[i] = np.linalg.lstsq(rows[:, :3], -rows[:, 3], rcond=None)[0] * (1, layout.length[i], layout.length[i])
    return forces


def as_span_load(load: DistributedLoad | PointLoad, cos: Any, sin: Any) -> tuple[Any, ...]:
    """A load's centre and width; its total and first moment along the member, then across it; and its couple."""
    if isinstance(load, PointLoad):
        return load.at, 0.0, load.fx * cos + load.fy * sin, 0.0, load.fy * cos - load.fx * sin, load.m, load.m
    (t0, t1), (n0, n1) = load.local(cos, sin)
    width = load.end - load.start
    half, twelfth = width / 2, width * width / 12
    return load.start + half, width, (t0 + t1) * half, (t1 - t0) * twelfth, (n0 + n1) * half, (n1 - n0) * twelfth, 0.0


def on_simple_span(length: Any, EI: Any, shear_flexibility: Any, load: Sequence[Any]) -> tuple[Any, ...]:
    """What a load from `as_span_load` passes along and across to the start, then to the end; and the end rotations."""
    centre, width, along, along_moment, across, moment, couple = load
    pulls, shears = lever_rule(length, centre, along, along_moment), lever_rule(length, centre, across, moment)
    shear = couple / length * shear_flexibility
    at_start = start_rotation(length, centre, width, across, moment) / EI - shear
    at_end = start_rotation(length, length - centre, width, across, -moment) / EI + shear
    return pulls[0], shears[0], pulls[1], shears[1], at_start, at_end


def imposed_deformation(load: Temperature | Misfit | Dislocation, length: Any) -> tuple[Any, Any, Any]:
    """The basic deformations of a member that is heated, made too long, or forced open."""
    if isinstance(load, Temperature):
        return length * load.strain, length * load.curvature / 2, length * load.curvature / 2
    if isinstance(load, Misfit):
        return load.misfit, 0.0, 0.0
    at_end = (load.kink * load.at - load.slip) / length
    return load.gap, load.kink - at_end, at_end


def lever_rule(length: Any, centre: Any, total: Any, moment: Any) -> tuple[Any, Any]:
    """The shares that reach the start and the end, of a load with this total and this first moment about `centre`."""
    at_end = (total * centre + moment) / length
    return total - at_end, at_end


def start_rotation(length: Any, centre: Any, width: Any, total: Any, moment: Any) -> Any:
    """EI times the sagging rotation at the start of a simple span, under a transverse load that varies linearly.

    A unit force at x gives −x(L − x)(2L − x)/6L. That is a cubic, so its Taylor series about the middle of the
    load, taken against the load's moments about that point, is exact. A force or a couple has no width.
    """
    x = centre
    value = x * (length - x) * (2 * length - x)
    slope = 2 * length**2 - 6 * length * x + 3 * x**2
    spread = width**2 * (total * (x - length) / 4 + moment * 3 / 20)
    return -(total * value + moment * slope + spread) / (6 * length)
