"""Records, hysteresis loops and resonance curves."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.damping_decay import Decay, part_in_words
from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, Viscous
from strmech.chapters.ch12_fatigue.mechanics.decay_fit import part_between
from strmech.core.showing import picture_of
from strmech.core.text import number
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import Scene, column

_MOST_RUNS = 750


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
    """The record, with the fitted part in colour. If that part is a small share of it, it is drawn again, enlarged."""
    used = part_between(decay.times, decay.start, decay.end)
    whole = _decay_graph(decay, slice(0, len(decay.times)), used)
    measures = f"Period {number(decay.period, 3)}, decrement {number(decay.friction.delta, 3)}"
    whole.heading(f"{measures}, fitted {part_in_words(decay)}")
    count = used.stop - used.start
    is_small_share = count < len(decay.times) / 4
    closest = whole
    if is_small_share:
        with_margins = slice(max(used.start - count // 10, 0), used.stop + count // 10)
        closest = _decay_graph(decay, with_margins, used)
    for i in decay.peaks[:80:2]:
        closest.dot(closest.point(decay.times[i] - _origin(decay), decay.values[i]), 3, "load", fill="load")
    description = "A decaying record, with the fitted part shaded and a dot on one peak of each cycle"
    if is_small_share:
        return column(whole.finish("A whole record"), closest.finish(description))
    return whole.finish(description)


def _origin(decay: Decay) -> float:
    """Clock times, such as seconds since 1970, are too long for an axis. They are counted from the first."""
    first = float(decay.times[0])
    return first if abs(first) > 100 * (decay.times[-1] - first) else 0.0


def _decay_graph(decay: Decay, shown: slice, used: slice) -> Graph:
    """The `shown` samples in grey, and over them the `used` ones in colour, on a shaded band."""
    times = decay.times - _origin(decay)
    values = decay.values
    time_name = "time since the first sample" if _origin(decay) else "time"
    outline = _outline(values, shown)
    graph = record_graph(times[outline], values[outline], (time_name, "record"), "faint")
    left = times[used.start]
    right = times[used.stop - 1]
    corners = [(left, graph.ys[0]), (right, graph.ys[0]), (right, graph.ys[-1]), (left, graph.ys[-1])]
    with graph.answer():
        graph.line([graph.point(*corner) for corner in corners], None, fill="accent", opacity=0.1)
        inside = [i for i in outline if used.start < i < used.stop - 1]
        points = [graph.point(times[i], values[i]) for i in (used.start, *inside, used.stop - 1)]
        graph.line(points, "accent", width=1.6)
    return graph


def _outline(values: np.ndarray, part: slice) -> list[int]:
    """The samples to draw. A long record is thinned to the highest and lowest of each run, to keep its peaks."""
    indices = range(len(values))[part]
    run = 1 + len(indices) // _MOST_RUNS
    kept = {indices[0], indices[-1]}
    for first in indices[::run]:
        samples = values[first : min(first + run, indices.stop)]
        kept.update((first + int(samples.argmin()), first + int(samples.argmax())))
    return sorted(kept)


def crests_picture(first: float, later: float, cycles: int, period: float) -> Scene:
    """A decay in mm and s, with the heights of two peaks."""
    turns = np.linspace(0, cycles + 0.75, 24 * cycles + 19)
    values = first * (later / first) ** (turns / cycles) * np.cos(2 * math.pi * turns)
    graph = record_graph(turns * period, values, ("t, s", "z, mm"))
    for t, z in ((0, first), (cycles * period, later)):
        graph.dot(graph.point(t, z), 3.5, "load", fill="load")
        graph.label(graph.point(t, z), f"{number(z)} mm", "load", toward=UP + 1, bold=True)
    return graph.finish("A free vibration that decays")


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
