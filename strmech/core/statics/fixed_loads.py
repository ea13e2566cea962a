"""The effect of fixed loads, from an influence line s(z): S = ΣF·s + ∫q·s dz − Σm·ds/dz."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.worst import Axle, Placement

if TYPE_CHECKING:
    from strmech.core.statics.influence import InfluenceLine

_PLACE = "under"


def total_effect(line: InfluenceLine, placement: Any, forces: Any, distributed: Any, couples: Any) -> float:
    """The sum of the effects. The arguments are those of `InfluenceLine.under`, and are checked here."""
    if placement is None:
        placement = Placement(0.0, 0.0)
    if not isinstance(placement, Placement):
        raise ModelError(
            f"under takes forces=[(F, position)], or a placement from extremes(), not {fields.quote(placement)}. "
            "For a load that moves, use line.extremes(load)."
        )
    terms = [_effect_of_axle(line, axle) for axle in placement.axles]
    terms += [F * line(position) for F, position in _number_pairs(forces, "a force is (F, position)")]
    for q, start, end in [*placement.stretches, *_rows(distributed, 3, "a load is (q, start, end)")]:
        terms.append(_effect_of_distributed_load(line, q, start, end))
    for m, position in _number_pairs(couples, "a couple is (m, position)"):
        terms.append(_effect_of_couple(line, m, position))
    return float(net_sum(terms))


def _effect_of_axle(line: InfluenceLine, axle: Axle) -> float:
    ordinate = line.before(axle.position) if axle.before else line(axle.position)
    return ordinate * axle.force


def _effect_of_distributed_load(line: InfluenceLine, q: Any, start: Any, end: Any) -> float:
    """∫q·s dz, for an intensity that is uniform or varies linearly."""
    q_start, q_end = fields.intensity(q, _PLACE, "q")
    start = fields.number(start, _PLACE, "a position")
    end = fields.number(end, _PLACE, "a position")
    if start >= end:
        raise ModelError(f"{_PLACE}: a distributed load from {start:g} to {end:g} must run forward along the path.")

    slope = (q_end - q_start) / (end - start)
    q_at_zero = q_start - slope * start
    intensity = Piecewise((0.0, line.length), ((q_at_zero, slope),))
    noise = line.function.noise * max(abs(q_start), abs(q_end))
    product = replace(line.function * intensity, noise=noise)
    return replace(line, function=product).area(start, end)


def _effect_of_couple(line: InfluenceLine, m: float, position: float) -> float:
    """−m·ds/dx: a counter-clockwise couple is a downward force with an upward one just to the right of it."""
    slope = line.function.derivative()(position)
    structure = line.path.structure
    leg, _ = line.path.locate(position)
    x0, y0 = structure.nodes[leg.start]
    x1, y1 = structure.nodes[leg.end]
    is_curved = leg.member and structure.members[leg.member].arc
    if y0 != y1 or is_curved:
        raise ModelError(
            f"{_PLACE}: the path from {leg.start} to {leg.end} is not level; put the couple on the model instead."
        )
    runs_rightward = x1 > x0
    return -m * slope if runs_rightward else m * slope


def _rows(items: Iterable[Any], size: int, form: str) -> list[Sequence[Any]]:
    """The items, each checked to be a sequence of this size. `form` says in the error what one should look like."""
    message = f"{_PLACE}: {form}; give a list of them."
    if not np.iterable(items):
        raise ModelError(message)
    rows: list[Sequence[Any]] = []
    for item in items:
        row = fields.sequence(item)
        if row is None or len(row) != size:
            raise ModelError(message)
        rows.append(row)
    return rows


def _number_pairs(items: Iterable[Any], form: str) -> list[tuple[float, float]]:
    return [
        (fields.number(size, _PLACE, form), fields.number(position, _PLACE, form))
        for size, position in _rows(items, 2, form)
    ]
