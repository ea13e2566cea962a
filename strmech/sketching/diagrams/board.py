"""The picture: the structure, and the board on which its diagram is sketched and marked."""

from collections.abc import Sequence
from dataclasses import replace

from strmech.core.statics.influence import InfluenceLine
from strmech.kit.drawing import diagrams, loads
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas, unit
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.influence import path_sheet
from strmech.kit.drawing.scene import Scene, column, row, union
from strmech.kit.drawing.scheme import describe, loaded_sheet
from strmech.kit.drawing.shapes import Label
from strmech.kit.drawing.sheet import CORNERS, Sheet, extent
from strmech.kit.drawing.symbols import HINGE_RADIUS, clearest_direction
from strmech.sketching.diagrams import reasons
from strmech.sketching.diagrams.marking import Fault
from strmech.sketching.diagrams.strokes import STEPS, fitted_scale, heights, trace_pieces
from strmech.sketching.diagrams.task import Sketch, Task

_INSET = 13
"""Pixels from the end of a piece to its handle, so that the two handles at a join stand side by side."""


class SketchBoard:
    """A beam's board lies under its scheme, and a frame's beside it. The picture keeps one size throughout."""

    def __init__(self, task: Task) -> None:
        self.task = task
        points = [point for piece in task.pieces for point in piece.points]
        self.level = len({point.imag for point in points}) == 1
        left, bottom, right, top = extent(task.structure)
        wide, high = right - left, top - bottom
        self.under = self.level and high * 640 <= 130 * wide
        if self.level:
            self.scale = (640 if self.under else 440) / (max(p.real for p in points) - min(p.real for p in points))
            self.scale = min(self.scale, 640 / wide) if self.under else self.scale
        else:
            self.scale = 1 / max(wide / 340, high / 200)
        self._scheme_scale = self.scale if self.under else 1 / max(wide / 225, high / 135)
        self.step = 4.75 if self.level else 4.0
        """Pixels to a step of the grid."""
        self.color = "reaction" if task.kind == "influence" else task.kind
        self.axes = [self._axis(i) for i in range(len(task.pieces))]
        schemes = [self._scheme(hinted) for hinted in (False, True)]
        self._schemes = [replace(scheme, box=union(each.box for each in schemes)) for scheme in schemes]
        self._base = self._ground().finish("")

    def _axis(self, index: int) -> Axis:
        """Positions are shares of the piece's length, and values are steps of the grid."""
        start, end = (point.conjugate() * self.scale for point in self.task.pieces[index].points)
        return Axis(start, end - start, unit(end - start) * -1j * self.task.side * self.step)

    def height(self, index: int, x: float, y: float) -> float:
        """How many steps a point of the model is from a piece."""
        axis = self.axes[index]
        return ((complex(x, -y) * self.scale - axis.origin) / axis.ordinate).real

    def _stations(self) -> dict[str, complex]:
        pieces = zip(self.task.pieces, self.axes)
        return {name: axis.at(side) for piece, axis in pieces for side, name in enumerate(piece.names)}

    def _scheme(self, hinted: bool) -> Scene:
        source, structure = self.task.source, self.task.structure
        if isinstance(source, InfluenceLine):
            sheet, effect = path_sheet(source.path, source.effect, self._scheme_scale), source.effect
            bent = effect and effect.member and structure.members[effect.member].type != "bar"
            cut = [structure.point(effect.member or "", effect.at)] if effect and bent else []
            sheet.label_rigid_members()
            sheet.dimensions(structure.nodes.values(), extra=cut)
            return sheet.finish(describe(structure.unloaded()))
        sheet = loaded_sheet(structure, self._scheme_scale)
        sheet.names()
        sheet.label_rigid_members()
        for name, at in self._stations().items():
            if name not in structure.nodes:
                sheet.label(at * sheet.scale / self.scale, name, "faint", toward=1 + 1j, gap=6, bold=True)
        # The dimensions stand clear of the reactions, whether or not these are shown yet.
        held = sheet if hinted else loaded_sheet(structure, sheet.scale)
        loads.draw_reactions(held, source.reactions.items())
        left, top, right, bottom = held.bounds()
        sheet.reserve(complex(left, top), complex(right, bottom))
        sheet.dimensions()
        return sheet.finish(describe(structure))

    def _ground(self) -> Canvas:
        """What never changes: guides, members, names, and room for the largest sketch."""
        sheet = Sheet(self.task.structure, self.scale)
        reach = STEPS + (16 if self.level else 14) / self.step
        guides = [[axis.at(t, -STEPS), axis.at(t, STEPS)] for axis in self.axes for t in (0, 1)]
        sheet.lines(guides, "ghost", width=0.8, dash=True, bulk=0)
        for axis in self.axes:
            beyond = (48 if self.level else 14) / abs(axis.along)
            sheet.reserve(*(axis.at(t, value) for t in (-beyond, 1 + beyond) for value in (-reach, reach)))
        if self.level:
            self._level_ground(sheet)
        else:
            self._frame_ground(sheet)
        return sheet

    def _level_ground(self, sheet: Sheet) -> None:
        stations = self._stations()
        sheet.lines(([axis.at(0), axis.at(1)] for axis in self.axes), width=2)
        for name, at in stations.items():
            sheet.text(at + UP * (STEPS * self.step + 10), name[:12], "faint", bold=True)
        for piece, axis in zip(self.task.pieces, self.axes):
            if piece.features[1] == "hinge":
                sheet.dot(axis.at(1), HINGE_RADIUS)
        left = min(stations.values(), key=lambda at: at.real) + LEFT * 26
        if self.task.kind != "influence":
            sheet.text(left, self.task.kind, self.color, bold=True, size=15)
        if len({axis.ordinate.imag > 0 for axis in self.axes}) > 1:
            self._plus_sides(sheet)
            return
        for sign, value in (("+", 9), ("−", -9)):
            sheet.text(left + self.axes[0].ordinate * value, sign, "faint", size=16)

    def _frame_ground(self, sheet: Sheet) -> None:
        sheet.members(width=2)
        sheet.supports(color="ghost")
        sheet.joints(pins=False)
        for name, at in self._stations().items():
            taken = sheet.taken[name] or [unit(a.along) * s for a in self.axes if a.at(0) == at for s in (1, -1)]
            toward = clearest_direction([*CORNERS, UP, LEFT, RIGHT, DOWN], taken, limit=0.3)
            sheet.text(at + toward * 25, name[:12], "faint", bold=True)
        self._plus_sides(sheet)

    def _plus_sides(self, sheet: Sheet) -> None:
        for axis in self.axes if self.task.kind == "V" else ():
            sheet.text(axis.at(0.3, STEPS - 2), "+", "V", size=19, bold=True)

    def picture(
        self,
        sketch: Sketch,
        *,
        selected: int | None = None,
        faults: Sequence[Fault] | None = None,
        numbered: int = 0,
        hinted: bool = False,
        answer: bool = False,
        handles: bool = True,
    ) -> Scene:
        """With `faults`, even none, each piece is marked, and the first `numbered` faults are pointed out."""
        canvas = Canvas(self.scale)
        # The fixed labels are written afresh, so that values and marks keep clear of them.
        for label in (shape for shape in self._base.shapes if isinstance(shape, Label)):
            canvas.text(label.at, label.text, label.color, size=label.size, bold=label.bold)
        if selected is not None:
            axis = self.axes[selected]
            canvas.line([axis.at(0), axis.at(1)], "faint", width=9, opacity=0.25, bulk=0)
        rings: list[complex] = []
        wrong = {i for fault in faults or () for i, _ in fault.places}
        for i, (axis, curve) in enumerate(zip(self.axes, trace_pieces(self.task, sketch))):
            outline = [axis.at(0), *(axis.at(*point) for point in curve), axis.at(1)]
            color = "load" if i in wrong else self.color
            canvas.line(outline, None, fill=color, opacity=0.15, bulk=0)
            canvas.lines([outline[:2], outline[-2:]], color, width=1)
            canvas.line(outline[1:-1], color, width=2.6)
            if handles:
                self._handles(canvas, i, heights(sketch[i]), color, rings)
        if answer:
            self._answer(canvas, sketch)
        if faults is not None:
            self._marks(canvas, sketch, faults[:numbered], wrong)
        shapes = (*(shape for shape in self._base.shapes if not isinstance(shape, Label)), *canvas.finish("").shapes)
        board = Scene(shapes, self._base.box, f"a sketch of {reasons.subject(self.task)}")
        scheme = self._schemes[hinted]
        if self.under:
            return column(scheme, board, gap=-4)
        lower = (board.box[1] + board.box[3] - scheme.box[1] - scheme.box[3]) / 2
        return row(scheme.shifted(DOWN * lower), board, gap=0)

    def _handles(self, canvas: Canvas, index: int, values: Sequence[float], color: str, rings: list[complex]) -> None:
        """Inside a corner, a handle slides along its piece until it is clear of the `rings` already there."""
        axis = self.axes[index]
        inset = min(_INSET / abs(axis.along), 0.2)
        for part, (share, value) in enumerate(zip((inset, 1 - inset, 0.5), values)):
            spots = [axis.at(share, value) + unit(axis.along) * (-by if part == 1 else by) for by in range(0, 40, 4)]
            at = next((spot for spot in spots if all(abs(spot - ring) > 19.03 for ring in rings)), spots[0])
            rings.append(at)
            if part == 2:
                canvas.line([at + 5.5 * way for way in (UP, RIGHT, DOWN, LEFT)], color, fill="paper", width=1.5)
            else:
                canvas.line([axis.at(part, value), at], color, width=1, bulk=0)
                canvas.dot(at, 3.5, color, fill=color)
            canvas.handle(at, f"{index}:{part}")

    def _answer(self, canvas: Canvas, sketch: Sketch) -> None:
        """The true diagram, dashed, at about the size of the sketch."""
        per_unit = min(max(fitted_scale(self.task, sketch) or 0.75 * STEPS, STEPS / 2), STEPS) / self.task.peak
        if self.under:
            # An unseen fence keeps the values off the dimensions above.
            fences = ([axis.at(t) + UP * (STEPS * self.step + 26) for t in (-0.2, 1.2)] for axis in self.axes)
            canvas.lines(fences, None, bulk=3)
        written: list[tuple[complex, str]] = []
        for piece, drawn in zip(self.task.pieces, self.axes):
            axis = Axis(drawn.origin, drawn.along / piece.length, drawn.ordinate * per_unit)
            points = [axis.at(*point) for point in diagrams.samples(piece.function)]
            canvas.line([axis.at(0), *points, axis.at(piece.length)], "ink", width=1.8, dash=True)
            diagrams.label_values(canvas, piece.function, axis, "ink", written, inward=not self.level)

    def _marks(self, canvas: Canvas, sketch: Sketch, faults: Sequence[Fault], wrong: set[int]) -> None:
        """A tick or a cross for each piece, across the member from its sketch, and a number at each fault."""
        for i, (axis, stroke) in enumerate(zip(self.axes, sketch)):
            away = unit(axis.ordinate) * (-1 if stroke.middle > 0 else 1)
            sign, color = ("✗", "load") if i in wrong else ("✓", "reaction")
            canvas.label(axis.at(0.5), sign, color, toward=away, gap=13, size=18, bold=True)
        badges: list[complex] = []
        for count, fault in enumerate(faults, 1):
            index, part = fault.places[0]
            axis, value = self.axes[index], heights(sketch[index])[part]
            tip = axis.at((0, 1, 0.5)[part], value)
            outward = unit(axis.ordinate) * (1 if value >= 0 else -1) * (1 if abs(value) < STEPS - 5 else -1)
            at = tip + outward * 26
            while any(abs(at - other) < 20 for other in badges):
                at += unit(axis.along) * (-21 if part == 1 else 21)
            badges.append(at)
            canvas.line([tip, at], "load", width=1.2)
            canvas.dot(at, 9, "load", fill="load")
            canvas.text(at, str(count), "paper", bold=True)
