"""Damping: its measures, its two models, and its identification from a record."""

from strmech.dynamics.damping_amplitude import absorption, loss_factor, settled_amplitude
from strmech.dynamics.damping_data import ABSORPTION, LOSS_FACTORS
from strmech.dynamics.damping_decay import Decay, cycle_amplitude, decrement, identify
from strmech.dynamics.damping_models import Sorokin, Viscous, convert, material
from strmech.dynamics.records import read_record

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
