"""Problems on hinged beams and frames."""

import math

from strmech.chapters.ch01_kinematics.problems.kinematics import verdict
from strmech.chapters.ch02_statics.mechanics.storeys import storey_scheme
from strmech.chapters.ch02_statics.worked import storey_schemes
from strmech.core.builders import beam, frame
from strmech.core.text import number
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.sections import section
from strmech.kit.worked.steps import Step
from strmech.kit.worked.support_reactions import reactions


@problem("Which part carries which?")
def storey_roles(dice: Dice) -> Question:
    hinges = dice.pick(((6, 10), (4, 12), (6, 12), (4, 10)))
    structure = beam(16, pin=0, roller=(5, 11, 16), hinge=hinges)
    storeys = sorted(storey_scheme(structure.solve()).storeys, key=lambda storey: storey.body.members)
    names = [storey.body.name.partition("(")[2].rstrip(")") for storey in storeys]
    meanings = {
        "main": (
            "A main part carries vertical load by itself, on a clamp or two supports. Would this one, "
            "with its neighbours taken away?"
        ),
        "secondary": (
            "A secondary part has one support of its own, and leans on a neighbour. Count this one's supports."
        ),
        "suspended": "A suspended part has no support of its own. Count this one's supports.",
    }
    parts = [
        Part(
            name[0],
            f"Part {name} is",
            storey.role,
            hint="Count its own supports: two, one or none.",
            options=list(meanings),
            slips=[Slip(role, meaning) for role, meaning in meanings.items() if role != storey.role],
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
    down = "A load stresses its own part and those below it in the storey scheme, never those above."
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
        "Draw the storey scheme for vertical load. Call a part suspended, rather than secondary, "
        "if it has no support of its own.",
        loaded.picture,
        parts,
        lambda: [storey_schemes.storeys(loaded), ending],
    )


@problem("A hinged beam")
def hinged_beam(dice: Dice) -> Question:
    span, arm, upper = dice.pick((4, 6, 8)), dice.pick((1, 2)), dice.pick((4, 6))
    q, P, F = dice.whole(2, 8, 2), dice.whole(3, 9, 2), dice.whole(12, 28, 4)
    hinge = span + arm
    structure = beam(hinge + upper, pin=0, roller=(span, hinge + upper), hinge=hinge)
    structure = structure.distributed((0, span), qy=-q).force(hinge, fy=-P).force(hinge + upper / 2, fy=-F)
    result = structure.solve()
    passed = {
        P: "The upper beam leans on the hinge. Put its reaction on the main beam as well.",
        0: "The main beam also carries all that comes down through the hinge.",
        P - F / 2: "The hinge pushes the upper beam up, so the upper beam pushes the main one down: reverse the force.",
        2 * P + F / 2: "The force that stands on the hinge has been counted twice. Give it to one part only.",
    }
    parts = [
        reaction(
            result,
            "D",
            "fy",
            "Start with the upper beam C–D, as a simple span.",
            [Slip((F + P) / 2, "The force on the hinge has no lever arm about it, so D takes none of it.")],
        ),
        reaction(
            result,
            "B",
            "fy",
            "Load the tip of A–B–C with all that acts at the hinge.",
            [Slip(q * span / 2 + tip * hinge / span, why) for tip, why in passed.items()],
        ),
        force(
            "M_B",
            "Bending moment over B",
            result.forces(at=span).M,
            "Keep the stub B–C.",
            [Slip(-tip * arm, why) for tip, why in passed.items()],
        ),
    ]
    parts = with_follow_through(
        parts,
        R_B=lambda own: q * span / 2 + (P + F - own["R_D"]) * hinge / span,
        M_B=lambda own: -(P + F - own["R_D"]) * arm,
    )
    parts = with_quantities(parts, structure, M_B="BC:M@B")
    total = number(-(P + F / 2) * arm)
    stub = explained(
        ("Keep the stub B–C, with both forces at its tip.", f"M = −({P} + {F // 2})·{arm} = {total} kN·m"),
        title="The moment over B",
    )
    return Question(
        "Solve it storey by storey, from the top.",
        structure.picture,
        parts,
        lambda: [storey_schemes.storeys(structure), stub],
    )


@problem("A frame that leans on another")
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
    plan = "The load is per metre of horizontal projection, not per metre of the sloping member."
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
            "Put both forces of the hinge, reversed, on the main frame.",
            [
                Slip(sloped.reaction("B").fy, plan),
                Slip(q * run, "The hinge passes a horizontal force too, and it has a moment about A."),
            ],
        ),
        force(
            "M",
            "Largest moment in CE",
            peak.value,
            "Find V at both ends of CE; M peaks where V = 0.",
            [
                Slip(result.forces("CE", at=length / 2).M, "That is M at mid-length. The peak is where V = 0."),
                Slip(sloped.diagram("M", "CE").extremes()[1].value, plan),
            ],
        ),
        verdict(
            bare.hinge("C"),
            "That hinge would take away one more link.",
            prompt="With the post hinged at C too, it would be",
        ),
    ]
    parts = with_follow_through(
        parts,
        R_B=lambda own: q * run + own["H_D"] * 4 / 6,
    )
    parts = with_quantities(parts, structure, M="CE:M@C..E")
    ending = explained(
        (
            "V is linear along CE, and M peaks where it is zero.",
            f"s = {number(length)}·{number(first)}/({number(first)} + {number(-last)}) = "
            f"{number(length * first / (first - last))} m",
            f"M = ½·{number(first)}·{number(length * first / (first - last))} = "
            f"{number(first**2 * length / (first - last) / 2)} kN·m",
        ),
        Step(
            f"With the post hinged too, W = 1. {bare.hinge('C').kinematics().summary}",
            (),
            bare.hinge("C").kinematics().picture,
        ),
        title="The peak, and the extra hinge",
    )
    statement = (
        "Frame C–E–D is hinged to the unbroken post L–B. At D it has one horizontal link, which can push or pull. "
        "The load is per metre of plan."
    )
    return Question(statement, structure.picture, parts, lambda: [storey_schemes.storeys(structure), ending])


