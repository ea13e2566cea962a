"""Explorers of the force method."""

from strmech.chapters.ch07_indeterminate.figures.force_method import primary_sheet, redundant_labels
from strmech.chapters.ch07_indeterminate.mechanics.primary import Links, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import (
    CompatibilityEquations,
    compatibility_equations,
)
from strmech.chapters.ch07_indeterminate.mechanics.redundants import read_redundants
from strmech.chapters.ch07_indeterminate.worked.solution import equations
from strmech.core.builders import beam, frame
from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.text import amount, join_names, number, signed_sum, sub
from strmech.kit.drawing import diagrams, loads
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.graphs import Graph
from strmech.kit.drawing.motions import draw_kinematics
from strmech.kit.drawing.results import displaced_axis, force_panel, reactions_sheet
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, slider, switch


def _bent(result: Result, scale: float, per_unit: float) -> Sheet:
    """A beam's deflected axis, at a fixed exaggeration."""
    sheet = Sheet(result.structure, scale)
    with sheet.given("ink", width=3):
        sheet.members(color="ghost", width=1.5)
    sheet.supports(["A"], "faint")
    for name in result.structure.members:
        sheet.lines(displaced_axis(sheet, result, name, per_unit), "accent", width=2.6)
    return sheet


class CloseTheGap(Explorer):
    """Remove the roller of a propped cantilever, and find the force that brings the tip back to the support."""

    def __init__(self) -> None:
        super().__init__(X=slider("Force X, kN", 0, 32, 0.25, 0), x=slider("32 kN force at, m", 1, 4, 0.5, 2))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"x": x} if handle == "x" else {"X": 8 * x}

    def view(self, X: float, x: float) -> View:
        EI, cantilever = 1e4, beam(4, fixed=0, EI=1e4).force(x, fy=-32)
        found = equations(cantilever.roller("B"), "B:fy")
        delta, sag = float(found.delta[0, 0]), float(found.load_terms[0])
        result, gap = solve(cantilever.force("B", fy=X)), 1000 * (delta * X + sag)
        sheet = _bent(result, 80, 900)
        loads.draw_loads(sheet, cantilever.loads)
        tip = sheet.node("B") + UP * 0.9 * gap
        with sheet.given(shift=sheet.node("B") - tip):
            sheet.arrow(tip + DOWN * 40, tip + DOWN * 3, "V")
            sheet.label(tip + DOWN * 28, f"X = {number(X)} kN", "V", toward=RIGHT, gap=6)
        sheet.dot(sheet.node("B"), 3, "faint")
        sheet.handle(sheet.at((x, 0)) + 30 * UP, "x")
        sheet.line([sheet.at((0, -1.4)), sheet.at((4, -1.4))], "ghost", width=2)
        sheet.handle(sheet.at((X / 8, -1.4)), "X")
        with sheet.given():
            sheet.text(sheet.at((0, -1.4)) + LEFT * 16, "X", "V", align=LEFT)
        sheet.reserve_region(0, -1, 5, 0.8, 14 + 14j)
        sheet.names()
        alone = solve(cantilever).diagram("M", "AB")
        stored = (alone * alone).area() / EI / 2
        graph = Graph(("X, kN", (0, 8, 16, 24, 32)), ("strain energy, kJ", (0, 0.4, 0.8, 1.2)), width=220)
        graph.curve((f, stored + sag * f + delta * f * f / 2) for f in (i / 2 for i in range(int(2 * X) + 1)))
        graph.mark(X, stored + sag * X + delta * X * X / 2)
        moments = force_panel(result, "M", 80, span=(-64, 48))
        line = f"Gap = {number(1000 * delta)}·X − {number(-1000 * sag)} = {number(round(gap, 6))} mm."
        if abs(X - found.X[0]) <= 0.125:
            outcome = "The tip is back at its support, as nearly as the slider allows: this is the real beam."
        else:
            outcome = f"The beam is in equilibrium, but its tip is {'above' if gap > 0 else 'below'} the support."
        left = column(sheet.finish("The cantilever under the load and X"), moments)
        return View(row(left, graph.finish("strain energy against X"), flush=True), f"{line} {outcome}")


