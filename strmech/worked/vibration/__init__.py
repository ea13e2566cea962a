"""One vibrating mass, by hand: its frequency, free motion, a motor, a pulse and an impact."""

from strmech.worked.vibration.harmonic import free, frequency, motor
from strmech.worked.vibration.shocks import blow, drop, pulse

__all__ = ["blow", "drop", "free", "frequency", "motor", "pulse"]
