"""First problems on putting fixed and moving loads on influence lines, each on one idea."""

from strmech.chapters.ch03_influence.figures.trains import approach_picture
from strmech.chapters.ch03_influence.figures.unit_force import path_picture, section_picture
from strmech.chapters.ch03_influence.mechanics.absolute import absolute_moments
from strmech.chapters.ch03_influence.mechanics.envelopes import envelope
from strmech.chapters.ch03_influence.problems.influence_lines import ordinate
from strmech.chapters.ch03_influence.worked import trains
from strmech.chapters.ch03_influence.worked.fixed_loads import loading
from strmech.chapters.ch03_influence.worked.kinematic_route import kinematic
from strmech.core.builders import beam
from strmech.core.model.moving_loads import Train, UniformLoad
from strmech.core.statics.paths import path_over
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Step, figure

_NEGATIVE_AREA = "An area below the axis is negative."


@problem("Two forces on an influence line")
def forces_on_a_line(dice: Dice) -> Question:
    span = dice.pick((8, 10))
    tip = span + dice.whole(2, 3)
    a = dice.whole(3, 4)
    z = dice.whole(5, 6)
    F_1 = dice.whole(40, 60, 10)
    F_2 = dice.whole(10, 20, 5)
    structure = beam(tip, pin=0, roller=span).force(z, fy=-F_1).force(tip, fy=-F_2)
    line = structure.influence_line("M", at=a)
    branch = "Both forces are over the right branch, whose ordinate is a·(1 − z/l)."
    peak = Slip(float(line(a)), "That is the peak, under K. Take the ordinate under the force.")
    unsigned = Slip(F_1 * line(z) - F_2 * line(tip), "The ordinate under the force at C is negative. Keep its sign.")
    parts = [
        ordinate("M_1", f"Ordinate under the {F_1} kN force", line(z), branch, peak),
        ordinate("M_2", f"Ordinate under the {F_2} kN force", line(tip), branch),
        force("M_K", "Bending moment at K", structure.solve().forces(at=a).M, "Add F·s for both forces.", [unsigned]),
    ]
    parts = with_follow_through(parts, M_K=lambda own: F_1 * own["M_1"] + F_2 * own["M_2"])
    parts = with_quantities(parts, structure, M_K=f"M@{a}")
    formulas = (f"s({x}) = {a}·(1 − {frac(str(x), str(span))}) = {number(a * (1 - x / span))} m" for x in (z, tip))
    ordinates = explained((branch, *formulas), title="The ordinates")
    statement = "Draw the influence line of M at K, and use it to find the bending moment there."
    return Question(statement, figure(section_picture, line), parts, lambda: [ordinates, loading(structure, "M", at=a)])


@problem("A uniform load on an influence line")
def uniform_load_on_a_line(dice: Dice) -> Question:
    span = dice.pick((10, 12))
    a = dice.whole(2, 3)
    end = dice.whole(7, 8)
    q = dice.whole(4, 12, 2)
    structure = beam(span, pin=0, roller=span).distributed((0, end), qy=-q)
    line = structure.influence_line("V", at=a)
    left, right = line.area(0, a), line.area(a, end)
    whole = Slip(line.area(a, span), "That is the whole triangle. Count only the part of it that is under the load.")
    unsigned = Slip(q * (right - left), "The areas have been added without their signs.")
    parts = [
        Part("left", "Signed area under the load, left of K", left, "m", "It is a triangle.", sign=_NEGATIVE_AREA),
        Part("right", "Signed area under the load, right of K", right, "m", "It is a trapezium.", [whole]),
        force("V_K", "Shear force at K", structure.solve().forces(at=a).V, "Multiply their sum by q.", [unsigned]),
    ]
    parts = with_follow_through(parts, V_K=lambda own: q * (own["left"] + own["right"]))
    parts = with_quantities(parts, structure, V_K=f"V@{a}")
    at_end = f"s({end}) = 1 − {frac(str(end), str(span))} = {number(1 - end / span)}"
    last_ordinate = explained(("The load ends over the right branch, 1 − z/l.", at_end), title="One more ordinate")
    return Question(
        "Draw the influence line of V at K, and use it to find the shear force there.",
        figure(section_picture, line),
        parts,
        lambda: [kinematic(structure, "V", at=a), last_ordinate, loading(structure, "V", at=a)],
    )


