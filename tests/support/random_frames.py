"""Seeded random structures that use every key of the model file, and ways to restate one without changing it."""

import copy
import math
import random

import numpy as np

import strmech as sm
from strmech.core.statics.solver import solve


def scheme(rng, *, hinges=0.25, sliders=0.06, extra=3, side=5):
    """Nodes on a small grid, so that collinear hinges and parallel links are common. It may be changeable."""
    points = rng.sample([(x, y) for x in range(side) for y in range(side - 1)], rng.randint(2, min(7, 2 * side - 1)))
    names = [chr(65 + i) for i in range(len(points))]
    pairs = {(rng.choice(names[:i]), names[i]) for i in range(1, len(names))}
    pairs |= {tuple(sorted(rng.sample(names, 2))) for _ in range(rng.randint(0, extra))}
    members = {}
    for pair in sorted(pairs):
        entry = members["".join(pair)] = {"nodes": rng.sample(pair, 2)}
        if rng.random() < hinges:
            entry["type"] = "bar"
        for node in pair:
            if rng.random() < hinges / 2:
                entry.setdefault("hinges", []).append(node)
            if rng.random() < sliders:
                entry.setdefault("releases", {})[node] = [rng.choice("NV")]
    supports = {}
    for node in rng.sample(names, rng.randint(1, min(3, len(names)))):
        entry = supports[node] = {"type": rng.choice(["fixed", "pin", "pin", "roller", "roller", "slider", "guide"])}
        if entry["type"] in ("roller", "slider"):
            entry["angle"] = rng.choice([0, 0, 90, 30, 135, -60, 180])
    return {
        "nodes": {name: list(map(float, p)) for name, p in zip(names, points)},
        "members": members,
        "supports": supports,
    }


def add_properties(rng, data, *, springs=True, inextensible=0.5):
    for entry in data["members"].values():
        entry["EI"] = rng.uniform(1e3, 1e4)
        entry["EA"] = "rigid" if rng.random() < inextensible else rng.uniform(1e4, 1e6)
        if rng.random() < 0.2:
            entry["GA"] = rng.uniform(1e3, 1e5)
        if entry.keys().isdisjoint({"type", "hinges"}) and rng.random() < 0.15:
            entry["elastic_hinges"] = {rng.choice(entry["nodes"]): rng.uniform(1e3, 1e4)}
    for entry in data["supports"].values():
        if springs and rng.random() < 0.3:
            entry[rng.choice(["kx", "ky", "kr"])] = rng.uniform(1e2, 1e4)


def length(data, name):
    return math.dist(*(data["nodes"][node] for node in data["members"][name]["nodes"]))


def add_loads(rng, data, *, strains=True):
    def size():
        return rng.uniform(-10, 10)

    loads = data["loads"] = [{"node": rng.choice(list(data["nodes"])), "fx": size(), "fy": size()}]
    for name in data["members"]:
        span = length(data, name)
        if rng.random() < 0.4:
            at = rng.choice([0, span, rng.uniform(0, span), rng.uniform(0, span)])
            loads.append({"member": name, "at": at, "fx": size(), "fy": size(), "m": size()})
        if rng.random() < 0.5:
            key = rng.choice(["qx", "qy", "qy", "qn", "qt"])
            loads.append({"member": name, key: rng.choice([size(), [size(), size()]])})
            if rng.random() < 0.5:
                loads[-1] |= {"from": rng.uniform(0, 0.4) * span, "to": rng.uniform(0.6, 1) * span}
            if key in ("qx", "qy") and rng.random() < 0.4:
                loads[-1]["projected"] = True
        if strains and rng.random() < 0.15:
            loads.append({"member": name, "alpha": 1e-4, "t_top": size(), "t_bottom": size(), "depth": 0.3})
        if strains and rng.random() < 0.1:
            loads.append({"member": name, "misfit": size() / 1e3})
    if strains and rng.random() < 0.3:
        loads.append({"support": rng.choice(list(data["supports"]))} | {k: size() / 1e3 for k in ("ux", "uy", "rz")})


def stable_frame(seed, *, determinate=False, strains=True, **options):
    """The dict of a loaded, rigid structure."""
    rng = random.Random(seed)
    while True:
        data = scheme(rng, extra=1 if determinate else 3)
        add_properties(rng, data, **options)
        add_loads(rng, data, strains=strains)
        structure = sm.Structure.from_dict(data)
        k = structure.kinematics()
        if not k.rigid or k.warning or (determinate and k.redundants):
            continue
        try:
            solve(structure)
        except sm.ModelError as error:
            if "inextensible, so" not in str(error):
                raise
        else:
            return data


def reversed_member(data, name):
    data, span = copy.deepcopy(data), length(data, name)
    data["members"][name]["nodes"].reverse()
    for load in data["loads"]:
        if load.get("member") != name:
            continue
        if "at" in load:
            load["at"] = span - load["at"]
        if "from" in load:
            load["from"], load["to"] = span - load["to"], span - load["from"]
        if "t_top" in load:
            load["t_top"], load["t_bottom"] = load["t_bottom"], load["t_top"]
        for key in load.keys() & {"qx", "qy", "qn", "qt"}:
            load[key] = (np.broadcast_to(load[key], 2)[::-1] * (-1 if key in ("qn", "qt") else 1)).tolist()
    return data


