"""Records, hysteresis loops and resonance curves."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.damping_decay import Decay
from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, Viscous
from strmech.core.showing import picture_of
from strmech.core.text import number
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import Scene


def record_graph(xs: Any, ys: Any, names: tuple[str, str], color: str = "accent", *, given: bool = False) -> Graph:
    """A record on axes that fit it. One that is `given` stays while the answer is hidden."""
    low, high = min(ys), max(ys)
    room = 0.08 * (high - low)
    across, up = ticks(min(xs), max(xs), 9), ticks(low - room * bool(low), high + room * bool(high), 6)
    graph = Graph((names[0], across), (names[1], up), width=560, height=170)
    with graph.given() if given else graph.answer():
        graph.line([graph.point(x, y) for x, y in zip(xs, ys)], color, width=1.6)
    return graph


@picture_of.register(Decay)
def decay_picture(decay: Decay) -> Scene:
    # A long record is thinned, but keeps its peaks.
    kept = sorted({*range(0, len(decay.times), 1 + len(decay.times) // 1500), *decay.peaks})
    graph = record_graph(decay.times[kept], decay.values[kept], ("time", "record"))
    for i in decay.peaks[:80:2]:
        graph.dot(graph.point(decay.times[i], decay.values[i]), 3, "load", fill="load")
    graph.heading(f"Period {number(decay.period, 3)}, decrement {number(decay.friction.delta, 3)}")
    return graph.finish("A decaying record, with a dot on one peak of each cycle")


def crests_picture(first: float, later: float, cycles: int, period: float) -> Scene:
    """A decay in mm and s, with the heights of two crests."""
    turns = np.linspace(0, cycles + 0.75, 24 * cycles + 19)
    values = first * (later / first) ** (turns / cycles) * np.cos(2 * math.pi * turns)
    graph = record_graph(turns * period, values, ("t, s", "z, mm"))
    for t, z in ((0, first), (cycles * period, later)):
        graph.dot(graph.point(t, z), 3.5, "load", fill="load")
        graph.label(graph.point(t, z), f"{number(z)} mm", "load", toward=UP + 1, bold=True)
    return graph.finish("A free vibration that dies away")


def loop_graph(*laws: tuple[Sorokin | Viscous, float]) -> Graph:
    """The loop of the first law, filled, and those of the others, dashed; each at its own frequency ratio."""
    graph = Graph(("z / z₀", (-1, 0, 1)), ("force / (c·z₀)", (-1.5, -1, 0, 1, 1.5)), width=220, height=210)
    for i, (law, ratio) in enumerate(laws):
        points = [graph.point(z, force) for z, force in zip(*law.loop(ratio))]
        if not i:
            graph.line(points, None, fill="accent", opacity=0.2)
        with graph.answer():
            graph.line(points, "load" if i else "accent", width=2, dash=bool(i))
    return graph


def loop_picture(z0: float, elastic: float, inelastic: float) -> Scene:
    """A measured loop, in mm and kN."""
    reach = math.hypot(elastic, inelastic)
    graph = Graph(("z, mm", ticks(-1.2 * z0, 1.2 * z0, 6)), ("force, kN", ticks(-reach, reach, 6)), height=220)
    angles = np.linspace(0, 2 * math.pi, 73)
    graph.curve(zip(z0 * np.cos(angles), elastic * np.cos(angles) - inelastic * np.sin(angles)))
    graph.mark(z0, elastic, f"{number(elastic)} kN")
    graph.mark(0, inelastic)
    graph.label(graph.point(0, inelastic), f"{number(inelastic)} kN", "load", toward=UP - 1, gap=8, bold=True)
    return graph.finish("A hysteresis loop")


def resonance_graph(ratios: Sequence[float], heights: Sequence[float], top: float) -> Graph:
    graph = Graph(("ω / p₀", (0.5, 0.75, 1, 1.25, 1.5)), ("amplitude / static", ticks(0, top)), width=520, height=220)
    graph.curve(zip(ratios, heights))
    return graph


def resonance_picture(friction: Sorokin) -> Scene:
    """The curve without a scale of heights, which would give the answers away."""
    ratios = np.linspace(0.5, 1.5, 201).tolist()
    graph = Graph(("ω / p₀", (0.5, 0.75, 1, 1.25, 1.5)), ("amplitude / its peak", (0, 1)), width=360, height=120)
    graph.curve((ratio, 0.99999 * friction.b * friction.magnification(ratio)) for ratio in ratios)
    return graph.finish("A resonance curve")