@problem("One wheel in its worst positions")
def wheel_extremes(dice: Dice) -> Question:
    span = dice.pick((8, 10))
    arm = dice.pick((1, 4))
    a = dice.whole(2, 3)
    F = dice.whole(40, 100, 20)
    structure = beam(span + arm, pin=0, roller=span)
    shear, moment = (structure.influence_line(quantity, at=a) for quantity in "VM")
    M_min, M_max = (F * peak.value for peak in moment.extremes())
    V_min = F * shear.extremes()[0].value
    two_places = "There are two negative peaks, one just to the left of K and one at C. Take the lower."
    midspan = Slip(F * (span / 2) * a / span, "For the section K the worst place is K itself, and not midspan.")
    parts = [
        force("M_max", "Maximum M at K", M_max, "Put the wheel over the highest ordinate.", [midspan]),
        force("M_min", "Minimum M at K", M_min, "Use the lowest ordinate.", [Slip(0, "Try the overhang.")]),
        force("V_min", "Minimum V at K", V_min, two_places, [Slip(-F * min(a, arm) / span, two_places)]),
    ]
    parts = with_quantities(parts, structure.force(a, fy=-F), M_max=f"M@{a}")
    parts = with_quantities(parts, structure.force("C", fy=-F), M_min=f"M@{a}")
    placed = explained(
        (
            "The wheel stands at K for the maximum moment, and at C for the minimum.",
            f"{sub('M', 'max')} = F·{sub('s', 'max')} = {F}·{number(M_max / F)} = {number(M_max)} kN·m",
            f"{sub('M', 'min')} = F·{sub('s', 'min')} = {F}·{factor(M_min / F)} = {number(M_min)} kN·m",
        ),
        (two_places, f"{sub('V', 'min')} = F·{sub('s', 'min')} = {F}·{factor(V_min / F)} = {number(V_min)} kN"),
        title="The worst positions",
    )
    return Question(
        f"A wheel with a load of {F} kN can stand anywhere on the beam.",
        figure(path_picture, moment.path, moment.effect),
        parts,
        lambda: [*(kinematic(structure, quantity, at=a) for quantity in "MV"), placed],
    )


@problem("A crowd, and the shear force")
def crowd_shear(dice: Dice) -> Question:
    span = dice.pick((10, 12))
    arm = dice.whole(2, 3)
    a = dice.whole(3, 4)
    p = dice.whole(6, 12, 2)
    structure = beam(span + arm, pin=0, roller=span)
    line = structure.influence_line("V", at=a)
    lowest, highest = line.extremes(UniformLoad(p))
    everywhere = Slip(p * line.area(), "The crowd need not be everywhere. Cover only the parts of one sign.")
    one_part = Slip(p * line.area(0, a), "The influence line is negative over the overhang too. Cover both parts.")
    parts = [
        force("V_max", "Maximum V at K", highest.value, "Cover the positive part.", [everywhere]),
        force("V_min", "Minimum V at K", lowest.value, "Cover every negative part.", [everywhere, one_part]),
    ]
    parts = with_quantities(parts, structure.distributed((a, span), qy=-p), V_max=f"V@{a}")
    plus, minus, b = sub("Ω", "+"), sub("Ω", "−"), span - a
    positive, negative = b**2 / (2 * span), -(a**2 + arm**2) / (2 * span)
    placed = explained(
        (
            "For the maximum, the crowd covers the positive triangle, from K to B.",
            f"{plus} = ½·{b}·{number(b / span)} = {number(positive)} m",
            f"{sub('V', 'max')} = p·{plus} = {p}·{number(positive)} = {number(p * positive)} kN",
        ),
        (
            "For the minimum, it covers the two negative triangles, from A to K and from B to C.",
            f"{minus} = ½·{a}·{factor(-a / span)} + ½·{arm}·{factor(-arm / span)} = {number(negative)} m",
            f"{sub('V', 'min')} = p·{minus} = {p}·{factor(negative)} = {number(p * negative)} kN",
        ),
        title="The worst positions",
    )
    return Question(
        f"A crowd of p = {p} kN/m may cover any parts of the beam.",
        figure(path_picture, line.path, line.effect),
        parts,
        lambda: [kinematic(structure, "V", at=a), placed],
    )


