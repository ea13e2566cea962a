"""Moving loads: influence matrices, equivalent loads, envelopes and the absolute maximum moment."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch03_influence.mechanics.absolute import absolute_moments
    from strmech.chapters.ch03_influence.mechanics.envelopes import Design, Envelope, envelope, stepped_envelope
    from strmech.chapters.ch03_influence.mechanics.equivalent import RailwayLoad, equivalent_load, extremes
    from strmech.chapters.ch03_influence.mechanics.matrices import InfluenceMatrix, influence_matrix
    from strmech.chapters.ch03_influence.mechanics.triangles import Lobe, lobes
else:
    import_on_first_use(globals())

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
