"""The loads and other actions on a structure. Forces are in global axes, couples counter-clockwise."""

from typing import NamedTuple

from strmech.core.model.curves import Arc
from strmech.core.model.symbols import times

Pair = tuple[float, float]
NO_LOAD: Pair = (0.0, 0.0)


class NodeLoad(NamedTuple):
    node: str
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    case: str | None = None


class PointLoad(NamedTuple):
    member: str
    at: float
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    case: str | None = None


class DistributedLoad(NamedTuple):
    """A load that varies linearly from `start` to `end`; each intensity is the pair of its values there."""

    member: str
    start: float
    end: float
    qx: Pair = NO_LOAD
    qy: Pair = NO_LOAD
    qt: Pair = NO_LOAD
    qn: Pair = NO_LOAD
    projected: bool = False
    case: str | None = None

    def share(self, key: str, at: float, arc: Arc | None) -> float:
        """How far this intensity has gone from its first value to its last. A projected one follows the projection."""
        start, here, end = self.start, at, self.end
        if arc and self.projected and key in ("qx", "qy"):
            start, here, end = (arc.travel("y" if key == "qx" else "x", s) for s in (start, here, end))
        return (here - start) / (end - start) if end > start else 0.0

    def local(self, cos: float, sin: float) -> tuple[Pair, Pair]:
        """Intensities along and across a straight member of this direction, per unit of its length."""
        share_x, share_y = (abs(sin), abs(cos)) if self.projected else (1, 1)
        x0, x1, y0, y1 = self.qx[0] * share_x, self.qx[1] * share_x, self.qy[0] * share_y, self.qy[1] * share_y
        along = (self.qt[0] + x0 * cos + y0 * sin, self.qt[1] + x1 * cos + y1 * sin)
        across = (self.qn[0] - x0 * sin + y0 * cos, self.qn[1] - x1 * sin + y1 * cos)
        return along, across


class Temperature(NamedTuple):
    member: str
    alpha: float
    t_top: float
    t_bottom: float
    depth: float | None = None
    case: str | None = None

    @property
    def strain(self) -> float:
        return self.alpha * (self.t_top + self.t_bottom) / 2

    @property
    def curvature(self) -> float:
        """Positive like a sagging moment: the local −y face is the warmer."""
        return self.alpha * (self.t_bottom - self.t_top) / self.depth if self.depth else 0.0


class Misfit(NamedTuple):
    member: str
    misfit: float
    case: str | None = None


class SupportMovement(NamedTuple):
    support: str
    ux: float = 0.0
    uy: float = 0.0
    rz: float = 0.0
    case: str | None = None


class Dislocation(NamedTuple):
    """A jump forced into a member at a section: in u along it, in v across it, and in rotation.

    It is how a cut link is moved in the kinematic method, and has no place in a model file.
    """

    member: str
    at: float
    gap: float = 0.0
    slip: float = 0.0
    kink: float = 0.0
    case: str | None = None


MemberLoad = PointLoad | DistributedLoad | Temperature | Misfit | Dislocation
Load = NodeLoad | SupportMovement | MemberLoad

MAGNITUDES = ("fx", "fy", "m", "qx", "qy", "qt", "qn", "t_top", "t_bottom", "misfit", "ux", "uy", "rz")


def scale_load(load: Load, factor: float) -> Load:
    """The load multiplied by a load factor."""
    changes = {
        key: tuple(times(q, factor) for q in value) if isinstance(value, tuple) else times(value, factor)
        for key, value in load._asdict().items()
        if key in MAGNITUDES
    }
    return load._replace(**changes)  # type: ignore[arg-type]
