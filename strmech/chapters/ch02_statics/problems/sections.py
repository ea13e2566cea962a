"""Problems on reactions, sections and diagrams."""

import math

from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.sections import section_after_reactions
from strmech.kit.worked.support_reactions import reactions


@problem("A beam with an overhang")
def overhang(dice: Dice) -> Question:
    span, arm, q, F = dice.pick((4, 5, 6, 8)), dice.pick((1, 2)), dice.whole(4, 10, 2), dice.whole(6, 18, 3)
    structure = beam(span + arm, pin=0, roller=span).distributed((0, span), qy=-q).force(span + arm, fy=-F)
    result, half, lever = structure.solve(), q * span / 2, F * arm / span
    forgotten = "Include the force on the overhang: it has a moment about B."
    parts = [
        reaction(
            result,
            "A",
            "fy",
            "Take moments about B. The moments of the two loads have opposite signs.",
            [
                Slip(half, forgotten),
                Slip(half + lever, "The force at C lies beyond B, so it reduces the reaction at A. Check its sign."),
            ],
        ),
        reaction(
            result,
            "B",
            "fy",
            "Take moments about A.",
            [
                Slip(half + F, "The lever arm of the force at C about A is the span plus the overhang."),
                Slip(half + lever, "Measure the lever arm of the force at C from A, not from B."),
            ],
        ),
        force(
            "M_B",
            "Bending moment over B",
            result.forces(at=span).M,
            "Cut at B, and draw the free-body diagram of the overhang. Only one load acts on it.",
            [
                Slip(0, "The beam is continuous over B. A support under a beam is not a hinge in it."),
            ],
        ),
        force(
            "V_B",
            "Shear force just left of B",
            result.diagram("V").before(span),
            "Use the part to the left of the cut. Sum its vertical forces, with upward positive.",
            [
                Slip(F, "That is the shear force just right of B. The reaction makes V jump."),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        R_B=lambda own: q * span + F - own["R_A"],
        M_B=lambda own: own["R_A"] * span - q * span**2 / 2,
        V_B=lambda own: own["R_A"] - q * span,
    )
    parts = with_quantities(parts, structure, M_B="BC:M@B", V_B="AB:V@B")
    return Question(
        "Find the reactions, and the internal forces at support B.",
        structure.picture,
        parts,
        lambda: [reactions(structure), section_after_reactions(structure, "AB", at=span)],
    )


@problem("Where is the largest moment?")
def peak_moment(dice: Dice) -> Question:
    span, q = dice.pick((8, 10, 12)), dice.whole(4, 12, 2)
    reach = span / 2 + dice.pick((0, 1))
    structure = beam(span, pin=0, roller=span).distributed((0, reach), qy=-q)
    result = structure.solve()
    peak, R = result.diagram("M").extremes()[1], q * reach * (1 - reach / (2 * span))
    zero = "M has its maximum where V = 0"
    parts = [
        reaction(
            result,
            "A",
            "fy",
            "The resultant acts in the middle of the loaded segment.",
            [
                Slip(q * reach / 2, "The supports share the load equally only if it is centred on the span."),
                Slip(q * reach - R, "That is the reaction at B."),
            ],
        ),
        Part(
            "x",
            "Distance from A to the largest moment",
            peak.position,
            "m",
            f"{zero}, and V = R − qx.",
            [
                Slip(span / 2, f"{zero}, which need not be midspan."),
                Slip(reach / 2, f"That is where the resultant acts. {zero}."),
            ],
        ),
        force(
            "M",
            "Largest moment",
            peak.value,
            "Cut at that x, and take moments about the cut.",
            [
                Slip(result.forces(at=span / 2).M, f"That is the moment at midspan. {zero}."),
                Slip(
                    R * reach / 2,
                    "The resultant of the whole load may replace it when you find reactions, "
                    "but not for a cut inside the loaded segment.",
                ),
                Slip(R * peak.position, "The load between A and the cut has a moment too: −qx²/2."),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        x=lambda own: own["R_A"] / q,
        M=lambda own: own["R_A"] * own["x"] - q * own["x"] ** 2 / 2,
    )
    parts = with_quantities(parts, structure, x=f"AB:x@0..{reach}", M=f"AB:M@0..{reach}")
    where = explained(
        (
            f"{zero}. Cut at a distance x from A, and sum the vertical forces on the part to the left of the cut.",
            f"V = {sub('R', 'A')} − q·x = {number(R)} − {q}·x = 0",
            f"x = {frac(number(R), str(q))} = {number(R / q)} m",
        ),
        title="The position of the largest moment",
    )
    return Question(
        "The load covers only a part of the span.",
        structure.picture,
        parts,
        lambda: [reactions(structure), where, section_after_reactions(structure, at=R / q)],
    )


@problem("An inclined beam")
def inclined_member(dice: Dice) -> Question:
    (run, rise), q = dice.pick(((4, 3), (6, 2.5), (8, 6), (4.8, 3.6))), dice.whole(5, 15, 5)
    bare = frame({"A": (0, 0), "B": (run, rise)}).pin("A").roller("B")
    structure, length = bare.distributed("AB", qy=-q, projected=True), math.hypot(run, rise)
    result, sloped = structure.solve(), bare.distributed("AB", qy=-q).solve()
    plan = "The load is per metre of horizontal projection. Multiply it by the span, not by the inclined length."
    foot, R = result.forces("AB", at=0), q * run / 2
    resolve = "Resolve the vertical reaction: R cos α perpendicular to the member, and R sin α along it."
    parts = [
        reaction(
            result, "A", "fy", "The total load is q times the horizontal span.", [Slip(sloped.reaction("A").fy, plan)]
        ),
        force(
            "V", "Shear force at A", foot.V, resolve, [Slip(R, resolve), Slip(-foot.N, "Sine and cosine are swapped.")]
        ),
        force(
            "N",
            "Axial force at A",
            foot.N,
            resolve,
            [
                Slip(0, f"The member is inclined, so a vertical force has a component along it. {resolve}"),
                Slip(-foot.V, "Sine and cosine are swapped."),
            ],
        ),
        force(
            "M",
            "Moment at the middle",
            result.forces("AB", at=length / 2).M,
            "Vertical forces have horizontal lever arms.",
            [
                Slip(sloped.forces("AB", at=length / 2).M, plan),
                Slip(
                    q * length**2 / 8,
                    "Vertical forces have horizontal lever arms: use the span, not the inclined length.",
                ),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        V=lambda own: own["R_A"] * run / length,
        N=lambda own: -own["R_A"] * rise / length,
        M=lambda own: own["R_A"] * run / 2 - q * run**2 / 8,
    )
    parts = with_quantities(parts, structure, V="AB:V@A", N="AB:N@A", M=f"AB:M@{length / 2}")
    statement = "The load is given per metre of horizontal projection, as for people or snow."
    return Question(
        statement,
        structure.picture,
        parts,
        lambda: [reactions(structure), *(section_after_reactions(structure, "AB", at=at) for at in (0, length / 2))],
    )


@problem("A frame with a rigid corner")
def knee_frame(dice: Dice) -> Question:
    span, height, H, q = dice.pick((4, 6, 8)), dice.pick((3, 4)), dice.whole(4, 12, 2), dice.whole(3, 9, 3)
    structure = (
        frame({"A": (0, 0), "B": (0, height), "C": (span, height)})
        .pin("A")
        .roller("C")
        .force("B", fx=H)
        .distributed("BC", qy=-q)
    )
    result = structure.solve()
    top, tilt = result.forces("AB", at=height), H * height / span
    parts = [
        reaction(
            result,
            "C",
            "fy",
            "Take moments about A. The horizontal force has a lever arm too.",
            [
                Slip(q * span / 2, "The horizontal force acts above A, so it has a moment about A."),
                Slip(q * span / 2 - tilt, "Both loads have clockwise moments about A."),
            ],
        ),
        force(
            "N",
            "Axial force in the column AB",
            top.N,
            f"Use the part between A and the cut. Only {sub('R', 'A')} acts along the column.",
            [Slip(-q * span / 2, f"The horizontal force changes {sub('R', 'A')} as well.")],
        ),
        force(
            "M_post",
            "Moment at the top of the column (positive for tension on the inside)",
            top.M,
            f"Use the free-body diagram of the column. Only {sub('H', 'A')} has a lever arm about B.",
            [
                Slip(0, "B is a rigid corner, not a hinge."),
            ],
        ),
        force(
            "M_beam",
            "Moment in the beam at B (positive for tension on the inside)",
            result.forces("BC", at=0).M,
            "The moments on joint B must be in equilibrium.",
            [
                Slip(0, "A rigid corner transmits the moment from the column to the beam."),
            ],
        ),
    ]
    parts = with_follow_through(
        parts,
        N=lambda own: own["R_C"] - q * span,
        M_beam=lambda own: own["M_post"],
    )
    parts = with_quantities(parts, structure, N="AB:N@B", M_post="AB:M@B", M_beam="BC:M@B")
    return Question(
        "Find the reaction at C, and the internal forces on both sides of the rigid corner B.",
        structure.picture,
        parts,
        lambda: [
            reactions(structure),
            section_after_reactions(structure, "AB", at=height),
            section_after_reactions(structure, "BC", at=0),
        ],
    )
