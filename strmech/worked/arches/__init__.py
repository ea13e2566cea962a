"""Hand methods for three-hinged arches and frames."""

from strmech.worked.arches.analogy import rational_axis, sections
from strmech.worked.arches.lines import superposition, zero_point
from strmech.worked.arches.reactions import thrust
from strmech.worked.arches.stress import stresses, worst_load

__all__ = ["rational_axis", "sections", "stresses", "superposition", "thrust", "worst_load", "zero_point"]