def split_member(data, name, share):
    """With the member in two, "first" and "second", rigidly joined at the node "cut"."""
    data, span = copy.deepcopy(data), length(data, name)
    entry = data["members"].pop(name)
    start, end = entry["nodes"]
    data["nodes"]["cut"] = [a + (b - a) * share for a, b in zip(data["nodes"][start], data["nodes"][end])]
    hinges = entry["nodes"] if entry.pop("type", None) else entry.get("hinges", [])
    for half, nodes in (("first", [start, "cut"]), ("second", ["cut", end])):
        own = {
            key: {n: v for n, v in entry.get(key, {}).items() if n in nodes} for key in ("releases", "elastic_hinges")
        }
        data["members"][half] = entry | own | {"nodes": nodes, "hinges": [n for n in hinges if n in nodes]}
    loads, data["loads"] = data["loads"], [load for load in data["loads"] if load.get("member") != name]
    for load in (load for load in loads if load.get("member") == name):
        for half, a, b in (("first", 0, share * span), ("second", share * span, span)):
            part = load | {"member": half}
            if "misfit" in load:
                part["misfit"] *= (b - a) / span
            elif "at" in load:
                if not a <= load["at"] <= b:
                    continue
                part["at"] -= a
            elif "alpha" not in load:
                ends = [load.get("from", 0), load.get("to", span)]
                kept = np.clip(ends, a, b)
                if kept[0] == kept[1]:
                    continue
                (key,) = load.keys() & {"qx", "qy", "qn", "qt"}
                part |= {
                    "from": kept[0] - a,
                    "to": kept[1] - a,
                    key: np.interp(kept, ends, np.broadcast_to(load[key], 2)),
                }
            data["loads"].append(part)
    return data


def rotated(data, degrees):
    """The model turned about the origin; it must have no springs, which stay in global axes."""
    data = copy.deepcopy(data)
    turn = complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
    for load in data["loads"]:
        if load.pop("projected", False):
            (x0, y0), (x1, y1) = (data["nodes"][node] for node in data["members"][load["member"]]["nodes"])
            key, projection = ("qx", y1 - y0) if "qx" in load else ("qy", x1 - x0)
            load[key] = np.multiply(load[key], abs(projection) / length(data, load["member"]))
        for x, y in (("fx", "fy"), ("ux", "uy"), ("qx", "qy")):
            if x in load or y in load:
                vector = (np.array(load.get(x, 0)) + 1j * np.array(load.get(y, 0))) * turn
                load[x], load[y] = vector.real.tolist(), vector.imag.tolist()
    for name, point in data["nodes"].items():
        data["nodes"][name] = [(complex(*point) * turn).real, (complex(*point) * turn).imag]
    for support in data["supports"].values():
        if "angle" in support:
            support["angle"] += degrees
    return data


# Powers of force and of length in each key.
DIMENSIONS = {
    **dict.fromkeys(("fx", "fy", "EA", "GA"), (1, 0)),
    **dict.fromkeys(("m", "kr"), (1, 1)),
    **dict.fromkeys(("qx", "qy", "qn", "qt", "kx", "ky"), (1, -1)),
    **dict.fromkeys(("at", "from", "to", "depth", "misfit", "ux", "uy"), (0, 1)),
    "EI": (1, 2),
}


def in_other_units(data, force, size):
    data = copy.deepcopy(data)
    data["nodes"] = {name: [x * size, y * size] for name, (x, y) in data["nodes"].items()}
    for entry in (*data["members"].values(), *data["supports"].values(), *data.get("loads", ())):
        for key in entry.keys() & DIMENSIONS:
            if not isinstance(entry[key], str):
                entry[key] = np.multiply(entry[key], force ** DIMENSIONS[key][0] * size ** DIMENSIONS[key][1]).tolist()
        for node in entry.get("elastic_hinges", ()):
            entry["elastic_hinges"][node] *= force * size
    return data


SHAPES = ("circle", "parabola", "sine", "ellipse")


def curved_frame(seed, **options):
    """A random frame with some beams bent, and the name of one of them."""
    rng = random.Random(seed)
    while True:
        data = stable_frame(rng.random(), **options)
        beams = [name for name, entry in data["members"].items() if "type" not in entry]
        for name in beams[:2]:
            (x0, _), (x1, _) = (data["nodes"][node] for node in data["members"][name]["nodes"])
            rise = rng.choice((-1, 1)) * rng.uniform(0.1, 0.7) * length(data, name)
            data["members"][name]["curve"] = {"shape": rng.choice(SHAPES if x0 != x1 else SHAPES[:1]), "rise": rise}
        structure = sm.Structure.from_dict(data)
        if beams and structure.kinematics().rigid and not structure.kinematics().warning:
            return structure, beams[0]


def frame_with_global_release(seed, *, determinate=False):
    """A rigid frame with one member end released along x or y: (structure, member, end 0 or 1, "fx" or "fy")."""
    rng = random.Random(seed)
    while True:
        data = stable_frame(rng.random(), strains=False)
        name = rng.choice(list(data["members"]))
        force = rng.choice(["fx", "fy"])
        end = rng.randrange(2)
        node = data["members"][name]["nodes"][end]
        data["members"][name].setdefault("releases", {})[node] = [force]
        structure = sm.Structure.from_dict(data)
        k = structure.kinematics()
        if k.rigid and not k.warning and not (determinate and k.redundants):
            return structure, name, end, force
