"""Explorers of a single element: its columns, its releases and its rotation."""

import cmath
import math
from typing import ClassVar

import numpy as np

from strmech.chapters.ch08_stiffness.figures.matrices import labelled_matrix
from strmech.chapters.ch08_stiffness.mechanics.elements import Element, element
from strmech.chapters.ch08_stiffness.mechanics.formulas import shape_functions
from strmech.core.builders import frame
from strmech.core.errors import ModelError
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure
from strmech.core.text import number
from strmech.kit.drawing.canvas import DOWN, UP, Canvas, page_direction
from strmech.kit.drawing.scene import Scene, row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider

LABELS = ("u₁", "v₁", "φ₁", "u₂", "v₂", "φ₂")
_LENGTH, _EA, _EI = 4.0, 4000.0, 1600.0
_RELEASES = {
    "rigid": [],
    "hinge": ["M"],
    "slides along the element": ["N"],
    "slides across the element": ["V"],
    "slides along global x": ["fx"],
    "slides along global y": ["fy"],
}


def _bar(angle: float, first: str = "rigid", second: str = "rigid") -> Structure:
    tip = cmath.rect(_LENGTH, math.radians(angle))
    data = frame({"1": (0, 0), "2": (round(tip.real, 14), round(tip.imag, 14))}, [("1", "2")], EA=_EA, EI=_EI).to_dict()
    (entry,) = data["members"].values()
    releases = {node: _RELEASES[kind] for node, kind in (("1", first), ("2", second)) if _RELEASES[kind]}
    return Structure.from_dict(data | {"members": {"bar": entry | {"releases": releases}}})


def _own_movement(found: Element, z0: Array) -> Array:
    """The element's own end displacements in local axes: a released one moves until its force is zero."""
    columns = [np.eye(6)[release.freedom] for release in found.local_releases]
    columns += [found.T[:, release.freedom] for release in found.global_releases]
    z, k, slides = found.T @ z0, found.clamped.k, np.reshape(columns, (-1, 6))
    return np.array(z - slides.T @ np.linalg.solve(slides @ k @ slides.T, slides @ k @ z))


def _end_forces(canvas: Canvas, at: complex, forces: Array, out: complex) -> None:
    """Forces in global axes, drawn the way they act, on the side away from the element."""
    for value, axis in zip(forces, (1 + 0j, UP)):
        if value:
            side = axis if (out / axis).real > 1e-9 else -axis
            canvas.arrow(at + side * 30, at + side * 66, "reaction", reverse=value * (side / axis).real < 0)
            canvas.label(at + side * 66, number(abs(value)), "reaction", toward=side)
    if forces[2]:
        middle = canvas.couple(at, forces[2], "M", toward=out, radius=21)
        canvas.label(middle, number(abs(forces[2])), "M", toward=out * (1 - 1j))


def _moved(structure: Structure, found: Element, freedom: int) -> Sheet:
    """The element with one unit displacement, and the forces that hold it there."""
    sheet, z0 = Sheet(structure, 46), np.eye(6)[freedom]
    with sheet.given("ink"):
        sheet.members(color="ghost", width=2)
    sheet.joints(color="faint")
    z, along = _own_movement(found, z0), sheet.along("bar")
    size = 34 if freedom % 3 == 2 else 26
    local = [(x, *shape_functions(x, _LENGTH)[:2] @ z) for x in np.linspace(0, _LENGTH, 25).tolist()]
    curve = [along * (x * sheet.scale + size * complex(u, -v)) for x, u, v in local]
    with sheet.answer():
        sheet.line(curve, width=3)
    for end, node in enumerate("12"):
        u, v, turn = z0[3 * end : 3 * end + 3]
        at, face = sheet.node(node) + size * complex(u, -v), along * 1j * complex(1, -turn * size / sheet.scale)
        sheet.line([at - 11 * face / abs(face), at + 11 * face / abs(face)], width=4)
        _end_forces(sheet, at, found.final.k[3 * end : 3 * end + 3, freedom], along * (2 * end - 1))
        sheet.label(at, node, "faint", toward=along * (1 - 2 * end + 2j), gap=14, bold=True)
        if "M" in structure.members["bar"].releases[end]:
            with sheet.answer():
                sheet.dot(curve[-end], 4)
    return sheet


