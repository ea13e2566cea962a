"""Explorers of stability."""

import math
from itertools import combinations
from typing import Any

from strmech.chapters.ch01_kinematics.figures.examples import PANEL_JOINTS
from strmech.chapters.ch01_kinematics.mechanics import BodyCount, TrussCount, body_count, truss_count
from strmech.core.builders import frame, truss
from strmech.core.model import arguments
from strmech.core.model.parts import Point
from strmech.core.statics.finite_motion import push_along_motion
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing.canvas import RIGHT, UP, unit
from strmech.kit.drawing.graphs import Graph
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.motions import draw_kinematics, draw_motion, verdict_words
from strmech.kit.drawing.scene import column, row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch


class FlattenDyad(Explorer):
    """Drag the hinge of two bars through the line of their supports.

    With `show_determinant`, the determinant of the hinge's two equations is plotted beside the force.
    """

    def __init__(self, *, show_determinant: bool = False) -> None:
        self._show_determinant = arguments.flag(show_determinant, "FlattenDyad", "show_determinant")
        super().__init__(sag=slider("Sag of C, m", -1.4, 1.4, 0.04, 1))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"sag": -y}

    def view(self, sag: float) -> View:
        sag = round(sag, 9)
        bars = truss({"A": (0, 0), "C": (4, -sag), "B": (8, 0)}, "AC CB").pin("A").pin("B").force("C", fy=-1)
        k, alpha = bars.kinematics(), math.degrees(math.atan2(sag, 4))
        sheet = Sheet(bars, 62)
        sheet.line([sheet.node("A"), sheet.node("B")], "ghost", width=1, dash=True)
        draw_kinematics(sheet, k)
        draw_loads(sheet)
        sheet.handle(sheet.node("C"), "sag")
        sheet.reserve_region(0, -1.4, 8, 2.3, 24 + 20j)
        ticks, angles = ("slope α, degrees", (-20, -10, 0, 10, 20)), [i / 8 for i in range(-160, 161) if i]
        forces = Graph(ticks, ("N / F", (-30, -15, 0, 15, 30)), width=220, height=120)
        for sign in (-1, 1):
            forces.curve((a, 0.5 / math.sin(math.radians(a))) for a in angles if a * sign > 0)
        determinant = Graph(ticks, ("determinant, sin 2α", (-0.8, -0.4, 0, 0.4, 0.8)), width=220, height=120)
        determinant.curve((a, math.sin(math.radians(2 * a))) for a in angles[::8])
        determinant.mark(alpha, math.sin(math.radians(2 * alpha)))
        if k.rigid:
            N = solve(bars).forces("AC", at=0).N
            forces.mark(alpha, N, number(N, 3))
            caption = f"At α = {number(alpha, 3)}° each bar carries N = F/(2 sin α) = {number(N)} F. {k.warning or ''}"
        else:
            caption = f"The three hinges are in line. {k.summary}"
        graphs = [forces.finish("N against α")]
        if self._show_determinant:
            graphs.append(determinant.finish("the determinant against α"))
        scene = column(sheet.finish("Two bars and a force"), row(*graphs).shifted(10 + 0j))
        return View(scene, caption.strip())


