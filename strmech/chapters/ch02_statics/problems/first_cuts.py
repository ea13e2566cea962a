"""First problems on the internal forces at one section."""

from strmech.core.builders import beam
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Question, Slip, problem
from strmech.kit.worked.sections import section, section_after_reactions
from strmech.kit.worked.support_reactions import reactions


@problem("A cut in a cantilever")
def cut_a_cantilever(dice: Dice) -> Question:
    at = dice.whole(1, 2)
    length = at + dice.whole(3, 5)
    F = dice.whole(4, 16, 2)
    pull = dice.whole(3, 9, 2) * dice.pick((-1, 1))
    structure = beam(length, fixed=0, points=at).force(length, fx=pull, fy=-F)
    N, V, M = structure.solve().forces(at=at)
    keep = "Cut at B, and keep the part to the right."
    to_the_wall = Slip(-F * length, "The lever arm of the force is its distance from the cut, not from the support.")
    parts = [
        force("N", "Axial force at B", N, f"{keep} Sum the horizontal forces."),
        force("V", "Shear force at B", V, f"{keep} On its left face, a positive V acts upward."),
        force("M", "Bending moment at B", M, f"{keep} Take moments about the cut.", [to_the_wall]),
    ]
    parts = with_quantities(parts, structure, N="BC:N@B", V="BC:V@B", M="BC:M@B")
    statement = "Find the internal forces at the section B. You need no reactions."
    return Question(statement, structure.picture, parts, lambda: [section(structure, at=at)])


@problem("A cut through a distributed load")
def cut_under_a_load(dice: Dice) -> Question:
    span = dice.pick((7, 8, 10))
    at = dice.whole(2, 3)
    q = dice.whole(2, 12, 2)
    structure = beam(span, pin=0, roller=span, points=at).distributed(qy=-q)
    result = structure.solve()
    _, V, M = result.forces(at=at)
    R = q * span / 2
    cut_first = "Cut first. The load between A and the cut acts on your free body, so it has a term of its own."
    at_the_middle = "The resultant of the load on your free body acts at the middle of that body, not at A."
    parts = [
        reaction(result, "A", "fy", "Replace the whole load by its resultant, and take moments about C."),
        force("V", "Shear force at B", V, "Keep the part AB, and sum its vertical forces.", [Slip(R, cut_first)]),
        force(
            "M",
            "Bending moment at B",
            M,
            "Keep the part AB, and take moments about B.",
            [Slip(R * at, cut_first), Slip(R * at - q * at**2, at_the_middle)],
        ),
    ]
    parts = with_follow_through(parts, V=lambda own: own["R_A"] - q * at, M=lambda own: own["R_A"] * at - q * at**2 / 2)
    parts = with_quantities(parts, structure, V="AB:V@B", M="AB:M@B")
    statement = "Find the reaction at A, and then the internal forces at the section B."
    return Question(
        statement, structure.picture, parts, lambda: [reactions(structure), section_after_reactions(structure, at=at)]
    )


@problem("A force on a simply supported beam")
def simple_beam(dice: Dice) -> Question:
    span = dice.pick((5, 6, 8, 10))
    a, F = dice.pick([x for x in range(1, span) if 2 * x != span]), span * dice.whole(2, 6)
    structure = beam(span, pin=0, roller=span).force(a, fy=-F)
    result, b = structure.solve(), span - a
    swapped = "That is the other reaction. The support nearer to the force takes the larger share."
    halved = Slip(F / 2, "The supports share a force equally only when it stands at midspan.")
    parts = [
        reaction(result, "A", "fy", "Take moments about B.", [Slip(F * a / span, swapped), halved]),
        reaction(result, "B", "fy", "Take moments about A.", [Slip(F * b / span, swapped), halved]),
        force(
            "M",
            "Bending moment under the force",
            result.forces(at=a).M,
            "Cut under the force. Only one reaction has a lever arm.",
            [
                Slip(F * span / 4, "Fl/4 holds only for a force at midspan."),
                Slip(
                    F * a,
                    "That is the force times its distance from A. That distance is the lever arm of the reaction.",
                ),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        R_B=lambda own: F - own["R_A"],
        M=lambda own: own["R_A"] * a,
    )
    parts = with_quantities(parts, structure, M=f"M@{a}")
    return Question(
        "Find the reactions, and the bending moment under the force.",
        structure.picture,
        parts,
        lambda: [reactions(structure), section_after_reactions(structure, at=a)],
    )


@problem("A reaction and a bending moment are signed differently")
def cantilever(dice: Dice) -> Question:
    length, q = dice.whole(3, 6), dice.whole(2, 12, 2)
    structure = beam(length, fixed=0).distributed(qy=-q)
    result = structure.solve()
    arm = "The resultant ql acts at the middle of the beam, so its lever arm is l/2."
    parts = [
        reaction(
            result,
            "A",
            "fy",
            "The fixed support carries the whole load.",
            [Slip(q, "q is the load on one metre. Multiply it by the length.")],
        ),
        reaction(
            result,
            "A",
            "m",
            arm,
            [Slip(q * length**2, arm), Slip(q * length**2 / 8, "ql²/8 belongs to a simply supported beam.")],
        ),
        force(
            "M",
            "Bending moment in the beam at A",
            result.forces(at=0).M,
            "Which face is in tension, the top or the bottom?",
            [Slip(-q * length**2, arm)],
        ),
    ]
    parts = with_quantities(parts, structure, M="AB:M@A")
    statement = "A balcony is fixed to a wall at A. Find the reactions, and the bending moment there."
    return Question(
        statement, structure.picture, parts, lambda: [reactions(structure), section_after_reactions(structure, at=0)]
    )
