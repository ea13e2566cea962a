"""Problems on counting freedoms and judging a layout."""

import math

from strmech import worked
from strmech.course.problem import Dice, Part, Question, Slip, explained, problem
from strmech.course.problems.common import force
from strmech.model.builders import beam, frame, truss
from strmech.model.structure import Structure
from strmech.text import number
from strmech.worked.steps import Step, figure

VERDICTS = {
    "determinate": "rigid, determinate",
    "indeterminate": "rigid, indeterminate",
    "instantaneous": "instantaneously changeable",
    "mechanism": "a mechanism",
}


def verdict(structure: Structure, hint: str, name: str = "verdict", prompt: str = "The structure is") -> Part:
    k = structure.kinematics()
    if k.rigid:
        moves = "Try to find the motion. The disc rules join everything to the ground."
        wrong = {"instantaneous": moves, "mechanism": moves}
        wrong |= dict.fromkeys(
            ("determinate", "indeterminate"), f"It is rigid, so the redundant links number −W = {-k.W}."
        )
    else:
        count = (
            "W > 0: there are too few links."
            if k.W > 0
            else "W ≤ 0 is necessary, but not enough: look at where the links are."
        )
        wrong = dict.fromkeys(("determinate", "indeterminate"), count)
        wrong["mechanism"] = "It does start to move. But follow the motion: can every link keep its length?"
        wrong["instantaneous"] = "It does move. Follow the motion further: nothing comes to stop it."
    slips = [Slip(VERDICTS[key], message) for key, message in wrong.items() if key != k.verdict]
    return Part(name, prompt, VERDICTS[k.verdict], hint=hint, slips=slips, options=list(VERDICTS.values()))


