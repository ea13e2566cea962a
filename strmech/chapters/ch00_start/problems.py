"""Problems on signs, reactions and reading a diagram."""

from strmech.core.builders import frame
from strmech.core.text import number
from strmech.kit.problems.problem import Dice, Part, Question, explained, problem


@problem("Typing a load")
def typing_a_load(dice: Dice) -> Question:
    F, H, m = dice.whole(5, 20), dice.whole(2, 9) * dice.pick((-1, 1)), dice.whole(10, 40, 5) * dice.pick((-1, 1))
    post = (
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
        Part(key, f"{key} {whose}", float(value), post.units.of(key), "The arrow gives the sign.", sign=rules[key])
        for key, whose, value in asked
    ]
    solution = explained(*((rules[key], f"{key} = {number(value)}") for key, _, value in asked))
    statement = "A picture gives each load a size and an arrow. What signed numbers would you type for these?"
    return Question(statement, post.picture, parts, lambda: [solution])
