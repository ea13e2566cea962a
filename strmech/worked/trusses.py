"""Hand methods for determinate trusses."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch04_trusses.mechanics.subtrusses import categories
    from strmech.chapters.ch04_trusses.worked.analogy import beam_analogy
    from strmech.chapters.ch04_trusses.worked.by_joints import joints
    from strmech.chapters.ch04_trusses.worked.by_sections import section
    from strmech.chapters.ch04_trusses.worked.force_diagram import cremona
    from strmech.chapters.ch04_trusses.worked.lines import influence_line
    from strmech.chapters.ch04_trusses.worked.parts import by_parts, influence_by_parts
    from strmech.chapters.ch04_trusses.worked.zero_force import zero_bars
else:
    import_on_first_use(globals())

__all__ = [
    "beam_analogy",
    "by_parts",
    "categories",
    "cremona",
    "influence_by_parts",
    "influence_line",
    "joints",
    "section",
    "zero_bars",
]
