"""Problems on compound beams and frames."""

import math

from strmech.chapters.ch01_kinematics.problems.kinematics import verdict
from strmech.chapters.ch02_statics.mechanics.storeys import storey_scheme
from strmech.chapters.ch02_statics.worked import storey_schemes
from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Reworded, Slip, explained, problem
from strmech.kit.worked.sections import section_after_reactions
from strmech.kit.worked.steps import Step
from strmech.kit.worked.support_reactions import reactions


@problem("Which part carries which?")
def storey_roles(dice: Dice) -> Question:
    hinges = dice.pick(((6, 10), (4, 12), (6, 12), (4, 10)))
    structure = beam(16, pin=0, roller=(5, 11, 16), hinge=hinges)
    storeys = sorted(storey_scheme(structure.solve()).storeys, key=lambda storey: storey.body.members)
    names = [storey.body.name.partition("(")[2].rstrip(")") for storey in storeys]
    options = {"main": Reworded("primary", "main"), "secondary": "secondary", "suspended": "suspended"}
    meanings = {
        "main": "A primary part carries vertical load by itself, on a fixed support or on two supports.",
        "secondary": "A secondary part has one support of its own, and also rests on a neighbouring part.",
        "suspended": "A suspended part has no support of its own.",
    }
    parts = [
        Part(
            name[0],
            f"Part {name} is",
            options[storey.role],
            hint="Count its own supports: two, one or none.",
            options=list(options.values()),
            slips=[
                Slip(options[role], f"{meaning} Count the supports of this part.")
                for role, meaning in meanings.items()
                if role != storey.role
            ],
        )
        for name, storey in zip(names, storeys)
    ]
    x = dice.pick((2, 8, 14))
    loaded = structure.force(x, fy=-10)
    result = loaded.solve()
    bent = sum(
        any(peak.value for name in storey.body.members for peak in result.diagram("M", name).extremes())
        for storey in storeys
    )
    down = "A load bends its own part and the parts that support it, but never a part that rests on it."
    parts.append(
        Part(
            "bent",
            "How many of the three parts the force bends",
            bent,
            hint=down,
            slips=[Slip(n, down) for n in (1, 2, 3) if n != bent],
        )
    )
    ending = explained((down, f"parts bent: {bent}"), title="Which parts bend")
    return Question(
        "Separate this compound beam into its parts, and decide which supports which under vertical load. "
        "Call a part suspended, rather than secondary, if it has no support of its own.",
        loaded.picture,
        parts,
        lambda: [storey_schemes.storeys(loaded), ending],
    )


@problem("A compound beam")
def hinged_beam(dice: Dice) -> Question:
    span, arm, upper = dice.pick((4, 6, 8)), dice.pick((1, 2)), dice.pick((4, 6))
    q, P, F = dice.whole(2, 8, 2), dice.whole(3, 9, 2), dice.whole(12, 28, 4)
    hinge = span + arm
    structure = beam(hinge + upper, pin=0, roller=(span, hinge + upper), hinge=hinge)
    structure = structure.distributed((0, span), qy=-q).force(hinge, fy=-P).force(hinge + upper / 2, fy=-F)
    result = structure.solve()
    passed = {
        P: "The secondary part rests on the hinge. Apply its force to the primary part as well.",
        0: "The primary part also carries the forces at the hinge.",
        P - F / 2: "The hinge force acts upward on the secondary part, so it acts downward on the primary part.",
        2 * P + F / 2: "The force that acts on the hinge has been counted twice. Give it to one part only.",
    }
    parts = [
        reaction(
            result,
            "D",
            "fy",
            "Start with the secondary part C–D, as a simply supported beam.",
            [Slip((F + P) / 2, "The force on the hinge has no lever arm about it, so D takes none of it.")],
        ),
        reaction(
            result,
            "B",
            "fy",
            "Apply all the forces at the hinge to the end C of the primary part A–B–C.",
            [Slip(q * span / 2 + tip * hinge / span, why) for tip, why in passed.items()],
        ),
        force(
            "M_B",
            "Bending moment over B",
            result.forces(at=span).M,
            "Use the free-body diagram of the overhang B–C.",
            [Slip(-tip * arm, why) for tip, why in passed.items()],
        ),
    ]
    parts = with_follow_through(
        parts,
        R_B=lambda own: q * span / 2 + (P + F - own["R_D"]) * hinge / span,
        M_B=lambda own: -(P + F - own["R_D"]) * arm,
    )
    parts = with_quantities(parts, structure, M_B="BC:M@B")
    stub = explained(
        (
            "Cut just to the right of B, and use the part between the cut and the hinge C. Two downward forces act "
            "at C: the load P on the hinge, and the force Y from part C–D. Both have the lever arm a, the length BC.",
            f"{sub('M', 'B')} = −(P + Y)·a = −({P} + {F // 2})·{arm} = {number(-(P + F / 2) * arm)} kN·m",
        ),
        title="The moment over B",
    )
    return Question(
        "Solve this compound beam part by part. Start with the secondary part.",
        structure.picture,
        parts,
        lambda: [storey_schemes.storeys(structure), stub],
    )


