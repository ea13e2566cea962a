"""Explorers of a single plate."""

import numpy as np

from strmech.chapters.ch13_plates.figures.plates import MOMENT, MX, MY, field_plan, finish_plan, without_series_error
from strmech.chapters.ch13_plates.mechanics.navier import Patch
from strmech.chapters.ch13_plates.mechanics.plate import Plate
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.core.text import count_with_noun, number
from strmech.kit.drawing.canvas import RIGHT
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

_SLAB = Rigidity.isotropic(30e6, 0.1, 0.2)
_WIDTH, _PRESSURE = 3.0, 6.0


class HoldTheEdges(Explorer):
    """A 100 mm slab, 3 m wide, under 6 kPa. Press an edge to clamp it, and drag the corner to lengthen the slab."""

    EDGES = (("left", "x=0"), ("right", "x=a"), ("bottom", "y=0"), ("top", "y=b"))
    MOMENTS = (("My, the short way", "My"), ("Mx, the long way", "Mx"), ("Mxy, twisting", "Mxy"))

    def __init__(self) -> None:
        super().__init__(
            a=slider("Length a, m", 3, 9, 0.25, 3),
            ribs=slider("Dx / Dy", 1, 16, 0.5, 1),
            moment=choice("Moment", dict(self.MOMENTS)),
            **{side: switch(f"Clamp the {side} edge", False) for side, _ in self.EDGES},
        )

    def view(self, a: float, ribs: float, moment: str, **clamps: bool) -> View:
        D = Rigidity.orthotropic(ribs * _SLAB.Dx, _SLAB.Dy, D1=_SLAB.D1)
        plate = Plate(a, _WIDTH, D, q=_PRESSURE, clamped=[edge for side, edge in self.EDGES if clamps[side]])
        solved, quantities = plate.solve(), ("w", dict(self.MOMENTS)[moment])
        plans = [field_plan(solved, quantity, 64) for quantity in quantities]
        for side, edge in self.EDGES:
            start, end = plans[0].ends(edge)
            plans[0].handle(0.7 * start + 0.3 * end, side)
        plans[0].handle(plans[0].at((a, 0)), "a")
        for plan in plans:
            plan.reserve_region(0, 0, a, _WIDTH, 13 + 13j)
        w, Mx, My, _ = solved.centre
        caption = (
            f"At the centre w = {number(1000 * w, 3)} mm, {MX} = {number(Mx, 3)} and {MY} = {number(My, 3)} {MOMENT}."
        )
        if plate.clamped:
            hogging = min(solved.edge_moment(edge) for edge in plate.clamped)
            caption += f" The largest moment at the middle of a clamped edge is {number(hogging, 3)} {MOMENT}."
        arranged = row if a <= 6 else column
        return View(arranged(*map(finish_plan, plans, quantities)), caption)


class AddTheWaves(Explorer):
    """Navier's series for a simply supported slab 4.5 by 3 m, under a pressure or a patch load that can be dragged."""

    LENGTH, FORCE, PATCH = 4.5, 20, 0.4

    def __init__(self) -> None:
        super().__init__(
            terms=slider("Up to m, n =", 1, 25, 1, 1),
            load=choice("Load", ("6 kPa all over", "20 kN on a patch")),
            x=slider("Section x, m", 0.25, 4.25, 0.05, 2.25),
            y=slider("Point y, m", 0.25, 2.75, 0.05, 1.5),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"x": x, "y": y}

    def view(self, terms: float, load: str, x: float, y: float) -> View:
        patches = [Patch(self.FORCE, x, y, self.PATCH, self.PATCH)] * ("patch" in load)
        plate = Plate(self.LENGTH, _WIDTH, _SLAB, q=0 if patches else _PRESSURE)
        partial, full = plate.navier(round(terms), patches), plate.navier(199, patches)
        plan = field_plan(partial, "w", 58)
        plan.line([plan.at((x, 0)), plan.at((x, _WIDTH))], "faint", width=1, dash=True)
        for patch in patches:
            plan.patch(patch)
        plan.handle(plan.at((x, y)), "point")
        plan.reserve_region(0, 0, self.LENGTH, _WIDTH, 6 + 6j)
        ys = np.linspace(0, _WIDTH, 91)
        some, every = partial.at(x, ys), full.at(x, ys)
        graphs = (
            _section("w, mm", ys, 1000 * some.w, 1000 * every.w),
            _section(f"{MY}, {MOMENT}", ys, some.My, every.My),
        )
        here, exact = partial.at(x, y), full.at(x, y)
        count = count_with_noun(
            int(np.count_nonzero(without_series_error(partial.amplitudes, 1e-6 * partial.amplitudes[0, 0]))), "term"
        )
        caption = (
            f"With {count} (solid), w at the handle is {100 * here.w / exact.w:.1f} % of the full sum (dashed), "
            f"and {MY} is {100 * here.My / exact.My:.1f} % of it."
        )
        return View(row(finish_plan(plan, "w"), *graphs, gap=4), caption)


def _section(name: str, ys: np.ndarray, some: np.ndarray, every: np.ndarray) -> Scene:
    both = without_series_error(np.hstack([some, every]), every.max())
    graph = Graph(("y, m", (0, 1, 2, 3)), (name, ticks(both.min(), 1.02 * both.max(), 5)), width=200, height=174)
    with graph.answer():
        graph.line([graph.point(y, value) for y, value in zip(ys, every)], width=1.2, dash=True)
    graph.line([graph.point(y, value) for y, value in zip(ys, some)], "accent", width=2)
    graph.reserve(graph.point(0, 0) - 40 * RIGHT)
    return graph.finish(f"{name} along the dashed section")
