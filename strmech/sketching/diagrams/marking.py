"""Marking a sketch by its shape. Every tolerance is a share of the sketch's own largest ordinate.

The odd last digits keep round data off the limits, so that every machine decides alike.
"""

from collections.abc import Iterator
from typing import NamedTuple

from strmech.sketching.diagrams import reasons
from strmech.sketching.diagrams.strokes import fitted_scale, heights, jump, kink, largest_rounded_kink, size, slope
from strmech.sketching.diagrams.task import NOTHING, End, Join, Sketch, Task

SAME = 0.0803
"""Drawn ordinates that differ by less than this count as equal."""
TRACE = 0.0303
"""An ordinate, jump or kink that should be there must be drawn at least this large."""
CLEAR = 0.1803
"""A true ordinate, jump, or kink between straight pieces is asked for only if it is this large."""
CLEAR_BULGE = 0.0353
CLEAR_BESIDE_A_CURVE = 0.4203
"""The same for a bulge, and for a kink beside a curve."""
LOOSE = 0.1603
"""What a straight line through a join, or the balance of three members, may be out by."""
PROPORTION = {False: 0.3003, True: 0.4003}
"""An ordinate out by more than this is out of proportion, on a determinate and on an indeterminate structure."""

RULES = {
    "blank": "Nothing drawn yet",
    "upside down": "The whole diagram is upside down",
    "not zero": "Should be zero",
    "missing jump": "Missing jump",
    "jump direction": "Jump the wrong way",
    "not constant": "Not constant",
    "slope": "Wrong slope",
    "side": "Wrong side",
    "missing ordinate": "Should not be zero",
    "spurious jump": "No jump belongs here",
    "joint": "Joint not in equilibrium",
    "straight": "Should be curved",
    "curved": "Should be straight",
    "bulge": "Bulges the wrong way",
    "missing kink": "Missing kink",
    "kink direction": "Kink the wrong way",
    "spurious kink": "No kink belongs here",
    "proportion": "The proportions change the shape",
}
"""Each rule and its heading, in the order in which they are reported."""


class Fault(NamedTuple):
    """A broken rule. Each of `places` is a piece, and its start (0), end (1) or middle (2)."""

    rule: str
    reason: str
    places: tuple[tuple[int, int], ...] = ()

    def __str__(self) -> str:
        return f"{RULES[self.rule]}. {self.reason}"


class _Ordinate(NamedTuple):
    """The start (0), end (1) or middle (2) of a piece, with the drawn value brought to the scale of the true one."""

    piece: int
    part: int
    true: float
    drawn: float

    @property
    def error(self) -> float:
        return abs(self.drawn - self.true)


def mark(task: Task, sketch: Sketch) -> list[Fault]:
    """Every rule that the sketch breaks, the most basic first; none if it is right."""
    if not size(sketch):
        return [Fault("blank", "Drag a dot away from the member to set an ordinate.")]
    faults = _faults(task, [stroke.scaled(1 / size(sketch)) for stroke in sketch])
    if sided := [fault for fault in faults if fault.rule in ("side", "bulge")]:
        turned = _faults(task, [stroke.scaled(-1 / size(sketch)) for stroke in sketch])
        if not any(fault.rule in ("side", "missing ordinate", "bulge") for fault in turned) and (
            sided[0].rule == "side" or not turned
        ):
            everywhere = tuple((i, 2) for i, stroke in enumerate(sketch) if any(stroke))
            return [Fault("upside down", sided[0].reason, sided[0].places + everywhere)]
    return faults


def _faults(task: Task, sketch: Sketch) -> list[Fault]:
    """A fault that merely follows from one already found is left out."""
    faults = [fault for i in range(len(sketch)) for fault in (*_ordinates(task, sketch, i), *_shape(task, sketch, i))]
    wrong = {place for fault in faults for place in fault.places}
    for join in task.joins:
        for fault in _step(task, join, sketch):
            if abs(jump(join, task.ideal)) > NOTHING or wrong.isdisjoint(join.ends):
                faults.append(fault)
    for join in task.joins if task.kind != "V" else ():
        pieces = {i for i, _ in join.ends}
        near = {f.rule for f in faults if "kink" not in f.rule and any(i in pieces for i, _ in f.places)}
        for fault in _bend(task, join, sketch) if join.in_line else ():
            if not near or (fault.rule != "spurious kink" and near <= {"side", "missing ordinate"}):
                faults.append(fault)
    merged: dict[tuple[str, str], Fault] = {}
    for fault in faults or _proportion(task, sketch):
        earlier = merged.get(fault[:2], fault._replace(places=()))
        merged[fault[:2]] = fault._replace(places=earlier.places + fault.places)
    return sorted(merged.values(), key=lambda fault: list(RULES).index(fault.rule))


