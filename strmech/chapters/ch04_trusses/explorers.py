"""Explorers of trusses."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar

import numpy as np

from strmech.chapters.ch02_statics.figures.releases import motion_sheet
from strmech.chapters.ch02_statics.mechanics.virtual_work import release
from strmech.chapters.ch04_trusses.figures.truss_lines import (
    construction_canvas,
    cut_deck_sheet,
    deck_sheet,
    parts_canvases,
)
from strmech.chapters.ch04_trusses.figures.trusses import categories_sheet, cut_sheet, forces_sheet, truss_scale
from strmech.chapters.ch04_trusses.mechanics.cuts import equation_of, required_chain
from strmech.chapters.ch04_trusses.mechanics.girders import OUTLINES, girder, load_deck, subdivided
from strmech.chapters.ch04_trusses.mechanics.lines import Ordinates, clean_ordinate, constructions, deck_of
from strmech.chapters.ch04_trusses.mechanics.reference_beam import reference_beam
from strmech.chapters.ch04_trusses.mechanics.subtrusses import Subdivision
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.by_joints import joint_order, run_step, runs_of
from strmech.chapters.ch04_trusses.worked.by_sections import cut_step, detour
from strmech.chapters.ch04_trusses.worked.lines import unloaded_truss
from strmech.chapters.ch04_trusses.worked.parts import MEANINGS, line_parts
from strmech.chapters.ch04_trusses.worked.zero_force import idle_bars
from strmech.core.errors import ModelError
from strmech.core.structure import Structure
from strmech.core.text import join_names, number
from strmech.kit.drawing import loads
from strmech.kit.drawing.bodies import draw_body
from strmech.kit.drawing.canvas import DOWN, UP, Canvas
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.results import force_panel
from strmech.kit.drawing.scene import column
from strmech.kit.drawing.sheet import Sheet, extent
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch
from strmech.kit.worked import strategy
from strmech.kit.worked.equation_lines import brief_working


def _middle(structure: Structure, bar: str) -> tuple[float, float]:
    return structure.point(bar, structure.members[bar].length / 2)


def _nearest_bar(structure: Structure, bars: Iterable[str], x: float, y: float) -> str:
    return min(bars, key=lambda bar: math.dist(_middle(structure, bar), (x, y)))


def _bridge() -> Structure:
    return girder(24, 5, 6, outline="parabola", end_height=2)


class JointByJoint(Explorer):
    """Walk through a determinate truss by the method of joints."""

    def __init__(self, structure: Structure | None = None) -> None:
        roof = structure or girder(16, 6, 4, outline="triangular").force("U1", fy=-24).force("U2", fy=-12)
        self.truss = Truss(roof, "JointByJoint")
        self.start, moves = joint_order(self.truss)
        self.runs = runs_of(moves)
        self.rules = {bar: idle.rule for idle in idle_bars(self.truss) for bar in idle.bars}
        self.places = [min(run[0].equations[0].body.nodes) for run in self.runs]
        super().__init__(step=slider("Step", 1, max(len(self.runs), 2), 1, 1))

    def drag(self, handle: str, x: float, y: float) -> Mapping[str, Any]:
        distances = [math.dist(self.truss.structure.nodes[node], (x, y)) for node in self.places]
        return {"step": 1 + distances.index(min(distances))}

    def view(self, step: float) -> View:
        truss, index = self.truss, min(int(step), len(self.runs)) - 1
        run = self.runs[index]
        before = self.start | strategy.values_from([move for earlier in self.runs[:index] for move in earlier])
        sheet = forces_sheet(truss.structure, truss.bar_values(before | strategy.values_from(run)))
        sheet.handle(sheet.node(self.places[index]), "step")
        alone, body = Sheet(truss.structure, sheet.scale), run[0].equations[0].body
        draw_body(alone, body, before, named_loads=body.named_loads)
        if len(body.nodes) == 1:
            left, _, right, _ = extent(truss.structure)
            alone.reserve(alone.node(self.places[index]) - 75j, alone.node(self.places[index]) + 75j)
            shift = ((left + right) / 2 - truss.points[self.places[index]].real) * sheet.scale
        else:
            shift = 0
        written = run_step(run, before)
        idle = [unknown.bar for unknown in strategy.values_from(run) if unknown.bar in self.rules]
        rules = "".join(f" Zero-force rule {self.rules[bar]} finds {bar} too." for bar in idle if bar)
        scene = column(sheet.finish("The forces found so far"), alone.finish(body.name).shifted(shift))
        known = dict(before)
        working = []
        for move in run:
            working.append(brief_working(move.equations, move.found, known))
            known |= move.found
        return View(scene, f"{written.text} {';  '.join(working)}.{rules}")


class CutTruss(Explorer):
    """Choose a bar of any determinate truss, and see the cut, the moment point or axis, and the one equation."""

    def __init__(self, structure: Structure | None = None) -> None:
        self.truss = Truss(structure or load_deck(_bridge(), "bottom", fy=-20), "CutTruss")
        bars = list(self.truss.unknown)
        super().__init__(bar=choice("Bar", bars, bars[:3][-1]), other=switch("Keep the other part", False))

    def drag(self, handle: str, x: float, y: float) -> Mapping[str, Any]:
        return {"bar": _nearest_bar(self.truss.structure, self.truss.unknown, x, y)}

    def view(self, bar: str, other: bool) -> View:
        truss, known = self.truss, self.truss.reaction_values()
        try:
            chain = required_chain(truss, bar, "The equations of several joints must be solved together.")
        except ModelError as error:
            sheet, caption = forces_sheet(truss.structure, {}), str(error)
        else:
            for cut in chain[:-1]:
                known[truss.unknown[cut.bar]] = cut_step(truss, cut, known)[1]
            cut = chain[-1].flipped() if other else chain[-1]
            step, force = cut_step(truss, cut, known)
            working = brief_working([equation_of(truss, cut)], {truss.unknown[bar]: force}, known)
            sheet = cut_sheet(truss, cut, truss.part(cut.kept), known)
            caption = " ".join([*(first.text for first in detour(chain)), step.text, working])
        sheet.handle(sheet.at(_middle(truss.structure, bar)), "bar")
        sheet.reserve_region(*extent(truss.structure), 50 + 66j)
        sheet.dimensions()
        return View(sheet.finish(f"The cut for bar {bar}"), caption)


class TrussAndBeam(Explorer):
    """Change the outline, the web and the height of a uniformly loaded truss, above its reference beam."""

    _slider_follows: ClassVar = {"height": "y"}

    def __init__(self) -> None:
        super().__init__(
            outline=choice("Outline", OUTLINES),
            web=choice("Web", ("Pratt", "Howe", "Warren with verticals", "K")),
            height=slider("Height, m", 2.5, 6, 0.25, 4),
        )

    def view(self, outline: str, web: str, height: float) -> View:
        truss = Truss(load_deck(girder(18, height, 6, outline=outline, web=web), "top", fy=-10), "TrussAndBeam")
        forces = {bar: round(truss.result.forces(bar, at=0).N * (1 + 1e-9), 1) + 0.0 for bar in truss.unknown}
        sheet = forces_sheet(truss.structure, forces, 36)
        sheet.handle(sheet.node("U3"), "height")
        sheet.reserve_region(0, 0, 18, 6, 30 + 66j)
        reference = reference_beam(truss)
        chord = [forces[f"L{i}L{i + 1}"] for i in range(6)]
        slanting = [
            abs(N) for bar, N in forces.items() if bar[0] != bar[2] and bar[1] != bar[3] and bar not in ("L0U1", "U5L6")
        ]
        least, most = number(min(chord)), number(max(chord))
        carried = most if least == most else f"from {least} to {most}"
        caption = (
            f"The bottom chord carries {carried} kN, and the inner diagonals "
            f"up to {number(max(slanting))} kN. Thick bars are compressed, thin ones stretched, and dashed ones idle."
        )
        return View(column(sheet.finish("Bar forces"), *(force_panel(reference, key, 36) for key in "MV")), caption)


def _ordinate(structure: Structure, ordinates: Ordinates, x: float) -> float:
    return clean_ordinate(np.interp(x, [structure.nodes[node][0] for node in ordinates], list(ordinates.values())))


def _unit_load(sheet: Sheet, deck: Iterable[str], x: float) -> None:
    height = _ordinate(sheet.structure, {node: sheet.structure.nodes[node][1] for node in deck}, x)
    hanging = height == clean_ordinate(extent(sheet.structure)[1])
    loads.draw_force(sheet, sheet.at((x, height)), DOWN, "1", "load", [UP] * hanging)
    sheet.handle(sheet.at((x, height)) + 24 * (DOWN if hanging else UP), "x")
    sheet.reserve_region(*extent(sheet.structure), 30 + 66j)


def _mark(canvas: Canvas, axis: Axis, x: float, y: float) -> None:
    with canvas.answer():
        canvas.dot(axis.at(x, y), 4.5, "load", fill="load")


class BarInfluence(Explorer):
    """The influence line of a bar of any determinate truss, by cutting and by moving the mechanism."""

    def __init__(self, structure: Structure | None = None) -> None:
        self.truss = unloaded_truss(structure or girder(24, 3, 6), "BarInfluence")
        left, _, right, _ = extent(self.truss.structure)
        bars = list(self.truss.unknown)
        super().__init__(
            bar=choice("Bar", bars, bars[:3][-1]),
            deck=choice("Deck", ("bottom", "top")),
            x=slider("Unit load at x", left, right, float(f"{(right - left) / 48:.2g}"), left + (right - left) / 4),
            mechanism=switch("Show the mechanism", False),
        )

    def drag(self, handle: str, x: float, y: float) -> Mapping[str, Any]:
        return {"x": x} if handle == "x" else {"bar": _nearest_bar(self.truss.structure, self.truss.unknown, x, y)}

    def view(self, bar: str, deck: str, x: float, mechanism: bool) -> View:
        truss, structure, joints = self.truss, self.truss.structure, deck_of(self.truss, deck)
        x = min(max(x, structure.nodes[joints[0]][0]), structure.nodes[joints[-1]][0])
        try:
            built = constructions(truss, bar, joints)[-1]
        except ModelError as error:
            sheet, scenes, caption = deck_sheet(structure, bar, joints), [], str(error)
        else:
            sheet, (canvas, axis) = cut_deck_sheet(truss, built), construction_canvas(truss, built)
            y = _ordinate(structure, built.ordinates, x)
            _mark(canvas, axis, x, y)
            scenes = [canvas.finish("its influence line")]
            lines = " ".join(f"{branch.name.capitalize()}: {branch.formula}." for branch in built.branches)
            panels = join_names(f"{a}–{b}" for a, b in built.transfers)
            caption = (
                f"N = {number(y)} with the load at x = {number(x)}. {lines}"
                + f" Transfer line in {panels}." * bool(panels)
            )
        _unit_load(sheet, joints, x)
        sheet.handle(sheet.at(_middle(structure, bar)), "bar")
        if mechanism:
            freed = release(structure, "N", None, bar, structure.members[bar].length / 2)
            scenes.append(motion_sheet(freed, truss_scale(structure), reach=30).finish("the mechanism"))
        return View(column(sheet.finish(f"Bar {bar}"), *scenes), caption)


class PeelSubTrusses(Explorer):
    """The influence line of a bar of a subdivided truss, as the main truss's plus a sub-truss's."""

    def __init__(self) -> None:
        tiers = {"one tier": subdivided(24, 6, 4), "two tiers": subdivided(24, 6, 4, tiers=2)}
        self.divisions = {name: Subdivision(Truss(each, "PeelSubTrusses")) for name, each in tiers.items()}
        self.kinds = {name: division.categories() for name, division in self.divisions.items()}
        super().__init__(
            tiers=choice("Sub-trusses", tiers),
            bar=choice("Bar", ("L1D2", "U1U2", "U1S2", "S2L2", "D2S2", "L1U1", "L2U2")),
            x=slider("Unit load at, m", 0, 24, 0.5, 6),
        )

    def view(self, tiers: str, bar: str, x: float) -> View:
        division, kinds = self.divisions[tiers], self.kinds[tiers]
        structure, deck = division.truss.structure, deck_of(division.truss, "bottom")
        lines, sheet = line_parts(division, bar, deck), categories_sheet(structure, kinds)
        with sheet.given():
            sheet.tint({"N": [bar]})
        _unit_load(sheet, deck, x)
        values, scenes = {name: _ordinate(structure, line, x) for name, line in lines.items()}, []
        for name, (canvas, axis) in parts_canvases(structure, lines).items():
            _mark(canvas, axis, x, values[name])
            scenes.append(canvas.finish(name))
        main, local, total = map(number, values.values())
        caption = (
            f"{bar} is of category {kinds[bar]}: it {MEANINGS[kinds[bar]]}. "
            f"Main truss {main}, sub-truss {local}: N = {total}."
        )
        return View(column(sheet.finish("A subdivided truss"), *scenes, gap=6), caption)
