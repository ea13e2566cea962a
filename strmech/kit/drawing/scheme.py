"""The design scheme of a structure."""

from strmech.core.showing import picture_of
from strmech.core.structure import Structure
from strmech.core.text import amount, count_with_noun, join_names, number
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.sheet import Sheet


def loaded_sheet(structure: Structure, scale: float | None = None, *, whole: bool = False) -> Sheet:
    """A sheet with the structure and its loads, ready for more."""
    sheet = Sheet(structure, scale)
    sheet.frame()
    draw_loads(sheet, whole=whole)
    return sheet


def _masses(sheet: Sheet) -> None:
    for node, mass in list(sheet.structure.masses.items())[:300]:
        sheet.dot(sheet.node(node), 7, "load", fill="load")
        if sheet.detailed:
            words = [f"m = {amount(mass.m, sheet.structure.units.mass)}"] * bool(mass.m)
            words += [f"J = {number(mass.J)}"] * bool(mass.J)
            sheet.label(sheet.node(node), ", ".join(words), "load", toward=1 - 1j, gap=12)


def describe(structure: Structure) -> str:
    held = join_names(f"{support.type or 'springs'} at {node}" for node, support in structure.supports.items())
    parts = f"{count_with_noun(len(structure.members), 'member')}, {count_with_noun(len(structure.loads), 'load')}"
    return f"{structure.title or 'A structure'}: {parts}; {held or 'no supports'}"


@picture_of.register(Structure)
def scheme(structure: Structure, scale: float | None = None, *, dimensions: bool = True) -> Scene:
    """The structure with its loads, point masses, names, dimensions and title."""
    sheet = loaded_sheet(structure, scale)
    _masses(sheet)
    sheet.names()
    if dimensions:
        sheet.dimensions()
    if structure.title:
        sheet.heading(structure.title[:110])
    return sheet.finish(describe(structure))
