"""Influence lines under their structures."""

from strmech.core.showing import picture_of
from strmech.core.statics.influence import FORCES, Effect, InfluenceLine
from strmech.core.statics.paths import Path
from strmech.core.text import number, sub
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet, fitting_scale


def path_axis(path: Path, scale: float, per_unit: float) -> tuple[Axis, bool]:
    """Where to draw a function of the position on a path, and whether that is right under the structure."""
    xs, stations = [path.structure.nodes[node][0] for node in path.nodes], path.stations
    sign = 1 if xs[-1] >= xs[0] else -1
    under = all(abs(x - xs[0] - sign * station) < 1e-6 * stations[-1] for x, station in zip(xs, stations))
    if under:
        return Axis(complex(xs[0] * scale), RIGHT * scale * sign, UP * per_unit), True
    left = min(x for x, _ in path.structure.nodes.values())
    return Axis(complex(left * scale), RIGHT * 560 / stations[-1], UP * per_unit), False


def path_sheet(path: Path, effect: Effect | None, scale: float) -> Sheet:
    """The unloaded structure, with a band along the path and a mark at the section."""
    structure = path.structure
    sheet = Sheet(structure, scale)
    legs = (sheet.path(leg.member) if leg.member else [sheet.node(leg.start), sheet.node(leg.end)] for leg in path.legs)
    sheet.lines(legs, "load", width=9, opacity=0.22, bulk=0)
    sheet.frame()
    with sheet.given():
        if effect and effect.member:
            at, across = sheet.on(effect.member, effect.at), sheet.along(effect.member, effect.at) * -1j
            if structure.members[effect.member].type == "bar":
                sheet.tint({"accent": [effect.member]})
            else:
                sheet.line([at - across * 11, at + across * 11], "accent", width=2.4)
                sheet.label(at + across * 11, "K", "accent", toward=across, bold=True)
        elif effect and effect.node:
            sheet.dot(sheet.node(effect.node), 8, "accent", fill=None, width=2)
    sheet.names()
    return sheet


def line_canvas(line: InfluenceLine, scale: float, *, span: tuple[float, float] | None = None) -> tuple[Canvas, Axis]:
    """The line, positive upward. `span` fixes its lowest and highest ordinate, so that a live picture holds still."""
    size = max(map(abs, span)) if span else diagrams.largest({"": line.function})
    axis, under = path_axis(line.path, scale, 46 / (size or 1))
    canvas = Canvas(scale)
    color = line.effect.quantity if line.effect and line.effect.quantity in FORCES else "reaction"
    diagrams.draw_hatched_area(canvas, line.function, axis, color)
    diagrams.values(canvas, line.function.simplified(), axis, color, [])
    canvas.line([axis.at(0), axis.at(line.length)], width=1.6)
    canvas.lines(([axis.at(x) - 3j, axis.at(x) + 3j] for x in line.path.stations), width=1, bulk=0.2)
    for node, x in zip(line.path.nodes, line.path.stations) if not under and len(line.path.legs) < 30 else ():
        canvas.label(axis.at(x), node, "faint", toward=DOWN, gap=5, optional=True)
    for value, room in zip(span or (), (19j, -19j)):
        canvas.reserve(axis.at(0, value) + room)
    if not size:
        canvas.label(axis.at(line.length / 2), "zero everywhere", color)
    symbol = line.effect.quantity if line.effect else line.name
    if line.effect and line.effect.node and symbol in ("fx", "fy", "m"):
        symbol = sub({"fx": "H", "fy": "R", "m": "M"}[symbol], line.effect.node)
    with canvas.given():
        canvas.text(
            min(axis.at(0), axis.at(line.length), key=lambda p: p.real) - 30, symbol, color, align=LEFT, bold=True
        )
    return canvas, axis


@picture_of.register(InfluenceLine)
def influence_picture(line: InfluenceLine) -> Scene:
    scale = fitting_scale(line.path.structure, 560, 170)
    sheet = path_sheet(line.path, line.effect, scale)
    section = (
        [line.path.structure.point(line.effect.member, line.effect.at)] if line.effect and line.effect.member else []
    )
    sheet.dimensions(
        line.path.structure.nodes.values(),
        extra=section
        if line.effect and line.effect.member and line.path.structure.members[line.effect.member].type != "bar"
        else (),
    )
    sheet.heading(f"Influence line of {line.name}")
    low, high = (number(peak.value) for peak in line.function.extremes())
    return column(
        sheet.finish(f"Influence line of {line.name}"), line_canvas(line, scale)[0].finish(f"from {low} to {high}")
    )
