"""Marking one answer, and saying what went wrong with it."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.hooks import Hook
from strmech.core.text import amount
from strmech.kit.problems.answers import Unreadable, read_number, read_option
from strmech.kit.problems.problem import Asked, Part

TOLERANCE = 0.01
"""A number is right if it is within this share of the answer."""

ZERO = 1e-3
"""How near zero an answer must be when the right one is zero."""

_CLOSE = 5 * TOLERANCE
"""A wrong number within this share of the answer may come from rounding in the steps between."""

_CLOSE_MESSAGE = (
    "Close, but not within 1 %. It may be rounding, so keep four figures in the steps between. "
    "Or a small term may be wrong or missing."
)

_FOLLOWS_MESSAGE = (
    "This follows correctly from your earlier answer, so your method here is sound. "
    "Correct the earlier answer, and then work this part out again."
)

_ROUNDING_ALLOWANCE = 1 + 1e-9
"""Widens a tolerance a little, so that rounding error cannot fail a number that is exactly at the limit."""

_TIE_DECIMALS = 9
"""Two known mistakes whose numbers agree to this many decimals are a tie, which goes to the one listed first."""

_LARGEST_UNIT_POWER = 12
"""The largest power of ten that a mistake in units explains: that between mm⁴ and m⁴."""


_SAYS_LITTLE = ("other", "factor", "close", "units")
"""For these kinds of error, the structure itself may tell more."""

possible_mistake_of: Hook[[Asked, str, Sequence[Part], Mapping[str, float], Mapping[str, str]], tuple[str, str] | None]
possible_mistake_of = Hook("possible_mistake_of")
"""The kind of a mistake that would give a part's wrong number, and a message. It is found by changing the model."""


class Feedback(NamedTuple):
    """The verdict on one answer, and what to tell the student.

    `status` is "right", "wrong", "unreadable" or "blank"; only "wrong" counts as an attempt that failed.
    """

    status: str
    message: str


class Judgement(NamedTuple):
    """The feedback on one part, seen beside the others. `kind` is its status, "follows", or the kind of its error."""

    kind: str
    feedback: Feedback


def answer_text(part: Part) -> str:
    """The right answer as text, with its unit."""
    if isinstance(part.answer, str):
        return part.answer
    return amount(part.answer, part.unit)


def mark(part: Part, given: object, read: Callable[[str, str], float] = read_number) -> Feedback:
    """The feedback on an answer, given as a number or as text. None, `...` and empty text are no answer."""
    text = "" if given is None or given is Ellipsis else str(given).strip()
    if not text:
        return Feedback("blank", "Not answered yet.")
    if isinstance(part.answer, str):
        return _mark_choice(part, text)
    try:
        value = read(text, part.unit)
    except Unreadable as error:
        return Feedback("unreadable", str(error))
    if is_count(part) and not value.is_integer():
        return Feedback("unreadable", "This is a count: type a whole number.")
    if is_near(part, value, part.answer):
        return Feedback("right", f"Right: {answer_text(part)}.")
    _, message = diagnose(part, value, part.answer)
    return Feedback("wrong", message)


def _mark_choice(part: Part, text: str) -> Feedback:
    chosen = read_option(text, part.options)
    if chosen is None:
        return Feedback("unreadable", f"Choose one of: {'; '.join(part.options)}.")
    if chosen == part.answer:
        return Feedback("right", "Right.")
    for mistake in part.slips:
        if mistake.answer == chosen:
            return Feedback("wrong", mistake.message)
    return Feedback("wrong", "Not that one.")


def is_count(part: Part) -> bool:
    """Whether the part asks for a whole number, which must be given exactly."""
    return isinstance(part.answer, int)


def is_near(part: Part, value: float, target: float, tolerance: float = TOLERANCE) -> bool:
    """Whether the value would pass for the target, as an answer to this part. `tolerance` is a share of the target."""
    if is_count(part):
        return value == target
    error = abs(value - target)
    if abs(target) > tolerances.SOLVED:
        return error <= tolerance * abs(target) * _ROUNDING_ALLOWANCE
    return error <= ZERO


