"""Concrete sections, cold and in fire, by hand."""

from strmech.worked.concrete.bending import layered_section
from strmech.worked.concrete.heating import fire_resistance

__all__ = ["fire_resistance", "layered_section"]
