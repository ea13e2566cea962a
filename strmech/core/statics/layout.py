"""A structure as arrays over its nodes and members."""

from __future__ import annotations

from functools import cache, cached_property
from itertools import chain
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from strmech.core import tolerances
from strmech.core.model.parts import SupportLink
from strmech.core.model.sampling import require_numbers

if TYPE_CHECKING:
    from strmech.core.structure import Structure


Array = NDArray[Any]

N, V, M = range(3)

# Row i: which of N, V and M the bits of i release.
_RELEASED = np.array([[bool(i >> bit & 1) for bit in (N, V, M)] for i in range(8)])


@cache
def _code(released: frozenset[str]) -> int:
    return sum(1 << "NVM".index(force) for force in released)


class Layout:
    """Geometry and connections in the model's order. `released[member, end, force]` is true at a release."""

    def __init__(self, structure: Structure) -> None:
        require_numbers(structure)
        self.structure = structure
        self.node_index = index = {name: i for i, name in enumerate(structure.nodes)}
        self.member_index = {name: i for i, name in enumerate(structure.members)}
        self.xy = np.fromiter(chain.from_iterable(structure.nodes.values()), float).reshape(-1, 2)
        starts, ends, lengths, _, self.EI, self.EA, self.GA, _, releases, self.elastic_hinges, arcs, flags = zip(
            *structure.members.values()
        )
        self.ends = np.array([[index[node] for node in starts], [index[node] for node in ends]]).T
        self.length = np.array(lengths)
        """The length of each chord; `axis` is its direction, and `tangent[member, end]` that of the member."""
        curved = enumerate(structure.members.values()) if any(arcs) else ()
        self.curved = {i: member for i, member in curved if member.arc}
        for i in self.curved:
            self.length[i] = abs(arcs[i].end - arcs[i].start)
        self.axis = (self.xy[self.ends[:, 1]] - self.xy[self.ends[:, 0]]) / self.length[:, None]
        self.tangent = np.repeat(self.axis[:, None], 2, axis=1)
        for i, member in self.curved.items():
            self.tangent[i] = [(way.real, way.imag) for way in map(arcs[i].tangent, (0, member.length))]
        self.global_ends = (
            np.array(flags) if flags.count((False, False)) < len(flags) else np.zeros((len(flags), 2), bool)
        )
        self.guide = np.where(self.global_ends[:, :, None], (1.0, 0.0), self.tangent)
        """[member, end]: the axis that its releases there refer to."""
        self.released = _RELEASED[np.fromiter(map(_code, chain.from_iterable(releases)), int).reshape(-1, 2)]
        self.unit = float(self.length.sum()) / len(lengths)
        """The mean member length, by which couples and rotations are made comparable with forces and movements."""
        self.turns = np.zeros(len(index), bool)
        """Whether a node has a rotation at all: some member's end turns with it."""
        self.turns[self.ends[~self.released[:, :, M]]] = True
        self.support_links: list[tuple[int, SupportLink]] = [
            (index[node], link)
            for node, support in structure.supports.items()
            for link in support.links
            if link.kind != "m" or self.turns[index[node]]
        ]

    @cached_property
    def rank_tolerance(self) -> float:
        """Coordinates far from the origin carry fewer digits of each member's direction."""
        return max(tolerances.RANK, 4e-15 * float(np.abs(self.xy).max() / self.length.min()))

    @property
    def W(self) -> int:
        """Equations of equilibrium less unknown forces."""
        equations = 2 * len(self.xy) + int(self.turns.sum())
        return equations - (3 * len(self.length) - int(self.released.sum()) + len(self.support_links))


def perpendicular(vectors: Array) -> Array:
    """Each vector turned 90° counter-clockwise."""
    return vectors[..., ::-1] * (-1.0, 1.0)


def dot(a: Array, b: Array) -> Array:
    """The scalar products of two arrays of plane vectors."""
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]
