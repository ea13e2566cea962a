"""Every figure of the lessons. One is imported only when it is shown."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch02_statics.figures.gallery import beam_slice
else:
    import_on_first_use(globals())
