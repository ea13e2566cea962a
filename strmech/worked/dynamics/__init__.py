"""Beams and frames with distributed mass, by hand. Loads are amplitudes of sin θt, and so is every answer."""

from strmech.worked.dynamics.displacement_steps import displacement_method
from strmech.worked.dynamics.force_steps import focal_ratios, three_moments
from strmech.worked.dynamics.frequency_steps import frequencies
from strmech.worked.dynamics.parameter_steps import initial_parameters

__all__ = ["displacement_method", "focal_ratios", "frequencies", "initial_parameters", "three_moments"]
