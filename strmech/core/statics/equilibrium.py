"""The equilibrium matrix with its rows and columns named, and the self-stress states in it."""

from typing import Any

import numpy as np
from scipy import sparse

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.parts import Link
from strmech.core.showing import html_of
from strmech.core.statics import members
from strmech.core.statics.layout import Array, Layout, M
from strmech.core.statics.nullspace import echelon_basis, nonzero_components, null_space

_NODE_EQUATIONS = ("fx", "fy", "m")


class EquilibriumMatrix:
    """A in A·S + F = 0: a row for each equation of a node, and a column for the force S in each restraint.

    `equations` names the rows as (node, "fx" | "fy" | "m") and `links` names the columns. `sampled` says that the
    model is in symbols and the layout holds only sample numbers, which must not be shown.
    """

    def __init__(self, layout: Layout, *, sampled: bool = False) -> None:
        self._layout = layout
        self._sampled = sampled
        patterns = members.release_patterns(layout)
        has_unknown = np.any(patterns, axis=1)
        self.links = _name_unknowns(layout, has_unknown)
        self.equations, rows = _choose_equations(layout, has_unknown)
        self._matrix = _assemble(layout, patterns, has_unknown)[rows]

    @property
    def array(self) -> Array:
        """The matrix as a dense array."""
        self._require_dense_numbers("The equilibrium matrix")
        # Adding zero changes −0.0 to 0.0.
        return self._matrix.toarray() + 0.0

    @property
    def determinant(self) -> float:
        """Zero exactly when a structure with W = 0 is unstable. Its size and sign depend on units and order."""
        rows, columns = self._matrix.shape
        if rows != columns:
            raise ModelError(
                f"The determinant test needs W = 0, but there are {rows} equations for {columns} unknown forces. "
                "Use the rank test: kinematics().mechanisms."
            )
        array = self.array
        # Rounding error keeps the computed determinant of a singular matrix from being zero, so the rank decides.
        if null_space(self._dimensionless().toarray(), self._layout.rank_tolerance).dimension:
            return 0.0
        return float(np.linalg.det(array))

    def self_stress(self) -> tuple[dict[Link, float], ...]:
        """Independent solutions of A·S = 0. Each has a unit force in one restraint that has none in the others."""
        self._require_dense_numbers("The list of self-stress states")
        basis = null_space(self._dimensionless().toarray(), self._layout.rank_tolerance).basis
        vectors, pivots = echelon_basis(basis)
        scales = self._column_scales()

        states = []
        for vector, pivot in zip(vectors.T, pivots):
            forces = vector * scales / scales[pivot]
            stressed = np.flatnonzero(np.abs(vector) > tolerances.NEGLIGIBLE)
            # Thirteen figures, so that 0.9999999999999998 is given as 1.
            states.append({self.links[i]: float(f"{forces[i]:.13g}") for i in stressed})
        return tuple(states)

    def stressed_links(self) -> tuple[Link, ...]:
        """The restraints with a force in some self-stress state."""
        is_stressed = nonzero_components(self._dimensionless(), self._layout.rank_tolerance, tolerances.NEGLIGIBLE)
        return tuple(link for link, stressed in zip(self.links, is_stressed) if stressed)

    def idle_links(self) -> set[Link]:
        """The moment restraints that join a member to nothing but its own node, as at a free end or on a pin."""
        layout = self._layout
        transmits_moment = ~layout.released[:, :, M]
        moment_restraints = np.bincount(layout.ends[transmits_moment], minlength=len(layout.xy))
        held_by_support = [node for node, link in layout.support_links if link.kind == "m"]
        moment_restraints[held_by_support] += 1
        nodes_with_one = {node for node, i in layout.node_index.items() if moment_restraints[i] == 1}
        return {link for link in self.links if link.kind == "M" and link.node in nodes_with_one}

    def _dimensionless(self) -> Any:
        """The matrix with couples divided by a length, so that its rank does not depend on the units."""
        row_scales = np.array([1 / self._layout.unit if kind == "m" else 1.0 for _, kind in self.equations])
        return sparse.diags(row_scales) @ self._matrix @ sparse.diags(self._column_scales())

    def _column_scales(self) -> Array:
        """For each unknown, a length if it is a couple, and 1 if it is a force."""
        return np.array([self._layout.unit if link.kind in ("M", "m") else 1.0 for link in self.links])

    def _require_dense_numbers(self, what: str) -> None:
        if self._sampled:
            raise ModelError(f"{what} needs numbers. In symbols, use sm.exact.equilibrium(structure).")
        if max(self._matrix.shape) > tolerances.MAX_DENSE_LINKS:
            raise ModelError(
                f"{what} is given for up to {tolerances.MAX_DENSE_LINKS:,} unknown forces or equations, "
                f"and this structure has {max(self._matrix.shape):,}. "
                "The verdict and redundant_links have no such limit."
            )

    def __repr__(self) -> str:
        return f"<EquilibriumMatrix: {len(self.equations)} equations, {len(self.links)} unknown forces>"

    def _repr_html_(self) -> str:
        return html_of(self)


