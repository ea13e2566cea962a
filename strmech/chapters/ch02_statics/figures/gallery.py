"""Fixed figures for the lessons on internal forces."""

from strmech.core.text import sub
from strmech.kit.drawing.canvas import Canvas
from strmech.kit.drawing.scene import Scene


def beam_slice() -> Scene:
    """A slice of a beam, with every force in its positive sense."""
    canvas = Canvas()
    canvas.line([-40 - 22j, 40 - 22j, 40 + 22j, -40 + 22j], fill="ghost")
    canvas.arrows(((x - 24j, x - 50j) for x in range(-32, 33, 16)), "load", width=1, head=6)
    canvas.text(-60j, sub("q", "y"), "load")
    canvas.text(36j, "ds", "faint")
    for side, shear, moment in ((-1, "V", "M"), (1, "V + dV", "M + dM")):
        canvas.arrow(side * (50 - 22j), side * (50 + 22j), "V")
        canvas.text(side * (50 + 34j), shear, "V")
        canvas.couple(side * 60 + 0j, side, "M", toward=side + 0j, radius=22)
        canvas.text(side * 90 + 0j, moment, "M", align=side + 0j)
    return canvas.finish("A slice ds with V and M on one face, and V + dV and M + dM on the other")
