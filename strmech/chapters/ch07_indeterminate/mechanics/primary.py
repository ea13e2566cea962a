"""The primary structure: the equations of equilibrium, completed by giving each redundant force a value.

Every state is a set of forces on the original members and supports, so states of different primary structures can be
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
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.rounding import zero_if_noise
from strmech.core.statics import members
from strmech.core.statics.kinematics import analyse
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.loading import Loading
from strmech.core.statics.result import Result
from strmech.core.statics.solver import member_end_forces, needed_at_nodes
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names

DEPENDENT = tolerances.NEGLIGIBLE
"""Forces whose `Links.independence` is no more than this are tied together by equilibrium."""

_NODE_EQUATIONS = ("fx", "fy", "m")


class Links:
    """The unknown forces of a stable structure, one in each link, and the equations of equilibrium between them.

    The links of the members come first, and from `first_support` on those of the supports. Couples are divided by the
    mean member length, so that all unknowns are of one size: a real force is the unknown times its entry in `scales`.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.kinematics = analyse(structure)
        self.kinematics.require_rigid()
        self.layout = self.kinematics.layout
        self.degree = self.kinematics.redundants
        """The degree of static indeterminacy."""

        matrix = self.kinematics.matrix
        length = self.layout.unit
        node_index = self.layout.node_index
        self.scales = np.array([length if link.kind in ("M", "m") else 1.0 for link in matrix.links])
        self.equation_scales = np.array([length if kind == "m" else 1.0 for _, kind in matrix.equations])
        self.equation_slots = [3 * node_index[node] + _NODE_EQUATIONS.index(kind) for node, kind in matrix.equations]
        """Where each equation is in a flattened array [node, (fx, fy, m)]. A hinged node has no moment equation."""
        self.equilibrium = matrix.array * self.scales / self.equation_scales[:, None]
        """[equation, link]."""

        # A member has three unknowns, less one for each release.
        patterns = members.release_patterns(self.layout)
        member_of_link, unknown_of_link = np.nonzero(patterns.any(axis=1))
        self.first_support = len(member_of_link)
        self.to_basic = np.zeros((len(patterns), 3, len(self.scales)))
        """[member, basic force, link]: the mean N and the two end moments that each link force gives."""
        self.to_basic[member_of_link, :, np.arange(self.first_support)] = patterns[member_of_link, :, unknown_of_link]
        self.to_basic *= self.scales

    @cached_property
    def self_stress(self) -> Array:
        """Orthonormal columns of link forces that balance with no load: the null space of `equilibrium`."""
        _, _, directions = np.linalg.svd(self.equilibrium)
        rank = len(self.equilibrium)
        return directions[rank:].T

    def size(self, redundant: Redundant) -> float:
        """What a redundant is divided by to make it a force: a length for a couple, and otherwise 1."""
        return self.layout.unit if redundant.is_couple else 1.0

    def support_index(self, redundant: Redundant) -> int:
        """The place of a released support link among the support links."""
        node = self.layout.node_index[redundant.place]
        return self.layout.support_links.index((node, redundant.link(self.structure)))

    def row(self, redundant: Redundant) -> Array:
        """The redundant force, over its `size`, for a unit value of each link force."""
        if redundant.at is None:
            row = np.zeros(len(self.scales))
            row[self.first_support + self.support_index(redundant)] = 1.0
            return row
        per_basic_force = self._section_forces(redundant.place, redundant.at)[redundant.kind]
        member = self.layout.member_index[redundant.place]
        return np.array(per_basic_force) @ self.to_basic[member] / self.size(redundant)

    def _section_forces(self, member: str, at: float) -> dict[str, Triple]:
        """N, V and M at a section, for a unit value of each basic force: the force along the chord, M1 and M2."""
        index = self.layout.member_index[member]
        chord_direction = complex(*self.layout.axis[index])
        chord = self.layout.length[index]
        start = complex(*self.layout.xy[self.layout.ends[index, 0]])

        # Dividing by the chord's direction turns a vector into the chord's axes. On a straight member, y = sin = 0.
        tangent = complex(*self.structure.direction(member, at)) / chord_direction
        section = (complex(*self.structure.point(member, at)) - start) / chord_direction
        cos, sin = tangent.real, tangent.imag
        x, y = section.real, section.imag
        return {
            "N": (cos, sin / chord, -sin / chord),
            "V": (sin, -cos / chord, cos / chord),
            "M": (y, 1 - x / chord, x / chord),
        }

    def independence(self, redundants: Sequence[Redundant]) -> float:
        """How far these forces are from being tied together by equilibrium: 0 if they are, and about 1 at best."""
        if len(redundants) > self.degree:
            return 0.0
        rows = np.array([self.row(redundant) for redundant in redundants])
        singular_values = np.linalg.svd(rows @ self.self_stress, compute_uv=False)
        return float(singular_values.min())


