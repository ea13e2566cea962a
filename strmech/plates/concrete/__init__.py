"""Nonlinear concrete: its stress-strain law, the layered section, and the plate whose rigidity varies."""

from strmech.plates.concrete.laws import Concrete
from strmech.plates.concrete.section import Bars, Section, layered
from strmech.plates.concrete.slabs import soften

__all__ = ["Bars", "Concrete", "Section", "layered", "soften"]
