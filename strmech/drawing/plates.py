"""Fixed figures of plates."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch13_plates.figures.plates import element_picture
else:
    import_on_first_use(globals())

__all__ = ["element_picture"]
