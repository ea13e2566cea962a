"""Displacements by the unit-load method, and the theorems of reciprocity."""

from strmech.statics.spatial import BentCantilever, bent_cantilever
from strmech.worked.displacements.in_space import spatial
from strmech.worked.displacements.reciprocal import betti, reciprocity
from strmech.worked.displacements.tapered import varying
from strmech.worked.displacements.unit_load import mohr, shares

__all__ = ["BentCantilever", "bent_cantilever", "betti", "mohr", "reciprocity", "shares", "spatial", "varying"]