@problem("The envelopes of one wheel")
def wheel_envelope(dice: Dice) -> Question:
    span = dice.pick((10, 12, 16))
    x = dice.whole(2, 4)
    F = dice.whole(40, 120, 20)
    structure = beam(span, pin=0, roller=span)
    moments = envelope(structure, "M", F)
    V_min, V_max = (design.value for design in envelope(structure, "V", F).at(x))
    line = structure.influence_line("M", at=x)
    one_diagram = "That is from the diagram with the wheel at midspan. Each section has its own worst position."
    parts = [
        force("M_max", "Maximum M at K", moments.at(x)[1].value, "Put the wheel at K.", [Slip(F * x / 2, one_diagram)]),
        force("V_max", "Maximum V at K", V_max, "Put the wheel just to the right of K.", [Slip(F / 2, one_diagram)]),
        force("V_min", "Minimum V at K", V_min, "Put the wheel just to the left of K."),
    ]
    parts = with_follow_through(parts, V_min=lambda own: own["V_max"] - F)
    parts = with_quantities(parts, structure.force(x, fy=-F), M_max=f"M@{x}")
    rest, length = span - x, str(span)
    solution = explained(
        Step(
            f"K is at x = {x} m. The wheel stands over the peak of the influence line of M.",
            (
                f"M = F·{frac('x·(l − x)', 'l')} = {F}·{frac(f'{x}·{rest}', length)} = "
                f"{number(F * x * rest / span)} kN·m",
            ),
            moments.picture,
        ),
        (
            "For V it stands just to the right of K, and then just to the left.",
            f"V = F·{frac('l − x', 'l')} = {F}·{frac(str(rest), length)} = {number(F * rest / span)} kN",
            f"V = −F·{frac('x', 'l')} = −{F}·{frac(str(x), length)} = {number(-F * x / span)} kN",
        ),
    )
    statement = f"A wheel with a load of {F} kN crosses the beam. Find the ordinates of the envelopes at K."
    return Question(statement, figure(path_picture, line.path, line.effect), parts, lambda: [solution])


@problem("The absolute maximum moment under three axles")
def three_axle_maximum(dice: Dice) -> Question:
    span = dice.pick((16, 18, 20))
    loads = [dice.whole(40, 60, 10), dice.whole(140, 180, 20), dice.whole(100, 120, 10)]
    gaps = [dice.pick((2, 3)), dice.pick((4, 4.5))]
    structure, train = beam(span, pin=0, roller=span), Train(loads, gaps)
    _, best = absolute_moments(structure, train, reverse=False)
    total = sum(loads)
    e = (loads[2] * gaps[1] - loads[0] * gaps[0]) / total
    rule = "Midspan lies halfway between the middle axle and the resultant."
    one_sign = Slip(
        (loads[2] * gaps[1] + loads[0] * gaps[0]) / total,
        "The two outer axles are on opposite sides of the middle one, so their moments have opposite signs.",
    )
    no_first_axle = Slip(total * best.x**2 / span, "The first axle is on the left part too. Subtract its moment.")
    parts = [
        Part(
            "e", "Distance from the middle axle to the resultant", e, "m", "Take moments about that axle.", [one_sign]
        ),
        Part("x", "Distance of the middle axle from A", best.x, "m", rule),
        force(
            "M_max", "The moment under it", best.value, "Cut under the axle, and keep the left part.", [no_first_axle]
        ),
    ]
    parts = with_follow_through(
        parts,
        x=lambda own: (span - own["e"]) / 2,
        M_max=lambda own: total * own["x"] * (span - own["x"] - own["e"]) / span - loads[0] * gaps[0],
    )
    return Question(
        "The lorry crosses the beam facing as drawn. Find the absolute maximum moment, which is under its middle axle.",
        figure(approach_picture, path_over(structure, None), None, train),
        parts,
        lambda: [trains.absolute_maximum(structure, train, reverse=False)],
    )