class PickTheRedundants(Explorer):
    """Release any restraints of a frame. Every valid choice has its own equations, and the same final diagram."""

    LINKS = {  # noqa: RUF012
        "A_turn": ("moment at A", "A:m", (-1.4, 0.9)),
        "A_side": ("horizontal force at A", "A:fx", (1.4, 0.4)),
        "C_up": ("vertical force at C", "C:fy", (4.0, 1.7)),
        "C_side": ("horizontal force at C", "C:fx", (5.3, 3.2)),
        "corner": ("hinge at B", "B:M", (-1.4, 3.2)),
    }
    SCALE = 42

    def __init__(self) -> None:
        knee = frame({"A": (0, 0), "B": (0, 4), "C": (4, 4)}).fixed("A").pin("C")
        self._links = Links(knee.distributed("BC", qy=-14))
        switches = {name: switch(label, name.startswith("C")) for name, (label, *_) in self.LINKS.items()}
        super().__init__(
            **switches, beam=switch("hinge in the beam", False), at=slider("Its place, m", 0.5, 3.5, 0.25, 2)
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"at": x, "beam": True} if handle == "at" else {}

    def view(self, beam: bool, at: float, **released: bool) -> View:
        structure = self._links.structure
        names = [self.LINKS[name][1] for name in released if released[name]] + [f"BC:M@{at}"] * beam
        redundants = read_redundants(structure, names)
        sheet = primary_sheet(structure, redundants, redundant_labels(redundants), self.SCALE)
        loads.draw_loads(sheet)
        for name, (_, link, point) in {**self.LINKS, "at": ("", "hinge", (at, 3.1))}.items():
            sheet.handle(sheet.at(point), name)
            sheet.label(sheet.at(point), link, "faint", toward=DOWN, gap=13, size=12)
        sheet.names()
        sheet.reserve_region(0, 0, 4, 4, 74 + 56j)
        sheet.heading("Your primary structure")
        picked = sheet.finish("The frame with the chosen restraints released")
        try:
            found = compatibility_equations(PrimarySystem(self._links, redundants))
        except ModelError as error:
            if not (isinstance(error, UnstableStructure) and error.kinematics):
                return View(picked, str(error))
            moving = Sheet(error.kinematics.structure, self.SCALE)
            draw_kinematics(moving, error.kinematics)
            moving.heading("It is unstable", "load")
            return View(row(picked, moving.finish(error.kinematics.summary).as_answer()), str(error))
        return self._solved(picked, found)

    def _solved(self, picked: Scene, found: CompatibilityEquations) -> View:
        primary = found.primary
        states = [(f"{sub('m', i)}, under {sub('X', i)} = 1", unit) for i, unit in enumerate(primary.units, 1)]
        small = [
            self._moments(title, state.result, 28)
            for title, state in [*states, (f"{sub('M', 'p')}, under the load", primary.loaded)]
        ]
        lines = [
            signed_sum(
                (value, number(abs(value)) + name)
                for value, name in zip((*delta, free), (f"·{sub('X', 1)}", f"·{sub('X', 2)}", ""))
                if value
            )
            for delta, free in zip(found.delta, found.load_terms)
        ]
        answers = (
            f"{sub('X', i)} = {amount(x, primary.structure.units.of(link.kind))}"
            for i, (x, link) in enumerate(zip(found.X, primary.redundants), 1)
        )
        top = row(picked, self._moments("Final M, kN·m", found.final.result, self.SCALE).as_answer())
        return View(
            column(top, row(*small).as_answer(), flush=True),
            f"With EI = 1: {lines[0]} = 0 and {lines[1]} = 0. So {join_names(answers)}.",
        )

    @staticmethod
    def _moments(title: str, result: Result, scale: float) -> Scene:
        sheet, functions = Sheet(result.structure, scale), {name: result.diagram("M", name) for name in ("AB", "BC")}
        diagrams.draw_diagram(sheet, "M", functions, per_unit=0.9 * scale / (diagrams.largest_of_all(functions) or 1))
        sheet.reserve_region(0, 0, 4, 4, (scale + 20) * (1 + 1j))
        sheet.heading(title, "M")
        return sheet.finish(title)


class StifferTakesMore(Explorer):
    """Stiffen the beam of a portal, or the whole of it, and see which moments change."""

    def __init__(self) -> None:
        super().__init__(
            ratio=slider("Beam EI / column EI", 0.25, 12, 0.25, 1),
            EI=slider("Column EI, MN·m²", 5, 40, 5, 10),
            x=slider("40 kN force at, m", 0.5, 5.5, 0.5, 3),
        )

    def view(self, ratio: float, EI: float, x: float) -> View:
        columns = frame({"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}, "AB CD", EI=1000 * EI)
        portal = columns.member("B", "C", EI=1000 * EI * ratio).fixed("A").fixed("D")
        result = solve(portal.force("BC", at=x, fy=-40))
        sheet = reactions_sheet(result, 40)
        sheet.handle(sheet.at((x, 4)) + 30 * UP, "x")
        sheet.line(sheet.path("BC"), width=3 * ratio ** (1 / 3))
        sheet.reserve_region(0, 0, 6, 4, 90 + 70j)
        under, corner = result.forces("BC", x).M, result.forces("BC", 0).M
        caption = (
            f"M = {number(under)} kN·m under the force and {number(corner)} kN·m at B; a simply supported beam would "
            f"take {number(40 * x * (6 - x) / 6)} kN·m. The deflection under the force is "
            f"{number(-1000 * result.deflection('BC', x).uy)} mm."
        )
        return View(row(sheet.finish("The portal"), force_panel(result, "M", 40, span=(-40, 40))), caption)


class SinkTheProp(Explorer):
    """Settlement and a temperature change cause forces only in a statically indeterminate beam."""

    def __init__(self) -> None:
        super().__init__(
            drop=slider("B settles by, mm", -20, 20, 1, 10),
            heat=slider("Top warmer by, °C", -30, 30, 2, 0),
            EI=slider("EI, MN·m²", 5, 40, 5, 10),
            clamp=switch("A fixed (else pinned)", True),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"drop": -y * 100 / 2}

    def view(self, drop: float, heat: float, EI: float, clamp: bool) -> View:
        bare = beam(5, pin=0, roller=5, EI=1000 * EI).support("A", "fixed" if clamp else "pin")
        warmed = bare.load(member="AB", alpha=1e-5, t_top=heat / 2, t_bottom=-heat / 2, depth=0.4)
        result = solve(warmed.load(support="B", uy=-drop / 1000))
        sheet = _bent(result, 100, 2000)
        sheet.names(["A"])
        sheet.offset = DOWN * 2 * drop
        sheet.supports(["B"])
        sheet.names(["B"])
        sheet.offset = 0j
        sheet.handle(sheet.node("B") + DOWN * 2 * drop + RIGHT * 44, "drop")
        sheet.reserve_region(0, 0, 5, 0, 60 + 66j)
        moments = force_panel(result, "M", 100, span=(-60, 60))
        if clamp:
            caption = (
                f"The moment at A is {number(result.forces(at=0).M)} kN·m and the reaction at B is "
                f"{number(result.reaction('B').fy)} kN, with no load on the beam."
            )
        else:
            caption = "The beam is statically determinate: it rotates and curves freely, and no force arises."
        return View(column(sheet.finish("The deflected beam"), moments), caption)
