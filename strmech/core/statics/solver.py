"""From a structure to its equations, and from their solution to reactions, end forces and displacements.

Start reading at `solve`. The formulas of a member are in `members`, and the equations are solved in `system`.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.rounding import zero_if_noise
from strmech.core.statics import members
from strmech.core.statics.degrees_of_freedom import DegreesOfFreedom
from strmech.core.statics.flat_arches import flat_arch_warning
from strmech.core.statics.kinematics import analyse
from strmech.core.statics.layout import (
    ACROSS,
    ALONG,
    END,
    M1,
    M2,
    ROTATION,
    START,
    Array,
    Layout,
    M,
    N,
    V,
    matrix_times,
    perpendicular,
    transpose_times,
)
from strmech.core.statics.loading import Loading
from strmech.core.statics.result import Result
from strmech.core.statics.rigid_members import solve_with_rigid_members
from strmech.core.statics.system import IncompatibleStrain, Solution, System
from strmech.core.text import noun_with_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure

_WORTH_NAMING = 1e-6
"""`CannotFit` names the members whose excess length is above this share of the largest."""

_DISPLACEMENT_ROUNDING = tolerances.ROUNDING / 100
"""Finer than for forces, since a true axial movement may be many orders of magnitude below a deflection."""

_WIDEST_DISPLACEMENT_RANGE = 1e7
"""Displacements are judged against at most this many times the movement of the stiffest part."""


class CannotFit(ModelError):
    """Inextensible members are forced to change length; `excess` is by how much each is too long."""

    def __init__(self, excess: dict[str, float]) -> None:
        largest = max(map(abs, excess.values()))
        names = [name for name, length in excess.items() if abs(length) > _WORTH_NAMING * largest]
        super().__init__(
            "The temperature change, lack of fit or support movement would change the length of "
            f"{noun_with_names('member', names)}, "
            "but a member with no EA is inextensible, so the force would be infinite. Give EA there, or under "
            "[defaults]."
        )
        self.excess = excess

    def __reduce__(self) -> tuple[type, tuple[dict[str, float]]]:
        """A copy or a pickle is rebuilt from `excess`, not from the message."""
        return type(self), (self.excess,)

    def _render_traceback_(self) -> list[str]:
        """A notebook shows it as it shows any other `ModelError`."""
        return [f"ModelError: {self}"]


def solve(structure: Structure) -> Result:
    """The linear static solution under all the structure's loads."""
    kinematics = analyse(structure)
    kinematics.require_rigid()
    layout = kinematics.layout
    unit = layout.unit
    loading = Loading(layout)
    dofs = DegreesOfFreedom(layout)

    # The basic forces (N, M1, M2) of each member are `known + patterns @ unknowns`.
    known = members.basic_forces_from_releases(layout, loading.passed)
    patterns = members.release_patterns(layout)
    blocks = members.equilibrium_blocks(layout)
    system = _build_system(loading, dofs, blocks, patterns, known)
    solved_system = system
    try:
        if None in layout.EI:
            (unknowns, free_displacements), solved_system = _solve_rigid(system, layout, dofs, blocks, patterns, known)
        else:
            unknowns, free_displacements = system.solve()
    except IncompatibleStrain as error:
        names = list(layout.member_index)
        raise CannotFit({names[i]: float(excess) for i, excess in zip(error.elements, error.excess)}) from None
    member_unknowns = unknowns[: len(layout.length)] * (1, unit, unit)
    basic = known + matrix_times(patterns, member_unknowns)

    largest_force = float(np.abs(basic / (1, unit, unit)).max())
    force_scale = max(largest_force, solved_system.force_scale)
    force_noise = tolerances.ROUNDING * force_scale * np.array([1, 1, unit])
    end_forces = zero_if_noise(member_end_forces(layout, basic, loading.passed), force_noise)

    # The supports give each node what its members need and its loads do not provide.
    unbalanced = needed_at_nodes(loading, blocks, basic) - loading.nodal
    reactions = zero_if_noise(dofs.reactions(unbalanced), force_noise)

    displacements = dofs.displacements(free_displacements, loading.ground, reactions)
    displacements = zero_if_noise(displacements, _displacement_noise(displacements, system, unit))

    warning = kinematics.warning
    if not warning and kinematics.redundants and system.inextensible.any():
        warning = flat_arch_warning(layout, solved_system, unknowns)
    return Result(structure, kinematics, reactions, displacements, end_forces, force_scale, warning)


