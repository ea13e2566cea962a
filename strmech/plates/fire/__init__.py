"""Concrete in fire: temperatures, thermal moments and resistance time. For teaching, not for design."""

from strmech.plates.fire.conduction import heat
from strmech.plates.fire.criteria import Slab, resistance
from strmech.plates.fire.history import History
from strmech.plates.fire.layers import hot_section
from strmech.plates.fire.materials import Face, Material, free_strain, iso834, k_c, k_E, k_s, siliceous
from strmech.plates.fire.rooms import ceiling, heated_box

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
