"""Parts that many problems ask for."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.problems.problem import Asked, Part, Slip

_SIGN_CONVENTIONS = {
    "fx": "A reaction is positive when it acts on the structure to the right.",
    "fy": "A reaction is positive when it acts upward on the structure.",
    "m": "A couple is positive when it acts counter-clockwise on the structure.",
    "N": "N is positive in tension.",
    "V": "V is positive when it tends to rotate the segment that it acts on clockwise; V = dM/ds.",
    "M": "M is positive in sagging, when the underside is in tension. In a frame, that is a member's dashed side.",
}

_REACTION_WORDS = {
    "fx": ("H", "Horizontal reaction", "to the right"),
    "fy": ("R", "Vertical reaction", "upward"),
    "m": ("M", "Reaction moment", "counter-clockwise"),
}
"""For each component of a reaction: its letter, what it is called, and its positive sense."""


def reaction(result: Result, node: str, key: str, hint: str, slips: Sequence[Slip] = ()) -> Part:
    """The part that asks for one component of a reaction: `key` is "fx", "fy" or "m". It is named like R_A."""
    letter, noun, sense = _REACTION_WORDS[key]
    prompt = f"{noun} {sub(letter, node)} (positive {sense})"
    value = getattr(result.reaction(node), key)
    unit = result.structure.units.of(key)
    # The amplitude of a harmonic reaction cannot be diagnosed from the static model.
    asked = Asked(result.structure, f"{node}:{key}") if type(result) is Result else None
    return Part(f"{letter}_{node}", prompt, value, unit, hint, slips, sign=_SIGN_CONVENTIONS[key], quantity=asked)


def force(name: str, prompt: str, value: float, hint: str, slips: Sequence[Slip] = ()) -> Part:
    """The part that asks for an internal force, in kN or kN·m. `name` starts with N, V or M."""
    letter = name[0]
    unit = "kN·m" if letter == "M" else "kN"
    return Part(name, prompt, float(value), unit, hint, slips, sign=_SIGN_CONVENTIONS[letter])


def linear(answer: float, **rates: tuple[float, float]) -> Callable[[Mapping[str, Any]], float]:
    """A part's `follows`, for an answer that is linear in other answers.

    Each of those is given by its name, as (its right value, the change in this answer for a unit change in it).

    >>> moment_follows = linear(40.0, R_A=(20.0, 2.0))
    >>> moment_follows({"R_A": 25.0})
    50.0
    """

    def follows(student_answers: Mapping[str, Any]) -> float:
        changes = []
        for name, (right_value, rate) in rates.items():
            error = student_answers[name] - right_value
            changes.append(rate * error)
        return answer + sum(changes)

    return follows


def with_follow_through(parts: Sequence[Part], **formulas: Callable[[Mapping[str, Any]], float]) -> list[Part]:
    """The parts, where each one named here follows by its formula from the student's answers to the others."""
    by_name = {part.name: part for part in parts}
    return list((by_name | {name: replace(by_name[name], follows=f) for name, f in formulas.items()}).values())


def with_quantities(parts: Sequence[Part], structure: Structure, **addresses: str) -> list[Part]:
    """The parts, where each one named here asks for the quantity of the structure at its address, as "BC:M@2"."""
    by_name = {part.name: part for part in parts}
    for name, address in addresses.items():
        by_name[name] = replace(by_name[name], quantity=Asked(structure, address))
    return list(by_name.values())
