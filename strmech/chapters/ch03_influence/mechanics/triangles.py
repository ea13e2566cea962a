"""The parts of an influence line that keep one sign, and the test of an axle on the apex of a triangular one."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.model import arguments
from strmech.core.model.moving_loads import Train
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.worst import Axle, onto_path, signed_parts
from strmech.core.text import ascii_number

_SAME_HEIGHT = 1e-9
"""Ordinates that differ by less than this share of the peak are equally high."""

_STRAIGHT = 1e-7
"""A part is a triangle if it departs from one by less than this share of its peak."""


class Lobe(NamedTuple):
    """A part of a line with one sign. Its largest ordinate, `peak`, is at the position `apex`.

    On a flat top, or among equal peaks, the apex is the point nearest to an end of the part. That is the same from
    either direction, and gives the least `alpha`, so the greatest railway load: it errs on the safe side.
    """

    start: float
    end: float
    area: float
    apex: float
    peak: float
    triangular: bool

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def alpha(self) -> float:
        """The shorter leg over the length: from 0 to 0.5."""
        return min(self.apex - self.start, self.end - self.apex, self.length / 2) / self.length

    def __repr__(self) -> str:
        numbers = ", ".join(f"{key}={ascii_number(value)}" for key, value in zip(self._fields[:5], self))
        return f"Lobe({numbers}, triangular={self.triangular})"


def checked_line(line: Any, place: str) -> InfluenceLine:
    return arguments.instance(line, InfluenceLine, place, "an influence line, such as s.influence_line(...) gives")


def checked_train(train: Any, place: str) -> Train:
    return arguments.instance(train, Train, place, "sm.Train(loads=[100, 50], gaps=[1.5])")


def lobes(line: InfluenceLine) -> list[Lobe]:
    """The parts of the line that keep one sign, in order along the path."""
    function = checked_line(line, "lobes").function
    marks, slack = function.landmarks(), tolerances.SAME_POINT * line.length
    found = []
    for start, end, area in signed_parts(function):
        inside = [(x, s) for s, x, _ in marks if start + slack < x < end - slack]
        outline = [(start, function(start)), *inside, (end, function.before(end))]
        apex, peak = _apex(outline, slack)
        probes = [start + (end - start) * share for share in (0.01, 0.3, 0.7, 0.99)]
        points = [*inside, *((x, function(x)) for x in probes)]
        heights = [(x - start) / (apex - start) if x < apex else (end - x) / (end - apex) for x, _ in points]
        straight = all(abs(s / peak - height) < _STRAIGHT for (_, s), height in zip(points, heights))
        found.append(Lobe(start, end, area, apex, peak, straight))
    return found


def _apex(outline: Sequence[tuple[float, float]], slack: float) -> tuple[float, float]:
    """The position and the ordinate of the highest point of a part; of equal ones, that nearest to an end."""
    start, _ = outline[0]
    end, _ = outline[-1]
    height = max(abs(s) for _, s in outline)
    highest = [(x, s) for x, s in outline if abs(s) >= height * (1 - _SAME_HEIGHT)]
    from_start = highest[0][0] - start
    from_end = end - highest[-1][0]
    return highest[0] if from_start <= from_end + slack else highest[-1]


def axle_positions(train: Train, position: float, *, reverse: bool) -> list[float]:
    """Where each axle is, when the first is at `position`."""
    return [position - offset if reverse else position + offset for offset in train.offsets]


def axles_on(length: float, train: Train, position: float, *, reverse: bool) -> tuple[Axle, ...]:
    """The axles that stand on a path of this length."""
    slack = tolerances.SAME_POINT * length
    spots = zip(train.loads, axle_positions(train, position, reverse=reverse))
    return tuple(Axle(force, onto_path(x, length)) for force, x in spots if -slack <= x <= length + slack)


class Criterion(NamedTuple):
    """The load `left` of the apex, `on` it and `right` of it, on a triangle whose legs are `a` and `b`."""

    left: float
    on: float
    right: float
    a: float
    b: float

    @property
    def holds(self) -> tuple[bool, bool]:
        """Whether a move to the left gains nothing, and whether a move to the right gains nothing."""
        slack = 1e-9 * (self.left + self.on + self.right) / (self.a + self.b)
        return (
            (self.left + self.on) / self.a >= self.right / self.b - slack,
            self.left / self.a <= (self.right + self.on) / self.b + slack,
        )


def criterion(lobe: Lobe, axles: Sequence[Axle]) -> Criterion | None:
    """The two inequalities for the axles on this part; none unless it is a triangle with two sloping legs."""
    slack = tolerances.SAME_POINT * lobe.end
    if not lobe.triangular or lobe.alpha < tolerances.NEGLIGIBLE or any(axle.force < 0 for axle in axles):
        return None
    left = sum(force for force, x, _ in axles if lobe.start - slack <= x < lobe.apex - slack)
    on = sum(force for force, x, _ in axles if abs(x - lobe.apex) <= slack)
    right = sum(force for force, x, _ in axles if lobe.apex + slack < x <= lobe.end + slack)
    return Criterion(left, on, right, lobe.apex - lobe.start, lobe.end - lobe.apex)
