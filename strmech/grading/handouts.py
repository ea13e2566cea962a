"""What a student is given: a notebook with their variant and none of its answers, and a sheet to print."""

import copy
import json
from functools import cache
from pprint import pformat
from typing import Any

from strmech.catalogue.assignments import by_chapter
from strmech.grading.reports import whose
from strmech.grading.roster import Student
from strmech.kit.drawing import markup
from strmech.kit.problems.cells import MARKS, SETUP, answer_line
from strmech.kit.problems.problem import Question
from strmech.kit.problems.records import FORMAT
from strmech.kit.problems.sheets import expected_forms, question_html
from strmech.kit.problems.variants import Assignment
from strmech.kit.worked.pages import document
from strmech.workbook.copying import source

Cell = dict[str, Any]


def _cell(kind: str, id_: str, text: str) -> Cell:
    cell = {"cell_type": kind, "id": id_, "metadata": {}, "source": text}
    return cell | {"outputs": [], "execution_count": None} if kind == "code" else cell


@cache
def _template(assignment: Assignment) -> list[Cell]:
    """The cells of the chapter's exercise; or, for an instructor's own assignment, a cell for each part."""
    if assignment in by_chapter().values():
        cells = json.loads((source() / "exercises" / f"{assignment.name}.ipynb").read_bytes())["cells"]
        return [_cell(cell["cell_type"], cell["id"], "".join(cell["source"])) for cell in cells if cell["id"] != MARKS]
    how = "Put each answer in place of its `...`. Then choose **Run ▸ Run All Cells**, and save."
    tasks = (
        _cell("code", f"part-{i}", f"{answer_line(part)}\nsheet.answer({part.name}={part.name})")
        for i, part in enumerate(assignment.variant().parts)
    )
    # Within an HTML heading, the stars and brackets of a title are not read as Markdown.
    title = _cell("markdown", "title", f"<h1>{markup.text(assignment.title)}</h1>\n\n{how}")
    return [title, _cell("code", SETUP, ""), *tasks, _cell("code", "check", "sheet.check()")]


def _setup(assignment: Assignment, student: Student, code: str, question: Question) -> str:
    values = {"student": student.id, "variant": code, "parts": expected_forms(question), "given": dict(question.given)}
    lines = [repr(assignment.name)]
    for key, value in values.items():
        text = pformat(value, width=100, sort_dicts=False, compact=True)
        lines.append(f"{key}={text}".replace("\n", "\n" + " " * (len(key) + 5)))
    arguments = "".join(f"    {line},\n" for line in lines)
    return (
        "# Run this cell first, and leave it as it is.\nfrom strmech.course import AnswerSheet\n\nsheet = "
        f"AnswerSheet(\n{arguments})"
    )


def notebook(assignment: Assignment, student: Student, code: str, question: Question) -> str:
    """The question is a text cell, so it can be read before anything is run, and no generator is needed to run it."""
    cells = copy.deepcopy(_template(assignment))
    index = next(i for i, cell in enumerate(cells) if cell["id"] == SETUP)
    cells[index]["source"] = _setup(assignment, student, code, question)
    posed = markup.paragraph(f"For {whose(student)}", bold=True) + question_html(question)
    cells.insert(index, _cell("markdown", "question", f"<div>{posed}</div>".replace("\n", " ")))
    for cell in cells[index : index + 2]:
        cell["metadata"] = {"editable": False, "deletable": False}
    label = {"format": FORMAT, "assignment": assignment.name, "student": student.id, "variant": code}
    metadata = {
        "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
        "strmech": label | {"parts": [part.name for part in question.parts]},
    }
    data = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(data, indent=1, ensure_ascii=False) + "\n"


def printable(assignment: Assignment, student: Student, code: str, question: Question) -> str:
    heading = markup.paragraph(f"For {whose(student)}, variant {code}", bold=True)
    return document(assignment.title, heading + question_html(question, blanks=True))
