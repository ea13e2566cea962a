"""Explorers of the shape of an arch."""

from functools import lru_cache
from typing import ClassVar

from strmech.chapters.ch05_arches.mechanics.three_hinged import ReferenceBeam, reference_beam
from strmech.core.arch_builder import arch
from strmech.core.builders import frame
from strmech.core.model.curves import SHAPES
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import Axis, side_of
from strmech.kit.drawing.results import force_panel, reactions_sheet
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

_TIES = {"none": None, "at the supports": 0.0, "at a quarter of the rise": 0.25}


@lru_cache(maxsize=64)
def _roof(shape: str, rise: float, tie: str) -> Structure:
    share = _TIES[tie]
    return arch(16, rise, shape=shape, tie=None if share is None else share * rise).distributed(qy=-4, projected=True)


class BeamMinusThrust(Explorer):
    """The moment in an arch, as the gap between the beam's moment and that of the thrust."""

    _slider_follows: ClassVar = {"rise": "y"}

    def __init__(self) -> None:
        super().__init__(
            shape=choice("Axis", SHAPES, "circle"),
            rise=slider("Rise f, m", 1, 7.5, 0.25, 4),
            F=slider("Force, kN", 0, 30, 2, 16),
            x=slider("Force at, m", 0.5, 15.5, 0.25, 4),
            tie=choice("Tie", _TIES),
        )

    def view(self, shape: str, rise: float, F: float, x: float, tie: str) -> View:
        structure = _roof(shape, rise, tie).force(x, fy=-F) if F else _roof(shape, rise, tie)
        beam, result = reference_beam(structure), solve(structure)
        sheet, cut = reactions_sheet(result, 28), beam.arch.rib.cut(x)
        sheet.handle(sheet.at((8, rise)), "rise")
        if F:
            sheet.handle(sheet.at((x, cut.y)) + 28 * UP, "x")
        sheet.reserve_region(0, 0, 16, 5.5, 90 + 66j)
        peak = max((p.value for p in result.extremes("M")), key=lambda value: round(abs(value), 7))
        caption = (
            f"H = {number(beam.crown_moment)}/{number(beam.arch.rise)} = {number(beam.H)} kN. The shaded gap is the "
            + (
                f"arch's moment, at most {number(abs(peak))} kN·m."
                if peak
                else "arch's moment, and it has closed: M = 0."
            )
        )
        return View(column(sheet.finish("An arch"), _gap(beam, result)), caption)


def _gap(beam: ReferenceBeam, result: Result) -> Scene:
    canvas, axis = Canvas(), Axis(0j, RIGHT * 28, UP * 0.7 * side_of("M"))
    cuts = [cut for stretch in beam.arch.rib.stretches(14) for cut in stretch]
    of_thrust = {cut: -beam.H * beam.arch.factors(cut)["M"][2] for cut in cuts}
    moments = [axis.at(cut.x, of_thrust[cut] + cut.forces(result).M) for cut in cuts]
    relief = [axis.at(cut.x, of_thrust[cut]) for cut in cuts]
    canvas.line(moments + relief[::-1], None, fill="M", opacity=0.3, bulk=0)
    canvas.line([axis.at(0), axis.at(16)], width=1.6)
    for i, (points, name, color) in enumerate(((moments, "beam: M⁰", "M"), (relief, "thrust: H·y", "reaction"))):
        canvas.line(points, color, width=2, dash=bool(i))
        key = axis.at(16, 70 + 30 * i) + 6
        with canvas.given():
            canvas.line([key, key + 24], color, width=2, dash=bool(i))
            canvas.text(key + 30, name, color, align=RIGHT)
    with canvas.given():
        canvas.text(axis.at(0) - 14, "kN·m", "M", align=LEFT, bold=True)
    canvas.reserve(axis.at(0, 200))
    return canvas.finish("The two moments")


class FindTheAxis(Explorer):
    """Move two corners of a three-hinged frame until nothing bends."""

    def __init__(self) -> None:
        super().__init__(
            D=slider("Height of D, m", 0.5, 6, 0.05, 2),
            E=slider("Height of E, m", 0.5, 6, 0.05, 4),
            F=slider("Force at E, kN", 0, 60, 10, 30),
            hint=switch("Show the funicular shape", False),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {handle: y}

    def view(self, D: float, E: float, F: float, hint: bool) -> View:
        nodes = {"A": (0, 0), "D": (4, D), "C": (8, 3), "E": (12, E), "B": (16, 0)}
        structure = frame(nodes).pin("A").pin("B").hinge("C").force("D", fy=-30)
        structure = structure.force("E", fy=-F) if F else structure
        beam, result, sheet = reference_beam(structure), solve(structure), loaded_sheet(structure, 28)
        if hint:
            axis = ((x, beam.at(beam.arch.rib.cut(x))[0] / beam.H) for x, _ in nodes.values())
            sheet.line([sheet.at(point) for point in axis], "accent", width=2, dash=True)
        for node in "DE":
            sheet.handle(sheet.node(node), node)
        sheet.names()
        sheet.reserve_region(0, 0, 16, 5, 40 + 40j)
        at_D, at_E = (result.forces(member, 0).M for member in ("DC", "EB"))
        verdict = " Nothing bends: this is the funicular shape." if not (at_D or at_E) else ""
        caption = f"H = {number(beam.H)} kN. M = {number(at_D)} kN·m at D and {number(at_E)} kN·m at E.{verdict}"
        return View(column(sheet.finish("A frame"), force_panel(result, "M", 28, span=(-80, 80))), caption)
