"""The compatibility equations δ·X + Δ = c of a primary structure, and their solution.

Every coefficient is a virtual work: the forces of one state, times the deformations of another state. Both are
listed in one order: the three basic forces of each member (its mean N and two end moments), then the support links.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.primary import LinkForces, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.rigid_limit import (
    RigidLimit,
    rigid_members,
    straining_forces,
    with_common_EI,
)
from strmech.core import tolerances
from strmech.core.rounding import zero_if_noise
from strmech.core.statics import members
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.loading import Loading
from strmech.core.statics.nullspace import echelon_basis


@dataclass(frozen=True, eq=False)
class CompatibilityEquations:
    """`delta[i, k]` is the displacement along X_i under X_k = 1, and `load_terms[i]` that under the loads.

    `imposed_terms` is that from temperature, misfit and the movement of the supports that are kept. `movements` is the
    real movement of each released support link.

    A row of `idle` is a combination of redundants that strains nothing, since it acts in inextensible members alone.
    For each, the equation numbered in `idle_pivots` says nothing new. The row of `axial` takes its place: the
    coefficients of Σ n·N·l = 0, and last its load term. `rigid_limits` does the same for the combinations that bend
    only rigid members.
    """

    primary: PrimarySystem
    delta: Array
    load_terms: Array
    imposed_terms: Array
    movements: Array
    idle: Array
    idle_pivots: tuple[int, ...]
    axial: Array
    rigid_limits: tuple[RigidLimit, ...] = ()

    @cached_property
    def X(self) -> Array:
        """The redundant forces."""
        if not self.primary.redundants:
            return np.zeros(0)
        equations = np.column_stack([self.delta, initial_gaps(self)])
        equations[list(self.idle_pivots)] = self.axial
        for limit in self.rigid_limits:
            equations[limit.pivot] = limit.equation

        # Unknowns and equations are brought to one size, so that the model's units do not affect the accuracy.
        sizes = self.primary.sizes
        coefficients = equations[:, :-1] * sizes
        row_sizes = np.abs(coefficients).max(axis=1)
        scaled_X = np.linalg.solve(coefficients / row_sizes[:, None], -equations[:, -1] / row_sizes)

        largest_force = max(np.abs(scaled_X).max(), self.primary.loaded.result.force_scale)
        return zero_if_noise(scaled_X, tolerances.SOLVED * largest_force) * sizes

    @cached_property
    def final(self) -> LinkForces:
        """The forces in the real structure."""
        return self.primary.combined(self.X)

    def __repr__(self) -> str:
        names = ", ".join(map(str, self.primary.redundants))
        return f"<Compatibility equations for {names or 'no redundant'}>"


def initial_gaps(equations: CompatibilityEquations) -> Array:
    """The gap at each release while every X is zero, from all causes, so that δ·X + gaps = 0."""
    terms = np.array([equations.load_terms, equations.imposed_terms, -equations.movements])
    if terms.dtype == object:
        return terms.sum(axis=0)  # exact numbers have no rounding error
    return zero_if_noise(terms.sum(axis=0), tolerances.SOLVED * np.abs(terms).sum(axis=0))


def replaced_equations(equations: CompatibilityEquations) -> list[int]:
    """The equations that say nothing new, because of inextensible or rigid members."""
    return [*equations.idle_pivots, *(limit.pivot for limit in equations.rigid_limits)]


def compatibility_equations(
    primary: PrimarySystem,
    axial_weights: Mapping[str, float] | None = None,
    EI_shares: Mapping[str, float] | None = None,
) -> CompatibilityEquations:
    """The equations of a primary structure, with the unit-load integrals of all pairs of states found at once.

    Where only axial strain can decide, the inextensible members are taken to have one very large EA. `axial_weights`
    multiplies that flexibility 1/EA for the members that it names. Likewise the rigid members have one very large
    EI, and those named in `EI_shares` have that share of it.
    """
    units = _UnitStates(primary)
    elastic = members.flexibilities(primary.links.layout)
    imposed, movements = _imposed_deformations(primary)
    idle, idle_pivots = _unstrained_combinations(units, rigid_bends=True)
    return CompatibilityEquations(
        primary=primary,
        delta=_net_product(units.forces, units.deformations(elastic)),
        load_terms=_net_product(units.forces, units.load_deformations(elastic, primary.loaded.loading)),
        imposed_terms=_net_product(units.forces, imposed),
        movements=movements,
        idle=idle,
        idle_pivots=idle_pivots,
        axial=_axial_equations(units, idle, axial_weights or {}),
        rigid_limits=_rigid_limits(units, idle_pivots, EI_shares),
    )


class _UnitStates:
    """The forces of all the unit states as arrays, and the flexibilities of the springs they act on."""

    def __init__(self, primary: PrimarySystem) -> None:
        self.primary = primary
        links = primary.links
        count = len(primary.redundants)
        link_forces = np.array([unit.values for unit in primary.units]).reshape(count, len(links.scales))
        largest = np.abs(link_forces).max(axis=1, keepdims=True)
        link_forces = zero_if_noise(link_forces, tolerances.SOLVED * largest)

        self.basic = links.to_basic @ link_forces.T
        """[member, basic force, unit state]."""
        self.in_supports = (link_forces * links.scales)[:, links.first_support :]
        """[unit state, support link]."""
        self.forces = np.hstack([np.concatenate(self.basic).T, self.in_supports])
        """[unit state, force]."""

        stiffnesses = tuple(link.stiffness for _, link in links.layout.support_links)
        self.support_flexibility = members.flexibilities_of(stiffnesses)
        """1/k for each support link, and zero for a rigid one."""

    def deformations(self, member_flexibility: Array) -> Array:
        """[deformation, unit state], given the flexibility as [member, basic deformation, basic force]."""
        of_members = np.concatenate(_net_product(member_flexibility, self.basic))
        of_springs = (self.in_supports * self.support_flexibility).T
        return np.vstack([of_members, of_springs])

    def load_deformations(self, member_flexibility: Array, loading: Loading) -> Array:
        """The deformations of the load state: from each member's basic forces, and from the loads along it."""
        loaded = self.primary.loaded
        length = self.primary.links.layout.unit
        noise = tolerances.SOLVED * loaded.result.force_scale * np.array([1, length, length])
        basic_forces = zero_if_noise(loaded.basic, noise)
        from_basic_forces = _net_product(member_flexibility, basic_forces[:, :, None])[:, :, 0]
        from_member_loads = loading.deformation
        size_of_terms = np.abs(from_basic_forces) + np.abs(from_member_loads)
        of_members = zero_if_noise(from_basic_forces + from_member_loads, tolerances.SOLVED * size_of_terms)
        of_springs = loaded.in_supports * self.support_flexibility
        return np.concatenate([of_members.ravel(), of_springs])


