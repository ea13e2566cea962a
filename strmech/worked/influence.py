"""Influence lines by hand: building them, loading them, and placing a train."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch03_influence.worked.fixed_loads import loading
    from strmech.chapters.ch03_influence.worked.kinematic_route import kinematic
    from strmech.chapters.ch03_influence.worked.static_route import static
    from strmech.chapters.ch03_influence.worked.trains import absolute_maximum, critical_axle
else:
    import_on_first_use(globals())

__all__ = ["absolute_maximum", "critical_axle", "kinematic", "loading", "static"]
