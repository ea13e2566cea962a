"""The prediction and the problem on which a reader learns the controls, and a problem on the signs of loads."""

from strmech.core.builders import beam, frame
from strmech.core.text import frac, number
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, prediction, problem

end_of_the_plank = prediction(
    "end-of-the-plank",
    "what holds the other end?",
    "A light plank is bolted to two supports, A and B, and runs on 2 m past B. You walk past B to the very end.",
    Part(
        "support",
        "What must the support A do to the plank?",
        "pull it down",
        options=["push it up", "nothing", "pull it down"],
        slips=[
            Slip("push it up", "It does so only while you stand between the supports."),
            Slip("nothing", "Imagine that the bolt at A is taken out. What would the plank do?"),
        ],
    ),
    "Your weight tends to tip the plank over B, and that would lift the end A. So the support A must hold it down.",
)


@problem("A box on a plank")
def box_on_a_plank(dice: Dice) -> Question:
    span = dice.pick((2, 4, 6))
    weight = dice.whole(200, 900, 100)
    plank = beam(span, pin=0, roller=span, units={"force": "N", "length": "m"}).force(span / 2, fy=-weight)
    shared = "The box is in the middle, so the two supports share its weight equally."
    whole = Slip(weight, "That is the whole weight. The support B carries some of it too.")
    part = Part("A", "Force with which the support A pushes up", weight / 2, "N", shared, [whole])
    solution = explained((shared, f"{frac(str(weight), '2')} = {number(weight / 2)} N"))
    statement = f"A box that weighs {weight} N stands at the middle of a light plank."
    return Question(statement, plank.picture, [part], lambda: [solution])


@problem("Typing a load")
def typing_a_load(dice: Dice) -> Question:
    F, H, m = dice.whole(5, 20), dice.whole(2, 9) * dice.pick((-1, 1)), dice.whole(10, 40, 5) * dice.pick((-1, 1))
    bracket = (
        frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)})
        .fixed("A")
        .force("C", fy=-F)
        .force("B", fx=H)
        .couple("BC", m, at=2)
    )
    rules = {
        "fy": "y points up, so a downward force is negative.",
        "fx": "x points to the right, so a force to the left is negative.",
        "m": "Counter-clockwise is positive, so a clockwise couple is negative.",
    }
    asked = (("fy", "of the force at C", -F), ("fx", "of the force at B", H), ("m", "of the couple", m))
    parts = [
        Part(key, f"{key} {whose}", float(value), bracket.units.of(key), "The arrow gives the sign.", sign=rules[key])
        for key, whose, value in asked
    ]
    solution = explained(*((rules[key], f"{key} = {number(value)}") for key, _, value in asked))
    statement = "A picture gives each load a size and an arrow. What signed numbers would you type for these?"
    return Question(statement, bracket.picture, parts, lambda: [solution])
