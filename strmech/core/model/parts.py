"""Members, supports, masses and units: plain values, checked before they are made."""

import math
from typing import NamedTuple

from strmech.core.model.curves import Arc

Point = tuple[float, float]

# The forces that a member's end does not carry: none at a rigid joint, and the moment at a hinge.
RIGID: frozenset[str] = frozenset()
HINGED = frozenset({"M"})

SUPPORT_TYPES = ("fixed", "pin", "roller", "slider", "guide")


class Member(NamedTuple):
    """A member, straight unless it has an `arc`; `length` is measured along it.

    `EI`, `EA` or `GA` of None means "rigid": no bending, no axial strain or no shear strain.
    `releases` holds, for the start and the end, which of N, V and M that end does not carry, whatever the reason
    (a bar, a hinged node, its own release). `elastic_hinges` holds the stiffness of each end's joint, or None.
    At an end flagged in `global_ends`, a release of N or V stands for one of the force along global x or y.
    """

    start: str
    end: str
    length: float
    type: str
    EI: float | None
    EA: float | None
    GA: float | None
    mass: float
    releases: tuple[frozenset[str], frozenset[str]]
    elastic_hinges: tuple[float | None, float | None]
    arc: Arc | None = None
    global_ends: tuple[bool, bool] = (False, False)

    def release_axis(self, end: int, chord: complex) -> complex:
        """The unit vector x + iy along which a release of N slides; one of V slides at right angles to it.

        `end` is 0 for the start and 1 for the end. `chord` is the vector from the start to the end.
        """
        if self.global_ends[end]:
            return 1 + 0j
        if self.arc:
            s = 0.0 if end == 0 else self.length
            return self.arc.tangent(s)
        return chord / abs(chord)

    @property
    def nodes(self) -> tuple[str, str]:
        """The names of its first and second node."""
        return self.start, self.end

    @property
    def is_link(self) -> bool:
        """Whether it is straight and hinged at both ends, and so only keeps two points at their distance."""
        return self.releases == (HINGED, HINGED) and self.arc is None


class SupportLink(NamedTuple):
    """One restraint: the reaction (fx, fy, m) that a unit force in it gives, and its stiffness if it is a spring."""

    kind: str
    direction: tuple[float, float, float]
    stiffness: float | None = None


_AXES = {"fx": (1.0, 0.0, 0.0), "fy": (0.0, 1.0, 0.0), "m": (0.0, 0.0, 1.0)}


class Support(NamedTuple):
    """A support of one of `SUPPORT_TYPES`, springs in global axes, or both.

    `angle` is the slope of the surface that a roller or a slider moves along, in degrees counter-clockwise.
    """

    type: str | None = None
    angle: float = 0.0
    kx: float = 0.0
    ky: float = 0.0
    kr: float = 0.0

    @property
    def normal(self) -> Point:
        """The unit normal of the rolling surface, exact at multiples of 90°."""
        # The sine and cosine are taken of the remainder only, since cos 90° is not exactly 0 in floating point.
        right_angles, remainder = divmod(self.angle, 90)
        x = -math.sin(math.radians(remainder))
        y = math.cos(math.radians(remainder))
        for _ in range(int(right_angles) % 4):
            x, y = -y, x  # a rotation by 90°
        return x + 0.0, y + 0.0  # adding 0.0 turns -0.0 into 0.0

    @property
    def links(self) -> list[SupportLink]:
        """The single restraints that it amounts to, springs last; "R" is that of an inclined roller or slider."""
        links = []
        if self.type in ("fixed", "pin"):
            links.append(SupportLink("fx", _AXES["fx"]))
            links.append(SupportLink("fy", _AXES["fy"]))
        if self.type in ("roller", "slider"):
            x, y = self.normal
            if x == 0:
                links.append(SupportLink("fy", _AXES["fy"]))
            elif y == 0:
                links.append(SupportLink("fx", _AXES["fx"]))
            else:
                links.append(SupportLink("R", (x, y, 0.0)))
        if self.type in ("fixed", "slider", "guide"):
            links.append(SupportLink("m", _AXES["m"]))
        for kind, stiffness in (("fx", self.kx), ("fy", self.ky), ("m", self.kr)):
            if stiffness:
                links.append(SupportLink(kind, _AXES[kind], stiffness))
        return links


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
        """The unit of a moment, or "" unless both force and length have one."""
        return f"{self.force}·{self.length}" if self.force and self.length else ""

    @property
    def intensity(self) -> str:
        """The unit of a distributed load, or "" unless both force and length have one."""
        return f"{self.force}/{self.length}" if self.force and self.length else ""

    def of(self, quantity: str) -> str:
        """The unit of a reaction, an internal force or a displacement, by its symbol."""
        if quantity in ("M", "m"):
            return self.moment
        if quantity == "rz":
            return "rad"
        if quantity in ("ux", "uy", "u", "v"):
            return self.length
        return self.force


class Link(NamedTuple):
    """A single restraint, internal or external, named by the force in it.

    `Link("N", member="AB")` keeps a member's length, `Link("M", member="AB", node="B")` makes its end rigid, and
    `Link("fy", node="A")` belongs to a support (also "fx", "m", and "R" for an inclined roller).
    `spring` tells a support's spring from a rigid restraint beside it.
    """

    kind: str
    member: str | None = None
    node: str | None = None
    spring: bool = False

    def __str__(self) -> str:
        if self.member is None:
            name = f"{self.kind} spring" if self.spring else self.kind
            return f"{name} at {self.node}"
        if self.node:
            return f"{self.kind} in {self.member} at {self.node}"
        return f"{self.kind} in {self.member}"
