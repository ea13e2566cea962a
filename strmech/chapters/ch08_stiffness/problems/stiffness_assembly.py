"""Problems on assembling and solving."""

from strmech.chapters.ch08_stiffness.figures.stiffness import numbering_picture
from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
from strmech.chapters.ch08_stiffness.worked.solution import nine_steps
from strmech.core.builders import beam, frame
from strmech.core.text import number
from strmech.kit.problems.parts import force, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem


@problem("Order and half-bandwidth")
def half_band(dice: Dice) -> Question:
    lines, levels = dice.pick(((2, 4), (2, 5), (3, 4), (3, 5), (2, 3)))
    name = {(x, y): "ABCDEFGHIJKLMNO"[x * levels + y] for x in range(lines) for y in range(levels)}
    pairs = [(name[x, y - 1], node) for (x, y), node in name.items() if y]
    pairs += [(name[x - 1, y], node) for (x, y), node in name.items() if x and y]
    structure = frame({node: (5 * x, 3 * y) for (x, y), node in name.items()}, pairs)
    for x in range(lines):
        structure = structure.fixed(name[x, 0])
    m = Matrices(structure)
    across = Matrices(structure, numbering=[name[x, y] for y in range(levels) for x in range(lines)]).half_band
    diagonal, hint = (
        "The node's own degrees of freedom count too: (R + 1)·3.",
        "Find the largest difference R in one member.",
    )
    struck = Slip(
        m.size - 3 * lines, "Restrained degrees of freedom keep their rows, so count the supported nodes too."
    )
    parts = [
        Part("order", "Order of K", m.size, hint="Each node has three degrees of freedom.", slips=[struck]),
        Part("band", "Half-bandwidth, as numbered", m.half_band, hint=hint, slips=[Slip(3 * levels, diagonal)]),
        Part("across", "Half-bandwidth, numbered floor by floor", across, hint=hint, slips=[Slip(3 * lines, diagonal)]),
    ]
    working = explained(
        ("Every node has three degrees of freedom.", f"order = 3·{len(name)} = {m.size}"),
        (
            f"Each beam joins nodes whose numbers differ by R = {levels}.",
            f"half-bandwidth = (R + 1)·3 = ({levels} + 1)·3 = {3 * levels + 3}",
        ),
        (
            f"Floor by floor, each column joins nodes whose numbers differ by R = {lines}.",
            f"half-bandwidth = (R + 1)·3 = ({lines} + 1)·3 = {3 * lines + 3}",
        ),
    )
    statement = "The supports are applied without removing rows. The half-bandwidth includes the diagonal."
    return Question(statement, lambda: numbering_picture(structure, m.numbers), parts, lambda: [working])


@problem("Two spans, one unknown")
def one_rotation(dice: Dice) -> Question:
    a, b, q, EI = dice.pick((4, 6)), dice.pick((3, 5, 8)), dice.whole(6, 18, 3), dice.whole(2, 6) * 1200
    structure = beam(a + b, fixed=(0, a + b), roller=a, EI=EI).distributed((0, a), qy=-q)
    m, result = Matrices(structure), structure.solve()
    turn, couple, M = result.displacement("B").rz, q * a**2 / 12, result.forces(at=0).M
    both = "Both elements meet at B, and their entries add."
    slips = [
        Slip(M + couple, "The fixed-end forces are missing: S = k z + f."),
        Slip(-couple, "That is the fixed-end couple alone. Add the effect of the rotation of B."),
    ]
    parts = [
        Part("K", "Diagonal entry of K for φ at B", float(m.K[3, 3]), "kN·m", both, [Slip(4 * EI / a, both)]),
        Part(
            "phi",
            "Rotation of B (counter-clockwise)",
            turn,
            "rad",
            "The only equation is K·φ = P, where P is the fixed-end couple reversed.",
            [Slip(1.5 * turn, "The fixed-end couple is ql²/12, not ql²/8.")],
            sign="The node gets the fixed-end couple reversed: P = −f.",
        ),
        force("M_A", "Bending moment at A (sagging positive)", M, "Find S₃ of AB. At a start, M = −S₃.", slips),
    ]
    parts = with_quantities(parts, structure, phi="B:rz", M_A="AB:M@A")
    statement = f"Both spans have EI = {EI} kN·m². Use two beam elements."
    return Question(statement, structure.picture, parts, lambda: [nine_steps(structure)])


