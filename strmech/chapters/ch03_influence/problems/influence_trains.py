"""Problems on the worst positions of moving loads."""

from strmech.chapters.ch03_influence.figures.trains import approach_picture
from strmech.chapters.ch03_influence.figures.unit_force import path_picture
from strmech.chapters.ch03_influence.mechanics.absolute import absolute_moments
from strmech.chapters.ch03_influence.worked import trains
from strmech.core.builders import beam
from strmech.core.model.moving_loads import Train, UniformLoad
from strmech.core.statics.paths import path_over
from strmech.core.text import number
from strmech.kit.problems.parts import force
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Step, figure


@problem("The critical axle")
def critical_axle(dice: Dice) -> Question:
    span, a = dice.pick((16, 18)), dice.pick((4, 5))
    # With these numbers no two positions tie, so just one axle is critical.
    loads = [dice.whole(45, 85, 20), dice.whole(140, 180, 20), dice.whole(90, 110, 10)]
    train, structure = Train(loads, [dice.pick((3, 3.5)), dice.pick((2, 2.5))]), beam(span, pin=0, roller=span)
    line = structure.influence_line("M", at=a)
    worst = line.extremes(train)[1]
    sides = [max(line.history(train, reverse=reverse).extremes()[1].value, 0) for reverse in (False, True)]
    turned = [Slip(min(sides), "Turn the train round: the other direction is worse.")]
    options = [f"{load} kN" for load in loads]
    critical = next(f"{number(axle.force)} kN" for axle in worst.axles if abs(axle.position - a) < 1e-6)
    test = "With that axle on the apex one of the two inequalities fails, or the other direction is worse."
    parts = [
        Part(
            "axle",
            "The axle that stands at K",
            critical,
            hint=(
                "Compare the load per metre on the two legs, with the axle counted first on one and then on the other."
            ),
            slips=[Slip(option, test) for option in options if option != critical],
            options=options,
        ),
        force(
            "M_max",
            "Highest M at K",
            worst.value,
            "Add F·s for the three axles, in both directions of travel.",
            [
                Slip(sum(loads) * line(a), "Axles may be merged into a resultant only over one straight piece."),
                *turned * (min(sides) < 0.96 * worst.value),
            ],
        ),
    ]
    return Question(
        "The train may cross the beam facing either way. Place it for the highest bending moment at K.",
        figure(approach_picture, line.path, line.effect, train),
        parts,
        lambda: [trains.critical_axle(line, train)],
    )


@problem("A train on the line of shear")
def train_shear(dice: Dice) -> Question:
    span, a, gap = dice.pick((10, 12, 16)), dice.pick((4, 6)), dice.pick((1.5, 2, 3))
    light, heavy = dice.whole(40, 80, 20), dice.whole(100, 160, 20)
    train, line = Train([light, heavy], [gap]), beam(span, pin=0, roller=span).influence_line("V", at=a)
    parts = []
    for name, word, worst, sign, leg in zip(
        ("V_min", "V_max"), ("Lowest", "Highest"), line.extremes(train), (-1, 1), (a, span - a)
    ):
        slips = [
            Slip(
                sign * (light * leg + heavy * (leg - gap)) / span,
                "Turn the train round: the heavy axle belongs at the jump.",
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
        force("M_max", "Highest M at K under the crowd", high.value, "Cover the positive part.", [everywhere]),
        force("M_min", "Lowest M at K under the crowd", low.value, "Cover the negative part.", [everywhere]),
        force(
            "M_crane",
            "Highest M at K under the crane alone",
            crane.value,
            "The ordinates under the two ends of the tracks must be equal.",
            [
                Slip(centred, "Do not centre it on K. K divides the load in the ratio in which it divides the span."),
                Slip(p * c * h, "The load lies on both sides of the apex, so it cannot be merged into one force."),
            ],
        ),
    ]
    solution = explained(
        Step("Draw the line of M at K.", (), line.picture),
        (
            "The crowd covers the parts of one sign.",
            f"highest: {q}·½·{span}·{number(h)} = {number(q * span * h / 2)} kN·m",
            f"lowest: −{q}·½·{arm}·{number(tip)} = {number(-q * arm * tip / 2)} kN·m",
        ),
        (
            f"The crane has equal end ordinates when c·a/l = {number(c * a / span)} m of it is left of K.",
            f"M = q·c·h·(1 − c/2l) = {p}·{c}·{number(h)}·(1 − {c}/{2 * span}) = "
            f"{number(p * c * h * (1 - c / 2 / span))} kN·m",
        ),
    )
    return Question(
        f"A crowd of {q} kN/m may cover any stretches of the beam. On another day a crane crosses it, whose tracks "
        f"press with {p} kN/m over a length of {c} m.",
        figure(path_picture, line.path, line.effect),
        parts,
        lambda: [solution],
    )


@problem("The absolute maximum moment")
def absolute_maximum(dice: Dice) -> Question:
    span, gap = dice.pick((10, 12, 14)), dice.pick((3, 4, 4.5))
    heavy, light = dice.whole(100, 140, 20), dice.whole(70, 90, 10)
    structure, train = beam(span, pin=0, roller=span), Train([heavy, light], [gap])
    best, total = absolute_moments(structure, train)[1], heavy + light
    e = light * gap / total
    rule = "Mid-span lies halfway between the heavy axle and the resultant."
    parts = [
        Part(
            "x",
            "Distance of the worst section from the nearer support",
            min(best.x, span - best.x),
            "m",
            rule,
            [
                Slip(span / 2, f"The worst section is not at mid-span. {rule}"),
                Slip(span / 2 - e, f"That puts the resultant at mid-span. {rule}"),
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
                    "That is the best under the light axle. Try the heavy one.",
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
