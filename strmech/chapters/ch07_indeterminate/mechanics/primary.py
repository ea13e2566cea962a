"""The primary system: the equations of equilibrium, completed by giving each redundant force a value.

Every state is a set of forces on the original members and supports, so states of different primary systems can be
added and multiplied. Nothing here knows a stiffness.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.linalg import lu_factor, lu_solve

from strmech.chapters.ch06_displacements.mechanics.mohr import ForceState, Triple
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.chapters.ch07_indeterminate.mechanics.released_structure import structure_without
from strmech.core import tolerances
from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.statics import members
from strmech.core.statics.kinematics import analyse
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.loading import Loading
from strmech.core.statics.result import Result
from strmech.core.statics.solver import member_end_forces, needed_at_nodes
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names

DEPENDENT = 1e-8
"""A link whose force in every unit self-stress state is below this is fixed by equilibrium."""


class Links:
    """The unknown link forces of a rigid structure. Couples are divided by a length, so all are of one size."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.kinematics = structure, analyse(structure)
        self.kinematics.require_rigid()
        self.layout = layout = self.kinematics.layout
        self.degree = self.kinematics.redundants
        matrix = self.kinematics.matrix
        self.scales = np.array([layout.unit if link.kind in ("M", "m") else 1.0 for link in matrix.links])
        self.rows = [3 * layout.node_index[node] + ("fx", "fy", "m").index(kind) for node, kind in matrix.equations]
        self.row_scales = np.where(np.array(self.rows) % 3 == 2, layout.unit, 1.0)
        self.equilibrium = matrix.array * self.scales / self.row_scales[:, None]
        patterns = members.release_patterns(layout)
        owner, unknown = np.nonzero(patterns.any(axis=1))
        self.first_support = len(owner)
        self.to_basic = np.zeros((len(patterns), 3, len(self.scales)))
        """[member, basic force, link]: the mean N and the two end moments that each link force gives."""
        self.to_basic[owner, :, np.arange(len(owner))] = patterns[owner, :, unknown]
        self.to_basic *= self.scales

    @cached_property
    def self_stress(self) -> Array:
        """Orthonormal columns of link forces that balance with no load."""
        return np.linalg.svd(self.equilibrium)[2][len(self.equilibrium) :].T

    def size(self, redundant: Redundant) -> float:
        return self.layout.unit if redundant.is_couple else 1.0

    def support_index(self, redundant: Redundant) -> int:
        node = self.layout.node_index[redundant.place]
        return self.layout.support_links.index((node, redundant.link(self.structure)))

    def row(self, redundant: Redundant) -> Array:
        """The redundant force, over its `size`, for a unit value of each link force."""
        layout, structure = self.layout, self.structure
        if redundant.at is None:
            own = (layout.node_index[redundant.place], redundant.link(structure))
            return np.eye(1, len(self.scales), self.first_support + layout.support_links.index(own))[0]
        name, i = redundant.place, layout.member_index[redundant.place]
        axis, span = complex(*layout.axis[i]), layout.length[i]
        turn = complex(*structure.direction(name, redundant.at)) / axis
        place = (complex(*structure.point(name, redundant.at)) - complex(*layout.xy[layout.ends[i, 0]])) / axis
        by_basic = {
            "N": (turn.real, turn.imag / span, -turn.imag / span),
            "V": (turn.imag, -turn.real / span, turn.real / span),
            "M": (place.imag, 1 - place.real / span, place.real / span),
        }
        return np.array(by_basic[redundant.kind]) @ self.to_basic[i] / self.size(redundant)

    def freedom(self, redundants: Sequence[Redundant]) -> float:
        """How far these forces are from being tied together by equilibrium: 0 if they are, and about 1 at best."""
        if len(redundants) > self.degree:
            return 0.0
        rows = np.array([self.row(redundant) for redundant in redundants]) @ self.self_stress
        return float(np.linalg.svd(rows, compute_uv=False).min())


@dataclass(frozen=True, eq=False)
class LinkForces:
    """Link forces in equilibrium with a loading."""

    links: Links
    loading: Loading
    values: Array

    @cached_property
    def basic(self) -> Array:
        """[member, (mean N, M at the start, M at the end)]."""
        return members.forced_by_releases(self.links.layout, self.loading.passed) + self.links.to_basic @ self.values

    @cached_property
    def in_supports(self) -> Array:
        """The force in each support link."""
        forces = np.where(np.abs(self.values) > self._noise, self.values, 0.0) * self.links.scales
        return forces[self.links.first_support :]

    @property
    def _noise(self) -> float:
        return 10 * tolerances.ROUNDING * max(float(np.abs(self.values).max(initial=0)), self.loading.largest)

    @cached_property
    def result(self) -> Result:
        """The reactions and diagrams. Statics gives no displacements, so none must be asked of it."""
        layout, noise = self.links.layout, self._noise * np.array([1, 1, self.links.layout.unit])
        reactions = np.zeros((len(layout.xy), 3))
        reactions[~layout.turns, 2] -= self.loading.nodal[~layout.turns, 2]
        for (node, link), force in zip(layout.support_links, self.in_supports):
            reactions[node] += force * np.array(link.direction)
        ends = member_end_forces(layout, self.basic, self.loading.passed)
        ends = np.where(np.abs(ends) > noise, ends, 0.0)
        loaded, size = self.loading.layout.structure, self._noise / tolerances.ROUNDING / 10
        return Result(loaded, self.links.kinematics, reactions, np.zeros_like(reactions), ends, size, None)

    @cached_property
    def state(self) -> ForceState:
        """The same forces, ready for Mohr's integral."""
        nodes, pairs = list(self.links.structure.nodes), zip(self.links.layout.support_links, self.in_supports)
        springs = {(nodes[node], link.kind): float(force) for (node, link), force in pairs if link.stiffness}
        return replace(ForceState.of(self.result), springs=springs)

    def at(self, redundant: Redundant) -> float:
        """The force in a link. At a load inside a member, it is the force just after the load."""
        structure, layout = self.links.structure, self.links.layout
        if redundant.at is None:
            own = (layout.node_index[redundant.place], redundant.link(structure))
            return float(self.in_supports[layout.support_links.index(own)])
        return force_in(self.result, redundant)


