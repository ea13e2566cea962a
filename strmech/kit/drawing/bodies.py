"""Free-body diagrams."""

from collections.abc import Sequence

from strmech.core.model.parts import Point
from strmech.core.statics.actions import Action
from strmech.core.text import amount, number
from strmech.kit.drawing import loads
from strmech.kit.drawing.canvas import CLOCKWISE, COUNTER_CLOCKWISE, DOWN, Canvas, alignment, page_direction, unit
from strmech.kit.drawing.scene import Scene, column, row
from strmech.kit.drawing.sheet import MEMBER_BULK, Sheet, fitting_scale, load_positions
from strmech.kit.drawing.symbols import HINGE_RADIUS, IN_LINE
from strmech.kit.free_bodies.applied_loads import AppliedLoad
from strmech.kit.free_bodies.assembly import Body, PointOfAction, Stub, Unknown
from strmech.kit.free_bodies.equations import Known

_MOST_BODIES = 4
_MOST_RESULTANTS = 6

# Lengths in pixels.
_SHORT_ARROW = 36
_LONG_ARROW = 46
_ZERO_FORCE_MEMBER = 34
_RESULTANT_ARROW = 34
_RESULTANT_HEAD = 9
_HALF_CUT = 7
_BODY_WIDTH = 300
_BODY_HEIGHT = 150
_WIDEST_ROW = 860


def body_nodes(body: Body) -> list[str]:
    """The names of the nodes on a free body, in the order of the structure."""
    nodes = set(body.nodes)
    for name in body.members:
        nodes.update(body.structure.members[name].nodes)
    if body.stub:
        nodes.add(body.stub.node)
    return [node for node in body.structure.nodes if node in nodes]


def draw_body(
    sheet: Sheet, body: Body, known: Known, *, names: bool = True, named_loads: Sequence[AppliedLoad] | None = None
) -> None:
    """Draw a free body with its loads, the forces from its restraints and, with `names`, the names of its nodes.

    A force with a value in `known` is drawn as it acts. Any other is drawn in its positive sense, with its symbol.
    With `named_loads`, the picture matches equations that are written in names: the loads have their names, the
    resultants are dashed, and a known force too is drawn in its positive sense, with its symbol and its signed value.
    """
    by_name = named_loads is not None
    sheet.taken.clear()
    sheet.members(body.members)
    if body.stub:
        _draw_cut_member(sheet, body.stub)
    sheet.joints(body.members, pins=False)
    if not body.members and not body.stub:
        for node in body.nodes:
            sheet.dot(sheet.node(node), HINGE_RADIUS)

    # The forces in bars go first: they must lie along their bars, while the other arrows can keep clear.
    for unknown, place, action in body.links:
        if unknown.bar:
            _draw_bar_force(sheet, unknown, place, action, known, by_name=by_name)
    loads.draw_loads(sheet, body.loads, names=_names_of_components(body, named_loads or ()))
    _draw_resultants(sheet, named_loads or ())
    for unknown, place, action in body.links:
        if body.stub and not place.node:
            text = f"{unknown.symbol} = {number(known[unknown])}" if unknown in known else unknown.symbol
            is_before_cut = body.stub.node == body.structure.members[body.stub.member].start
            outward = _outward_normal(sheet, body.stub)
            draw_internal_force(sheet, sheet.at(action.point), unknown.symbol, text, outward, is_before_cut)
        elif not unknown.bar and known.get(unknown) != 0:
            _draw_restraint_force(sheet, unknown, place, action, known, by_name=by_name)
    if names:
        sheet.names(body_nodes(body))


def _draw_cut_member(sheet: Sheet, stub: Stub) -> None:
    """The part of a member between its node and the cut."""
    leaving_start, leaving_end = sheet.leaving(stub.member)
    if stub.node == sheet.structure.members[stub.member].start:
        path = sheet.path(stub.member, end=stub.at)
        sheet.taken[stub.node].append(leaving_start)
    else:
        path = sheet.path(stub.member, start=stub.at)
        sheet.taken[stub.node].append(leaving_end)
    sheet.line(path, width=3, bulk=MEMBER_BULK)


def _outward_normal(sheet: Sheet, stub: Stub) -> complex:
    """The direction on the page that points out of the body through the cut face."""
    tangent = sheet.along(stub.member, stub.at)
    return tangent if stub.node == sheet.structure.members[stub.member].start else -tangent


def _names_of_components(body: Body, named_loads: Sequence[AppliedLoad]) -> list[loads.Names]:
    """For each load of the body, the names of its components. One whose size is just a symbol needs no name."""
    waiting = [named for named in named_loads if named.share is None and named.symbol != number(named.magnitude)]
    names: list[loads.Names] = []
    for load in body.loads:
        own: dict[str, str] = {}
        for named in list(waiting):
            if named.load == load and named.component not in own:
                own[named.component] = named.symbol
                waiting.remove(named)
        names.append(own)
    return names


def _draw_resultants(sheet: Sheet, named_loads: Sequence[AppliedLoad]) -> None:
    """Dashed arrows that start on the member, and so lie on the other side of it from their distributed loads."""
    resultants = [named for named in named_loads if named.component == "resultant"]
    if len(resultants) > _MOST_RESULTANTS or not sheet.detailed:
        return
    for named in resultants:
        assert named.share is not None
        along = page_direction(named.action.fx, named.action.fy)
        tail = sheet.at(named.action.point)
        if abs(alignment(along, sheet.along(named.load.member, named.share.at))) >= IN_LINE:
            # An axial resultant would be lost in its member.
            tail += along * CLOCKWISE * 2 * _HALF_CUT
        tip = tail + along * _RESULTANT_ARROW
        neck = tip - along * _RESULTANT_HEAD
        sheet.line([tail, neck], "load", width=1.6, dash=True)
        sheet.arrow(neck, tip, "load", width=1.6, head=_RESULTANT_HEAD)
        sheet.label(tip, named.symbol, "load", toward=along, gap=3)


