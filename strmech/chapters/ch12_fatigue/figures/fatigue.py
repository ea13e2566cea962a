"""Stress cycles, mean-stress diagrams, rainflow counts and damage."""

import math
from collections.abc import Sequence

import numpy as np

from strmech.chapters.ch12_fatigue.figures.damping import record_graph
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Cycle, Endurance, Wohler
from strmech.chapters.ch12_fatigue.mechanics.fatigue_life import Crossing, Detail
from strmech.core.showing import picture_of
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import samples
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import Scene, column

_MOST_BARS = 6
_MOST_DOTS = 30
LOG_LIFE = "log₁₀ N"


def cycle_graph(first: float, second: float, scale: Sequence[float], name: str = "σ, MPa") -> Graph:
    graph = Graph(("cycles", (0, 1, 2)), (name, scale), width=220, height=210)
    turns, mean = np.linspace(0, 2, 65), (first + second) / 2
    with graph.given():
        graph.line(
            [graph.point(t, mean + (first - mean) * math.sin(2 * math.pi * t)) for t in turns], "accent", width=2
        )
    graph.line([graph.point(0, mean), graph.point(2, mean)], "faint", dash=True)
    return graph


def cycle_picture(cycle: Cycle, name: str = "σ, MPa") -> Scene:
    ends = (cycle.first, cycle.second)
    graph = cycle_graph(*ends, ticks(1.15 * min(0, *ends), 1.15 * max(0, *ends)), name)
    for t, value, other in zip((0.25, 0.75), ends, ends[::-1]):
        graph.label(graph.point(t, value), number(value), "load", toward=UP if value > other else DOWN, bold=True)
    return graph.finish("A cycle in time")


def mean_stress_graph(endurance: Endurance, against: str = "mean") -> Graph:
    """The limit of the joint, and dashed that of the plain material, against the "mean", the "minimum" or "rho"."""
    names = {"mean": f"{sub('σ', 'm')} / R", "minimum": f"{sub('σ', 'min')} / R", "rho": "ρ"}
    across = (0, 0.25, 0.5, 0.75, 1) if against == "mean" else (-1, -0.5, 0, 0.5, 1)
    graph = Graph((names[against], across), (f"{sub('σ', 'max')} / R", (0, 0.25, 0.5, 0.75, 1)), height=210)
    for each, dash in ((Endurance(endurance.a), True), (endurance, False)):
        limits = [(rho, each.at_ratio(rho)) for rho in np.linspace(-1, 1, 61).tolist()]
        points = [graph.point(abscissa(against, rho, y), y) for rho, y in limits]
        with graph.answer():
            graph.line(points, "faint" if dash else "accent", width=2, dash=dash)
    return graph


def abscissa(against: str, rho: float, y: float) -> float:
    """Where a cycle whose largest stress is y·R lies along a diagram."""
    return {"mean": y * (1 + rho) / 2, "minimum": y * rho, "rho": rho}[against]


def check_picture(endurance: Endurance, cycle: Cycle, R: float) -> Scene:
    graph = mean_stress_graph(endurance)
    graph.mark(cycle.mean / R, cycle.maximum / R, "the cycle")
    return graph.finish("The cycle on the mean-stress diagram")


def tests_picture(points: Sequence[tuple[float, float]], names: tuple[str, str]) -> Scene:
    """Test results, as dots."""
    xs, ys = zip(*points)
    graph = Graph((names[0], ticks(0.9 * min(xs), 1.1 * max(xs))), (names[1], ticks(0, 1.2 * max(ys))))
    for x, y in points:
        graph.mark(x, y, number(y))
    return graph.finish("Test results")


