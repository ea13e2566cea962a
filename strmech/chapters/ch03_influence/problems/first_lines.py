"""First problems on influence lines by equilibrium, each on one idea."""

from strmech.chapters.ch03_influence.figures.unit_force import path_picture
from strmech.chapters.ch03_influence.problems.influence_lines import ordinate
from strmech.core.builders import beam
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Question, Slip, explained, problem
from strmech.kit.worked.steps import Step, figure

_R_A = sub("R", "A")
_R_B = sub("R", "B")
_V_K = sub("V", "K")
_M_K = sub("M", "K")
_M_A = sub("M", "A")
_MOVING = "A unit downward force moves along the beam, at a distance z from A."


@problem("The influence lines of the reactions")
def reaction_ordinates(dice: Dice) -> Question:
    span = dice.pick((5, 8, 10))
    tip = span + dice.whole(2, 3)
    z = dice.whole(1, 2)
    structure = beam(tip, pin=0, roller=span)
    at_A = structure.influence_line("fy", node="A")
    at_B = structure.influence_line("fy", node="B")
    about_B = "Take moments about B."
    other = Slip(z / span, "That is the reaction at B. The support nearer to the force takes the larger share.")
    stops = Slip(1, "The influence line does not stop at 1. It runs straight on over the overhang.")
    lifts = Slip(0, "A force on the overhang tends to lift A, so the support there must pull down.")
    parts = [
        ordinate("R_z", f"Ordinate of {_R_A} at z = {z} m", at_A(z), about_B, other),
        ordinate("R_B", f"Ordinate of {_R_B} at C", at_B(tip), "Take moments about A.", stops),
        ordinate("R_A", f"Ordinate of {_R_A} at C", at_A(tip), about_B, lifts),
    ]
    parts = with_follow_through(parts, R_A=lambda own: 1 - own["R_B"])
    parts = with_quantities(parts, structure.force(z, fy=-1), R_z="A:fy")
    parts = with_quantities(parts, structure.force(tip, fy=-1), R_B="B:fy", R_A="A:fy")
    solution = explained(
        Step(
            f"Take moments about B, with the span l = {span} m. Then put in each z.",
            (
                f"{sub('ΣM', 'B')} = −{_R_A}·l + 1·(l − z) = 0   ⇒   {_R_A} = 1 − {frac('z', 'l')}",
                f"z = {z}:  {_R_A} = 1 − {frac(str(z), str(span))} = {number(1 - z / span)}",
                f"z = {tip}:  {_R_A} = 1 − {frac(str(tip), str(span))} = {number(1 - tip / span)}",
            ),
            at_A.picture,
        ),
        Step(
            "Take moments about A. As a check, the two ordinates at C add up to 1.",
            (
                f"{sub('ΣM', 'A')} = {_R_B}·l − 1·z = 0   ⇒   {_R_B} = {frac('z', 'l')}",
                f"z = {tip}:  {_R_B} = {frac(str(tip), str(span))} = {number(tip / span)}",
            ),
            at_B.picture,
        ),
    )
    statement = f"{_MOVING} Sketch the influence lines of both vertical reactions."
    return Question(statement, figure(path_picture, at_A.path, None), parts, lambda: [solution])


@problem("The influence line of a shear force")
def shear_ordinates(dice: Dice) -> Question:
    span = dice.pick((8, 10))
    a = dice.whole(2, 3)
    z = dice.whole(6, 7)
    structure = beam(span, pin=0, roller=span)
    line = structure.influence_line("V", at=a)
    keep_right = "Keep the part to the right of K. Only the reaction at B acts on it."
    keep_left = "Keep the part to the left of K. Only the reaction at A acts on it."
    swapped = "That is the other branch. Keep the part that does not carry the force."
    diagram = Slip(-a / span, "That is the diagram for a force at K. Here the force is at z, and the section is K.")
    prompt = "Ordinate with the force just to the {} of K"
    parts = [
        ordinate("V_left", prompt.format("left"), line.before(a), keep_right, Slip(1 - a / span, swapped)),
        ordinate("V_right", prompt.format("right"), line(a), keep_left, Slip(-a / span, swapped)),
        ordinate("V_z", f"Ordinate at z = {z} m", line(z), keep_left, Slip(-z / span, swapped), diagram),
    ]
    parts = with_follow_through(parts, V_right=lambda own: own["V_left"] + 1)
    parts = with_quantities(parts, structure.force(z, fy=-1), V_z=f"V@{a}")
    solution = explained(
        (
            f"The force is to the left of K. {keep_right}",
            f"{sub('ΣF', 'y')} = {_V_K} + {_R_B} = 0   ⇒   {_V_K} = −{_R_B} = −{frac('z', 'l')}",
            f"z = {a}:  {_V_K} = −{frac(str(a), str(span))} = {number(-a / span)}",
        ),
        (
            f"The force is to the right of K. {keep_left}",
            f"{sub('ΣF', 'y')} = {_R_A} − {_V_K} = 0   ⇒   {_V_K} = {_R_A} = 1 − {frac('z', 'l')}",
            *(f"z = {x}:  {_V_K} = 1 − {frac(str(x), str(span))} = {number(1 - x / span)}" for x in (a, z)),
        ),
        Step("As a check, the jump at K is 1.", (), line.picture),
    )
    statement = f"{_MOVING} Sketch the influence line of the shear force at K."
    return Question(statement, figure(path_picture, line.path, line.effect), parts, lambda: [solution])


