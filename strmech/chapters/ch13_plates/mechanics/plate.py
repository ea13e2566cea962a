"""One rectangular plate, with simply supported or clamped edges."""

from __future__ import annotations

import warnings
from collections.abc import Collection, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from strmech.chapters.ch13_plates.mechanics.levy import LevyStrip, tapering_weights, uniform, waves
from strmech.chapters.ch13_plates.mechanics.navier import Patch, SineSurface, navier
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity, checked_rigidity
from strmech.chapters.ch13_plates.mechanics.seams import (
    EDGES,
    MOST_HARMONICS,
    OPPOSITE,
    Hinged,
    Seam,
    close_seams,
    harmonic_counts,
)
from strmech.chapters.ch13_plates.mechanics.surface import Surface, coordinates
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.rounding import zero_if_noise
from strmech.core.showing import Pictured
from strmech.core.text import join_names, number

if TYPE_CHECKING:
    pass

_LOAD_HARMONICS = 200


def _edge(name: Any) -> str:
    return fields.choice(name.replace(" ", "") if isinstance(name, str) else name, EDGES, "Plate", "an edge")


def _edge_moment(value: Any, edge: str) -> float | tuple[float, ...]:
    harmonics, key = fields.sequence(value), f"the moment on {edge}"
    if harmonics is None:
        return fields.number(value, "Plate", key)
    arguments.whole_number(len(harmonics), "Plate", f"the number of harmonics on {edge}", 1, MOST_HARMONICS // 2)
    return tuple(fields.number(each, "Plate", key) for each in harmonics)


@dataclass(frozen=True, eq=False, repr=False)
class Plate(Pictured):
    """The plate 0 ≤ x ≤ a, 0 ≤ y ≤ b under a uniform pressure q and a thermal moment M_T.

    Its edges "x=0", "x=a", "y=0" and "y=b" are simply supported unless listed in `clamped`, which may also be "all".
    `moments` loads simply supported edges: each is a number if uniform, or the list of its harmonics E₁, E₂, …

    >>> round(Plate(1, 1, Rigidity.of(D=1, nu=0.3), q=1, clamped="all").solve().edge_moment("y=0"), 5)
    -0.05133
    """

    a: float
    b: float
    rigidity: Rigidity
    _: KW_ONLY
    q: float = 0.0
    clamped: Collection[str] = ()
    moments: Mapping[str, Any] = field(default_factory=dict)
    M_T: float = 0.0

    def __post_init__(self) -> None:
        checked: dict[str, Any] = {key: fields.positive(getattr(self, key), "Plate", key) for key in ("a", "b")}
        checked |= {key: fields.number(getattr(self, key), "Plate", key) for key in ("q", "M_T")}
        checked_rigidity(self.rigidity, "Plate")
        if isinstance(self.clamped, Mapping):
            raise ModelError('Plate: clamped lists the clamped edges alone, such as ["x=0", "x=a"], with no values.')
        listed = isinstance(self.clamped, Iterable) and not isinstance(self.clamped, str)
        named = list(self.clamped) if listed else [self.clamped]
        clamped = EDGES if named == ["all"] else [_edge(name) for name in named]
        given = fields.table(self.moments, "Plate: moments", '{"y=0": -2.5}')
        moments = {_edge(name): _edge_moment(value, _edge(name)) for name, value in given.items()}
        if len(moments) < len(given):
            raise ModelError(f"Plate: moments names one edge twice, in {join_names(given)}. Give each edge once.")
        if both := [edge for edge in moments if edge in clamped]:
            raise ModelError(
                f"Plate: the clamped edge {both[0]} would take the whole moment given there. Remove one of them."
            )
        checked |= {"clamped": tuple(edge for edge in EDGES if edge in clamped), "moments": MappingProxyType(moments)}
        for key, value in checked.items():
            object.__setattr__(self, key, value)

    def length_of(self, edge: str) -> float:
        return self.a if _edge(edge)[0] == "y" else self.b

    def flexibility(self, edge: str, loaded: str, harmonics: int = 1) -> np.ndarray:
        """With no edge clamped: the rotation harmonics of `edge` (rows) under unit harmonics of moment on `loaded`.

        A rotation is the slope of w going from the edge into the plate.
        """
        count = arguments.whole_number(harmonics, "Plate", "harmonics", 1, MOST_HARMONICS)
        F = Hinged(self, count, count).flexibility(_edge(edge), _edge(loaded))
        return np.diag(F) if F.ndim == 1 else F

    def free_rotation(self, edge: str, harmonics: int = 1) -> np.ndarray:
        """With no edge clamped: the rotation harmonics of an edge under the plate's loads."""
        count = arguments.whole_number(harmonics, "Plate", "harmonics", 1, MOST_HARMONICS)
        return Hinged(self, count, count).rotation(_edge(edge))

    def navier(self, terms: int = 99, patches: Iterable[Patch] = ()) -> SineSurface:
        """Navier's series up to m = n = `terms`, under q and any patch or point loads. No edge may be clamped."""
        loads = patches if isinstance(patches, Iterable) else [patches]
        return navier(self, arguments.whole_number(terms, "navier", "terms", 1, MOST_HARMONICS), loads)

    def solve(self, harmonics: int | None = None) -> SolvedPlate:
        """Lévy's series, converged; or with just so many `harmonics` of each edge moment, as by hand."""
        if harmonics is not None:
            counts = [arguments.whole_number(harmonics, "Plate", "harmonics", 1, MOST_HARMONICS)] * 2
            if not (self.clamped or self.moments or self.M_T):
                warnings.warn(
                    "Plate: harmonics counts the terms of the edge moments, and this plate has none. Use solve() for "
                    f"the converged answer, or navier(terms={counts[0]}) for the first terms of the load.",
                    stacklevel=2,
                )
        elif self.clamped or self.moments or self.M_T:
            # Smoothing leaves the first half of a series alone, so listed harmonics are kept within it.
            listed = max((len(each) for each in self.moments.values() if isinstance(each, tuple)), default=0)
            counts = [max(count, 2 * listed) for count in harmonic_counts(self.even_sides(), "Plate")]
        else:
            counts = [1, 1]
        hinged = Hinged(self, *counts)
        found = close_seams({edge: Seam(edge[0], {hinged: (edge,)}) for edge in self.clamped})
        return plate_with_edge_moments(hinged, found, smooth=harmonics is None)

    def even_sides(self) -> tuple[float, float]:
        """The sides, stretched so that the plate is equally stiff both ways."""
        return self.a / self.rigidity.Dx**0.25, self.b / self.rigidity.Dy**0.25

    def __repr__(self) -> str:
        held = f"clamped on {join_names(self.clamped)}" if self.clamped else "simply supported"
        return f"<Plate {number(self.a)} × {number(self.b)}, {held}, q = {number(self.q)}>"


@dataclass(frozen=True, eq=False, repr=False)
class SolvedPlate(Surface):
    """A plate under its loads and its edge moments, whose harmonics E₁, E₂, … are in `harmonics`, edge by edge.

    `held` are the edges whose moments had to be found: clamped edges, or the joints of a box.
    """

    plate: Plate
    harmonics: Mapping[str, np.ndarray]
    held: tuple[str, ...]
    smooth: bool

    def bending(self, edge: str) -> np.ndarray:
        """The harmonics that bend the plate from this edge: those of its moment and of M_T, as they are summed."""
        count = len(self.harmonics[edge])
        total = self.harmonics[edge] + self.plate.M_T * uniform(count)
        return total * tapering_weights(count) if self.smooth else total

    def edge_moment(self, edge: str, at: ArrayLike | None = None) -> Any:
        """The bending moment across an edge, at a distance along it from x = 0 or y = 0; by default at its middle."""
        edge, length = _edge(edge), self.plate.length_of(edge)
        s = coordinates(length / 2 if at is None else at, length, "at")
        given = self.plate.moments.get(edge, 0.0)
        if edge in self.held:
            terms, constant = (self.bending(edge), -self.plate.M_T) if self.smooth else (self.harmonics[edge], 0.0)
        else:
            terms, constant = (np.zeros(1), given) if isinstance(given, float) else (np.array(given), 0.0)
        moment = np.sin(s[..., None] * waves(len(terms), length)) @ terms + constant
        moment = zero_if_noise(np.asarray(moment), tolerances.CANCELLED * (np.abs(terms).sum() + abs(constant)))
        return moment if s.ndim else float(moment)

    def _derivatives(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        plate, swapped = self.plate, [0, 2, 1, 3]
        # The series for the pressure converges fastest along the shorter side.
        a, b = plate.even_sides()
        along_x = self._series(plate.a, plate.b, plate.rigidity, "y=0", x, y, plate.q * (a <= b))
        along_y = self._series(plate.b, plate.a, plate.rigidity.turned(), "x=0", y, x, plate.q * (a > b))
        return along_x + along_y[swapped]

    def _series(
        self, a: float, b: float, rigidity: Rigidity, edge: str, x: np.ndarray, y: np.ndarray, q: float
    ) -> np.ndarray:
        """The effect of a pressure, and of the moments on one edge and its opposite, with x measured along them."""
        total = np.zeros((4, len(x)))
        ys, which = np.unique(y, return_inverse=True)
        if q:
            strip = LevyStrip(a, b, rigidity, _LOAD_HARMONICS)
            total += q * strip.summed(strip.under_pressure(ys) * tapering_weights(strip.count)[:, None], x, which)
        near, far = self.bending(edge)[:, None], self.bending(OPPOSITE[edge])[:, None]
        if near.any() or far.any():
            strip, backward = LevyStrip(a, b, rigidity, len(near)), np.array([1, -1, 1])[:, None, None]
            total += strip.summed(near * strip.under_moment(ys) + far * backward * strip.under_moment(b - ys), x, which)
        return total


def plate_with_edge_moments(hinged: Hinged, found: Mapping[str, np.ndarray], *, smooth: bool) -> SolvedPlate:
    """The simply supported plate under its own loads and the edge moments that were found."""
    harmonics = {edge: hinged.given(edge) + found.get(edge, 0) for edge in EDGES}
    return SolvedPlate(hinged.plate, MappingProxyType(harmonics), tuple(e for e in EDGES if e in found), smooth)
