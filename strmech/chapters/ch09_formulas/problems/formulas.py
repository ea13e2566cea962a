"""Problems on exact answers: reading a formula, the equations of a joint, and what rounding hides."""

import math
from fractions import Fraction

from strmech.core.builders import beam, truss
from strmech.core.statics.solver import solve
from strmech.core.text import frac, number, power, sub
from strmech.kit.problems.parts import force, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem


@problem("The number in a handbook formula")
def handbook_coefficient(dice: Dice) -> Question:
    share = dice.pick([Fraction(*x) for x in ((1, 2), (1, 3), (2, 3), (1, 4), (3, 4), (2, 5), (3, 5))])
    L, P, EI = share.denominator * dice.whole(1, 2), dice.whole(6, 18, 2), dice.whole(20, 60, 5) * 1000
    a = int(L * share)
    cantilever = beam(L, fixed=0, points=a, EI=EI).force("B", fy=-P)
    result = solve(cantilever)
    tip, under = (-result.displacement(node).uy * EI / (P * L**3) for node in "CB")
    sag = 1000 * tip * P * L**3 / EI
    bent = (
        "That is the deflection under the force. Beyond it the beam is straight but rotated, so the tip deflects more."
    )
    parts = [
        Part(
            "c",
            "The number c",
            tip,
            hint="Multiply the triangle of M by the ordinate of the unit diagram under its centroid.",
            slips=[Slip(under, bent), Slip(1 / 3, "PL³/3EI is for a force at the tip.")],
        ),
        Part("sag", "The deflection of the tip", sag, "mm", "Put the numbers into the formula, in kN and m."),
        Part(
            "longer",
            "By what factor the deflection grows if every length is made 1.5 times as large, with the same P and EI",
            1.5**3,
            hint="c depends only on the proportions.",
            slips=[Slip(1.5**4, "L⁴ belongs to a load per metre, whose total grows with the span. P stays the same.")],
        ),
    ]
    parts = with_quantities(parts, cantilever, sag="C:uy")
    exact = share**2 * (3 - share) / 6
    solution = explained(
        (
            f"Write the distance to the force as ξL, with ξ = {share}. M is a triangle of area P·(ξL)²/2. "
            "Under its centroid, a unit force at the tip gives the ordinate L − ξL/3.",
            f"c = {frac('ξ²', '2')}·(1 − {frac('ξ', '3')}) = {exact} = {number(float(exact))}",
        ),
        (
            "Substitute the numbers, and convert to millimetres.",
            f"Δ = {frac('c·P·L³', 'EI')} = "
            f"{frac(f'{exact.numerator}·{P}·{power(str(L), 3)}', f'{exact.denominator}·{EI}')}·1000 = {number(sag)} mm",
        ),
        ("With the same proportions, only L³ changes.", "1.5³ = 3.375"),
    )
    statement = (
        f"This cantilever has the length L = {L} m and EI = {EI} kN·m². The force P acts at {share} of its length. "
        "Its tip C moves down by Δ = c·P·L³/EI."
    )
    return Question(statement, cantilever.picture, parts, lambda: [solution])


@problem("Reading a formula")
def read_a_formula(dice: Dice) -> Question:
    a, b = dice.pick(((4, 3), (3, 4), (6, 2.5), (2, 1.5), (6, 4.5)))
    P, EA = dice.whole(20, 80, 10), dice.whole(4, 12, 2) * 10000
    bracket = truss({"A": (0, 0), "B": (0, b), "C": (a, 0)}, "AC BC", EA=EA).pin("A").pin("B").force("C", fy=-P)
    sag, c = -1000 * solve(bracket).displacement("C").uy, math.hypot(a, b)

    def bracketed(depth: float) -> float:
        return (a**3 + math.hypot(a, depth) ** 3) / depth**2

    squared = Slip(
        1000 * P * (a**3 + c**2) / (b**2 * EA), "(a² + b²) is c². The formula has its power 3/2, which is c³."
    )
    parts = [
        Part("sag", "The deflection of C", sag, "mm", "Find c first.", [squared]),
        Part(
            "share",
            "The share of it that comes from the horizontal bar",
            100 * a**3 / (a**3 + c**3),
            "%",
            "Each bar gives one term. The horizontal bar's length is a.",
            [Slip(100 * c**3 / (a**3 + c**3), "That is the share of the sloping bar, whose length is c.")],
        ),
        Part(
            "deeper",
            "The factor by which the deflection is multiplied if b is doubled",
            bracketed(2 * b) / bracketed(b),
            hint="b appears in the denominator, and also in c.",
            slips=[Slip(0.25, "The b² in the denominator gives 1/4, but c grows with b too.")],
        ),
    ]
    parts = with_quantities(parts, bracket, sag="C:uy")
    total, deep = f"{number(a**3)} + {number(c**3)}", math.hypot(a, 2 * b)
    solution = explained(
        (
            f"The sloping bar has c = {number(c)} m.",
            f"Δ = {frac('P·(a³ + c³)', 'b²·EA')} = {frac(f'{P}·({total})', f'{number(b**2)}·{EA}')}·1000 = "
            f"{number(sag)} mm",
        ),
        (
            "The term a³ is the horizontal bar's.",
            f"{frac('a³', 'a³ + c³')} = {frac(number(a**3), total)} = {number(float(parts[1].answer))} %",
        ),
        (
            f"With b doubled, c = {number(deep)} m.",
            f"{frac('1', '4')}·{frac(f'{number(a**3)} + {number(deep**3)}', total)} = {number(float(parts[2].answer))}",
        ),
    )
    statement = (
        f"This bracket projects by a = {number(a)} m and is b = {number(b)} m deep; both bars have EA = {EA} kN. "
        "Its joint C moves down by Δ = P·(a³ + c³)/(b²·EA), where c = √(a² + b²)."
    )
    return Question(statement, bracket.picture, parts, lambda: [solution])


