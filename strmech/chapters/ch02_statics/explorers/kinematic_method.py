"""Explorers of virtual displacements and constraint replacement."""

from strmech.chapters.ch02_statics.figures.releases import motion_sheet, released_sheet
from strmech.chapters.ch02_statics.mechanics.virtual_work import release
from strmech.chapters.ch02_statics.worked.substitution import substitute
from strmech.core.builders import beam, truss
from strmech.core.statics.solver import solve
from strmech.core.text import amount, number, signed_sum, sub
from strmech.kit.drawing.canvas import UP
from strmech.kit.drawing.diagrams import draw_bar_forces
from strmech.kit.drawing.graphs import Graph, bar_chart
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.scene import column, row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider


class CutAndPush(Explorer):
    """Remove one restraint of a compound beam, displace the mechanism, and see the work of each load."""

    TARGETS = {  # noqa: RUF012
        "reaction at D": ("fy", "D"),
        "reaction at B": ("fy", "B"),
        "reaction at A": ("fy", "A"),
        "moment at the section": ("M", None),
        "shear at the section": ("V", None),
    }

    def __init__(self) -> None:
        super().__init__(
            find=choice("Find the", self.TARGETS),
            section=slider("Section at, m", 0.25, 11.75, 0.25, 2),
            x=slider("12 kN force at, m", 0, 12, 0.25, 3),
        )
        self.follow("find")

    def follow(self, changed: str) -> None:
        self.controls["section"].disabled = self.TARGETS[self.values["find"]][1] is not None

    def view(self, find: str, section: float, x: float) -> View:
        structure = beam(12, pin=0, roller=(4, 10), hinge=6).force(x, fy=-12).force(7, fy=-8).force(12, fy=-6)
        quantity, node = self.TARGETS[find]
        freed = release(structure, quantity, node, None, None if node else section)
        loaded, moved = released_sheet(freed, 48), motion_sheet(freed, 48, reach=36)
        loaded.handle(loaded.at((x, 0)) + 32 * UP, "x")
        if node is None:
            loaded.handle(loaded.at((section, 0)) - 46 * UP, "section")
        loaded.reserve_region(0, 0, 12, 0, 30 + 64j)
        loaded.dimensions(structure.nodes.values())
        moved.reserve_region(0, 0, 12, 0, 30 + 56j)
        works = sorted(freed.works(), key=lambda work: -work.size)
        rows = [(f"{number(work.size)} kN force", work.value, "load") for work in works]
        chart = bar_chart("Virtual work", [*rows, (f"{freed.symbol}·1", freed.force, "reaction")], largest=24)
        total = signed_sum(
            [(1, f"{freed.symbol}·1"), *((w.value, f"{number(w.size)}·{number(abs(w.movement))}") for w in works)]
        )
        answer = amount(freed.force, structure.units.of(quantity))
        scene = column(
            loaded.finish(f"The restraint of {freed.symbol} removed"), moved.finish("the virtual displacement"), chart
        )
        caption = (
            f"The total virtual work is {total} = 0, so {freed.symbol} = {answer}. "
            "A load that moves upward, against its direction, does negative work."
        )
        return View(scene, caption)


class IdleSubstitute(Explorer):
    """Find the force X in the removed bar that makes the force in the substitute bar zero."""

    def __init__(self) -> None:
        super().__init__(X=slider("Force X, kN", -60, 60, 0.1, 0), joint=slider("Joint B at x, m", -3, -0.5, 0.05, -1))

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"joint": x}

    def view(self, X: float, joint: float) -> View:
        nodes = {"A": (0, 0), "B": (round(joint, 9), 3), "C": (0, 5), "D": (4, 5), "E": (6, 3), "G": (4, 0)}
        hexagon = truss(nodes, "AB BC CD DE EG GA BE CG AD").pin("A").roller("G").force("D", fy=-10)
        found = substitute(hexagon, ["AD"], [("A", "E")])
        by_load, by_unit = float(found.load_effects[0]), 0.0 if found.singular else float(found.effects[0, 0])
        system = found.loaded.structure
        pulled = system.force("A", fx=X * 4 / 41**0.5, fy=X * 5 / 41**0.5).force(
            "D", fx=-X * 4 / 41**0.5, fy=-X * 5 / 41**0.5
        )
        result, sheet = solve(pulled), Sheet(system, 46)
        with sheet.given():
            sheet.tint({"reaction": ["AE"]})
        forces = {name: round(result.forces(name, at=0).N + 1e-9, 1) + 0.0 for name in system.members}
        for node, pull in (("A", 4 - 5j), ("D", -4 + 5j)):
            ends = sheet.node(node) + pull * 1.2, sheet.node(node) + pull * 9
            with sheet.given():
                sheet.arrow(*ends, "V", reverse=X < 0)
                sheet.label(ends[1], "X", "V", toward=pull, bold=True)
        draw_bar_forces(sheet, forces)
        sheet.supports()
        draw_loads(sheet)
        sheet.names()
        sheet.handle(sheet.node("B"), "joint")
        sheet.reserve_region(-3, 0, 6, 5, 34 + 40j)
        now = by_load + by_unit * X
        graph = Graph(
            ("X, kN", (-60, -30, 0, 30, 60)),
            ("force in the substitute AE, kN", (-40, -20, 0, 20, 40)),
            width=230,
            height=190,
        )
        graph.curve(((x, by_load + by_unit * x) for x in range(-60, 61)), "reaction")
        graph.mark(X, now, number(forces["AE"]))
        line = (
            f"{sub('N', 'AE')} = "
            f"{signed_sum([(by_load, number(abs(by_load))), (by_unit, number(abs(by_unit)) + '·X')])}."
        )
        if found.singular:
            outcome = (
                "X has no effect on the substitute bar, so no X makes its force zero. The six joints lie on a conic "
                "section, and the real truss is instantaneously unstable."
            )
        elif abs(now) < 0.05:
            outcome = (
                "The force in the substitute bar is zero, so these are the forces of the real truss, "
                f"with {sub('N', 'AD')} = {number(X)} kN."
            )
        else:
            beyond = " That value of X is outside the range of the slider." if abs(by_load / by_unit) > 60 else ""
            outcome = f"Change X until the force in the substitute bar is zero.{beyond}"
        return View(
            row(sheet.finish("The substitute truss"), graph.finish("its force against X").shifted(-20j)),
            f"{line} {outcome}",
        )
