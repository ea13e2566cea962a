"""Moving loads: influence matrices, equivalent loads, envelopes and the absolute maximum moment."""

from strmech.statics.moving.absolute import absolute_moments
from strmech.statics.moving.envelopes import Design, Envelope, envelope, stepped_envelope
from strmech.statics.moving.equivalent import RailwayLoad, equivalent_load, extremes
from strmech.statics.moving.matrices import InfluenceMatrix, influence_matrix
from strmech.statics.moving.triangles import Lobe, lobes

__all__ = [
    "Design",
    "Envelope",
    "InfluenceMatrix",
    "Lobe",
    "RailwayLoad",
    "absolute_moments",
    "envelope",
    "equivalent_load",
    "extremes",
    "influence_matrix",
    "lobes",
    "stepped_envelope",
]
