"""Explorers of moving loads on an arch, and of the stresses in it."""

import math
from functools import lru_cache

from strmech.chapters.ch05_arches.figures.arch_lines import (
    bare_sheet,
    constructed_line,
    draw_construction,
    draw_placement,
)
from strmech.chapters.ch05_arches.figures.arches import mark, stress_block, stress_canvas, thrust_sheet
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection
from strmech.chapters.ch05_arches.mechanics.lines import line_at, stress_lines
from strmech.chapters.ch05_arches.mechanics.pressure import thrust_line
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ThreeHinged, three_hinged
from strmech.chapters.ch05_arches.mechanics.zero_points import construction
from strmech.core.arch_builder import arch
from strmech.core.model.moving_loads import UniformLoad
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.worst import Axle, Placement
from strmech.core.text import number
from strmech.kit.drawing.canvas import DOWN, RIGHT, UP, Canvas, arc, page_direction
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.influence import line_canvas
from strmech.kit.drawing.scene import column, row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch


@lru_cache(maxsize=1)
def _bridge() -> ThreeHinged:
    return three_hinged(arch(40, 8, shape="circle"))


@lru_cache(maxsize=64)
def _line(cut: ArchSection, quantity: str) -> InfluenceLine:
    return line_at(_bridge().rib, cut, quantity)


class ZeroPoint(Explorer):
    """Drag a unit force until the left reaction causes no M, V or N at the section."""

    def __init__(self) -> None:
        super().__init__(
            quantity=choice("Quantity", "MVN"),
            x=slider("Force at, m", 0.25, 39.75, 0.05, 8),
            K=slider("Section at, m", 2, 18, 1, 5),
            built=switch("Show the construction", False),
        )

    def view(self, quantity: str, x: float, K: float, built: bool) -> View:
        bridge = _bridge()
        cut = bridge.rib.cut(K)
        line, lines, sheet = _line(cut, quantity), construction(bridge, cut, quantity), bare_sheet(bridge.rib, cut, 11)
        foot = self._draw_forces(sheet, x)
        if built:
            shown = draw_construction(sheet, bridge, lines)
            if shown and lines.zero and not lines.real:
                arm = sheet.at(bridge.rib.cut((K + 20) / 2).beside(0))
                with sheet.answer():
                    sheet.line([arm, sheet.at(lines.zero)], "ghost", width=4, bulk=0.2)
                    sheet.label((arm + sheet.at(lines.zero)) / 2, "rigid arm", "faint", toward=DOWN, optional=True)
            canvas, axis = constructed_line(bridge.rib, line, lines, 11, to_zero=shown)
        else:
            canvas, axis = line_canvas(line, 11)
        with canvas.answer():
            canvas.dot(axis.at(x, line(x)), 4.5, "load", fill="load")
        sheet.handle(foot + 26 * UP, "x")
        sheet.handle(sheet.at((cut.x, cut.y)), "K")
        sheet.reserve_region(0, 0, 40, 16, 60 + 10j)
        rule = {"M": "passes through K", "V": "is parallel to the axis at K", "N": "is perpendicular to the axis at K"}
        unit = " m" if quantity == "M" else ""
        caption = f"With the force at {number(x)} m, the ordinate of {quantity} is {number(line(x), 3)}{unit}."
        if lines.real and lines.zero and abs(x - lines.zero[0]) < 0.13:
            caption += f" This is the zero point: the left reaction {rule[quantity]}."
        elif not lines.real:
            caption += " The zero point of this influence line is fictitious."
        return View(column(sheet.finish("An arch"), canvas.finish(line.name)), caption)

    def _draw_forces(self, sheet: Sheet, x: float) -> complex:
        """The force and the lines of the two reactions, which meet on it; returns where it stands."""
        meeting = (x, 16 * max(x, 40 - x) / 40)
        foot = sheet.at((x, _bridge().rib.cut(x).y))
        strokes = [[sheet.node("A"), sheet.at(meeting), sheet.node("B")], [sheet.at(meeting), foot]]
        with sheet.answer():
            sheet.lines(strokes, "load", width=0.9, bulk=0.3)
        sheet.arrow(foot + 46 * UP, foot + 3 * UP, "load")
        for node, support in (("A", 0), ("B", 40)):
            along = page_direction(x - support, meeting[1])
            sheet.arrow(sheet.node(node) - along * 46, sheet.node(node) - along * 6, "reaction")
        return foot


