"""The structures of chapter 1's examples, from which their figures are drawn."""

from strmech.core.builders import beam, frame, truss
from strmech.core.structure import Structure

SIMPLY_SUPPORTED = beam(5, pin=0, roller=5).force(2, fy=-20)
CANTILEVER = beam(3, fixed=0).force(3, fy=-8)
BALCONY_BEAM = beam(8, pin=0, roller=6).distributed(qy=-6).force(8, fy=-9)
TRAPEZOIDAL = beam(6, pin=0, roller=6).distributed(qy=(-4, -10))
WIND_FRAME = frame({"A": (0, 0), "B": (0, 4), "C": (6, 4)}).pin("A").roller("C")
WIND_FRAME = WIND_FRAME.force("B", fx=9).distributed("BC", qy=-4)

_TWO_BAY_NODES = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (8, 3), "E": (8, 0), "G": (4, 0)}
TWO_BAYS = frame(_TWO_BAY_NODES, "AB BC CD DE GC").hinge("C").fixed("A").pin("G").roller("E")
TWO_KINDS_OF_HINGE = frame(_TWO_BAY_NODES, "AB BC CD DE GC").hinge("C").hinge("D").roller("A").fixed("G").pin("E")
TWO_BAY_PORTAL = frame(
    {"A": (0, 0), "B": (0, 3), "C": (2, 3), "D": (4, 3), "E": (4, 0), "G": (6, 3), "K": (8, 3), "L": (8, 0)},
    "AB BC CD DE DG GK KL",
)
TWO_BAY_PORTAL = TWO_BAY_PORTAL.hinge("C").hinge("G").pin("A").pin("E").pin("L")
TWO_HINGES = beam(10, fixed=0, hinge=[3, 7], roller=[5, 10])
MISPLACED_HINGES = beam(10, fixed=0, hinge=[5, 7], roller=[3, 10])
TIED_PORTAL = frame({"A": (0, 0), "G": (0, 2), "B": (0, 4), "C": (3, 4), "D": (6, 4), "K": (6, 2), "E": (6, 0)})
TIED_PORTAL = TIED_PORTAL.pin("A").pin("E").hinge("C").member("G", "K", type="bar")
CLOSED_FRAME = frame({"A": (0, 0), "P": (0, 3), "S": (5, 3), "B": (5, 0)}, "AP PS SB AB").pin("A").roller("B")

PANEL_JOINTS = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (0, 3), "E": (4, 3), "G": (8, 3)}


def two_panel_truss(diagonals: str) -> Structure:
    """A truss of two rectangular panels on a pin and a roller, with the diagonals named, such as "AE CE"."""
    return truss(PANEL_JOINTS, f"AB BC DE EG AD BE CG {diagonals}").pin("A").roller("C")


def tied_beam(to_tie: float, overhang: float, height: float, F: float) -> Structure:
    """A beam ABC, pinned to a wall at A and held at B by a tie from D, with the force F at its free end."""
    nodes = {"A": (0, 0), "B": (to_tie, 0), "C": (to_tie + overhang, 0), "D": (0, height)}
    data = frame(nodes, "AB BC BD").pin("A").pin("D").force("C", fy=-F).to_dict()
    data["members"]["BD"]["type"] = "bar"
    return Structure.from_dict(data)


def frame_on_two_links(offset: float) -> Structure:
    """A bent member ABC, hinged to a beam CDE on two links. K is `offset` to the right of E."""
    nodes = {"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (8, 4), "E": (10, 4), "G": (8, 0), "K": (10 + offset, 0)}
    data = frame(nodes, "AB BC CD DE DG EK").hinge("C").pin("A").pin("G").pin("K").to_dict()
    for name in ("DG", "EK"):
        data["members"][name]["type"] = "bar"
    return Structure.from_dict(data)
