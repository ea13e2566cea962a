"""Explorers of hysteretic damping."""

import math

import numpy as np

from strmech.chapters.ch12_fatigue.figures.damping import loop_graph, resonance_graph
from strmech.chapters.ch12_fatigue.mechanics import damping_models
from strmech.chapters.ch12_fatigue.mechanics.damping_amplitude import loss_factor, settled_amplitude
from strmech.chapters.ch12_fatigue.mechanics.damping_data import LOSS_FACTORS
from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, Viscous, convert
from strmech.core.text import number
from strmech.kit.drawing.graphs import Graph
from strmech.kit.drawing.scene import row
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch


class LoopAndDecay(Explorer):
    """Hysteretic damping, and a viscous damper that matches it at 1 Hz. The mass alone changes the frequency."""

    def __init__(self) -> None:
        super().__init__(
            gamma=slider("Loss factor γ", 0.02, 0.3, 0.005, 0.1), frequency=slider("Frequency, Hz", 0.5, 3, 0.1, 1)
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"gamma": self.loops.values_at(x, y)[1]}

    def view(self, gamma: float, frequency: float) -> View:
        friction = Sorokin(gamma)
        dashpot = Viscous(friction.zeta)
        self.loops = loop_graph((friction, frequency), (dashpot, frequency))
        self.loops.handle(self.loops.point(0, friction.b), "loop")
        viscous = convert(zeta=dashpot.zeta * frequency)
        decay = Graph(("cycles", range(7)), ("z / z₀", (-1, -0.5, 0, 0.5, 1)), width=360, height=210)
        turns = np.linspace(0, 6, 193)
        for law, color in ((friction, "accent"), (viscous, "load")):
            decay.curve(zip(turns, law.free(turns, 2 * math.pi / law.frequency_ratio, 1)), color, dash=color == "load")
        caption = (
            f"Hysteretic damping (solid): ψ = {number(friction.psi, 3)}, δ = {number(friction.delta, 3)}, "
            f"ζ = {number(friction.zeta, 3)}. A viscous damper matched to it at 1 Hz (dashed) has δ = "
            f"{number(viscous.delta, 3)} at {number(frequency)} Hz."
        )
        return View(row(self.loops.finish("Hysteresis loops"), decay.finish("free decay")), caption)


class ResonanceBand(Explorer):
    """A resonance curve, and the largest amplitude that an uncertain natural frequency allows."""

    THRESHOLD = 60
    """Under a light machine, the amplitude at which damping is fully developed, over the static displacement."""

    def __init__(self) -> None:
        super().__init__(
            material=choice("Material", LOSS_FACTORS),
            ratio=slider("ω / p₀", 0.5, 1.5, 0.01, 0.7),
            band=slider("Uncertainty in p₀, ± %", 0, 30, 1, 10),
            light=switch("Light machine: γ depends on the amplitude", False),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"ratio": self.graph.values_at(x, y)[0]}

    def view(self, material: str, ratio: float, band: float, light: bool) -> View:
        friction, doubt = damping_models.material(material), band / 100

        def height(at: float) -> float:
            return settled_amplitude(friction.gamma, 1, at, self.THRESHOLD) if light else friction.magnification(at)

        ratios = sorted((0.5, 1.5, *(1 + 0.5 * np.linspace(-0.99, 0.99, 91) ** 3).tolist()))
        heights = [height(at) for at in ratios]
        graph = self.graph = resonance_graph(ratios, heights, 1.02 * max(heights))
        low, high, top = max(ratio / (1 + doubt), 0.5), min(ratio / (1 - doubt), 1.5), graph.ys[-1]
        corners = ((low, 0), (high, 0), (high, top), (low, top))
        graph.line([graph.point(*corner) for corner in corners], None, fill="load", opacity=0.15, bulk=0)
        worst = max(height(at) for at in (low, high, *(at for at in ratios if low < at < high)))
        graph.mark(ratio, height(ratio))
        graph.handle_on_curve(ratio, height(ratio), "machine")
        gamma = loss_factor(friction.gamma, height(ratio), self.THRESHOLD) if light else friction.gamma
        caption = (
            f"With γ = {number(gamma, 2)} the dynamic amplification factor is {number(height(ratio), 3)}. "
            f"Within the shaded band it can reach {number(worst, 3)}."
        )
        return View(graph.finish("A resonance curve"), caption)
