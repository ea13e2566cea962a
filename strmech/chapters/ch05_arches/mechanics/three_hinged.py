"""A three-hinged arch or frame, and the simply supported beam of the same span and load."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from strmech.chapters.ch05_arches.mechanics.rib import ArchSection, Rib, rib_of
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import HINGED, Point
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.actions import Action, resultants
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.result import Forces
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names, number

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene


@dataclass(frozen=True)
class ThreeHinged:
    """`crown` is the index in the rib of the middle hinge, and `feet` those of the nodes between which the thrust acts.

    The feet are the supports or the ends of the tie. The line through them is the base line.
    """

    rib: Rib
    crown: int
    feet: tuple[int, int]

    @property
    def names(self) -> tuple[str, str, str]:
        """The left support, the crown hinge and the right support."""
        return self.rib.nodes[0], self.rib.nodes[self.crown], self.rib.nodes[-1]

    def point(self, index: int) -> Point:
        return self.rib.structure.nodes[self.rib.nodes[index]]

    @property
    def arms(self) -> tuple[float, float]:
        """The horizontal distances of the crown hinge from the two supports."""
        xs = self.rib.xs
        return xs[self.crown] - xs[0], xs[-1] - xs[self.crown]

    @property
    def slope(self) -> float:
        """tan β of the base line."""
        (x0, y0), (x1, y1) = map(self.point, self.feet)
        return zero_if_noise(y1 - y0, self.rib.slack) / (x1 - x0)

    def base(self, x: float) -> float:
        x0, y0 = self.point(self.feet[0])
        return net_sum([y0, self.slope * (x - x0)])

    def height(self, x: float, y: float) -> float:
        """How far a point stands above the base line, measured vertically."""
        return zero_if_noise(y - self.base(x), self.rib.slack)

    @property
    def rise(self) -> float:
        return self.height(*self.point(self.crown))

    def feels_thrust(self, cut: ArchSection) -> bool:
        """False below a raised tie."""
        return self.feet[0] <= self.rib.members.index(cut.member) < self.feet[1]

    def factors(self, cut: ArchSection) -> dict[str, tuple[float, float, float]]:
        """For each of N, V and M at a section under vertical load, what multiplies M0, V0 and H."""
        cos, sin, felt = cut.cos, cut.sin, self.feels_thrust(cut)
        return {
            "N": (0.0, -sin, -net_sum([cos, self.slope * sin]) * felt),
            "V": (0.0, cos, -net_sum([sin, -self.slope * cos]) * felt),
            "M": (1.0, 0.0, -self.height(cut.x, cut.y) * felt),
        }

    def halves(self) -> tuple[list[Action], list[Action]]:
        """The loads left and right of the crown hinge. A load on that node goes with the half that it can turn."""
        rib, structure = self.rib, self.rib.structure
        left = rib.loads_on(self.crown)
        if not _hinged(structure, rib.members[self.crown - 1], self.names[1]):
            left += [load for load in structure.loads if isinstance(load, NodeLoad) and load.node == self.names[1]]
        right = [load for load in structure.loads if load not in left]
        return actions(structure, left), actions(structure, right)


def actions(structure: Structure, loads: list[Load]) -> list[Action]:
    return [action for load in loads for action in resultants(structure, load)]


def _hinged(structure: Structure, name: str, node: str) -> bool:
    member = structure.members[name]
    return "M" in member.releases[member.nodes.index(node)]


def three_hinged(structure: Structure) -> ThreeHinged:
    """The structure as a three-hinged arch or frame, or an error that says why it is none."""
    rib = rib_of(structure)
    _check_supports(rib)
    for name, member in structure.members.items():
        if any(released - HINGED for released in member.releases):
            raise ModelError(f"The arch: member {name} has a sliding joint, and only hinges will do. Use solve().")
    joints = zip(rib.members, rib.members[1:], rib.nodes[1:])
    hinges = [node for *meeting, node in joints if any(_hinged(structure, name, node) for name in meeting)]
    if len(hinges) != 1:
        raise ModelError(
            "A three-hinged arch has one hinge between its supports, "
            f"and this has {count_with_noun(len(hinges), 'hinge')}. "
            + (f"Keep just one of {join_names(hinges)}." if hinges else "Add one with hinge(node), or use solve().")
        )
    ends = structure.members[rib.tie].nodes if rib.tie else (rib.nodes[0], rib.nodes[-1])
    first, last = sorted(map(rib.nodes.index, ends))
    arch = ThreeHinged(rib, rib.nodes.index(hinges[0]), (first, last))
    if not first < arch.crown < last or rib.xs[last] - rib.xs[first] <= rib.slack:
        raise ModelError(f"The arch: the tie {rib.tie} must run across, from the left of {hinges[0]} to its right.")
    if not arch.rise:
        raise ModelError(
            f"The arch: {ends[0]}, {hinges[0]} and {ends[1]} lie on one line, so it is instantaneously unstable. "
            f"Move {hinges[0]} off that line."
        )
    if any(isinstance(load, PointLoad | DistributedLoad) and load.member == rib.tie for load in structure.loads):
        raise ModelError(f"The arch: the tie {rib.tie} is loaded. Pass that load to the tie's two nodes.")
    return arch


def _check_supports(rib: Rib) -> None:
    supports = rib.structure.supports
    held = sorted([link.kind if link.stiffness is None else "k" for link in each.links] for each in supports.values())
    if held != [["fx", "fy"], ["fy"] if rib.tie else ["fx", "fy"]]:
        wanted = (
            "with a tie stands on a pin and a roller on a horizontal surface"
            if rib.tie
            else "with no tie stands on two pins"
        )
        found = join_names(f"{each.type or 'springs'} at {node}" for node, each in supports.items())
        raise ModelError(
            f"A three-hinged arch {wanted}, with no springs; this has {found}. Change them, or use solve()."
        )


def sideways(structure: Structure) -> str | None:
    """The place of the first load that is not a vertical force, if there is one."""
    for load in structure.loads:
        if isinstance(load, DistributedLoad) and structure.members[load.member].arc:
            if any((*load.qx, *load.qn, *load.qt)):
                return f"on member {load.member}"
        elif isinstance(load, NodeLoad | PointLoad | DistributedLoad) and any(
            action.fx or action.m for action in resultants(structure, load)
        ):
            return f"at node {load.node}" if isinstance(load, NodeLoad) else f"on member {load.member}"
    return None


@dataclass(frozen=True, repr=False)
class ReferenceBeam(Pictured):
    """The simply supported beam with an arch's span and load: its `R_A` and `R_B`, and `M` and `V` as functions of x.

    `H` is the thrust of the arch: the beam's moment under the crown hinge, over the rise.
    """

    arch: ThreeHinged
    R_A: float
    R_B: float
    scale: float
    """The sum of the sizes of the loads."""

    def at(self, cut: ArchSection) -> tuple[float, float]:
        """M0 and V0 under a section."""
        rib = self.arch.rib
        loads = actions(rib.structure, rib.loads_before(cut))
        M0 = self.R_A * (cut.x - rib.xs[0]) - sum(load.moment((cut.x, cut.y)) for load in loads)
        return self._clean(M0, rib.span), self._clean(self.R_A + sum(load.fy for load in loads))

    def _clean(self, value: float, length: float = 1.0) -> float:
        return zero_if_noise(value, tolerances.CANCELLED * self.scale * length)

    @cached_property
    def crown_moment(self) -> float:
        rib, crown = self.arch.rib, self.arch.crown
        return self.at(rib.cut_on(crown, rib.load_points(crown)[0]))[0]

    @property
    def H(self) -> float:
        return self.crown_moment / self.arch.rise + 0.0

    def forces(self, cut: ArchSection) -> Forces:
        """N, V and M in the arch, from the reference beam."""
        M0, V0 = self.at(cut)
        N, V, M = (a * M0 + b * V0 + c * self.H for a, b, c in self.arch.factors(cut).values())
        return Forces(self._clean(N), self._clean(V), self._clean(M, self.arch.rib.span))

    @cached_property
    def M(self) -> Piecewise:
        rib, structure = self.arch.rib, self.arch.rib.structure
        xs = list(rib.xs)
        for load in structure.loads:
            if isinstance(load, PointLoad | DistributedLoad):
                places = (load.at,) if isinstance(load, PointLoad) else (load.start, load.end)
                xs += [structure.point(load.member, at)[0] for at in places]
        noise = tolerances.CONVERGED * self.scale * rib.span
        return Piecewise.fitted(lambda x: self.at(rib.cut(x))[0], distinct_positions(xs, rib.slack), noise)

    @property
    def V(self) -> Piecewise:
        return self.M.derivative()

    def picture(self) -> Scene:
        """The arch, with the beam's diagrams under it."""
        return picture_of(self)

    def __repr__(self) -> str:
        return f"<Reference beam: R_A = {number(self.R_A)}, R_B = {number(self.R_B)}; thrust H = {number(self.H)}>"


def reference_beam(structure: Structure) -> ReferenceBeam:
    """The reference beam of a three-hinged arch or frame under vertical load.

    >>> import strmech as sm
    >>> reference_beam(sm.arch(16, 4).force(4, fy=-40))
    <Reference beam: R_A = 30, R_B = 10; thrust H = 20>
    """
    arch = three_hinged(structure)
    if place := sideways(structure):
        raise ModelError(
            f"The reference beam is for vertical forces only, and the load {place} is not one. "
            "Use worked.arches.thrust() and worked.section(), or choose a load case with under()."
        )
    loads, span = actions(structure, list(structure.loads)), arch.rib.span
    R_A, R_B = (sign * net_sum(a.moment(arch.point(end)) for a in loads) / span for sign, end in ((1, -1), (-1, 0)))
    return ReferenceBeam(arch, R_A + 0.0, R_B + 0.0, sum(abs(load.fy) for load in loads))
