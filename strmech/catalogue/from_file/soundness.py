"""Whether a structure and its answers make a fair variant.

These rules decide which numbers a student gets, so they must never change. Each is defined by mechanics alone, and
none uses the solver's warnings or the list of known mistakes, which may. The limits are not round numbers, because
round data can give a ratio of exactly 20 or 0.5 %, and rounding error must not decide then.
"""

import math

import numpy as np

from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.homework.quantities import Quantity

MOST_AMPLIFICATION = 20.00001
"""A structure is nearly unstable if a unit force at a node needs a force above this to hold it."""

NEAR_ZERO = 0.00500001
"""An answer below this share of the largest of its kind is too small to be found within 1 % by hand."""

_LEAST_SCALE = 1e-3
"""Where nothing bends, the largest moment is only rounding error. So the scale of moments is at least this share of
the largest force times the structure's size. Forces, displacements and rotations have the like."""


def _size(structure: Structure) -> float:
    """The larger of its width and its height."""
    return float(np.ptp(list(structure.nodes.values()), axis=0).max())


def force_amplification(result: Result) -> float:
    """The largest axial force, reaction, or moment divided by the structure's size, from a unit force at any node.

    In a statically indeterminate structure, these are the forces in equilibrium with the least sum of squares.
    """
    matrix = result.kinematics.matrix
    size = _size(result.structure)
    is_force_equation = np.array([kind in ("fx", "fy") for _, kind in matrix.equations])
    is_moment = np.array([link.kind in ("M", "m") for link in matrix.links])
    row_scales = np.where(is_force_equation, 1.0, 1 / size)
    column_scales = np.where(is_moment, size, 1.0)
    dimensionless = row_scales[:, None] * matrix.array * column_scales
    # Each column of the pseudo-inverse holds the forces that balance a unit load in one equation.
    forces = np.linalg.pinv(dimensionless)[:, is_force_equation]
    return float(np.abs(forces).max())


def answer_scales(result: Result, quantities: list[Quantity]) -> list[float]:
    """For each quantity, the largest value of its kind anywhere in the structure."""
    size = _size(result.structure)
    scales: dict[str, float] = {}
    if not all(quantity.is_displacement for quantity in quantities):
        reactions = result.reactions.values()
        force = max(_largest(result, "N", "V"), *(math.hypot(reaction.fx, reaction.fy) for reaction in reactions))
        moment = max(_largest(result, "M"), *(abs(reaction.m) for reaction in reactions))
        scales |= dict.fromkeys(("fx", "fy", "R", "N", "V"), max(force, _LEAST_SCALE * moment / size))
        scales |= dict.fromkeys(("m", "M"), max(moment, _LEAST_SCALE * force * size))
    if any(quantity.is_displacement for quantity in quantities):
        translation = _largest(result, "ux", "uy")
        rotation = _largest(result, "rz")
        scales |= dict.fromkeys(("ux", "uy"), max(translation, _LEAST_SCALE * rotation * size))
        scales["rz"] = max(rotation, _LEAST_SCALE * translation / size)
    members = result.structure.members
    # "x" is a distance along a member.
    return [members[each.member].length if each.kind == "x" else scales[each.kind] for each in quantities]


def _largest(result: Result, *kinds: str) -> float:
    return max(abs(extreme.value) for kind in kinds for extreme in result.extremes(kind))
