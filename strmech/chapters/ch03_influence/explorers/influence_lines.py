"""Explorers of what an influence line is, and of its shape."""

from itertools import pairwise

from strmech.chapters.ch02_statics.figures.releases import motion_sheet
from strmech.chapters.ch03_influence.figures.trains import mark_placement
from strmech.chapters.ch03_influence.figures.unit_force import draw_floor_beams, draw_unit_force
from strmech.chapters.ch03_influence.worked.kinematic_route import release_and_move
from strmech.chapters.ch03_influence.worked.ordinates import ordinate_unit, symbol_of
from strmech.core.builders import beam
from strmech.core.errors import ModelError
from strmech.core.model import arguments, beams
from strmech.core.statics.influence import effect_of
from strmech.core.statics.worst import Axle, Placement
from strmech.core.structure import Structure
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import DOWN, UP, Canvas
from strmech.kit.drawing.diagrams import samples, side_of
from strmech.kit.drawing.influence import line_canvas, path_sheet
from strmech.kit.drawing.results import force_sheet
from strmech.kit.drawing.scene import column
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

SCALE = 46
_WIDTH = 598  # pixels


def _checked_beam(structure: Structure) -> Structure:
    structure = arguments.instance(structure, Structure, "TraceTheLine", "a beam, such as sm.beam(8, pin=0, roller=6)")
    spans = beams.spans(structure)
    if not spans or structure.nodes[structure.members[spans[0].member].start] != (0, 0):
        raise ModelError(
            "TraceTheLine is for a level beam that starts at (0, 0), such as sm.beam(8, pin=0, roller=6). "
            "For any other structure use s.influence_line(...)."
        )
    return structure.unloaded()


class TraceTheLine(Explorer):
    """Drag a unit force: its diagram changes, and the value at one section traces that section's influence line.

    The `structure` is any level beam that starts at x = 0. Its own loads are left out.
    """

    def __init__(self, structure: Structure | None = None) -> None:
        self.beam = beam(13, pin=2, roller=10) if structure is None else _checked_beam(structure)
        xs = sorted(x for x, _ in self.beam.nodes.values())
        self.length = xs[-1]
        self.scale = _WIDTH / self.length
        # The picture must hold still, so it has room for the largest diagram.
        trial_positions = [*xs, *((start + end) / 2 for start, end in pairwise(xs))]
        trials = [self.beam.force(z, fy=-1).solve() for z in trial_positions]
        self.largest = {
            quantity: max(1.0, *(abs(peak.value) for result in trials for peak in result.extremes(quantity)))
            for quantity in "VM"
        }
        step = 0.25 if 2 <= self.length <= 40 else self.length / 40
        unit = f", {self.beam.units.length}" if self.beam.units.length else ""
        super().__init__(
            z=slider(f"Unit force at z{unit}", 0, self.length, step, round(0.62 * self.length / step) * step),
            section=slider(
                f"Section K at{unit}", step, self.length - step, step, round(0.38 * self.length / step) * step
            ),
            quantity=choice("Quantity", ("V", "M")),
            whole=switch("Show the whole influence line", False),
        )

    def view(self, z: float, section: float, quantity: str, whole: bool) -> View:
        line = self.beam.influence_line(quantity, at=section)
        result = self.beam.force(z, fy=-1).solve()
        span = (-self.largest[quantity], self.largest[quantity])
        scale, units = self.scale, self.beam.units
        sheet = path_sheet(line.path, line.effect, scale)
        draw_unit_force(sheet, sheet.at((z, 0)), amount(1, units.force))
        sheet.handle(sheet.at((z, 0)) + 30 * UP, "z")
        sheet.handle(sheet.at((section, 0)) + 40 * DOWN, "section")
        sheet.reserve_region(0, 0, self.length, 0, 30 + 54j)
        sheet.dimensions(self.beam.nodes.values())
        s = line.before(z)
        diagram = force_sheet(result, quantity, scale, span=span)
        foot = diagram.at((section, 0))
        tip = foot + UP * side_of(quantity) * s * 46 / span[1]
        with diagram.answer():
            diagram.line([foot, tip], "load", width=2.4)
            diagram.dot(tip, 3, "load", fill="load")
        diagram.heading("Diagram: this position of the force, every section", x=0)
        canvas, axis = line_canvas(line, scale, span=span)
        if not whole:
            canvas = Canvas(scale)
            canvas.line([axis.at(0), axis.at(self.length)], width=1.6)
            canvas.reserve(axis.at(0, span[0]) + 19j, axis.at(self.length, span[1]) - 19j)
            with canvas.answer():
                canvas.label(axis.at(z, s), number(s), "load", toward=UP if s >= 0 else DOWN, gap=6)
                canvas.line([axis.at(z), axis.at(z, s)], "load", width=2.4)
                canvas.dot(axis.at(z, s), 3, "load", fill="load")
        else:
            mark_placement(canvas, axis, line, Placement(s, z, axles=(Axle(1, z, before=True),)))
        canvas.heading("Influence line: this section, every position of the force", x=0)
        caption = (
            f"With the force at z = {amount(z, units.length)}, {quantity} at K is {amount(s, units.of(quantity))}. "
            "The diagram shows that value under K. The influence line shows it under the force, positive upward."
        )
        if quantity == "V" and z == section:
            caption += f" The force is just left of K; just right of it, V is {amount(line(z), units.force)}."
        return View(
            column(
                sheet.finish("A unit force on a beam"),
                diagram.finish("its diagram"),
                canvas.finish("the influence line"),
            ),
            caption,
        )


