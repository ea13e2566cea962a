"""Problems on virtual displacements and constraint replacement."""

import math

from strmech.chapters.ch02_statics.mechanics.virtual_work import release
from strmech.chapters.ch02_statics.worked.substitution import replacement, substitute
from strmech.chapters.ch02_statics.worked.virtual import virtual_work
from strmech.core.builders import beam, truss
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem

_UP = "Count an upward displacement as positive."


@problem("A reaction by virtual work")
def virtual_reaction(dice: Dice) -> Question:
    span, arm, upper, tip = dice.pick((4, 8)), dice.pick((1, 2)), dice.pick((4, 6)), dice.pick((2, 3))
    hinge, end = span + arm, span + arm + upper + tip
    structure = beam(end, pin=0, roller=(span, hinge + upper), hinge=hinge)
    F_1, F_2, F_3 = (dice.whole(4, 24, 4) for _ in range(3))
    structure = structure.force(span / 2, fy=-F_1).force(hinge, fy=-F_2).force(end, fy=-F_3)
    freed = release(structure, "fy", "B", None, None)
    lifts = [freed.motion.displacement(node).uy for node in "CE"]
    one_sign = "The free end E moves downward while the rest moves upward, so the work of its force has the other sign."
    parts = [
        Part(
            "C",
            "Move B upward by 1. Upward displacement of the hinge C",
            lifts[0],
            hint="A–B–C rotates about A.",
            slips=[Slip(1, "C is further from A than B is, so it moves more.")],
            sign=_UP,
        ),
        Part(
            "E",
            "Upward displacement of the free end E (negative if downward)",
            lifts[1],
            hint="C–D–E rotates about D.",
            slips=[Slip(-tip / upper, "Start from the displacement of C, which is not 1.")],
            sign="E lies beyond the centre of rotation D, so it moves downward.",
        ),
        reaction(
            structure.solve(),
            "B",
            "fy",
            "R·1 plus the work of the loads is zero.",
            [Slip(sum(abs(work.value) for work in freed.works()), one_sign)],
        ),
    ]
    parts = with_follow_through(
        parts,
        E=lambda own: -own["C"] * tip / upper,
        R_B=lambda own: F_1 / 2 + F_2 * own["C"] + F_3 * own["E"],
    )
    return Question(
        "Remove the support at B, and give the mechanism a virtual displacement.",
        structure.picture,
        parts,
        lambda: [virtual_work(structure, "fy", node="B")],
    )


