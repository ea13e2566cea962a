"""Pictures: one scene description, rendered as SVG for notebooks and by matplotlib for figures and files."""

from strmech.drawing import gallery
from strmech.kit.drawing.scene import Scene, column, row

__all__ = ["Scene", "column", "gallery", "row"]
