"""What a click or a drag does to the drawing, with each tool."""

import cmath
import math
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model.parts import SUPPORT_TYPES
from strmech.kit.drawing.canvas import alignment
from strmech.sketching.pad import edits, moves, snapping
from strmech.sketching.pad.board import Grip, Sizes
from strmech.sketching.pad.plan import Model, Plan, Spot, Thing
from strmech.sketching.pad.spans import INTENSITIES, is_spread, is_strain, pair, single_if_equal, without_keys
from strmech.sketching.pad.values import round_size, snap_value, tidy, total
from strmech.sketching.pad.viewport import Viewport

Outcome = tuple[Model, Thing | None]
"""The new drawing, and what is selected in it."""

MEMBER_TOOLS = {"member": "beam", "bar": "bar"}


class Gesture(NamedTuple):
    """The pointer went down at the pixel `start`, on a thing or a grip perhaps, and is now at `end`."""

    plan: Plan
    view: Viewport
    sizes: Sizes
    start: complex
    end: complex
    thing: Thing | None = None
    grip: Grip | None = None

    @property
    def travel(self) -> complex:
        return self.end - self.start

    def spot(self, pixel: complex, reach: float = 2 * snapping.REACH) -> Spot:
        found = snapping.on_structure(self.plan, self.view, pixel, reach)
        if found is None:
            raise ModelError("Point at a node or a member." if self.plan.structure else "Draw a member first.")
        return found

    def carried(self, point: complex) -> complex:
        """The pixel to which the drag has taken a point of the model."""
        return self.view.pixel(point) + self.travel


def perform(tool: str, gesture: Gesture) -> Outcome:
    """A click is a gesture that ends where it began."""
    plan, thing = gesture.plan, gesture.thing
    if tool in MEMBER_TOOLS:
        first, last = (snapping.anywhere(plan, gesture.view, pixel) for pixel in (gesture.start, gesture.end))
        model, name = edits.with_member(plan, first, last, MEMBER_TOOLS[tool])
        return model, Thing("member", name)
    if tool in SUPPORT_TYPES:
        angle = _tilt(gesture.travel) if abs(gesture.travel) > 15 else None
        model, node = edits.with_support(plan, gesture.spot(gesture.start), tool, angle)
        return model, Thing("support", node)
    if tool == "mass":
        model, node = edits.with_mass(plan, gesture.spot(gesture.end))
        return model, Thing("node", node)
    if tool == "hinge":
        return _hinge(gesture)
    if tool in _LOADS:
        model, index = edits.with_loads(plan, *_LOADS[tool](gesture))
        return model, Thing("load", index)
    if thing is None:
        return plan.model, None
    if tool == "erase":
        return edits.erase(plan, thing), None
    return _drag(gesture, thing) if gesture.travel else (plan.model, thing)


def _tilt(toward_ground: complex) -> float:
    return snap_value(math.degrees(math.atan2(toward_ground.real, toward_ground.imag)), 15)


def _hinge(gesture: Gesture) -> Outcome:
    """On a node it frees every member there; just beside one, only the member that is pointed at."""
    plan, view, spot = gesture.plan, gesture.view, gesture.spot(gesture.end)
    joint = snapping.node_near(plan, view, gesture.end, 13)
    if joint is not None and snapping.node_near(plan, view, gesture.end, 6) is None:
        member = snapping.member_near(plan, view, gesture.end)
        if member in plan.members_at(joint) and len(plan.members_at(joint)) > 2:
            on = joint not in plan.model["members"][member].get("hinges", ())
            return edits.toggle_hinge(plan.copy(), joint, member, on), Thing("member", member)
    if spot.node is not None and edits.has_hinge(plan, spot.node):
        return edits.without_hinges(plan, spot.node), Thing("node", spot.node)
    model, node = edits.with_node(plan, spot)
    return edits.toggle_hinge(model, node, None, True), Thing("node", node)


def _components(size: float, degrees: float) -> Model:
    force = cmath.rect(size, math.radians(degrees))
    return {key: tidy(part) for key, part in (("fx", force.real), ("fy", force.imag)) if abs(part) > 1e-12 * size}


