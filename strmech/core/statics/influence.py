"""Influence lines from one solve, by the Müller-Breslau principle.

Release the restraint that carries a force, and impose a unit displacement there. By reciprocity, the deflected shape is
the influence line of that force. For a displacement, it is the deflected shape under a unit load at the same place.
So an influence line is as exact as any other deflected shape.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.model.loads import Dislocation, Load, Misfit, NodeLoad, PointLoad, SupportMovement
from strmech.core.model.moving_loads import MovingLoad, Train
from strmech.core.model.nodes_by_x import node_named
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics import fixed_loads, worst
from strmech.core.statics.along_member import as_function_of_x
from strmech.core.statics.direct_influence import solve_directly
from strmech.core.statics.layout import Array, Layout
from strmech.core.statics.paths import Leg, Path, path_over
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.result import Result
from strmech.core.statics.rigid_members import RigidCannotFit
from strmech.core.statics.solver import CannotFit, solve
from strmech.core.statics.worst import Placement
from strmech.core.text import join_names, number

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.structure import Structure

REACTIONS = ("fx", "fy", "m")
FORCES = ("N", "V", "M")
DISPLACEMENTS = ("ux", "uy", "rz")


class Effect(NamedTuple):
    """What an influence line is of: a quantity at a node, or at a section of a member."""

    quantity: str
    node: str | None = None
    member: str | None = None
    at: float = 0.0

    def of(self, result: Result) -> float:
        """Its value in a solved structure."""
        if self.node is not None:
            if self.quantity in REACTIONS:
                return getattr(result.reaction(self.node), self.quantity)
            return getattr(result.displacement(self.node), self.quantity)
        if self.quantity in FORCES:
            return getattr(result.forces(self.member, self.at), self.quantity)
        return getattr(result.deflection(self.member, self.at), self.quantity)

    def __str__(self) -> str:
        if self.node:
            return f"{self.quantity} at {self.node}"
        return f"{self.quantity} in {self.member} at {number(self.at)}"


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
        """The length of the path."""
        return self.function.breaks[-1]

    def __call__(self, position: Any) -> Any:
        """The ordinate at a position, or at each of an array of them; at a jump, the one just after."""
        return self._ordinates(position, self.function, end=self.length, end_ordinate=self.ends[1])

    def before(self, position: Any) -> Any:
        """The ordinate just before a position."""
        return self._ordinates(position, self.function.before, end=0.0, end_ordinate=self.ends[0])

    def _ordinates(self, position: Any, function: Callable[[Array], Any], end: float, end_ordinate: float) -> Any:
        """The values of `function` on the path, but `end_ordinate` on one `end` of it, and 0 off it."""
        x = arguments.finite_array(position, "An influence line", "a position on the path")
        slack = tolerances.SAME_POINT * self.length
        is_on_end = np.abs(x - end) <= slack
        is_off_path = (x < -slack) | (x > self.length + slack)

        values = function(np.clip(x, 0, self.length))
        values = np.where(is_on_end, end_ordinate, values)
        values = np.where(is_off_path, 0.0, values)
        return values if values.ndim else float(values)

    def area(self, start: float | None = None, end: float | None = None) -> float:
        """The signed area: the effect of a unit uniform load on that segment, or on the whole path."""

        def within_path(limit: float | None) -> float | None:
            if limit is None:
                return None
            position = fields.number(limit, "area", "a position")
            return min(max(position, 0), self.length)

        area = self.function.area(within_path(start), within_path(end))
        return zero_if_noise(area, self.function.noise * self.length)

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
        return fixed_loads.total_effect(self, placement, forces, distributed, couples)

    def history(self, load: MovingLoad, *, reverse: bool = False) -> Piecewise:
        """The effect against the position of a train's first axle, or of the start of a load of fixed length.

        The other axles stand further along the path than the first, or with `reverse`, turned round, behind it.
        """
        return worst.history(self, as_moving_load(load), reverse=arguments.flag(reverse, "history", "reverse"))

    def extremes(
        self, load: MovingLoad | float = 1.0, *more: MovingLoad | float, reverse: bool = True
    ) -> tuple[Placement, Placement]:
        """The lowest and the highest effect, and where the load stands for each. A number is a single force.

        A train may be partly or wholly off the path. It is tried as listed, with its first axle nearest the start of
        the path, and also turned round unless `reverse` is False. Several loads are placed independently.
        """
        reverse = arguments.flag(reverse, "extremes", "reverse")
        by_load = [worst.extremes(self, as_moving_load(given), reverse=reverse) for given in (load, *more)]
        lowest, highest = zip(*by_load)
        return worst.combine_placements(lowest), worst.combine_placements(highest)

    def __add__(self, other: InfluenceLine) -> InfluenceLine:
        on_same_path = (
            isinstance(other, InfluenceLine)
            and other.path.legs == self.path.legs
            and other.path.horizontal == self.path.horizontal
        )
        if not on_same_path:
            raise ModelError("Only influence lines on one and the same path can be added.")
        ends = (net_sum([self.ends[0], other.ends[0]]), net_sum([self.ends[1], other.ends[1]]))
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
        divisor = fields.number(divisor, "An influence line", "its divisor")
        if divisor == 0:
            raise ModelError("An influence line cannot be divided by 0.")
        return self * (1 / divisor)

    def named(self, name: str) -> InfluenceLine:
        """The same line under another title."""
        return replace(self, name=name)

    def picture(self) -> Scene:
        """The structure with its path and section, and the influence line beneath it, positive upward."""
        return picture_of(self)

    def __repr__(self) -> str:
        lowest, highest = self.extremes()
        nodes = self.path.nodes
        values = f"{number(lowest.value)} to {number(highest.value)}"
        return f"<Influence line of {self.name}, from {nodes[0]} to {nodes[-1]}: {values}>"


def as_moving_load(load: Any) -> MovingLoad:
    """The checked load; a number is a train of one axle."""
    if isinstance(load, MovingLoad):
        return load
    if fields.sequence(load) is not None:
        raise ModelError("Give the axles as a train: sm.Train(loads=[100, 50], gaps=[1.5]).")
    if hasattr(load, "intensity"):
        raise ModelError("The railway load goes with sm.moving.extremes(line, load) or sm.moving.envelope.")
    force = fields.number(load, "A moving load that is no sm.Train or sm.UniformLoad", "its force")
    return Train([force])


def effect_of(structure: Structure, quantity: str, node: Any, member: Any, at: Any) -> Effect:
    """The checked effect. A bar's axial force needs no `at`, and on a beam or arch `at` alone is an x."""
    quantities = (*REACTIONS, *FORCES, *DISPLACEMENTS)
    if quantity not in quantities:
        raise ModelError(f"An influence line is of {join_names(quantities, 9, 'or')}, not {fields.quote(quantity)}.")
    place = f"The influence line of {quantity}"

    is_at_node = quantity in REACTIONS or (quantity in DISPLACEMENTS and node is not None)
    if is_at_node:
        if node is None or member is not None or at is not None:
            raise ModelError(f'{place} is at a node: give node="A", and no member or at.')
        return _effect_at_node(structure, quantity, node, place)

    if at is None and member is not None:
        name, _ = structure.section(member, 0)
        if quantity == "N" and structure.members[name].is_link:
            at = structure.members[name].length / 2
    if at is None or node is not None:
        raise ModelError(f'{place} is at a section: give member="AB" and at=2.0, and no node.')
    member, at = structure.section(member, at)
    return Effect(quantity, member=member, at=at)


