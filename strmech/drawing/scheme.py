"""The design scheme of a structure."""

from strmech.drawing.loads import draw_loads
from strmech.drawing.scene import Scene
from strmech.drawing.sheet import Sheet
from strmech.model.structure import Structure
from strmech.text import counted, listing


def loaded_sheet(structure: Structure, scale: float | None = None, *, whole: bool = False) -> Sheet:
    """A sheet with the structure and its loads, ready for more."""
    sheet = Sheet(structure, scale)
    sheet.frame()
    draw_loads(sheet, whole=whole)
    return sheet


def describe(structure: Structure) -> str:
    held = listing(f"{support.type or 'springs'} at {node}" for node, support in structure.supports.items())
    parts = f"{counted(len(structure.members), 'member')}, {counted(len(structure.loads), 'load')}"
    return f"{structure.title or 'A structure'}: {parts}; {held or 'no supports'}"


def scheme(structure: Structure, scale: float | None = None, *, dimensions: bool = True) -> Scene:
    """The structure with its loads, names, dimensions and title."""
    sheet = loaded_sheet(structure, scale)
    sheet.names()
    if dimensions:
        sheet.dimensions()
    if structure.title:
        sheet.heading(structure.title[:110])
    return sheet.finish(describe(structure))
