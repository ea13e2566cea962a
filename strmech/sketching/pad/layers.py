"""The three layers of the left pane: squared paper, the drawing, and the marks that follow the pointer."""

from dataclasses import replace

from strmech.core.text import amount
from strmech.kit.drawing.canvas import RIGHT, UP, Canvas
from strmech.kit.drawing.scene import Scene
from strmech.sketching.pad import snapping
from strmech.sketching.pad.answers import effect_asked
from strmech.sketching.pad.editor import Editor
from strmech.sketching.pad.gestures import MEMBER_TOOLS
from strmech.sketching.pad.plan import Spot, Thing
from strmech.sketching.pad.spans import is_spread
from strmech.sketching.pad.values import box_text, round_size, tidy
from strmech.sketching.pad.viewport import Viewport


def _framed(scene: Scene, view: Viewport) -> Scene:
    return replace(scene, box=(0, 0, view.size.real, view.size.imag))


def paper(view: Viewport) -> Scene:
    """The grid, with coordinates along the bottom and the left. A grid too fine to see is drawn coarser."""
    canvas, width, height = Canvas(), view.size.real, view.size.imag
    fine = view.step if view.step * view.scale >= 7 else round_size(14 / view.scale)
    digits = len(box_text(tidy(round(view.centre.real / fine) * fine)))
    multiples = (1, 2, 4, 5, 10, 20) if not f"{fine:e}".startswith("2.0") else (1, 5, 10, 25)
    coarse = fine * next((i for i in multiples if fine * i * view.scale >= max(34, 9 * digits)), 50)
    for step, opacity in ((fine, 0.3), (coarse, 0.45)):
        xs, ys = view.rulings(step)
        across = [view.pixel(complex(x, 0)).real for x in xs]
        down = [view.pixel(complex(0, y)).imag for y in ys]
        strokes = [[complex(x, 0), complex(x, height)] for x in across] + [[1j * y, width + 1j * y] for y in down]
        canvas.lines(strokes, "ghost", width=0.8, opacity=opacity, bulk=0)
    for x, at in zip(xs, across):
        if 30 < at < width - 12:
            canvas.text(complex(at, height - 9), box_text(tidy(x)).replace("-", "−"), "faint", size=11)
    for y, at in zip(ys, down):
        if 8 < at < height - 22:
            canvas.text(complex(4, at), box_text(tidy(y)).replace("-", "−"), "faint", size=11, align=RIGHT)
    return _framed(canvas.finish("squared paper"), view)


def drawing_layer(editor: Editor) -> Scene:
    plan, view, canvas = editor.plan, editor.view, Canvas()
    for node in plan.loose[:300]:
        canvas.dot(view.pixel(plan.points[node]), 3.2, None, fill="faint")
        canvas.label(view.pixel(plan.points[node]), node, "faint", toward=-1 - 1j, gap=6, bold=True)
    own = editor.board.scene if editor.board else Scene((), (0, 0, 0, 0), "An empty drawing")
    return _framed(replace(own, shapes=own.shapes + canvas.finish("").shapes), view)


def marks(editor: Editor) -> Scene:
    """The selection and its grips, the section of an influence line, and where a click would act."""
    canvas, plan, view = Canvas(), editor.plan, editor.view
    _glow(canvas, editor, editor.selection, "accent", 0.3)
    if editor.question.show == "influence" and plan.structure:
        _section(canvas, editor)
    if editor.pointer is not None:
        _aim(canvas, editor, editor.pointer)
    if editor.anchor:
        canvas.dot(view.pixel(plan.point(editor.anchor.point)), 4, None, fill="accent")
    elif plan.structure is None and not plan.loose:
        canvas.text(view.size / 2, "Drag here to draw a member", "faint", size=16)
    for grip in editor.grips:
        canvas.dot(grip.pixel, 4.5, "accent", width=1.8)
    return _framed(canvas.finish("the selection and the pointer"), view)


def _glow(canvas: Canvas, editor: Editor, thing: Thing | None, color: str, opacity: float) -> None:
    if thing and thing.kind == "node":
        at = editor.view.pixel(editor.plan.points[thing.name])
        canvas.line([at, at + 0.1], color, width=20, opacity=opacity, bulk=0)
    elif thing and editor.board:
        strokes = editor.board.strokes.get(thing, [])
        if thing.kind == "load" and is_spread(editor.plan.model["loads"][thing.name]):
            strokes = [[*stroke, stroke[0]] for stroke in strokes if len(stroke) > 3] or strokes
        dashes = [stroke if len(stroke) > 1 else [stroke[0] - 8, stroke[0] + 8] for stroke in strokes]
        canvas.lines(dashes, color, width=11 if thing.kind == "member" else 7, opacity=opacity * 0.8, bulk=0)


def _section(canvas: Canvas, editor: Editor) -> None:
    shape = editor.plan.shape
    effect = effect_asked(shape, editor.question)
    if effect.member is None:
        canvas.dot(editor.view.pixel(editor.plan.points[effect.node or ""]), 10, "accent", fill=None, width=2)
        return
    at = editor.view.pixel(complex(*shape.point(effect.member, effect.at)))
    across = complex(*shape.direction(effect.member, effect.at)).conjugate() * 13j
    canvas.line([at - across, at + across], "accent", width=2.6)
    canvas.label(at + across, "K", "accent", toward=across, bold=True)


def _aim(canvas: Canvas, editor: Editor, pointer: complex) -> None:
    plan, view, tool = editor.plan, editor.view, editor.tool
    spot: Spot | None = None
    if tool in MEMBER_TOOLS:
        spot = snapping.anywhere(plan, view, pointer)
    elif editor.dragging:
        return
    elif tool in ("select", "erase"):
        _glow(canvas, editor, editor.under(pointer)[0], "load" if tool == "erase" else "accent", 0.2)
    else:
        spot = snapping.on_structure(plan, view, pointer)
    if spot is None:
        canvas.lines(([pointer - arm, pointer + arm] for arm in (6, 6j)), "faint", width=1.2, bulk=0)
        return
    point = plan.point(spot.point)
    at = view.pixel(point)
    canvas.dot(at, 6.5, "accent", fill=None, width=2)
    if tool in MEMBER_TOOLS:
        place = ", ".join(x if isinstance(x, str) else f"{x:.7g}" for x in spot.point).replace("-", "−")
        canvas.label(at, f"({place})", "accent", toward=1 - 1j, gap=10, size=12)
        start = editor.anchor
        if editor.press and editor.dragging:
            start = snapping.anywhere(editor.press.plan, view, editor.press.start)
        if start and (first := plan.point(start.point)) != point:
            canvas.line([view.pixel(first), at], "accent", width=2, dash=True)
            length = amount(abs(point - first), plan.model.get("units", {}).get("length", ""))
            side = UP if abs((point - first).real) > abs((point - first).imag) else RIGHT
            canvas.label(view.pixel((first + point) / 2), length, "accent", toward=side, gap=9, size=12)
