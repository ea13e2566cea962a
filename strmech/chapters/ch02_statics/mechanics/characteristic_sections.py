"""The sections of a member at which the diagrams need an ordinate: its ends, its loads, and where V = 0."""

from contextlib import AbstractContextManager, nullcontext
from itertools import pairwise
from typing import Any, NamedTuple

from strmech.core.errors import ModelError
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.result import Result
from strmech.core.text import plain
from strmech.kit.free_bodies.exact_or_float import has_exact_numbers
from strmech.kit.notation import number, sign

_CLEAR_OF_ENDS = 1e-6
"""A zero of V this near the end of its segment, as a share of the member, is that end."""

_LONGEST_PLACE = 60
"""A place where V = 0 is left out of the table if its formula has more characters, since M there is longer still."""


class CharacteristicSection(NamedTuple):
    """A section at the distance `at` along a member. At a concentrated load it is just after it, or `just_before`.

    In symbols, a section where V = 0 is not `is_certain` if it lies on its segment only for some of their values.
    """

    at: Any
    label: str
    just_before: bool = False
    is_certain: bool = True
    is_zero_of_shear: bool = False

    def taken_to_exist(self) -> AbstractContextManager[None]:
        """Within this, an uncertain section lies among the loads as it does at the sample values of the symbols."""
        if self.is_certain:
            return nullcontext()
        return self.at.algebra.signs.sampling()


def characteristic_sections(result: Result, name: str) -> tuple[list[CharacteristicSection], list[str]]:
    """The ends, both sides of each jump, the ends of distributed loads, and where V passes through zero.

    In symbols, sentences come with them for the zeros of V that are not certain or cannot be written.
    """
    member = result.structure.members[name]
    corners, jumps = _corners_and_jumps(result, name)
    sections = [CharacteristicSection(corners[0], member.start)]
    remarks = []
    for start, end in pairwise(corners):
        if has_exact_numbers(result.structure):
            zeros, remark = _exact_zeros_of_shear(result.diagram("V", name), start, end)
            sections += zeros
            remarks += [remark] if remark else []
        else:
            sections += _zeros_of_shear(result, name, start, end)

        if end in jumps:
            sections.append(CharacteristicSection(end, f"just before {number(end)}", just_before=True))
        if end == member.length:
            label = member.end
        elif end in jumps:
            label = f"just after {number(end)}"
        else:
            label = number(end)
        sections.append(CharacteristicSection(end, label))
    return sections, remarks


def middle_section(result: Result, name: str) -> CharacteristicSection | None:
    """The middle of the member, or None if the symbols do not tell on which side of a load that is."""
    middle = result.structure.members[name].length / 2
    corners, _ = _corners_and_jumps(result, name)
    if any(sign(corner - middle) is None for corner in corners):
        return None
    return CharacteristicSection(middle, number(middle))


def has_diagram(result: Result, quantity: str) -> bool:
    """Whether N, V or M is anywhere other than zero."""
    if has_exact_numbers(result.structure):
        return any(any(result.diagram(quantity, name).pieces) for name in result.structure.members)
    return any(extreme.value for extreme in result.extremes(quantity))


def shear_polynomial(result: Result, name: str, start: Any) -> list[Any]:
    """The three coefficients of V in powers of the distance from the `start` of a straight segment."""
    shear: Any = result.diagram("V", name)
    index = shear.breaks.index(start)
    coefficients = list(shear.pieces[index])
    if not has_exact_numbers(result.structure):
        length = shear.breaks[index + 1] - start
        coefficients = [zero_if_noise(c, shear.noise / length**power) for power, c in enumerate(coefficients)]
    return [*coefficients, 0, 0, 0][:3]


def _corners_and_jumps(result: Result, name: str) -> tuple[list[Any], list[Any]]:
    """The ends of the member's segments, and those of them at which N, V or M jumps."""
    functions: list[Any] = [result.diagram(quantity, name) for quantity in "NVM"]
    if has_exact_numbers(result.structure):
        corners = list(functions[0].breaks)
        jumps = [x for x in corners if any(function(x) != function(x, after=False) for function in functions)]
    else:
        corners = list(functions[0].corners)
        jumps = [jump.position for function in functions for jump in function.jumps()]
    return corners, jumps


def _zero_section(at: Any, *, is_certain: bool = True) -> CharacteristicSection:
    return CharacteristicSection(at, f"{number(at)}, where V = 0", is_certain=is_certain, is_zero_of_shear=True)


def _zeros_of_shear(result: Result, name: str, start: float, end: float) -> list[CharacteristicSection]:
    margin = _CLEAR_OF_ENDS * result.structure.members[name].length
    return [_zero_section(x) for x in result.diagram("V", name).zeros() if start + margin < x < end - margin]


def _exact_zeros_of_shear(shear: Any, start: Any, end: Any) -> tuple[list[CharacteristicSection], str]:
    """The sections of one segment at which V = 0, and a sentence if there is more to say of them.

    Whether V passes through zero often depends on the sizes of the loads. The diagrams can be drawn without knowing,
    so no assumption is asked for.
    """
    from strmech.exact.diagrams import roots
    from strmech.exact.signs import UnknownOrder

    polynomial = shear.pieces[shear.breaks.index(start)]
    segment = f"between {number(start)} and {number(end)}"
    left_out = f"If V passes through zero {segment}, M has a maximum or a minimum there."
    is_certain = True
    try:
        try:
            distances = sorted(roots(polynomial, end - start), key=float)
        except UnknownOrder:
            is_certain = False
            with shear.algebra.signs.sampling():
                distances = sorted(roots(polynomial, end - start))
        places = [start + distance for distance in distances]
        is_short = all(len(plain(number(place))) <= _LONGEST_PLACE for place in places)
    except ModelError:
        # The root has no formula, or one that is too large to work with.
        return [], left_out
    if not is_short:
        return [], left_out

    zeros = [_zero_section(place, is_certain=is_certain) for place in places]
    if is_certain:
        return zeros, ""
    if not zeros:
        return [], left_out
    return zeros, f"A row with V = 0 holds only if its distance lies {segment}, which depends on the symbols."
