"""Concrete sections, cold and in fire, by hand."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.worked.concrete import layered_section
    from strmech.chapters.ch13_plates.worked.fire import fire_resistance
else:
    import_on_first_use(globals())

__all__ = ["fire_resistance", "layered_section"]
