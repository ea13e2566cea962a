"""Problems on building and loading influence lines."""

from strmech.chapters.ch03_influence.figures.unit_force import path_picture, section_picture, stringers_picture
from strmech.chapters.ch03_influence.worked.fixed_loads import loading
from strmech.chapters.ch03_influence.worked.kinematic_route import kinematic
from strmech.chapters.ch03_influence.worked.static_route import static
from strmech.core.builders import beam
from strmech.core.text import number, sub
from strmech.kit.problems.parts import force, reaction, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure

_UPWARD = "An ordinate is the value of the effect itself, with the unit force pointing down."


def ordinate(name: str, prompt: str, value: float, hint: str, *slips: Slip) -> Part:
    """An ordinate of an influence line; `name` starts with the symbol of its effect."""
    return Part(name, prompt, float(value), "m" * (name[0] == "M"), hint, slips, sign=_UPWARD)


@problem("The influence lines of a beam with an overhang")
def overhang_lines(dice: Dice) -> Question:
    span, arm, a = dice.pick((8, 10, 12)), dice.pick((2, 3, 4)), dice.pick((2, 3))
    structure, z = beam(span + arm, pin=0, roller=span), a + dice.pick((2, 4))
    V, M = (structure.influence_line(quantity, at=a) for quantity in "VM")
    as_diagram = "That is the diagram for a force at K. On an influence line the force moves, and K stays."
    parts = [
        ordinate(
            "R_tip",
            "Ordinate of the reaction at B, with the force at C",
            structure.influence_line("fy", node="B")(span + arm),
            "The influence line is 0 at A and 1 at B, and runs straight on.",
            Slip(1, "The influence line does not stop at 1. A force on the overhang gives a larger reaction."),
        ),
        ordinate(
            "V_z",
            f"Ordinate of V at K, with the force at z = {z} m",
            V(z),
            "With the force to the right of K, V equals the reaction at A.",
            Slip(-a / span, as_diagram),
            Slip(-z / span, "That is the left branch. With the force to the right of K, V equals the reaction at A."),
        ),
        ordinate(
            "M_K",
            "Ordinate of M at K, with the force at K",
            M(a),
            "The two branches meet at a·b/l.",
            Slip(a * (span + arm - a) / (span + arm), "The span l runs between the supports: leave out the overhang."),
            Slip(span / 4, "l/4 is for a section at midspan. Use a·b/l."),
        ),
        ordinate(
            "M_tip",
            "Ordinate of M at K, with the force at C",
            M(span + arm),
            "Extend the right branch through its zero at B.",
            Slip(0, as_diagram),
            Slip(-arm, "That is the moment over B. The moment at K is a/l times that."),
        ),
    ]
    parts = with_quantities(parts, structure.force("C", fy=-1), R_tip="B:fy", M_tip=f"M@{a}")
    parts = with_quantities(parts, structure.force(z, fy=-1), V_z=f"V@{a}")
    parts = with_quantities(parts, structure.force(a, fy=-1), M_K=f"M@{a}")
    formula = f"V = 1 − {z}/{span} = {number(1 - z / span)}"
    ending = explained((f"Put z = {z} into the right branch.", formula), title=f"V at z = {z} m")
    return Question(
        "A unit downward force moves along the beam, at a distance z from A. Sketch the influence lines of the "
        "reaction at B, and of V and M at the section K.",
        figure(path_picture, M.path, M.effect),
        parts,
        lambda: [
            static(structure, "fy", node="B"),
            *(static(structure, q, at=a) for q in "VM"),
            ending,
        ],
    )


@problem("A uniform load on a compound beam")
def hinged_line(dice: Dice) -> Question:
    span, arm, upper, q = dice.pick((6, 8, 10)), dice.pick((1, 2)), dice.pick((4, 5, 6)), dice.whole(4, 12, 2)
    a, length = dice.pick((2, 3, 4)), span + arm + upper
    structure = beam(length, pin=0, roller=(span, length), hinge=span + arm).distributed(qy=-q)
    line = structure.influence_line("M", at=a)
    sagging, hogging, stub = line.area(0, span), line.area(span, length), line.area(span, span + arm)
    stopped = "The influence line does not end at the hinge. A force on CD loads C, so it runs on to zero at D."
    parts = [
        ordinate(
            "M_C",
            "Ordinate at the hinge C",
            line(span + arm),
            "Draw the influence line over ABC as for a beam with an overhang.",
            Slip(0, "M is zero at a hinge, but this is M at K with the force on the hinge."),
        ),
        Part(
            "area",
            "Signed area of the influence line from B to D",
            hogging,
            "m²",
            "It is a triangle, with its peak under the hinge.",
            [Slip(stub, stopped)],
            sign="An area below the axis is negative.",
        ),
        force(
            "M_K",
            "Bending moment at K under the load shown",
            structure.solve().forces(at=a).M,
            "M = q·Ω, where Ω is the signed area of the whole influence line.",
            [
                Slip(q * (sagging - hogging), "The areas have been added without their signs."),
                Slip(q * (sagging + stub), stopped),
                Slip(q * sagging, "The load beyond B counts too: it lies over negative ordinates."),
            ],
        ),
    ]
    parts = with_quantities(parts, structure.unloaded().force("C", fy=-1), M_C=f"M@{a}")
    parts = with_quantities(parts, structure, M_K=f"M@{a}")
    return Question(
        "Draw the influence line of M at the section K, and use it to find the bending moment there.",
        figure(section_picture, line),
        parts,
        lambda: [kinematic(structure, "M", at=a), loading(structure, "M", at=a)],
    )


