"""The picture of a structural model: members, supports, loads, masses and dimensions."""

from itertools import islice

from strmech.core.showing import picture_of
from strmech.core.structure import Structure
from strmech.core.text import amount, count_with_noun, join_names, number
from strmech.kit.drawing.canvas import RIGHT, UP
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.sheet import Sheet

_MOST_MASSES = 300
_LONGEST_TITLE = 110  # characters
_MASS_RADIUS = 7  # pixels


def loaded_sheet(structure: Structure, scale: float | None = None, *, whole: bool = False) -> Sheet:
    """A sheet with the structure and its loads, ready for more.

    `scale` is pixels per unit of length. With `whole`, an inclined force is one arrow, not two components.
    """
    sheet = Sheet(structure, scale)
    sheet.frame()
    draw_loads(sheet, whole=whole)
    return sheet


def _draw_masses(sheet: Sheet) -> None:
    for node, mass in islice(sheet.structure.masses.items(), _MOST_MASSES):
        at = sheet.node(node)
        sheet.dot(at, _MASS_RADIUS, "load", fill="load")
        if not sheet.detailed:
            continue
        texts = []
        if mass.m:
            texts.append(f"m = {amount(mass.m, sheet.structure.units.mass)}")
        if mass.J:
            texts.append(f"J = {number(mass.J)}")
        sheet.label(at, ", ".join(texts), "load", toward=UP + RIGHT, gap=12)


def describe(structure: Structure) -> str:
    """One line that stands in for the picture of a structure: its title, its size and its supports."""
    title = structure.title or "A structure"
    members = count_with_noun(len(structure.members), "member")
    loads = count_with_noun(len(structure.loads), "load")
    supports = join_names(f"{support.type or 'springs'} at {node}" for node, support in structure.supports.items())
    return f"{title}: {members}, {loads}; {supports or 'no supports'}"


@picture_of.register(Structure)
def scheme(structure: Structure, scale: float | None = None, *, dimensions: bool = True) -> Scene:
    """The structure with its loads, point masses, names, dimensions and title, at `scale` pixels per unit of length."""
    sheet = loaded_sheet(structure, scale)
    _draw_masses(sheet)
    sheet.names()
    sheet.label_rigid_members()
    if dimensions:
        sheet.dimensions()
    if structure.title:
        sheet.heading(structure.title[:_LONGEST_TITLE])
    return sheet.finish(describe(structure))