def _solve_rigid(
    system: System, layout: Layout, dofs: DegreesOfFreedom, blocks: Array, patterns: Array, known: Array
) -> tuple[Solution, System]:
    """The solution when some members are rigid, and the system that it came from."""
    structure = layout.structure
    rigid = {name: member for name, member in structure.members.items() if member.EI is None}

    def with_common_EI(EI: float) -> System:
        elastic = {name: member._replace(EI=EI) for name, member in rigid.items()}
        elastic_layout = Layout(replace(structure, members={**structure.members, **elastic}))
        return _build_system(Loading(elastic_layout), dofs, blocks, patterns, known)

    longest = max(member.length for member in rigid.values())
    return solve_with_rigid_members(system, with_common_EI, longest)


def _displacement_noise(displacements: Array, system: System, unit: float) -> Array:
    """The size of the rounding error in ux, uy and rz."""
    as_lengths = np.abs(displacements * (1, 1, unit))
    largest = float(np.fmax.reduce(as_lengths, axis=None))  # `fmax` skips the nan of a node with no rotation
    # Even where nothing moves, the rounding error of the forces acts on the most flexible part.
    scale = max(largest, system.largest_load * system.greatest_flexibility)
    # With a very flexible and a very stiff part, rounding error in the first may exceed true movement in the second.
    of_stiffest_part = system.largest_load * system.least_flexibility
    scale = min(scale, _WIDEST_DISPLACEMENT_RANGE * of_stiffest_part)
    scale = max(scale, system.largest_imposed)
    return _DISPLACEMENT_ROUNDING * scale * np.array([1, 1, 1 / unit])


class _Elements(NamedTuple):
    """Members or springs as the arrays of a `System`, in global axes; `nodes` is [element, end]."""

    nodes: Array
    equilibrium: Array
    flexibility: Array
    deformation: Array
    active: Array
    length: Array


def _build_system(loading: Loading, dofs: DegreesOfFreedom, blocks: Array, patterns: Array, known: Array) -> System:
    """The equations, with the members and then the springs as elements.

    Couples are divided by `layout.unit` and rotations multiplied by it, so the choice of units costs no accuracy.
    """
    layout = loading.layout
    to_forces = np.array([1, 1, 1 / layout.unit])
    ground = loading.ground / to_forces
    elements = _member_elements(loading, blocks, patterns, known)
    if dofs.springs:
        springs = _spring_elements(dofs, ground)
        elements = _Elements(*(np.concatenate(pair) for pair in zip(elements, springs)))

    equation_numbers = dofs.equation_numbers[elements.nodes].reshape(-1, 6)
    # The second end of a spring is on the ground.
    equation_numbers[len(layout.length) :, 3:] = dofs.count
    _resolve_along_node_axes(elements, dofs)

    deformation = elements.deformation
    if loading.largest_imposed:
        # The known displacements in Aᵀ u = F s + e go over to the right-hand side.
        settlements = dofs.restrained_part(ground)[elements.nodes].reshape(-1, 6)
        deformation = deformation - transpose_times(elements.equilibrium, settlements)

    equivalent_loads = loading.nodal - needed_at_nodes(loading, blocks, known)
    loads = dofs.to_node_axes(equivalent_loads) * to_forces
    return System(
        equilibrium=elements.equilibrium,
        equation_numbers=equation_numbers,
        flexibility=elements.flexibility,
        active=elements.active,
        length=elements.length,
        loads=loads[dofs.free],
        deformation=deformation,
        largest_load=loading.largest_load,
        largest_imposed=loading.largest_imposed,
        rank_tolerance=layout.rank_tolerance,
    )


def _member_elements(loading: Loading, blocks: Array, patterns: Array, known: Array) -> _Elements:
    """With the basic forces `known + T s`, a member's A, F and e become A T, Tᵀ F T and Tᵀ (e + F known)."""
    layout = loading.layout
    unit = layout.unit
    T = patterns * (1, unit, unit)
    F = members.flexibilities(layout)
    rows_to_forces = np.array([1, 1, 1 / unit, 1, 1, 1 / unit])[:, None]
    known_deformation = loading.deformation + matrix_times(F, known)
    flexibility = T.transpose(0, 2, 1) @ F @ T
    if None in layout.EI:
        # Under a constant moment the shear terms of a rigid member cancel, and must leave a true zero.
        size_of_terms = np.abs(T).transpose(0, 2, 1) @ np.abs(F) @ np.abs(T)
        flexibility = zero_if_noise(flexibility, tolerances.ROUNDING * size_of_terms)
    return _Elements(
        nodes=layout.ends,
        equilibrium=blocks @ T * rows_to_forces,
        flexibility=flexibility,
        deformation=transpose_times(T, known_deformation),
        active=np.any(patterns, axis=1),
        length=layout.length,
    )


