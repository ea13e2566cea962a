"""Statics and kinematics: the types that the analyses of a `Structure` return."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.core.statics.influence import InfluenceLine
    from strmech.core.statics.kinematics import Kinematics
    from strmech.core.statics.piecewise import Piecewise
    from strmech.core.statics.result import Result
    from strmech.core.statics.worst import Placement
    from strmech.statics import arches as arches
    from strmech.statics import moving as moving
else:
    import_on_first_use(globals())

__all__ = ["InfluenceLine", "Kinematics", "Piecewise", "Placement", "Result"]
