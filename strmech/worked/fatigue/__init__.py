"""Damping and fatigue by hand."""

from strmech.worked.fatigue.checks import bridge_check, endurance
from strmech.worked.fatigue.counting import life, miner, rainflow
from strmech.worked.fatigue.friction import decay, light_machine

__all__ = ["bridge_check", "decay", "endurance", "life", "light_machine", "miner", "rainflow"]
