"""Scenes drawn by matplotlib."""

from __future__ import annotations

import io
import warnings
from typing import TYPE_CHECKING

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from strmech.core.text import runs
from strmech.kit.drawing.palette import PALETTE
from strmech.kit.drawing.shapes import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Dot, Label, Line

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene


_DPI = 96
_NARROWER = 0.88
"""Labels are placed for Arial, and matplotlib's own font is wider."""


def draw(scene: Scene, ax: Axes | None = None) -> Axes:
    """Draw the scene so that it fills the axes, text and line widths in proportion."""
    if ax is None:
        import matplotlib.pyplot as plt

        ax = plt.figure(figsize=(scene.width / _DPI, scene.height / _DPI)).add_axes((0, 0, 1, 1))
    left, top, right, bottom = scene.box
    ax.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
    ax.set_axis_off()
    room = ax.get_window_extent()
    points = min(room.width / scene.width, room.height / scene.height) * 72 / ax.figure.dpi
    for order, shape in enumerate(scene.shapes):
        if isinstance(shape, Line):
            _line(ax, shape, points, order)
        elif isinstance(shape, Dot):
            colors = {"edgecolor": _color(shape.color), "facecolor": _color(shape.fill)}
            centre = (shape.at.real, shape.at.imag)
            ax.add_artist(Circle(centre, shape.radius, linewidth=shape.width * points, zorder=order, **colors))
        elif isinstance(shape, Label):
            _label(ax, shape, points, order)
    return ax


def to_bytes(scene: Scene, kind: str, *, zoom: float = 1) -> bytes:
    """The scene as a PNG or PDF file, made without pyplot and so without a window."""
    figure = Figure(figsize=(scene.width / _DPI, scene.height / _DPI), facecolor="white")
    file = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        draw(scene, figure.add_axes((0, 0, 1, 1)))
        figure.savefig(file, format=kind, dpi=_DPI * zoom)
    return file.getvalue()


def _color(role: str | None) -> str:
    return PALETTE[role][0] if role else "none"


def _line(ax: Axes, line: Line, points: float, order: int) -> None:
    vertices, codes = [], []
    for stroke in line.strokes:
        path = [*stroke, *stroke[:1]] if line.fill else stroke
        vertices += [(p.real, p.imag) for p in path]
        codes += [Path.LINETO if i else Path.MOVETO for i in range(len(path))]
    if vertices:
        patch = PathPatch(Path(vertices, codes), linewidth=line.width * points, capstyle="round", joinstyle="round")
        patch.set(edgecolor=_color(line.color), facecolor=_color(line.fill), zorder=order)
        patch.set(alpha=line.opacity, linestyle=(0, (5 / line.width, 4 / line.width)) if line.dash else "-")
        ax.add_artist(patch)


def _label(ax: Axes, label: Label, points: float, order: int) -> None:
    parts = []
    for run, lowered in runs(label.text):
        size = label.size * _NARROWER * (SUBSCRIPT_SIZE if lowered else 1)
        font = FontProperties(family="DejaVu Sans", size=size, weight="bold" if label.bold else "normal")
        parts.append((run, lowered, font, text_to_path.get_text_width_height_descent(run, font, ismath=False)[0]))
    total = sum(part[3] for part in parts)
    x = (label.box[0], label.at.real - total / 2, label.box[2] - total)[label.flush + 1]
    for run, lowered, font, width in parts:
        y = label.at.imag + label.size * (0.35 + SUBSCRIPT_DROP * lowered)
        font.set_size(max(font.get_size() * points, 1))
        ax.text(x, y, run, fontproperties=font, color=_color(label.color), parse_math=False, usetex=False, zorder=order)
        x += width
