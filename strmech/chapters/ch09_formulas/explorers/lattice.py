"""Explorers of the lattice truss that is stable with an even number of panels, and unstable with an odd one."""

from strmech.chapters.ch09_formulas.figures.induction import draw_velocities
from strmech.core.errors import ModelError
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, number
from strmech.kit.drawing.canvas import DOWN, LEFT
from strmech.kit.drawing.diagrams import draw_bar_forces
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.motions import draw_motion
from strmech.kit.drawing.results import deflection_panel
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider

_SPAN, _FORCE, _STIFFNESS = 20, 10, 1e6
_SCALE = 36


def _bridge(n: int, b: float, rise: float = 0, figures: int = 17) -> Structure:
    """The lattice over the span, with its right end raised by `rise` and its coordinates typed to so many figures."""
    from strmech.chapters.ch09_formulas.mechanics.trusses import lattice

    data = lattice(n, a=2, b=2, P=_FORCE, EA=_STIFFNESS).to_dict()
    for joint, (x, y) in data["nodes"].items():
        along = x / (2 * (n - 1))
        data["nodes"][joint] = [float(f"{z:.{figures}g}") for z in (along * _SPAN, y * b / 2 + along * rise)]
    return Structure.from_dict(data | {"units": {"force": "kN", "length": "m"}})


def _forces(result: Result) -> dict[str, float]:
    return {bar: result.end_forces(bar)[0].N for bar in result.structure.members}


def _forces_sheet(result: Result) -> Sheet:
    sheet = Sheet(result.structure, _SCALE)
    # The supports keep clear of the bars, and the labels must go on top of both.
    sheet.members(color="paper", width=0.5)
    sheet.supports()
    draw_bar_forces(sheet, {bar: float(f"{N:.3g}") for bar, N in _forces(result).items()})
    # Only a truss that stands is drawn with its loads, so they would give the verdict away.
    with sheet.answer():
        draw_loads(sheet)
    return sheet


def _still_sheet(structure: Structure) -> Sheet:
    sheet = Sheet(structure, _SCALE)
    sheet.frame()
    return sheet


class OddOrEven(Explorer):
    """A lattice truss of 20 m: its forces and deflection if n is even, and its mechanism if n is odd."""

    def __init__(self) -> None:
        super().__init__(n=slider("Panels n", 3, 9, 1, 6), b=slider("Half-depth b, m", 1.75, 3, 0.25, 2))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"b": y / 2} if handle == "b" else {"n": 1 + _SPAN / (2 * max(x, 0.1))}

    def view(self, n: float, b: float) -> View:
        panels = round(n)
        truss = _bridge(panels, b)
        sheet, below, caption = self._moving(truss) if panels % 2 else self._standing(truss, panels)
        sheet.handle(sheet.node("2"), "n")
        sheet.handle(sheet.node(str(2 * panels + 1)), "b")
        sheet.reserve_region(0, 0, _SPAN, 6, 44 + 30j)
        count = f"{4 * panels} bars and 4 support restraints hold {2 * panels + 2} joints, so W = 0."
        return View(
            column(sheet.finish(f"The lattice truss of {panels} panels"), below.as_answer()), f"{count} {caption}"
        )

    def _standing(self, truss: Structure, n: int) -> tuple[Sheet, Scene, str]:
        result = solve(truss)
        sag = -1000 * result.displacement(str(n // 2 + 1)).uy
        largest = max(map(abs, _forces(result).values()))
        way = "moves down" if sag >= 0 else "rises"
        caption = (
            f"It is stable. The largest force is {number(largest, 3)} kN, and with EA = 10⁶ kN the middle of the "
            f"bottom chord {way} by {number(abs(sag), 3)} mm."
        )
        return _forces_sheet(result), deflection_panel(result, _SCALE), caption

    def _moving(self, truss: Structure) -> tuple[Sheet, Scene, str]:
        motions = truss.kinematics().motions
        sheet, swinging = _still_sheet(truss), Sheet(truss, _SCALE)
        draw_velocities(sheet, motions[0])
        with sheet.answer():
            sheet.names()
        swinging.frame("ghost")
        draw_motion(swinging, motions[0], 16)
        swinging.heading("The mechanism, exaggerated", "load")
        caption = (
            f"Yet it is unstable, with {count_with_noun(len(motions), 'independent motion')}: with the velocities "
            "shown, no bar starts to change its length."
        )
        return sheet, swinging.finish("its motion"), caption


class RoundTheJoints(Explorer):
    """The lattice truss on a ramp, with its coordinates typed to a few figures."""

    FIGURES = range(2, 6)

    def __init__(self) -> None:
        super().__init__(
            panels=choice("Panels n", ("7", "8"), "8"),
            figures=slider("Figures typed", self.FIGURES[0], self.FIGURES[-1], 1, 2),
            rise=slider("Right end up, m", 0, 3, 0.25, 1.5),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"rise": y - 3}

    def view(self, panels: str, figures: float, rise: float) -> View:
        n, typed = int(panels), round(figures)
        trusses = {each: _bridge(n, 2, rise, each) for each in self.FIGURES}
        results = {each: result for each, truss in trusses.items() if (result := _solved(truss))}
        largest = {each: max(map(abs, _forces(result).values())) for each, result in results.items()}
        sheet = _forces_sheet(results[typed]) if typed in results else _still_sheet(trusses[typed])
        sheet.handle(sheet.node(str(2 * n + 2)), "rise")
        sheet.reserve_region(0, 0, _SPAN, 7, 44 + 34j)
        sheet.text(sheet.at((_SPAN, 0)) + 30 * DOWN, "forces in kN", "faint", align=LEFT, size=12)
        moves = {each: _largest_movement(result) for each, result in results.items()}
        charts = row(
            self._chart("Largest force, kN", largest, typed), self._chart("Largest deflection, mm", moves, typed)
        )
        x, y = trusses[typed].nodes["2"]
        caption = f"Joint 2 is typed as ({number(x, 5)}, {number(y, 5)}). "
        if typed not in results:
            caption += (
                "These coordinates happen to keep the truss unstable, or very nearly so, and the solver refuses it."
            )
        else:
            caption += (
                f"The solver finds the truss stable, with forces up to {number(largest[typed], 3)} kN "
                f"and vertical displacements up to {number(moves[typed], 3)} mm."
            )
            caption += " It warns that the structure is nearly unstable." * bool(results[typed].warning)
        return View(
            column(sheet.finish(f"The lattice truss, typed to {typed} figures"), charts.shifted(70).as_answer()),
            caption,
        )

    def _chart(self, title: str, values: dict[int, float], typed: int) -> Scene:
        highest = max(values.values(), default=1)
        graph = Graph(("figures typed", range(1, 7)), (title, ticks(0, 1.2 * highest, 4)), width=240, height=90)
        for each, value in values.items():
            color = "load" if each == typed else "faint"
            graph.dot(graph.point(each, value), 4, color, fill=color)
            graph.label(graph.point(each, value), number(value, 3), color, gap=6, size=12)
        graph.reserve(graph.point(1, 0) - 70)
        return graph.finish(title)


def _largest_movement(result: Result) -> float:
    return 1000 * max(abs(result.displacement(joint).uy) for joint in result.structure.nodes)


def _solved(truss: Structure) -> Result | None:
    try:
        return solve(truss)
    except ModelError:
        return None