def _bearing(pixels: complex) -> float:
    return -math.degrees(cmath.phase(pixels))


def _force(gesture: Gesture) -> list[Model]:
    """It acts the way of the drag, at whichever end of the drag is on the structure."""
    spot = snapping.on_structure(gesture.plan, gesture.view, gesture.start) or gesture.spot(gesture.end)
    degrees = snap_value(_bearing(gesture.travel), 45) if abs(gesture.travel) > 12 else -90
    return [edits.place_keys(gesture.plan, spot) | _components(gesture.sizes.force, degrees)]


def _couple(gesture: Gesture) -> list[Model]:
    sign = -1.0 if gesture.travel.real > 12 else 1.0
    return [edits.place_keys(gesture.plan, gesture.spot(gesture.start)) | {"m": sign * gesture.sizes.couple}]


def _stretch(plan: Plan, member: str, start: float, end: float) -> Model:
    """The keys that put a distributed load on a part of a member."""
    length, keys = plan.shape.members[member].length, {}
    if end - start < 1e-9 * length:
        raise ModelError("A distributed load needs some length. Drag further along the member.")
    if start > 1e-9 * length:
        keys["from"] = plan.distance(member, start)
    if end < (1 - 1e-9) * length:
        keys["to"] = plan.distance(member, end)
    return {"member": member} | keys


def _spread(gesture: Gesture) -> list[Model]:
    """A click loads a whole member; a drag loads the segment that it covers, over any members in line."""
    plan, view = gesture.plan, gesture.view
    first = gesture.spot(gesture.start)
    member = first.member or snapping.member_near(plan, view, gesture.start + gesture.travel * 0.1, math.inf)
    if member is None:
        raise ModelError("Draw a member first.")
    covered = {member: [0, plan.shape.members[member].length]}
    if gesture.travel:
        last = gesture.spot(gesture.end, math.inf)
        own = sorted(snapping.along(plan, view, member, pixel) for pixel in (gesture.start, gesture.end))
        covered = _covered(plan, plan.point(first.point), plan.point(last.point)) or {member: own}
    loads = []
    for name, (start, end) in covered.items():
        upright = abs(plan.shape.direction(name)[0]) < 0.32
        size = {"qx": float(gesture.sizes.spread)} if upright else {"qy": -float(gesture.sizes.spread)}
        loads.append(_stretch(plan, name, start, end) | size)
    return loads


def _covered(plan: Plan, a: complex, b: complex) -> dict[str, list[float]]:
    found = {}
    for name, member in plan.shape.members.items():
        start, end = (plan.points[node] for node in member.nodes)
        shares = [(point - start) / (end - start) for point in (a, b)]
        low, high = sorted(min(max(share.real, 0), 1) for share in shares)
        if not member.arc and all(abs(share.imag) < 1e-7 for share in shares) and high - low > 1e-7:
            found[name] = [low * member.length, high * member.length]
    return found


_LOADS = {"force": _force, "couple": _couple, "spread": _spread}


def _drag(gesture: Gesture, thing: Thing) -> Outcome:
    plan, view = gesture.plan, gesture.view
    if thing.kind == "node":
        spot = snapping.anywhere(plan, view, gesture.carried(plan.points[thing.name]), thing.name)
        model, node = moves.drop_node(plan, thing.name, spot)
        return model, Thing("node", node)
    if thing.kind == "member":
        return _member_dragged(gesture, thing.name), thing
    if thing.kind == "support" and gesture.grip:
        kind = edits.support_entry(plan.model, thing.name)["type"]
        angle = _tilt(gesture.end - view.pixel(plan.points[thing.name]))
        return edits.with_support(plan, plan.at_node(thing.name), kind, angle)[0], thing
    if thing.kind == "support":
        spot = gesture.spot(gesture.carried(plan.points[thing.name]), math.inf)
        model, node = moves.support_moved(plan, thing.name, spot)
        return model, Thing("support", node)
    load = plan.model["loads"][thing.name]
    load = _resized(gesture, load, gesture.grip) if gesture.grip else _carried(gesture, load)
    return edits.with_load_replaced(plan, thing.name, load), thing


