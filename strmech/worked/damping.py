"""Damping by hand."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch12_fatigue.worked.damping import decay, light_machine
else:
    import_on_first_use(globals())

__all__ = ["decay", "light_machine"]
