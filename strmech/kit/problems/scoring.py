"""Points for a whole set of answers: partial credit, and follow-through from an earlier slip."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from strmech.core.text import number, plain
from strmech.kit.drawing import markup
from strmech.kit.problems.answers import read_number
from strmech.kit.problems.marking import diagnose, mark, near
from strmech.kit.problems.problem import Part

CREDIT = {"sign": 0.5, "close": 0.5, "units": 0.5, "slip": 0.25}
"""The share of its points that a wrong number earns, by the kind of its error."""

RULES = (
    "A number within 1 % earns full points. So does one that follows rightly from your own earlier answers. "
    "One within 5 %, or with only its sign or its power of ten wrong, earns half, and one with a single known slip "
    "a quarter. Counts and choices earn all or nothing."
)


def bare(part: Part) -> str:
    """The right answer, with no unit."""
    return part.answer if isinstance(part.answer, str) else number(part.answer)


class Scored(NamedTuple):
    """`kind` is "right", "follows", "blank", "unreadable", or the kind of error that `diagnose` finds."""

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
        return round(float(sum(scored.points for scored in self.parts)), 6)

    @property
    def most(self) -> float:
        return round(float(sum(scored.part.points for scored in self.parts)), 6)

    def _repr_html_(self) -> str:
        header = ["Part", "Your answer", *["Right answer"] * self.reveal, "Feedback", "Points"]
        rows = (
            [part.asked, given or "—", *[bare(part)] * self.reveal, message, f"{points:g} / {part.points:g}"]
            for part, given, _, points, message in self.parts
        )
        table = markup.table(header, rows, words=len(header) - 1, most=len(self.parts))
        return markup.paragraph(f"{self.score:g} of {self.most:g} points", bold=True) + table

    def __repr__(self) -> str:
        lines = (f"{s.part.name}: {s.points:g} of {s.part.points:g}. {plain(s.message)}" for s in self.parts)
        return "\n".join([f"{self.score:g} of {self.most:g} points", *lines])


def score(parts: Sequence[Part], answers: Mapping[str, object], *, reveal: bool = False) -> Marks:
    """`answers` are numbers or text, by the parts' names; a missing one is blank."""
    feedback = {part.name: mark(part, answers.get(part.name)) for part in parts}
    numbers = {
        part.name: read_number(str(answers[part.name]), part.unit)
        for part in parts
        if not part.options and feedback[part.name].status in ("right", "wrong")
    }
    scored = []
    for part in parts:
        kind, message = feedback[part.name]
        share, given = float(kind == "right"), answers.get(part.name)
        if kind == "wrong" and part.name in numbers:
            kind, share, message = _wrong_number(part, parts, numbers)
        elif kind == "wrong":
            kind = "slip" if any(slip.message == message for slip in part.slips) else "other"
        if kind in ("other", "factor", "blank") and part.hint:
            message += f" Hint: {part.hint}"
        shown = number(numbers[part.name], 6) if part.name in numbers else "" if kind == "blank" else str(given)[:120]
        scored.append(Scored(part, shown, kind, share * part.points, "Right." if kind == "right" else message))
    return Marks(tuple(scored), reveal)


def _wrong_number(part: Part, parts: Sequence[Part], numbers: Mapping[str, float]) -> tuple[str, float, str]:
    value = numbers[part.name]
    expected = _followed(part, {other.name: other.answer for other in parts} | dict(numbers))
    # Zeros follow from zeros, and show no working.
    worked = any(other for name, other in numbers.items() if name != part.name) and (
        value or isinstance(part.answer, int)
    )
    if worked and expected is not None and near(part, value, expected):
        return (
            "follows",
            1.0,
            "This follows rightly from your earlier answers, so the error there is not charged twice.",
        )
    kind, message = diagnose(part, value, float(part.answer))
    return kind, 0.0 if isinstance(part.answer, int) else CREDIT.get(kind, 0.0), message


def _followed(part: Part, values: Mapping[str, Any]) -> float | None:
    """What the part would be if the student's other answers were right, where that can be computed at all."""
    try:
        found = float(part.follows(values)) if part.follows else math.nan
    except (ArithmeticError, LookupError, TypeError, ValueError):
        # The root of a negative answer is complex, and a wrong count may be in no table.
        return None
    return found if math.isfinite(found) else None
