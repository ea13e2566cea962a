"""Explorers of structural models: what supports do, and how small a small displacement is."""

import math
from typing import Any

from strmech.core.builders import beam
from strmech.core.statics.solver import solve
from strmech.core.text import count_with_noun, number
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.graphs import Graph
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.motions import draw_kinematics
from strmech.kit.drawing.results import beam_sheet, deflection_panel
from strmech.kit.drawing.scene import column, row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.drawing.symbols import draw_ground
from strmech.kit.explorers.base import Explorer, View, choice, slider
from strmech.kit.problems.problem import Reworded

SUPPORTS: dict[str, tuple[dict[str, Any], str]] = {
    "pin": ({"type": "pin"}, "prevents both displacements"),
    "roller": ({"type": "roller"}, "prevents the displacement perpendicular to its surface"),
    "fixed support": ({"type": "fixed"}, "prevents both displacements and the rotation"),
    "guided support": ({"type": "slider", "angle": 90}, "prevents the horizontal displacement and the rotation"),
    "rotational restraint": ({"type": "guide"}, "prevents only the rotation"),
    "spring": ({"ky": 2000}, "resists the vertical displacement"),
    "free end": ({}, "prevents nothing"),
}

_REWORDED = (
    Reworded("fixed support", "clamp"),
    Reworded("guided support", "sliding clamp"),
    Reworded("rotational restraint", "floating clamp"),
)
"""`set` accepts the former names of these supports too."""


class Supports(Explorer):
    """Change the supports of a beam: each reaction belongs to a movement that is prevented."""

    def __init__(self) -> None:
        super().__init__(
            left=choice("Support A", SUPPORTS, "pin"),
            right=choice("Support B", SUPPORTS, "roller"),
            x=slider("Force at, m", 0, 6, 0.25, 2),
            angle=slider("Roller's tilt, °", 0, 90, 5, 0),
        )

    def set(self, **values: Any) -> Explorer:
        """Move controls, and redraw once."""
        for name, value in values.items():
            if isinstance(value, str):
                values[name] = next((str(option) for option in _REWORDED if option.former == value), value)
        return super().set(**values)

    def follow(self, changed: str) -> None:
        self.controls["angle"].disabled = "roller" not in (self.values["left"], self.values["right"])

    def view(self, left: str, right: str, x: float, angle: float) -> View:
        structure, sentences = beam(6, EI=1e4).force(x, fy=-12), []
        for node, kind in (("A", left), ("B", right)):
            keys, effect = SUPPORTS[kind]
            if keys:
                structure = structure.roller(node, angle=angle) if kind == "roller" else structure.support(node, **keys)
            restraints = len(structure.supports[node].links) if keys else 0
            sentences.append(f"The {kind} at {node} {effect}: {count_with_noun(restraints, 'restraint')}.")
        k = structure.kinematics()
        if k.rigid:
            result = solve(structure)
            scene = column(
                beam_sheet(result, 80, {"x": x}).finish("Reactions"), deflection_panel(result, 80).as_answer()
            )
        else:
            sheet = Sheet(structure, 80)
            draw_kinematics(sheet, k)
            draw_loads(sheet)
            sheet.handle(sheet.at((x, 0)) + 26 * UP, "x")
            sheet.dimensions()
            scene = sheet.finish(k.summary)
        return View(scene, " ".join([*sentences, k.summary]))


def bent_tip(turn: float) -> tuple[float, float]:
    """How far the tip of a unit cantilever moves inward and downward, when it is bent into an arc of this angle."""
    return 1 - math.sin(turn) / turn, 2 * math.sin(turn / 2) ** 2 / turn


class SmallDisplacements(Explorer):
    """A cantilever bent into an arc, against what linear theory draws."""

    def __init__(self) -> None:
        super().__init__(turn=slider("Tip rotation φ, rad", 0.02, 1.4, 0.02, 0.6))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"turn": 2 * math.atan2(-y, max(x, 0.01))}

    def view(self, turn: float) -> View:
        u, w = bent_tip(turn)
        canvas, shares = Canvas(300), [i / 24 for i in range(25)]
        draw_ground(canvas, 0j, LEFT, "ink", 20)
        with canvas.given("ink", width=3):
            canvas.line([0j, canvas.at((1, 0))], "ghost", width=2)
        with canvas.answer():
            canvas.line([canvas.at((s, -turn * s * s / 2)) for s in shares], "load", width=2, dash=True)
        arc = [canvas.at((math.sin(turn * s) / turn, (math.cos(turn * s) - 1) / turn)) for s in shares]
        canvas.line(arc, "accent", width=3.5)
        canvas.handle(arc[-1], "turn", parked=canvas.at((math.cos(turn / 2), -math.sin(turn / 2))))
        with canvas.answer():
            canvas.label(canvas.at((1, -turn / 2)), "linear theory", "load", toward=RIGHT, gap=16)
        canvas.label(arc[16], "exact arc", "accent", toward=DOWN + LEFT, gap=8)
        canvas.reserve_region(0, -0.72, 1.33, 0.06)
        graph = Graph(
            ("tip rotation φ, rad", (0, 0.4, 0.8, 1.2, 1.6)),
            ("error of linear theory, %", (0, 10, 20, 30, 40, 50)),
            width=230,
        )
        turns = [0.001 + i * 0.05 for i in range(29)]
        graph.curve((t, 100 * bent_tip(t)[0] / bent_tip(t)[1]) for t in turns)
        graph.curve(((t, 100 * (t / 2 / bent_tip(t)[1] - 1)) for t in turns), "V", dash=True)
        graph.text(graph.point(0.95, 40), "u/w, ignored", "accent", align=LEFT)
        graph.text(graph.point(1.58, 3), "w too large", "V", align=LEFT)
        error = 100 * (turn / 2 / w - 1)
        graph.mark(turn, 100 * u / w, color="accent")
        graph.mark(turn, error, color="V")
        caption = (
            f"The tip moves down by w = {number(w, 3)} l and inward by u = {number(u, 3)} l. Linear theory gives "
            f"w = {number(turn / 2, 3)} l, which is {number(error, 2)} % too much, and u = 0."
        )
        return View(row(canvas.finish("A bent cantilever"), graph.finish("the errors"), flush=True), caption)
