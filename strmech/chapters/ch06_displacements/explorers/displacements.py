"""Explorers of the unit-load method and of the rules for multiplying diagrams."""

import math

from strmech.chapters.ch06_displacements.figures.displacements import diagram_sheet, draw_shape
from strmech.chapters.ch06_displacements.figures.products import DiagramAxis, heights
from strmech.chapters.ch06_displacements.mechanics.displacements import Integral, define_displacement
from strmech.chapters.ch06_displacements.mechanics.mohr import Product
from strmech.chapters.ch06_displacements.mechanics.multiplying import multiply
from strmech.chapters.ch06_displacements.mechanics.simple_shapes import split_into_shapes
from strmech.core.builders import frame
from strmech.core.rounding import net_sum
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP, Canvas, page_direction
from strmech.kit.drawing.diagrams import side_of
from strmech.kit.drawing.graphs import bar_chart
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider


class UnitLoadProbe(Explorer):
    """Put a unit force or couple anywhere on a canopy, and read the displacement that it measures."""

    SCALE, MAGNIFIED = 44, 15

    def __init__(self) -> None:
        canopy = frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)}, EI=2e4).fixed("A").distributed("BC", qy=-5)
        self.real = canopy.solve()
        super().__init__(
            action=choice("Unit load", ("force", "couple")),
            place=slider("Along A–B–C, m", 0, 7, 0.25, 7),
            angle=slider("Direction, °", -180, 180, 15, -90),
        )

    def follow(self, changed: str) -> None:
        self.controls["angle"].disabled = self.values["action"] == "couple"

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        if handle == "place":
            return {"place": 3 + x if x > 3 - y else y}
        place = self.values["place"]
        return {"angle": math.degrees(math.atan2(y - min(place, 3), x - max(place - 3, 0)))}

    def view(self, action: str, place: float, angle: float) -> View:
        structure, pushed = self.real.structure, action == "force"
        member, at = ("AB", place) if place < 3 else ("BC", place - 3)
        wanted = define_displacement(
            structure, "along" if pushed else "rz", None, member, at, angle if pushed else None
        )
        integral = Integral.of(self.real, wanted.state(structure))
        loaded = loaded_sheet(structure, self.SCALE)
        draw_shape(loaded, self.real, self.SCALE * self.MAGNIFIED)
        loaded.names()
        real = diagram_sheet(self.real, "M", self.SCALE, "M")
        unit = diagram_sheet(integral.unit, "M", self.SCALE, "reaction", size=4 if pushed else 2)
        point, along = unit.on(member, at), page_direction(math.cos(math.radians(angle)), math.sin(math.radians(angle)))
        if pushed:
            unit.arrow(point, point + along * 44, "load")
            unit.handle(point + along * 54, "angle")
        unit.label(
            point + along * 30 if pushed else unit.couple(point, 1, "load"), "1", "load", toward=UP + RIGHT, gap=9
        )
        unit.handle(point, "place")
        loaded.dot(point, 4, "load", fill="load")
        unit.reserve_region(0, 0, 4, 3, 70 + 70j)
        scenes = []
        for sheet, title in (
            (loaded, f"Real system, displacements ×{self.MAGNIFIED}"),
            (real, "M, kN·m"),
            (unit, "Virtual system: m"),
        ):
            sheet.reserve(sheet.at((0, 3)) + 70 * UP)
            sheet.heading(title)
            scenes.append(sheet.finish(title))
        terms = {n: 1000 * net_sum(p.value for p in integral.pieces if p.member == n) for n in structure.members}
        total, label = net_sum(terms.values()), "mm" if pushed else "mrad"
        rows = [("column AB", terms["AB"], "M"), ("arm BC", terms["BC"], "M"), ("sum", total, "load")]
        chart = bar_chart(f"∫M·m/EI ds, {label}", rows, largest=36 if pushed else 10, centre=380)
        outcome = (
            f"{'moves' if pushed else 'rotates'} {number(abs(total))} {label} "
            f"{'in the direction of' if total > 0 else 'opposite to'}"
        )
        caption = f"The section {outcome if total else 'has no displacement in the direction of'} the unit {action}."
        return View(column(row(*scenes, gap=0), chart), f"Δ = {number(total)} {label}. {caption}")


