"""Damping: its measures, its two models, and its identification from a record."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch12_fatigue.mechanics.damping_amplitude import absorption, loss_factor, settled_amplitude
    from strmech.chapters.ch12_fatigue.mechanics.damping_data import ABSORPTION, LOSS_FACTORS
    from strmech.chapters.ch12_fatigue.mechanics.damping_decay import Decay, cycle_amplitude, decrement, identify
    from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, Viscous, convert, material
    from strmech.chapters.ch12_fatigue.mechanics.records import read_record
else:
    import_on_first_use(globals())

__all__ = [
    "ABSORPTION",
    "LOSS_FACTORS",
    "Decay",
    "Sorokin",
    "Viscous",
    "absorption",
    "convert",
    "cycle_amplitude",
    "decrement",
    "identify",
    "loss_factor",
    "material",
    "read_record",
    "settled_amplitude",
]
