"""Fixed figures for the chapters."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from strmech.core.builders import beam, truss
from strmech.core.model.parts import Point, Support
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.core.trusses import OUTLINES, WEBS, girder
from strmech.kit.drawing import symbols
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.scene import Label, Scene, column, grid, row
from strmech.kit.drawing.scheme import scheme
from strmech.kit.drawing.sheet import Sheet, extent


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


def footbridge() -> Scene:
    """A footbridge as it is built, above its design scheme."""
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
    """A virtual hinge, and the rules for two and for three discs."""
    upper, lower = [-4 + 20j, 14 - 2j, 106 - 2j, 124 + 20j], [-24 + 62j, 144 + 62j, 128 + 84j, -8 + 84j]
    halves = [[62j, 2 + 6j, 60 - 22j, 26 + 20j], [120 + 62j, 118 + 6j, 60 - 22j, 94 + 20j]]
    panels: dict[str, tuple[list[list[complex]], list[list[complex]], list[complex]]] = {
        "a virtual hinge": ([upper], [[62j, 24 + 20j], [120 + 62j, 96 + 20j]], []),
        "two discs, three links": ([upper], [[10 + 62j, 10 + 20j], [40 + 62j, 80 + 20j], [110 + 62j, 110 + 20j]], []),
        "a hinge and a link": ([[10 + 62j, *upper[1:], 44 + 20j]], [[110 + 62j, 110 + 20j]], [10 + 62j]),
        "three discs, three hinges": (halves, [], [62j, 60 - 22j, 120 + 62j]),
    }
    scenes: list[Scene] = []
    for title, (discs, links, hinges) in panels.items():
        canvas = Canvas()
        canvas.lines([*discs, lower], "faint", fill="ghost")
        canvas.lines(links, width=2)
        if not scenes:
            canvas.lines(([top, 60 - 43j] for _, top in links), "accent", dash=True)
            canvas.dot(60 - 43j, 4, None, fill="accent")
        for at in (*hinges, *(end for link in links for end in link)):
            canvas.dot(at, symbols.HINGE_RADIUS)
        canvas.text(60 + 104j, title, bold=True)
        scenes.append(canvas.finish(title))
    return row(*scenes, gap=22)


def beam_slice() -> Scene:
    """A slice of a beam, with every force in its positive sense."""
    canvas = Canvas()
    canvas.line([-40 - 22j, 40 - 22j, 40 + 22j, -40 + 22j], fill="ghost")
    canvas.arrows(((x - 24j, x - 50j) for x in range(-32, 33, 16)), "load", width=1, head=6)
    canvas.text(-60j, sub("q", "y"), "load")
    canvas.text(36j, "ds", "faint")
    for side, shear, moment in ((-1, "V", "M"), (1, "V + dV", "M + dM")):
        canvas.arrow(side * (50 - 22j), side * (50 + 22j), "V")
        canvas.text(side * (50 + 34j), shear, "V")
        canvas.couple(side * 60 + 0j, side, "M", toward=side + 0j, radius=22)
        canvas.text(side * 90 + 0j, moment, "M", align=side + 0j)
    return canvas.finish("A slice ds with V and M on one face, and V + dV and M + dM on the other")


def _family(trusses: Mapping[str, Structure]) -> Scene:
    scenes = []
    for name, structure in trusses.items():
        sheet = Sheet(structure, 13)
        sheet.members(width=1.3)
        sheet.supports()
        left, _, right, _ = extent(structure)
        sheet.text(sheet.at(((left + right) / 2, 0)) + 10 * DOWN, name, align=DOWN)
        scenes.append(sheet.finish(name))
    return grid(scenes)


def truss_outlines() -> Scene:
    """One truss of each outline."""
    return _family({outline: girder(18, 4, 6, outline=outline) for outline in OUTLINES})


def truss_webs() -> Scene:
    """One truss of each web."""
    return _family({web: girder(18, 3, 6, web=web) for web in WEBS})


def truss_supports() -> Scene:
    """Trusses without thrust, and with it."""
    wall = girder(18, 4, 6).to_dict()
    wall["supports"] = {"L0": "pin", "U0": "pin"}
    del wall["members"]["L0U0"]
    return _family(
        {
            "overhangs": girder(12, 3, 4, overhangs=(1, 1)),
            "cantilever": Structure.from_dict(wall),
            "arched": _two_discs([(0, 0), (3, 2.4), (6, 3.8)], [(0, 5.5), (3, 5.5), (6, 5.5)], 5.5),
            "framed": _two_discs([(0, 0), (2, 4), (5.5, 4.8)], [(0, 4), (2, 5.7), (5.5, 6.2)], 6.5),
            "suspended": _two_discs([(0, 5.5), (3, 3.1), (6, 1.7)], [(0, 0), (3, 0), (6, 0)], 0),
        }
    )


def _two_discs(first: list[Point], second: list[Point], crown: float) -> Structure:
    """Two lattices, mirror images about a hinge at x = 9. Each has these chords, and a pin where the first begins."""
    nodes, bars = {"C": (9.0, crown)}, []
    for half, start, sense in (("L", 0, 1), ("R", 18, -1)):
        zigzag = [point for pair in zip(first, second) for point in pair]
        own = {f"{half}{i}": (start + sense * x, y) for i, (x, y) in enumerate(zigzag)}
        names = [*own, "C"]
        nodes |= own
        bars += [*pairwise(names), *zip(names, names[2:])]
    return truss(nodes, bars).pin("L0").pin("R0")


def element_freedoms() -> Scene:
    """An element with its six end displacements and end forces, each drawn in its positive sense."""
    canvas = Canvas()
    canvas.line([0j, 320 + 0j], width=3)
    for at, end, first in ((0j, "i", 1), (320 + 0j, "j", 4)):
        out = LEFT if end == "i" else RIGHT
        canvas.dot(at, 4, fill="ink")
        canvas.arrow(at + out * 34, at + out * 84, "load", reverse=end == "i")
        canvas.label(at + out * 84, f"{first}: u", "load", toward=out)
        canvas.arrow(at + 8 * UP, at + 62 * UP, "load")
        canvas.label(at + 62 * UP, f"{first + 1}: v", "load")
        canvas.label(canvas.couple(at, 1, "load", toward=DOWN, radius=22), f"{first + 2}: φ", "load", toward=DOWN)
        canvas.text(at - out * 14 + 13 * UP, end, bold=True)
    canvas.text(160 + 16j, "EA, EI", "faint")
    canvas.arrows([(140 - 22j, 185 - 22j), (140 - 22j, 140 - 62j)], "faint", width=1.2, head=7)
    canvas.text(196 - 22j, "x′", "faint")
    canvas.text(140 - 72j, "y′", "faint")
    return canvas.finish("an element and its six freedoms")
