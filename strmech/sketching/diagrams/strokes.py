"""The geometry of a sketch: its jumps and kinks, the curve that is shown, and how a handle snaps."""

from strmech.sketching.diagrams.task import End, Join, Sketch, Stroke, Task

STEPS = 16
"""The steps of the grid on each side of a member. A bulge moves by half steps."""

MAGNET = 1.4
"""Within this many steps, a dragged ordinate goes to zero or to its neighbour."""

SMOOTH = 0.2003
"""A kink beside a curve that is less than this share of the largest ordinate is rounded off, and counts as none."""


def size(sketch: Sketch) -> float:
    """The largest ordinate."""
    shares = [i / 8 for i in range(9)]
    return max(abs(a + (b - a) * t + 4 * bulge * t * (1 - t)) for a, b, bulge in sketch for t in shares)


def fitted_scale(task: Task, sketch: Sketch) -> float:
    """The factor that brings the sizes of the true ordinates nearest to those drawn."""
    pairs = [pair for true, drawn in zip(task.ideal, sketch) for pair in zip(heights(true), heights(drawn))]
    return sum(abs(true * drawn) for true, drawn in pairs) / (sum(true**2 for true, _ in pairs) or 1)


def heights(stroke: Stroke) -> tuple[float, float, float]:
    return stroke.start, stroke.end, stroke.middle


def jump(join: Join, sketch: Sketch) -> float:
    """The step in a line, or what a corner lacks of balance."""
    return sum(sign * sketch[i][side] for sign, (i, side) in zip(join.signs, join.ends))


def slope(task: Task, sketch: Sketch, end: End) -> float:
    stroke = sketch[end.piece]
    return (stroke.end - stroke.start + 4 * stroke.bulge * (1 - 2 * end.side)) / task.pieces[end.piece].length


def _reach(task: Task, join: Join) -> float:
    return 1 / sum(1 / task.pieces[i].length for i, _ in join.ends)


def kink(task: Task, join: Join, sketch: Sketch) -> float:
    """The change of slope as an ordinate: for straight pieces, how far the join is off the line of their far ends."""
    before, after = join.ends
    return (slope(task, sketch, after) - slope(task, sketch, before)) * _reach(task, join)


def largest_rounded_kink(task: Task, join: Join, sketch: Sketch) -> float:
    """The largest kink that is rounded off at a join; 0 between straight pieces."""
    if task.kind == "V" or not join.in_line or not any(sketch[i].bulge for i, _ in join.ends):
        return 0.0
    allowed = SMOOTH * size(sketch)
    if task.kind == "influence" and task.feature(join.ends[0]) not in ("section", "hinge"):
        # These curves are cubics, whose end slopes one bulge cannot set.
        allowed += 2 * _reach(task, join) * sum(abs(sketch[i].bulge) / task.pieces[i].length for i, _ in join.ends)
    return allowed


def trace_pieces(task: Task, sketch: Sketch) -> list[list[tuple[float, float]]]:
    """For each piece, shares of its length and the ordinates there. Curves that nearly meet smoothly are made to."""
    slopes = {End(i, side): slope(task, sketch, End(i, side)) for i in range(len(sketch)) for side in (0, 1)}
    for join in task.joins:
        if join.in_line and abs(kink(task, join, sketch)) < largest_rounded_kink(task, join, sketch):
            leading = [end for end in join.ends if not sketch[end.piece].bulge] or join.ends
            slopes |= dict.fromkeys(join.ends, sum(slopes[end] for end in leading) / len(leading))
    curves = []
    for i, (start, end, bulge) in enumerate(sketch):
        first, last = (slopes[End(i, side)] * task.pieces[i].length - (end - start) for side in (0, 1))
        # The last term keeps the curve on its middle handle, and leaves its end slopes alone.
        lift = 16 * (bulge - (first - last) / 8)
        shares = [k / 24 for k in range(25)] if bulge else [0.0, 1.0]
        off = [t * (1 - t) * (first * (1 - t) - last * t + lift * t * (1 - t)) for t in shares]
        curves.append([(t, start + (end - start) * t + extra) for t, extra in zip(shares, off)])
    return curves


def neighbour(task: Task, sketch: Sketch, end: End) -> float | None:
    """The ordinate that would leave no jump at this end, or would balance its corner."""
    for join in task.joins:
        if end in join.ends:
            return sketch[end.piece][end.side] - jump(join, sketch) * join.signs[join.ends.index(end)]
    return None


def with_ordinate(stroke: Stroke, part: int, value: float) -> Stroke:
    """With its start (0), end (1) or bulge (2) at the nearest step to a value, and still on the board."""
    start, end, bulge = (value if i == part else old for i, old in enumerate(stroke))
    start, end = (float(round(min(max(each, -STEPS), STEPS))) for each in (start, end))
    chord = (start + end) / 2
    return Stroke(start, end, round(2 * min(max(bulge, -STEPS - chord), STEPS - chord)) / 2)


def drag_handle(task: Task, sketch: Sketch, index: int, part: int, height: float) -> Stroke:
    """A piece with one of its handles dragged to this many steps from the member."""
    stroke = sketch[index]
    if part == 2:
        bulge = height - (stroke.start + stroke.end) / 2
        return with_ordinate(stroke, part, bulge if abs(bulge) > 0.75 else 0)
    magnets = [0.0, neighbour(task, sketch, End(index, part))]
    if task.kind == "V":
        magnets.append(stroke[1 - part])
    nearest = min((each for each in magnets if each is not None), key=lambda each: abs(each - height))
    return with_ordinate(stroke, part, nearest if abs(nearest - height) < MAGNET else height)
