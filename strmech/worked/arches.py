"""Hand methods for three-hinged arches and frames."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch05_arches.worked.analogy import rational_axis, sections
    from strmech.chapters.ch05_arches.worked.lines import superposition, zero_point
    from strmech.chapters.ch05_arches.worked.reactions import thrust
    from strmech.chapters.ch05_arches.worked.stress import stresses, worst_load
else:
    import_on_first_use(globals())

__all__ = ["rational_axis", "sections", "stresses", "superposition", "thrust", "worst_load", "zero_point"]
