"""The loads on a member, when the member is cut in two, made one with the next, or stretched."""

import math

from strmech.core.model.curves import Arc
from strmech.core.model.loads import DistributedLoad
from strmech.sketching.pad.plan import Model, Plan
from strmech.sketching.pad.values import Value, between, calculate, difference, tidy, total

INTENSITIES = ("qy", "qx", "qn", "qt")
_POSITIONS = ("at", "from", "to")


def is_spread(load: Model) -> bool:
    return any(key in load for key in INTENSITIES)


def is_strain(load: Model) -> bool:
    """Whether it is a temperature change or a misfit, which belongs to a whole member."""
    return "member" in load and "at" not in load and not is_spread(load)


def pair(intensity: Value | list[Value]) -> list[Value]:
    return intensity if isinstance(intensity, list) else [intensity, intensity]


def single_if_equal(first: Value, last: Value) -> Value | list[Value]:
    return first if first == last else [first, last]


def without_keys(entry: Model, *keys: str) -> Model:
    return {key: value for key, value in entry.items() if key not in keys}


def split_load(
    plan: Plan, load: Model, cut: Value, length: Value, names: tuple[str, str], arc: Arc | None = None
) -> list[Model]:
    """A load on a member of this length, as loads on its two parts."""
    first, second = (load | {"member": name} for name in names)
    if "misfit" in load:
        first["misfit"] = calculate(lambda d, a, b: d * a / b, load["misfit"], cut, length)
        second["misfit"] = difference(load["misfit"], first["misfit"])
    if is_strain(load):
        return [first, second]
    second |= {key: difference(load[key], cut) for key in _POSITIONS if key in load}
    here, slack = plan.value(cut), 1e-9 * plan.value(length)
    if "at" in load:
        return [first if plan.value(load["at"]) <= here + slack else second]
    start, end = load.get("from", 0.0), load.get("to", length)
    if plan.value(end) <= here + slack:
        return [first if plan.value(end) < here - slack else without_keys(first, "to")]
    if plan.value(start) >= here - slack:
        return [second if plan.value(start) > here + slack else without_keys(second, "from")]
    for key in (key for key in INTENSITIES if isinstance(load.get(key), list)):
        share = calculate(lambda a, x, b: (x - a) / (b - a), start, cut, end)
        if arc:
            whole = DistributedLoad("", plan.value(start), plan.value(end), projected=load.get("projected", False))
            share = whole.share(key, here, arc)
        middle = between(load[key][0], load[key][1], share)
        first[key], second[key] = [load[key][0], middle], [middle, load[key][1]]
    return [without_keys(first, "to"), without_keys(second, "from")]


def transfer_loads(plan: Plan, first: str, second: str) -> list[Model]:
    """The drawing's loads, with the forces on a member moved to the one that it continues."""
    cut = plan.distance(first, plan.shape.members[first].length)
    found: list[Model] = []
    for load in plan.copy()["loads"]:
        if load.get("member") == first and is_spread(load):
            load.setdefault("to", cut)
        elif load.get("member") == second and not is_strain(load):
            load |= {"member": first} | ({"from": load.get("from", 0.0)} if is_spread(load) else {})
            load |= {key: total(load[key], cut) for key in _POSITIONS if key in load}
            if before := next((other for other in found if _runs_on(plan, other, load)), None):
                del before["to"]
                before |= {"to": load["to"]} if "to" in load else {}
                before |= {k: single_if_equal(pair(before[k])[0], pair(load[k])[1]) for k in INTENSITIES if k in load}
                continue
        found.append(load)
    return found


def _runs_on(plan: Plan, before: Model, after: Model) -> bool:
    """Whether two distributed loads are the parts of one."""
    keys = [key for key in INTENSITIES if key in before]
    if "to" not in before or before["to"] != after.get("from") or any(key not in after for key in keys):
        return False
    if without_keys(before, "from", "to", *keys) != without_keys(after, "from", "to", *keys):
        return False
    start, joint = plan.value(before.get("from", 0.0)), plan.value(before["to"])
    onward = next(name for name in plan.members_at(plan.ends(before["member"])[1]) if name != before["member"])
    end = plan.value(after["to"]) if "to" in after else joint + plan.shape.members[onward].length
    for key in keys:
        a, b, c, d = map(plan.value, (*pair(before[key]), *pair(after[key])))
        if b != c or not math.isclose((b - a) * (end - joint), (d - c) * (joint - start), rel_tol=1e-9):
            return False
    return True


def stretch_load(plan: Plan, load: Model, old: float, new: float) -> Model:
    """The load at the same share of a member's new length. One placed by a formula stays, if it still fits."""
    places = {key: load[key] for key in _POSITIONS if key in load}
    fits = all(plan.value(at) < new for at in places.values())
    if math.isclose(old, new, rel_tol=1e-12) or (fits and any(isinstance(at, str) for at in places.values())):
        return load
    return load | {key: tidy(plan.value(at) * new / old) for key, at in places.items()}
