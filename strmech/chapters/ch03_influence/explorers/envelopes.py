"""Explorers of envelopes: each shows the diagram of one loading, inside the envelope of all loadings."""

from strmech.chapters.ch03_influence.figures.envelopes import draw_envelope
from strmech.chapters.ch03_influence.figures.examples import BRIDGE, PLATFORM, PLATFORM_LIVE_LOAD, RAILWAY_GIRDER
from strmech.chapters.ch03_influence.figures.lesson_parts import DOWNWARD, dimensioned_beam
from strmech.chapters.ch03_influence.figures.trains import draw_placement
from strmech.chapters.ch03_influence.mechanics.envelopes import Envelope, envelope
from strmech.chapters.ch03_influence.mechanics.equivalent import RailwayLoad
from strmech.chapters.ch03_influence.mechanics.triangles import lobes
from strmech.core.model.moving_loads import UniformLoad
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.worst import Placement
from strmech.core.text import number
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.canvas import DOWN, UP
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.influence import line_canvas, path_sheet
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

_SAME_MOMENT = 1e-6  # kN·m
_ROOM_FOR_VALUE = 26  # pixels


def _diagram_in_envelope(
    found: Envelope, diagram: Piecewise, section: float, *, scale: float, per_unit: float, outline: bool
) -> Scene:
    """A diagram with its value at one section and, with `outline`, the envelope behind it."""
    structure, quantity = found.dead.structure, found.quantity
    sheet = Sheet(structure, scale)
    axis = Axis(0j, complex(scale), UP * per_unit * diagrams.side_of(quantity))
    if outline:
        draw_envelope(sheet, found, per_unit, values=False)
    else:
        sheet.members(width=2)
    with sheet.answer():
        sheet.line([axis.at(*point) for point in diagrams.samples(diagram)], "load", width=2)
        tip = axis.at(section, diagram(section))
        sheet.line([axis.at(section), tip], "load", width=1)
        sheet.dot(tip, 4, "load", fill="load")
        sheet.label(tip, number(diagram(section)), "load", toward=DOWN if tip.imag > 0 else UP, gap=7, bold=True)
    for design in found.extremes():
        for side in (UP, DOWN):
            sheet.reserve(axis.at(0, design.value) + side * _ROOM_FOR_VALUE)
    sheet.heading(f"Diagram of {quantity} under this loading, {structure.units.of(quantity)}", x=0)
    return sheet.finish(f"the diagram of {quantity}")


def _verdict(found: Envelope, section: float, moment: float) -> str:
    """Whether this moment is an extreme of its section."""
    extremes = zip(("minimum", "maximum"), found.at(section))
    reached = [word for word, design in extremes if abs(design.value - moment) < _SAME_MOMENT]
    if not reached:
        return "This is neither the maximum nor the minimum of M at K."
    return f"This is the {' and the '.join(reached)} of M at K."


class WheelAndEnvelope(Explorer):
    """Drag one wheel over a simply supported beam, and see where its diagram touches the envelope."""

    SCALE, WHEEL = 46, 60
    PER_UNIT = {"M": 0.5, "V": 0.9}  # noqa: RUF012

    def __init__(self) -> None:
        self.envelopes = {quantity: envelope(BRIDGE, quantity, self.WHEEL, divisions=24) for quantity in "MV"}
        super().__init__(
            z=slider("Wheel at z, m", 0.25, 11.75, 0.25, 4),
            quantity=choice("Quantity", ("M", "V")),
            outline=switch("Show the envelope", False),
        )

    def view(self, z: float, quantity: str, outline: bool) -> View:
        figure = dimensioned_beam(BRIDGE, self.SCALE)
        figure.force((z, 0), DOWNWARD, f"F = {self.WHEEL} kN")
        figure.handle(figure.at((z, 0)) + 30 * UP, "z")
        figure.reserve_region(0, 0, 12, 0, 44 + 0j)
        diagram = BRIDGE.force(z, fy=-self.WHEEL).solve().diagram(quantity)
        found, per_unit = self.envelopes[quantity], self.PER_UNIT[quantity]
        below = _diagram_in_envelope(found, diagram, z, scale=self.SCALE, per_unit=per_unit, outline=outline)
        if quantity == "M":
            caption = f"Under the wheel, M is {number(diagram(z))} kN·m."
        else:
            caption = f"V is {number(diagram.before(z))} kN to the left of the wheel, and {number(diagram(z))} kN to "
            caption += "its right."
        return View(column(figure.finish("A wheel on a beam"), below), caption)


