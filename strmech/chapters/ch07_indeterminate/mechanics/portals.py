"""The portal frame that both the explorers and the problems pose."""

from strmech.core.builders import frame
from strmech.core.structure import Structure


def fixed_portal(span: float, height: float, k: float, EI: float = 1e4) -> Structure:
    """The portal ABCD on fixed supports. `EI` is that of the columns, and k the beam's EI/l over a column's."""
    corners = {"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}
    uniform_portal = frame(corners, EI=EI).fixed("A").fixed("D")
    data = uniform_portal.to_dict()
    data["members"]["BC"]["EI"] = k * EI * span / height
    return Structure.from_dict(data)
