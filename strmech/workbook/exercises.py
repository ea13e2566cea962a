"""`python -m strmech.workbook.exercises [SOLUTION...]` runs the solved assignments and derives exercises/ from them.

In a solution, working stands between `### BEGIN SOLUTION` and `### END SOLUTION`, ahead of the `sheet.answer(...)` call
that records it. The last cell marks the sheet. These are nbgrader's conventions too, so its metadata is added here.
"""

import copy
import re
import sys
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from strmech.catalogue.assignments import of_chapter
from strmech.kit.problems.cells import MARKS, SETUP, answer_line
from strmech.kit.problems.problem import Part
from strmech.workbook.refresh import refresh

_WORKING = re.compile(r"### BEGIN SOLUTION\n.*?### END SOLUTION\n+", re.DOTALL)
_SELF_STUDY = "# Your marks and feedback so far. For the worked solution, run sheet.solution().\nsheet.marks()"


def _parts(name: str) -> dict[str, Part]:
    return {part.name: part for part in of_chapter(name).variant().parts}


def label(solution: NotebookNode, name: str) -> None:
    """Give the cells their ids and nbgrader's metadata."""
    code = [cell for cell in solution.cells if cell.cell_type == "code"]
    for index, cell in enumerate(solution.cells, 1):
        cell.id = SETUP if cell is code[0] else MARKS if cell is code[-1] else f"cell-{index:02}"
        task = bool(_WORKING.search(cell.source))
        flags = {"grade": cell.id == MARKS, "solution": task, "locked": not task, "task": False}
        points = {"points": sum(part.points for part in _parts(name).values())} if cell.id == MARKS else {}
        cell.metadata["nbgrader"] = {"grade_id": cell.id, "schema_version": 3, **flags, **points}


def derive_exercise(solution: NotebookNode, name: str) -> NotebookNode:
    """The exercise, not yet run: each piece of working is replaced by blanks for the answers that it records."""
    exercise, parts = copy.deepcopy(solution), _parts(name)
    for cell in exercise.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
            recording = _WORKING.sub("", cell.source)
            blanks = [answer_line(parts[part]) for part in re.findall(r"\b(\w+)=\1\b", recording)]
            cell.source = _SELF_STUDY if cell.id == MARKS else "\n".join([*blanks, recording])
    return exercise


def update(path: Path) -> None:
    solution = nbformat.read(path, as_version=4)
    label(solution, path.stem)
    target = path.resolve().parents[1] / "exercises" / path.name
    for notebook, place in ((solution, path), (derive_exercise(solution, path.stem), target)):
        nbformat.write(notebook, place)
        refresh(place)


if __name__ == "__main__":
    for each in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(Path("solutions").glob("*.ipynb")):
        update(each)
        print(each)
