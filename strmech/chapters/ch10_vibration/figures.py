"""Pictures of one vibrating mass: on its structure, against time, and against frequency."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from strmech.chapters.ch10_vibration.mechanics.factors import ZONE, dynamic_factor
from strmech.chapters.ch10_vibration.mechanics.motion import Motion
from strmech.chapters.ch10_vibration.mechanics.motors import MotorBeam
from strmech.chapters.ch10_vibration.mechanics.mounting import Mounted
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import NodeLoad
from strmech.core.showing import picture_of
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import RIGHT, UP, Canvas, page_direction
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.palette import SERIES
from strmech.kit.drawing.results import displaced_axis
from strmech.kit.drawing.scene import Scene, row
from strmech.kit.drawing.sheet import Sheet, fitting_scale


def legend(graph: Graph, entries: Sequence[tuple[str, str, bool]]) -> None:
    """Beside the graph, each curve's name, colour and whether it is dashed."""
    for i, (name, color, dash) in enumerate(entries):
        at = complex(graph.size[0] + 22, 20 * i + 12 - graph.size[1])
        with graph.given():
            graph.line([at, at + 24], color, width=2, dash=dash)
            graph.text(at + 30, name, color, align=RIGHT)


@picture_of.register(Motion)
def motion_picture(motion: Motion) -> Scene:
    t, (when, peak) = motion.times(), motion.peak
    y = motion(t)
    ys = ticks(min(y.min(), peak, 0), max(y.max(), peak, 0))
    graph = Graph(("time t", ticks(0, motion.until, 8)), ("displacement y", ys), width=520)
    # A long record is thinned to the highest and lowest point of each short stretch.
    stretches = np.array_split(np.arange(len(t)), min(len(t), 800))
    kept = sorted({each[pick(y[each])] for each in stretches for pick in (np.argmin, np.argmax)})
    graph.curve(zip(t[kept].tolist(), np.clip(y[kept], ys[0], ys[-1]).tolist()))
    graph.mark(when, min(max(peak, ys[0]), ys[-1]), number(peak))
    return graph.finish(f"Displacement against time, with a peak of {number(peak)} at t = {number(when)}")


def mass_picture(system: Mounted, text: str = "m") -> Scene:
    """The structural model with its mass, and the line along which that moves."""
    sheet = Sheet(system.structure, fitting_scale(system.structure, 480, 170))
    sheet.frame()
    at, along = sheet.at(system.point), page_direction(system.load.fx, system.load.fy)
    sheet.dot(at, 9, "load", fill="load")
    sheet.arrows([(at + side * along * 11, at + side * along * 32) for side in (1, -1)], "load", width=1.4, head=7)
    sheet.label(at, text, "load", toward=1 - 1j, gap=14, bold=True)
    under = [name for name, point in system.structure.nodes.items() if point == system.point]
    sheet.names(name for name in system.structure.nodes if name not in under)
    for name in under:
        sheet.label(at, name, "faint", toward=-1 - 1j, gap=14, bold=True)
    sheet.dimensions(system.structure.nodes.values(), extra=[system.point])
    return sheet.finish("A structure that carries one mass")


def vibrating_sheet(system: Mounted, scale: float, reach: float) -> Sheet:
    """The vibrating structure, with its mass moving `reach` pixels each way."""
    sheet = Sheet(system.structure, scale)
    with sheet.given("ink", width=3):
        sheet.members(color="ghost", width=1.5)
    sheet.supports()
    phases = [math.cos(2 * math.pi * i / 12) for i in range(13)]
    per_unit = reach / system.flexibility
    for name in system.structure.members:
        rest, moved = (
            [p for stroke in displaced_axis(sheet, system.unit, name, k) for p in stroke] for k in (0, per_unit)
        )
        poses = [[a + (b - a) * phase for a, b in zip(rest, moved)] for phase in phases]
        sheet.line(moved, "accent", width=2.6, frames=poses if sheet.detailed else ())
    load, unit = system.load, system.unit
    ux, uy, _ = unit.displacement(load.node) if isinstance(load, NodeLoad) else unit.deflection(load.member, load.at)
    places = [sheet.at(system.point) + complex(ux, -uy) * per_unit * phase for phase in phases]
    with sheet.given(shift=sheet.at(system.point) - places[0]):
        sheet.dot(places[0], 9, "load", fill="load", frames=places if sheet.detailed else ())
    sheet.reserve(*(place + corner for place in places for corner in (10 + 10j, -10 - 10j)))
    return sheet


