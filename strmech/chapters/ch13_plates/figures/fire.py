"""Temperatures through a slab, the moduli of its layers, and the two criteria of fire resistance."""

from collections.abc import Sequence

import numpy as np

from strmech.chapters.ch13_plates.figures.concrete import DEEP, WIDE, bar_row, box
from strmech.chapters.ch13_plates.figures.plates import dimension
from strmech.chapters.ch13_plates.mechanics.fire.criteria import RISE, Resistance, Slab
from strmech.chapters.ch13_plates.mechanics.fire.history import History
from strmech.chapters.ch13_plates.mechanics.fire.layers import HotSection
from strmech.chapters.ch13_plates.mechanics.fire.materials import AMBIENT
from strmech.core.showing import html_of, picture_of
from strmech.core.text import number, sub
from strmech.kit.drawing import markup
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.palette import SERIES
from strmech.kit.drawing.scene import Scene, row

DEPTH = "depth from the fire, mm"
FIRE_SCALE = range(0, 1201, 200)


def clock(minutes: float) -> tuple[str, Sequence[float]]:
    """An axis of time, in half hours or hours where those fit."""
    step = 30 if minutes <= 180 else 60
    fits = 90 <= minutes <= 360 and minutes % step == 0
    return "time, min", range(0, round(minutes) + 1, step) if fits else ticks(0, minutes)


def record(graph: Graph, xs: np.ndarray, ys: np.ndarray, color: str = "accent", *, dash: bool = False) -> None:
    """A long series as a curve, with no more points than the eye can use."""
    kept = np.unique(np.linspace(0, len(xs) - 1, 130).astype(int))
    graph.curve(zip(xs[kept], ys[kept]), color, dash=dash)


def level(graph: Graph, y: float, text: str, color: str = "faint") -> None:
    """A dashed line across the graph, named at its right end."""
    ends = [graph.point(x, y) for x in (graph.xs[0], graph.xs[-1])]
    graph.line(ends, color, dash=True, width=1.4)
    graph.label(ends[1], text, color, toward=RIGHT, gap=5)


@picture_of.register(History)
def history_picture(history: History) -> Scene:
    """The profiles at four times, beside the records of the two faces."""
    scale = ("T, °C", ticks(min(history.table.min(), 0), history.table.max()))
    profiles = Graph(("depth, mm", ticks(0, 1e3 * history.h)), scale, width=300, height=200)
    for i, color in enumerate(SERIES):
        minute = history.minutes * (4 - i) / 4
        record(profiles, 1e3 * history.depths, history.profile(minute), color)
        key = complex(312, -192 + 18 * i)
        profiles.line([key, key + 14], color, width=2)
        profiles.text(key + 19, f"{number(minute)} min", color, align=RIGHT, size=12, bold=True)
    faces = Graph(clock(history.minutes), scale, width=240, height=200)
    for end, name, color in ((0, "front", "load"), (-1, "back", "accent")):
        record(faces, history.times, history.table[:, end], color)
        faces.label(faces.point(history.minutes, history.table[-1, end]), name, color, toward=RIGHT)
    return row(profiles.finish("Temperatures through the slab"), faces.finish("and of its faces"))


def profile_graph(history: History, minute: float, axis: float) -> Graph:
    """The temperatures at one time, with the concrete above 500 °C shaded and the bars marked."""
    graph = Graph((DEPTH, ticks(0, 1e3 * history.h)), ("T, °C", FIRE_SCALE), width=280, height=190)
    lost = graph.point(1e3 * history.isotherm(minute), FIRE_SCALE[-1])
    with graph.answer():
        graph.line(box(0, lost.imag, lost.real, 0), None, fill="load", opacity=0.18, bulk=0)
    level(graph, 500, "500")
    record(graph, 1e3 * history.depths, history.profile(minute), "load")
    T = history.temperature(minute, axis)
    with graph.answer():
        graph.line([graph.point(1e3 * axis, 0), graph.point(1e3 * axis, T)], width=1)
        graph.mark(1e3 * axis, T, color="ink")
        graph.label(graph.point(1e3 * axis, T), f"steel, {T:.0f} °C", toward=1 - 1j, gap=13, bold=True)
    return graph


def moduli_graph(hot: HotSection, top: float | None = None) -> Graph:
    scale = ticks(0, (top or hot.moduli.max()) / 1e6)
    graph = Graph((DEPTH, ticks(0, 1e3 * hot.h)), ("layer modulus, GPa", scale), width=280, height=190)
    edges = np.repeat(np.linspace(0, 1e3 * hot.h, len(hot.moduli) + 1), 2)
    stairs = [graph.point(s, E) for s, E in zip(edges, [0, *np.repeat(hot.moduli / 1e6, 2), 0])]
    graph.line(stairs, None, fill="M", opacity=0.3, bulk=0)
    graph.line(stairs, "M")
    foot, head = (graph.point(1e3 * hot.s0, E) for E in (0, scale[-1]))
    with graph.answer():
        graph.line([foot, head], dash=True, width=1.4)
        graph.label(head + 22j, f"{sub('s', 0)} = {1e3 * hot.s0:.1f} mm", toward=LEFT, bold=True)
    return graph


