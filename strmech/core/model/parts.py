"""Members, supports, masses and units: plain values, checked before they are made."""

import math
from typing import NamedTuple

from strmech.core.model.curves import Arc

Point = tuple[float, float]

RIGID: frozenset[str] = frozenset()
HINGED = frozenset("M")
SUPPORT_TYPES = ("fixed", "pin", "roller", "slider", "guide")


class Member(NamedTuple):
    """A member, straight unless it has an `arc`; `length` is measured along it.

    `EA` or `GA` of None means no axial or no shear strain.
    `releases` holds, for the start and the end, which of N, V and M that end does not carry, whatever the reason
    (a bar, a hinged node, its own release). `elastic_hinges` holds the stiffness of each end's joint, or None.
    At an end flagged in `global_ends`, a release of N or V stands for one of the force along global x or y.
    """

    start: str
    end: str
    length: float
    type: str
    EI: float
    EA: float | None
    GA: float | None
    mass: float
    releases: tuple[frozenset[str], frozenset[str]]
    elastic_hinges: tuple[float | None, float | None]
    arc: Arc | None = None
    global_ends: tuple[bool, bool] = (False, False)

    def release_axis(self, end: int, chord: complex) -> complex:
        """The direction in which a release of N at this end slides; one of V slides at right angles to it."""
        if self.global_ends[end]:
            return 1 + 0j
        return self.arc.tangent(end * self.length) if self.arc else chord / abs(chord)

    @property
    def nodes(self) -> tuple[str, str]:
        return self.start, self.end

    @property
    def is_link(self) -> bool:
        """Whether it is straight and hinged at both ends, and so only keeps two points at their distance."""
        return self.releases == (HINGED, HINGED) and self.arc is None


class SupportLink(NamedTuple):
    """One link to the ground: the reaction (fx, fy, m) that a unit force in it gives, and its stiffness if elastic."""

    kind: str
    direction: tuple[float, float, float]
    stiffness: float | None = None


_AXES = {"fx": (1.0, 0.0, 0.0), "fy": (0.0, 1.0, 0.0), "m": (0.0, 0.0, 1.0)}


class Support(NamedTuple):
    """A support of one of `SUPPORT_TYPES`, springs in global axes, or both."""

    type: str | None = None
    angle: float = 0.0
    kx: float = 0.0
    ky: float = 0.0
    kr: float = 0.0

    @property
    def normal(self) -> Point:
        """The unit normal of the rolling surface, exact at multiples of 90°."""
        quarters, rest = divmod(self.angle, 90)
        x, y = -math.sin(math.radians(rest)), math.cos(math.radians(rest))
        for _ in range(int(quarters) % 4):
            x, y = -y, x
        return x + 0.0, y + 0.0

    @property
    def links(self) -> list[SupportLink]:
        """The single links that it amounts to; "R" is the link of a tilted roller or slider."""
        kinds = ["fx", "fy"] if self.type in ("fixed", "pin") else []
        if self.type in ("roller", "slider"):
            x, y = self.normal
            kinds.append("fy" if x == 0 else "fx" if y == 0 else "R")
        if self.type in ("fixed", "slider", "guide"):
            kinds.append("m")
        links = [SupportLink(kind, _AXES.get(kind) or (*self.normal, 0.0)) for kind in kinds]
        springs = zip(_AXES, (self.kx, self.ky, self.kr))
        return links + [SupportLink(kind, _AXES[kind], k) for kind, k in springs if k]


class Mass(NamedTuple):
    """A point mass, acting in x and y, with its rotary inertia."""

    m: float
    J: float = 0.0


class Units(NamedTuple):
    """Labels for plots and tables; nothing is ever converted."""

    force: str = ""
    length: str = ""
    mass: str = ""
    time: str = ""

    @property
    def moment(self) -> str:
        return f"{self.force}·{self.length}" if self.force and self.length else ""

    @property
    def intensity(self) -> str:
        return f"{self.force}/{self.length}" if self.force and self.length else ""

    def of(self, quantity: str) -> str:
        """The unit of a reaction, an internal force or a displacement, by its symbol."""
        if quantity in ("M", "m"):
            return self.moment
        if quantity == "rz":
            return "rad"
        return self.length if quantity in ("ux", "uy", "u", "v") else self.force


class Link(NamedTuple):
    """A single link, named by the force in it.

    `Link("N", member="AB")` is a member's axial link, `Link("M", member="AB", node="B")` the link that makes its
    end rigid, and `Link("fy", node="A")` a support link (also "fx", "m", and "R" for a tilted roller).
    `spring` tells a support's spring from a rigid link beside it.
    """

    kind: str
    member: str | None = None
    node: str | None = None
    spring: bool = False

    def __str__(self) -> str:
        if self.member is None:
            return f"{self.kind} {'spring ' if self.spring else ''}at {self.node}"
        return f"{self.kind} in {self.member}" + (f" at {self.node}" if self.node else "")
