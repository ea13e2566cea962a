"""Problems on the worst positions of moving loads."""

from strmech.chapters.ch03_influence.figures.trains import approach_picture
from strmech.chapters.ch03_influence.figures.unit_force import path_picture
from strmech.chapters.ch03_influence.mechanics.absolute import absolute_moments
from strmech.chapters.ch03_influence.worked import trains
from strmech.chapters.ch03_influence.worked.kinematic_route import kinematic
from strmech.core.builders import beam
from strmech.core.model.moving_loads import Train, UniformLoad
from strmech.core.statics.paths import path_over
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import force
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure


@problem("The critical axle")
def critical_axle(dice: Dice) -> Question:
    span, a = dice.pick((16, 18)), dice.pick((4, 5))
    # With these numbers no two positions tie, so just one axle is critical.
    loads = [dice.whole(45, 85, 20), dice.whole(140, 180, 20), dice.whole(90, 110, 10)]
    train, structure = Train(loads, [dice.pick((3, 3.5)), dice.pick((2, 2.5))]), beam(span, pin=0, roller=span)
    line = structure.influence_line("M", at=a)
    worst = line.extremes(train)[1]
    sides = [max(line.history(train, reverse=reverse).extremes()[1].value, 0) for reverse in (False, True)]
    turned = [Slip(min(sides), "Reverse the train: the other direction is worse.")]
    options = [f"{load} kN" for load in loads]
    critical = next(f"{number(axle.force)} kN" for axle in worst.axles if abs(axle.position - a) < 1e-6)
    test = "With that axle on the peak, one of the two inequalities fails, or the other direction is worse."
    parts = [
        Part(
            "axle",
            "The axle that stands at K",
            critical,
            hint=("Compare the load per metre on the two sides of K. Count the axle on each side in turn."),
            slips=[Slip(option, test) for option in options if option != critical],
            options=options,
        ),
        force(
            "M_max",
            "Maximum M at K",
            worst.value,
            "Add F·s for the three axles, in both directions of travel.",
            [
                Slip(sum(loads) * line(a), "A resultant may replace axles only over one straight piece."),
                *turned * (min(sides) < 0.96 * worst.value),
            ],
        ),
    ]
    return Question(
        "The train may cross the beam facing either way. Place it for the maximum bending moment at K.",
        figure(approach_picture, line.path, line.effect, train),
        parts,
        lambda: [trains.critical_axle(line, train)],
    )


@problem("The shear force under a train")
def train_shear(dice: Dice) -> Question:
    span, a, gap = dice.pick((10, 12, 16)), dice.pick((4, 6)), dice.pick((1.5, 2, 3))
    light, heavy = dice.whole(40, 80, 20), dice.whole(100, 160, 20)
    train, line = Train([light, heavy], [gap]), beam(span, pin=0, roller=span).influence_line("V", at=a)
    parts = []
    for name, word, worst, sign, leg in zip(
        ("V_min", "V_max"), ("Minimum", "Maximum"), line.extremes(train), (-1, 1), (a, span - a)
    ):
        slips = [
            Slip(
                sign * (light * leg + heavy * (leg - gap)) / span,
                "Reverse the train: the heavy axle belongs at the jump.",
            ),
            Slip(
                sign * (light + heavy) * leg / span,
                "The two axles cannot both stand at K. Use each one's own ordinate.",
            ),
        ]
        parts.append(force(name, f"{word} V at K", worst.value, "Keep both axles on one side of the jump.", slips))
    return Question(
        "The two axles may cross the beam facing either way. Find the range of the shear force at K.",
        figure(approach_picture, line.path, line.effect, train),
        parts,
        lambda: [trains.critical_axle(line, train, lowest=lowest) for lowest in (True, False)],
    )