class ThreeLinks(Explorer):
    """A beam on three bars whose supports can be dragged."""

    TOPS = (0.0, 3.0, 6.0)
    LAYOUTS = {  # noqa: RUF012
        "a good layout": ((-1.5, -2), (3, -3), (6, -2)),
        "axes through one point": ((-3, -2), (3, -3), (9, -2)),
        "one real pin": ((3, -3), (3, -3), (3, -3)),
        "parallel and equal": ((0, -3), (3, -3), (6, -3)),
        "parallel, lengths 2, 4, 3": ((0, -2), (3, -4), (6, -3)),
        "parallel, lengths 2, 3, 6": ((0, -2), (3, -3), (6, -6)),
    }

    def __init__(self) -> None:
        feet: dict[str, Any] = {}
        for node, (x, y) in zip("DEG", self.LAYOUTS["a good layout"]):
            feet |= {
                f"{node}x": slider(f"Support {node}: x, m", -3, 9, 0.5, x),
                f"{node}y": slider("y, m", -6, -1, 0.5, y),
            }
        super().__init__(layout=choice("Start from", self.LAYOUTS), push=slider("Push, degrees", -20, 20, 1, 8), **feet)

    def follow(self, changed: str) -> None:
        if changed == "layout":
            for node, (x, y) in zip("DEG", self.LAYOUTS[self.values["layout"]]):
                self.set(**self.drag(node, x, y))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {f"{handle}x": x, f"{handle}y": y}

    def view(self, layout: str, push: float, **feet: float) -> View:
        bars = [((feet[f"{node}x"], feet[f"{node}y"]), (top, 0.0)) for node, top in zip("DEG", self.TOPS)]
        nodes = {name: point for names, ends in zip(("DA", "EB", "GC"), bars) for name, point in zip(names, ends)}
        members: dict[str, Any] = {name: {"nodes": list(name), "type": "bar"} for name in ("DA", "EB", "GC")}
        members |= {name: {"nodes": list(name)} for name in ("AB", "BC")}
        structure = Structure.from_dict({"nodes": nodes, "members": members, "supports": dict.fromkeys("DEG", "pin")})
        k, sheet = structure.kinematics(), Sheet(structure, 36)
        sheet.reserve_region(-3, -6, 14.5, 3, 40 + 28j)
        with sheet.answer():
            self._axes(sheet, bars)
        with sheet.given("ink"):
            sheet.members(color="ink" if k.rigid else "ghost")
        sheet.supports()
        sheet.joints()
        sheet.names()
        for node in "DEG":
            sheet.handle(sheet.node(node), node)
        if k.rigid:
            caption = (
                "The axes neither meet at one point nor are all parallel, "
                "so the beam is stable and the push does nothing."
            )
            return View(sheet.finish(k.summary), f"{caption} {k.warning or ''}".strip())
        motion, misfit = push_along_motion(k.layout, math.radians(push))
        draw_motion(sheet, motion, sheet.scale, animate=False)
        words = f"misfit {number(1000 * misfit, 2)} mm" if misfit else "moves freely" if push else ""
        with sheet.answer():
            sheet.text(sheet.at((9.8, 1)), verdict_words(k).capitalize(), align=RIGHT, size=15, bold=True)
            sheet.text(sheet.at((9.8, 1)) + 22j, words, "load", align=RIGHT, size=14)
        if misfit:
            # The break in the middle bar stands for the misfit, enlarged on a scale of powers of ten.
            foot, top = sheet.node("E"), sheet.at((3 + motion["B"][0], motion["B"][1]))
            middle, along, half = (foot + top) / 2, unit(top - foot), max(2, 3 * math.log10(misfit / 1e-6))
            with sheet.answer():
                sheet.line([middle - along * (half - 2), middle + along * (half - 2)], "paper", width=5, bulk=0)
                sheet.lines(
                    ([middle + along * (x - 7j), middle + along * (x + 7j)] for x in (-half, half)), "load", width=2
                )
        outcome = (
            "every bar keeps its length."
            if not misfit
            else f"the bars no longer fit: the misfit is {number(1000 * misfit, 2)} mm, drawn enlarged."
        )
        verdict = "it can move a long way" if k.verdict == "mechanism" else "it can only start to move"
        caption = (
            f"The beam has three restraints, yet the verdict is “{verdict_words(k)}”: {verdict}. "
            f"Pushed by about {abs(push):g}°, {outcome}"
        )
        return View(sheet.finish(k.summary), caption)

    @staticmethod
    def _axes(sheet: Sheet, bars: list[tuple[Point, Point]]) -> None:
        """Each bar's axis, and each crossing of two axes that falls in the picture."""
        lines = [(complex(*top), complex(*top) - complex(*foot)) for foot, top in bars]
        for top, way in lines:
            reach = min(
                3.4 / way.imag, ((9.6 if way.real > 0 else -3.6) - top.real) / way.real if way.real else math.inf
            )
            end = top + way * reach
            sheet.line(
                [sheet.at((top.real, 0)), sheet.at((end.real, end.imag))], "faint", width=0.9, dash=True, bulk=0.2
            )
        for (a, p), (b, q) in combinations(lines, 2):
            if turn := (p.conjugate() * q).imag:
                meeting = a + p * ((b - a).conjugate() * q).imag / turn
                if -3.6 < meeting.real < 9.6 and -6.5 < meeting.imag < 3.5:
                    sheet.dot(sheet.at((meeting.real, meeting.imag)), 3.5, None, fill="accent")


