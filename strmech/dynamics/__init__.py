"""Vibration, damping and fatigue."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.dynamics import damping as damping
    from strmech.dynamics import fatigue as fatigue
    from strmech.dynamics import frames as frames
    from strmech.dynamics import krylov as krylov
    from strmech.dynamics import rods as rods
    from strmech.dynamics import vibration as vibration
else:
    import_on_first_use(globals())
