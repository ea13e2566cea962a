"""Problems on symmetry, the three-moment equation and two-hinged arches."""

from strmech.chapters.ch07_indeterminate.mechanics.portals import fixed_portal
from strmech.chapters.ch07_indeterminate.worked.symmetry_steps import symmetry
from strmech.chapters.ch07_indeterminate.worked.three_moments_steps import three_moments
from strmech.core.arch_builder import arch
from strmech.core.builders import beam
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import force, reaction, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Reworded, Slip, explained, problem

_MA, _MB = sub("M", "A"), sub("M", "B")
_SHEARS = (
    "Take the reaction of the simply supported spans, and add (far moment − near moment)/l for each span beside the "
    "support."
)
_SIMPLE = "That is the reaction of the simply supported spans alone. The support moments add to it."


@problem("Half a portal")
def half_portal(dice: Dice) -> Question:
    span, h, ratio, P = dice.pick((6, 8, 10)), dice.pick((3, 4, 5)), dice.pick((3, 4, 5)), dice.whole(12, 40, 2)
    k = ratio * h / span
    portal = fixed_portal(span, h, k).force("B", fx=P)
    result = portal.solve()

    def shear(k: float) -> float:
        return 3 * P * h * k / (span * (6 * k + 1))

    one_EI = "That takes one EI for all members. Divide the beam's product by the beam's own EI."
    whole_force = "That puts all of the force on one half. The antisymmetric part has half of it at each corner."
    models = {
        "a roller": "",
        Reworded(
            "a guided support", "a slider"
        ): "A guided support prevents rotation and sway, which is right for the symmetric part.",
        "a pin": "A pin would prevent the sway, but the axis moves sideways under an antisymmetric load.",
    }
    parts = [
        Part(
            "support",
            "In the antisymmetric half, the beam ends on",
            "a roller",
            hint="Of N, V and M at midspan, which is antisymmetric?",
            options=list(models),
            slips=[Slip(name, why) for name, why in models.items() if why],
        ),
        reaction(
            result,
            "D",
            "fy",
            "It equals X, the force of that support. X = 1 bends half the beam in a triangle, and the column evenly.",
            [Slip(shear(h / span), one_EI), Slip(2 * shear(k), whole_force)],
        ),
        reaction(
            result,
            "A",
            "m",
            "Take moments about A for the half: half the force at height h, and X at half the span.",
            [Slip(P * h / 2 - shear(h / span) * span / 2, one_EI), Slip(P * h / 2, "That leaves out the moment of X.")],
        ),
    ]
    statement = f"The beam's EI is {ratio} times that of the columns. Neglect axial strain, and use symmetry."
    return Question(statement, portal.picture, parts, lambda: [symmetry(portal)])


@problem("Two unequal spans")
def two_unequal_spans(dice: Dice) -> Question:
    l1, l2, a, q, P = dice.whole(4, 7), dice.whole(6, 9), dice.pick((1, 2)), dice.whole(4, 12), dice.whole(20, 60, 5)
    girder = beam(l1 + l2, pin=0, roller=(l1, l1 + l2)).distributed((0, l1), qy=-q).force(l1 + a, fy=-P)
    result, b = girder.solve(), l2 - a
    wrong_end = -6 * (q * l1**3 / 24 + P * a * b * (l2 + a) / (6 * l2)) / (2 * (l1 + l2))
    M = result.forces(at=l1).M
    slips = [
        Slip(
            wrong_end,
            "That uses the rotation at C. At the left end of BC the bracket is (l + b), with b measured from C.",
        ),
        Slip(2 * M, "The middle moment has the factor 2: it rotates the end of each span by l/(3·EI), not l/(6·EI)."),
    ]
    parts = [
        force("M_B", f"Moment {_MB} (sagging positive)", M, "The end moments are zero, so one unknown is left.", slips),
        reaction(result, "A", "fy", _SHEARS, [Slip(q * l1 / 2, _SIMPLE)]),
        reaction(result, "B", "fy", _SHEARS, [Slip(q * l1 / 2 + P * b / l2, _SIMPLE)]),
    ]
    parts = with_quantities(parts, girder, M_B="AB:M@B")
    return Question(
        "EI is constant. Use the three-moment equation.", girder.picture, parts, lambda: [three_moments(girder)]
    )


@problem("A fixed support and an overhang")
def clamp_and_overhang(dice: Dice) -> Question:
    span, arm, q, P = dice.whole(5, 8), dice.pick((1, 1.5, 2)), dice.whole(8, 16), dice.whole(6, 14, 2)
    girder = beam(span + arm, fixed=0, roller=span).distributed((0, span), qy=-q).force(span + arm, fy=-P)
    result, alone = girder.solve(), -q * span**2 / 8
    slips = [
        Slip(alone, f"That leaves out {_MB}. It is known, but it still belongs in the equation."),
        Slip(alone - P * arm / 2, f"The overhang hogs, so {_MB} goes into the equation with a minus sign."),
    ]
    parts = [
        force("M_B", f"Moment {_MB} (sagging positive)", -P * arm, "Cut at B, and look at the overhang."),
        force(
            "M_A",
            f"Moment {_MA} (sagging positive)",
            result.forces(at=0).M,
            "The fixed support counts as a span with f = 0.",
            slips,
        ),
        reaction(result, "B", "fy", _SHEARS, [Slip(q * span / 2 + P, _SIMPLE)]),
    ]
    parts = with_quantities(parts, girder, M_B="BC:M@B", M_A="AB:M@A")
    return Question(
        "EI is constant. Use the three-moment equation.", girder.picture, parts, lambda: [three_moments(girder)]
    )


