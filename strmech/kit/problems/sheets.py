"""What a student works with in an assignment notebook: the data, the answers recorded so far, and checks."""

import math
from collections.abc import Mapping, Sequence
from types import SimpleNamespace
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import join_names, number, plain
from strmech.kit.drawing import markup
from strmech.kit.problems.answers import LONGEST_ANSWER, Unreadable, options_text, read_number, read_option
from strmech.kit.problems.problem import Question
from strmech.kit.problems.records import MEDIA_TYPE, Owner, Record, Value
from strmech.kit.problems.scoring import ANSWER_FIGURES, RULES, Marks, score
from strmech.kit.problems.variants import Assignment
from strmech.kit.worked.steps import Step, Worked, staged

Expected = str | Sequence[str]
"""A number's unit, or the options of a choice."""

_WARNING = "⚠ "
"""A line that starts with this is shown as a warning."""

_RECORDED_FIGURES = 9
_MOST_PARTS_LISTED = 20


def expected_forms(question: Question) -> dict[str, Expected]:
    """The options or the unit of each part, by its name. This is all that a sheet for credit knows of the parts."""
    return {part.name: list(part.options) if part.options else part.unit for part in question.parts}


def question_html(question: Question, *, blanks: bool = False) -> str:
    """The statement, the picture and the parts, with no answers. `blanks` adds a column to fill in on paper."""
    header = ["Name", "Find", "Points"]
    if blanks:
        header.append("Your answer")
    rows = []
    for part in question.parts:
        prompt = part.asked
        if part.options:
            prompt += f": {options_text(part.options)}"
        row = [part.name, prompt, f"{part.points:g}"]
        if blanks:
            row.append("")
        rows.append(row)

    html = markup.paragraph(question.statement)
    if question.picture:
        html += question.picture()._repr_html_()
    return html + markup.table(header, rows, words=2) + markup.aside(RULES)


def _display(lines: Sequence[str], record: Record | None = None) -> None:
    """Show the lines as the cell's output. The record goes into the same output, unseen, and is saved with it."""
    from IPython.display import display

    html = ""
    for line in lines:
        if line.startswith(_WARNING):
            html += markup.warning(line.removeprefix(_WARNING))
        else:
            html += markup.paragraph(line)
    output: dict[str, Any] = {"text/plain": "\n".join(plain(line) for line in lines), "text/html": html}
    if record is not None:
        output[MEDIA_TYPE] = record.to_json()
    display(output, raw=True)


class AnswerSheet:
    """A sheet handed out for credit. It knows the names of the parts, and nothing of their answers."""

    def __init__(
        self, assignment: str, *, student: str, variant: str, parts: Mapping[str, Expected], given: Mapping[str, Any]
    ) -> None:
        self._owner = Owner(assignment, student, variant)
        self._expected = parts
        self.given = SimpleNamespace(**given)
        """The data of this variant, as attributes."""
        self.answers: dict[str, Value] = dict.fromkeys(parts)
        self._faults: dict[str, str] = {}
        """For each part that has been answered: what keeps the answer from being marked, or an empty text."""

    def answer(self, **answers: Any) -> None:
        """Record answers, by the parts' names, in this cell's output. `...` leaves a part unanswered."""
        # Every name is checked first, so that a misspelt one leaves the sheet as it was.
        names = [fields.reference(name, self._expected, "part", "sheet.answer") for name in answers]
        lines = []
        for name, given in zip(names, answers.values()):
            value, fault = _read_answer(given, self._expected[name])
            self.answers[name] = value
            self._faults[name] = fault
            lines.append(self._status_line(name))
        record = Record(self._owner, {name: self.answers[name] for name in names})
        _display(lines, record)

    def _status_line(self, name: str) -> str:
        value = self.answers[name]
        if self._faults.get(name):
            return f"{_WARNING}{name} = {value} cannot be marked. {self._faults[name]}"
        if value is None:
            return f"{name} is not answered yet."
        if isinstance(value, str):
            return f'Recorded: {name} = "{value}"'
        unit = self._expected[name]
        return f"Recorded: {name} = {number(value, ANSWER_FIGURES)} {unit}".rstrip()

    def check(self) -> None:
        """Show everything that is recorded, and say whether the sheet is complete. It does not say what is right."""
        lines = [self._status_line(name) for name, value in self.answers.items() if value is not None]
        missing = [name for name, value in self.answers.items() if value is None or self._faults[name]]
        if missing:
            lines.append(f"{_WARNING}Not complete: {join_names(missing, _MOST_PARTS_LISTED)} still to answer.")
        else:
            lines.append("✓ Every part is answered.")
        lines.append("Only what is run and saved counts. After your last change, run all cells and save.")
        _display(lines)

    def marks(self) -> Marks:
        """Points and feedback, which only a sheet for self-study can give. This one raises an error that says so."""
        raise ModelError("This sheet is for credit, so your instructor marks it. Use sheet.check() before handing in.")

    def __repr__(self) -> str:
        return f"Assignment {self._owner.assignment} for {self._owner.student}, variant {self._owner.variant}"


def _read_answer(given: Any, expected: Expected) -> tuple[Value, str]:
    """The answer as a plain value, and what keeps it from being marked, if anything."""
    is_empty_text = isinstance(given, str) and not given.strip()
    if given is None or given is Ellipsis or is_empty_text:
        return None, ""
    try:
        if isinstance(expected, str):
            return _number_in(given, unit=expected), ""
        return _option_in(given, options=expected), ""
    except Unreadable as error:
        return str(given)[:LONGEST_ANSWER], str(error)


def _option_in(given: Any, options: Sequence[str]) -> str:
    chosen = read_option(str(given), options)
    if not chosen:
        raise Unreadable(f"Choose one of these, in quotes: {options_text(options)}.")
    return chosen


def _number_in(given: Any, unit: str) -> float:
    # Python reads 12,5 as the pair (12, 5).
    if isinstance(given, tuple):
        raise Unreadable("Give one number. Its decimals follow a point, not a comma.")
    value = read_number(given, unit) if isinstance(given, str) else _finite_float(given)
    return float(f"{value:.{_RECORDED_FIGURES}g}")


def _finite_float(given: Any) -> float:
    try:
        # A NumPy number, or an array with one entry, gives its value by `item`.
        scalar = given.item() if hasattr(given, "item") else given
        value = math.nan if isinstance(scalar, bool) else float(scalar)
    except (TypeError, ValueError, OverflowError):
        value = math.nan
    if not math.isfinite(value):
        raise Unreadable("Give one finite number.")
    return value


class StudySheet(AnswerSheet):
    """A sheet for self-study, which poses its variant and can mark it."""

    def __init__(self, assignment: Assignment, student: str) -> None:
        code = assignment.code(student)
        self._question = assignment.variant(code)
        parts = expected_forms(self._question)
        super().__init__(assignment.name, student=student, variant=code, parts=parts, given=self._question.given)

    def marks(self) -> Marks:
        """Points and feedback for the answers recorded so far."""
        return score(self._question.parts, self.answers)

    def solution(self) -> Worked:
        """The hand solution of this variant."""
        return join_solutions(self._question.solution())

    def _repr_html_(self) -> str:
        return markup.paragraph(repr(self), bold=True) + question_html(self._question)


def join_solutions(solutions: Sequence[Worked]) -> Worked:
    """One solution with the steps of all of these, in stages, and without their comparisons with the solver."""
    steps: list[Step] = []
    for solution in solutions:
        has_stages = solution.steps and solution.steps[0].stage
        steps += solution.steps if has_stages else staged(solution.title, solution.steps)
    return Worked("Solution", tuple(steps))
