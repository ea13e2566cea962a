"""The explorer: controls, a function of their values, and the scene that it returns."""

import base64
import math
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

import ipywidgets as widgets
from IPython.core.getipython import get_ipython

from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.model import arguments, fields
from strmech.core.text import plain
from strmech.kit.drawing import markup
from strmech.kit.drawing.scene import FILE_KINDS, Scene, file_content, union
from strmech.kit.drawing.shapes import Box, Handle
from strmech.kit.explorers.stage import Caption, Stage

_CONTROL_WIDTH = "390px"

_SLIDER_DECIMALS = 10
"""A slider's step and value are rounded to this many decimals, so that three steps of 0.1 make 0.3."""


class View(NamedTuple):
    """A picture, and a sentence or two on what it shows."""

    scene: Scene
    caption: str


def slider(label: str, low: float, high: float, step: float, value: float) -> widgets.FloatSlider:
    """A slider from `low` to `high`, which shows its value to as many decimals as its step has."""
    _, _, step_decimals = f"{step:.{_SLIDER_DECIMALS}f}".partition(".")
    decimal_count = len(step_decimals.rstrip("0"))
    return widgets.FloatSlider(
        value,
        min=low,
        max=high,
        step=step,
        description=label,
        readout_format=f".{decimal_count}f",
        layout={"width": _CONTROL_WIDTH},
    )


def choice(label: str, options: Iterable[str], value: str | None = None) -> widgets.Dropdown:
    """A drop-down list, which starts at `value` or else at its first option."""
    options = list(options)
    selected = value or options[0]
    return widgets.Dropdown(options=options, value=selected, description=label, layout={"width": _CONTROL_WIDTH})


def switch(label: str, value: bool) -> widgets.Checkbox:
    """A tick box."""
    return widgets.Checkbox(value, description=label, indent=False, layout={"width": "auto", "margin": "0 18px 0 2px"})


def _nearest_step(control: widgets.FloatSlider, value: float) -> float:
    """The slider's step that is nearest to the value. Its top can be reached even if that falls between two steps."""
    if value >= control.max:
        return control.max
    step_count = round((value - control.min) / control.step)
    return round(control.min + step_count * control.step, _SLIDER_DECIMALS)


def _is_run_by_hand() -> bool:
    """Whether the running cell was sent by an editor, which names it, and not by a program that runs a notebook."""
    kernel = getattr(get_ipython(), "kernel", None)
    if kernel is None or not hasattr(kernel, "get_parent"):
        return False
    request = kernel.get_parent()
    return "cellId" in request.get("metadata", {})


def how_to_start(purpose: str) -> str:
    """The remark under a still picture. Running its cell alone would fail, as that needs the cells above it."""
    return markup.aside(f"To {purpose}, choose Run ▸ Run All Cells.")


