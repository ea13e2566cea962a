"""Nonlinear concrete: its stress-strain law, the layered section, and the plate whose rigidity varies."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.mechanics.concrete.laws import Concrete
    from strmech.chapters.ch13_plates.mechanics.concrete.section import Bars, Section, layered
    from strmech.chapters.ch13_plates.mechanics.concrete.slabs import soften
else:
    import_on_first_use(globals())

__all__ = ["Bars", "Concrete", "Section", "layered", "soften"]
