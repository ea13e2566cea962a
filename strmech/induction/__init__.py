"""Formulas for regular trusses of any size, by induction on the number of panels."""

from strmech.induction.families import Family, Formula
from strmech.induction.recurrences import Recurrence, recurrence
from strmech.induction.trusses import howe, lattice, pratt, warren

__all__ = ["Family", "Formula", "Recurrence", "howe", "lattice", "pratt", "recurrence", "warren"]
