"""Explorers of what one force does to an arch: its reactions, its thrust line, and the terms of an influence line."""

from functools import lru_cache
from typing import ClassVar

from strmech.chapters.ch05_arches.figures.arch_lines import bare_sheet
from strmech.chapters.ch05_arches.figures.arches import level, thrust_sheet
from strmech.chapters.ch05_arches.figures.examples import PARABOLA, plotted
from strmech.chapters.ch05_arches.mechanics.lines import line_at
from strmech.chapters.ch05_arches.mechanics.pressure import thrust_line
from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam, three_hinged
from strmech.core.arch_builder import arch
from strmech.core.builders import beam
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import factor, number, sub
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.results import reactions_sheet
from strmech.kit.drawing.scene import column
from strmech.kit.explorers.base import Explorer, View, choice, slider

_SPAN = 16
_SCALE = 28
_FORCE = 40
_HANDLE_LIFT = 28 * UP


class ArchReactions(Explorer):
    """The reactions of an arch under one force, and their lines of action."""

    _slider_follows: ClassVar = {"rise": "y"}

    def __init__(self) -> None:
        super().__init__(
            x=slider("Force at, m", 0.5, 15.5, 0.25, 4),
            rise=slider("Rise f, m", 1, 5, 0.25, 4),
            shape=choice("Axis", ("parabola", "circle")),
        )

    def view(self, x: float, rise: float, shape: str) -> View:
        structure = arch(_SPAN, rise, shape=shape).force(x, fy=-_FORCE)
        reference = reference_beam(structure)
        sheet = reactions_sheet(structure.solve(), _SCALE)
        loaded = sheet.at((x, reference.arch.rib.cut(x).y))
        meeting = sheet.at((x, x * reference.R_A / reference.H))
        with sheet.answer():
            lines = [[sheet.node("A"), meeting, sheet.node("B")], [meeting, loaded]]
            sheet.lines(lines, "reaction", width=0.9, dash=True, bulk=0.2)
        sheet.handle(sheet.at((_SPAN / 2, rise)), "rise")
        sheet.handle(loaded + _HANDLE_LIFT, "x")
        sheet.reserve_region(0, 0, _SPAN, 8, 100 + 20j)
        caption = (
            f"{sub('R', 'A')} = {number(reference.R_A)} kN and {sub('R', 'B')} = {number(reference.R_B)} kN. "
            f"The thrust is H = {number(reference.H)} kN."
        )
        return View(sheet.finish("An arch with its reactions"), caption)


class ArchThrustLine(Explorer):
    """The thrust line of a parabolic arch under a uniform load and a force, above its bending moment diagram."""

    def __init__(self) -> None:
        super().__init__(
            x=slider("Force at, m", 0.5, 15.5, 0.25, 4),
            F=slider("Force, kN", 0, 40, 5, 40),
            q=slider("Uniform q, kN/m", 1, 20, 1, 2),
        )

    def view(self, x: float, F: float, q: float) -> View:
        structure = PARABOLA.distributed(qy=-q, projected=True)
        if F:
            structure = structure.force(x, fy=-F)
        line = thrust_line(structure)
        sheet = thrust_sheet(line, _SCALE)
        if F:
            sheet.handle(sheet.at((x, line.rib.cut(x).y)) + _HANDLE_LIFT, "x")
        sheet.reserve_region(0, 0, _SPAN, 7, 60 + 20j)
        N, _, M = line.rib.cut(x).forces(line.result)
        if F:
            caption = (
                f"Just to the right of the force, M = {number(M)} kN·m and N = {number(N)} kN. "
                f"So e = −M/N = {number(line.offset(x), 3)} m."
            )
        else:
            caption = "The thrust line lies on the axis, so M = 0 everywhere."
        moments = level(line.rib.diagram(line.result, "M"), _SCALE, "M", "M, kN·m")
        return View(column(sheet.finish("An arch with its thrust line"), moments), caption)


@lru_cache(maxsize=64)
def _beam_line(quantity: str, x: float) -> Piecewise:
    return beam(_SPAN, pin=0, roller=_SPAN).influence_line(quantity, at=x).function


class ArchLineTerms(Explorer):
    """An influence line of an arch, as the term of the reference beam plus the term of the thrust."""

    def __init__(self) -> None:
        self._arch = three_hinged(PARABOLA)
        super().__init__(quantity=choice("Quantity", "MVN"), K=slider("Section at, m", 1, 15, 0.5, 2))

    def view(self, quantity: str, K: float) -> View:
        rib = self._arch.rib
        cut = rib.cut(K)
        of_moment, of_shear, of_thrust = self._arch.factors(cut)[quantity]
        if quantity == "M":
            beam_term = _beam_line("M", K) * of_moment
            titles, height = ("M⁰", "−H·y", "M"), 14
            formula = f"M = M⁰ − H·y, with y = {number(cut.y)} m"
        else:
            beam_term = _beam_line("V", K) * of_shear
            titles, height = ("V⁰·cos φ", "−H·sin φ", "V") if quantity == "V" else ("−V⁰·sin φ", "−H·cos φ", "N"), 46
            formula = f"{quantity} = {factor(of_shear)}·V⁰ + {factor(of_thrust)}·H"
        thrust_term = _beam_line("M", _SPAN / 2) * (of_thrust / self._arch.rise)
        line = line_at(rib, cut, quantity)
        sheet = bare_sheet(rib, cut, _SCALE)
        sheet.handle(sheet.at((cut.x, cut.y)), "K")
        scenes = [sheet.finish("An arch with a section K")]
        terms = zip((beam_term, thrust_term, line.function), (quantity, "reaction", quantity), titles)
        for function, color, title in terms:
            scenes.append(plotted(function, _SCALE, height, color, title)[0].finish(title))
        return View(column(*scenes), f"At K, {formula}. The last influence line is the sum of the two above it.")