@problem("A moment by virtual work")
def virtual_moment(dice: Dice) -> Question:
    (a, b), arm = dice.pick(((2, 6), (3, 3), (2, 3), (4, 4), (6, 2))), dice.pick((1, 2))
    span, q, F = a + b, dice.whole(2, 8, 2), dice.whole(4, 16, 4)
    structure = beam(span + arm, pin=0, roller=span, points=a).distributed((0, span), qy=-q).force(span + arm, fy=-F)
    freed, lift = release(structure, "M", None, None, a), a * b / span
    parts = [
        Part(
            "B",
            "Put a hinge at B, with a relative rotation of 1. Upward displacement Δ of B",
            freed.motion.displacement("B").uy,
            "m",
            "The two slopes, Δ/AB and Δ/BC, add up to 1.",
            [
                Slip(a, "The left part alone does not rotate by 1: the two parts share that angle."),
            ],
            sign=_UP,
        ),
        Part(
            "area",
            "Area under the displaced span A–C",
            freed.motion.diagram("uy").area(0, span),
            "m²",
            "It is a triangle.",
            [Slip(lift * span, "A triangle's area is half of base times height.")],
            sign=_UP,
        ),
        force(
            "M",
            "Bending moment at B",
            structure.solve().forces(at=a).M,
            "The work of a uniform load is q times the area. That of the force at D is F times the displacement of D.",
            [
                Slip(
                    q * a * b / 2 + F * arm * a / span,
                    "D moves downward as the span moves upward, so the work of its force has the other sign.",
                ),
                Slip(q * a * b / 2, "The overhang moves too, so the force at D does work."),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        area=lambda own: own["B"] * span / 2,
        M=lambda own: q * own["area"] - F * own["B"] * arm / b,
    )
    parts = with_quantities(parts, structure, M="BC:M@B")
    shape = explained(
        (
            "Let a be the length AB, and b the length BC. If B moves upward by Δ, the two parts rotate by Δ/a and "
            "Δ/b in opposite directions. Their relative rotation is the sum of these angles, and must be 1.",
            f"{frac('Δ', 'a')} + {frac('Δ', 'b')} = 1",
            f"Δ = {frac('a·b', 'a + b')} = {frac(f'{a}·{b}', str(span))} = {number(lift)} m",
            f"area = {frac('(a + b)·Δ', '2')} = {frac(f'{span}·{number(lift)}', '2')} = {number(a * b / 2)} m²",
        ),
        title="The virtual displacement",
    )
    return Question(
        "Find the moment at B without finding any reaction.",
        structure.picture,
        parts,
        lambda: [shape, virtual_work(structure, "M", at=a)],
    )


@problem("One bar of a canopy")
def canopy_bar(dice: Dice) -> Question:
    d, F = dice.pick((1, 1.5, 2)), dice.whole(2, 12, 2)
    depth = 3 * d * dice.pick((3 / 4, 5 / 12, 2 / 3))
    nodes = {
        "A": (0, depth),
        "B": (d, depth),
        "C": (2 * d, depth),
        "D": (3 * d, depth),
        "G": (0, 0),
        "H": (d, depth / 3),
        "J": (2 * d, 2 * depth / 3),
    }
    structure = truss(nodes, "AB BC CD GH HJ JD BH CJ AH BJ").pin("A").pin("G")
    for node in "BCD":
        structure = structure.force(node, fy=-F)
    cos = 3 * d / math.hypot(3 * d, depth)
    slanted = "The lever arm is measured perpendicular to the bar. The bar is inclined, so it is less than the depth."
    parts = [
        Part(
            "pivot",
            "Without bar GH, the canopy rotates about",
            "A",
            hint="Which support still holds it?",
            options=list("AGHD"),
            slips=[Slip("G", "G is joined to the canopy by that bar alone.")],
        ),
        Part(
            "h",
            "Lever arm of the bar about that point",
            depth * cos,
            "m",
            "h = depth · cos α.",
            [Slip(depth, slanted), Slip(depth / cos, slanted)],
        ),
        force(
            "N",
            "Force in GH",
            structure.solve().forces("GH", at=0).N,
            "In a rotation φ, the work of each force is its moment about the centre of rotation times φ.",
            [Slip(-6 * F * d / depth, slanted)],
        ),
    ]
    parts = with_follow_through(
        parts,
        N=lambda own: structure.solve().forces("GH").N * depth * cos / own["h"],
    )
    parts = with_quantities(parts, structure, N="GH:N")
    turn = explained(
        (
            "Without GH, the canopy can rotate about A. The bar makes the angle α with the horizontal, and starts at "
            "the depth AG below A. Its lever arm h about A is the perpendicular distance from A to the bar.",
            f"cos α = {frac('AD', 'GD')} = {frac(number(3 * d), number(3 * d / cos))} = {number(cos)}",
            f"h = AG·cos α = {number(depth)}·{number(cos)} = {number(depth * cos)} m",
        ),
        (
            "Rotate the canopy clockwise by a small angle φ. The ends of the bar move towards each other by h·φ, and "
            "each load F moves downward by φ times its distance from A. The total virtual work is zero.",
            "N·h·φ + F·(AB + AC + AD)·φ = 0",
            f"N = −{frac(f'{F}·({number(d)} + {number(2 * d)} + {number(3 * d)})', number(depth * cos))} = "
            f"{number(-6 * F * d / (depth * cos))} kN",
        ),
    )
    return Question(
        "Find the force in the lowest bar by removing it.",
        structure.picture,
        parts,
        lambda: [turn, virtual_work(structure, "N", member="GH")],
    )


@problem("The substitute bar")
def idle_substitute(dice: Dice) -> Question:
    nodes = {"A": (0, 0), "B": (dice.pick((-0.5, -1.5, -3)), 3), "C": (0, 5), "D": (4, 5), "E": (6, 3), "G": (4, 0)}
    structure = truss(nodes, "AB BC CD DE EG GA BE CG AD").pin("A").roller("G").force("D", fy=-dice.whole(6, 20, 2))
    found, result = substitute(structure, ["AD"], [("A", "E")]), structure.solve()
    (own, unit), (load, pull) = (
        [state.forces(bar, at=0).N for state in (found.loaded, *found.unit_states)] for bar in ("AE", "DE")
    )
    X = result.forces("AD", at=0).N
    parts = [
        force(
            "N_AD",
            "Force X in the real bar AD",
            X,
            "The total force in the substitute bar must be zero.",
            [Slip(-unit / own, "The ratio is inverted. Divide the force due to the load by the force due to X = 1.")],
        ),
        force(
            "N_DE",
            "Force in bar DE of the real truss",
            result.forces("DE", at=0).N,
            "Take the force due to the load, and add X times the force due to X = 1.",
            [
                Slip(load, "That is its force in the substitute truss. Add the effect of X."),
                Slip(load + pull, "The force due to X = 1 must be multiplied by X."),
                Slip(load - pull * X, "Keep the sign of X."),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        N_DE=lambda answers: load + pull * answers["N_AD"],
    )
    parts = with_quantities(parts, structure, N_AD="AD:N", N_DE="DE:N")
    statement = (
        f"No joint of this truss has only two bars. Bar AD is replaced by a bar AE. In the new truss the load gives "
        f"{number(own)} kN in AE and {number(load)} kN in DE; "
        f"a unit tension along AD gives {number(unit)} and {number(pull)}."
    )
    last = explained(
        (
            "By superposition, add X times the force in DE due to X = 1 to its force due to the load.",
            f"N = {sub('N', 'F')} + N\u0304·X = "
            f"{number(load)} + {factor(pull)}·{factor(-own / unit)} = {number(load - pull * own / unit)} kN",
        ),
        title="Bar DE",
    )
    return Question(statement, structure.picture, parts, lambda: [replacement(structure, "AD", ("A", "E")), last])
