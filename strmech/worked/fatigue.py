"""Fatigue by hand."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch12_fatigue.worked.endurance import bridge_check, endurance
    from strmech.chapters.ch12_fatigue.worked.fatigue_life import life, miner, rainflow
else:
    import_on_first_use(globals())

__all__ = ["bridge_check", "endurance", "life", "miner", "rainflow"]
