"""Is the structure stable, and if not, how does it move? The answer depends on geometry alone.

The mechanisms are the null space of the compatibility matrix of the rigid bodies. Counting gives
W = mechanisms − redundants, and so the number of redundants as well.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import UnstableStructure
from strmech.core.model.parts import Link
from strmech.core.model.sampling import has_sampled_shape
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.counting import Count, counts
from strmech.core.statics.equilibrium import EquilibriumMatrix
from strmech.core.statics.finite_motion import finite_motion
from strmech.core.statics.formation import Formation, formation
from strmech.core.statics.layout import Array, Layout, dot, perpendicular
from strmech.core.statics.linkage import Linkage, connected_groups
from strmech.core.statics.motion import MechanismMotion, first_of_largest
from strmech.core.statics.nullspace import echelon_basis, null_space
from strmech.core.text import count_with_noun, number

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.structure import Structure

_SMALL_STRAIN = 0.2
"""A structure is far from unstable if every motion of unit size strains its restraints by more than this."""

_AT_REST = 1e-3
"""In the finite motion that the search finds, a degree of freedom below this share of the largest does not move."""

_TOUCHING = 1e-6
"""A node within this share of a member's length from it seems to lie on it."""


@dataclass(frozen=True, eq=False, repr=False)
class Kinematics(Pictured):
    """The kinematic analysis of a structure. `W = mechanisms - redundants`.

    `mechanisms` counts independent first-order motions and `redundants` independent self-stress states. `verdict`
    is "determinate", "indeterminate", "instantaneous" (an infinitesimal mechanism) or "mechanism". `motions`
    holds the motions, a finite one first. `warning` is text for a nearly unstable structure, and otherwise None.
    """

    structure: Structure
    W: int
    mechanisms: int
    redundants: int
    verdict: str
    motions: tuple[MechanismMotion, ...]
    warning: str | None
    layout: Layout

    @property
    def rigid(self) -> bool:
        """Whether the structure is stable."""
        return self.mechanisms == 0

    @cached_property
    def counts(self) -> dict[str, Count]:
        """W by each counting formula that applies: "chebyshev", "general", "contour" and "truss"."""
        return counts(self.layout)

    @cached_property
    def matrix(self) -> EquilibriumMatrix:
        """The equilibrium equations of the nodes, with a name for every row and column."""
        return EquilibriumMatrix(self.layout, sampled=has_sampled_shape(self.structure))

    @cached_property
    def self_stress(self) -> tuple[dict[Link, float], ...]:
        """Independent sets of forces that are in equilibrium with no load. Restraints with no force are left out."""
        return self.matrix.self_stress() if self.redundants else ()

    @cached_property
    def redundant_links(self) -> tuple[Link, ...]:
        """The restraints with a force in some self-stress state. Any one can be removed without adding a motion."""
        return self.matrix.stressed_links() if self.redundants else ()

    @cached_property
    def necessary_links(self) -> tuple[Link, ...]:
        """The restraints whose removal adds a motion."""
        removable = set(self.redundant_links) | self.matrix.idle_links()
        return tuple(link for link in self.matrix.links if link not in removable)

    @cached_property
    def formation(self) -> Formation:
        """How the structure is built up from the ground by the two- and three-body rules, as far as they reach."""
        return formation(self.layout.structure)

    @property
    def summary(self) -> str:
        """The verdict and its reason, in a sentence or two."""
        redundants = count_with_noun(self.redundants, "redundant restraint")
        if self.verdict == "determinate":
            return "The structure is stable and statically determinate: every restraint is necessary."
        if self.verdict == "indeterminate":
            return f"The structure is stable and statically indeterminate, with {redundants}."

        if self.verdict == "instantaneous":
            text = (
                f"The structure is instantaneously unstable: {self.motions[0]}. The motion is only infinitesimal, "
                "but no finite forces can balance a load that drives it."
            )
        else:
            text = f"The structure is a mechanism: {self.motions[0]}."
        if self.mechanisms > 1:
            text += f" It has {self.mechanisms} independent motions."
        if self.verdict == "mechanism" and self.redundants:
            text += f" It also has {redundants}, which cannot prevent the motion."
        return text

    def require_rigid(self) -> None:
        """Raise `UnstableStructure` unless the structure is stable."""
        if self.rigid:
            return
        if not self.structure.supports:
            fix = "It has no supports; add some."
        elif self._only_slides_on_its_rollers():
            node = next(node for node, support in self.structure.supports.items() if support.type == "roller")
            fix = (
                f"It stands on rollers only. Make one roller a pin, such as that at {node}. "
                "With no load along the rollers, that changes no other reaction."
            )
        elif self.verdict == "instantaneous":
            fix = "Move a hinge or change the direction of a restraint, or add a restraint that prevents this motion."
        else:
            fix = "Add a support or a member that prevents this motion, or remove a hinge."
        raise UnstableStructure(f"{self.summary} {fix}{_unjoined_node_hint(self.layout)}", self)

    def _only_slides_on_its_rollers(self) -> bool:
        """Whether it stands on parallel rollers alone, and one pin in place of a roller would make it stable."""
        supports = self.structure.supports
        rollers = [node for node, support in supports.items() if support.type == "roller"]
        parallel = len({support.angle % 180 for support in supports.values()}) == 1
        if self.mechanisms > 1 or not rollers or not parallel:
            return False
        on_rollers_only = all(support.type in ("roller", None) and not support.kx for support in supports.values())
        return on_rollers_only and len(supports) > 1

    def picture(self) -> Scene:
        """The motion of an unstable structure; for a stable one, its redundant restraints."""
        return picture_of(self)

    def __repr__(self) -> str:
        return (
            f"Kinematics(W={self.W}, mechanisms={self.mechanisms}, redundants={self.redundants}, "
            f"verdict={self.verdict!r})"
        )