@problem("The influence line of a bending moment")
def moment_ordinates(dice: Dice) -> Question:
    span = dice.pick((8, 10))
    a = dice.whole(2, 3)
    z = dice.whole(6, 7)
    b = span - a
    structure = beam(span, pin=0, roller=span)
    line = structure.influence_line("M", at=a)
    midspan = Slip(span / 4, "l/4 is for a section at midspan. Use a·b/l.")
    under_force = Slip(z * (span - z) / span, "That is the moment under the force. The section stays at K.")
    left_branch = Slip(b * z / span, "That is the left branch, but this force is to the right of K.")
    right_branch = Slip(a * (1 - 1 / span), "That is the right branch, but this force is to the left of K.")
    parts = [
        ordinate("M_K", "Ordinate at K", line(a), "The two branches meet there.", midspan),
        ordinate("M_1", "Ordinate at z = 1 m", line(1), "Multiply the reaction at B by b.", right_branch),
        ordinate(
            "M_z", f"Ordinate at z = {z} m", line(z), "Multiply the reaction at A by a.", under_force, left_branch
        ),
    ]
    parts = with_follow_through(parts, M_1=lambda own: own["M_K"] / a, M_z=lambda own: own["M_K"] * (span - z) / b)
    for name, position in (("M_K", a), ("M_1", 1), ("M_z", z)):
        parts = with_quantities(parts, structure.force(position, fy=-1), **{name: f"M@{a}"})
    solution = explained(
        (
            f"With the force to the left of K, keep the right part. The lever arm of {_R_B} is b = {b} m.",
            f"{_M_K} = {_R_B}·b = {frac('z', 'l')}·b",
            *(f"z = {x}:  {_M_K} = {frac(str(x), str(span))}·{b} = {number(x * b / span)} m" for x in (1, a)),
        ),
        (
            f"With the force to the right of K, keep the left part. The lever arm of {_R_A} is a = {a} m.",
            f"{_M_K} = {_R_A}·a = (1 − {frac('z', 'l')})·a",
            f"z = {z}:  {_M_K} = (1 − {frac(str(z), str(span))})·{a} = {number((1 - z / span) * a)} m",
        ),
        Step("The two branches meet at K.", (), line.picture),
    )
    statement = f"{_MOVING} Sketch the influence line of the bending moment at K."
    return Question(statement, figure(path_picture, line.path, line.effect), parts, lambda: [solution])


@problem("The influence lines of a cantilever")
def cantilever_ordinates(dice: Dice) -> Question:
    length = dice.whole(5, 9)
    a = dice.whole(2, 3)
    structure = beam(length, fixed=0)
    shear = structure.influence_line("V", at=a)
    moment = structure.influence_line("M", at=a)
    keep = "Keep the part between K and the free end."
    from_support = Slip(-length, "That is the bending moment at A. Measure the lever arm from K.")
    not_on_part = Slip(1, "This force is not on the part between K and the free end. It goes straight to the support.")
    reaction_prompt = f"Ordinate of the reaction moment {_M_A} (counter-clockwise positive), with the force at B"
    parts = [
        ordinate("M_A", reaction_prompt, length, "Take moments about A, for the whole beam."),
        ordinate("V_tip", "Ordinate of V at K, with the force at B", shear(length), keep),
        ordinate("M_tip", "Ordinate of M at K, with the force at B", moment(length), keep, from_support),
        ordinate("V_1", "Ordinate of V at K, with the force at z = 1 m", 0, keep, not_on_part),
    ]
    parts = with_quantities(parts, structure.force(length, fy=-1), M_A="A:m", V_tip=f"V@{a}", M_tip=f"M@{a}")
    solution = explained(
        (
            "Take moments about A, for the whole beam.",
            f"{sub('ΣM', 'A')} = {_M_A} − 1·z = 0   ⇒   {_M_A} = z = {length} m",
        ),
        Step(
            f"{keep} A force at B is on that part, at the distance u = {length} − {a} = {length - a} m from K.",
            (
                f"{sub('ΣF', 'y')} = {_V_K} − 1 = 0   ⇒   {_V_K} = 1",
                f"{sub('ΣM', 'K')} = −{_M_K} − 1·u = 0   ⇒   {_M_K} = −u = {number(a - length)} m",
            ),
            moment.picture,
        ),
        Step("A force between A and K leaves that part with no load.", (f"{_V_K} = 0",), shear.picture),
    )
    statement = f"{_MOVING} Sketch the influence lines of the reaction moment, and of V and M at K."
    return Question(statement, figure(path_picture, moment.path, moment.effect), parts, lambda: [solution])
