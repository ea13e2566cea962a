"""Frames and an influence line, beside other programs that do the same job and must give the same answer."""

from functools import partial

import numpy as np
from benchmarks.timing import interleaved, ratio_line
from big_models import storey_frame

import strmech as sm

SPANS = (20, 30, 30, 30, 20)


def ours(data):
    return sm.Structure.from_dict(data).solve().reaction("n0_0").fy


def anastruct(data):
    from anastruct import SystemElements

    system, nodes = SystemElements(**data["defaults"]), data["nodes"]
    ids = {name: system.add_element([nodes[node] for node in m["nodes"]]) for name, m in data["members"].items()}
    at = {}
    for name, member in data["members"].items():
        element = system.element_map[ids[name]]
        at.update(zip(member["nodes"], (element.node_id1, element.node_id2)))
    system.add_support_fixed([at[node] for node in data["supports"]])
    for load in data["loads"]:
        if "qy" in load:
            system.q_load(load["qy"], ids[load["member"]], direction="y")
        else:
            system.point_load(at[load["node"]], Fx=load["fx"])
    system.solve()
    return -system.get_node_results_system(at["n0_0"])["Fy"]


def pynite(data):
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    model.add_section("all", data["defaults"]["EA"], data["defaults"]["EI"], data["defaults"]["EI"], 1)
    for name, (x, y) in data["nodes"].items():
        model.add_node(name, x, y, 0)
        held = name in data["supports"]
        model.def_support(name, held, held, True, True, True, held)
    for name, member in data["members"].items():
        model.add_member(name, *member["nodes"], "unit", "all")
    for load in data["loads"]:
        if "qy" in load:
            model.add_member_dist_load(load["member"], "FY", load["qy"], load["qy"])
        else:
            model.add_node_load(load["node"], "FX", load["fx"])
    model.analyze_linear()
    return model.nodes["n0_0"].RxnFY["Combo 1"]


def opensees(data):
    import openseespy.opensees as ops

    node, member = ({name: i for i, name in enumerate(data[key], 1)} for key in ("nodes", "members"))
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for name, point in data["nodes"].items():
        ops.node(node[name], *point)
    for name in data["supports"]:
        ops.fix(node[name], 1, 1, 1)
    ops.geomTransf("Linear", 1)
    EA, EI = data["defaults"]["EA"], data["defaults"]["EI"]
    for name, entry in data["members"].items():
        start, end = entry["nodes"]
        ops.element("elasticBeamColumn", member[name], node[start], node[end], EA, 1.0, EI, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for load in data["loads"]:
        if "qy" in load:
            ops.eleLoad("-ele", member[load["member"]], "-type", "-beamUniform", load["qy"])
        else:
            ops.load(node[load["node"]], load["fx"], 0.0, 0.0)
    ops.system("SparseSYM")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    ops.reactions()
    return ops.nodeReaction(node["n0_0"], 2)


def our_line():
    ends = np.cumsum(SPANS).tolist()
    line = sm.beam(ends[-1], pin=0, roller=ends, EI=2e4).influence_line("M", at=65)
    return line(np.linspace(0, ends[-1], 261))


def pycba():
    from pycba import InfluenceLines

    lines = InfluenceLines(list(SPANS), 2e4, [-1, 0] * (len(SPANS) + 1))
    lines.create_ils(step=0.5)
    return lines.get_il(65, "M")[1]


def run():
    frames = (
        (1, 1, 100, {"anaStruct": anastruct, "PyNite": pynite}),
        (4, 10, 30, {"anaStruct": anastruct, "PyNite": pynite}),
        (50, 100, 11, {"OpenSeesPy, SparseSYM": opensees}),
    )
    for bays, storeys, rounds, others in frames:
        data = storey_frame(bays, storeys)
        for name, peer in others.items():
            times, answers = interleaved([partial(ours, data), partial(peer, data)], rounds)
            np.testing.assert_allclose(*answers, rtol=1e-6)
            ratio_line(f"Frame of {len(data['members']):,} members", name, *times)
    times, answers = interleaved([our_line, pycba], 31)
    np.testing.assert_allclose(*answers, atol=1e-6)
    ratio_line("Influence line of M, five spans, 261 points", "PyCBA", *times)
