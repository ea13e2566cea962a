"""Arches: the reference beam, the funicular shape, the thrust line, and edge stresses under fixed and moving loads.

Signs are those of members drawn from the left support to the right one, however the model draws them.
"""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch05_arches.mechanics.axes import pointed, pressure_axis, rational_axis
    from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection
    from strmech.chapters.ch05_arches.mechanics.lines import core_lines, influence_line, stress_lines, worst_stress
    from strmech.chapters.ch05_arches.mechanics.pressure import forces, stresses, thrust_line
    from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam
else:
    import_on_first_use(globals())

__all__ = [
    "CrossSection",
    "core_lines",
    "forces",
    "influence_line",
    "pointed",
    "pressure_axis",
    "rational_axis",
    "reference_beam",
    "stress_lines",
    "stresses",
    "thrust_line",
    "worst_stress",
]
