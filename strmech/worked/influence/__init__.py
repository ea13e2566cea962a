"""Influence lines by hand: building them, loading them, and placing a train."""

from strmech.worked.influence.fixed_loads import loading
from strmech.worked.influence.kinematic_route import kinematic
from strmech.worked.influence.static_route import static
from strmech.worked.influence.trains import absolute_maximum, critical_axle

__all__ = ["absolute_maximum", "critical_axle", "kinematic", "loading", "static"]
