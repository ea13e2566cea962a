"""Hand methods for determinate trusses."""

from strmech.worked.trusses.analogy import beam_analogy
from strmech.worked.trusses.by_joints import joints
from strmech.worked.trusses.by_sections import section
from strmech.worked.trusses.force_diagram import cremona
from strmech.worked.trusses.idle import zero_bars
from strmech.worked.trusses.lines import influence_line
from strmech.worked.trusses.parts import by_parts, influence_by_parts
from strmech.worked.trusses.subtrusses import categories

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