def _net_product(first: Array, second: Array) -> Array:
    """The matrix product, with a sum that cancels to rounding error given as 0."""
    size_of_terms = np.abs(first) @ np.abs(second)
    return zero_if_noise(first @ second, tolerances.SOLVED * size_of_terms)


def _imposed_deformations(primary: PrimarySystem) -> tuple[Array, Array]:
    """The deformations from temperature, misfit and the movement of supports kept; and the movement c along each X."""
    links = primary.links
    all_loads = Loading(links.layout)
    of_members = all_loads.deformation - primary.loaded.loading.deformation
    ground = np.array([all_loads.ground[node] @ link.direction for node, link in links.layout.support_links])

    # A support that is kept and moves by c gives the term −r·c. A released one has c on the right of its equation.
    of_supports = -ground
    movements = np.zeros(len(primary.redundants))
    for i, redundant in enumerate(primary.redundants):
        if redundant.at is None:
            index = links.support_index(redundant)
            movements[i] = ground[index]
            of_supports[index] = 0.0
    return np.concatenate([of_members.ravel(), of_supports]), movements


def _unstrained_combinations(
    units: _UnitStates, *, rigid_bends: bool, without: Sequence[int] = ()
) -> tuple[Array, tuple[int, ...]]:
    """The combinations of redundants with no force in anything elastic, one to a row; and the pivot of each.

    The pivot is a redundant that is 1 in that combination and 0 in the others. The redundants `without` take no part.
    With `rigid_bends`, rigid members count as elastic in bending.
    """
    links = units.primary.links
    sizes = units.primary.sizes
    # Couples are divided by a length, so that one tolerance serves for all the forces.
    length = links.layout.unit
    basic_scales = np.array([1, length, length])
    rows = []
    for member, basic_forces in zip(links.structure.members.values(), units.basic):
        scaled_forces = basic_forces / basic_scales[:, None] * sizes
        rows += [np.array(mix) @ scaled_forces for mix in straining_forces(member, rigid_bends=rigid_bends)]
    in_supports = units.in_supports / links.scales[links.first_support :] * sizes[:, None]
    rows += list(in_supports.T[units.support_flexibility > 0])
    rows += [np.eye(len(sizes))[i] for i in without]
    elastic_forces = np.array(rows).reshape(len(rows), len(sizes))

    # The combinations sought are the null space of that matrix.
    fewer_forces_than_redundants = len(elastic_forces) < len(sizes)
    _, singular_values, directions = np.linalg.svd(elastic_forces, full_matrices=fewer_forces_than_redundants)
    rank = int((singular_values > tolerances.CHAINED).sum())
    null_space = directions[rank:].T
    if not null_space.size:
        return np.zeros((0, len(sizes))), ()
    scaled_combinations, pivots = echelon_basis(null_space)
    scaled_combinations = zero_if_noise(scaled_combinations, tolerances.RANK)
    combinations = scaled_combinations * sizes[:, None] / sizes[pivots]
    return combinations.T, tuple(map(int, pivots))


