"""Problems on virtual displacements and constraint replacement."""

import math

from strmech.chapters.ch02_statics.mechanics.virtual_work import release
from strmech.chapters.ch02_statics.worked.substitution import replacement, substitute
from strmech.chapters.ch02_statics.worked.virtual import virtual_work
from strmech.core.builders import beam, truss
from strmech.core.text import factor, number
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem

_UP = "Count upward movement as positive."


@problem("A reaction by virtual work")
def virtual_reaction(dice: Dice) -> Question:
    span, arm, upper, tip = dice.pick((4, 8)), dice.pick((1, 2)), dice.pick((4, 6)), dice.pick((2, 3))
    hinge, end = span + arm, span + arm + upper + tip
    structure = beam(end, pin=0, roller=(span, hinge + upper), hinge=hinge)
    F_1, F_2, F_3 = (dice.whole(4, 24, 4) for _ in range(3))
    structure = structure.force(span / 2, fy=-F_1).force(hinge, fy=-F_2).force(end, fy=-F_3)
    freed = release(structure, "fy", "B", None, None)
    lifts = [freed.motion.displacement(node).uy for node in "CE"]
    one_sign = "The tip goes down while the rest goes up, so its force does work of the other sign."
    parts = [
        Part(
            "C",
            "Lift B by 1. Upward movement of the hinge C",
            lifts[0],
            hint="A–B–C turns about A.",
            slips=[Slip(1, "C is further from A than B is, so it rises more.")],
            sign=_UP,
        ),
        Part(
            "E",
            "Upward movement of the tip E (negative if it falls)",
            lifts[1],
            hint="C–D–E turns about D.",
            slips=[Slip(-tip / upper, "Start from the movement of C, which is not 1.")],
            sign="E lies beyond the pivot D, so it goes down.",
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
        "Remove the support at B, and move the mechanism.",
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
            "Fold a hinge at B upward by an angle of 1. Rise Δ of B",
            freed.motion.displacement("B").uy,
            "m",
            "The two slopes, Δ/AB and Δ/BC, add up to 1.",
            [
                Slip(a, "The left part alone does not turn by 1: the two parts share that angle."),
            ],
            sign=_UP,
        ),
        Part(
            "area",
            "Area under the lifted span A–C",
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
            "A uniform load works on the area; the tip force works on the movement of D.",
            [
                Slip(
                    q * a * b / 2 + F * arm * a / span,
                    "The tip goes down as the span goes up, so its work has the other sign.",
                ),
                Slip(q * a * b / 2, "The overhang moves too, so the tip force does work."),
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
            "The slopes Δ/AB and Δ/BC add up to 1.",
            f"Δ = {a}·{b}/{span} = {number(lift)} m",
            f"area = ½·{span}·{number(lift)} = {number(a * b / 2)} m²",
        ),
        title="The shape",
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
    slanted = "The lever arm is measured at right angles to the bar. The bar slopes, so it is less than the depth."
    parts = [
        Part(
            "pivot",
            "Without bar GH, the canopy turns about",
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
            "In a turn φ, the bar's force works on hφ, and each load on its own distance times φ.",
            [Slip(-6 * F * d / depth, slanted)],
        ),
    ]
    parts = with_follow_through(
        parts,
        N=lambda own: structure.solve().forces("GH").N * depth * cos / own["h"],
    )
    parts = with_quantities(parts, structure, N="GH:N")
    turn = explained(
        ("Without GH the canopy turns about A.", f"h = {number(depth)}·{number(cos)} = {number(depth * cos)} m"),
        (
            "Turn it down by φ. The ends of the bar approach by hφ.",
            f"N·hφ + {F}·({number(d)} + {number(2 * d)} + {number(3 * d)})φ = 0   ⇒   N = "
            f"{number(-6 * F * d / (depth * cos))} kN",
        ),
    )
    return Question(
        "Find the force in the lowest bar by removing it.",
        structure.picture,
        parts,
        lambda: [turn, virtual_work(structure, "N", member="GH")],
    )


@problem("The idle substitute")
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
            "The substitute must end with no force.",
            [Slip(-unit / own, "The ratio is upside down: divide the load's effect by the unit effect.")],
        ),
        force(
            "N_DE",
            "Force in bar DE of the real truss",
            result.forces("DE", at=0).N,
            "Add X times the unit state to the load state.",
            [
                Slip(load, "That is its force in the substitute truss. Add the effect of X."),
                Slip(load + pull, "The unit state must be multiplied by X."),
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
            "Superpose for DE.",
            f"N = {number(load)} + {factor(pull)}·{factor(-own / unit)} = {number(load - pull * own / unit)} kN",
        ),
        title="Bar DE",
    )
    return Question(statement, structure.picture, parts, lambda: [replacement(structure, "AD", ("A", "E")), last])
