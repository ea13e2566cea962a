"""Statics and kinematics: the types that the analyses of a `Structure` return."""

from strmech.statics.influence import InfluenceLine
from strmech.statics.kinematics import Kinematics
from strmech.statics.piecewise import Piecewise
from strmech.statics.result import Result
from strmech.statics.worst import Placement

__all__ = ["InfluenceLine", "Kinematics", "Piecewise", "Placement", "Result"]