def _name_unknowns(layout: Layout, has_unknown: Array) -> tuple[Link, ...]:
    """The columns: those of N, M1 and M2 that `has_unknown[member, 3]` marks, and then the reactions."""
    node_names = list(layout.node_index)
    member_names = list(layout.member_index)
    links = []
    for member, unknown in np.argwhere(has_unknown).tolist():
        if unknown == 0:
            links.append(Link("N", member_names[member]))
        else:
            node = layout.ends[member, unknown - 1]
            links.append(Link("M", member_names[member], node_names[node]))
    for node, link in layout.support_links:
        links.append(Link(link.kind, None, node_names[node], spring=link.stiffness is not None))
    return tuple(links)


def _assemble(layout: Layout, patterns: Array, has_unknown: Array) -> sparse.csr_array:
    """The forces that a unit value of each unknown puts on the nodes: three rows a node, and a last row of zeros."""
    member, unknown = np.nonzero(has_unknown)
    # The blocks hold what a member needs from its nodes. It acts on them with the opposite sign.
    member_values = -(members.equilibrium_blocks(layout) @ patterns)[member, :, unknown]
    member_rows = 3 * layout.ends[member, :, None] + np.arange(3)
    member_columns = np.repeat(np.arange(len(member)), 6)

    supported = np.array([node for node, _ in layout.support_links], int)
    support_values = np.array([link.direction for _, link in layout.support_links])
    support_rows = 3 * supported[:, None] + np.arange(3)
    support_columns = len(member) + np.repeat(np.arange(len(supported)), 3)

    values = np.concatenate([member_values.ravel(), support_values.ravel()])
    rows = np.concatenate([member_rows.ravel(), support_rows.ravel()])
    columns = np.concatenate([member_columns, support_columns])
    shape = (3 * len(layout.xy) + 1, len(member) + len(supported))
    return sparse.csr_array((values, (rows, columns)), shape=shape)


def _choose_equations(layout: Layout, has_unknown: Array) -> tuple[tuple[tuple[str, str], ...], Array]:
    """The names of the equations, and which row of the assembled matrix each one is."""
    node_names = list(layout.node_index)
    member_names = list(layout.member_index)

    # A node at which every member is hinged has no equation of moments.
    has_equation = np.ones((len(node_names), 3), bool)
    has_equation[:, 2] = layout.has_rotation
    node_rows = np.flatnonzero(has_equation)
    names = [(node_names[row // 3], _NODE_EQUATIONS[row % 3]) for row in node_rows.tolist()]

    # A member released so freely that it moves between fixed nodes has an equation that no unknown enters.
    free_motions = has_unknown.sum(axis=1) + layout.released.sum(axis=(1, 2)) - 3
    loose_members = np.repeat(np.arange(len(member_names)), free_motions)
    names += [(member_names[member], "loose") for member in loose_members]
    zero_rows = np.full(len(loose_members), 3 * len(node_names))
    return tuple(names), np.concatenate([node_rows, zero_rows])
