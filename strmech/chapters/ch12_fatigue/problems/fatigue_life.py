"""Problems on counting cycles and adding up their damage."""

from itertools import pairwise

from strmech.chapters.ch03_influence.figures.trains import approach_picture
from strmech.chapters.ch12_fatigue.figures.fatigue import detail_picture, reversals_picture
from strmech.chapters.ch12_fatigue.mechanics import fatigue_life
from strmech.chapters.ch12_fatigue.mechanics.fatigue_counting import spectrum
from strmech.chapters.ch12_fatigue.mechanics.fatigue_life import Detail
from strmech.chapters.ch12_fatigue.worked.fatigue_life import life, miner, rainflow
from strmech.core.builders import beam
from strmech.core.model.moving_loads import Train
from strmech.core.text import frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Worked, figure

AMPLITUDE = "The S-N curve is in terms of the range, from valley to peak, and not the amplitude."


def stress_per_moment(W: float) -> Worked:
    """The bending stress under a unit moment, for a section modulus in cm³."""
    step = (
        "The bending stress is σ = M/W. So a unit moment causes the stress σ₁. "
        "The factor 1000 converts kN·m/cm³ to MPa.",
        f"σ₁ = {frac('1000', 'W')} = {frac('1000', number(W))} = {number(1000 / W)} MPa per kN·m",
    )
    return explained(step, title="The stress under a unit moment")


@problem("Counting by rainflow")
def count_the_cycles(dice: Dice) -> Question:
    record = [0, dice.whole(50, 65, 5), dice.whole(20, 35, 5), dice.whole(80, 100, 10)]
    record += [dice.whole(-15, -5, 5), dice.whole(40, 45, 5), dice.whole(-40, -30, 5), 0]
    (largest, _), (second, _), *_ = rows = spectrum(fatigue_life.rainflow(record, repeated=True))
    rises = [abs(b - a) for a, b in pairwise(record)]
    cubes = sum(n * size**3 for size, n in rows) / 1e6
    joined = "Rainflow pairs the highest peak with the lowest valley, whatever lies between them."
    naive = Slip(sum(size**3 for size in rises) / 2e6, "Each rise and fall is not a half cycle of its own. " + joined)
    terms = " + ".join(f"{number(size)}³" for size, _ in rows)
    return Question(
        "This block of stress repeats without end. Count its cycles by rainflow.",
        figure(reversals_picture, record),
        [
            Part("largest", "Largest range", largest, "MPa", "Start at the highest peak.", [Slip(max(rises), joined)]),
            Part(
                "second",
                "Second largest range",
                second,
                "MPa",
                "Look for a range that is smaller than the ranges on both sides of it.",
            ),
            Part(
                "cubes",
                "Σ n·Δσ³ for one block, in millions of MPa³",
                cubes,
                "",
                "There are three whole cycles.",
                [naive],
            ),
        ],
        lambda: [
            rainflow(record, repeated=True),
            explained(
                (
                    "Each of these ranges occurs once in a block, so n = 1. Add their cubes.",
                    f"Σ n·Δσ³ = {terms} = {number(cubes)} million MPa³",
                ),
                title="The sum",
            ),
        ],
    )


@problem("The S-N curve of a detail")
def detail_curve(dice: Dice) -> Question:
    detail = Detail(dice.pick((56, 63, 71, 80)))
    high, low = dice.whole(90, 130, 10), 5 * round(0.11 * detail.category)
    steep = Slip(
        2 * (detail.category / low) ** 3, "Below the constant-amplitude fatigue limit, the exponent is 5, not 3."
    )
    halved = Slip(detail.cycles(high / 2) / 1e6, AMPLITUDE)
    return Question(
        f"A detail of category {number(detail.category)} is subjected to stress ranges of {high} MPa and {low} MPa.",
        figure(detail_picture, detail),
        [
            Part(
                "knee",
                f"The constant-amplitude fatigue limit {sub('Δσ', 'D')}",
                detail.knee,
                "MPa",
                "It is at five million cycles, on the part of the S-N curve with the exponent 3.",
            ),
            Part(
                "high",
                f"N at {high} MPa, in millions",
                detail.cycles(high) / 1e6,
                "",
                "The category is the stress range for two million cycles. Start from that point of the S-N curve.",
                [halved],
            ),
            Part(
                "low",
                f"N at {low} MPa, in millions",
                detail.cycles(low) / 1e6,
                "",
                "Start from the constant-amplitude fatigue limit, at five million cycles.",
                [steep],
            ),
        ],
        lambda: [miner([(high, 1), (low, 1)], detail)],
    )


@problem("Fatigue damage of a crane girder")
def crane_year(dice: Dice) -> Question:
    detail = Detail(dice.pick((71, 80)))
    rows = [
        (dice.whole(80, 110, 10), dice.whole(10, 20, 5) * 1000),
        (dice.pick((40, 45, 50)), dice.whole(3, 6) * 100_000),
        (25, 2_000_000),
    ]
    damage = detail.damage(rows)
    slips = [
        Slip(
            detail.damage(rows[:1]),
            "If any range is above the constant-amplitude fatigue limit, every range above the cut-off limit does "
            "damage.",
        ),
        Slip(damage + 0.4 * (25 / detail.knee) ** 5, "A range below the cut-off limit does no damage."),
    ]
    listed = "; ".join(f"{count:,} of {size} MPa" for size, count in rows)
    ending = (
        "The life ends when the total damage reaches 1. D is the damage in one year.",
        f"life = {frac('1', 'D')} = {frac('1', number(damage))} = {number(1 / damage)} years",
    )
    return Question(
        f"In a year, a detail of category {number(detail.category)} is subjected to these cycles of stress range: "
        f"{listed}.",
        figure(detail_picture, detail),
        [
            Part("D", "Damage in a year", damage, "", "Add n/N for each range.", slips),
            Part(
                "life", "Life", 1 / damage, "years", "It is 1/D.", [Slip(1 / float(s.answer), s.message) for s in slips]
            ),
        ],
        lambda: [miner(rows, detail), explained(ending, title="The life")],
    )


@problem("A lorry on a short span")
def lorry_life(dice: Dice) -> Question:
    span, load, per_day = dice.pick((4, 6)), dice.whole(120, 160, 20), dice.whole(100, 300, 50)
    train, W = Train([load, load - 20], [span + 1]), span * dice.pick((400, 500))
    line = beam(span, pin=0, roller=span).influence_line("M", at=span / 2)
    found = fatigue_life.crossing(line, train, stress=1000 / W, detail=56, per_day=per_day)
    largest = found.spectrum[0][0]
    together = Slip(
        largest * sum(train.loads) / load, "The axles are further apart than the span: they cross one at a time."
    )
    once = Slip(found.detail.cycles(largest) / 365 / per_day, "Each axle makes a cycle of its own.")
    return Question(
        f"This lorry crosses {per_day} times a day. At K, the middle of the span, "
        f"the beam has W = {W} cm³ and a detail "
        "of category 56. A year has 365 days.",
        figure(approach_picture, line.path, line.effect, train),
        [
            Part("range", "Largest stress range at K", largest, "MPa", "σ = M/W, and M = Fl/4.", [together]),
            Part("life", "Life", found.years, "years", "Add 1/N for the cycles of one crossing.", [once]),
        ],
        lambda: [stress_per_moment(W), life(line, train, stress=1000 / W, detail=56, per_day=per_day)],
    )
