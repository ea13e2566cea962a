"""The parts of an influence line that keep one sign, and the test of an axle on the apex of a triangular one."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.fields import quote
from strmech.core.model.moving_loads import Train
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.worst import Axle, signed_parts
from strmech.core.text import ascii_number


class Lobe(NamedTuple):
    """A part of a line with one sign. Its largest ordinate, `peak`, is at the position `apex`."""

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
    if not isinstance(line, InfluenceLine):
        raise ModelError(f"{place} needs a line, such as s.influence_line(...) gives, not {quote(line)}.")
    return line


def checked_train(train: Any, place: str) -> Train:
    if not isinstance(train, Train):
        raise ModelError(f"{place} needs sm.Train(loads=[100, 50], gaps=[1.5]), not {quote(train)}.")
    return train


def lobes(line: InfluenceLine) -> list[Lobe]:
    """The parts of the line that keep one sign, in order along the path."""
    function = checked_line(line, "lobes").function
    marks, slack = function.landmarks(), tolerances.SAME_POINT * line.length
    found = []
    for start, end, area in signed_parts(function):
        inside = [(x, s) for s, x, _ in marks if start + slack < x < end - slack]
        outline = [(start, function(start)), *inside, (end, function.before(end))]
        apex, peak = max(outline, key=lambda point: float(f"{abs(point[1]):.10g}"))
        probes = [x for x, _ in inside] + [start + (end - start) * share for share in (0.01, 0.3, 0.7, 0.99)]
        heights = [(x - start) / (apex - start) if x < apex else (end - x) / (end - apex) for x in probes]
        straight = all(abs(function(x) / peak - height) < 1e-7 for x, height in zip(probes, heights))
        found.append(Lobe(start, end, area, apex, peak, straight))
    return found


def axle_positions(train: Train, position: float, *, reverse: bool) -> list[float]:
    """Where each axle is, when the first is at `position`."""
    return [position - offset if reverse else position + offset for offset in train.offsets]


def axles_on(length: float, train: Train, position: float, *, reverse: bool) -> tuple[Axle, ...]:
    """The axles that stand on a path of this length."""
    slack = tolerances.SAME_POINT * length
    spots = zip(train.loads, axle_positions(train, position, reverse=reverse))
    return tuple(Axle(force, min(max(x, 0.0), length)) for force, x in spots if -slack <= x <= length + slack)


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
