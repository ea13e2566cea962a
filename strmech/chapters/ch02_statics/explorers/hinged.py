"""Explorers of compound beams."""

from strmech.chapters.ch02_statics.mechanics.storeys import storey_scheme
from strmech.core.builders import beam
from strmech.core.model.parts import Support
from strmech.core.statics.solver import solve
from strmech.core.text import join_names, number
from strmech.kit.drawing.bodies import body_nodes, draw_body
from strmech.kit.drawing.canvas import LEFT, UP
from strmech.kit.drawing.diagrams import Axis, draw_diagram, samples, side_of
from strmech.kit.drawing.results import force_panel
from strmech.kit.drawing.scene import column
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.drawing.symbols import draw_support
from strmech.kit.explorers.base import Explorer, View, slider
from strmech.kit.free_bodies.assembly import Body


def _draw_unloaded_part(sheet: Sheet, body: Body) -> None:
    """A part in grey, on its own supports and on a pin at each hinge where it rests on another part."""
    sheet.taken.clear()
    sheet.members(body.members, "ghost")
    sheet.supports([node for node in body.structure.supports if node in body.nodes], "ghost")
    for node in body_nodes(body):
        # A hinge belongs to the lowest part that meets there.
        if node not in body.nodes:
            draw_support(sheet, sheet.node(node), Support("pin"), sheet.taken[node], "ghost")


class Storeys(Explorer):
    """A compound (Gerber) beam separated into its parts: drag a force, and see which parts carry it."""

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
                _draw_unloaded_part(apart, storey.body)
            apart.text(apart.at((0, 0)) - 30, f"{numeral}: {storey.role_in_words}", "faint", align=LEFT)
            apart.reserve_region(0, 0, 14, 0, 30 + 60j)
        scene = column(
            whole.finish("A compound beam"),
            apart.finish("its parts").as_answer(),
            force_panel(result, "M", 42, span=(-16, 17)),
        )
        if len(stressed) == 1:
            caption = f"Only part {stressed[0]} carries the force. The grey parts carry nothing."
        else:
            caption = (
                f"Parts {join_names(stressed)} carry the force. The force that supports a part at its hinge acts on "
                "the part below in the opposite direction."
            )
        return View(scene, caption)


class SlideHinges(Explorer):
    """Move the two hinges of a three-span beam until the span and support moments are equal in size."""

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
            zip(self._others, ("three simply supported beams", "no hinges"), ("load", "faint"))
        ):
            with drawn.answer():
                drawn.line([axis.at(*point) for point in samples(other)], color, width=1.2, dash=not i, bulk=0.3)
                key = complex(20 + 270 * i, 108)
                drawn.line([key, key + 30], color, width=1.2, dash=not i)
                drawn.text(key + 36, name, color, align=-LEFT)
        draw_diagram(drawn, "M", {name: result.diagram("M", name) for name in structure.members}, per_unit=0.8)
        with drawn.given():
            drawn.text(-14 + 0j, "M, kN·m", "M", align=LEFT, bold=True)
        drawn.reserve(-98j, 98j)
        span, support = result.forces(at=13).M, result.forces(at=8).M
        verdict = (
            "They are equal here, so the largest moment is as small as it can be." if abs(span + support) < 0.6 else ""
        )
        caption = (
            f"With a = {number(a)} m = {number(a / 10, 3)} l, "
            f"the middle span has M = {number(span)} kN·m at its centre "
            f"and {number(support)} kN·m over the supports. Their sizes always add up to ql²/8 = 100 kN·m. {verdict}"
        )
        return View(column(top.finish("A beam with two hinges"), drawn.finish("its moments")), caption.strip())
