"""Formulas for regular trusses of any size, by induction on the number of panels."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch09_formulas.mechanics.families import Family, Formula
    from strmech.chapters.ch09_formulas.mechanics.recurrences import Recurrence, recurrence
    from strmech.chapters.ch09_formulas.mechanics.trusses import howe, lattice, pratt, warren
else:
    import_on_first_use(globals())

__all__ = ["Family", "Formula", "Recurrence", "howe", "lattice", "pratt", "recurrence", "warren"]
