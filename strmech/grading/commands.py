"""`strmech assign`, `strmech grade` and `strmech check`."""

import runpy
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from time import monotonic
from typing import TypeVar

from strmech.catalogue.assignments import of_chapter_or_file
from strmech.core.errors import ModelError
from strmech.core.text import count_with_noun, join_names
from strmech.grading import handouts, reports
from strmech.grading.identity import Directory, made_for
from strmech.grading.roster import Student
from strmech.grading.submissions import Submission, submissions
from strmech.grading.verdicts import judge
from strmech.kit.drawing import markup
from strmech.kit.problems.marking import answer_text
from strmech.kit.problems.problem import Question
from strmech.kit.problems.records import MOST_BYTES, Unusable, read_notebook
from strmech.kit.problems.scoring import answer_without_unit
from strmech.kit.problems.sheets import join_solutions
from strmech.kit.problems.variants import Assignment
from strmech.kit.tables import write_csv, write_xlsx
from strmech.kit.worked.pages import document

T = TypeVar("T")
_RESULTS = ("marks.csv", "marks.xlsx", "summary.html", "unmatched.csv", "feedback")


def find_assignment(name: str) -> Assignment:
    """A chapter's, or the one that an instructor's own model file or Python file defines."""
    if not name.endswith(".py"):
        return of_chapter_or_file(name)
    if not Path(name).is_file():
        raise ModelError(f"{name} does not exist. Give a chapter's number, or the file of your own assignment.")
    found = [each for each in runpy.run_path(name).values() if isinstance(each, Assignment)]
    if len(found) != 1:
        raise ModelError(
            f"{name} defines {count_with_noun(len(found), 'assignment')}. Mark one generator with @coursework."
        )
    return found[0]


def _progress(items: Iterable[T], doing: str, total: int | None = None) -> Iterator[T]:
    """A count on standard error: one line rewritten on a terminal, and otherwise a line every few seconds."""
    live, shown, done = sys.stderr.isatty(), monotonic(), 0

    def show(end: str) -> None:
        print(f"{doing}: {done}{f' of {total}' if total else ''}", end=end, file=sys.stderr, flush=True)

    for done, item in enumerate(items, 1):  # noqa: B007
        yield item
        if monotonic() - shown > (0.1 if live else 3):
            shown = monotonic()
            show("\r" if live else "\n")
    show("\n")


@dataclass(frozen=True)
class Course:
    assignment: Assignment
    students: Sequence[Student]
    secret: str = ""

    def variants(self, doing: str) -> Iterator[tuple[Student, str, Question]]:
        for student in _progress(self.students, doing, len(self.students)):
            code = self.assignment.code(student.id, self.secret)
            yield student, code, self.assignment.variant(code)


def _put(path: Path, text: str, kept: list[str], *, overwrite: bool) -> None:
    content = text.encode()
    if path.exists() and not overwrite:
        kept += [str(path)] * (path.stat().st_size != len(content) or path.read_bytes() != content)
    else:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def assign(course: Course, out: Path, *, sheets: bool, key: Path | None, overwrite: bool) -> list[str]:
    """Write each student's folder, and return the lines of a report. Files that exist stay, unless `overwrite`."""
    if key and key.resolve().is_relative_to(out.resolve()):
        raise ModelError(f"The key holds the answers, so it must not go inside {out}. Give --key another folder.")
    assignment, kept, answers = course.assignment, list[str](), []
    for student, code, question in course.variants("Writing"):
        files = {"ipynb": handouts.notebook} | ({"html": handouts.printable} if sheets else {})
        for suffix, write in files.items():
            path = out / student.stem / f"{assignment.name}-{student.stem}.{suffix}"
            _put(path, write(assignment, student, code, question), kept, overwrite=overwrite)
        if key:
            page = _key_page(assignment, student, question)
            _put(key / f"{assignment.name}-{student.stem}.html", page, kept, overwrite=overwrite)
            answers.append([reports.whose(student), code, *map(answer_without_unit, question.parts)])
    lines = [
        f"{assignment.name} for {count_with_noun(len(course.students), 'student')} is in {out}, a folder for each."
    ]
    if key:
        header = [
            "Student",
            "Variant",
            *(part.name + (f", {part.unit}" if part.unit else "") for part in question.parts),
        ]
        page = document(f"{assignment.title}: answers", markup.table(header, answers, words=2, most=len(answers)))
        _put(key / f"{assignment.name}.html", page, kept, overwrite=overwrite)
        lines.append(f"The key is in {key}.")
    if kept:
        lines.append(
            f"These exist and differ, so they were left as they are: {join_names(kept, 5)}. --overwrite replaces them."
        )
    return lines


