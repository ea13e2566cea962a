"""The sketchpad: a structure drawn with the mouse, and its answers as it changes."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.sketching.pad.widget import Sketchpad, sketchpad
else:
    import_on_first_use(globals())

__all__ = ["Sketchpad", "sketchpad"]
