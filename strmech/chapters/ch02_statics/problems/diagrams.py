"""Problems on the ordinates of the diagrams of beams and frames."""

import math

from strmech.chapters.ch02_statics.worked.whole_diagrams import diagrams
from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
from strmech.kit.drawing.results import result_picture
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure
from strmech.kit.worked.support_reactions import reactions


@problem("A beam with a couple")
def beam_with_couple(dice: Dice) -> Question:
    a = dice.whole(2, 3)
    b = a + dice.whole(2, 3)
    span = b + dice.whole(1, 3)
    couple = span * dice.whole(2, 6) * dice.pick((-1, 1))
    F = span * dice.whole(2, 5)
    structure = beam(span, pin=0, roller=span, points=(a, b)).couple(a, couple).force(b, fy=-F)
    result = structure.solve()
    R_A = result.reaction("A").fy
    left_of_couple = R_A * a
    jump = "The couple acts on the free body once the cut has passed it, so M jumps there."
    sense = "The couple has the wrong sign. From left to right, a counter-clockwise couple makes M decrease."
    parts = [
        reaction(result, "A", "fy", "Take moments about D. The couple enters as it is, with no lever arm."),
        force("M_left", "Bending moment just to the left of B", left_of_couple, "Only the reaction acts on this part."),
        force(
            "M_right",
            "Bending moment just to the right of B",
            result.forces(at=a).M,
            "The free body now carries the couple too.",
            [Slip(left_of_couple, jump), Slip(left_of_couple + couple, sense)],
        ),
        force("M_C", "Bending moment at C", result.forces(at=b).M, "Add the area of the V diagram between B and C."),
    ]
    parts = with_follow_through(
        parts,
        M_left=lambda own: own["R_A"] * a,
        M_right=lambda own: own["M_left"] - couple,
        M_C=lambda own: own["M_right"] + own["R_A"] * (b - a),
    )
    parts = with_quantities(parts, structure, M_left="AB:M@B", M_right="BC:M@B", M_C="BC:M@C")
    statement = "Find the ordinates of the bending moment diagram, and sketch the diagram on paper."
    return Question(statement, structure.picture, parts, lambda: [diagrams(structure)])


@problem("A triangular load")
def triangular_load(dice: Dice) -> Question:
    span = dice.pick((3, 6, 9))
    peak = dice.whole(4, 20, 2)
    structure = beam(span, pin=0, roller=span).distributed(qy=(0, -peak))
    result = structure.solve()
    R_A = peak * span / 6
    x = span / math.sqrt(3)
    M = result.forces(at=x).M
    not_there = "M is largest where V = 0, which is neither at midspan nor under the resultant."
    parts = [
        reaction(
            result,
            "A",
            "fy",
            "The resultant is the area of the triangle, and acts a third of the span from B.",
            [Slip(2 * R_A, "That is the reaction at B. The resultant lies nearer to the tall side of the triangle.")],
        ),
        Part(
            "x",
            "Distance from A to the largest moment",
            x,
            "m",
            "The load up to x is a smaller triangle. Set its area equal to the reaction.",
            [Slip(span / 2, not_there), Slip(2 * span / 3, not_there)],
        ),
        force("M", "Largest moment", M, "The resultant of the smaller triangle has the lever arm x/3 about the cut."),
    ]
    parts = with_follow_through(
        parts,
        x=lambda own: math.sqrt(2 * span * own["R_A"] / peak),
        M=lambda own: own["R_A"] * own["x"] - peak * own["x"] ** 3 / (6 * span),
    )
    parts = with_quantities(parts, structure, x="AB:x@A..B", M="AB:M@A..B")
    R, q0 = sub("R", "A"), sub("q", 0)
    solution = explained(
        (
            f"At the distance x from A the intensity is {q0}·x/l, where {q0} is its largest value and l the span. The "
            "load to the left of a cut is a triangle of that height. M is largest where V = 0.",
            f"V = {R} − {frac(f'{q0}·x²', '2·l')} = {number(R_A)} − {frac(f'{peak}·x²', f'2·{span}')} = 0",
            f"x = √({frac(f'2·{span}·{number(R_A)}', str(peak))}) = {number(x)} m",
        ),
        (
            "Take moments about the cut. The triangle's resultant has the lever arm x/3.",
            f"M = {R}·x − {frac(f'{q0}·x³', '6·l')} = {number(R_A)}·{number(x)} − "
            f"{frac(f'{peak}·{number(x)}³', f'6·{span}')} = {number(M)} kN·m",
        ),
        title="The largest moment",
    )
    statement = "The load grows from zero at A. Find the largest bending moment."
    return Question(statement, structure.picture, parts, lambda: [reactions(structure), solution])


