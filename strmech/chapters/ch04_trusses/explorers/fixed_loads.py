"""Explorers of trusses under fixed loads: joints, sections and the beam analogy."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar

from strmech.chapters.ch04_trusses.explorers.picking import middle, nearest_bar
from strmech.chapters.ch04_trusses.figures.trusses import (
    cut_sheet,
    forces_sheet,
)
from strmech.chapters.ch04_trusses.mechanics.cuts import TrussCut, cuts_for, describe_cut, equation_of, required_chain
from strmech.chapters.ch04_trusses.mechanics.girders import OUTLINES, girder, load_deck
from strmech.chapters.ch04_trusses.mechanics.reference_beam import reference_beam
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.by_joints import joint_order, run_step, runs_of
from strmech.chapters.ch04_trusses.worked.by_sections import detour, force_from_cut
from strmech.chapters.ch04_trusses.worked.zero_force import zero_force_members
from strmech.core.builders import truss as build_truss
from strmech.core.errors import ModelError
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing.bodies import draw_body
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.results import force_panel
from strmech.kit.drawing.scene import column
from strmech.kit.drawing.sheet import Sheet, extent
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch
from strmech.kit.free_bodies.equations import Known
from strmech.kit.worked import strategy
from strmech.kit.worked.equation_lines import brief_working, instruction
from strmech.kit.worked.strategy import EquationGroup


def _bridge() -> Structure:
    return girder(24, 5, 6, outline="parabola", end_height=2)


def _rounded_forces(truss: Truss) -> dict[str, float]:
    """The bar forces to one decimal. The nudge rounds a tie away from zero, and adding 0.0 turns −0 into 0."""
    return {bar: round(truss.result.forces(bar, at=0).N * (1 + 1e-9), 1) + 0.0 for bar in truss.unknown}


class RoofHeight(Explorer):
    """Change the height of a truss of three bars, and see its forces."""

    _slider_follows: ClassVar = {"height": "y"}

    def __init__(self) -> None:
        super().__init__(height=slider("Height, m", 0.5, 5, 0.25, 3))

    def view(self, height: float) -> View:
        roof = build_truss({"A": (0, 0), "B": (8, 0), "C": (4, height)}, "AB AC BC")
        truss = Truss(roof.pin("A").roller("B").force("C", fy=-30), "RoofHeight")
        forces = _rounded_forces(truss)
        sheet = forces_sheet(truss.structure, forces, 48)
        sheet.handle(sheet.node("C"), "height")
        sheet.reserve_region(0, 0, 8, 5, 30 + 70j)
        sheet.dimensions()
        angle = math.degrees(math.atan2(height, 4))
        caption = (
            f"The inclined bars slope at α = {number(angle, 3)}°, and each carries {number(-forces['AC'])} kN in "
            f"compression. The bar AB carries {number(forces['AB'])} kN in tension."
        )
        return View(sheet.finish("The forces in a truss of three bars, in kN"), caption)


class JointByJoint(Explorer):
    """Go through a determinate truss by the method of joints."""

    def __init__(self, structure: Structure | None = None) -> None:
        roof = structure or girder(16, 6, 4, outline="triangular").force("U1", fy=-24).force("U2", fy=-12)
        self.truss = Truss(roof, "JointByJoint")
        self.start, moves = joint_order(self.truss)
        self.runs = runs_of(moves)
        self.rules = {bar: zero for zero in zero_force_members(self.truss) for bar in zero.bars}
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
        scene = column(sheet.finish("The forces found so far"), alone.finish(body.name).shifted(shift))
        return View(scene, " ".join([run_step(run, before).text, *self._working(run, before)]))

    def _working(self, run: Sequence[EquationGroup], before: Known) -> Iterator[str]:
        """Each equation on one line, what it gives, and any zero-force rule that gives the same."""
        known = dict(before)
        for group in run:
            yield f"{brief_working(group.equations, group.found, known)}."
            for unknown in group.found:
                if unknown.bar in self.rules:
                    zero = self.rules[unknown.bar]
                    yield f"Zero-force rule {zero.rule}, applied at joint {zero.joint}, shows this too."
            known |= group.found


def _cut_caption(truss: Truss, cut: TrussCut, known: Known) -> str:
    """The cut, the choice of its equation, the equation and the result."""
    equation = equation_of(truss, cut)
    working = brief_working([equation], {truss.unknown[cut.bar]: force_from_cut(truss, cut, known)}, known)
    return f"{describe_cut(cut)} {equation.why} {instruction(equation)}: {working}."


class CutTruss(Explorer):
    """Choose a bar of any determinate truss, and see the cut, the moment centre or axis, and the one equation."""

    def __init__(self, structure: Structure | None = None) -> None:
        self.truss = Truss(structure or load_deck(_bridge(), "bottom", fy=-20), "CutTruss")
        bars = list(self.truss.unknown)
        super().__init__(bar=choice("Bar", bars, bars[:3][-1]), other=switch("Keep the other part", False))

    def drag(self, handle: str, x: float, y: float) -> Mapping[str, Any]:
        return {"bar": nearest_bar(self.truss.structure, self.truss.unknown, x, y)}

    def view(self, bar: str, other: bool) -> View:
        truss, known = self.truss, self.truss.reaction_values()
        try:
            chain = required_chain(truss, bar, "The equations of several joints must be solved together.")
        except ModelError as error:
            sheet, caption = forces_sheet(truss.structure, {}), str(error)
        else:
            for cut in chain[:-1]:
                known[truss.unknown[cut.bar]] = force_from_cut(truss, cut, known)
            cut = chain[-1].flipped() if other else chain[-1]
            sheet = cut_sheet(truss, cut, truss.part(cut.kept), known)
            caption = " ".join([*(first.text for first in detour(chain)), _cut_caption(truss, cut, known)])
        sheet.handle(sheet.at(middle(truss.structure, bar)), "bar")
        sheet.reserve_region(*extent(truss.structure), 50 + 66j)
        sheet.dimensions()
        return View(sheet.finish(f"The cut for bar {bar}"), caption)


class ChordSlope(Explorer):
    """Change the slope of a top chord, and see the moment centre of a diagonal move."""

    _slider_follows: ClassVar = {"end_height": "y"}

    def __init__(self) -> None:
        super().__init__(end_height=slider("Height at the supports, m", 0, 4, 0.25, 2))

    def view(self, end_height: float) -> View:
        bridge = girder(16, 4, 4, outline="trapezoidal", end_height=end_height)
        truss = Truss(bridge.force("L1", fy=-12).force("L2", fy=-48), "ChordSlope")
        cut = next(cut for cut in cuts_for(truss, "U1L2") if set(cut.lost) == {"L1L2", "U1U2"})
        cut = cut if "L0" in cut.kept else cut.flipped()
        known = truss.reaction_values()
        sheet = cut_sheet(truss, cut, truss.part(cut.kept), known, scale=30)
        sheet.handle(sheet.at((0, end_height)), "end_height")
        sheet.reserve_region(-8, 0, 16, 8, 24 + 16j)
        sheet.dimensions()
        caption = _cut_caption(truss, cut, known)
        if cut.aim.point is not None and truss.tidy(cut.aim.point.real):
            caption += f" K lies a = {number(-cut.aim.point.real)} m to the left of L0."
        return View(sheet.finish("The cut for the diagonal U1L2"), caption)


class LoadOnTruss(Explorer):
    """Move one force along a truss with parallel chords, above its reference beam."""

    def __init__(self) -> None:
        super().__init__(x=slider("Force at, m", 3, 15, 3, 9), web=choice("Web", ("Pratt", "Howe")))

    def view(self, x: float, web: str) -> View:
        joint = f"U{round(x / 3)}"
        truss = Truss(girder(18, 4, 6, web=web).force(joint, fy=-24), "LoadOnTruss")
        forces = _rounded_forces(truss)
        sheet = forces_sheet(truss.structure, forces, 36)
        sheet.handle(sheet.node(joint) + 24 * UP, "x")
        reference = reference_beam(truss)
        diagonal = "U2L3" if web == "Pratt" else "L2U3"
        caption = (
            f"In the third panel, V⁰ = {number(reference.forces(at=7.5).V)} kN, and the diagonal {diagonal} carries "
            f"{number(forces[diagonal])} kN. Under the force, M⁰ = {number(reference.forces(at=x).M)} kN·m."
        )
        return View(column(sheet.finish("Bar forces"), *(force_panel(reference, key, 36) for key in "VM")), caption)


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
        forces = _rounded_forces(truss)
        sheet = forces_sheet(truss.structure, forces, 36)
        sheet.handle(sheet.node("U3"), "height")
        sheet.reserve_region(0, 0, 18, 6, 30 + 66j)
        reference = reference_beam(truss)
        chord = [forces[f"L{i}L{i + 1}"] for i in range(6)]
        slanting = [
            abs(N)
            for bar, N in forces.items()
            if bar[0] != bar[2] and bar[1] != bar[3] and "L0" not in bar and "L6" not in bar
        ]
        least, most = number(min(chord)), number(max(chord))
        carried = most if least == most else f"from {least} to {most}"
        caption = (
            f"The bottom chord carries {carried} kN, and the diagonals, apart from any at a support, "
            f"up to {number(max(slanting))} kN. Thick bars are in compression, thin bars are in tension, "
            "and dashed bars are zero-force members."
        )
        return View(column(sheet.finish("Bar forces"), *(force_panel(reference, key, 36) for key in "VM")), caption)
