"""Parts that many problems ask for."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from strmech.core.statics.result import Result
from strmech.core.text import sub
from strmech.kit.problems.problem import Part, Slip

_SIGNS = {
    "fx": "A reaction is positive when it pushes the structure to the right.",
    "fy": "A reaction is positive when it pushes the structure up.",
    "m": "A couple is positive when it turns the structure counter-clockwise.",
    "N": "N is positive in tension.",
    "V": "V is positive when it turns the piece that it acts on clockwise; V = dM/ds.",
    "M": "M is positive when it stretches the underside, as seen with the member's first node on the left.",
}


def reaction(result: Result, node: str, key: str, hint: str, slips: Sequence[Slip] = ()) -> Part:
    letter, words = {"fx": ("H", "Horizontal reaction"), "fy": ("R", "Vertical reaction"), "m": ("M", "Couple")}[key]
    sense = {"fx": "to the right", "fy": "upward", "m": "counter-clockwise"}[key]
    prompt = f"{words} {sub(letter, node)} (positive {sense})"
    value, unit = getattr(result.reaction(node), key), result.structure.units.of(key)
    return Part(f"{letter}_{node}", prompt, value, unit, hint, slips, sign=_SIGNS[key])


def force(name: str, prompt: str, value: float, hint: str, slips: Sequence[Slip] = ()) -> Part:
    """An internal force in kN or kN·m; `name` starts with N, V or M."""
    return Part(name, prompt, float(value), "kN·m" if name[0] == "M" else "kN", hint, slips, sign=_SIGNS[name[0]])


def linear(answer: float, **rates: tuple[float, float]) -> Callable[[Mapping[str, Any]], float]:
    """Follow-through for an answer that is linear in others, each given as (its right value, the rate of change)."""
    return lambda own: answer + sum(rate * (own[name] - right) for name, (right, rate) in rates.items())