class MultiplyDiagrams(Explorer):
    """Shape two diagrams on a segment 4 m long, and compare the rules with two ways of misusing them."""

    LENGTH, WIDTH, APART = 4, 440, 190
    PIXELS = (2.0, 13.0)

    def __init__(self) -> None:
        super().__init__(
            a=slider("M at the start, a", -24, 24, 1, -24),
            b=slider("M at the end, b", -24, 24, 1, 0),
            c=slider("m at the start, c", -4, 4, 0.5, -4),
            d=slider("m at the end, d", -4, 4, 0.5, 0),
            q=slider("Load q, kN/m", -8, 8, 0.5, 0),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        value, chord = y * side_of("M"), (self.values["a"] + self.values["b"]) / 2
        return {handle: (value - chord) * 8 / self.LENGTH**2 if handle == "q" else value}

    def _picture(self, piece: Product) -> Scene:
        canvas, strips = Canvas(), []
        for i, (function, name, color) in enumerate(((piece.first, "M", "M"), (piece.second, "m", "reaction"))):
            canvas.offset, canvas.scale = 1j * self.APART * i, self.PIXELS[i]
            strip = DiagramAxis(canvas, canvas.offset, self.WIDTH, UP * side_of("M") * canvas.scale, color)
            values = heights(function, piece)
            with canvas.given():
                strip.area(values)
            strips.append(strip)
            with canvas.given():
                canvas.text(strip.at(0) - 70, name, color, align=LEFT, bold=True)
                for handle, step, side in zip(("ab", "cd")[i], (0, 24), (LEFT, RIGHT)):
                    canvas.handle(strip.at(step / 24, values[step]), handle)
                    canvas.label(
                        strip.at(step / 24, values[step]),
                        f"{handle} = {number(values[step])}",
                        color,
                        toward=side,
                        gap=14,
                    )
            if i == 0:
                canvas.handle(strip.at(0.5, values[12]), "q")
            canvas.reserve(strip.at(0) - 96j, strip.at(1) + 80 + 84j)
        for i, shape in enumerate(split_into_shapes(piece), 1):
            share, outline = shape.centroid / self.LENGTH, shape.outline
            with canvas.answer():
                canvas.line([strips[0].at(k / 8, value) for k, value in enumerate(outline)], "load", width=1, dash=True)
                height = outline[4] if shape.shape != "triangle" else (outline[0] + outline[-1]) * 2 / 3
                strips[0].centroid(share, height, strips[1])
                canvas.label(strips[0].at(share, height / 2), f"{sub('Ω', i)} = {number(shape.area)}", "load", gap=7)
                strips[1].mark(share, shape.ordinate, f"{sub('y', i)} = {number(shape.ordinate, 3)}", "load")
        return canvas.finish("Two diagrams, with the areas of one and the ordinates of the other")

    def view(self, a: float, b: float, c: float, d: float, q: float) -> View:
        span = self.LENGTH
        M = Piecewise((0, span), ((a, (b - a) / span + q * span / 2, -q / 2)[: 3 if q else 2],), 1e-12)
        m = Piecewise((0, span), ((c, (d - c) / span),), 1e-12)
        piece = Product("bending", "AB", 0, span, M, m, 1)
        rules = {"Vereshchagin": "vereshchagin", "Simpson": "simpson", "trapezoid": "trapezoid"}
        rules["fictitious load"] = "fictitious"
        rows = [("exact integral", piece.value, "ink")]
        rows += [(name, multiply(piece, rule).value, "M") for name, rule in rules.items()]
        rows += [
            ("mistake: ordinates from M", span / 2 * (c * M(span / 3) + d * M(2 * span / 3)), "load"),
            ("mistake: M taken as straight", span / 6 * (2 * a * c + 2 * b * d + a * d + b * c), "load"),
        ]
        rows = [(name, round(value, 9), color) for name, value, color in rows]
        chart = bar_chart("∫M·m ds", rows, largest=max(150, *(abs(value) for _, value, _ in rows)), centre=290)
        products = " + ".join(f"({number(f.area)})·({number(f.ordinate)})" for f in split_into_shapes(piece)) or "0"
        note = "M is curved, so it must give the areas." if q else "Both are straight, so either may give the areas."
        return View(column(self._picture(piece), chart), f"ΣΩ·y = {products} = {number(rows[0][1])}. {note}")
