"""Scenes drawn by matplotlib, in the colours for a light page."""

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
from strmech.kit.drawing.palette import light_color
from strmech.kit.drawing.shapes import BASELINE_DROP, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Dot, Label, Line

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene


_PIXELS_PER_INCH = 96
_POINTS_PER_INCH = 72  # matplotlib takes line widths and font sizes in printer's points
_WHOLE_FIGURE = (0, 0, 1, 1)

_FONT_REDUCTION = 0.88
"""Labels are placed for Arial, and matplotlib's own font is wider."""


def draw(scene: Scene, ax: Axes | None = None) -> Axes:
    """Draw the scene so that it fills the axes, text and line widths in proportion. Handles are left out."""
    if ax is None:
        import matplotlib.pyplot as plt

        ax = plt.figure(figsize=_size_in_inches(scene)).add_axes(_WHOLE_FIGURE)
    left, top, right, bottom = scene.box
    ax.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
    ax.set_axis_off()

    room = ax.get_window_extent()
    magnification = min(room.width / scene.width, room.height / scene.height)
    points_per_pixel = magnification * _POINTS_PER_INCH / ax.figure.dpi
    for zorder, shape in enumerate(scene.shapes):
        if isinstance(shape, Line):
            _draw_line(ax, shape, points_per_pixel, zorder)
        elif isinstance(shape, Dot):
            _draw_dot(ax, shape, points_per_pixel, zorder)
        elif isinstance(shape, Label):
            _draw_label(ax, shape, points_per_pixel, zorder)
    return ax


def to_bytes(scene: Scene, kind: str, *, zoom: float = 1) -> bytes:
    """The scene as a file of the `kind` "png" or "pdf", made without pyplot and so without a window.

    A PNG has `zoom` pixels to each pixel of the scene, in each direction.
    """
    figure = Figure(figsize=_size_in_inches(scene), facecolor="white")
    file = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        draw(scene, figure.add_axes(_WHOLE_FIGURE))
        figure.savefig(file, format=kind, dpi=_PIXELS_PER_INCH * zoom)
    return file.getvalue()


def _size_in_inches(scene: Scene) -> tuple[float, float]:
    return scene.width / _PIXELS_PER_INCH, scene.height / _PIXELS_PER_INCH


def _color(role: str | None) -> str:
    return light_color(role) if role else "none"


def _draw_line(ax: Axes, line: Line, points_per_pixel: float, zorder: int) -> None:
    vertices = []
    codes = []
    for stroke in line.strokes:
        # A filled shape is closed by returning to its first point.
        path = [*stroke, *stroke[:1]] if line.fill else stroke
        for i, point in enumerate(path):
            vertices.append((point.real, point.imag))
            codes.append(Path.MOVETO if i == 0 else Path.LINETO)
    if not vertices:
        return
    # Dashes of 5 pixels and gaps of 4, as in SVG. Matplotlib measures them in line widths.
    linestyle = (0, (5 / line.width, 4 / line.width)) if line.dash else "-"
    linewidth = line.width * points_per_pixel
    patch = PathPatch(Path(vertices, codes), linewidth=linewidth, capstyle="round", joinstyle="round")
    patch.set(edgecolor=_color(line.color), facecolor=_color(line.fill), zorder=zorder)
    patch.set(alpha=line.opacity, linestyle=linestyle)
    ax.add_artist(patch)


def _draw_dot(ax: Axes, dot: Dot, points_per_pixel: float, zorder: int) -> None:
    circle = Circle(
        (dot.at.real, dot.at.imag),
        dot.radius,
        linewidth=dot.width * points_per_pixel,
        zorder=zorder,
        edgecolor=_color(dot.color),
        facecolor=_color(dot.fill),
    )
    ax.add_artist(circle)


def _draw_label(ax: Axes, label: Label, points_per_pixel: float, zorder: int) -> None:
    """Matplotlib has no subscripts in plain text, so each run is measured and then written by itself."""
    measured_runs = []
    for run, is_subscript in runs(label.text):
        size = label.size * _FONT_REDUCTION
        drop = BASELINE_DROP
        if is_subscript:
            size *= SUBSCRIPT_SIZE
            drop += SUBSCRIPT_DROP
        font = FontProperties(family="DejaVu Sans", size=size, weight="bold" if label.bold else "normal")
        width, _, _ = text_to_path.get_text_width_height_descent(run, font, ismath=False)
        baseline = label.at.imag + label.size * drop
        measured_runs.append((run, font, baseline, width))

    x = _left_edge(label, sum(width for *_, width in measured_runs))
    color = _color(label.color)
    for run, font, baseline, width in measured_runs:
        font.set_size(max(font.get_size() * points_per_pixel, 1))
        ax.text(x, baseline, run, fontproperties=font, color=color, parse_math=False, usetex=False, zorder=zorder)
        x += width


def _left_edge(label: Label, width: float) -> float:
    """Where the text starts, given its measured width."""
    left, _, right, _ = label.box
    if label.flush < 0:
        return left
    if label.flush > 0:
        return right - width
    return label.at.real - width / 2