@problem("A settlement and a spring")
def sinking_support(dice: Dice) -> Question:
    L, EI, sink, spring = dice.pick((4, 5)), dice.whole(2, 8) * 2000, dice.whole(10, 30, 5), dice.whole(2, 9) * 1000
    structure = beam(L, fixed=0, EI=EI).support("B", "roller", kr=spring).load(support="B", uy=-sink / 1000)
    (K, P), result = Matrices(structure).supported, structure.solve()
    load, M = float(P[3]), result.forces(at=0).M
    parts = [
        Part(
            "K",
            "Diagonal entry for φ at B, with the spring",
            float(K[3, 3]),
            "kN·m",
            "A spring adds to the diagonal.",
            [Slip(4 * EI / L, "Add the spring's stiffness.")],
        ),
        Part(
            "P",
            "Entry of P in that row, with the supports",
            load,
            "kN·m",
            "Subtract the column of v at B, times the displacement of the support.",
            [Slip(1000 * load, "Mixed units: EI is in kN·m², so the settlement must be in metres.")],
            sign="The entry −6EI/l² times a negative displacement is subtracted.",
        ),
        force(
            "M_A",
            "Bending moment at A (sagging positive)",
            M,
            "z holds both the settlement and the rotation of B. At a start, M = −S₃.",
            [Slip(load, "B rotates too. Include 2EI/l times its rotation.")],
        ),
    ]
    parts = with_quantities(parts, structure, M_A="AB:M@A")
    statement = (
        f"EI = {EI} kN·m². Support B settles by {sink} mm, and a spring of {spring} kN·m/rad resists its rotation."
    )
    return Question(statement, structure.picture, parts, lambda: [nine_steps(structure)])


@problem("Read the end forces")
def read_end_forces(dice: Dice) -> Question:
    h, L, P, F = dice.pick((3, 4)), dice.pick((4, 5, 6)), dice.whole(4, 12, 2), dice.whole(15, 35, 5)
    bare = frame({"A": (0, 0), "B": (0, h), "C": (L, h)}, EI=4000, EA=4e5).fixed("A").roller("C")
    structure = bare.force("B", fx=P, fy=-F)
    S, (start, end) = Matrices(structure).S["AB"], structure.solve().end_forces("AB")
    signs = "At the start N = −S₁, V = S₂ and M = −S₃; at the end N = S₄, V = −S₅ and M = S₆."
    local = "S is in the column's own axes: S₁ points up along it, and S₂ to the left."
    parts = [
        force("N", "Axial force in AB", start.N, signs, [Slip(-S[1], local)]),
        force("M_A", "Bending moment in AB at A", start.M, signs, [Slip(S[5], "That is the couple at B.")]),
        Part(
            "H_A",
            "Horizontal reaction at A (positive to the right)",
            float(-S[1]),
            "kN",
            "Only AB meets A, so the reaction is its end force, in global axes.",
            [Slip(S[0], local)],
            sign=local,
        ),
    ]
    working = explained(
        (
            signs,
            f"N = −S₁ = {number(-S[0])} kN",
            f"M = −S₃ = {number(-S[2])} kN·m at A, and M = S₆ = {number(end.M)} kN·m at B",
        ),
        (local, f"H = −S₂ = {number(-S[1])} kN"),
    )
    statement = f"For the column, from A to B, step 9 gives S = ({', '.join(map(number, S))}), in kN and kN·m."
    return Question(statement, structure.picture, parts, lambda: [working])
