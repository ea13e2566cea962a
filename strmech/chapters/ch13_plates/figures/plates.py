"""Plates in plan, with x to the right and y up the page. Labels are for a model in kN and m."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from strmech.chapters.ch13_plates.figures.contours import contours
from strmech.chapters.ch13_plates.mechanics.navier import Patch
from strmech.chapters.ch13_plates.mechanics.plate import Plate, SolvedPlate
from strmech.chapters.ch13_plates.mechanics.surface import Surface
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import html_of, picture_of
from strmech.core.text import number, sub
from strmech.kit.drawing import markup
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from strmech.kit.drawing.scene import Scene, grid, row

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.plate import Plate
    from strmech.kit.drawing.scene import Scene

MX, MY, MXY = (sub("M", axes) for axes in ("x", "y", "xy"))
MOMENT = "kN·m/m"
_HEADINGS = {"w": "w, mm", "Mx": f"{MX}, {MOMENT}", "My": f"{MY}, {MOMENT}", "Mxy": f"{MXY}, {MOMENT}"}
_OUTWARD = {"x=0": LEFT, "x=a": RIGHT, "y=0": DOWN, "y=b": UP}
_LONGEST_DRAWN = 4

_SERIES_ERROR = 1e-6
"""A sum of a series is cut short, so it misses a true zero by up to this share of the largest value."""


def without_series_error(values: Any, scale: float) -> Any:
    """The values, with those that are only the noise of a series set to zero."""
    return zero_if_noise(values, _SERIES_ERROR * scale)


def dimension(canvas: Canvas, start: complex, end: complex, out: complex, text: str) -> None:
    """A dimension line beside the stretch from `start` to `end`, moved by `out`."""
    tick = unit(end - start) * (3 + 3j)
    ends = [start + out, end + out]
    canvas.lines([ends, *([at - tick, at + tick] for at in ends)], "faint", width=1)
    canvas.label((start + end) / 2 + out, text, "faint", toward=out, gap=3, size=12)


class PlateCanvas(Canvas):
    """A canvas that knows a plate. A very long one is drawn shortened, as `a` by `b`."""

    def __init__(self, plate: Plate, scale: float | None = None) -> None:
        self.plate = plate
        self.a, self.b = min(plate.a, _LONGEST_DRAWN * plate.b), min(plate.b, _LONGEST_DRAWN * plate.a)
        super().__init__(scale or min(240 / max(self.a, self.b), 190 / min(self.a, self.b)))

    def ends(self, edge: str) -> tuple[complex, complex]:
        x, y = self.a * (edge == "x=a"), self.b * (edge == "y=b")
        return self.at((x, y)), self.at((x, self.b) if edge[0] == "x" else (self.a, y))

    def edges(self, held: Collection[str] = ()) -> None:
        """Clamped edges are hatched, those `held` by a joint are heavy, and hinged ones are plain lines."""
        for edge, out in _OUTWARD.items():
            start, end = self.ends(edge)
            self.line([start, end], width=2.6 if edge in (*self.plate.clamped, *held) else 1.2)
            if edge in self.plate.clamped:
                feet = np.linspace(start, end, int(abs(end - start) / 8.01) + 2).tolist()
                self.lines(([foot, foot + out * (6 + 5j)] for foot in feet), width=0.9)

    def dimensions(self) -> None:
        dimension(self, *self.ends("y=0"), 20 * DOWN, f"a = {number(self.plate.a)} m")
        dimension(self, *self.ends("x=a"), 20 * RIGHT, f"b = {number(self.plate.b)} m")

    def axes(self) -> None:
        corner = self.at((0, 0)) - 18 + 18j
        self.arrows([(corner, corner + 14 * RIGHT), (corner, corner + 30 * UP)], "faint", width=1, head=6)
        self.text(corner + 10 + 5j, "x", "faint", align=DOWN, size=12)
        self.text(corner - 5 - 26j, "y", "faint", align=LEFT, size=12)

    def patch(self, load: Patch) -> None:
        corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
        outline = [self.at((load.x + i * load.dx / 2, load.y + j * load.dy / 2)) for i, j in corners]
        self.line(outline, "load", width=1.8)
        self.dot(self.at((load.x, load.y)), 3, "load", fill="load")

    def field(self, surface: Surface, quantity: str) -> None:
        """Contours of a quantity, with its value at the centre."""
        plate, shares = self.plate, np.linspace(0, 1, 37)
        values = surface.at(plate.a * shares[:, None], plate.b * shares)
        moments = float(np.abs(values[1:]).max())
        if quantity == "w":
            shown = 1000 * without_series_error(
                values.w, moments * min(plate.a, plate.b) ** 2 / plate.rigidity.Dx * 1e-2
            )
        else:
            shown = without_series_error(getattr(values, quantity), moments)
        with self.answer():
            contours(self, self.a * shares, self.b * shares, shown, number(shown[18, 18], 3))


@picture_of.register(Plate)
def plate_picture(plate: Plate, patches: Sequence[Patch] = ()) -> Scene:
    plan = PlateCanvas(plate)
    plan.line([*plan.ends("y=0"), *plan.ends("y=b")[::-1]], None, fill="ghost", opacity=0.25, bulk=0)
    plan.edges()
    plan.dimensions()
    plan.axes()
    loads = [f"q = {number(plate.q)} kPa"] * bool(plate.q)
    loads += [f"{sub('M', 'T')} = {number(plate.M_T)} {MOMENT}"] * bool(plate.M_T)
    for i, text in enumerate(loads):
        plan.text(plan.at((plan.a / 2, plan.b / 2)) + 18j * i, text, "load")
    for load in patches:
        plan.patch(load)
        plan.label(plan.at((load.x, load.y)), f"{number(load.force)} kN", "load", gap=6)
    for edge, moment in plate.moments.items():
        plan.line(plan.ends(edge), "load", width=3)
        text = f"{number(moment)} {MOMENT}" if isinstance(moment, float) else "edge moment"
        plan.label(sum(plan.ends(edge)) / 2, text, "load", toward=-_OUTWARD[edge])
    legend = (
        "Hatched edges are clamped, plain ones simply supported" if plate.clamped else "All edges are simply supported"
    )
    plan.heading("All edges are clamped" if len(plate.clamped) == 4 else legend, "faint")
    return plan.finish("A rectangular plate in plan")


def field_plan(surface: Surface, quantity: str, scale: float | None = None) -> PlateCanvas:
    plan = PlateCanvas(surface.plate, scale)
    plan.edges(surface.held if isinstance(surface, SolvedPlate) else ())
    plan.field(surface, quantity)
    return plan


def finish_plan(plan: PlateCanvas, quantity: str) -> Scene:
    shortened = (plan.a, plan.b) != (plan.plate.a, plan.plate.b)
    plan.heading(_HEADINGS[quantity] + " (not to scale)" * shortened, x=plan.at((0, 0)).real)
    return plan.finish(f"Contours of {_HEADINGS[quantity]}")


@picture_of.register(Surface)
def surface_picture(surface: Surface, quantities: Sequence[str]) -> Scene:
    plans = [field_plan(surface, quantity) for quantity in quantities]
    plans[0].axes()
    return grid([finish_plan(plan, quantity) for plan, quantity in zip(plans, quantities)])


def waves_picture(plate: Plate, pairs: Sequence[tuple[int, int]]) -> Scene:
    """Single terms sin αx·sin βy of Navier's series."""
    scenes, shares = [], np.linspace(0, 1, 31)
    for m, n in pairs:
        plan = PlateCanvas(plate)
        plan.scale *= 0.7
        wave = np.outer(np.sin(m * math.pi * shares), np.sin(n * math.pi * shares))
        contours(plan, plan.a * shares, plan.b * shares, 0.99 * wave, labelled=False)
        plan.edges()
        plan.heading(f"m = {m}, n = {n}")
        scenes.append(plan.finish(f"the term m = {m}, n = {n}"))
    return row(*scenes)


