"""The four standard spans, as structures for the explorers and the problems."""

from strmech.core.builders import beam
from strmech.core.structure import Structure


def one_span(ends: str, length: float = 6, **properties: float) -> Structure:
    """A beam with one of `krylov.ENDS`."""
    fixed = {"simple": (), "clamped": (0, length)}.get(ends, (0,))
    roller = (length,) * (ends in ("simple", "propped"))
    return beam(length, fixed=fixed, pin=(0,) * (ends == "simple"), roller=roller, **properties)
