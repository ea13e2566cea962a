"""Problems on the count W, and on judging a layout."""

import math

from strmech.chapters.ch01_kinematics.worked import formation
from strmech.core.builders import beam, frame, truss
from strmech.core.structure import Structure
from strmech.core.text import frac, number
from strmech.kit.drawing.scheme import scheme
from strmech.kit.problems.parts import force, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Reworded, Slip, explained, problem
from strmech.kit.worked.steps import Step, figure

VERDICTS = {
    "determinate": Reworded("stable, determinate", "rigid, determinate"),
    "indeterminate": Reworded("stable, indeterminate", "rigid, indeterminate"),
    "instantaneous": Reworded("instantaneously unstable", "instantaneously changeable"),
    "mechanism": "a mechanism",
}


def verdict(structure: Structure, hint: str, name: str = "verdict", prompt: str = "The structure is") -> Part:
    """The part that asks which of the four kinds of structure this is."""
    k = structure.kinematics()
    if k.rigid:
        moves = "Try to find the motion. The two-body and three-body rules join every part to the ground."
        wrong = {"instantaneous": moves, "mechanism": moves}
        count = f"It is stable, and its degree of static indeterminacy is {k.redundants}."
        wrong |= dict.fromkeys(("determinate", "indeterminate"), count)
    else:
        if k.W > 0:
            count = "Count again: there are too few restraints."
        else:
            count = "There are enough restraints, but counting is not sufficient. Look at where they are."
        wrong = dict.fromkeys(("determinate", "indeterminate"), count)
        wrong["mechanism"] = "It does start to move. But can the motion go on, with no member changing its length?"
        wrong["instantaneous"] = "It does move. Follow the motion further: nothing stops it."
    slips = [Slip(VERDICTS[key], message) for key, message in wrong.items() if key != k.verdict]
    return Part(name, prompt, VERDICTS[k.verdict], hint=hint, slips=slips, options=list(VERDICTS.values()))


@problem("Chebyshev's formula")
def count_freedoms(dice: Dice) -> Question:
    nodes = {"A": (0, 0), "B": (0, 4), "P": (4, 4), "Q": (8, 4), "E": (8, 0), "G": (4, 0)}
    structure = frame(nodes, "AB BP PQ QE GP").hinge("P")
    for node, kinds in (("A", ("pin", "fixed")), ("G", ("pin", "fixed")), ("E", ("pin", "roller"))):
        structure = structure.support(node, dice.pick(kinds))
    k = structure.kinematics()
    D, H, C = (k.counts["chebyshev"].numbers[symbol] for symbol in "DHC")
    pins = sum(support.type == "pin" for support in structure.supports.values())
    ground, twice = (
        "The ground is not counted in D.",
        "A pin support is in C as two restraints. Do not count it in H as well.",
    )
    multiple = "Three bodies meet at P, so that hinge counts as two simple ones."
    parts = [
        Part(
            "D",
            "Rigid bodies D",
            D,
            hint="Members that are rigidly joined form one body.",
            slips=[Slip(D + 1, ground), Slip(5, "Rigidly joined members are one body.")],
        ),
        Part(
            "H",
            "Simple hinges H",
            H,
            hint="At each hinge, count one fewer than the bodies that meet there.",
            slips=[Slip(1, multiple), Slip(H + pins, twice)],
        ),
        Part(
            "C",
            "Support restraints C",
            C,
            hint="A roller has 1, a pin 2, and a fixed support 3.",
            slips=[Slip(3, "Count the restraints of each support, not the supports.")],
        ),
        Part(
            "W",
            "W",
            k.W,
            hint="W = 3D − 2H − C.",
            slips=[Slip(k.W + 2, multiple), Slip(k.W + 3, ground), Slip(k.W - 2 * pins, twice)],
        ),
    ]
    return Question(
        "Find W for this frame. Count the column GP as a rigid body, not as a link.",
        structure.picture,
        parts,
        lambda: [formation(structure)],
    )


