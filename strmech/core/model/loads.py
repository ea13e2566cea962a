"""The loads and other actions on a structure. Forces are in global axes, couples counter-clockwise."""

from typing import Any, NamedTuple

from strmech.core.model.curves import Arc
from strmech.core.model.symbols import times

Pair = tuple[float, float]
"""An intensity at the start and at the end of a distributed load."""

NO_LOAD: Pair = (0.0, 0.0)


class NodeLoad(NamedTuple):
    """A force and a couple at a node."""

    node: str
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    case: str | None = None


class PointLoad(NamedTuple):
    """A force and a couple on a member, at the distance `at` from its first node."""

    member: str
    at: float
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    case: str | None = None


class DistributedLoad(NamedTuple):
    """A load that varies linearly from `start` to `end`; each intensity is the pair of its values there.

    `qx` and `qy` act along the global axes, `qt` and `qn` along the member's local x and y. All are per unit of the
    member's length, unless `projected`: then `qx` is per unit of its height, and `qy` per unit of its horizontal span.
    """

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
        """How far the intensity `key` has gone at `at` from its first value to its last, from 0 to 1.

        On a curved member, a projected intensity varies linearly along the projection and not along the arc.
        """
        if arc and self.projected and key in ("qx", "qy"):
            axis = "y" if key == "qx" else "x"
            start = arc.travel(axis, self.start)
            here = arc.travel(axis, at)
            end = arc.travel(axis, self.end)
        else:
            start = self.start
            here = at
            end = self.end
        if end > start:
            return (here - start) / (end - start)
        return 0.0

    def local(self, cos: float, sin: float) -> tuple[Pair, Pair]:
        """Intensities along and across a straight member of this direction, per unit of its length."""
        qx_start, qx_end = self.qx
        qy_start, qy_end = self.qy
        if self.projected:
            # A unit of the member's length is |sin| high and |cos| wide.
            qx_start = qx_start * abs(sin)
            qx_end = qx_end * abs(sin)
            qy_start = qy_start * abs(cos)
            qy_end = qy_end * abs(cos)
        along_start = self.qt[0] + qx_start * cos + qy_start * sin
        along_end = self.qt[1] + qx_end * cos + qy_end * sin
        across_start = self.qn[0] - qx_start * sin + qy_start * cos
        across_end = self.qn[1] - qx_end * sin + qy_end * cos
        return (along_start, along_end), (across_start, across_end)


class Temperature(NamedTuple):
    """A change of temperature that is linear over the `depth` of a member. The top is its local +y face.

    `alpha` is the coefficient of thermal expansion.
    """

    member: str
    alpha: float
    t_top: float
    t_bottom: float
    depth: float | None = None
    case: str | None = None

    @property
    def strain(self) -> float:
        """The free strain of the axis, which is at mid-depth."""
        return self.alpha * (self.t_top + self.t_bottom) / 2

    @property
    def curvature(self) -> float:
        """The free curvature, positive like a sagging moment: the local −y face is the warmer."""
        if not self.depth:
            return 0.0
        return self.alpha * (self.t_bottom - self.t_top) / self.depth


class Misfit(NamedTuple):
    """A lack of fit: the member was made too long by `misfit`."""

    member: str
    misfit: float
    case: str | None = None


class SupportMovement(NamedTuple):
    """A prescribed displacement and rotation of the support at a node, such as a settlement."""

    support: str
    ux: float = 0.0
    uy: float = 0.0
    rz: float = 0.0
    case: str | None = None


class Dislocation(NamedTuple):
    """A relative displacement imposed at a section: `gap` along the member, `slip` across it, `kink` in rotation.

    It is the imposed movement of the Müller-Breslau principle, and has no place in a model file.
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
"""The fields of loads that a load factor multiplies."""


def scale_load(load: Load, factor: float) -> Load:
    """The load multiplied by a load factor."""
    changes: dict[str, Any] = {}
    for key, value in load._asdict().items():
        if key not in MAGNITUDES:
            continue
        if isinstance(value, tuple):
            changes[key] = tuple(times(q, factor) for q in value)
        else:
            changes[key] = times(value, factor)
    return load._replace(**changes)
