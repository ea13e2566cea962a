"""Displacements by the unit-load method, and the theorems of reciprocity."""

from strmech.chapters.ch06_displacements.mechanics.spatial import BentCantilever, bent_cantilever
from strmech.chapters.ch06_displacements.worked.in_space import spatial
from strmech.chapters.ch06_displacements.worked.reciprocal import betti, reciprocity
from strmech.chapters.ch06_displacements.worked.tapered import varying
from strmech.chapters.ch06_displacements.worked.unit_load import mohr, shares

__all__ = ["BentCantilever", "bent_cantilever", "betti", "mohr", "reciprocity", "shares", "spatial", "varying"]
