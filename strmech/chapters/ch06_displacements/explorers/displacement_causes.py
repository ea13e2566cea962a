"""Explorers of what a displacement is made of, and of reciprocity."""

from dataclasses import replace
from typing import Any

import numpy as np

from strmech.chapters.ch06_displacements.figures.displacements import diagram_sheet, draw_shape
from strmech.chapters.ch06_displacements.figures.spatial import SpaceSheet, moments_picture, project_on_page
from strmech.chapters.ch06_displacements.mechanics.displacements import Integral, by_cause, define_displacement
from strmech.chapters.ch06_displacements.mechanics.spatial import bent_cantilever
from strmech.chapters.ch06_displacements.worked.in_space import terms_in_space
from strmech.chapters.ch06_displacements.worked.unit_load import shares
from strmech.core.arch_builder import arch
from strmech.core.builders import beam, frame
from strmech.core.rounding import net_sum
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, RIGHT, UP, unit
from strmech.kit.drawing.graphs import bar_chart
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch


class WhichStrain(Explorer):
    """The shares of bending, axial and shear strain, in structures of rectangular section that span 12 m."""

    SCALE = 36

    def __init__(self) -> None:
        super().__init__(
            kind=choice("Structure", ("cantilever", "simply supported beam", "three-hinged arch", "hingeless arch")),
            depth=slider("Depth h, m", 0.3, 2.4, 0.1, 0.6),
            rise=slider("Rise (arches), m", 1, 5, 0.25, 3),
        )
        self.follow("kind")

    def set(self, **values: Any) -> Explorer:
        """As for any explorer. The option "simply supported beam" may also be given as "simple beam"."""
        if values.get("kind") == "simple beam":
            values["kind"] = "simply supported beam"
        return super().set(**values)

    def follow(self, changed: str) -> None:
        self.controls["rise"].disabled = "arch" not in self.values["kind"]

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {handle: 2 * y if handle == "depth" else y}

    @staticmethod
    def _structure(kind: str, depth: float, rise: float) -> tuple[Structure, float]:
        """The loaded structure, and the x of the deflection. Only the ratios of its stiffnesses matter."""
        EI, EA, GA = 1e7 * depth**3 / 12, 1e7 * depth, 1e7 / 2.6 * depth / 1.2
        if kind == "cantilever":
            return beam(12, fixed=0, EI=EI, EA=EA, GA=GA).distributed(qy=-10), 12
        if kind.endswith("beam"):
            return beam(12, pin=0, roller=12, EI=EI, EA=EA, GA=GA).distributed(qy=-10), 6
        return arch(12, rise, hinges=3 if "three" in kind else 0, EI=EI, EA=EA, GA=GA).force("C", fy=-50), 6

    def view(self, kind: str, depth: float, rise: float) -> View:
        structure, x = self._structure(kind, depth, rise)
        found = shares(structure, "uy", at=x)
        percent = {name: 100 * found.get(name, 0) / sum(found.values()) for name in ("bending", "axial", "shear")}
        sheet = loaded_sheet(structure, self.SCALE)
        if "arch" in kind:
            sheet.handle(sheet.node("C"), "rise")
            sheet.reserve(sheet.at((6, 5)) + 70 * UP)
        sheet.reserve_region(0, -1.2, 12, 1.2, 40 + 14j)
        corners = [sheet.at((14 + dx, dy * depth / 2)) for dx, dy in ((-0.3, 1), (0.3, 1), (0.3, -1), (-0.3, -1))]
        sheet.line([*corners, corners[0]], fill="ghost", width=1.2)
        sheet.handle(sheet.at((14, depth / 2)), "depth")
        sheet.text(sheet.at((14, -depth / 2)) + 12j, f"section, h = {number(depth)} m", "faint", align=DOWN)
        rows = [(name, round(value, 2), color) for (name, value), color in zip(percent.items(), "MNV")]
        chart = bar_chart(f"Share of the deflection at {'the tip' if x == 12 else 'midspan'}, %", rows, largest=100)
        missed = number(100 - percent["bending"], 3)
        return View(
            column(sheet.finish(kind), chart),
            f"l/h = {number(12 / depth, 3)}. Axial and shear deformation give {missed} % of the deflection.",
        )


