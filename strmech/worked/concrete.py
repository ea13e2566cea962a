"""Concrete sections, cold and in fire, by hand."""

from strmech.chapters.ch13_plates.worked.concrete import layered_section
from strmech.chapters.ch13_plates.worked.fire import fire_resistance

__all__ = ["fire_resistance", "layered_section"]