@problem("A three-hinged frame")
def three_hinged_frame(dice: Dice) -> Question:
    half, height, q = dice.pick((4, 6)), dice.pick((3, 5)), dice.whole(4, 12, 2)
    nodes = {"A": (0, 0), "B": (0, height), "C": (half, height), "D": (2 * half, height), "E": (2 * half, 0)}
    structure = frame(nodes).pin("A").pin("E").hinge("C").distributed("BC", qy=-q)
    result = structure.solve()
    one_side = "Take moments about C of one half only. The unloaded half C–D–E is the simpler."
    whole = Slip(q * half**2 / (2 * height), "The load lies on one half only, so this is not ql²/8f.")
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
            [Slip(0, "Without a thrust the hinge at C would fold, even under vertical load."), whole],
        ),
        force(
            "M",
            "Moment at the corner D (positive stretches the inside)",
            result.forces("DE", at=0).M,
            "Keep the post D–E.",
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
        "Snow has drifted on to one half of the roof.",
        structure.picture,
        parts,
        lambda: [reactions(structure), section(structure, "DE", at=0)],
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
            "The suspended part is a simple beam.",
            [
                Slip(q * span**2 / 8, "The simple beam here spans between the hinges, not between the supports."),
            ],
        ),
        force(
            "M_B",
            "Moment over B",
            result.forces(at=side).M,
            "The stub B–C carries its own load and half of the suspended one.",
            [
                Slip(-q * a * a / 2, "The stub also carries the end of the suspended beam."),
                Slip(-q * hung * a / 2, "The stub also carries the load that lies on it."),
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
                    "That is where a clamped beam has zero moment; its support moment is twice its span moment.",
                ),
                Slip(span / math.sqrt(2), "That is the suspended length. The question asks for the stub at each side."),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        M_B=lambda own: own["M_span"] - q * span**2 / 8,
    )
    parts = with_quantities(parts, structure, M_span=f"M@{side + span / 2}", M_B="BC:M@B")
    solution = explained(
        ("The suspended beam.", f"M = {q}·{number(hung)}²/8 = {number(q * hung**2 / 8)} kN·m"),
        (
            "The stub, with that beam's reaction at its tip.",
            f"M = −{number(q * hung / 2)}·{a} − {q}·{a}²/2 = {number(-q * hung * a / 2 - q * a * a / 2)} kN·m",
        ),
        ("For equal sizes, q(l − 2a)²/8 = ql²/16.", f"a = l(1 − 1/√2)/2 = {number(best)} m"),
    )
    return Question(
        "Compare the two moments of the middle span, then improve the design.",
        structure.picture,
        parts,
        lambda: [solution],
    )
