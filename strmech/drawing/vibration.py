"""Figures of vibration."""

from strmech.chapters.ch10_vibration.figures import study_picture

__all__ = ["study_picture"]
