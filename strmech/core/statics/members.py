"""The formulas of one member, applied to all members at once; those of a curved one come from `CurvedMember`.

Every member is taken as a simply supported beam that carries its own loads and three *basic forces*:

    N        its mean axial force, positive in tension
    M1, M2   the bending moments at its start and its end, positive when sagging

They do work on three *basic deformations*: its elongation, and the rotations of its two ends from its chord, each
positive when the member sags.

The exact solver runs the same formulas on exact numbers. So they use only +, −, × and ÷ and whole constants: x / 2,
never 0.5 * x. The one exception, a slider that is oblique to its member, is treated apart in `strmech.exact`.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, DistributedLoad, Misfit, PointLoad, Temperature
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import END, M1, M2, START, Array, Layout, M, N, V
from strmech.core.statics.nullspace import echelon_basis, null_space

END_LOAD_SIGNS = np.array([(1, -1), (-1, 1)])
"""[end, (N, V)]: what a unit load, passed to that end along or across the member, adds to N or V there."""


# Equilibrium and flexibility


def equilibrium_blocks(layout: Layout) -> Array:
    """[member, end force, (N, M1, M2)]: what the nodes must exert on a member to hold a unit basic force.

    The six end forces are fx, fy and m at the start and then at the end, in global axes. The end moments come with
    the shear force V = (M2 − M1)/L.
    """
    cos, sin = layout.axis.T
    cos_by_L = cos / layout.length
    sin_by_L = sin / layout.length
    zero = np.zeros(len(cos), cos.dtype)
    one = zero + 1
    # fmt: off
    return _matrix_of_each_member([
        # N     M1         M2
        [-cos,  sin_by_L, -sin_by_L],  # fx at the start
        [-sin, -cos_by_L,  cos_by_L],  # fy
        [zero, -one,       zero],      # m
        [ cos, -sin_by_L,  sin_by_L],  # fx at the end
        [ sin,  cos_by_L, -cos_by_L],  # fy
        [zero,  zero,      one],       # m
    ])
    # fmt: on


def _matrix_of_each_member(rows: list[list[Array]]) -> Array:
    """[member, row, column], from one matrix whose entries are arrays over the members."""
    return np.array(rows).transpose(2, 0, 1).copy()


def flexibilities(layout: Layout) -> Array:
    """[member, basic deformation, (N, M1, M2)]: the deformations under a unit basic force.

        L/EA   0                 0
        0      L/3EI + 1/(GA L)  L/6EI − 1/(GA L)
        0      L/6EI − 1/(GA L)  L/3EI + 1/(GA L)

    A stiffness of None gives no flexibility. An elastic hinge of stiffness k adds 1/k to the rotation of its own end.
    """
    L = layout.length
    axial = L * flexibilities_of(layout.EA)
    bending = L * flexibilities_of(layout.EI) / 6
    shear = flexibilities_of(layout.GA) / L
    near_end = 2 * bending + shear
    far_end = bending - shear
    zero = np.zeros(len(L), L.dtype)
    matrices = _matrix_of_each_member(
        [
            [axial, zero, zero],
            [zero, near_end, far_end],
            [zero, far_end, near_end],
        ]
    )
    for i, member in layout.curved.items():
        matrices[i] = CurvedMember(member).flexibility()

    has_elastic_hinges = layout.elastic_hinges.count((None, None)) < len(L)
    if has_elastic_hinges:
        at_starts, at_ends = zip(*layout.elastic_hinges)
        matrices[:, M1, M1] += flexibilities_of(at_starts)
        matrices[:, M2, M2] += flexibilities_of(at_ends)
    return matrices


def flexibilities_of(stiffnesses: tuple[float | None, ...]) -> Array:
    """The flexibility 1/k for each stiffness k, and 0 for None, which means rigid."""
    return np.array([1 / k if k else 0.0 for k in stiffnesses])


# Releases


def release_patterns(layout: Layout) -> Array:
    """[member, (N, M1, M2), unknown]: the basic forces that a unit value of each of its three unknowns stands for.

    With no release this is the identity matrix. Each release takes an unknown away, and leaves a zero column.
    A shear release demands V = (M2 − M1)/L = 0, so one unknown is then both end moments at once.
    """
    released = layout.released
    carries_N = ~released[:, :, N].any(axis=1)
    carries_V = ~released[:, :, V].any(axis=1)
    carries_M1 = ~released[:, START, M]
    carries_M2 = ~released[:, END, M]
    constant_moment = ~carries_V & carries_M1 & carries_M2

    patterns = np.zeros((len(released), 3, 3))
    patterns[:, N, N] = carries_N
    patterns[:, M1, M1] = carries_V & carries_M1
    patterns[:, M2, M2] = carries_V & carries_M2
    patterns[constant_moment, M1:, M1] = 1
    for i in _members_with_oblique_sliders(layout):
        patterns[i] = _oblique_release_pattern(layout, i)
    return patterns


def basic_forces_from_releases(layout: Layout, passed: Array) -> Array:
    """[member, (N, M1, M2)]: the basic forces that make N and V zero where they are released.

    `passed[member, end, (along, across)]` is what the member's loads would pass to each end if it were simply
    supported. A released end cannot take that, so these basic forces carry it to the other end.
    """
    forces = np.zeros((len(layout.released), 3), passed.dtype)
    slides = layout.released[:, :, :M]
    if not slides.any():
        return forces

    to_cancel = np.where(slides, passed * END_LOAD_SIGNS, 0)
    axial, shear = -to_cancel.sum(axis=1).T
    forces[:, N] = axial
    # V = (M2 − M1)/L. The moment is put at the end, or at the start if the end is hinged.
    M2_less_M1 = shear * layout.length
    end_is_hinged = layout.released[:, END, M]
    forces[:, M1] = np.where(end_is_hinged, -M2_less_M1, 0)
    forces[:, M2] = np.where(end_is_hinged, 0, M2_less_M1)

    for i in _members_with_oblique_sliders(layout):
        coefficients, from_loads = _release_equations(layout, i, passed[i])
        L = layout.length[i]
        forces[i] = np.linalg.lstsq(coefficients, -from_loads, rcond=None)[0] * (1, L, L)
    return forces


def _members_with_oblique_sliders(layout: Layout) -> list[int]:
    """The members whose releases of N or V are not along and across their chords: curved, or in global axes."""
    if not layout.curved and not layout.global_ends.any():
        return []
    curved = [i for i in layout.curved if layout.released[i, :, :M].any()]
    in_global_axes = np.flatnonzero(layout.global_ends.any(axis=1)).tolist()
    return sorted({*curved, *in_global_axes})


def _release_equations(layout: Layout, i: int, passed: Array) -> tuple[Array, Array]:
    """One equation for each release of member i: `coefficients @ (N, M1/L, M2/L) + from_loads = 0`."""
    chord_direction = complex(*layout.axis[i])
    rows = []
    for end, sign in ((START, 1), (END, -1)):
        # The end force as the complex number N − iV, due to N, M1/L, M2/L and the loads in turn.
        in_chord_axes = np.array([1, 1j, -1j, sign * complex(*passed[end])])
        to_slider_axes = chord_direction / complex(*layout.guide[i, end])
        force = in_chord_axes * to_slider_axes
        moment = (0, 1, 0, 0) if end == START else (0, 0, 1, 0)
        rows += [force.real, -force.imag, moment]
    released_rows = np.array(rows)[layout.released[i].ravel()]
    return released_rows[:, :3], released_rows[:, 3]


def _oblique_release_pattern(layout: Layout, i: int) -> Array:
    """[(N, M1, M2), unknown]: the solutions of the release equations of the unloaded member i."""
    coefficients, _ = _release_equations(layout, i, passed=np.zeros((2, 2)))
    solutions, unknowns = echelon_basis(null_space(coefficients, tolerances.RANK).basis)
    # Rounding error left where a force is released would pass for a very stiff restraint.
    solutions = zero_if_noise(solutions, tolerances.RANK)
    L = layout.length[i]
    scales = np.array([1, L, L])
    pattern = np.zeros((3, 3))
    pattern[:, unknowns] = solutions * scales[:, None] / scales[unknowns]
    return pattern


# Loads on the simply supported member


class SpanLoad(NamedTuple):
    """A force, a couple or a linearly varying load, in its member's axes.

    `centre` is the distance to the middle of the loaded length, and `width` that length. `along` and `across` are
    the resultants ∫q dx, and each `_moment` is the first moment ∫q·(x − centre) dx. A concentrated couple is part
    of `across_moment`, and is also given by itself as `couple`.
    """

    centre: Any
    width: Any
    along: Any
    along_moment: Any
    across: Any
    across_moment: Any
    couple: Any


def as_span_load(load: DistributedLoad | PointLoad, cos: Any, sin: Any) -> SpanLoad:
    """The load resolved along and across a straight member of this direction."""
    if isinstance(load, PointLoad):
        along = load.fx * cos + load.fy * sin
        across = load.fy * cos - load.fx * sin
        return SpanLoad(load.at, 0.0, along, 0.0, across, across_moment=load.m, couple=load.m)

    # The intensity along the member runs from p1 to p2, and that across it from q1 to q2.
    (p1, p2), (q1, q2) = load.local(cos, sin)
    width = load.end - load.start
    half_width = width / 2
    square_by_12 = width * width / 12
    return SpanLoad(
        centre=load.start + half_width,
        width=width,
        along=(p1 + p2) * half_width,
        along_moment=(p2 - p1) * square_by_12,
        across=(q1 + q2) * half_width,
        across_moment=(q2 - q1) * square_by_12,
        couple=0.0,
    )


def on_simple_span(
    length: Any, bending_flexibility: Any, shear_flexibility: Any, load: Sequence[Any]
) -> tuple[Any, ...]:
    """Six effects of a `SpanLoad` on a simply supported member; the flexibilities are 1/EI and 1/GA.

    They are the forces passed along and across to the start, the same to the end, and the two end rotations.
    """
    centre, width, along, along_moment, across, across_moment, couple = load
    along_start, along_end = _lever_rule(length, centre, along, along_moment)
    across_start, across_end = _lever_rule(length, centre, across, across_moment)

    bending_start = _start_rotation_times_EI(length, centre, width, across, across_moment) * bending_flexibility
    # The end is the start of the member's mirror image.
    bending_end = _start_rotation_times_EI(length, length - centre, width, across, -across_moment) * bending_flexibility
    # Only a couple gives the shear diagram a net area, and so rotates the ends by shear strain.
    mean_shear_strain = couple / length * shear_flexibility
    rotation_start = bending_start - mean_shear_strain
    rotation_end = bending_end + mean_shear_strain
    return along_start, across_start, along_end, across_end, rotation_start, rotation_end


def _lever_rule(L: Any, centre: Any, resultant: Any, moment: Any) -> tuple[Any, Any]:
    """The parts that reach the start and the end, of a load with this resultant and first moment about `centre`."""
    moment_about_start = resultant * centre + moment
    at_end = moment_about_start / L
    at_start = resultant - at_end
    return at_start, at_end


def _start_rotation_times_EI(L: Any, x: Any, width: Any, resultant: Any, moment: Any) -> Any:
    """EI times the sagging rotation at the start of a simply supported beam, under a linear load centred at x.

    A unit force at x, along local y, gives −f(x)/6L, where f = x(L − x)(2L − x). So a load q gives −∫q f dx / 6L.
    As f is a cubic, four terms of its Taylor series about the middle of the load make the integral exact:

        ∫q f dx = f·resultant + f′·moment + (f″/2)·resultant·width²/12 + (f‴/6)·moment·3·width²/20

    Here f″ = 6(x − L) and f‴ = 6. A concentrated force or couple has no width, and needs only the first two terms.
    """
    f = x * (L - x) * (2 * L - x)
    f_slope = 2 * L**2 - 6 * L * x + 3 * x**2
    width_terms = width**2 * (resultant * (x - L) / 4 + moment * 3 / 20)
    integral = resultant * f + moment * f_slope + width_terms
    return -integral / (6 * L)


def imposed_deformation(load: Temperature | Misfit | Dislocation, length: Any) -> tuple[Any, Any, Any]:
    """The elongation and the two end rotations of a member that is heated, made too long, or cut and displaced."""
    if isinstance(load, Temperature):
        elongation = length * load.strain
        end_rotation = length * load.curvature / 2
        return elongation, end_rotation, end_rotation
    if isinstance(load, Misfit):
        return load.misfit, 0.0, 0.0
    # The parts on either side of the cut stay straight, and their rotations add up to the relative rotation there.
    rotation_end = (load.kink * load.at - load.slip) / length
    rotation_start = load.kink - rotation_end
    return load.gap, rotation_start, rotation_end
