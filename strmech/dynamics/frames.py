"""Natural modes and harmonic motion of any plane structure, by exact dynamic stiffness."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.core.dynamics.harmonic import Harmonic
    from strmech.core.dynamics.modes import Mode, Modes
    from strmech.core.dynamics.sweeps import Sweep
else:
    import_on_first_use(globals())

__all__ = ["Harmonic", "Mode", "Modes", "Sweep"]