@problem("A joint with no square roots")
def force_per_length(dice: Dice) -> Question:
    (x1, y1), (x2, y2) = (-dice.whole(2, 4), dice.whole(1, 3)), (dice.whole(1, 4), dice.whole(2, 4))
    P, det = dice.whole(10, 60, 5), x1 * y2 - x2 * y1
    hanger = truss({"A": (x1, y1), "B": (x2, y2), "C": (0, 0)}, "CA CB").pin("A").pin("B").force("C", fy=-P)
    result, lengths = solve(hanger), (math.hypot(x1, y1), math.hypot(x2, y2))
    N = result.forces("CA", at=0).N
    S = N / lengths[0]
    cosines = Slip(
        det / math.prod(lengths), "That is for direction cosines. With N/l as the unknown, G holds projections."
    )
    parts = [
        Part(
            "det",
            "det G",
            float(det),
            "m²",
            "A bar's column holds its projections, from its far end to C.",
            [cosines],
            sign="The columns are CA and then CB, the rows x and then y, and each projection runs towards C.",
        ),
        Part(
            "S",
            f"The force per length {sub('S', 'CA')}",
            S,
            "kN/m",
            "In G·S = Y, the right side is the load: (0, −P).",
            [Slip(N, "That is the force. Divide it by the bar's length.")],
            sign="S is positive in tension.",
        ),
        force(
            "N", f"The force {sub('N', 'CA')}", N, "N = S·l.", [Slip(S, "That is the force per length. Multiply by l.")]
        ),
    ]
    parts = with_quantities(parts, hanger, N="CA:N")
    first, second = sub("S", "CA"), sub("S", "CB")
    solution = explained(
        (
            "The load equals the sum of each force per length times the bar's projections towards C.",
            f"{-x1}·{first} − {x2}·{second} = 0",
            f"−{y1}·{first} − {y2}·{second} = −{P}",
            f"det G = {-x1}·(−{y2}) − (−{x2})·(−{y1}) = {number(det)}",
        ),
        ("Solve by Cramer's rule.", f"{first} = {frac(f'−{x2}·{P}', number(det))} = {number(S)} kN/m"),
        (
            "Multiply by the length of the bar. Only this step needs a square root.",
            f"{sub('N', 'CA')} = {first}·l = {number(S)}·√{x1**2 + y1**2} = {number(N)} kN",
        ),
    )
    statement = (
        "Write the equilibrium of joint C along x (to the right) and y (up) as G·S = Y. Y is the load, "
        "and the unknowns are the "
        "forces per length, S = N/l, of CA and of CB, in that order."
    )
    return Question(statement, hanger.picture, parts, lambda: [solution])


@problem("Three hinges, almost in line")
def rounded_hinge(dice: Dice) -> Question:
    span, rise = dice.pick(((3, 1), (3, 2), (6, 1), (6, 2), (7, 2), (7, 3)))
    x, P = dice.pick([x for x in range(1, span) if 2 * x * rise % span]), dice.whole(2, 9)
    exact = Fraction(x * rise, span)
    typed = [round(exact, places) for places in (1, 2)]
    dyads = [
        truss({"A": (0, 0), "C": (x, float(y)), "B": (span, rise)}, "AC CB").pin("A").pin("B").force("C", fy=-P)
        for y in typed
    ]
    thrusts = [solve(dyad).reaction("A").fx for dyad in dyads]
    moment = P * x * (span - x) / span
    sign = (
        "If C lies above the line AB the bars are in compression, and the reaction at A acts to the right. If C lies "
        "below, they are in tension."
    )
    hint = "H = M₀/f, where M₀ is the moment at C in a simply supported beam, and f the height of C above the line AB."
    options = ("the first value", "the second value", "zero", "no finite force holds it")
    meaningless = "Both values measure the rounding error, not the structure. With f = 0, M₀/f has no value."
    parts = [
        Part(
            f"H{i}",
            f"The horizontal reaction at A (positive to the right) if the height of C is typed as {float(y)}",
            H,
            "kN",
            hint,
            [Slip(moment / float(y), "f is measured from the line AB, not from the level of A.")],
            sign=sign,
        )
        for i, (y, H) in enumerate(zip(typed, thrusts), 1)
    ]
    slips = [Slip(option, meaningless) for option in options[:2]]
    parts.append(
        Part("true", "That reaction in the true structure", options[3], "", "What is f there?", slips, options)
    )
    parts = with_quantities(parts, dyads[0], H1="A:fx")
    parts = with_quantities(parts, dyads[1], H2="A:fx")
    solution = explained(
        (
            "Find the moment at C in a simply supported beam. C is at the horizontal distances a from A and b from B.",
            f"M₀ = {frac('P·a·b', 'l')} = {frac(f'{P}·{x}·{span - x}', str(span))} = {number(moment)} kN·m",
        ),
        *(
            (
                f"Typed as {float(y)}, C is off the line by f = {float(y)} − {exact} = {number(float(y - exact))} m.",
                f"H = {frac('M₀', 'f')} = {frac(number(moment), number(float(y - exact)))} = "
                f"{number(moment / float(y - exact))} kN",
            )
            for y in typed
        ),
        ("In the true structure f = 0. It is instantaneously unstable, and no finite force holds the load.",),
    )
    statement = (
        f"A is at (0, 0) and B at ({span}, {rise}). The hinge C is meant to lie on the line AB, at ({x}, {exact}). "
        "Its height is typed into a program as a decimal; the picture shows the first attempt."
    )
    return Question(statement, dyads[0].picture, parts, lambda: [solution])
