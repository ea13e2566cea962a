"""Influence lines from one solve.

By reciprocity, the effect at one place of a unit force anywhere is the deflection there when the structure is
forced open by 1 at that place (Müller-Breslau). So a line is a deflected shape, and as exact as any other.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import Dislocation, Load, Misfit, NodeLoad, PointLoad, SupportMovement
from strmech.core.model.moving_loads import MovingLoad, Train
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics import worst
from strmech.core.statics.along_member import over_x
from strmech.core.statics.layout import Layout
from strmech.core.statics.paths import Leg, Path, path_over
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.result import Result
from strmech.core.statics.solver import CannotFit, solve
from strmech.core.statics.worst import Placement
from strmech.core.text import join_names, number

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.structure import Structure

REACTIONS, FORCES, MOVEMENTS = ("fx", "fy", "m"), ("N", "V", "M"), ("ux", "uy", "rz")


class Effect(NamedTuple):
    """What a line is of: a quantity at a node, or at a section of a member."""

    quantity: str
    node: str | None = None
    member: str | None = None
    at: float = 0.0

    def of(self, result: Result) -> float:
        """Its value in a solved structure."""
        if self.node is not None:
            ask = result.reaction if self.quantity in REACTIONS else result.displacement
            return getattr(ask(self.node), self.quantity)
        return getattr(
            (result.forces if self.quantity in FORCES else result.deflection)(self.member, self.at), self.quantity
        )

    def __str__(self) -> str:
        return (
            f"{self.quantity} at {self.node}" if self.node else f"{self.quantity} in {self.member} at {number(self.at)}"
        )


@dataclass(frozen=True, eq=False, repr=False)
class InfluenceLine(Pictured):
    """The value of one effect, as a function of where a unit downward force stands on a path. Off the path it is 0.

    `function` is the line between the ends of the path, and `ends` its values with the force on the two end nodes,
    which differ from it only if the section is right there. Lines on one path can be added and scaled.
    """

    path: Path
    function: Piecewise
    ends: tuple[float, float]
    name: str
    effect: Effect | None = None
    """None for a combination of lines."""

    @property
    def length(self) -> float:
        return self.function.breaks[-1]

    def __call__(self, position: Any) -> Any:
        """The ordinate at a position, or at each of an array of them; at a jump, the one just after."""
        return self._ordinates(position, self.function, self.length, self.ends[1])

    def before(self, position: Any) -> Any:
        """The ordinate just before a position."""
        return self._ordinates(position, self.function.before, 0.0, self.ends[0])

    def _ordinates(self, position: Any, inside: Any, end: float, at_end: float) -> Any:
        try:
            x = np.asarray(position, float)
        except (TypeError, ValueError):
            x = np.asarray(np.nan)
        if not np.isfinite(x).all():
            raise ModelError(f"A position on the path must be a finite number, not {fields.quote(position)}.")
        slack = tolerances.SAME_POINT * self.length
        values = np.where(np.abs(x - end) <= slack, at_end, inside(np.clip(x, 0, self.length)))
        values = np.where((x < -slack) | (x > self.length + slack), 0.0, values)
        return values if values.ndim else float(values)

    def area(self, start: float | None = None, end: float | None = None) -> float:
        """The signed area: the effect of a unit uniform load on that stretch, or on the whole path."""
        start, end = (
            None if x is None else min(max(fields.number(x, "area", "a position"), 0), self.length)
            for x in (start, end)
        )
        return self.function.area(start, end)

    def under(
        self,
        placement: Placement | None = None,
        *,
        forces: Iterable[Sequence[float]] = (),
        distributed: Iterable[Sequence[Any]] = (),
        couples: Iterable[Sequence[float]] = (),
    ) -> float:
        """The effect of fixed loads: S = ΣF·s + ∫q·s dz − Σm·ds/dz.

        `forces` are (F, position) and `distributed` (q, start, end), downward positive; q may be a pair. `couples`
        are (m, position), counter-clockwise, on a level path. A `placement` found on another line of the same
        path gives the effect that goes with that line's extreme.
        """
        if placement is not None and not isinstance(placement, Placement):
            raise ModelError(
                f"under takes forces=[(F, position)], or a placement from extremes(), not {fields.quote(placement)}. "
                "For a load that moves, use line.extremes(load)."
            )
        total = (
            sum((self.before if axle.before else self)(axle.position) * axle.force for axle in placement.axles)
            if placement
            else 0.0
        )
        total += sum(F * self(x) for F, x in _rows(forces, 2, "a force is (F, position)"))
        for q, start, end in [
            *(placement.stretches if placement else ()),
            *_rows(distributed, 3, "a load is (q, start, end)"),
        ]:
            (first, last), (start, end) = (
                fields.intensity(q, "under", "q"),
                (fields.number(x, "under", "a position") for x in (start, end)),
            )
            if start >= end:
                raise ModelError(
                    f"under: a distributed load from {start:g} to {end:g} must run forward along the path."
                )
            slope = (last - first) / (end - start)
            weighted = self.function * Piecewise((0.0, self.length), ((first - slope * start, slope),))
            total += replace(self, function=weighted).area(start, end)
        return float(total + sum(self._of_couple(m, x) for m, x in _rows(couples, 2, "a couple is (m, position)")))

    def _of_couple(self, m: float, position: float) -> float:
        slope = self.function.derivative()(position)
        leg, _ = self.path.locate(position)
        (x0, y0), (x1, y1) = (self.path.structure.nodes[node] for node in (leg.start, leg.end))
        if y0 != y1 or (leg.member and self.path.structure.members[leg.member].arc):
            raise ModelError(
                f"under: the path from {leg.start} to {leg.end} is not level; put the couple on the model instead."
            )
        return -m * slope * (1 if x1 > x0 else -1)

    def history(self, load: MovingLoad, *, reverse: bool = False) -> Piecewise:
        """The effect against the position of a train's first axle, or of the start of a load of fixed length."""
        return worst.history(self, _moving(load), reverse=reverse)

    def extremes(self, load: MovingLoad | float = 1.0, *more: MovingLoad | float) -> tuple[Placement, Placement]:
        """The lowest and the highest effect, and where the load stands for each. A number is a single force.

        A train runs both ways, and may be partly or wholly off the path. Several loads are placed independently.
        """
        lowest, highest = zip(*(worst.extremes(self, _moving(each)) for each in (load, *more)))
        return worst.together(lowest), worst.together(highest)

    def __add__(self, other: InfluenceLine) -> InfluenceLine:
        if not isinstance(other, InfluenceLine) or (other.path.legs, other.path.horizontal) != (
            self.path.legs,
            self.path.horizontal,
        ):
            raise ModelError("Only influence lines on one and the same path can be added.")
        ends = (self.ends[0] + other.ends[0], self.ends[1] + other.ends[1])
        return InfluenceLine(self.path, self.function + other.function, ends, "a combination")

    def __mul__(self, factor: float) -> InfluenceLine:
        factor = fields.number(factor, "An influence line", "its factor")
        ends = (self.ends[0] * factor, self.ends[1] * factor)
        return InfluenceLine(self.path, self.function * factor, ends, f"{number(factor)} × {self.name}")

    __rmul__ = __mul__

    def __neg__(self) -> InfluenceLine:
        return self * -1

    def __sub__(self, other: InfluenceLine) -> InfluenceLine:
        return self + other * -1

    def __truediv__(self, divisor: float) -> InfluenceLine:
        if not (divisor := fields.number(divisor, "An influence line", "its divisor")):
            raise ModelError("An influence line cannot be divided by 0.")
        return self * (1 / divisor)

    def named(self, name: str) -> InfluenceLine:
        """The same line under another title."""
        return replace(self, name=name)

    def picture(self) -> Scene:
        """The structure with its path and section, and the line beneath it, positive upward."""
        return picture_of(self)

    def __repr__(self) -> str:
        low, high = (number(extreme.value) for extreme in self.extremes())
        return f"<Influence line of {self.name}, from {self.path.nodes[0]} to {self.path.nodes[-1]}: {low} to {high}>"


