"""Fixed figures of plates."""

from strmech.chapters.ch13_plates.figures.plates import element_picture

__all__ = ["element_picture"]
