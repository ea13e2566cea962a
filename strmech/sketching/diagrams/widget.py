"""The sketching exercise on the page: the board, its keyboard controls, and the replies."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets as widgets

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.statics.influence import InfluenceLine
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, plain
from strmech.kit.drawing import markup
from strmech.kit.explorers.base import WidgetWithStill, how_to_start
from strmech.kit.explorers.picture import Picture
from strmech.sketching.diagrams import reasons, strokes
from strmech.sketching.diagrams.board import SketchBoard
from strmech.sketching.diagrams.marking import RULES, Fault, mark, remark_on_proportion
from strmech.sketching.diagrams.strokes import STEPS
from strmech.sketching.diagrams.structures import LEVELS, generate_task
from strmech.sketching.diagrams.task import End, Stroke, Task, diagram_task, line_task

_MOST_FAULTS = 3
_HOW = "Drag the dots to set the ends of each segment, and its diamond to curve it. Shape counts, not scale."


def _own_task(kind: str, subject: Any) -> Task:
    if kind == "influence" and isinstance(subject, InfluenceLine):
        return line_task(subject)
    if kind != "influence" and isinstance(subject, Structure):
        return diagram_task(kind, subject)
    wanted = (
        'an influence line, such as girder.influence_line("M", at=4)' if kind == "influence" else "a loaded structure"
    )
    raise ModelError(
        f'sketch: after "{kind}" comes {wanted}, not {fields.quote(subject)}. A level is given as level=2.'
    )


def _note(html: str, color: str) -> str:
    return f'<div style="border-left:4px solid {color};padding-left:8px;margin:4px 0">{html}</div>'


class DiagramSketch(WidgetWithStill):
    """`strokes` hold the sketch in steps of the grid, and `faults` its marks until it is next changed."""

    def __init__(self, kind: str, subject: Structure | InfluenceLine | None, level: int, seed: int) -> None:
        self.kind = fields.choice(kind, ("M", "V", "influence"), "sketch", "kind")
        if type(level) is not int or not 1 <= level <= len(LEVELS):
            raise ModelError(f"sketch: level is a whole number from 1 to {len(LEVELS)}, not {fields.quote(level)}.")
        if type(seed) is not int:
            raise ModelError(f"sketch: seed is a whole number, not {fields.quote(seed)}.")
        if subject is not None and (level != 1 or seed != 0):
            raise ModelError(
                "sketch: level and seed choose a generated structure, so they do nothing to your own. "
                "Leave them out, or leave out the structure."
            )
        self.level, self.seed, self._quiet = level, seed, False
        self._own = None if subject is None else _own_task(self.kind, subject)
        self.statement, self.picture, self.reply = widgets.HTML(), Picture(), widgets.HTML()
        super().__init__([self.statement, self.picture, *self._keyboard(), self._actions(), self.reply])
        self.add_class("strmech").add_class("strmech-boxed")
        self.picture.on_msg(lambda _, message, __: self._receive(message))
        self._pose()

    def _button(self, label: str, action: Callable[[], object], tooltip: str = "") -> widgets.Button:
        button = widgets.Button(description=label, tooltip=tooltip, layout={"width": "auto", "flex": "none"})
        button.on_click(lambda _: self._safely(action))
        return button

    def _watch(self, control: widgets.ValueWidget, action: Callable[[Any], object]) -> None:
        control.observe(lambda change: None if self._quiet else self._safely(partial(action, change["new"])), "value")

    def _keyboard(self) -> list[widgets.HBox]:
        """The controls of the chosen piece, which do all that the mouse does."""
        self.piece = widgets.Dropdown(tooltip="The segment to change", layout={"width": "150px"})
        self.shape = widgets.Dropdown(options=["straight", "curved"], tooltip="Its shape", layout={"width": "100px"})
        self._watch(self.piece, self._select)
        self._watch(self.shape, lambda shape: self._change(2, 2 * (shape == "curved") * self._roomy_side()))
        self.sliders, self.matches, self._names, groups = [], [], [], []
        for part, step in enumerate((1, 1, 0.5)):
            most = STEPS * (2 if part == 2 else 1)
            slider = widgets.FloatSlider(min=-most, max=most, step=step, readout_format=".1f" if part == 2 else ".0f")
            slider.layout = {"width": "205px", "margin": "2px 0"}
            self._watch(slider, partial(self._change, part))
            self.sliders.append(slider)
            self._names.append(widgets.HTML(layout={"min_width": "42px"}))
            group = [self._names[-1], slider]
            if part < 2:
                self.matches.append(self._button("Match", partial(self._match, part), "Make it equal to its neighbour"))
                group += [self._button("0", partial(self._change, part, 0), "Make it zero"), self.matches[-1]]
            groups.append(widgets.HBox(group, layout={"margin": "0 24px 0 0"}))
        choose = widgets.HBox([self.piece, self.shape], layout={"width": "358px"})
        return [widgets.HBox(each, layout={"flex_flow": "row wrap"}) for each in ([choose, groups[2]], groups[:2])]

    def _actions(self) -> widgets.HBox:
        actions = {"Check": self.check, "Hint": self.hint, "Answer": self.reveal, "Clear": self.clear}
        if not self._own:
            actions |= {"Another": self.renew, "Next level": self.advance}
        self.buttons = {label: self._button(label, action) for label, action in actions.items()}
        self.buttons["Check"].button_style = "primary"
        options = [(f"Level {i}: {name}", i) for i, name in enumerate(LEVELS, 1)]
        self.levels = widgets.Dropdown(options=options, value=self.level, tooltip="Level", layout={"width": "auto"})
        self._watch(self.levels, self._go_to)
        shown = [*self.buttons.values()]
        if not self._own:
            shown.insert(-1, self.levels)
            self.buttons["Next level"].button_style = "success"
        return widgets.HBox(shown, layout={"flex_flow": "row wrap", "margin": "4px 0 0"})

    def _safely(self, action: Callable[[], object]) -> None:
        try:
            action()
        except Exception as error:
            # JupyterLab shows nothing when a callback fails, so the widget must say so itself.
            self.reply.value = markup.warning(f"That could not be done. {type(error).__name__}: {error}")

    def _pose(self) -> None:
        self.task = self._own or generate_task(self.kind, self.level, self.seed)
        self.board, self.strokes, self.selected = SketchBoard(self.task), self.task.blank(), 0
        self.faults: list[Fault] | None = None
        self._replied: list[Fault] | None = None
        self._hinted = self._revealed = self._passed = False
        self._wrong: set[tuple[Stroke, ...]] = set()
        self.statement.value = self._heading()
        self._show()

    def _question(self) -> str:
        return f"{reasons.convention(self.task)} {reasons.stiffness(self.task)}".rstrip()

    def _heading(self) -> str:
        title = markup.paragraph(f"Sketch {reasons.subject(self.task)}", bold=True)
        return title + markup.paragraph(f"{self._question()} {_HOW}")

    def _receive(self, message: dict[str, Any]) -> None:
        try:
            self._safely(partial(self._point, message))
        finally:
            if "drag" in message:
                self.picture.send({"done": True})

    def _point(self, message: dict[str, Any]) -> None:
        handles = {f"{i}:{part}": (i, part) for i in range(len(self.strokes)) for part in range(3)}
        if (name := message.get("drag", message.get("click"))) not in handles:
            return
        index, part = handles[name]
        if "drag" in message and math.isfinite(message["x"] + message["y"]):
            height = self.board.height(index, message["x"], message["y"])
            self._put(index, strokes.drag_handle(self.task, self.strokes, index, part, height))
        else:
            self._select(index)

    def _select(self, index: int) -> None:
        self._put(index, self.strokes[index])

    def _roomy_side(self) -> int:
        """A new curve bulges to the positive side, unless the board ends there."""
        return 1 if self.strokes[self.selected].middle < STEPS - 1 else -1

    def _change(self, part: int, value: float) -> None:
        self._put(self.selected, strokes.with_ordinate(self.strokes[self.selected], part, value))

    def _match(self, part: int) -> None:
        if (value := strokes.neighbour(self.task, self.strokes, End(self.selected, part))) is not None:
            self._change(part, value)

    def _put(self, index: int, stroke: Stroke) -> None:
        if stroke != self.strokes[index]:
            self.strokes[index], self.faults = stroke, None
        self.selected = index
        self._show()

    def draw(self, piece: str, start: float, end: float, bulge: float = 0) -> DiagramSketch:
        """Set a piece, named as "A-B", in steps of the grid."""
        names = [each.name.replace("–", "-") for each in self.task.pieces]
        index = names.index(fields.reference(str(piece).replace("–", "-"), names, "piece", "draw"))
        typed = Stroke(*(fields.number(value, "draw", key) for key, value in zip(Stroke._fields, (start, end, bulge))))
        for where, ordinate in (("start", typed.start), ("end", typed.end), ("middle", typed.middle)):
            if abs(round(ordinate)) > STEPS:
                raise ModelError(
                    f"draw: the {where} of {piece} would be at {ordinate:g}, and the grid runs from -{STEPS} to "
                    f"{STEPS}. Only the shape counts, so scale the whole sketch down."
                )
        stroke = Stroke()
        for part, value in enumerate(typed):
            stroke = strokes.with_ordinate(stroke, part, value)
        self._put(index, stroke)
        return self

    def check(self) -> list[Fault]:
        """Mark the sketch, and return the rules that it breaks. A second wrong sketch brings the hint."""
        self.faults = self._replied = faults = mark(self.task, self.strokes)
        if faults and faults[0].places:
            self._wrong.add(tuple(self.strokes))
            self._hinted |= len(self._wrong) > 1
        self._passed |= not faults
        self._show()
        return faults

    def hint(self) -> None:
        """Say how to begin, and show the reactions."""
        self._hinted = True
        self._show()

    def reveal(self) -> None:
        """Lay the true diagram over the sketch, with its reasons, or take it away again."""
        self._revealed = not self._revealed
        self._show()

    def clear(self) -> None:
        """Rub the sketch out."""
        self.strokes, self.faults, self._replied = self.task.blank(), None, None
        self._show()

    def renew(self) -> None:
        """Pose another structure of the same level."""
        before = self.task.structure.to_dict(), self.task.pieces
        for _ in range(20):
            self.seed += 1
            task = generate_task(self.kind, self.level, self.seed)
            if (task.structure.to_dict(), task.pieces) != before:
                break
        self._pose()

    def advance(self) -> None:
        """Go up a level; from the last, pose another structure."""
        self._go_to(min(self.level + 1, len(LEVELS)))

    def _go_to(self, level: int) -> None:
        self.level = level
        self.renew()

    def _show(self) -> None:
        marked = self.faults if any(map(any, self.strokes)) else None
        state = {"hinted": self._hinted or self._revealed, "answer": self._revealed}
        self.picture.show(
            self.board.picture(self.strokes, selected=self.selected, faults=marked, numbered=_MOST_FAULTS, **state)
        )
        self.reply.value = f'<div role="status">{self._verdict()}{self._help()}</div>'
        self._quiet = True
        try:
            self._follow()
        finally:
            self._quiet = False

    def _follow(self) -> None:
        """Bring the controls in line with the sketch."""
        piece, stroke = self.task.pieces[self.selected], self.strokes[self.selected]
        options = tuple((f"Segment {each.name}", i) for i, each in enumerate(self.task.pieces))
        if self.piece.options != options:
            self.piece.options = options
        self.piece.value, self.levels.value = self.selected, self.level
        self.shape.value = "curved" if stroke.bulge else "straight"
        labels = (f"At {piece.names[0]}", f"At {piece.names[1]}", "Bulge")
        for slider, name, label, value in zip(self.sliders, self._names, labels, stroke):
            slider.value, slider.tooltip, name.value = value, label, markup.paragraph(label)
        for side, button in enumerate(self.matches):
            button.disabled = strokes.neighbour(self.task, self.strokes, End(self.selected, side)) is None
        self.buttons["Answer"].description = "Hide the answer" if self._revealed else "Answer"
        if not self._own:
            self.buttons["Next level"].layout.display = None if self._passed and self.level < len(LEVELS) else "none"

    def _verdict(self) -> str:
        """The last reply stays while the sketch is mended, but fades."""
        if self._replied is None or (self.faults is None and not self._replied):
            return ""
        if not self._replied:
            onward = "Try another." if self.level == len(LEVELS) else f"Next level: {LEVELS[self.level].lower()}."
            right = "✓ Right: every segment has the true shape. " + ("" if self._own else onward)
            remark = remark_on_proportion(self.task, self.strokes)
            return _note(markup.paragraph(right) + (markup.aside(remark) if remark else ""), "#009e73")
        if not self._replied[0].places:
            return _note(markup.paragraph(str(self._replied[0])), "#9aa4ae") if self.faults else ""
        lines = [
            f'<p style="margin:4px 0"><b>✗ {i}. {RULES[fault.rule]}.</b> {markup.text(fault.reason)}</p>'
            for i, fault in enumerate(self._replied[:_MOST_FAULTS], 1)
        ]
        if more := len(self._replied[_MOST_FAULTS:]):
            lines.append(
                markup.aside(f"Correct these first; {count_with_noun(more, 'more fault')} may then disappear.")
            )
        if self.faults is None:
            return _note(f'<div style="opacity:0.7">{"".join(lines)}</div>', "#9aa4ae")
        return _note("".join(lines), "#d55e00")

    def _help(self) -> str:
        if self._revealed:
            heading = markup.paragraph("The dashed line is the true diagram.", bold=True)
            return _note(heading + self._reasons(), "#9aa4ae")
        return markup.aside(f"Hint: {reasons.hint(self.task)}") if self._hinted and self.faults != [] else ""

    def _reasons(self) -> str:
        return "".join(map(markup.paragraph, reasons.explanation(self.task)))

    def still(self) -> dict[str, str]:
        blank = self.task.blank()
        answer = self.board.picture(blank, hinted=True, answer=True, handles=False)._repr_html_() + self._reasons()
        html = self._heading() + self.board.picture(blank)._repr_html_() + markup.folded_section("Answer", answer)
        html += how_to_start("draw on the picture and have your sketch marked")
        return {"text/plain": repr(self), "text/html": html}

    def __repr__(self) -> str:
        pieces = ", ".join(piece.name for piece in self.task.pieces)
        return plain(f"Sketch {reasons.subject(self.task)}, on {pieces}. {self._question()}")


def sketch(
    kind: str, subject: Structure | InfluenceLine | None = None, *, level: int = 1, seed: int = 0
) -> DiagramSketch:
    """Draw the "M" or "V" diagram, or an "influence" line, and have its shape marked.

    `subject` is your own loaded structure or influence line. With none, structures are generated from `seed`,
    beginning at `level`, from 1 to 6.
    """
    return DiagramSketch(kind, subject, level, seed)