@problem("Chebyshev's formula")
def count_freedoms(dice: Dice) -> Question:
    nodes = {"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (8, 4), "E": (8, 0), "G": (4, 0)}
    structure = frame(nodes, "AB BC CD DE GC").hinge("C")
    for node, kinds in (("A", ("pin", "fixed")), ("G", ("pin", "fixed")), ("E", ("pin", "roller"))):
        structure = structure.support(node, dice.pick(kinds))
    k = structure.kinematics()
    D, H, C = (k.counts["chebyshev"].numbers[symbol] for symbol in "DHC")
    pins = sum(support.type == "pin" for support in structure.supports.values())
    ground, twice = (
        "The ground is not counted in D.",
        "A pin support is in C as two links. Do not count it in H as well.",
    )
    multiple = "Three discs meet at C, so that hinge counts as two simple ones."
    parts = [
        Part(
            "D",
            "Discs D",
            D,
            hint="Members that are rigidly joined make one disc.",
            slips=[Slip(D + 1, ground), Slip(5, "Rigidly joined members are one disc.")],
        ),
        Part(
            "H",
            "Simple hinges H",
            H,
            hint="n discs at one hinge count n − 1.",
            slips=[Slip(1, multiple), Slip(H + pins, twice)],
        ),
        Part(
            "C",
            "Support links C",
            C,
            hint="Roller 1, pin 2, clamp 3.",
            slips=[Slip(3, "Count the links in each support, not the supports.")],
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
        "Count the degrees of freedom of this frame.", structure.picture, parts, lambda: [worked.formation(structure)]
    )


@problem("A closed ring")
def closed_ring(dice: Dice) -> Question:
    nodes = {"A": (0, 0), "B": (0, 3), "C": (0, 6), "K": (3, 6), "D": (6, 6), "E": (6, 3), "G": (6, 0)}
    structure = (
        frame(nodes, "AB BC CK KD DE BE EG")
        .support("A", dice.pick(("pin", "fixed")))
        .support("G", dice.pick(("pin", "roller", "fixed")))
    )
    for node in dice.pick(("", "K", "CD")):
        structure = structure.hinge(node)
    k = structure.kinematics()
    H, K = (k.counts["contour"].numbers[symbol] for symbol in "HK")
    links = sum(len(support.links) for support in structure.supports.values())
    parts = [
        Part(
            "K",
            "Closed contours K",
            K,
            hint="Include the one that runs through the ground.",
            slips=[Slip(1, "The ground closes a contour too.")],
        ),
        Part(
            "H",
            "Simple hinges H, those of the supports included",
            H,
            hint="A clamp has none, a pin one, and a roller two.",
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
            hint="W = H − 3K.",
            slips=[
                Slip(
                    3 - links,
                    "That treats the ring as a plain disc. A closed ring has three spare links inside it, "
                    "less its hinges.",
                ),
                Slip(
                    -2 * H - 3 * K,
                    "Here a hinge is cut into a rigid joint, so it adds one freedom. "
                    "−2H is for a hinge that fastens two free discs.",
                ),
            ],
        ),
    ]
    count = explained(
        (
            "The ring is one contour, and the ground closes another. Each hinge frees one link.",
            repr(k.counts["contour"]),
        )
    )
    return Question("Use the contour formula.", structure.picture, parts, lambda: [count, worked.formation(structure)])


def _on_three_bars(dice: Dice) -> Structure:
    d = dice.whole(2, 4)
    feet = dice.pick(
        (
            ((0, -d), (3, -d), (6, -d)),
            ((0, -2), (3, -4), (6, -d)),
            ((-d, -d), (3, -2), (6 + d, -d)),
            ((-2, -d), (3, -d), (6, -2)),
        )
    )
    nodes = {"A": (0, 0), "B": (3, 0), "C": (6, 0)} | dict(zip("DEG", feet))
    data = frame(nodes, "AB BC DA EB GC").pin("D").pin("E").pin("G").to_dict()
    for name in ("DA", "EB", "GC"):
        data["members"][name]["type"] = "bar"
    return Structure.from_dict(data)


def _two_panels(dice: Dice) -> Structure:
    nodes = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (0, 3), "E": (4, 3), "G": (8, 3)}
    return (
        truss(nodes, "AB BC DE EG AD BE CG " + dice.pick(("AE BD", "BG CE", "AE CE", "AE BD CE"))).pin("A").roller("C")
    )


def _hinged_beam(dice: Dice) -> Structure:
    hinges = dice.pick(((5, 7), (1, 3), (2, 6), (6,), (9, 11)))
    return beam(12, pin=0, roller=(4, 8, 12), hinge=hinges)


@problem("Will it stand?")
def will_it_stand(dice: Dice) -> Question:
    structure = dice.pick((_on_three_bars, _on_three_bars, _two_panels, _hinged_beam))(dice)
    k = structure.kinematics()
    parts = [
        Part(
            "W",
            "W",
            k.W,
            hint="W = 3D − 2H − C, or 2Y − C for a truss.",
            slips=[Slip(k.W + 3, "The ground is not counted in D, and the support links are counted in C.")],
        ),
        verdict(
            structure, "Find the discs. What joins each to the ground, and where do the axes of those links cross?"
        ),
    ]
    return Question(
        "Count first, and then look at the layout.", structure.picture, parts, lambda: [worked.formation(structure)]
    )


@problem("Which link is spare?")
def spare_link(dice: Dice) -> Question:
    spans, pinned = dice.pick(((4, 6), (5, 5), (6, 3))), dice.pick("ABC")
    xs = dict(zip("ABC", (0, spans[0], sum(spans))))
    structure = beam(sum(spans), pin=xs[pinned], roller=[x for node, x in xs.items() if node != pinned])
    dropped = dice.pick([node for node in "ABC" if node != pinned])
    cuts = {
        f"the horizontal link at {pinned}": structure.roller(pinned),
        f"the roller at {dropped}": structure.without(support=dropped),
    }
    hints = ("What then stops the beam from sliding?", "What is left is a hinge and one link.")
    parts = [Part("W", "W of the beam as drawn", structure.kinematics().W, hint="One disc; count the support links.")]
    parts += [
        verdict(cut, hint, name, f"Without {words} it is")
        for (words, cut), hint, name in zip(cuts.items(), hints, ("horizontal", "roller"))
    ]
    steps = [
        Step(f"Without {words}, W = 0. {cut.kinematics().summary}", (), cut.kinematics().picture)
        for words, cut in cuts.items()
    ]
    solution = explained(("One disc on four links.", "W = 3·1 − 4 = −1"), *steps)
    return Question(
        "This beam has a link to spare. It matters which one is taken away.",
        structure.picture,
        parts,
        lambda: [solution],
    )


@problem("A nearly flat pair of bars")
def flat_dyad(dice: Dice) -> Question:
    half, sag, F = dice.whole(3, 6), dice.pick((0.04, 0.05, 0.1, 0.15)), dice.whole(1, 5)
    structure = truss({"A": (0, 0), "C": (half, -sag), "B": (2 * half, 0)}, "AC CB").pin("A").pin("B").force("C", fy=-F)
    length = math.hypot(half, sag)
    N = F * length / (2 * sag)
    two = Slip(2 * N, "Two bars share the load: 2N sin α = F.")
    flat = truss({"A": (0, 0), "C": (half, 0), "B": (2 * half, 0)}, "AC CB").pin("A").pin("B")
    parts = [
        force(
            "N",
            "Force in each bar",
            N,
            "Balance the joint C vertically.",
            [Slip(F / 2, "F/2 is only the vertical part of the bar's force. Divide by sin α."), two],
        ),
        force(
            "N_half",
            "The same with half the sag",
            F * math.hypot(half, sag / 2) / sag,
            "N is inversely proportional to sin α.",
            [Slip(N / 2, "A flatter pair of bars pulls harder, not less.")],
        ),
        verdict(
            flat,
            "Three hinges on one line. Could C go on moving, with both bars keeping their length?",
            prompt="With no sag it is",
        ),
    ]
    solution = explained(
        (
            "Balance the joint C vertically.",
            f"sin α = {sag}/{number(length)} = {number(sag / length)}",
            f"N = {F}/(2 sin α) = {number(N)} kN",
        ),
        (
            "Half the sag doubles the force. The scheme solves, but it should not be built.",
            f"N = {number(F * math.hypot(half, sag / 2) / sag)} kN",
        ),
        Step(flat.kinematics().summary, (), flat.kinematics().picture),
    )
    statement = f"A lamp of {F} kN hangs from two bars that span {2 * half} m and sag by {sag} m."
    return Question(statement, figure("scheme.scheme", structure), parts, lambda: [solution])
