"""Pictures for the stiffness method: numbered nodes, and the degrees of freedom of an element."""

from collections.abc import Mapping

from strmech.core.structure import Structure
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import describe, loaded_sheet
from strmech.kit.drawing.sheet import CORNERS, Sheet
from strmech.kit.drawing.symbols import clearest_direction


def number_nodes(sheet: Sheet, numbers: Mapping[str, int], *, gap: float = 12) -> None:
    """Each node's number, with its name unless that is the number."""
    for node, i in numbers.items() if sheet.detailed else ():
        text = node if node == str(i) else f"{i} ({node[:16]})"
        toward = clearest_direction([*CORNERS, UP, LEFT, RIGHT, DOWN], sheet.taken[node], limit=0.75)
        with sheet.given():
            sheet.label(sheet.node(node), text, "accent", toward=toward, gap=gap, bold=True)


def numbering_picture(structure: Structure, numbers: Mapping[str, int]) -> Scene:
    """The loaded structure with its nodes numbered."""
    sheet = loaded_sheet(structure)
    number_nodes(sheet, numbers)
    sheet.dimensions()
    return sheet.finish(describe(structure))


def element_freedoms() -> Scene:
    """An element with its six end displacements and end forces, each drawn in its positive sense."""
    canvas = Canvas()
    canvas.line([0j, 320 + 0j], width=3)
    for at, end, first in ((0j, "i", 1), (320 + 0j, "j", 4)):
        out = LEFT if end == "i" else RIGHT
        canvas.dot(at, 4, fill="ink")
        canvas.arrow(at + out * 34, at + out * 84, "load", reverse=end == "i")
        canvas.label(at + out * 84, f"{first}: u", "load", toward=out)
        canvas.arrow(at + 8 * UP, at + 62 * UP, "load")
        canvas.label(at + 62 * UP, f"{first + 1}: v", "load")
        canvas.label(canvas.couple(at, 1, "load", toward=DOWN, radius=22), f"{first + 2}: φ", "load", toward=DOWN)
        canvas.text(at - out * 14 + 13 * UP, end, bold=True)
    canvas.text(160 + 16j, "EA, EI", "faint")
    canvas.arrows([(140 - 22j, 185 - 22j), (140 - 22j, 140 - 62j)], "faint", width=1.2, head=7)
    canvas.text(196 - 22j, "x′", "faint")
    canvas.text(140 - 72j, "y′", "faint")
    return canvas.finish("an element and its six degrees of freedom")
