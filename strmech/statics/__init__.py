"""Statics and kinematics: the types that `Structure.solve` and `Structure.kinematics` return."""

from strmech.statics.kinematics import Kinematics
from strmech.statics.piecewise import Piecewise
from strmech.statics.result import Result

__all__ = ["Kinematics", "Piecewise", "Result"]