def _force_label(sheet: Sheet, unknown: Unknown, known: Known, *, by_name: bool) -> str:
    if unknown not in known:
        return unknown.symbol
    value = known[unknown]
    if not by_name:
        return number(abs(value))
    unit_name = sheet.structure.units.moment if unknown.is_couple else sheet.structure.units.force
    return f"{unknown.symbol} = {amount(value, unit_name if value else '')}"


def _draw_restraint_force(
    sheet: Sheet, unknown: Unknown, place: PointOfAction, action: Action, known: Known, *, by_name: bool
) -> None:
    """A reaction, or a force from a neighbouring body. `action` is what a unit value of the unknown exerts."""
    text = _force_label(sheet, unknown, known, by_name=by_name)
    at = sheet.at(action.point)
    taken = sheet.taken[place.node]
    if unknown in known and not by_name:
        action = action.times(known[unknown])
    if action.m:
        loads.draw_couple(sheet, at, action.m, text, "reaction", taken)
        return
    along = page_direction(action.fx, action.fy)
    # A downward arrow is longer, to stand out of a distributed load above the member.
    length = _LONG_ARROW if alignment(along, DOWN) >= IN_LINE else _SHORT_ARROW
    loads.draw_force(sheet, at, along, text, "reaction", taken, length=length)


def _draw_bar_force(
    sheet: Sheet, unknown: Unknown, place: PointOfAction, action: Action, known: Known, *, by_name: bool
) -> None:
    """The force in a cut bar: away from the node unless it is drawn as the compression it is; dashed if zero."""
    at = sheet.at(action.point)
    tension = page_direction(action.fx, action.fy)
    sheet.taken[place.node].append(tension)
    near = at + tension * loads.ARROW_GAP
    far = at + tension * _LONG_ARROW
    N = known.get(unknown)
    if N == 0:
        sheet.line([near, at + tension * _ZERO_FORCE_MEMBER], "ghost", dash=True)
    else:
        in_compression = N is not None and N < 0 and not by_name
        sheet.arrow(near, far, "reaction", reverse=in_compression)
    sheet.label(far, _force_label(sheet, unknown, known, by_name=by_name), "reaction", toward=tension)


def draw_internal_force(
    canvas: Canvas, at: complex, kind: str, text: str, outward: complex, is_before_cut: bool
) -> None:
    """N, V or M, as `kind` says, in its positive sense on the cut face at the pixel `at`.

    The numbers are pixels from the cut. V lies nearest to it, the arc of M goes round V, and N lies beyond them both.
    """
    if kind == "N":
        half_face = outward * CLOCKWISE * _HALF_CUT
        canvas.line([at + half_face, at - half_face], width=1.2)
        tip = at + outward * 68
        canvas.arrow(at + outward * 38, tip, kind)
        canvas.label(tip, text, kind, toward=outward, bold=True)
    elif kind == "V":
        across = outward * CLOCKWISE
        beside_face = at + outward * 9
        canvas.arrow(beside_face - across * 18, beside_face + across * 20, kind)
        canvas.label(at + outward * 6 + across * 24, text, kind, toward=across, gap=7, bold=True)
    else:
        canvas.couple(at + outward * 12, 1 if is_before_cut else -1, kind, toward=outward, radius=19)
        side_of_head = outward * (COUNTER_CLOCKWISE if is_before_cut else CLOCKWISE)
        canvas.label(at + outward * 28 + side_of_head * 16, text, kind, toward=unit(side_of_head + outward), bold=True)


def points_to_dimension(body: Body) -> list[Point]:
    """The nodes of a body, and every point at which a force on it acts, starts or ends."""
    structure = body.structure
    points = [structure.nodes[node] for node in body_nodes(body)]
    points += [action.point for _, _, action in body.links]
    points += [structure.point(member, at) for member, at in load_positions(body.loads)]
    return points


def _body_scale(body: Body, points: Sequence[Point]) -> float:
    """Pixels per unit of length: that of the whole structure, enlarged up to twice for a small body."""
    structure_scale = fitting_scale(body.structure, width=500, height=190)
    xs, ys = zip(*points)
    width = max(xs) - min(xs)
    height = max(ys) - min(ys)
    # In length per pixel, so that a body of no size, such as a joint, divides nothing by zero.
    length_per_pixel = max(width / _BODY_WIDTH, height / _BODY_HEIGHT, 1 / (2 * structure_scale))
    return max(structure_scale, 1 / length_per_pixel)


def free_bodies(bodies: Sequence[Body], known: Known, named_loads: Sequence[Sequence[AppliedLoad]] = ()) -> Scene:
    """The free-body diagrams of the first four bodies, each with its dimensions.

    See `draw_body` for `known`, and for `named_loads`, which has an entry for each body if it is given.
    """
    scenes = []
    for index, body in enumerate(bodies[:_MOST_BODIES]):
        points = points_to_dimension(body)
        sheet = Sheet(body.structure, _body_scale(body, points))
        draw_body(sheet, body, known, named_loads=named_loads[index] if named_loads else None)
        sheet.dimensions(points)
        scenes.append(sheet.finish(f"Free-body diagram of {body.name}"))
    fits_in_a_row = sum(scene.width for scene in scenes) < _WIDEST_ROW
    return row(*scenes) if fits_in_a_row else column(*scenes)