def _matrix(k: Array, title: str, column: int) -> Scene:
    return labelled_matrix(k, LABELS, title, lit=[(i, column) for i in range(6)], least=48)


class ElementBench(Explorer):
    """Move one degree of freedom of an element, and see its shape, its end forces and that column of k."""

    _slider_follows: ClassVar = {"angle": "angle"}

    def __init__(self) -> None:
        super().__init__(
            freedom=choice("Unit displacement", LABELS, "u₂"),
            angle=slider("Slope, degrees", 0, 90, 5, 0),
            first=choice("End 1", _RELEASES),
            second=choice("End 2", _RELEASES),
        )

    def view(self, freedom: str, angle: float, first: str, second: str) -> View:
        structure, column = _bar(angle, first, second), LABELS.index(freedom)
        try:
            found = element(structure, "bar")
        except ModelError as error:
            sheet = Sheet(structure, 46)
            sheet.frame()
            sheet.names()
            sheet.handle(sheet.on("bar", 0.6 * _LENGTH), "angle")
            return View(sheet.finish("an unstable element"), str(error))
        sheet = _moved(structure, found, column)
        sheet.handle(sheet.on("bar", 0.6 * _LENGTH), "angle")
        sheet.reserve_region(0, 0, _LENGTH, 1.5, 112 + 92j)
        forces = found.final.k[:, column]
        caption = (
            f"With {freedom} = 1 and the other five restrained, the nodes exert the forces of the marked column: "
            f"{', '.join(map(number, forces))}."
            if forces.any()
            else f"The element does not resist {freedom}: it is not strained, so that row and column are zero."
        )
        title = "k⁰, in global axes" if angle else "k"
        table = _matrix(found.final.k, f"{title}: length 4, EA = 4000, EI = 1600", column).shifted(-80j)
        return View(row(sheet.finish("the element, displaced"), table), caption)


class TurnElement(Explorer):
    """Rotate a truss bar, and see how its stiffness is shared between the global axes."""

    _slider_follows: ClassVar = {"angle": "angle"}

    def __init__(self) -> None:
        super().__init__(angle=slider("Angle, degrees", -180, 180, 5, 25))

    def view(self, angle: float) -> View:
        structure = _bar(angle, "hinge", "hinge")
        found, sheet = element(structure, "bar"), Sheet(structure, 26)
        c, s = found.T[0, :2].tolist()
        tip, moved = sheet.node("2"), sheet.node("2") + 36
        sheet.members(color="ghost", width=2)
        sheet.line([0j, moved], width=2.4)
        with sheet.answer():
            sheet.line([tip, tip + page_direction(c, s) * 36 * c, moved], "faint", dash=True)
        sheet.arrow(tip, moved, "load")
        sheet.label((tip + moved) / 2, "u₂ = 1", "load", toward=UP if s * c < 0 else DOWN, gap=12)
        if c:
            pull = page_direction(c, s) * math.copysign(1, c)
            sheet.arrow(moved + pull * 5, moved + pull * (16 + 40 * abs(c)), "reaction")
            sheet.label(moved + pull * 56, number(abs(c) * _EA / _LENGTH), "reaction", toward=pull)
        sheet.dot(0j, 4)
        sheet.label(0j, "1", "faint", toward=-page_direction(c, s), gap=8, bold=True)
        sheet.handle(tip, "angle")
        sheet.reserve_region(-_LENGTH, -_LENGTH, _LENGTH + 3, _LENGTH, 56 + 40j)
        kept, k = [0, 1, 3, 4], found.final.k
        names, lit = [LABELS[a] for a in kept], [(i, 2) for i in range(4)]
        table = labelled_matrix(k[np.ix_(kept, kept)], names, "k⁰ for EA/l = 1000", lit=lit, least=54)
        caption = (
            f"c = {number(c)} and s = {number(s)}. Moving node 2 by 1 to the right lengthens the bar by c, so "
            f"N = 1000·c. Its components are 1000·c² = {number(k[3, 3])} and 1000·c·s = {number(k[4, 3])}."
        )
        return View(row(sheet.finish("an inclined bar"), table.shifted(-40j)), caption)
