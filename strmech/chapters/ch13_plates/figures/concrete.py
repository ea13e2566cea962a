"""Concrete's stress-strain curve, the layered section, and moment against curvature."""

from collections.abc import Sequence

import numpy as np

from strmech.chapters.ch13_plates.figures.contours import contours
from strmech.chapters.ch13_plates.figures.plates import PlateCanvas, dimension
from strmech.chapters.ch13_plates.mechanics.concrete.laws import Concrete
from strmech.chapters.ch13_plates.mechanics.concrete.section import Bent, Section
from strmech.chapters.ch13_plates.mechanics.plate import Plate
from strmech.chapters.ch13_plates.mechanics.ritz import SoftenedPlate
from strmech.core.showing import picture_of
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import Scene, row

WIDE, DEEP = 130, 150
"""The size of a cross-section on the page."""
_MOST_RULED = 30


def box(left: float, top: float, right: float, bottom: float) -> list[complex]:
    corners = [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]
    return [*corners, corners[0]]


def bar_row(canvas: Canvas, y: float, color: str = "ink") -> None:
    for share in (1 / 6, 1 / 2, 5 / 6):
        canvas.dot(complex(share * WIDE, y), 4.5, color, fill=color)


def law_points(concrete: Concrete, unit: float = 1.0) -> list[tuple[float, float]]:
    """Strains in ‰, and stresses over `unit`."""
    strains = concrete.peak * np.linspace(0, 1, 50) ** 1.5
    return list(zip(1e3 * strains, concrete.stress(strains) / unit))


@picture_of.register(Concrete)
def law_picture(concrete: Concrete) -> Scene:
    graph = Graph(("ε, ‰", ticks(0, 1.1e3 * concrete.peak)), (f"σ / {sub('R', 'b')}", ticks(0, 1.1)), height=170)
    graph.curve(law_points(concrete, concrete.Rb))
    graph.mark(1e3 * concrete.service_strain, 0.3, f"0.3 {sub('R', 'b')}")
    graph.mark(1e3 * concrete.peak, 1, "peak")
    return graph.finish("The stress-strain curve of concrete")


def layers_picture(h: float, names: Sequence[str]) -> Scene:
    """Equal layers, each with a line of text."""
    canvas, thick = Canvas(), DEEP / len(names)
    for i, name in enumerate(names):
        canvas.line(box(0, i * thick, WIDE, (i + 1) * thick), width=1)
        canvas.text(complex(WIDE + 8, (i + 0.5) * thick), name, align=RIGHT)
    dimension(canvas, 0j, DEEP * DOWN, 14 * LEFT, f"{number(1e3 * h)} mm")
    return canvas.finish("The layers of the section")


def outline_picture(section: Section) -> Scene:
    """The cross-section, with its reinforcement and dimensions."""
    canvas = Canvas()
    canvas.line(box(0, 0, WIDE, DEEP), None, fill="ghost", opacity=0.35, bulk=0)
    canvas.line(box(0, 0, WIDE, DEEP), width=1.6)
    for bars in section.bars:
        y = DEEP * bars.depth / section.h
        bar_row(canvas, y)
        canvas.label(complex(WIDE / 2, y), f"{number(1e6 * bars.area)} mm²/m", toward=UP if y > 40 else DOWN, gap=8)
    for i, bars in enumerate(section.bars):
        dimension(
            canvas, WIDE, WIDE + DEEP * bars.depth / section.h * DOWN, 14 + 62 * i, f"{number(1e3 * bars.depth)} mm"
        )
    dimension(canvas, 0j, DEEP * DOWN, 14 * LEFT, f"{number(1e3 * section.h)} mm")
    return canvas.finish("The cross-section")


def moment_points(section: Section) -> list[tuple[float, float]]:
    curvatures = section.limits[1] * np.linspace(0, 1, 81) ** 1.5
    return list(zip(curvatures, section.moment(curvatures)))


@picture_of.register(Section)
def section_picture(section: Section) -> Scene:
    last = section.crushing
    graph = Graph(("κ, 1/m", ticks(0, last.curvature, 5)), ("M, kN·m/m", ticks(0, 1.15 * last.M)))
    graph.curve(moment_points(section))
    graph.mark(last.curvature, last.M, f"crushes: {number(last.M)}")
    return row(outline_picture(section), graph.finish("its moment against curvature").shifted(DEEP * 1j), gap=24)


