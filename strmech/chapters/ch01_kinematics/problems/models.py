"""First problems on line loads, supports and superposition."""

from strmech.chapters.ch01_kinematics.figures.models import simply_supported
from strmech.core.builders import beam
from strmech.core.text import frac, number, sub
from strmech.kit.drawing.canvas import RIGHT
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene
from strmech.kit.problems.parts import with_follow_through
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure


def _floor_plan(left: float, right: float, span: float) -> Scene:
    plan = Illustration(30)
    width = left + right
    corners = [(0, 0), (width, 0), (width, span), (0, span)]
    plan.line([plan.at(corner) for corner in corners], None, fill="ghost", opacity=0.3, bulk=0)
    for x in (0, left, width):
        plan.member((x, 0), (x, span))
    plan.name((left, 0.4), "A", RIGHT)
    plan.name((left, span - 0.4), "B", RIGHT)
    plan.dimensions([(0, 0), (left, 0), (width, 0)], [f"{left:g} m", f"{right:g} m"], offset=-28)
    plan.dimensions([(width, 0), (width, span)], [f"{span:g} m"], offset=-18)
    return plan.finish("A floor on three parallel beams, seen from above")


@problem("From a floor load to a line load")
def line_load_on_a_beam(dice: Dice) -> Question:
    left = dice.whole(2, 3)
    right = left + dice.whole(1, 2)
    span = dice.whole(5, 7)
    dead = dice.whole(3, 6)
    live = dice.pick((1.5, 2, 2.5))
    width = (left + right) / 2
    p = 1.35 * dead + 1.5 * live
    halfway = "The beam carries the floor only halfway to its neighbour, on each side."
    unfactored = Slip(dead + live, "Multiply each load by its own load factor before you add them.")
    by_span = Slip(p * span, "Multiply by the tributary width, which is measured across the beam, not along it.")
    parts = [
        Part("a", "Tributary width of the beam AB", width, "m", halfway, [Slip(left + right, halfway)]),
        Part("p", "Design load on the floor", p, "kN/m²", "Multiply each load by its factor, and add.", [unfactored]),
        Part("q", "Design line load on AB", p * width, "kN/m", "q = p·a.", [by_span]),
    ]
    parts = with_follow_through(parts, q=lambda own: own["p"] * own["a"])
    statement = (
        f"This floor is seen from above. Its dead load is {dead} kN/m², with the load factor 1.35. Its live load is "
        f"{live} kN/m², with the load factor 1.5. Find the line load on the middle beam."
    )
    factored = f"p = 1.35·{sub('p', 'dead')} + 1.5·{sub('p', 'live')} = 1.35·{dead} + 1.5·{live} = {number(p)} kN/m²"
    solution = explained(
        (halfway, f"a = {frac(str(left), '2')} + {frac(str(right), '2')} = {number(width)} m"),
        ("Multiply each load by its own factor, and add.", factored),
        (
            "Each metre of the beam carries a·1 m² of floor.",
            f"q = p·a = {number(p)}·{width:g} = {number(p * width)} kN/m",
        ),
    )
    return Question(statement, figure(_floor_plan, left, right, span), parts, lambda: [solution])


_SUPPORTS = {
    "a roller": "A roller prevents only the displacement perpendicular to its surface.",
    "a pin": "A pin prevents both displacements, and allows rotation.",
    "a fixed support": "A fixed support prevents both displacements and the rotation.",
}
_DETAILS = {
    "rests on a greased plate, on which it can slide and rotate": "a roller",
    "rests on a soft rubber pad, which lets it move lengthwise and rotate": "a roller",
    "is held by one large bolt, about which it can rotate": "a pin",
    "sits in a rounded seat, in which it can rotate but cannot move": "a pin",
    "is cast deep into a thick concrete wall": "a fixed support",
    "is welded all round to a very stiff steel block": "a fixed support",
}


