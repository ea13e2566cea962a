"""Dynamic diagrams beside static ones, and frequency sweeps."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from strmech.core.dynamics.harmonic import Harmonic
from strmech.core.dynamics.sweeps import Sweep
from strmech.core.model import fields
from strmech.core.showing import html_of, picture_of
from strmech.core.statics.result import Result
from strmech.core.text import number
from strmech.kit.drawing import markup, tables
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.modes import draw_swinging
from strmech.kit.drawing.results import displaced_axis, force_sheet, is_level
from strmech.kit.drawing.scene import Scene, column, grid, union
from strmech.kit.drawing.sheet import Sheet, fitting_scale

PANELS = ("M", "V", "N", "deflection")


def _largest(result: Result, *quantities: str) -> float:
    return max(abs(peak.value) for quantity in quantities for peak in result.extremes(quantity))


def _titles(response: Harmonic) -> tuple[str, str]:
    frequency = f"θ = {number(response.theta)}"
    damped = f"Amplitudes, without signs: {frequency}, γ = {number(response.friction)}"
    return damped if response.friction else f"Dynamic, {frequency}", "Static"


def force_pair(response: Harmonic, quantity: str, scale: float) -> list[Scene]:
    """The dynamic and the static diagram of N, V or M, to one scale."""
    results = (response, response.static)
    values = [0.0, *(peak.value for result in results for peak in result.extremes(quantity))]
    scenes = []
    for result, title in zip(results, _titles(response)):
        signed = result is not response or not response.friction
        sheet = force_sheet(result, quantity, scale, span=(min(values), max(values)), signed=signed)
        sheet.heading(title)
        scenes.append(sheet.finish(f"{title}: {quantity} up to {number(_largest(result, quantity))}"))
    return scenes


def deflection_pair(response: Harmonic, scale: float) -> list[Scene]:
    """The motion, swinging, and the static shape, to one scale."""
    sizes = [_largest(result, "ux", "uy") for result in (response, response.static)]
    per_unit = 26 / (max(sizes) or 1)
    moving, still = Sheet(response.structure, scale), Sheet(response.structure, scale)
    draw_swinging(moving, response.at_phase(math.pi / 2), per_unit * sizes[0], later=response.at_phase(math.pi))
    still.members(color="ghost", width=1.5)
    still.supports(color="faint")
    strokes = [
        stroke for name in still.structure.members for stroke in displaced_axis(still, response.static, name, per_unit)
    ]
    still.lines(strokes, "accent", width=2.4)
    scenes = []
    for sheet, title, size in zip((moving, still), ("Motion", "Static deflection"), sizes):
        sheet.heading(f"{title}, up to {number(size)}", "accent")
        scenes.append(sheet.finish(f"{title} up to {number(size)}"))
    return scenes


@picture_of.register(Harmonic)
def harmonic_picture(response: Harmonic, panels: Sequence[str] = ()) -> Scene:
    wanted = [fields.choice(panel, PANELS, "picture", "a panel") for panel in panels]
    wanted = wanted or [panel for panel in PANELS if panel == "deflection" or _largest(response, panel)]
    scale = fitting_scale(response.structure, 320 if is_level(response.structure) else 260, 200)
    pairs = [
        deflection_pair(response, scale) if panel == "deflection" else force_pair(response, panel, scale)
        for panel in wanted
    ]
    edges = [union(pair[i].box for pair in pairs) for i in (0, 1)]
    rows = [
        grid([replace(scene, box=(edge[0], scene.box[1], edge[2], scene.box[3])) for scene, edge in zip(pair, edges)])
        for pair in pairs
    ]
    return column(*rows, gap=6)


@html_of.register(Harmonic)
def harmonic_html(response: Harmonic) -> str:
    listed = (
        tables.reactions(response, number),
        tables.extreme_forces(response, number, markup.MOST_ROWS),
        tables.displacements(response, number, markup.MOST_ROWS),
    )
    details = markup.folded_section("Tables of amplitudes", "".join(markup.table(*table) for table in listed))
    return (markup.warning(response.warning) if response.warning else "") + response.picture()._repr_html_() + details


@picture_of.register(Sweep)
def sweep_picture(sweep: Sweep) -> Scene:
    order = np.argsort(sweep.theta)
    thetas, sizes = sweep.theta[order], np.abs(sweep.values[order])
    known = sizes[np.isfinite(sizes)]
    # The peaks of an undamped sweep are as tall as chance makes them, so they may not set the scale.
    top = min(known.max(), 4 * np.quantile(known, 0.85)) if known.size else 1.0
    axes = ("θ", ticks(thetas[0], thetas[-1])), (f"Amplitude of {sweep.name}", ticks(0, top))
    graph = Graph(*axes, width=520, height=190)
    for omega in sweep.natural.tolist():
        head = graph.point(omega, graph.ys[-1])
        graph.line([graph.point(omega, 0), head], "load", width=1, dash=True, bulk=0)
        graph.label(head, number(omega), "load", toward=UP, gap=1, size=11, optional=True)
    graph.curve(zip(thetas.tolist(), np.minimum(sizes, graph.ys[-1]).tolist()))
    return graph.finish(f"Amplitude of {sweep.name} against θ; dashed lines mark the natural frequencies")
