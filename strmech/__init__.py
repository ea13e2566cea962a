"""Structural mechanics of plane beams, frames and trusses.

>>> import strmech as sm
>>> sm.beam(6, pin=0, roller=6).force(2, fy=-30).solve().reaction("A")
Reaction(fx=0, fy=20, m=0)
"""

from importlib import import_module
from typing import Any

from strmech.core.builders import arch, beam, frame, truss
from strmech.core.errors import ModelError, NearlyUnstableWarning, UnstableStructure
from strmech.core.files import deck_listing, load, loads
from strmech.core.model.moving_loads import Train, UniformLoad
from strmech.core.model.parts import Link
from strmech.core.settings import settings
from strmech.core.structure import Structure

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


_LATE = {name: name for name in ("statics", "worked", "drawing", "explorers", "course", "exact", "induction")}
_LATE |= {"arches": "statics.arches", "moving": "statics.moving", "trusses": "model.trusses"}
_LATE |= {name: f"dynamics.{name}" for name in ("vibration", "krylov", "rods", "damping", "fatigue")}
_LATE |= {"plates": "plates", "concrete": "plates.concrete", "fire": "plates.fire"}


def __getattr__(name: str) -> Any:
    """Import the larger parts on first use, so that a script pays for no drawing or widget code."""
    if name == "sketchpad":
        return import_module("strmech.sketching.pad").sketchpad
    if name in _LATE:
        return import_module(f"strmech.{_LATE[name]}")
    raise AttributeError(f"module 'strmech' has no attribute {name!r}")
