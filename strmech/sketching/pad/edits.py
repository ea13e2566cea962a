"""Adding to a drawing and taking from it. Each function returns a new dict, and leaves alone what it does not know."""

from itertools import count, pairwise, product
from string import ascii_uppercase

from strmech.core.errors import ModelError
from strmech.core.model.curves import Curve
from strmech.sketching.pad import spans
from strmech.sketching.pad.plan import USUAL_EI, Model, Plan, Spot, Thing, without_nodes
from strmech.sketching.pad.spans import without_keys
from strmech.sketching.pad.values import between, round_size

END_KEYS = ("hinges", "releases", "elastic_hinges")
TILTING = ("roller", "slider")


def _node_name(model: Model) -> str:
    names = ("".join(letters) for size in count(1) for letters in product(ascii_uppercase, repeat=size))
    return next(name for name in names if name not in model["nodes"] and name not in model["members"])


def _member_name(model: Model, start: str, end: str) -> str:
    stem = start + end if len(start + end) == 2 else f"{start}-{end}"
    return next(name for i in count() if (name := stem + "′" * i) not in model["members"])


def curve_entry(curve: Curve) -> Model:
    return {"shape": curve.shape, "span": [[p.real, p.imag] for p in (curve.start, curve.end)], "rise": curve.rise}


def _end_keys(entry: Model, node: str) -> Model:
    """The hinges and releases at one end of a member."""
    own = (key for key in END_KEYS if node in entry.get(key, ()))
    return {key: [node] if key == "hinges" else {node: entry[key][node]} for key in own}


def split(plan: Plan, member: str, at: float) -> tuple[Model, str]:
    """With a new node on a member, and the name of that node. The structure carries its loads as before."""
    model, arc = plan.copy(), plan.shape.members[member].arc
    entry, node = model["members"][member], _node_name(model)
    start, end = entry["nodes"]
    if arc:
        model["nodes"][node] = list(plan.shape.point(member, at))
        entry["curve"] = entry["curve"] if isinstance(entry["curve"], str) else curve_entry(arc.curve)
    else:
        pairs = zip(model["nodes"][start], model["nodes"][end])
        model["nodes"][node] = [between(a, b, plan.share(member, at)) for a, b in pairs]
    names = _member_name(model, start, node), _member_name(model, node, end)
    parts = {
        name: without_keys(entry, *END_KEYS) | {"nodes": nodes} | _end_keys(entry, outer)
        for name, nodes, outer in zip(names, ([start, node], [node, end]), (start, end))
    }
    tables = (parts if name == member else {name: other} for name, other in model["members"].items())
    model["members"] = {name: each for table in tables for name, each in table.items()}
    cut, length, loads = plan.distance(member, at), plan.length(member), list[Model]()
    for load in model["loads"]:
        loads += spans.split_load(plan, load, cut, length, names, arc) if load.get("member") == member else [load]
    return model | {"loads": loads}, node


def in_line(plan: Plan, node: str) -> tuple[str, str] | None:
    """The member that ends at a node and the one that goes straight on from it, if there are no others."""
    names = sorted(plan.members_at(node), key=lambda name: plan.ends(name)[0] == node)
    if len(names) != 2 or any(plan.shape.members[name].arc for name in names):
        return None
    before, after = (complex(*plan.shape.direction(name)) for name in names)
    return (
        (names[0], names[1])
        if plan.ends(names[0])[1] == plan.ends(names[1])[0] and abs(before - after) < 1e-9
        else None
    )


def remove_dividing_node(plan: Plan, node: str) -> Model | None:
    """Without a node that does nothing but divide a straight beam; None if it does more."""
    names, model = in_line(plan, node), without_nodes(plan.copy(), {node})
    if names is None or model | {"nodes": plan.model["nodes"]} != plan.model:
        return None
    first, second = (model["members"][name] for name in names)
    alike = without_keys(first, "nodes", *END_KEYS) == without_keys(second, "nodes", *END_KEYS)
    strained = any(spans.is_strain(load) and load["member"] in names for load in model["loads"])
    if not alike or strained or _end_keys(first, node) or _end_keys(second, node):
        return None
    if plan.shape.members[names[0]].type == "bar":
        return None
    entry = second | first | {"nodes": [first["nodes"][0], second["nodes"][1]]}
    for key in first.keys() & second.keys() & set(END_KEYS):
        entry[key] = first[key] + second[key] if key == "hinges" else first[key] | second[key]
    name = _member_name(model, *entry["nodes"])
    others = without_keys(model["members"], names[1]) | {names[0]: entry}
    model["members"] = {name if old == names[0] else old: each for old, each in others.items()}
    model["loads"] = [
        x | {"member": name} if x.get("member") == names[0] else x for x in spans.transfer_loads(plan, *names)
    ]
    return model


