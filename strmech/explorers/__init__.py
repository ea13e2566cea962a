"""Live pictures for the chapters. Each is a few controls and a function from their values to a scene."""

from strmech.explorers.arches import *  # noqa: F403
from strmech.explorers.base import Explorer, View, choice, slider, switch
from strmech.explorers.hinged import SlideHinges, Storeys
from strmech.explorers.influence import *  # noqa: F403
from strmech.explorers.kinematic_method import CutAndPush, IdleSubstitute
from strmech.explorers.kinematics import AddHinges, CutLinks, FlattenDyad, ThreeLinks
from strmech.explorers.schemes import SmallDisplacements, Supports
from strmech.explorers.sections import Cut, LoadOnBeam, LoadShapes
from strmech.explorers.trusses import *  # noqa: F403

__all__ = [
    "AddHinges",
    "Cut",
    "CutAndPush",
    "CutLinks",
    "Explorer",
    "FlattenDyad",
    "IdleSubstitute",
    "LoadOnBeam",
    "LoadShapes",
    "SlideHinges",
    "SmallDisplacements",
    "Storeys",
    "Supports",
    "ThreeLinks",
    "View",
    "choice",
    "slider",
    "switch",
]
