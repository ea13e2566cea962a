"""Dynamic diagrams beside static ones, and frequency sweeps. `scale` is pixels per unit of the model's length."""

import math
from collections.abc import Sequence

import numpy as np

from strmech.core.dynamics.harmonic import Harmonic
from strmech.core.dynamics.sweeps import Sweep
from strmech.core.model import fields
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import html_of, picture_of
from strmech.core.statics.result import Result
from strmech.core.text import number
from strmech.kit.drawing import markup
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.modes import draw_vibration
from strmech.kit.drawing.reports import result_tables
from strmech.kit.drawing.results import DEFLECTION_HEIGHT, displaced_axis, force_sheet, is_level, largest_value
from strmech.kit.drawing.scene import Scene, column, grid, union, with_sides_of
from strmech.kit.drawing.sheet import Sheet, fitting_scale

PANELS = ("M", "V", "N", "deflection")


def _dynamic_title(response: Harmonic) -> str:
    frequency = f"θ = {number(response.theta)}"
    if response.friction:
        return f"Amplitudes, without signs: {frequency}, γ = {number(response.friction)}"
    return f"Dynamic, {frequency}"


def force_pair(response: Harmonic, quantity: str, scale: float) -> list[Scene]:
    """The dynamic and the static diagram of "N", "V" or "M", with their ordinates to one scale."""
    extremes = [*response.extremes(quantity), *response.static.extremes(quantity)]
    values = [0.0, *(peak.value for peak in extremes)]
    span = (min(values), max(values))

    def panel(result: Result, title: str, *, signed: bool) -> Scene:
        sheet = force_sheet(result, quantity, scale, span=span, signed=signed)
        sheet.heading(title)
        return sheet.finish(f"{title}: {quantity} up to {number(largest_value(result, quantity))}")

    # With damping, each section reaches its peak at its own time, so the amplitudes have no signs.
    dynamic = panel(response, _dynamic_title(response), signed=not response.friction)
    return [dynamic, panel(response.static, "Static", signed=True)]


def deflection_pair(response: Harmonic, scale: float) -> list[Scene]:
    """The motion, animated, and the static deflected shape, with their displacements to one scale."""
    structure = response.structure
    amplitude = largest_value(response, "ux", "uy")
    # The loads are the same, so the rounding error of the motion is also a measure for the static deflection.
    noise = min(response.diagram("uy", name).noise for name in structure.members)
    static_deflection = zero_if_noise(largest_value(response.static, "ux", "uy"), noise)
    per_unit = DEFLECTION_HEIGHT / (max(amplitude, static_deflection) or 1)

    moving = Sheet(structure, scale)
    at_peak_load = response.at_phase(math.pi / 2)
    quarter_period_later = response.at_phase(math.pi)
    draw_vibration(moving, at_peak_load, per_unit * amplitude, later=quarter_period_later)

    static = Sheet(structure, scale)
    static.members(color="ghost", width=1.5)
    static.supports(color="faint")
    strokes = []
    for name in structure.members:
        strokes += displaced_axis(static, response.static, name, per_unit)
    static.lines(strokes, "accent", width=2.4)

    scenes = []
    for sheet, title, size in ((moving, "Motion", amplitude), (static, "Static deflection", static_deflection)):
        sheet.heading(f"{title}, up to {number(size)}", "accent")
        scenes.append(sheet.finish(f"{title} up to {number(size)}"))
    return scenes


@picture_of.register(Harmonic)
def harmonic_picture(response: Harmonic, panels: Sequence[str] = ()) -> Scene:
    """These of the `PANELS`, dynamic beside static. By default all, but for a diagram that is zero everywhere."""
    wanted = [fields.choice(panel, PANELS, "picture", "a panel") for panel in panels]
    if not wanted:
        wanted = [panel for panel in PANELS if panel == "deflection" or largest_value(response, panel)]
    width = 320 if is_level(response.structure) else 260
    scale = fitting_scale(response.structure, width, height=200)
    pairs = [
        deflection_pair(response, scale) if panel == "deflection" else force_pair(response, panel, scale)
        for panel in wanted
    ]

    # Each of the two columns has one width, so that the rows line up.
    dynamic_box = union(dynamic.box for dynamic, _ in pairs)
    static_box = union(static.box for _, static in pairs)
    rows = [grid([with_sides_of(dynamic, dynamic_box), with_sides_of(static, static_box)]) for dynamic, static in pairs]
    return column(*rows, gap=6)


@html_of.register(Harmonic)
def harmonic_html(response: Harmonic) -> str:
    """The picture of a harmonic response, over a folded section with its tables."""
    warning = markup.warning(response.warning) if response.warning else ""
    details = markup.folded_section("Tables of amplitudes", result_tables(response))
    return warning + response.picture()._repr_html_() + details


@picture_of.register(Sweep)
def sweep_picture(sweep: Sweep) -> Scene:
    """The amplitude against the forcing frequency θ, with a dashed line at each natural frequency."""
    order = np.argsort(sweep.theta)
    thetas = sweep.theta[order]
    amplitudes = np.abs(sweep.values[order])
    finite = amplitudes[np.isfinite(amplitudes)]
    # The peaks of an undamped sweep are as tall as chance makes them, so they may not set the scale.
    # It ends at four times the amplitude that 85 % of the sweep stays under.
    highest = min(finite.max(), 4 * np.quantile(finite, 0.85)) if finite.size else 1.0

    x_axis = ("θ", ticks(thetas[0], thetas[-1]))
    y_axis = (f"Amplitude of {sweep.name}", ticks(0, highest))
    graph = Graph(x_axis, y_axis, width=520, height=190)
    top = graph.ys[-1]
    for omega in sweep.natural.tolist():
        head = graph.point(omega, top)
        graph.line([graph.point(omega, 0), head], "load", width=1, dash=True, bulk=0)
        graph.label(head, number(omega), "load", toward=UP, gap=1, size=11, optional=True)
    graph.curve(zip(thetas.tolist(), np.minimum(amplitudes, top).tolist()))
    return graph.finish(f"Amplitude of {sweep.name} against θ; dashed lines mark the natural frequencies")
