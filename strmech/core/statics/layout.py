"""A structure as arrays over its nodes and members.

The solver works on all members at once. So the first index of an array is the number of a member or a node, in the
model's order, and `length[:, None]` only adds an axis, so that each member's row is scaled by its own length.
A docstring such as "[member, end, (N, V, M)]" says what each index of an array runs over.
"""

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

# Names for the indices of arrays.
START, END = range(2)  # the ends of a member
X, Y, ROTATION = range(3)  # the degrees of freedom of a node, and the forces and the couple that go with them
ALONG, ACROSS = range(2)  # a member's local x and y
N, V, M = range(3)  # the internal forces at a section
M1, M2 = 1, 2  # a member's basic forces are N, and the bending moments M1 at its start and M2 at its end

_COORDINATE_ERROR = 4e-15
"""The relative rounding error of a coordinate, with a margin for the arithmetic that made it."""

# Looking up a row of this table is much quicker than building three flags for each end of a large frame.
_RELEASE_SETS = ("", "N", "V", "NV", "M", "NM", "VM", "NVM")
_RELEASE_FLAGS = np.array([["N" in names, "V" in names, "M" in names] for names in _RELEASE_SETS])


@cache
def _row_of_release_flags(released: frozenset[str]) -> int:
    return [set(names) for names in _RELEASE_SETS].index(set(released))


class Layout:
    """The geometry, stiffnesses and connections of a structure; its loads are in `Loading`."""

    def __init__(self, structure: Structure) -> None:
        require_numbers(structure)
        self.structure = structure
        self.node_index = {name: i for i, name in enumerate(structure.nodes)}
        self.member_index = {name: i for i, name in enumerate(structure.members)}
        self.xy = np.fromiter(chain.from_iterable(structure.nodes.values()), float).reshape(-1, 2)
        """[node, (x, y)]."""

        # One tuple over the members for each field of `Member`.
        starts, ends, lengths, _, EI, EA, GA, _, releases, elastic_hinges, arcs, global_ends = zip(
            *structure.members.values()
        )
        self.EI = EI
        self.EA = EA
        self.GA = GA
        self.elastic_hinges = elastic_hinges

        start_nodes = [self.node_index[name] for name in starts]
        end_nodes = [self.node_index[name] for name in ends]
        self.ends = np.array([start_nodes, end_nodes]).T
        """[member, end]: the number of the node there."""

        self.curved = {}
        """The curved members, by their numbers."""
        if any(arcs):
            self.curved = {i: member for i, member in enumerate(structure.members.values()) if member.arc}

        self.length = np.array(lengths)
        """[member]: the length of its chord, the straight line between its nodes."""
        for i in self.curved:
            self.length[i] = abs(arcs[i].end - arcs[i].start)
        self.unit = float(self.length.sum()) / len(lengths)
        """The mean length. A couple divided by it compares with a force, and a rotation times it with a movement."""

        chords = self.xy[self.ends[:, END]] - self.xy[self.ends[:, START]]
        self.axis = chords / self.length[:, None]
        """[member, (cos, sin)]: the direction of its chord."""
        self.tangent = self._end_tangents()
        """[member, end, (cos, sin)]: the direction of the member itself at that end."""

        self.released: Any = _release_flags(releases)
        """[member, end, (N, V, M)]: true where the end does not carry that force."""
        self.global_ends = _global_end_flags(global_ends)
        """[member, end]: true where a release of N or V stands for one of the force along global x or y."""
        self.guide = np.where(self.global_ends[:, :, None], (1.0, 0.0), self.tangent)
        """[member, end, (cos, sin)]: the direction in which a release of N at that end slides."""

        carries_moment = ~self.released[:, :, M]
        self.has_rotation = np.zeros(len(self.xy), bool)
        """[node]: whether it has a rotation at all. One where every member is hinged has none."""
        self.has_rotation[self.ends[carries_moment]] = True
        self.support_links = self._effective_restraints()
        """Each restraint of each support, with the number of its node."""

    def _end_tangents(self) -> Array:
        tangents = np.repeat(self.axis[:, None], 2, axis=1)
        for i, member in self.curved.items():
            assert member.arc is not None
            at_start = member.arc.tangent(0)
            at_end = member.arc.tangent(member.length)
            tangents[i, START] = at_start.real, at_start.imag
            tangents[i, END] = at_end.real, at_end.imag
        return tangents

    def _effective_restraints(self) -> list[tuple[int, SupportLink]]:
        """A rotational restraint is left out where the node has no rotation to restrain."""
        restraints = []
        for name, support in self.structure.supports.items():
            node = self.node_index[name]
            for link in support.links:
                if link.kind != "m" or self.has_rotation[node]:
                    restraints.append((node, link))
        return restraints

    @cached_property
    def rank_tolerance(self) -> float:
        """`tolerances.RANK`, or more where coordinates far from the origin leave fewer digits of a direction."""
        direction_error = _COORDINATE_ERROR * float(np.abs(self.xy).max() / self.length.min())
        return max(tolerances.RANK, direction_error)

    @property
    def W(self) -> int:
        """The number of equations of equilibrium less the number of unknown forces."""
        equations = 2 * len(self.xy) + int(self.has_rotation.sum())
        member_forces = 3 * len(self.length) - int(self.released.sum())
        reactions = len(self.support_links)
        return equations - (member_forces + reactions)


def _release_flags(releases: tuple[tuple[frozenset[str], frozenset[str]], ...]) -> Array:
    every_end = chain.from_iterable(releases)
    rows = np.fromiter(map(_row_of_release_flags, every_end), int)
    return _RELEASE_FLAGS[rows.reshape(-1, 2)]


def _global_end_flags(flags: tuple[tuple[bool, bool], ...]) -> Array:
    # Most models have no such end, and counting is much quicker than converting.
    if flags.count((False, False)) == len(flags):
        return np.zeros((len(flags), 2), bool)
    return np.array(flags)


def perpendicular(vectors: Array) -> Array:
    """Each vector turned 90° counter-clockwise: (x, y) becomes (−y, x)."""
    return vectors[..., ::-1] * (-1.0, 1.0)


def dot(a: Array, b: Array) -> Array:
    """The scalar products of two arrays of plane vectors."""
    return a[..., X] * b[..., X] + a[..., Y] * b[..., Y]


def matrix_times(matrices: Array, vectors: Array) -> Array:
    """`matrices[e] @ vectors[e]` for every member or element e."""
    return np.einsum("eij,ej->ei", matrices, vectors)


def transpose_times(matrices: Array, vectors: Array) -> Array:
    """`matrices[e].T @ vectors[e]` for every member or element e."""
    return np.einsum("eij,ei->ej", matrices, vectors)
