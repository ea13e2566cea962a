"""Pictures: one scene description, rendered as SVG for notebooks and by matplotlib for figures and files."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.drawing import gallery
    from strmech.drawing import plates as plates
    from strmech.drawing import vibration as vibration
    from strmech.kit.drawing.scene import Scene, column, row
else:
    import_on_first_use(globals())

__all__ = ["Scene", "column", "gallery", "row"]
