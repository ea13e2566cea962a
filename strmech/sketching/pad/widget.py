"""The sketchpad as a widget: events in, pictures and controls out."""

from __future__ import annotations

import base64
import math
import os
import warnings
from collections.abc import Callable, Mapping
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Any

import anywidget
import traitlets

from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, plain
from strmech.kit.drawing import markup
from strmech.kit.drawing.scene import Scene, row
from strmech.kit.drawing.svg import dark_rules, to_svg
from strmech.kit.explorers.base import WidgetWithStill, how_to_start
from strmech.sketching.pad import layers
from strmech.sketching.pad.answers import SHOWS, Answer, AnswerRequest, answer, under_case
from strmech.sketching.pad.commands import Commands
from strmech.sketching.pad.controls import controls
from strmech.sketching.pad.document import Document
from strmech.sketching.pad.drafts import caller
from strmech.sketching.pad.editor import Editor
from strmech.sketching.pad.plan import Model
from strmech.sketching.pad.tools import TOOLS, icon

if TYPE_CHECKING:
    from strmech.homework.widget import Homework


_RESULTS_HIDDEN = "The results are hidden while you check your answers."


def _source(name: str) -> str:
    return files("strmech.sketching.pad").joinpath(name).read_text(encoding="utf-8")


def _cause(error: Exception) -> str:
    return str(error) if isinstance(error, ModelError) else f"That did not work ({type(error).__name__}: {error})."


class PadView(anywidget.AnyWidget):
    """What the browser shows. The pictures and the solution are markup in which all of a user's text is escaped."""

    _esm = _source("pad.js")
    _css = _source("pad.css") + dark_rules('[data-jp-theme-light="false"] .strmech-pad')
    paper = traitlets.Unicode().tag(sync=True)
    drawing = traitlets.Unicode().tag(sync=True)
    marks = traitlets.Unicode().tag(sync=True)
    answer = traitlets.Unicode().tag(sync=True)
    solution = traitlets.Unicode().tag(sync=True)
    icons = traitlets.Dict().tag(sync=True)
    controls = traitlets.Dict().tag(sync=True)
    mapping = traitlets.Unicode().tag(sync=True)


