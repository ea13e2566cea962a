"""Problems on the moment of a force, and on the reactions of one rigid body."""

import math

from strmech.chapters.ch01_kinematics.figures.examples import tied_beam
from strmech.core.builders import beam, frame
from strmech.core.text import factor, frac, number, signed_sum, sub
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure
from strmech.kit.worked.support_reactions import reactions

_H_A, _R_A, _R_B = sub("H", "A"), sub("R", "A"), sub("R", "B")
_SUM_X, _SUM_Y, _SUM_A = sub("ΣF", "x"), sub("ΣF", "y"), sub("ΣM", "A")
_SWAPPED = "Sine and cosine are swapped. The component next to the angle has the cosine."


def _force_on_a_bracket(width: float, height: float, F: float, angle: float, sense: int) -> Scene:
    """The force points `angle` degrees below the horizontal: to the right if `sense` is +1, and else to the left."""
    drawing = Illustration(44)
    tip = (width, height)
    drawing.member((0, 0), (0, height), tip)
    drawing.guide(tip, (width - sense * 1.2, height))
    direction = (sense * math.cos(math.radians(angle)), -math.sin(math.radians(angle)))
    drawing.force(tip, direction, f"F = {F} kN", length=84)
    start = 180 - angle if sense > 0 else 0
    drawing.angle(tip, start, start + angle, "α", radius=34)
    drawing.name((0, 0), "O", LEFT, marked=True)
    drawing.name(tip, "P", RIGHT - UP)
    drawing.dimensions([(0, 0), (width, 0)], [f"{width} m"], offset=-28)
    drawing.dimensions([(0, 0), (0, height)], [f"{height} m"], offset=34)
    return drawing.finish("A bracket with an inclined force at its tip")


@problem("The moment of an inclined force")
def moment_of_a_force(dice: Dice) -> Question:
    x, y = dice.whole(4, 6), dice.whole(2, 3)
    F = dice.whole(10, 40, 5)
    angle = dice.pick((40, 50, 60, 70))
    sense = dice.pick((1, -1))
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    Fx, Fy = sense * F * cos, -F * sin
    M = x * Fy - y * Fx
    mistakes = [
        Slip(x * Fy, "The horizontal component has a moment too. Its lever arm is the height of P above O."),
        Slip(x * Fy + y * Fx, "One component has the wrong sign. Ask which way each one rotates the bracket about O."),
        Slip(y * Fy - x * Fx, "The lever arm of the vertical component is the horizontal distance, and the reverse."),
    ]
    parts = [
        Part(
            "Fx", f"{sub('F', 'x')} (positive to the right)", Fx, "kN", "Use cos α.", [Slip(sense * F * sin, _SWAPPED)]
        ),
        Part("Fy", f"{sub('F', 'y')} (positive upward)", Fy, "kN", "Use sin α.", [Slip(-F * cos, _SWAPPED)]),
        Part(
            "M",
            "Moment about O (positive counter-clockwise)",
            M,
            "kN·m",
            "Add the moments of the two components.",
            mistakes,
        ),
    ]
    parts = with_follow_through(parts, M=lambda own: x * own["Fy"] - y * own["Fx"])
    minus = "−" if sense < 0 else ""
    terms = signed_sum([(-1, f"{number(-Fy)}·{x}"), (-sense, f"{number(abs(Fx))}·{y}")])
    solution = explained(
        (
            f"The force points downward and to the {'right' if sense > 0 else 'left'}.",
            f"{sub('F', 'x')} = {minus}F·cos α = {minus}{F}·cos {angle}° = {number(Fx)} kN",
            f"{sub('F', 'y')} = −F·sin α = −{F}·sin {angle}° = {number(Fy)} kN",
        ),
        (
            f"The vertical component has the lever arm {x} m, and its moment is clockwise. The "
            "horizontal component has "
            f"the lever arm {y} m, and its moment is {'clockwise' if sense > 0 else 'counter-clockwise'}.",
            f"{sub('M', 'O')} = {terms} = {number(M)} kN·m",
        ),
    )
    statement = f"The force at P makes the angle α = {angle}° with the horizontal. Find its components and its moment."
    return Question(statement, figure(_force_on_a_bracket, x, y, F, angle, sense), parts, lambda: [solution])


