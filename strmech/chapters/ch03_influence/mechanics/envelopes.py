"""Envelopes: the lowest and highest force at each section, under the dead load and a live one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from itertools import pairwise
from typing import TYPE_CHECKING

from strmech.chapters.ch03_influence.mechanics.equivalent import LiveLoad, extremes
from strmech.chapters.ch03_influence.mechanics.triangles import axles_on, checked_train
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, beams, fields
from strmech.core.model.moving_loads import Train
from strmech.core.rounding import net_sum
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.influence import FORCES, Effect, InfluenceLine, effect_of, influence_line
from strmech.core.statics.paths import Path, path_over
from strmech.core.statics.piecewise import distinct_positions
from strmech.core.statics.result import Forces, Result
from strmech.core.statics.solver import solve
from strmech.core.statics.worst import Placement, directions
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import amount, number

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene

MOST_STEPS = 5_000


@dataclass(frozen=True, eq=False, repr=False)
class Design(Pictured):
    """An extreme force at one section: the part due to the `dead` load, and the `placement` of the live load."""

    path: Path
    effect: Effect
    dead: float
    placement: Placement
    _forces: Callable[[], Forces]

    @property
    def value(self) -> float:
        return net_sum([self.dead, self.placement.value])

    @property
    def member(self) -> str:
        return self.effect.member or ""

    @property
    def at(self) -> float:
        return self.effect.at

    @property
    def x(self) -> float:
        """The x coordinate of the section."""
        return self.path.structure.point(self.member, self.at)[0]

    @cached_property
    def forces(self) -> Forces:
        """N, V and M that act together at the section, under the dead load and this placement."""
        return self._forces()

    def picture(self) -> Scene:
        """The live load where it governs."""
        return picture_of(self)

    def __repr__(self) -> str:
        value = amount(self.value, self.path.structure.units.of(self.effect.quantity))
        return f"<{self.effect}: {value} = dead {number(self.dead)}, live {number(self.placement.value)}>"


Pair = tuple[Design, Design]


@dataclass(frozen=True, eq=False, repr=False)
class Envelope(Pictured):
    """The lowest and the highest N, V or M at every section. `dead` is the solution under the dead load alone."""

    quantity: str
    path: Path
    dead: Result
    divisions: int
    _judge: Callable[[str, float, bool], Pair]
    _stops: Sequence[float] = ()

    def at(self, member: str | float | None = None, at: float | None = None, *, before: bool = False) -> Pair:
        """The lowest and highest at any section, named as for an influence line.

        At a dead force or couple or a floor beam inside a member, and at a node that is given by its x, the section
        is just after that point. `before` chooses the other side.
        """
        before = arguments.flag(before, "Envelope.at", "before")
        structure = self.dead.structure
        if at is None and member is not None and not isinstance(member, str):
            member, at = None, member
        effect = effect_of(structure, self.quantity, None, member, at)
        if before and member is None and effect.at == 0:
            for left, right in pairwise(beams.chain(structure)):
                if right.member == effect.member:
                    return self._judge(left.member, structure.members[left.member].length, True)
        return self._judge(effect.member or "", effect.at, before)

    @cached_property
    def sections(self) -> dict[str, list[Pair]]:
        """For each member, the lowest and highest at its ends, its divisions and its concentrated loads, in order."""
        return {
            name: [self._judge(name, at, before) for at, before in self._stations(name)]
            for name in self.dead.structure.members
        }

    def _stations(self, name: str) -> Iterator[tuple[float, bool]]:
        member, diagram = self.dead.structure.members[name], self.dead.diagram(self.quantity, name)
        if member.type == "bar" and name not in self.dead.member_loads:
            yield member.length / 2, False
            return
        even = [member.length * i / self.divisions for i in range(self.divisions + 1)]
        beams_under = [at for leg, at in map(self.path.locate, self._stops) if leg.member == name]
        jumps = {jump.position for jump in diagram.jumps()}
        if self.quantity != "M":
            slack = tolerances.SAME_POINT * member.length
            jumps |= {at for at in beams_under if slack < at < member.length - slack}
        for at in distinct_positions([*even, *diagram.corners, *beams_under], tolerances.SAME_POINT * member.length):
            if any(abs(at - x) <= tolerances.SAME_POINT * member.length for x in jumps):
                yield at, True
            yield at, False

    def extremes(self) -> Pair:
        """The lowest and the highest value among `sections`."""
        return outermost([design for pairs in self.sections.values() for pair in pairs for design in pair])

    def picture(self) -> Scene:
        """The two branches, with the dead load's diagram dashed between them."""
        return picture_of(self)

    def __repr__(self) -> str:
        low, high = self.extremes()
        return f"<Envelope of {self.quantity}: {number(low.value)} to {number(high.value)}>"


def outermost(designs: Sequence[Design]) -> Pair:
    """The lowest and highest; of values that differ only by rounding, the first."""
    low, high = min(d.value for d in designs), max(d.value for d in designs)
    slack = 1e-11 * max(abs(low), abs(high))
    return next(d for d in designs if d.value <= low + slack), next(d for d in designs if d.value >= high - slack)


def _check(structure: Structure, quantity: str, divisions: int, place: str) -> None:
    checked_structure(structure, place)
    fields.choice(quantity, FORCES, place, "the quantity")
    if not isinstance(divisions, int) or isinstance(divisions, bool) or not 1 <= divisions <= 1000:
        raise ModelError(f"{place}: divisions is a whole number from 1 to 1000, not {fields.quote(divisions)}.")


def _read(result: Result, member: str, at: float, before: bool) -> Forces:
    diagrams = (result.diagram(quantity, member) for quantity in FORCES)
    return Forces(*(diagram.before(at) if before else diagram(at) for diagram in diagrams))


