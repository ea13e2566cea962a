"""Problems on the degree of static indeterminacy, and on the rules of stability."""

from strmech.chapters.ch01_kinematics.figures.examples import frame_on_two_links
from strmech.chapters.ch01_kinematics.mechanics import BodyCount, body_count, truss_count
from strmech.chapters.ch01_kinematics.problems.kinematics import beam_with_hinges, on_three_bars, verdict
from strmech.core.builders import beam, frame, truss
from strmech.core.structure import Structure
from strmech.core.text import frac, number
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Step, Worked

_MULTIPLE_HINGE = "A hinge that joins three bodies counts as two simple hinges."


def _degree(count: BodyCount) -> Part:
    mistakes = [Slip(count.n - 3, "Do not count the ground as a body.")]
    if count.h:
        mistakes.append(Slip(count.n - count.h, "Each simple hinge has two unknown forces, so the term is 2h."))
    hint = "n = r + b + 2h − 3m."
    return Part("n", "Degree of static indeterminacy n", count.n, hint=hint, slips=mistakes)


def _count_and_layout(structure: Structure, reason: str) -> Worked:
    """The count, the reason for the verdict, and the verdict with its picture."""
    count = body_count(structure)
    k = structure.kinematics()
    counted = (
        f"Count the reactions, r = {count.r}; the links, b = {count.b}; the simple hinges, h = {count.h}; and the "
        f"rigid bodies, m = {count.m}."
    )
    return explained((counted, count.formula), reason, Step(k.summary, (), None if k.rigid else k.picture))


