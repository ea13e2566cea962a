"""Influence lines of arches: how they are constructed, and how they are loaded."""

from collections.abc import Sequence

from strmech.chapters.ch05_arches.figures.arches import mark
from strmech.chapters.ch05_arches.mechanics.lines import WorstStress
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection, Rib
from strmech.chapters.ch05_arches.mechanics.three_hinged import ThreeHinged
from strmech.chapters.ch05_arches.mechanics.zero_points import ZeroPointConstruction
from strmech.core.showing import picture_of
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.worst import Placement
from strmech.core.text import number, roman
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.influence import line_canvas
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet, fitting_scale


def bare_sheet(rib: Rib, cut: ArchSection, scale: float | None = None) -> Sheet:
    """The unloaded arch with its section."""
    sheet = Sheet(rib.structure, scale or fitting_scale(rib.structure, 480, 170))
    sheet.frame()
    mark(sheet, cut)
    sheet.names()
    return sheet


def superposition_picture(
    rib: Rib, cut: ArchSection, line: InfluenceLine, corners: Sequence[tuple[float, float, float]]
) -> Scene:
    """The beam's share and the thrust's on one base, and their difference. `corners` hold a position and the two."""
    sheet, canvas = bare_sheet(rib, cut), Canvas()
    size = max(abs(value) for _, *pair in corners for value in pair) or 1
    axis = Axis(complex(rib.xs[0] * sheet.scale), RIGHT * sheet.scale, UP * 60 / size)
    beam, thrust = ([axis.at(corner[0], corner[i]) for corner in corners] for i in (1, 2))
    canvas.line(beam + thrust[::-1], None, fill="accent", opacity=0.15, bulk=0)
    canvas.line([axis.at(0), axis.at(rib.span)], width=1.6)
    for i, (points, name, color) in enumerate(
        ((beam, "term of the reference beam", "accent"), (thrust, "term of the thrust, subtracted", "reaction"))
    ):
        canvas.line(points, color, width=2, dash=bool(i))
        canvas.text(axis.at(rib.span) + 14 + 18j * (i - 1), name, color, align=RIGHT)
    return column(
        sheet.finish("The arch"), canvas.finish("The two terms"), line_canvas(line, sheet.scale)[0].finish(line.name)
    )


def draw_construction(sheet: Sheet, arch: ThreeHinged, built: ZeroPointConstruction) -> bool:
    """The two lines that fix the zero point; returns whether that is near enough to be drawn."""
    span, crown = arch.rib.span, sheet.at(arch.point(arch.crown))
    near, far = sheet.at(built.near), sheet.at(built.far)
    zero = built.zero
    if zero and abs(zero[0] - (built.near[0] + built.far[0]) / 2) < 0.99 * span and abs(zero[1] - built.near[1]) < span:
        at = sheet.at(zero)
        sheet.lines([[near, at], [far, crown, at]], "reaction", width=1.2, dash=True, bulk=0.4)
        sheet.dot(at, 4, "reaction", fill="reaction" if built.real else "paper")
        sheet.label(at, "O" if built.real else "O (fictitious)", "reaction", gap=7, bold=True)
        return True
    along = complex(built.direction[0], -built.direction[1])
    along *= 70 / abs(along)
    sheet.lines([[near - along, near + along], [far, crown]], "reaction", width=1.2, dash=True, bulk=0.4)
    return False


def constructed_line(
    rib: Rib, line: InfluenceLine, built: ZeroPointConstruction, scale: float, *, to_zero: bool
) -> tuple[Canvas, Axis]:
    """The line, with its middle piece extended to the intercept and to the zero point."""
    ordinates = [built.intercept, *(peak.value for peak in line.function.extremes())]
    canvas, axis = line_canvas(line, scale, span=(min(*ordinates, 0), max(*ordinates, 0)))
    xs = [built.near[0], built.section, *([built.zero[0]] if built.zero and to_zero else [])]
    points = [axis.at(x - rib.xs[0], built.middle(x)) for x in xs]
    foot = axis.at(built.near[0] - rib.xs[0])
    canvas.line([foot, *points], "reaction", width=1.2, dash=True, bulk=0.4)
    canvas.label(points[0], number(built.intercept), "reaction", toward=UP if built.intercept > 0 else DOWN)
    if to_zero:
        canvas.dot(points[-1], 3.5, "reaction", fill="reaction" if built.real else "paper")
    return canvas, axis


def construction_picture(
    arch: ThreeHinged, cut: ArchSection, line: InfluenceLine, built: ZeroPointConstruction
) -> Scene:
    sheet = bare_sheet(arch.rib, cut)
    shown = draw_construction(sheet, arch, built)
    canvas, _ = constructed_line(arch.rib, line, built, sheet.scale, to_zero=shown)
    return column(sheet.finish("The zero point"), canvas.finish(line.name))


def draw_placement(canvas: Canvas, axis: Axis, placement: Placement, lift: complex) -> None:
    """A live load, standing `lift` away from the base of a line."""
    for _, start, end in placement.stretches:
        left, right = axis.at(start) + lift, axis.at(end) + lift
        canvas.line([left, right, right + 9 * UP, left + 9 * UP], "load", fill="load", opacity=0.35, bulk=0.3)
    for _, x, _ in placement.axles:
        canvas.arrow(axis.at(x) + lift + 28 * UP, axis.at(x) + lift, "load")


@picture_of.register(WorstStress)
def trials_picture(worst: WorstStress) -> Scene:
    sheet = bare_sheet(worst.rib, worst.cut)
    scenes = [sheet.finish("The arch")]
    for line in dict.fromkeys(trial.line for trial in worst.trials):
        canvas, axis = line_canvas(line, sheet.scale)
        lift = complex(0, canvas.bounds()[1] - 6)
        for i, trial in reversed(list(enumerate(worst.trials, 1))):
            if trial.line is line:
                draw_placement(canvas, axis, trial.placement, lift)
                canvas.text(axis.at(0) + lift - 30 + 6 * UP, roman(i), "load", align=LEFT, bold=True)
                value = f"{line.name} = {number(trial.placement.value)}"
                canvas.text(axis.at(line.length) + lift + 12 + 6 * UP, value, "load", align=RIGHT)
                lift += 34 * UP
        scenes.append(canvas.finish(line.name))
    return column(*scenes, gap=6)


def deck_picture(rib: Rib, cut: ArchSection, spacing: float) -> Scene:
    """An arch with a section K, under a deck that rests on evenly spaced columns."""
    sheet = bare_sheet(rib, cut)
    feet = [rib.cut(i * spacing) for i in range(round(rib.span / spacing) + 1)]
    height = max(foot.y for foot in feet) + rib.span / 12
    tops = [sheet.at((foot.x, height)) for foot in feet]
    sheet.lines(([sheet.at((foot.x, foot.y)) + 5 * UP, top] for foot, top in zip(feet, tops)), "faint", width=1.4)
    sheet.line(tops, width=2.4)
    for top in tops[1:-1]:
        sheet.dot(top, 3.5)
    sheet.label(tops[-1], "deck", toward=RIGHT)
    sheet.dimensions(extra=[(x, 0) for x in (cut.x, *(foot.x for foot in feet))])
    return sheet.finish("An arch with a section K, under a deck on columns")
