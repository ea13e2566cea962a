"""Explorers of trains."""

import math

from strmech.chapters.ch03_influence.figures.trains import (
    AXLE,
    draw_axles,
    draw_placement,
    draw_resultant,
    history_canvas,
    mark_placement,
)
from strmech.chapters.ch03_influence.figures.unit_force import section_points
from strmech.chapters.ch03_influence.mechanics.absolute import absolute_moments
from strmech.chapters.ch03_influence.mechanics.triangles import (
    axle_positions,
    axles_on,
    checked_line,
    checked_train,
    criterion,
    lobes,
)
from strmech.chapters.ch03_influence.worked.ordinates import symbol_of
from strmech.chapters.ch03_influence.worked.trains import inequalities, products
from strmech.core.builders import beam
from strmech.core.model.moving_loads import Train
from strmech.core.model.parts import Point
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.paths import path_over
from strmech.core.statics.worst import Placement
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import DOWN, UP
from strmech.kit.drawing.influence import line_canvas, path_axis, path_sheet
from strmech.kit.drawing.results import force_sheet
from strmech.kit.drawing.scene import column
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch

# Lengths in pixels.
_WIDEST_GRAPH = 760
_OWN_GRAPH_WIDTH = 560

_LEAST_SHRINKING = 0.6
"""The structure is drawn no smaller than this share of its usual size, to share its scale with the graph."""


class DriveTheTrain(Explorer):
    """Drive a train over any influence line, and see where it is worst and why."""

    FREE, STOPS = "where I drag it", ("the lowest value", "the highest value")

    def __init__(self, line: InfluenceLine | None = None, train: Train | None = None) -> None:
        line = beam(12, pin=0, roller=12).influence_line("M", at=4) if line is None else line
        self.line = checked_line(line, "DriveTheTrain")
        self.train = checked_train(Train([60, 120, 90], [2, 3]) if train is None else train, "DriveTheTrain")
        self.worst = dict(zip(self.STOPS, line.extremes(self.train)))
        self.histories = {reverse: line.history(self.train, reverse=reverse) for reverse in (False, True)}
        self.lobes, self.scale = lobes(line), fitting_scale(line.path.structure, 560, 170)
        beyond = self.train.offsets[-1] + 0.06 * line.length
        step = 10.0 ** math.floor(math.log10((line.length + 2 * beyond) / 100))
        first, last = math.floor(-beyond / step), math.ceil((line.length + beyond) / step)
        self.reach = (round(first * step, 10), round(last * step, 10))
        # Where it can, the graph has the structure's scale, so that its dot stays under the first axle.
        axis, is_under_structure = path_axis(line.path, 1.0, 1.0)
        shared_scale = min(self.scale, _WIDEST_GRAPH / (self.reach[1] - self.reach[0]))
        runs_right = is_under_structure and axis.along.real > 0
        self._graph_is_aligned = runs_right and shared_scale >= _LEAST_SHRINKING * self.scale
        if self._graph_is_aligned:
            self.scale = shared_scale
        self.track = {i * step: self._point(i * step) for i in range(first, last + 1)}
        self._going = False
        unit = line.path.structure.units.length
        super().__init__(
            position=slider(", ".join(filter(None, ("First axle at z", unit))), *self.reach, step, 0),
            stop=choice("Stand at", (self.FREE, *self.STOPS[::-1])),
            reverse=switch("Train reversed", False),
        )

    def _point(self, position: float) -> Point:
        """A point of the path, or of a level approach to one of its ends."""
        path, length = self.line.path, self.line.length
        on = min(max(position, 0.0), length)
        (x, y), rightward = path.point(on), path.point(length)[0] >= path.point(0)[0]
        return x + (position - on) * (1 if rightward else -1), y

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        if handle == "train":
            x = min(self.track, key=lambda position: math.dist(self.track[position], (x, y)))
        return {"position": x}

    def follow(self, changed: str) -> None:
        worst, controls = self.worst.get(self.values["stop"]), self.controls
        if worst is None or self._going:
            return
        if changed == "stop":
            self._going = True
            controls["reverse"].value, controls["position"].value = worst.reverse, worst.position
            self._going = False
        elif changed == "reverse" or abs(self.values["position"] - worst.position) > 0.501 * controls["position"].step:
            # A browser rounds the slider to its nearest step and reports that back, which is no move.
            controls["stop"].value = self.FREE

    def view(self, position: float, stop: str, reverse: bool) -> View:
        line, units = self.line, self.line.path.structure.units
        placed = Placement(0.0, position, reverse, axles_on(line.length, self.train, position, reverse=reverse))
        placed = self.worst[stop] if stop in self.worst else placed._replace(value=line.under(placed))
        sheet = self._train_sheet(placed)
        canvas, axis = line_canvas(line, self.scale)
        mark_placement(canvas, axis, line, placed)
        canvas.reserve(*(axis.at(0, peak.value) + 24j * side for peak, side in zip(line.function.extremes(), (1, -1))))
        symbol, unit = symbol_of(line.effect), units.of(line.effect.quantity) if line.effect else ""
        low, high = (worst.value for worst in self.worst.values())
        if self._graph_is_aligned:
            scale, origin = self.scale, axis.at(0).real
            title = f"{symbol} from the whole train, plotted under its first axle"
        else:
            scale = _OWN_GRAPH_WIDTH / (self.reach[1] - self.reach[0])
            origin = min(axis.at(0).real, axis.at(line.length).real) - self.reach[0] * scale
            title = f"{symbol} against the position of the first axle, to its own scale of length"
        graph, axis = history_canvas(self.histories[reverse], self.reach, (low, high), title, origin, scale)
        for z in (0.0, line.length):
            graph.line([axis.at(z) - 4j, axis.at(z) + 4j], width=1.2)
            graph.label(axis.at(z), f"z = {number(z)}", "faint", toward=DOWN, gap=6, size=12)
        with graph.answer():
            graph.dot(axis.at(placed.position, placed.value), 4, "load", fill="load")
        graph.handle(axis.at(placed.position, placed.value), "position", parked=axis.at(placed.position))
        total = products(line, placed) if len(placed.axles) <= 8 else "ΣF·s"
        caption = f"{symbol} = {total} = {amount(placed.value, unit)}. {self._reason(placed)}"
        return View(
            column(sheet.finish("A train on a structure"), canvas.finish("its influence line"), graph.finish(title)),
            caption,
        )

    def _train_sheet(self, placed: Placement) -> Sheet:
        line, approach = self.line, 50 / self.scale
        sheet = path_sheet(line.path, line.effect, self.scale)
        spots = zip(axle_positions(self.train, placed.position, reverse=placed.reverse), self.train.loads)
        waiting = [(z, F) for z, F in spots if 1e-9 * line.length < max(-z, z - line.length) <= approach]
        for z, force in waiting:
            draw_axles(sheet, [(sheet.at(self._point(z)), force)], "", "ghost")
        draw_placement(sheet, line.path, placed)
        first = min(max(placed.position, -approach), line.length + approach)
        sheet.handle(sheet.at(self._point(first)), "train")
        for z in (-approach, *(z for z in self.track if 0 <= z <= line.length), line.length + approach):
            sheet.reserve(sheet.at(self._point(z)) + (AXLE + 22) * UP - 26, sheet.at(self._point(z)) + 14 * DOWN + 26)
        sheet.dimensions(line.path.structure.nodes.values(), extra=section_points(line.path.structure, line.effect))
        return sheet

    def _reason(self, placed: Placement) -> str:
        """Whether this is the worst position, and which way the effect grows."""
        if not placed.axles:
            return "The train is off the path."
        low, high = (worst.value for worst in self.worst.values())
        slack, nudge = 1e-9 * (high - low), 1e-6 * self.line.length
        history = self.histories[placed.reverse]
        beside = (placed.position - nudge, placed.position + nudge)
        back, on = (abs(history(z)) if history.breaks[0] < z < history.breaks[-1] else 0.0 for z in beside)
        if not high - low:
            words = "The influence line is zero everywhere, so no position matters."
        elif placed.value and min(high - placed.value, placed.value - low) <= slack:
            words = f"This is the {'highest' if placed.value > 0 else 'lowest'} value that the train can give."
        elif max(back, on) > abs(placed.value) + slack:
            words = f"A move to {'greater' if on >= back else 'smaller'} z makes its size grow."
        else:
            words = "No small move makes its size grow, but there is a worse position."
        for lobe in self.lobes:
            if (test := criterion(lobe, placed.axles)) and test.on:
                words += f" The criterion for the axle on the peak: {' and '.join(inequalities(test))}."
        return words


