"""Fixed figures of supports, materials, a structural model and the rules of stability."""

import math
from dataclasses import replace

from strmech.core.builders import beam
from strmech.core.model.parts import Support
from strmech.kit.drawing import symbols
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.scheme import scheme
from strmech.kit.drawing.shapes import Label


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
        symbols.draw_support(canvas, 0j, support, [RIGHT], "ink")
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
        scenes.append(canvas.finish(f"{name}, with {len(support.links)} of the three restraints"))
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


def footbridge() -> Scene:
    """A footbridge as it is built, above its structural model."""
    real = Canvas()
    for x, side in ((0, -1), (480, 1)):
        bank = [x + side * 60 - 8j, x + side * 14 - 8j, x + side * 14 + 26j, x - side * 22 + 26j, x - side * 50 + 70j]
        real.line([*bank, x + side * 60 + 70j], "faint", fill="ghost", opacity=0.6)
        real.line([x - 8 + 19j, x + 8 + 19j, x + 8 + 26j, x - 8 + 26j], fill="ink")
    real.line([-10 + 0j, 490 + 0j, 490 + 19j, -10 + 19j], fill="ghost")
    real.lines(([x + 0j, x + 19j] for x in range(0, 481, 40)), "faint", width=0.8)
    real.line([-12 - 3j, 492 - 3j], "N", width=5)
    real.lines([[-34j, 480 - 34j], *([x - 6j, x - 34j] for x in range(0, 481, 60))], "faint", width=1.2)
    for x in (40, 96, 150, 205, 262, 330, 378, 440):
        real.lines(
            [[x - 6 - 6j, x - 24j, x + 6 - 6j], [x - 24j, x - 44j], [x - 7 - 28j, x - 41j, x + 7 - 28j]],
            "load",
            width=1.8,
        )
        real.dot(x - 50j, 4.5, None, fill="load")
    real.line([complex(50 + 10 * i, 62 + 2 * (i % 2)) for i in range(39)], "accent")
    real.label(240 + 19j, "steel girder", "faint", toward=DOWN)
    real.label(22 + 24j, "bearing", "faint", toward=RIGHT + DOWN)
    model = scheme(beam(12, pin=0, roller=12, units={"length": "m"}).distributed(qy=-1), 40)
    shapes = tuple(s._replace(text="q") if isinstance(s, Label) and s.text == "1" else s for s in model.shapes)
    return column(real.finish("A footbridge"), replace(model, shapes=shapes), gap=6)


def disc_rules() -> Scene:
    """A virtual hinge, and the two-body and three-body rules."""
    upper, lower = [-4 + 20j, 14 - 2j, 106 - 2j, 124 + 20j], [-24 + 62j, 144 + 62j, 128 + 84j, -8 + 84j]
    halves = [[62j, 2 + 6j, 60 - 22j, 26 + 20j], [120 + 62j, 118 + 6j, 60 - 22j, 94 + 20j]]
    panels: dict[str, tuple[list[list[complex]], list[list[complex]], list[complex]]] = {
        "(a) A virtual hinge": ([upper], [[62j, 24 + 20j], [120 + 62j, 96 + 20j]], []),
        "(b) Three links": ([upper], [[10 + 62j, 10 + 20j], [40 + 62j, 80 + 20j], [110 + 62j, 110 + 20j]], []),
        "(c) A hinge and a link": ([[10 + 62j, *upper[1:], 44 + 20j]], [[110 + 62j, 110 + 20j]], [10 + 62j]),
        "(d) Three hinges": (halves, [], [62j, 60 - 22j, 120 + 62j]),
    }
    scenes: list[Scene] = []
    for title, (bodies, links, hinges) in panels.items():
        canvas = Canvas()
        canvas.lines([*bodies, lower], "faint", fill="ghost")
        canvas.lines(links, width=2)
        if not scenes:
            canvas.lines(([top, 60 - 43j] for _, top in links), "accent", dash=True)
            canvas.dot(60 - 43j, 4, None, fill="accent")
            canvas.text(70 - 45j, "O", "accent", align=RIGHT, bold=True)
        for at in (*hinges, *(end for link in links for end in link)):
            canvas.dot(at, symbols.HINGE_RADIUS)
        canvas.text(60 + 104j, title, bold=True)
        scenes.append(canvas.finish(title))
    return row(*scenes, gap=22)