class WidgetWithStill(widgets.VBox):
    """A widget whose output also holds a still version, which a notebook shows when no kernel is behind it."""

    def still(self) -> dict[str, str]:
        """The output without the widget, by media type."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        output = super()._repr_mimebundle_(**options) | self.still()
        metadata = {"strmech": {"still": True}}
        return output, metadata


class Explorer(WidgetWithStill):
    """Controls above a picture and its caption, which are redrawn whenever a control moves.

    Subclasses pass their controls to `__init__` and write `view`; `drag` and `click` serve the handles.
    """

    _slider_follows: ClassVar[Mapping[str, str]] = {}
    """The sliders that follow the "y" of their handle, or its "angle" about the origin in degrees, and not its x."""

    def __init__(self, **controls: widgets.ValueWidget) -> None:
        self.controls = controls
        self.picture = Stage()
        self.caption = Caption()
        self.error: Exception | None = None
        """What went wrong in the last redraw, if anything; the caption shows it too."""
        self._redraw_is_paused = False
        self._lecture_point = ""
        self._extent: Box | None = None
        """The box that holds every scene shown so far."""

        panel = widgets.HBox(list(controls.values()), layout={"flex_flow": "row wrap"})
        panel.add_class("strmech-controls")
        super().__init__([panel, self.picture], _dom_classes=("strmech", "strmech-boxed", "strmech-explorer"))
        self.current = self.view(**self.values)
        self._show_current()

        for name, control in controls.items():
            control.observe(lambda _, name=name: self._control_changed(name), "value")
        self.picture.on_msg(lambda _widget, message, _buffers: self._receive(message))

    def view(self, *args: Any, **values: Any) -> View:
        """The picture for these values of the controls."""
        raise NotImplementedError

    def drag(self, handle: str, x: float, y: float) -> Mapping[str, Any]:
        """New values for a handle dragged to (x, y) of the model. By default, the slider of its name follows x."""
        if not isinstance(self.controls.get(handle), widgets.FloatSlider):
            return {}
        coordinates = {"x": x, "y": y, "angle": math.degrees(math.atan2(y, x))}
        return {handle: coordinates[self._slider_follows.get(handle, "x")]}

    def click(self, handle: str) -> Mapping[str, Any]:
        """New values for a handle that is pressed. By default, the switch of its name is flipped."""
        if isinstance(self.controls.get(handle), widgets.Checkbox):
            return {handle: not self.values[handle]}
        return {}

    def follow(self, changed: str) -> None:
        """Bring other controls in line after this one has changed."""

    @property
    def values(self) -> dict[str, Any]:
        """The value of each control, by its name."""
        return {name: control.value for name, control in self.controls.items()}

    def set(self, **values: Any) -> "Explorer":
        """Move controls, and redraw once. A slider goes to its nearest step, and stops at its ends."""
        values_before = self.values
        try:
            with self._without_redrawing():
                for name, value in values.items():
                    self._move_control(name, value)
        finally:
            # If one value is refused, the picture must still agree with the controls that have moved.
            if not self._redraw_is_paused and self.values != values_before:
                self._redraw()
        return self

    def _move_control(self, name: str, value: Any) -> None:
        explorer_name = type(self).__name__
        control = self.controls[fields.reference(name, self.controls, "control", explorer_name)]
        if isinstance(control, widgets.FloatSlider):
            control.value = _nearest_step(control, fields.number(value, explorer_name, name))
        elif isinstance(control, widgets.Dropdown):
            control.value = fields.reference(value, control.options, "option", f"{explorer_name}, {name}")
        elif isinstance(control, widgets.Checkbox):
            control.value = arguments.flag(value, explorer_name, name)
        else:
            control.value = value

    @contextmanager
    def _without_redrawing(self) -> Iterator[None]:
        """Let several controls move with no redraw after each. Pauses can nest, since `follow` may call `set`."""
        was_paused = self._redraw_is_paused
        self._redraw_is_paused = True
        try:
            yield
        finally:
            self._redraw_is_paused = was_paused

    def lecture(self, question: str, point: str | None = None) -> "Explorer":
        """Put a question to a class, with the answer hidden. The point to make appears with the answer."""
        arguments.instance(question, str, "lecture", "the question as text in quotes")
        if point is not None:
            arguments.instance(point, str, "lecture", "the point as text in quotes")
        self._lecture_point = point or ""
        with self.picture.hold_sync():
            self.picture.question = markup.text(question)
            return self.hide()

    def hide(self) -> "Explorer":
        """Show the question's data alone. The controls go on working."""
        self._show_current(hidden=True)
        return self

    def reveal(self) -> "Explorer":
        """Show the answer again."""
        self._show_current(hidden=False)
        return self

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the picture as it stands, hidden or revealed, to a .svg, .png or .pdf file."""
        self._scene_without_handles().save(path)

    def _scene_without_handles(self) -> Scene:
        scene = self.current.scene
        if self.picture.hidden:
            scene = scene.question()
        shapes = tuple(shape for shape in scene.shapes if not isinstance(shape, Handle))
        return replace(scene, shapes=shapes)

    def _download(self, kind: str) -> None:
        """Send the picture to the browser as a file of this kind."""
        stem = type(self).__name__
        if self.picture.hidden:
            stem += "-question"
        try:
            content = file_content(self._scene_without_handles(), kind)
            self.picture.send({"file": f"{stem}.{kind}"}, [content])
        except Exception as error:
            self.picture.send({"failed": f"The picture could not be saved. {type(error).__name__}: {error}"})

    def _control_changed(self, name: str) -> None:
        with self._without_redrawing():
            self.follow(name)
        if not self._redraw_is_paused:
            self._redraw()

    def _receive(self, message: dict[str, Any]) -> None:
        """Act on a message from the browser: a click on a handle, a button of the toolbar, or a drag to (x, y)."""
        try:
            if "click" in message:
                self.set(**self.click(message["click"]))
            elif "hide" in message:
                self._show_current(hidden=bool(message["hide"]))
            elif "save" in message:
                self._download(fields.choice(message["save"], FILE_KINDS, "save", "the kind of file"))
            elif math.isfinite(message["x"] + message["y"]):
                self.set(**self.drag(message["drag"], message["x"], message["y"]))
        finally:
            # The browser holds back the next position of a drag until this one is answered.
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
        self._show_current()

    def _show_current(self, hidden: bool | None = None) -> None:
        """Send the current view to the browser. The answer stays hidden or revealed, unless `hidden` says which."""
        if hidden is None:
            hidden = self.picture.hidden
        scene = self.current.scene
        # The frame only grows, so the picture does not jump under the pointer.
        self._extent = union([scene.box, self._extent or scene.box])

        if hidden:
            scene = scene.question()
            # A caption would give the answer away, but an error must still be seen.
            words = markup.paragraph(self.current.caption) if self.error else ""
        else:
            words = self._answer_words()

        # The picture and the words go in one message, so that they never disagree on the screen.
        with self.picture.hold_sync():
            self.picture.show(replace(scene, box=self._extent))
            self.picture.hidden = hidden
            self.picture.words = words
        self.caption.value = f'<div aria-live="polite" style="min-height:3.2em">{words}</div>'

    def _answer_words(self) -> str:
        """The caption as HTML, after the lecturer's point if there is one."""
        caption = markup.paragraph(self.current.caption)
        if self._lecture_point:
            return markup.paragraph(self._lecture_point, bold=True) + caption
        return caption

    def still(self) -> dict[str, str]:
        """The picture and the caption as they stand. A hidden answer is folded away under the question."""
        scene = self.current.scene
        html = scene._repr_html_() + self._answer_words()
        if self.picture.hidden:
            scene = scene.question()
            html = scene._repr_html_() + markup.folded_section("The answer", html)
        if self.picture.question:
            html = f'<p style="font-size:20px;margin:4px 0"><b>{self.picture.question}</b></p>{html}'
        html += how_to_start("move the controls")

        output = {"text/plain": repr(self), "text/html": html}
        if not _is_run_by_hand():
            # For viewers that show no SVG. It is slow to draw, so nobody at a keyboard waits for it.
            from strmech.kit.drawing.figure import to_bytes

            output["image/png"] = base64.b64encode(to_bytes(scene, "png")).decode()
        return output

    def __repr__(self) -> str:
        return f"{type(self).__name__}: {plain(self.current.caption)}"
