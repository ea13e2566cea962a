"""Two diagrams of one piece, one over the other, with the areas, centroids and ordinates that multiply them."""

from collections.abc import Sequence

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS, Product, ordinate_at
from strmech.chapters.ch06_displacements.mechanics.multiplying import Multiplied
from strmech.chapters.ch06_displacements.mechanics.simple_shapes import SimpleShape
from strmech.core.statics.piecewise import Piecewise
from strmech.core.text import number, sub
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import side_of
from strmech.kit.drawing.scene import Scene, row

_HEIGHT = 36


def heights(function: Piecewise, piece: Product) -> list[float]:
    """The diagram at 25 even steps along the piece."""
    steps = np.linspace(piece.start, piece.end, 25).tolist()
    return [
        *(ordinate_at(function, s, piece) for s in steps[:-1]),
        ordinate_at(function, piece.end, piece, before=True),
    ]


class DiagramAxis:
    """A level axis on a canvas. `ordinate` is the pixels of a unit value, and `origin` the axis's left end."""

    def __init__(self, canvas: Canvas, origin: complex, width: float, ordinate: complex, color: str) -> None:
        self.canvas, self.origin, self.width, self.ordinate, self.color = canvas, origin, width, ordinate, color

    def at(self, share: float, value: float = 0.0) -> complex:
        return self.origin + self.width * share + self.ordinate * value

    def area(self, values: Sequence[float]) -> None:
        outline = [self.at(i / (len(values) - 1), value) for i, value in enumerate(values)]
        self.canvas.line([self.at(0), *outline, self.at(1)], None, fill=self.color, opacity=0.16, bulk=0)
        self.canvas.line([self.at(0), *outline, self.at(1)], self.color, width=1.5)
        self.canvas.line([self.at(0), self.at(1)], width=2)

    def mark(self, share: float, value: float, text: str, color: str | None = None, *, gap: float = 4) -> None:
        """An ordinate, with its label beyond the tip."""
        self.canvas.line([self.at(share), self.at(share, value)], color or self.color, width=2.5 if color else 1.2)
        self.canvas.label(
            self.at(share, value), text, color or self.color, toward=self.ordinate * (value or -1), gap=gap
        )

    def centroid(self, share: float, value: float, below: "DiagramAxis") -> None:
        """A dot half way up this ordinate, and a plumb line to the other axis."""
        self.canvas.line([self.at(share, value / 2), below.at(share)], "faint", width=1, dash=True, bulk=0.4)
        self.canvas.dot(self.at(share, value / 2), 3.2, "load", fill="load")


class _Layout:
    """The scales that all the panels of one product share; the diagram that gives the areas is on top."""

    def __init__(self, piece: Product, found: Multiplied) -> None:
        force, order = STRAINS[piece.kind][0], -1 if found.swapped else 1
        self.piece, self.width = piece, (260, 200, 150, 125, 105, 90)[len(found.figures)]
        self.names, self.colors = (force, force.lower())[::order], (force, "reaction")[::order]
        self.values = [heights(function, piece) for function in (piece.first, piece.second)[::order]]
        upper = [*self.values[0], *(height for shape in found.figures for height in shape.outline)]
        spreads = upper, self.values[1]
        self.ordinates = [UP * side_of(force) * _HEIGHT / (max(map(abs, each)) or 1) for each in spreads]
        depths = [[0, *((value * o).imag for value in each)] for each, o in zip(spreads, self.ordinates)]
        self.apart = max(depths[0]) - min(depths[1]) + 46

    def strips(self, canvas: Canvas) -> list[DiagramAxis]:
        return [DiagramAxis(canvas, 1j * self.apart * i, self.width, self.ordinates[i], self.colors[i]) for i in (0, 1)]

    def whole(self, *, middle: bool) -> Scene:
        canvas = Canvas()
        for strip, values, name in zip(self.strips(canvas), self.values, self.names):
            strip.area(values)
            canvas.text(strip.at(0) - 24, name, strip.color, align=LEFT, bold=True)
            for i in (0, 12, 24) if middle else (0, 24):
                strip.mark(i / 24, values[i], number(values[i]))
        base = 1j * (canvas.bounds()[3] + 8)
        canvas.lines(
            [[base, base + self.width], *([x + base - 4j, x + base + 4j] for x in (0, self.width))], "faint", width=0.8
        )
        canvas.text(
            base + self.width / 2 + 3j, f"l = {number(self.piece.end - self.piece.start)}", "faint", align=DOWN, size=12
        )
        return canvas.finish(f"The diagrams {self.names[0]} and {self.names[1]} on {self.piece.member}")

    def part(self, shape: SimpleShape, index: int, sign: str, *, ordinate: bool) -> Scene:
        canvas = Canvas()
        upper, lower = self.strips(canvas)
        share = (shape.centroid - self.piece.start) / (self.piece.end - self.piece.start)
        height = float(np.interp(share, np.linspace(0, 1, len(shape.outline)), shape.outline))
        upper.area(shape.outline)
        lower.area(self.values[1])
        upper.centroid(share, height, lower)
        canvas.text(upper.at(0) - 14, sign, align=LEFT, bold=True)
        top = min(upper.at(0, value).imag for value in (0, *shape.outline))
        canvas.text(complex(0, top - 12), f"{sub('Ω', index)} = {number(shape.area)}", upper.color, align=RIGHT)
        if ordinate:
            lower.mark(share, shape.ordinate, f"{sub('y', index)} = {number(shape.ordinate)}", "load")
        return canvas.finish(f"a {shape.shape} of area {number(shape.area)}")


def product_picture(piece: Product, found: Multiplied) -> Scene:
    """The two diagrams, and then each simple figure of the upper one over the lower."""
    layout = _Layout(piece, found)
    parts = [
        layout.part(shape, i, "=" if i == 1 else "+", ordinate=found.rule == "vereshchagin")
        for i, shape in enumerate(found.figures, 1)
    ]
    return row(layout.whole(middle=found.rule in ("simpson", "panels")), *parts, gap=4)
