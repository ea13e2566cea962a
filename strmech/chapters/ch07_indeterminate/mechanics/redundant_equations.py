"""The canonical equations δ·X + Δ = c of a primary system, and their solution."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.primary import LinkForces, PrimarySystem
from strmech.core import tolerances
from strmech.core.statics import members
from strmech.core.statics.layout import Array
from strmech.core.statics.loading import Loading
from strmech.core.statics.nullspace import echelon


@dataclass(frozen=True, eq=False)
class Canonical:
    """`delta[i, k]` is the movement along X_i under X_k = 1, and `load_terms[i]` that under the loads.

    `imposed_terms` is that from heating, misfit and the movement of the links kept; `movements` is the real movement
    of each released link. A row of `idle` is a mix of redundants that strains nothing. For each, the equation of
    `idle_pivots` says nothing new, and the row of `axial` takes its place: its last entry is its load term.
    """

    primary: PrimarySystem
    delta: Array
    load_terms: Array
    imposed_terms: Array
    movements: Array
    idle: Array
    idle_pivots: tuple[int, ...]
    axial: Array

    @cached_property
    def X(self) -> Array:
        """The redundant forces."""
        rows = np.column_stack([self.delta, self.load_terms + self.imposed_terms - self.movements])
        rows[list(self.idle_pivots)] = self.axial
        sizes = self.primary.sizes
        if not len(sizes):
            return sizes
        rows[:, :-1] *= sizes
        rows /= np.abs(rows[:, :-1]).max(axis=1, keepdims=True)
        scaled = np.linalg.solve(rows[:, :-1], -rows[:, -1])
        largest = max(np.abs(scaled).max(), self.primary.loaded.result.force_scale)
        return np.where(np.abs(scaled) > 10 * tolerances.ROUNDING * largest, scaled, 0.0) * sizes

    @cached_property
    def final(self) -> LinkForces:
        """The forces in the real structure."""
        return self.primary.combined(self.X)

    def __repr__(self) -> str:
        return f"<Canonical equations for {', '.join(map(str, self.primary.redundants)) or 'no redundant'}>"


def _dot(first: Array, second: Array) -> Array:
    """The matrix product, with a sum that cancels to rounding error given as 0."""
    total = first @ second
    return np.where(np.abs(total) > 10 * tolerances.ROUNDING * (np.abs(first) @ np.abs(second)), total, 0.0)


def canonical(primary: PrimarySystem) -> Canonical:
    """Mohr's integrals for all the pairs of states at once, member by member in terms of its end forces."""
    links, loaded, count = primary.links, primary.loaded, len(primary.redundants)
    layout, everything = links.layout, Loading(links.layout)
    values = np.array([unit.values for unit in primary.units]).reshape(count, len(links.scales))
    values[np.abs(values) <= 10 * tolerances.ROUNDING * np.abs(values).max(axis=1, keepdims=True)] = 0
    basic = links.to_basic @ values.T
    in_supports = (values * links.scales)[:, links.first_support :]
    forces = np.hstack([basic.reshape(3 * len(basic), count).T, in_supports])

    flexibility = members.flexibilities(layout)
    springs = members.inverse(tuple(link.stiffness for _, link in layout.support_links))
    by_units = np.vstack([(flexibility @ basic).reshape(3 * len(basic), count), (in_supports * springs).T])
    in_members = np.einsum("eij,ej->ei", flexibility, loaded.basic) + loaded.loading.deformation
    by_loads = np.concatenate([in_members.ravel(), loaded.in_supports * springs])
    ground = np.array([everything.ground[node] @ link.direction for node, link in layout.support_links])
    imposed = np.concatenate([(everything.deformation - loaded.loading.deformation).ravel(), -ground])
    movements = np.zeros(count)
    for i, redundant in enumerate(primary.redundants):
        if redundant.at is None:
            own = links.row(redundant)[links.first_support :]
            movements[i] = own @ ground
            imposed[3 * len(basic) :] *= 1 - own

    inextensible = flexibility[:, 0, 0] == 0
    elastic = np.concatenate([np.diagonal(flexibility, axis1=1, axis2=2).ravel(), springs]) > 0
    sizes = np.concatenate([np.tile([1, layout.unit, layout.unit], len(basic)), links.scales[links.first_support :]])
    idle, pivots = _idle((forces / sizes * primary.sizes[:, None])[:, elastic].T, primary.sizes)
    stretch = _dot(idle, basic[inextensible, 0].T) * layout.length[inextensible]
    axial = _dot(stretch, np.column_stack([basic[inextensible, 0], loaded.basic[inextensible, 0]]))
    terms = (_dot(forces, strains) for strains in (by_units, by_loads, imposed))
    return Canonical(primary, next(terms), next(terms), next(terms), movements, idle, pivots, axial)


def _idle(straining: Array, sizes: Array) -> tuple[Array, tuple[int, ...]]:
    """The mixes of redundants with no force in anything elastic, each with a 1 for a redundant of its own."""
    _, found, ways = np.linalg.svd(straining, full_matrices=len(straining) < len(sizes))
    basis = ways[int((found > 10 * tolerances.RANK).sum()) :].T
    if not basis.size:
        return np.zeros((0, len(sizes))), ()
    mixes, pivots = echelon(basis)
    mixes = np.where(np.abs(mixes) > 1e3 * tolerances.ROUNDING, mixes, 0.0)
    return (mixes * sizes[:, None] / sizes[pivots]).T, tuple(map(int, pivots))
