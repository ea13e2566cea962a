"""The worst positions of moving loads, found exactly.

As a train moves, its effect is a sum of shifted copies of the influence line. That is a piecewise polynomial again,
with a break wherever an axle meets a break of the line, so its extremes need no stepping.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import comb
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.moving_loads import MovingLoad, Train, UniformLoad
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.text import ascii_number

if TYPE_CHECKING:
    from strmech.core.statics.influence import InfluenceLine


class Axle(NamedTuple):
    """A force on the path. On a jump of the line, `before` says that it stands just before it."""

    force: float
    position: float
    before: bool = False


class Placement(NamedTuple):
    """A moving load where it stands, and the `value` of the effect.

    `position` is that of a train's first axle, or of the start of a uniform load. The other axles follow at greater
    positions, or with `reverse` at smaller ones. `axles` lists those that are on the path, and `stretches` each
    loaded (q, start, end).
    """

    value: float
    position: float
    reverse: bool = False
    axles: tuple[Axle, ...] = ()
    stretches: tuple[tuple[float, float, float], ...] = ()

    def __repr__(self) -> str:
        parts = [f"value={ascii_number(self.value)}", f"position={ascii_number(self.position)}"]
        parts += ["reverse=True"] * self.reverse
        covered = ", ".join(f"({ascii_number(start)}, {ascii_number(end)})" for _, start, end in self.stretches)
        return f"Placement({', '.join(parts + [f'covering [{covered}]'] * bool(covered))})"


def together(placements: Sequence[Placement]) -> Placement:
    """Independent loads at once; the position is that of the first."""
    axles, stretches = (tuple(x for each in placements for x in getattr(each, key)) for key in ("axles", "stretches"))
    return placements[0]._replace(value=sum(each.value for each in placements), axles=axles, stretches=stretches)


def history(line: InfluenceLine, load: MovingLoad, *, reverse: bool = False) -> Piecewise:
    if isinstance(load, Train):
        return _swept(line.function, 0.0, load.loads, [-x if reverse else x for x in load.offsets])
    if load.length is None:
        raise ModelError("A uniform load of free extent has no one position; give it a length.")
    return _swept(line.function.integral(), line.area(), (-load.q, load.q), (0.0, load.length))


def _swept(function: Piecewise, beyond: float, weights: Sequence[float], offsets: Sequence[float]) -> Piecewise:
    """Σ weight·f(z + offset) against z, where f is 0 before its start and `beyond` past its end."""
    edges = np.array(function.breaks)
    breaks = np.array(
        distinct_positions((edges[:, None] - offsets).ravel().tolist(), tolerances.SAME_POINT * edges[-1])
    )
    size = max(1, *map(len, function.pieces))
    table = np.array([(*piece, *[0.0] * (size - len(piece))) for piece in ((), *function.pieces, (beyond,))])
    lefts, total = np.concatenate([edges[:1], edges]), np.zeros((len(breaks) - 1, size))
    middles = (breaks[:-1] + breaks[1:]) / 2
    for weight, offset in zip(weights, offsets):
        first, last = np.searchsorted(middles + offset, (edges[0], np.inf if beyond else edges[-1]))
        piece = np.searchsorted(edges, middles[first:last] + offset)
        shift, own = np.where(piece < len(edges), breaks[first:last] + offset - lefts[piece], 0), table[piece]
        for power in range(size):
            total[first:last, power] += weight * sum(
                comb(n, power) * own[:, n] * shift ** (n - power) for n in range(power, size)
            )
    noise = function.noise * sum(map(abs, weights))
    return Piecewise(tuple(breaks.tolist()), tuple(map(tuple, total.tolist())), noise)


def extremes(line: InfluenceLine, load: MovingLoad) -> tuple[Placement, Placement]:
    if isinstance(load, Train):
        options = list(_of_train(line, load))
    elif load.length is None:
        options = [_covering(line, load.q, sign) for sign in (-1, 1)]
    else:
        options = [_block(line, load, peak.value, peak.position) for peak in history(line, load).extremes()]
    low, high = min(option.value for option in options), max(option.value for option in options)
    slack = 1e-10 * max(-low, high)
    return next(o for o in options if o.value <= low + slack), next(o for o in options if o.value >= high - slack)


def _of_train(line: InfluenceLine, train: Train) -> Iterator[Placement]:
    """The best of each kind of position: moving freely, standing with an axle on an end of the path, and off it."""
    slack = tolerances.SAME_POINT * line.length

    def placed(position: float, reverse: bool, *, before: bool, clear_of: float | None = None) -> Placement:
        spots = (position - offset if reverse else position + offset for offset in train.offsets)
        axles = tuple(
            Axle(force, min(max(x, 0.0), line.length), before)
            for force, x in zip(train.loads, spots)
            if -slack <= x <= line.length + slack and (clear_of is None or abs(x - clear_of) > slack)
        )
        value = float(np.dot([a.force for a in axles], (line.before if before else line)([a.position for a in axles])))
        return Placement(value + 0.0, position + 0.0, reverse, axles)

    for reverse in (False, True)[: len(train.loads)]:
        for value, position, _ in history(line, train, reverse=reverse).extremes():
            sides = (
                placed(position, reverse, before=False, clear_of=line.length),
                placed(position, reverse, before=True, clear_of=0.0),
            )
            yield min(sides, key=lambda side: float(f"{abs(side.value - value) / (abs(value) or 1):.9f}"))
        if any(line.ends) or line(0) or line.before(line.length):
            for end in (0.0, line.length):
                for offset in train.offsets:
                    yield from (
                        placed(end + offset if reverse else end - offset, reverse, before=side)
                        for side in (False, True)
                    )
    yield Placement(0.0, -train.offsets[-1] - 0.05 * line.length)


def signed_parts(function: Piecewise) -> list[tuple[float, float, float]]:
    """The stretches on which the function keeps one sign: the start, the end and the area of each."""
    first, last = function.breaks[0], function.breaks[-1]
    stops, running = (
        distinct_positions([first, *function.zeros(), last], tolerances.SAME_POINT * (last - first)),
        function.integral(),
    )
    return [
        (a, b, area)
        for a, b in pairwise(stops)
        if (area := running(b) - running(a)) and any(function([a + (b - a) * 0.382, (a + b) / 2]))
    ]


def _covering(line: InfluenceLine, q: float, sign: int) -> Placement:
    parts = [(start, end, q * area) for start, end, area in signed_parts(line.function) if q * area * sign > 0]
    stretches = tuple((q, start, end) for start, end, _ in parts)
    return Placement(sum((value for *_, value in parts), 0.0), parts[0][0] if parts else 0.0, stretches=stretches)


def _block(line: InfluenceLine, load: UniformLoad, value: float, position: float) -> Placement:
    start, end = max(position, 0.0), min(position + (load.length or 0.0), line.length)
    return Placement(
        value, position, stretches=((load.q, start, end),) * (end - start > tolerances.SAME_POINT * line.length)
    )