def _effect_at_node(structure: Structure, quantity: str, node: Any, place: str) -> Effect:
    node = node_named(structure, node, place)
    if quantity in REACTIONS:
        links = structure.supports[node].links if node in structure.supports else []
        component = REACTIONS.index(quantity)
        if not any(link.direction[component] for link in links):
            cause = f"the support at {node} has no restraint for {quantity}" if links else f"node {node} has no support"
            raise ModelError(f"{place}: {cause}. The supports are at {join_names(structure.supports) or 'no node'}.")
    if quantity == "rz":
        layout = Layout(structure)
        if not layout.has_rotation[layout.node_index[node]]:
            raise ModelError(
                f"{place}: every member is hinged at {node}, and each has its own rotation. Give member and at."
            )
    return Effect(quantity, node)


def muller_breslau_shape(structure: Structure, effect: Effect) -> Result:
    """The Müller-Breslau shape: the deflected shape whose upward displacement is the influence line."""
    action = _unit_action(effect)
    try:
        return solve(replace(structure, loads=(action,)))
    except CannotFit as error:
        # Inextensible members are in the way. With one common, very large EA the forces would be huge, but the shape
        # would not: the members would take up the excess length. Misfits give that same shape.
        misfits = [Misfit(name, -excess) for name, excess in error.excess.items()]
        return solve(replace(structure, loads=(action, *misfits)))