def with_node(plan: Plan, spot: Spot) -> tuple[Model, str]:
    """With a node at a spot, if there is none yet, and its name."""
    if spot.node is not None:
        return plan.copy(), spot.node
    if spot.member is not None:
        length = plan.shape.members[spot.member].length
        if not 1e-9 < spot.at / length < 1 - 1e-9:
            return plan.copy(), plan.ends(spot.member)[spot.at > length / 2]
        return split(plan, spot.member, spot.at)
    model = plan.copy()
    model["nodes"][node := _node_name(model)] = list(spot.point)
    return model, node


def found_again(plan: Plan, spot: Spot) -> Spot:
    """A spot on a member, after that member may have been split or healed."""
    if spot.member is None or spot.member in plan.model["members"]:
        return spot
    point = plan.point(spot.point)
    for name, member in plan.shape.members.items():
        at = ((point - plan.points[member.start]) / complex(*plan.shape.direction(name))).real
        if member.arc:
            at = _along_arc(plan, name, point)
        if -1e-9 <= at / member.length <= 1 + 1e-9:
            at = min(max(at, 0), member.length)
            if abs(complex(*plan.shape.point(name, at)) - point) < 1e-6 * member.length:
                return plan.on_member(name, at)
    raise ModelError("That point is no longer on a member. Try again.")


def _along_arc(plan: Plan, member: str, point: complex) -> float:
    length = plan.shape.members[member].length
    at = min((length * i / 24 for i in range(25)), key=lambda s: abs(complex(*plan.shape.point(member, s)) - point))
    for _ in range(8):
        miss = (point - complex(*plan.shape.point(member, at))) / complex(*plan.shape.direction(member, at))
        at = min(max(at + miss.real, 0), length)
    return at


def with_member(plan: Plan, first: Spot, last: Spot, kind: str) -> tuple[Model, str]:
    """With a "beam" or a "bar" between two spots, joined to every node on its way; and the name of its last part."""
    a, b = plan.point(first.point), plan.point(last.point)
    if a == b:
        raise ModelError("A member needs two different ends. Drag further, or choose a finer grid.")
    model, start = with_node(plan, first)
    plan = Plan(model)
    model, end = with_node(plan, found_again(plan, last))
    shares = {node: (point - a) / (b - a) for node, point in plan.points.items() if node not in (start, end)}
    passed = [node for node, share in shares.items() if abs(share.imag) < 1e-9 and 1e-9 < share.real < 1 - 1e-9]
    joined = {frozenset(entry["nodes"]) for entry in model["members"].values() if "curve" not in entry}
    name, properties = None, usual_properties(plan, kind, abs(b - a))
    for ends in pairwise([start, *sorted(passed, key=lambda node: shares[node].real), end]):
        if frozenset(ends) not in joined:
            model["members"][name := _member_name(model, *ends)] = {"nodes": list(ends)} | properties
    if name is None:
        raise ModelError("There is a member there already.")
    return model, name


def usual_properties(plan: Plan, kind: str, length: float) -> Model:
    """A new member is as stiff as the drawing's defaults say, or else as the last one of its kind that is not rigid."""
    defaults, key = plan.model.get("defaults", {}), "EA" if kind == "bar" else "EI"
    entry: Model = {} if defaults.get("type", "beam") == kind else {"type": kind}
    alike = [x for x in plan.model["members"].values() if (defaults | x).get("type", "beam") == kind]
    alike = [x for x in alike if kind == "bar" or x.get("EI") != "rigid"]
    if key in defaults:
        return entry
    if alike:
        return entry | ({key: alike[-1][key]} if key in alike[-1] else {})
    EI = USUAL_EI if defaults.get("EI") == "rigid" else defaults.get("EI")
    if kind == "bar" and isinstance(EI, float):
        # An EA of 1 beside beams of real stiffness would make the bar a rubber band.
        entry["EA"] = round_size(150 * EI / length**2)
    return entry


