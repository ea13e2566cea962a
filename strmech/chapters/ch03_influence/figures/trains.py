"""Moving loads where they stand: on the structure, and on an influence line."""

from collections.abc import Sequence
from itertools import pairwise

from strmech.chapters.ch03_influence.figures.unit_force import path_picture
from strmech.core.model.moving_loads import Train
from strmech.core.statics.influence import Effect, InfluenceLine
from strmech.core.statics.paths import Path
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.worst import Placement
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import Axis, samples
from strmech.kit.drawing.influence import line_canvas, path_sheet
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet, fitting_scale

AXLE = 46
"""The height of an axle's arrow, in pixels."""


def draw_axles(canvas: Canvas, axles: Sequence[tuple[complex, float]], unit: str, color: str = "load") -> None:
    """A wheel and an arrow for each pixel and force, with the tails joined."""
    canvas.lines(([a + AXLE * UP, b + AXLE * UP] for (a, _), (b, _) in pairwise(axles)), color, width=1.2)
    for at, force in axles:
        canvas.dot(at + 6 * UP, 4, color)
        canvas.arrow(at + AXLE * UP, at + 11 * UP, color, reverse=force < 0)
        canvas.label(at + AXLE * UP, amount(abs(force), unit * (len(axles) < 4)), color, optional=len(axles) > 3)


def draw_placement(sheet: Sheet, path: Path, placement: Placement) -> None:
    """Axles as arrows, and each loaded length as a band."""
    units = sheet.structure.units
    for q, start, end in placement.stretches:
        count = max(1, round((end - start) * sheet.scale / 15.03))
        feet = [sheet.at(path.point(start + (end - start) * i / count)) + 3 * UP for i in range(count + 1)]
        spans = [(foot + 22 * UP, foot) if q > 0 else (foot, foot + 22 * UP) for foot in feet]
        sheet.arrows(spans, "load", width=1, head=6)
        sheet.line([foot + 22 * UP for foot in feet], "load", width=1.4)
        sheet.label(sheet.at(path.point((start + end) / 2)) + 25 * UP, amount(abs(q), units.intensity), "load")
    draw_axles(sheet, [(sheet.at(path.point(z)), force) for force, z, _ in placement.axles], units.force)


def mark_placement(canvas: Canvas, axis: Axis, line: InfluenceLine, placement: Placement) -> None:
    """The ordinate under each axle."""
    labelled = {(number(mark.position), number(mark.value)) for mark in line.function.simplified().landmarks()}
    with canvas.answer():
        for _, z, before in placement.axles:
            s = line.before(z) if before else line(z)
            canvas.line([axis.at(z), axis.at(z, s)], "load", width=2.4)
            canvas.dot(axis.at(z, s), 3, "load", fill="load")
            if s and (number(z), number(s)) not in labelled:
                canvas.label(axis.at(z, s), number(s), "load", toward=UP if s > 0 else DOWN, gap=6, optional=True)


def placement_picture(line: InfluenceLine, placement: Placement) -> Scene:
    scale = fitting_scale(line.path.structure, 560, 170)
    sheet = path_sheet(line.path, line.effect, scale)
    draw_placement(sheet, line.path, placement)
    sheet.dimensions(line.path.structure.nodes.values(), extra=[line.path.point(z) for _, z, _ in placement.axles])
    canvas, axis = line_canvas(line, scale)
    mark_placement(canvas, axis, line, placement)
    return column(sheet.finish("The load in its worst position"), canvas.finish(f"the influence line of {line.name}"))


def draw_resultant(sheet: Sheet, path: Path, resultant: float) -> None:
    """The resultant at this position, above the axles, and the centre line of the span."""
    at, middle = (sheet.at(path.point(z)) for z in (resultant, path.stations[-1] / 2))
    sheet.arrow(at + 104 * UP, at + 68 * UP, "reaction")
    sheet.label(at + 104 * UP, "Q", "reaction", bold=True)
    sheet.line([middle + 96 * UP, middle + 20 * DOWN], "faint", width=1, dash=True, bulk=0.2)
    sheet.label(middle + 20 * DOWN, "midspan", "faint", toward=DOWN, size=12)


def resultant_picture(path: Path, section: Effect, placement: Placement, resultant: float) -> Scene:
    """A train on a simple span, with its resultant and the centre line."""
    sheet = path_sheet(path, section, fitting_scale(path.structure))
    draw_placement(sheet, path, placement)
    draw_resultant(sheet, path, resultant)
    sheet.dimensions(extra=[path.point(z) for _, z, _ in placement.axles])
    return sheet.finish("Midspan halfway between the axle and the resultant")


def approach_picture(path: Path, effect: Effect | None, train: Train) -> Scene:
    """A train with its gaps, above the structure that it is to cross."""
    canvas, units = Canvas(max(fitting_scale(path.structure, 560, 170), 36)), path.structure.units
    feet = [canvas.at((offset, 0)) for offset in train.offsets]
    draw_axles(canvas, list(zip(feet, train.loads)), units.force)
    for (a, b), gap in zip(pairwise(feet), train.gaps):
        canvas.arrows([((a + b) / 2 + 8j, end + 8j) for end in (a, b)], "faint", width=0.8, head=6)
        canvas.label((a + b) / 2 + 8j, amount(gap, units.length), "faint", toward=DOWN, size=12)
    return column(canvas.finish("The train"), path_picture(path, effect), gap=6)


def history_canvas(
    history: Piecewise, reach: tuple[float, float], span: tuple[float, float], title: str, origin: float, scale: float
) -> tuple[Canvas, Axis]:
    """An effect against the position of the train, over the positions `reach`. `span` is its lowest and highest.

    Position 0 is at the pixel column `origin`, and `scale` is in pixels per unit of length.
    """
    canvas = Canvas(scale)
    canvas.offset = complex(origin)
    axis = Axis(canvas.offset, RIGHT * canvas.scale, UP * 80 / (span[1] - span[0] or 1))
    canvas.line([axis.at(reach[0]), axis.at(reach[1])], width=1.2)
    with canvas.answer():
        for value in filter(None, span):
            canvas.line([axis.at(z, value) for z in reach], "faint", width=0.8, dash=True, bulk=0.2)
            canvas.label(axis.at(reach[0], value), number(value), "faint", toward=LEFT, size=12)
    trace = [(history.breaks[0], 0.0), *samples(history, 6), (history.breaks[-1], 0.0)]
    canvas.line([axis.at(*point) for point in trace], "accent", width=2)
    canvas.reserve(axis.at(reach[0], span[1]) - 14 - 14j, axis.at(reach[1], span[0]) + 14 + 14j)
    canvas.heading(title, "accent", x=axis.at(reach[0]).real)
    return canvas, axis
