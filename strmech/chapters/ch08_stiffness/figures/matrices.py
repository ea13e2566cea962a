"""Matrices with labelled rows and columns: in figures, or as the pattern of their entries."""

from collections.abc import Collection, Sequence

import numpy as np

from strmech.core.statics.layout import Array
from strmech.core.text import number
from strmech.kit.drawing.canvas import LEFT, RIGHT, Canvas
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.shapes import text_width

Cells = Collection[tuple[int, int]]

_ROW, _TYPE = 21, 12


def _box(corner: complex, across: float, down: float) -> list[complex]:
    return [corner, corner + across, corner + complex(across, down), corner + 1j * down, corner]


def _brackets(canvas: Canvas, left: float, right: float, depth: float) -> None:
    sides = ((left, 5), (right, -5))
    canvas.lines(([x + lip, complex(x), complex(x, depth), complex(x + lip, depth)] for x, lip in sides), width=1.4)


def _block(canvas: Canvas, left: float, values: Array, heads: Sequence[str], lit: Cells, least: float = 30) -> float:
    """Draw one bracketed array from `left`, and return where it ends."""
    texts = [[number(value) for value in column] for column in values.T]
    widths = [max(least, *(text_width(text, _TYPE) * 1.07 + 9 for text in column)) for column in texts]
    edges = (left + 3 + np.cumsum([0, *widths])).tolist()
    patches = (_box(complex(edges[j], i * _ROW), widths[j], _ROW) for i, j in lit)
    canvas.lines(patches, None, fill="accent", opacity=0.2, bulk=0)
    for j, column in enumerate(texts):
        middle = edges[j] + widths[j] / 2
        canvas.text(complex(middle, -11), heads[j], "faint")
        for i, text in enumerate(column):
            color = "faint" if text == "0" else "ink"
            with canvas.answer():
                canvas.text(complex(middle, (i + 0.5) * _ROW), text, color, size=_TYPE, bold=(i, j) in lit)
    _brackets(canvas, left, edges[-1] + 3, len(values) * _ROW)
    return float(edges[-1] + 3)


def labelled_matrix(
    values: Array,
    labels: Sequence[str],
    title: str,
    *,
    lit: Cells = (),
    loads: Array | None = None,
    least: float = 30,
) -> Scene:
    """A square matrix in figures, with the cells `lit` marked, and a column of loads beside it if there is one."""
    canvas = Canvas()
    for i, label in enumerate(labels):
        canvas.text(complex(-6, (i + 0.5) * _ROW), label, "faint", align=LEFT)
    right = _block(canvas, 0, values, labels, lit, least)
    if loads is not None:
        _block(canvas, right + 14, loads[:, None], ["P"], ())
    canvas.heading(title)
    return canvas.finish(title)


def pattern(filled: Array, title: str, *, band: int = 0, lit: Cells = (), side: float = 300) -> Scene:
    """A mark for each entry that is not zero, and the edges of the band. A large matrix is shown in coarser cells."""
    canvas, size = Canvas(), len(filled)
    cell, group = side / size, size // 100 + 1
    marks = sorted({(i // group * group, j // group * group) for i, j in np.argwhere(filled).tolist()})
    with canvas.answer():
        for color, strong in (("faint", False), ("accent", True)):
            corners = (complex(j + 0.1, i + 0.1) * cell for i, j in marks if ((i, j) in lit) == strong)
            canvas.lines((_box(at, 0.8 * cell * group, 0.8 * cell * group) for at in corners), None, fill=color, bulk=0)
        if band:
            reach = band * cell
            edges = [[complex(reach), complex(side, side - reach)], [1j * reach, complex(side - reach, side)]]
            canvas.lines(edges, "load", dash=True, width=1.5)
            canvas.line([-9j, reach - 9j], "load", width=2)
            canvas.text(-21j, f"half-bandwidth {band}", "load", align=RIGHT)
    _brackets(canvas, -4, side + 4, side)
    canvas.heading(title)
    return canvas.finish(title)


def equations(K: Array, P: Array, labels: Sequence[str], title: str, most: int) -> Scene:
    """K beside P; or only the pattern of K, if it has more than `most` rows."""
    if len(K) <= most:
        return labelled_matrix(K, labels, title, loads=P)
    return pattern(K != 0, f"The entries of K, {len(K)} by {len(K)}")
