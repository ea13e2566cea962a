"""The trusses of the lessons' examples."""

from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck, subdivided
from strmech.core.builders import truss

THREE_BARS = truss({"A": (0, 0), "B": (8, 0), "C": (4, 3)}, "AB AC BC").pin("A").roller("B").force("C", fy=-30)
WINDY_ROOF = truss({"A": (0, 0), "B": (7, 0), "C": (4, 3)}, "AB AC BC").pin("A").roller("B")
WINDY_ROOF = WINDY_ROOF.force("C", fx=14).force("C", fy=-28)
ROOF = girder(16, 6, 4, outline="triangular").force("U1", fy=-24).force("U2", fy=-12)

_CANOPY_JOINTS = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (0, 3), "E": (4, 3)}
CANOPY = truss(_CANOPY_JOINTS, "AB BC DE BD BE CE").pin("A").pin("D").force("B", fy=-9).force("C", fy=-12)

PARALLEL_BRIDGE = girder(16, 3, 4).force("L1", fy=-12).force("L2", fy=-48)
SLOPING_BRIDGE = girder(16, 4, 4, outline="trapezoidal", end_height=2).force("L1", fy=-12).force("L2", fy=-48)
K_TRUSS = girder(16, 5, 4, web="K").force("L2", fy=-30)

PRATT_FOOTBRIDGE = load_deck(girder(18, 4, 6), "top", fy=-10)
HOWE_FOOTBRIDGE = load_deck(girder(18, 4, 6, web="Howe"), "top", fy=-10)

ROAD_BRIDGE = girder(24, 3, 6)
WITH_OVERHANG = girder(16, 3, 4, overhangs=(0, 2))

ONE_TIER = subdivided(24, 6, 4)
TWO_TIERS = subdivided(24, 6, 4, tiers=2)
