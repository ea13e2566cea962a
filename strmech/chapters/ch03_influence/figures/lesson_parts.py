"""What the lessons' figures are made of: a level beam, and influence lines that stand exactly under it."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from strmech.core.statics.influence import FORCES, InfluenceLine
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import Axis, draw_hatched_area, label_values, largest_ordinate
from strmech.kit.drawing.illustration import Illustration, captioned
from strmech.kit.drawing.scene import Scene, column

UPWARD = (0, 1)
DOWNWARD = (0, -1)

R_A = sub("R", "A")
R_B = sub("R", "B")
M_K = sub("M", "K")
V_K = sub("V", "K")

# Lengths in pixels.
_HALF_SECTION_MARK = 10
_TO_DIMENSIONS = 54


def mark_section(figure: Canvas, x: float) -> None:
    """The section K: a stroke across the beam, with its name under it."""
    at = figure.at((x, 0))
    figure.line([at + _HALF_SECTION_MARK * UP, at + _HALF_SECTION_MARK * DOWN], "accent", width=2.4)
    figure.label(at + _HALF_SECTION_MARK * DOWN, "K", "accent", toward=DOWN, gap=2, bold=True)


def beam_figure(structure: Structure, scale: float, section: float | None = None) -> Illustration:
    """A level beam with its supports, its hinges and the names of its nodes, but with no loads."""
    figure = Illustration(scale)
    points = sorted(structure.nodes.values())
    figure.member(*points)
    for name, support in structure.supports.items():
        assert support.type is not None
        figure.support(structure.nodes[name], support.type)
    for name, point in structure.nodes.items():
        if name in structure.hinges:
            figure.hinge(point)
        figure.name(point, name, UP + (RIGHT if point == points[-1] else LEFT))
    if section is not None:
        mark_section(figure, section)
    return figure


def add_dimensions(
    figure: Illustration, xs: Sequence[float], texts: Sequence[str] = (), *, offset: float = -_TO_DIMENSIONS
) -> None:
    """A chain of dimensions along the beam. Without `texts`, each is its length in metres."""
    lengths = [f"{number(end - start)} m" for start, end in pairwise(xs)]
    figure.dimensions([(x, 0) for x in xs], texts or lengths, offset=offset)


def dimensioned_beam(structure: Structure, scale: float, section: float | None = None, *more: float) -> Illustration:
    """The beam, with dimensions to its nodes, its section and any `more` points."""
    figure = beam_figure(structure, scale, section)
    xs = {x for x, _ in structure.nodes.values()} | set(more)
    if section is not None:
        xs.add(section)
    add_dimensions(figure, sorted(xs))
    return figure


class Plot(Illustration):
    """A hatched graph along a beam, whose largest ordinate is `height` pixels long. A negative height flips it.

    The signs of its areas keep clear of the `marked` positions.
    """

    def __init__(
        self, function: Piecewise, scale: float, color: str, *, height: float = 46, marked: Sequence[float] = ()
    ) -> None:
        super().__init__(scale)
        self.function = function
        self.color = color
        self.axis = Axis(0j, RIGHT * scale, UP * height / (largest_ordinate(function) or 1))
        draw_hatched_area(self, function, self.axis, color, marked=marked)
        self.line([self.axis.at(function.breaks[0]), self.axis.at(function.breaks[-1])], width=1.6)

    def with_values(self) -> "Plot":
        """Write the value at each end, jump and peak."""
        label_values(self, self.function.simplified(), self.axis, self.color, [])
        return self

    def ordinate(self, z: float, text: str | None = None, *, before: bool = False, color: str = "load") -> None:
        """Draw the ordinate at z or, at a jump, just `before` it. Without a `text`, it is labelled with its value."""
        value = self.function.before(z) if before else self.function(z)
        tip = self.axis.at(z, value)
        self.line([self.axis.at(z), tip], color, width=2.2)
        self.dot(tip, 2.8, color, fill=color)
        if text != "":
            outward = UP if tip.imag <= 0 else DOWN
            self.label(tip, number(value) if text is None else text, color, toward=outward, gap=5)

    def shade(self, start: float, end: float, text: str = "") -> None:
        """Shade the area under a distributed load. The graph must be made of straight pieces."""
        outline = [self.axis.at(start), self.axis.at(start, self.function(start))]
        for z in self.function.breaks:
            if start < z < end:
                outline += [self.axis.at(z, self.function.before(z)), self.axis.at(z, self.function(z))]
        outline += [self.axis.at(end, self.function.before(end)), self.axis.at(end)]
        self.line(outline, None, fill="load", opacity=0.3, bulk=0)
        if text:
            self.name_area((start + end) / 2, text)

    def name_area(self, z: float, text: str) -> None:
        """Name the area at z, on the free side of the axis."""
        self.label(self.axis.at(z), text, "load", toward=DOWN if self.function(z) > 0 else UP)

    def construction(self, *points: tuple[float, float]) -> None:
        """A dashed line through pairs (z, value)."""
        self.line([self.axis.at(*point) for point in points], "faint", width=1, dash=True, bulk=0.3)


def line_plot(line: InfluenceLine, scale: float, *, height: float = 46, marked: Sequence[float] = ()) -> Plot:
    """An influence line, positive upward, with no values written yet."""
    is_internal_force = line.effect is not None and line.effect.quantity in FORCES
    color = line.effect.quantity if line.effect and is_internal_force else "reaction"
    return Plot(line.function, scale, color, height=height, marked=marked)


def panel(figure: Canvas, caption: str) -> Scene:
    """The finished figure, with its caption under it."""
    return captioned(figure.finish(caption), caption)


def stacked(panels: Mapping[str, Canvas]) -> Scene:
    """The figures one under another, each with its letter and its caption."""
    scenes = [panel(figure, f"({letter}) {caption}") for letter, (caption, figure) in zip("abcdefg", panels.items())]
    return column(*scenes, gap=14)