def _rows(items: Iterable[Any], size: int, form: str) -> list[Sequence[Any]]:
    rows = [fields.sequence(item) for item in items] if np.iterable(items) else [None]
    if any(row is None or len(row) != size for row in rows):
        raise ModelError(f"under: {form}; give a list of them.")
    return [row if size == 3 else [fields.number(x, "under", form) for x in row] for row in rows if row]


def _moving(load: Any) -> MovingLoad:
    if isinstance(load, MovingLoad):
        return load
    if fields.sequence(load) is not None:
        raise ModelError("Give the axles as a train: sm.Train(loads=[100, 50], gaps=[1.5]).")
    if hasattr(load, "intensity"):
        raise ModelError("The railway load goes with sm.moving.extremes(line, load) or sm.moving.envelope.")
    return Train([fields.number(load, "A moving load that is no sm.Train or sm.UniformLoad", "its force")])


def effect_of(structure: Structure, quantity: str, node: Any, member: Any, at: Any) -> Effect:
    """The checked effect. A bar's axial force needs no `at`, and on a beam or arch `at` alone is an x."""
    place = f"The influence line of {quantity}"
    if quantity not in (*REACTIONS, *FORCES, *MOVEMENTS):
        options = join_names((*REACTIONS, *FORCES, *MOVEMENTS), 9, "or")
        raise ModelError(f"An influence line is of {options}, not {fields.quote(quantity)}.")
    if quantity in REACTIONS or (quantity in MOVEMENTS and node is not None):
        if node is None or member is not None or at is not None:
            raise ModelError(f'{place} is at a node: give node="A", and no member or at.')
        node = fields.reference(node, structure.nodes, "node", place)
        links = structure.supports[node].links if node in structure.supports else []
        if quantity in REACTIONS and not any(link.direction[REACTIONS.index(quantity)] for link in links):
            cause = f"the support at {node} has no link for {quantity}" if links else f"node {node} has no support"
            raise ModelError(f"{place}: {cause}. The supports are at {join_names(structure.supports) or 'no node'}.")
        if quantity == "rz" and not Layout(structure).turns[list(structure.nodes).index(node)]:
            raise ModelError(f"{place}: every member is hinged at {node}, and turns by itself. Give member and at.")
        return Effect(quantity, node)
    if (
        at is None
        and member is not None
        and structure.members[structure.section(member, 0)[0]].is_link
        and quantity == "N"
    ):
        at = structure.members[structure.section(member, 0)[0]].length / 2
    if at is None or node is not None:
        raise ModelError(f'{place} is at a section: give member="AB" and at=2.0, and no node.')
    return Effect(quantity, None, *structure.section(member, at))