def _ordinates(task: Task, sketch: Sketch, index: int) -> Iterator[Fault]:
    """Zeros and sides. The middle of a piece is looked at only if it is curved and its ends are right."""
    found: dict[str, Fault] = {}
    for part, (true, drawn) in enumerate(zip(heights(task.ideal[index]), heights(sketch[index]))):
        if part == 2 and (found or sketch[index].bulge * task.ideal[index].bulge <= 0):
            break
        why_zero = reasons.zero(task, End(index, part)) if part < 2 else ""
        if abs(drawn) > SAME and (why_zero or task.idle(index)):
            rule, reason = "not zero", why_zero or reasons.shape(task, index)
        elif abs(true) >= CLEAR and _along(drawn, true) < TRACE:
            rule, reason = "side" if abs(drawn) >= TRACE else "missing ordinate", reasons.side(task, index, part, true)
        else:
            continue
        fault = found.get(rule, Fault(rule, reason))
        found[rule] = fault._replace(places=(*fault.places, (index, part)))
    yield from found.values()


def _along(drawn: float, true: float) -> float:
    """The drawn amount, positive if it goes the same way as the true one."""
    return drawn if true > 0 else -drawn


def _shape(task: Task, sketch: Sketch, index: int) -> Iterator[Fault]:
    true, drawn = task.ideal[index], sketch[index]
    rules = []
    if drawn.bulge and not task.curved(index):
        rules.append("curved")
    elif abs(true.bulge) >= CLEAR_BULGE and _along(drawn.bulge, true.bulge) <= 0:
        rules.append("bulge" if drawn.bulge else "straight")
    if task.kind == "V" and not task.curved(index):
        rise, drawn_rise = true.end - true.start, drawn.end - drawn.start
        if abs(rise) < NOTHING and abs(drawn_rise) > SAME:
            rules.append("not constant")
        elif abs(rise) >= CLEAR and _along(drawn_rise, rise) < TRACE:
            rules.append("slope")
    return (Fault(rule, reasons.shape(task, index), ((index, 2),)) for rule in rules)


def _step(task: Task, join: Join, sketch: Sketch) -> Iterator[Fault]:
    true, drawn = jump(join, task.ideal), jump(join, sketch)
    if abs(true) < NOTHING and abs(drawn) > (SAME if len(join.ends) == 2 else LOOSE):
        rule = "spurious jump"
    elif abs(true) >= CLEAR and _along(drawn, true) < TRACE:
        rule = "missing jump" if abs(drawn) < SAME else "jump direction"
    else:
        return
    yield Fault(rule if join.in_line else "joint", reasons.step(task, join), join.ends)


def clear_kink(task: Task, join: Join) -> bool:
    """Whether the true diagram has a kink here that is large enough to ask for."""
    curved = any(task.curved(i) for i, _ in join.ends)
    least = max(CLEAR_BESIDE_A_CURVE, 1.5 * largest_rounded_kink(task, join, task.ideal)) if curved else CLEAR
    return task.kinked(join) and abs(kink(task, join, task.ideal)) >= least


def _bend(task: Task, join: Join, sketch: Sketch) -> Iterator[Fault]:
    true, drawn, rounded = (
        kink(task, join, task.ideal),
        kink(task, join, sketch),
        largest_rounded_kink(task, join, sketch),
    )
    if not task.kinked(join) and min(abs(drawn), abs(drawn - true)) > max(rounded, LOOSE):
        rule = "spurious kink"
    elif clear_kink(task, join) and _along(drawn, true) < max(rounded, TRACE):
        rule = "missing kink" if abs(drawn) < max(rounded, SAME) else "kink direction"
    else:
        return
    yield Fault(rule, reasons.bend(task, join), join.ends)