def _unit_action(effect: Effect) -> Load:
    """The unit displacement or load that corresponds to an effect, signed so that upward displacement is positive."""
    quantity, node, member, at = effect

    def unit_vector(components: tuple[str, ...]) -> list[float]:
        return [1.0 if component == quantity else 0.0 for component in components]

    if quantity in REACTIONS:
        ux, uy, rz = unit_vector(REACTIONS)
        return SupportMovement(node or "", ux, uy, rz)
    if quantity in FORCES:
        N, V, M = unit_vector(FORCES)
        return Dislocation(member or "", at, gap=-N, slip=V, kink=-M)
    # Maxwell's theorem. The moving force points down, so this load is reversed too.
    ux, uy, rz = unit_vector(DISPLACEMENTS)
    if node:
        return NodeLoad(node, fx=-ux, fy=-uy, m=-rz)
    return PointLoad(member or "", at, fx=-ux, fy=-uy, m=-rz)


def influence_line(
    structure: Structure,
    effect: Effect,
    path: Any = None,
    *,
    panel: bool | Sequence[float] = False,
    horizontal: bool = False,
    before: bool | None = None,
) -> tuple[InfluenceLine, str | None]:
    """The influence line, and the solver's warning if it has one.

    With `panel`, the load acts through floor beams: at the nodes of the path if it is True, or else at these positions.
    If one stands right at a section inside a member, the section is just to its left. `before` overrides that: it says
    whether the section comes before the floor beam, in the direction of its member.
    """
    route = path_over(structure, path, stringers=panel is True, horizontal=horizontal)
    try:
        shape = muller_breslau_shape(structure, effect)
    except RigidCannotFit:
        function, at_nodes = solve_directly(route, effect)
        # The unit force itself sets the size of the forces, and the path that of the lever arms.
        largest = route.stations[-1] if effect.quantity in ("M", "m") else 1.0
        noise = tolerances.CONVERGED * largest
        warning = structure.kinematics().warning
    else:
        function, _ = deflection_along(shape, route)
        at_nodes = [shape.displacement(node).uy for node in route.nodes]
        # The path may stay at rest while the rest moves, so rounding error is judged against the whole shape.
        displacements = [shape.displacement(node) for node in structure.nodes]
        largest = max(max(abs(ux), abs(uy)) for ux, uy, _ in displacements)
        noise = max(function.noise, tolerances.SOLVED * largest)
        warning = shape.kinematics.warning
    at_nodes = [zero_if_noise(ordinate, noise) for ordinate in at_nodes]
    ends = (at_nodes[0], at_nodes[-1])

    is_bar_force = effect.quantity == "N" and structure.members[effect.member or ""].type == "bar"
    name = f"N in {effect.member}" if is_bar_force else str(effect)
    line = InfluenceLine(route, replace(function, noise=noise), ends, name, effect)
    if not isinstance(panel, bool):
        line = _through_floor_beams(line, panel, at_nodes, floor_beam_follows_section(route, effect, before))
    return line, warning


