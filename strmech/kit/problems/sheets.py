"""What a student works with in an assignment notebook: the data, the answers recorded so far, and checks."""

import math
from collections.abc import Mapping, Sequence
from types import SimpleNamespace
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import join_names, number, plain
from strmech.kit.drawing import markup
from strmech.kit.problems.answers import Unreadable, read_number
from strmech.kit.problems.problem import Question
from strmech.kit.problems.records import MEDIA_TYPE, Owner, Record, Value
from strmech.kit.problems.scoring import RULES, Marks, score
from strmech.kit.problems.variants import Assignment
from strmech.kit.worked.steps import Worked

Expected = str | Sequence[str]
"""A number's unit, or the options of a choice."""


def expected_forms(question: Question) -> dict[str, Expected]:
    return {part.name: list(part.options) or part.unit for part in question.parts}


def question_html(question: Question, *, blanks: bool = False) -> str:
    """The statement, the picture and the parts, with no answers."""
    rows = (
        [part.name, part.asked + _options(part.options), f"{part.points:g}", *[""] * blanks] for part in question.parts
    )
    table = markup.table(["Name", "Find", "Points", *["Your answer"] * blanks], rows, words=2)
    picture = question.picture()._repr_html_() if question.picture else ""
    return markup.paragraph(question.statement) + picture + table + markup.aside(RULES)


def _options(options: Sequence[str]) -> str:
    return ": " + join_names((f'"{option}"' for option in options), 20, "or") if options else ""


def _show(lines: Sequence[str], data: Mapping[str, Any] | None = None) -> None:
    from IPython.display import display

    html = "".join(markup.warning(line[2:]) if line[0] == "⚠" else markup.paragraph(line) for line in lines)
    display({"text/plain": "\n".join(map(plain, lines)), "text/html": html, **(data or {})}, raw=True)


class AnswerSheet:
    """A sheet handed out for credit. It knows the names of the parts, and nothing of their answers."""

    def __init__(
        self, assignment: str, *, student: str, variant: str, parts: Mapping[str, Expected], given: Mapping[str, Any]
    ) -> None:
        self._owner, self._parts = Owner(assignment, student, variant), parts
        self.given = SimpleNamespace(**given)
        """The data of this variant, as attributes."""
        self.answers: dict[str, Value] = dict.fromkeys(parts)
        self._faults: dict[str, str] = {}

    def answer(self, **answers: Any) -> None:
        """Record answers, by the parts' names, in this cell's output. `...` leaves a part unanswered."""
        names = [fields.reference(name, self._parts, "part", "sheet.answer") for name in answers]
        lines = []
        for name, given in zip(names, answers.values()):
            self.answers[name], self._faults[name] = _recorded(given, self._parts[name])
            lines.append(self._echo(name))
        record = Record(self._owner, {name: self.answers[name] for name in names})
        _show(lines, {MEDIA_TYPE: record.to_json()})

    def _echo(self, name: str) -> str:
        value, unit = self.answers[name], self._parts[name]
        if self._faults.get(name):
            return f"⚠ {name} = {value} cannot be marked. {self._faults[name]}"
        if value is None:
            return f"{name} is not answered yet."
        shown = f'"{value}"' if isinstance(value, str) else f"{number(value, 6)} {unit}".strip()
        return f"Recorded: {name} = {shown}"

    def check(self) -> None:
        """Show everything that is recorded, and say whether the sheet is complete. It does not say what is right."""
        lacking = [name for name, value in self.answers.items() if value is None or self._faults[name]]
        verdict = (
            f"⚠ Not complete: {join_names(lacking, 20)} still to answer." if lacking else "✓ Every part is answered."
        )
        saving = "Only what is run and saved counts. After your last change, run all cells and save."
        _show([*(self._echo(name) for name, value in self.answers.items() if value is not None), verdict, saving])

    def marks(self) -> Marks:
        raise ModelError("This sheet is for credit, so your instructor marks it. Use sheet.check() before handing in.")

    def __repr__(self) -> str:
        return f"Assignment {self._owner.assignment} for {self._owner.student}, variant {self._owner.variant}"


def _recorded(given: Any, expected: Expected) -> tuple[Value, str]:
    """The answer as a plain value, and what keeps it from being marked, if anything."""
    if given is None or given is Ellipsis or (isinstance(given, str) and not given.strip()):
        return None, ""
    if not isinstance(expected, str):
        chosen = next((option for option in expected if option.casefold() == str(given).strip().casefold()), None)
        return chosen or str(given)[:120], "" if chosen else f"Choose one of these, in quotes{_options(expected)}."
    if isinstance(given, tuple):
        return str(given)[:120], "Give one number. Its decimals follow a point, not a comma."
    try:
        value = read_number(given, expected) if isinstance(given, str) else _number(given)
    except Unreadable as error:
        return str(given)[:120], str(error)
    return float(f"{value:.9g}"), ""


def _number(given: Any) -> float:
    try:
        single = given.item() if hasattr(given, "item") else given
        value = math.nan if isinstance(single, bool) else float(single)
    except (TypeError, ValueError, OverflowError):
        value = math.nan
    if not math.isfinite(value):
        raise Unreadable("Give one finite number.")
    return value


class StudySheet(AnswerSheet):
    """A sheet for self-study, which poses its variant and can mark it."""

    def __init__(self, assignment: Assignment, student: str) -> None:
        code = assignment.code(student)
        self._question = question = assignment.variant(code)
        super().__init__(
            assignment.name, student=student, variant=code, parts=expected_forms(question), given=question.given
        )

    def marks(self) -> Marks:
        """Points and feedback for the answers recorded so far."""
        return score(self._question.parts, self.answers)

    def solution(self) -> Worked:
        """The hand solution of this variant."""
        return join_solutions(self._question.solution())

    def _repr_html_(self) -> str:
        return markup.paragraph(repr(self), bold=True) + question_html(self._question)


def join_solutions(solutions: Sequence[Worked]) -> Worked:
    steps = tuple(step for solution in solutions for step in solution.steps)
    return Worked("Solution", steps)
