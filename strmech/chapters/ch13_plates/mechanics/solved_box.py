"""A box block taken apart at its joint lines, and put together again as a solved box."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from strmech.chapters.ch13_plates.mechanics.plate import SolvedPlate
from strmech.chapters.ch13_plates.mechanics.seams import MOST_HARMONICS, Hinged, Seam, harmonic_counts
from strmech.core.model import arguments, fields
from strmech.core.showing import Pictured, picture_of
from strmech.core.text import number

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.box import Box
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


def cut_apart(box: Box, harmonics: int | None) -> tuple[dict[str, Hinged], dict[str, Seam]]:
    """The simply supported plates, and the lines along which moments hold them."""
    if harmonics is None:
        long, short, up = harmonic_counts((box.length, box.width, box.height), "Box")
    else:
        long = short = up = arguments.whole_number(harmonics, "Box", "harmonics", 1, MOST_HARMONICS)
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
    """Each plate with its edge moments held constant, so that it can be treated alone."""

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
        return picture_of(self, "unfolded")

    def deformed(self) -> Scene:
        """An axonometric view, with the deflections magnified."""
        return picture_of(self, "deformed")

    def __repr__(self) -> str:
        moments = ", ".join(f"{line} {number(self.joint_moment(line))}" for line in JOINTS)
        return f"<Solved box: ceiling w = {number(self.ceiling.centre.w)}; mid-joint moments {moments}>"
