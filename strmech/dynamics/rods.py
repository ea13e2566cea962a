"""Straight bars along their axis: waves and modes, and how a steady axial force changes bending."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch11_beam_dynamics.mechanics.rods import (
        ENDS,
        Rod,
        axial_functions,
        bending_frequencies,
        buckling_load,
    )
else:
    import_on_first_use(globals())

__all__ = ["ENDS", "Rod", "axial_functions", "bending_frequencies", "buckling_load"]