class Sketchpad(WidgetWithStill):
    """A structure to draw on. Make one with `sketchpad`."""

    def __init__(self, editor: Editor) -> None:
        self.editor, self.commands = editor, Commands(editor)
        self.surface = PadView(icons={f"tool:{name}": icon(name) for name in TOOLS})
        self.answer = Answer("", "")
        self.error: Exception | None = None
        """What went wrong in the last event, if it was no fault of the drawing; the pad says so too."""
        self._pane = 400 + 330j
        self._shown: dict[str, Any] = {}
        self.homework: Homework | None = None
        """The problem under the pad, while the student's answers are being checked."""
        super().__init__([self.surface])
        self._show()
        self.surface.on_msg(lambda _, message, __: self.receive(message))

    @property
    def structure(self) -> Structure:
        """The structure as it is now drawn."""
        return self.editor.document.plan.require_structure()

    @property
    def model(self) -> Model:
        """A copy of the drawing, finished or not, as a dict with the keys of a model file."""
        return self.editor.document.plan.copy()

    def save(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Write a model file. One that was typed or edited by hand is replaced only with `overwrite=True`."""
        if not isinstance(path, str | os.PathLike):
            raise ModelError(f'save needs the name of a file, such as "frame.toml", not {fields.quote(path)}.')
        overwrite = arguments.flag(overwrite, "save", "overwrite")
        self.editor.document.save(Path(path), overwrite=overwrite)
        self._show()

    def receive(self, message: Mapping[str, Any]) -> None:
        """Act on one event from the browser, and tell it that the next may come."""
        self.error = None
        try:
            for part in (lambda: self._act(message), self._show):
                try:
                    part()
                except Exception as error:
                    # JupyterLab shows nothing when a callback fails, so the pad must say so itself.
                    self.error = None if isinstance(error, ModelError) else error
                    self.editor.cancel()
                    self.editor.notice = _cause(error)
                    self.surface.controls = controls(self.commands, self.answer)
        finally:
            self.surface.send({"done": message.get("id")})

    def _act(self, message: Mapping[str, Any]) -> None:
        editor, kind = self.editor, message["type"]
        if min(sizes := message.get("sizes", [0])) > 40:
            editor.resize(complex(*sizes[:2]))
            self._pane = complex(*sizes[2:])
        pixel = complex(message.get("x", 0), message.get("y", 0))
        if not math.isfinite(abs(pixel)):
            return
        if kind == "down":
            self.commands.refused = None
            editor.down(pixel, pan=message.get("pan", False))
        elif kind == "move":
            editor.move(pixel)
        elif kind == "up":
            editor.up(pixel)
        elif kind == "leave":
            editor.pointer = None
        elif kind == "cancel":
            editor.cancel()
        elif kind == "wheel" and editor.press is None:
            editor.look(editor.view.zoomed(2 ** -min(max(message["by"] / 400, -1), 1), pixel))
        elif kind == "key":
            self.commands.key(message["key"])
        elif kind == "command" and message.get("owner") in (None, str(editor.selection)):
            self.commands.run(message["command"], message.get("text", ""))

    def _renew(self, name: str, state: Any, draw: Callable[[], Scene | None]) -> None:
        """Redraw one picture, if what it depends on has changed."""
        if self._shown.get(name) != state:
            scene = draw()
            self._shown[name] = state
            setattr(self.surface, name, to_svg(scene, inline=True) if scene else "")

    def _solve(self) -> Scene | None:
        editor = self.editor
        try:
            if self.commands.is_checking:
                self.answer = Answer("", self._pose_homework())
                return None
            self.answer = answer(editor.plan, editor.question, self._pane, hurried=editor.preview is not None)
        except Exception as error:
            self.error, self.answer = error, Answer("", _cause(error))
        return self.answer.scene

    def _pose_homework(self) -> str:
        """Make a problem of the drawing, and return the words that stand in place of the results."""
        from strmech.homework.widget import homework

        editor = self.editor
        self.homework = None
        if editor.preview is not None:
            return _RESULTS_HIDDEN
        try:
            self.homework = homework(under_case(editor.plan.require_structure(), editor.question))
        except ModelError as error:
            return f"There is nothing to check yet: {str(error).removeprefix('homework: ')}"
        return f"{_RESULTS_HIDDEN} Type your answers in the boxes under the pad."

    def _answer_state(self, hurried: bool) -> tuple[Any, ...]:
        """All that the answer pane depends on."""
        editor = self.editor
        if self.commands.is_checking:
            return editor.plan, editor.question.case, editor.preview is None
        return editor.plan, editor.question, self._pane, hurried

    def _show(self) -> None:
        editor, commands, plan, view = self.editor, self.commands, self.editor.plan, self.editor.view
        if plan.large and self._shown.get("plan") is not plan:
            editor.question = editor.question._replace(show=None)
        self._shown["plan"] = plan
        if commands.solved != (editor.document.plan, editor.question.case):
            commands.solution = ""
        hurried = bool(plan.unknowns and editor.preview)
        with self.surface.hold_sync():
            self._renew("paper", view, lambda: layers.paper(view))
            self._renew("drawing", (plan, view, editor.sizes), lambda: layers.drawing_layer(editor))
            self._renew("answer", self._answer_state(hurried), self._solve)
            if not commands.is_checking:
                self.homework = None
            self.children = [self.surface, self.homework] if self.homework else [self.surface]
            self.surface.marks = to_svg(layers.marks(editor), inline=True)
            self.surface.controls = controls(commands, self.answer)
            self.surface.solution = commands.solution
            self.surface.mapping = f"{view.pixel(0j).real} {view.pixel(0j).imag} {view.scale}"

    def still(self) -> dict[str, str]:
        from strmech.kit.drawing.figure import to_bytes

        editor = self.editor
        paper, drawing = layers.paper(editor.view), layers.drawing_layer(editor)
        scene = Scene(paper.shapes + drawing.shapes, paper.box, drawing.description)
        scene = row(scene, self.answer.scene, flush=True) if self.answer.scene else scene
        words = markup.paragraph(f"{self.answer.verdict} {self.answer.words}".strip())
        return {
            "text/plain": repr(self),
            "text/html": scene._repr_html_() + words + how_to_start("draw"),
            "image/png": base64.b64encode(to_bytes(scene, "png")).decode(),
        }

    def __repr__(self) -> str:
        model = self.editor.plan.model
        parts = ", ".join(count_with_noun(len(model[f"{noun}s"]), noun) for noun in ("member", "support", "load"))
        return plain(" ".join(filter(None, (f"Sketchpad: {parts}.", self.answer.verdict, self.answer.words))))


def sketchpad(
    model: Structure | str | os.PathLike[str] | Mapping[str, Any] | None = None,
    *,
    show: str = "M",
    grid: float | None = None,
    name: str | None = None,
    draft: bool = True,
) -> Sketchpad:
    """A pad to draw a structure on, empty or opened on a structure, a model file or a dict.

    `show` is the first answer: "M", "V", "N", "reactions", "deflection", "influence" or "mode". `grid` is the step
    to snap to. Every change is kept in a draft, which the same call restores. The draft belongs to the notebook's
    cell, or to `name` if one is given; `draft=False` keeps none.
    """
    question = AnswerRequest(fields.choice(show, SHOWS, "sketchpad", "show"))
    step = None if grid is None else float(fields.positive(grid, "sketchpad", "grid"))
    name = None if name is None else fields.name(name, "sketchpad")
    draft = arguments.flag(draft, "sketchpad", "draft")
    if name is not None and not draft:
        warnings.warn(
            "sketchpad: name is the name of the draft, and draft=False keeps none. Leave out one of them.", stacklevel=2
        )
    return Sketchpad(Editor(Document(model, name, caller() if draft else None), question, step))