def force_in(result: Result, redundant: Redundant) -> float:
    """The force in a link of a solved structure."""
    structure, name = result.structure, redundant.place
    if redundant.at is not None:
        end = redundant.end(structure)
        section = result.forces(name, redundant.at) if end is None else result.end_forces(name)[end]
        return float(getattr(section, redundant.kind))
    links = structure.supports[name].links
    if not any(link.stiffness for link in links):
        return float(np.dot(result.reaction(name), redundant.link(structure).direction))
    springs = ForceState.of(result).springs
    if redundant.spring:
        return springs[name, redundant.kind]
    elastic = np.sum([springs[name, link.kind] * np.array(link.direction) for link in links if link.stiffness], axis=0)
    return float((result.reaction(name) - elastic) @ redundant.link(structure).direction)


class PrimarySystem:
    """A determinate system made by releasing these links; any other choice is refused."""

    def __init__(self, links: Links, redundants: Sequence[Redundant]) -> None:
        _require_determinate(links, redundants)
        self.links, self.structure, self.redundants = links, links.structure, tuple(redundants)
        self.sizes = np.array([links.size(redundant) for redundant in redundants])
        self._factors = lu_factor(np.vstack([links.equilibrium, *map(links.row, redundants)]))
        self._no_load = Loading(Layout(self.structure.unloaded()))

    def under(self, loads: Sequence[Load]) -> LinkForces:
        """The state under these loads, with every redundant zero. Heating and settlement cause no force."""
        links = self.links
        forces = tuple(load for load in loads if isinstance(load, NodeLoad | PointLoad | DistributedLoad))
        loading = Loading(Layout(replace(self.structure, loads=forces)))
        apart = LinkForces(links, loading, np.zeros(len(links.scales)))
        needed = needed_at_nodes(loading, members.equilibrium_blocks(links.layout), apart.basic) - loading.nodal
        at_cuts = np.array([apart.at(redundant) for redundant in self.redundants]) / self.sizes
        known = np.concatenate([needed.ravel()[links.rows] / links.row_scales, -at_cuts])
        return LinkForces(links, loading, lu_solve(self._factors, known))

    def stressed(self, X: Array) -> LinkForces:
        """The state under these values of the redundants, with no load."""
        known = np.concatenate([np.zeros(len(self.links.rows)), X / self.sizes])
        return LinkForces(self.links, self._no_load, lu_solve(self._factors, known))

    @cached_property
    def loaded(self) -> LinkForces:
        return self.under(self.structure.loads)

    @cached_property
    def units(self) -> tuple[LinkForces, ...]:
        """The state under each redundant alone, equal to 1."""
        return tuple(map(self.stressed, np.eye(len(self.redundants))))

    @cached_property
    def summed(self) -> LinkForces:
        """The state under every redundant equal to 1 at once."""
        return self.stressed(np.ones(len(self.redundants)))

    def combined(self, X: Array) -> LinkForces:
        """The load state plus each unit state times its X."""
        return LinkForces(self.links, self.loaded.loading, self.loaded.values + self.stressed(X).values)

    def kept_reactions(self, forces: LinkForces) -> dict[str, Triple]:
        """The reactions of a state, without the forces in the released links."""
        reactions = {node: np.array(reaction) for node, reaction in forces.result.reactions.items()}
        for redundant in self.redundants:
            if redundant.at is None:
                reactions[redundant.place] -= forces.at(redundant) * np.array(redundant.link(self.structure).direction)
        return {node: (float(fx), float(fy), float(m)) for node, (fx, fy, m) in reactions.items()}


def _require_determinate(links: Links, redundants: Sequence[Redundant]) -> None:
    structure, count, degree = links.structure, len(redundants), links.degree
    if not count or links.freedom(redundants) > DEPENDENT:
        if count < degree:
            raise ModelError(
                f"Too few redundants: the degree of indeterminacy is {degree}, and {count_with_noun(count, 'link')} "
                f"released would leave the primary system indeterminate. Release {degree - count} more."
            )
        return
    last = next(i for i in range(count) if links.freedom(redundants[: i + 1]) <= DEPENDENT)
    culprit = redundants[last].words(structure)
    if count > degree:
        cause = f"Too many redundants: the degree of indeterminacy is {degree}, but you release {count}."
        fix = f"Put back {count_with_noun(count - degree, 'link')}, starting with that of {culprit}."
    elif links.freedom([redundants[last]]) <= DEPENDENT:
        cause = f"Equilibrium alone fixes {culprit}, so its link is essential and cannot be a redundant."
        fix = "Keep that link, and release another."
    else:
        earlier = join_names(redundant.words(structure) for redundant in redundants[:last])
        cause = f"Given {earlier}, equilibrium fixes {culprit}, so these links cannot all be released."
        fix = "Keep one of them, and release another."
    kinematics = analyse(structure_without(structure, redundants))
    if kinematics.rigid:
        raise ModelError(f"{cause} {fix}")
    summary = kinematics.summary.replace("The structure", "The primary system", 1)
    raise UnstableStructure(f"{cause} {summary} {fix}", kinematics)
