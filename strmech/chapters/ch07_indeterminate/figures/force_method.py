"""Pictures of the force method: the primary structure with its redundants, and its states."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from strmech.chapters.ch06_displacements.figures.displacements import diagram_sheet
from strmech.chapters.ch07_indeterminate.mechanics.primary import LinkForces, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.chapters.ch07_indeterminate.mechanics.released_structure import kept_supports
from strmech.core.model.loads import Misfit, Temperature
from strmech.core.model.parts import Units
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import number, sub
from strmech.kit.drawing import loads, symbols
from strmech.kit.drawing.canvas import page_direction
from strmech.kit.drawing.results import force_panel, is_level, panel_scale
from strmech.kit.drawing.scene import Scene, column, grid
from strmech.kit.drawing.sheet import Sheet, fitting_scale

_GAP = 23
_COLOR = "V"


def view_scale(structure: Structure) -> float:
    """Beams go two to a row, unless they have many spans."""
    short = is_level(structure) and len(structure.members) <= 3
    return fitting_scale(structure, 300, 200) if short else panel_scale(structure)


def primary_sheet(
    structure: Structure, redundants: Sequence[Redundant], labels: Mapping[Redundant, str], scale: float
) -> Sheet:
    """The released structure, with an arrow or a pair of them for each redundant that has a label."""
    sheet = Sheet(replace(structure, supports=kept_supports(structure, redundants)), scale)
    sheet.frame()
    sheet.structure = structure
    cuts: dict[tuple[str, float], list[Redundant]] = {}
    with sheet.given():
        for redundant in redundants:
            if redundant.at is not None:
                cuts.setdefault((redundant.place, redundant.at), []).append(redundant)
            elif redundant in labels:
                _reaction(sheet, redundant, labels[redundant])
        for (name, at), group in cuts.items():
            _release(sheet, name, at, group, labels)
    return sheet


def _reaction(sheet: Sheet, redundant: Redundant, text: str) -> None:
    at, taken = sheet.node(redundant.place), sheet.taken[redundant.place]
    if redundant.is_couple:
        loads.draw_couple(sheet, at, 1, text, _COLOR, taken)
    else:
        loads.draw_force(sheet, at, page_direction(*redundant.link(sheet.structure).direction[:2]), text, _COLOR, taken)


def _release(sheet: Sheet, name: str, at: float, group: Sequence[Redundant], labels: Mapping[Redundant, str]) -> None:
    """A whole cut is drawn open; anything less as a hinge or a slider."""
    member, end = sheet.structure.members[name], group[0].end(sheet.structure)
    kinds = {redundant.kind for redundant in group}
    whole = member.is_link or len(kinds | (set() if end is None else member.releases[end])) == 3
    gap = min(_GAP, 0.22 * member.length * sheet.scale) if whole else 4
    if member.is_link:
        # Off the middle, where the diagonals of a panel cross.
        at, end, gap = 0.28 * member.length, None, min(gap, 17)
    along = sheet.along(name, at)
    inward = 0 if end is None else gap + 4 if whole else 14 if kinds != {"M"} else _hinge_offset(sheet, name, end)
    centre = sheet.on(name, at) + along * inward * (-1 if end else 1)
    if whole:
        sheet.line([centre - along * gap, centre + along * gap], "paper", width=6, bulk=0)
        sheet.lines([centre + along * (side * gap + 5j), centre + along * (side * gap - 5j)] for side in (-1, 1))
    else:
        for kind in sorted(kinds - {"M"}):
            symbols.draw_slider(sheet, centre, along, kind, "ink")
        if "M" in kinds:
            sheet.dot(centre, symbols.HINGE_RADIUS)
    sides = [-along, along]
    if end is not None and not inward:
        # At a corner, the second couple acts on the other member.
        others = (out for out in _leaving(sheet, member.nodes[end]) if abs(out - sides[1 - end]) > 1e-9)
        sides[end] = next(others, sides[end])
    for redundant in group:
        if redundant in labels:
            _pair(sheet, redundant.kind, centre, (along, *sides), gap, labels[redundant])


def _leaving(sheet: Sheet, node: str) -> list[complex]:
    members = sheet.structure.members
    return [sheet.leaving(name)[member.nodes.index(node)] for name, member in members.items() if node in member.nodes]


def _hinge_offset(sheet: Sheet, name: str, end: int) -> float:
    """A hinge between just two members sits on their node."""
    structure = sheet.structure
    node = structure.members[name].nodes[end]
    clamped = node in structure.supports and any(link.kind == "m" for link in structure.supports[node].links)
    return 8 if clamped or len(_leaving(sheet, node)) > 2 else 0


def _pair(sheet: Sheet, kind: str, centre: complex, ways: Sequence[complex], gap: float, text: str) -> None:
    """Positive N, V or M on both faces of a release. `ways` are along the member, and away from each face."""
    along, down, opened = ways[0], ways[0] * 1j, gap > 4
    for side, away in zip((-1, 1), ways[1:]):
        face = centre + along * side * gap
        if kind == "M":
            shift = gap if abs(ways[1] + ways[2]) < 1e-9 else 14
            sheet.couple(centre + away * shift, -side, _COLOR, toward=away, radius=14)
        elif kind == "V":
            foot = face if opened else centre + along * side * 9
            sheet.arrow(foot + down * side * 18, foot - down * side * 26, _COLOR, head=8)
        elif opened:
            sheet.arrow(face, centre + along * side * 2, _COLOR, head=8)
        else:
            sheet.arrow(centre + along * side * 30 + down * 11, centre + along * side * 4 + down * 11, _COLOR, head=8)
    spot, toward = {
        "M": (centre - along * (gap + 10) - down * 14, -down - along * opened),
        "V": (centre - along * gap + down * 26, down),
        "N": (centre - down * 5, -down),
    }[kind]
    sheet.label(spot, text, _COLOR, toward=toward, gap=3)


def redundant_labels(redundants: Sequence[Redundant], numbers: Sequence[int] | None = None) -> dict[Redundant, str]:
    """The X of each redundant, counted from 1 unless `numbers` are given. Those beyond the numbers have none."""
    if numbers is None:
        numbers = range(1, len(redundants) + 1)
    return {redundant: sub("X", number) for redundant, number in zip(redundants, numbers)}


def primary_picture(
    structure: Structure,
    redundants: Sequence[Redundant],
    scale: float | None = None,
    numbers: Sequence[int] | None = None,
) -> Scene:
    """The primary structure under the loads and the redundants."""
    labels = redundant_labels(redundants, numbers) if len(redundants) <= 12 else {}
    sheet = primary_sheet(structure, redundants, labels, scale or fitting_scale(structure))
    loads.draw_loads(sheet)
    sheet.names()
    sheet.dimensions(extra=[structure.point(x.place, x.at) for x in redundants if x.at and x.kind != "N"])
    sheet.heading("Primary structure")
    return sheet.finish(
        f"The primary structure, with {', '.join(x.words(structure) for x in redundants[:12])} released"
    )


def forces_in_integral(result: Result, lengthened: Collection[str]) -> list[str]:
    """The forces whose diagrams enter the integrals, where these members change temperature or do not fit; else N."""
    members, found = result.structure.members, []
    for key, stiffness in (("M", "EI"), ("N", "EA"), ("V", "GA")):
        names = (
            name
            for name, member in members.items()
            if key == "M" or getattr(member, stiffness) or (key == "N" and name in lengthened)
        )
        if any(peak.value for name in names for peak in result.diagram(key, name).extremes()):
            found.append(key)
    return found or ["N" if any(peak.value for peak in result.extremes("N")) else "M"]


def _named_diagram(result: Result, quantity: str, symbol: str, scale: float) -> Scene:
    """The diagram of N, V or M, titled with the symbol that it has in the solution."""
    sheet = diagram_sheet(result, quantity, scale, quantity)
    title = ", ".join(filter(None, (symbol, result.structure.units.of(quantity))))
    if not sheet.detailed:
        lowest, highest = result.extremes(quantity)
        title += f": from {number(lowest.value)} to {number(highest.value)}"
    sheet.heading(title, quantity)
    return sheet.finish(title)


def state_picture(
    primary: PrimarySystem, forces: LinkForces, heading: str, index: int | None = None, *, subscript: str = ""
) -> Scene:
    """The primary structure under one loading, beside its diagrams. `index` is that of a unit redundant.

    The diagrams of the loads have capital letters, and those of a virtual system small ones, with this `subscript`.
    """
    structure, result = primary.structure, forces.result
    scale = view_scale(structure)
    labels = {} if index is None else {primary.redundants[index]: f"{sub('X', primary.numbers[index])} = 1"}
    if forces is primary.summed:
        labels = dict.fromkeys(primary.redundants[:12], "1")
    if forces is not primary.loaded:
        bare = replace(result.structure, units=Units(length=structure.units.length))
        result = replace(result, structure=bare, _spans={})
    sheet = primary_sheet(result.structure, primary.released, labels, scale)
    loads.draw_loads(sheet)
    if sheet.detailed:
        loads.draw_reactions(sheet, primary.kept_reactions(forces).items())
    sheet.names()
    sheet.heading(heading)
    lengthened = [
        x.member for x in structure.loads if isinstance(x, Misfit) or (isinstance(x, Temperature) and x.strain)
    ]
    scenes = [sheet.finish(heading)]
    for quantity in forces_in_integral(result, lengthened):
        letter = quantity if forces is primary.loaded else quantity.lower()
        scenes.append(_named_diagram(result, quantity, sub(letter, subscript) if subscript else letter, scale))
    return grid(scenes)


def diagrams_picture(result: Result, *panels: str) -> Scene:
    """Diagrams of a state, at the scale of the other pictures."""
    scenes = [force_panel(result, key, panel_scale(result.structure)) for key in panels]
    return column(*scenes) if is_level(result.structure) else grid(scenes)
