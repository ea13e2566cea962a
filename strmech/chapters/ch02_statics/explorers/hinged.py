"""Explorers of hinged beams."""

from strmech.chapters.ch02_statics.mechanics.storeys import storey_scheme
from strmech.core.builders import beam
from strmech.core.statics.solver import solve
from strmech.core.text import join_names, number
from strmech.kit.drawing.bodies import draw_body
from strmech.kit.drawing.canvas import LEFT, UP
from strmech.kit.drawing.diagrams import Axis, draw_diagram, samples, side_of
from strmech.kit.drawing.results import force_panel
from strmech.kit.drawing.scene import column
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, slider


class Storeys(Explorer):
    """A hinged beam lifted apart: drag a force, and see which storeys feel it."""

    def __init__(self) -> None:
        super().__init__(x=slider("Force at, m", 0, 14, 0.25, 2))

    def view(self, x: float) -> View:
        structure = beam(14, pin=0, roller=(4, 9, 14), hinge=(5, 10)).force(x, fy=-16)
        result = solve(structure)
        scheme = storey_scheme(result)
        known = scheme.forces() | dict.fromkeys(scheme.axial, 0.0)
        whole, apart = loaded_sheet(structure, 42), Sheet(structure, 42)
        whole.names()
        whole.handle(whole.at((x, 0)) + 26 * UP, "x")
        whole.reserve_region(0, 0, 14, 0, 30 + 30j)
        stressed = []
        for storey in scheme.storeys[::-1]:
            apart.offset, numeral = storey.level * 102 * UP, storey.body.name.split()[1]
            if any(known[unknown] for unknown in storey.body.unknowns):
                stressed.append(numeral)
                draw_body(apart, storey.body, known, names=False)
            else:
                apart.members(storey.body.members, "ghost")
            apart.text(apart.at((0, 0)) - 30, f"storey {numeral}", "faint", align=LEFT)
            apart.reserve_region(0, 0, 14, 0, 30 + 60j)
        scene = column(
            whole.finish("A hinged beam"),
            apart.finish("its storeys").as_answer(),
            force_panel(result, "M", 42, span=(-16, 17)),
        )
        which = f"Storeys {join_names(stressed)} carry" if stressed[1:] else f"Only storey {stressed[0]} carries"
        return View(scene, f"{which} the force. What a storey needs at its hinge, it puts on the one below, reversed.")


class SlideHinges(Explorer):
    """Move the two hinges of a three-span beam until span and support moments match."""

    def __init__(self) -> None:
        plain = beam(26, pin=0, roller=(8, 18, 26)).distributed(qy=-8)
        self._others = [solve(each).diagram("M") for each in (plain.hinge("B").hinge("C"), plain)]
        super().__init__(a=slider("Hinges at a, m", 0.05, 4.5, 0.01, 3))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"a": x - 8 if handle == "left" else 18 - x}

    def view(self, a: float) -> View:
        structure = beam(26, pin=0, roller=(8, 18, 26), hinge=(8 + a, 18 - a)).distributed(qy=-8)
        result = solve(structure)
        top, drawn = loaded_sheet(structure, 25), Sheet(structure, 25)
        for name, x in (("left", 8 + a), ("right", 18 - a)):
            top.handle(top.at((x, 0)), name)
        top.dimensions()
        top.reserve_region(0, 0, 26, 0, 30 + 80j)
        axis = Axis(0j, 25 + 0j, UP * 0.8 * side_of("M"))
        for i, (other, name, color) in enumerate(
            zip(self._others, ("three simple beams", "no hinges"), ("load", "faint"))
        ):
            with drawn.answer():
                drawn.line([axis.at(*point) for point in samples(other)], color, width=1.2, dash=not i, bulk=0.3)
                key = complex(20 + 190 * i, 108)
                drawn.line([key, key + 30], color, width=1.2, dash=not i)
                drawn.text(key + 36, name, color, align=-LEFT)
        draw_diagram(drawn, "M", {name: result.diagram("M", name) for name in structure.members}, per_unit=0.8)
        with drawn.given():
            drawn.text(-14 + 0j, "M, kN·m", "M", align=LEFT, bold=True)
        drawn.reserve(-98j, 98j)
        span, support = result.forces(at=13).M, result.forces(at=8).M
        verdict = "They match: this is the lightest beam." if abs(span + support) < 0.6 else ""
        caption = (
            f"With a = {number(a)} m = {number(a / 10, 3)} l, "
            f"the middle span has M = {number(span)} kN·m at its centre "
            f"and {number(support)} kN·m over the supports. Their sizes always add up to ql²/8 = 100 kN·m. {verdict}"
        )
        return View(column(top.finish("A beam with two hinges"), drawn.finish("its moments")), caption.strip())