@problem("A closed loop")
def closed_ring(dice: Dice) -> Question:
    nodes = {"A": (0, 0), "B": (0, 3), "C": (0, 6), "P": (3, 6), "D": (6, 6), "E": (6, 3), "G": (6, 0)}
    structure = (
        frame(nodes, "AB BC CP PD DE BE EG")
        .support("A", dice.pick(("pin", "fixed")))
        .support("G", dice.pick(("pin", "roller", "fixed")))
    )
    for node in dice.pick(("", "P", "CD")):
        structure = structure.hinge(node)
    k = structure.kinematics()
    H, K = (k.counts["contour"].numbers[symbol] for symbol in "HK")
    links = sum(len(support.links) for support in structure.supports.values())
    parts = [
        Part(
            "K",
            "Closed loops K",
            K,
            hint="Include the one that runs through the ground.",
            slips=[Slip(1, "The ground closes a loop too.")],
        ),
        Part(
            "H",
            "Simple hinges H′, including those of the supports",
            H,
            hint="A fixed support has none, a pin one, and a roller two.",
            slips=[
                Slip(
                    len(structure.hinges), "In this formula the supports have hinges too: a pin one, and a roller two."
                ),
            ],
        ),
        Part(
            "W",
            "W",
            k.W,
            hint="W = H′ − 3K.",
            slips=[
                Slip(
                    3 - links,
                    "That ignores the closed loop. It has three redundant restraints inside it, "
                    "minus one for each hinge.",
                ),
                Slip(
                    -2 * H - 3 * K,
                    "Here a hinge replaces a rigid joint, so it adds one degree of freedom. "
                    "The term −2H is for a hinge that joins two free bodies.",
                ),
            ],
        ),
    ]
    count = explained(
        (
            "The upper panel is one loop, and the ground closes another. Each hinge removes one restraint.",
            f"W = H′ − 3K = {H} − 3·{K} = {number(k.W)}",
        )
    )
    return Question("Use the closed-loop formula.", structure.picture, parts, lambda: [count, formation(structure)])


def on_three_bars(dice: Dice) -> tuple[Structure, str]:
    """A beam on three links, and the reason for its verdict."""
    d = dice.whole(2, 4)
    layouts = {
        ((0, -d), (3, -d), (6, -d)): "The bars are parallel and equal, so they stay parallel as they rotate.",
        ((0, -2), (3, -4), (6, -d)): "The bars are parallel but unequal: as they rotate, they stop being parallel.",
        ((-d, -d), (3, -2), (6 + d, -d)): "The three axes meet at one point, but after any small rotation they do not.",
        ((-2, -d), (3, -d), (6, -2)): "Two bars are parallel, and the third is not.",
    }
    feet = dice.pick(list(layouts))
    nodes = {"A": (0, 0), "B": (3, 0), "C": (6, 0)} | dict(zip("DEG", feet))
    data = frame(nodes, "AB BC DA EB GC").pin("D").pin("E").pin("G").to_dict()
    for name in ("DA", "EB", "GC"):
        data["members"][name]["type"] = "bar"
    return Structure.from_dict(data), layouts[feet]


def _two_panels(dice: Dice) -> tuple[Structure, str]:
    nodes = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (0, 3), "E": (4, 3), "G": (8, 3)}
    empty = "One panel has a redundant diagonal. The other has no diagonal, so it can change its shape freely."
    layouts = {
        "AE BD": empty,
        "BG CE": empty,
        "AE CE": "Each panel has one diagonal.",
        "AE BD CE": "Each panel is braced, one twice.",
    }
    diagonals = dice.pick(list(layouts))
    return truss(nodes, f"AB BC DE EG AD BE CG {diagonals}").pin("A").roller("C"), layouts[diagonals]


