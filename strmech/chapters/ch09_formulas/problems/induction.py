"""Problems on recurrences, their closed forms, and the formulas of the lattice truss."""

from strmech.chapters.ch09_formulas.figures.induction import marked_bars, sequence_picture
from strmech.core.statics.solver import solve
from strmech.core.text import factor, frac, number, power, signed_sum, sub
from strmech.kit.problems.parts import force
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure


def _listed(terms: list[int]) -> str:
    return ", ".join(number(term, 6) for term in terms)


@problem("Find the recurrence")
def find_a_recurrence(dice: Dice) -> Question:
    u, v = dice.pick(((1, 2), (3, -2), (2, 3), (2, 1), (3, -1), (1, 3), (4, -3), (2, -3)))
    C = list(dice.pick(((1, 4), (2, 3), (2, 5), (3, 1), (3, 5), (4, 1), (1, 5))))
    for _ in range(4):
        C.append(u * C[-1] + v * C[-2])
    swapped = "The two weights are the other way round: u multiplies the term just before."
    hint = "Write the rule for k = 3 and for k = 4, and solve the two equations."
    options = ("none", "one", "three", "all five")
    used = "The first four were used to find u and v, so the rule fits them whatever they are."
    parts = [
        Part("u", "The weight u", u, hint=hint, slips=[Slip(v, swapped)]),
        Part("v", "The weight v", v, hint=hint, slips=[Slip(u, swapped)]),
        Part("next", "The term C(6)", C[5], hint="Apply the rule to the last two terms."),
        Part(
            "checks",
            "How many of the five terms are a check on the rule",
            "one",
            hint="How many did you use to find it?",
            slips=[Slip("three", used), Slip("all five", used)],
            options=options,
        ),
    ]

    def applied(k: int, first: str, second: str) -> str:
        return f"{first}·{factor(C[k - 2])} + {second}·{factor(C[k - 3])} = {number(C[k - 1], 6)}"

    C1, C2, C3, C4 = map(factor, C[:4])
    determinant = f"{C2}·{C2} − {C1}·{C3}"
    by_cramer = (
        f"u = {frac(f'{C3}·{C2} − {C1}·{C4}', determinant)} = {number(u)}",
        f"v = {frac(f'{C2}·{C4} − {C3}·{C3}', determinant)} = {number(v)}",
    )
    solution = explained(
        ("Two weights need two equations, and so four terms.", applied(3, "u", "v"), applied(4, "u", "v")),
        ("Solve them by Cramer's rule.", *by_cramer),
        ("The fifth term played no part, so it is the one check.", applied(5, factor(u), factor(v))),
        ("Predict the sixth.", applied(6, factor(u), factor(v))),
    )
    statement = f"For k = 1 to 5 a coefficient is {_listed(C[:5])}. Try the rule C(k) = u·C(k − 1) + v·C(k − 2)."
    return Question(
        statement,
        figure(sequence_picture, C[:5], 1, "k", "C"),
        parts,
        lambda: [solution],
    )


@problem("From a recurrence to a closed form")
def solve_a_recurrence(dice: Dice) -> Question:
    A, B, D = dice.whole(1, 9), dice.whole(2, 7), dice.whole(2, 6) * dice.pick((1, -1))
    far = dice.whole(21, 49, 2)
    C = [A + B * k + D * (-1) ** k for k in range(1, 8)]
    last = A + B * far - D
    shifted = "The first term has k = 1, not k = 0."
    parts = [
        Part(
            "B",
            "B",
            B,
            hint="Subtract two terms whose (−1)ᵏ is the same.",
            slips=[Slip(2 * B, "Those terms are two steps apart."), Slip(C[1] - C[0], "Neighbours differ by 2·D too.")],
        ),
        Part("D", "D", D, hint="C(2) − C(1) = B + 2·D.", slips=[Slip(-D, shifted)]),
        Part("A", "A", A, hint="Put k = 1.", slips=[Slip(A + B, shifted)]),
        Part(
            "far", f"C({far})", last, hint="Use the closed form.", slips=[Slip(last + 2 * D, "For odd k, (−1)ᵏ = −1.")]
        ),
    ]
    solution = explained(
        (
            "In terms that are two steps apart, the alternating part cancels.",
            f"B = {frac('C(3) − C(1)', '2')} = {frac(f'{number(C[2])} − {factor(C[0])}', '2')} = {B}",
        ),
        (
            "The difference of two neighbouring terms is B + 2·D.",
            f"D = {frac('C(2) − C(1) − B', '2')} = {frac(f'{number(C[1])} − {factor(C[0])} − {B}', '2')} = {number(D)}",
        ),
        ("The first term gives the constant.", f"A = C(1) − B + D = {number(C[0])} − {B} + {factor(D)} = {A}"),
        (
            "The closed form gives any term. For odd k, (−1)ᵏ = −1.",
            f"C({far}) = A + B·k − D = {A} + {B}·{far} − {factor(D)} = {last}",
        ),
    )
    statement = (
        f"For k = 1 to 7 a coefficient is {_listed(C)}. It follows C(k) = C(k − 1) + C(k − 2) − C(k − 3), whose "
        "characteristic roots are 1, 1 and −1. So C = A + B·k + D·(−1)ᵏ. Find the constants."
    )
    return Question(
        statement,
        figure(sequence_picture, C, 1, "k", "C"),
        parts,
        lambda: [solution],
    )