@problem("Choosing the supports of a model")
def choose_the_supports(dice: Dice) -> Question:
    left = dice.pick([detail for detail, kind in _DETAILS.items() if kind != "a roller"])
    right = dice.pick([detail for detail, kind in _DETAILS.items() if kind != _DETAILS[left]])
    restraints = {"a roller": 1, "a pin": 2, "a fixed support": 3}
    hint = "Ask three questions. Can this end move horizontally? Can it move vertically? Can it rotate?"
    parts = []
    for node, detail in (("A", left), ("B", right)):
        slips = [Slip(kind, rule) for kind, rule in _SUPPORTS.items() if kind != _DETAILS[detail]]
        parts.append(Part(node, f"The model at {node} is", _DETAILS[detail], "", hint, slips, list(_SUPPORTS)))
    at_A, at_B = restraints[_DETAILS[left]], restraints[_DETAILS[right]]
    parts.append(Part("r", "Number of reactions in all", at_A + at_B, hint="Each prevented movement has one reaction."))
    solution = explained(
        f"The model at A is {_DETAILS[left]}. {_SUPPORTS[_DETAILS[left]]}",
        f"The model at B is {_DETAILS[right]}. {_SUPPORTS[_DETAILS[right]]}",
        ("Each prevented movement has one reaction.", f"r = {at_A} + {at_B} = {at_A + at_B}"),
    )
    statement = f"The end A of this steel beam {left}. The end B {right}. Choose a support for each end."
    return Question(statement, beam(dice.whole(4, 9)).picture, parts, lambda: [solution])


def _two_load_positions() -> Scene:
    drawing = simply_supported(70, 6)
    drawing.force((1.5, 0), (0, -1), sub("F", 1))
    drawing.force((4, 0), (0, -1), sub("F", 2))
    drawing.name((3, 0), "K", marked=True)
    return drawing.finish("A beam with two forces and a point K")


@problem("Adding the effects of two loads")
def add_the_deflections(dice: Dice) -> Question:
    first_test, second_test = dice.pick((4, 5)), dice.pick((8, 10))
    s1, s2 = dice.pick((0.4, 0.5, 0.6)), dice.pick((0.7, 0.8))
    F1, F2 = dice.whole(12, 20, 2), dice.whole(2, 6)
    w1, w2 = s1 * first_test, s2 * second_test
    w = s1 * F1 + s2 * F2
    divide = "The deflection is proportional to the force. Divide the measured deflection by the force of that test."
    unscaled = Slip(w1 + w2, "Those deflections belong to the forces of the tests. Scale each to its new force first.")
    parts = [
        Part("s1", f"Deflection of K for each kN of {sub('F', 1)}", s1, "mm", divide, [Slip(1 / s1, divide)]),
        Part("s2", f"Deflection of K for each kN of {sub('F', 2)}", s2, "mm", divide, [Slip(1 / s2, divide)]),
        Part("w", "Deflection of K under both forces", w, "mm", "w = s₁·F₁ + s₂·F₂.", [unscaled]),
    ]
    parts = with_follow_through(parts, w=lambda own: own["s1"] * F1 + own["s2"] * F2)
    statement = (
        f"In a test, F₁ = {first_test} kN alone moves the point K down by {number(w1)} mm. In another test, "
        f"F₂ = {second_test} kN alone moves it down by {number(w2)} mm. The beam is linear. How far does K move under "
        f"F₁ = {F1} kN and F₂ = {F2} kN together?"
    )
    solution = explained(
        (
            divide,
            f"s₁ = {frac(number(w1), str(first_test))} = {s1} mm per kN",
            f"s₂ = {frac(number(w2), str(second_test))} = {s2} mm per kN",
        ),
        ("Scale each effect to its new force, and add.", f"w = s₁·F₁ + s₂·F₂ = {s1}·{F1} + {s2}·{F2} = {number(w)} mm"),
    )
    return Question(statement, _two_load_positions, parts, lambda: [solution])
