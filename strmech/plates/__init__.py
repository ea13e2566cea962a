"""Thin rectangular plates, and the box that five of them make.

The deflection w and the pressure q are positive into the room (down, for a ceiling), and a positive moment puts
the room-side face in tension. Moments are per unit length. Any consistent units will do; the examples use kN and m.
"""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.box import Box, Panel
    from strmech.chapters.ch13_plates.mechanics.navier import Patch
    from strmech.chapters.ch13_plates.mechanics.plate import Plate
    from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
    from strmech.chapters.ch13_plates.mechanics.ritz import ritz
    from strmech.plates import concrete as concrete
    from strmech.plates import fire as fire
else:
    import_on_first_use(globals())

__all__ = ["Box", "Panel", "Patch", "Plate", "Rigidity", "ritz"]