def beam_with_hinges(dice: Dice) -> tuple[Structure, str]:
    """A beam of three spans with hinges, and the reason for its verdict."""
    in_line = (
        "An end span has three hinges on one line, its support included, "
        "and the rollers let the ends of the beam come closer as the middle hinge moves."
    )
    layouts = {
        (5, 7): "The middle piece hangs between two beams that each have two supports.",
        (1, 3): in_line,
        (2, 6): "The last beam has two supports, and each beam before it has one support and rests on the next.",
        (6,): "Each of the two beams has two supports, so the vertical restraint of the hinge is redundant.",
        (9, 11): in_line,
    }
    hinges = dice.pick(list(layouts))
    return beam(12, pin=0, roller=(4, 8, 12), hinge=hinges), layouts[hinges]


@problem("Will it stand?")
def will_it_stand(dice: Dice) -> Question:
    structure, reason = dice.pick((on_three_bars, on_three_bars, _two_panels, beam_with_hinges))(dice)
    k = structure.kinematics()
    parts = [
        Part(
            "W",
            "W",
            k.W,
            hint="W = 3D − 2H − C, or 2Y − C for a truss.",
            slips=[Slip(k.W + 3, "The ground is not counted in D, and the support restraints are counted in C.")],
        ),
        verdict(
            structure,
            "Find the rigid bodies. What joins each to the ground, and where do the lines of those restraints meet?",
        ),
    ]
    return Question(
        "Count first, and then look at the layout.",
        structure.picture,
        parts,
        lambda: [explained((reason,), title="In short"), formation(structure)],
    )


@problem("Which restraint is redundant?")
def spare_link(dice: Dice) -> Question:
    spans, pinned = dice.pick(((4, 6), (5, 5), (6, 3))), dice.pick("ABC")
    xs = dict(zip("ABC", (0, spans[0], sum(spans))))
    structure = beam(sum(spans), pin=xs[pinned], roller=[x for node, x in xs.items() if node != pinned])
    dropped = dice.pick([node for node in "ABC" if node != pinned])
    cuts = {
        f"the horizontal restraint at {pinned}": structure.roller(pinned),
        f"the roller at {dropped}": structure.without(support=dropped),
    }
    hints = ("What then stops the beam from sliding?", "What is left is a pin and one roller.")
    parts = [
        Part(
            "W",
            "W of the beam as drawn",
            structure.kinematics().W,
            hint="There is one rigid body. Count the restraints of its supports.",
        )
    ]
    parts += [
        verdict(cut, hint, name, f"Without {words} it is")
        for (words, cut), hint, name in zip(cuts.items(), hints, ("horizontal", "roller"))
    ]
    steps = [
        Step(f"Without {words}, W = 0. {cut.kinematics().summary}", (), cut.kinematics().picture)
        for words, cut in cuts.items()
    ]
    solution = explained(
        ("There is one rigid body, with no hinge and four restraints.", "W = 3D − C = 3·1 − 4 = −1"), *steps
    )
    return Question(
        "This beam has one restraint more than it needs. It matters which one is removed.",
        structure.picture,
        parts,
        lambda: [solution],
    )