@problem("The reactions of a simply supported beam")
def reactions_of_two_forces(dice: Dice) -> Question:
    span = dice.pick((5, 8, 10))
    a1, a2 = dice.whole(1, 2), span - dice.whole(1, 2)
    F1, F2 = dice.whole(10, 40, 5), dice.whole(4, 24, 4)
    structure = beam(span, pin=0, roller=span).force(a1, fy=-F1).force(a2, fy=-F2)
    result = structure.solve()
    R_B = (F1 * a1 + F2 * a2) / span
    swapped = "That is the other reaction. Moments about one support give the reaction at the other support."
    halved = Slip((F1 + F2) / 2, "The supports share the load equally only if it is placed symmetrically.")
    parts = [
        reaction(result, "B", "fy", "Take moments about A.", [Slip(F1 + F2 - R_B, swapped), halved]),
        reaction(result, "A", "fy", "Take moments about B.", [Slip(R_B, swapped), halved]),
    ]
    parts = with_follow_through(parts, R_A=lambda own: F1 + F2 - own["R_B"])
    statement = "Draw the free-body diagram on paper, and find the two vertical reactions."
    return Question(statement, structure.picture, parts, lambda: [reactions(structure)])


@problem("The reactions of a cantilever")
def reactions_of_a_cantilever(dice: Dice) -> Question:
    a = dice.whole(2, 3)
    length = a + dice.whole(1, 3)
    F = dice.whole(4, 16, 2)
    couple = dice.whole(5, 15, 5) * dice.pick((1, -1))
    structure = beam(length, fixed=0).force(a, fy=-F).couple(length, couple)
    result = structure.solve()
    not_a_force = Slip(F - couple, "A couple is not a force. It has no place in the sum of the vertical forces.")
    mistakes = [
        Slip(F * a, "The couple belongs in the sum of the moments too."),
        Slip(F * a - couple * length, "A couple is already a moment. Do not multiply it by a distance."),
        Slip(F * a + couple, "The couple has the wrong sign. In the sum, counter-clockwise is positive."),
    ]
    parts = [
        reaction(result, "A", "fy", "Sum the vertical forces.", [not_a_force]),
        reaction(result, "A", "m", "Take moments about A, and include the reaction moment itself.", mistakes),
    ]
    statement = "Find the vertical reaction and the reaction moment of the fixed support."
    return Question(statement, structure.picture, parts, lambda: [reactions(structure)])


@problem("A distributed load and an overhang")
def reactions_with_an_overhang(dice: Dice) -> Question:
    span = dice.pick((4, 5, 8))
    overhang = dice.whole(1, 3)
    q = dice.whole(2, 10, 2)
    F = dice.whole(5, 20, 5)
    length = span + overhang
    structure = beam(length, pin=0, roller=span).distributed(qy=-q).force(length, fy=-F)
    result = structure.solve()
    Q = q * length
    whole_length = "The load covers the overhang too. Multiply q by the whole loaded length."
    at_midspan = Slip(Q / 2 + F * length / span, "Q acts at the middle of the loaded length, not of the span.")
    one_sense = Slip(
        (Q * (span - length / 2) + F * overhang) / span,
        "Q and the force at C are on opposite sides of B, so their moments about B have opposite signs.",
    )
    parts = [
        Part(
            "Q",
            "Size of the resultant Q of the uniform load",
            float(Q),
            "kN",
            whole_length,
            [Slip(q * span, whole_length)],
        ),
        reaction(result, "B", "fy", "Put Q at the middle of the beam, and take moments about A.", [at_midspan]),
        reaction(result, "A", "fy", "Take moments about B.", [one_sense]),
    ]
    parts = with_follow_through(
        parts, R_B=lambda own: (own["Q"] / 2 + F) * length / span, R_A=lambda own: own["Q"] + F - own["R_B"]
    )
    resultant = explained(
        ("The resultant is the area of the load diagram.", f"Q = q·L = {q}·{length} = {Q} kN"), title="The resultant"
    )
    return Question("Find the reactions.", structure.picture, parts, lambda: [resultant, reactions(structure)])


