"""What marking produces: a feedback page for each student, the table of marks, and the class summary."""

from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import fmean, median

from strmech.core.text import count_with_noun, number
from strmech.grading.roster import Student
from strmech.grading.submissions import Submission
from strmech.grading.verdicts import MARKED, StudentResult
from strmech.kit.drawing import markup
from strmech.kit.problems.problem import Question
from strmech.kit.problems.scoring import RULES
from strmech.kit.problems.sheets import join_solutions
from strmech.kit.worked.pages import document

_KINDS = {
    "sign": "The right size with the wrong sign.",
    "close": "Within 5 %, but not within 1 %.",
    "units": "Out by a power of ten.",
    "factor": "Out by a factor of 2.",
    "blank": "Not answered.",
    "unreadable": "Not a number or an option.",
    "other": "Wrong, with no known mistake.",
}
_ALL = 10**6


def whose(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else student.id


def was_marked(verdict: StudentResult) -> bool:
    return verdict.status in (MARKED, "duplicated")


def feedback_page(title: str, verdict: StudentResult, question: Question, *, solution: bool) -> str:
    """Where nothing could be marked, the answers are kept back, since the student may yet hand in."""
    body = markup.paragraph(whose(verdict.student), bold=True)
    if not was_marked(verdict):
        file = f" ({verdict.file})" if verdict.file else ""
        return document(title, body + markup.warning(f"Not marked: {verdict.status}{file}. {verdict.reason}"))
    body += markup.warning(verdict.reason) if verdict.reason else ""
    body += markup.paragraph(question.statement) + (question.picture()._repr_html_() if question.picture else "")
    body += verdict.marks._repr_html_() + markup.aside(RULES)
    return document(title, body + (join_solutions(question.solution())._repr_html_() if solution else ""))


def marks_table(verdicts: Sequence[StudentResult]) -> Iterator[list[str | float]]:
    names = [f"part {scored.part.name}" for scored in verdicts[0].marks.parts]
    yield ["id", "name", "score", "max", "status", "reason", "file", "feedback", *names]
    for student, status, reason, file, marks in verdicts:
        page, points = f"feedback/{student.stem}.html", (scored.points for scored in marks.parts)
        yield [student.id, student.name, marks.score, marks.most, status, reason, file, page, *points]


def tally(verdicts: Sequence[StudentResult]) -> str:
    statuses = Counter(verdict.status for verdict in verdicts)
    return (
        f"{count_with_noun(len(verdicts), 'student')}: "
        f"{', '.join(f'{n} {name}' for name, n in statuses.most_common())}."
    )


def _parts(marked: Sequence[StudentResult]) -> str:
    rows = []
    for same in zip(*(verdict.marks.parts for verdict in marked)):
        lost, part = sum(scored.part.points - scored.points for scored in same), same[0].part
        right = sum(scored.kind == "right" for scored in same)
        rows.append((lost, [part.name, part.prompt, f"{right}/{len(same)}", f"{lost:g}"]))
    rows.sort(key=lambda row: -row[0])
    return markup.table(["Part", "Asked", "Right", "Points lost"], (cells for _, cells in rows), words=2, most=_ALL)


def _slips(marked: Sequence[StudentResult]) -> str:
    cases: dict[tuple[str, str], list[float]] = {}
    for scored in (scored for verdict in marked for scored in verdict.marks.parts):
        if lost := scored.part.points - scored.points:
            cases.setdefault((scored.part.name, _KINDS.get(scored.kind, scored.message)), []).append(lost)
    worst = sorted(cases.items(), key=lambda case: -sum(case[1]))[:25]
    rows = ([name, slip, str(len(lost)), f"{sum(lost):g}"] for (name, slip), lost in worst)
    return markup.table(["Part", "Mistake", "Students", "Points lost"], rows, words=2) if worst else "<p>None.</p>"


def summary_page(title: str, verdicts: Sequence[StudentResult], strays: Sequence[Submission]) -> str:
    body = markup.paragraph(tally(verdicts))
    if marked := list(filter(was_marked, verdicts)):
        scores = [verdict.marks.score for verdict in marked]
        spread = f"mean {number(fmean(scores), 3)}, median {median(scores):g}, from {min(scores):g} to {max(scores):g}"
        body += markup.paragraph(f"Of {marked[0].marks.most:g} points, among those marked: {spread}.")
        body += f"<h2>The parts that cost most</h2>{_parts(marked)}<h2>The mistakes that cost most</h2>{_slips(marked)}"
    if rows := [[whose(v.student), v.status, v.file, v.reason] for v in verdicts if v.reason]:
        body += "<h2>To look into</h2>" + markup.table(
            ["Student", "Status", "File", "Reason"], rows, words=4, most=_ALL
        )
    if strays:
        body += "<h2>Files of nobody on the roster</h2>" + markup.table(["File"], ([f.name] for f in strays), most=_ALL)
    return document(f"{title}: class summary", body)