@problem("A nearly flat pair of bars")
def flat_dyad(dice: Dice) -> Question:
    half, sag, F = dice.whole(3, 6), dice.pick((0.04, 0.05, 0.1, 0.15)), dice.whole(1, 5)

    def two_bars(sag: float) -> Structure:
        return truss({"A": (0, 0), "C": (half, -sag), "B": (2 * half, 0)}, "AC CB").pin("A").pin("B")

    structure = two_bars(sag).force("C", fy=-F)
    length = math.hypot(half, sag)
    N = F * length / (2 * sag)
    two = Slip(2 * N, "Two bars share the load: 2N sin α = F.")
    flat = two_bars(0)
    parts = [
        force(
            "N",
            "Force in each bar",
            N,
            "Sum the vertical forces on the joint C.",
            [Slip(F / 2, "F/2 is only the vertical component of the bar's force. Divide by sin α."), two],
        ),
        force(
            "N_half",
            "The same with half the sag",
            F * math.hypot(half, sag / 2) / sag,
            "N is inversely proportional to sin α.",
            [Slip(N / 2, "With a smaller sag the force is larger, not smaller.")],
        ),
        verdict(
            flat,
            "Three hinges on one line. Could C go on moving, with both bars keeping their length?",
            prompt="With no sag it is",
        ),
    ]
    parts = with_quantities(parts, structure, N="AC:N")
    parts = with_quantities(parts, two_bars(sag / 2).force("C", fy=-F), N_half="AC:N")
    solution = explained(
        (
            "Find the length of each bar, and the sine of its slope α.",
            f"AC = √({half}² + {sag}²) = {number(length)} m",
            f"sin α = {frac(str(sag), number(length))} = {number(sag / length)}",
        ),
        (
            "By symmetry both bars carry the same force N. Sum the vertical forces on the joint C.",
            "2·N·sin α − F = 0",
            f"N = {frac('F', '2·sin α')} = {frac(str(F), f'2·{number(sag / length)}')} = {number(N)} kN",
        ),
        (
            "Half the sag gives half of sin α, and so twice the force.",
            f"N = {number(F * math.hypot(half, sag / 2) / sag)} kN",
        ),
        Step(flat.kinematics().summary, (), flat.kinematics().picture),
    )
    statement = f"A lamp of {F} kN hangs from two bars that span {2 * half} m and sag by {sag} m."
    return Question(statement, figure(scheme, structure), parts, lambda: [solution])


@problem("The determinant test")
def determinant_test(dice: Dice) -> Question:
    span, height = dice.pick((4, 6, 8)), dice.pick((2, 3))
    tilt = dice.pick((30, 45, 60))
    bare = frame({"A": (0, 0), "B": (0, height), "C": (span, height)}).pin("A")
    structure = bare.roller("C", angle=tilt)
    sin, cos = math.sin(math.radians(tilt)), math.cos(math.radians(tilt))
    arm, critical = span * cos + height * sin, 90 + math.degrees(math.atan2(height, span))
    turning = "Both components of the roller's force rotate the frame counter-clockwise about A."
    parts = [
        Part(
            "det",
            "det A",
            arm,
            "m",
            "Only the roller has a moment about A, so det A is its lever arm.",
            [
                Slip(span * cos - height * sin, turning),
                Slip(span * cos, "The horizontal component has a lever arm too: C is above A."),
            ],
            sign=turning,
        ),
        Part(
            "tilt",
            "Tilt of the surface, between 0 and 180, at which det A = 0",
            critical,
            "degrees",
            "The roller's force must pass through A.",
            [
                Slip(
                    critical - 90,
                    "That is the slope of the line AC. The surface is at right angles to the roller's force.",
                )
            ],
        ),
        verdict(
            bare.roller("C", angle=critical),
            "Could C roll on along its surface and keep its distance from A?",
            prompt="At that tilt the frame is",
        ),
    ]
    solution = explained(
        (
            "A unit force of the roller has the components −sin θ and cos θ. The matrix is triangular. On its diagonal "
            "are 1, 1 and the moment of that unit force about A.",
            f"det A = BC·cos θ + AB·sin θ = {span}·cos {tilt}° + {height}·sin {tilt}° = {number(arm)} m",
        ),
        ("It vanishes when the force lies along AC.", f"θ = 90° + arctan({height}/{span}) = {number(critical)}°"),
        (
            "C can then start to rotate about A, but it would leave its surface. "
            "So the frame is instantaneously unstable.",
        ),
    )
    statement = (
        f"The roller's surface is tilted by θ = {tilt}° counter-clockwise. Write ΣFx, ΣFy and ΣM about A, "
        "in that order, "
        "for the horizontal and vertical reactions at A and the roller's force, positive away from its surface."
    )
    return Question(statement, structure.picture, parts, lambda: [solution])