@problem("A compound frame")
def leaning_frame(dice: Dice) -> Question:
    run, q = dice.pick((4, 6)), dice.whole(2, 8, 2)
    nodes = {"A": (0, 0), "K": (0, 6), "L": (6, 6), "C": (6, 4), "B": (6, 0), "E": (6 + run, 2), "D": (6 + run, 0)}
    bare = frame(nodes, "AK KL LC CB CE ED").hinge("C", member="CE").pin("A").roller("B").roller("D", angle=90)
    structure = bare.distributed("CE", qy=-q, projected=True)
    result, sloped, length = structure.solve(), bare.distributed("CE", qy=-q).solve(), math.hypot(run, 2)
    peak, first, last = (
        result.diagram("M", "CE").extremes()[1],
        result.forces("CE", at=0).V,
        result.forces("CE", at=length).V,
    )
    plan = "The load is per metre of horizontal projection, not per metre of the inclined member."
    parts = [
        reaction(
            result,
            "D",
            "fx",
            "Take moments about C for the secondary frame C–E–D.",
            [Slip(sloped.reaction("D").fx, plan)],
        ),
        reaction(
            result,
            "B",
            "fy",
            "Put both forces of the hinge, reversed, on the primary frame.",
            [
                Slip(sloped.reaction("B").fy, plan),
                Slip(q * run, "The hinge transmits a horizontal force too, and it has a moment about A."),
            ],
        ),
        force(
            "M",
            "Largest moment in CE",
            peak.value,
            "Find V at both ends of CE. M has its maximum where V = 0.",
            [
                Slip(result.forces("CE", at=length / 2).M, "That is M at mid-length. The maximum is where V = 0."),
                Slip(sloped.diagram("M", "CE").extremes()[1].value, plan),
            ],
        ),
        verdict(
            bare.hinge("C"),
            "That hinge would remove one more restraint.",
            prompt="With the column hinged at C too, it would be",
        ),
    ]
    parts = with_follow_through(
        parts,
        R_B=lambda own: q * run + own["H_D"] * 4 / 6,
    )
    parts = with_quantities(parts, structure, M="CE:M@C..E")
    V_C, V_E = sub("V", "C"), sub("V", "E")
    s = length * first / (first - last)
    ending = explained(
        (
            f"V is linear along CE, whose length is l. It goes from {V_C} = {number(first)} kN to "
            f"{V_E} = {number(last)} kN. By similar triangles, it is zero at the distance s from C.",
            f"s = {frac(f'l·{V_C}', f'{V_C} − {V_E}')} = "
            f"{frac(f'{number(length)}·{number(first)}', f'{number(first)} + {number(-last)}')} = {number(s)} m",
        ),
        (
            "M is zero at the hinge C. So its maximum equals the area of the triangle of V between C and that section.",
            f"M = {frac(f'{V_C}·s', '2')} = {frac(f'{number(first)}·{number(s)}', '2')} = {number(first * s / 2)} kN·m",
        ),
        Step(
            f"With the column hinged too, one restraint is missing. {bare.hinge('C').kinematics().summary}",
            (),
            bare.hinge("C").kinematics().picture,
        ),
        title="The largest moment, and the extra hinge",
    )
    statement = (
        "Frame C–E–D is hinged to the continuous column L–B. At D it has one horizontal restraint. "
        "The load is per metre of horizontal projection."
    )
    return Question(statement, structure.picture, parts, lambda: [storey_schemes.storeys(structure), ending])


