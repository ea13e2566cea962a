"""The drawing as a picture that remembers where each thing is, so that it can be picked up."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import Context
from dataclasses import replace
from statistics import median
from typing import Any, NamedTuple

from strmech.core.model.loads import NO_LOAD, DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Units
from strmech.core.model.symbols import formulas_in
from strmech.core.text import SPELLING, amount, number
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, alignment, page_direction, unit
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import describe
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.drawing.symbols import clearest_direction
from strmech.sketching.pad.edits import TILTING
from strmech.sketching.pad.plan import Plan, Thing
from strmech.sketching.pad.snapping import REACH, foot
from strmech.sketching.pad.spans import INTENSITIES
from strmech.sketching.pad.values import round_size
from strmech.sketching.pad.viewport import Viewport

ARROW, BAND = 46, 22


class Sizes(NamedTuple):
    """The size of a new load of each kind, which is also the one that is drawn at the usual length."""

    force: float = 10
    couple: float = 10
    spread: float = 5

    def following(self, plan: Plan) -> "Sizes":
        """Changed only when the drawing's loads have outgrown them, so that arrows do not jump after each drag."""
        if plan.structure is None:
            return self
        loads = plan.shape.loads
        points = [load for load in loads if isinstance(load, NodeLoad | PointLoad)]
        spread = [getattr(x, key) for x in loads if isinstance(x, DistributedLoad) for key in INTENSITIES]
        largest = (
            max((math.hypot(load.fx, load.fy) for load in points), default=0),
            max((abs(load.m) for load in points), default=0),
            max((abs(q) for ends in spread for q in ends), default=0),
        )
        force, couple, q = (
            old if size and 0.3 <= size / old <= 2.5 else round_size(size * 0.7) if size else 0
            for old, size in zip(self, largest)
        )
        arm = 1000.0 ** round(math.log(median(member.length for member in plan.shape.members.values()) / 4, 1000))
        force = force or (self.force if 0.3 <= q * arm / self.force * 2 <= 3 else 2 * q * arm) or couple / arm or 10
        return Sizes(force, couple or force * arm, q or force / arm / 2)


class Grip(NamedTuple):
    """A handle on the selected thing. A drag of one pixel along `out` adds `rate` to the value of `key`."""

    role: str
    pixel: complex
    key: str = ""
    out: complex = 0j
    rate: float = 0.0


