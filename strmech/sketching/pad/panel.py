"""The exact values of whatever is selected, and what typing one does to the drawing."""

from typing import Any, NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.parts import SUPPORT_TYPES
from strmech.core.model.reading import read_symbols
from strmech.core.model.symbols import allow_formulas
from strmech.sketching.pad import edits, moves, snapping
from strmech.sketching.pad.gestures import Outcome, limits
from strmech.sketching.pad.plan import Model, Plan, Spot, Thing
from strmech.sketching.pad.spans import INTENSITIES, is_spread, is_strain, pair, single_if_equal, without_keys
from strmech.sketching.pad.values import Value, between, box_text, calculate
from strmech.sketching.pad.viewport import Viewport

_NO_YES = ("no", "yes")
_NONE = "none"


class PanelField(NamedTuple):
    """A box to type in, or with `options` a list to choose from. `usual` is what an empty box stands for."""

    key: str
    label: str
    value: str
    options: tuple[str, ...] = ()
    usual: str = ""


def _boxes(entry: Model, *keys: str, usual: Model | None = None) -> list[PanelField]:
    return [PanelField(key, key, box_text(entry.get(key)), usual=box_text((usual or {}).get(key))) for key in keys]


def fields_of(plan: Plan, thing: Thing | None) -> list[PanelField]:
    """With nothing selected, the values of the whole drawing."""
    model = plan.model
    if thing is None:
        names = sorted({*model.get("values", ()), *plan.unknowns})
        return [
            PanelField("title", "title", model.get("title", "")),
            *_boxes(model.get("defaults", {}), "EI", "EA", "mass", usual={"EI": 1, "mass": 0}),
            *(PanelField(f"={x}", f"{x} =", box_text(model.get("values", {}).get(x)), usual=x) for x in names[:40]),
        ]
    if thing.kind == "node":
        held = edits.support_entry(model, thing.name)
        return [
            *_boxes(dict(zip("xy", model["nodes"][thing.name])), "x", "y"),
            PanelField("hinge", "hinge", _NO_YES[thing.name in model.get("hinges", ())], _NO_YES),
            PanelField("type", "support", held.get("type", _NONE), (_NONE, *SUPPORT_TYPES)),
            PanelField("m", "mass", box_text(moves.mass_entry(model, thing.name).get("m")), usual="0"),
        ]
    if thing.kind == "support":
        held = edits.support_entry(model, thing.name)
        kind = PanelField("type", "type", held.get("type", _NONE), (_NONE, *SUPPORT_TYPES))
        keys = ["angle"] * (kind.value in edits.TILTING) + ["kx", "ky", "kr"]
        return [PanelField("node", "node", thing.name), kind, *_boxes(held, *keys, usual=dict.fromkeys(keys, 0))]
    return (
        _member_fields(plan, thing.name) if thing.kind == "member" else _load_fields(plan, model["loads"][thing.name])
    )


def _member_fields(plan: Plan, name: str) -> list[PanelField]:
    entry, member = plan.model["members"][name], plan.shape.members[name]
    usual = {"EI": 1, "EA": 1 if member.type == "bar" else "rigid", "mass": 0} | plan.model.get("defaults", {})
    found = [PanelField("type", "type", member.type, ("beam", "bar"))]
    found += [] if member.arc else [PanelField("length", "length", box_text(plan.length(name)))]
    if member.type == "bar":
        return found + _boxes(entry, "EA", "mass", usual=usual)
    hinges = [node in entry.get("hinges", ()) for node in member.nodes]
    found += _boxes(entry, "EI", "EA", "mass", usual=usual)
    return found + [PanelField(f"hinge{i}", f"hinge at {member.nodes[i]}", _NO_YES[hinges[i]], _NO_YES) for i in (0, 1)]


def _load_fields(plan: Plan, load: Model) -> list[PanelField]:
    usual: Model = dict.fromkeys((*INTENSITIES, "fx", "fy", "m", "ux", "uy", "rz", "from"), 0)
    if "support" in load:
        return _boxes(load, "support", "ux", "uy", "rz", "case", usual=usual)
    found = [PanelField("on", "on", load.get("node") or load["member"])]
    if is_spread(load):
        found += _boxes(load, *INTENSITIES, "from", "to", usual=usual | {"to": plan.length(load["member"])})
        found.append(PanelField("projected", "projected", _NO_YES[load.get("projected", False)], _NO_YES))
    elif is_strain(load):
        found += _boxes(load, *(("misfit",) if "misfit" in load else ("alpha", "t_top", "t_bottom", "depth")))
    else:
        found += _boxes(load, *["at"] * ("at" in load), "fx", "fy", "m", usual=usual)
    return found + _boxes(load, "case")


def _value(plan: Plan, text: str, place: str, key: str) -> Value | None:
    """A typed number or formula; None for an empty box."""
    if not text:
        return None
    with allow_formulas(*read_symbols(plan.model)):
        number = fields.number(text, place, key)
    return text if fields.is_formula(text) else number


def _set(entry: Model, key: str, value: Any) -> Model:
    return without_keys(entry, key) if value is None else entry | {key: value}


def _property(plan: Plan, entry: Model, key: str, text: str, place: str) -> Model:
    if text.casefold() != "rigid":
        return _set(entry, key, _value(plan, text, place, key))
    if key not in ("EI", "EA"):
        raise ModelError(f"{place}: only EI and EA can be rigid. Type a number for the {key}.")
    return entry | {key: "rigid"}