class ResultantAndCore(Explorer):
    """The thrust line within the depth of a stone arch, and the stress at one section."""

    def __init__(self) -> None:
        self._dead = arch(12, 3).distributed(qy=-40, projected=True)
        super().__init__(
            F=slider("Force, kN", 0, 100, 2, 20),
            x=slider("Force at, m", 0.5, 11.5, 0.25, 3),
            K=slider("Section at, m", 0.5, 11.5, 0.25, 9),
            depth=slider("Depth h, m", 0.6, 1.2, 0.05, 0.9),
        )

    def view(self, F: float, x: float, K: float, depth: float) -> View:
        section = CrossSection.rectangle(1, depth)
        line = thrust_line(self._dead.force(x, fy=-F) if F else self._dead, section)
        sheet, cut = thrust_sheet(line, 46), line.rib.cut(K)
        mark(sheet, cut)
        sheet.handle(sheet.at((cut.x, cut.y)), "K")
        if F:
            sheet.handle(sheet.at((x, line.rib.cut(x).y)) + 56 * UP, "x")
        sheet.reserve_region(0, 0, 12, 4.5, 40 + 30j)
        (N, _, M), offset = cut.forces(line.result), line.offset(K)
        verdict = (
            "within the kern, so the whole section is in compression"
            if abs(offset) <= section.c1
            else "outside the kern, so one edge is in tension"
        )
        caption = (
            f"At K, N = {number(N)} kN and M = {number(M)} kN·m. The resultant is {number(abs(offset), 3)} m from the "
            f"axis, and h/6 = {number(section.c1, 3)} m. It is {verdict}."
        )
        block = stress_block(section, N, M, unit="kN/m²", size=max(900, *map(abs, section.stresses(N, M))))
        return View(column(sheet.finish("A stone arch"), block.shifted(350 + 0j)), caption)


class CurvedBar(Explorer):
    """Pure bending of a rectangular bar, as its depth grows against its radius."""

    def __init__(self) -> None:
        super().__init__(ratio=slider("Ratio h/ρ", 0.02, 1.2, 0.02, 0.1))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"ratio": 2 * (y - 1)}

    def view(self, ratio: float) -> View:
        bar, section = Canvas(90), CrossSection.rectangle(1, ratio)
        outer, inner = (arc(0j, 90 * (1 + side * ratio / 2), 40, 140) for side in (1, -1))
        bar.line([*outer, *inner[::-1]], fill="ghost")
        bar.line(arc(0j, 90, 40, 140), width=0.8, dash=True)
        bar.dot(0j, 2.5, fill="ink")
        bar.label(0j, "centre of curvature", "faint", toward=DOWN)
        for sign in (1, -1):
            end = 90 * page_direction(sign * math.cos(math.radians(40)), math.sin(math.radians(40)))
            bar.couple(end, sign, "load", toward=end * sign * 1j / 90)
        bar.handle(outer[7], "ratio")
        bar.reserve_region(-1.4, 0, 1.4, 1.75)
        canvas, axis = stress_canvas(section, 0, section.W1, radius=1, size=1.2)
        canvas.line([axis.at(-ratio / 2, 1), axis.at(ratio / 2, -1)], "ink", dash=True)
        canvas.reserve(-130 + 0j, 190 + 0j)
        canvas.heading("Stress divided by M/W (dashed: a straight bar)", "M")
        under, top = section.stresses(0, section.W1, radius=1)
        caption = (
            f"With h/ρ = {number(ratio)}, the inner edge has {under:.3f} times the stress of a straight bar, "
            f"and the outer edge {-top:.3f} times."
        )
        return View(row(bar.finish("A curved bar"), canvas.finish("its stress").shifted(70 * UP)), caption)


class WorstArchLoad(Explorer):
    """Place a force and a crowd on a timber arch so as to compress one section most."""

    def __init__(self) -> None:
        rib = _bridge().rib
        self._lines = stress_lines(rib.structure, CrossSection.rectangle(0.25, 0.75), at=5)
        self._record = min(line.extremes(30, UniformLoad(3))[0].value for line in self._lines) / 1000
        super().__init__(
            x=slider("30 kN at, m", 0, 40, 0.2, 30),
            start=slider("3 kN/m from, m", 0, 40, 0.2, 0),
            end=slider("3 kN/m to, m", 0, 40, 0.2, 40),
            lines=switch("Show the influence lines", False),
        )

    def view(self, x: float, start: float, end: float, lines: bool) -> View:
        rib = _bridge().rib
        stretches = ((3.0, min(start, end), max(start, end)),) if start != end else ()
        placement = Placement(0.0, x, axles=(Axle(30, x),), stretches=stretches)
        sheet, deck = bare_sheet(rib, rib.cut(5), 12), Axis(0j, RIGHT * 12, UP)
        draw_placement(sheet, deck, placement, 122 * UP)
        for name, position, lift in (("x", x, 158), ("start", start, 126), ("end", end, 126)):
            sheet.handle(deck.at(position, lift), name)
        sheet.reserve_region(0, 0, 40, 14, 60 + 0j)
        scenes = [sheet.finish("An arch under a live load")]
        for line in self._lines if lines else ():
            canvas, axis = line_canvas(line, 12)
            with canvas.answer():
                canvas.dot(axis.at(x, line(x)), 4.5, "load", fill="load")
            canvas.lines(([axis.at(a), axis.at(b)] for _, a, b in stretches), "load", width=5, opacity=0.6, bulk=0)
            scenes.append(canvas.finish(line.name))
        under, top = (line.under(placement) / 1000 for line in self._lines)
        share = min(under, top) / self._record
        verdict = (
            "That is the largest possible compression."
            if share > 0.999
            else f"That is {100 * share:.0f} % of the largest compression."
        )
        return View(
            column(*scenes),
            f"At K the underside has {number(under, 3)} MPa and the top {number(top, 3)} MPa. {verdict}",
        )