class ChaseTheMaximum(Explorer):
    """Drive two axles over a simply supported beam, and look for the largest moment that any section ever gets."""

    SCALE, SPAN, FORCES = 52, 10, (120, 60)

    def __init__(self) -> None:
        self.beam = beam(self.SPAN, pin=0, roller=self.SPAN)
        super().__init__(
            position=slider("120 kN axle at, m", 0, 10, 0.05, 2),
            gap=slider("Axle spacing, m", 0.6, 7.5, 0.3, 3),
        )

    def view(self, position: float, gap: float) -> View:
        train, path = Train(self.FORCES, [gap]), path_over(self.beam, None)
        loaded, axles = self.beam, axles_on(self.SPAN, train, position, reverse=False)
        for force, z, _ in axles:
            loaded = loaded.force(z, fy=-force)
        result, record = loaded.solve(), absolute_moments(self.beam, train)[1].value
        sheet = path_sheet(path, None, self.SCALE)
        draw_placement(sheet, path, Placement(0.0, position, axles=axles))
        resultant = sum(force * z for force, z, _ in axles) / sum(axle.force for axle in axles)
        draw_resultant(sheet, path, resultant)
        sheet.handle(sheet.at((position, 0)) + 30 * UP, "position")
        sheet.reserve_region(0, 0, self.SPAN, 0, 40 + 40j)
        sheet.dimensions()
        diagram = force_sheet(result, "M", self.SCALE, span=(0, 400))
        peak = max(result.diagram("M").extremes()[1].value, 0.0)
        verdict = "No position gives more." if peak > record * (1 - 1e-9) else "Another position gives more."
        caption = (
            f"The largest M is {number(peak)} kN·m. The heavy axle is at {number(position)} m, and the resultant Q of "
            f"the axles on the span at {number(resultant)} m. {verdict}"
        )
        return View(column(sheet.finish("Two axles on a span"), diagram.finish("the diagram of M")), caption)