@problem("A three-hinged frame")
def three_hinged_frame(dice: Dice) -> Question:
    half, height, q = dice.pick((4, 6)), dice.pick((3, 5)), dice.whole(4, 12, 2)
    nodes = {"A": (0, 0), "B": (0, height), "C": (half, height), "D": (2 * half, height), "E": (2 * half, 0)}
    structure = frame(nodes).pin("A").pin("E").hinge("C").distributed("BC", qy=-q)
    result = structure.solve()
    one_side = "Take moments about C for one half only. The unloaded half C–D–E is the simpler."
    whole = Slip(q * half**2 / (2 * height), "The load lies on one half only, so this is not ql²/(8f).")
    parts = [
        reaction(
            result,
            "E",
            "fy",
            "Take moments about A for the whole frame.",
            [Slip(q * half / 2, "The load is not centred on the span.")],
        ),
        reaction(
            result,
            "A",
            "fx",
            one_side,
            [
                Slip(0, "M must be zero at the hinge C. That needs a horizontal reaction, even under vertical load."),
                whole,
            ],
        ),
        force(
            "M",
            "Moment at the corner D (positive for tension on the inside)",
            result.forces("DE", at=0).M,
            "Use the free-body diagram of the column D–E.",
            [Slip(0, "D is a rigid corner. Only C is a hinge.")],
        ),
    ]
    parts = with_follow_through(
        parts,
        H_A=lambda own: own["R_E"] * half / height,
        M=lambda own: -own["H_A"] * height,
    )
    parts = with_quantities(parts, structure, M="DE:M@D")
    return Question(
        "Snow lies on one half of the roof of this three-hinged frame.",
        structure.picture,
        parts,
        lambda: [reactions(structure), section_after_reactions(structure, "DE", at=0)],
    )


@problem("Placing the hinges")
def place_the_hinges(dice: Dice) -> Question:
    span, q, a = dice.pick((8, 10, 12, 16)), dice.whole(4, 12, 2), dice.pick((2, 2.5, 3))
    side = 0.75 * span
    structure = beam(
        span + 2 * side, pin=0, roller=(side, side + span, span + 2 * side), hinge=(side + a, side + span - a)
    ).distributed(qy=-q)
    result, hung, best = structure.solve(), span - 2 * a, span * (2 - math.sqrt(2)) / 4
    parts = [
        force(
            "M_span",
            "Moment at the centre of the middle span",
            result.forces(at=side + span / 2).M,
            "The suspended part is a simply supported beam.",
            [
                Slip(q * span**2 / 8, "The suspended part spans between the hinges, not between the supports."),
            ],
        ),
        force(
            "M_B",
            "Moment over B",
            result.forces(at=side).M,
            "The overhang B–C carries its own load, and half of the load on the suspended part.",
            [
                Slip(-q * a * a / 2, "The overhang also carries the end of the suspended part."),
                Slip(-q * hung * a / 2, "The overhang also carries the load that lies on it."),
            ],
        ),
        Part(
            "a",
            "Distance from support to hinge that makes them equal in size",
            best,
            "m",
            "Their sizes add up to ql²/8, so each must be ql²/16.",
            [
                Slip(
                    span * (3 - math.sqrt(3)) / 6,
                    "That is where M = 0 in a fixed-ended beam, whose support moment is twice its span moment.",
                ),
                Slip(
                    span / math.sqrt(2), "That is the length of the suspended part, not of the overhang at each side."
                ),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        M_B=lambda own: own["M_span"] - q * span**2 / 8,
    )
    parts = with_quantities(parts, structure, M_span=f"M@{side + span / 2}", M_B="BC:M@B")
    solution = explained(
        (
            "Let l be the middle span, and a the distance from a support to its hinge. The suspended part is a simply "
            "supported beam of length b, with the reaction R at each end.",
            f"b = l − 2·a = {span} − 2·{a} = {number(hung)} m",
            f"R = {frac('q·b', '2')} = {frac(f'{q}·{number(hung)}', '2')} = {number(q * hung / 2)} kN",
            f"M = {frac('q·b²', '8')} = {frac(f'{q}·{number(hung)}²', '8')} = {number(q * hung**2 / 8)} kN·m",
        ),
        (
            "The overhang B–C carries its own load, and the force R downward at C. Take moments about B.",
            f"{sub('M', 'B')} = −R·a − {frac('q·a²', '2')} = −{number(q * hung / 2)}·{a} − {frac(f'{q}·{a}²', '2')} = "
            f"{number(-q * hung * a / 2 - q * a * a / 2)} kN·m",
        ),
        (
            "The sizes of the two moments add up to ql²/8 for any a. So they are equal if each is ql²/16.",
            f"{frac('q·(l − 2·a)²', '8')} = {frac('q·l²', '16')}   ⇒   l − 2·a = {frac('l', '√2')}",
            f"a = {frac('l', '2')}·(1 − {frac('1', '√2')}) = {frac(str(span), '2')}·(1 − {frac('1', '√2')}) = "
            f"{number(best)} m",
        ),
    )
    return Question(
        "Compare the two moments of the middle span, then improve the design.",
        structure.picture,
        parts,
        lambda: [solution],
    )
