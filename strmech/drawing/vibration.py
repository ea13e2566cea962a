"""Figures of vibration."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch10_vibration.figures import study_picture
else:
    import_on_first_use(globals())

__all__ = ["study_picture"]
