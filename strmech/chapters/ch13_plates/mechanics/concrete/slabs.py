"""A concrete plate, whose rigidity at each point is that of its layered section."""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from strmech.chapters.ch13_plates.mechanics.concrete.section import Section
from strmech.chapters.ch13_plates.mechanics.plate import SolvedPlate
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.chapters.ch13_plates.mechanics.ritz import SoftenedPlate, ritz
from strmech.core.errors import ModelError

_PLACE = "The concrete plate"


def _check(solved: SolvedPlate, section: Section) -> None:
    if not (isinstance(solved, SolvedPlate) and isinstance(section, Section)):
        raise ModelError(f"{_PLACE} needs a solved plate, such as box.solve().ceiling, and then a Section.")
    rigidity = solved.plate.rigidity
    if not (rigidity.is_isotropic and math.isclose(rigidity.D1 / rigidity.Dx, section.nu, abs_tol=1e-9)):
        raise ModelError(f"{_PLACE} must be isotropic, with the section's nu = {section.nu:g}; it has {rigidity!r}.")
    if solved.plate.M_T:
        raise ModelError(f"{_PLACE} has a thermal moment, but the section's law is that of cold concrete. Remove M_T.")


@lru_cache(maxsize=8)
def _table(section: Section) -> tuple[np.ndarray, np.ndarray]:
    curvatures = section.limits[1] * np.linspace(0, 1, 301) ** 1.5
    return curvatures, section.rigidity(curvatures)


def soften(
    solved: SolvedPlate, section: Section, *, terms: int = 15, points: int = 40, most: int = 500
) -> SoftenedPlate:
    """The plate under the same load and the same edge moments, by Ritz's method in at `most` so many iterations.

    The section serves both ways, and is inverted where the plate hogs: the reinforcement is on the tension side.
    """
    _check(solved, section)
    limit, (curvatures, rigidities) = section.limits[1], _table(section)
    start = replace(solved, plate=replace(solved.plate, rigidity=Rigidity.of(rigidities[0], section.nu)))

    def refuse(bent: np.ndarray, most_bent: float) -> None:
        if bent.max() > most_bent:
            raise ModelError(
                f"{_PLACE} cannot carry q = {solved.plate.q:g} and its edge moments: its curvature passes "
                f"{limit:.4g}, at which the concrete crushes. Reduce the load, or strengthen the section."
            )

    def law(bent: np.ndarray) -> np.ndarray:
        # A pass may overshoot on its way to the answer, so only the answer is held to the limit itself.
        refuse(bent, 1.5 * limit)
        return np.interp(bent, curvatures, rigidities)

    found, shares = ritz(start, law, terms=terms, points=points, most=most), np.linspace(0, 1, 41)
    refuse(found.curvature(shares[:, None] * solved.plate.a, shares * solved.plate.b), limit)
    return found
