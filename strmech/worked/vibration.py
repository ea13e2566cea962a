"""One vibrating mass, by hand: its frequency, free motion, a motor, a pulse and an impact."""

from strmech.chapters.ch10_vibration.worked.harmonic import free, frequency, motor
from strmech.chapters.ch10_vibration.worked.shocks import blow, drop, pulse

__all__ = ["blow", "drop", "free", "frequency", "motor", "pulse"]
