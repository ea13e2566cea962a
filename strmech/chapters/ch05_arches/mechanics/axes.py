"""Axes that carry a load without bending, and the pointed arch."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from strmech.chapters.ch05_arches.mechanics.three_hinged import ReferenceBeam, ThreeHinged, reference_beam, three_hinged
from strmech.core import tolerances
from strmech.core.builders import frame
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import number

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene

_PARABOLAS = 8
"""How many parabolas stand for a segment of the axis that is neither straight nor a parabola."""


@dataclass(frozen=True, repr=False)
class RationalAxis(Pictured):
    """The funicular shape through the same hinges, on which M = 0: `y` as a function of x, and the thrust `H`."""

    beam: ReferenceBeam
    y: Piecewise

    @property
    def H(self) -> float:
        return self.beam.H

    def structure(self) -> Structure:
        """The arch built on this axis, with the same load on each part of the span.

        It is exact for point forces and uniform loads. Under any other load, short parabolas follow the axis.
        """
        arch, V, xs = self.beam.arch, self.beam.V, self._stations()
        hinges = {0: arch.names[0], len(xs) - 1: arch.names[2]}
        hinges[int(np.argmin(np.abs(np.array(xs) - arch.rib.xs[arch.crown])))] = arch.names[1]
        spare = (str(i) for i in range(1, len(xs) + 4) if str(i) not in arch.names)
        names = [hinges.get(i) or next(spare) for i in range(len(xs))]
        data: dict[str, Any] = _skeleton(arch) | {"nodes": {name: [x, self.y(x)] for name, x in zip(names, xs)}}
        steps = zip(names, [self.beam.R_A, *map(V.before, xs[1:])], [*map(V, xs[:-1]), -self.beam.R_B])
        small = tolerances.NEGLIGIBLE * self.beam.scale
        data["loads"] = [{"node": name, "fy": _tidy(b - a)} for name, a, b in steps if abs(b - a) > small]
        for (start, end), (a, b) in zip(pairwise(names), pairwise(xs)):
            member: dict[str, Any] = {"nodes": [start, end]}
            rise = self.y((a + b) / 2) - (self.y(a) + self.y(b)) / 2
            if abs(rise) > 2e-6 * math.hypot(b - a, self.y(b) - self.y(a)):
                member["curve"] = {"shape": "parabola", "rise": rise}
            data["members"][f"{start}-{end}"] = member
            if max(map(abs, qy := self._intensities(a, b))) * (b - a) > small:
                data["loads"].append({"member": f"{start}-{end}", "qy": qy, "projected": True})
        return Structure.from_dict(data)

    def _stations(self) -> list[float]:
        V, xs = self.beam.V, [self.y.corners[0]]
        for a, b in pairwise(self.y.corners):
            bend = np.abs(np.diff(V(np.linspace(a, b, 7)[1:-1]), 2)).max()
            count = _PARABOLAS if bend > tolerances.NEGLIGIBLE * self.beam.scale else 1
            xs += np.linspace(a, b, count + 1)[1:].tolist()
        return xs

    def _intensities(self, a: float, b: float) -> list[float]:
        """The linear load with the resultant and the moment of the true one between two positions."""
        M, V, width = self.beam.M, self.beam.V, b - a
        mean = (V.before(b) - V(a)) / width
        first = 6 * (M(b) - M(a) - V(a) * width) / width**2 - 2 * mean
        return [_tidy(first), _tidy(2 * mean - first)]

    def picture(self) -> Scene:
        """The arch as it is, with the funicular shape dashed."""
        return picture_of(self)

    def __repr__(self) -> str:
        return f"<Funicular shape through {', '.join(self.beam.arch.names)}: H = {number(self.H)}>"


def _tidy(value: float) -> float:
    return float(f"{value:.10g}")


def _skeleton(arch: ThreeHinged) -> dict[str, Any]:
    """The supports, hinge, tie and units of the arch, as a model that still needs its rib."""
    data = arch.rib.structure.to_dict()
    kept = {key: data[key] for key in ("units", "defaults", "supports") if key in data}
    return kept | {"hinges": [arch.names[1]], "members": {tie: data["members"][tie]} if (tie := arch.rib.tie) else {}}


def _refuse_raised_tie(arch: ThreeHinged) -> None:
    if arch.feet != (0, len(arch.rib.members)):
        raise ModelError(
            "The funicular shape: below the raised tie there is no thrust, so a sloping axis must bend "
            "there. Put the tie between the supports."
        )


def rational_axis(structure: Structure) -> RationalAxis:
    """The funicular shape y = M⁰/H, above the chord, on which the structure's vertical load causes no bending.

    >>> import strmech as sm
    >>> round(rational_axis(sm.arch(16, 4, shape="circle").distributed(qy=-5, projected=True)).y(4), 9)
    3.0
    """
    beam = reference_beam(structure)
    arch, xs = beam.arch, beam.arch.rib.xs
    _refuse_raised_tie(arch)
    if not beam.H:
        raise ModelError(
            f"The funicular shape: the reference beam has no moment under the hinge {arch.names[1]}, so there is no "
            "thrust to cancel the bending. Load the span, or move the hinge."
        )
    chord = Piecewise((xs[0], xs[-1]), ((arch.base(xs[0]), arch.slope),))
    return RationalAxis(beam, beam.M / beam.H + chord)


def pressure_axis(structure: Structure, pressure: float) -> Structure:
    """The circular arch through the same three hinges, under a normal pressure from above. In it N = −p·ρ and M = 0."""
    arch, pressure = three_hinged(structure), fields.number(pressure, "pressure_axis", "the pressure")
    _refuse_raised_tie(arch)
    if arch.rib.tie:
        raise ModelError(f"pressure_axis: replace the tie {arch.rib.tie} and the roller by a second pin.")
    A, C, B = arch.names
    data = _skeleton(arch) | {"nodes": {name: structure.nodes[name] for name in arch.names}}
    data["curves"] = {"axis": {"shape": "circle", "span": [A, B], "through": C}}
    data["members"] = {f"{a}-{b}": {"nodes": [a, b], "curve": "axis"} for a, b in pairwise(arch.names)}
    return Structure.from_dict(data | {"loads": [{"member": name, "qn": -pressure} for name in data["members"]]})


def pointed(span: float, rise: float, *, radius: float, **options: Any) -> Structure:
    """A three-hinged arch A–C–B of two circular arcs that meet in a point. `options` are as in `sm.frame`."""
    sizes = {"span": span, "rise": rise, "radius": radius}
    span, rise, radius = (fields.positive(value, "The pointed arch", key) for key, value in sizes.items())
    chord = math.hypot(span / 2, rise)
    least = chord**2 / min(span, 2 * rise)
    if radius < least * (1 - tolerances.SAME_POINT):
        fault = "overhang the supports" if span < 2 * rise else "dip at the crown"
        raise ModelError(f"The pointed arch: arcs of radius {radius:g} would {fault}. Give at least {least:.10g}.")
    data = frame({"A": (0, 0), "C": (span / 2, rise), "B": (span, 0)}, **options).pin("A").pin("B").hinge("C").to_dict()
    for member in data["members"].values():
        member["curve"] = {"shape": "circle", "rise": radius - math.sqrt(radius**2 - chord**2 / 4)}
    return Structure.from_dict(data)
