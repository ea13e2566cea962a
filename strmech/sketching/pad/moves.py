"""Moving the nodes and supports of a drawing, so that curves and loads follow."""

from collections.abc import Mapping, Sequence

from strmech.core.errors import ModelError
from strmech.core.model.curves import Curve, arc_of
from strmech.core.model.reading_curves import read_curves
from strmech.sketching.pad import edits, spans
from strmech.sketching.pad.plan import Model, Plan, Spot, without_nodes
from strmech.sketching.pad.spans import without_keys
from strmech.sketching.pad.values import Value, tidy, total


def move_nodes(plan: Plan, places: Mapping[str, Sequence[Value]]) -> Model:
    """With these nodes elsewhere. A load keeps its share of its member's length, or its place if the node slides."""
    model = plan.copy()
    model["nodes"] |= {node: list(place) for node, place in places.items()}
    if plan.structure is None:
        return model
    if len(places) == 1 and (loads := _after_sliding(plan, *next(iter(places.items())))) is not None:
        return model | {"loads": loads}
    curves = _refit_curves(plan, model, set(places))
    for i, load in enumerate(model["loads"]):
        if member := plan.shape.members.get(load.get("member")):
            start, end = (plan.point(model["nodes"][node]) for node in member.nodes)
            length = abs(end - start)
            if member.arc and length:
                length = arc_of(curves.get(member.arc.curve, member.arc.curve), start, end).length
            model["loads"][i] = spans.stretch_load(plan, load, member.length, length)
    return model


def _after_sliding(plan: Plan, node: str, place: Sequence[Value]) -> list[Model] | None:
    """The loads, left where they stand, if the node only slides along a straight beam."""
    names = edits.in_line(plan, node)
    if names is None or any(map(plan.in_formulas, names)) or any(isinstance(x, str) for x in place):
        return None
    start, end = plan.points[plan.ends(names[0])[0]], plan.points[plan.ends(names[1])[1]]
    share, length = (plan.point(place) - start) / (end - start), abs(end - start)
    if abs(share.imag) > 1e-9 or not 1e-9 < share.real < 1 - 1e-9:
        return None
    loads = []
    for load in spans.transfer_loads(plan, *names):
        carried = load.get("member") == names[0] and not spans.is_strain(load)
        loads += spans.split_load(plan, load, tidy(share.real * length), length, names) if carried else [load]
    return loads


def _refit_curves(plan: Plan, model: Model, nodes: set[str]) -> dict[Curve, Curve]:
    """Draw each curve through its moved nodes, and carry its other nodes along. Returns the new curve for each old."""
    ribs: dict[Curve, list[str]] = {}
    for name, member in plan.shape.members.items():
        if member.arc:
            ribs.setdefault(member.arc.curve, []).append(name)
    refitted = {}
    for old, names in ribs.items():
        own = {node: plan.points[node] for name in names for node in plan.ends(name)}
        shifts = {node: plan.point(model["nodes"][node]) - own[node] for node in own if node in nodes}
        if not any(shifts.values()):
            continue
        new = refitted[old] = _refitted(old, {own[node]: shift for node, shift in shifts.items()})
        for node in own.keys() - nodes:
            if own[node] not in (old.start, old.end):
                point = complex(new.at(old.nearest(own[node])))
                model["nodes"][node] = [tidy(point.real), tidy(point.imag)]
        for entry in (model["members"][name] for name in names):
            table, key = (model["curves"], entry["curve"]) if isinstance(entry["curve"], str) else (entry, "curve")
            table[key] = edits.curve_entry(new)
    return refitted


def _refitted(curve: Curve, shifts: Mapping[complex, complex]) -> Curve:
    near = 1e-3 * abs(curve.end - curve.start)
    start, end = (
        next((point + shift for point, shift in shifts.items() if abs(point - tip) < near), tip)
        for tip in (curve.start, curve.end)
    )
    entry = edits.curve_entry(curve._replace(start=start, end=end))
    for point in (point + shift for point, shift in shifts.items() if point + shift not in (start, end)):
        entry = without_keys(entry, "rise") | {"through": [point.real, point.imag]}
    return read_curves({"of the arch": entry}, {})["of the arch"]


def drop_node(plan: Plan, node: str, spot: Spot) -> tuple[Model, str]:
    """With a node moved to a spot and joined to whatever is there, and the name that it then has."""
    if not spot.on_structure or spot.node == node:
        return move_nodes(plan, {node: spot.point}), node
    model, target = edits.with_node(plan, spot)
    return merge_nodes(Plan(model), node, target), target


def merge_nodes(plan: Plan, node: str, target: str) -> Model:
    """With one node merged into another. A member between the two vanishes, and the target keeps its own support."""
    model = move_nodes(plan, {node: plan.model["nodes"][target]})
    reached = {other: name for name in plan.members_at(target) for other in plan.ends(name)}

    def renamed(name: str) -> str:
        return target if name == node else name

    for name in plan.members_at(node):
        entry = model["members"][name]
        twin = next((reached[end] for end in entry["nodes"] if end in reached and end not in (node, target)), None)
        if twin and "curve" not in entry and "curve" not in model["members"][twin]:
            raise ModelError(f"That would lay member {name} on top of {twin}. Erase one of them first.")
        for key in entry.keys() & {"nodes", *edits.END_KEYS}:
            ends = entry[key]
            entry[key] = [*map(renamed, ends)] if isinstance(ends, list) else {renamed(x): ends[x] for x in ends}
    if node in model["supports"]:
        model["supports"].setdefault(target, model["supports"][node])
    if node in model.get("masses", ()):
        own, other = (mass_entry(model, each) for each in (node, target))
        model["masses"][target] = {key: total(own.get(key, 0.0), other.get(key, 0.0)) for key in own | other}
    if node in model.get("hinges", ()):
        model = edits.toggle_hinge(model, target, None, True)
    model["loads"] = [x | {key: target for key in ("node", "support") if x.get(key) == node} for x in model["loads"]]
    collapsed = [name for name, entry in model["members"].items() if entry["nodes"] == [target, target]]
    return without_nodes(edits.without_members(model, collapsed), {node})


def mass_entry(model: Model, node: str) -> Model:
    """The mass at a node as a table, which is empty if there is none."""
    entry = model.get("masses", {}).get(node, {})
    return dict(entry) if isinstance(entry, dict) else {"m": entry}


def support_moved(plan: Plan, node: str, spot: Spot) -> tuple[Model, str]:
    """With a support carried to another spot, and its new node. A node that was there only for it goes too."""
    model, target = edits.with_node(plan, spot)
    if target == node:
        return model, node
    if target in model["supports"]:
        raise ModelError(f"Node {target} has a support already. Erase that one first.")
    names = edits.in_line(plan, node)
    model["supports"][target] = model["supports"].pop(node)
    model["loads"] = [x | {"support": target} if x.get("support") == node else x for x in model["loads"]]
    whole = edits.remove_dividing_node(Plan(model), node)
    if whole and names and spot.member in names and target not in plan.points:
        # It slides along its own beam, so its node goes with it and every name stays.
        return move_nodes(plan, {node: model["nodes"][target]}), node
    return whole or model, target
