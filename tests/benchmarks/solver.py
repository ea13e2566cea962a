"""`python tests/benchmarks/solver.py`: building and solving storey frames, beside PyNite in the same run."""

import math
import sys
import time
from pathlib import Path

from Pynite import FEModel3D

import strmech as sm


def ours(data):
    return sm.Structure.from_dict(data).solve().reaction("n0_0").fy


def pynite(data):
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


def timed(jobs, rounds):
    """The best time of each job in milliseconds, and its answer, with the jobs interleaved."""
    best, answers = [math.inf] * len(jobs), [None] * len(jobs)
    for _ in range(rounds):
        for i, (solver, data) in enumerate(jobs):
            start = time.perf_counter()
            answers[i] = solver(data)
            best[i] = min(best[i], 1000 * (time.perf_counter() - start))
    return best, answers


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parents[1]))
    from big_models import storey_frame

    print("members   with EA, ms   inextensible / with EA   ours / PyNite")
    for bays, storeys, rounds in ((1, 1, 40), (4, 10, 40), (50, 100, 5), (158, 316, 1)):
        data = storey_frame(bays, storeys)
        jobs = [(ours, storey_frame(bays, storeys, EA=None)), (ours, data)] + [(pynite, data)] * (bays < 10)
        (rigid, own, *peer), (_, answer, *theirs) = timed(jobs, rounds)
        assert all(math.isclose(answer, other, rel_tol=1e-8) for other in theirs)
        print(
            f"{len(data['members']):7}   {own:11.1f}   {rigid / own:22.2f}   "
            f"{f'{own / peer[0]:.3f}' if peer else '':>13}"
        )
