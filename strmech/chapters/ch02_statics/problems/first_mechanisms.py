"""First problems on virtual work, each with one simple mechanism."""

from strmech.chapters.ch02_statics.worked.virtual import virtual_work
from strmech.core.builders import beam
from strmech.core.text import frac, number
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem

_UP = "Count an upward displacement as positive."


@problem("Lifting a support")
def lift_a_support(dice: Dice) -> Question:
    span = dice.pick((5, 8, 10))
    a = dice.whole(1, 3)
    arm = dice.whole(1, 2)
    F_1 = dice.whole(20, 40, 5)
    F_2 = dice.whole(4, 12, 2)
    structure = beam(span + arm, pin=0, roller=span, points=a).force(a, fy=-F_1).force(span + arm, fy=-F_2)
    at_B = (span - a) / span
    at_D = -arm / span
    about_C = "The beam rotates about C. Use similar triangles."
    from_A = Slip(a / span, "Measure the distance from the centre of rotation C, not from A.")
    one_sign = Slip(
        F_1 * at_B - F_2 * at_D, "D moves down while B moves up, so their forces do work of opposite signs."
    )
    parts = [
        Part("B", "Upward displacement of B", at_B, hint=about_C, slips=[from_A], sign=_UP),
        Part("D", "Upward displacement of D", at_D, hint=about_C, sign=_UP),
        reaction(structure.solve(), "A", "fy", "The work of the reaction and of both forces is zero.", [one_sign]),
    ]
    parts = with_follow_through(parts, R_A=lambda own: F_1 * own["B"] + F_2 * own["D"])
    shape = explained(
        (
            "The beam rotates about C, so each displacement is in proportion to the distance from C.",
            f"at B:  {frac(str(span - a), str(span))} = {number(at_B)}",
            f"at D:  −{frac(str(arm), str(span))} = {number(at_D)}",
        ),
        title="The displacements",
    )
    statement = "Remove the vertical restraint at A, and lift A by 1."
    return Question(statement, structure.picture, parts, lambda: [shape, virtual_work(structure, "fy", node="A")])


@problem("A shear force by virtual work")
def virtual_shear(dice: Dice) -> Question:
    span = dice.pick((8, 10))
    a = dice.whole(2, 3)
    b = dice.whole(5, 7)
    F = dice.whole(20, 40, 5)
    q = dice.whole(2, 6, 2)
    structure = beam(span, pin=0, roller=span, points=(a, b)).distributed((0, a), qy=-q).force(b, fy=-F)
    left_face = -a / span
    at_C = (span - b) / span
    parallel = "The two parts stay parallel, so each has the slope 1/l, where l is the span."
    half = Slip(-0.5, "The two faces share the relative displacement in proportion to the lengths of their parts.")
    parts = [
        Part("left", "Upward displacement of the left face of B", left_face, hint=parallel, slips=[half], sign=_UP),
        Part("C", "Upward displacement of C", at_C, hint=parallel, sign=_UP),
        force(
            "V",
            "Shear force at B",
            structure.solve().forces(at=a).V,
            "The uniform load works on the area of the triangle under it.",
            [Slip(F * at_C - q * a * left_face / 2, "The left part moves down, so its load does positive work.")],
        ),
    ]
    parts = with_follow_through(parts, V=lambda own: F * own["C"] + q * a * own["left"] / 2)
    parts = with_quantities(parts, structure, V="BC:V@B")
    shape = explained(
        (
            parallel,
            f"left face of B:  −{frac(str(a), str(span))} = {number(left_face)}",
            f"at C:  {frac(str(span - b), str(span))} = {number(at_C)}",
        ),
        title="The displacements",
    )
    statement = "Put a shear release at B, and move its right face up by 1 relative to its left face."
    return Question(statement, structure.picture, parts, lambda: [shape, virtual_work(structure, "V", at=a)])
