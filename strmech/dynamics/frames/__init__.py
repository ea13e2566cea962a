"""Natural modes and harmonic motion of any plane structure, by exact dynamic stiffness."""

from strmech.dynamics.frames.harmonic import Harmonic
from strmech.dynamics.frames.modes import Mode, Modes
from strmech.dynamics.frames.sweeps import Sweep

__all__ = ["Harmonic", "Mode", "Modes", "Sweep"]
