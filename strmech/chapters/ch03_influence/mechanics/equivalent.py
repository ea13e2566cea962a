"""Equivalent uniform loads: of any train, and of the standard railway load SK."""

import math
from dataclasses import dataclass

from strmech.chapters.ch03_influence.mechanics.triangles import checked_line, checked_train, lobes
from strmech.core.builders import beam
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.model.moving_loads import MovingLoad, Train
from strmech.core.statics import worst
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.worst import Placement

SHORTEST = 1.5
"""The SK formula grows without bound as a part shrinks, so a shorter part gets the intensity of this length, in m."""

_VERTICAL_LEG = 1e-7
"""A leg shorter than this share of its triangle is vertical, as in the influence line of a reaction."""


def _triangle(length: float, alpha: float, place: str) -> tuple[float, float]:
    length, alpha = fields.positive(length, place, "length"), fields.number(alpha, place, "alpha")
    if not 0 <= alpha <= 0.5:
        raise ModelError(f"{place}: alpha is the shorter leg over the length, from 0 to 0.5, not {alpha:g}.")
    return length, alpha


def equivalent_load(train: Train, length: float, alpha: float, *, reverse: bool = True) -> float:
    """The uniform load on a whole triangle with the effect of the train in its worst position: v = ΣF·s / Ω.

    `alpha` is the shorter leg of the triangle over its `length`. With `reverse=False` the train is not reversed:
    its first axle is on the left, and `alpha` is the left leg over the length, from 0 to 1.

    >>> round(equivalent_load(Train([100]), 10, 0.5), 9)
    20.0
    """
    place = "equivalent_load"
    if arguments.flag(reverse, place, "reverse"):
        length, alpha = _triangle(length, alpha, place)
    else:
        length = fields.positive(length, place, "length")
        alpha = arguments.number_between(alpha, place, "alpha", 0, 1, "It is the left leg over the length.")
    span = beam(length, pin=0, roller=length)
    if alpha <= _VERTICAL_LEG:
        line = span.influence_line("fy", node="A")
    elif alpha >= 1 - _VERTICAL_LEG:
        line = span.influence_line("fy", node="B")
    else:
        line = span.influence_line("M", at=alpha * length)
    _, highest = line.extremes(checked_train(train, place), reverse=reverse)
    return highest.value / line.area()


@dataclass(frozen=True)
class RailwayLoad:
    """The railway load SK of class `K`, in kN and m; `share` is the part of one track that the structure carries.

    The formula is confirmed against the standard's table only for lengths from 8 to 12 m.
    """

    K: float = 14.0
    share: float = 1.0

    def __post_init__(self) -> None:
        for key in ("K", "share"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "The railway load", key))

    def intensity(self, length: float, alpha: float) -> float:
        """The equivalent load on a triangle, in kN/m.

        >>> round(RailwayLoad(14).intensity(12, 0.5), 1)
        205.6
        """
        length, alpha = _triangle(length, alpha, "The railway load")
        length = max(length, SHORTEST)
        per_class = (9.807 + 10.787 * math.exp(-0.04 * length) + 43.149 / length**2) * (1 - alpha / 4)
        return self.share * self.K * per_class


LiveLoad = MovingLoad | RailwayLoad | float


def extremes(line: InfluenceLine, load: LiveLoad, *more: LiveLoad, reverse: bool = True) -> tuple[Placement, Placement]:
    """As `line.extremes`, for the railway load too: it covers each part of one sign with that part's own intensity.

    A part that is no triangle is given the intensity of the triangle with the same length and apex. On a flat top,
    the apex is the point nearest to an end of the part. With `reverse=False` no train is reversed.
    """
    checked_line(line, "extremes")
    reverse = arguments.flag(reverse, "extremes", "reverse")
    pairs = [
        _of_railway(line, given) if isinstance(given, RailwayLoad) else line.extremes(given, reverse=reverse)
        for given in (load, *more)
    ]
    lowest, highest = zip(*pairs)
    return worst.combine_placements(lowest), worst.combine_placements(highest)


def _of_railway(line: InfluenceLine, load: RailwayLoad) -> tuple[Placement, Placement]:
    units = line.path.structure.units
    if units.force not in ("", "kN", "кН") or units.length not in ("", "m", "м"):
        raise ModelError(
            f"The railway load is in kN and m, but the model is in {units.force} and {units.length}. "
            "Write the model in kN and m."
        )
    parts = lobes(line)

    def covering(sign: int) -> Placement:
        loaded = [(load.intensity(part.length, part.alpha), part) for part in parts if part.area * sign > 0]
        stretches = tuple((v, part.start, part.end) for v, part in loaded)
        value = sum((v * part.area for v, part in loaded), 0.0)
        return Placement(value, stretches[0][1] if stretches else 0.0, stretches=stretches)

    return covering(-1), covering(1)