class ReleaseAndLift(Explorer):
    """Release one restraint of a beam and displace it by 1: the shape that it takes is the influence line."""

    TARGETS = {  # noqa: RUF012
        "reaction at A": ("fy", 0),
        "reaction at the middle support": ("fy", 6),
        "reaction at the right support": ("fy", 12),
        "moment at K": ("M", None),
        "shear at K": ("V", None),
    }
    CROSS_BEAMS = (0, 2, 4, 6, 8, 10, 12)

    def __init__(self) -> None:
        super().__init__(
            find=choice("Release the", self.TARGETS),
            section=slider("Section K at, m", 0.25, 11.75, 0.25, 3),
            hinged=switch("Hinge at C", True),
            stringers=switch("Floor beams", False),
        )

    def click(self, handle: str) -> dict[str, str]:
        return {"find": handle} if handle in self.TARGETS else {}

    def drag(self, handle: str, x: float, y: float) -> dict[str, float | str]:
        find = self.values["find"] if self.TARGETS[self.values["find"]][1] is None else "moment at K"
        return {"section": x, "find": find} if handle == "section" else {}

    def view(self, find: str, section: float, hinged: bool, stringers: bool) -> View:
        # The node at 8 m stays without the hinge, so that the supports keep their names.
        structure = beam(12, pin=0, roller=(6, 12), hinge=(8,) if hinged else (), points=8)
        quantity, x = self.TARGETS[find]
        node = next((name for name, point in structure.nodes.items() if point[0] == x), None)
        at = None if node else section
        direct = structure.influence_line(quantity, node=node, at=at)
        line = structure.influence_line(quantity, node=node, at=at, panel=self.CROSS_BEAMS) if stringers else direct
        freed, strained = release_and_move(structure, effect_of(structure, quantity, node, None, at))
        sheet = path_sheet(line.path, line.effect, SCALE)
        if stringers:
            draw_floor_beams(sheet, [sheet.at((x, 0)) for x in self.CROSS_BEAMS])
        for name, (_, support) in self.TARGETS.items():
            if support is not None and name != find:
                sheet.handle(sheet.at((support, 0)) + 42 * DOWN, name)
        sheet.handle(sheet.at((section, 0)) + 46 * UP, "section")
        if node:
            sheet.text(sheet.at((section, 0)) + 46 * UP, "K", "faint", bold=True)
        sheet.reserve_region(0, 0, 12, 0, 30 + 58j)
        sheet.dimensions(structure.nodes.values())
        moved = motion_sheet(freed, SCALE, reach=40)
        moved.reserve_region(0, 0, 12, 0, 30 + 46j)
        moved.heading("The released beam, displaced by 1", x=0)
        size = max(abs(peak.value) for peak in direct.function.extremes()) or 1
        canvas, axis = line_canvas(line, SCALE, span=(-size, size))
        if stringers:
            with canvas.answer():
                canvas.line([axis.at(*point) for point in samples(direct.function)], "faint", dash=True, bulk=0.3)
        low, high = (amount(peak.value, ordinate_unit(line)) for peak in line.function.extremes())
        shape = (
            "The restraint was redundant, so the beam must bend, and the influence line is curved."
            if strained
            else "The release leaves a mechanism, so the influence line is made of straight pieces."
        )
        panels = " It is straight between the floor beams; that for direct loading is dashed." if stringers else ""
        caption = f"{shape}{panels} The ordinates of {symbol_of(line.effect)} run from {low} to {high}."
        return View(
            column(sheet.finish("A beam"), moved.finish("released"), canvas.finish("its influence line")), caption
        )