def envelope(
    structure: Structure,
    quantity: str,
    load: LiveLoad,
    *more: LiveLoad,
    path: str | Sequence[str] | None = None,
    panel: bool | Sequence[float] = False,
    horizontal: bool = False,
    divisions: int = 12,
    reverse: bool = True,
) -> Envelope:
    """The envelope of "N", "V" or "M", exact at each section. The structure's own loads are the dead load.

    Each live load is placed by itself on each section's influence line. The path is given as for such a line.
    With `reverse=False` no train is reversed: its first axle stays nearest the start of the path.

    >>> import strmech as sm
    >>> low, high = envelope(sm.beam(8, pin=0, roller=8).distributed(qy=-5), "M", 30).at(4)
    >>> round(low.value, 9), round(high.value, 9)
    (40.0, 100.0)
    """
    _check(structure, quantity, divisions, "envelope")
    reverse = arguments.flag(reverse, "envelope", "reverse")
    route, dead = path_over(structure, path, stringers=panel is True, horizontal=horizontal), structure.solve()

    @cache
    def line(key: str, member: str, at: float, before: bool) -> InfluenceLine:
        effect = Effect(key, None, member, at)
        return influence_line(structure, effect, path, panel=panel, horizontal=horizontal, before=before)[0]

    def together(member: str, at: float, before: bool, fixed: Forces, placement: Placement) -> Forces:
        live = {key: line(key, member, at, before).under(placement) for key in FORCES}
        live[quantity] = placement.value
        return _sum_of_forces(fixed, Forces(**live))

    def judge(member: str, at: float, before: bool) -> Pair:
        fixed = _read(dead, member, at, before)
        effect = Effect(quantity, None, member, at)
        designs = []
        for placement in extremes(line(quantity, member, at, before), load, *more, reverse=reverse):
            forces = partial(together, member, at, before, fixed, placement)
            designs.append(Design(route, effect, getattr(fixed, quantity), placement, forces))
        low, high = designs
        return low, high

    # One section is judged at once, so that a bad load or panel is refused here and not at first use.
    judge(next(iter(structure.members)), 0.0, False)
    floor_beams = () if isinstance(panel, bool) else tuple(fields.number(x, "panel", "a position") for x in panel)
    return Envelope(quantity, route, dead, divisions, judge, floor_beams)


def stepped_envelope(
    structure: Structure,
    quantity: str,
    train: Train,
    *,
    step: float,
    path: str | Sequence[str] | None = None,
    panel: bool = False,
    horizontal: bool = False,
    divisions: int = 12,
    reverse: bool = True,
) -> Envelope:
    """The envelope from one solution for each position of the train, `step` apart from the start of the path.

    It uses no influence line, and can only fall short of the exact envelope. An axle right at a section is counted on
    each side of it in turn. With `reverse=False` the train is not reversed.
    """
    place = "stepped_envelope"
    _check(structure, quantity, divisions, place)
    if not isinstance(panel, bool):
        raise ModelError(f"{place}: panel is True or False. Put nodes at the floor beams, and list them as the path.")
    route, dead = path_over(structure, path, stringers=panel, horizontal=horizontal), structure.solve()
    states = []
    train = checked_train(train, place)
    ways_round = directions(train, arguments.flag(reverse, place, "reverse"))
    for placement in _steps(route, train, fields.positive(step, place, "step"), ways_round):
        loads = tuple(load for force, x, _ in placement.axles for load in route.loads(force, x))
        states.append((placement, solve(replace(structure, loads=loads))))

    def judge(member: str, at: float, before: bool) -> Pair:
        fixed, effect = _read(dead, member, at, before), Effect(quantity, None, member, at)

        # A section just before an axle has that axle after it, if the path runs the way that the member is drawn.
        start = structure.members[member].start
        runs_against_member = any(leg.member == member and leg.start != start for leg in route.legs)
        designs = []
        for placement, result in states:
            diagram = result.diagram(quantity, member)
            values = {False: diagram(at)}
            if quantity != "M" and diagram.before(at) != diagram(at):
                values[True] = diagram.before(at)
            for is_before_axle, live in values.items():
                axles = placement.axles
                if len(values) > 1:
                    axles = tuple(axle._replace(before=is_before_axle == runs_against_member) for axle in axles)
                forces = partial(_added, fixed, result, member, at, is_before_axle)
                placed = placement._replace(value=live, axles=axles)
                designs.append(Design(route, effect, getattr(fixed, quantity), placed, forces))
        return outermost(designs)

    return Envelope(quantity, route, dead, divisions, judge)


def _added(fixed: Forces, live: Result, member: str, at: float, before: bool) -> Forces:
    return _sum_of_forces(fixed, _read(live, member, at, before))


def _sum_of_forces(dead: Forces, live: Forces) -> Forces:
    return Forces(*(net_sum(parts) for parts in zip(dead, live)))


def _steps(route: Path, train: Train, step: float, ways_round: Sequence[bool]) -> Iterator[Placement]:
    """The first axle at every multiple of the step, starting from wholly off the path."""
    length, reach = route.stations[-1], train.offsets[-1]
    if (length + reach) / step > MOST_STEPS:
        raise ModelError(
            f"stepped_envelope: a step of {step:g} gives over {MOST_STEPS:,} positions; take a longer one."
        )
    for reverse in ways_round:
        first, last = (0, length + reach) if reverse else (-reach, length)
        for i in range(math.floor(first / step) - 1, math.ceil(last / step) + 1):
            yield Placement(0.0, i * step, reverse, axles_on(length, train, i * step, reverse=reverse))
