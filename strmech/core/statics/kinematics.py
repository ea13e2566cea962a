"""Is the structure rigid, and if not, how does it move? The answer depends on geometry alone."""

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
from strmech.core.statics.linkage import Linkage, components
from strmech.core.statics.motion import MechanismMotion
from strmech.core.statics.nullspace import echelon, null_space
from strmech.core.text import count_with_noun, number

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.structure import Structure


@dataclass(frozen=True, eq=False, repr=False)
class Kinematics(Pictured):
    """The kinematic analysis of a structure. `W = mechanisms - redundants`.

    `mechanisms` counts independent first-order motions and `redundants` independent self-stress states. `verdict`
    is "determinate", "indeterminate", "instantaneous" (it starts to move, then jams) or "mechanism". `motions`
    holds the motions, a finite one first. `warning` is text for a nearly degenerate scheme, and otherwise None.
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
        """Independent sets of link forces that balance with no load; links with no force are left out."""
        return self.matrix.self_stress() if self.redundants else ()

    @cached_property
    def redundant_links(self) -> tuple[Link, ...]:
        """The links of which any one can be cut without adding a motion: those with a force in some self-stress."""
        return self.matrix.stressed_links() if self.redundants else ()

    @cached_property
    def necessary_links(self) -> tuple[Link, ...]:
        """The links whose loss adds a motion."""
        spare = set(self.redundant_links) | self.matrix.idle_links()
        return tuple(link for link in self.matrix.links if link not in spare)

    @cached_property
    def formation(self) -> Formation:
        """How the structure is built up from the ground by the two- and three-disc rules, as far as they reach."""
        return formation(self.layout.structure)

    @property
    def summary(self) -> str:
        """The verdict and its reason, in a sentence or two."""
        spare = count_with_noun(self.redundants, "redundant link")
        if self.verdict == "determinate":
            return "The structure is rigid and statically determinate: every link is necessary."
        if self.verdict == "indeterminate":
            return f"The structure is rigid and statically indeterminate, with {spare}."
        several = f" It has {self.mechanisms} independent motions." if self.mechanisms > 1 else ""
        if self.verdict == "instantaneous":
            return (
                f"The structure is instantaneously changeable: {self.motions[0]}. The motion jams at once, "
                f"but no finite forces can balance a load along it.{several}"
            )
        misplaced = f" It has {spare} elsewhere, where no link was missing." if self.redundants else ""
        return f"The structure is a mechanism: {self.motions[0]}.{several}{misplaced}"

    def require_rigid(self) -> None:
        """Raise `UnstableStructure` unless the structure is rigid."""
        if self.rigid:
            return
        if not self.structure.supports:
            fix = "It has no supports; add some."
        elif self.verdict == "instantaneous":
            fix = "Move a hinge or turn a link so that they no longer line up, or add a link that stops this motion."
        else:
            fix = "Add a support or a member that stops this motion, or remove a hinge."
        raise UnstableStructure(f"{self.summary} {fix}{_unjoined(self.layout)}", self)

    def picture(self) -> Scene:
        """The motion of a changeable structure; for a rigid one, its redundant links."""
        return picture_of(self)

    def __repr__(self) -> str:
        return (
            f"Kinematics(W={self.W}, mechanisms={self.mechanisms}, redundants={self.redundants}, "
            f"verdict={self.verdict!r})"
        )


def analyse(structure: Structure) -> Kinematics:
    """The rank test on the discs, and the search for a finite motion where rank cannot decide."""
    layout = Layout(structure)
    W = layout.W
    if _is_clamped(layout):
        return Kinematics(structure, W, 0, -W, "indeterminate" if W else "determinate", (), None, layout)
    linkage = Linkage(layout)
    matrix, tolerance = linkage.matrix(), layout.rank_tolerance
    free = null_space(matrix, tolerance)
    mechanisms = max(free.dimension, W)
    if mechanisms == 0:
        warning = _warning(linkage, matrix @ free.softest, free.softest)
        return Kinematics(structure, W, 0, -W, "indeterminate" if W else "determinate", (), warning, layout)
    modes = echelon(free.basis)[0]
    # With no self-stress between the discs the constraints are regular, and every first-order motion goes on.
    regular = mechanisms == matrix.shape[1] - matrix.shape[0]
    finite = None if regular else finite_motion(linkage, modes, tolerance)
    poses = list(modes.T)
    if finite is not None and mechanisms > 1:
        # The search leaves a trace of the motions that jam; keep to those that leave the still parts still.
        clean = null_space(modes[np.abs(finite) < 1e-3 * np.abs(finite).max()], tolerances.NEGLIGIBLE).basis
        clean = clean if clean.size else np.eye(len(poses))
        shares = clean @ np.linalg.lstsq(modes @ clean, finite, rcond=None)[0]
        poses.pop(int(np.argmax(np.abs(shares) > 0.937 * np.abs(shares).max())))
        poses.insert(0, modes @ shares)
    motions = tuple(MechanismMotion.of(linkage, pose).normalised() for pose in poses)
    verdict = "mechanism" if regular or finite is not None else "instantaneous"
    return Kinematics(structure, W, mechanisms, mechanisms - W, verdict, motions, None, layout)


def _is_clamped(layout: Layout) -> bool:
    """Whether it is one disc with a clamp on it, which is rigid whatever its shape."""
    if layout.released.any() or not any(support.type == "fixed" for support in layout.structure.supports.values()):
        return False
    return not components(len(layout.xy), layout.ends).any()


def _warning(linkage: Linkage, strains: Array, softest: Array) -> str | None:
    """By virtual work, a unit load on the softest motion needs link forces of about movement over strain."""
    size = float(strains @ strains)
    if size > 0.04:
        return None
    motion = MechanismMotion.of(linkage, softest)
    movements = np.sqrt(dot(motion.nodes, motion.nodes))
    amplification = float(np.abs(strains).max() * movements.max()) / size
    if amplification < tolerances.NEARLY_DEGENERATE or amplification < 2 * _leverage(linkage):
        return None
    node = list(linkage.layout.node_index)[int(np.argmax(movements > 0.9937 * movements.max()))]
    return (
        f"The scheme is nearly changeable: a load at node {node} can cause forces about "
        f"{number(float(f'{amplification:.2g}'))} times its size. Small changes of shape then alter the forces "
        "greatly, and linear theory ignores them. Move the hinges or links further from lining up."
    )


def _leverage(linkage: Linkage) -> float:
    """The size of the structure over the least distance between two links: what a plain lever could gain."""
    from scipy.spatial import KDTree

    points = np.concatenate([linkage.arm_a + linkage.centre[linkage.a], linkage.arm_b + linkage.centre[linkage.b]])
    size = float(np.ptp(linkage.layout.xy, axis=0).max())
    points = np.unique((points / size).round(9), axis=0)
    return 1 / float(KDTree(points).query(points, 2)[0][:, 1].min())


def _unjoined(layout: Layout) -> str:
    """A hint for the commonest cause of an unintended mechanism: a node that only looks attached."""
    if len(layout.length) > tolerances.MAX_HAND_MEMBERS:
        return ""
    arms = layout.xy[:, None] - layout.xy[layout.ends[:, 0]]
    along, across = dot(arms, layout.axis) / layout.length, dot(arms, perpendicular(layout.axis)) / layout.length
    touching = (np.abs(across) < 1e-6) & (np.abs(along - 0.5) < 0.5 + 1e-6)
    touching[:, list(layout.curved)] = False
    touching[layout.ends, np.arange(len(layout.length))[:, None]] = False
    if not touching.any():
        return ""
    node, member = np.argwhere(touching)[0]
    node, member = list(layout.node_index)[node], list(layout.member_index)[member]
    return f" Node {node} lies on member {member} but is not joined to it: a member joins only its two end nodes."