class DrawingBoard(Sheet):
    """`strokes` holds the lines of each thing, and `grips` its handles."""

    def __init__(self, plan: Plan, view: Viewport, sizes: Sizes) -> None:
        super().__init__(replace(plan.shape, units=Units()) if plan.unknowns else plan.shape, view.scale)
        self.plan, self.sizes, self.offset = plan, sizes, view.pixel(0j)
        self.strokes: dict[Thing, list[Sequence[complex]]] = defaultdict(list)
        self.grips: dict[Thing, list[Grip]] = defaultdict(list)
        self._owner: Thing | None = None
        self._stacks: dict[tuple[str, bool], list[tuple[float, float, float]]] = defaultdict(list)
        token = SPELLING.set(_speller(plan))
        try:
            self._draw()
        finally:
            SPELLING.reset(token)
        self.scene: Scene = self.finish(describe(self.structure))

    def thing_at(self, pixel: complex) -> Thing | None:
        """The member, support or load that is drawn nearest, if any is within reach. A member wins a near tie."""
        gaps = {
            thing: min(foot(pixel, stroke)[0] for stroke in strokes) - 2 * (thing.kind == "member")
            for thing, strokes in self.strokes.items()
            if strokes
        }
        return min((thing for thing, gap in gaps.items() if gap <= REACH), key=gaps.__getitem__, default=None)

    def lines(self, strokes: Iterable[Sequence[complex]], color: str | None = "ink", **style: Any) -> None:
        kept = [stroke for stroke in map(list, strokes) if stroke]
        if self._owner:
            self.strokes[self._owner] += kept
        super().lines(kept, color, **style)

    def label(self, at: complex, text: str, color: str = "ink", **style: Any) -> None:
        if self._owner and not self.strokes[self._owner][2:]:
            # A temperature change or a misfit is only words, and is picked up by them.
            self.strokes[self._owner].append([at + unit(style.get("toward", UP)) * (style.get("gap", 4) + 8)])
        super().label(at, text, color, **style)

    @contextmanager
    def _drawing(self, kind: str, name: Any) -> Iterator[list[Grip]]:
        self._owner = Thing(kind, name)
        yield self.grips[self._owner]
        self._owner = None

    def _draw(self) -> None:
        structure = self.structure
        self.members()
        self.strokes |= {Thing("member", name): [self.path(name)] for name in structure.members}
        for node, support in list(structure.supports.items())[:600]:
            with self._drawing("support", node) as grips:
                self.supports([node])
                if support.type in TILTING:
                    grips.append(Grip("angle", self.node(node) - page_direction(*support.normal) * 36))
        for node in structure.nodes if self.detailed else ():
            self.dot(self.node(node), 3.2, None, fill="ink")
        for node, mass in list(structure.masses.items())[:300]:
            self.dot(self.node(node), 8, "load", fill="load")
            if self.detailed:
                self.label(
                    self.node(node), f"m = {amount(mass.m, structure.units.mass)}", "load", toward=1 + 1j, gap=12
                )
        self.joints()
        if self.plan.large:
            draw_loads(self)
        for index, load in () if self.plan.large else zip(self.plan.load_numbers, structure.loads):
            with self._drawing("load", index) as grips:
                grips += self._load(load)
        self.names()
        self.label_rigid_members()

    def _value(self, at: complex, size: float, units: str, toward: complex) -> None:
        if self.detailed:
            self.label(at, amount(abs(size), units), "load", toward=toward, gap=7)

    def _load(self, load: Load) -> list[Grip]:
        if isinstance(load, NodeLoad):
            return self._point_load(load, self.node(load.node), self.taken[load.node])
        if isinstance(load, PointLoad):
            along = self.along(load.member, load.at)
            return self._point_load(load, self.on(load.member, load.at), [along, -along])
        if isinstance(load, DistributedLoad):
            keys = [key for key in INTENSITIES if any(getattr(load, key))] or ["qn"]
            return [grip for key in keys for grip in self._band(load, key)]
        draw_loads(self, [load])
        return []

    def _point_load(self, load: NodeLoad | PointLoad, at: complex, taken: list[complex]) -> list[Grip]:
        """A force is one arrow, whose length tells its size."""
        grips, units, size = [], self.structure.units, math.hypot(load.fx, load.fy)
        if size or not load.m:
            back = -page_direction(load.fx, load.fy) if size else UP
            length = min(max(ARROW * size / self.sizes.force, 22), 130) * (1 if self.detailed else 0.6)
            self.arrow(at + back * (length + 5), at + back * 5, "load", width=2.2)
            self._value(at + back * (length + 5), size, units.force, back if abs(back.imag) > 0.3 else UP)
            taken.append(back)
            grips.append(Grip("force", at + back * (length + 5), "", back, (size or self.sizes.force / 2) / length))
        if load.m:
            toward = clearest_direction((UP, LEFT, RIGHT, DOWN), taken, limit=0.5)
            middle = self.couple(at, load.m, "load", toward=toward, radius=22)
            self._value(middle, load.m, units.moment, toward)
            taken.append(toward)
            grips.append(Grip("couple", middle, "m", toward, math.copysign(self.sizes.couple / 30, load.m)))
        return grips

    def _band(self, load: DistributedLoad, key: str) -> list[Grip]:
        """One intensity of a distributed load, stacked on those that it overlaps."""
        values, member = getattr(load, key), self.structure.members[load.member]
        peak, middle = max(values, key=abs) or -self.sizes.spread, (load.start + load.end) / 2

        def out(at: float) -> complex:
            tangent = self.along(load.member, at)
            return {"qx": RIGHT, "qy": UP, "qt": tangent, "qn": tangent * -1j}[key] * -math.copysign(1, peak)

        back, tangent = out(middle), self.along(load.member, middle)
        if abs(alignment(back, tangent)) > 0.95:
            others: dict[str, Any] = {other: NO_LOAD for other in INTENSITIES if other != key}
            draw_loads(self, [load._replace(**others)])
            return []
        height = min(max(BAND * abs(peak) / self.sizes.spread, 9), 70) * (1 if self.detailed else 0.5)
        stack = self._stacks[load.member, alignment(back, tangent * 1j) > 0]
        lift = max((top + 20 for a, b, top in stack if a < load.end and b > load.start), default=4)
        stack.append((load.start, load.end, lift + height))
        count = 2 * min(max(1, round((load.end - load.start) * self.scale / 32 + 0.013)), 100)
        stops = [load.start + (load.end - load.start) * i / count for i in range(count + 1)]
        feet = [self.on(load.member, at) + out(at) * lift for at in stops]
        if load.projected and key in ("qx", "qy"):
            level = max(alignment(p, back) for p in feet)
            feet = [p + back * (level - alignment(p, back)) for p in feet]
        sizes = (values[0] + (values[1] - values[0]) * i / count for i in range(count + 1))
        tops = [p + out(at) * height * q / peak for p, at, q in zip(feet, stops, sizes)]
        self.line([*tops, *feet[::-1]], None, fill="load", opacity=0.09)
        self.line(tops, "load", width=1.2)
        self.arrows(((a, b) for a, b in zip(tops, feet) if abs(a - b) > 5.03), "load", width=1, head=6)
        for node, covered in zip(member.nodes, (load.start == 0, load.end == member.length)):
            self.taken[node] += [unit(back + tangent * (1 if node == member.start else -1))] * covered
        for i, q in [(count // 2, values[0])] if values[0] == values[1] else zip((0, count), values):
            self._value(tops[i], q, self.structure.units.intensity, back)
        spots = {"from": 0, "both": count // 2, "to": count}
        return [Grip(role, tops[i], key, out(stops[i]), peak / height) for role, i in spots.items()]


def _speller(plan: Plan) -> Callable[[float], str] | None:
    """In a drawing in symbols, a load is labelled with its formula and never with its sample."""
    if plan.structure is None or not plan.unknowns:
        return None
    known = {}
    for formula in formulas_in((plan.structure.loads, plan.structure.masses)):
        text = formula.expression.text
        simple = text.startswith("-") and not set("+-") & set(text[1:])
        known[abs(float(formula))] = (text if formula >= 0 else text[1:] if simple else f"−({text})").replace("*", "·")
    for load in plan.structure.loads:
        if isinstance(load, NodeLoad | PointLoad) and load.fx and load.fy and {abs(load.fx), abs(load.fy)} & set(known):
            parts = (known.get(abs(part)) or number(abs(part)) for part in (load.fx, load.fy))
            known[math.hypot(load.fx, load.fy)] = "({}, {})".format(*parts)
    return lambda value: "−" * (value < 0) + (known.get(abs(value)) or Context().run(number, abs(value)))
