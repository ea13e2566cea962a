"""Explorers of reactions, sections and diagrams."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from strmech.core.builders import beam
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import amount, number, sub
from strmech.kit.drawing.bodies import draw_body
from strmech.kit.drawing.results import beam_sheet, force_panel, force_sheet, is_level, panel_scale, reactions_sheet
from strmech.kit.drawing.scene import column, grid
from strmech.kit.drawing.sheet import Sheet, extent
from strmech.kit.explorers.base import Explorer, View, choice, slider
from strmech.kit.free_bodies.assembly import Body, Unknown, checked_for_hand_method
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants
from strmech.kit.worked.sections import from_member_end, sides, with_cut


class LoadOnBeam(Explorer):
    """Drag a force along a beam with an overhang, and watch the reactions and diagrams."""

    def __init__(self) -> None:
        super().__init__(x=slider("Position, m", 0, 10, 0.25, 2), force=slider("Force, kN", 4, 20, 1, 20))

    def view(self, x: float, force: float) -> View:
        result = solve(beam(10, pin=0, roller=8).force(x, fy=-force))
        panels = (force_panel(result, q, 56, span=span) for q, span in (("M", (-40, 40)), ("V", (-20, 20))))
        scene = column(beam_sheet(result, 56, {"x": x}).finish("A force on a beam"), *panels)
        left, right = (result.reaction(node).fy for node in "AB")
        peak = max(result.diagram("M").extremes(), key=lambda extreme: abs(extreme.value))
        bending = "The force acts directly over a support, so M = 0 everywhere."
        if peak.value:
            kind = "sagging: the bottom is in tension" if peak.value > 0 else "hogging: the top is in tension"
            bending = f"The largest moment is M = {number(peak.value)} kN·m at x = {number(peak.position)} m ({kind})."
        pulls = " The reaction at A is negative: it acts downward." if left < 0 else ""
        return View(
            scene, f"{sub('R', 'A')} = {number(left)} kN and {sub('R', 'B')} = {number(right)} kN.{pulls} {bending}"
        )


class LoadShapes(Explorer):
    """The shapes of the diagrams of V and M under each kind of load."""

    RULES = {  # noqa: RUF012
        "uniform load": "Under a uniform load, V is a sloping straight line and M is a parabola.",
        "triangular load": "Under a triangular load, V is a parabola and M is a cubic curve.",
        "force": "At a concentrated force, V jumps by the size of the force, and the slope of M changes abruptly.",
        "couple": "At a couple, M jumps by the size of the couple, and V does not change.",
    }

    def __init__(self) -> None:
        super().__init__(
            kind=choice("Load", self.RULES),
            start=slider("Starts at, m", 0, 7.5, 0.25, 1),
            end=slider("Ends at, m", 0.5, 8, 0.25, 5),
        )

    def follow(self, changed: str) -> None:
        start, end = self.controls["start"], self.controls["end"]
        end.disabled = self.values["kind"] in ("force", "couple")
        if end.value < start.value + 0.5:
            self.set(**({"start": end.value - 0.5} if changed == "end" else {"end": start.value + 0.5}))

    def view(self, kind: str, start: float, end: float) -> View:
        bare = beam(8, pin=0, roller=8)
        loaded = {
            "uniform load": lambda: bare.distributed((start, end), qy=-20 / (end - start)),
            "triangular load": lambda: bare.distributed((start, end), qy=(0, -40 / (end - start))),
            "force": lambda: bare.force(start, fy=-20),
            "couple": lambda: bare.couple(start, 36),
        }[kind]()
        result = solve(loaded)
        handles = {"start": start} if kind in ("force", "couple") else {"start": start, "end": end}
        spans = (("V", (-24, 24)), ("M", (-36 if kind == "couple" else 0, 40)))
        scene = column(
            beam_sheet(result, 68, handles).finish(kind), *(force_panel(result, q, 68, span=s) for q, s in spans)
        )
        peak = result.diagram("M").extremes()[1]
        where = f" M has its maximum at x = {number(peak.position)} m, where V changes sign."
        where += " The total load is always 20 kN."
        return View(scene, self.RULES[kind] + where * (kind != "couple" and peak.value > 0))


class Cut(Explorer):
    """Drag a cut through any structure, and see the free-body diagram that gives N, V and M there."""

    def __init__(self, structure: Structure | None = None, *, diagram: str = "hidden") -> None:
        if structure is None:
            structure = beam(8, pin=0, roller=6).force(2, fy=-24).force(8, fx=4, fy=-6)
        self.structure = checked_for_hand_method(structure, "The Cut explorer")
        self.result = solve(structure)
        self.assembly = assembly_without_zero_redundants(structure)
        self._known = strategy.values_from(strategy.plan(self.assembly.bodies(), self.assembly.unknowns, {}))
        name, first = next(iter(structure.members.items()))
        unit = structure.units.length
        step = self._step(first.length)
        super().__init__(
            member=choice("Member", structure.members, name),
            at=slider(
                f"Cut at, {unit}" if unit else "Cut at", 0, first.length, step, round(first.length * 0.2 / step) * step
            ),
            side=choice("Keep the side", ("before the cut", "after the cut")),
            diagram=choice("Diagram", ("hidden", *"MVN"), diagram),
        )

    @staticmethod
    def _step(length: float) -> float:
        return float(f"1e{f'{length / 20:e}'.partition('e')[2]}")

    def follow(self, changed: str) -> None:
        if changed == "member":
            length = self.structure.members[self.values["member"]].length
            self.controls["at"].max, self.controls["at"].step = length, self._step(length)

    def drag(self, handle: str, x: float, y: float) -> dict[str, Any]:
        def nearest(name: str) -> Iterator[tuple[float, bool, str, float]]:
            points = [complex(*point) - complex(x, y) for point in self.structure.outline(name)]
            step = self.structure.members[name].length / (len(points) - 1)
            for i, (a, b) in enumerate(pairwise(points)):
                share = min(max((a / (a - b)).real, 0), 1)
                yield round(abs(a + (b - a) * share), 9), name != self.values["member"], name, (i + share) * step

        _, _, member, at = min(place for name in self.structure.members for place in nearest(name))
        return {"member": member, "at": at}

    def _body(self, member: str, at: float, side: str) -> tuple[Body, dict[Unknown, float]]:
        node = self.structure.members[member].nodes[side == "after the cut"]
        for body in sides(self.assembly, member, at):
            if body.stub and body.stub.node == node and all(unknown in self._known for unknown in body.unknowns):
                return body, self._known
        return from_member_end(self.assembly, self.result, member, at, node)

    def view(self, member: str, at: float, side: str, diagram: str) -> View:
        structure, scale = self.structure, panel_scale(self.structure) * (0.9 if is_level(self.structure) else 0.8)
        forces, across = self.result.forces(member, at), Sheet(structure, scale).along(member, at) * -1j
        whole = reactions_sheet(self.result, scale)
        with whole.given():
            whole.line([whole.on(member, at) + across * reach for reach in (-17, 17)], "accent", width=2, dash=True)
        whole.handle(whole.on(member, at), "cut")
        body, known = self._body(member, at, side)
        body = with_cut(body)
        free = Sheet(structure, scale)
        free.members(color="ghost", width=0.8, dash=True)
        draw_body(free, body, known | dict(zip(body.unknowns[-3:], forces)))
        free.reserve_region(*extent(structure), 90 + 70j)
        scenes = [whole.finish("The structure, cut"), free.finish(f"free-body diagram of {body.name}")]
        if diagram != "hidden":
            drawn = force_sheet(self.result, diagram, scale)
            drawn.dot(drawn.on(member, at), 4.5, "paper", fill="accent")
            scenes.append(drawn.finish(diagram))
        N, V, M = (amount(value, structure.units.of(key)) for key, value in zip("NVM", forces))
        caption = (
            f"In {member} at {amount(at, structure.units.length)} from {structure.members[member].start}: N = {N}, "
            f"V = {V}, M = {M}. The arrows on the cut show the positive directions; "
            "a negative value acts opposite to its arrow."
        )
        return View(column(*scenes) if is_level(structure) else grid(scenes), caption)
