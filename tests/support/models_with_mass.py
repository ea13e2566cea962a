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
