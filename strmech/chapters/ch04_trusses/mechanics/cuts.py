"""Finding a cut whose other bars all pass through one point, or are all parallel."""

from collections import deque
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from strmech.chapters.ch04_trusses.mechanics.truss import Truss, cross, parallel
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.parts import Point
from strmech.core.statics.actions import Action
from strmech.core.text import join_names, sub
from strmech.kit.free_bodies.equations import Equation, crossing, longest_member_length
from strmech.kit.free_bodies.exact_or_float import has_exact_numbers

_MOST_BARS = 6


class Aim(NamedTuple):
    """A moment centre, or else the direction of the axis along which the forces are summed."""

    point: complex | None = None
    axis: complex = 0j

    def effect(self, at: complex, force: complex) -> float:
        return (force * self.axis.conjugate()).real if self.point is None else cross(at - self.point, force)


class TrussCut(NamedTuple):
    """A cut for `bar`. Of the other bars that it crosses, `lost` drop out of its equation and `helpers` stay."""

    bar: str
    lost: tuple[str, ...]
    helpers: tuple[str, ...]
    kept: frozenset[str]
    rest: frozenset[str]
    aim: Aim

    @property
    def bars(self) -> tuple[str, ...]:
        return (self.bar, *self.lost, *self.helpers)

    def flipped(self) -> "TrussCut":
        return self._replace(kept=self.rest, rest=self.kept)


def _line(truss: Truss, bar: str) -> tuple[complex, complex]:
    start = truss.structure.members[bar].start
    return truss.points[start], truss.pull(start, bar)


def _loses(truss: Truss, aim: Aim, bar: str) -> bool:
    unit = 1 if aim.point is None else longest_member_length(truss.structure)
    return abs(aim.effect(*_line(truss, bar))) <= 10 * tolerances.RANK * unit


def _aim(truss: Truss, bar: str, others: Sequence[str]) -> Aim | None:
    """The equation that holds `bar` and none of the others, if there is one."""
    lines = [_line(truss, other) for other in others]
    start, way = lines[0] if lines else (0j, _line(truss, bar)[1] * 1j)
    if oblique := next((line for line in lines if not parallel(way, line[1])), None):
        options = [Aim(start + way * cross(oblique[0] - start, oblique[1]) / cross(way, oblique[1]))]
    else:
        axis = max(way * 1j, way * -1j, key=lambda axis: (round(axis.imag, 9), axis.real))
        options = [Aim(axis=axis), Aim(start)]
    fit = (aim for aim in options if not _loses(truss, aim, bar) and all(_loses(truss, aim, x) for x in others))
    return next(fit, None)


def _reach(truss: Truss, start: str, removed: Collection[str]) -> dict[str, tuple[str, ...]]:
    """Every joint still joined to `start`, with the shortest chain of bars that leads there."""
    routes: dict[str, tuple[str, ...]] = {start: ()}
    queue = deque([start])
    while queue:
        node = queue.popleft()
        for bar, other in truss.bars_at[node].items():
            if bar not in removed and other not in routes:
                routes[other] = (*routes[node], bar)
                queue.append(other)
    return routes


def _sides(truss: Truss, bar: str, known: Collection[str]) -> Iterator[frozenset[str]]:
    """While a chain of bars still joins the two ends of the bar, the cut must cross one of that chain."""
    start, end = truss.structure.members[bar].nodes
    queue: deque[tuple[str, ...]] = deque([()])
    seen = set()
    while queue:
        others = queue.popleft()
        routes = _reach(truss, start, {bar, *others, *known})
        if end not in routes:
            yield frozenset(routes)
            yield frozenset(_reach(truss, end, {bar, *others, *known}))
            continue
        for more in ((*others, other) for other in routes[end] if len(others) + 1 < _MOST_BARS):
            if frozenset(more) not in seen and _aim(truss, bar, more):
                seen.add(frozenset(more))
                queue.append(more)


def cuts_for(truss: Truss, bar: str, known: Collection[str] = ()) -> list[TrussCut]:
    """The cuts that give the bar from one equation once the `known` bars are found, the simplest first.

    Each keeps the part with no support if there is one, and otherwise the part with fewer forces.
    """

    def burden(side: frozenset[str]) -> tuple[bool, int, int, int]:
        held = len(side.intersection(truss.structure.supports))
        first = min(map(list(truss.points).index, side))
        return held > 0, held + sum(bool(truss.loads[node]) for node in side), len(side), first

    found: dict[frozenset[str], TrussCut] = {}
    for side in _sides(truss, bar, known):
        kept, rest = sorted((side, frozenset(truss.points) - side), key=burden)
        crossed = [n for n, m in truss.structure.members.items() if n != bar and (m.start in kept) != (m.end in kept)]
        if kept not in found and (aim := _aim(truss, bar, [name for name in crossed if name not in known])):
            lost = tuple(name for name in crossed if _loses(truss, aim, name))
            found[kept] = TrussCut(bar, lost, tuple(name for name in crossed if name not in lost), kept, rest, aim)
    return sorted(
        found.values(), key=lambda cut: (len(cut.helpers), burden(cut.kept)[0], len(cut.bars), _crookedness(truss, cut))
    )


