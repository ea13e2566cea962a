"""Problems on signs, reactions and reading a diagram."""

from strmech.core.builders import beam, frame
from strmech.core.text import number
from strmech.kit.drawing.results import result_picture
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.sections import section
from strmech.kit.worked.steps import figure
from strmech.kit.worked.support_reactions import reactions


@problem("Typing a load")
def typing_a_load(dice: Dice) -> Question:
    F, H, m = dice.whole(5, 20), dice.whole(2, 9) * dice.pick((-1, 1)), dice.whole(10, 40, 5) * dice.pick((-1, 1))
    post = (
        frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)})
        .fixed("A")
        .force("C", fy=-F)
        .force("B", fx=H)
        .couple("BC", m, at=2)
    )
    rules = {
        "fy": "y points up, so a downward force is negative.",
        "fx": "x points to the right, so a force to the left is negative.",
        "m": "Counter-clockwise is positive, so a clockwise couple is negative.",
    }
    asked = (("fy", "of the force at C", -F), ("fx", "of the force at B", H), ("m", "of the couple", m))
    parts = [
        Part(key, f"{key} {whose}", float(value), post.units.of(key), "The arrow gives the sign.", sign=rules[key])
        for key, whose, value in asked
    ]
    solution = explained(*((rules[key], f"{key} = {number(value)}") for key, _, value in asked))
    statement = "A picture gives each load a size and an arrow. What signed numbers would you type for these?"
    return Question(statement, post.picture, parts, lambda: [solution])


@problem("A force on a simple beam")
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
                Slip(F * a, "That is the force times its distance from A. It is the reaction that acts on that arm."),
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
        "Find the reactions and the largest moment.",
        structure.picture,
        parts,
        lambda: [reactions(structure), section(structure, at=a)],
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
            "The clamp carries the whole load.",
            [Slip(q, "q is the load on one metre. Multiply it by the length.")],
        ),
        reaction(
            result,
            "A",
            "m",
            arm,
            [Slip(q * length**2, arm), Slip(q * length**2 / 8, "ql²/8 belongs to a simple span.")],
        ),
        force(
            "M",
            "Bending moment in the beam at A",
            result.forces(at=0).M,
            "Which face is stretched, top or bottom?",
            [Slip(-q * length**2, arm)],
        ),
    ]
    parts = with_quantities(parts, structure, M="AB:M@A")
    statement = "A balcony is clamped into a wall. Find what the wall gives it, and the bending moment there."
    return Question(statement, structure.picture, parts, lambda: [reactions(structure), section(structure, at=0)])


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
        force("V_right", "Shear force right of the peak", result.forces(at=a).V, "There M falls as x grows."),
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
    statement = f"This is the moment diagram of a simple beam {a + b} m long, with its peak {a} m from the left end."
    return Question(statement, figure(result_picture, result, ["M"]), parts, lambda: [solution])