@problem("A trapezoidal load")
def reactions_under_a_trapezoid(dice: Dice) -> Question:
    span = dice.pick((6, 9, 12))
    low = dice.whole(2, 6)
    rise = dice.whole(4, 10, 2)
    rises_to_B = dice.pick((True, False))
    ends = (-low, -low - rise) if rises_to_B else (-low - rise, -low)
    structure = beam(span, pin=0, roller=span).distributed(qy=ends)
    result = structure.solve()
    Q1, Q2 = float(low * span), rise * span / 2
    x2 = span * (2 if rises_to_B else 1) / 3
    half = Slip(2 * Q2, "The area of a triangle is half of its base times its height.")
    full_height = Slip((low + rise) * span / 2, "The height of the triangle is the difference of the two intensities.")
    centroid = "The centroid of a triangle is a third of its length from its tall side."
    parts = [
        Part("Q1", "Resultant of the rectangle", Q1, "kN", "Its height is the smaller intensity."),
        Part("Q2", "Resultant of the triangle", Q2, "kN", "The triangle stands on the rectangle.", [half, full_height]),
        Part("x2", "Distance from A to the resultant of the triangle", x2, "m", centroid, [Slip(span - x2, centroid)]),
        reaction(result, "B", "fy", "Take moments about A, with one term for each resultant."),
        reaction(result, "A", "fy", "Take moments about B, or sum the vertical forces."),
    ]
    parts = with_follow_through(
        parts,
        R_B=lambda own: own["Q1"] / 2 + own["Q2"] * own["x2"] / span,
        R_A=lambda own: own["Q1"] + own["Q2"] - own["R_B"],
    )
    R_B = Q1 / 2 + Q2 * x2 / span
    solution = explained(
        (
            "The rectangle has the smaller intensity, and acts at midspan.",
            f"Q₁ = q₁·l = {low}·{span} = {number(Q1)} kN",
        ),
        (
            f"The triangle has the rest. {centroid} The tall side is at {'B' if rises_to_B else 'A'}.",
            f"Q₂ = ½·(q₂ − q₁)·l = ½·({low + rise} − {low})·{span} = {number(Q2)} kN",
            f"x₂ = {frac('2·l' if rises_to_B else 'l', '3')} = {number(x2)} m",
        ),
        (
            "Take moments about A.",
            f"{_SUM_A} = {_R_B}·l − Q₁·{frac('l', '2')} − Q₂·x₂ = 0",
            f"{_R_B} = {frac(f'{Q1:g}·{span / 2:g} + {Q2:g}·{x2:g}', str(span))} = {number(R_B)} kN",
        ),
        (
            "Sum the vertical forces.",
            f"{_SUM_Y} = {_R_A} + {_R_B} − Q₁ − Q₂ = 0",
            f"{_R_A} = {Q1:g} + {Q2:g} − {number(R_B)} = {number(Q1 + Q2 - R_B)} kN",
        ),
    )
    statement = "Divide the load into a rectangle and a triangle, and find the reactions."
    return Question(statement, structure.picture, parts, lambda: [solution])


