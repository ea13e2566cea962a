"""Explorers of one vibrating mass. A handle on a graph reports pixels, which `drag` turns into the graph's values."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from strmech.chapters.ch10_vibration.figures import falling_weight, legend, resonance_graph, vibrating_sheet
from strmech.chapters.ch10_vibration.mechanics.factors import ZONE
from strmech.chapters.ch10_vibration.mechanics.motors import MotorBeam
from strmech.chapters.ch10_vibration.mechanics.mounting import oscillator
from strmech.chapters.ch10_vibration.mechanics.oscillators import OUTLINES, SHAPES, Oscillator
from strmech.core.builders import beam
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.graphs import Graph, bar_chart, ticks
from strmech.kit.drawing.scene import column
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

SPAN_LABELS = {
    "cantilever": "cantilever",
    "simple": "simply supported",
    "propped": "propped cantilever",
    "clamped": "both ends fixed",
}
"""What a control shows for each of the library's kinds of span."""

_WIDTH = 540
_RELATIVE = "y / static displacement"


def _unit_oscillator(gamma: float) -> Oscillator:
    """With a period of 1, and a static displacement of 1 under a unit force."""
    return Oscillator(1 / (2 * math.pi) ** 2, 1, gamma)


def with_labels(values: Mapping[str, Any], labels: Mapping[str, str]) -> dict[str, Any]:
    """The values of controls, with each of the library's names replaced by the label that a list shows."""
    return {control: labels.get(value, value) if isinstance(value, str) else value for control, value in values.items()}


def name_of(option: str, labels: Mapping[str, str]) -> str:
    """The library's name for an option of a list."""
    names = {label: name for name, label in labels.items()}
    return names.get(option, option)


class PullAndRelease(Explorer):
    """Free vibration of a mass on a beam, from any displacement and velocity."""

    def __init__(self) -> None:
        super().__init__(
            y0=slider("Initial y₀, mm", -10, 10, 0.5, 6),
            v0=slider("Initial v₀, mm/s", -100, 100, 10, 0),
            mass=slider("Mass, t", 1, 8, 0.5, 2),
            gamma=slider("Damping γ", 0, 1, 0.02, 0),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"y0": self.graph.values_at(x, y)[1]}

    def view(self, y0: float, v0: float, mass: float, gamma: float) -> View:
        system = Oscillator(mass, 0.00125, gamma)
        size, t = system.amplitude_and_phase(y0, v0)[0], np.linspace(0, 2, 321)
        graph = self.graph = Graph(("time t, s", ticks(0, 2)), ("y, mm", ticks(-20, 20, 4)), width=_WIDTH, height=200)
        for side in (1, -1):
            graph.curve(zip(t[::8], side * size * np.exp(-system.alpha * t[::8])), "faint", dash=True)
        graph.curve(zip(t, system.free(y0, v0)(t)))
        graph.handle(graph.point(0, y0), "y0")
        legend(graph, [("motion", "accent", False), ("envelope", "faint", True)])
        caption = f"δ = 0.00125 m/kN, so ω = {number(system.omega)} rad/s and T = {number(system.period, 3)} s. "
        if gamma:
            caption += (
                f"With damping, the period is {number(2 * math.pi / system.damped_omega, 3)} s, "
                f"and each peak is {number(math.exp(-system.decrement), 3)} times the one before."
            )
        else:
            caption += f"The amplitude stays at {number(size, 3)} mm."
        return View(graph.finish("Free vibration against time"), caption)


