"""Fatigue: stress cycles, checks against the fatigue limit, rainflow counting and life."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch12_fatigue.mechanics.fatigue_counting import Counted, rainflow, reversals, spectrum
    from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import (
        Check,
        Cycle,
        Endurance,
        Wohler,
        bridge_check,
        bulge,
        concentration,
        wohler,
    )
    from strmech.chapters.ch12_fatigue.mechanics.fatigue_data import CATEGORIES, ENDURANCE_RATIOS, JOINTS
    from strmech.chapters.ch12_fatigue.mechanics.fatigue_life import Crossing, Detail, crossing
else:
    import_on_first_use(globals())

__all__ = [
    "CATEGORIES",
    "ENDURANCE_RATIOS",
    "JOINTS",
    "Check",
    "Counted",
    "Crossing",
    "Cycle",
    "Detail",
    "Endurance",
    "Wohler",
    "bridge_check",
    "bulge",
    "concentration",
    "crossing",
    "rainflow",
    "reversals",
    "spectrum",
    "wohler",
]
