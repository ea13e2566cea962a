"""Concrete in fire: temperatures, thermal moments and resistance time. For teaching, not for design."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.fire.conduction import heat
    from strmech.chapters.ch13_plates.mechanics.fire.criteria import Slab, resistance
    from strmech.chapters.ch13_plates.mechanics.fire.history import History
    from strmech.chapters.ch13_plates.mechanics.fire.layers import hot_section
    from strmech.chapters.ch13_plates.mechanics.fire.materials import (
        Face,
        Material,
        free_strain,
        iso834,
        k_c,
        k_E,
        k_s,
        siliceous,
    )
    from strmech.chapters.ch13_plates.mechanics.fire.rooms import ceiling, heated_box
else:
    import_on_first_use(globals())

__all__ = [
    "Face",
    "History",
    "Material",
    "Slab",
    "ceiling",
    "free_strain",
    "heat",
    "heated_box",
    "hot_section",
    "iso834",
    "k_E",
    "k_c",
    "k_s",
    "resistance",
    "siliceous",
]