@problem("Both diagrams of a beam")
def beam_ordinates(dice: Dice) -> Question:
    arm = dice.whole(1, 2)
    span = dice.pick((5, 6, 8))
    F = dice.whole(4, 10, 2)
    q = dice.whole(6, 12, 2)
    couple = dice.whole(4, 12, 4)
    end = arm + span
    structure = beam(end, pin=arm, roller=end).force(0, fy=-F).distributed((arm, end), qy=-q).couple(end, couple)
    result = structure.solve()
    _, V_B, M_B = result.forces(at=arm)
    beside = Slip(-F, "That is the shear force just to the left of B. The reaction makes V jump.")
    parts = [
        reaction(result, "B", "fy", "Take moments about C. Three loads enter the equation."),
        force("V_B", "Shear force just to the right of B", V_B, "Sum the vertical forces up to the cut.", [beside]),
        force("M_B", "Bending moment at B", M_B, "Keep the overhang AB."),
        Part("x", "Distance from B to the largest sagging moment", V_B / q, "m", "V decreases by q for each metre."),
        force("M", "That moment", M_B + V_B**2 / (2 * q), "Add the area of the V diagram to the moment at B."),
        force("M_C", "Bending moment just to the left of C", float(couple), "Keep the short piece beyond the cut."),
    ]
    parts = with_follow_through(
        parts,
        V_B=lambda own: own["R_B"] - F,
        x=lambda own: own["V_B"] / q,
        M=lambda own: own["M_B"] + own["V_B"] * own["x"] / 2,
    )
    parts = with_quantities(parts, structure, V_B="BC:V@B", M_B="BC:M@B", x="BC:x@B..C", M="BC:M@B..C", M_C="BC:M@C")
    statement = "Draw the shear force and bending moment diagrams on paper, and then type these ordinates."
    return Question(statement, structure.picture, parts, lambda: [diagrams(structure)])


@problem("A bracket")
def bracket_frame(dice: Dice) -> Question:
    height = dice.whole(3, 5)
    arm = dice.whole(2, 4)
    F = dice.whole(6, 18, 3)
    H = dice.whole(2, 5)
    structure = frame({"A": (0, 0), "B": (0, height), "C": (arm, height)}).fixed("A").force("C", fx=H, fy=-F)
    result = structure.solve()
    N, V, M_A = result.forces("AB", at=0)
    keep = "Cut the column, and keep the part with the free end."
    only_vertical = Slip(-F * arm, "The horizontal force has a lever arm about A as well: the height of the column.")
    parts = [
        force("N", "Axial force in the column AB", N, f"{keep} Sum the vertical forces."),
        force("V", "Shear force in the column AB", V, f"{keep} Sum the horizontal forces."),
        force("M_B", "Bending moment at the corner B", result.forces("BC", at=0).M, "Keep the arm BC."),
        force("M_A", "Bending moment at A", M_A, f"{keep} Both forces have a lever arm.", [only_vertical]),
    ]
    parts = with_follow_through(parts, M_A=lambda own: own["M_B"] - own["V"] * height)
    parts = with_quantities(parts, structure, N="AB:N@A", V="AB:V@A", M_B="BC:M@B", M_A="AB:M@A")
    statement = "The members run from A to B and from B to C, so a positive moment puts the inside in tension."
    return Question(statement, structure.picture, parts, lambda: [diagrams(structure)])


@problem("Three members at a joint")
def joint_balance(dice: Dice) -> Question:
    left = dice.whole(2, 4)
    right = dice.whole(3, 5)
    q = dice.whole(2, 8, 2)
    F = dice.whole(5, 15, 5)
    nodes = {"A": (0, 0), "B": (0, 3), "C": (-left, 3), "D": (right, 3)}
    structure = frame(nodes, "AB CB BD").fixed("A").distributed("CB", qy=-q).force("D", fy=-F)
    result = structure.solve()
    M_left = result.forces("CB", at=left).M
    M_right = result.forces("BD", at=0).M
    added = Slip(M_left + M_right, "The two arms rotate the joint in opposite senses, so their moments do not add.")
    parts = [
        force("M_left", "Bending moment in CB at B (positive with tension below)", M_left, "Keep the arm CB."),
        force("M_right", "Bending moment in BD at B (positive with tension below)", M_right, "Keep the arm BD."),
        force(
            "M_column",
            "Bending moment in the column at B (positive with tension on the right)",
            result.forces("AB", at=3).M,
            "Cut out the joint B, draw all three moments in their positive senses, and sum them.",
            [added],
        ),
    ]
    parts = with_follow_through(parts, M_column=lambda own: own["M_right"] - own["M_left"])
    parts = with_quantities(parts, structure, M_left="CB:M@B", M_right="BD:M@B", M_column="AB:M@B")
    statement = "Find the moments in the two arms, and then that in the column from the equilibrium of the joint."
    return Question(statement, structure.picture, parts, lambda: [diagrams(structure)])


@problem("Reading a diagram")
def read_a_diagram(dice: Dice) -> Question:
    a, b = dice.pick(((2, 4), (2, 3), (4, 2), (3, 5), (5, 2)))
    peak = a * b * dice.whole(2, 6)
    F = peak * (a + b) / (a * b)
    result = beam(a + b, pin=0, roller=a + b).force(a, fy=-F).solve()
    slope = "V is the slope of M: the change in M divided by the length."
    parts = [
        force(
            "V_left",
            "Shear force left of the peak",
            result.forces(at=0).V,
            slope,
            [Slip(peak / b, "That is the slope of the other side.")],
        ),
        force(
            "V_right",
            "Shear force right of the peak",
            result.forces(at=a).V,
            "There M decreases as x increases, so its slope is negative.",
        ),
        Part(
            "F",
            "Size of the force at the peak",
            F,
            "kN",
            "V jumps by the size of the force.",
            [
                Slip(
                    abs(peak / a - peak / b),
                    "The two shears have opposite signs, so the jump is the sum of their sizes.",
                ),
            ],
            sign="A size is positive.",
        ),
    ]
    solution = explained(
        (slope, f"left: V = {peak}/{a} = {number(peak / a)} kN", f"right: V = −{peak}/{b} = {number(-peak / b)} kN"),
        ("The force is the jump in V.", f"F = {number(peak / a)} + {number(peak / b)} = {number(F)} kN"),
    )
    statement = (
        f"This is the moment diagram of a simply supported beam {a + b} m long, with its peak {a} m from the left end."
    )
    return Question(statement, figure(result_picture, result, ["M"]), parts, lambda: [solution])