def support_entry(model: Model, node: str) -> Model:
    """The support at a node as a table, which is empty if there is none."""
    entry = model["supports"].get(node, {})
    return {"type": entry} if isinstance(entry, str) else dict(entry)


def with_support(plan: Plan, spot: Spot, kind: str, angle: float | None = None) -> tuple[Model, str]:
    """With a support of this type in place of any that was there. Springs stay."""
    model, node = with_node(plan, spot)
    entry = support_entry(model, node) | {"type": kind} | ({} if angle is None else {"angle": angle})
    model["supports"][node] = entry if kind in TILTING else without_keys(entry, "angle")
    return model, node


def with_mass(plan: Plan, spot: Spot) -> tuple[Model, str]:
    model, node = with_node(plan, spot)
    masses = model.setdefault("masses", {})
    masses.setdefault(node, next(reversed(masses.values()), 1.0))
    return model, node


def toggle_hinge(model: Model, node: str, member: str | None, on: bool) -> Model:
    """With or without a hinge at a node: for all the members there, or for the end of one."""
    if member is not None:
        return model | {"members": model["members"] | {member: toggle_hinge(model["members"][member], node, None, on)}}
    hinges = [other for other in model.get("hinges", ()) if other != node] + [node] * on
    return model | {"hinges": hinges} if hinges else without_keys(model, "hinges")


def has_hinge(plan: Plan, node: str) -> bool:
    owners = [plan.model, *(plan.model["members"][name] for name in plan.members_at(node))]
    return any(node in owner.get("hinges", ()) for owner in owners)


def without_hinges(plan: Plan, node: str) -> Model:
    model = plan.copy()
    for member in (None, *plan.members_at(node)):
        model = toggle_hinge(model, node, member, False)
    return model


def place_keys(plan: Plan, spot: Spot) -> Model:
    """The keys that put a force or a couple at a spot."""
    if spot.member is None:
        return {"node": spot.node}
    return {"member": spot.member, "at": plan.distance(spot.member, spot.at)}


def with_loads(plan: Plan, *loads: Model) -> tuple[Model, int]:
    """With these loads, and the place of the last in the list. A second click adds no twin that could not be seen."""
    model = plan.copy()
    model["loads"] += [load for load in loads if load not in model["loads"]]
    return model, model["loads"].index(loads[-1])


def with_load_replaced(plan: Plan, index: int, load: Model) -> Model:
    model = plan.copy()
    model["loads"][index] = load
    return model


def without_members(model: Model, names: list[str]) -> Model:
    """Without these members, their loads, and any node that they leave bare."""
    members = without_keys(model["members"], *names)
    bare = {node for name in names for node in model["members"][name]["nodes"]}
    bare -= {node for entry in members.values() for node in entry["nodes"]}
    loads = [load for load in model["loads"] if load.get("member") not in names]
    return without_nodes(model | {"members": members, "loads": loads}, bare)


def without(plan: Plan, thing: Thing) -> Model:
    """Without a thing and what depends on it. A node that only divides a beam leaves the beam whole."""
    model = plan.copy()
    if thing.kind == "load":
        del model["loads"][thing.name]
    elif thing.kind == "support":
        del model["supports"][thing.name]
        model["loads"] = [load for load in model["loads"] if load.get("support") != thing.name]
    elif thing.kind == "member":
        return without_members(model, [thing.name])
    else:
        bare = without_nodes(without_members(model, plan.members_at(thing.name)), {thing.name})
        return remove_dividing_node(plan, thing.name) or bare
    return model


def erase(plan: Plan, thing: Thing) -> Model:
    """What the eraser leaves. At a node it takes the hinge, the mass and the support, one by one, before the node."""
    if thing.kind == "node":
        if has_hinge(plan, thing.name):
            return without_hinges(plan, thing.name)
        if thing.name in plan.model.get("masses", ()):
            return plan.copy() | {"masses": without_keys(plan.model["masses"], thing.name)}
        if thing.name in plan.model["supports"]:
            return without(plan, Thing("support", thing.name))
    return without(plan, thing)
