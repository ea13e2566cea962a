"""The coding tasks of chapter 2: the bending moment at a section, and a frame built from its drawing."""

from collections.abc import Sequence

from strmech.core.builders import frame
from strmech.core.structure import Structure
from strmech.kit.problems.coding import function_task, structure_task

Forces = Sequence[tuple[float, float]]
"""Each force as its distance a from A, and its size F, downward positive."""


@function_task(
    "the bending moment at a section",
    "A beam has the upward reaction R_A at x = 0, a downward uniform load q along its whole length, and downward "
    "forces. Each force is a pair (a, F): its distance from A, and its size. Complete the function so that it returns "
    "the bending moment, sagging positive, at a section x that lies before any other support. Draw the free-body "
    "diagram of the part to the left of x, and take moments about the cut.",
    cases=[
        (2, 20, 0, [(4, 30)]),
        (5, 20, 0, [(2, 30)]),
        (3, 24, 6, []),
        (5, 50, 4, [(1, 12), (3, 20), (7, 10)]),
    ],
)
def section_moment(x: float, R_A: float, q: float, forces: Forces) -> float:
    return R_A * x - q * x**2 / 2 - sum(F * (x - a) for a, F in forces if a < x)


@section_moment.bug("A force to the right of the cut does not act on the left part. Count a force only if a < x.")
def _(x: float, R_A: float, q: float, forces: Forces) -> float:
    return R_A * x - q * x**2 / 2 - sum(F * (x - a) for a, F in forces)


@section_moment.bug("The lever arm of a force is measured from the cut, not from A. It is x − a.")
def _(x: float, R_A: float, q: float, forces: Forces) -> float:
    return R_A * x - q * x**2 / 2 - sum(F * a for a, F in forces if a < x)


@section_moment.bug("The forces have the wrong sign. A downward force to the left of the cut causes a hogging moment.")
def _(x: float, R_A: float, q: float, forces: Forces) -> float:
    return section_moment.right(x, R_A, q, [(a, -F) for a, F in forces])


@section_moment.bug("The resultant q·x acts at the middle of the left part, so its lever arm is x/2, not x.")
def _(x: float, R_A: float, q: float, forces: Forces) -> float:
    return section_moment.right(x, R_A, 2 * q, forces)


@section_moment.bug("The uniform load is missing. On the left part its resultant is q·x, with the lever arm x/2.")
def _(x: float, R_A: float, q: float, forces: Forces) -> float:
    return section_moment.right(x, R_A, 0, forces)


@section_moment.bug("Every sign is reversed. An upward force to the left of the cut causes sagging, which is positive.")
def _(x: float, R_A: float, q: float, forces: Forces) -> float:
    return -section_moment.right(x, R_A, q, forces)


def _shed(*, hinge: bool = True, qy: float = -5, projected: bool = True, fx: float = 6) -> Structure:
    shed = frame({"A": (0, 0), "B": (0, 3), "C": (4, 5), "D": (8, 5), "E": (8, 0)}).pin("A").pin("E")
    shed = shed.hinge("C") if hinge else shed
    return shed.force("B", fx=fx).distributed("BC", qy=qy, projected=projected)


@structure_task(
    "a three-hinged frame from its drawing",
    "Build this frame, with its supports, its hinge and its loads. The snow is given per metre of horizontal "
    "projection. The names of the nodes and the origin are yours to choose.",
)
def build_a_frame() -> Structure:
    return _shed()


build_a_frame.bug("The hinge at the top of the sloping member is missing. Add it with .hinge(...).")(
    lambda: _shed(hinge=False)
)
build_a_frame.bug("The snow is per metre of horizontal projection, not of the member. Add projected=True.")(
    lambda: _shed(projected=False)
)
build_a_frame.bug("Your snow acts upward. The y axis points up, so a downward qy is negative.")(lambda: _shed(qy=5))
build_a_frame.bug("Your wind force points to the left. To the right is a positive fx.")(lambda: _shed(fx=-6))
build_a_frame.bug("The horizontal force at the top of the left column is missing.")(lambda: _shed(fx=0))
