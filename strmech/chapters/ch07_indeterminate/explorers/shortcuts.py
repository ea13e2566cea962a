"""Explorers of symmetry, continuous beams and two-hinged arches."""

from typing import ClassVar

from strmech.chapters.ch07_indeterminate.figures.symmetry import diagram_sheet, load_sheet, with_title
from strmech.chapters.ch07_indeterminate.mechanics.continuous import ContinuousBeam
from strmech.chapters.ch07_indeterminate.mechanics.portals import fixed_portal
from strmech.chapters.ch07_indeterminate.mechanics.symmetry import KINDS, Mirror
from strmech.core.arch_builder import arch
from strmech.core.builders import beam
from strmech.core.statics.solver import solve
from strmech.core.text import number, signed_sum, sub
from strmech.kit.drawing.canvas import DOWN, UP
from strmech.kit.drawing.results import deflection_panel, force_panel, reactions_sheet
from strmech.kit.drawing.scene import Scene, column, grid
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.explorers.base import Explorer, View, slider


class SplitTheLoad(Explorer):
    """Move a force round a portal, and see its symmetric and antisymmetric parts with their moments."""

    def __init__(self) -> None:
        super().__init__(
            s=slider("Force at, m from A", 0.5, 10, 0.25, 5.5),
            k=slider("Stiffness ratio k", 0.1, 10, 0.1, 2),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"s": y if x < 4 - y else 4 + x}

    def view(self, s: float, k: float) -> View:
        portal = fixed_portal(6, 4, k)
        portal = portal.force("AB", at=s, fx=26) if s <= 4 else portal.force("BC", at=s - 4, fy=-26)
        mirror = Mirror(portal)
        states = {"The load": portal} | {f"{sign} {kind} part": mirror.part(kind) for sign, kind in zip("=+", KINDS)}
        results = [solve(each) for each in states.values()]
        loads: list[Scene] = []
        moments: list[Scene] = []
        for title, result in zip(states, results):
            sheet = load_sheet(result.structure, 3, 22)
            if not loads:
                sheet.handle(sheet.at((0, s)) - 26 if s <= 4 else sheet.at((s - 4, 4)) + 26 * UP, "s")
            drawn = diagram_sheet(portal, {name: result.diagram("M", name) for name in portal.members}, 22, 32)
            sheet.reserve_region(0, 1, 6, 4, 64 + 64j)
            drawn.reserve_region(0, 1, 6, 4, 64 + 30j)
            loads.append(with_title(sheet, title).as_answer() if loads else with_title(sheet, title))
            moments.append(with_title(drawn, "M, kN·m", "M"))
        even, shear = results[1].forces("BC", at=3), results[2].diagram("V", "BC")
        caption = (
            f"At midspan, the symmetric part gives N = {number(even.N)} kN and M = {number(even.M)} kN·m. The "
            f"antisymmetric part gives only V = {number(shear(3))} kN, and its M passes through zero."
        )
        return View(grid(loads + moments, width=1000), caption)


class SettleAndWarm(Explorer):
    """Load a two-span beam, drag its middle support, warm a face, and see which moments depend on EI."""

    def __init__(self) -> None:
        super().__init__(
            q=slider("Load q, kN/m", 0, 10, 1, 10),
            rise=slider("B rises by, mm", -30, 30, 1, 0),
            warmer=slider("Underside warmer, °C", -30, 30, 1, 0),
            EI=slider("EI, MN·m²", 5, 20, 1, 10),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"rise": y * 50 + 50}

    def view(self, q: float, rise: float, warmer: float, EI: float) -> View:
        bare = beam(10, pin=0, roller=(4, 10), EI=EI * 1000)
        heat: dict[str, object] = {"alpha": 1.2e-5, "t_top": 0, "t_bottom": warmer, "depth": 0.4}
        causes: dict[str, list[dict[str, object]]] = {
            "load": [{"member": name, "qy": -q} for name in bare.members if q],
            "movement of B": [{"support": "B", "uy": rise / 1000}] * bool(rise),
            "heating": [{"member": name, **heat} for name in bare.members if warmer],
        }
        shares = {cause: ContinuousBeam(bare.load(*loads)).end_moments(0)[1] for cause, loads in causes.items()}
        result = solve(bare.load(*(load for loads in causes.values() for load in loads)))
        top = loaded_sheet(result.structure, 50)
        top.names()
        grip = top.at((4, rise / 50 - 1))
        top.line([top.at((4, -0.4)), top.at((4, -1.6))], "ghost", width=1, dash=True, bulk=0.3)
        top.handle(grip, "rise")
        top.reserve_region(0, -0.7, 10, 0, 30 + 62j)
        top.dimensions()
        scene = column(
            top.finish("A two-span beam"), force_panel(result, "M", 50, span=(-50, 45)), deflection_panel(result, 50)
        )
        total = signed_sum((value, f"{number(abs(value))} ({cause})") for cause, value in shares.items())
        return View(scene, f"{sub('M', 'B')} = {total} = {number(result.forces(at=4).M)} kN·m.")


class TieAndThrust(Explorer):
    """Flatten a tied two-hinged arch or soften its tie, and see the thrust fall and the bending moments grow."""

    _slider_follows: ClassVar = {"rise": "y"}

    def __init__(self) -> None:
        super().__init__(rise=slider("Rise f, m", 0.5, 6, 0.25, 4), EA=slider("Tie EA, MN", 10, 400, 10, 200))

    def view(self, rise: float, EA: float) -> View:
        bowstring = arch(20, rise, hinges=2, tie=0, EI=4e4, tie_EA=EA * 1000).distributed(qy=-8, projected=True)
        result = solve(bowstring)
        top = reactions_sheet(result, 26)
        top.handle(top.node("C"), "rise")
        H, funicular = result.forces("tie", at=0).N, 8 * 20**2 / (8 * rise)
        top.label(top.at((10, 0)), f"H = {number(H)} kN", "N", toward=DOWN, bold=True)
        top.reserve_region(0, 0, 20, 6, 30 + 50j)
        drawn = diagram_sheet(bowstring, {name: result.diagram("M", name) for name in bowstring.members}, 26, 60)
        drawn.reserve_region(0, 0, 20, 6, 30 + 14j)
        caption = (
            f"H = {number(H)} kN is {number(100 * H / funicular, 3)} % of q·l²/(8·f). Bending carries the rest of "
            f"q·l²/8 = 400 kN·m: at the crown, M = {number(result.forces(at=10).M)} kN·m."
        )
        return View(column(top.finish("A tied arch"), with_title(drawn, "M, kN·m", "M")), caption)
