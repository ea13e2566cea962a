"""The parts of a compound structure, each drawn above those that support it."""

from __future__ import annotations

from strmech.chapters.ch02_statics.mechanics.storeys import StoreyScheme
from strmech.core.model.parts import Support
from strmech.kit.drawing import symbols
from strmech.kit.drawing.bodies import body_nodes
from strmech.kit.drawing.canvas import RIGHT, UP
from strmech.kit.drawing.results import is_level
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.drawing.symbols import HINGE_RADIUS
from strmech.kit.free_bodies.exact_or_float import in_floats


def storey_picture(scheme: StoreyScheme) -> Scene:
    """Each part raised above those that support it, and resting on them through its hinges."""
    assembly = scheme.assembly
    structure = in_floats(assembly.structure)
    sheet = Sheet(structure, fitting_scale(structure, 560, 190))
    rise = 30 * UP if is_level(structure) else 40 * UP + 56 * RIGHT
    lift = {part: storey.level * rise for storey in scheme.storeys for part in storey.parts}
    # On a beam, a part needs one pin: a support of its own, or else the first hinge that it stands on.
    pinned = {assembly.part_at(u.unit_actions[0][0]) for u in scheme.axial if u.is_reaction}
    for unknown in {u.bar or u.unit_actions[0][0]: u for u in assembly.unknowns if len(u.unit_actions) == 2}.values():
        places = sorted(
            (place for place, _ in unknown.unit_actions), key=lambda place: -abs(lift[assembly.part_at(place)])
        )
        upper, lower = (sheet.node(place.node) + lift[assembly.part_at(place)] for place in places)
        part = assembly.part_at(places[0])
        if unknown.bar:
            sheet.line([upper, lower], width=1.8)
        elif abs(upper - lower) < 1:
            continue
        elif not is_level(structure):
            sheet.line([upper, lower], "ghost", width=1, dash=True, bulk=0)
            symbols.draw_support(sheet, upper, Support("pin"), [], "reaction")
            continue
        elif part in pinned:
            sheet.line([upper, lower], "reaction", width=1.8)
        else:
            sheet.line([upper, lower - 10, lower + 10], "reaction", fill="paper", width=1.6)
            pinned.add(part)
            continue
        sheet.dot(lower, HINGE_RADIUS, "ink" if unknown.bar else "reaction")
    for storey in scheme.storeys:
        body, sheet.offset = storey.body, storey.level * rise
        sheet.taken.clear()
        sheet.members(body.members)
        sheet.supports([node for node in structure.supports if node in body.nodes])
        sheet.joints(body.members, pins=False)
        sheet.names([node for node in body_nodes(body) if node in body.nodes])
        if body.members:
            longest = max(body.members, key=lambda name: round(structure.members[name].length * sheet.scale))
            label = f"{body.name.split()[1]}: {storey.role_in_words}"
            sheet.label(sheet.on(longest, structure.members[longest].length / 2), label, "accent", gap=6, bold=True)
    return sheet.finish("The parts, each above those that support it")
