"""A picture as a list of shapes, and pictures set side by side. All lengths are in pixels, with y downward."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.text import plain
from strmech.kit.drawing.shapes import ANSWER, GIVEN, Box, Guise, Handle, Label, Line, Shape
from strmech.kit.drawing.svg import to_image_tag, to_svg

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FILE_KINDS = ("svg", "png", "pdf")

ANSWER_COLORS = frozenset({"reaction", "M", "V", "N", "accent"})
"""A shape in one of these colours belongs to the answer, unless its guise says otherwise."""


@dataclass(frozen=True, repr=False)
class Scene:
    """A finished picture. `box` is (left, top, right, bottom), and `description` stands in for it as text."""

    shapes: tuple[Shape, ...]
    box: Box
    description: str = ""

    @property
    def width(self) -> float:
        """The width in pixels."""
        left, _, right, _ = self.box
        return right - left

    @property
    def height(self) -> float:
        """The height in pixels."""
        _, top, _, bottom = self.box
        return bottom - top

    def shifted(self, by: complex) -> Scene:
        """A copy, moved `by.real` pixels to the right and `by.imag` pixels down."""
        left, top, right, bottom = self.box
        box = (left + by.real, top + by.imag, right + by.real, bottom + by.imag)
        return replace(self, shapes=tuple(shape.shifted(by) for shape in self.shapes), box=box)

    def question(self) -> Scene:
        """The picture without its answer, in the same frame."""
        shapes = []
        for shape in self.shapes:
            guise = _guise_of(shape)
            if guise.shown:
                shapes.append(_as_in_question(shape, guise))
        return Scene(tuple(shapes), self.box, "The question, with its answer hidden")

    def as_answer(self) -> Scene:
        """The same picture, of which `question` keeps nothing but the handles."""
        return self._with_guise(ANSWER)

    def as_given(self) -> Scene:
        """The same picture, of which `question` keeps everything."""
        return self._with_guise(GIVEN)

    def _with_guise(self, guise: Guise) -> Scene:
        shapes = (shape if isinstance(shape, Handle) else shape._replace(guise=guise) for shape in self.shapes)
        return replace(self, shapes=tuple(shapes))

    def svg(self) -> str:
        """A self-contained SVG image that follows the reader's light or dark theme."""
        return to_svg(self)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw with matplotlib, on `ax` or on a new figure."""
        # Matplotlib is slow to import, and a notebook does not need it.
        from strmech.kit.drawing.figure import draw

        return draw(self, ax)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the picture as .png, .svg or .pdf."""
        if not isinstance(path, str | os.PathLike):
            raise ModelError(f'save needs the name of a file, such as "beam.png", not {fields.quote(path)}.')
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


def _guise_of(shape: Shape) -> Guise:
    """The shape's own guise, or else the one that follows from its kind and colour."""
    if shape.guise is not None:
        return shape.guise
    if isinstance(shape, Handle):
        return GIVEN
    if isinstance(shape, Label):
        return ANSWER if shape.color in ANSWER_COLORS else GIVEN
    if shape.frames or shape.color in ANSWER_COLORS or shape.fill in ANSWER_COLORS:
        return ANSWER
    return GIVEN


def _as_in_question(shape: Shape, guise: Guise) -> Shape:
    """The shape as it looks while the answer is hidden: at rest, and in the colour, width and place of its guise."""
    if isinstance(shape, Handle):
        return shape._replace(at=shape.at + guise.shift, guise=None)
    if isinstance(shape, Line) and guise.width:
        shape = shape._replace(width=guise.width, dash=False)
    if not isinstance(shape, Label):
        shape = shape._replace(frames=())
    if guise.color:
        shape = shape._replace(color=guise.color)
    shape = shape._replace(guise=GIVEN)
    return shape.shifted(guise.shift) if guise.shift else shape


def file_content(scene: Scene, kind: str) -> bytes:
    """The picture as a file of one of the `FILE_KINDS`."""
    if kind == "svg":
        return scene.svg().encode()
    from strmech.kit.drawing.figure import to_bytes

    return to_bytes(scene, kind, zoom=2)


def union(boxes: Iterable[Box]) -> Box:
    """The smallest box that holds all of these."""
    lefts, tops, rights, bottoms = zip(*boxes)
    return min(lefts), min(tops), max(rights), max(bottoms)


def with_sides_of(scene: Scene, box: Box) -> Scene:
    """The scene with the left and right edges of this box, and its own top and bottom."""
    left, _, right, _ = box
    _, top, _, bottom = scene.box
    return replace(scene, box=(left, top, right, bottom))


def _merge(scenes: Sequence[Scene]) -> Scene:
    shapes = tuple(shape for scene in scenes for shape in scene.shapes)
    description = "; ".join(scene.description for scene in scenes if scene.description)
    return Scene(shapes, union(scene.box for scene in scenes), description)


def _check_scenes(scenes: Sequence[Scene], place: str) -> None:
    if not scenes:
        raise ModelError(f"{place} needs at least one picture, as in {place}(beam.picture(), result.picture()).")
    for scene in scenes:
        arguments.instance(scene, Scene, place, f"pictures one by one, as in {place}(beam.picture(), result.picture())")


def column(*scenes: Scene, gap: float = 0, flush: bool = False) -> Scene:
    """The scenes stacked, `gap` pixels apart: their x coordinates in line, or with `flush` their left edges."""
    _check_scenes(scenes, "column")
    gap = fields.number(gap, "column", "gap")
    flush = arguments.flag(flush, "column", "flush")
    first_left, _, _, _ = scenes[0].box
    placed = [scenes[0]]
    for scene in scenes[1:]:
        left, top, _, _ = scene.box
        _, _, _, previous_bottom = placed[-1].box
        across = first_left - left if flush else 0
        down = previous_bottom + gap - top
        placed.append(scene.shifted(complex(across, down)))
    return _merge(placed)


def row(*scenes: Scene, gap: float = 12, flush: bool = False) -> Scene:
    """The scenes side by side, `gap` pixels apart: their y coordinates in line, or with `flush` their top edges."""
    _check_scenes(scenes, "row")
    gap = fields.number(gap, "row", "gap")
    flush = arguments.flag(flush, "row", "flush")
    _, first_top, _, _ = scenes[0].box
    placed = [scenes[0]]
    for scene in scenes[1:]:
        left, top, _, _ = scene.box
        _, _, previous_right, _ = placed[-1].box
        across = previous_right + gap - left
        down = first_top - top if flush else 0
        placed.append(scene.shifted(complex(across, down)))
    return _merge(placed)


def grid(scenes: Sequence[Scene], *, width: float = 900) -> Scene:
    """Views of one structure, as many to a row as fit in `width` pixels, with their coordinates in line both ways."""
    # Four views look better as two and two than as three and one.
    choices = (2, 1) if len(scenes) in (2, 4) else (3, 2, 1)
    for per_row in choices:
        columns = [scenes[i::per_row] for i in range(min(per_row, len(scenes)))]
        column_boxes = [union(scene.box for scene in views) for views in columns]
        if sum(right - left for left, _, right, _ in column_boxes) <= width:
            break

    rows = []
    for first in range(0, len(scenes), per_row):
        views = scenes[first : first + per_row]
        cells = [with_sides_of(scene, box) for scene, box in zip(views, column_boxes)]
        rows.append(row(*cells, gap=14))
    return column(*rows, gap=4)
