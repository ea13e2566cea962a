"""Explorers of fatigue strength and of fatigue life."""

import math
from typing import Any

import numpy as np

from strmech.chapters.ch03_influence.figures.trains import AXLE, draw_placement
from strmech.chapters.ch03_influence.mechanics.triangles import axles_on, checked_line, checked_train
from strmech.chapters.ch04_trusses.mechanics import girders
from strmech.chapters.ch12_fatigue.figures import fatigue as pictures
from strmech.chapters.ch12_fatigue.mechanics.fatigue_counting import reversals, spectrum
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Cycle, Endurance, Wohler
from strmech.chapters.ch12_fatigue.mechanics.fatigue_data import CATEGORIES, JOINTS
from strmech.chapters.ch12_fatigue.mechanics.fatigue_life import Detail, crossing
from strmech.chapters.ch12_fatigue.worked.fatigue_life import moves
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.moving_loads import Train
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.worst import Placement
from strmech.core.text import number, sub
from strmech.kit.drawing.graphs import Graph
from strmech.kit.drawing.influence import line_canvas, path_sheet
from strmech.kit.drawing.scene import column, row
from strmech.kit.drawing.sheet import fitting_scale
from strmech.kit.explorers.base import Explorer, View, choice, slider

_JOINTS = [name for name in JOINTS if name.startswith(("plain", "steel"))]


class BreakTheSpecimen(Explorer):
    """An illustrative S-N curve of mild steel in a fully reversed cycle, drawn down to the chosen stress."""

    CURVE = Wohler(strength=150, slope=8, limit=130)

    def __init__(self) -> None:
        super().__init__(stress=slider("Amplitude, MPa", 100, 260, 1, 240))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"stress": self.graph.values_at(x, y)[1]}

    def view(self, stress: float) -> View:
        curve = self.CURVE
        graph = Graph((pictures.LOG_LIFE, range(4, 9)), ("amplitude, MPa", range(0, 301, 50)), width=480, height=220)
        levels = np.linspace(266, max(stress, curve.limit + 1e-6), 40).tolist()
        level_branch = [(8.0, curve.limit)] * (stress <= curve.limit)
        graph.curve([*((math.log10(curve.cycles(level)), level) for level in levels), *level_branch])
        life = curve.cycles(stress)
        end = graph.point(min(math.log10(life), 8), stress)
        with graph.answer():
            graph.arrow(graph.point(4, stress), end, "load")
        graph.handle(end, "specimen", parked=graph.point(4, stress))
        self.graph = graph
        caption = "The specimen never breaks: this is at or below its fatigue limit."
        if math.isfinite(life):
            caption = f"It breaks after {round(life, -3):,.0f} cycles: {number(life / 36000, 3)} hours at 10 Hz."
        return View(graph.finish("An S-N curve"), caption)