def _counted_view(sheet: Sheet, k: Kinematics, count: BodyCount | TrussCount, *, show_W: bool = False) -> View:
    """The picture with the verdict and the count beside it."""
    _, top, right, _ = sheet.bounds()
    lines = [(count.formula, "ink")]
    shading = "Shading marks the members and supports that have a redundant restraint."
    if show_W:
        lines.append((f"W = −n = {number(k.W)}", "ink"))
        lines += [(f"motions: {k.mechanisms}", "load"), (f"self-stress states: {k.redundants}", "N")]
        shading = "The shaded members and supports can carry forces with no load."
    with sheet.answer():
        for i, (text, color) in enumerate(lines):
            sheet.text(complex(right + 16, top + 50 + 24 * i), text, color, align=RIGHT, size=14)
        sheet.text(complex(right + 16, top + 20), verdict_words(k).capitalize(), align=RIGHT, size=15, bold=True)
    return View(sheet.finish(k.summary), f"{k.summary} {shading}" if k.redundants else k.summary)


class CutLinks(Explorer):
    """Add and remove the diagonals and supports of a two-panel truss.

    With `show_W`, the count W, the motions and the self-stress states are shown too.
    """

    NODES = PANEL_JOINTS

    def __init__(self, *, show_W: bool = False) -> None:
        self._show_W = arguments.flag(show_W, "CutLinks", "show_W")
        diagonals = {name: switch(f"Bar {name}", name in ("AE", "CE")) for name in ("AE", "BD", "BG", "CE")}
        super().__init__(**diagonals, B=switch("Roller at B", False), C=switch("Roller at C", True))

    def view(self, **present: bool) -> View:
        diagonals = [name for name in present if len(name) == 2]
        structure = truss(self.NODES, ["AB", "BC", "DE", "EG", "AD", "BE", "CG", *filter(present.get, diagonals)]).pin(
            "A"
        )
        for node in filter(present.get, "BC"):
            structure = structure.roller(node)
        k, sheet = structure.kinematics(), Sheet(structure, 48)
        for name in diagonals:
            start, end = map(sheet.node, name)
            sheet.line([start, end], "ghost", width=1, dash=True)
            sheet.handle(start + (end - start) * 0.72, name)
        draw_kinematics(sheet, k)
        for node in "BC":
            sheet.handle(sheet.node(node) - 42 * UP, node)
        sheet.reserve_region(0, 0, 8, 3, 44 + 44j)
        return _counted_view(sheet, k, truss_count(structure), show_W=self._show_W)


class AddHinges(Explorer):
    """Insert hinges into a portal frame with fixed supports. Each removes one restraint."""

    NODES = {"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}  # noqa: RUF012

    def __init__(self) -> None:
        super().__init__(**{node: switch(f"Hinge at {node}", node == "C") for node in self.NODES})

    def view(self, **hinged: bool) -> View:
        structure = frame(self.NODES)
        for node in "AE":
            structure = structure.support(node, "pin" if hinged[node] else "fixed")
        for node in filter(hinged.get, "BCD"):
            structure = structure.hinge(node)
        k, sheet = structure.kinematics(), Sheet(structure, 44)
        draw_kinematics(sheet, k)
        for node in self.NODES:
            sheet.handle(sheet.node(node), node)
        sheet.reserve_region(0, 0, 6, 4, 48 + 44j)
        return _counted_view(sheet, k, body_count(structure))
