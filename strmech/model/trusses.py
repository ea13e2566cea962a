"""Trusses by their outline and web."""

from strmech.core.trusses import OUTLINES, WEBS, girder, load_deck, subdivided

__all__ = ["OUTLINES", "WEBS", "girder", "load_deck", "subdivided"]