@picture_of.register(HotSection)
def hot_picture(hot: HotSection) -> Scene:
    graph = Graph((DEPTH, ticks(0, 1e3 * hot.h)), ("T, °C", FIRE_SCALE), width=280, height=190)
    record(graph, 1e3 * hot.depths, hot.temperatures, "load")
    return row(graph.finish("The temperatures of the layers"), moduli_graph(hot).finish("and their moduli"), gap=20)


def flames(canvas: Canvas, y: float) -> None:
    """Heat that rises to a face at this level."""
    for x in np.linspace(14, WIDE - 14, 5):
        canvas.line([complex(x + 2.5 * np.sin(k), y + 30 - 2.6 * k) for k in range(7)], "load", width=1.6)
        canvas.arrow(complex(x, y + 15), complex(x, y + 4), "load", head=8)
    canvas.text(complex(WIDE / 2, y + 34), "fire", "load", align=DOWN)


def wall_picture(h: float, note: str) -> Scene:
    """A plain slab over a fire, with a line of text beside it."""
    canvas = Canvas()
    canvas.line(box(0, 0, WIDE, 70), None, fill="ghost", opacity=0.35, bulk=0)
    canvas.line(box(0, 0, WIDE, 70), width=1.6)
    flames(canvas, 70)
    dimension(canvas, 0j, 70j, 14 * LEFT, f"{number(1e3 * h)} mm")
    canvas.text(WIDE + 10 + 70j, note, align=RIGHT)
    return canvas.finish("A slab heated from below")


def _cut(slab: Slab) -> Scene:
    canvas, inset = Canvas(), DEEP * slab.axis / slab.h
    canvas.line(box(0, 0, WIDE, DEEP), None, fill="ghost", opacity=0.35, bulk=0)
    canvas.line(box(0, 0, WIDE, DEEP), width=1.6)
    for area, y, side, note in ((slab.area, DEEP - inset, UP, ""), (slab.top_area, inset, DOWN, " at edges")):
        if area:
            bar_row(canvas, y)
            canvas.label(complex(WIDE / 2, y), f"{number(1e6 * area)} mm²/m{note}", toward=side, gap=8, size=12)
    flames(canvas, DEEP)
    dimension(canvas, 0j, DEEP * DOWN, 14 * LEFT, f"{number(1e3 * slab.h)} mm")
    foot = complex(WIDE, DEEP)
    dimension(canvas, foot, foot + inset * UP, 14 * RIGHT, f"{number(1e3 * slab.axis)} mm")
    return canvas.finish("its cross-section")


@picture_of.register(Slab)
def slab_picture(slab: Slab) -> Scene:
    """The plan with its yield lines, and the cross-section."""
    canvas, ratio = Canvas(), slab.ratio
    deep = min(DEEP, max(300 * ratio, 60)) if ratio else DEEP
    long = min(deep / ratio, 300) if ratio else 200
    # The ridge stops this far from each short side in the pattern that needs the most moment.
    inset = deep / 2 * (np.sqrt(3 + ratio**2) - ratio) if ratio else 0
    left, right = complex(inset, deep / 2), complex(long - inset, deep / 2)
    fans = [[0, left, deep * 1j], [long, right, complex(long, deep)]] if ratio else []
    canvas.line(box(0, 0, long, deep), width=3 if ratio else 0.6)
    canvas.lines(([y * 1j, long + y * 1j] for y in (0, deep)), width=3)
    canvas.lines([[left, right], *fans], "V", dash=True, width=1.6)
    canvas.text(long / 2 - 8j, f"q = {number(slab.q)} kPa; yield lines dashed", align=UP)
    dimension(canvas, 0j, deep * DOWN, 14 * LEFT, f"{number(slab.span)} m")
    if ratio:
        dimension(canvas, deep * DOWN, long + deep * DOWN, 14 * DOWN, f"{number(slab.span / ratio)} m")
    return row(canvas.finish("The slab in plan"), _cut(slab), gap=30)


def race_graphs(found: Resistance, top: float | None = None) -> tuple[Graph, Graph]:
    """The far face's temperature, and the moment that the slab can carry, against time."""
    history, slab = found.history, found.slab
    far = Graph(clock(history.minutes), ("I: far face, °C", range(0, 301, 50)), width=270, height=190)
    level(far, AMBIENT + RISE, number(AMBIENT + RISE), "load")
    record(far, history.times, history.table[:, -1])
    capacity = slab.capacity(history, history.times)
    scale = ticks(0, top or 1.1 * max(capacity[0], slab.demand))
    held = Graph(clock(history.minutes), ("R: capacity, kN·m/m", scale), width=270, height=190)
    level(held, slab.demand, f"needs {number(slab.demand, 3)}", "load")
    record(held, history.times, capacity)
    ends = (far, found.insulation, AMBIENT + RISE, DOWN), (held, found.load_bearing, slab.demand, UP)
    for graph, minute, y, side in ends:
        if minute is not None:
            with graph.answer():
                graph.mark(minute, y, color="ink")
                graph.label(
                    graph.point(minute, y), f"{minute:.1f} min", toward=RIGHT + side, gap=6, bold=minute == found.time
                )
    return far, held


@picture_of.register(Resistance)
def race_picture(found: Resistance) -> Scene:
    far, held = race_graphs(found)
    return row(far.finish("The far face warms"), held.finish("and the capacity falls"))


@html_of.register(Resistance)
def resistance_html(resistance: Resistance) -> str:
    return resistance.picture()._repr_html_() + markup.paragraph(resistance.summary)