@problem("A force, a distributed load and a couple")
def load_a_line(dice: Dice) -> Question:
    span, a = dice.pick((10, 12)), dice.pick((3, 4))
    F, q, m = dice.whole(10, 40, 5), dice.whole(2, 8), dice.whole(30, 60, 10)
    structure = beam(span, pin=0, roller=span).force(2, fy=-F).couple(6, m).distributed((8, span), qy=-q)
    result, line = structure.solve(), structure.influence_line("M", at=a)
    sign = "The couple has the wrong sign. A counter-clockwise couple gives minus the couple times the slope."
    height = "Multiply a couple by the slope of the influence line, and not by its ordinate."
    R, (_, V, M) = result.reaction("B").fy, result.forces(at=a)
    parts = [
        reaction(result, "B", "fy", "The ordinate is z/l.", [Slip(R + 2 * m / span, sign)]),
        force(
            "V_K",
            "Shear force at K",
            V,
            "Both branches have the slope −1/l.",
            [Slip(V - 2 * m / span, sign), Slip(V + F, "The force is left of K, where the ordinate is −z/l.")],
        ),
        force(
            "M_K",
            "Bending moment at K",
            M,
            "The right branch has the slope −a/l.",
            [Slip(M - 2 * m * a / span, sign), Slip(M - m * a / span + m * line(6), height)],
        ),
    ]
    parts = with_quantities(parts, structure, V_K=f"V@{a}", M_K=f"M@{a}")
    b = span - a
    branches = explained(
        (
            f"The span is l = {span} m, and K is a = {a} m from A and b = {b} m from B. Each ordinate below comes from "
            "one of these expressions, and each slope is the factor of z in it.",
            f"{sub('R', 'B')} = z/l = z/{span}",
            f"left of K:  V = −z/l = −z/{span},   M = b·z/l = {b}·z/{span}",
            f"right of K:  V = 1 − z/l = 1 − z/{span},   M = a·(1 − z/l) = {a}·(1 − z/{span})",
        ),
        title="The influence lines",
    )
    return Question(
        "Find each value from its influence line, without finding the other reaction.",
        figure(section_picture, line),
        parts,
        lambda: [branches, loading(structure, "fy", node="B"), *(loading(structure, k, at=a) for k in "VM")],
    )


@problem("A girder with floor beams")
def stringer_lines(dice: Dice) -> Question:
    d, count = dice.pick((3, 4, 5)), dice.pick((5, 6))
    span, a = d * count, d + dice.pick((1, 2))
    structure, stops = beam(span, pin=0, roller=span), [d * i for i in range(count + 1)]
    V, M = (structure.influence_line(quantity, at=a, panel=stops) for quantity in "VM")
    direct = "That is for a force on the girder itself. Here it reaches the girder only at the floor beams."
    hint = "Draw the influence line for direct loading, and join its ordinates under the floor beams."
    parts = [
        ordinate(
            "M_max", "Highest ordinate of M at K", M.extremes()[1].value, hint, Slip(a * (span - a) / span, direct)
        ),
        ordinate("V_max", "Highest ordinate of V at K", V.extremes()[1].value, hint, Slip(1 - a / span, direct)),
        ordinate("V_min", "Lowest ordinate of V at K", V.extremes()[0].value, hint, Slip(-a / span, direct)),
    ]
    return Question(
        f"A unit force runs on stringers, which rest on floor beams every {d} m. K is a section of the girder.",
        figure(stringers_picture, M.path, M.effect, stops),
        parts,
        lambda: [static(structure, quantity, at=a, panel=stops) for quantity in "MV"],
    )