def analyse(structure: Structure) -> Kinematics:
    """The rank test on the rigid bodies, and the search for a finite motion where rank cannot decide."""
    layout = Layout(structure)
    W = layout.W
    # The commonest large structure, a rigid frame on fixed supports, needs no matrix.
    if _is_one_fixed_body(layout):
        return _stable(layout, W, warning=None)

    linkage = Linkage(layout)
    compatibility = linkage.matrix()
    free_motions = null_space(compatibility, layout.rank_tolerance)
    mechanisms = max(free_motions.dimension, W)
    if mechanisms == 0:
        softest = free_motions.softest
        return _stable(layout, W, _nearly_unstable_warning(linkage, softest, compatibility @ softest))

    modes, _ = echelon_basis(free_motions.basis)
    poses = list(modes.T)
    verdict = "mechanism"
    # If the restraints between the bodies are independent, every first-order motion is the start of a finite one.
    restraint_count, dof_count = compatibility.shape
    are_independent = mechanisms == dof_count - restraint_count
    if not are_independent:
        finite = finite_motion(linkage, modes, layout.rank_tolerance)
        if finite is None:
            verdict = "instantaneous"
        elif mechanisms > 1:
            poses = _with_finite_motion_first(modes, finite)

    motions = tuple(MechanismMotion.of(linkage, pose).normalised() for pose in poses)
    redundants = mechanisms - W
    return Kinematics(structure, W, mechanisms, redundants, verdict, motions, warning=None, layout=layout)


def _stable(layout: Layout, W: int, warning: str | None) -> Kinematics:
    verdict = "determinate" if W == 0 else "indeterminate"
    return Kinematics(
        layout.structure, W, mechanisms=0, redundants=-W, verdict=verdict, motions=(), warning=warning, layout=layout
    )


def _is_one_fixed_body(layout: Layout) -> bool:
    """Whether it is a single rigid body with a fixed support, which is stable whatever its shape."""
    if layout.released.any():
        return False
    if not any(support.type == "fixed" for support in layout.structure.supports.values()):
        return False
    return connected_groups(len(layout.xy), layout.ends).max() == 0


