"""Explorers of fire: the temperatures in a slab, their effects on a room, and two fire-resistance criteria."""

from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np

from strmech.chapters.ch10_vibration.explorers import name_of, with_labels
from strmech.chapters.ch13_plates.explorers.boxes import room
from strmech.chapters.ch13_plates.figures import fire as pictures
from strmech.chapters.ch13_plates.figures.boxes import deformed_picture, unfolded_picture
from strmech.chapters.ch13_plates.figures.plates import MOMENT
from strmech.chapters.ch13_plates.mechanics.fire.criteria import Slab, resistance, standard_history
from strmech.chapters.ch13_plates.mechanics.fire.layers import hot_section
from strmech.chapters.ch13_plates.mechanics.fire.materials import iso834, k_s
from strmech.chapters.ch13_plates.mechanics.fire.rooms import heated_box
from strmech.core.text import number, sub
from strmech.kit.drawing.graphs import Graph
from strmech.kit.drawing.scene import column, row
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

_MINUTES = 120
_M_T = sub("M", "T")


def _timeline(minute: float) -> Graph:
    """The standard fire, with a handle at the present time."""
    graph = Graph(pictures.clock(_MINUTES), ("gas, °C", (0, 600, 1200)), width=600, height=66)
    times, gas = _MINUTES * np.linspace(0, 1, 60) ** 3, iso834(minute)
    with graph.given():
        graph.curve(zip(times, iso834(times)), "load")
    graph.handle(graph.point(minute, gas), "minute")
    graph.reserve(-40 + 0j, 616 + 0j)
    return graph


class ScrubTheFire(Explorer):
    """A slab of 100 mm in the standard fire. Its history is computed once; the slider only looks it up."""

    def __init__(self) -> None:
        super().__init__(
            minute=slider("Time, min", 0, _MINUTES, 1, 10), axis=slider("Reinforcement depth, mm", 10, 50, 1, 20)
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {handle: (self.timeline if handle == "minute" else self.profile).values_at(x, y)[0]}

    def view(self, minute: float, axis: float) -> View:
        history = standard_history(0.1, _MINUTES)
        hot, T = hot_section(history, minute), history.temperature(minute, axis / 1e3)
        self.timeline, self.profile = _timeline(minute), pictures.profile_graph(history, minute, axis / 1e3)
        self.profile.handle_on_curve(axis, T, "axis")
        slab = row(self.profile.finish("the temperatures"), pictures.moduli_graph(hot, 30e6).finish("the moduli"))
        caption = (
            f"After {number(minute)} min the gas is at {iso834(minute):.0f} °C and the far face at "
            f"{history.temperature(minute, 0.1):.0f} °C. "
            f"The 500 °C isotherm is {1e3 * history.isotherm(minute):.1f} mm "
            f"deep. The reinforcement, at {T:.0f} °C, keeps {100 * k_s(T):.0f} % of its strength. "
            f"D = {hot.D:.0f} kN·m and {_M_T} = {hot.M_T:.1f} {MOMENT}."
        )
        return View(column(self.timeline.finish("The standard fire"), slab), caption)


class RoomOnFire(Explorer):
    """The loaded room with a fire inside it: an uncracked estimate of its moments and its shape."""

    HEATED = ("ceiling and walls", "ceiling only")
    _labels: ClassVar[Mapping[str, str]] = {"hinged": "simply supported", "clamped": "clamped"}

    def __init__(self) -> None:
        super().__init__(
            minute=slider("Time, min", 0, _MINUTES, 1, 0),
            heated=choice("The fire reaches", self.HEATED),
            base=choice("Bases", self._labels.values()),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"minute": self.timeline.values_at(x, y)[0]}

    def set(self, **values: Any) -> Explorer:
        return super().set(**with_labels(values, self._labels))

    def view(self, minute: float, heated: str, base: str) -> View:
        walls = standard_history(0.08, _MINUTES) if heated == self.HEATED[0] else None
        found = heated_box(
            room(base=name_of(base, self._labels)), minute, ceiling=standard_history(0.1, _MINUTES), walls=walls
        )
        self.timeline = _timeline(minute)
        views = row(unfolded_picture(found), deformed_picture(found, scale=40, magnify=18), flush=True)
        total, cold = found.joint_moment("long"), found.loaded.joint_moment("long")
        caption = (
            f"After {number(minute)} min the middle of the long joint has M = {number(total, 3)} {MOMENT}, of which "
            f"the load causes {number(cold, 3)}. The ceiling's {_M_T} is {found.sections['ceiling'].M_T:.1f}. "
            "This is an uncracked estimate, and no test of failure."
        )
        return View(column(self.timeline.finish("The standard fire"), views, flush=True), caption)


class RaceOfCriteria(Explorer):
    """The 3 × 4.5 m ceiling, with 251 mm² of reinforcement per metre each way: which criterion governs?"""

    def __init__(self) -> None:
        super().__init__(
            h=slider("Thickness, mm", 60, 200, 5, 100),
            axis=slider("Reinforcement depth, mm", 10, 30, 1, 20),
            moisture=slider("Moisture, %", 0, 3, 0.5, 1.5),
            q=slider("Pressure, kPa", 2, 24, 0.5, 6),
            top=switch("Equal top reinforcement along the edges", False),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"q": self.held.values_at(x, y)[1] / self.per_kPa}

    def view(self, h: float, axis: float, moisture: float, q: float, top: bool) -> View:
        slab = Slab(3, 4.5, h=h / 1e3, q=q, area=251e-6, axis=axis / 1e3, top_area=251e-6 * top)
        found = resistance(slab, moisture=moisture)
        far, self.held = pictures.race_graphs(found, max(14, 1.05 * slab.capacity(found.history, 0)))
        self.held.handle(self.held.point(215, slab.demand), "q")
        self.per_kPa = slab.demand / q
        return View(row(far.finish("The far face warms"), self.held.finish("and the capacity falls")), found.summary)
