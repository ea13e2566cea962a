"""Hand methods for three-hinged arches and frames."""

from strmech.chapters.ch05_arches.worked.analogy import rational_axis, sections
from strmech.chapters.ch05_arches.worked.lines import superposition, zero_point
from strmech.chapters.ch05_arches.worked.reactions import thrust
from strmech.chapters.ch05_arches.worked.stress import stresses, worst_load

__all__ = ["rational_axis", "sections", "stresses", "superposition", "thrust", "worst_load", "zero_point"]