@problem("The reactions of a frame")
def reactions_of_a_frame(dice: Dice) -> Question:
    span, height = dice.pick((5, 6, 8)), dice.whole(3, 4)
    F = dice.whole(4, 12, 2) * dice.pick((1, -1))
    q = dice.whole(3, 8)
    couple = dice.whole(10, 30, 10) * dice.pick((1, -1))
    structure = frame({"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 1)}).pin("A").roller("D")
    structure = structure.force("B", fx=F).distributed("BC", qy=-q).couple("CD", couple, at=1)
    result = structure.solve()
    Q = q * span
    no_wind = Slip(Q / 2 - couple / span, "The horizontal force has a moment about A. Its lever arm is its height.")
    no_couple = Slip(Q / 2 + F * height / span, "The couple belongs in the sum of the moments too.")
    parts = [
        reaction(result, "A", "fx", "Sum the horizontal forces. The roller gives none."),
        reaction(result, "D", "fy", "Take moments about A.", [no_wind, no_couple]),
        reaction(result, "A", "fy", "Sum the vertical forces."),
    ]
    parts = with_follow_through(parts, R_A=lambda own: Q - own["R_D"])
    return Question("Find the three reactions.", structure.picture, parts, lambda: [reactions(structure)])


@problem("An inclined roller")
def reactions_of_an_inclined_roller(dice: Dice) -> Question:
    span = dice.pick((5, 6, 8))
    a = dice.whole(2, span - 1)
    F = dice.whole(10, 40, 5)
    tilt = dice.pick((20, 30, 40))
    structure = beam(span, pin=0).roller("B", angle=tilt).force(a, fy=-F)
    result = structure.solve()
    cos, sin = math.cos(math.radians(tilt)), math.sin(math.radians(tilt))
    vertical = F * a / span
    R_B = vertical / cos
    mistakes = [
        Slip(vertical, "That is only the vertical component of the roller's force."),
        Slip(vertical / sin, "The force makes the angle θ with the vertical, so its vertical component has cos θ."),
    ]
    no_push = Slip(0, "The roller's force has a horizontal component, and only the pin can balance it.")
    parts = [
        Part("R_B", "Force of the roller, perpendicular to its surface", R_B, "kN", "Take moments about A.", mistakes),
        reaction(result, "A", "fx", "Sum the horizontal forces.", [no_push]),
        reaction(result, "A", "fy", "Sum the vertical forces."),
    ]
    parts = with_follow_through(parts, H_A=lambda own: own["R_B"] * sin, R_A=lambda own: F - own["R_B"] * cos)
    solution = explained(
        (
            f"The roller's force has the components {_R_B}·cos θ upward and {_R_B}·sin θ to the left. Only the first "
            "has a moment about A.",
            f"{_SUM_A} = {_R_B}·cos θ·{span} − F·{a} = 0",
            f"{_R_B} = {frac(f'{F}·{a}', f'{span}·cos {tilt}°')} = {number(R_B)} kN",
        ),
        (
            "Sum the horizontal forces.",
            f"{_SUM_X} = {_H_A} − {_R_B}·sin θ = 0",
            f"{_H_A} = {number(R_B)}·sin {tilt}° = {number(R_B * sin)} kN",
        ),
        (
            "Sum the vertical forces.",
            f"{_SUM_Y} = {_R_A} + {_R_B}·cos θ − F = 0",
            f"{_R_A} = {F} − {number(R_B)}·cos {tilt}° = {number(F - vertical)} kN",
        ),
    )
    statement = f"The surface under the roller rises to the right at θ = {tilt}°. Find the three reactions."
    return Question(statement, structure.picture, parts, lambda: [solution])


@problem("A beam held by a tie")
def force_in_a_tie(dice: Dice) -> Question:
    to_tie, height = dice.pick(((4, 3), (3, 4), (6, 2.5), (2, 1.5)))
    overhang = dice.whole(1, 3)
    F = dice.whole(6, 24, 3)
    structure = tied_beam(to_tie, overhang, height, F)
    result = structure.solve()
    tie, length = math.hypot(to_tie, height), to_tie + overhang
    sin, cos = height / tie, to_tie / tie
    vertical = F * length / to_tie
    N = vertical / sin
    mistakes = [
        Slip(vertical, "That is only the vertical component of the tie's force."),
        Slip(vertical / cos, _SWAPPED),
    ]
    parts = [
        force("N", "Force in the tie (positive in tension)", N, "It acts along BD. Take moments about A.", mistakes),
        reaction(result, "A", "fx", "Sum the horizontal forces on the beam."),
        reaction(result, "A", "fy", "Sum the vertical forces on the beam."),
    ]
    parts = with_follow_through(parts, H_A=lambda own: own["N"] * cos, R_A=lambda own: F - own["N"] * sin)
    parts = with_quantities(parts, structure, N="BD:N")
    solution = explained(
        (
            "The tie is a two-force member, so it pulls on B along BD. Call its angle to the beam α.",
            f"BD = √({to_tie}² + {height}²) = {number(tie)} m",
            f"sin α = {frac(str(height), number(tie))} = {number(sin)}",
            f"cos α = {frac(str(to_tie), number(tie))} = {number(cos)}",
        ),
        (
            "Take moments about A for the beam. Only the vertical component of N has a lever arm.",
            f"{_SUM_A} = N·sin α·{to_tie} − F·{length} = 0",
            f"N = {frac(f'{F}·{length}', f'{number(sin)}·{to_tie}')} = {number(N)} kN",
        ),
        (
            "Sum the forces on the beam.",
            f"{_SUM_X} = {_H_A} − N·cos α = 0",
            f"{_H_A} = {factor(N)}·{number(cos)} = {number(N * cos)} kN",
            f"{_SUM_Y} = {_R_A} + N·sin α − F = 0",
            f"{_R_A} = {F} − {factor(N)}·{number(sin)} = {number(F - vertical)} kN",
        ),
    )
    statement = "The tie BD is hinged at both ends. Find its force, and the reactions at A."
    return Question(statement, structure.picture, parts, lambda: [solution])
