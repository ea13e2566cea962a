"""Problems on the unit-load method and the multiplication of diagrams."""

from collections.abc import Sequence
from dataclasses import replace

from strmech.chapters.ch06_displacements.worked.unit_load import mohr
from strmech.core.builders import beam, frame
from strmech.core.text import number
from strmech.kit.problems.parts import with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, problem
from strmech.kit.worked.steps import Step, Worked

_SENSES = {"uy": "upward", "ux": "to the right", "rz": "counter-clockwise"}


def movement(key: str, words: str, value: float, hint: str, *slips: tuple[float, str], name: str = "") -> Part:
    """A displacement in mm, or a rotation in mrad; `value` and the slips are in m or rad."""
    return Part(
        name or key,
        f"{words} (positive {_SENSES[key]})",
        1000 * float(value),
        "mrad" if key == "rz" else "mm",
        hint,
        [Slip(1000 * answer, message) for answer, message in slips],
        sign=(
            "A positive integral means a displacement in the direction of your unit load. The answer is positive "
            f"{_SENSES[key]}."
        ),
    )


def in_small_units(*solutions: Worked) -> Sequence[Worked]:
    """The solutions, each ending with its answer in mm or mrad."""
    ends = (f"That is {number(1000 * row.by_hand)} m{row.unit}." for each in solutions for row in each.comparison[:1])
    return [replace(each, steps=(*each.steps, Step(end))) for each, end in zip(solutions, ends)]


@problem("The tip of a cantilever")
def cantilever_deflection(dice: Dice) -> Question:
    span, q, EI = dice.whole(2, 5), dice.whole(4, 16, 2), dice.whole(20_000, 60_000, 10_000)
    structure = beam(span, fixed=0, EI=EI).distributed(qy=-q)
    tip, straight = structure.solve().displacement("B"), "M is a parabola. A triangle has too large an area."
    parts = [
        movement(
            "rz",
            "Rotation of the tip B",
            tip.rz,
            "A unit couple at B gives m = 1 all along, so you need only the area of M.",
            (-q * span**3 / (4 * EI), straight),
            (-q * span**3 / (3 * EI), "This shape is a parabolic spandrel: its area is 1/3 of the rectangle, not 2/3."),
        ),
        movement(
            "uy",
            "Deflection of B",
            tip.uy,
            "Take the area from M, and the ordinate from the triangle m.",
            (-q * span**4 / (9 * EI), "The ordinate must come from the straight diagram, not from the parabola."),
            (-q * span**4 / (6 * EI), straight),
        ),
    ]
    parts = with_quantities(parts, structure, rz="B:rz", uy="B:uy")
    return Question(
        f"EI = {EI} kN·m². Consider bending only.",
        structure.picture,
        parts,
        lambda: in_small_units(*(mohr(structure, key, node="B", rule="vereshchagin") for key in ("rz", "uy"))),
    )


@problem("A column with an arm")
def column_and_arm(dice: Dice) -> Question:
    height, a, P, times = dice.whole(3, 5), dice.pick((1, 1.5, 2)), dice.whole(4, 12, 2), dice.whole(3, 5)
    nodes, EI = {"A": (0, 0), "B": (0, height), "C": (2 * a, height)}, 10_000
    even = frame(nodes, EI=EI).fixed("A").force("BC", at=a, fy=times * P).force("C", fy=-P)
    data = even.to_dict()
    data["members"]["AB"]["EI"] = 2 * EI
    stiffened = even.from_dict(data)
    tip, soft = stiffened.solve().displacement("C"), even.solve().displacement("C")
    knee = (times - 2) * P * a
    one_panel = knee * 2 * a * height / (2 * EI) + 2 * a / 6 * (knee * 2 * a - 4 * P * a * a) / EI
    same = "The column is twice as stiff as the arm: divide each member's product by its own EI."
    parts = [
        movement(
            "ux", "Horizontal displacement of C", tip.ux, "This unit force bends the column alone.", (soft.ux, same)
        ),
        movement(
            "uy",
            "Vertical displacement of C",
            tip.uy,
            "There are three segments: the column, and the arm on each side of the force.",
            (soft.uy, same),
            (
                one_panel,
                "The slope of M changes under the force. One Simpson panel cannot cross that point, so divide the "
                "arm there.",
            ),
        ),
    ]
    parts = with_quantities(parts, stiffened, ux="C:ux", uy="C:uy")
    return Question(
        f"The arm has EI = {EI} kN·m², and the column twice that. Consider bending only.",
        stiffened.picture,
        parts,
        lambda: in_small_units(*(mohr(stiffened, key, node="C") for key in ("ux", "uy"))),
    )


@problem("Does the overhang rise?")
def overhang_tip(dice: Dice) -> Question:
    span, arm, q, P, EI = dice.whole(4, 8, 2), dice.pick((1.5, 2)), dice.whole(6, 14, 2), dice.whole(4, 10, 2), 20_000
    structure = beam(span + arm, pin=0, roller=span, EI=EI).distributed((0, span), qy=-q).force("C", fy=-P)
    result, segment, chord = structure.solve(), q * span**3 / 12 / EI, P * arm * span / 2 / EI
    forgot = "The uniform load adds a parabolic segment, of area q·l³/12, to the triangle."
    added = "The segment and the triangle lie on opposite sides of the beam, so their products have opposite signs."
    own, tip = P * arm**3 / (3 * EI), result.displacement("C").uy
    parts = [
        movement(
            "rz",
            "Rotation at B",
            result.displacement("B").rz,
            "Split M on the span into a triangle and a parabolic segment.",
            (-chord * 2 / 3, forgot),
            (segment / 2 + chord * 2 / 3, added),
        ),
        movement(
            "uy",
            "Deflection of C",
            tip,
            "A unit force at C gives a triangle on the span and another on the overhang.",
            (tip + own, "The overhang bends too: add its own product."),
            (tip - segment * arm / 2, forgot),
        ),
    ]
    parts = with_quantities(parts, structure, rz="B:rz", uy="C:uy")
    return Question(
        f"EI = {EI} kN·m². Consider bending only.",
        structure.picture,
        parts,
        lambda: in_small_units(mohr(structure, "rz", node="B"), mohr(structure, "uy", node="C")),
    )


@problem("The relative rotation at a hinge")
def hinge_kink(dice: Dice) -> Question:
    arm, span, P, EI = dice.whole(2, 4), dice.whole(4, 8, 2), dice.whole(8, 24, 4), 10_000
    structure = beam(arm + span, fixed=0, hinge=arm, roller=arm + span, EI=EI).force(arm + span / 2, fy=-P)
    result = structure.solve()
    left, right, drop = result.deflection("AB", arm).rz, result.deflection("BC", 0).rz, result.displacement("B").uy
    parts = [
        movement(
            "uy",
            "Deflection of the hinge B",
            drop,
            "A unit force at B bends only the cantilever.",
            (2 * drop, "Only half of the force reaches the hinge; the roller takes the rest."),
        ),
        movement(
            "rz",
            "Rotation of BC relative to AB at the hinge",
            right - left,
            "Put a counter-clockwise unit couple on BC, and a clockwise one on AB, both at B.",
            (right, "That is the rotation of BC alone. A relative rotation needs a pair of couples."),
            (right + left, "The two couples must be opposed, so that their work is the difference of the rotations."),
        ),
    ]
    parts = with_quantities(parts, structure, uy="B:uy")
    return Question(
        f"EI = {EI} kN·m². Consider bending only.",
        structure.picture,
        parts,
        lambda: in_small_units(mohr(structure, "uy", node="B"), mohr(structure, "kink", node="B")),
    )
