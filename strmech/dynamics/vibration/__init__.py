"""Vibration with one degree of freedom: free and harmonic motion, pulses, any load history, and impact."""

from strmech.dynamics.vibration.factors import dynamic_factor, impact_factor, phase_lag, resonance_peak
from strmech.dynamics.vibration.motion import Motion
from strmech.dynamics.vibration.motors import MotorBeam
from strmech.dynamics.vibration.mounting import oscillator
from strmech.dynamics.vibration.oscillators import Oscillator, shock_spectrum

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
