"""The explorer: controls, a function of their values, and the scene that it returns."""

import base64
import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import ipywidgets as widgets
from IPython.core.getipython import get_ipython

from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.model import fields
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.drawing.scene import FILE_KINDS, Scene, file_content, union
from strmech.kit.drawing.shapes import Box, Handle
from strmech.kit.explorers.stage import Caption, Stage


class View(NamedTuple):
    """A picture, and a sentence or two on what it shows."""

    scene: Scene
    caption: str


def slider(label: str, low: float, high: float, step: float, value: float) -> widgets.FloatSlider:
    decimals = len(f"{step:.10f}".rstrip("0").partition(".")[2])
    look = {"description": label, "readout_format": f".{decimals}f", "layout": {"width": "390px"}}
    return widgets.FloatSlider(value, min=low, max=high, step=step, **look)


def choice(label: str, options: Iterable[str], value: str | None = None) -> widgets.Dropdown:
    options = list(options)
    return widgets.Dropdown(options=options, value=value or options[0], description=label, layout={"width": "390px"})


def switch(label: str, value: bool) -> widgets.Checkbox:
    return widgets.Checkbox(value, description=label, indent=False, layout={"width": "auto", "margin": "0 18px 0 2px"})


def _run_by_hand() -> bool:
    """Whether the running cell was sent by an editor, which names it, and not by a program that runs a notebook."""
    kernel = getattr(get_ipython(), "kernel", None)
    request: dict[str, Any] = getattr(kernel, "get_parent", dict)()
    return "cellId" in request.get("metadata", {})