def _key_page(assignment: Assignment, student: Student, question: Question) -> str:
    rows = ([part.name, part.prompt, answer_text(part)] for part in question.parts)
    body = markup.paragraph(reports.whose(student), bold=True) + markup.paragraph(question.statement)
    body += question.picture()._repr_html_() if question.picture else ""
    body += markup.table(["Name", "Find", "Answer"], rows, words=2) + join_solutions(question.solution())._repr_html_()
    return document(f"{assignment.title}: key", body)


def _sorted_out(
    course: Course, source: Path, out: Path
) -> tuple[dict[str, list[tuple[Submission, bool]]], list[Submission]]:
    """Each student's files, and the files of nobody."""
    files = list(_progress(submissions(source, skip=out), "Reading files"))
    directory, owned, strays = Directory(course.students, course.assignment.name, files), defaultdict(list), []
    for file in files:
        if match := directory.match(file):
            owned[match.student.id].append((file, match.firm))
        else:
            strays.append(file)
    return owned, strays


def grade(course: Course, source: Path, out: Path, *, solutions: bool, overwrite: bool) -> list[str]:
    """Mark everyone on the roster, and return the lines of a report."""
    if out.resolve() == source.resolve():
        raise ModelError(f"The results would be mixed with the submissions in {out}. Give --out another folder.")
    if not overwrite and (earlier := [name for name in _RESULTS if (out / name).exists()]):
        raise ModelError(f"{out} already holds {join_names(earlier)}. Give --out another folder, or add --overwrite.")
    owned, strays = _sorted_out(course, source, out)
    (out / "feedback").mkdir(parents=True, exist_ok=True)
    title, verdicts = course.assignment.title, []
    seen = {made_for(file) for files in owned.values() for file, _ in files}
    for student, code, question in course.variants("Marking"):
        verdict = judge(student, owned.get(student.id, ()), course.assignment.name, code, question)
        if student.id in seen and student.id not in owned:
            verdict = verdict._replace(reason="This student's sheet was found only under another student's name.")
        verdicts.append(verdict)
        page = reports.feedback_page(title, verdicts[-1], question, solution=solutions)
        (out / "feedback" / f"{student.stem}.html").write_text(page, encoding="utf-8")
    write_csv(out / "marks.csv", reports.marks_table(verdicts))
    write_xlsx(out / "marks.xlsx", reports.marks_table(verdicts))
    (out / "summary.html").write_text(reports.summary_page(title, verdicts, strays), encoding="utf-8")
    lines = [reports.tally(verdicts), f"Marks, feedback and the class summary are in {out}."]
    if strays or (out / "unmatched.csv").exists():
        reason = "Its folder, its name and its content match nobody on the roster, or several."
        write_csv(out / "unmatched.csv", [["file", "reason"], *([file.name, reason] for file in strays)])
    if strays:
        lines.append(f"{count_with_noun(len(strays), 'file')} could not be matched to a student: see unmatched.csv.")
    if not any(map(reports.was_marked, verdicts)) and any("secret" in verdict.reason for verdict in verdicts):
        lines.append("Nobody's variant matches. Give the same --secret and assignment as for the handouts.")
    return lines


def check(path: Path) -> tuple[bool, list[str]]:
    """Whether a saved notebook has an answer for every part, and what a marker would read from it."""
    try:
        with path.open("rb") as file:
            notebook = read_notebook(file.read(MOST_BYTES + 1))
    except OSError as error:
        raise ModelError(f"{path} cannot be read: {error.strerror}. Give the name of your notebook.") from None
    except Unusable as fault:
        raise ModelError(f"{path}: {fault}") from None
    if not notebook.records or not (owner := notebook.handed_to or notebook.owner):
        return False, ["No answers are saved in it. Run all cells, save, and check again."]
    answers, _ = notebook.answers(owner.assignment, owner.variant)
    parts = dict.fromkeys(notebook.parts or (name for record in notebook.records for name in record.answers))
    lacking = [name for name in parts if name not in answers]
    lines = [f"{owner.assignment} for {owner.student}", *(f"{name} = {value}" for name, value in answers.items())]
    return not lacking, [
        *lines,
        f"Not answered: {join_names(lacking, 20)}." if lacking else "Every part has an answer.",
    ]
