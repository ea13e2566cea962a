"""A picture as a list of shapes, and pictures set side by side."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.text import plain
from strmech.kit.drawing.shapes import (
    ANSWER,
    GIVEN,
    Box,
    Guise,
    Handle,
    Label,
    Line,
    Shape,
)
from strmech.kit.drawing.svg import to_image_tag, to_svg

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FILE_KINDS = ("svg", "png", "pdf")
ANSWER_COLORS = frozenset({"reaction", "M", "V", "N", "accent"})


def _guise(shape: Shape) -> Guise:
    if shape.guise or isinstance(shape, Handle):
        return shape.guise or GIVEN
    if isinstance(shape, Label):
        return ANSWER if shape.color in ANSWER_COLORS else GIVEN
    return ANSWER if shape.frames or {shape.color, shape.fill} & ANSWER_COLORS else GIVEN


def _disguised(shape: Shape, guise: Guise) -> Shape:
    if isinstance(shape, Handle):
        return shape._replace(at=shape.at + guise.shift, guise=None)
    if isinstance(shape, Line) and guise.width:
        shape = shape._replace(width=guise.width, dash=False)
    if not isinstance(shape, Label):
        shape = shape._replace(frames=())
    shape = shape._replace(color=guise.color, guise=GIVEN) if guise.color else shape._replace(guise=GIVEN)
    return shape.shifted(guise.shift) if guise.shift else shape


@dataclass(frozen=True, repr=False)
class Scene:
    """A finished picture. `box` is (left, top, right, bottom), and `description` stands in for it as text."""

    shapes: tuple[Shape, ...]
    box: Box
    description: str = ""

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]

    def shifted(self, by: complex) -> Scene:
        left, top, right, bottom = self.box
        box = (left + by.real, top + by.imag, right + by.real, bottom + by.imag)
        return replace(self, shapes=tuple(shape.shifted(by) for shape in self.shapes), box=box)

    def question(self) -> Scene:
        """The picture without its answer, in the same frame."""
        shapes = (_disguised(shape, guise) for shape in self.shapes if (guise := _guise(shape)).shown)
        return Scene(tuple(shapes), self.box, "The question, with its answer hidden")

    def as_answer(self) -> Scene:
        """The same picture, of which `question` keeps nothing but the handles."""
        return self._all(ANSWER)

    def as_given(self) -> Scene:
        """The same picture, of which `question` keeps everything."""
        return self._all(GIVEN)

    def _all(self, guise: Guise) -> Scene:
        shapes = (shape if isinstance(shape, Handle) else shape._replace(guise=guise) for shape in self.shapes)
        return replace(self, shapes=tuple(shapes))

    def svg(self) -> str:
        """A self-contained SVG image that follows the reader's light or dark theme."""
        return to_svg(self)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw with matplotlib, on `ax` or on a new figure."""
        from strmech.kit.drawing.figure import draw

        return draw(self, ax)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the picture as .png, .svg or .pdf."""
        path = Path(path)
        kind = path.suffix.lower().lstrip(".")
        if kind not in FILE_KINDS:
            raise ModelError(f"{path}: a picture's name must end in .png, .svg or .pdf.")
        content = file_content(self, kind)
        try:
            path.write_bytes(content)
        except OSError as error:
            raise ModelError(f"{path} cannot be written: {error.strerror}. Choose another name or folder.") from None

    def _repr_html_(self) -> str:
        return to_image_tag(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def __repr__(self) -> str:
        return f"<Picture: {plain(self.description)}>"


def file_content(scene: Scene, kind: str) -> bytes:
    """The picture as a file of one of the `FILE_KINDS`."""
    if kind == "svg":
        return scene.svg().encode()
    from strmech.kit.drawing.figure import to_bytes

    return to_bytes(scene, kind, zoom=2)


def union(boxes: Iterable[Box]) -> Box:
    left, top, right, bottom = zip(*boxes)
    return min(left), min(top), max(right), max(bottom)


def _together(scenes: Sequence[Scene]) -> Scene:
    shapes = tuple(shape for scene in scenes for shape in scene.shapes)
    description = "; ".join(scene.description for scene in scenes if scene.description)
    return Scene(shapes, union(scene.box for scene in scenes), description)


def column(*scenes: Scene, gap: float = 0, flush: bool = False) -> Scene:
    """The scenes one under another, with their x coordinates in line, or with `flush` their left edges."""
    placed = [scenes[0]]
    for scene in scenes[1:]:
        across = placed[0].box[0] - scene.box[0] if flush else 0
        placed.append(scene.shifted(complex(across, placed[-1].box[3] + gap - scene.box[1])))
    return _together(placed)


def row(*scenes: Scene, gap: float = 12, flush: bool = False) -> Scene:
    """The scenes side by side, with their y coordinates in line, or with `flush` their top edges."""
    placed = [scenes[0]]
    for scene in scenes[1:]:
        down = placed[0].box[1] - scene.box[1] if flush else 0
        placed.append(scene.shifted(complex(placed[-1].box[2] + gap - scene.box[0], down)))
    return _together(placed)


def grid(scenes: Sequence[Scene], *, width: float = 900) -> Scene:
    """Views of one structure, as many to a row as fit, with their coordinates in line both ways."""
    for across in (2, 1) if len(scenes) in (2, 4) else (3, 2, 1):
        sides = [union(scene.box for scene in scenes[i::across]) for i in range(min(across, len(scenes)))]
        if sum(right - left for left, _, right, _ in sides) <= width:
            break
    even = [
        replace(scene, box=(sides[i % across][0], scene.box[1], sides[i % across][2], scene.box[3]))
        for i, scene in enumerate(scenes)
    ]
    return column(*(row(*even[i : i + across], gap=14) for i in range(0, len(even), across)), gap=4)
