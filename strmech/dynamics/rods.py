"""Straight bars along their axis: waves and modes, and how a steady axial force changes bending."""

from strmech.chapters.ch11_beam_dynamics.mechanics.rods import (
    ENDS,
    Rod,
    axial_functions,
    bending_frequencies,
    buckling_load,
)

__all__ = ["ENDS", "Rod", "axial_functions", "bending_frequencies", "buckling_load"]