class StartTheMotor(Explorer):
    """The whole motion under a harmonic force, from rest: beats, resonance and the steady state."""

    def __init__(self) -> None:
        super().__init__(
            ratio=slider("Ratio r = θ/ω", 0.1, 3, 0.05, 0.4),
            gamma=slider("Damping γ", 0, 0.6, 0.02, 0.1),
            parts=switch("Show the free and steady-state parts", False),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"ratio": self.graph.values_at(x, y)[0]}

    def view(self, ratio: float, gamma: float, parts: bool) -> View:
        system, theta, t = _unit_oscillator(gamma), 2 * math.pi * ratio, np.linspace(0, 12, 481)
        y, unbounded = system.harmonic(1, theta)(t), not gamma and abs(ratio - 1) < 1e-9
        reach = next(size for size in (2, 4, 10, 20, 40) if size >= np.abs(y).max())
        graph = Graph(("time, in natural periods", ticks(0, 12)), (_RELATIVE, ticks(-reach, reach, 4)), width=_WIDTH)
        entries = [("whole motion", "accent", False)]
        if unbounded:
            caption = (
                "Resonance with no damping: in every period, the amplitude grows by π times the static displacement."
            )
        else:
            steady = system.steady(1, theta)
            caption = (
                f"The steady-state part has μ = {number(steady.factor, 3)}, "
                f"and its phase angle is {math.degrees(steady.lag):.0f}° behind the force."
            )
            if gamma < 0.05 and 1e-9 < abs(ratio - 1) < 0.26:
                caption += f" The two parts produce beats, one in every {number(1 / abs(1 - ratio), 3)} periods."
            if parts:
                forced = steady.amplitude * np.sin(theta * t - steady.lag)
                graph.curve(zip(t, forced), "load", dash=True)
                graph.curve(zip(t, y - forced), "V")
                entries += [("steady state", "load", True), ("free part", "V", False)]
        graph.curve(zip(t, y))
        legend(graph, entries)
        curve = self.graph = resonance_graph(gamma, ratio)
        curve.handle(curve.point(ratio, 0) + 6 * UP, "ratio")
        return View(
            column(graph.finish("The motion from rest"), curve.finish("the dynamic amplification factor")), caption
        )


class MotorOnBeam(Explorer):
    """A motor of 17 kN with an out-of-balance force of 6 kN, on each of four beams; g is 10 m/s²."""

    def __init__(self) -> None:
        super().__init__(
            supports=choice("Beam", SPAN_LABELS.values(), SPAN_LABELS["simple"]),
            share=slider("Position a/l", 0.1, 1, 1 / 30, 2 / 3),
            span=slider("Span l, m", 3, 8, 0.5, 6),
            EI=slider("EI, MN·m²", 5, 70, 5, 35),
            theta=slider("Speed θ, rad/s", 10, 300, 5, 160),
            gamma=slider("Damping γ", 0, 0.6, 0.02, 0.4),
        )
        self.controls["share"].readout_format = ".2f"

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"share": x / self.values["span"]}

    def set(self, **values: Any) -> Explorer:
        return super().set(**with_labels(values, SPAN_LABELS))

    def view(self, supports: str, share: float, span: float, EI: float, theta: float, gamma: float) -> View:
        supports = name_of(supports, SPAN_LABELS)
        a = span * (share if supports == "cantilever" else min(share, 29 / 30))
        system = oscillator(MotorBeam(supports, span, a, 1000 * EI, 17).structure, "B", mass=1.7, gamma=gamma)
        ratio, static = theta / system.omega, 17_000 * system.flexibility
        caption = f"ω = {number(system.omega)} rad/s, so r = {number(ratio, 3)}"
        caption += ": inside the resonance zone. " if ZONE[0] <= ratio <= ZONE[1] else ". "
        factor = system.steady(6, theta).factor if gamma or abs(ratio - 1) > 1e-9 else math.inf
        amplitude = 6000 * factor * system.flexibility
        caption += (
            f"The static deflection under the weight is {number(static, 3)} mm, and the amplitude is "
            f"{number(amplitude, 3)} mm: {sub('y', 'max')} = {number(static + amplitude, 3)} mm. "
            f"The motion is drawn in proportion to μ, up to a limit."
        )
        largest = max(abs(peak.value) for peak in system.unit.extremes("uy"))
        sheet = vibrating_sheet(system, 420 / span, min(10 * factor, 30) * system.flexibility / largest)
        sheet.line([sheet.at((a, 0)) + 12 * UP, sheet.at((a, 0)) + 41 * UP], "faint", dash=True)
        sheet.handle(sheet.at((a, 0)) + 52 * UP, "share")
        sheet.reserve_region(0, 0, span, 0, 30 + 42j)
        sheet.dimensions()
        return View(
            column(
                sheet.finish("The motor on its beam"), resonance_graph(gamma, ratio).finish("its amplification factor")
            ),
            caption,
        )


