"""Chapter 12: the damping of a railway girder, and the fatigue strength and life of a detail in it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple, cast

from strmech.chapters.ch03_influence.figures.trains import approach_picture
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Cycle, Endurance
from strmech.chapters.ch12_fatigue.mechanics.fatigue_life import Crossing, Detail, crossing
from strmech.chapters.ch12_fatigue.problems.damping import decay_parts
from strmech.chapters.ch12_fatigue.problems.fatigue_life import AMPLITUDE, stress_per_moment
from strmech.chapters.ch12_fatigue.worked.damping import measures
from strmech.chapters.ch12_fatigue.worked.endurance import endurance
from strmech.chapters.ch12_fatigue.worked.fatigue_life import life
from strmech.core.builders import beam
from strmech.core.model.moving_loads import Train
from strmech.core.statics.influence import InfluenceLine
from strmech.core.text import factor, number, sub
from strmech.kit.problems.parts import linear
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked, figure


class RailwayGirder(NamedTuple):
    """Places are measured from the left end. The axles are listed from left to right."""

    length: int
    supports: list[int]
    K: int
    axles: list[int]
    gap: int
    W: int
    dead: int
    a: float
    mu: float
    R: int
    category: int
    per_day: int
    crests: list[int]
    cycles: int

    def line(self) -> InfluenceLine:
        return beam(self.length, pin=self.supports[0], roller=self.supports[1]).influence_line("M", at=self.K)


def _draw(dice: Dice) -> RailwayGirder:
    span, overhang = dice.pick((8, 10, 12)), dice.whole(2, 3)
    left, section = dice.pick((0, overhang)), dice.whole(3, span - 3)
    return RailwayGirder(
        length=span + overhang,
        supports=[left, left + span],
        K=left + section,
        axles=[dice.whole(160, 260, 20), dice.whole(160, 260, 20)],
        gap=span + dice.whole(-3, -1),
        W=dice.whole(6000, 9000, 500),
        dead=dice.whole(20, 50, 5),
        a=dice.pick((0.3, 0.32)),
        mu=dice.pick((1.2, 1.5, 1.7)),
        R=dice.pick((360, 400)),
        category=dice.pick((63, 71, 80)),
        per_day=dice.whole(80, 200, 20),
        crests=[dice.whole(10, 16), dice.whole(5, 7)],
        cycles=dice.whole(6, 9),
    )


def _stresses(girder: RailwayGirder, found: Crossing) -> list[Part]:
    high, low, weight = max(found.reversals), min(found.reversals), girder.mu / girder.a
    cycle = Cycle(girder.dead + high, girder.dead + low)
    used = Endurance(girder.a, girder.mu).check(cycle, girder.R).utilisation
    slips = [
        Slip((cycle.mean + 2 * weight * cycle.amplitude) / girder.R, "σ₀ is the amplitude: half the range."),
        Slip(
            (cycle.mean + cycle.amplitude / girder.a) / girder.R,
            "The stress concentration factor μ of the joint is missing.",
        ),
        Slip(used - girder.dead / girder.R, "The dead load's stress is part of the mean."),
    ]
    rates = {"s_max": (high, (1 + weight) / 2 / girder.R), "s_min": (low, (1 - weight) / 2 / girder.R)}
    sign = "Tension in the lower flange is positive."
    return [
        Part(
            "s_max",
            "Highest stress at K from the wagon alone (tension positive)",
            high,
            "MPa",
            "Place each axle in turn at K.",
            sign=sign,
        ),
        Part(
            "s_min",
            "Lowest stress at K from the wagon alone (tension positive)",
            low,
            "MPa",
            "Place an axle at the tip of the overhang.",
            sign=sign,
        ),
        Part(
            "used",
            f"({sub('σ', 'm')} + μα·σ₀)/R for the largest cycle, with the dead load",
            used,
            "",
            "α = 1/a.",
            slips,
            follows=linear(used, **rates),
        ),
    ]


def _life(girder: RailwayGirder, found: Crossing) -> list[Part]:
    (first, _), (second, _), *_ = found.spectrum
    detail = cast(Detail, found.detail)  # the assignment always gives a category
    high, low = max(found.reversals), min(found.reversals)
    N_1, N_2 = (detail.cycles(size) / 1e6 for size in (first, second))

    def years(own: Mapping[str, Any]) -> float:
        return float(1e6 / (365 * girder.per_day * (1 / own["N_1"] + 1 / own["N_2"])))

    def lasts(name: str) -> Any:
        return lambda own: detail.cycles(own[name]) / 1e6

    unsigned = Slip(high + low, "The lowest stress is negative, so the range is more than the highest stress.")
    halved = Slip(2 * (2 * detail.category / first) ** 3, AMPLITUDE)
    steep = Slip(
        2 * (detail.category / second) ** 3, "Below the constant-amplitude fatigue limit, the exponent is 5, not 3."
    )
    once = Slip(1e6 * N_1 / (365 * girder.per_day), "The second cycle does damage too.")
    return [
        Part(
            "range_1",
            "Largest stress range",
            first,
            "MPa",
            "Pair the highest peak with the lowest valley.",
            [unsigned],
            follows=linear(first, s_max=(high, 1), s_min=(low, -1)),
        ),
        Part(
            "range_2",
            "Second largest stress range, by rainflow",
            second,
            "MPa",
            "Pair the lower peak with the higher of the two valleys beside it.",
        ),
        Part(
            "N_1",
            "N for the largest range, in millions",
            N_1,
            "",
            "The category is the stress range for two million cycles. Start from that point of the S-N curve.",
            [halved],
            follows=lasts("range_1"),
        ),
        Part(
            "N_2",
            "N for the second range, in millions",
            N_2,
            "",
            "Compare the range with the constant-amplitude fatigue limit.",
            [steep],
            follows=lasts("range_2"),
        ),
        Part(
            "life",
            "Life",
            found.years,
            "years",
            "Add 1/N for one crossing, and count the crossings in a year.",
            [once],
            follows=years,
        ),
    ]


def _solution(girder: RailwayGirder, found: Crossing) -> list[Worked]:
    first, later = girder.crests
    train = Train(girder.axles, [girder.gap])
    cycle = Cycle(girder.dead + max(found.reversals), girder.dead + min(found.reversals))
    dead = sub("σ", "dead")
    with_dead_load = (
        "Add the stress from the dead load to the highest and the lowest stress from the wagon.",
        f"{dead} + {sub('σ', 'max')} = {girder.dead} + {number(max(found.reversals))} = {number(cycle.first)} MPa",
        f"{dead} + {sub('σ', 'min')} = {girder.dead} + {factor(min(found.reversals))} = {number(cycle.second)} MPa",
    )
    return [
        explained(*measures(first, later, girder.cycles), title="Damping"),
        stress_per_moment(girder.W),
        life(girder.line(), train, stress=1000 / girder.W, detail=found.detail, per_day=girder.per_day),
        explained(with_dead_load, title="The largest cycle, with the dead load"),
        endurance(cycle, girder.R, a=girder.a, mu=girder.mu),
    ]


@coursework("12-fatigue-life", "The life of a railway girder")
def fatigue_life(dice: Dice) -> Question:
    girder = _draw(dice)
    (left, right), detail = girder.supports, Detail(girder.category)
    # Most girders that are much too strong or too weak are turned away before their line is found.
    peak = 1000 * max(girder.axles) * (girder.K - left) * (right - girder.K) / (right - left) / girder.W
    require(0.7001 < peak / girder.category < 1.1001)
    line, train = girder.line(), Train(girder.axles, [girder.gap])
    found = crossing(line, train, stress=1000 / girder.W, detail=detail, per_day=girder.per_day)
    sizes = [size for size, count in found.spectrum for _ in range(round(count))]
    require(len(sizes) >= 2 and all(size < 0.9001 * detail.cutoff for size in sizes[2:]))
    require(sizes[0] > 1.0501 * detail.knee and 1.0501 * detail.cutoff < sizes[1] < 0.9501 * detail.knee)
    first, later = girder.crests
    parts = [*decay_parts(first, later, girder.cycles), *_stresses(girder, found), *_life(girder, found)]
    statement = (
        f"When the girder vibrates freely, its peaks fall from {first} mm to {later} mm in {girder.cycles} cycles. "
        f"The wagon crosses slowly, facing as drawn, {girder.per_day} times a day, 365 days a year. "
        "At K the lower flange "
        f"has W = {girder.W} cm³, a dead-load tension of {girder.dead} MPa, and a weld of category {girder.category} "
        f"with μ = {number(girder.mu)}. The steel has a = {number(girder.a)} and R = {girder.R} MPa. "
        "Use no partial factors."
    )
    return Question(
        statement,
        figure(approach_picture, line.path, line.effect, train),
        [replace(part, points=2) for part in parts],
        lambda: _solution(girder, found),
        girder._asdict(),
    )