@dataclass(frozen=True, eq=False)
class LinkForces:
    """A state: link forces in equilibrium with a loading. `values` are the unknowns of `Links`, couples scaled."""

    links: Links
    loading: Loading
    values: Array

    @cached_property
    def basic(self) -> Array:
        """[member, (mean N, M at the start, M at the end)]."""
        from_member_loads = members.basic_forces_from_releases(self.links.layout, self.loading.passed)
        return from_member_loads + self.links.to_basic @ self.values

    @cached_property
    def in_supports(self) -> Array:
        """The force in each support link."""
        forces = zero_if_noise(self.values, tolerances.SOLVED * self._force_scale) * self.links.scales
        return forces[self.links.first_support :]

    @property
    def _force_scale(self) -> float:
        largest_link_force = float(np.abs(self.values).max(initial=0))
        return max(largest_link_force, self.loading.largest_load)

    @cached_property
    def result(self) -> Result:
        """The reactions and diagrams. Statics gives no displacements, so none must be asked of it."""
        layout = self.links.layout
        reactions = np.zeros((len(layout.xy), 3))
        # A couple on a node where every member is hinged goes straight into the support.
        all_hinged = ~layout.has_rotation
        reactions[all_hinged, 2] -= self.loading.nodal[all_hinged, 2]
        for (node, link), force in zip(layout.support_links, self.in_supports):
            reactions[node] += force * np.array(link.direction)

        noise = tolerances.SOLVED * self._force_scale * np.array([1, 1, layout.unit])
        reactions = zero_if_noise(reactions, noise)
        end_forces = zero_if_noise(member_end_forces(layout, self.basic, self.loading.passed), noise)
        displacements = np.zeros_like(reactions)
        structure = self.loading.layout.structure
        return Result(structure, self.links.kinematics, reactions, displacements, end_forces, self._force_scale, None)

    @cached_property
    def state(self) -> ForceState:
        """The same forces, ready for the unit-load integral."""
        node_names = list(self.links.structure.nodes)
        springs = {}
        for (node, link), force in zip(self.links.layout.support_links, self.in_supports):
            if link.stiffness:
                springs[node_names[node], link.kind] = float(force)
        return replace(ForceState.of(self.result), springs=springs)

    def at(self, redundant: Redundant) -> float:
        """The force in a link. At a load inside a member, it is the force just after the load."""
        if redundant.at is None:
            return float(self.in_supports[self.links.support_index(redundant)])
        return force_in(self.result, redundant)


def force_in(result: Result, redundant: Redundant) -> float:
    """The force in a link of a solved structure."""
    if redundant.at is None:
        return _force_in_support_link(result, redundant)
    end = redundant.end(result.structure)
    if end is not None:
        end_forces = result.end_forces(redundant.place)[end]
        return float(getattr(end_forces, redundant.kind))
    section_forces = result.forces(redundant.place, redundant.at)
    return float(getattr(section_forces, redundant.kind))


def _force_in_support_link(result: Result, redundant: Redundant) -> float:
    """A rigid link takes what is left of the reaction when the support's springs have had their share."""
    node = redundant.place
    rigid_share = np.array(result.reaction(node))
    springs = [link for link in result.structure.supports[node].links if link.stiffness]
    if springs:
        spring_forces = ForceState.of(result).springs
        if redundant.spring:
            return spring_forces[node, redundant.kind]
        for spring in springs:
            rigid_share -= spring_forces[node, spring.kind] * np.array(spring.direction)
    return float(rigid_share @ redundant.link(result.structure).direction)


