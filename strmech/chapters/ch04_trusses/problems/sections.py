"""Problems on the method of sections."""

import math

from strmech.chapters.ch04_trusses.mechanics.girders import girder
from strmech.chapters.ch04_trusses.problems.bar_parts import bar_force
from strmech.chapters.ch04_trusses.worked.by_sections import section, sections
from strmech.core.structure import Structure
from strmech.kit.problems.parts import reaction, with_follow_through
from strmech.kit.problems.problem import Dice, Part, Question, Slip, problem

_PERPENDICULAR = "The lever arm is perpendicular to the inclined bar, so it is less than the height of the truss."
_NOT_PARALLEL = "The chords are not parallel. The inclined chord has a vertical component too."


@problem("A section between parallel chords")
def parallel_chord_section(dice: Dice) -> Question:
    d, h = dice.pick(((4, 3), (3, 4), (2, 1.5), (3, 2)))
    near = dice.whole(5, 20, 5)
    far = dice.whole(30, 60, 10)
    truss = girder(5 * d, h, 5, web="Howe").force("L1", fy=-near).force("L3", fy=-far)
    R = (4 * near + 2 * far) / 5
    sin = h / math.hypot(d, h)
    forgot_load = "The load at L1 acts on the left part too."
    parts = [
        reaction(truss.solve(), "L0", "fy", "Take moments about L5."),
        bar_force(
            truss,
            "U1U2",
            "The other two cut bars are L1L2 and L1U2. Take moments about the joint where they meet.",
            Slip(-(2 * R - near) * d / h, "The diagonal does not pass through L2. The moment centre is L1."),
        ),
        bar_force(
            truss,
            "L1L2",
            "The other two cut bars are U1U2 and L1U2. Take moments about the joint where they meet.",
            Slip(R * d / h, "The diagonal does not pass through U1. The moment centre is U2."),
            Slip(2 * R * d / h, forgot_load),
        ),
        bar_force(truss, "L1U2", "Sum the vertical forces on the left part.", Slip(-R / sin, forgot_load)),
    ]
    parts = with_follow_through(
        parts,
        N_U1U2=lambda own: -own["R_L0"] * d / h,
        N_L1L2=lambda own: (2 * own["R_L0"] - near) * d / h,
        N_L1U2=lambda own: -(own["R_L0"] - near) / sin,
    )
    statement = "Cut the second panel from the left, and find the force in each of its three bars."
    return Question(statement, truss.picture, parts, lambda: [sections(truss, ["U1U2", "L1L2", "L1U2"])])


def _with_inclined_chord(d: float, end: float, step: float, F: float) -> Structure:
    """Four panels d under a force F at midspan. The height is `end` at the supports, and grows by `step` in a panel."""
    return girder(4 * d, end + 2 * step, 4, outline="trapezoidal", end_height=end).force("L2", fy=-F)


@problem("The lever arm of an inclined chord")
def inclined_chord_lever_arm(dice: Dice) -> Question:
    d, step = dice.pick(((3, 1), (3, 1.25), (4, 1.5), (2, 1)))
    end = dice.pick((1, 1.5, 2))
    F = dice.whole(20, 60, 10)
    truss = _with_inclined_chord(d, end, step, F)
    height = end + 2 * step
    length = math.hypot(d, step)
    slips = [
        Slip(height, _PERPENDICULAR),
        Slip(height * step / length, "The lever arm is next to the angle β in its triangle, so use cos β."),
        Slip((end + step) * d / length, "Use the height of the truss at the moment centre L2, and not at L1."),
    ]
    hint = "The moment centre is L2. Multiply the height of the truss there by cos β."
    parts = [
        Part("c", "Lever arm c of the force in U1U2", height * d / length, "m", hint, slips),
        bar_force(truss, "U1U2", "Take moments about L2.", Slip(-F * d / height, _PERPENDICULAR)),
    ]
    parts = with_follow_through(parts, N_U1U2=lambda own: -F * d / own["c"])
    statement = "Cut the second panel from the left. Find the lever arm of its top chord bar, and then the force."
    return Question(statement, truss.picture, parts, lambda: [section(truss, "U1U2")])


@problem("A moment centre outside the truss")
def outside_moment_centre(dice: Dice) -> Question:
    d = dice.pick((3, 4))
    end, step = dice.pick(((1.5, 1), (2, 1), (1, 1), (2, 1.5), (1.5, 1.5)))
    F = dice.whole(20, 60, 10)
    truss = _with_inclined_chord(d, end, step, F)
    near = end + step
    a = near * d / step - d
    sin = near / math.hypot(d, near)
    parts = [
        Part(
            "a",
            "Distance a from the support L0 to the moment centre K",
            float(a),
            "m",
            "Use similar triangles: the top chord loses the same height in each panel length.",
            [Slip(a + d, "That is the distance from L1 to K. Subtract one panel length.")],
        ),
        Part(
            "c",
            "Lever arm c of the force in U1L2",
            (a + 2 * d) * sin,
            "m",
            "Multiply the distance from K to L2 by sin α, where α is the slope of the diagonal.",
            [Slip((a + d) * sin, "The diagonal meets the bottom chord at L2. Measure from K to L2, and not to L1.")],
        ),
        bar_force(truss, "U1L2", "Take moments about K.", Slip(F / 2 / sin, _NOT_PARALLEL)),
    ]
    parts = with_follow_through(
        parts, c=lambda own: (own["a"] + 2 * d) * sin, N_U1L2=lambda own: F / 2 * own["a"] / own["c"]
    )
    statement = "Find the force in the diagonal U1L2. Begin with its moment centre K, where the two cut chords meet."
    return Question(statement, truss.picture, parts, lambda: [section(truss, "U1L2")])


@problem("A cut through an inclined chord")
def truss_section(dice: Dice) -> Question:
    d = dice.pick((3, 4))
    end = dice.pick((1, 2))
    step = dice.pick((1, 1.5))
    F = dice.whole(20, 60, 10)
    truss = _with_inclined_chord(d, end, step, F)
    near = end + step
    far = end + 2 * step
    R = F / 2
    parts = [
        bar_force(
            truss,
            "L1L2",
            "Take moments about U1, where the other two cut bars meet.",
            Slip(R * 2 * d / far, "The cut diagonal does not pass through U2. The moment centre is U1."),
        ),
        bar_force(truss, "U1U2", "Take moments about L2.", Slip(-R * 2 * d / far, _PERPENDICULAR)),
        bar_force(
            truss,
            "U1L2",
            "Extend the two cut chords until they meet, to the left of the support.",
            Slip(R * math.hypot(d, near) / near, _NOT_PARALLEL),
        ),
    ]
    statement = (
        "Each half of the top chord is straight. "
        f"Cut the second panel; its verticals are {near:g} m and {far:g} m high."
    )
    return Question(statement, truss.picture, parts, lambda: [sections(truss, ["L1L2", "U1U2", "U1L2"])])
