"""The force method: release the redundant links, and find the forces in them that close every gap."""

from strmech.worked.force_method.solution import equations, solve
from strmech.worked.force_method.symmetry_steps import symmetry
from strmech.worked.force_method.three_moments_steps import three_moments
from strmech.worked.force_method.two_hinged import two_hinged_arch

__all__ = ["equations", "solve", "symmetry", "three_moments", "two_hinged_arch"]
