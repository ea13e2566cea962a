"""Problems on reading an input deck and its listing."""

from strmech.chapters.ch08_stiffness.figures.cards import cards_picture
from strmech.core.builders import frame
from strmech.core.model.cards import Card
from strmech.core.text import frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Reworded, Slip, explained, problem
from strmech.kit.worked.steps import figure

_ROTATIONAL = Reworded("a rotational restraint", "a guide")
_GUIDED = Reworded("a guided support", "a sliding clamp")
_HOLDS = {" 0 0 1": "a pin", " 1 0 1": "a roller on a floor", " 0 1 1": "a roller on a wall", " 1 1 0": _ROTATIONAL}


@problem("Three lines of a deck")
def read_a_deck(dice: Dice) -> Question:
    node, force, codes = dice.whole(2, 6), -dice.whole(150, 950, 50), dice.pick(list(_HOLDS)[:3])
    start, gap = dice.whole(1, 4), dice.whole(2, 5)
    cards = [
        Card(5, 5, f"{node:5}{'':10}{force:10}"),
        Card(11, 20, f"{7:5}{2:5}{start:5}{start + gap:5}{1:5}{1:5}"),
        Card(13, 25, f"{1:5}{codes}"),
    ]
    reversed_ = {" 0 0 1": _ROTATIONAL, " 1 0 1": _GUIDED, " 0 1 1": _GUIDED}[codes]
    parts = [
        Part(
            "Py",
            f"The force {sub('P', 'y')} that the program reads",
            force / 100,
            hint="The field is F10.2, and the number has no point.",
            slips=[Slip(float(force), "With no point typed, the format F10.2 makes the last two digits decimals.")],
        ),
        Part(
            "band",
            "The half-bandwidth that this element needs",
            3 * (gap + 1),
            hint="Count the degrees of freedom from the element's first node to its last, both included.",
            slips=[
                Slip(3 * gap, "Both end nodes count: add 1 to the difference of their numbers."),
                Slip(gap + 1, "That counts nodes. Each has three degrees of freedom."),
            ],
        ),
        Part(
            "support",
            "The support at node 1",
            _HOLDS[codes],
            hint="The codes are for x, y and φ. Which of 0 and 1 means restrained?",
            slips=[Slip(reversed_, "You have read 1 as restrained. In a deck 0 is restrained and 1 is free.")],
            options=[*_HOLDS.values(), _GUIDED],
        ),
    ]
    held = " and ".join(name for name, code in zip("xyφ", codes.split()) if code == "0")
    solution = explained(
        (
            "The force has no point, so it has two implied decimals.",
            f"{frac(number(force), '100')} = {number(force / 100)}",
        ),
        (
            "The band spans every degree of freedom from one end node to the other. R is the difference of their "
            "numbers.",
            f"(R + 1)·3 = ({gap} + 1)·3 = {3 * (gap + 1)}",
        ),
        (f"A 0 restrains its degree of freedom, so node 1 is restrained along {held}. That is {_HOLDS[codes]}.",),
    )
    statement = (
        "These lines come from the deck of a frame, with three degrees of freedom to a node. What do they tell the "
        "program?"
    )
    return Question(statement, figure(cards_picture, cards), parts, lambda: [solution])


@problem("From a listing to a diagram")
def read_a_listing(dice: Dice) -> Question:
    height, push, weight = dice.whole(300, 500, 50), dice.whole(2, 9) * dice.pick((-1, 1)), dice.whole(100, 300, 20)
    A, W = dice.pick(((40, 300), (50, 400), (60, 500)))
    post = frame({"1": (0, 0), "2": (0, height)}, units={"force": "kN", "length": "cm"}).fixed("1")
    N, _, M = post.force("2", fx=push, fy=-weight).solve().forces(next(iter(post.members)), 0)
    stress = abs(N) / A + abs(M) / W
    raw = "The listing gives the force on the element's end, in local axes. At the start,"
    parts = [
        Part("N", "N at node 1", N, "kN", "Does NX point into the element or out of it?", sign=f"{raw} N = −NX."),
        Part("M", "M at node 1", M, "kN·cm", "Which face does the couple put in tension?", sign=f"{raw} M = −MZ."),
        Part(
            "stress",
            "The largest magnitude of the normal stress there",
            stress,
            "kN/cm²",
            "On one face the two stresses have the same sign.",
            [Slip(abs(M) / W, "That is bending alone. Add |N|/A.")],
        ),
    ]
    solution = explained(
        (
            "A positive NX at the start points into the element, so it causes compression.",
            f"N = −NX = −({number(-N)}) = {number(N)} kN",
        ),
        (
            "A counter-clockwise couple on the start puts the local +y face in tension.",
            f"M = −MZ = −({number(-M)}) = {number(M)} kN·cm",
        ),
        (
            "On one face, the axial and bending stresses add.",
            f"σ = {frac('|N|', 'A')} + {frac('|M|', 'W')} = {frac(number(abs(N)), str(A))} + "
            f"{frac(number(abs(M)), str(W))} = {number(stress)} kN/cm²",
        ),
    )
    statement = (
        f"This column is one element, from node 1 to node 2, with A = {A} cm² and W = {W} cm³. Its loads are not "
        f"shown. At node 1 the listing gives NX = {number(-N)} kN, QY = {number(push)} kN and MZ = {number(-M)} "
        "kN·cm. Find the ordinates of the diagrams, and the stress."
    )
    return Question(statement, post.picture, parts, lambda: [solution])