def _ordinates_out_of_proportion(task: Task, sketch: Sketch) -> list[_Ordinate]:
    """The ordinates that are grossly too large or too small beside the others, the worst first."""
    scale = fitted_scale(task, sketch) or 1
    ordinates = [
        _Ordinate(index, part, true, drawn / scale)
        for index, stroke in enumerate(sketch)
        for part, (true, drawn) in enumerate(zip(heights(task.ideal[index]), heights(stroke)))
    ]
    far_out = [ordinate for ordinate in ordinates if ordinate.error > PROPORTION[task.indeterminate]]
    return sorted(far_out, key=lambda ordinate: -round(ordinate.error, 9))


def _proportion(task: Task, sketch: Sketch) -> Iterator[Fault]:
    """Proportions are a fault only where they change the shape: a sign, the direction of a slope, or a kink in V."""
    far_out = _ordinates_out_of_proportion(task, sketch)
    if not far_out:
        return

    for index, part, true, drawn in far_out:
        # The sign at the middle of a piece only says where the diagram crosses zero, which is a matter of proportion.
        if part < 2 and true * drawn < 0 and abs(drawn) > SAME:
            yield Fault("proportion", reasons.side(task, index, part, true), ((index, part),))

    if task.kind == "V":
        for join in task.joins:
            is_one_line = not task.kinked(join) and abs(jump(join, task.ideal)) < NOTHING
            if is_one_line and abs(kink(task, join, sketch) - kink(task, join, task.ideal)) > LOOSE:
                reason = f"The load is the same on both sides of {join.name}, so V has the same slope on both sides."
                yield Fault("proportion", reason, join.ends)
        # The slope of each piece of V has a rule of its own.
        return

    for index in range(len(sketch)):
        wrong_ends = [end for end in (End(index, 0), End(index, 1)) if _slopes_the_wrong_way(task, sketch, end)]
        if wrong_ends:
            yield Fault("proportion", reasons.trend(task, wrong_ends[0]), ((index, 2),))


def _slopes_the_wrong_way(task: Task, sketch: Sketch, end: End) -> bool:
    """Slopes are compared as the change of ordinate that they would give over the whole piece."""
    length = task.pieces[end.piece].length
    true = slope(task, task.ideal, end) * length
    drawn = slope(task, sketch, end) * length
    if task.curved(end.piece):
        # One bulge sets the slopes at both ends, so they are only rough.
        return abs(true) >= CLEAR_BESIDE_A_CURVE and _along(drawn, true) < -CLEAR_BESIDE_A_CURVE
    if abs(true) < NOTHING:
        return abs(drawn) > SAME
    return abs(true) >= CLEAR and _along(drawn, true) < TRACE


def remark_on_proportion(task: Task, sketch: Sketch) -> str:
    """For a sketch that has the right shape: which ordinate is furthest out of proportion, if any is grossly so."""
    far_out = _ordinates_out_of_proportion(task, sketch)
    if not far_out:
        return ""
    index, part, true, drawn = far_out[0]
    place = reasons.place(task, index, part)
    if not true:
        return f"Proportions are not marked. In the true diagram, the ordinate at {place} is 0."
    comparison = "smaller" if abs(drawn) > abs(true) else "larger"
    return (
        f"Proportions are not marked. In the true diagram, the ordinate at {place} is much {comparison}, "
        "compared with the others, than in your sketch."
    )


def easy_to_judge(task: Task) -> bool:
    """Whether every ordinate, jump, kink and bulge is either absent for a reason or plainly there."""
    amounts = [jump(join, task.ideal) for join in task.joins]
    for i, true in enumerate(task.ideal):
        amounts += [true.start, true.end, (true.end - true.start) * (task.kind == "V")]
        if task.curved(i) and abs(true.bulge) < CLEAR_BULGE:
            return False
        if task.curved(i) and not (true.start or true.end) and abs(true.bulge) < CLEAR / 2:
            return False
    for join in task.joins if task.kind != "V" else ():
        if not join.in_line or clear_kink(task, join):
            continue
        if (
            task.kinked(join)
            or abs(kink(task, join, task.ideal)) > 0.7 * largest_rounded_kink(task, join, task.ideal) + NOTHING
        ):
            return False
    return not any(NOTHING < abs(amount) < CLEAR for amount in amounts)
