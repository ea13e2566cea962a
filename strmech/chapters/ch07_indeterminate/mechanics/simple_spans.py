"""The segments of a straight, horizontal beam, and the simply supported spans that they make between its supports.

Positions are x, and a sagging moment is positive, whichever way the members are drawn. An end is 0 on the left and 1 on
the right.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result

LEFT_END, RIGHT_END = 0, 1


class BeamSegment(NamedTuple):
    """A member seen from its node `left`, at x = `start`, to its node `right`, at x = `end`.

    `sense` is −1 if it is drawn the other way, and otherwise 1. `curvature` is the sagging that heating causes.
    A rigid one has None for `EI`.
    """

    member: str
    left: str
    right: str
    start: float
    end: float
    sense: int
    EI: float | None
    GA: float | None
    curvature: float

    @property
    def nodes(self) -> tuple[str, str]:
        """Its left and right nodes."""
        return self.left, self.right

    def sagging_moment(self, result: Result) -> Piecewise:
        """Its moment diagram in a solved beam, as a function of x."""
        x_of_first_node, x_of_second_node = (self.start, self.end)[:: self.sense]
        return result.diagram("M", self.member).mapped(x_of_first_node, x_of_second_node) * self.sense

    def end_moments(self, result: Result) -> tuple[float, float]:
        """The sagging moments against its left and right nodes, in a solved beam."""
        left, right = result.end_forces(self.member)[:: self.sense]
        return left.M * self.sense, right.M * self.sense


@dataclass(frozen=True)
class SimpleSpan:
    """The beam between two supports.

    `M0` is its moment when simply supported, and `chord_rotation` the counter-clockwise rotation from settlement.
    """

    segments: tuple[BeamSegment, ...]
    M0: Piecewise
    chord_rotation: float

    @property
    def nodes(self) -> tuple[str, str]:
        """Its left and right supports."""
        return self.segments[0].left, self.segments[-1].right

    @property
    def length(self) -> float:
        """The distance between its supports."""
        return self.segments[-1].end - self.segments[0].start

    @property
    def prismatic(self) -> bool:
        """Whether it has one EI and no shear strain, so that the tables apply."""
        EI = self.segments[0].EI
        return all(segment.EI == EI and segment.GA is None for segment in self.segments)

    @property
    def is_rigid(self) -> bool:
        """Whether no part of it bends."""
        return all(segment.EI is None for segment in self.segments)

    def with_common_EI(self) -> SimpleSpan:
        """The span with EI = 1 in its rigid segments, and with no other cause of deformation."""
        segments = []
        for segment in self.segments:
            EI = 1.0 if segment.EI is None else None
            segments.append(segment._replace(EI=EI, GA=None, curvature=0.0))
        return SimpleSpan(tuple(segments), self.M0, chord_rotation=0.0)

    def linear_diagram(self, left: float, right: float) -> Piecewise:
        """The moment diagram of these two end moments alone."""
        ends = (self.segments[0].start, self.segments[-1].end)
        slope = (right - left) / self.length
        noise = tolerances.SOLVED * max(abs(left), abs(right))
        return Piecewise(ends, ((left, slope),), noise)

    def unit_diagram(self, end: int) -> Piecewise:
        """The triangular diagram of a unit moment at one end."""
        return self.linear_diagram(1, 0) if end == LEFT_END else self.linear_diagram(0, 1)

    def shear_work(self, first: Piecewise, second: Piecewise) -> float:
        """∫ V₁·V₂ dx/GA for two moment diagrams, over the segments that have a GA."""
        V1 = first.derivative()
        V2 = second.derivative()
        return net_sum(_product_area(V1, V2, segment) / segment.GA for segment in self.segments if segment.GA)

    def _virtual_work(self, first: Piecewise, second: Piecewise) -> float:
        """∫ M₁·M₂ dx/EI over the segments that are not rigid, plus the work of shear."""
        bending = [_product_area(first, second, segment) / segment.EI for segment in self.segments if segment.EI]
        return net_sum([*bending, self.shear_work(first, second)])

    def flexibility(self, end: int, loaded_end: int) -> float:
        """The slope at `end` under a unit moment at `loaded_end`: l/3EI or l/6EI in a prismatic span."""
        return self._virtual_work(self.unit_diagram(end), self.unit_diagram(loaded_end))

    def slope(self, end: int) -> float:
        """The slope at an end under the span's loads and heating, positive when the span sags."""
        unit = self.unit_diagram(end)
        from_heating = [segment.curvature * unit.area(segment.start, segment.end) for segment in self.segments]
        return net_sum([self._virtual_work(unit, self.M0), *from_heating])


def _product_area(first: Piecewise, second: Piecewise, segment: BeamSegment) -> float:
    """∫ first·second dx over a segment, or 0 if its positive and negative parts cancel."""
    size = segment.end - segment.start
    for diagram in (first, second):
        size *= max(abs(mark.value) for mark in diagram.landmarks())
    if not size:
        return 0.0
    return zero_if_noise((first * second).area(segment.start, segment.end), tolerances.SOLVED * size)
