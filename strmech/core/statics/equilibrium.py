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
from strmech.core.statics.nullspace import echelon, nonzero_components, null_space


class EquilibriumMatrix:
    """A in A·S + F = 0: a row for each equation of a node, a column for the force S in each link.

    `equations` names the rows as (node, "fx" | "fy" | "m") and `links` names the columns.
    """

    def __init__(self, layout: Layout, *, sampled: bool = False) -> None:
        self._layout, self._sampled = layout, sampled
        nodes = list(layout.node_index)
        patterns = members.release_patterns(layout)
        member, unknown = np.nonzero(patterns.any(axis=1))
        names = list(layout.member_index)
        links = [
            Link("M", names[i], nodes[layout.ends[i, j - 1]]) if j else Link("N", names[i])
            for i, j in zip(member.tolist(), unknown.tolist())
        ]
        links += [Link(link.kind, None, nodes[i], link.stiffness is not None) for i, link in layout.support_links]
        self.links = tuple(links)

        values = -(members.equilibrium_blocks(layout) @ patterns)[member, :, unknown]
        rows = (3 * layout.ends[member, :, None] + np.arange(3)).ravel()
        held = np.array([3 * i + k for i, _ in layout.support_links for k in range(3)], int)
        ways = [way for _, link in layout.support_links for way in link.direction]
        columns = np.repeat(np.arange(len(links)), [6] * len(member) + [3] * len(layout.support_links))
        entries = (np.concatenate([values.ravel(), ways]), (np.concatenate([rows, held]), columns))
        used = np.flatnonzero(np.column_stack([np.ones((len(nodes), 2)), layout.turns]))
        equations = [(nodes[i // 3], ("fx", "fy", "m")[i % 3]) for i in used.tolist()]
        # A member released so freely that it moves between fixed nodes has an equation that no link enters.
        loose = patterns.any(axis=1).sum(axis=1) + layout.released.sum(axis=(1, 2)) - 3
        equations += [(names[i], "loose") for i in np.repeat(np.arange(len(names)), loose)]
        self.equations = tuple(equations)
        matrix = sparse.csr_array(entries, shape=(3 * len(nodes) + 1, len(links)))
        self._matrix = matrix[np.concatenate([used, np.full(loose.sum(), 3 * len(nodes))])]

    @property
    def array(self) -> Array:
        """The matrix as a dense array."""
        self._require_small("The equilibrium matrix")
        return self._matrix.toarray() + 0.0

    @property
    def determinant(self) -> float:
        """Zero exactly when a structure with W = 0 is changeable. Its size and sign depend on units and order."""
        rows, columns = self._matrix.shape
        if rows != columns:
            raise ModelError(
                f"The determinant test needs W = 0, but there are {rows} equations for {columns} links. "
                "Use the rank test: kinematics().mechanisms."
            )
        array = self.array
        singular = null_space(self._scaled()[0].toarray(), self._layout.rank_tolerance).dimension
        return 0.0 if singular else float(np.linalg.det(array))

    def self_stress(self) -> tuple[dict[Link, float], ...]:
        """Each state has a unit force in one link of its own."""
        self._require_small("The list of self-stress states")
        matrix, scales = self._scaled()
        states, pivots = echelon(null_space(matrix.toarray(), self._layout.rank_tolerance).basis)
        return tuple(
            {
                self.links[i]: float(f"{state[i] * scales[i] / scales[pivot]:.13g}")
                for i in np.flatnonzero(np.abs(state) > tolerances.NEGLIGIBLE)
            }
            for state, pivot in zip(states.T, pivots)
        )

    def stressed_links(self) -> tuple[Link, ...]:
        """The links with a force in some self-stress state."""
        stressed = nonzero_components(self._scaled()[0], self._layout.rank_tolerance, tolerances.NEGLIGIBLE)
        return tuple(link for link, flag in zip(self.links, stressed) if flag)

    def idle_links(self) -> set[Link]:
        """Moment links that join a member to nothing but its own node, as at a free end or on a pin."""
        layout = self._layout
        turning = np.bincount(layout.ends[~layout.released[:, :, M]], minlength=len(layout.xy))
        turning[[i for i, link in layout.support_links if link.kind == "m"]] += 1
        return {link for link in self.links if link.kind == "M" and turning[layout.node_index[link.node or ""]] == 1}

    def _scaled(self) -> tuple[Any, Array]:
        """With couples divided by a length, so that its rank does not depend on the units."""
        unit = self._layout.unit
        rows = np.array([1 / unit if kind == "m" else 1.0 for _, kind in self.equations])
        columns = np.array([unit if link.kind in ("M", "m") else 1.0 for link in self.links])
        return sparse.diags(rows) @ self._matrix @ sparse.diags(columns), columns

    def _require_small(self, what: str) -> None:
        if self._sampled:
            raise ModelError(f"{what} needs numbers. In symbols, use sm.exact.equilibrium(structure).")
        if max(self._matrix.shape) > tolerances.MAX_DENSE_LINKS:
            raise ModelError(
                f"{what} is given for up to {tolerances.MAX_DENSE_LINKS:,} links or equations, and this structure "
                f"has {max(self._matrix.shape):,}. The verdict and redundant_links have no such limit."
            )

    def __repr__(self) -> str:
        return f"<EquilibriumMatrix: {len(self.equations)} equations, {len(self.links)} links>"

    def _repr_html_(self) -> str:
        return html_of(self)
