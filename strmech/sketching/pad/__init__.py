"""The sketchpad: a structure drawn with the mouse, and its answers as it changes."""

from strmech.sketching.pad.widget import Sketchpad, sketchpad

__all__ = ["Sketchpad", "sketchpad"]
