"""Nonlinear concrete: its stress-strain law, the layered section, and the plate whose rigidity varies."""

from strmech.chapters.ch13_plates.mechanics.concrete.laws import Concrete
from strmech.chapters.ch13_plates.mechanics.concrete.section import Bars, Section, layered
from strmech.chapters.ch13_plates.mechanics.concrete.slabs import soften

__all__ = ["Bars", "Concrete", "Section", "layered", "soften"]
