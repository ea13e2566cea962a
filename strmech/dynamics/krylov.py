"""One prismatic bar with distributed mass: Krylov's functions, initial parameters, frequencies and modes."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import ENDS, frequencies, mode_shape, roots
    from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_functions import (
        determinants,
        functions,
        unit_reactions,
        wave_number,
    )
    from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_spans import Span
else:
    import_on_first_use(globals())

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
