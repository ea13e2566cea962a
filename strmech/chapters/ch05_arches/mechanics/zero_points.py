"""The zero-point construction of an influence line in a three-hinged arch."""

from typing import NamedTuple

from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ThreeHinged
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.parts import Point


class ZeroPointConstruction(NamedTuple):
    """`near` is the support of the half that holds the section, and `far` the other; with a tie, both are on its line.

    The quantity vanishes when the reaction at `near` acts along `direction`. That line meets the one from `far`
    through the crown at `zero`, which is None if they are parallel. The middle branch has `intercept` at `near`.
    """

    near: Point
    far: Point
    direction: Point
    zero: Point | None
    intercept: float
    real: bool
    section: float
    """The x of the section."""

    def middle(self, x: float) -> float:
        """The ordinate of the middle branch."""
        return self.intercept * (1 - (x - self.near[0]) / (self.zero[0] - self.near[0]) if self.zero else 1)


def construction(arch: ThreeHinged, cut: ArchSection, quantity: str, offset: float = 0.0) -> ZeroPointConstruction:
    """A moment is taken about the point of the section that lies `offset` above the axis."""
    x, y = cut.beside(offset)
    rib, (xC, yC) = arch.rib, arch.point(arch.crown)
    way = 1 if rib.members.index(cut.member) < arch.crown else -1
    near, far = ((end, arch.base(end)) for end in (rib.xs[0], rib.xs[-1])[::way])
    (dx, dy), intercept = {
        "M": (((x - near[0]) / rib.span, (y - near[1]) / rib.span), way * (x - near[0])),
        "V": ((cut.cos, cut.sin), way * cut.cos),
        "N": ((-cut.sin, cut.cos), -way * cut.sin),
    }[quantity]
    cause = ""
    if not arch.feels_thrust(cut):
        cause = "the section lies below the tie, where there is no thrust"
    elif abs(dx) < tolerances.NEGLIGIBLE:
        cause = "the zero point lies on the vertical through a support, and so fixes no slope"
    elif min(arch.arms) <= rib.slack:
        cause = f"the hinge {arch.names[1]} stands right over a support"
    if cause:
        raise ModelError(
            f"The zero point of {quantity}: {cause}. Use worked.arches.superposition for this influence line."
        )
    own, other = dy / dx, (yC - far[1]) / (xC - far[0])
    if abs(own - other) < tolerances.NEGLIGIBLE:
        return ZeroPointConstruction(near, far, (dx, dy), None, intercept, False, cut.x)
    run = (far[1] + other * (near[0] - far[0]) - near[1]) / (own - other)
    real = min(cut.x, xC) - rib.slack <= near[0] + run <= max(cut.x, xC) + rib.slack
    return ZeroPointConstruction(near, far, (dx, dy), (near[0] + run, near[1] + own * run), intercept, real, cut.x)
