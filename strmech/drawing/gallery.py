"""Fixed figures for the chapters."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch00_start.figures import signs
    from strmech.chapters.ch01_kinematics.figures.gallery import disc_rules, footbridge, material_laws, supports
    from strmech.chapters.ch02_statics.figures.gallery import beam_slice
    from strmech.chapters.ch04_trusses.figures.gallery import truss_outlines, truss_supports, truss_webs
    from strmech.chapters.ch08_stiffness.figures.stiffness import element_freedoms
else:
    import_on_first_use(globals())

__all__ = [
    "beam_slice",
    "disc_rules",
    "element_freedoms",
    "footbridge",
    "material_laws",
    "signs",
    "supports",
    "truss_outlines",
    "truss_supports",
    "truss_webs",
]
