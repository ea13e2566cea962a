"""Seeded beams, frames and arches with round numbers, in which many terms are zero on paper."""

import random
from dataclasses import replace

import strmech as sm
from strmech.core.model.loads import scale_load


def _stiffness(rng, rigid):
    return "rigid" if rng.random() < rigid else rng.choice([1e4, 1e4, 2e4, 3e4])


def _load_member(rng, name, length):
    return rng.choice(
        [
            [],
            [{"member": name, "qn": -rng.choice([2, 6, 12])}],
            [{"member": name, "qn": -6}],
            [{"member": name, "qn": [-6, 6]}],
            [{"member": name, "qn": [0, -9]}],
            [{"member": name, "at": length / 2, "fy": -20}],
            [{"member": name, "at": length / 2, "m": 12}],
            [{"member": name, "at": length / 3, "fy": -9}, {"member": name, "at": 2 * length / 3, "fy": 9}],
        ]
    )


def beam(seed, *, rigid=0.0):
    """A continuous beam of one to four spans. Every other one is symmetric, but for its loads."""
    rng = random.Random(seed)
    count = rng.randint(1, 4)
    lengths = [rng.choice([3, 4, 6, 6, 4.2]) for _ in range(count)]
    sections = [{"EI": _stiffness(rng, rigid)} | ({"GA": 5e4} if rng.random() < 0.1 else {}) for _ in range(count)]
    inner = [rng.choice(["roller", "roller", "pin", {"ky": 2000}]) for _ in range(count - 1)]
    supports = [rng.choice(["pin", "fixed"]), *inner, rng.choice(["pin", "fixed", "roller", {"ky": 500}])]
    if seed % 2:
        for items in (lengths, sections, supports):
            for i in range(len(items) // 2):
                items[-1 - i] = items[i]
    names = "ABCDE"[: count + 1]
    members = {a + b: {"nodes": [a, b]} | section for a, b, section in zip(names, names[1:], sections)}
    loads = [load for name, length in zip(members, lengths) for load in _load_member(rng, name, length)]
    nodes = {name: [round(sum(lengths[:i]), 6), 0] for i, name in enumerate(names)}
    loads = loads or [{"member": "AB", "qy": -6}]
    return sm.Structure.from_dict(
        {"nodes": nodes, "members": members, "supports": dict(zip(names, supports)), "loads": loads}
    )


def frame(seed, *, rigid=0.0):
    """A frame of one storey and one or two bays. Every other one is symmetric, but for its loads."""
    rng = random.Random(seed)
    bays = rng.choice([1, 1, 2])
    width = rng.choice([4, 5, 6])
    height = rng.choice([3, 4, 3.6])
    feet = [rng.choice([0, 0, -1, 1]) for _ in range(bays + 1)]
    columns = [_stiffness(rng, rigid / 2) for _ in feet]
    supports = [rng.choice(["fixed", "fixed", "pin"]) for _ in feet]
    if seed % 2:
        feet[-1], columns[-1], supports[-1] = feet[0], columns[0], supports[0]
    EA = {"EA": 2e5} if rng.random() < 0.2 else {}
    girder = _stiffness(rng, rigid)
    nodes = {}
    members = {}
    loads = []
    for i, (foot, top) in enumerate(zip("ABC"[: bays + 1], "DEF")):
        nodes |= {foot: [i * width, feet[i]], top: [i * width, height]}
        members[foot + top] = {"nodes": [foot, top], "EI": columns[i]} | EA
    for name in ["DE", "EF"][:bays]:
        members[name] = {"nodes": list(name), "EI": girder}
        loads += _load_member(rng, name, width)
    if not loads or rng.random() < 0.5:
        loads.append({"node": "D", "fx": 20})
    return sm.Structure.from_dict(
        {"nodes": nodes, "members": members, "supports": dict(zip("ABC", supports)), "loads": loads}
    )


def arch(seed, *, rigid=0.0):
    """A two-hinged arch, which may be tied."""
    rng = random.Random(seed)
    options = rng.choice([{}, {"EA": 1e6}, {"tie": 0, "tie_EA": 2e5}, {"GA": 4e5}])
    shape = rng.choice(["parabola", "circle"])
    built = sm.arch(12, rng.choice([2, 3, 4]), hinges=2, shape=shape, EI=_stiffness(rng, rigid), **options)
    return rng.choice(
        [
            built.distributed((0, 12), qy=-2, projected=True),
            built.distributed((0, 6), qy=-2, projected=True).distributed((6, 12), qy=2, projected=True),
            built.force(3, fy=-10).force(9, fy=10),
            built.force(6, fy=-10),
            built.force(6, fx=10),
        ]
    )


def with_loads_times(structure, factor):
    return replace(structure, loads=tuple(scale_load(load, factor) for load in structure.loads))