def diagnose(part: Part, value: float, right: float) -> tuple[str, str]:
    """The kind of a wrong number, and what to say: this part's known mistakes first, then those of any problem."""
    mistakes = [(slip.answer, slip.message) for slip in part.slips if not isinstance(slip.answer, str)]
    matches = [(answer, message) for answer, message in mistakes if is_near(part, value, answer)]
    if matches:
        _, message = min(matches, key=lambda match: round(abs(value - match[0]), _TIE_DECIMALS))
        return "slip", message
    if is_near(part, -value, right):
        return "sign", f"The size is right, but the sign is not. {part.sign}".strip()
    if is_count(part):
        return "other", "That is not the count."
    for answer, message in mistakes:
        if answer != 0 and is_near(part, -value, answer):
            return "slip and sign", f"{message} Check the sign as well."
    return _diagnose_by_ratio(part, value, right)


def _diagnose_by_ratio(part: Part, value: float, right: float) -> tuple[str, str]:
    """What the ratio of a wrong number to the right one suggests: a power of ten, nearly 1, or a factor of 2."""
    if right == 0:
        return "other", "That is not it."
    if value != 0:
        power = round(math.log10(abs(value)) - math.log10(abs(right)))
        if 0 < abs(power) <= _LARGEST_UNIT_POWER and is_near(part, abs(value) / 10**power, abs(right)):
            factor = 10 ** abs(power)
            return "units", f"The digits are right, but it is out by a factor of {factor:g}. Check the units."
    if is_near(part, value, right, _CLOSE):
        return "close", _CLOSE_MESSAGE
    if is_near(part, value, 2 * right) or is_near(part, value, right / 2):
        return "factor", "That is out by a factor of 2. Look for a missing or an extra ½ in a resultant or a lever arm."
    return "other", "That is not it."


def mistake_in_model(
    part: Part, kind: str, parts: Sequence[Part], numbers: Mapping[str, float], typed: Mapping[str, str]
) -> tuple[str, str] | None:
    """The kind and the message of a mistake found from the part's structure, where `diagnose` gave only this `kind`."""
    if part.quantity is None or kind not in _SAYS_LITTLE:
        return None
    found = possible_mistake_of(part.quantity, part.name, parts, numbers, typed)
    return None if found is None or found[0] == kind else found


def follows_from_other_answers(part: Part, parts: Sequence[Part], numbers: Mapping[str, float]) -> bool:
    """Whether the student's number for this part is what the student's other numbers lead to."""
    if part.follows is None:
        return False
    value = numbers[part.name]
    other_values = [other for name, other in numbers.items() if name != part.name]
    # Zeros follow from zeros, and show no working. But a count of zero is an answer like any other.
    if not any(other_values) or (value == 0 and not is_count(part)):
        return False

    # Where the student gave no number, the right answer stands in.
    values: dict[str, Any] = {other.name: other.answer for other in parts}
    values.update(numbers)
    try:
        expected = float(part.follows(values))
    except (ArithmeticError, LookupError, TypeError, ValueError):
        # The root of a negative answer is complex, and a wrong count may be in no table.
        return False
    return math.isfinite(expected) and is_near(part, value, expected)


def judge_parts(parts: Sequence[Part], typed: Mapping[str, str]) -> dict[str, Judgement]:
    """The judgement on what is typed for each part. One that follows from the student's own wrong answer is told so."""
    feedback = {part.name: mark(part, typed[part.name]) for part in parts}
    numbers = {}
    for part in parts:
        if not part.options and feedback[part.name].status in ("right", "wrong"):
            numbers[part.name] = read_number(typed[part.name], part.unit)

    judgements = {}
    for part in parts:
        status, message = feedback[part.name]
        kind = status
        if status == "wrong" and part.name not in numbers:
            kind = "slip" if any(slip.message == message for slip in part.slips) else "other"
        elif status == "wrong" and follows_from_other_answers(part, parts, numbers):
            kind, message = "follows", _FOLLOWS_MESSAGE
        elif status == "wrong":
            kind, _ = diagnose(part, numbers[part.name], float(part.answer))
            kind, message = mistake_in_model(part, kind, parts, numbers, typed) or (kind, message)
        judgements[part.name] = Judgement(kind, Feedback(status, message))
    return judgements