class PatternLoading(Explorer):
    """Put a live load on the span of a beam, on its overhang, or on both, and see which is worst for a section."""

    SCALE, PER_UNIT = 46, 0.42

    def __init__(self) -> None:
        self.envelope = envelope(PLATFORM, "M", UniformLoad(PLATFORM_LIVE_LOAD), divisions=16)
        super().__init__(
            section=slider("Section K at, m", 0.25, 11.75, 0.25, 4),
            span=switch("Live load on the span", True),
            overhang=switch("Live load on the overhang", True),
            outline=switch("Show the envelope", False),
        )

    def view(self, section: float, span: bool, overhang: bool, outline: bool) -> View:
        figure = dimensioned_beam(PLATFORM, self.SCALE, section)
        figure.distributed((0, 0), (12, 0), "", (12, 12), color="faint")
        figure.handle(figure.at((section, 0)) + 72 * DOWN, "section")
        figure.reserve_region(0, 0, 12, 0, 30 + 64j)
        loaded = PLATFORM
        level = 16 / self.SCALE  # the live load stands on the dead load
        for is_loaded, start, end in ((span, 0, 8), (overhang, 8, 12)):
            if is_loaded:
                loaded = loaded.distributed((start, end), qy=-PLATFORM_LIVE_LOAD)
                figure.distributed((start, level), (end, level), f"p = {PLATFORM_LIVE_LOAD} kN/m", (18, 18))
        moments = loaded.solve().diagram("M")
        value = moments(section)
        dead = self.envelope.dead.diagram("M")(section)
        caption = (
            f"M at K is {number(value)} kN·m. {_verdict(self.envelope, section, value)} "
            f"The grey arrows are the dead load, which alone gives {number(dead)} kN·m."
        )
        below = _diagram_in_envelope(
            self.envelope, moments, section, scale=self.SCALE, per_unit=self.PER_UNIT, outline=outline
        )
        return View(column(figure.finish("A beam with its dead load and a live load"), below), caption)


class BuildTheEnvelope(Explorer):
    """Put the railway load on parts of a section's influence line, and see when the diagram touches the envelope."""

    SCALE, PER_UNIT = 20, 0.05

    def __init__(self) -> None:
        self.girder = RAILWAY_GIRDER
        self.load = RailwayLoad(14, share=0.5)
        self.envelope = envelope(self.girder, "M", self.load, divisions=8)
        super().__init__(
            section=slider("Section K at, m", 0, 31.8, 0.1, 16.7),
            positive=switch("Load the positive parts", True),
            negative=switch("Load the negative parts", True),
            outline=switch("Show the envelope", False),
        )

    def view(self, section: float, positive: bool, negative: bool, outline: bool) -> View:
        line = self.girder.influence_line("M", at=section)
        chosen = [lobe for lobe in lobes(line) if (positive if lobe.area > 0 else negative)]
        stretches = tuple((self.load.intensity(lobe.length, lobe.alpha), lobe.start, lobe.end) for lobe in chosen)
        loaded = self.girder
        for v, start, end in stretches:
            loaded = loaded.distributed((start, end), qy=-v)
        sheet = path_sheet(line.path, line.effect, self.SCALE)
        draw_placement(sheet, line.path, Placement(0.0, 0.0, stretches=stretches))
        sheet.handle(sheet.at((section, 0)) + 42 * DOWN, "section")
        sheet.reserve_region(0, 0, 31.8, 0, 30 + 56j)
        sheet.dimensions(self.girder.nodes.values())
        moments = loaded.solve().diagram("M")
        value = moments(section)
        dead = self.envelope.dead.diagram("M")(section)
        terms = "".join(
            f" {'+' if p.area > 0 else '−'} {number(v)}·{number(abs(p.area))}" for (v, *_), p in zip(stretches, chosen)
        )
        if chosen:
            caption = (
                f"M at K = {number(dead)}{terms} = {number(value)} kN·m. The first term is from the dead load, and "
                "each other term is v·Ω for a loaded part."
            )
        else:
            caption = f"M at K = {number(value)} kN·m, from the dead load alone."
        caption += f" {_verdict(self.envelope, section, value)}"
        scenes = (
            sheet.finish("The girder and its live load"),
            line_canvas(line, self.SCALE, span=(-1.7, 2.75))[0].finish("the influence line of M at K"),
            _diagram_in_envelope(
                self.envelope, moments, section, scale=self.SCALE, per_unit=self.PER_UNIT, outline=outline
            ),
        )
        return View(column(*scenes), caption)
