"""Statics and kinematics: the types that the analyses of a `Structure` return."""

from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.statics.worst import Placement

__all__ = ["InfluenceLine", "Kinematics", "Piecewise", "Placement", "Result"]