def _corner(x: float, y: float, z: float) -> complex:
    """The pixel of a point in a square of plate: x and y run from 0 to 1, and z from −1 at the top to 1."""
    return 110 * x + (56 - 44j) * y + 26j * z


def _element(title: str, stresses: Sequence[tuple[tuple[float, float], complex]]) -> Scene:
    """Each stress is the middle of a face, and the way that it acts below the middle surface."""
    canvas = Canvas()
    rim = [(0, 0), (1, 0), (1, 1)]
    top = [_corner(x, y, -1) for x, y in (*rim, (0, 1), (0, 0))]
    canvas.line(top, fill="ghost", opacity=0.25, width=1.2)
    canvas.lines([top, [_corner(x, y, 1) for x, y in rim]], width=1.2)
    canvas.lines(([_corner(x, y, z) for z in (-1, 1)] for x, y in rim), width=1.2)
    canvas.line([_corner(x, y, 0) for x, y in rim], "faint", dash=True, width=1)
    for (x, y), way in stresses:
        for z in (-0.8, -0.4, 0.4, 0.8):
            at = _corner(x, y, z)
            ends = (at - way * z / 2, at + way * z / 2) if len(stresses) > 1 else (at, at + way * abs(z))
            canvas.arrow(*ends, "load", reverse=len(stresses) == 1 and z < 0, width=1.6, head=7)
    canvas.reserve(_corner(0, 0, 2.2), _corner(1.3, 1, -1))
    canvas.heading(title)
    return canvas.finish(f"The stresses of {title}")


def element_picture() -> Scene:
    """A small square of a ceiling, with the stresses of each positive moment on the faces that can be seen."""
    right, front, along_y = (1, 0.5), (0.5, 0), unit(_corner(0, 1, 0))
    axes = Canvas()
    for name, way in (("x", RIGHT), ("y", along_y), ("z", DOWN)):
        axes.arrow(0j, 30 * way, "faint", width=1, head=6)
        axes.text(39 * way, name, "faint", size=12)
    return row(
        axes.finish("The axes"),
        _element(f"{MX} bends along x", [(right, 70 * RIGHT)]),
        _element(f"{MY} bends along y", [(front, -50 * along_y)]),
        _element(f"{MXY} twists", [(right, 60 * along_y), (front, 70 * LEFT)]),
    )


def doubt_about_units(surface: Surface) -> str:
    """A paragraph for under the picture, if no real plate sags so much or so little under a pressure."""
    plate = surface.plate
    share = abs(surface.centre.w) / min(plate.a, plate.b)
    if not plate.q or 1e-6 < share < 0.05:
        return ""
    verdict = "far too much for the theory of small deflections" if share >= 0.05 else "next to nothing"
    return markup.paragraph(
        f"The centre moves by {number(share, 2)} times the shorter side, which is {verdict}. "
        "Check the units: in kN and m, write E=30e6 for 30 GPa, h=0.1 for 100 mm, and q=6 for 6 kPa."
    )


@html_of.register(Surface)
def surface_html(surface: Surface) -> str:
    return surface.picture()._repr_html_() + doubt_about_units(surface)
