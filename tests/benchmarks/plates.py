"""A room-sized box, solved directly and by sweeps, and two hours of fire, each beside a frame of 90 members."""

from dataclasses import replace

from benchmarks.timing import interleaved, ratio_line
from big_models import storey_frame

import strmech as sm
from strmech.plates import Box, Panel, Rigidity

SLAB, WALL = (Rigidity.isotropic(30e6, h, 0.2) for h in (0.1, 0.08))
ROOM = Box(4.5, 3, 2.7, Panel(SLAB, q=6), WALL)
JOBS = {
    "The room, directly": lambda: ROOM.solve().ceiling.centre,
    "The room, by sweeps": lambda: ROOM.redistribute().result.ceiling.centre,
    "A box 1000 times as long as high": lambda: replace(ROOM, length=2700).solve().ceiling.centre,
    **{f"120 min of fire on {h} mm": lambda h=h: sm.fire.heat(h / 1000, 120) for h in (20, 100, 1000)},
}


def run():
    frame = sm.Structure.from_dict(storey_frame(4, 10))
    for name, job in JOBS.items():
        ratio_line(name, "our frame of 90", *interleaved([job, frame.solve], 9)[0])
