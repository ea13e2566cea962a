"""What statics by hand does differently in exact numbers and in floats.

The exact solver loads SymPy, which is slow. So each function imports from it only when it meets exact numbers.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad
from strmech.core.rounding import is_exact, zero_if_noise
from strmech.core.statics import actions
from strmech.core.statics.actions import LoadPart
from strmech.core.structure import Structure


def has_exact_numbers(structure: Structure) -> bool:
    """Whether the structure is that of a solution in symbols, with an exact number in place of each float."""
    any_member = next(iter(structure.members.values()))
    return is_exact(any_member.length)


def in_floats(structure: Structure) -> Structure:
    """The structure in floats: if it is in exact numbers, at the sample values of its symbols."""
    if has_exact_numbers(structure):
        from strmech.exact.by_hand import at_samples

        return at_samples(structure)
    return structure


def load_parts(structure: Structure, load: DistributedLoad) -> Iterator[LoadPart]:
    """The load cut into rectangles and triangles."""
    if has_exact_numbers(structure):
        from strmech.exact import resultants

        return resultants.load_parts(structure, load)
    return actions.load_parts(structure, load)


def load_between(structure: Structure, load: DistributedLoad, start: float, end: float) -> DistributedLoad | None:
    """The part of the load between two distances along its member, if any."""
    if has_exact_numbers(structure):
        from strmech.exact import resultants

        return resultants.load_between(load, start, end)
    portion = actions.load_between(structure, load, start, end)
    if portion is None:
        return None
    # A load that changes sign right at the cut is 0 there, and leaves no triangle of rounding error.
    intensities: dict[str, Any] = {}
    for key in ("qx", "qy", "qt", "qn"):
        noise = tolerances.CANCELLED * max(map(abs, getattr(load, key)))
        intensities[key] = tuple(zero_if_noise(intensity, noise) for intensity in getattr(portion, key))
    return portion._replace(**intensities)


def asking_for_order(structure: Structure, place: str) -> AbstractContextManager[None]:
    """Within this, an error that asks which of two formulas is the larger says that `place` depends on it."""
    if has_exact_numbers(structure):
        from strmech.exact.signs import errors_name_place

        return errors_name_place(place)
    return nullcontext()
