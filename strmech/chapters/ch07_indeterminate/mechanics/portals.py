"""The portal frame that both the explorers and the problems pose."""

from strmech.core.builders import frame
from strmech.core.structure import Structure


def clamped_portal(span: float, height: float, k: float, EI: float = 1e4) -> Structure:
    """`EI` is that of the columns, and k the beam's EI/l over a column's."""
    columns = frame({"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}, EI=EI).fixed("A").fixed("D")
    data = columns.to_dict()
    data["members"]["BC"]["EI"] = k * EI * span / height
    return Structure.from_dict(data)
