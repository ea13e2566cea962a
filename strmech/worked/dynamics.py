"""Beams and frames with distributed mass, by hand. Loads are amplitudes of sin θt, and so is every answer."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch11_beam_dynamics.worked.displacement_steps import displacement_method
    from strmech.chapters.ch11_beam_dynamics.worked.force_steps import focal_ratios, three_moments
    from strmech.chapters.ch11_beam_dynamics.worked.frequency_steps import frequencies
    from strmech.chapters.ch11_beam_dynamics.worked.parameter_steps import initial_parameters
else:
    import_on_first_use(globals())

__all__ = ["displacement_method", "focal_ratios", "frequencies", "initial_parameters", "three_moments"]
