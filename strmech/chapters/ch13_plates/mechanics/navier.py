"""Navier's double series of sines, for a plate that is simply supported on all edges."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from strmech.chapters.ch13_plates.mechanics.levy import uniform, waves
from strmech.chapters.ch13_plates.mechanics.surface import Surface
from strmech.core.errors import ModelError
from strmech.core.model import fields

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.plate import Plate


@dataclass(frozen=True)
class Patch:
    """A force spread evenly over a rectangle dx by dy whose centre is (x, y). With no size it is a point load."""

    force: float
    x: float
    y: float
    dx: float = 0.0
    dy: float = 0.0

    def __post_init__(self) -> None:
        for key in ("force", "x", "y"):
            object.__setattr__(self, key, fields.number(getattr(self, key), "Patch", key))
        for key in ("dx", "dy"):
            object.__setattr__(self, key, fields.positive(getattr(self, key), "Patch", key, or_zero=True))


@dataclass(frozen=True, eq=False, repr=False)
class SineSurface(Surface):
    """w = ΣΣ amplitudes[m − 1, n − 1]·sin(mπx/a)·sin(nπy/b)."""

    plate: Plate
    amplitudes: np.ndarray

    def _derivatives(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        W = self.amplitudes
        alpha, beta = waves(W.shape[0], self.plate.a), waves(W.shape[1], self.plate.b)
        along, across = np.outer(x, alpha), np.outer(y, beta)
        sin_x, sin_y = np.sin(along), np.sin(across)
        pairs = (
            (sin_x, sin_y),
            (-(alpha**2) * sin_x, sin_y),
            (sin_x, -(beta**2) * sin_y),
            (alpha * np.cos(along), beta * np.cos(across)),
        )
        return np.array([(first @ W * second).sum(axis=1) for first, second in pairs])


def _patch_harmonics(centre: float, size: float, length: float, count: int, key: str) -> np.ndarray:
    if abs(centre - length / 2) + size / 2 > length / 2 * (1 + 1e-9):
        raise ModelError(
            f"Patch: it reaches from {key} = {centre - size / 2:g} to {centre + size / 2:g}, and the plate from 0 to "
            f"{length:g}. Give the position of its centre, and keep all of it on the plate."
        )
    alpha = waves(count, length)
    return 2 / length * np.sin(alpha * centre) * np.sinc(alpha * size / (2 * np.pi))


def navier(plate: Plate, terms: int, patches: Iterable[Patch]) -> SineSurface:
    """Each term of the load, divided by the stiffness of that term."""
    if plate.clamped or plate.moments or plate.M_T:
        raise ModelError(
            "Navier's series needs four simply supported edges, with no edge moment and no thermal moment. "
            "Use solve() instead."
        )
    load = plate.q * np.outer(uniform(terms), uniform(terms))
    for patch in patches:
        if not isinstance(patch, Patch):
            raise ModelError(f"navier: a load is a Patch, such as Patch(10, x=1, y=2), not {fields.quote(patch)}.")
        along = _patch_harmonics(patch.x, patch.dx, plate.a, terms, "x")
        load += patch.force * np.outer(along, _patch_harmonics(patch.y, patch.dy, plate.b, terms, "y"))
    return SineSurface(plate, load / plate.rigidity.stiffness(waves(terms, plate.a)[:, None], waves(terms, plate.b)))