def detail_picture(detail: Detail) -> Scene:
    top = detail.strength * 10 ** (1 / (5 if detail.shear else 3))
    graph = Graph((LOG_LIFE, (5, 6, 7, 8, 9)), ("stress range, MPa", ticks(0, top)), width=420, height=190)
    sizes = np.geomspace(top, detail.cutoff * (1 + 1e-9), 80).tolist()
    graph.curve([*((math.log10(detail.cycles(size)), size) for size in sizes), (9, detail.cutoff)])
    corners = {"C": detail.strength, "D": detail.knee, "L": detail.cutoff}
    for letter in "CL" if detail.shear else "CDL":
        at = graph.point(math.log10(detail.cycles(corners[letter])), corners[letter])
        graph.dot(at, 4, "load", fill="load")
        graph.label(at, sub("Δτ" if detail.shear else "Δσ", letter), "load", toward=UP + 1, gap=9)
    return graph.finish(f"The S-N curve of category {number(detail.category)}")


def wohler_picture(curve: Wohler, stresses: Sequence[float]) -> Scene:
    """A fitted S-N curve, with a dot at each of the stresses that do damage."""
    damaging = [stress for stress in stresses if stress > curve.limit]
    log_lives = [math.log10(curve.cycles(stress)) for stress in damaging]
    # The axis spans the lives in use, but no more than a structure could see.
    shortest = max(math.floor(min([5, *log_lives])), 0)
    longest = min(math.ceil(max([8, *log_lives])), 10)
    exponents = np.linspace(shortest, longest, 121)
    heights = np.maximum(curve.strength * 10 ** ((6 - exponents) / curve.slope), curve.limit)
    graph = Graph((LOG_LIFE, range(shortest, longest + 1)), ("σ", ticks(0, heights[0])), width=420, height=190)
    graph.curve(zip(exponents.tolist(), heights.tolist()))
    for log_life, stress in zip(log_lives[:_MOST_DOTS], damaging):
        graph.mark(log_life, stress)
    return graph.finish("A fitted S-N curve")


def reversals_graph(record: Sequence[float], color: str = "accent") -> Graph:
    graph = record_graph(range(1, len(record) + 1), record, ("reversal", "σ, MPa"), color, given=True)
    for i, value in enumerate(record if len(record) <= 30 else ()):
        peak = value >= record[i - 1 if i else min(1, len(record) - 1)]
        graph.label(graph.point(i + 1, value), number(value), toward=UP if peak else DOWN, gap=7)
    return graph


def reversals_picture(record: Sequence[float]) -> Scene:
    return reversals_graph(record).finish("The peaks and valleys of a record")


def history_graph(crossing: Crossing) -> Graph:
    history = crossing.history
    xs, ys = zip((history.breaks[0], 0.0), *samples(history, 6), (history.breaks[-1], 0.0))
    return record_graph(xs, ys, ("position of the first axle", "σ, MPa"))


def damage_bars(crossing: Crossing) -> Scene:
    """The share of the damage that each of the largest ranges does."""
    canvas, rows = Canvas(), crossing.spectrum[:_MOST_BARS]
    for i, (size, count) in enumerate(rows):
        share = count / crossing.detail.cycles(size) / crossing.damage if crossing.damage else 0.0
        foot = complex(130, 20 * i)
        tip = foot + 340 * share
        with canvas.answer():
            canvas.line([foot - 7j, tip - 7j, tip + 7j, foot + 7j], None, fill="load", opacity=0.75)
            canvas.text(foot - 8, f"{number(count)} × {number(size, 3)} MPa", align=LEFT)
            canvas.text(tip + 6, f"{100 * share:.0f} %" if share else "no damage", "load", align=RIGHT)
    canvas.reserve(-10j)
    which = f"the {_MOST_BARS} largest ranges" if crossing.spectrum[_MOST_BARS:] else "each range"
    canvas.heading(f"Share of the damage, for {which}", x=0)
    return canvas.finish("the damage done by each range")


@picture_of.register(Crossing)
def crossing_picture(crossing: Crossing) -> Scene:
    graph = history_graph(crossing)
    graph.heading(f"Life: {number(crossing.years, 3)} years" if crossing.damage else "Life: unlimited")
    return column(graph.finish("The stress as the train crosses"), damage_bars(crossing))
