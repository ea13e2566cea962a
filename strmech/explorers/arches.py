"""Explorers of three-hinged arches."""

from strmech.explorers.arch_shapes import BeamMinusThrust, FindTheAxis
from strmech.explorers.arch_stresses import CurvedBar, ResultantAndCore, WorstArchLoad, ZeroPoint

__all__ = ["BeamMinusThrust", "CurvedBar", "FindTheAxis", "ResultantAndCore", "WorstArchLoad", "ZeroPoint"]
