"""Structures with a restraint removed or moved: the mechanisms of virtual work, and substitute systems."""

from collections.abc import Sequence

from strmech.chapters.ch02_statics.mechanics.virtual_work import ReleasedStructure
from strmech.core.model.loads import Dislocation
from strmech.core.model.parts import Link
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing import loads
from strmech.kit.drawing.canvas import DOWN, RIGHT, UP, page_direction, unit
from strmech.kit.drawing.results import displaced_axis, force_panel, is_level, panel_scale, reactions_sheet
from strmech.kit.drawing.scene import Scene, column, grid
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.drawing.symbols import HINGE_RADIUS
from strmech.kit.free_bodies.assembly import cut_face


def released_sheet(freed: ReleasedStructure, scale: float) -> Sheet:
    """The loaded structure with the force of the removed restraint in its place."""
    structure, cut = freed.structure, freed.cut
    sheet = Sheet(structure, scale)
    sheet.members(name for name in structure.members if name != freed.bar)
    sheet.supports([node for node in structure.supports if isinstance(cut, Dislocation) or node != cut.support])
    if not isinstance(cut, Dislocation):
        sheet.supports([cut.support], "ghost")
    sheet.joints()
    loads.draw_loads(sheet)
    with sheet.given():
        if freed.bar:
            sheet.members([freed.bar], "ghost", width=1, dash=True)
            for node, pull in zip(structure.members[freed.bar].nodes, sheet.leaving(freed.bar)):
                reach = min(40, 0.46 * structure.members[freed.bar].length * scale)
                sheet.arrow(sheet.node(node) + pull * 4, sheet.node(node) + pull * reach, "reaction")
            sheet.label(
                sheet.on(freed.bar, structure.members[freed.bar].length / 2),
                "N",
                "reaction",
                toward=pull * -1j,
                bold=True,
            )
        elif isinstance(cut, Dislocation):
            at, along = sheet.on(cut.member, cut.at), sheet.along(cut.member, cut.at)
            face = cut_face(structure, cut.member, cut.at)[freed.quantity]
            for side in (-1, 1):
                if freed.quantity == "M":
                    sheet.couple(at + along * 4 * side, -side, "reaction", toward=along * side, radius=14)
                else:
                    push = page_direction(face.fx, face.fy) * -side
                    middle = at + along * side * (9 if freed.quantity == "V" else 20 + 9j * side)
                    sheet.arrow(middle - push * 15, middle + push * 15, "reaction")
            sheet.dot(at, HINGE_RADIUS if freed.quantity == "M" else 3, "ink" if freed.quantity == "M" else None)
            sheet.label(at, freed.symbol, "reaction", toward=along * 1j, gap=18, bold=True)
        elif freed.quantity == "m":
            loads.draw_couple(sheet, sheet.node(cut.support), 1, freed.symbol, "reaction", sheet.taken[cut.support])
        else:
            along = UP if freed.quantity == "fy" else RIGHT
            at = sheet.node(cut.support)
            sheet.arrow(at - along * 50, at - along * 6, "reaction")
            sheet.label(at - along * 42, freed.symbol, "reaction", toward=along * 1j, gap=6, bold=True)
    sheet.names()
    return sheet


def motion_sheet(freed: ReleasedStructure, scale: float, *, reach: float = 42) -> Sheet:
    """The mechanism in its displaced position, with the displacement along each load."""
    structure, motion = freed.structure, freed.motion
    sheet = Sheet(structure, scale)
    size = max(abs(peak.value) for key in ("ux", "uy") for peak in motion.extremes(key))
    per_unit = (reach if is_level(structure) else reach * 0.6) / (size or 1)
    sheet.members(color="ghost", width=1.5)
    sheet.supports([node for node in structure.supports if node != getattr(freed.cut, "support", None)], "faint")
    for name, member in structure.members.items():
        if name == freed.bar:
            continue
        strokes = displaced_axis(sheet, motion, name, per_unit)
        sheet.lines(strokes, "accent", width=2.6 if member.type == "beam" else 1.8)
        for released, end in zip(member.releases, (strokes[0][0], strokes[-1][-1])):
            if "M" in released:
                sheet.dot(end, 3.2, "accent")
        if len(strokes) > 1 and freed.quantity == "M":
            sheet.dot(strokes[1][0], 3.2, "accent")
        elif len(strokes) > 1:
            sheet.line([strokes[0][-1], strokes[1][0]], "accent", dash=True)
    with sheet.answer():
        for work in freed.works():
            at = sheet.at(work.action.point)
            if work.action.m:
                sheet.label(at, f"φ = {number(work.movement)}", "load", toward=DOWN, gap=8)
            elif work.movement:
                tip = at + page_direction(work.action.fx, work.action.fy) * work.movement * per_unit
                sheet.arrow(at, tip, "load", width=1.2, head=7)
                sheet.label(tip, number(abs(work.movement)), "load", toward=unit(tip - at), gap=5)
    return sheet


def release_picture(freed: ReleasedStructure) -> Scene:
    scale = panel_scale(freed.structure)
    loaded, moved = released_sheet(freed, scale), motion_sheet(freed, scale)
    loaded.dimensions(
        extra=[freed.structure.point(*freed.cut[:2])] if isinstance(freed.cut, Dislocation) and not freed.bar else []
    )
    scenes = [loaded.finish(f"The restraint of {freed.symbol} removed"), moved.finish("the virtual displacement")]
    return column(*scenes) if is_level(freed.structure) else grid(scenes)


def _small(structure: Structure) -> float:
    return fitting_scale(structure, 540 if is_level(structure) else 260, 200)


def exchange_picture(before: Structure, after: Structure, removed: Sequence[Link], added: Sequence[Link]) -> Scene:
    """The structure and its substitute, with the exchanged restraints shaded."""
    scenes = []
    for structure, links, color, title in ((before, removed, "load", "Remove"), (after, added, "reaction", "Add")):
        sheet = Sheet(structure, _small(before))
        sheet.tint({color: [link.member for link in links if link.member and not link.node]})
        for node in (link.node for link in links if link.node):
            sheet.line([sheet.node(node), sheet.node(node) + 0.1], color, width=34, opacity=0.3, bulk=0)
        sheet.frame()
        loads.draw_loads(sheet)
        sheet.names()
        sheet.heading(f"{title} the shaded restraint{'s' * (len(links) > 1)}", color)
        scenes.append(sheet.finish(f"{title} {', '.join(map(str, links))}"))
    return grid(scenes)


def state_picture(result: Result, *, unit_state: bool = False) -> Scene:
    """Loads and reactions, beside the bar forces of a truss or the moments of anything else."""
    truss = all(member.is_link for member in result.structure.members.values())
    scale = _small(result.structure)
    return grid(
        [
            reactions_sheet(result, scale, whole=unit_state).finish("Loads and reactions"),
            force_panel(result, "N" if truss else "M", scale),
        ]
    )