@problem("How many trusses must be solved?")
def count_the_terms(dice: Dice) -> Question:
    degree, flips, waves, spare = dice.whole(2, 4), dice.whole(0, 2), dice.whole(0, 1), dice.whole(3, 5)
    sizes = dice.whole(1, 3), dice.whole(2, 9), dice.whole(2, 9)
    C = [
        sizes[0] * k**degree + sizes[1] * k**flips * (-1) ** k + sizes[2] * k**waves * (1, 0, -1, 0)[k % 4]
        for k in range(1, 7)
    ]
    order = (degree + 1) + (flips + 1) + 2 * (waves + 1)

    def times(size: int, exponent: int) -> str:
        return "·".join([str(size)] * (size != 1) + [power("k", exponent) if exponent > 1 else "k"] * (exponent > 0))

    form = signed_sum(
        (1, times(size, exponent) + wave)
        for size, exponent, wave in zip(sizes, (degree, flips, waves), ("", "·(−1)ᵏ", "·cos(πk/2)"))
    )
    parts = [
        Part(
            "ones",
            "How many times the characteristic root 1 is repeated",
            degree + 1,
            hint="A root repeated m times allows a polynomial of which degree?",
            slips=[Slip(degree, "A constant needs the root once already, so add 1 to the degree.")],
        ),
        Part(
            "order",
            "The order of the shortest recurrence",
            order,
            hint="Count all the roots, with their repeats.",
            slips=[Slip(order - waves - 1, "A cosine comes from a pair of roots, here i and −i. Count both.")],
        ),
        Part(
            "trusses",
            f"How many trusses must be solved to find that recurrence, and check it on {spare} more",
            2 * order + spare,
            hint="Each unknown weight needs an equation, and each equation needs the terms before it.",
            slips=[Slip(order + spare, "That many start a known recurrence. Finding its weights takes as many again.")],
        ),
    ]
    solution = explained(
        (f"A polynomial of degree {degree} needs the root 1 repeated {degree + 1} times.",),
        (
            f"In the same way −1 counts {flips + 1}, and i and −i count {waves + 1} each.",
            f"d = {degree + 1} + {flips + 1} + 2·{waves + 1} = {order}",
        ),
        (
            "The first d terms start the rule, and the next d give its weights.",
            f"2·d + {spare} = 2·{order} + {spare} = {2 * order + spare}",
        ),
    )
    statement = (
        f"Suppose that a coefficient is in fact C = {form}. Someone who does not know this looks for it by induction."
    )
    return Question(
        statement,
        figure(sequence_picture, C, 1, "k", "C"),
        parts,
        lambda: [solution],
    )


@problem("The chords of the lattice truss")
def lattice_chords(dice: Dice) -> Question:
    from strmech.chapters.ch09_formulas.mechanics.trusses import lattice

    k, (a, b), P = dice.whole(3, 6), dice.pick(((3, 2), (4, 2.5), (3, 1.25), (2, 1.25))), dice.whole(10, 40, 5)
    bridge = lattice(2 * k, a=a, b=b, P=P, EA=1)
    bridge = bridge.from_dict(bridge.to_dict() | {"units": {"force": "kN", "length": "m"}})
    result, unit = solve(bridge), P * a / (4 * b)
    bars = str(5 * k - 1), str(5 * k)
    labels = "5k − 1", "5k"
    zeta = (1, 1, -1, -1)[k % 4]
    brackets = k**2 - k - 3 * zeta + 3, k**2 - k + 3 * zeta + 1
    n, hint = 2 * k, "Count the panels along a chord: there are 2k of them."
    panels = "You have put the number of panels n for k. Here n = 2k."
    wrong = n**2 - n - 3 * (-1) ** k + 3, n**2 - n + 3 * (-1) ** k + 1
    parts = [
        Part("k", "k", k, hint=hint, slips=[Slip(n, "That is the number of panels, n = 2k.")]),
        *(
            force(
                name,
                f"The force in bar {label}",
                result.forces(bar, at=0).N,
                "The angle πk/2 is in radians: it is k right angles.",
                [Slip(unit * slipped, panels)],
            )
            for name, label, bar, slipped in zip(("N_middle", "N_next"), labels, bars, wrong)
        ),
    ]
    solution = explained(
        (f"There are {n} panels, so k = {k}.", f"ζ = cos({k}π/2) + sin({k}π/2) = {number(zeta)}"),
        (
            "Find the unit of force.",
            f"{frac('P·a', '4·b')} = {frac(f'{P}·{number(a)}', f'4·{number(b)}')} = {number(unit)} kN",
        ),
        (
            f"Bar {bars[0]} touches midspan. Here the larger force is in bar {bars[brackets[1] > brackets[0]]}.",
            f"{sub('N', bars[0])} = {number(unit)}·({k**2} − {k} − 3·{factor(zeta)} + 3) = "
            f"{number(unit * brackets[0])} kN",
            f"{sub('N', bars[1])} = {number(unit)}·({k**2} − {k} + 3·{factor(zeta)} + 1) = "
            f"{number(unit * brackets[1])} kN",
        ),
    )
    statement = (
        f"This lattice truss has n = 2k panels, with a = {number(a)} m, b = {number(b)} m and P = {P} kN. In units of "
        "P·a/(4b), bar 5k − 1 carries k² − k − 3ζ + 3, and bar 5k carries k² − k + 3ζ + 1, where "
        "ζ = cos(πk/2) + sin(πk/2). Both are marked."
    )
    picture = figure(marked_bars, bridge, dict(zip(bars, labels)))
    return Question(statement, picture, parts, lambda: [solution])
