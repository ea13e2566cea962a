"""Explorers of the assembled matrix: where an element's entries land, and how wide the band is."""

from itertools import product
from typing import Any

import numpy as np

from strmech.chapters.ch08_stiffness.figures.matrices import labelled_matrix, pattern
from strmech.chapters.ch08_stiffness.figures.stiffness import number_nodes
from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
from strmech.chapters.ch08_stiffness.worked.system_steps import MOST_IN_FIGURES
from strmech.core.builders import frame
from strmech.core.structure import Structure
from strmech.core.text import join_names
from strmech.kit.drawing.loads import draw_loads
from strmech.kit.drawing.scene import column, row
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.explorers.base import Explorer, View, choice, slider, switch
from strmech.kit.free_bodies.assembly import checked_for_hand_method

NONE = "(none)"


def _portal() -> Structure:
    nodes = {"A": (0, 0), "B": (0, 4), "C": (5, 4), "D": (5, 0)}
    return frame(nodes, "AB BC DC", EI=1000, EA=8000).fixed("A").pin("D").force("B", fx=10).distributed("BC", qy=-12)


def _two_bays() -> Structure:
    """Three columns and three floors, numbered floor by floor."""
    nodes = {"ABCDEFGHIJKL"[3 * floor + line]: (4 * line, 3 * floor) for floor in range(4) for line in range(3)}
    return frame(nodes, "AD BE CF DG EH FI GJ HK IL DE EF GH HI JK KL").fixed("A").fixed("B").fixed("C")


class LightUpK(Explorer):
    """Choose a member of any structure, and see which entries of K it adds to."""

    def __init__(self, structure: Structure | None = None) -> None:
        self.matrices = Matrices(checked_for_hand_method(_portal() if structure is None else structure, "LightUpK"))
        super().__init__(
            member=choice("Member", [NONE, *self.matrices.elements], next(iter(self.matrices.elements))),
            supports=switch("Apply the supports", False),
        )

    def click(self, handle: str) -> dict[str, str]:
        return {"member": NONE if handle == self.values["member"] else handle}

    def view(self, member: str, supports: bool) -> View:
        m, structure = self.matrices, self.matrices.structure
        sheet, places = Sheet(structure, fitting_scale(structure, 300, 130)), m.freedoms.get(member, [])
        with sheet.given():
            sheet.tint({"accent": [member] if places else []})
        sheet.frame()
        draw_loads(sheet)
        for name, each in structure.members.items():
            sheet.handle(sheet.on(name, each.length / 2), name)
        number_nodes(sheet, m.numbers)
        K, P = m.supported if supports else (m.K, m.P)
        reached = [a for a in places if not (supports and a in (*m.held, *m.idle))]
        lit = set(product(reached, reached))
        title = "K and P, with the supports" if supports else "K and P, before the supports"
        small = m.size <= MOST_IN_FIGURES
        whole = (
            labelled_matrix(K, m.labels, title, lit=lit, loads=P, least=46) if small else pattern(K != 0, "K", lit=lit)
        )
        top, caption = sheet.finish("the structure"), "Click a member to see where its entries go."
        if places:
            own = labelled_matrix(m.k0[member], [m.labels[a] for a in places], f"k⁰ of {member}", least=46)
            top = row(top, own, flush=True, gap=20)
            i, j = (m.numbers[node] for node in structure.members[member].nodes)
            rows = join_names(str(a + 1) for a in places)
            caption = f"{member} joins nodes {i} and {j}, so its k⁰ is added to rows and columns {rows}."
            if structure.members[member].EI is None:
                caption += " It is rigid, so it has no EI terms: constraints between its two nodes take their place."
        if supports and m.held:
            caption += f" The supports have cleared those of {join_names(m.labels[a] for a in m.held)}."
        return View(column(top, whole, flush=True, gap=6), caption)


class Renumber(Explorer):
    """Swap the numbers of two nodes of any structure, and watch the band of K."""

    def __init__(self, structure: Structure | None = None) -> None:
        self.structure = checked_for_hand_method(_two_bays() if structure is None else structure, "Renumber")
        nodes = self.structure.nodes
        self.schemes = {
            "upward, column by column": sorted(nodes, key=lambda node: nodes[node]),
            "across, row by row": sorted(nodes, key=lambda node: nodes[node][::-1]),
            "as in the model": list(nodes),
        }
        self.order = list(next(iter(self.schemes.values())))
        super().__init__(
            scheme=choice("Start from", self.schemes),
            node=choice("Chosen node", [*nodes, NONE]),
            place=slider("Its number", 1, len(nodes), 1, 1),
        )
        self.follow("node")

    def click(self, handle: str) -> dict[str, Any]:
        if self.values["node"] == NONE:
            return {"node": handle}
        return {"place": self.order.index(handle) + 1, "node": NONE}

    def drag(self, handle: str, x: float, y: float) -> dict[str, Any]:
        return {}

    def follow(self, changed: str) -> None:
        node = self.values["node"]
        self.controls["place"].disabled = node == NONE
        if changed == "scheme":
            self.order = list(self.schemes[self.values["scheme"]])
        if node == NONE:
            return
        old, new = self.order.index(node), round(self.values["place"]) - 1
        if changed == "place":
            self.order[old], self.order[new] = self.order[new], node
        else:
            self.controls["place"].value = old + 1

    def view(self, scheme: str, node: str, place: float) -> View:
        m = Matrices(self.structure, numbering=self.order)
        widest = [name for name, places in m.freedoms.items() if max(places) - min(places) + 1 == m.half_band]
        sheet = Sheet(self.structure, fitting_scale(self.structure, 300, 280))
        with sheet.answer():
            sheet.tint({"load": widest})
        sheet.frame()
        for name in self.order:
            sheet.handle(sheet.node(name), name)
        if node != NONE:
            with sheet.given():
                sheet.dot(sheet.node(node), 6, "accent", fill="accent")
        number_nodes(sheet, m.numbers, gap=14)
        filled, each = np.zeros((m.size, m.size), bool), len(m.axes)
        for places in m.freedoms.values():
            filled[np.ix_(places, places)] = True
        lit = set() if node == NONE else {cell for a in m.at(node) for b in range(m.size) for cell in ((a, b), (b, a))}
        R = m.half_band // each - 1
        action = "Click two nodes to swap their numbers." if node == NONE else f"Click the node to swap with {node}."
        caption = (
            f"The largest difference is R = {R}, in {join_names(widest, 4)}, so the half-bandwidth is ({R} + "
            f"1)·{each} = {m.half_band}. The band stores {m.size}·{m.half_band} = {m.size * m.half_band} numbers. "
            f"{action}"
        )
        band = pattern(filled, "The places in K that elements reach", band=m.half_band, lit=lit)
        return View(row(sheet.finish("the numbered nodes"), band, flush=True, gap=24), caption)
