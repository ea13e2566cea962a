"""The coding task of chapter 4: the moment of a bar force about a moment centre."""

import math

from strmech.core.model.parts import Point
from strmech.kit.problems.coding import function_task


@function_task(
    "the lever arm of a bar",
    "A cut bar runs from the joint start, on the free body, to the joint end. K is the moment centre. Each of the "
    "three is a pair (x, y). Complete the function so that it returns the moment about K of a unit tension in the "
    "bar, counter-clockwise positive. Its size is the lever arm c.",
    cases=[((4, 0), (8, 0), (4, 3)), ((4, 3), (8, 4), (8, 0)), ((4, 3), (8, 0), (-8, 0)), ((6, 1), (3, 5), (-2, 2))],
)
def bar_lever_arm(start: Point, end: Point, K: Point) -> float:
    length = math.dist(start, end)
    F_x = (end[0] - start[0]) / length
    F_y = (end[1] - start[1]) / length
    return F_y * (start[0] - K[0]) - F_x * (start[1] - K[1])


def _moments_of_components(start: Point, end: Point, K: Point) -> tuple[float, float]:
    """The moments about K of the vertical component and of the horizontal one."""
    of_vertical = (end[1] - start[1]) / math.dist(start, end) * (start[0] - K[0])
    return of_vertical, bar_lever_arm.right(start, end, K) - of_vertical


@bar_lever_arm.bug("The sign is reversed. A tension points from start to end, and counter-clockwise is positive.")
def _(start: Point, end: Point, K: Point) -> float:
    return -bar_lever_arm.right(start, end, K)


@bar_lever_arm.bug("The force is not a unit force. Divide both of its components by the length of the bar.")
def _(start: Point, end: Point, K: Point) -> float:
    return bar_lever_arm.right(start, end, K) * math.dist(start, end)


@bar_lever_arm.bug("A force to the right that acts above K has a clockwise moment. Subtract the term with F_x.")
def _(start: Point, end: Point, K: Point) -> float:
    of_vertical, of_horizontal = _moments_of_components(start, end, K)
    return of_vertical - of_horizontal


@bar_lever_arm.bug("Only the horizontal component is counted. The vertical component has a moment about K too.")
def _(start: Point, end: Point, K: Point) -> float:
    return _moments_of_components(start, end, K)[1]


@bar_lever_arm.bug("That is the moment about the origin. Measure both distances from K.")
def _(start: Point, end: Point, K: Point) -> float:
    return bar_lever_arm.right(start, end, (0, 0))


@bar_lever_arm.bug("The size is right, but the sign is lost. A clockwise moment must come out negative.")
def _(start: Point, end: Point, K: Point) -> float:
    return abs(bar_lever_arm.right(start, end, K))
