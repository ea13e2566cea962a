"""The figure of the sign conventions."""

from strmech.kit.drawing.canvas import RIGHT, UP, Canvas
from strmech.kit.drawing.scene import Scene, row


def signs() -> Scene:
    """The positive senses of loads and reactions, and of N, V and M on a short piece of a member."""
    axes = Canvas()
    axes.arrows([(0j, 62 * RIGHT), (0j, 52 * UP)], "ink", width=1.6)
    axes.label(62 * RIGHT, "x, fx", toward=RIGHT)
    axes.label(52 * UP, "y, fy", toward=RIGHT)
    axes.label(axes.couple(0j, 1, "load", toward=1 - 1j, radius=30), "m", "load", toward=1 - 1j)
    axes.text(30 + 34j, "loads and reactions", "faint")
    scenes = [axes.finish("Positive x, y and couples").shifted(20j)]
    for name, words in (("N", "tension"), ("V", "rotates the piece clockwise"), ("M", "tension on the dashed side")):
        canvas = Canvas()
        canvas.line([-26 - 11j, 26 - 11j, 26 + 11j, -26 + 11j], fill="ghost")
        canvas.line([-20 + 16j, 20 + 16j], dash=True)
        for side in (-1, 1):
            if name == "M":
                canvas.couple(side * 26 + 0j, side, name, toward=side + 0j)
            else:
                canvas.arrow(
                    *((side * 30 + 0j, side * 62 + 0j) if name == "N" else (side * (35 - 18j), side * (35 + 18j))), name
                )
        canvas.text(-30j, f"{name} > 0", name, bold=True)
        canvas.text(54j, words, "faint")
        scenes.append(canvas.finish(f"positive {name}: {words}"))
    return row(*scenes, gap=22)
