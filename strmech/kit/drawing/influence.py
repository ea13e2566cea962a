"""Influence lines under their structures. `scale` is pixels per unit of the model's length."""

from strmech.core.showing import picture_of
from strmech.core.statics.influence import FORCES, Effect, InfluenceLine
from strmech.core.statics.paths import Path
from strmech.core.text import number, sub
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.canvas import COUNTER_CLOCKWISE, DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.diagrams import ORDINATE_HEIGHT, ROOM_FOR_VALUE, TO_SYMBOL, Axis
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet, fitting_scale

_REACTION_SYMBOLS = {"fx": "H", "fy": "R", "m": "M"}
_MOST_NODES_NAMED = 30

_IN_LINE_WITH_NODE = 1e-6
"""A station lies under its node if it misses it by less than this share of the path: far less than a pixel."""

# Lengths in pixels.
_WIDTH = 560
_STRUCTURE_HEIGHT = 170
_HALF_SECTION_MARK = 11
_NODE_RING_RADIUS = 8
_HALF_TICK = 3


def path_axis(path: Path, scale: float, per_unit: float) -> tuple[Axis, bool]:
    """Where to draw a function of the position on a load path, and whether that is right under the structure.

    Positive values go upward, at `per_unit` pixels each. A path whose positions are not horizontal distances, such as
    one up a column, is unrolled from left to right.
    """
    xs = [path.structure.nodes[node][0] for node in path.nodes]
    length = path.stations[-1]
    sign = 1 if xs[-1] >= xs[0] else -1
    misses = [abs(x - xs[0] - sign * station) for x, station in zip(xs, path.stations)]
    if max(misses) < _IN_LINE_WITH_NODE * length:
        return Axis(complex(xs[0] * scale), RIGHT * scale * sign, UP * per_unit), True
    left = min(x for x, _ in path.structure.nodes.values())
    return Axis(complex(left * scale), RIGHT * _WIDTH / length, UP * per_unit), False


def path_sheet(path: Path, effect: Effect | None, scale: float) -> Sheet:
    """The unloaded structure, with a band along the load path and a mark at the section, bar or node of the effect."""
    sheet = Sheet(path.structure, scale)
    strokes = []
    for leg in path.legs:
        if leg.member:
            strokes.append(sheet.path(leg.member))
        else:
            strokes.append([sheet.node(leg.start), sheet.node(leg.end)])
    sheet.lines(strokes, "load", width=9, opacity=0.22, bulk=0)
    sheet.frame()
    if effect:
        with sheet.given():
            _mark_effect(sheet, effect)
    sheet.names()
    return sheet


def _mark_effect(sheet: Sheet, effect: Effect) -> None:
    """A band on a bar, a stroke across a beam at the section K, or a ring round a node."""
    if effect.member and sheet.structure.members[effect.member].type == "bar":
        sheet.tint({"accent": [effect.member]})
    elif effect.member:
        at = sheet.on(effect.member, effect.at)
        across = sheet.along(effect.member, effect.at) * COUNTER_CLOCKWISE
        top = at + across * _HALF_SECTION_MARK
        sheet.line([at - across * _HALF_SECTION_MARK, top], "accent", width=2.4)
        sheet.label(top, "K", "accent", toward=across, bold=True)
    elif effect.node:
        sheet.dot(sheet.node(effect.node), _NODE_RING_RADIUS, "accent", fill=None, width=2)


def line_canvas(line: InfluenceLine, scale: float, *, span: tuple[float, float] | None = None) -> tuple[Canvas, Axis]:
    """A canvas with the influence line, positive upward, and the axis on which it is drawn.

    `span` fixes its lowest and highest ordinate, so that a live picture holds still.
    """
    size = max(map(abs, span)) if span else diagrams.largest_ordinate(line.function)
    axis, under_structure = path_axis(line.path, scale, ORDINATE_HEIGHT / (size or 1))
    canvas = Canvas(scale)
    color = line.effect.quantity if line.effect and line.effect.quantity in FORCES else "reaction"
    diagrams.draw_hatched_area(canvas, line.function, axis, color)
    diagrams.label_values(canvas, line.function.simplified(), axis, color, [])

    start = axis.at(0)
    end = axis.at(line.length)
    canvas.line([start, end], width=1.6)
    stations = [axis.at(x) for x in line.path.stations]
    canvas.lines([[at + UP * _HALF_TICK, at + DOWN * _HALF_TICK] for at in stations], width=1, bulk=0.2)
    if not under_structure and len(line.path.legs) < _MOST_NODES_NAMED:
        for node, at in zip(line.path.nodes, stations):
            canvas.label(at, node, "faint", toward=DOWN, gap=5, optional=True)

    if span:
        lowest, highest = span
        canvas.reserve(axis.at(0, lowest) + DOWN * ROOM_FOR_VALUE)
        canvas.reserve(axis.at(0, highest) + UP * ROOM_FOR_VALUE)
    if not size:
        canvas.label(axis.at(line.length / 2), "zero everywhere", color)
    left_end = start if start.real <= end.real else end
    with canvas.given():
        canvas.text(left_end - TO_SYMBOL, _symbol(line), color, align=LEFT, bold=True)
    return canvas, axis


def _symbol(line: InfluenceLine) -> str:
    """What is written beside an influence line: M or V, say, or R with the name of its support."""
    effect = line.effect
    if not effect:
        return line.name
    if effect.node and effect.quantity in _REACTION_SYMBOLS:
        return sub(_REACTION_SYMBOLS[effect.quantity], effect.node)
    return effect.quantity


@picture_of.register(InfluenceLine)
def influence_picture(line: InfluenceLine) -> Scene:
    """The structure with its dimensions, and the influence line under it."""
    structure = line.path.structure
    effect = line.effect
    scale = fitting_scale(structure, _WIDTH, _STRUCTURE_HEIGHT)
    title = f"Influence line of {line.name}"

    sheet = path_sheet(line.path, effect, scale)
    sections = []
    if effect and effect.member and structure.members[effect.member].type != "bar":
        sections.append(structure.point(effect.member, effect.at))
    sheet.dimensions(structure.nodes.values(), extra=sections)
    sheet.heading(title)

    canvas, _ = line_canvas(line, scale)
    lowest, highest = line.function.extremes()
    return column(sheet.finish(title), canvas.finish(f"from {number(lowest.value)} to {number(highest.value)}"))
