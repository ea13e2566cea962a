"""The structures of chapter 3's examples, from which their figures and explorers are drawn."""

from strmech.core.builders import beam, frame
from strmech.core.model.moving_loads import Train

HOIST = beam(11, pin=0, roller=8)
CANTILEVER = beam(4, fixed=0)
TWO_OVERHANGS = frame({"D": (-2, 0), "A": (0, 0), "B": (8, 0), "C": (11, 0)}).pin("A").roller("B")

COMPOUND = beam(12, pin=0, roller=(6, 12), hinge=8)
FIXED_COMPOUND = beam(8, fixed=0, hinge=2, roller=6)
CONTINUOUS = beam(12, pin=0, roller=(6, 12))

GIRDER = beam(16, pin=0, roller=12)
FLOOR_BEAMS = (0, 4, 8, 12, 16)

BRIDGE = beam(12, pin=0, roller=12)
LORRY = Train([60, 120, 90], [2, 3])

PLATFORM = beam(12, pin=0, roller=8).distributed(qy=-10)
PLATFORM_LIVE_LOAD = 15

RAILWAY_GIRDER = beam(31.8, fixed=0, hinge=(1.6, 9.6, 23.8), roller=(11.2, 22.2, 31.8)).distributed(qy=-20)