def _crookedness(truss: Truss, cut: TrussCut) -> tuple[float, int]:
    """How far the two parts overlap in x, and how many directions the other bars have."""
    kept, rest = ([truss.points[node].real for node in side] for side in (cut.kept, cut.rest))
    overlap = min(max(kept) - min(rest), max(rest) - min(kept)) / longest_member_length(truss.structure)
    ways = [_line(truss, bar)[1] for bar in cut.lost]
    return round(overlap, 6), sum(not any(parallel(way, other) for other in ways[:i]) for i, way in enumerate(ways))


def chain_for(truss: Truss, bar: str) -> list[TrussCut]:
    """One cut if that will do, or else several, each resting on those before it. Empty if no cuts reach the bar."""
    if direct := cuts_for(truss, bar):
        return direct[:1]
    reached: dict[str, TrussCut] = {}
    while fresh := {n: cuts[0] for n in truss.unknown if n not in reached and (cuts := cuts_for(truss, n, reached))}:
        reached |= fresh
        if last := cuts_for(truss, bar, reached):
            single = [cut for helper in fresh for cut in cuts_for(truss, bar, [helper])]
            chains = (_resting_on(cut, reached) for cut in single + last)
            return min(chains, key=lambda chain: (len(chain), sum(len(cut.bars) for cut in chain)))
    return []


def _resting_on(last: TrussCut, reached: dict[str, TrussCut]) -> list[TrussCut]:
    chain = [last]
    for cut in reversed(reached.values()):
        if any(cut.bar in later.helpers for later in chain):
            chain.insert(0, cut)
    return chain


def point_name(truss: Truss, point: complex) -> str:
    """The joint at a moment centre, or else a letter that no joint has."""
    near = 10 * tolerances.RANK * longest_member_length(truss.structure)
    letter = "K"
    while letter in truss.points:
        letter += "′"
    return next((node for node, place in truss.points.items() if abs(place - point) <= near), letter)


def equation_of(truss: Truss, cut: TrussCut) -> Equation:
    """The equation of the kept part, with the reason for choosing it."""
    point = cut.aim.point
    equation = _force_sum(truss, cut) if point is None else _moment_sum(truss, cut, point)
    if has_exact_numbers(truss.result.structure):
        # The cut was chosen in floats, to a tolerance that exact numbers do not have.
        left_in = [bar for bar in cut.lost if truss.unknown[bar] in equation.coefficients]
        if left_in:
            raise ModelError(
                f"{truss.method}: {join_names(left_in)} drops out of the equation for {cut.bar} only to within "
                "rounding. Give the coordinates as fractions or formulas, or leave out `exact`."
            )
    return equation


def _force_sum(truss: Truss, cut: TrussCut) -> Equation:
    axis = cut.aim.axis
    name = "y" if parallel(axis, 1j) else "x" if parallel(axis, 1) else "n"
    direction = f"is perpendicular to {join_names(cut.lost)}" if cut.lost else f"lies along {cut.bar}"
    why = f"The axis {name} {direction}."
    return Equation(truss.part(cut.kept), sub("ΣF", name), along=_axis_of(truss, cut), why=why)


def _axis_of(truss: Truss, cut: TrussCut) -> Point:
    """The cut's axis in the numbers of the free bodies, which may be exact."""
    structure = truss.result.structure
    axis = cut.aim.axis
    if not has_exact_numbers(structure):
        return axis.real, axis.imag
    if cut.lost:
        cos, sin = structure.direction(cut.lost[0])
        x, y = -sin, cos
    else:
        x, y = structure.direction(cut.bar)
    has_same_sense = float(x) * axis.real + float(y) * axis.imag > 0
    return (x, y) if has_same_sense else (-x, -y)


def _moment_sum(truss: Truss, cut: TrussCut, point: complex) -> Equation:
    name = point_name(truss, point)
    centre = _moment_centre(truss, cut, point)
    if len(cut.lost) > 1:
        why = f"The lines of {join_names(cut.lost)} meet at {name}."
    else:
        why = f"{name} lies on the line of {join_names(cut.lost)}."
    return Equation(truss.part(cut.kept), sub("ΣM", name), about=centre, why=why)


def _moment_centre(truss: Truss, cut: TrussCut, point: complex) -> Point:
    """The cut's moment centre in the numbers of the free bodies, which may be exact."""
    structure = truss.result.structure
    if not has_exact_numbers(structure):
        return point.real, point.imag
    name = point_name(truss, point)
    if name in structure.nodes:
        return structure.nodes[name]
    first, *others = (_unit_tension(truss, bar) for bar in cut.lost)
    return next(filter(None, (crossing(first, other) for other in others)))


def _unit_tension(truss: Truss, bar: str) -> Action:
    """The force of a unit tension on the bar's first joint."""
    _, on_first_joint = truss.unknown[bar].unit_actions[0]
    return on_first_joint


def describe_cut(cut: TrussCut) -> str:
    """What is cut, in words."""
    if len(cut.kept) == 1:
        return f"Cut out joint {min(cut.kept)}, through {join_names(cut.bars)}."
    return f"Cut through {join_names(cut.bars)}."


NO_SINGLE_CUT = (
    "No single cut gives {bar}. On every cut through up to six bars, "
    "the other bars are not all parallel, and do not meet at one point away from the line of {bar}."
)


def required_chain(truss: Truss, bar: str, instead: str) -> list[TrussCut]:
    if chain := chain_for(truss, bar):
        return chain
    raise ModelError(f"{NO_SINGLE_CUT.format(bar=bar)} Finding other bars first does not help. {instead}")
