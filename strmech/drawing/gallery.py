"""Fixed figures for the chapters."""

import math

from strmech.drawing import symbols
from strmech.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.drawing.scene import Scene, column, row
from strmech.model.parts import Support


def signs() -> Scene:
    """The positive senses of loads and reactions, and of N, V and M on a short piece of a member."""
    axes = Canvas()
    axes.arrows([(0j, 62 * RIGHT), (0j, 52 * UP)], "ink", width=1.6)
    axes.label(62 * RIGHT, "x, fx", toward=RIGHT)
    axes.label(52 * UP, "y, fy", toward=RIGHT)
    axes.label(axes.couple(0j, 1, "load", toward=1 - 1j, radius=30), "m", "load", toward=1 - 1j)
    axes.text(30 + 34j, "loads and reactions", "faint")
    scenes = [axes.finish("Positive x, y and couples").shifted(20j)]
    for name, words in (("N", "tension"), ("V", "turns the piece clockwise"), ("M", "stretches the dashed side")):
        canvas = Canvas()
        canvas.line([-26 - 11j, 26 - 11j, 26 + 11j, -26 + 11j], fill="ghost")
        canvas.line([-20 + 16j, 20 + 16j], dash=True)
        for side in (-1, 1):
            if name == "M":
                canvas.couple(side * 26 + 0j, side, name, toward=side + 0j)
            else:
                canvas.arrow(
                    *((side * 30 + 0j, side * 62 + 0j) if name == "N" else (side * (35 - 18j), side * (35 + 18j))), name
                )
        canvas.text(-30j, f"{name} > 0", name, bold=True)
        canvas.text(54j, words, "faint")
        scenes.append(canvas.finish(f"positive {name}: {words}"))
    return row(*scenes, gap=22)


def supports() -> Scene:
    """Each support with its name in a model file and the reactions that it can give."""
    kinds = {
        "roller": Support("roller"),
        "pin": Support("pin"),
        "fixed": Support("fixed"),
        "slider": Support("slider", 90),
        "guide": Support("guide"),
        "spring ky": Support(ky=1),
    }
    scenes = []
    for name, support in kinds.items():
        canvas = Canvas()
        canvas.line([0j, 50 + 0j], width=3)
        symbols.support(canvas, 0j, support, [RIGHT], "ink")
        if name in ("roller", "pin"):
            canvas.dot(0j, symbols.HINGE_RADIUS)
        for link in support.links:
            if link.kind == "m":
                canvas.couple(0j, 1, "reaction", toward=UP, radius=27)
            else:
                side = DOWN if link.kind == "fy" else LEFT
                canvas.arrow(side * (66 if side == DOWN else 46), side * (40 if side == DOWN else 18), "reaction")
        canvas.text(6 + 84j, f"{name}: {len(support.links)}", bold=True)
        canvas.reserve(-40 - 30j)
        scenes.append(canvas.finish(f"{name}, with {len(support.links)} of the three links"))
    return row(*scenes, gap=8)


def material_laws() -> Scene:
    """Six idealised relations of stress to strain."""
    laws: dict[str, list[tuple[float, float]]] = {
        "linear elastic": [(0, 0), (0.8, 0.95)],
        "nonlinear elastic": [(i / 14, 0.9 * (1 - math.exp(-i / 5))) for i in range(15)],
        "elastic, perfectly plastic": [(0, 0), (0.3, 0.65), (1, 0.65)],
        "elastic, hardening": [(0, 0), (0.3, 0.6), (1, 0.88)],
        "rigid, perfectly plastic": [(0, 0), (0, 0.65), (1, 0.65)],
        "rigid, hardening": [(0, 0), (0, 0.55), (1, 0.88)],
    }
    scenes = []
    for name, points in laws.items():
        canvas = Canvas()
        canvas.arrows([(0j, 124 + 0j), (0j, -76j)], "faint", width=1, head=7)
        canvas.text(-70j - 6, "σ", align=LEFT)
        canvas.text(128 + 0j, "ε", align=RIGHT)
        canvas.line([complex(110 * x, -66 * y) for x, y in points], "accent", width=2.6)
        canvas.text(60 + 17j, name)
        canvas.reserve(-25 + 0j, 150 + 0j)
        scenes.append(canvas.finish(name))
    return column(row(*scenes[:3]), row(*scenes[3:]), gap=6)
