"""Structural mechanics of plane beams, frames and trusses.

>>> import strmech as sm
>>> sm.beam(6, pin=0, roller=6).force(2, fy=-30).solve().reaction("A")
Reaction(fx=0, fy=20, m=0)
"""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech import course as course
    from strmech import drawing as drawing
    from strmech import dynamics as dynamics
    from strmech import exact as exact
    from strmech import explorers as explorers
    from strmech import induction as induction
    from strmech import model as model
    from strmech import plates as plates
    from strmech import statics as statics
    from strmech import worked as worked
    from strmech.chapters.ch08_stiffness.figures.listings import deck_listing
    from strmech.core.builders import arch, beam, frame, truss
    from strmech.core.errors import ModelError, NearlyUnstableWarning, UnstableStructure
    from strmech.core.files import load, loads
    from strmech.core.model.moving_loads import Train, UniformLoad
    from strmech.core.model.parts import Link
    from strmech.core.settings import settings
    from strmech.core.structure import Structure
    from strmech.dynamics import damping as damping
    from strmech.dynamics import fatigue as fatigue
    from strmech.dynamics import krylov as krylov
    from strmech.dynamics import rods as rods
    from strmech.dynamics import vibration as vibration
    from strmech.model import trusses as trusses
    from strmech.plates import concrete as concrete
    from strmech.plates import fire as fire
    from strmech.sketching.pad.widget import sketchpad as sketchpad
    from strmech.statics import arches as arches
    from strmech.statics import moving as moving
else:
    import_on_first_use(globals())

# `from strmech import *` takes these alone, so that it loads no drawing or widget code.
__all__ = [
    "Link",
    "ModelError",
    "NearlyUnstableWarning",
    "Structure",
    "Train",
    "UniformLoad",
    "UnstableStructure",
    "arch",
    "beam",
    "deck_listing",
    "frame",
    "load",
    "loads",
    "settings",
    "truss",
]

__version__ = "0.1.0"
