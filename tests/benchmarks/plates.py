"""`python tests/benchmarks/plates.py`: a room-sized box, solved directly and by sweeps, and a very long one."""

import timeit
from dataclasses import replace

from strmech.plates import Box, Panel, Rigidity

SLAB, WALL = (Rigidity.isotropic(30e6, h, 0.2) for h in (0.1, 0.08))
ROOM = Box(4.5, 3, 2.7, Panel(SLAB, q=6), WALL)
JOBS = {
    "the room, directly": lambda: ROOM.solve().ceiling,
    "the room, clamped at its bases": lambda: replace(ROOM, base="clamped").solve().ceiling,
    "the room, by sweeps": lambda: ROOM.redistribute().result.ceiling,
    "a box 1000 times as long as high": lambda: replace(ROOM, length=2700).solve().ceiling,
}

if __name__ == "__main__":
    for name, job in JOBS.items():
        best = min(timeit.repeat(lambda job=job: job().centre, number=1, repeat=7))
        print(f"{name:34} {1000 * best:7.1f} ms   w = {1000 * job().centre.w:.4f} mm")
