"""Ritz's method for a plate whose rigidity depends on how sharply it is bent at each point."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from strmech.chapters.ch13_plates.mechanics.levy import mirror, uniform, waves
from strmech.chapters.ch13_plates.mechanics.navier import SineSurface
from strmech.chapters.ch13_plates.mechanics.plate import Plate, SolvedPlate
from strmech.chapters.ch13_plates.mechanics.surface import coordinates
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields

Law = Callable[[np.ndarray], Any]


def _governing(w_xx: np.ndarray, w_yy: np.ndarray) -> np.ndarray:
    return np.maximum(np.abs(w_xx), np.abs(w_yy))


def _rigidities(law: Law, curvature: np.ndarray) -> np.ndarray:
    try:
        D = np.broadcast_to(np.asarray(law(curvature), dtype=float), curvature.shape)
    except ModelError:
        raise
    except (TypeError, ValueError) as error:
        raise ModelError(
            f"ritz: the rigidity must be a function from an array of curvatures to an array of D, but: {error}. "
            "Wrap a function of one number in numpy.vectorize."
        ) from None
    if (spent := ~((D > 0) & np.isfinite(D))).any():
        raise ModelError(
            f"ritz: the iteration has not converged: at a curvature of {curvature[spent].min():.3g} the rigidity is no "
            "longer a positive number. The plate cannot carry this load: reduce it, or strengthen the section."
        )
    return D


@dataclass(frozen=True, eq=False, repr=False)
class SoftenedPlate(SineSurface):
    """The converged plate. `history` is the deflection of the centre in each iteration; the first is linear."""

    law: Law
    history: tuple[float, ...]

    def _share_of_rigidity(self, w_xx: np.ndarray, w_yy: np.ndarray) -> Any:
        return _rigidities(self.law, _governing(w_xx, w_yy)) / self.plate.rigidity.Dx

    def curvature(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The larger of |w,xx| and |w,yy|."""
        xs, ys = np.broadcast_arrays(coordinates(x, self.plate.a, "x"), coordinates(y, self.plate.b, "y"))
        found = _governing(*self._derivatives(xs.ravel(), ys.ravel())[1:3])
        return found.reshape(xs.shape) if xs.ndim else float(found[0])

    def D(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The rigidity that is left."""
        found = _rigidities(self.law, np.ravel(curvature := self.curvature(x, y)))
        return found.reshape(np.shape(curvature)) if np.ndim(curvature) else float(found[0])


class _Grid:
    """The sines at the middles of points × points equal cells."""

    def __init__(self, plate: Plate, terms: int, points: int) -> None:
        self.plate, self.cell = plate, plate.a * plate.b / points**2
        self.alpha, self.beta = waves(terms, plate.a)[:, None], waves(terms, plate.b)[None, :]
        angles = np.outer((np.arange(points) + 0.5) / points, waves(terms, 1))
        self.sines, self.cosines = np.sin(angles), np.cos(angles)

    def curvature(self, W: np.ndarray) -> np.ndarray:
        return _governing(*(self.sines @ (W * wave**2) @ self.sines.T for wave in (self.alpha, self.beta)))

    def _integrals(self, shapes: np.ndarray, share: np.ndarray) -> np.ndarray:
        """∫ share·φ·φ′ dA for every pair of products φ of two shapes."""
        points, terms = shapes.shape
        pairs = (shapes[:, :, None] * shapes[:, None, :]).reshape(points, -1)
        sums = (pairs.T @ share @ pairs).reshape((terms,) * 4)
        return self.cell * sums.transpose(0, 2, 1, 3).reshape(terms**2, terms**2)

    def stiffness(self, share: np.ndarray) -> np.ndarray:
        """The stiffness matrix of a plate that has this share of its rigidity left in each cell."""
        D = self.plate.rigidity
        alpha, beta = (each.ravel() for each in np.broadcast_arrays(self.alpha, self.beta))
        xx, yy, xy = alpha**2, beta**2, alpha * beta
        bending = D.Dx * np.outer(xx, xx) + D.Dy * np.outer(yy, yy) + D.D1 * (np.outer(xx, yy) + np.outer(yy, xx))
        twisting = 4 * D.Dt * np.outer(xy, xy)
        return bending * self._integrals(self.sines, share) + twisting * self._integrals(self.cosines, share)


def _work(solved: SolvedPlate, terms: int) -> np.ndarray:
    """The work of the pressure and the edge moments on each sine."""
    plate = solved.plate
    E = {edge: np.pad(each, (0, terms))[:terms] for edge, each in solved.harmonics.items()}
    heat, alpha, beta = plate.M_T * uniform(terms), waves(terms, plate.a), waves(terms, plate.b)
    work = plate.q * plate.a * plate.b / 4 * np.outer(uniform(terms), uniform(terms))
    work += plate.a / 2 * (np.outer(E["y=0"] + heat, beta) + np.outer(E["y=b"] + heat, beta * mirror(terms)))
    work += plate.b / 2 * (np.outer(alpha, E["x=0"] + heat) + np.outer(alpha * mirror(terms), E["x=a"] + heat))
    return work.ravel()


def ritz(
    solved: SolvedPlate, rigidity: Law, *, terms: int = 15, points: int = 40, tolerance: float = 1e-5, most: int = 200
) -> SoftenedPlate:
    """The plate under the same load and the same edge moments, with a rigidity that varies from point to point.

    `rigidity` turns an array of curvatures (the larger of |w,xx| and |w,yy|) into secant rigidities D; in an
    orthotropic plate that is Dx, and the others keep in proportion. There are `terms` sines and `points` cells each
    way. Every sine is straight at an edge, so read edge moments from `solved`, and not from the result.
    """
    arguments.instance(solved, SolvedPlate, "ritz", "a solved plate, such as plate.solve() or box.solve().ceiling")
    terms, points = (
        arguments.whole_number(terms, "ritz", "terms", 1, 45),
        arguments.whole_number(points, "ritz", "points", 1, 400),
    )
    tolerance, most = (
        fields.positive(tolerance, "ritz", "tolerance"),
        arguments.whole_number(most, "ritz", "most", 1, 5000),
    )
    if tolerance >= 1:
        raise ModelError(f"ritz: tolerance is a fraction, such as 0.01 for 1 %, not {tolerance:g}.")
    if points <= terms:
        raise ModelError(f"ritz: {points} points cannot tell {terms} sines apart. Take at least {2 * terms} points.")
    plate, grid, work = solved.plate, _Grid(solved.plate, terms, points), _work(solved, terms)
    middle = np.sin(waves(terms, 2))
    share, before, history = np.ones((points, points)), np.zeros((terms, terms)), []
    for _ in range(most):
        W = np.linalg.solve(grid.stiffness(share), work).reshape(terms, terms)
        history.append(float(middle @ W @ middle))
        change = np.abs(W - before).max() / (np.abs(W).max() or 1)
        if change < tolerance:
            return SoftenedPlate(plate, W, rigidity, tuple(history))
        share = _rigidities(rigidity, grid.curvature(W).ravel()).reshape(points, points) / plate.rigidity.Dx
        before = W
        if share.min() < 1e-9:
            break
    raise ModelError(
        f"ritz: the iteration has not converged: iteration {len(history)} still changed the deflection by "
        f"{100 * change:.2g} %. The load may be more than the plate can carry: reduce it, or raise `most`."
    )