def _cracked_outline(canvas: Canvas, bent: Bent) -> None:
    section = bent.section
    edges, working = np.linspace(0, DEEP, section.layers + 1), np.flatnonzero(bent.moduli[: section.layers])
    top, bottom = edges[working[0]], edges[working[-1] + 1]
    canvas.line(box(0, top, WIDE, bottom), None, fill="M", opacity=0.35, bulk=0)
    if section.layers <= _MOST_RULED:
        canvas.lines(([y * 1j, WIDE + y * 1j] for y in edges), "ghost", width=0.6, bulk=0)
    if section.cracks:
        face, tip = (DEEP, bottom) if top == 0 else (0, top)
        zigzag = np.linspace(face, tip, 8) * 1j + 2.5 * (-1) ** np.arange(8)
        with canvas.answer():
            canvas.lines(((zigzag + WIDE * share).tolist() for share in (1 / 3, 2 / 3)), "faint", width=1)
    canvas.line(box(0, 0, WIDE, DEEP), width=1.6)
    for bars in section.bars:
        bar_row(canvas, DEEP * bars.depth / section.h)


def _strains(canvas: Canvas, bent: Bent, x: float) -> None:
    h = bent.section.h
    faces = bent.curvature * (np.array([0, h]) - bent.z0)
    tips = x + 60 * faces / (abs(faces).max() or 1) + np.array([0, DEEP * 1j])
    canvas.line([x, *tips, x + DEEP * 1j], None, fill="V", opacity=0.25, bulk=0)
    canvas.line([x, *tips, x + DEEP * 1j, x], "V")
    for tip, strain in zip(tips, faces):
        canvas.label(tip, number(1e3 * strain, 3), "V", toward=LEFT if strain < 0 else RIGHT)
    canvas.text(x - 10j, "strain, ‰", align=UP)


def _stresses(canvas: Canvas, bent: Bent, x: float) -> None:
    section, n = bent.section, bent.section.layers
    stresses, edges = bent.stresses / 1e3, np.linspace(0, DEEP, n + 1)
    reach = x + 60 * bent.stresses[:n] / section.concrete.Rb
    stairs = [x, *(np.repeat(reach, 2) + 1j * np.repeat(edges, 2)[1:-1]), x + DEEP * 1j, x]
    canvas.line(stairs, None, fill="M", opacity=0.35, bulk=0)
    canvas.line(stairs, "M")
    most = int(np.argmin(stresses[:n]))
    canvas.label(complex(reach[most], edges[most]), number(stresses[most], 3), "M", toward=LEFT)
    for bars, stress in zip(section.bars, stresses[n:]):
        foot = complex(x, DEEP * bars.depth / section.h)
        tip = foot + 60e3 * stress / bars.fy
        with canvas.answer():
            canvas.arrow(foot, tip, "load")
            canvas.label(tip, number(stress, 3), "load", toward=LEFT if stress < 0 else RIGHT)
    canvas.text(x - 10j, "stress, MPa", align=UP)


@picture_of.register(Bent)
def bent_picture(bent: Bent) -> Scene:
    """The section with its cracks, and its strains and stresses. The bars' stress has a scale of its own."""
    canvas, axis = Canvas(), DEEP * bent.z0 / bent.section.h * 1j
    _cracked_outline(canvas, bent)
    _strains(canvas, bent, WIDE + 110)
    _stresses(canvas, bent, WIDE + 290)
    with canvas.answer():
        canvas.line([axis - 8, axis + WIDE + 350], "faint", dash=True, bulk=0.2)
        canvas.text(axis - 12, f"{sub('z', 0)} = {number(1e3 * bent.z0, 3)} mm", align=LEFT)
    canvas.reserve(-100, complex(WIDE + 390, DEEP + 12))
    return canvas.finish("The bent section, its strains and its stresses")


def loss_picture(plate: Plate, found: SoftenedPlate | None) -> Scene:
    """Contours of the share of its first rigidity that a plate has lost; with no solution, its bare outline."""
    plan = PlateCanvas(plate, 66)
    xs, ys, middle = np.linspace(0, plate.a, 37), np.linspace(0, plate.b, 37), plan.at((plate.a / 2, plate.b / 2))
    with plan.answer():
        if found is None:
            plan.text(middle, "crushed", "load", bold=True)
        elif (lost := 100 * (1 - found.D(xs[:, None], ys) / found.plate.rigidity.Dx)).max() < 5:
            plan.text(middle, "less than 5 % anywhere", "faint")
        else:
            contours(plan, xs, ys, np.maximum(lost, 0), number(lost[18, 18], 2))
    plan.edges()
    plan.heading("Cracked rigidity lost, %", x=0)
    plan.dimensions()
    return plan.finish("Where the plate softens")
