"""Placing a train by hand: the critical axle, and the absolute maximum moment of a simply supported beam."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement
from typing import NamedTuple

from strmech.chapters.ch03_influence.figures.trains import placement_picture, resultant_picture
from strmech.chapters.ch03_influence.mechanics.absolute import absolute_moments
from strmech.chapters.ch03_influence.mechanics.triangles import (
    Criterion,
    axle_positions,
    axles_on,
    checked_line,
    checked_train,
    criterion,
    lobes,
)
from strmech.chapters.ch03_influence.worked.ordinates import symbol_of
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, beams
from strmech.core.model.moving_loads import Train
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.influence import InfluenceLine, effect_of
from strmech.core.statics.paths import path_over
from strmech.core.statics.redrawing import drawn_left_to_right
from strmech.core.statics.worst import Placement, directions
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, number, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

MOST_AXLES = 30

_MOST_TERMS = 3
"""The table of trials writes out each sum only if it has no more terms than this."""


def _hand_train(train: Train, place: str) -> Train:
    if len(checked_train(train, place).loads) > MOST_AXLES or min(train.loads) <= 0:
        raise ModelError(
            f"{place} is for at most {MOST_AXLES} axles, all with positive (downward) loads. "
            "For this train use line.extremes(train) or sm.moving.absolute_moments(s, train)."
        )
    return train


def inequalities(test: Criterion) -> tuple[str, str]:
    """The two conditions for a critical axle, with their numbers and whether each holds."""
    left, on, right, a, b = map(number, test)
    first, second = test.holds
    return (
        f"({left} + {on})/{a} {'≥' if first else '<'} {right}/{b} {'✓' if first else '✗'}",
        f"{left}/{a} {'≤' if second else '>'} ({right} + {on})/{b} {'✓' if second else '✗'}",
    )


def products(line: InfluenceLine, placement: Placement) -> str:
    """ΣF·s, written out."""
    terms = (f"{factor(F)}·{factor(line.before(z) if before else line(z))}" for F, z, before in placement.axles)
    return " + ".join(terms) or "0"


class AxleTrial(NamedTuple):
    """An axle, counted from 0, on a vertex."""

    vertex: float
    axle: int
    placement: Placement


def _trials(line: InfluenceLine, train: Train, sign: int, ways_round: Sequence[bool]) -> Iterator[AxleTrial]:
    """Every axle on every vertex, highest vertex first; on a jump or an end of the path, on its worse side."""
    vertices = line.function.simplified().corners
    slack = tolerances.SAME_POINT * line.length
    for vertex in sorted(vertices, key=lambda z: -_rank(max(sign * line(z), sign * line.before(z)))):
        for reverse in ways_round:
            for axle, offset in enumerate(train.offsets):
                position = vertex + offset if reverse else vertex - offset
                after = axles_on(line.length, train, position, reverse=reverse)
                before = tuple(each._replace(before=True) for each in after)
                moved_on = tuple(each for each in after if each.position < line.length - slack)
                moved_back = tuple(each for each in before if each.position > slack)
                options = [Placement(0.0, position, reverse, axles) for axles in (after, before, moved_on, moved_back)]
                valued = [option._replace(value=line.under(option)) for option in options]
                yield AxleTrial(vertex, axle, max(valued, key=lambda option: _rank(sign * option.value)))


def _rank(value: float) -> float:
    return float(f"{value:.10g}")


def critical_axle(line: InfluenceLine, train: Train, *, lowest: bool = False, reverse: bool = True) -> Worked:
    """The highest effect of a train on a line of straight pieces, or the `lowest`. The answer is "S".

    With `reverse=False` the train is not reversed: its first axle stays nearest the start of the path.

    >>> import strmech as sm
    >>> line = sm.beam(12, pin=0, roller=12).influence_line("M", at=4)
    >>> round(critical_axle(line, sm.Train([60, 120], [3]))["S"], 9)
    420.0
    """
    if any(len(piece) > 2 for *_, piece in checked_line(line, "critical_axle").function.spans()):
        raise ModelError(
            f"critical_axle: the influence line of {line.name} is curved, so no axle need stand on a vertex. "
            "Use line.extremes(train); on a determinate arch, horizontal=True makes it straight."
        )
    lowest = arguments.flag(lowest, "critical_axle", "lowest")
    reverse = arguments.flag(reverse, "critical_axle", "reverse")
    train = _hand_train(train, "critical_axle")
    sign, word = (-1, "minimum") if lowest else (1, "maximum")
    trials = list(_trials(line, train, sign, directions(train, reverse)))
    best = max(trials, key=lambda trial: _rank(sign * trial.placement.value))
    unit = line.path.structure.units.of(line.effect.quantity) if line.effect else ""
    opening = (
        "The effect changes at a constant rate until some axle crosses a vertex (a corner) of the influence line. So "
        f"it has its {word} with an axle on a vertex. "
    )
    opening += "Try the train as listed, and reversed." if reverse else "The train stays as listed: it is not reversed."
    if line.function.jumps() or line(0) or line.before(line.length):
        opening += (
            " An axle on a jump, or on an end of the path, is taken just to the side that gives the worse effect."
        )
    steps, value = [Step(opening)], best.placement.value
    if sign * value <= 0:
        steps.append(
            Step(f"No position gives a {'negative' if lowest else 'positive'} effect.", ("S = 0",), line.picture)
        )
        value = 0.0
    else:
        steps += _at_vertex(line, [trial for trial in trials if trial.vertex == best.vertex])
        steps += _elsewhere([trial for trial in trials if trial.vertex != best.vertex], sign)
        text = (
            f"Axle {best.axle + 1} is critical, "
            f"at z = {number(best.vertex)}{', with the train reversed' * best.placement.reverse}."
        )
        text += " Each axle's position follows from the spacings, and its ordinate from the influence line."
        formula = f"S = {symbol_of(line.effect)} = ΣF·s = {products(line, best.placement)} = {amount(value, unit)}"
        steps.append(
            Step(
                text,
                (formula,),
                figure(placement_picture, line, best.placement),
                _axle_table(line, best.placement),
            )
        )
    row = Comparison("S", value, line.extremes(train, reverse=reverse)[not lowest].value, unit)
    return Worked(f"The {word} {line.name} under a train", tuple(steps), (row,))


def _axle_table(line: InfluenceLine, placement: Placement) -> tuple[tuple[str, ...], ...]:
    rows = [("Axle load F", "z", "s")]
    for force, z, before in placement.axles:
        ordinate = line.before(z) if before else line(z)
        rows.append((number(force), number(z), number(ordinate)))
    return tuple(rows)


def _at_vertex(line: InfluenceLine, trials: list[AxleTrial]) -> Iterator[Step]:
    vertex = trials[0].vertex
    lobe = next((part for part in lobes(line) if abs(part.apex - vertex) <= tolerances.SAME_POINT * line.length), None)
    tests = [criterion(lobe, trial.placement.axles) if lobe else None for trial in trials]
    text, header = f"Put each axle in turn on the vertex at z = {number(vertex)}.", tuple[str, ...]()
    if tests[0]:
        left, right = sub("Q", "left"), sub("Q", "right")
        header = (f"({left} + F)/a ≥ {right}/b", f"{left}/a ≤ ({right} + F)/b")
        text += (
            f" It is the peak of a triangle that reaches a = {number(tests[0].a)} to its left and "
            f"b = {number(tests[0].b)} to its right. {left} and {right} are the loads on those two sides, and F is the "
            "axle on the peak. Where both inequalities hold, a small move either way gains nothing. They count only "
            "the axles on the triangle, so compare the values of ΣF·s as well."
        )
    has_few_axles = all(len(trial.placement.axles) <= _MOST_TERMS for trial in trials)
    terms = ["Terms"] if has_few_axles else []
    rows = [
        (
            f"{trial.axle + 1}{', reversed' * trial.placement.reverse}",
            *(inequalities(test) if test else ()),
            *([products(line, trial.placement)] if has_few_axles else []),
            number(trial.placement.value),
        )
        for trial, test in zip(trials, tests)
    ]
    yield Step(text, table=(("Axle", *header, *terms, "ΣF·s"), *rows))


def _elsewhere(trials: list[AxleTrial], sign: int) -> Iterator[Step]:
    rows = []
    for vertex in sorted({trial.vertex for trial in trials}):
        value = sign * max(sign * trial.placement.value for trial in trials if trial.vertex == vertex)
        rows.append(f"{number(value)} at z = {number(vertex)}")
    yield Step(
        "No axle gives a worse effect on another vertex, or at an end. The worst values there are:", (";  ".join(rows),)
    )


class Bisection(NamedTuple):
    """Axles `first` to `last` on the span, with midspan halfway between `axle` and their resultant."""

    first: int
    last: int
    axle: int
    resultant: float
    apart: float
    x: float
    behind: list[tuple[float, float]]
    moment: float

    @property
    def group(self) -> str:
        return f"{self.first + 1} to {self.last + 1}" if self.first < self.last else f"{self.first + 1} alone"


def _bisections(train: Train, span: float) -> Iterator[Bisection]:
    """Those in which just the axles that were counted are on the span."""
    loads, offsets, slack = train.loads, train.offsets, tolerances.SAME_POINT * span
    for first, last in combinations_with_replacement(range(len(loads)), 2):
        group = range(first, last + 1)
        resultant = sum(loads[i] for i in group)
        centre = sum(loads[i] * offsets[i] for i in group) / resultant
        for axle in group:
            apart = zero_if_noise(centre - offsets[axle], slack)
            x = (span - apart) / 2
            spots = axle_positions(train, x - offsets[axle], reverse=False)
            if all(
                -slack <= z <= span + slack if i in group else not slack < z < span - slack for i, z in enumerate(spots)
            ):
                behind = [(loads[i], offsets[axle] - offsets[i]) for i in range(first, axle)]
                moment = resultant * x**2 / span - sum(force * arm for force, arm in behind)
                yield Bisection(first, last, axle, resultant, apart, x, behind, moment)


def _bisection_formulas(
    best: Bisection, train: Train, span: float, length_unit: str, moment_unit: str
) -> tuple[str, ...]:
    """The resultant, its distance from the axle, the section, the left reaction and the moment."""
    group = range(best.first, best.last + 1)
    forces = " + ".join(number(train.loads[i]) for i in group)
    arms = {i: train.offsets[i] - train.offsets[best.axle] for i in group}
    moments = " + ".join(f"{number(train.loads[i])}·{factor(arm)}" for i, arm in arms.items())
    Q, e, x, length = number(best.resultant), factor(best.apart), number(best.x), number(span)
    reaction = number(best.resultant * best.x / span)
    R, behind = sub("R", "left"), "".join(f" − {number(force)}·{number(arm)}" for force, arm in best.behind)
    return (
        f"Q = {forces} = {Q}" if len(group) > 1 else f"Q = {Q}",
        f"e = {frac(moments, Q)} = {amount(best.apart, length_unit)}",
        f"x = {frac('l − e', '2')} = {frac(f'{length} − {e}', '2')} = {amount(best.x, length_unit)}",
        f"{R} = {frac('Q·(l − x − e)', 'l')} = {frac(f'{Q}·({length} − {x} − {e})', length)} = {reaction}",
        f"M = {R}·x{behind} = {reaction}·{x}{behind} = {amount(best.moment, moment_unit)}",
    )


def _simple_span(structure: Structure) -> tuple[float, float]:
    """The x of its left end, and its length."""
    spans, supports = beams.spans(structure), structure.supports
    members = structure.members
    ends = {members[spans[0][0]].start, members[spans[-1][0]].end} if spans else None
    plain = all(held.type in ("pin", "roller") and not held.angle and not held.kr for held in supports.values())
    if set(supports) != ends or not plain or any(member.type == "bar" for member in members.values()):
        raise ModelError(
            "absolute_maximum: the resultant rule is for a level beam on a pin or roller at each end, and no other "
            "support. For any other beam use sm.moving.absolute_moments(s, train)."
        )
    if structure.loads:
        raise ModelError(
            "absolute_maximum: the resultant rule is for the train alone. Pass s.unloaded(), or use "
            "sm.moving.absolute_moments(s, train) to count the dead load too."
        )
    return spans[0][1], spans[-1][2] - spans[0][1]


def absolute_maximum(structure: Structure, train: Train, *, reverse: bool = True) -> Worked:
    """The largest moment that a train causes in a simply supported beam, by the resultant rule. The answer is "M".

    The train stands with its first axle on the left. Reversed, it gives the same moment at the mirror image of
    the section, so `reverse=False` only leaves that second section out.

    >>> import strmech as sm
    >>> absolute_maximum(sm.beam(10, pin=0, roller=10), sm.Train([100, 100], [2]))["M"]
    405.0
    """
    structure = drawn_left_to_right(checked_for_hand_method(structure, "A worked solution"))
    (origin, span), units = _simple_span(structure), structure.units
    reverse = arguments.flag(reverse, "absolute_maximum", "reverse")
    expected = absolute_moments(structure, _hand_train(train, "absolute_maximum"), reverse=reverse)[1]
    options = list(_bisections(train, span))
    best = max(options, key=lambda option: _rank(option.moment))
    rule = (
        "M is largest under an axle. Let that axle be at x from the left support, with the resultant Q of the axles on "
        "the span a distance e to its right. The left reaction is Q·(l − x − e)/l. So M = Q·x·(l − x − e)/l, minus the "
        "constant moment of the axles to its left. This is largest at x = (l − e)/2, where midspan lies halfway "
        "between the axle and Q."
    )
    rows = [(o.group, str(o.axle + 1), *map(number, (o.resultant, o.apart, o.x, o.moment))) for o in options]
    trial = "Try each axle of each group. Keep a trial only if it leaves just that group on the span."
    formulas = _bisection_formulas(best, train, span, units.length, units.moment)
    position = best.x - train.offsets[best.axle]
    placement = Placement(best.moment, position, False, axles_on(span, train, position, reverse=False))
    section = effect_of(structure, "M", None, None, origin + best.x)
    picture = figure(
        resultant_picture,
        path_over(structure, None),
        section,
        placement,
        best.x + best.apart,
    )
    other_way = "The reversed train gives the same at the mirror image." if reverse else "The train is not reversed."
    found_by = "Moments about that axle give e, with distances to its right counted positive."
    steps = (
        Step(rule),
        Step(trial, table=(("Axles on the span", "Under axle", "Q", "e", "x", "M"), *rows)),
        Step(f"Axle {best.axle + 1} gives the largest moment. {found_by} {other_way}", formulas, picture),
    )
    row = Comparison("M", best.moment, expected.value, units.moment)
    return Worked("The absolute maximum moment, by the resultant rule", steps, (row,))
