"""Displacements by the unit-load method, and the theorems of reciprocity."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch06_displacements.mechanics.spatial import BentCantilever, bent_cantilever
    from strmech.chapters.ch06_displacements.worked.in_space import spatial
    from strmech.chapters.ch06_displacements.worked.reciprocal import betti, reciprocity
    from strmech.chapters.ch06_displacements.worked.tapered import varying
    from strmech.chapters.ch06_displacements.worked.unit_load import mohr, shares
else:
    import_on_first_use(globals())

__all__ = ["BentCantilever", "bent_cantilever", "betti", "mohr", "reciprocity", "shares", "spatial", "varying"]