@problem("A crowd and a tracked crane")
def uniform_moving_load(dice: Dice) -> Question:
    span, a, arm = dice.pick((12, 16)), dice.pick((3, 4)), dice.pick((2, 3))
    q, p, c = dice.whole(4, 10, 2), dice.whole(30, 60, 10), dice.pick((6, 8))
    line = beam(span + arm, pin=0, roller=span).influence_line("M", at=a)
    (low, high), crane = line.extremes(UniformLoad(q)), line.extremes(UniformLoad(p, c))[1]
    h, tip = a * (span - a) / span, a * arm / span
    everywhere = Slip(q * line.area(), "A live load need not be everywhere. Cover only the parts of one sign.")
    centred = p * line.area(a - c / 2, a + c / 2)
    parts = [
        force("M_max", "Maximum M at K under the crowd", high.value, "Cover the positive part.", [everywhere]),
        force("M_min", "Minimum M at K under the crowd", low.value, "Cover the negative part.", [everywhere]),
        force(
            "M_crane",
            "Maximum M at K under the crane alone",
            crane.value,
            "The ordinates under the two ends of the tracks must be equal.",
            [
                Slip(centred, "Do not centre it on K. K divides the load in the ratio in which it divides the span."),
                Slip(p * c * h, "The load lies on both sides of the peak, so its resultant cannot replace it."),
            ],
        ),
    ]
    plus, minus, c_1 = sub("Ω", "+"), sub("Ω", "−"), sub("c", 1)
    sagging, hogging = span * h / 2, -arm * tip / 2
    end_ordinate = h * (1 - c / span)
    under_crane = (h + end_ordinate) / 2 * c
    solution = explained(
        (
            f"The crowd, p = {q} kN/m, covers the span for the maximum, and the overhang for the minimum.",
            f"{plus} = ½·{span}·{number(h)} = {number(sagging)} m²",
            f"{sub('M', 'max')} = p·{plus} = {q}·{number(sagging)} = {number(q * sagging)} kN·m",
            f"{minus} = −½·{arm}·{number(tip)} = {number(hogging)} m²",
            f"{sub('M', 'min')} = p·{minus} = {q}·({number(hogging)}) = {number(q * hogging)} kN·m",
        ),
        (
            f"The ordinates under the ends of the crane are equal when a length {c_1} of it is to the left of K.",
            f"{c_1} = {frac('c·a', 'l')} = {frac(f'{c}·{a}', str(span))} = {number(c * a / span)} m",
            f"s = h·(1 − {frac('c', 'l')}) = {number(h)}·(1 − {frac(str(c), str(span))}) = {number(end_ordinate)} m",
        ),
        (
            f"The area under the crane, p = {p} kN/m, is two trapezia with the same mean height.",
            f"Ω = {frac('h + s', '2')}·c = {frac(f'{number(h)} + {number(end_ordinate)}', '2')}·{c} = "
            f"{number(under_crane)} m²",
            f"M = p·Ω = {p}·{number(under_crane)} = {number(p * under_crane)} kN·m",
        ),
        title="The worst positions",
    )
    return Question(
        f"A crowd of {q} kN/m may cover any parts of the beam. On another day a crane crosses it, whose tracks "
        f"load it with {p} kN/m over a length of {c} m.",
        figure(path_picture, line.path, line.effect),
        parts,
        lambda: [kinematic(line.path.structure, "M", at=a), solution],
    )


@problem("The absolute maximum moment")
def absolute_maximum(dice: Dice) -> Question:
    span, gap = dice.pick((10, 12, 14)), dice.pick((3, 4, 4.5))
    heavy, light = dice.whole(100, 140, 20), dice.whole(70, 90, 10)
    structure, train = beam(span, pin=0, roller=span), Train([heavy, light], [gap])
    best, total = absolute_moments(structure, train)[1], heavy + light
    e = light * gap / total
    rule = "Midspan lies halfway between the heavy axle and the resultant."
    parts = [
        Part(
            "x",
            "Distance of the worst section from the nearer support",
            min(best.x, span - best.x),
            "m",
            rule,
            [
                Slip(span / 2, f"The worst section is not at midspan. {rule}"),
                Slip(span / 2 - e, f"That puts the resultant at midspan. {rule}"),
            ],
        ),
        force(
            "M_max",
            "The moment there",
            best.value,
            "Find the reaction on the side of the heavy axle, and multiply it by that distance.",
            [
                Slip(total * span / 4, "The axles stand on both sides of the peak, so they cannot act as one force."),
                Slip(
                    total * (span - gap + e) ** 2 / 4 / span,
                    "That is the maximum under the light axle. Try the heavy axle.",
                ),
            ],
        ),
    ]
    return Question(
        "Find the largest bending moment that the two axles can cause anywhere in the beam.",
        figure(approach_picture, path_over(structure, None), None, train),
        parts,
        lambda: [trains.absolute_maximum(structure, train)],
    )
