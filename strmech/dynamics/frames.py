"""Natural modes and harmonic motion of any plane structure, by exact dynamic stiffness."""

from strmech.core.dynamics.harmonic import Harmonic
from strmech.core.dynamics.modes import Mode, Modes
from strmech.core.dynamics.sweeps import Sweep

__all__ = ["Harmonic", "Mode", "Modes", "Sweep"]
