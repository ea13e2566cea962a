"""Explorers of nonlinear concrete: its law, a cracked strip, and a slab that softens."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, ClassVar

import numpy as np

from strmech.chapters.ch10_vibration.explorers import name_of, with_labels
from strmech.chapters.ch13_plates.explorers.boxes import room
from strmech.chapters.ch13_plates.figures import concrete as pictures
from strmech.chapters.ch13_plates.figures.plates import MOMENT, MY
from strmech.chapters.ch13_plates.mechanics.concrete.laws import Concrete
from strmech.chapters.ch13_plates.mechanics.concrete.section import Bars, Section
from strmech.chapters.ch13_plates.mechanics.concrete.slabs import soften
from strmech.core.errors import ModelError
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, UP
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import column, row
from strmech.kit.explorers.base import Explorer, View, choice, slider

_RB = sub("R", "b")


@lru_cache(maxsize=16)
def _strip(area: float, layers: int = 200) -> tuple[Section, list[tuple[float, float]]]:
    """The ceiling's section with so many mm² of reinforcement per metre, and its moment-curvature curve."""
    section = Section(0.1, Concrete(18.5e3), [Bars(area / 1e6, 0.08)], layers=layers)
    return section, pictures.moment_points(section)


class ThreeControlPoints(Explorer):
    """Three curves try to have a measured slope at 0.3·Rb, and a level peak of 18.5 MPa at 2.2 ‰."""

    LAWS = ("parabola with the peak", "parabola with the slope", "rational curve")
    RB, REACH = 18.5, 9.0

    def __init__(self) -> None:
        super().__init__(law=choice("Curve", self.LAWS), E0=slider("Slope E₀, GPa", 12, 40, 0.5, 30))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"E0": self.REACH / max(self.graph.values_at(x, y)[0] - self.foot, 1e-3)}

    def view(self, law: str, E0: float) -> View:
        early = 2 * math.sqrt(0.7) * self.RB / (1e3 * E0)
        curves = Concrete(self.RB), Concrete(self.RB, peak=early), Concrete(self.RB, E0=1e3 * E0)
        concrete = curves[self.LAWS.index(law)]
        graph = self.graph = Graph(("ε, ‰", ticks(0, 3)), ("σ, MPa", ticks(0, 25)), width=460, height=240)
        foot = self.foot = 1e3 * concrete.service_strain
        tangent = [graph.point(foot + rise / E0, 0.3 * self.RB + rise) for rise in (-3, self.REACH)]
        graph.curve(pictures.law_points(concrete))
        graph.line(tangent, "load", dash=True, width=1.6)
        graph.handle(tangent[1], "E0")
        graph.label(tangent[1], "E₀", "load", toward=-1 - 1j, gap=12, bold=True)
        with graph.given():
            graph.mark(foot, 0.3 * self.RB, f"0.3 {_RB}")
            graph.line([graph.point(strain, self.RB) for strain in (2, 2.4)], "load", dash=True, width=1.6)
            graph.mark(2.2, self.RB)
        graph.label(graph.point(2.2, self.RB), f"{_RB} at 2.2 ‰", "load", gap=8, bold=True)
        slope = concrete.slope(concrete.service_strain) / 1e3
        caption = (
            f"With k = {number(concrete.k, 3)}, the slope at 0.3 {_RB} is {number(slope, 3)} GPa ({number(E0)} is "
            f"wanted), and the peak comes at {number(1e3 * concrete.peak, 3)} ‰ (2.2 is wanted)."
        )
        return View(graph.finish("A stress-strain curve and its control points"), caption)


class BendTheStrip(Explorer):
    """A cracked strip 100 mm thick, bent until it crushes."""

    def __init__(self) -> None:
        super().__init__(
            curvature=slider("Curvature, 1/m", 0, 0.3, 0.002, 0.02),
            area=slider("Reinforcement, mm²/m", 201, 1501, 50, 251),
            layers=choice("Layers", ("200", "20", "10")),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"curvature": self.graph.values_at(x, y)[0]}

    def view(self, curvature: float, area: float, layers: str) -> View:
        section, points = _strip(area, int(layers))
        bent = section.bend(min(curvature, section.limits[1]))
        scale = ticks(0, 15 if area < 320 else 50, 5)
        graph = self.graph = Graph(("κ, 1/m", ticks(0, 0.3)), (f"M, {MOMENT}", scale), width=500, height=160)
        graph.curve([*(point for point in points if point[0] < bent.curvature), (bent.curvature, bent.M)])
        graph.handle_on_curve(min(bent.curvature, 0.3), bent.M, "curvature")
        graph.reserve(-40 + 0j, 520 + 0j)
        state = "The reinforcement has yielded." if bent.yielded else "The reinforcement is elastic."
        if curvature >= section.limits[1]:
            when = "after" if bent.yielded else "before"
            state = f"The concrete crushes at κ = {number(bent.curvature, 3)} per m, {when} the reinforcement yields."
        caption = f"M = {number(bent.M, 3)} {MOMENT} and D = {number(bent.D, 3)} kN·m. {state}"
        return View(column(bent.picture(), graph.finish("moment against curvature")), caption)


class SoftenTheSlab(Explorer):
    """The room's ceiling as a cracked plate: where it loses rigidity, and where the moment goes."""

    EDGES = ("hinged", "the walls' moments, frozen")
    _labels: ClassVar[Mapping[str, str]] = dict(zip(EDGES, ("simply supported", "the walls' moments, constant")))

    def __init__(self) -> None:
        super().__init__(q=slider("Pressure, kPa", 2, 24, 0.5, 6), edges=choice("Edges", self._labels.values()))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"q": self.graph.values_at(x, y)[1] / self.per_kPa}

    def set(self, **values: Any) -> Explorer:
        return super().set(**with_labels(values, self._labels))

    def view(self, q: float, edges: str) -> View:
        alone = room(q).plates()["ceiling"]
        linear = alone.solve() if name_of(edges, self._labels) == "hinged" else room(q).solve().ceiling
        scale = f"{MY} along the middle, {MOMENT}", ticks(-5, 20, 5)
        graph = self.graph = Graph(("x, m", (0, 1.5, 3, 4.5)), scale, width=300, height=220)
        xs, peak = np.linspace(0.15, 4.35, 43), linear.centre.My
        self.per_kPa = peak / q
        with graph.given():
            graph.curve(zip(xs, linear.My(xs, 1.5)), "faint", dash=True)
        graph.handle(graph.point(2.25, peak), "q")
        graph.label(graph.point(2.25, peak), "constant D", "faint", toward=UP, gap=14)
        try:
            found = soften(linear, _strip(251)[0], terms=9, points=24)
        except ModelError:
            caption = f"At {number(q)} kPa there is no answer: the concrete at the centre crushes. Reduce the load."
            return View(row(pictures.loss_picture(alone, None), graph.finish("the linear moments")), caption)
        graph.curve(zip(xs, found.My(xs, 1.5)))
        graph.label(graph.point(2.25, found.centre.My), "varying D", "accent", toward=DOWN, gap=14)
        caption = (
            f"At the centre w = {number(1e3 * found.centre.w, 3)} mm and {MY} = {number(found.centre.My, 3)} {MOMENT}; "
            "if the cracked D stayed constant, "
            f"they would be {number(1e3 * found.history[0], 3)} and {number(peak, 3)}."
        )
        return View(row(pictures.loss_picture(alone, found), graph.finish("its moments")), caption)
