"""The coding tasks of chapter 3: an influence line as a function, and a train placed on it."""

from collections.abc import Sequence

from strmech.kit.problems.coding import function_task

Axles = Sequence[tuple[float, float]]
"""Each axle as its distance to the right of the first axle, and its load."""


@function_task(
    "the influence line of a bending moment",
    "A beam has its supports A and B at z = 0 and z = span, and may overhang both. The section K lies between them, "
    "at the distance a from A. Complete the function so that it returns the bending moment at K, sagging positive, "
    "when a unit downward force stands at z.",
    cases=[(2, 3, 8), (6, 3, 8), (11, 3, 8), (-2, 3, 8), (7, 4, 12)],
)
def moment_influence(z: float, a: float, span: float) -> float:
    R_B = z / span
    R_A = 1 - R_B
    return R_B * (span - a) if z < a else R_A * a


@moment_influence.bug("The two branches are swapped. With the force to the left of K, keep the right part.")
def _(z: float, a: float, span: float) -> float:
    return (1 - z / span) * a if z < a else z / span * (span - a)


@moment_influence.bug("The two lever arms are swapped. The reaction at A has the arm a, and that at B has span − a.")
def _(z: float, a: float, span: float) -> float:
    return z / span * a if z < a else (1 - z / span) * (span - a)


@moment_influence.bug(
    "The two reactions are swapped. The reaction at B is z/span, since it grows as the force nears B."
)
def _(z: float, a: float, span: float) -> float:
    return (1 - z / span) * (span - a) if z < a else z / span * a


@moment_influence.bug("That is the moment under the force. The section stays at K, so the lever arms do not contain z.")
def _(z: float, a: float, span: float) -> float:
    return z * (span - z) / span


@moment_influence.bug("The left branch has the wrong sign. An upward reaction causes sagging on either side of K.")
def _(z: float, a: float, span: float) -> float:
    moment = moment_influence.right(z, a, span)
    return -moment if z < a else moment


def _sum_of_axles(position: float, axles: Axles, a: float, span: float) -> float:
    return sum(F * moment_influence.right(position + offset, a, span) for offset, F in axles)


@function_task(
    "the bending moment under a train",
    "A beam is simply supported at z = 0 and z = span, with no overhangs. Its section K is at z = a. The first axle of "
    "a train stands at z = position. Each axle is a pair (offset, F): its distance to the right of the first axle, "
    "and its load. Complete the function so that it returns the bending moment at K. Some axles may be off the beam.",
    cases=[
        (2, [(0, 60), (2, 120), (5, 90)], 4, 12),
        (-1, [(0, 60), (2, 120), (5, 90)], 4, 12),
        (7, [(0, 100), (4, 50)], 6, 10),
    ],
)
def train_moment(position: float, axles: Axles, a: float, span: float) -> float:
    on_beam = [(offset, F) for offset, F in axles if 0 <= position + offset <= span]
    return _sum_of_axles(position, on_beam, a, span)


@train_moment.bug("An axle that is off the beam has no effect. Count an axle only if 0 <= z <= span.")
def _(position: float, axles: Axles, a: float, span: float) -> float:
    return _sum_of_axles(position, axles, a, span)


@train_moment.bug("Your train is reversed. The offsets are to the right of the first axle, so z = position + offset.")
def _(position: float, axles: Axles, a: float, span: float) -> float:
    return train_moment.right(position, [(-offset, F) for offset, F in axles], a, span)


@train_moment.bug("The ordinates are added without the loads. Multiply each ordinate by its F.")
def _(position: float, axles: Axles, a: float, span: float) -> float:
    return train_moment.right(position, [(offset, 1) for offset, _ in axles], a, span)


@train_moment.bug("Only the last axle counts. Inside the loop, add to the sum with +=; a plain = overwrites it.")
def _(position: float, axles: Axles, a: float, span: float) -> float:
    return train_moment.right(position, axles[-1:], a, span)


@train_moment.bug("Every axle is taken at the position of the first. Add each axle's own offset to that position.")
def _(position: float, axles: Axles, a: float, span: float) -> float:
    return train_moment.right(position, [(0, F) for _, F in axles], a, span)
