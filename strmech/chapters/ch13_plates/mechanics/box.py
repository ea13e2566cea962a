"""A box block: a ceiling on four walls, with joint lines that rotate but do not move."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING

from strmech.chapters.ch13_plates.mechanics.plate import Plate, plate_with_edge_moments
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity, checked_rigidity
from strmech.chapters.ch13_plates.mechanics.seams import close_seams
from strmech.chapters.ch13_plates.mechanics.solved_box import PLATES, SolvedBox, cut_apart, on_edges
from strmech.chapters.ch13_plates.mechanics.ties import redistribute
from strmech.core.model import fields
from strmech.core.showing import Pictured
from strmech.core.text import number

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.ties import Redistribution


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
        """The "ceiling", a "long_wall" and a "short_wall", cut apart and simply supported."""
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
        return SolvedBox(
            self, *(plate_with_edge_moments(hinged[name], moments[name], smooth=harmonics is None) for name in PLATES)
        )

    def redistribute(
        self, *, harmonics: int = 15, ties: float = 1.0, tolerance: float = 0.01, most: int = 200
    ) -> Redistribution:
        """Solve the plates in turn, each tied to its neighbours, until the joint moments converge within `tolerance`.

        `ties` scales the ties, which at 1 are as stiff as the neighbouring plate. After `most` iterations it gives up.
        """
        return redistribute(self, harmonics, ties, tolerance, most)

    def __repr__(self) -> str:
        return f"<Box {' × '.join(map(number, (self.length, self.width, self.height)))}, bases {self.base}>"
