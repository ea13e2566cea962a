"""What a section of any arch carries: its forces, where their resultant crosses it, and the stresses."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection, Edges, checked_section
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection, Rib, rib_of
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments
from strmech.core.model.parts import Point
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.result import Forces, Result
from strmech.core.structure import Structure

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene


def forces(structure: Structure, *, at: float, member: str | None = None, side: str = "right") -> Forces:
    """N, V and M beside a section. M is positive if the underside, or the inside of a frame, is in tension."""
    return rib_of(structure).cut(at, member, side).forces(structure.solve())


def radius_at(structure: Structure, cut: ArchSection) -> float | None:
    """The radius of the axis, negative where it sags; None where it is straight."""
    arc = structure.members[cut.member].arc
    if arc is None or abs(curvature := arc.curvature(cut.at)) * arc.length < tolerances.NEGLIGIBLE:
        return None
    return cut.sense / curvature


def stresses(
    structure: Structure,
    section: CrossSection,
    *,
    at: float,
    member: str | None = None,
    side: str = "right",
    curved: bool = False,
) -> Edges:
    """The stresses at the underside and the top of a section; with `curved`, by the curved-bar formula."""
    curved = arguments.flag(curved, "stresses", "curved")
    cut = rib_of(structure).cut(at, member, side)
    N, _, M = cut.forces(structure.solve())
    return checked_section(section).stresses(N, M, radius=radius_at(structure, cut) if curved else None)


@dataclass(frozen=True, repr=False)
class ThrustLine(Pictured):
    """The points at which the resultant of N, V and M crosses each section."""

    rib: Rib
    result: Result
    section: CrossSection | None = None

    def offset(self, at: float, *, member: str | None = None, side: str = "right") -> float:
        """How far above the axis the resultant crosses a section: −M/N, measured at right angles to the axis."""
        cut = self.rib.cut(at, member, side)
        N, _, M = cut.forces(self.result)
        if not N:
            raise ModelError(f"The thrust line misses the section at x = {cut.x:g}, where N = 0. Use forces() there.")
        return -M / N + 0.0

    def strokes(self) -> list[list[Point]]:
        """The line as lists of points. It breaks at point loads and corners, and where it runs far from the axis."""
        found: list[list[Point]] = []
        for cuts in self.rib.stretches(20):
            found.append([])
            last = 0.0
            for cut in cuts:
                N, _, M = cut.forces(self.result)
                near = abs(M) < abs(N) * self.rib.span * 0.503
                if not near or N * last < 0:
                    found.append([])
                if near:
                    found[-1].append(cut.beside(-M / N))
                last = N
        return [stroke for stroke in found if stroke[1:]]

    def picture(self) -> Scene:
        """The arch with its thrust line, and with its depth and kern if a section was given."""
        return picture_of(self)

    def __repr__(self) -> str:
        return f"<Thrust line from {self.rib.nodes[0]} to {self.rib.nodes[-1]}>"


def thrust_line(structure: Structure, section: CrossSection | None = None) -> ThrustLine:
    """The thrust line of an arch with any number of hinges, under any load."""
    return ThrustLine(rib_of(structure), structure.solve(), None if section is None else checked_section(section))
