"""Axonometric pictures of a cantilever bent in space."""

import numpy as np
from numpy.typing import ArrayLike

from strmech.chapters.ch06_displacements.mechanics.spatial import BentCantilever
from strmech.chapters.ch06_displacements.mechanics.spatial_analysis import axes_of, length_of, section_forces
from strmech.core.showing import picture_of
from strmech.core.statics.layout import Array
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import DOWN, UP, Canvas, alignment, unit
from strmech.kit.drawing.scene import Scene, grid
from strmech.kit.drawing.symbols import clearest_direction

_AXES = np.array([0.92 + 0.3j, 0.8 - 0.42j, -1j])


def project_on_page(vector: ArrayLike) -> complex:
    """A vector of space on the page."""
    return complex(np.asarray(vector) @ _AXES)


class SpaceSheet(Canvas):
    """A canvas that knows a bent cantilever."""

    def __init__(self, bar: BentCantilever, scale: float | None = None) -> None:
        points = np.array([project_on_page(point) for point in bar.nodes.values()])
        sizes = np.ptp(points.real) / 320, np.ptp(points.imag) / 230, max(length_of(bar, n) for n in bar.pieces) / 320
        super().__init__(scale or 1 / float(max(sizes)))
        self.bar = bar

    def node(self, name: str) -> complex:
        return project_on_page(self.bar.nodes[name]) * self.scale

    def ends(self, piece: str) -> tuple[complex, complex]:
        return self.node(self.bar.pieces[piece].start), self.node(self.bar.pieces[piece].end)

    def body(self) -> None:
        """The wall, the pieces and the names of the nodes."""
        first = next(iter(self.bar.pieces))
        x, y, _ = (project_on_page(axis) * 17 for axis in axes_of(self.bar, first))
        wall = [self.ends(first)[0] + corner for corner in (x + y, x - y, -x - y, y - x, x + y)]
        self.line(wall, None, fill="faint", opacity=0.35, bulk=0)
        self.line(wall, "faint", width=1)
        self.line([self.node(name) for name in self.bar.nodes], width=3, bulk=1.5)
        for name in self.bar.nodes:
            self.label(self.node(name), name[:24], "faint", toward=-1 + 1j, gap=7, bold=True)

    def loads(self) -> None:
        """Forces as arrows, and couples as arrows with two heads."""
        units = self.bar.units
        for name, piece in self.bar.pieces.items():
            start, end = self.ends(name)
            for q, axis in zip(piece.q, _AXES):
                if q:
                    back = -unit(axis * q) * 24
                    aside = back * 0.3j * (abs(alignment(unit(back), unit(end - start))) > 0.97)
                    feet = [start + (end - start) * i / 7 + aside for i in range(8)]
                    self.arrows(((foot + back, foot) for foot in feet), "load", width=1, head=6)
                    self.line([feet[0] + back, feet[-1] + back], "load", width=1.2)
                    self.label((start + end) / 2 + back, amount(abs(q), units.intensity), "load", toward=back)
        for node, load in self.bar.loads.items():
            at = self.node(node)
            taken = [unit(sum(self.ends(n)) - 2 * at) for n, piece in self.bar.pieces.items() if node in piece[:2]]
            for i, value in enumerate(load):
                if value:
                    along = unit(_AXES[i % 3] * value)
                    side = clearest_direction((along, -along), taken, limit=0.9)
                    taken.append(side)
                    tail, tip = (at + side * 5, at + side * 48)[:: 1 if side == along else -1]
                    self.arrows([(tail, tip), *[(tail, tip - along * 8)] * (i > 2)], "load")
                    text = amount(abs(value), units.moment if i > 2 else units.force)
                    self.label(at + side * 48, text, "load", toward=side)

    def compass(self) -> None:
        left, _, _, bottom = self.bounds()
        corner = complex(left - 44, bottom - 10)
        self.arrows(((corner, corner + axis * 28) for axis in _AXES), "faint", width=1, head=6)
        for name, axis in zip("xyz", _AXES):
            self.label(corner + axis * 28, name, "faint", toward=axis, gap=2, size=12)

    def moments(self, color: str) -> None:
        """Both bending moments, each in its own plane on the tension side, and the torque as a band."""
        steps = np.linspace(0, 1, 13)
        forces = {name: np.array([section_forces(self.bar, name, t) for t in steps]) for name in self.bar.pieces}
        per_unit = 52 / (max(np.abs(each[:, 3:5]).max() for each in forces.values()) or 1)
        for name, each in forces.items():
            (start, end), axes = self.ends(name), axes_of(self.bar, name)
            for i in (0, 1):
                if each[:, 3 + i].any():
                    way = project_on_page(np.cross(axes[2], axes[i])) * per_unit
                    self._ribbon(start + (end - start) * steps, each[:, 3 + i], way, color)
            if torque := each[0, 5]:
                self.line([start, end], "V", width=11, opacity=0.3, bulk=0)
                self.label((start + end) / 2, f"torque {number(torque)}", "V", toward=DOWN, gap=8)

    def _ribbon(self, feet: Array, values: Array, way: complex, color: str) -> None:
        base, tips = feet.tolist(), (feet + values * way).tolist()
        self.line([base[0], *tips, base[-1]], None, fill=color, opacity=0.13, bulk=0)
        self.lines(zip(base, tips), color, width=0.6, bulk=0.2)
        self.line([base[0], *tips, base[-1]], color, width=1.5)
        for i in (6,) if len({number(value) for value in values}) == 1 else (0, -1):
            if values[i]:
                self.label(tips[i], number(abs(values[i])), color, toward=way * values[i], gap=3)


def _loaded(bar: BentCantilever, title: str, *, lengths: bool) -> Scene:
    sheet = SpaceSheet(bar)
    sheet.body()
    sheet.loads()
    for name in bar.pieces if lengths else ():
        start, end = sheet.ends(name)
        across = (end - start) * 1j
        text = amount(length_of(bar, name), bar.units.length)
        sheet.label((start + end) / 2, text, "faint", toward=across if across.imag > 0 else -across, size=12)
    if lengths:
        sheet.compass()
    if title:
        sheet.heading(title)
    return sheet.finish(title or "A cantilever bent in space")


@picture_of.register(BentCantilever)
def bar_picture(bar: BentCantilever) -> Scene:
    return _loaded(bar, "", lengths=True)


def moments_picture(bar: BentCantilever, title: str, color: str, scale: float | None = None) -> Scene:
    sheet = SpaceSheet(bar, scale)
    sheet.moments(color)
    sheet.body()
    sheet.reserve(sheet.node(next(iter(bar.nodes))) + 44 * UP)
    sheet.heading(title, color)
    return sheet.finish(title)


def both_states(bar: BentCantilever, unit_state: BentCantilever) -> Scene:
    """The loads of the real and the virtual system, and under them their moments."""
    loads = _loaded(bar, "Real system", lengths=True), _loaded(unit_state, "Virtual system", lengths=False)
    real = moments_picture(bar, f"Its moments, {bar.units.moment}", "M")
    return grid([*loads, real, moments_picture(unit_state, "Its moments", "reaction")])