class PrimarySystem:
    """The stable, determinate primary structure made by releasing these links; any other choice is refused.

    Its equations are those of equilibrium, and one more for each redundant, which gives that force its value.
    `zero_axial` are axial redundants that are known to be zero: they are released too, but have no X.
    `numbers` gives the index of each redundant's X, which by default counts from 1.
    """

    def __init__(
        self,
        links: Links,
        redundants: Sequence[Redundant],
        zero_axial: Sequence[Redundant] = (),
        numbers: Sequence[int] | None = None,
    ) -> None:
        self.released = (*redundants, *zero_axial)
        _require_determinate(links, self.released)
        self.links = links
        self.structure = links.structure
        self.redundants = tuple(redundants)
        self.zero_axial = tuple(zero_axial)
        self.numbers = tuple(numbers or range(1, len(redundants) + 1))
        self.sizes = np.array([links.size(redundant) for redundant in redundants])
        redundant_rows = [links.row(redundant) for redundant in self.released]
        # Every state has the same matrix, so it is factorised once.
        self._factors = lu_factor(np.vstack([links.equilibrium, *redundant_rows]))
        self._no_load = Loading(Layout(self.structure.unloaded()))

    def under(self, loads: Sequence[Load]) -> LinkForces:
        """The state under these loads, with every redundant zero. Temperature and settlement cause no force."""
        links = self.links
        if not all(isinstance(load, Load) for load in loads):
            raise ModelError(
                f"A primary structure takes a list of loads, such as structure.loads, not {fields.quote(loads)}."
            )
        forces = tuple(load for load in loads if isinstance(load, NodeLoad | PointLoad | DistributedLoad))
        loading = Loading(Layout(replace(self.structure, loads=forces)))

        # With no force in any link, each member carries its own loads as a simply supported span. The links must then
        # balance the nodes, and cancel the force that this leaves at each release.
        simple_spans = LinkForces(links, loading, np.zeros(len(links.scales)))
        blocks = members.equilibrium_blocks(links.layout)
        unbalanced = needed_at_nodes(loading, blocks, simple_spans.basic) - loading.nodal
        at_nodes = unbalanced.ravel()[links.equation_slots] / links.equation_scales
        at_releases = np.array([simple_spans.at(redundant) / links.size(redundant) for redundant in self.released])
        right_side = np.concatenate([at_nodes, -at_releases])
        return LinkForces(links, loading, lu_solve(self._factors, right_side))

    def stressed(self, X: Array) -> LinkForces:
        """The state under these values of the redundants, with no load."""
        values = np.atleast_1d(X)
        if values.shape != self.sizes.shape:
            raise ModelError(
                f"This primary structure has {count_with_noun(len(self.sizes), 'redundant')}, so X needs one value "
                f"for each, not {fields.quote(X)}."
            )
        at_nodes = np.zeros(len(self.links.equilibrium))
        right_side = np.concatenate([at_nodes, values / self.sizes, np.zeros(len(self.zero_axial))])
        return LinkForces(self.links, self._no_load, lu_solve(self._factors, right_side))

    @cached_property
    def loaded(self) -> LinkForces:
        """The forces under the structure's own loads."""
        return self.under(self.structure.loads)

    @cached_property
    def units(self) -> tuple[LinkForces, ...]:
        """The virtual systems: the forces under each redundant alone, equal to 1."""
        return tuple(self.stressed(X) for X in np.eye(len(self.redundants)))

    @cached_property
    def summed(self) -> LinkForces:
        """The state under every redundant equal to 1 at once."""
        return self.stressed(np.ones(len(self.redundants)))

    def combined(self, X: Array) -> LinkForces:
        """The forces under the loads, plus those of each virtual system times its X."""
        return LinkForces(self.links, self.loaded.loading, self.loaded.values + self.stressed(X).values)

    def kept_reactions(self, forces: LinkForces) -> dict[str, Triple]:
        """The reactions of a state, without the forces in the released links."""
        reactions = {node: np.array(reaction) for node, reaction in forces.result.reactions.items()}
        noise = tolerances.SOLVED * forces.result.force_scale * np.array([1, 1, self.links.layout.unit])
        for redundant in self.released:
            if redundant.at is None:
                direction = np.array(redundant.link(self.structure).direction)
                kept = reactions[redundant.place] - forces.at(redundant) * direction
                reactions[redundant.place] = zero_if_noise(kept, noise)
        return {node: (float(fx), float(fy), float(m)) for node, (fx, fy, m) in reactions.items()}


def require_independent(links: Links, redundants: Sequence[Redundant]) -> None:
    """Refuse redundants that leave the primary structure unstable."""
    if redundants and links.independence(redundants) <= DEPENDENT:
        cause, fix = _why_dependent(links, redundants)
        kinematics = analyse(structure_without(links.structure, redundants))
        if kinematics.rigid:
            raise ModelError(f"{cause} {fix}")
        summary = kinematics.summary.replace("The structure", "The primary structure", 1)
        raise UnstableStructure(f"{cause} {summary} {fix}", kinematics)


def _require_determinate(links: Links, redundants: Sequence[Redundant]) -> None:
    """Refuse redundants that leave the primary structure unstable, or still indeterminate."""
    require_independent(links, redundants)
    count = len(redundants)
    if count < links.degree:
        raise ModelError(
            f"Too few redundants: the degree of static indeterminacy is {links.degree}, and "
            f"{count_with_noun(count, 'restraint')} released would leave the primary structure indeterminate. Release "
            f"{links.degree - count} more."
        )


def _why_dependent(links: Links, redundants: Sequence[Redundant]) -> tuple[str, str]:
    """The cause and the fix, as sentences. They name the first force that equilibrium fixes, given those before it."""
    count = len(redundants)
    first_fixed = next(i for i in range(count) if links.independence(redundants[: i + 1]) <= DEPENDENT)
    force = redundants[first_fixed].words(links.structure)
    if count > links.degree:
        cause = f"Too many redundants: the degree of static indeterminacy is {links.degree}, but you release {count}."
        fix = f"Restore {count_with_noun(count - links.degree, 'restraint')}, starting with that of {force}."
    elif links.independence([redundants[first_fixed]]) <= DEPENDENT:
        cause = (
            f"Equilibrium alone fixes {force}, so its restraint is needed for stability and it cannot be a redundant."
        )
        fix = "Keep that restraint, and release another."
    else:
        earlier = join_names(redundant.words(links.structure) for redundant in redundants[:first_fixed])
        cause = f"Given {earlier}, equilibrium fixes {force}, so these restraints cannot all be released."
        fix = "Keep one of them, and release another."
    return cause, fix
