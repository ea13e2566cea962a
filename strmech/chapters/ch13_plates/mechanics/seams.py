"""The force method for plates: the unknowns are the harmonics of the moments along held edges and joints."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from strmech.chapters.ch13_plates.mechanics.levy import LevyStrip, mirror, uniform
from strmech.core.errors import ModelError

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.plate import Plate

EDGES = ("x=0", "x=a", "y=0", "y=b")
OPPOSITE = {"x=0": "x=a", "x=a": "x=0", "y=0": "y=b", "y=b": "y=0"}
MOST_HARMONICS = 500
_PER_SHORT_SIDE, _FEWEST_PER_SHORT_SIDE, _MOST_ON_LONGEST, _MOST_COUPLINGS = 64, 4, 16_000, 1_500_000


def harmonic_counts(sides: Sequence[float], place: str) -> list[int]:
    """Enough harmonics along each side for the shortest waves to be a small part of the shortest side."""
    ratios = [side / min(sides) for side in sides]
    counts = [math.ceil(min(_PER_SHORT_SIDE * ratio - 1e-6, MOST_HARMONICS)) for ratio in ratios]
    longest = ratios.index(max(ratios))
    most = min(_MOST_ON_LONGEST, _MOST_COUPLINGS // (sum(counts) - counts[longest]))
    counts[longest] = math.ceil(min(_PER_SHORT_SIDE * ratios[longest] - 1e-6, most))
    if any(count < _FEWEST_PER_SHORT_SIDE * ratio for count, ratio in zip(counts, ratios)):
        raise ModelError(
            f"{place}: one side is in effect {max(ratios):.3g} times another, too many for the series along its edges. "
            "Check the units. If they are right, shorten it: beyond ten times, "
            "nothing changes at the middle or the ends."
        )
    return counts


class Hinged:
    """A plate with four simply supported edges, and their rotations. Harmonics run from x = 0 or y = 0."""

    def __init__(self, plate: Plate, along_x: int, along_y: int) -> None:
        self.plate = plate
        self._strips = {
            "y": LevyStrip(plate.a, plate.b, plate.rigidity, along_x),
            "x": LevyStrip(plate.b, plate.a, plate.rigidity.turned(), along_y),
        }
        self._parallel = {axis: strip.flexibilities() for axis, strip in self._strips.items()}

    def count(self, edge: str) -> int:
        return self._strips[edge[0]].count

    def flexibility(self, edge: str, loaded: str) -> np.ndarray:
        """Rotations of one edge under unit moments on another: a matrix, or its diagonal if the two are parallel."""
        if edge[0] == loaded[0]:
            return self._parallel[edge[0]][edge != loaded]
        matrix = self._strips[edge[0]].across(self.count(loaded))
        if loaded[-1] != "0":
            matrix *= mirror(self.count(edge))[:, None]
        return matrix if edge[-1] == "0" else matrix * mirror(self.count(loaded))

    def given(self, edge: str) -> np.ndarray:
        """The harmonics of the moment that is applied to the edge."""
        moment, count = self.plate.moments.get(edge, 0.0), self.count(edge)
        if isinstance(moment, float):
            return moment * uniform(count)
        return np.pad(moment[:count], (0, max(count - len(moment), 0)))

    def rotation(self, edge: str, moments: Mapping[str, np.ndarray] | None = None) -> np.ndarray:
        """The rotation harmonics of an edge under all the plate's own loads, and these further edge moments."""
        total = self.plate.q * self._strips[edge[0]].load_rotation()
        for loaded in EDGES:
            moment = self.given(loaded) + self.plate.M_T * uniform(self.count(loaded)) + (moments or {}).get(loaded, 0)
            if moment.any():
                F = self.flexibility(edge, loaded)
                total = total + (F * moment if F.ndim == 1 else F @ moment)
        return total


@dataclass(frozen=True, eq=False)
class Seam:
    """A line whose moment is unknown: a clamped edge, or a joint.

    `sides` are the plates that meet there, each with the edges that carry this moment: two, if symmetry makes them
    equal. Seams with the same `axis` are parallel. `give` is the joint's own rotation under a unit moment.
    """

    axis: str
    sides: Mapping[Hinged, tuple[str, ...]]
    give: float = 0.0

    @property
    def count(self) -> int:
        plate, edges = next(iter(self.sides.items()))
        return plate.count(edges[0])

    def gap(self) -> np.ndarray:
        """The angle that the loads open here while every plate is hinged."""
        return np.sum([plate.rotation(edges[0]) for plate, edges in self.sides.items()], axis=0)


def _coupling(seam: Seam, loaded: Seam) -> np.ndarray:
    """The angle that opens at one seam under unit moments on another; only the diagonal, if they are parallel."""
    total = np.zeros(seam.count if seam.axis == loaded.axis else (seam.count, loaded.count))
    for plate, edges in seam.sides.items():
        for edge in loaded.sides.get(plate, ()):
            total += plate.flexibility(edges[0], edge)
    return total + seam.give if seam is loaded else total


def flexibility_matrix(seams: Sequence[Seam]) -> np.ndarray:
    blocks = [[_coupling(seam, loaded) for loaded in seams] for seam in seams]
    return np.block([[np.diag(block) if block.ndim == 1 else block for block in row] for row in blocks])


def close_seams(seams: Mapping[str, Seam]) -> dict[str, np.ndarray]:
    """The moments that leave no angle open at any seam.

    Parallel seams couple only harmonic by harmonic. Those with the most harmonics are therefore eliminated first,
    and a very long plate costs little more than a square one.
    """
    if not seams:
        return {}
    gaps = {name: seam.gap() for name, seam in seams.items()}
    axis = max(seams.values(), key=lambda seam: seam.count).axis
    long = {name: seam for name, seam in seams.items() if seam.axis == axis}
    rest = {name: seam for name, seam in seams.items() if seam.axis != axis}
    own = np.array([[_coupling(seam, loaded) for loaded in long.values()] for seam in long.values()])
    causes = [np.column_stack([gaps[n], *(_coupling(seam, r) for r in rest.values())]) for n, seam in long.items()]
    # Column 0 answers the loads, and each other column a unit harmonic on the remaining seams.
    answers = -np.linalg.inv(own.transpose(2, 0, 1)) @ np.stack(causes, axis=1)
    found: dict[str, np.ndarray] = {}
    if rest:
        felt = np.vstack(
            [
                sum(_coupling(seam, each) @ answers[:, i] for i, each in enumerate(long.values()))
                for seam in rest.values()
            ]
        )
        matrix = flexibility_matrix(list(rest.values())) + felt[:, 1:]
        moments = np.linalg.solve(matrix, -np.hstack([gaps[name] for name in rest]) - felt[:, 0])
        found = dict(zip(rest, np.split(moments, np.cumsum([seam.count for seam in rest.values()]))))
    return found | dict(zip(long, (answers @ np.hstack([1.0, *found.values()])).T))
