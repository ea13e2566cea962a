"""Explorers of the influence lines of bars."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from strmech.chapters.ch02_statics.figures.releases import motion_sheet
from strmech.chapters.ch02_statics.mechanics.virtual_work import release
from strmech.chapters.ch04_trusses.explorers.picking import middle, nearest_bar
from strmech.chapters.ch04_trusses.figures.truss_lines import (
    construction_canvas,
    cut_deck_sheet,
    deck_sheet,
    parts_canvases,
)
from strmech.chapters.ch04_trusses.figures.trusses import categories_sheet, draw_category_legend, truss_scale
from strmech.chapters.ch04_trusses.mechanics.girders import girder, subdivided
from strmech.chapters.ch04_trusses.mechanics.lines import Ordinates, clean_ordinate, constructions, deck_of
from strmech.chapters.ch04_trusses.mechanics.subtrusses import Subdivision
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.lines import unloaded_truss
from strmech.chapters.ch04_trusses.worked.parts import MEANINGS, line_parts
from strmech.core.errors import ModelError
from strmech.core.structure import Structure
from strmech.core.text import join_names, number
from strmech.kit.drawing import loads
from strmech.kit.drawing.canvas import DOWN, UP, Canvas
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.scene import column
from strmech.kit.drawing.sheet import Sheet, extent
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch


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
    """The influence line of a bar of any determinate truss, by the equilibrium method and by its mechanism."""

    def __init__(self, structure: Structure | None = None) -> None:
        self.truss = unloaded_truss(structure or girder(24, 3, 6), "BarInfluence")
        left, _, right, _ = extent(self.truss.structure)
        bars = list(self.truss.unknown)
        super().__init__(
            bar=choice("Bar", bars, bars[:3][-1]),
            deck=choice("Deck", ("bottom", "top")),
            x=slider("Unit force at z", left, right, float(f"{(right - left) / 48:.2g}"), left + (right - left) / 4),
            mechanism=switch("Show the mechanism", False),
        )

    def drag(self, handle: str, x: float, y: float) -> Mapping[str, Any]:
        return {"x": x} if handle == "x" else {"bar": nearest_bar(self.truss.structure, self.truss.unknown, x, y)}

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
                f"N = {number(y)} with the load at z = {number(x)}. {lines}"
                + f" Transfer line in {panels}." * bool(panels)
            )
        _unit_load(sheet, joints, x)
        sheet.handle(sheet.at(middle(structure, bar)), "bar")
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
            x=slider("Unit force at z, m", 0, 24, 0.5, 6),
        )

    def view(self, tiers: str, bar: str, x: float) -> View:
        division, kinds = self.divisions[tiers], self.kinds[tiers]
        structure, deck = division.truss.structure, deck_of(division.truss, "bottom")
        lines, sheet = line_parts(division, bar, deck), categories_sheet(structure, kinds)
        with sheet.given():
            sheet.tint({"N": [bar]})
        _unit_load(sheet, deck, x)
        sheet.names()
        draw_category_legend(sheet, kinds)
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