class Saved(widgets.VBox):
    """A widget whose output also holds a still version, which a notebook shows when no kernel is behind it."""

    def still(self) -> dict[str, str]:
        """The output without the widget, by media type."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return super()._repr_mimebundle_(**options) | self.still(), {"strmech": {"still": True}}


class Explorer(Saved):
    """Subclasses pass their controls to `__init__` and write `view`; `drag` and `click` serve the handles."""

    def __init__(self, **controls: widgets.ValueWidget) -> None:
        self.controls = controls
        self.picture, self.caption = Stage(), Caption()
        self.error: Exception | None = None
        """What went wrong in the last redraw, if anything; the caption shows it too."""
        self._paused = False
        self._lecture_point = ""
        self._extent: Box | None = None
        panel = widgets.HBox(list(controls.values()), layout={"flex_flow": "row wrap"})
        panel.add_class("strmech-controls")
        super().__init__([panel, self.picture], _dom_classes=("strmech", "strmech-boxed", "strmech-explorer"))
        self.current = self.view(**self.values)
        self._show()
        for name, control in controls.items():
            control.observe(lambda _, name=name: self._changed(name), "value")
        self.picture.on_msg(lambda _, message, __: self._receive(message))

    def view(self, *args: Any, **values: Any) -> View:
        """The picture for these values of the controls."""
        raise NotImplementedError

    def drag(self, handle: str, x: float, y: float) -> Mapping[str, Any]:
        """New values for a handle dragged to (x, y) of the model. By default, the slider of its name follows x."""
        return {handle: x} if isinstance(self.controls.get(handle), widgets.FloatSlider) else {}

    def click(self, handle: str) -> Mapping[str, Any]:
        """New values for a handle that is pressed. By default, the switch of its name is flipped."""
        return {handle: not self.values[handle]} if isinstance(self.controls.get(handle), widgets.Checkbox) else {}

    def follow(self, changed: str) -> None:
        """Bring other controls in line after this one has changed."""

    @property
    def values(self) -> dict[str, Any]:
        return {name: control.value for name, control in self.controls.items()}

    def set(self, **values: Any) -> "Explorer":
        """Move controls, and redraw once. A slider goes to its nearest step."""
        paused, self._paused, before = self._paused, True, self.values
        try:
            for name, value in values.items():
                control = self.controls[fields.reference(name, self.controls, "control", type(self).__name__)]
                if isinstance(control, widgets.FloatSlider):
                    value = fields.number(value, type(self).__name__, name)
                    steps = round((min(value, control.max) - control.min) / control.step)
                    value = control.max if value >= control.max else round(control.min + steps * control.step, 10)
                elif isinstance(control, widgets.Dropdown):
                    value = fields.reference(value, control.options, "option", f"{type(self).__name__}, {name}")
                control.value = value
        finally:
            self._paused = paused
        if not paused and self.values != before:
            self._redraw()
        return self

    def lecture(self, question: str, point: str | None = None) -> "Explorer":
        """Put a question to a class, with the answer hidden. The point to make appears with the answer."""
        for name, words in (("question", question), ("point", "" if point is None else point)):
            if not isinstance(words, str):
                raise ModelError(f"lecture: the {name} must be text in quotes, not {fields.quote(words)}.")
        self._lecture_point = point or ""
        with self.picture.hold_sync():
            self.picture.question = markup.text(question)
            return self.hide()

    def hide(self) -> "Explorer":
        """Show the question's data alone. The controls go on working."""
        self._show(hidden=True)
        return self

    def reveal(self) -> "Explorer":
        self._show(hidden=False)
        return self

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the picture as it stands, hidden or revealed, to a .svg, .png or .pdf file."""
        self._for_print().save(path)

    def _for_print(self) -> Scene:
        scene = self.current.scene.question() if self.picture.hidden else self.current.scene
        return replace(scene, shapes=tuple(shape for shape in scene.shapes if not isinstance(shape, Handle)))

    def _download(self, kind: str) -> None:
        name = f"{type(self).__name__}{'-question' * self.picture.hidden}.{kind}"
        try:
            self.picture.send({"file": name}, [file_content(self._for_print(), kind)])
        except Exception as error:
            self.picture.send({"failed": f"The picture could not be saved. {type(error).__name__}: {error}"})

    def _changed(self, name: str) -> None:
        paused, self._paused = self._paused, True
        try:
            self.follow(name)
        finally:
            self._paused = paused
        if not paused:
            self._redraw()

    def _receive(self, message: dict[str, Any]) -> None:
        try:
            if "click" in message:
                self.set(**self.click(message["click"]))
            elif "hide" in message:
                self._show(hidden=bool(message["hide"]))
            elif "save" in message:
                self._download(fields.choice(message["save"], FILE_KINDS, "save", "the kind of file"))
            elif math.isfinite(message["x"] + message["y"]):
                self.set(**self.drag(message["drag"], message["x"], message["y"]))
        finally:
            if "drag" in message:
                self.picture.send({"done": True})

    def _redraw(self) -> None:
        self.error = None
        try:
            self.current = self.view(**self.values)
        except Exception as error:
            # JupyterLab shows nothing when a callback fails, so the explorer must say so itself.
            if isinstance(error, UnstableStructure) and error.kinematics:
                self.current = View(error.kinematics.picture(), str(error))
            else:
                self.error = error
                cause = str(error) if isinstance(error, ModelError) else f"{type(error).__name__}: {error}"
                self.current = View(self.current.scene, f"This setting could not be drawn. {cause}")
        self._show()

    def _show(self, hidden: bool | None = None) -> None:
        """Picture and words go in one message. The frame only grows, so the picture does not jump under the pointer."""
        hidden = self.picture.hidden if hidden is None else hidden
        scene, words = self.current.scene, markup.paragraph(self.current.caption)
        self._extent = union([scene.box, self._extent or scene.box])
        if hidden:
            scene, words = scene.question(), words if self.error else ""
        elif self._lecture_point:
            words = markup.paragraph(self._lecture_point, bold=True) + words
        with self.picture.hold_sync():
            self.picture.show(replace(scene, box=self._extent))
            self.picture.hidden, self.picture.words = hidden, words
        self.caption.value = f'<div aria-live="polite" style="min-height:3.2em">{words}</div>'

    def still(self) -> dict[str, str]:
        scene, caption = self.current
        point = markup.paragraph(self._lecture_point, bold=True) if self._lecture_point else ""
        html = scene._repr_html_() + point + markup.paragraph(caption)
        if self.picture.hidden:
            scene = scene.question()
            html = scene._repr_html_() + markup.folded_section("The answer", html)
        if self.picture.question:
            html = f'<p style="font-size:20px;margin:4px 0"><b>{self.picture.question}</b></p>{html}'
        still = {"text/plain": repr(self), "text/html": html + markup.aside("Run this cell to move the controls.")}
        if not _run_by_hand():
            # For viewers that show no SVG. It is slow to draw, so nobody at a keyboard waits for it.
            from strmech.kit.drawing.figure import to_bytes

            still["image/png"] = base64.b64encode(to_bytes(scene, "png")).decode()
        return still

    def __repr__(self) -> str:
        return f"{type(self).__name__}: {plain(self.current.caption)}"