@problem("The degree of static indeterminacy of a frame")
def count_a_frame(dice: Dice) -> Question:
    nodes = {"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (8, 4), "E": (8, 0), "G": (4, 0)}
    structure = frame(nodes, "AB BC CD DE GC").fixed("A")
    structure = structure.support("G", dice.pick(("pin", "fixed"))).support("E", dice.pick(("pin", "fixed")))
    for node in dice.pick(("C", "B", "BD", "CD")):
        structure = structure.hinge(node)
    count = body_count(structure)
    supports = Slip(3, "Count the reactions of each support, not the supports.")
    members = Slip(5, "Members that are rigidly joined form one body.")
    multiple = [Slip(count.h - 1, _MULTIPLE_HINGE)] if "C" in structure.hinges else []
    parts = [
        Part("r", "Reactions r", count.r, hint="A pin has 2, and a fixed support has 3.", slips=[supports]),
        Part("h", "Simple hinges h", count.h, hint=f"Do not count the pin supports. {_MULTIPLE_HINGE}", slips=multiple),
        Part("m", "Rigid bodies m", count.m, hint="Take the frame apart at its hinges.", slips=[members]),
        _degree(count),
    ]
    reason = "Taken apart at its hinges, the frame has r + 2h unknown forces, and three equations for each body."
    statement = "Count every member as part of a rigid body, so that there are no links."
    return Question(statement, structure.picture, parts, lambda: [_count_and_layout(structure, reason)])


@problem("The degree of static indeterminacy of a truss")
def count_a_braced_truss(dice: Dice) -> Question:
    panels = dice.whole(2, 4)
    lower, upper = "ABCDE"[: panels + 1], "GHKLP"[: panels + 1]
    nodes = {name: (3 * i, 0) for i, name in enumerate(lower)} | {name: (3 * i, 2.5) for i, name in enumerate(upper)}
    bars = [bottom + top for bottom, top in zip(lower, upper)]
    for i in range(panels):
        bars += [lower[i : i + 2], upper[i : i + 2], lower[i] + upper[i + 1]]
        if dice.pick((True, False, False)):
            bars.append(upper[i] + lower[i + 1])
    structure = truss(nodes, bars).pin("A").support(lower[-1], dice.pick(("roller", "pin")))
    count = truss_count(structure)
    three = Slip(count.n - count.j, "A joint of a truss has two equations, not three.")
    parts = [
        Part("b", "Bars b", count.b, hint="Count the horizontal, the vertical and the diagonal bars in turn."),
        Part("r", "Reactions r", count.r, hint="A roller has 1, and a pin has 2."),
        Part("j", "Joints j", count.j, hint="Include the joints at the supports."),
        Part("n", "Degree of static indeterminacy n", count.n, hint="n = b + r − 2j.", slips=[three]),
    ]
    bar_count = f"b = {2 * panels} + {panels + 1} + {count.b - 3 * panels - 1} = {count.b}"
    solution = explained(
        ("Count the horizontal, the vertical and the diagonal bars.", bar_count),
        (f"There are r = {count.r} reactions and j = {count.j} joints. Each joint has two equations.", count.formula),
        "Every panel has a diagonal, so the truss is made of triangles, and is stable.",
    )
    statement = "Where two diagonals cross, they are not joined."
    return Question(statement, structure.picture, parts, lambda: [solution])


@problem("Are the supports well placed?")
def supports_of_one_body(dice: Dice) -> Question:
    span, height = dice.whole(4, 6), dice.whole(2, 3)
    bent = frame({"A": (0, 0), "B": (0, height), "C": (span, height)})
    portal = frame({"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)})
    misses = "The line of the roller's reaction does not pass through the pin, so the two-body rule is met."
    layouts = (
        (bent.pin("A").roller("C"), misses),
        (bent.pin("A").roller("C", angle=90), misses),
        (
            portal.pin("A").roller("D", angle=90),
            "The roller's reaction is horizontal, and its line passes through the pin. The frame can start to rotate "
            "about A, but D would then have to leave its surface.",
        ),
        (
            beam(2 * span, roller=[0, span, 2 * span]),
            "The three reactions are parallel, and they stay parallel as the beam moves sideways.",
        ),
        (bent.fixed("A").roller("C"), "The fixed support alone holds the frame, so one restraint is redundant."),
        (portal.roller("A").roller("D"), "Two restraints cannot remove three degrees of freedom."),
    )
    structure, reason = dice.pick(layouts)
    parts = [
        _degree(body_count(structure)),
        verdict(structure, "Draw the line of each reaction. Do they all meet at one point, or are they all parallel?"),
    ]
    statement = "Count first, and then look at the lines of the reactions."
    return Question(statement, structure.picture, parts, lambda: [_count_and_layout(structure, reason)])


@problem("A virtual hinge")
def find_the_virtual_hinge(dice: Dice) -> Question:
    offset = dice.pick((1, 1.6, 2, 2, 2.5, 3.2, 5))
    structure = frame_on_two_links(offset)
    e = 2 * 4 / offset
    from_the_ground = Slip(e + 4, "That is the height above the ground. Measure it from the beam.")
    parts = [
        Part(
            "e",
            "Height e of O above the beam",
            e,
            "m",
            "Extend both axes, and use similar triangles.",
            [from_the_ground],
        ),
        verdict(structure, "Does the line through A and C pass through O?"),
    ]
    solution = explained(
        (
            "The axis of DG is vertical, so O is above D. The axis of KE keeps its slope beyond E.",
            f"{frac('e', 'DE')} = {frac('4', number(offset))}",
            f"e = {frac('2·4', number(offset))} = {number(e)} m",
        ),
        "The line AC rises 4 m in every 4 m, so it passes 4 m above D. "
        + ("O lies on it: the three hinges are in line." if e == 4 else "O is not on it: the hinges form a triangle."),
        structure.kinematics().summary,
    )
    statement = "The links DG and EK act as a virtual hinge O. Find O, and apply the three-body rule."
    return Question(statement, structure.picture, parts, lambda: [solution])


def _portal_with_hinges(dice: Dice) -> tuple[Structure, str]:
    nodes = {"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}
    layouts = {
        ("pin", "C"): "The hinges A, C and E are not in line, so the three-body rule is met.",
        ("pin", "BD"): "Four hinges are one too many: the columns can rotate together.",
        ("fixed", "C"): "Each half is held by its own fixed support, so both restraints of the hinge are redundant.",
        ("fixed", "BCD"): "The columns are part of the ground, and the hinges B, C and D are in line.",
    }
    support, hinges = dice.pick(list(layouts))
    structure = frame(nodes).support("A", support).support("E", support)
    for node in hinges:
        structure = structure.hinge(node)
    return structure, layouts[support, hinges]


@problem("Stable or unstable?")
def classify_a_structure(dice: Dice) -> Question:
    structure, reason = dice.pick((_portal_with_hinges, beam_with_hinges, on_three_bars))(dice)
    parts = [
        _degree(body_count(structure)),
        verdict(structure, "Start from the ground, and add one body at a time by the two-body or the three-body rule."),
    ]
    statement = "Find the degree of static indeterminacy, and classify the structure."
    return Question(statement, structure.picture, parts, lambda: [_count_and_layout(structure, reason)])