@picture_of.register(Mounted)
def swing_picture(system: Mounted) -> Scene:
    largest = max(abs(peak.value) for key in ("ux", "uy") for peak in system.unit.extremes(key))
    sheet = vibrating_sheet(system, fitting_scale(system.structure, 480, 170), 24 * system.flexibility / largest)
    time = system.structure.units.time or "s"
    text = f"ω = {number(system.omega)} rad/{time}, T = {amount(system.period, time)}"
    sheet.heading(text + " (an estimate: the mass also moves sideways)" * bool(system.sideways), "accent")
    return sheet.finish(text)


def resonance_graph(gamma: float, ratio: float) -> Graph:
    """The dynamic amplification factor against θ/ω, with the resonance zone and the working point."""
    graph = Graph(("r = θ/ω", ticks(0, 3)), ("amplification factor μ", ticks(0, 6)), width=420, height=170)
    corners = (ZONE[0], 0), (ZONE[1], 0), (ZONE[1], 6), (ZONE[0], 6)
    graph.line([graph.point(*corner) for corner in corners], None, fill="load", opacity=0.12, bulk=0)
    ratios = [i / 100 + 1e-6 for i in range(300)]
    graph.curve(((r, dynamic_factor(r)) for r in ratios), "faint", dash=True)
    graph.curve((r, dynamic_factor(r, gamma)) for r in ratios)
    factor = dynamic_factor(ratio, gamma) if gamma or abs(ratio - 1) > 1e-9 else math.inf
    graph.mark(ratio, factor, f"μ = {number(factor, 3)}")
    legend(graph, [(f"γ = {number(gamma)}", "accent", False), ("no damping", "faint", True)])
    return graph


def resonance_picture(gamma: float, ratio: float) -> Scene:
    return resonance_graph(gamma, ratio).finish("The dynamic amplification factor against the frequency ratio")


def study_picture(beams: Mapping[str, MotorBeam]) -> Scene:
    """Three graphs of ω, against span, position and stiffness, with a curve for each named beam."""
    if not isinstance(beams, Mapping) or not beams or not all(isinstance(each, MotorBeam) for each in beams.values()):
        raise ModelError(
            f'study_picture takes named beams, as in {{"simple": MotorBeam(...)}}, not {fields.quote(beams)}.'
        )
    studies, scenes = {name: each.study() for name, each in beams.items()}, []
    styles = [(name, SERIES[i % len(SERIES)], i % 2 == 1) for i, name in enumerate(beams)]
    for key, title in (("span", "fraction of the span"), ("position", "position a/l"), ("EI", "fraction of EI")):
        top = max(max(study[key].values()) for study in studies.values())
        graph = Graph((title, ticks(0, 1)), ("ω, rad/s", ticks(0, top)), width=180, height=170)
        for name, color, dash in styles:
            graph.curve(studies[name][key].items(), color, dash=dash)
        legend(graph, styles if key == "EI" else ())
        scenes.append(graph.finish(f"ω against the {title}"))
    return row(*scenes)


def falling_weight(canvas: Canvas, at: complex, rise: float, text: str) -> complex:
    """A block `rise` pixels above the mass at `at`; returns its centre."""
    foot = at + UP * (10 + rise)
    with canvas.given():
        canvas.line([foot - 15, foot + 15, foot + 15 - 24j, foot - 15 - 24j], "N", fill="N", opacity=0.6)
        canvas.line([foot, at + 10 * UP], "faint", dash=True)
        canvas.label(foot + 17 + 12 * UP, text, "N", toward=RIGHT, bold=True)
    return foot + 12 * UP