def _with_finite_motion_first(modes: Array, finite: Array) -> list[Array]:
    """The columns of `modes`, with the finite motion first, in place of the mode that contributes most to it."""
    # The search leaves a trace of the infinitesimal motions. Keep to combinations that leave the resting parts at rest.
    is_at_rest = np.abs(finite) < _AT_REST * np.abs(finite).max()
    allowed = null_space(modes[is_at_rest], tolerances.NEGLIGIBLE).basis
    if not allowed.size:
        allowed = np.eye(modes.shape[1])
    best_fit = np.linalg.lstsq(modes @ allowed, finite, rcond=None)[0]
    shares = allowed @ best_fit

    others = list(modes.T)
    del others[first_of_largest(shares)]
    return [modes @ shares, *others]


def _nearly_unstable_warning(linkage: Linkage, softest: Array, strains: Array) -> str | None:
    """A warning if a load can cause forces far larger than itself. `strains` are those of the `softest` motion.

    By virtual work, a unit load that moves by δ needs forces S with S·e = δ. The least of them are S = δ e / (e·e).
    """
    strain_squared = float(strains @ strains)
    if strain_squared > _SMALL_STRAIN**2:
        return None
    motion = MechanismMotion.of(linkage, softest)
    displacements = np.sqrt(dot(motion.nodes, motion.nodes))
    amplification = float(np.abs(strains).max() * displacements.max()) / strain_squared
    # A long lever on close supports has large forces too, and is not nearly unstable.
    if amplification < tolerances.NEARLY_DEGENERATE or amplification < 2 * _leverage(linkage):
        return None

    node = list(linkage.layout.node_index)[first_of_largest(displacements, share=0.9937)]
    to_two_figures = float(f"{amplification:.2g}")
    return (
        f"The structure is nearly unstable: a load at node {node} can cause forces about "
        f"{number(to_two_figures)} times its size. Small changes of shape then alter the forces "
        "greatly, and linear theory ignores them. Move the hinges or restraints further from the unstable layout."
    )


def _leverage(linkage: Linkage) -> float:
    """The size of the structure over the least distance between two restraints: what a plain lever could gain."""
    # Imported here because it is slow to load and seldom needed.
    from scipy.spatial import KDTree

    points_a = linkage.arm_a + linkage.centre[linkage.body_a]
    points_b = linkage.arm_b + linkage.centre[linkage.body_b]
    size = float(np.ptp(linkage.layout.xy, axis=0).max())
    points = np.concatenate([points_a, points_b]) / size
    distinct_points = np.unique(points.round(9), axis=0)

    # The nearest point to each is itself, and the second nearest is its neighbour.
    distances, _ = KDTree(distinct_points).query(distinct_points, 2)
    return 1 / float(distances[:, 1].min())


def _unjoined_node_hint(layout: Layout) -> str:
    """A hint for the commonest cause of an unintended mechanism: a node that only looks attached."""
    member_count = len(layout.length)
    if member_count > tolerances.MAX_HAND_MEMBERS:
        return ""
    # [node, member]: the node's coordinates in the member's axes, as shares of its length.
    arms = layout.xy[:, None] - layout.xy[layout.ends[:, 0]]
    along = dot(arms, layout.axis) / layout.length
    across = dot(arms, perpendicular(layout.axis)) / layout.length

    is_on_line = np.abs(across) < _TOUCHING
    is_between_ends = np.abs(along - 0.5) < 0.5 + _TOUCHING
    is_unjoined = is_on_line & is_between_ends
    # The chord of a curved member is not the member, and a member's own two nodes are joined to it.
    is_unjoined[:, list(layout.curved)] = False
    is_unjoined[layout.ends, np.arange(member_count)[:, None]] = False
    if not is_unjoined.any():
        return ""

    node_index, member_index = np.argwhere(is_unjoined)[0]
    node = list(layout.node_index)[node_index]
    member = list(layout.member_index)[member_index]
    return f" Node {node} lies on member {member} but is not joined to it: a member joins only its two end nodes."
