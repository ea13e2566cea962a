"""Time and peak memory of large jobs and of the import, each in a process of its own."""

import json
import math
import re
import subprocess
import sys
import time
from pathlib import Path


def solved(data):
    import strmech as sm

    return f"fy = {sm.Structure.from_dict(data).solve().reaction('n0_0').fy:.6g}"


def verdict(data):
    import strmech as sm

    return sm.Structure.from_dict(data).kinematics().verdict


def refused(data):
    import strmech as sm

    try:
        sm.Structure.from_dict(data).solve()
    except sm.UnstableStructure as error:
        return f"{error.kinematics.verdict}, {error.kinematics.mechanisms} motions"
    raise AssertionError("a mechanism was solved")


def jobs():
    from big_models import girder_truss, storey_frame

    def on_rollers():
        data = storey_frame(50, 100)
        return data | {"supports": dict.fromkeys(data["supports"], "roller")}

    def bar_missing():
        data = girder_truss(2500)
        del data["members"]["b1250t1251"]
        return data

    return {
        "solve, frame of 10,100": (solved, lambda: storey_frame(50, 100)),
        "solve, frame of 100,172": (solved, lambda: storey_frame(158, 316)),
        "the same with no EA": (solved, lambda: storey_frame(158, 316, EA=None)),
        "kinematics, frame of 10,100": (verdict, lambda: storey_frame(50, 100)),
        "kinematics, truss of 10,001": (verdict, lambda: girder_truss(2500)),
        "refusal, frame of 10,100 on rollers": (refused, on_rollers),
        "refusal, truss of 10,000, a bar short": (refused, bar_missing),
        "refusal, 10,100 bars, no bracing": (refused, lambda: storey_frame(50, 100, bar=True)),
    }


def peak_megabytes():
    """Of this process alone; getrusage would count its parent's too. Only Linux tells it."""
    status = Path("/proc/self/status")
    return int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 1024 if status.exists() else math.nan


def measure(name):
    job, model = jobs()[name]
    solved(sys.modules["big_models"].storey_frame(1, 1))
    data, start = model(), time.perf_counter()
    answer = job(data)
    print(json.dumps([time.perf_counter() - start, peak_megabytes(), answer]))


def in_a_process(code):
    setting = f"import sys; sys.path[:0] = {sys.path!r}; "
    return json.loads(subprocess.check_output([sys.executable, "-c", setting + code]))


def run():
    first = None
    for name in jobs():
        seconds, megabytes, answer = in_a_process(f"from benchmarks.sizes import measure; measure({name!r})")
        first = first or seconds
        print(f"{name:40} {seconds:6.2f} s  {seconds / first:6.1f} × the first  {megabytes:5.0f} MB   {answer}")
    clock = "import time; start = time.perf_counter(); import {}; print(time.perf_counter() - start)"
    rounds = [[in_a_process(clock.format(name)) for name in ("strmech", "numpy")] for _ in range(5)]
    ours, numpy = map(min, zip(*rounds))
    print(f"{'import strmech':40} {ours:6.2f} s  {ours / numpy:6.1f} × import numpy")
