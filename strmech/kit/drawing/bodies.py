"""Free bodies and storey schemes."""

from collections.abc import Sequence

from strmech.core.model.loads import DistributedLoad, PointLoad
from strmech.core.model.parts import Point
from strmech.core.statics.actions import Action
from strmech.core.text import number
from strmech.kit.drawing import loads
from strmech.kit.drawing.canvas import DOWN, alignment, unit, way
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.drawing.symbols import HINGE_RADIUS
from strmech.kit.free_bodies.assembly import Body, PointOfAction, Unknown
from strmech.kit.free_bodies.equations import Known


def body_nodes(body: Body) -> list[str]:
    members = body.structure.members
    own = {*body.nodes, *(node for name in body.members for node in members[name].nodes)}
    return [node for node in body.structure.nodes if node in own or (body.stub and node == body.stub.node)]


def draw_body(sheet: Sheet, body: Body, known: Known, *, names: bool = True) -> None:
    """The body with its loads. A known link force is drawn as it acts, and an unknown one in its positive sense."""
    sheet.taken.clear()
    sheet.members(body.members)
    if body.stub:
        member, node, at = body.stub
        first = node == body.structure.members[member].start
        outward = sheet.along(member, at) * (1 if first else -1)
        sheet.line(sheet.path(member, 0, at) if first else sheet.path(member, at), width=3, bulk=1.5)
        sheet.taken[node].append(sheet.leaving(member)[not first])
    sheet.joints(body.members, pins=False)
    if not body.members and not body.stub:
        for node in body.nodes:
            sheet.dot(sheet.node(node), HINGE_RADIUS)
    for unknown, place, action in body.links:
        if unknown.bar:
            _bar_force(sheet, unknown, place, action, known)
    loads.draw_loads(sheet, body.loads)
    for unknown, place, action in body.links:
        if not place.node:
            _on_cut(sheet, unknown, action, outward, known)
        elif not unknown.bar and known.get(unknown) != 0:
            _link_force(sheet, unknown, place, action, known)
    if names:
        sheet.names(body_nodes(body))


def _link_force(sheet: Sheet, unknown: Unknown, place: PointOfAction, action: Action, known: Known) -> None:
    value = known.get(unknown)
    text = unknown.symbol if value is None else number(abs(value))
    action, at = action.times(value or 1), sheet.at(action.point)
    if action.m:
        loads.couple(sheet, at, action.m, text, "reaction", sheet.taken[place.node])
    else:
        along, taken = way(action.fx, action.fy), sheet.taken[place.node]
        # Stay off a distributed load, which lies above the member.
        loads.force(sheet, at, along, text, "reaction", taken, length=36 if alignment(along, DOWN) < 0.9 else 46)


def _bar_force(sheet: Sheet, unknown: Unknown, place: PointOfAction, action: Action, known: Known) -> None:
    at, pull, value = sheet.at(action.point), way(action.fx, action.fy), known.get(unknown)
    sheet.taken[place.node].append(pull)
    if value == 0:
        sheet.line([at + pull * 5, at + pull * 34], "ghost", dash=True)
    else:
        sheet.arrow(at + pull * 5, at + pull * 46, "reaction", reverse=(value or 0) < 0)
    sheet.label(at + pull * 46, unknown.symbol if value is None else number(abs(value)), "reaction", toward=pull)


def _on_cut(sheet: Sheet, unknown: Unknown, action: Action, outward: complex, known: Known) -> None:
    """Always in the positive sense, with the value if it is known."""
    at, color = sheet.at(action.point), unknown.symbol
    text = unknown.symbol + (f" = {number(known[unknown])}" if unknown in known else "")
    if unknown.symbol == "N":
        sheet.line([at + outward * 7j, at - outward * 7j], width=1.2)
        sheet.arrow(at + outward * 38, at + outward * 68, color)
        sheet.label(at + outward * 68, text, color, toward=outward, bold=True)
    elif unknown.symbol == "V":
        across = way(action.fx, action.fy)
        sheet.arrow(at + outward * 9 - across * 18, at + outward * 9 + across * 20, color)
        sheet.label(at + outward * 6 + across * 24, text, color, toward=across, gap=7, bold=True)
    else:
        sheet.couple(at + outward * 12, action.m, color, toward=outward, radius=19)
        side = outward * (-1j if action.m > 0 else 1j)
        sheet.label(at + outward * 28 + side * 16, text, color, toward=unit(side + outward), bold=True)


def _dimensioned(body: Body) -> list[Point]:
    structure = body.structure
    points = [structure.nodes[node] for node in body_nodes(body)] + [action.point for _, _, action in body.links]
    for load in body.loads:
        if isinstance(load, PointLoad | DistributedLoad):
            places = (load.at,) if isinstance(load, PointLoad) else (load.start, load.end)
            points += [structure.point(load.member, at) for at in places]
    return points


def free_bodies(bodies: Sequence[Body], known: Known) -> Scene:
    """Each body by itself, with its dimensions."""
    scenes = []
    for body in bodies[:4]:
        points, usual = _dimensioned(body), fitting_scale(body.structure, 500, 190)
        wide, high = (max(axis) - min(axis) for axis in zip(*points))
        sheet = Sheet(body.structure, max(usual, 1 / max(wide / 300, high / 150, 1 / (2 * usual))))
        draw_body(sheet, body, known)
        sheet.dimensions(points)
        scenes.append(sheet.finish(f"Free body: {body.name}"))
    return row(*scenes) if sum(scene.width for scene in scenes) < 860 else column(*scenes)