def deflection_along(shape: Result, path: Path) -> tuple[Piecewise, tuple[float, float]]:
    """The upward displacement against position on a path, and its values at the first and the last node."""
    at_nodes = [shape.displacement(node).uy for node in path.nodes]
    on_legs = [
        _deflection_on_leg(shape, leg, uy_start, uy_end, path.horizontal)
        for leg, (uy_start, uy_end) in zip(path.legs, pairwise(at_nodes))
    ]
    return Piecewise.joined(on_legs, path.stations), (at_nodes[0], at_nodes[-1])


def _deflection_on_leg(shape: Result, leg: Leg, uy_start: float, uy_end: float, horizontal: bool) -> Piecewise:
    if leg.member is None:
        # By the lever rule, it is straight from node to node.
        slope = (uy_end - uy_start) / leg.length
        return Piecewise((0.0, leg.length), ((uy_start, slope),))
    uy = shape.diagram("uy", leg.member)
    if horizontal:
        uy = as_function_of_x(shape.structure, leg.member, uy)
    runs_against_member = shape.structure.members[leg.member].start != leg.start
    return uy.mapped(leg.length, 0.0) if runs_against_member else uy


def floor_beam_follows_section(path: Path, effect: Effect, before: bool | None = None) -> bool:
    """Whether a floor beam right at the section counts as after it along the path. See `influence_line`."""
    leg = next((leg for leg in path.legs if leg.member and leg.member == effect.member), None)
    if leg is None:
        return True
    nodes = path.structure.nodes
    if before is None:
        return nodes[leg.start] < nodes[leg.end]
    runs_with_member = path.structure.members[leg.member or ""].start == leg.start
    return before == runs_with_member


def node_under(path: Path, position: float) -> int | None:
    """The index of the node of the path at this position, if there is one."""
    slack = tolerances.SAME_POINT * path.stations[-1]
    return next((i for i, station in enumerate(path.stations) if abs(station - position) <= slack), None)


def _through_floor_beams(
    line: InfluenceLine, panel: Any, at_nodes: Sequence[float], follows_section: bool
) -> InfluenceLine:
    """The ordinates for direct loading under the floor beams, joined by straight lines."""
    floor_beams = _floor_beam_positions(panel, line.length)
    ordinates = []
    for position in floor_beams:
        node = node_under(line.path, position)
        if node is not None:
            # It loads the node itself, and so lies outside both of the members that meet there.
            ordinates.append(at_nodes[node])
        else:
            ordinates.append(line(position) if follows_section else line.before(position))
    pieces = []
    for (x0, x1), (y0, y1) in zip(pairwise(floor_beams), pairwise(ordinates)):
        slope = (y1 - y0) / (x1 - x0)
        pieces.append((y0, slope))
    return replace(line, function=Piecewise(floor_beams, tuple(pieces), line.function.noise))


def _floor_beam_positions(panel: Any, length: float) -> tuple[float, ...]:
    """The positions given, checked and in order, with one at each end of the path."""
    given = fields.sequence(list(panel) if isinstance(panel, range) else panel)
    if given is None:
        raise ModelError(f"panel is True, False or the positions of the floor beams, not {fields.quote(panel)}.")
    positions = [fields.number(x, "panel", "a position") for x in given]
    slack = tolerances.SAME_POINT * length
    for x in positions:
        if not -slack <= x <= length + slack:
            raise ModelError(f"panel: the floor beam at {x:g} is off the path, which runs from 0 to {length:.10g}.")
    on_path = [min(max(x, 0.0), length) for x in positions]
    return distinct_positions([0.0, *on_path, length], slack)