@cache
def _spectrum(shape: str) -> list[tuple[float, float]]:
    """Sampled peaks are within a fraction of a pixel of the exact ones, and far quicker to find."""
    system, t = _unit_oscillator(0), np.linspace(0, 3, 181)
    return [(0, 0), *((i / 20, np.abs(system.pulse(1, i / 20, shape)(t)).max()) for i in range(1, 41))]


class PulseLength(Explorer):
    """The motion during and after a pulse, over the pulse's shock spectrum."""

    def __init__(self) -> None:
        super().__init__(share=slider("Duration t₁/T", 0.05, 2, 0.05, 0.1), shape=choice("Pulse", SHAPES))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"share": self.graph.values_at(x, y)[0]}

    def view(self, share: float, shape: str) -> View:
        motion, t = _unit_oscillator(0).pulse(1, share, shape), np.linspace(0, 3, 181)
        when, peak = motion.peak
        graph = self.graph = Graph(
            ("time, in natural periods", ticks(0, 3)), (_RELATIVE, ticks(-2, 2, 4)), width=_WIDTH, height=170
        )
        arch = np.linspace(0, 1, 25)
        corners = zip(*OUTLINES.get(shape, (arch, np.sin(math.pi * arch))))
        outline = [graph.point(share * x, y) for x, y in ((0, 0), *corners, (1, 0))]
        graph.line(outline, "load", fill="load", opacity=0.3, bulk=0)
        graph.curve(zip(t, np.clip(motion(t), -2, 2)))
        graph.mark(when, min(peak, 2), color="accent")
        graph.handle(graph.point(share, 0), "share")
        legend(graph, [("motion", "accent", False), ("force", "load", False)])
        spectrum = Graph(
            ("duration t₁/T", ticks(0, 2)), ("amplification factor μ", ticks(0, 2, 4)), width=_WIDTH * 2 / 3, height=110
        )
        spectrum.curve((x, min(y, 2)) for x, y in _spectrum(shape))
        spectrum.mark(share, min(abs(peak), 2), number(abs(peak), 3))
        left = math.hypot(motion(share), motion.velocity(share) / (2 * math.pi))
        caption = (
            f"μ = {number(abs(peak), 3)}, reached {'after the pulse' if when > share + 1e-6 else 'during the pulse'}. "
        )
        caption += (
            f"The free vibration that remains has an amplitude of {number(left, 3)}."
            if left > 1e-6
            else "The mass is left at rest."
        )
        return View(column(graph.finish("The motion under a pulse"), spectrum.finish("the shock spectrum")), caption)


class DropTheWeight(Explorer):
    """A mass of 0.2 t falls on a beam that carries another; the bar chart shows where its energy goes."""

    _PIXELS_PER_MM = 0.5

    def __init__(self) -> None:
        super().__init__(
            height=slider("Drop height h, mm", 0, 200, 5, 50), ratio=slider("Mass ratio m/M", 0.05, 4, 0.05, 1)
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"height": (70 * y - 22) / self._PIXELS_PER_MM}

    def view(self, height: float, ratio: float) -> View:
        system, weight = oscillator(beam(6, pin=0, roller=6, EI=4500), 3, mass=0.2 * ratio), 2
        impact = system.drop(0.2, height / 1000, g=10)
        factor, deflection = impact.force / weight, 1000 * impact.deflection
        sheet = vibrating_sheet(system, 70, deflection)
        sheet.handle(falling_weight(sheet, sheet.at((3, 0)), self._PIXELS_PER_MM * height, "M = 0.2 t"), "height")
        sheet.reserve(sheet.at((3, 0)) + 138 * UP, sheet.at((3, 0)) - 42 * UP)
        rows = [
            ("work of the weight", weight * (height + deflection), "N"),
            ("lost in the collision", weight * height * (1 - impact.kept), "load"),
            ("stored in the beam", impact.force * deflection / 2, "accent"),
        ]
        chart = bar_chart("Energy at the lowest point, J", rows, largest=460, centre=330)
        caption = (
            f"Applied statically, the weight of M deflects the beam by 2 mm. "
            f"Dropped, it deflects the beam by {number(deflection, 3)} mm: "
            f"μ = {number(factor, 3)}."
        )
        return View(column(sheet.finish("A weight above a beam"), chart), caption)