def enter_text(plan: Plan, thing: Thing | None, key: str, text: str, stretch: range = range(0)) -> Outcome:
    """The drawing after this text is entered in a field. The loads of a `stretch` share their intensity and case."""
    text = text.strip()
    if thing is None:
        return _in_drawing(plan, key, text), None
    if thing.kind == "load":
        if len(stretch) > 1 and thing.name in stretch and key in (*INTENSITIES, "projected", "case"):
            return _in_stretch(plan, stretch, thing, key, text), thing
        return edits.with_load_replaced(plan, thing.name, _in_load(plan, thing, key, text)), thing
    if thing.kind == "member":
        return _in_member(plan, thing, key, text), thing
    if key == "node":
        target = fields.reference(text, plan.points, "node", str(thing))
        return moves.support_moved(plan, thing.name, plan.at_node(target))[0], Thing("support", target)
    if key in ("x", "y"):
        place = list(plan.model["nodes"][thing.name])
        place[key == "y"] = _value(plan, text or "0", str(thing), key)
        model, node = put_node(plan, thing.name, place)
        return model, Thing("node", node)
    return _at_node(plan, thing, key, text), thing


def put_node(plan: Plan, node: str, place: list[Value]) -> tuple[Model, str]:
    """With a node at exactly this place, joined to any other that is there."""
    view = Viewport(plan.point(place)).fitted(plan)
    other = snapping.node_near(plan, view, view.pixel(plan.point(place)), 1e-7, node)
    return moves.drop_node(plan, node, Spot((place[0], place[1]), other))


def _in_drawing(plan: Plan, key: str, text: str) -> Model:
    model = plan.copy()
    if key == "title":
        return _set(model, key, text or None)
    if key.startswith("="):
        values = _set(model.get("values", {}), key[1:], _value(plan, text, "values", key[1:]))
        return _set(model, "values", values or None)
    return _set(model, "defaults", _property(plan, model.get("defaults", {}), key, text, "The drawing") or None)


def _at_node(plan: Plan, thing: Thing, key: str, text: str) -> Model:
    model, node = plan.copy(), thing.name
    if key == "hinge":
        return edits.toggle_hinge(model, node, None, text == "yes")
    if key == "m":
        mass = _set(moves.mass_entry(model, node), key, _value(plan, text, str(thing), "mass") or None)
        return model | {"masses": _set(model.get("masses", {}), node, mass or None)}
    if key == "type" and text != _NONE:
        return edits.with_support(plan, plan.at_node(node), text)[0]
    held = edits.support_entry(model, node)
    held = (
        without_keys(held, key, "angle")
        if key == "type"
        else _set(held, key, _value(plan, text, str(thing), key) or None)
    )
    if not held:
        return edits.without(plan, Thing("support", node)) if node in model["supports"] else model
    return model | {"supports": model["supports"] | {node: held}}


def _in_member(plan: Plan, thing: Thing, key: str, text: str) -> Model:
    model, name = plan.copy(), thing.name
    if key in ("hinge0", "hinge1"):
        return edits.toggle_hinge(model, plan.ends(name)[key == "hinge1"], name, text == "yes")
    if key == "length":
        length = _value(plan, text or "0", str(thing), key) or 0.0
        if plan.value(length) <= 0:
            raise ModelError(f"{thing}: its length must be positive.")
        share = calculate(lambda new, old: new / old, length, plan.length(name))
        start, end = plan.ends(name)
        return put_node(plan, end, [between(a, b, share) for a, b in zip(*map(model["nodes"].get, (start, end)))])[0]
    entry = model["members"][name]
    if key == "type":
        if text == "bar" and entry.get("EI") == "rigid":
            # A bar does not bend, and has no box in which its EI could be changed.
            entry = without_keys(entry, "EI")
        entry = edits.usual_properties(plan, text, plan.shape.members[name].length) | without_keys(entry, "type")
    model["members"][name] = entry if key == "type" else _property(plan, entry, key, text, str(thing))
    return model


def _in_load(plan: Plan, thing: Thing, key: str, text: str) -> Model:
    load = plan.model["loads"][thing.name]
    if key in ("case", "support"):
        return load | {key: fields.name(text, str(thing))} if text or key == "support" else without_keys(load, key)
    if key == "projected":
        return _set(load, key, text == "yes" or None)
    if key == "on":
        rest, pointed = without_keys(load, "node", "member", "at", "from", "to"), "at" in load or "node" in load
        if pointed and text in plan.points:
            return {"node": text} | rest
        member = fields.reference(text, plan.model["members"], "member", str(thing))
        middle = plan.on_member(member, plan.shape.members[member].length / 2)
        return (edits.place_keys(plan, middle) if pointed else {"member": member}) | rest
    if key in INTENSITIES and " to " in text:
        return load | {key: [_value(plan, part.strip() or "0", str(thing), key) for part in text.split(" to ", 1)]}
    emptied = _set(load, key, _value(plan, text, str(thing), key))
    return load | {key: 0.0} if is_spread(load) and not is_spread(emptied) else emptied


def _in_stretch(plan: Plan, stretch: range, thing: Thing, key: str, text: str) -> Model:
    """A varying load runs from end to end of the whole stretch, the way that the selected part's member does."""
    model = plan.copy()
    loads = {i: _in_load(plan, Thing("load", i), key, text) for i in stretch}
    way = complex(*plan.shape.direction(loads[thing.name]["member"]))
    places = {
        i: [(complex(*plan.shape.point(load["member"], at)) / way).real for at in limits(plan, load)]
        for i, load in loads.items()
    }
    low, high = min(map(min, places.values())), max(map(max, places.values()))
    for i, load in loads.items():
        if key in INTENSITIES and key in load:
            first, last = pair(load[key])
            ends = [first if first == last else between(first, last, (x - low) / (high - low)) for x in places[i]]
            if key in ("qn", "qt") and places[i][0] > places[i][1]:
                ends = [calculate(lambda value: -value, end) for end in ends]
            load[key] = single_if_equal(*ends)
        model["loads"][i] = load
    return model
