"""Plates and the box block by hand, for a model in kN and m."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.worked.boxes import one_harmonic, redistribution
    from strmech.chapters.ch13_plates.worked.plates import navier
else:
    import_on_first_use(globals())

__all__ = ["navier", "one_harmonic", "redistribution"]
