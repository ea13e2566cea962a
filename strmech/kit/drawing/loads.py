"""Loads and reactions as arrows with their values."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from strmech.core.model.loads import DistributedLoad, Load, Misfit, NodeLoad, PointLoad, SupportMovement, Temperature
from strmech.core.statics.actions import Action
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, alignment, way
from strmech.kit.drawing.sheet import CORNERS, Sheet
from strmech.kit.drawing.symbols import clearest

ARROW, BAND = 42, 24


def force(
    sheet: Sheet, at: complex, along: complex, text: str, color: str, taken: list[complex], *, length: float = ARROW
) -> complex:
    """An arrow that pushes on the point, or pulls at it if there is no room behind; returns its far end."""
    side = clearest((-along, along), taken, limit=0.93)
    start = at + side * 5
    if any(alignment(side, other) >= 0.93 for other in taken):
        side = -along
        start = at + clearest((along * -1j, along * 1j) if along.real > 0 else (along * 1j, along * -1j), taken) * 11
    far = start + side * length
    sheet.arrow(start, far, color, reverse=side == -along)
    taken.append(side)
    if text:
        beside = abs(side.imag) < 0.3
        sheet.label(far - side * 12 * beside, text, color, toward=UP if beside else side, gap=5 if beside else 3)
    return far


def couple(sheet: Sheet, at: complex, sign: float, text: str, color: str, taken: list[complex]) -> None:
    toward = clearest((UP, LEFT, RIGHT, DOWN, *CORNERS), taken, limit=0.5)
    middle = sheet.couple(at, sign, color, toward=toward)
    taken.append(toward)
    if text:
        sheet.label(middle, text, color, toward=toward)


def action(
    sheet: Sheet, what: Action, color: str, taken: list[complex], *, reach: float = ARROW, whole: bool = False
) -> None:
    """The components of a force and a couple, each drawn the way it acts and labelled with its size."""
    at, units = sheet.at(what.point), sheet.structure.units
    if whole and what.fx and what.fy:
        along = way(what.fx, what.fy)
        sheet.arrow(at + along * 5, at + along * ARROW, color)
        sheet.label(at + along * ARROW, amount(math.hypot(what.fx, what.fy), units.force), color, toward=along)
        what = what._replace(fx=0, fy=0)
    for value, along, length in ((what.fy, UP, reach), (what.fx, RIGHT, ARROW)):
        if value:
            text = amount(abs(value), units.force) * sheet.detailed
            force(sheet, at, along if value > 0 else -along, text, color, taken, length=length)
    if what.m:
        couple(sheet, at, what.m, amount(abs(what.m), units.moment) * sheet.detailed, color, taken)


def reactions(sheet: Sheet, values: Iterable[tuple[str, Sequence[float]]]) -> None:
    """Reactions beyond the support symbols, pointing the way they act."""
    units = sheet.structure.units
    for node, (fx, fy, m) in values:
        at, taken = sheet.node(node), sheet.taken[node]
        ends = ((name, m.nodes.index(node)) for name, m in sheet.structure.members.items() if node in m.nodes)
        members = [sheet.leaving(name)[end] for name, end in ends]
        for value, axis, sides in ((fy, UP, (DOWN, UP)), (fx, RIGHT, (LEFT, RIGHT))):
            if not value:
                continue
            side = clearest(sides, members, limit=0.9)
            held = sheet.structure.supports[node]
            depth = 40 if (held.ky if axis == UP else held.kx) else 31 if held.type != "fixed" else 14
            near = at + side * (depth if any(alignment(side, other) > 0.5 for other in taken) else 14)
            near += (
                0
                if side not in members and all(alignment(side, d) < 0.9 for d in members)
                else side * 13j * (-1 if side == LEFT else 1)
            )
            far = near + side * 32
            sheet.arrow(near, far, "reaction", reverse=alignment(side, axis * value) < 0)
            text = amount(abs(value), units.force)
            if axis == UP:
                sheet.label((near + far) / 2, text, "reaction", toward=RIGHT, gap=7)
            else:
                sheet.label(far - side * 10, text, "reaction", toward=DOWN, gap=6)
            taken.append(side)
        if m:
            toward = clearest((CORNERS[0], CORNERS[1], UP), members, limit=0.3)
            middle = sheet.couple(at, m, "reaction", toward=toward, radius=27)
            sheet.label(middle, amount(abs(m), units.moment), "reaction", toward=toward)
            taken.append(toward)


def draw_loads(sheet: Sheet, loads: Sequence[Load] | None = None, color: str = "load", *, whole: bool = False) -> None:
    """Every load; in a large structure, a sample with no values. `whole` draws a force as one arrow, not two."""
    structure = sheet.structure
    loads = structure.loads if loads is None else loads
    loads = loads[:: len(loads) // 300 + 1]
    spread = [load for load in loads if isinstance(load, DistributedLoad)]
    heights = _Bands(sheet, spread, color).heights
    under: dict[tuple[str, float], list[complex]] = {}
    for load in loads:
        if isinstance(load, NodeLoad):
            reach = max((h for name, h in heights.items() if load.node in structure.members[name].nodes), default=0)
            what = Action(structure.nodes[load.node], load.fx, load.fy, load.m)
            action(sheet, what, color, sheet.taken[load.node], reach=max(ARROW, reach + 28), whole=whole)
        elif isinstance(load, PointLoad):
            member, along = structure.members[load.member], sheet.along(load.member, load.at)
            ends = {0: sheet.taken[member.start], member.length: sheet.taken[member.end]}
            taken = ends.get(load.at) or under.setdefault((load.member, load.at), [along, -along])
            what = Action(structure.point(load.member, load.at), load.fx, load.fy, load.m)
            if load.m and load.at in ends and member.releases[load.at > 0]:
                # Beside a hinge it matters which side a couple is on, so draw it plainly on its own member.
                inward = min(26 / sheet.scale, member.length / 3) * (-1 if load.at else 1)
                action(sheet, Action(structure.point(load.member, load.at + inward), m=load.m), color, [along, -along])
                what = what._replace(m=0)
            action(sheet, what, color, taken, reach=max(ARROW, heights.get(load.member, 0) + 28), whole=whole)
        elif sheet.detailed:
            _strain(sheet, load, color)
    for load in spread if sheet.detailed else ():
        # Keep the names of nodes out of the arrows.
        member = structure.members[load.member]
        if min(load.qy) < 0 and abs(sheet.along(load.member).real) > 0.5:
            for node, way_in, covered in zip(
                member.nodes, sheet.leaving(load.member), (load.start == 0, load.end == member.length)
            ):
                sheet.taken[node] += [CORNERS[way_in.real > 0]] * covered


def _strain(sheet: Sheet, load: Load, color: str) -> None:
    length_unit = sheet.structure.units.length
    if isinstance(load, Temperature | Misfit):
        middle, top = (
            sheet.on(load.member, sheet.structure.members[load.member].length / 2),
            sheet.along(load.member) * -1j,
        )
        if isinstance(load, Misfit):
            text = f"{amount(abs(load.misfit), length_unit)} too {'long' if load.misfit > 0 else 'short'}"
            sheet.label(middle, text, color, toward=top, gap=6)
        else:
            for degrees, side in ((load.t_top, top), (load.t_bottom, -top)):
                sheet.label(middle, f"{'+' * (degrees > 0)}{number(degrees)}°", color, toward=side, gap=6)
    elif isinstance(load, SupportMovement):
        at = sheet.node(load.support) + 24 + 12j
        for value, axis in ((load.ux, RIGHT), (load.uy, UP)):
            if value:
                tail, tip = (at, at + abs(axis.real) * 24 + abs(axis.imag) * 24j)[
                    :: 1 if (value > 0) == (axis == RIGHT) else -1
                ]
                sheet.arrow(tail, tip, color, width=1, head=7)
                sheet.label((tail + tip) / 2, f"moves {amount(abs(value), length_unit)}", color, toward=RIGHT, gap=6)
        if load.rz:
            couple(
                sheet,
                sheet.node(load.support),
                load.rz,
                f"turns {number(abs(load.rz))} rad",
                color,
                sheet.taken[load.support],
            )


class _Bands:
    """Distributed loads to one scale, stacked where they overlap; `heights` is the top of each member's stack."""

    def __init__(self, sheet: Sheet, loads: list[DistributedLoad], color: str) -> None:
        self.sheet, self.color = sheet, color
        self.heights: dict[str, float] = {}
        self._traced: dict[str, list[complex]] = {}
        self.stacks: dict[tuple[str, bool], list[tuple[float, float, float]]] = defaultdict(list)
        parts = [(load, key) for load in loads for key in ("qy", "qx", "qn", "qt") if any(getattr(load, key))]
        self.largest = max((abs(q) for load, key in parts for q in getattr(load, key)), default=1)
        self.meetings = Counter(self._end(load, key, i) for load, key in parts for i in (0, 1))
        self.sizes = {self._end(load, key, i): abs(getattr(load, key)[i]) for load, key in parts for i in (0, 1)}
        self.labelled: set[tuple[object, ...]] = set()
        self.runs = [{self._end(load, key, i) for i in (0, 1)} for load, key in parts] if sheet.detailed else []
        for load, key in sorted(parts, key=lambda part: round(part[0].start - part[0].end, 9)):
            self._band(load, key)

    def _end(self, load: DistributedLoad, key: str, i: int) -> tuple[object, ...]:
        """An end of a load, in a form that equals the end of another that continues it."""
        at = self.sheet.on(load.member, (load.start, load.end)[i])
        if load.projected and key == "qy" and self.sheet.structure.members[load.member].arc:
            at = complex(at.real, min(p.imag for p in self._ribs(load)))
        return key, load.projected, round(at.real + 0.137), round(at.imag + 0.137), number(getattr(load, key)[i])

    def _ribs(self, load: DistributedLoad) -> list[complex]:
        """All the members on this one's curve, so that a load over an arch stands on one base."""
        members = self.sheet.structure.members
        if load.member not in self._traced:
            own = members[load.member].arc
            names = [name for name, m in members.items() if m.arc and own and m.arc.curve == own.curve]
            points = [p for name in names for p in self.sheet.path(name)]
            self._traced |= dict.fromkeys([load.member, *names], points)
        return self._traced[load.member]

    def _top_of_run(self, load: DistributedLoad, key: str) -> float:
        """The largest intensity of the load, followed over the members that it runs on to."""
        ends = {self._end(load, key, i) for i in (0, 1)}
        while more := [run for run in self.runs if len(run & ends) == 1 and not run <= ends]:
            ends.update(*more)
        return max(*map(abs, getattr(load, key)), *(self.sizes.get(end, 0) for end in ends))

    def _band(self, load: DistributedLoad, key: str) -> None:
        sheet, values, arc = self.sheet, getattr(load, key), self.sheet.structure.members[load.member].arc
        peak, along = max(values, key=abs), sheet.along(load.member, (load.start + load.end) / 2)

        def pushing(tangent: complex) -> complex:
            return {"qx": RIGHT, "qy": UP, "qt": tangent, "qn": tangent * -1j}[key] * (1 if peak > 0 else -1)

        slant, projected = abs(alignment(pushing(along), along)), load.projected and key in ("qx", "qy")
        lengthwise = slant > 0.95 and not (projected and slant < 1)
        back = along * -1j if lengthwise else -pushing(along)
        top = self._top_of_run(load, key)
        height = (
            12 if lengthwise else (BAND if sheet.detailed else 8) * (0.3 + 0.7 * top / self.largest) * abs(peak) / top
        )
        stack = self.stacks[load.member, alignment(back, along * 1j) > 0]
        lift = max((below + 17 for a, b, below in stack if a < load.end - 1e-9 and b > load.start + 1e-9), default=3)
        stack.append((load.start, load.end, lift + height))
        self.heights[load.member] = max(self.heights.get(load.member, 0), lift + height)

        if projected and not lengthwise:
            # On a straight base that clears the member.
            traced = sheet.path(load.member, load.start, load.end)
            level = max(alignment(p, back) for p in (self._ribs(load) if arc else traced))
            first, last = (p + back * (level - alignment(p, back)) for p in (traced[0], traced[-1]))
            count = max(2, round(abs(last - first) / 17 + 0.013))
            places = [(first + (last - first) * i / count, along) for i in range(count + 1)]
        else:
            count = max(2, round((load.end - load.start) * sheet.scale / (24 if lengthwise else 17) + 0.013))
            stops = (load.start + (load.end - load.start) * i / count for i in range(count + 1))
            places = [(sheet.on(load.member, at), sheet.along(load.member, at)) for at in stops]
        backs = [tangent * -1j if lengthwise else -pushing(tangent) for _, tangent in places]
        feet = [at + out * lift for (at, _), out in zip(places, backs)]
        sizes = [(values[0] + (values[1] - values[0]) * i / count) / peak for i in range(count + 1)]
        if lengthwise:
            tops = [foot + out * 10 for foot, out in zip(feet, backs)]
            halves = [pushing(tangent) * 4.5 * (a + b) for (a, b), (_, tangent) in zip(pairwise(sizes), places)]
            middles = [(a + b) / 2 + out * 5 for (a, b), out in zip(pairwise(feet), backs)]
            spans = ((middle - half, middle + half) for middle, half in zip(middles, halves) if abs(half) > 1.03)
            sheet.arrows(spans, self.color, width=1.1, head=6)
        else:
            tops = [foot + out * height * size for foot, out, size in zip(feet, backs, sizes)]
            step = 1 if arc else count
            sheet.line([*tops[::step], *feet[::-step]], None, fill=self.color, opacity=0.09)
            sheet.line(tops[::step], self.color, width=1.2)
            sheet.arrows(((a, b) for a, b in zip(tops, feet) if abs(a - b) > 5.03), self.color, width=1, head=6)
        if sheet.detailed:
            self._label(load, key, tops, back)

    def _label(self, load: DistributedLoad, key: str, tops: list[complex], back: complex) -> None:
        """A load that runs on over several members is labelled once if uniform, and otherwise at its ends."""
        values, ends = getattr(load, key), [self._end(load, key, i) for i in (0, 1)]
        if values[0] == values[1]:
            spots = (
                []
                if self.labelled.intersection(ends)
                else [(values[0], (tops[len(tops) // 2] + tops[(len(tops) - 1) // 2]) / 2)]
            )
            self.labelled.update(ends)
            while more := [
                run
                for run in self.runs
                if len(run & self.labelled) == 1 and len({e[-1] for e in run}) == 1 and not run <= self.labelled
            ]:
                self.labelled.update(*more)
        else:
            spots = [
                (q, top)
                for q, top, end in zip(values, (tops[0], tops[-1]), ends)
                if q and end not in self.labelled and (self.meetings[end] == 1 or abs(q) == self.largest)
            ]
            self.labelled.update(end for end, q in zip(ends, values) if abs(q) == self.largest)
        for q, top in spots:
            toward = back if q * max(values, key=abs) > 0 else -back
            self.sheet.label(
                top, amount(abs(q), self.sheet.structure.units.intensity), self.color, toward=toward, gap=3
            )