class CycleAndLimit(Explorer):
    """One cycle, in time and on the mean-stress diagram of a joint, in steel with a = 0.32 and R = 360 MPa."""

    A, R = 0.32, 360

    def __init__(self) -> None:
        super().__init__(
            first=slider("One extreme, MPa", -200, 360, 5, 140),
            second=slider("The other, MPa", -200, 360, 5, 60),
            joint=choice("Joint", _JOINTS, "steel, butt weld, as welded"),
            against=choice("Plot against", ("mean", "minimum", "rho")),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {handle: self.wave.values_at(x, y)[1]}

    def view(self, first: float, second: float, joint: str, against: str) -> View:
        wave = self.wave = pictures.cycle_graph(first, second, range(-200, 401, 100))
        wave.handle(wave.point(0.25, first), "first")
        wave.handle(wave.point(0.75, second), "second")
        endurance = Endurance(self.A, JOINTS[joint])
        diagram, caption = pictures.mean_stress_graph(endurance, against), "With no stress there is no cycle."
        if first or second:
            cycle = Cycle(first, second)
            check, y = endurance.check(cycle, self.R), cycle.maximum / self.R
            with diagram.given():
                diagram.mark(pictures.abscissa(against, cycle.rho, y), y)
            caption = (
                f"{sub('σ', 'm')} = {number(cycle.mean)} MPa, σ₀ = {number(cycle.amplitude)} MPa, "
                f"ρ = {number(cycle.rho, 3)}. With μ = "
                f"{number(endurance.mu)} (solid; plain steel is dashed) the fatigue limit "
                f"for this ρ is {number(check.allowed)} MPa, so the joint {'passes' if check.ok else 'fails'}."
            )
        return View(row(wave.finish("A stress cycle"), diagram.finish("its mean-stress diagram")), caption)


class RainflowStack(Explorer):
    """Step through the rainflow count of any record."""

    def __init__(self, record: Any = (-20, 10, -30, 50, -10, 30, -40, 40, -20)) -> None:
        self.record = reversals(record)
        self.moves = list(moves(self.record))
        if not self.moves:
            raise ModelError("RainflowStack: the record never changes. Give its stresses, such as [0, 50, 20, 60, 0].")
        super().__init__(count=slider("Count number", 0, len(self.moves), 1, 0))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"count": x / self.graph.size[0] * len(self.moves)}

    def view(self, count: float) -> View:
        record, done = self.record, self.moves[: round(count)]
        graph = self.graph = pictures.reversals_graph(record, "ghost" if done else "accent")
        graph.line([62j, graph.size[0] + 62j], "faint")
        graph.handle(graph.size[0] * count / len(self.moves) + 62j, "counter")
        caption = "Nothing is counted yet. Drag the handle along the line below the record."
        if done:
            move = done[-1]
            graph.line([graph.point(i + 1, record[i]) for i in move.stack], "accent", width=2)
            with graph.answer():
                graph.line([graph.point(i + 1, record[i]) for i in move.ends], "load", width=4.5)
            why = (
                "The record has ended" if move.newer is None else f"The next range, {number(move.newer)}, is no smaller"
            )
            what = "one cycle" if move.times == 1 else "half a cycle"
            rows = spectrum([(each.size, each.times) for each in done])
            tally = ", ".join(f"{number(n)} × {number(size)}" for size, n in rows[:12]) + " …" * (len(rows) > 12)
            caption = f"{why}, so the thick range of {number(move.size)} counts as {what}. So far: {tally}."
        return View(graph.finish("A record and its rainflow stack"), caption)


class TrainToYears(Explorer):
    """Move any train over any influence line. `stress` is the MPa for one unit of the line's effect."""

    def __init__(
        self, line: InfluenceLine | None = None, train: Train | None = None, *, stress: float | None = None
    ) -> None:
        if line is None:
            line = girders.girder(24, 4, 6).influence_line("N", member="U1L2", path="bottom")
            stress = 0.2 if stress is None else stress
        train = Train([200] * 8, [2, 8, 2, 4, 2, 8, 2]) if train is None else train
        self.line, self.train = checked_line(line, "TrainToYears"), checked_train(train, "TrainToYears")
        self.stress = fields.positive(stress, "TrainToYears", "stress, the MPa for one unit of the effect,")
        first, last = -self.train.offsets[-1], self.line.length
        step = 10.0 ** math.floor(math.log10((last - first) / 50))
        super().__init__(
            position=slider("First axle at", math.floor(first / step) * step, math.ceil(last / step) * step, step, 0),
            weight=slider("Axle loads, %", 50, 150, 5, 100),
            category=choice("Detail category", map(str, CATEGORIES), "71"),
            per_day=slider("Trains a day", 10, 200, 10, 60),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"position": self.graph.values_at(x, y)[0]}

    def view(self, position: float, weight: float, category: str, per_day: float) -> View:
        line, train = self.line, Train([load * weight / 100 for load in self.train.loads], self.train.gaps)
        detail = Detail(int(category))
        found = crossing(line, train, stress=self.stress, detail=detail, per_day=per_day)
        placed = Placement(0.0, position, False, axles_on(line.length, train, position, reverse=False))
        scale = fitting_scale(line.path.structure, 560, 170)
        sheet = path_sheet(line.path, line.effect, scale)
        draw_placement(sheet, line.path, placed)
        sheet.reserve(*(sheet.node(node) - (AXLE + 22) * 1j for node in line.path.nodes))
        graph = pictures.history_graph(found)
        largest = max(map(abs, found.reversals))
        now = zero_if_noise(self.stress * line.under(placed), tolerances.CANCELLED * largest)
        graph.mark(position, now)
        graph.handle_on_curve(position, now, "train")
        self.graph = graph
        bridge = column(sheet.finish("A train on a bridge"), line_canvas(line, scale)[0].finish("its influence line"))
        caption = f"The train now causes {number(now, 3)} MPa. "
        if found.damage:
            caption += (
                f"One crossing causes the damage {number(found.damage, 3)}, which gives a life of "
                f"{number(found.years, 3)} years."
            )
        else:
            caption += f"Every range is below {number(detail.knee, 3)} MPa, so the life is unlimited."
        return View(column(bridge, graph.finish("the stress history"), pictures.damage_bars(found)), caption)
