"""Marking one answer, and saying what went wrong with it."""

import math
from typing import NamedTuple

from strmech.core.text import amount
from strmech.kit.problems.answers import Unreadable, read_number
from strmech.kit.problems.problem import Part

TOLERANCE = 0.01
ZERO = 1e-3
"""How near zero an answer must be when the right one is zero."""


class Feedback(NamedTuple):
    """`status` is "right", "wrong", "unreadable" or "blank"; only "wrong" counts as an attempt that failed."""

    status: str
    message: str


def answer_text(part: Part) -> str:
    """The right answer, as text."""
    return part.answer if isinstance(part.answer, str) else amount(part.answer, part.unit)


def mark(part: Part, given: object) -> Feedback:
    text = "" if given is None or given is Ellipsis else str(given).strip()
    if not text:
        return Feedback("blank", "Not answered yet.")
    if isinstance(part.answer, str):
        return _mark_choice(part, text)
    try:
        value = read_number(text, part.unit)
    except Unreadable as error:
        return Feedback("unreadable", str(error))
    if isinstance(part.answer, int) and not value.is_integer():
        return Feedback("unreadable", "This is a count: type a whole number.")
    if near(part, value, part.answer):
        return Feedback("right", f"Right: {answer_text(part)}.")
    return Feedback("wrong", diagnose(part, value, part.answer)[1])


def _mark_choice(part: Part, text: str) -> Feedback:
    chosen = next((option for option in part.options if option.casefold() == text.casefold()), None)
    if chosen is None:
        return Feedback("unreadable", f"Choose one of: {'; '.join(part.options)}.")
    if chosen == part.answer:
        return Feedback("right", "Right.")
    return Feedback("wrong", next((slip.message for slip in part.slips if slip.answer == chosen), "Not that one."))


def near(part: Part, value: float, target: float, tolerance: float = TOLERANCE) -> bool:
    if isinstance(part.answer, int):
        return value == target
    return abs(value - target) <= (tolerance * abs(target) * (1 + 1e-9) if abs(target) > 1e-12 else ZERO)


def diagnose(part: Part, value: float, right: float) -> tuple[str, str]:
    """The kind of a wrong number, and what to say: a slip of this problem first, then those that any problem allows."""
    slips = [(slip.answer, slip.message) for slip in part.slips if not isinstance(slip.answer, str)]
    if matches := [(abs(value - answer), message) for answer, message in slips if near(part, value, answer)]:
        return "slip", min(matches, key=lambda match: round(match[0], 9))[1]
    if near(part, -value, right):
        return "sign", f"The size is right, but the sign is not. {part.sign}".strip()
    if isinstance(part.answer, int):
        return "other", "That is not the count."
    for answer, message in slips:
        if answer and near(part, -value, answer):
            return "slip and sign", f"{message} Check the sign as well."
    power = round(math.log10(abs(value)) - math.log10(abs(right))) if value and right else 0
    if 0 < abs(power) < 13 and near(part, abs(value) / 10**power, abs(right)):
        return "units", f"The digits are right, but it is out by a factor of {10 ** abs(power):g}. Check the units."
    if right and near(part, value, right, 5 * TOLERANCE):
        return "close", "Close, but not within 1 %. Keep four figures in the steps between."
    if right and (near(part, value, 2 * right) or near(part, value, right / 2)):
        return "factor", "That is out by a factor of 2. Look for a lost or a spare ½ in a resultant or a lever arm."
    return "other", "That is not it."