@problem("A pier settles")
def sinking_pier(dice: Dice) -> Question:
    l1, l2, drop, EI = dice.whole(4, 6), dice.whole(7, 9), dice.whole(8, 24, 2), dice.whole(20, 60, 10) * 1000
    girder = beam(l1 + l2, pin=0, roller=(l1, l1 + l2), EI=EI).load(support="B", uy=-drop / 1000)
    result = girder.solve()
    M = result.forces(at=l1).M
    slips = [
        Slip(M / EI, "That takes EI = 1. It cancels under load, but a settlement needs the real stiffness."),
        Slip(M * l2 / (l1 + l2), "That rotates only the chord AB. Both chords rotate when B settles."),
        Slip(M * l1 / (l1 + l2), "That rotates only the chord BC. Both chords rotate when B settles."),
    ]
    parts = [
        force(
            "M_B",
            f"Moment {_MB} (sagging positive)",
            M,
            "The right-hand side is 6 times the relative rotation of the chords.",
            slips,
        ),
        reaction(result, "B", "fy", _SHEARS, [Slip(-M / l1, "That is the shear of AB alone. Add that of BC.")]),
    ]
    parts = with_quantities(parts, girder, M_B="AB:M@B")
    statement = f"Support B settles by {drop} mm. There is no load, and EI = {EI} kN·m²."
    return Question(statement, girder.picture, parts, lambda: [three_moments(girder)])


@problem("An arch with an elastic tie")
def stretching_tie(dice: Dice) -> Question:
    span, f, q = dice.whole(20, 30, 2), dice.pick((1.5, 2.0)), dice.whole(6, 14)
    EI, EA = dice.whole(4, 9) * 10_000, dice.whole(10, 20, 2) * 10_000
    roof = arch(span, f, hinges=2, tie=0, EI=EI, tie_EA=EA).distributed(qy=-q, projected=True)
    M0, bending, tie = q * span**2 / 8, 8 * f**2 * span / (15 * EI), span / EA
    gap = bending * M0 / f
    H, delta = gap / (bending + tie), sub("δ", 11)
    rigid = "That is for a tie that does not lengthen. Add its l/EA to the flexibility."
    parts = [
        Part(
            "delta",
            f"Flexibility {delta}, with the tie cut",
            1000 * (bending + tie),
            "mm/kN",
            "∫y² dx = 8f²l/15, and the tie adds l/EA.",
            [Slip(1000 * bending, rigid)],
        ),
        Part(
            "H",
            "Tension H in the tie",
            H,
            "kN",
            "M⁰ has the shape of the axis: M⁰ = q·l²/(8·f)·y.",
            [Slip(M0 / f, rigid)],
        ),
        force(
            "M_C",
            "Moment at the crown (sagging positive)",
            M0 - H * f,
            "M = M⁰ − H·y. Keep five figures of H.",
            [Slip(M0, "That is the moment of a simply supported beam. Subtract H·f.")],
        ),
    ]
    solution = explained(
        (
            "Cut the tie. Under H = 1 the rib has the moment −y, and the tie has a tension of 1.",
            f"{delta} = {frac('8·f²·l', '15·EI')} + {frac('l', 'EA')} = {frac(f'8·{number(f)}²·{span}', f'15·{EI}')} "
            f"+ {frac(str(span), str(EA))} = {number(bending)} + {number(tie)} m/kN = "
            f"{number(1000 * (bending + tie))} mm/kN",
        ),
        (
            f"M⁰ = q·l²/(8·f)·y = {number(M0 / f)}·y, so the load term is a multiple of the bending part of {delta}.",
            f"{sub('Δ', '1p')} = −∫{frac('M⁰·y', 'EI')} dx = −{number(M0 / f)}·{number(bending)} = {number(-gap)} m",
            f"H = −{frac(sub('Δ', '1p'), delta)} = {frac(number(gap), number(bending + tie))} = {number(H, 5)} kN",
        ),
        (
            "At the crown, y = f.",
            f"M = M⁰ − H·f = {number(M0, 5)} − {number(H, 5)}·{number(f)} = {number(M0 - H * f)} kN·m",
        ),
    )
    statement = (
        f"The parabolic rib has EI = {EI} kN·m² and does not shorten; the tie has EA = {EA} kN. "
        "The load is per metre of "
        "span. The arch is flat, so take ds = dx."
    )
    return Question(statement, roof.picture, parts, lambda: [solution])
