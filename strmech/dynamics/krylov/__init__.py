"""One prismatic bar with distributed mass: Krylov's functions, initial parameters, frequencies and modes."""

from strmech.dynamics.krylov.ends import ENDS, frequencies, mode_shape, roots
from strmech.dynamics.krylov.spans import Span
from strmech.dynamics.krylov.values import determinants, functions, unit_reactions, wave_number

__all__ = [
    "ENDS",
    "Span",
    "determinants",
    "frequencies",
    "functions",
    "mode_shape",
    "roots",
    "unit_reactions",
    "wave_number",
]
