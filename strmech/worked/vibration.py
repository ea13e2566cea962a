"""One vibrating mass, by hand: its frequency, free motion, a motor, a pulse and an impact."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch10_vibration.worked.harmonic import free, frequency, motor
    from strmech.chapters.ch10_vibration.worked.shocks import blow, drop, pulse
else:
    import_on_first_use(globals())

__all__ = ["blow", "drop", "free", "frequency", "motor", "pulse"]
