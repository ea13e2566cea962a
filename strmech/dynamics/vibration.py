"""Vibration with one degree of freedom: free and harmonic motion, pulses, any load history, and impact."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch10_vibration.mechanics.factors import (
        dynamic_factor,
        impact_factor,
        phase_lag,
        resonance_peak,
    )
    from strmech.chapters.ch10_vibration.mechanics.motion import Motion
    from strmech.chapters.ch10_vibration.mechanics.motors import MotorBeam
    from strmech.chapters.ch10_vibration.mechanics.mounting import oscillator
    from strmech.chapters.ch10_vibration.mechanics.oscillators import Oscillator, shock_spectrum
else:
    import_on_first_use(globals())

__all__ = [
    "Motion",
    "MotorBeam",
    "Oscillator",
    "dynamic_factor",
    "impact_factor",
    "oscillator",
    "phase_lag",
    "resonance_peak",
    "shock_spectrum",
]
