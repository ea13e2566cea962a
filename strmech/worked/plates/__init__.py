"""Plates and the box block by hand, for a model in kN and m."""

from strmech.worked.plates.joints import one_harmonic, redistribution
from strmech.worked.plates.series import navier

__all__ = ["navier", "one_harmonic", "redistribution"]
