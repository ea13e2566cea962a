"""Hand methods as worked steps, on any structure. Each ends beside the general solver's answer."""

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
from strmech.worked.rigidity import formation, zero_load
from strmech.worked.sections import section
from strmech.worked.steps import Step, Worked
from strmech.worked.storey_schemes import storeys
from strmech.worked.substitution import replacement
from strmech.worked.support_reactions import reactions
from strmech.worked.virtual import virtual_work
from strmech.worked.whole_diagrams import diagrams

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
