"""Homework structures with round numbers and symmetry, in which many values are exactly zero."""

import random

import numpy as np
import random_frames as frames

import strmech as sm

_LOAD_KEYS = {"fx", "fy", "m", "qx", "qy", "ux", "uy", "rz"}


def _beam(rng, span, q, support, stiffness):
    beam = sm.beam(span, **{support: (0, span)}, points=(span / 4, span / 2, 3 * span / 4), **stiffness)
    opposed = beam.force(span / 4, fy=q).force(3 * span / 4, fy=-q)
    return rng.choice([beam.distributed(qy=q), beam.couple(span / 2, 9), opposed])


def _portal(rng, span, q, support, stiffness):
    nodes = {"A": (0, 0), "B": (0, 4), "C": (span / 2, rng.choice([4, 5.5])), "D": (span, 4), "E": (span, 0)}
    portal = sm.frame(nodes, **stiffness).support("A", support).support("E", support)
    roof = portal.distributed("BC", qy=q).distributed("CD", qy=q)
    return rng.choice([roof, portal.force("B", fx=10).force("D", fx=10), portal.force("C", fy=q)])


def _arch(rng, span, q, support, stiffness):
    arch = sm.arch(2 * span, 3, hinges=rng.choice([0, 2, 3]), **stiffness)
    return rng.choice([arch.force("C", fy=q), arch.force("C", fx=q)])


def round_number_structure(seed):
    """A structure, and a power of ten far below all its true values.

    Some have rigid members, some are in N and mm, and some have all their loads scaled by 1e-9.
    """
    rng = random.Random(seed)
    build = rng.choice([_beam, _portal, _portal, _arch])
    stiffness = rng.choice([{"EI": 3000}, {"EI": 3000, "EA": 15000}])
    data = build(rng, rng.choice([4, 6, 7.2]), -rng.choice([5, 12]), rng.choice(["pin", "fixed"]), stiffness).to_dict()
    for entry in data["members"].values():
        entry.update(stiffness)
        if seed % 2 and rng.random() < 0.4:
            entry["EI"] = "rigid"
    if seed % 3 == 1 and build is not _arch:
        data["supports"] = {node: {"type": kind} for node, kind in data["supports"].items()}
        return sm.Structure.from_dict(frames.in_other_units(data, 1e3, 1e3)), -11
    if seed % 3 == 2:
        for load in data["loads"]:
            for key in load.keys() & _LOAD_KEYS:
                load[key] = np.multiply(load[key], 1e-9).tolist()
        return sm.Structure.from_dict(data), -20
    return sm.Structure.from_dict(data), -11