def _member_dragged(gesture: Gesture, member: str) -> Model:
    """Both ends go by whole steps of the grid, and an end that lands on another node is joined to it."""
    plan, view = gesture.plan, gesture.view
    shift = [snap_value(part / view.scale, view.step) for part in (gesture.travel.real, -gesture.travel.imag)]
    ends = plan.ends(member)
    places = {node: [total(x, d) if d else x for x, d in zip(plan.model["nodes"][node], shift)] for node in ends}
    model = moves.move_nodes(plan, places)
    for node, place in places.items():
        target = snapping.node_near(plan, view, view.pixel(plan.point(place)), 0.01)
        if target is not None and target not in ends:
            model = moves.merge_nodes(Plan(model), node, target)
    return model


def _carried(gesture: Gesture, load: Model) -> Model:
    """The load, moved along its member or to another place."""
    plan, view = gesture.plan, gesture.view
    if "support" in load:
        raise ModelError("A support's movement goes with its support. Drag the support.")
    if is_strain(load):
        return load | {"member": snapping.member_near(plan, view, gesture.end, math.inf)}
    if not is_spread(load):
        own = plan.at_node(load["node"]) if "node" in load else plan.on_member(load["member"], plan.value(load["at"]))
        spot = gesture.spot(gesture.carried(plan.point(own.point)), math.inf)
        return edits.place_keys(plan, spot) | without_keys(load, "node", "member", "at")
    start, end = limits(plan, load)
    first, middle = (gesture.carried(complex(*plan.shape.point(load["member"], x))) for x in (start, (start + end) / 2))
    member = snapping.member_near(plan, view, middle, math.inf) or load["member"]
    length, rest = plan.shape.members[member].length, without_keys(load, "member", "from", "to")
    if rest.keys() == load.keys() - {"member"} or end - start >= length:
        return {"member": member} | rest
    at = min(snapping.along(plan, view, member, first), length - (end - start))
    return _stretch(plan, member, at, at + end - start) | rest


def limits(plan: Plan, load: Model) -> tuple[float, float]:
    """Where a distributed load starts and ends on its member."""
    return plan.value(load.get("from", 0)), plan.value(load.get("to", plan.shape.members[load["member"]].length))


def _resized(gesture: Gesture, load: Model, grip: Grip) -> Model:
    """The load after a drag of one of its grips. Sizes go in round steps."""
    plan, step = gesture.plan, round_size(abs(grip.rate) * 3)
    if grip.role == "force":
        size = math.hypot(*(plan.value(load.get(key, 0)) for key in ("fx", "fy")))
        arrow = grip.out * (size or gesture.sizes.force / 2) / grip.rate + gesture.travel
        straight = abs(cmath.phase(arrow / grip.out)) < 0.13
        degrees = _bearing(-grip.out) if straight else snap_value(_bearing(-arrow), 15)
        return without_keys(load, "fx", "fy") | _components(
            max(snap_value(abs(arrow) * grip.rate, step), step), degrees
        )
    change = alignment(gesture.travel, grip.out)
    if grip.role in ("from", "to") and abs(change) < 0.7 * abs(gesture.travel):
        span = dict(zip(("from", "to"), limits(plan, load)))
        tip = gesture.carried(complex(*plan.shape.point(load["member"], span[grip.role])))
        span[grip.role] = snapping.along(plan, gesture.view, load["member"], tip)
        other = {key: load[key] for key in ("from", "to") if key in load and key != grip.role}
        return without_keys(load, "from", "to") | _stretch(plan, load["member"], *span.values()) | other
    key = grip.key if grip.key in load else next(key for key in INTENSITIES if key in load)
    ends = [
        value if grip.role == other else snap_value(plan.value(value) + change * grip.rate, step)
        for value, other in zip(pair(load[key]), ("to", "from"))
    ]
    return load | {key: single_if_equal(*ends)}
