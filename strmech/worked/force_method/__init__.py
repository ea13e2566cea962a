"""Worked solutions by the force method."""

from strmech.worked.force_method.symmetry_steps import symmetry
from strmech.worked.force_method.three_moments_steps import three_moments
from strmech.worked.force_method.two_hinged import two_hinged_arch

__all__ = ["symmetry", "three_moments", "two_hinged_arch"]