def forced_open(structure: Structure, effect: Effect) -> Result:
    """The deflected shape whose upward movement is the influence line."""
    quantity, node, member, at = effect
    index = (*REACTIONS, *FORCES, *MOVEMENTS).index(quantity) % 3
    unit = [float(i == index) for i in range(3)]
    cause: Load
    if quantity in REACTIONS:
        cause = SupportMovement(node or "", unit[0], unit[1], unit[2])
    elif quantity in FORCES:
        cause = Dislocation(member or "", at, -unit[0], unit[1], -unit[2])
    else:
        fx, fy, m = (-x for x in unit)
        cause = NodeLoad(node, fx, fy, m) if node else PointLoad(member or "", at, fx, fy, m)
    try:
        return solve(replace(structure, loads=(cause,)))
    except CannotFit as error:
        # With one common, very large EA the forces are huge but the shape is not: the members take up the excess.
        return solve(
            replace(structure, loads=(cause, *(Misfit(name, -excess) for name, excess in error.excess.items())))
        )


def influence_line(
    structure: Structure,
    effect: Effect,
    path: Any = None,
    *,
    panel: bool | Sequence[float] = False,
    horizontal: bool = False,
) -> tuple[InfluenceLine, str | None]:
    """The line, and the solver's warning if it has one."""
    route = path_over(structure, path, stringers=panel is True, horizontal=horizontal)
    shape = forced_open(structure, effect)
    lifts = [shape.displacement(node).uy for node in route.nodes]
    parts = [on_leg(shape, leg, pair, horizontal) for leg, pair in zip(route.legs, pairwise(lifts))]
    function = Piecewise.joined(parts, route.stations)
    size = max(abs(shape.displacement(node)[i]) for node in structure.nodes for i in (0, 1))
    function = replace(function, noise=max(function.noise, 10 * tolerances.ROUNDING * size))
    first, last = (lift if abs(lift) > function.noise else 0.0 for lift in (lifts[0], lifts[-1]))
    in_bar = effect.quantity == "N" and structure.members[effect.member or ""].type == "bar"
    line = InfluenceLine(route, function, (first, last), f"N in {effect.member}" if in_bar else str(effect), effect)
    return line if isinstance(panel, bool) else _through_cross_beams(line, panel), shape.kinematics.warning


def on_leg(shape: Result, leg: Leg, lifts: tuple[float, float], horizontal: bool) -> Piecewise:
    if leg.member is None:
        return Piecewise((0.0, leg.length), ((lifts[0], (lifts[1] - lifts[0]) / leg.length),))
    function = shape.diagram("uy", leg.member)
    function = over_x(shape.structure, leg.member, function) if horizontal else function
    return function if shape.structure.members[leg.member].start == leg.start else function.mapped(leg.length, 0.0)


def _through_cross_beams(line: InfluenceLine, panel: Any) -> InfluenceLine:
    """The direct ordinates under the cross-beams, joined by chords. The two ends of the path have one too."""
    given = fields.sequence(list(panel) if isinstance(panel, range) else panel)
    if given is None:
        raise ModelError(f"panel is True, False or the positions of the cross-beams, not {fields.quote(panel)}.")
    places = [fields.number(x, "panel", "a position") for x in given]
    slack = tolerances.SAME_POINT * line.length
    if off := [x for x in places if not -slack <= x <= line.length + slack]:
        raise ModelError(
            f"panel: the cross-beam at {off[0]:g} is off the path, which runs from 0 to {line.length:.10g}."
        )
    breaks = distinct_positions([0.0, *(min(max(x, 0.0), line.length) for x in places), line.length], slack)
    heights = [line.ends[0], *line(breaks[1:]).tolist()]
    pieces = tuple((a, (b - a) / (x1 - x0)) for (a, b), (x0, x1) in zip(pairwise(heights), pairwise(breaks)))
    return replace(line, function=Piecewise(breaks, pieces, line.function.noise))
