"""The structures of chapter 2's examples, from which their figures are drawn."""

from strmech.core.builders import beam, frame

CANTILEVER = beam(4, fixed=0).force(4, fy=-10)
TWO_FORCES = beam(8, pin=0, roller=6).force(2, fy=-24).force(8, fx=4, fy=-6)
FLOOR_BEAM = beam(8, pin=0, roller=6).distributed(qy=-6).force(8, fy=-9)

ONE_FORCE = beam(6, pin=0, roller=6).force(2, fy=-30)
WITH_COUPLE = frame({"A": (0, 0), "C": (2, 0), "D": (4, 0), "B": (6, 0)}).pin("A").roller("B")
WITH_COUPLE = WITH_COUPLE.couple("C", 30).force("D", fy=-12)
TRIANGULAR = beam(6, pin=0, roller=6).distributed(qy=(0, -12))
CANOPY_BEAM = beam(4, fixed=4, points=2).force(0, fy=-5).distributed((2, 4), qy=-4)

BRACKET = frame({"A": (0, 0), "B": (0, 3), "C": (2, 3)}).fixed("A").force("C", fy=-10)
PORTAL = frame({"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}).pin("A").roller("D")
PORTAL = PORTAL.force("B", fx=6).distributed("BC", qy=-4)
STAIR = frame({"A": (0, 0), "B": (4, 3)}).pin("A").roller("B").distributed("AB", qy=-5, projected=True)
SHELTER = frame({"A": (0, 0), "B": (0, 3), "C": (4, 6)}).pin("A").roller("C")
SHELTER = SHELTER.force("B", fx=4).distributed("BC", qy=-5, projected=True)
WINDY_SHELTER = SHELTER.unloaded().distributed("AB", qx=2).distributed("BC", qy=-4)
TEE = frame({"A": (0, 0), "B": (0, 3), "C": (-2, 3), "D": (4, 3)}, "AB CB BD").fixed("A")
TEE = TEE.force("C", fy=-10).force("D", fy=-8)

ONE_HINGE = beam(6, fixed=0, hinge=2, roller=6).force(4, fy=-10)
TWO_SPANS = beam(12, pin=0, roller=[6, 12], hinge=8)
TWO_SPANS = TWO_SPANS.force(2, fy=-30).force(4, fy=-20).force(8, fy=-10).force(10, fy=-20)
THREE_HINGED = frame({"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (8, 4), "E": (8, 0)}).pin("A").pin("E").hinge("C")
THREE_HINGED = THREE_HINGED.distributed("BC CD", qy=-6)
_LEAN_TO_NODES = {"A": (0, 0), "K": (0, 6), "L": (6, 6), "C": (6, 4), "B": (6, 0), "E": (10, 2), "D": (10, 0)}
LEAN_TO = frame(_LEAN_TO_NODES, "AK KL LC CB CE ED").hinge("C", member="CE").pin("A").roller("B")
LEAN_TO = LEAN_TO.roller("D", angle=90).force("L", fx=6).distributed("CE", qy=-3, projected=True)
SUSPENDED_SPAN = beam(16, pin=0, roller=[5, 11, 16], hinge=[6, 10]).force(8, fy=-40)

LONG_BRIDGE = beam(10, pin=0, roller=[4, 8], hinge=6).force(2, fy=-10).force(6, fy=-20).force(10, fy=-30)
FIXED_AND_HINGED = beam(8, fixed=0, hinge=2, roller=6).distributed(qy=-6)
