"""Influence lines at a section of any arch, and the position of a live load that stresses it most."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection, Edges, checked_section
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection, Rib, rib_of
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, Load
from strmech.core.model.moving_loads import MovingLoad
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.paths import path_over
from strmech.core.statics.worst import Placement
from strmech.core.structure import Structure
from strmech.core.text import join_names, number

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene

Panel = bool | Sequence[float]
Pair = tuple[InfluenceLine, InfluenceLine]


def route(rib: Rib) -> list[str]:
    """The nodes over which a load crosses the span."""
    roof = rib.roof
    if steps := [rib.members[i] for i in range(roof[0], roof[-1]) if i not in roof]:
        raise ModelError(
            f"The arch: a load cannot move over the vertical member {join_names(steps)} within the span. "
            "Use the structure's own influence_line, with a path along each level."
        )
    if bars := [rib.members[i] for i in roof if rib.structure.members[rib.members[i]].type == "bar"]:
        raise ModelError(f'The arch: a load cannot stand on the bar {bars[0]}. Give it type = "beam".')
    return list(rib.nodes[roof[0] : roof[-1] + 2])


def line_at(rib: Rib, cut: ArchSection, quantity: str, panel: Panel = False) -> InfluenceLine:
    line = rib.structure.influence_line(
        quantity, member=cut.member, at=cut.at, path=route(rib), panel=panel, horizontal=True
    )
    if quantity == "M" and cut.sense < 0:
        line = replace(-line, effect=line.effect)
    return line.named(f"{quantity} at K")


def influence_line(
    structure: Structure, quantity: str, *, at: float, member: str | None = None, panel: Panel = False
) -> InfluenceLine:
    """The influence line of N, V or M at a section, against the horizontal distance from the left support.

    `panel` lists the positions of the posts of a deck.
    """
    rib = rib_of(structure)
    return line_at(
        rib, rib.cut(at, member), fields.choice(quantity, tuple("NVM"), "The influence line", "quantity"), panel
    )


def core_lines(
    structure: Structure, section: CrossSection, *, at: float, member: str | None = None, panel: Panel = False
) -> Pair:
    """The influence lines of the moments about the upper and the lower kern point, with their jumps at the section."""
    section = checked_section(section)
    N, M = (influence_line(structure, quantity, at=at, member=member, panel=panel) for quantity in "NM")
    return (M + N * section.c1).named("Mk1"), (M - N * section.c2).named("Mk2")


def stress_lines(
    structure: Structure, section: CrossSection, *, at: float, member: str | None = None, panel: Panel = False
) -> Pair:
    """The influence lines of the stresses at the underside and at the top."""
    upper, lower = core_lines(structure, section, at=at, member=member, panel=panel)
    return (upper / section.W1).named("σ₁"), (lower / -section.W2).named("σ₂")


class Trial(NamedTuple):
    """The load placed on the positive (`sign` = 1) or negative part of one line, and all that it causes there."""

    line: InfluenceLine
    sign: int
    placement: Placement
    N: float
    M: float
    stresses: Edges


@dataclass(frozen=True, repr=False)
class WorstStress(Pictured):
    """The positions tried, and the `lowest` and `highest` edge stress that any of them gives."""

    rib: Rib
    cut: ArchSection
    trials: tuple[Trial, ...]

    @property
    def lowest(self) -> float:
        return min((min(trial.stresses) for trial in self.trials), default=0.0)

    @property
    def highest(self) -> float:
        return max((max(trial.stresses) for trial in self.trials), default=0.0)

    def picture(self) -> Scene:
        """Each position of the load, on the influence line that chose it."""
        return picture_of(self)

    def __repr__(self) -> str:
        return f"<Worst stress: from {number(self.lowest)} to {number(self.highest)}>"


def worst_stress(
    structure: Structure,
    section: CrossSection,
    load: MovingLoad | float,
    *more: MovingLoad | float,
    at: float,
    member: str | None = None,
    by: str = "stress",
    panel: Panel = False,
    reverse: bool = True,
) -> WorstStress:
    """The extreme edge stresses at a section under live loads. The structure's own loads play no part.

    With by="stress" the loads go on the lines of the two stresses, which is exact. With by="forces" they go on the
    lines of M and N, which can fall short; an axle right at the section then counts on the side of greater
    compression. With `reverse=False` no train is reversed: its first axle stays on the left.
    """
    rib, section = rib_of(structure), checked_section(section)
    cut = rib.cut(at, member)
    N, M = (line_at(rib, cut, quantity, panel) for quantity in "NM")
    exact = fields.choice(by, ("stress", "forces"), "worst_stress", "by") == "stress"
    trials = []
    for line in stress_lines(structure, section, at=at, member=member, panel=panel) if exact else (M, N):
        for sign, placement in zip((1, -1), line.extremes(load, *more, reverse=reverse)[::-1]):
            if placement.value:
                if line is M:
                    placement = _on_side_of_greater_compression(placement, N, cut.x - rib.xs[0], rib.slack)
                axial, moment = N.under(placement), M.under(placement)
                trials.append(Trial(line, sign, placement, axial, moment, section.stresses(axial, moment)))
    return WorstStress(rib, cut, tuple(trials))


def _on_side_of_greater_compression(placement: Placement, N: InfluenceLine, section: float, slack: float) -> Placement:
    """An axle right at the section gives the same M on either side of it, but not the same N."""
    axles = []
    for axle in placement.axles:
        is_at_section = abs(axle.position - section) <= slack
        jump = axle.force * (N(section) - N.before(section)) if is_at_section else 0.0
        axles.append(axle._replace(before=jump > 0) if abs(jump) > tolerances.NEGLIGIBLE * abs(axle.force) else axle)
    return placement._replace(axles=tuple(axles))


def with_live_load(rib: Rib, placement: Placement) -> Structure:
    """The structure with a live load standing on it, and no other. A force stands just to its own side of a jump."""
    path, loads = path_over(rib.structure, route(rib), horizontal=True), list[Load]()
    for force, position, before in placement.axles:
        loads += path.loads(force, position + 5 * rib.slack * (-1 if before else 1))
    for q, start, end in placement.stretches:
        for i in rib.roof:
            left, right = max(rib.xs[i], rib.xs[0] + start), min(rib.xs[i + 1], rib.xs[0] + end)
            if right - left > rib.slack:
                first, last = sorted(rib.distance(i, x) for x in (left, right))
                loads.append(DistributedLoad(rib.members[i], first, last, qy=(-q, -q), projected=True))
    return replace(rib.structure, loads=tuple(loads))
