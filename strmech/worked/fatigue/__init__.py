"""Fatigue by hand."""

from strmech.worked.fatigue.checks import bridge_check, endurance
from strmech.worked.fatigue.counting import life, miner, rainflow

__all__ = ["bridge_check", "endurance", "life", "miner", "rainflow"]
