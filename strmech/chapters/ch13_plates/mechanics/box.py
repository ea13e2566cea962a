"""A box block: a ceiling on four walls, with joint lines that turn but do not move."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from strmech.chapters.ch13_plates.mechanics.plate import Plate, SolvedPlate, bent
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity, checked_rigidity
from strmech.chapters.ch13_plates.mechanics.seams import Hinged, Seam, close_seams, harmonic_counts, whole
from strmech.chapters.ch13_plates.mechanics.surface import doubt_about_units
from strmech.core.model import fields
from strmech.core.showing import Pictured
from strmech.core.text import number

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.ties import Redistribution
    from strmech.kit.drawing.scene import Scene

PLATES = ("ceiling", "long_wall", "short_wall")
JOINTS = ("long", "short", "vertical")
LINES: dict[str, dict[str, tuple[str, ...]]] = {
    "long": {"ceiling": ("y=0", "y=b"), "long_wall": ("y=b",)},
    "short": {"ceiling": ("x=0", "x=a"), "short_wall": ("y=b",)},
    "vertical": {"long_wall": ("x=0", "x=a"), "short_wall": ("x=0", "x=a")},
    "long base": {"long_wall": ("y=0",)},
    "short base": {"short_wall": ("y=0",)},
}
"""The plates and edges on each line. Opposite walls are alike, so one stands for both."""


@dataclass(frozen=True)
class Panel:
    """The ceiling or a pair of walls: its rigidity, the pressure on it (into the room) and its thermal moment."""

    rigidity: Rigidity
    _: KW_ONLY
    q: float = 0.0
    M_T: float = 0.0

    def __post_init__(self) -> None:
        checked_rigidity(self.rigidity, "Panel")
        for key in ("q", "M_T"):
            object.__setattr__(self, key, fields.number(getattr(self, key), "Panel", key))


@dataclass(frozen=True, repr=False)
class Box(Pictured):
    """The long walls run along `length`, which is the ceiling's x. On a wall, x is level and y runs up from the base.

    A bare Rigidity stands for an unloaded Panel. `short_walls` are like `walls` unless given. `base` is "hinged" or
    "clamped". Joints are rigid, unless `joint_stiffness` gives their moment per unit length and per radian.

    >>> slab, wall = (Rigidity.isotropic(E=30e6, h=h, nu=0.2) for h in (0.1, 0.08))
    >>> round(Box(4.5, 3, 2.7, Panel(slab, q=6), wall).solve().joint_moment("long"), 3)
    -1.793
    """

    length: float
    width: float
    height: float
    ceiling: Panel | Rigidity
    walls: Panel | Rigidity
    short_walls: Panel | Rigidity | None = None
    _: KW_ONLY
    base: str = "hinged"
    joint_stiffness: float | None = None

    def __post_init__(self) -> None:
        for key in ("length", "width", "height"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "Box", key))
        object.__setattr__(self, "base", fields.choice(self.base, ("hinged", "clamped"), "Box", "base"))
        if self.joint_stiffness is not None:
            stiffness = fields.positive(self.joint_stiffness, "Box", "joint_stiffness")
            object.__setattr__(self, "joint_stiffness", stiffness)
        self.plates()

    def plates(self) -> dict[str, Plate]:
        """The "ceiling", a "long_wall" and a "short_wall", cut apart and hinged all round."""
        sizes = (self.length, self.width), (self.length, self.height), (self.width, self.height)
        given = self.ceiling, self.walls, self.walls if self.short_walls is None else self.short_walls
        plates = {}
        for name, size, each in zip(PLATES, sizes, given):
            panel = each if isinstance(each, Panel) else Panel(checked_rigidity(each, f"Box, {name}"))
            plates[name] = Plate(*size, panel.rigidity, q=panel.q, M_T=panel.M_T)
        return plates

    def solve(self, harmonics: int | None = None) -> SolvedBox:
        """The direct solution, converged; or with just so many `harmonics` on each joint, as plain partial sums."""
        hinged, seams = cut_apart(self, harmonics)
        found = close_seams(seams)
        moments = {name: on_edges(name, found) for name in PLATES}
        return SolvedBox(self, *(bent(hinged[name], moments[name], smooth=harmonics is None) for name in PLATES))

    def redistribute(
        self, *, harmonics: int = 15, ties: float = 1.0, tolerance: float = 0.01, most: int = 200
    ) -> Redistribution:
        """Solve the plates in turn, each tied to its neighbours, until the joint moments settle within `tolerance`.

        `ties` scales the ties, which at 1 are as stiff as the neighbouring plate. After `most` sweeps it gives up.
        """
        from strmech.chapters.ch13_plates.mechanics.ties import redistribute

        return redistribute(self, harmonics, ties, tolerance, most)

    def picture(self) -> Scene:
        from strmech.chapters.ch13_plates.figures.boxes import box_picture

        return box_picture(self)

    def __repr__(self) -> str:
        return f"<Box {' × '.join(map(number, (self.length, self.width, self.height)))}, bases {self.base}>"


def cut_apart(box: Box, harmonics: int | None) -> tuple[dict[str, Hinged], dict[str, Seam]]:
    """The hinged plates, and the lines along which moments hold them."""
    if harmonics is None:
        long, short, up = harmonic_counts((box.length, box.width, box.height), "Box")
    else:
        long = short = up = whole(harmonics, "Box", "harmonics")
    counts = (long, short), (long, up), (short, up)
    hinged = {name: Hinged(plate, *count) for (name, plate), count in zip(box.plates().items(), counts)}
    seams = {}
    for name in LINES if box.base == "clamped" else JOINTS:
        give = 1 / box.joint_stiffness if box.joint_stiffness and name in JOINTS else 0.0
        sides = {hinged[plate]: edges for plate, edges in LINES[name].items()}
        seams[name] = Seam(name.removesuffix(" base"), sides, give)
    return hinged, seams


def on_edges(plate: str, by_line: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
    """Moments known line by line, as one plate sees them on its edges."""
    return {edge: moment for line, moment in by_line.items() for edge in LINES[line].get(plate, ())}


@dataclass(frozen=True, eq=False, repr=False)
class SolvedBox(Pictured):
    """Each plate with its edge moments frozen, so that it can be treated alone from here on."""

    box: Box
    ceiling: SolvedPlate
    long_wall: SolvedPlate
    short_wall: SolvedPlate

    def joint_moment(self, line: str, at: ArrayLike | None = None, *, side: str | None = None) -> Any:
        """The moment on the "long", "short" or "vertical" joint, or the "long base" or "short base".

        It is taken at the middle, or `at` a distance from a corner (from the base, on the vertical joint). Until a
        redistribution has converged the two plates disagree, and `side` names the one to ask.
        """
        sides = LINES[fields.choice(line, LINES, "Box", "the line")]
        name = next(iter(sides)) if side is None else fields.choice(side, sides, f"Box, {line} joint", "side")
        return getattr(self, name).edge_moment(sides[name][0], at)

    def unfolded(self) -> Scene:
        """The five plates laid flat, with the moments along their joints."""
        from strmech.chapters.ch13_plates.figures.boxes import unfolded_picture

        return unfolded_picture(self)

    def deformed(self) -> Scene:
        """An axonometric view, with the deflections magnified."""
        from strmech.chapters.ch13_plates.figures.boxes import deformed_picture

        return deformed_picture(self)

    def picture(self) -> Scene:
        from strmech.kit.drawing.scene import row

        return row(self.unfolded(), self.deformed(), flush=True)

    def _repr_html_(self) -> str:
        return super()._repr_html_() + doubt_about_units(self.ceiling)

    def __repr__(self) -> str:
        moments = ", ".join(f"{line} {number(self.joint_moment(line))}" for line in JOINTS)
        return f"<Solved box: ceiling w = {number(self.ceiling.centre.w)}; mid-joint moments {moments}>"
