"""Trusses by their outline and web."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.core.trusses import OUTLINES, WEBS, girder, load_deck, subdivided
else:
    import_on_first_use(globals())

__all__ = ["OUTLINES", "WEBS", "girder", "load_deck", "subdivided"]
