"""Hand methods as worked steps, on any structure. Each ends beside the general solver's answer."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch01_kinematics.worked import formation, zero_load
    from strmech.chapters.ch02_statics.worked.storey_schemes import storeys
    from strmech.chapters.ch02_statics.worked.substitution import replacement
    from strmech.chapters.ch02_statics.worked.virtual import virtual_work
    from strmech.chapters.ch02_statics.worked.whole_diagrams import diagrams
    from strmech.kit.worked.sections import section
    from strmech.kit.worked.steps import Step, Worked
    from strmech.kit.worked.support_reactions import reactions
    from strmech.worked import (
        arches,
        concrete,
        damping,
        displacements,
        dynamics,
        fatigue,
        force_method,
        influence,
        plates,
        stiffness,
        trusses,
        vibration,
    )
else:
    import_on_first_use(globals())

__all__ = [
    "Step",
    "Worked",
    "arches",
    "concrete",
    "damping",
    "diagrams",
    "displacements",
    "dynamics",
    "fatigue",
    "force_method",
    "formation",
    "influence",
    "plates",
    "reactions",
    "replacement",
    "section",
    "stiffness",
    "storeys",
    "trusses",
    "vibration",
    "virtual_work",
    "zero_load",
]
