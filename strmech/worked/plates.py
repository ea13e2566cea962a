"""Plates and the box block by hand, for a model in kN and m."""

from strmech.chapters.ch13_plates.worked.boxes import one_harmonic, redistribution
from strmech.chapters.ch13_plates.worked.plates import navier

__all__ = ["navier", "one_harmonic", "redistribution"]