def _spring_elements(dofs: DegreesOfFreedom, ground: Array) -> _Elements:
    """A spring has one force, in the place of N, with the flexibility 1/k. It acts on its node through its start."""
    count = len(dofs.springs)
    unit = dofs.layout.unit
    springs = _Elements(
        nodes=np.zeros((count, 2), int),
        equilibrium=np.zeros((count, 6, 3)),
        flexibility=np.zeros((count, 3, 3)),
        deformation=np.zeros((count, 3)),
        active=np.zeros((count, 3), bool),
        length=np.full(count, unit),
    )
    for i, (node, spring) in enumerate(dofs.springs):
        assert spring.stiffness is not None
        scale = unit**2 if spring.kind == "m" else 1
        springs.nodes[i] = node
        springs.equilibrium[i, :3, N] = spring.direction
        springs.flexibility[i, N, N] = scale / spring.stiffness
        springs.deformation[i, N] = ground[node] @ spring.direction
        springs.active[i, N] = True
    return springs


def _resolve_along_node_axes(elements: _Elements, dofs: DegreesOfFreedom) -> None:
    """Rotate, in place, the three rows of A of every end that stands on an inclined roller."""
    if not dofs.inclined_axes:
        return
    on_inclined_roller = np.isin(elements.nodes, list(dofs.inclined_axes))
    for i, end in np.argwhere(on_inclined_roller):
        axes = dofs.inclined_axes[elements.nodes[i, end]]
        rows = slice(3 * end, 3 * end + 3)
        elements.equilibrium[i, rows] = axes.T @ elements.equilibrium[i, rows]


def needed_at_nodes(loading: Loading, blocks: Array, basic: Array) -> Array:
    """[node, (fx, fy, m)]: what each node must exert on its members, to hold their basic forces and their loads.

    `blocks` comes from `members.equilibrium_blocks`, and `basic` is [member, (N, M1, M2)].
    """
    layout = loading.layout
    local_x = layout.axis[:, None]
    local_y = perpendicular(local_x)
    passed = loading.passed[:, :, ALONG, None] * local_x + loading.passed[:, :, ACROSS, None] * local_y

    at_ends = matrix_times(blocks, basic).reshape(-1, 2, 3)  # [member, end, (fx, fy, m)]
    at_ends[:, :, :ROTATION] -= passed

    # `bincount` adds up the values that have the same number, here 3·node + component.
    numbers = 3 * layout.ends[:, :, None] + np.arange(3)
    sums = np.bincount(numbers.ravel(), weights=at_ends.ravel(), minlength=3 * len(layout.xy))
    return sums.reshape(-1, 3)


def member_end_forces(layout: Layout, basic: Array, passed: Array) -> Array:
    """[member, end, (N, V, M)] between the node and the member: outside any load that stands at its very end.

    They are those of the basic forces `basic[member, (N, M1, M2)]`, plus those of the simply supported member, whose
    loads pass `passed[member, end, (along, across)]` to its ends. The exact solver uses this formula too,
    and may give several rows of `basic` and `passed` for a layout of one member.
    """
    shear_from_moments = (basic[:, M2] - basic[:, M1]) / layout.length
    from_loads = passed * members.END_LOAD_SIGNS
    forces = np.empty((len(basic), 2, 3), basic.dtype)
    forces[:, :, N] = basic[:, N, None] + from_loads[:, :, N]
    forces[:, :, V] = shear_from_moments[:, None] + from_loads[:, :, V]
    forces[:, START, M] = basic[:, M1]
    forces[:, END, M] = basic[:, M2]

    # So far N and V are along and across the chord. On a curved member they must follow the tangent at each end.
    for i in layout.curved:
        in_chord_axes = forces[i, :, N] - 1j * forces[i, :, V]
        tangents = layout.tangent[i] @ (1, 1j)
        in_tangent_axes = in_chord_axes * complex(*layout.axis[i]) / tangents
        forces[i, :, N] = in_tangent_axes.real
        forces[i, :, V] = -in_tangent_axes.imag

    # A released force is exactly zero. But a slider in global axes releases fx or fy, which is neither N nor V.
    is_zero = layout.released.copy()
    is_zero[layout.global_ends, :M] = False
    return np.where(is_zero, 0, forces)
