"""Random frames solved again by PyNite, an independent space-frame program."""

import random

import numpy as np
import pytest
import random_frames as frames
from numpy.testing import assert_allclose
from Pynite import FEModel3D

import strmech as sm


def shared_ground(seed):
    """A rigid frame with what both programs have. No member passes through a node, as PyNite would join them."""
    rng = random.Random(seed)
    while True:
        data = frames.scheme(rng, sliders=0)
        data["nodes"] = {
            name: [x + rng.uniform(-0.3, 0.3), y + rng.uniform(-0.3, 0.3)] for name, (x, y) in data["nodes"].items()
        }
        data["supports"] = {
            node: rng.choice(["fixed", "pin", "roller", {"type": "roller", "kx": 800.0}]) for node in data["supports"]
        }
        data["loads"] = [{"node": rng.choice(list(data["nodes"])), "fx": 3.0, "fy": -7.0}]
        for name, entry in data["members"].items():
            entry |= {"EI": rng.uniform(1e3, 1e4), "EA": rng.uniform(1e4, 1e6)}
            span, sizes = frames.length(data, name), [rng.uniform(-9, 9) for _ in range(5)]
            data["loads"].append(
                {"member": name, "at": rng.uniform(0.1, 0.9) * span, **dict(zip(("fx", "fy", "m"), sizes))}
            )
            data["loads"].append({"member": name, "qy": sizes[3:], "from": 0.2 * span, "to": 0.85 * span})
        structure = sm.Structure.from_dict(data)
        if structure.kinematics().rigid and not structure.kinematics().warning:
            return structure, data


def in_pynite(structure, data):
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    turning = {n for m in structure.members.values() for n, released in zip(m.nodes, m.releases) if not released}
    for name, (x, y) in structure.nodes.items():
        model.add_node(name, x, y, 0)
        support = structure.supports.get(name)
        kind = support.type if support else None
        model.def_support(
            name, kind in ("pin", "fixed"), bool(kind), True, True, True, kind == "fixed" or name not in turning
        )
        if support and support.kx:
            model.def_support_spring(name, "DX", support.kx)
    for name, member in structure.members.items():
        model.add_section(name, member.EA, member.EI, member.EI, 1)
        model.add_member(name, member.start, member.end, "unit", name)
        model.def_releases(name, Rzi=bool(member.releases[0]), Rzj=bool(member.releases[1]))
    for load in data["loads"]:
        if "qy" in load:
            model.add_member_dist_load(load["member"], "FY", *load["qy"], load["from"], load["to"])
        for key, direction in (("fx", "FX"), ("fy", "FY"), ("m", "MZ")):
            if key in load and "node" in load:
                model.add_node_load(load["node"], direction, load[key])
            elif key in load:
                model.add_member_pt_load(load["member"], direction, load[key], load["at"])
    model.analyze_linear(check_stability=False)
    return model


@pytest.mark.parametrize("seed", range(25))
def test_pynite_finds_the_same_reactions_displacements_and_moments(seed):
    structure, data = shared_ground(seed)
    ours, theirs = structure.solve(), in_pynite(structure, data)

    def close(found, expected):
        assert_allclose(found, expected, rtol=0, atol=1e-7 * np.abs(expected).max() + 1e-12)

    def read(names, keys):
        return [[getattr(theirs.nodes[name], key)["Combo 1"] for key in keys] for name in names]

    close(list(ours.reactions.values()), read(structure.supports, ("RxnFX", "RxnFY", "RxnMZ")))
    close(
        [np.nan_to_num(ours.displacement(node)) for node in structure.nodes], read(structure.nodes, ("DX", "DY", "RZ"))
    )
    for name, member in structure.members.items():
        places = np.array([0.05, 0.5, 0.95]) * member.length
        # PyNite's local z points up or down by the member's direction, and its sagging moment is negative.
        side = theirs.members[name].T()[2, 2]
        close(ours.diagram("M", name)(places), [-side * theirs.members[name].moment("Mz", x) for x in places])