class CrankedBar(Explorer):
    """Move the tip of a horizontal bent cantilever, and see the shares of bending and torsion in its deflection."""

    SCALE = 58
    SECTIONS = {"round tube, GJ = 0.77 EI": 0.77, "narrow rectangle, GJ = 0.1 EI": 0.1}  # noqa: RUF012

    def __init__(self) -> None:
        super().__init__(
            x=slider("Tip at x, m", 1, 4.5, 0.25, 4.5),
            y=slider("Tip at y, m", -2, 2, 0.25, 0.75),
            section=choice("Section", self.SECTIONS),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        along, across = project_on_page((1, 0, 0)), project_on_page((0, 1, 0))
        found = np.linalg.solve([[along.real, across.real], [along.imag, across.imag]], [x, -y])
        return {"x": float(found[0]), "y": float(found[1])}

    def view(self, x: float, y: float, section: str) -> View:
        points = {"A": (0, 0, 0), "B": (3, 0, 0)} | ({} if (x, y) == (3, 0) else {"C": (x, y, 0)})
        tip, bare = list(points)[-1], bent_cantilever(points, EI=4000, GJ=4000 * self.SECTIONS[section])
        bar = bare.force(tip, fz=-2)
        found = by_cause(terms_in_space(bar, bare.force(tip, fz=-1)))
        bending, torsion = (1000 * found.get(name, 0) for name in ("bending", "torsion"))
        sheet = SpaceSheet(bar, self.SCALE)
        sheet.body()
        sheet.loads()
        sheet.handle(sheet.node(tip), "tip")
        sheet.reserve(
            -30 - 70j, project_on_page((4.5, 2, 0)) * self.SCALE + 40, project_on_page((4.5, -2, -1.4)) * self.SCALE
        )
        sheet.compass()
        rows = [("bending", bending, "M"), ("torsion", torsion, "V")]
        scene = column(
            row(sheet.finish("A bent cantilever"), moments_picture(bar, "Moments, kN·m", "M", self.SCALE)),
            bar_chart("Deflection of the tip, mm", rows, largest=max(20, bending, torsion)),
        )
        share = number(100 * torsion / (bending + torsion), 3)
        return View(
            scene, f"The tip deflects by {number(bending + torsion)} mm. The torsion of AB gives {share} % of that."
        )


class HeatAndSettle(Explorer):
    """Change the temperature of a frame and let its roller settle; then make the roller a pin, and see forces arise."""

    SCALE, MAGNIFIED = 46, 40

    def __init__(self) -> None:
        super().__init__(
            inside=slider("Inside, °C", -30, 30, 5, 20),
            outside=slider("Outside, °C", -30, 30, 5, 20),
            sink=slider("C settles by, mm", -30, 30, 2, 0),
            held=switch("Pin at C", False),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"sink": (3 - y) * 1000 / self.MAGNIFIED}

    def view(self, inside: float, outside: float, sink: float, held: bool) -> View:
        knee = frame({"A": (0, 0), "B": (0, 3), "C": (6, 3)}, EI=1e4).pin("A").support("C", "pin" if held else "roller")
        heat = (
            {"member": name, "alpha": 1.2e-5, "t_top": outside, "t_bottom": inside, "depth": 0.3}
            for name in knee.members
        )
        knee = knee.load(*heat, {"support": "C", "uy": -sink / 1000})
        real = knee.solve()
        integral = Integral.of(real, define_displacement(knee, "ux", "B").state(knee))
        sheet = loaded_sheet(replace(knee, loads=knee.loads[:2]), self.SCALE)
        draw_shape(sheet, real, self.SCALE * self.MAGNIFIED)
        sheet.names()
        sheet.handle(sheet.at((6, 3 - sink / 1000 * self.MAGNIFIED)), "sink")
        moments = diagram_sheet(real, "M", self.SCALE, "M", size=60)
        for each, title in ((sheet, f"Displacements ×{self.MAGNIFIED}"), (moments, "M, kN·m")):
            each.reserve_region(0, 0, 6, 3, 62 + 56j)
            each.heading(title)
        names = {"heat axial": "mean temperature", "heat bending": "difference", "settlement": "settlement"}
        rows = [
            (words, 1000 * net_sum(t.value for t in integral.terms if t.kind == k), "N") for k, words in names.items()
        ]
        total = net_sum(value for _, value, _ in rows)
        chart = bar_chart("Sway of B to the right, mm", [*rows, ("sum", total, "load")], largest=30, centre=380)
        note = (
            "The pin resists the movement, so forces arise."
            if held
            else "The frame is statically determinate, so it moves with no internal force."
        )
        scene = column(row(sheet.finish("A frame under a temperature change"), moments.finish("its moments")), chart)
        return View(scene, f"B sways by {number(total)} mm. {note}")


class SwapTheLoads(Explorer):
    """Two unit loads on one beam: each causes the same displacement at the point of the other."""

    SCALE, PIXELS = 52, 9

    def __init__(self) -> None:
        super().__init__(
            first=slider("Point 1 at, m", 0, 10, 0.25, 4),
            second=slider("Point 2 at, m", 0, 10, 0.25, 4),
            action=choice("At point 2, a", ("force", "couple")),
        )

    def _state(self, result: Result, handle: str, other: float, text: str, *, turn: bool = False) -> Scene:
        sheet = loaded_sheet(result.structure, self.SCALE)
        draw_shape(sheet, result, self.PIXELS * 1000)
        foot = sheet.at((other, 0))
        tip = foot + UP * result.deflection(at=other).uy * self.PIXELS * 1000
        tangent = unit(complex(self.SCALE, -result.deflection(at=other).rz * self.PIXELS * 1000)) * 32
        sheet.line([tip - tangent, tip + tangent] if turn else [foot, tip], "reaction", width=2.5)
        sheet.dot(tip, 3.5, "reaction", fill="reaction")
        sheet.label(tip, text, "reaction", toward=DOWN + 0.3 * RIGHT, gap=8, bold=True)
        sheet.handle(sheet.at((self.values[handle], 0)) + 30 * UP, handle)
        sheet.reserve_region(0, 0, 10, 0, 70 + 78j)
        sheet.reserve(110j)
        sheet.heading(f"State {1 if handle == 'first' else 2}")
        return sheet.finish(text)

    def view(self, first: float, second: float, action: str) -> View:
        bare = beam(10, fixed=0, roller=8, EI=1000)
        one = bare.force(first, fy=-1).solve()
        two = (bare.force(second, fy=-1) if action == "force" else bare.couple(second, 1)).solve()
        moved = one.deflection(at=second)
        d21, label = (-1000 * moved.uy, "mm") if action == "force" else (1000 * moved.rz, "mrad")
        d12 = -1000 * two.deflection(at=first).uy
        texts = f"{sub('δ', 21)} = {number(round(d21, 9))} {label}", f"{sub('δ', 12)} = {number(round(d12, 9))} mm"
        scene = column(
            self._state(one, "first", second, texts[0], turn=action == "couple"),
            self._state(two, "second", first, texts[1]),
        )
        verb = "moves" if action == "force" else "rotates"
        return View(
            scene, f"The force at 1 {verb} point 2 by {texts[0]}. The {action} at 2 moves point 1 by {texts[1]}."
        )
