"""The first `diagnose` on a structure of 20 members and 10 loads, beside one `solve`; and how often it is right."""

from functools import partial

from benchmarks.timing import interleaved, ratio_line
from simulated_students import random_homework, trial

import strmech as sm
from strmech.homework.diagnosis import examiner_of


def frame():
    """Two bays and four storeys, with a hinge and loads of every shape."""
    nodes = {f"{line}{level}": (6 * i, 3.5 * level) for i, line in enumerate("ABC") for level in range(5)}
    members = {f"{line}{level}-{line}{level + 1}": {"EI": 1e4} for line in "ABC" for level in range(4)}
    members |= {f"{a}{level}-{b}{level}": {"EI": 2e4} for a, b in ("AB", "BC") for level in range(1, 5)}
    model = {name: keys | {"nodes": name.split("-")} for name, keys in members.items()}
    frame = sm.Structure.from_dict({"nodes": nodes, "members": model}).fixed("A0").pin("B0").fixed("C0").hinge("B4")
    frame = frame.distributed("A1-B1 B2-C2 A4-B4", qy=-8).distributed("B1-C1", qy=(0, -9))
    frame = frame.distributed("A3-B3", qy=(-7, 0), between=(1, 5)).couple("B3-C3", 20, at=2)
    return frame.force("A2-B2", at=2, fx=6, fy=-30).force("B4-C4", at=4, fy=-25).force("A4", fx=10).force("A2", fx=15)


def truss():
    nodes = {f"L{i}": (4 * i, 0) for i in range(6)} | {f"U{i}": (4 * i + 2, 3) for i in range(5)}
    bars = [(f"L{i}", f"L{i + 1}") for i in range(5)] + [(f"U{i}", f"U{i + 1}") for i in range(4)]
    bars += [(f"L{i + side}", f"U{i}") for i in range(5) for side in (0, 1)] + [("L0", "U1")]
    truss = sm.truss(nodes, bars).pin("L0").roller("L5")
    for i, node in enumerate(list(nodes)[1:]):
        truss = truss.force(node, fx=3 + i, fy=-20 - i)
    return truss


def first_diagnosis(structure, address):
    examiner_of.cache_clear()
    return sm.course.diagnose(structure, address, 12.34)


def run():
    for name, structure, address in (
        ("Frame, a moment", frame(), "A2-B2:M@3"),
        ("Frame, a displacement", frame(), "A2-B2:uy@3"),
        ("Truss, a bar force", truss(), "L2U2:N"),
    ):
        assert (len(structure.members), len(structure.loads)) == (20, 10)
        times, _ = interleaved([partial(first_diagnosis, structure, address), structure.solve], 7)
        ratio_line(name, "one solve", *times)

    counts = trial(random_homework("benchmark", 400), "benchmark", figures=(2, 3, 4))
    for digits in (2, 3, 4):
        named = counts["named", digits] / counts["mistakes", digits]
        accused = counts["accused", digits] / counts["random", digits]
        print(
            f"{digits} figures: {named:.1%} of {counts['mistakes', digits]} mistakes are among the first three, "
            f"and {accused:.1%} of {counts['random', digits]} random numbers get a diagnosis"
        )
    print(f"{counts['right accused']} of {counts['right']} right answers get one")
