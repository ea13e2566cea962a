"""Pictures of symmetry: the axis, the two kinds of load, the half models and their diagrams."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.primary import LinkForces, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.chapters.ch07_indeterminate.mechanics.released_structure import released_at_nodes
from strmech.chapters.ch07_indeterminate.mechanics.symmetry_halves import Half, Split
from strmech.core.model import beams
from strmech.core.model.loads import Load, NodeLoad, PointLoad, scale_load
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.canvas import page_direction
from strmech.kit.drawing.results import is_level
from strmech.kit.drawing.scene import Scene, column, grid, row
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import Sheet, extent, fitting_scale

Diagrams = Mapping[str, Piecewise]


def is_wide(structure: Structure) -> bool:
    left, bottom, right, top = extent(structure)
    return right - left > 2.6 * (top - bottom)


def small_scale(structure: Structure) -> float:
    """A scale at which three views of a frame fit in a row."""
    return fitting_scale(structure, 480, 150) if is_wide(structure) else fitting_scale(structure, 160, 170)


def draw_axis(sheet: Sheet, x: float) -> None:
    _, bottom, _, top = extent(sheet.structure)
    sheet.line([sheet.at((x, bottom)) + 30j, sheet.at((x, top)) - 34j], "faint", width=1, dash=True, bulk=0.2)


def load_sheet(structure: Structure, x: float, scale: float) -> Sheet:
    sheet = loaded_sheet(structure, scale)
    draw_axis(sheet, x)
    sheet.names()
    return sheet


def with_title(sheet: Sheet, title: str, color: str = "ink") -> Scene:
    sheet.heading(title, color)
    return sheet.finish(title)


def diagram_sheet(structure: Structure, functions: Diagrams, scale: float, size: float = 0, key: str = "M") -> Sheet:
    """A diagram on each member; the value `size` is drawn 34 pixels long, and by default is the largest."""
    sheet = Sheet(structure, scale)
    if key == "M" and not beams.spans(structure):
        diagrams.draw_reference_fibres(sheet)
    diagrams.draw_diagram(sheet, key, functions, per_unit=34 / (size or diagrams.largest_of_all(functions) or 1))
    if not diagrams.largest_of_all(functions):
        left, _, right, top = extent(structure)
        sheet.label(sheet.at(((left + right) / 2, top)), "zero everywhere", key)
    return sheet


def main_force(structure: Structure) -> str:
    """The force worth drawing: N in a truss, and M in anything else."""
    return "N" if all(member.is_link for member in structure.members.values()) else "M"


def force_view(structure: Structure, functions: Diagrams, scale: float, title: str, key: str, size: float = 0) -> Scene:
    if key == "M":
        return with_title(diagram_sheet(structure, functions, scale, size), title, key)
    sheet = Sheet(structure, scale)
    diagrams.draw_bar_forces(sheet, {name: function(0) for name, function in functions.items()})
    return with_title(sheet, title, key)


def _together(structure: Structure, scenes: Sequence[Scene]) -> Scene:
    return column(*scenes) if is_level(structure) else grid(scenes)


def axis_picture(structure: Structure, x: float) -> Scene:
    sheet = load_sheet(structure, x, fitting_scale(structure, 480, 190))
    sheet.dimensions()
    return sheet.finish("The structure and its axis of symmetry")


def parts_picture(split: Split) -> Scene:
    scale = small_scale(split.structure) * 1.15
    sheets = {f"The {half.kind} part": load_sheet(half.whole, split.mirror.x, scale) for half in split.halves}
    return _together(split.structure, [with_title(sheet, title) for title, sheet in sheets.items()])


def half_picture(half: Half) -> Scene:
    sheet = load_sheet(half.model, half.mirror.x, fitting_scale(half.whole, 480, 170))
    sheet.tint({"accent": half.along})
    sheet.dimensions()
    return with_title(sheet, f"The {half.kind} half")


def _cut_bar_sheet(structure: Structure, name: str, scale: float) -> Sheet:
    """A cut bar is drawn as a ghost, with its pull on each of its two joints."""
    bar, (cos, sin) = structure.members[name], structure.direction(name)
    sheet, rest = Sheet(structure, scale), [other for other in structure.members if other != name]
    sheet.lines([sheet.path(name)], "ghost", width=1.5, dash=True)
    sheet.members(rest)
    sheet.supports()
    sheet.joints(rest)
    for node, sign in zip(bar.nodes, (1, -1)):
        pull = page_direction(cos, sin) * sign
        tip = sheet.node(node) + pull * min(38, 0.4 * bar.length * scale)
        sheet.arrow(sheet.node(node) + 5 * pull, tip, "load")
        sheet.label(tip, "1", "load")
    return sheet


def _unit_loads(structure: Structure, redundant: Redundant) -> list[Load]:
    """X = 1 as loads: one at a support, or at the end of a member a pair, on the member and on its node."""
    if redundant.at is None:
        return [NodeLoad(redundant.place, *redundant.link(structure).direction)]
    along = complex(*structure.direction(redundant.place, redundant.at))
    force = {"N": along, "V": along * -1j, "M": 0j}[redundant.kind]
    components = (force.real, force.imag, float(redundant.is_couple))
    # A positive N, V or M acts in that sense on the member's far end, and in the opposite sense on its start.
    sign = 1 if redundant.end(structure) == 1 else -1
    on_member = PointLoad(redundant.place, redundant.at, *components)
    on_node = NodeLoad(redundant.node(structure), *components)
    return [scale_load(on_member, sign), scale_load(on_node, -sign)]


def states_picture(
    whole: Structure, primary: PrimarySystem, unknowns: Sequence[str], sense: float = 1.0, *, load_symbol: str = ""
) -> Scene:
    """A primary structure under each unit redundant and under the loads, each time beside its diagram.

    `unknowns` are the symbols of the redundants, which must be at nodes. With `sense` = −1, each is reversed.
    `load_symbol` names the diagram of the loads, if that is not to have the subscript p.
    """
    scale = fitting_scale(whole, 320 if is_wide(whole) else 200, 130)
    key = main_force(whole)
    released = replace(released_at_nodes(primary.structure, primary.released), title="")

    def beside_diagram(sheet: Sheet, title: str, state: LinkForces, name: str) -> Scene:
        sheet.names()
        functions = {name: state.result.diagram(key, name) for name in released.members}
        return row(with_title(sheet, title), force_view(released, functions, scale, name, key))

    pairs = []
    for symbol, redundant, X in zip(unknowns, primary.redundants, sense * np.eye(len(unknowns))):
        if redundant.kind == "N" and whole.members[redundant.place].is_link:
            sheet = _cut_bar_sheet(released, redundant.place, scale)
        else:
            loads = tuple(scale_load(load, sense) for load in _unit_loads(primary.structure, redundant))
            sheet = loaded_sheet(replace(released, loads=loads), scale)
        # The diagram takes the subscript of its redundant.
        name = key.lower() + symbol[1:]
        pairs.append(beside_diagram(sheet, f"{symbol} = 1", primary.stressed(X), name))
    sheet = loaded_sheet(replace(released, loads=primary.loaded.result.structure.loads), scale)
    pairs.append(beside_diagram(sheet, "Loads", primary.loaded, load_symbol or sub(key, "p")))
    return grid(pairs)


def sum_picture(split: Split) -> Scene:
    structure, key = split.mirror.structure, main_force(split.mirror.structure)
    states = {f"{half.kind} part": half.forces for half in split.halves} | {"their sum": split.forces}
    drawn = {title: {name: own[key] for name, own in forces.items()} for title, forces in states.items()}
    size, scale = max(map(diagrams.largest_of_all, drawn.values())), small_scale(structure)
    label = ", ".join(filter(None, (key, structure.units.of(key))))
    views = [force_view(structure, each, scale, f"{label}: {title}", key, size) for title, each in drawn.items()]
    return _together(structure, views)


def moments_picture(structure: Structure, functions: Diagrams, title: str) -> Scene:
    label = ", ".join(filter(None, (title, structure.units.moment)))
    return force_view(structure, functions, fitting_scale(structure), label, "M")
