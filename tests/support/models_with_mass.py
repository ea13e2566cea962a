"""Structures with distributed mass, for the tests of modes and of harmonic motion."""

import random

from random_frames import stable_frame

import strmech as sm


def span(left, right=None, *, parts=1, length=1.0, masses=None, **member):
    nodes = {f"N{i}": [length * i / parts, 0] for i in range(parts + 1)}
    members = {f"S{i}": {"nodes": [f"N{i}", f"N{i + 1}"], **member} for i in range(parts)}
    supports = {"N0": left} | ({f"N{parts}": right} if right else {})
    return sm.Structure.from_dict({"nodes": nodes, "members": members, "supports": supports, "masses": masses or {}})


def heavy_frame(seed, **options):
    """A random frame with point masses, and with mass along most members that have no GA."""
    rng, data = random.Random(seed), stable_frame(seed, **options)
    for entry in data["members"].values():
        if "GA" not in entry and rng.random() < 0.75:
            entry["mass"] = rng.uniform(0.2, 2)
    structure = sm.Structure.from_dict(data)
    turns = dict(zip(structure.nodes, structure.kinematics().layout.has_rotation))
    data["masses"] = {
        node: {"m": rng.uniform(0.5, 3), "J": rng.uniform(0, 1) * bool(turns[node])}
        for node in rng.sample(sorted(turns), 2)
    }
    return sm.Structure.from_dict(data)


def arch(**changes):
    data = sm.arch(12, 3).to_dict()
    return sm.Structure.from_dict(data | changes)


def shear_building(bays, storeys, *, lumped=False, column_mass=0):
    """Fixed columns 3 high with EI = 900, and rigid girders 4 long. Each floor has a mass of 8 for each bay."""
    nodes = {f"N{i}_{j}": [4 * i, 3 * j] for i in range(bays + 1) for j in range(storeys + 1)}
    column = {"EI": 900, "mass": column_mass}
    girder = {"EI": "rigid", "mass": 0 if lumped else 2}
    members = {}
    for j in range(1, storeys + 1):
        members |= {f"c{i}_{j}": {"nodes": [f"N{i}_{j - 1}", f"N{i}_{j}"], **column} for i in range(bays + 1)}
        members |= {f"g{i}_{j}": {"nodes": [f"N{i}_{j}", f"N{i + 1}_{j}"], **girder} for i in range(bays)}
    supports = {f"N{i}_0": "fixed" for i in range(bays + 1)}
    masses = {f"N0_{j}": 8 * bays for j in range(1, storeys + 1) if lumped}
    return sm.Structure.from_dict({"nodes": nodes, "members": members, "supports": supports, "masses": masses})


def bar_on_rod(mass=1.5):
    """A rigid bar 4 long, pinned at A, that hangs at 3 from a rod 2 long with EA = 40000."""
    bar = {"EI": "rigid", "mass": mass}
    members = {
        "AB": {"nodes": ["A", "B"], **bar},
        "BC": {"nodes": ["B", "C"], **bar},
        "BD": {"nodes": ["B", "D"], "type": "bar", "EA": 4e4},
    }
    nodes = {"A": [0, 0], "B": [3, 0], "C": [4, 0], "D": [3, 2]}
    return sm.Structure.from_dict({"nodes": nodes, "members": members, "supports": {"A": "pin", "D": "pin"}})