def _rigid_limits(
    units: _UnitStates, idle_pivots: Sequence[int], EI_shares: Mapping[str, float] | None
) -> tuple[RigidLimit, ...]:
    """Σ∫ m·M ds over the rigid members, for each combination that bends them and strains nothing."""
    primary = units.primary
    if not rigid_members(primary.structure):
        return ()
    # Leaving out the pivots of the purely axial combinations leaves those that bend something.
    combinations, pivots = _unstrained_combinations(units, rigid_bends=False, without=idle_pivots)
    if not pivots:
        return ()
    under_forces = replace(primary.structure, loads=primary.loaded.result.structure.loads)
    layout = Layout(with_common_EI(under_forces, shares=EI_shares))
    flexibility = members.flexibilities(layout)
    deformations = np.column_stack(
        [units.deformations(flexibility), units.load_deformations(flexibility, Loading(layout))]
    )
    # These combinations put no force in any spring, so only the members' forces do work.
    member_forces = 3 * len(units.basic)
    m = _net_product(combinations, units.forces[:, :member_forces])
    equations = _net_product(m, deformations[:member_forces])
    return tuple(map(RigidLimit, combinations, pivots, equations))


def _axial_equations(units: _UnitStates, idle: Array, axial_weights: Mapping[str, float]) -> Array:
    """Σ n·N·l over the inextensible members: n of each idle combination, by N of each unit state and the load state."""
    primary = units.primary
    weights = np.array([axial_weights.get(name, 1.0) for name in primary.structure.members])
    lengths = primary.links.layout.length * weights
    inextensible = np.array([not (member.EA or member.arc) for member in primary.structure.members.values()])
    N_of_units = units.basic[inextensible, 0]
    noise = tolerances.SOLVED * primary.loaded.result.force_scale
    N_of_load = zero_if_noise(primary.loaded.basic[inextensible, 0], noise)
    n = _net_product(idle, N_of_units.T)
    return _net_product(n * lengths[inextensible], np.column_stack([N_of_units, N_of_load]))
