"""Pictures for the stiffness method: numbered nodes, and the freedoms of an element."""

from collections.abc import Mapping

from strmech.core.structure import Structure
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import describe, loaded_sheet
from strmech.kit.drawing.sheet import CORNERS, Sheet
from strmech.kit.drawing.symbols import clearest


def number_nodes(sheet: Sheet, numbers: Mapping[str, int], *, gap: float = 12) -> None:
    """Each node's number, with its name unless that is the number."""
    for node, i in numbers.items() if sheet.detailed else ():
        text = node if node == str(i) else f"{i} ({node[:16]})"
        toward = clearest([*CORNERS, UP, LEFT, RIGHT, DOWN], sheet.taken[node], limit=0.75)
        with sheet.given():
            sheet.label(sheet.node(node), text, "accent", toward=toward, gap=gap, bold=True)


def numbered(structure: Structure, numbers: Mapping[str, int]) -> Scene:
    """The loaded structure with its nodes numbered."""
    sheet = loaded_sheet(structure)
    number_nodes(sheet, numbers)
    sheet.dimensions()
    return sheet.finish(describe(structure))
