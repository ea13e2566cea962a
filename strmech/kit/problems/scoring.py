"""Points for a whole set of answers: partial credit, and follow-through from an earlier mistake."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from strmech.core.text import number, plain
from strmech.kit.drawing import markup
from strmech.kit.problems.answers import LONGEST_ANSWER, read_recorded_number
from strmech.kit.problems.marking import (
    Feedback,
    diagnose,
    follows_from_other_answers,
    is_count,
    mark,
    mistake_in_model,
)
from strmech.kit.problems.problem import Part

CREDIT = {"sign": 0.5, "close": 0.5, "units": 0.5, "slip": 0.25}
"""The share of its points that a wrong number earns, by the kind of its error."""

RULES = (
    "A number within 1 % earns full points. So does one that follows correctly from your own earlier answers. "
    "One within 5 %, or with only its sign or its power of ten wrong, earns half, and one with a mistake that the "
    "assignment itself lists earns a quarter. Counts and choices earn all or nothing."
)

_KINDS_THAT_GET_A_HINT = ("other", "factor", "blank")
"""The feedback on these says little of what went wrong."""

ANSWER_FIGURES = 6
"""A student's own number is shown to this many significant figures."""


def answer_without_unit(part: Part) -> str:
    """The right answer as text, with no unit."""
    if isinstance(part.answer, str):
        return part.answer
    return number(part.answer)


class Scored(NamedTuple):
    """One part, with the answer that was given and the points that it earned.

    `kind` is "right", "follows", "blank", "unreadable", or the kind of error that `diagnose` finds.
    """

    part: Part
    given: str
    kind: str
    points: float
    message: str


@dataclass(frozen=True, repr=False)
class Marks:
    """Each part's points and feedback. The right answers are shown only if `reveal` is set."""

    parts: tuple[Scored, ...]
    reveal: bool = False

    @property
    def score(self) -> float:
        """The points earned."""
        return _total(scored.points for scored in self.parts)

    @property
    def most(self) -> float:
        """The points that could be earned."""
        return _total(scored.part.points for scored in self.parts)

    def _heading(self) -> str:
        return f"{self.score:g} of {self.most:g} points"

    def _repr_html_(self) -> str:
        header = ["Part", "Your answer"]
        if self.reveal:
            header.append("Right answer")
        header += ["Feedback", "Points"]

        rows = []
        for scored in self.parts:
            row = [scored.part.asked, scored.given or "—"]
            if self.reveal:
                row.append(answer_without_unit(scored.part))
            row += [scored.message, f"{scored.points:g} / {scored.part.points:g}"]
            rows.append(row)
        table = markup.table(header, rows, words=len(header) - 1, most=len(rows))
        return markup.paragraph(self._heading(), bold=True) + table

    def __repr__(self) -> str:
        lines = [self._heading()]
        for scored in self.parts:
            lines.append(f"{scored.part.name}: {scored.points:g} of {scored.part.points:g}. {plain(scored.message)}")
        return "\n".join(lines)


def _total(points: Iterable[float]) -> float:
    """The sum, rounded so that 0.1 and 0.2 make 0.3."""
    return round(float(sum(points)), 6)


def score(parts: Sequence[Part], answers: Mapping[str, object], *, reveal: bool = False) -> Marks:
    """The marks for a set of answers, which are numbers or text, by the parts' names. A missing one is blank."""
    feedback = {part.name: mark(part, answers.get(part.name), read_recorded_number) for part in parts}

    # The student's numbers are all read first, since any part may follow from any other.
    numbers = {}
    for part in parts:
        if not part.options and feedback[part.name].status in ("right", "wrong"):
            numbers[part.name] = read_recorded_number(str(answers[part.name]), part.unit)

    scored = []
    for part in parts:
        kind, share, message = _judge(part, feedback[part.name], parts, numbers)
        if kind in _KINDS_THAT_GET_A_HINT and part.hint:
            message += f" Hint: {part.hint}"
        if part.name in numbers:
            given = number(numbers[part.name], ANSWER_FIGURES)
        elif kind == "blank":
            given = ""
        else:
            given = str(answers[part.name])[:LONGEST_ANSWER]
        scored.append(Scored(part, given, kind, share * part.points, message))
    return Marks(tuple(scored), reveal)


def _judge(
    part: Part, feedback: Feedback, parts: Sequence[Part], numbers: Mapping[str, float]
) -> tuple[str, float, str]:
    """The kind of the answer, the share of the part's points that it earns, and what to say."""
    if feedback.status == "right":
        return "right", 1.0, "Right."
    if feedback.status != "wrong":
        return feedback.status, 0.0, feedback.message

    is_choice = part.name not in numbers
    if is_choice:
        is_known_mistake = any(slip.message == feedback.message for slip in part.slips)
        kind = "slip" if is_known_mistake else "other"
        return kind, 0.0, feedback.message

    if follows_from_other_answers(part, parts, numbers):
        message = "This follows correctly from your earlier answers, so the error there does not lose points twice."
        return "follows", 1.0, message
    kind, message = diagnose(part, numbers[part.name], float(part.answer))
    share = 0.0 if is_count(part) else CREDIT.get(kind, 0.0)
    # A mistake found from the structure is only a possibility. So it is told, and changes neither kind nor points.
    found = mistake_in_model(part, kind, parts, numbers, {})
    # Follow-through is credited only by a part's own `follows`, so the feedback must not promise more.
    if found and found[0] != "follows":
        message = found[1] if kind == "other" else f"{message} {found[1]}"
    return kind, share, message
