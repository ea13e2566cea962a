"""One student's mark, from whatever files are theirs."""

from collections.abc import Sequence
from typing import NamedTuple

from strmech.core.text import join_names
from strmech.grading.roster import Student
from strmech.grading.submissions import Submission
from strmech.kit.problems.problem import Question
from strmech.kit.problems.records import Notebook, Unusable
from strmech.kit.problems.scoring import Marks, score

MARKED = "marked"
_NEAREST_TO_MARKING = (MARKED, "unknown format", "wrong variant", "oversized", "corrupt", "never run", "missing")


class StudentResult(NamedTuple):
    """`status` is "marked", "duplicated" (marked too), or why nothing could be; `reason` says more."""

    student: Student
    status: str
    reason: str
    file: str
    marks: Marks


class _Attempt(NamedTuple):
    file: Submission
    firm: bool
    status: str
    reason: str
    answers: dict[str, float | str | None]


def _attempt(file: Submission, firm: bool, assignment: str, student: Student, code: str) -> _Attempt:
    try:
        if isinstance(file.content, Unusable):
            return _Attempt(file, firm, file.content.status, str(file.content), {})
        _check_owner(file.content, assignment, student, code)
    except Unusable as fault:
        return _Attempt(file, firm, fault.status, str(fault), {})
    answers, repeated = file.content.answers(assignment, code)
    notes = [f"{join_names(repeated)} had more than one answer; the last that was run counts."] * bool(repeated)
    notes += ["No part is answered."] * (not answers)
    if any(record.owner.variant != code for record in file.content.records):
        notes.append("Answers recorded for another variant are left out; run all cells and save.")
    return _Attempt(file, firm, MARKED, " ".join(notes), answers)


def _check_owner(notebook: Notebook, assignment: str, student: Student, code: str) -> None:
    if any((owner.assignment, owner.variant) == (assignment, code) for owner, _ in notebook.records):
        return
    if not notebook.records or notebook.owner is None:
        raise Unusable("never run", "It holds no recorded answers. Run all cells and save, without clearing outputs.")
    if notebook.owner.assignment != assignment:
        raise Unusable("wrong variant", f"It answers {notebook.owner.assignment!r}, not {assignment!r}.")
    if notebook.owner.student != student.id:
        raise Unusable("wrong variant", "It answers a sheet that was made for another student, or for self-study.")
    raise Unusable(
        "wrong variant",
        "It has this student's id but another variant. The course secret may differ, or the assignment was edited.",
    )


def judge(
    student: Student, files: Sequence[tuple[Submission, bool]], assignment: str, code: str, question: Question
) -> StudentResult:
    """Of several notebooks, the one saved last counts, among those that hold answers and are surely the student's."""
    attempts = [_attempt(file, firm, assignment, student, code) for file, firm in files]
    if not attempts:
        return StudentResult(student, "missing", "Nothing was handed in.", "", score(question.parts, {}, reveal=True))
    attempts.sort(key=_precedence)
    *others, chosen = attempts
    status, reason = chosen.status, chosen.reason
    if notebooks := [other for other in others if other.status != "missing"]:
        status = "duplicated" if status == MARKED else status
        outcomes = (f"{other.file.name} ({_outcome(other, question)})" for other in notebooks)
        reason = f"{reason} Also found, and not counted: {join_names(outcomes, 5)}.".strip()
    return StudentResult(student, status, reason, chosen.file.name, score(question.parts, chosen.answers, reveal=True))


def _precedence(attempt: _Attempt) -> tuple[float, ...]:
    """An export often stamps all its files with one time; then the notebook with more answers is the later."""
    nearness, answered = -_NEAREST_TO_MARKING.index(attempt.status), len(attempt.answers)
    return nearness, bool(answered), attempt.firm, attempt.file.saved, answered


def _outcome(attempt: _Attempt, question: Question) -> str:
    return f"{score(question.parts, attempt.answers).score:g} points" if attempt.status == MARKED else attempt.status
