"""Fatigue by hand."""

from strmech.chapters.ch12_fatigue.worked.endurance import bridge_check, endurance
from strmech.chapters.ch12_fatigue.worked.fatigue_life import life, miner, rainflow

__all__ = ["bridge_check", "endurance", "life", "miner", "rainflow"]
