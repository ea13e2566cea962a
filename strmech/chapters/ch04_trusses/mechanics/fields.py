"""Bow's notation: the fields into which the bars of a truss and the forces on it divide the plane."""

import cmath
from itertools import combinations
from string import ascii_lowercase

from strmech.chapters.ch04_trusses.mechanics.truss import Truss, cross, parallel
from strmech.core.errors import ModelError

INSTEAD = "Use worked.trusses.joints."

Side = tuple[str, str]
"""What lies to the left on the way along a bar, from the first joint to the second."""


def _refuse_crossings(truss: Truss) -> None:
    ends = {name: [truss.points[node] for node in bar.nodes] for name, bar in truss.structure.members.items()}
    for (one, (a, b)), (other, (c, d)) in combinations(ends.items(), 2):
        if len({a, b, c, d}) < 4 or parallel(b - a, d - c):
            continue
        if cross(b - a, c - a) * cross(b - a, d - a) <= 0 and cross(d - c, a - c) * cross(d - c, b - c) <= 0:
            raise ModelError(f"{truss.method} needs bars that do not cross, unlike {one} and {other}. {INSTEAD}")


def _loops(truss: Truss) -> list[list[Side]]:
    """The border of each region: counter-clockwise round the cells, and clockwise round the whole truss."""
    clockwise = {
        node: [bars[bar] for bar in sorted(bars, key=lambda bar: -cmath.phase(truss.pull(node, bar)))]
        for node, bars in truss.bars_at.items()
    }
    waiting = dict.fromkeys((node, other) for node, others in clockwise.items() for other in others)
    loops = []
    while waiting:
        side, loop = next(iter(waiting)), []
        while side in waiting:
            del waiting[side]
            loop.append(side)
            around = clockwise[side[1]]
            side = side[1], around[(around.index(side[0]) + 1) % len(around)]
        loops.append(loop)
    return loops


def _letter(index: int) -> str:
    return ascii_lowercase[index % 26] + "′" * (index // 26)


class Fields:
    """`borders` has the sides round each field: letters outside the truss, clockwise, and numbers inside it.

    `forces` has, for each outer field, the outside force that leads into it, at the first joint of its border.
    """

    def __init__(self, truss: Truss, outside: dict[str, complex]) -> None:
        _refuse_crossings(truss)
        self.truss = truss
        outline, *cells = sorted(_loops(truss), key=self._area)
        if len(truss.points) - len(truss.unknown) + len(cells) != 1:
            raise ModelError(f"{truss.method} needs a truss in one piece, with no bar lying on another. {INSTEAD}")
        if inner := [node for node in outside if node not in dict(outline)]:
            raise ModelError(f"{truss.method} needs every force on the outline, and {inner[0]} is inside. {INSTEAD}")
        self.borders: dict[str, list[Side]] = {}
        self.forces: dict[str, complex] = {}
        waiting = dict(outside)
        first = outline.index(min((side for side in outline if side[0] in outside), key=self._order))
        for side in outline[first:] + outline[:first]:
            if side[0] in waiting:
                name = _letter(len(self.forces))
                self.forces[name] = waiting.pop(side[0])
            self.borders.setdefault(name, []).append(side)
        cells.sort(key=lambda cell: (round(self.centre(cell).real, 9), round(self.centre(cell).imag, 9)))
        self.borders |= {str(i): cell for i, cell in enumerate(cells, 1)}
        self.at = {side: name for name, border in self.borders.items() for side in border}

    def _order(self, side: Side) -> tuple[float, float]:
        return self.truss.structure.nodes[side[0]]

    def _area(self, loop: list[Side]) -> float:
        return sum(cross(self.truss.points[start], self.truss.points[end]) for start, end in loop) / 2

    def centre(self, cell: list[Side]) -> complex:
        return sum(self.truss.points[node] for node, _ in cell) / len(cell)

    def beside(self, bar: str) -> tuple[str, str]:
        """The fields before and after a bar, going clockwise round its first joint."""
        start, end = self.truss.structure.members[bar].nodes
        return self.at[start, end], self.at[end, start]
